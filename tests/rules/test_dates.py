"""ISO 8601 as SDTM writes it."""

import math
import random
from datetime import date

import pytest

from studygate.rules.vocabulary.dates import moments, parse_datetime, parse_duration, parse_interval


@pytest.mark.parametrize(
    ("text", "days"),
    [("P0D", 0), ("P2W", 14), ("P1Y", 365.25), ("-PT12H", -0.5), ("P1DT6H", 1.25), ("P1,5D", 1.5)],
)
def test_a_duration_is_true_and_has_its_length(text, days):
    assert parse_duration(text)
    assert parse_duration(text).days == days


def test_months_and_minutes_differ():
    assert parse_duration("P12M") == parse_duration("P1Y")
    assert parse_duration("PT60M") == parse_duration("PT1H")


@pytest.mark.parametrize(
    "text", ["", "P", "PT", "P1DT", "P1H", "P1W2D", "P1.5DT2H", "P.5D", "P-1D", "p1d", "P1D1M"]
)
def test_what_is_no_duration(text):
    assert parse_duration(text) is None


@pytest.mark.parametrize("text", ["2024/2025", "2024-01-05/P3D", "PT2H/2024-01-05T10:00"])
def test_intervals(text):
    assert parse_interval(text)


@pytest.mark.parametrize("text", ["2024", "2024/", "/2024", "P1D/P2D", "2024/01/05", "2024/01"])
def test_what_is_no_interval(text):
    assert parse_interval(text) is None


def test_an_interval_is_known_as_far_as_its_ends_agree():
    found = moments(["2024-01-05T10:00/2024-01-05T11:00", "2024-01-05/2024-02-05", "2024/P1D"])
    assert found.valid.all()
    assert found.precision.tolist() == [3, 1, 0]
    assert found.stamp.tolist() == [20240105000000, 20240000000000, 0]


def test_reading_a_whole_column_agrees_with_reading_each_value():
    chance = random.Random(8601)
    texts = ["", "1900-02-29", "2000-02-29", "0000", "2024-01-05T10:00:00.5", "2024-01\0"]
    for _ in range(5000):
        parts = [chance.randrange(limit) for limit in (2100, 14, 33, 25, 61, 61)]
        letters = list("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}".format(*parts))
        if chance.random() < 0.3:
            letters[chance.randrange(len(letters))] = chance.choice("-:T 0x５İ")
        texts.append("".join(letters[: chance.choice([3, 4, 7, 8, 10, 10, 13, 16, 19])]))

    for text, valid, stamp, precision, day in zip(texts, *moments(texts), strict=True):
        parts = parse_datetime(text)
        known = parts[: [*parts, None].index(None)] if parts else []
        assert (valid, precision) == (parts is not None, len(known)), text
        assert stamp == sum(part * 100 ** (5 - place) for place, part in enumerate(known)), text
        if len(known) < 3:
            assert math.isnan(day), text
        else:
            assert day == (date(*known[:3]) - date(1960, 1, 1)).days, text
