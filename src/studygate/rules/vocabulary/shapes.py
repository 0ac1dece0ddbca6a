"""What every shape is built on: a check that runs under each binding of its names."""

from collections.abc import Callable, Sequence
from typing import Unpack

from studygate.model.dataset import Dataset
from studygate.model.errors import AbsentVariable
from studygate.rules.vocabulary.frame import Frame, frames, sources
from studygate.rules.vocabulary.registry import Found, Options, Unit, Wording, register
from studygate.rules.vocabulary.results import Results
from studygate.rules.vocabulary.study import Study


def shape(
    ids: str,
    names: Sequence[str],
    check: Callable[[Frame], Found],
    wording: Wording,
    unit: Unit = Unit.DATASET,
    **options: Unpack[Options],
) -> None:
    """`names` are all that the check mentions: they give its placeholders and what it reads."""

    def under_each_binding(data: Dataset, study: Study) -> Results:
        for frame in frames(data, study, names):
            try:
                yield from check(frame)
            except AbsentVariable:
                continue

    register(ids, under_each_binding, wording, unit, sources(names), **options)


def as_names(names: str | Sequence[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)
