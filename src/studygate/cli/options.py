"""The options that several commands share, declared once."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

from typer import Option

_RULES, _GATE, _REPORTS = "What to check against", "What blocks", "Reports"

LanguageOption = Annotated[str | None, Option("--lang", metavar="en|zh", show_default=False)]
ConfigOption = Annotated[Path | None, Option("--config", metavar="FILE", help="Settings to use.")]
JsonOption = Annotated[
    str | None, Option("--json", metavar="FILE", help='Write JSON; "-" is standard output.')
]


def _option(name: str, metavar: str | None, panel: str, text: str) -> Any:
    return Option(name, metavar=metavar, rich_help_panel=panel, help=text, show_default=False)


def _report(name: str, text: str) -> Any:
    return _option(name, "FILE", _REPORTS, text)


@dataclass(frozen=True)
class RuleOptions:
    agency: Annotated[
        str | None,
        _option("--agency", "NAME", _RULES, "auto (the default), fda, pmda, pmda-2.0 or nmpa."),
    ] = None
    standard: Annotated[
        str | None,
        _option(
            "--standard", "NAME", _RULES, "Such as sdtmig-3.4, adamig-1.1, sendig-3.1 or none."
        ),
    ] = None
    encoding: Annotated[
        str | None,
        _option("--encoding", "NAME", _RULES, "Such as utf-8, gb18030, cp932 or cp1252."),
    ] = None
    select: Annotated[
        list[str] | None, _option("--select", "IDS", _RULES, "Run only these rules: SD0064,AD*")
    ] = None
    ignore: Annotated[
        list[str] | None, _option("--ignore", "IDS", _RULES, "Leave these rules out.")
    ] = None
    config: Annotated[
        Path | None,
        _option("--config", "FILE", _RULES, "Settings to use in place of studygate.toml."),
    ] = None
    fail_on: Annotated[
        str | None,
        _option("--fail-on", "LEVEL", _GATE, "reject, error (the default), warning or never."),
    ] = None
    new_only: Annotated[
        bool,
        _option("--new-only", None, _GATE, "Block only on findings that the change introduced."),
    ] = False
    lang: Annotated[
        str | None, _option("--lang", "en|zh", _REPORTS, "zh is the default under NMPA.")
    ] = None
    show_values: Annotated[
        bool,
        _option(
            "--show-values",
            None,
            _REPORTS,
            "Put cell values in Markdown, JUnit and GitLab reports.",
        ),
    ] = False
    max_findings: Annotated[
        int | None,
        _option(
            "--max-findings", "N", _REPORTS, "List N for each rule and dataset (1000); 0 for all."
        ),
    ] = None

    @property
    def flags(self) -> dict[str, object]:
        """The settings that were given."""
        given = {f.name: getattr(self, f.name) for f in fields(self) if f.name != "config"}
        return {k: v for k, v in given.items() if v is not None and v is not False and v != []}


@dataclass(frozen=True)
class ReportOptions:
    json: Annotated[
        str | None, _report("--json", 'JSON. For any report, "-" is standard output.')
    ] = None
    junit: Annotated[str | None, _report("--junit", "JUnit XML, for a CI server.")] = None
    markdown: Annotated[str | None, _report("--markdown", "A summary for a reviewer.")] = None
    excel: Annotated[str | None, _report("--excel", "A workbook with every finding.")] = None
    html: Annotated[str | None, _report("--html", "One page to explore, which works offline.")] = (
        None
    )
    gitlab: Annotated[str | None, _report("--gitlab", "GitLab's Code Quality report.")] = None
    timings: Annotated[bool, _option("--timings", None, _REPORTS, "Show the slowest rules.")] = (
        False
    )

    @property
    def targets(self) -> dict[str, str]:
        """Each wanted format with its path."""
        given = {f.name: getattr(self, f.name) for f in fields(self)}
        return {format: path for format, path in given.items() if isinstance(path, str)}


def with_option_groups(command: Callable[..., None]) -> Callable[..., None]:
    """Show typer each field of a `RuleOptions` or `ReportOptions` parameter as an option."""
    parameters = inspect.signature(command).parameters.values()
    groups = {
        p.name: p.annotation for p in parameters if p.annotation in (RuleOptions, ReportOptions)
    }

    @wraps(command)
    def gathered(**given: Any) -> None:
        for name, group in groups.items():
            given[name] = group(**{f.name: given.pop(f.name) for f in fields(group)})
        command(**given)

    own = [p for p in parameters if p.name not in groups]
    shared = [p for group in groups.values() for p in inspect.signature(group).parameters.values()]
    spread = [p.replace(kind=inspect.Parameter.KEYWORD_ONLY) for p in own + shared]
    gathered.__signature__ = inspect.Signature(spread)  # type: ignore[attr-defined]
    gathered.__annotations__ = {p.name: p.annotation for p in spread}
    return gathered
