"""ISO 8601 dates and times as SDTM writes them, parsed once for each distinct value."""

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from studygate.model.column import Column, Mask
from studygate.model.numbers import Numbers
from studygate.model.text import Text
from studygate.rules.vocabulary.conditions import Condition
from studygate.rules.vocabulary.frame import Frame, plain

# A hyphen stands for each unknown part before the last known one: 2024---15, -----T07:15.
_DATETIME = re.compile(
    r"(\d{4}|-)(?:-(\d\d|-)(?:-(\d\d|-)"
    r"(?:T(\d\d|-)(?::(\d\d|-)(?::(\d\d)(?:[.,]\d+)?)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?)?)?(?<!-)",
    re.ASCII,
)
_LIMITS = ((1, 9999), (1, 12), (1, 31), (0, 23), (0, 59), (0, 59))
_LEAP_YEAR = 2000
_SAS_DAY_ZERO = date(1960, 1, 1).toordinal()
# YYYYMMDDhhmmss divided by one of these keeps that many parts.
_KEEP = np.array([10**14, 10**10, 10**8, 10**6, 10**4, 10**2, 1], dtype=np.int64)


class Moments(NamedTuple):
    """One entry for each distinct value of a column. Get it with `column.derive(moments)`."""

    valid: Mask
    stamp: NDArray[np.int64]
    """YYYYMMDDhhmmss, with zeros from the first unknown part on."""
    precision: NDArray[np.int8]
    """How many parts are known from the year on: 3 for a whole date, 0 for an invalid one."""
    day: Numbers
    """The SAS date, or NaN unless the date is whole."""


def parse_datetime(text: str) -> list[int | None] | None:
    """Year to second, with None for an unknown part; or None if the text is not valid."""
    found = _DATETIME.fullmatch(text)
    if found is None:
        return None
    parts = [None if part in (None, "-") else int(part) for part in found.groups()]
    for part, (low, high) in zip(parts, _LIMITS, strict=True):
        if part is not None and not low <= part <= high:
            return None
    year, month, day = parts[:3]
    if month and day and day > 28:
        try:
            date(year or _LEAP_YEAR, month, day)
        except ValueError:
            return None
    return parts


def moments(texts: Sequence[str]) -> Moments:
    count = len(texts)
    found = Moments(
        np.zeros(count, np.bool_),
        np.zeros(count, np.int64),
        np.zeros(count, np.int8),
        np.full(count, np.nan),
    )
    for code, parts in enumerate(map(parse_datetime, texts)):
        if parts is None:
            continue
        known = [*parts, None].index(None)
        numbers = [part or 0 for part in parts[:known]] + [0] * (6 - known)
        found.valid[code] = True
        found.stamp[code] = sum(n * 100 ** (5 - i) for i, n in enumerate(numbers))
        found.precision[code] = known
        if known >= 3:
            found.day[code] = date(*numbers[:3]).toordinal() - _SAS_DAY_ZERO
    return found


def days(column: Column) -> Numbers:
    """Each record's date as a SAS date, whatever its time; NaN unless the date is whole."""
    return column.derive(moments).day.take(column.codes)


def compare_dates(one: Column, other: Column) -> Numbers:
    """Above 0 where `one` is later at the precision that both have; NaN where they share none."""
    first, second = one.derive(moments), other.derive(moments)
    shared = np.minimum(first.precision.take(one.codes), second.precision.take(other.codes))
    unit = _KEEP.take(shared)
    gap = first.stamp.take(one.codes) // unit - second.stamp.take(other.codes) // unit
    return np.where(shared > 0, gap, np.nan)


def after(name: str, other: str) -> Condition:
    """It is later than the other. Numeric variables, such as ADaM's dates, compare as numbers."""

    def gap(frame: Frame) -> Numbers:
        one, two = frame[name], frame[other]
        return one.number - two.number if one.numeric or two.numeric else compare_dates(one, two)

    names = {"one": plain(name), "other": plain(other)}
    return Condition(
        (name, other),
        lambda frame: gap(frame) > 0,
        lambda frame: gap(frame) <= 0,
        Text("{one} is after {other}", "{one} 晚于 {other}").fill(**names),
        Text("{one} is not after {other}", "{one} 不晚于 {other}").fill(**names),
    )


def before(name: str, other: str) -> Condition:
    later = after(other, name)
    names = {"one": plain(name), "other": plain(other)}
    return Condition(
        (name, other),
        later.meets,
        later.fails,
        Text("{one} is before {other}", "{one} 早于 {other}").fill(**names),
        Text("{one} is not before {other}", "{one} 不早于 {other}").fill(**names),
    )
