"""A column as integer codes plus its distinct values.

A test runs once for each distinct value and reaches the rows by indexing, so no Python loop
runs over rows. Code 0 is always the blank, and two rows share a code exactly when they are equal.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from studygate.model.numbers import Numbers, format_number, parse_number, rounded

Mask = NDArray[np.bool_]
Rows = NDArray[np.intp]
Codes = NDArray[np.integer[Any]]
T = TypeVar("T")


class Column:
    """Build one with `from_texts` or `from_numbers`. Masks have one entry for each row."""

    def __init__(
        self,
        name: str,
        codes: Codes,
        values: "_Values",
        missing_marks: NDArray[np.uint8] | None = None,
    ) -> None:
        self.name = name
        self.codes = codes
        self._values = values
        self.missing_marks = missing_marks
        """For SAS's `.A` to `.Z` and `._`: the letter's byte in those rows, elsewhere 0."""

    @classmethod
    def from_texts(
        cls, name: str, texts: Iterable[str], codes: Codes | None = None, *, numeric: bool = False
    ) -> "Column":
        """Row i holds `texts[codes[i]]`, or `texts[i]` without codes. Texts may repeat.

        In a `numeric` column of a text format, `1.0` equals `1` and other text stays as it is.
        """
        cleaned = (_tidy_number(t) if numeric else t.rstrip(" ") for t in texts)
        index = {"": 0}
        recoded = [index.setdefault(text, len(index)) for text in cleaned]
        table = np.array(recoded, dtype=np.min_scalar_type(len(index)))
        values = _Values(numeric, len(index), texts=list(index))
        return cls(name, _recoded(table, codes), values)

    @classmethod
    def from_distinct(
        cls, name: str, codes: Codes, count: int, decode: Callable[[slice], list[str]]
    ) -> "Column":
        """For a reader whose `count` texts are already distinct and trimmed, the blank first.

        `decode` gives the texts of a range of codes. It is not called until they are needed.
        """
        return cls(name, codes, _Values(False, count, decode=decode))

    @classmethod
    def from_numbers(
        cls,
        name: str,
        numbers: Numbers,
        codes: Codes | None = None,
        missing_marks: NDArray[np.uint8] | None = None,
    ) -> "Column":
        """As `from_texts`. NaN is the blank, and numbers that differ only by noise are one."""
        known = ~np.isnan(numbers)
        _, first, inverse = np.unique(rounded(numbers[known]), True, True)
        table = np.zeros(len(numbers), dtype=np.min_scalar_type(len(first) + 1))
        table[known] = inverse + 1
        distinct = np.concatenate(([np.nan], numbers[known][first]))
        values = _Values(True, len(distinct), numbers=distinct)
        return cls(name, _recoded(table, codes), values, missing_marks)

    @classmethod
    def blanks(cls, name: str, count: int) -> "Column":
        return cls.from_texts(name, [""], np.zeros(count, dtype=np.uint8))

    @classmethod
    def stacked(cls, name: str, parts: Sequence["Column"]) -> "Column":
        """The rows of several columns, one after another."""
        starts = np.cumsum([0, *(part.value_count for part in parts)])
        codes = np.concatenate(
            [part.codes.astype(np.intp) + start for part, start in zip(parts, starts, strict=False)]
        )
        texts = [text for part in parts for text in part.texts]
        typed = [part for part in parts if part.value_count > 1] or parts
        return cls.from_texts(name, texts, codes, numeric=all(part.numeric for part in typed))

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: int) -> str:
        return self._values.text(int(self.codes[row]))

    @property
    def numeric(self) -> bool:
        return self._values.numeric

    @property
    def value_count(self) -> int:
        return self._values.count

    @property
    def texts(self) -> Sequence[str]:
        """The text of each code. After `take`, some may be in no row: see `distinct`."""
        return self._values.texts

    @property
    def numbers(self) -> Numbers:
        """The number of each code: NaN for the blank and for text that is no number."""
        return self._values.numbers

    @property
    def filled(self) -> Mask:
        return np.not_equal(self.codes, 0)

    @property
    def blank(self) -> Mask:
        return np.equal(self.codes, 0)

    @property
    def number(self) -> Numbers:
        """Each row's number."""
        return self.numbers.take(self.codes)

    @cached_property
    def distinct(self) -> frozenset[str]:
        """The values that rows hold, without the blank."""
        used = np.zeros(self.value_count, dtype=np.bool_)
        used[self.codes] = True
        texts = self.texts
        return frozenset(texts[code] for code in np.flatnonzero(used).tolist() if code)

    def to_list(self) -> list[str]:
        texts = self.texts
        return [texts[code] for code in self.codes.tolist()]

    def spread(self, by_code: NDArray[np.bool_] | Sequence[bool]) -> Mask:
        """Turn one answer for each code into one for each row."""
        answers = np.asarray(by_code, dtype=np.bool_)
        if not answers.any():
            return np.zeros(len(self), dtype=np.bool_)
        return answers.take(self.codes)

    def test(self, predicate: Callable[[str], object]) -> Mask:
        """Rows whose value meets the predicate. Blank rows never do."""
        return self.spread([False, *map(bool, map(predicate, self.texts[1:]))])

    def matches(self, pattern: str) -> Mask:
        """Rows whose whole value fits the regular expression."""
        return self.test(re.compile(pattern, re.ASCII | re.DOTALL).fullmatch)

    def isin(self, values: "Iterable[str] | Column") -> Mask:
        """Rows that hold one of the values. `""` among them stands for the blank."""
        if isinstance(values, Column):
            values = values.distinct
        wanted = np.zeros(self.value_count, dtype=np.bool_)
        wanted[[c for c in map(self._values.code, values) if c is not None]] = True
        return self.spread(wanted)

    def holds(self, *values: str) -> Mask:
        return self.isin(values)

    def equals(self, other: "Column") -> Mask:
        """Rows where both hold the same value, or both are blank."""
        if self.numeric:
            other = other.as_numeric()
        return np.equal(self.coded_as(other), other.codes)

    def coded_as(self, other: "Column") -> Rows:
        """Each row's code in another column, or -1 where that has no such value.

        When either is numeric, values that spell a number compare as numbers.
        """
        return self._translate(other).take(self.codes)

    def derive(self, compute: Callable[[Sequence[str]], T]) -> T:
        """Something worked out from `texts`, once, however many rules ask for it."""
        cache = self._values.derived
        if compute not in cache:
            cache[compute] = compute(self.texts)
        result: T = cache[compute]
        return result

    def map(self, convert: Callable[[str], str]) -> "Column":
        """A text column of each filled value converted."""
        return Column.from_texts(self.name, ["", *map(convert, self.texts[1:])], self.codes)

    def as_numeric(self) -> "Column":
        if self.numeric:
            return self
        return Column.from_texts(self.name, self.texts, self.codes, numeric=True)

    def take(self, rows: Rows | Mask | slice) -> "Column":
        marks = None if self.missing_marks is None else self.missing_marks[rows]
        return Column(self.name, self.codes[rows], self._values, marks)

    def pick(self, rows: Rows) -> "Column":
        """As `take`, but -1 gives a blank: the other half of a look-up."""
        padded = np.append(self.codes, self.codes.dtype.type(0))
        return Column(self.name, padded[rows], self._values)

    def renamed(self, name: str) -> "Column":
        return Column(name, self.codes, self._values, self.missing_marks)

    def _translate(self, other: "Column") -> Rows:
        mine, theirs = self._values, other._values
        if mine is theirs:
            return np.arange(mine.count)
        if mine.numeric or theirs.numeric:
            return _match_numbers(mine, theirs)
        index = theirs.index
        return np.array([index.get(text, -1) for text in mine.texts], dtype=np.intp)


class _Values:
    """A column's distinct values, shared by every selection of its rows."""

    def __init__(
        self,
        numeric: bool,
        count: int,
        texts: list[str] | None = None,
        numbers: Numbers | None = None,
        decode: Callable[[slice], list[str]] | None = None,
    ) -> None:
        self.numeric = numeric
        self.count = count
        self._texts = texts
        self._numbers = numbers
        self._decode = decode
        self.derived: dict[object, Any] = {}

    @property
    def texts(self) -> list[str]:
        if self._decode is not None:
            self._texts, self._decode = self._decode(slice(None)), None
        if self._texts is None:
            self._texts = [format_number(number) for number in self.numbers.tolist()]
        return self._texts

    @property
    def numbers(self) -> Numbers:
        if self._numbers is None:
            self._numbers = np.array([parse_number(text) for text in self.texts])
        return self._numbers

    @cached_property
    def index(self) -> dict[str, int]:
        return {text: code for code, text in enumerate(self.texts)}

    def text(self, code: int) -> str:
        if self._decode is not None:
            return self._decode(slice(code, code + 1))[0]
        return self._texts[code] if self._texts else format_number(float(self.numbers[code]))

    def code(self, text: str) -> int | None:
        return self.index.get(_tidy_number(text) if self.numeric else text)


def _recoded(table: Codes, codes: Codes | None) -> Codes:
    if codes is None:
        return table
    # `take` is the faster, but first widens every code to eight bytes.
    return table.take(codes) if len(codes) < 2**21 else table[codes]


def _tidy_number(text: str) -> str:
    number = parse_number(text)
    if number == number:
        return format_number(number)
    return "" if text.strip() in ("", ".") else text.rstrip(" ")


def _match_numbers(mine: _Values, theirs: _Values) -> Rows:
    wanted, offered = rounded(mine.numbers), rounded(theirs.numbers)
    order = np.argsort(offered, kind="stable")
    nearest = order[np.minimum(np.searchsorted(offered[order], wanted), len(order) - 1)]
    table = np.where(offered[nearest] == wanted, nearest, -1)
    table[0] = 0
    for code in np.flatnonzero(np.isnan(wanted))[1:].tolist():
        table[code] = theirs.index.get(mine.texts[code], -1)
    return table
