"""Dates, times and durations are written in ISO 8601."""

from studygate.model.numbers import parse_number
from studygate.rules.vocabulary import (
    Dataset,
    Flagged,
    Results,
    Study,
    Text,
    never,
    rule,
    satisfies,
    subject,
)
from studygate.rules.vocabulary.dates import moments, parse_duration, parse_interval

subject("Date formats", "日期格式")

_DURATIONS = ("--ELTM", "--STINT", "--ENINT", "TDSTOFF", "TDTGTPAI", "TDMINPAI", "TDMAXPAI")
_DURATIONS_OR_INTERVALS = ("--DUR", "--EVLINT")


@rule("SD0003")
def malformed_date(data: Dataset, study: Study) -> Results:
    """The value is not an ISO 8601 date, date-time or interval.
    Write a date that exists as 2024-03-05 or 2024-03-05T14:30. Leave off an unknown ending, as in
    2024-03, and put a hyphen for an unknown part before it, as in 2024---05.

    该值不是 ISO 8601 格式的日期、日期时间或时间区间。
    请按 2024-03-05 或 2024-03-05T14:30 的格式填写有效日期。末尾未知的部分直接省略（如 2024-03），
    中间未知的部分用连字符代替（如 2024---05）。
    """
    for name in data.variables:
        if name.endswith("DTC"):
            dates = data[name]
            yield Flagged(dates.spread(~dates.derive(moments).valid) & dates.filled, name)


@rule("SD1011")
def malformed_duration(data: Dataset, study: Study) -> Results:
    """The value is not an ISO 8601 duration.
    Write it as P2W, P3D, PT1H30M or -PT15M: hours, minutes and seconds follow a T, and weeks stand
    alone.

    该值不是 ISO 8601 格式的持续时间。
    请按 P2W、P3D、PT1H30M 或 -PT15M 的格式填写：时、分、秒前须加 T，周不能与其他单位混用。
    """
    for name in data.having(*_DURATIONS):
        yield Flagged(data[name].test(lambda text: not parse_duration(text)), name)
    for name in data.having(*_DURATIONS_OR_INTERVALS):
        yield Flagged(
            data[name].test(lambda text: not (parse_duration(text) or parse_interval(text))), name
        )


def _is_negative(text: str) -> bool:
    duration = parse_duration(text)
    return duration.days < 0 if duration else parse_number(text) < 0


never(
    "SD0015",
    satisfies(
        "--DUR", _is_negative, Text("is negative", "为负值"), Text("is not negative", "不是负值")
    ),
)
