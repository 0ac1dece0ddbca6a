"""ADaM's name patterns, such as TRTxxP, ANLzzFL, CRITy and *DT."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

Binding = Mapping[str, str]
"""What each placeholder stands for, as in `{"xx": "01"}`."""

_LEGAL = {
    "xx": r"(?!00)\d\d",
    "zz": r"(?!00)\d\d",
    "y": r"[1-9]\d?",
    "w": r"[1-9]",
    "*": r"\w*",
}
_PLACEHOLDER = re.compile(r"(xx|zz|y|w|\*)")
_NUMBER = re.compile(r"(?:xx|zz|y|w|[0-9])+")


@cache
def placeholders(pattern: str) -> frozenset[str]:
    return frozenset(_pieces(pattern)[1::2])


def match(pattern: str, name: str) -> Binding | None:
    """How a variable's name fits the pattern. A plain name fits itself, with an empty binding."""
    pieces = _pieces(pattern)
    if len(pieces) == 1:
        return {} if name == pattern else None
    # Most patterns never meet a likely name, and so are never compiled.
    if not (name.startswith(pieces[0]) and name.endswith(pieces[-1])):
        return None
    found = _expression(pattern).fullmatch(name)
    return dict(zip(pieces[1::2], found.groups(), strict=True)) if found else None


def matching(pattern: str, names: Iterable[str]) -> list[str]:
    pieces = _pieces(pattern)
    start, end = pieces[0], pieces[-1]
    likely = [name for name in names if name.endswith(end) and name.startswith(start)]
    return [name for name in likely if match(pattern, name) is not None]


def fits_any(name: str, patterns: Iterable[str]) -> bool:
    return any(match(pattern, name) is not None for pattern in patterns)


def fill(pattern: str, binding: Binding) -> str:
    """TRT01P for TRTxxP."""
    if not binding:
        return pattern
    return _PLACEHOLDER.sub(lambda found: binding.get(found[0], found[0]), pattern)


def outline(name: str) -> str:
    """A name or pattern without its numbers: TRT#P for TRTxxP, TRT01P and the illegal TRT1P."""
    return _NUMBER.sub("#", name)


@cache
def _pieces(pattern: str) -> list[str]:
    """Literal text and placeholders in turn, with text at both ends."""
    return _PLACEHOLDER.split(pattern)


@cache
def _expression(pattern: str) -> re.Pattern[str]:
    parts = (f"({_LEGAL[p]})" if p in _LEGAL else re.escape(p) for p in _pieces(pattern))
    return re.compile("".join(parts), re.ASCII)
