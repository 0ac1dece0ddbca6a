"""Numbers as clinical data means them: 8.55 equals 8.549999999999999."""

import math
import re

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]

# IBM floats and SAS arithmetic disturb the last two of a double's sixteen digits.
_DIGITS = 14
_EXACT_INTEGERS = 2.0**53
_NUMBER = re.compile(r" *[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)? *", re.ASCII)


def parse_number(text: str) -> float:
    """NaN unless the text spells a number: `.94` and `1E3` do; `1,000`, `<5` and `inf` do not."""
    number = float(text) if _NUMBER.fullmatch(text) else math.nan
    return number if math.isfinite(number) else math.nan


def format_number(number: float) -> str:
    if math.isnan(number):
        return ""
    if number.is_integer() and abs(number) < _EXACT_INTEGERS:
        return str(int(number))
    return f"{number:.{_DIGITS}g}"


def rounded(numbers: Numbers) -> Numbers:
    """Drop the noise, so that equal numbers compare equal. Whole numbers stay as they are."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** (_DIGITS - 1 - np.floor(np.log10(np.abs(numbers))))
        tidy = np.rint(numbers * scale) / scale
    whole = (numbers == np.rint(numbers)) & (np.abs(numbers) < _EXACT_INTEGERS)
    return np.where(whole | ~np.isfinite(tidy), numbers, tidy) + 0.0
