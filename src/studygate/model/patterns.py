"""ADaM's name patterns, such as TRTxxP, ANLzzFL, CRITy and *DT."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

Binding = Mapping[str, str]
"""What each placeholder stands for, as in `{"xx": "01"}`."""

_PLACEHOLDERS = {
    "xx": r"(?!00)\d\d",
    "zz": r"(?!00)\d\d",
    "y": r"[1-9]\d?",
    "w": r"[1-9]",
    "*": r"\w*",
}
_PLACEHOLDER = re.compile(r"(xx|zz|y|w|\*)")


@cache
def placeholders(pattern: str) -> frozenset[str]:
    return frozenset(_PLACEHOLDER.findall(pattern))


def match(pattern: str, name: str) -> Binding | None:
    """How a variable's name fits the pattern. A plain name fits itself, with an empty binding."""
    expression, order = _compile(pattern)
    found = expression.fullmatch(name)
    return dict(zip(order, found.groups(), strict=True)) if found else None


def matching(pattern: str, names: Iterable[str]) -> list[str]:
    return list(filter(_compile(pattern)[0].fullmatch, names))


def fill(pattern: str, binding: Binding) -> str:
    """TRT01P for TRTxxP."""
    if not binding:
        return pattern
    return _PLACEHOLDER.sub(lambda found: binding.get(found[0], found[0]), pattern)


@cache
def _compile(pattern: str) -> tuple[re.Pattern[str], list[str]]:
    pieces = _PLACEHOLDER.split(pattern)
    parts = (f"({_PLACEHOLDERS[p]})" if p in _PLACEHOLDERS else re.escape(p) for p in pieces)
    return re.compile("".join(parts), re.ASCII), pieces[1::2]
