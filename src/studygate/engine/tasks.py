"""From a change to the tasks that it reruns: each a rule on a dataset, or on the package."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from studygate.agencies.profile import ActiveRule
from studygate.agencies.scopes import in_scope
from studygate.engine.change import Change
from studygate.model.dataset import Dataset
from studygate.rules.vocabulary.reads import DEFINE, FILES, HEADERS, covers
from studygate.rules.vocabulary.registry import Unit
from studygate.study.package import Package, unsplit_name


class Task(NamedTuple):
    rule: ActiveRule
    data: Dataset | None
    indirect: bool = False
    """It runs only because the records or headers of other datasets changed."""


def plan(package: Package, rules: Sequence[ActiveRule], change: Change) -> Iterator[Task]:
    """Dataset by dataset, then the package."""
    by_unit = {unit: [active for active in rules if active.rule.unit is unit] for unit in Unit}
    touched_domains = {unsplit_name(data) for data in change.datasets}
    waiting = {unsplit_name(data) for data in package.datasets}
    for data in package.files:
        touched = change.everything or data.path in change.paths
        yield from _tasks(by_unit[Unit.FILE], data, touched, change)
        if data not in package.datasets or data.fault:
            continue
        yield from _tasks(by_unit[Unit.DATASET], data, touched, change)
        if (name := unsplit_name(data)) in waiting:
            waiting.remove(name)
            touched = change.everything or name in touched_domains
            yield from _tasks(by_unit[Unit.DOMAIN], package.domains[name], touched, change)
    on_package = by_unit[Unit.PACKAGE] + (by_unit[Unit.DEFINE] if package.layout.define else [])
    yield from _tasks(on_package, None, change.everything, change)


def _tasks(
    rules: Sequence[ActiveRule], data: Dataset | None, touched: bool, change: Change
) -> Iterator[Task]:
    for active in rules:
        direct = touched or _has_cause(active, data, change)
        if not direct and not _reads_changed_dataset(active, data, change):
            continue
        if data is None or (in_scope(active.listing.scope, data) and active.rule.on.includes(data)):
            yield Task(active, data, indirect=not direct)


def _has_cause(active: ActiveRule, data: Dataset | None, change: Change) -> bool:
    rule = active.rule
    return (
        rule.absence  # For the line that says what the package still lacks.
        or (change.define and DEFINE in rule.reads)
        or (change.files and FILES in rule.reads)
        or not change.sdtm.isdisjoint(rule.reads)
        or any(
            rule_id in active.names and (not data or dataset in (None, *_names(data)))
            for rule_id, dataset in change.waivers
        )
    )


def _reads_changed_dataset(active: ActiveRule, data: Dataset | None, change: Change) -> bool:
    reads = active.rule.reads
    if not reads or not change.datasets:
        return False
    return HEADERS in reads or any(covers(reads, data, other) for other in change.datasets)


def _names(data: Dataset) -> list[str]:
    return [unsplit_name(data), *(part.name for part in data.parts or [data])]
