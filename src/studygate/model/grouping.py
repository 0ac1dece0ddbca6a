"""Grouping and joining rows by their codes."""

from collections.abc import Sequence

import numpy as np

from studygate.model.column import Codes, Column, Mask, Rows

_LARGEST_KEY = 2**62


def group_ids(columns: Sequence[Column]) -> tuple[Rows, int]:
    """A number for each row, shared by the rows that agree in every column, and its bound."""
    return _combine([(column.codes, column.value_count) for column in columns])


def first_in_group(columns: Sequence[Column], among: Mask | None = None) -> Rows:
    """For each row, the first row of its group. A row outside `among` stands alone."""
    rows = np.arange(len(columns[0]))
    if among is None or among.all():
        return _first(rows, *group_ids(columns))
    rows[among] = _first(rows[among], *group_ids([column.take(among) for column in columns]))
    return rows


def repeats(columns: Sequence[Column], among: Mask | None = None) -> Mask:
    """Rows that equal an earlier row in every column."""
    return np.not_equal(first_in_group(columns, among), np.arange(len(columns[0])))


def match_rows(wanted: Sequence[Column], offered: Sequence[Column]) -> Rows:
    """For each row of `wanted`, the last row of `offered` that equals it, or -1."""
    count = len(wanted[0])
    keys = []
    for mine, theirs in zip(wanted, offered, strict=True):
        comparable = theirs.as_numeric() if mine.numeric else theirs
        codes = np.concatenate((mine.coded_as(comparable), comparable.codes), dtype=np.intp)
        keys.append((codes + 1, comparable.value_count + 1))
    ids, bound = _combine(keys)
    last = np.full(bound, -1, dtype=np.intp)
    last[ids[count:]] = np.arange(len(offered[0]))
    return last.take(ids[:count])


def _first(rows: Rows, ids: Rows, bound: int) -> Rows:
    first = np.empty(bound, dtype=np.intp)
    first[ids[::-1]] = rows[::-1]
    return first.take(ids)


def _combine(keys: Sequence[tuple[Codes, int]]) -> tuple[Rows, int]:
    ids, bound = keys[0][0].astype(np.intp), keys[0][1]
    for codes, count in keys[1:]:
        if count == 1:
            continue
        if bound * count > _LARGEST_KEY:
            ids, bound = _renumber(ids)
        ids *= count
        ids += codes
        bound *= count
    # Callers make a table with one entry for each possible number.
    return _renumber(ids) if bound > 4 * len(ids) + 1024 else (ids, bound)


def _renumber(ids: Rows) -> tuple[Rows, int]:
    distinct, inverse = np.unique(ids, return_inverse=True)
    return inverse, len(distinct)
