"""`studygate hook`. Most commits hold no data, so it looks before it loads anything."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from studygate.cli.options import ReportOptions, RuleOptions, with_option_groups
from studygate.model.errors import UsageError
from studygate.sources.git import Repository
from studygate.sources.relevance import may_matter

app = typer.Typer(add_completion=False)
_RANGES = ("PRE_COMMIT_TO_REF", "PRE_COMMIT_LOCAL_BRANCH")


# pre-commit puts no `--` before the names, and a file may be called -x.xpt.
@app.command(context_settings={"ignore_unknown_options": True})
@with_option_groups
def hook(
    rules: RuleOptions,
    reports: ReportOptions,
    files: Annotated[
        list[str] | None, typer.Argument(help="Files to check as if they had changed.")
    ] = None,
    pre_push: Annotated[
        bool, typer.Option("--pre-push", help="Check the commits that git lists on standard input.")
    ] = False,
) -> None:
    """Check what is being committed or pushed. The entry for pre-commit and for hooks/."""
    files = files or []
    for word in files:
        if word.startswith("-") and not os.path.lexists(word):
            raise UsageError(f"{word}: no such option or file. See studygate hook --help.")
    repository = Repository.containing(Path.cwd())
    if repository is None:
        raise UsageError("studygate hook needs a git repository. Outside one, use studygate check.")
    must_report = pre_push or reports.targets or rules.config or any(map(os.environ.get, _RANGES))
    if must_report or may_matter(repository, files):
        _check(repository, files, rules, reports, pre_push=pre_push)


def _check(
    repository: Repository,
    files: Sequence[str],
    rules: RuleOptions,
    reports: ReportOptions,
    *,
    pre_push: bool,
) -> None:
    from studygate.cli.output import check_target, show
    from studygate.sources.hook_targets import hook_target, push_targets

    if pre_push:
        targets = list(push_targets(repository, sys.stdin))
    else:
        targets = [hook_target(repository, files, os.environ)]
    worst = 0
    for target in targets:
        report = check_target(target, rules, reports)
        if report.packages or report.alerts or reports.targets:
            show(report, reports)
        worst = max(worst, report.verdict.exit_code)
    raise typer.Exit(worst)
