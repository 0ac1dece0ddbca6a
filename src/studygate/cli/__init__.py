"""The command line."""

import gc
import os
import sys


def main() -> int:
    # numpy's linear algebra is never used, and starting its threads costs more than a small check.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run makes many objects and little garbage. Looking for it costs a tenth of a small check,
    # and again at exit, unless all that is left is frozen.
    gc.set_threshold(500_000)
    from studygate.cli.app import run

    try:
        return run(sys.argv[1:])
    finally:
        gc.freeze()
