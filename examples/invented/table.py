"""Datasets built from whole arrays, and the facts that they are built from."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from studygate.model.column import Column

STUDY = "GATE-01"
NEVER = np.datetime64("NaT", "D")


@dataclass(frozen=True)
class Table:
    name: str
    columns: dict[str, Column]

    def __len__(self) -> int:
        return len(self.columns["STUDYID"])

    def __getitem__(self, name: str) -> Column:
        return self.columns[name]

    def copy(self, names: str, rows: np.ndarray | slice = slice(None)) -> dict[str, Column]:
        return {name: self[name].take(rows) for name in names.split()}


def table(name: str, **values: object) -> Table:
    """Each value is a column, an array of texts, numbers or dates, or one value for all rows."""
    count = next(len(v) for v in values.values() if isinstance(v, Column | np.ndarray))
    columns = {"STUDYID": STUDY, **values}
    return Table(name, {key: _column(key, value, count) for key, value in columns.items()})


def domain(name: str, **values: object) -> Table:
    """An SDTM domain. A keyword such as `_SEQ` stands for `--SEQ`."""
    named = {name + key[1:] if key[0] == "_" else key: value for key, value in values.items()}
    return table(name, DOMAIN=name, **named)


def spread(values: np.ndarray, rows: np.ndarray) -> Column:
    """`values[rows]`, without handling each row's text."""
    return _column("", values, len(values)).take(rows)


def sequence(subject: np.ndarray) -> np.ndarray:
    """1, 2, 3 and so on within each subject, for rows sorted by subject."""
    counts = np.bincount(subject)
    return np.arange(1, len(subject) + 1) - (np.cumsum(counts) - counts)[subject]


def noise(keys: np.ndarray, salt: int, bound: int) -> np.ndarray:
    """Scattered whole numbers below `bound`. Unlike numpy's generators, never to change."""
    mixed = (keys.astype(np.uint64) + np.uint64(salt * 1_000_003)) * np.uint64(0x9E3779B97F4A7C15)
    mixed ^= mixed >> np.uint64(29)
    mixed *= np.uint64(0xBF58476D1CE4E5B9)
    return (mixed >> np.uint64(33)).astype(np.intp) % bound


@cache
def fact_rows(name: str) -> list[dict[str, str]]:
    path = Path(__file__).with_name("facts") / f"{name}.csv"
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def facts(name: str, numeric: str = "") -> dict[str, np.ndarray]:
    """A file in `facts/`, by column."""
    rows = fact_rows(name)
    return {
        key: np.array([row[key] for row in rows], dtype=float if key in numeric.split() else str)
        for key in rows[0]
    }


def _column(name: str, value: object, count: int) -> Column:
    if isinstance(value, Column):
        return value.renamed(name)
    if not isinstance(value, np.ndarray):
        return _column(name, np.array([value]), 1).take(np.zeros(count, dtype=np.uint8))
    if value.dtype.kind in "iuf":
        return Column.from_numbers(name, value.astype(float))
    distinct, codes = np.unique(value, return_inverse=True)
    if value.dtype.kind == "M":
        distinct = np.where(np.isnat(distinct), "", np.datetime_as_string(distinct))
    return Column.from_texts(name, distinct.tolist(), codes)
