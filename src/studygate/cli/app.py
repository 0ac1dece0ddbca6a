"""The commands, each imported only when it is used, and the boundary for errors."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from studygate.model.errors import Unreadable, UsageError
from studygate.model.text import visible
from studygate.model.version import VERSION

COMMANDS = (
    *("check", "hook", "release", "diff", "show", "rules", "explain"),
    *("waive", "init", "packages", "translate", "gui", "ci"),
)
_USAGE, _INCOMPLETE, _INTERRUPTED = 2, 3, 130


class _LazyGroup(TyperGroup):
    def list_commands(self, ctx: Any) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        if cmd_name not in COMMANDS:
            return None
        command = typer.main.get_command(import_module(f"studygate.cli.{cmd_name}").app)
        command.name = cmd_name
        return command


app = typer.Typer(
    cls=_LazyGroup, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"studygate {VERSION}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Check SDTM, ADaM and define.xml against the rules of NMPA, PMDA and FDA."""


def run(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        # On Windows, click would expand `AD*` and other arguments as file patterns.
        typer.main.get_command(app).main(list(arguments), "studygate", windows_expand_args=False)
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
