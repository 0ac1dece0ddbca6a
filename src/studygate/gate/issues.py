"""From batches to the issues that reports show. Only the findings that are listed get built."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from studygate.agencies.profile import ActiveRule
from studygate.engine.batches import Batch
from studygate.gate.identity import fingerprints
from studygate.gate.waiving import NOT_WAIVED, Waived
from studygate.model.arrays import without_repeats
from studygate.model.column import Column, Mask, Rows
from studygate.model.dataset import Dataset
from studygate.model.report import Finding, Issue, Status
from studygate.model.sas_dates import as_reported
from studygate.model.settings import FAIL_ON, Settings
from studygate.model.text import Language, Text, sentences, visible
from studygate.study.keys import natural_keys

_PREFIX = re.compile(r"--(?=[A-Z])")


class Judged(NamedTuple):
    batch: Batch
    existing: Mask
    waived: Waived


@dataclass(frozen=True)
class IssueWriter:
    package: str
    settings: Settings
    language: Language
    reasons: Sequence[str]
    """Each waiver's reason."""
    compares: bool
    limit: int | None

    def issues(self, judged: Sequence[Judged]) -> Iterator[Issue]:
        groups: dict[tuple[object, ...], list[Judged]] = {}
        for item in judged:
            key = item.batch.dataset, item.batch.rule.id, item.batch.severity
            groups.setdefault(key, []).append(item)
        return map(self._issue, groups.values())

    def _issue(self, items: list[Judged]) -> Issue:
        first = items[0].batch
        existing = np.concatenate([item.existing for item in items])
        waived = np.concatenate([item.waived for item in items])
        blocking = self._blocking(first, existing, waived)
        chosen = self._listed(items, ~blocking * 4 + (waived != NOT_WAIVED) * 2 + existing)
        ends = np.cumsum([len(item.batch) for item in items])
        owners = np.searchsorted(ends, chosen, "right")
        findings: dict[int, Finding] = {}
        for owner in without_repeats(owners).tolist():
            item, positions = items[owner], chosen[owners == owner]
            own = positions - (ends[owner] - len(item.batch))
            built = self._findings(item, own, blocking[positions])
            findings.update(zip(positions.tolist(), built, strict=True))
        reasons: Counter[str] = Counter()
        for index, count in enumerate(np.bincount(waived + 1)[1:].tolist()):
            reasons[visible(self.reasons[index])] += count
        return Issue(
            visible(self.package),
            first.file and visible(first.file),
            first.dataset and visible(first.dataset),
            first.rule.id,
            first.severity,
            self._say(first.rule.rule.problem, first),
            self._say(first.rule.rule.remedy, first),
            len(existing),
            tuple(findings[position] for position in chosen.tolist()),
            first.rule.aliases,
            category(first.rule, self.language),
            int(np.count_nonzero(~existing)) if self.compares else None,
            int(np.count_nonzero(blocking)),
            dict(+reasons),
        )

    def _blocking(self, batch: Batch, existing: Mask, waived: Waived) -> Mask:
        if batch.rule.is_binding:
            return np.ones(len(existing), dtype=np.bool_)
        threshold = FAIL_ON[self.settings.fail_on]
        if threshold is None or not batch.severity.at_least(threshold):
            return np.zeros(len(existing), dtype=np.bool_)
        unwaived: Mask = waived == NOT_WAIVED
        return unwaived & ~existing if self.settings.new_only else unwaived

    def _listed(self, items: list[Judged], urgency: Rows) -> Rows:
        """The positions of the findings to list: the most urgent first, then by record or line."""
        places = [
            [b.place.line or 0] if b.place else b.rows for b in (item.batch for item in items)
        ]
        order = urgency.astype(np.int64) << 40 | np.concatenate(places)
        return np.argsort(order, kind="stable")[: self.limit]

    def _findings(self, item: Judged, own: Rows, blocking: Mask) -> Iterator[Finding]:
        batch, place, data = item.batch, item.batch.place, item.batch.data
        rows = batch.rows[own]
        key_names = natural_keys(data) if data and not place else ()
        keys = _cells([data[name] for name in key_names] if data else [], rows, data)
        values = [tuple(map(visible, place.values))] if place else _cells(batch.columns, rows, data)
        detail = self._say(batch.detail, batch) if batch.detail else ""
        problem = sentences(self._say(batch.rule.rule.problem, batch), detail)
        remedy = self._say(batch.rule.rule.remedy, batch)
        package, variables = visible(self.package), tuple(map(visible, batch.variables))
        file, dataset = batch.file and visible(batch.file), batch.dataset and visible(batch.dataset)
        statuses: tuple[Status | None, ...] = ("new", "existing") if self.compares else (None, None)
        for row, key, cells, old, waiver, blocks, identity in zip(
            rows.tolist(),
            keys,
            values,
            item.existing[own].tolist(),
            item.waived[own].tolist(),
            blocking.tolist(),
            fingerprints(batch, rows).tolist(),
            strict=True,
        ):
            yield Finding(
                package,
                file,
                dataset,
                batch.rule.id,
                batch.severity,
                problem,
                remedy,
                batch.rule.aliases,
                None if place else row - batch.offset + 1,
                place.line if place else None,
                variables,
                cells,
                tuple(zip(key_names, key, strict=True)),
                statuses[old],
                None if waiver == NOT_WAIVED else visible(self.reasons[waiver]),
                blocks,
                f"{identity:016x}",
            )

    def _say(self, text: Text, batch: Batch) -> str:
        return _resolved(text.say(self.language), batch.data.kind.prefix if batch.data else "")


def category(active: ActiveRule, language: Language) -> str:
    """NMPA's own rules have categories that its users know."""
    return (language == "zh" and active.listing.category) or active.rule.subject.say(language)


@cache
def _resolved(sentence: str, prefix: str) -> str:
    return visible(_PREFIX.sub(lambda _: prefix or "--", sentence))


def _cells(columns: Sequence[Column], rows: Rows, data: Dataset | None) -> list[tuple[str, ...]]:
    def shown(column: Column) -> list[str]:
        texts = as_reported(column, rows, data).to_list()
        # Only what is not printable can need spelling out.
        return texts if "".join(texts).isprintable() else list(map(visible, texts))

    return list(zip(*map(shown, columns), strict=True)) if columns else [()] * len(rows)
