import datetime as dt
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from studygate.formats.frames import read_frame

DAY = dt.date(2014, 1, 2)


@pytest.mark.parametrize(
    ("name", "series", "numeric", "expected"),
    [
        ("X", pd.Series(["a ", None, np.nan], dtype=object), False, ["a", "", ""]),
        ("X", pd.Series(["a", pd.NA], dtype="string"), False, ["a", ""]),
        ("X", pd.Series(["b", None, "a"], dtype="category"), False, ["b", "", "a"]),
        ("X", pd.Series([2, None], dtype="category"), True, ["2", ""]),
        ("X", pd.Series([1, pd.NA], dtype="Int64"), True, ["1", ""]),
        ("X", pd.Series([8.55, None], dtype="float32"), True, ["8.55", ""]),
        ("X", pd.Series([8.55, None], dtype="Float32"), True, ["8.55", ""]),
        ("X", pd.Series([True, None], dtype="boolean"), True, ["1", ""]),
        ("X", pd.Series([True, False]), True, ["1", "0"]),
        ("X", pd.Series([Decimal("1.50"), 2, None]), True, ["1.5", "2", ""]),
        ("X", pd.Series([1.0, "<5", None, DAY]), False, ["1", "<5", "", "2014-01-02"]),
        ("X", pd.Series(["头".encode(), [1], None]), False, ["头", "[1]", ""]),
        ("X", pd.Series([None, None]), False, ["", ""]),
        ("X", pd.Series([], dtype=object), False, []),
        ("ADT", pd.Series([DAY, None]), True, ["19725", ""]),
        ("ADT", pd.Series(pd.to_datetime([DAY, None])), True, ["19725", ""]),
        ("ADT", pd.Series([pd.NaT]), True, [""]),
        ("ADTM", pd.Series(pd.to_datetime(["1960-01-02"], utc=True)), True, ["86400"]),
        ("ATM", pd.Series([dt.time(1, 0, 30)]), True, ["3630"]),
        ("ATM", pd.Series(pd.to_timedelta(["1h", None])), True, ["3600", ""]),
        ("AEDTC", pd.Series(pd.to_datetime([DAY, None])), False, ["2014-01-02", ""]),
        ("AEDTC", pd.Series([dt.datetime(2014, 1, 2, 8)]), False, ["2014-01-02T08:00:00"]),
    ],
)
def test_columns(name, series, numeric, expected):
    header, records = read_frame(pd.DataFrame({name: series}))
    assert header.variables[0].numeric is numeric
    assert records.columns[name].to_list() == expected


def test_names_may_repeat_or_be_numbers_and_the_index_is_ignored():
    frame = pd.DataFrame([["x", "y", DAY]], columns=["a", "A", 0], index=[7])
    header, records = read_frame(frame)
    assert [(v.name, v.format) for v in header.variables] == [("a", ""), ("A", ""), ("0", "DATE9.")]
    assert (records.count, records.columns["A"][0]) == (1, "x")
