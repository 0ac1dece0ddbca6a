"""IBM hexadecimal floats, each held as a 64-bit word: sign, exponent of 16, 56-bit fraction."""

import numpy as np
from numpy.typing import NDArray

from studygate.model.numbers import Numbers

Words = NDArray[np.uint64]
Marks = NDArray[np.uint8]

LARGEST = 16.0**63
SMALLEST = 16.0**-65

_FRACTION = np.uint64((1 << 56) - 1)
_FIRST_BYTES = np.arange(256)
_SCALES = np.ldexp(np.where(_FIRST_BYTES < 128, 1.0, -1.0), 4 * (_FIRST_BYTES % 128 - 64) - 56)
# A missing value is one of these characters followed by zeros.
_MISSING = np.zeros(256, dtype=np.bool_)
_MISSING[list(b"._ABCDEFGHIJKLMNOPQRSTUVWXYZ")] = True
_DOT = ord(".")


def from_ibm(words: Words) -> tuple[Numbers, Marks | None]:
    """The numbers, NaN where missing, and the letters of any special missing values."""
    first = (words >> 56).astype(np.uint8)
    fraction = (words & _FRACTION).view(np.int64)
    numbers: Numbers = fraction.astype(np.float64)
    numbers *= _SCALES.take(first)
    numbers += 0.0  # There is one zero, whatever its sign bit.
    missing = (fraction == 0) & _MISSING.take(first)
    numbers[missing] = np.nan
    special = missing & (first != _DOT)
    return numbers, first * special if special.any() else None


def to_ibm(numbers: Numbers) -> Words:
    """Exact for every double whose size is from `SMALLEST` to below `LARGEST`."""
    missing = np.isnan(numbers)
    mantissa, power_of_2 = np.frexp(np.where(missing, 0.0, np.abs(numbers)))
    power_of_16 = (power_of_2 + 3) // 4
    fraction = np.ldexp(mantissa, 56 + power_of_2 - 4 * power_of_16).astype(np.uint64)
    first = np.where(fraction == 0, _DOT * missing, power_of_16 + 64 + 128 * (numbers < 0))
    words: Words = first.astype(np.uint64) << 56 | fraction
    return words
