"""`studygate hook`."""

from typing import Annotated

import typer

from studygate.cli import checking
from studygate.cli.flags import HookOptions, ReportOptions, RuleOptions
from studygate.cli.options import with_option_groups

app = typer.Typer(add_completion=False)


# pre-commit puts no `--` before the names, and a file may be called -x.xpt.
@app.command(context_settings={"ignore_unknown_options": True})
@with_option_groups
def hook(
    what: HookOptions,
    rules: RuleOptions,
    reports: ReportOptions,
    files: Annotated[
        list[str] | None, typer.Argument(help="Files to check as if they had changed.")
    ] = None,
) -> None:
    """Check what is being committed or pushed. The entry for pre-commit and for hooks/."""
    raise typer.Exit(checking.hook(files or [], what, rules, reports))
