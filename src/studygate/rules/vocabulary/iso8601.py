"""The forms of ISO 8601 that SDTM allows: date-times, durations and intervals."""

import re
from datetime import date
from typing import NamedTuple

# A hyphen stands for each unknown part before the last known one: 2024---15, -----T07:15.
_DATETIME = re.compile(
    r"(\d{4}|-)(?:-(\d\d|-)(?:-(\d\d|-)"
    r"(?:T(\d\d|-)(?::(\d\d|-)(?::(\d\d)(?:[.,]\d+)?)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?)?)?(?<!-)",
    re.ASCII,
)
# Only the last amount may have a fraction, and weeks stand alone.
_DURATION = re.compile(
    r"(-?)P(?=.)(?:#W|(?:#Y)?(?:#M)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?)".replace(
        "#", r"(\d+(?:[.,]\d+(?=.\Z))?)"
    ),
    re.ASCII,
)
_DAY = 86400
_SECONDS_IN_UNIT = (7 * _DAY, 365.25 * _DAY, 365.25 * _DAY / 12, _DAY, 3600, 60, 1)
_LEAP_YEAR = 2000
LIMITS = ((1, 9999), (1, 12), (1, 31), (0, 23), (0, 59), (0, 59))

Parts = list[int | None]
"""Year to second, with None for an unknown part."""


class Duration(NamedTuple):
    days: float
    """With years and months of average length. Below 0 for `-P1D`."""


class Interval(NamedTuple):
    """An end is None where a duration stands for it."""

    start: Parts | None
    end: Parts | None


def parse_datetime(text: str) -> Parts | None:
    """None if the text is not valid."""
    found = _DATETIME.fullmatch(text)
    if found is None:
        return None
    parts = [None if part in (None, "-") else int(part) for part in found.groups()]
    for part, (low, high) in zip(parts, LIMITS, strict=True):
        if part is not None and not low <= part <= high:
            return None
    year, month, day = parts[:3]
    if month and day and day > 28:
        try:
            date(year or _LEAP_YEAR, month, day)
        except ValueError:
            return None
    return parts


def parse_duration(text: str) -> Duration | None:
    """None if the text is not valid. Any duration is true, `P0D` too."""
    found = _DURATION.fullmatch(text)
    if found is None:
        return None
    minus, *amounts = found.groups("0")
    seconds = sum(
        float(amount.replace(",", ".")) * unit
        for amount, unit in zip(amounts, _SECONDS_IN_UNIT, strict=True)
    )
    return Duration((-seconds if minus else seconds) / _DAY)


def parse_interval(text: str) -> Interval | None:
    """`start/end`, `start/duration` or `duration/end`. None if the text is not valid."""
    first, slash, second = text.partition("/")
    if not slash:
        return None
    start, end = parse_datetime(first), parse_datetime(second)
    if (start and (end or parse_duration(second))) or (end and parse_duration(first)):
        return Interval(start, end)
    return None
