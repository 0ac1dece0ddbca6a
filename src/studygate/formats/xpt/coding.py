"""Turning a fixed-width field into codes, without making a Python object for each row.

Values are rows of 64-bit words. Each block is reduced to its distinct values, and from time to
time those are merged with the ones already known. Text is decoded only when a rule asks for it.
"""

from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from studygate.formats.charsets import ENOUGH_EVIDENCE, decode
from studygate.formats.xpt.ibm import Words, from_ibm
from studygate.formats.xpt.layout import PADDING, Field
from studygate.formats.xpt.records import Block
from studygate.model.column import Codes, Column

_BLANKS = np.uint64(0x2020202020202020)
_HIGH_BITS = np.uint64(0x8080808080808080)
_FEW_ROWS = 256  # Below this, numpy's cost for each call outweighs its speed.
_MERGE_AFTER_BYTES = 1 << 22
_HASH_ROUNDS = 12
_SLICE = 1 << 16
_PROBE = 128


def code_block(name: str, field: Field, block: Block, encoding: str) -> Column:
    """The column of a file that is one block long."""
    if len(block) > _FEW_ROWS:
        coder = Coder(field)
        coder.add(block)
        return coder.column(name, encoding)
    if field.numeric:
        return _number_column(name, _words(field, block), None)
    values = _strings(_words(field, block)).tolist()
    index = {value: code for code, value in enumerate(dict.fromkeys(values))}
    codes = np.fromiter(map(index.__getitem__, values), np.intp, len(values))
    return Column.from_texts(name, [decode(v.rstrip(PADDING), encoding) for v in index], codes)


class Coder:
    def __init__(self, field: Field) -> None:
        self._field = field
        blank = b".".ljust(8, b"\0") if field.numeric else b" " * 8
        self._known: Words = np.frombuffer(blank, dtype=np.uint64).reshape(1, 1)
        self._codes: list[Codes] = [np.zeros(0, dtype=np.uint8)]
        self._waiting: list[tuple[Words, Codes]] = []
        self._waiting_bytes = 0

    def add(self, block: Block) -> None:
        values, codes = _distinct_runs(_words(self._field, block))
        self._waiting.append((values if self._field.numeric else _trimmed(values), codes))
        self._waiting_bytes += self._waiting[-1][0].nbytes
        if self._waiting_bytes > max(_MERGE_AFTER_BYTES, 3 * self._known.nbytes):
            self._merge()

    def non_ascii_values(self) -> list[bytes]:
        found: list[bytes] = []
        for values in (self._known, *(values for values, _ in self._waiting)):
            if not self._field.numeric and len(found) < ENOUGH_EVIDENCE and not _is_ascii(values):
                rows = np.flatnonzero((values & _HIGH_BITS).any(axis=1))[:ENOUGH_EVIDENCE]
                found += [value.rstrip(PADDING) for value in _strings(values[rows]).tolist()]
        return found

    def column(self, name: str, encoding: str) -> Column:
        self._merge()
        values, codes = self._known, np.concatenate(self._codes)
        self._codes = [codes]
        if self._field.numeric:
            return _number_column(name, values, codes)
        texts = partial(_decoded, values, encoding)
        if encoding == "utf-8" or _is_ascii(values):
            return Column.from_distinct(name, codes, len(values), texts)
        return Column.from_texts(name, texts(slice(None)), codes)  # cp932 spells some twice.

    def _merge(self) -> None:
        parts = [self._known, *(values for values, _ in self._waiting)]
        stack = np.full((sum(map(len, parts)), max(p.shape[1] for p in parts)), _BLANKS)
        starts = [0]
        for part in parts:
            stack[starts[-1] : starts[-1] + len(part), : part.shape[1]] = part
            starts.append(starts[-1] + len(part))
        waiting = [codes for _, codes in self._waiting]
        self._known, self._waiting, self._waiting_bytes = stack, [], 0
        del parts, part
        # Known values come first and so keep their codes.
        self._known, table = distinct_rows(stack)
        self._codes += [table[at:].take(c) for at, c in zip(starts[1:], waiting, strict=False)]


def distinct_rows(words: Words) -> tuple[Words, Codes]:
    """The distinct rows in order of first appearance, and which of them each row is."""
    first = _first_equal(words)
    leaders = np.flatnonzero(first == np.arange(len(words), dtype=first.dtype))
    table = np.empty(len(words), dtype=np.min_scalar_type(len(leaders)))
    table[leaders] = np.arange(len(leaders), dtype=table.dtype)
    if len(leaders) == len(words):
        return words, table
    return words.take(leaders, axis=0), table.take(first)


def _distinct_runs(words: Words) -> tuple[Words, Codes]:
    """As `distinct_rows`. Sorted data repeats its values, and then only each run's first counts."""
    count, width = words.shape
    probe = words[:_PROBE]
    if np.count_nonzero(probe[1:] != probe[:-1]) * 6 > len(probe):
        return distinct_rows(words)
    opens_run = np.zeros(count, dtype=np.bool_)
    opens_run[0] = True
    opens_run[np.flatnonzero(words[1:] != words[:-1]) // width + 1] = True
    starts = np.flatnonzero(opens_run)
    if len(starts) == 1:
        return words[:1].copy(), np.zeros(count, dtype=np.uint8)
    values, codes = distinct_rows(words.take(starts, axis=0))
    return values, codes.repeat(np.append(starts[1:], count) - starts)


def _first_equal(words: Words, attempt: int = 0) -> Codes:
    """Rows that hash alike are compared byte for byte, and those that differ try again."""
    count, width = words.shape
    if attempt == _HASH_ROUNDS:  # Only a file built to defeat the hash comes this far.
        _, leaders, inverse = np.unique(words.view(f"V{8 * width}").ravel(), True, True)
        return np.asarray(leaders.take(inverse), dtype=np.intp)
    # A block can afford a sparse table and native integers; millions of merged values cannot.
    spare_bits, dtype = (2, np.intp) if count < _SLICE else (0, np.int32)
    bits = count.bit_length() + spare_bits
    factors = _factors(width, attempt)
    hashes = words[:, 0] * factors[0] if width == 1 else np.einsum("ij,j->i", words, factors)
    hashes >>= np.uint64(64 - bits)
    slots = hashes.view(np.int64)
    table: Codes = np.empty(1 << bits, dtype=dtype)
    table[slots[::-1]] = np.arange(count - 1, -1, -1, dtype=dtype)
    first: Codes = table.take(slots)
    del table, slots, hashes
    unequal = np.zeros(count, dtype=np.bool_)
    for start in range(0, count, _SLICE):
        rows = slice(start, start + _SLICE)
        differing = np.flatnonzero(words.take(first[rows], axis=0) != words[rows])
        unequal[rows][differing // width] = True
    again = np.flatnonzero(unequal)
    if len(again):
        first[again] = again.take(_first_equal(words.take(again, axis=0), attempt + 1))
    return first


@cache
def _factors(width: int, attempt: int) -> Words:
    """Odd and unrelated to each other: SplitMix64, which spares importing `numpy.random`."""
    state = np.arange(1, width + 1, dtype=np.uint64) + np.uint64(attempt << 32)
    for factor in (0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB):
        state *= np.uint64(factor)
        state ^= state >> np.uint64(30)
    return state | np.uint64(1)


def _words(field: Field, block: Block) -> Words:
    """A short number is filled up with zeros, text with blanks."""
    count, length = len(block), field.length
    words = np.empty((count, max((length + 7) // 8, 1)), dtype=np.uint64)
    if length % 8 or not length:
        words[:, -1] = 0 if field.numeric else _BLANKS
    if length:
        whole = f"V{length}"
        words.view(np.uint8)[:, :length].view(whole)[...] = block[:, field.span].view(whole)
    elif field.numeric:
        words.view(np.uint8)[:, 0] = ord(".")
    return words


def _trimmed(values: Words) -> Words:
    """Pad with blanks alone, and drop the words that no value reaches."""
    text = values.view(np.uint8)
    if not text.all():
        text[np.logical_and.accumulate((text[:, ::-1] | 0x20) == 0x20, axis=1)[:, ::-1]] = 0x20
    if values.shape[1] == 1:
        return values
    used = np.flatnonzero((values != _BLANKS).any(axis=0))
    return np.ascontiguousarray(values[:, : used[-1] + 1 if len(used) else 1])


def _strings(values: Words) -> NDArray[np.bytes_]:
    return values.view(f"S{8 * values.shape[1]}").ravel()


def _decoded(values: Words, encoding: str, codes: slice) -> list[str]:
    wanted = values[codes]
    texts: list[str] = []
    for start in range(0, len(wanted), _SLICE):
        words = wanted[start : start + _SLICE]
        strings = np.strings.rstrip(_strings(words), b" ").tolist()
        if _is_ascii(words):
            texts += map(bytes.decode, strings)
        else:
            texts += [decode(string, encoding) for string in strings]
    return texts


def _is_ascii(words: Words) -> bool:
    return not np.bitwise_or.reduce(words, axis=None) & _HIGH_BITS


def _number_column(name: str, values: Words, codes: Codes | None) -> Column:
    numbers, marks = from_ibm(values.view(">u8").ravel().astype(np.uint64))
    if marks is not None and codes is not None:
        marks = marks[codes]
    return Column.from_numbers(name, numbers, codes, marks)
