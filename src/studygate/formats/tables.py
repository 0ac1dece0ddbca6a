"""Collecting codes, and coding records that arrive as lists of Python values."""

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


class GrowingCodes:
    """Codes in one buffer that grows in place. Joining parts at the end would double the memory."""

    def __init__(self) -> None:
        self._buffer = bytearray()
        self._dtype: np.dtype[Any] = np.dtype(np.uint8)

    def extend(self, codes: Codes, bound: int) -> None:
        """All codes so far are below `bound`."""
        dtype = np.min_scalar_type(bound)
        if dtype.itemsize > self._dtype.itemsize:
            self._buffer, self._dtype = bytearray(self.array().astype(dtype).data), dtype
        self._buffer += codes.astype(self._dtype, copy=False).data

    def array(self) -> Codes:
        return np.frombuffer(self._buffer, self._dtype)


def code_rows(rows: Iterable[Sequence[Hashable]], width: int) -> tuple[int, list[Coded]]:
    """The number of rows, and each column. Every row must have `width` values."""
    indexes: list[dict[Hashable, int]] = [defaultdict(count().__next__) for _ in range(width)]
    columns = [GrowingCodes() for _ in range(width)]
    total = 0
    for batch in _batches(iter(rows), max(_BATCH_CELLS // (width or 1), 16)):
        total += len(batch)
        for index, codes, cells in zip(indexes, columns, zip(*batch, strict=True), strict=True):
            found = np.fromiter(map(index.__getitem__, cells), np.intp, len(batch))
            codes.extend(found, len(index))
    return total, [Coded(list(index), columns.pop(0).array()) for index in indexes]


def _batches(rows: Iterator[Sequence[Hashable]], size: int) -> Iterator[list[Sequence[Hashable]]]:
    while batch := list(islice(rows, size)):
        yield batch
