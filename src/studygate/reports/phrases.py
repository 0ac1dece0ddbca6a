"""The sentences that reports share, so that every format says a thing the same way."""

from collections.abc import Iterable
from posixpath import basename

from studygate.model.report import Finding, Issue, PackageSummary, Report, Unchecked
from studygate.model.text import Text
from studygate.reports import digest, words
from studygate.reports.digest import Group


class Phrases:
    """Speaks about one report, in its language. Call it to say a `Text`."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._totals = digest.totals(report)

    def __call__(self, text: Text, /, **parts: object) -> str:
        return (text.fill(**parts) if parts else text).say(self._report.language)

    def join(self, parts: Iterable[str | Text], separator: Text = words.COMMA) -> str:
        return self(separator).join(self(p) if isinstance(p, Text) else p for p in parts if p)

    def labelled(self, label: str | Text, text: str) -> str:
        return self(words.LABELLED, label=label, text=text)

    def aside(self, text: str | Text, aside: str) -> str:
        return self(words.ASIDE if aside else Text("{text}"), text=text, aside=aside)

    def verdict(self) -> str:
        """`FAIL: 2 blocking findings`"""
        return self.labelled(words.VERDICTS[self._report.verdict], self.reason())

    def reason(self) -> str:
        """Why the verdict is what it is."""
        report, blocking = self._report, self._totals.blocking
        causes = [(words.N_UNCHECKED, len(report.unchecked)), (words.N_BLOCKING, blocking)]
        if reasons := [phrase.of(number) for phrase, number in causes if number]:
            return self.join(reasons)
        if report.issues:
            return self(words.NOTHING_BLOCKS)
        return self(words.NO_FINDINGS if report.packages else words.NOTHING_TO_CHECK)

    def totals(self) -> str:
        """`1 Reject, 5 Warnings; 2 new, 4 existing, 1 fixed`, or nothing in a clean run."""
        totals = self._totals
        severities = [words.N_SEVERITY[s].of(n) for s, n in totals.by_severity.items() if n]
        states = []
        if totals.new is not None and totals.findings:
            states += [
                words.N_NEW.of(totals.new),
                words.N_EXISTING.of(totals.findings - totals.new),
            ]
        if self._report.fixed:
            states.append(words.N_FIXED.of(self._report.fixed))
        if totals.waived:
            states.append(words.N_WAIVED.of(totals.waived))
        return self.join([self.join(severities), self.join(states)], words.SEMICOLON)

    def conclusion(self) -> str:
        return self.aside(self.verdict(), self.totals())

    def package(self, package: PackageSummary) -> str:
        """What a package was checked as."""
        standard = package.standard
        if package.standard_from:
            standard = self(words.STANDARD_FROM, standard=standard, source=package.standard_from)
        checked = words.N_CHECKED.of(len(package.checked))
        return self.join([standard, package.agency.upper(), package.encoding, checked])

    def lacks(self, package: PackageSummary) -> str:
        return self(words.LACKS, package=package.path, files=self.join(package.lacks))

    def unchecked(self, entry: Unchecked) -> str:
        """The message, after whichever of its rule and file it doesn't name itself."""
        subjects = (entry.rule, entry.file or entry.package)
        subject = " ".join(s for s in subjects if s and s not in entry.message)
        return self.labelled(subject, entry.message) if subject else entry.message

    def name(self, of: Group | Issue | Finding) -> str:
        """The dataset, or else the file, or else the package as a whole."""
        return of.dataset or (basename(of.file) if of.file else self(words.WHOLE_PACKAGE))

    def tally(self, issue: Issue) -> str:
        """`5 findings, 2 new, 1 waived`"""
        parts = [words.N_FINDINGS.of(issue.count)]
        if issue.new == 0:
            parts.append(words.STATUSES["existing"])
        elif issue.new:
            parts.append(
                words.STATUSES["new"] if issue.new == issue.count else words.N_NEW.of(issue.new)
            )
        if issue.waived:
            parts.append(words.N_WAIVED.of(issue.waived))
        return self.join(parts)

    def waivers(self, issue: Issue) -> list[str]:
        """Each reason, with its count unless it explains the whole issue."""
        return [
            self.labelled(words.WAIVED if n == issue.count else words.N_WAIVED.of(n), reason)
            for reason, n in issue.waivers.items()
        ]

    def place(self, finding: Finding) -> str:
        if finding.record is not None:
            return self(words.AT_RECORD, n=finding.record)
        return "" if finding.line is None else self(words.AT_LINE, n=finding.line)

    def values(self, finding: Finding, *, shown: bool = True) -> str:
        """`AESTDTC=2024-13, AEENDTC=(blank)`, or the bare names where values stay private."""
        if not (shown and finding.values):
            return ", ".join(finding.variables)
        if len(finding.values) != len(finding.variables):
            return ", ".join(finding.values)
        return self._pairs(zip(finding.variables, finding.values, strict=True))

    def keys(self, finding: Finding) -> str:
        """The keys that tell which record it is, less those that the values already show."""
        return self._pairs(key for key in finding.keys if key[0] not in finding.variables)

    def example(self, finding: Finding, issue: Issue, *, show_values: bool) -> str:
        """A finding on one line, without what its issue's title has said."""
        problem = "" if _bare(finding.problem) == _bare(issue.title) else finding.problem
        values = self.values(finding, shown=show_values)
        if not (show_values and finding.values) and all(v in problem for v in finding.variables):
            values = ""
        text = self.aside(problem, values) if problem else values
        if show_values and (keys := self.keys(finding)):
            text = f"{text} [{keys}]".lstrip()
        place = self.place(finding)
        return self.labelled(place, text) if place and text else place or text

    def _pairs(self, pairs: Iterable[tuple[str, str]]) -> str:
        return ", ".join(f"{name}={value or self(words.BLANK)}" for name, value in pairs)


def _bare(sentence: str) -> str:
    return sentence.rstrip(".。")
