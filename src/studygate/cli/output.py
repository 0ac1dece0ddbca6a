"""Running a check for a command, and showing its report."""

import sys
from typing import NoReturn

import typer

from studygate.cli.options import ReportOptions, RuleOptions
from studygate.gate.check import Request, run_check
from studygate.model.report import Report
from studygate.reports.outputs import STANDARD_OUTPUT, write_reports
from studygate.reports.progress import progress_bar
from studygate.reports.terminal import print_report
from studygate.sources.target import Target


def check_target(target: Target, rules: RuleOptions, reports: ReportOptions) -> Report:
    request = Request(
        target,
        rules.flags,
        rules.config,
        all_findings=reports.excel is not None,
        data_changes=bool(reports.markdown or reports.html),
    )
    with progress_bar() as progress:
        return run_check(request, progress)


def finish(report: Report, reports: ReportOptions) -> NoReturn:
    """Print the report, write the files, and exit with the verdict."""
    stream = sys.stderr if STANDARD_OUTPUT in reports.targets.values() else sys.stdout
    print_report(report.abridged(), stream, timings=reports.timings)
    write_reports(report, reports.targets)
    raise typer.Exit(report.verdict.exit_code)
