"""Coding records that arrive as lists of Python values, as those of CSV and Dataset-JSON do."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import count, islice
from typing import Any, NamedTuple

import numpy as np

from studygate.model.column import Codes

_BATCH_CELLS = 1 << 15


class Coded(NamedTuple):
    """Row i holds `values[codes[i]]`."""

    values: list[Any]
    codes: Codes

    def first_record(self, code: int) -> int:
        return int(np.argmax(self.codes == code)) + 1


def code_rows(rows: Iterable[Sequence[Hashable]], width: int) -> tuple[int, list[Coded]]:
    """The number of rows, and each column. Every row must have `width` values."""
    indexes: list[dict[Hashable, int]] = [defaultdict(count().__next__) for _ in range(width)]
    parts: list[list[Codes]] = [[np.zeros(0, dtype=np.uint8)] for _ in range(width)]
    total = 0
    for batch in _batches(iter(rows), max(_BATCH_CELLS // (width or 1), 16)):
        total += len(batch)
        for index, codes, cells in zip(indexes, parts, zip(*batch, strict=True), strict=True):
            dtype = np.min_scalar_type(len(index) + len(batch))
            found = np.fromiter(map(index.__getitem__, cells), dtype, len(batch))
            codes.append(found.astype(np.min_scalar_type(len(index)), copy=False))
    return total, [Coded(list(index), np.concatenate(parts.pop(0))) for index in indexes]


def _batches(rows: Iterator[Sequence[Hashable]], size: int) -> Iterator[list[Sequence[Hashable]]]:
    while batch := list(islice(rows, size)):
        yield batch
