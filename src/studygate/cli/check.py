"""`studygate check`."""

from pathlib import Path
from typing import Annotated

import typer

from studygate.cli.options import ReportOptions, RuleOptions, with_option_groups
from studygate.cli.output import check_target, finish
from studygate.sources.target import choose_target

app = typer.Typer(add_completion=False)


@app.command()
@with_option_groups
def check(
    rules: RuleOptions,
    reports: ReportOptions,
    paths: Annotated[
        list[Path] | None,
        typer.Argument(
            help="A folder: every package below it, whole. A file: as if it had changed.",
            show_default=False,
        ),
    ] = None,
    staged: Annotated[bool, typer.Option("--staged", help="What the index holds.")] = False,
    base: Annotated[
        str | None, typer.Option(metavar="REF", help="What differs from the merge base with REF.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Every package, whole.")] = False,
) -> None:
    """Check what has changed, or the files and folders named.

    Exit codes: 0 pass, 1 fail, 2 wrong arguments or settings, 3 incomplete.
    """
    target = choose_target(paths or (), staged=staged, base=base, everything=everything)
    finish(check_target(target, rules, reports), reports)
