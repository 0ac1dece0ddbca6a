"""The command line."""

import os
import sys


def main() -> int:
    """The one place where failures become exit codes."""
    # numpy's linear algebra is never used, and starting its threads costs more than a small check.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from studygate.cli.app import run

    return run(sys.argv[1:])
