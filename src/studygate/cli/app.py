"""From arguments to an exit code: the boundary for errors."""

import io
import os
import sys
from collections.abc import Sequence

from studygate.cli.shortcut import shortcut
from studygate.model.errors import Unreadable, UsageError
from studygate.model.text import visible

_FAILED, _USAGE, _INCOMPLETE, _INTERRUPTED = 1, 2, 3, 130


def run(arguments: Sequence[str]) -> int:
    # Either is None when the caller has closed it.
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        if command := shortcut(arguments):
            return command()
        from studygate.cli.commands import dispatch

        dispatch(list(arguments))
    except SystemExit as ending:
        return int(ending.code or 0)
    except UsageError as error:
        return _complain(str(error), _USAGE)
    except Unreadable as error:
        return _complain(str(error), _INCOMPLETE)
    except KeyboardInterrupt:
        return _complain("Interrupted.", _INTERRUPTED)
    except MemoryError:
        return _complain(
            "Out of memory. Check one package at a time, or split the largest dataset.", _INCOMPLETE
        )
    except BrokenPipeError:
        # The reader has left, as `head` does. Python must not try again to flush what remains.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _FAILED
    except OSError as error:
        return _complain(f"{error}. Check the disk and your permissions.", _INCOMPLETE)
    except Exception as error:
        if os.environ.get("STUDYGATE_DEBUG"):
            raise
        return _complain(
            f"Internal error ({type(error).__name__}); nothing has passed. Please report it, with "
            "the output of the same command under STUDYGATE_DEBUG=1.",
            _INCOMPLETE,
        )
    return 0


def _complain(message: str, code: int) -> int:
    from studygate.reports.inert import for_log

    for line in message.split("\n"):
        print(for_log(f"studygate: {visible(line)}"), file=sys.stderr)
    return code
