"""Which SDTM package belongs to an ADaM package.

The two are told by their paths: leave out the words that folders of clinical data are usually
named with, and what remains names the study. So `x1/analysis/adam` finds `x1/tabulations/sdtm`,
and `x1-adam` finds `x1-sdtm` but never `x2-sdtm`.
"""

import os
import posixpath
import re
from collections.abc import Iterator

from studygate.sources.tree import stem
from studygate.study.layout import Finder, Layout

_USUAL = frozenset(
    "adam sdtm analysis tabulation tabulations dataset datasets data derived legacy "  # noqa: SIM905
    "xpt sas sas7bdat json ndjson dsjc csv".split()
)
_LEVELS = 4


def looks_like_adam(layout: Layout) -> bool:
    names = [stem(path) for path in layout.datasets]
    return "ADSL" in names or 2 * sum(len(n) > 2 and n.startswith("AD") for n in names) > len(names)


def find_sdtm(finder: Finder, adam: str) -> Layout | None:
    """The nearest SDTM package, unless two are equally likely."""
    folder, words = adam, frozenset[str]()
    for _ in range(_LEVELS):
        above = finder.tree.above(folder)
        if above is None:
            return None
        words |= _words(os.path.abspath(finder.tree.root / folder))  # noqa: PTH100 - keeps links
        ranked = sorted(_candidates(finder, above, words, frozenset(), _LEVELS), key=lambda c: c[0])
        ranked = [candidate for candidate in ranked if candidate[1].path != adam]
        if ranked:
            tied = len(ranked) > 1 and ranked[0][0] == ranked[1][0]
            return None if tied else ranked[0][1]
        folder = above
    return None


def _candidates(
    finder: Finder, folder: str, wanted: frozenset[str], words: frozenset[str], depth: int
) -> Iterator[tuple[tuple[int, bool, bool], Layout]]:
    layout = finder.at(folder)
    if layout and layout.datasets and not looks_like_adam(layout):
        yield (len(words ^ wanted), "sdtm" not in folder.lower(), layout.is_draft), layout
    for child in finder.tree.list(folder).folders if depth else ():
        more = words | _words(child)
        if more <= wanted or (not wanted and "sdtm" in child.lower()):
            yield from _candidates(finder, child, wanted, more, depth - 1)


def _words(folder: str) -> frozenset[str]:
    name = posixpath.basename(folder.replace("\\", "/")).lower()
    return frozenset(re.findall(r"[^\W_]+", name)) - _USUAL
