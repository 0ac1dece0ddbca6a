"""Splits the flat codelists of older releases back into terms.

The source keeps each codelist as one list of texts: a preferred term, a submission value, any
synonyms, and again. Terms that the one exact release also has are recognised. The stretches
between them are split where the texts look and sort most like terms, and every other split that
scores nearly as well is remembered as a doubt.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

MOST_TEXTS_IN_A_TERM = 30
MARGIN = 12
"""A split that scores within this of the best could be the true one."""

VALUE_FORMS = {"C66786": re.compile("[A-Z]{3}")}
"""COUNTRY holds ISO 3166 codes, and its synonyms are in upper case too."""

Span = tuple[int, int]


class Entry(NamedTuple):
    preferred: str
    value: str
    synonyms: tuple[str, ...]
    code: str = ""
    certain: bool = True


class Recovered(NamedTuple):
    entries: list[Entry]
    doubtful: set[str]


class Style(NamedTuple):
    """What a codelist's first term, whose place is certain, suggests about the others."""

    preferred: str
    value: str
    repeats_value: bool
    """Lists of test names give each name again as a synonym."""


class Splitter:
    def __init__(
        self, exact: Mapping[str, Sequence[Entry]], confirmed: Collection[str] = ()
    ) -> None:
        """`exact` has the exact release by codelist; `confirmed`, values known from elsewhere."""
        self._confirmed = confirmed
        self._pairs = {code: {e[:2]: e for e in entries} for code, entries in exact.items()}
        self._any_pair = {pair: e for pairs in self._pairs.values() for pair, e in pairs.items()}
        self._values = {code: {e.value for e in entries} for code, entries in exact.items()}
        self._codes: dict[str, set[str]] = defaultdict(set)
        for entry in (entry for entries in exact.values() for entry in entries):
            self._codes[entry.preferred].add(entry.code)
        self._stretches: dict[tuple[object, ...], Recovered] = {}

    def split(self, codelist: str, texts: Sequence[str]) -> Recovered:
        whole = Recovered([], set())
        style = Style(texts[0], texts[1], texts[1] in texts[2:4])
        for start, end in pairwise([*self._anchors(codelist, texts), len(texts)]):
            following = texts[end + 1] if end < len(texts) else None
            key = (codelist, tuple(texts[start:end]), following, style)
            if key not in self._stretches:
                self._stretches[key] = self._split_stretch(*key)
            whole.entries.extend(self._stretches[key].entries)
            whole.doubtful.update(self._stretches[key].doubtful)
        return Recovered(whole.entries, whole.doubtful - {e.value for e in whole.entries})

    def _anchors(self, codelist: str, texts: Sequence[str]) -> list[int]:
        """Where terms surely start: at the top, and at each term that the exact release has."""
        unseen = set(self._pairs.get(codelist, ())) - {(texts[0], texts[1])}
        anchors = [0]
        for place, pair in enumerate(pairwise(texts)):
            if pair in unseen and place > anchors[-1] + 1:
                unseen.remove(pair)
                anchors.append(place)
        return anchors

    def _split_stretch(
        self, codelist: str, texts: Sequence[str], following: str | None, style: Style
    ) -> Recovered:
        scores = {}
        size = len(texts)
        for start in (0, *range(2, size - 1)):
            opening = self._opening_score(codelist, texts[start], texts[start + 1], style)
            for end in range(start + 2, min(start + MOST_TEXTS_IN_A_TERM, size) + 1):
                if end != size - 1:
                    next_value = texts[end + 1] if end < size else following
                    scores[start, end] = opening + self._body_score(
                        texts[start:end], next_value, style
                    )
        best, plausible = _best_and_plausible(scores, size)
        rivals = {place for start, end in plausible - set(best) for place in range(start, end)}
        entries = [
            self._entry(
                texts[start:end], certain=start == 0 or rivals.isdisjoint(range(start, end))
            )
            for start, end in best
        ]
        return Recovered(entries, {texts[start + 1] for start, _ in plausible})

    def _opening_score(self, codelist: str, preferred: str, value: str, style: Style) -> int:
        """How much two texts look like a preferred term and its submission value."""
        upper = style.value.isupper()
        return (
            2
            + 20 * (value in self._confirmed)
            + 15 * ((preferred, value) in self._any_pair)
            + 8 * (value in self._values.get(codelist, ()))
            + 4 * (preferred in self._codes)
            + 4 * (preferred.casefold() == value.casefold() and not style.repeats_value)
            + 2 * bool(_words(preferred) & _words(value))
            + 3 * (upper and value.isupper() and not preferred.isupper())
            + 3 * (preferred[:4] == style.preferred[:4] != style.value[:4])
            + 3 * (value[:4] == style.value[:4] != style.preferred[:4])
            - 8 * (upper and value != value.upper())
            - 4 * (preferred.isupper() and not style.preferred.isupper())
            - 4 * preferred.islower()
            - 40 * (codelist in VALUE_FORMS and not VALUE_FORMS[codelist].fullmatch(value))
        )

    def _body_score(self, texts: Sequence[str], next_value: str | None, style: Style) -> int:
        """Values are sorted, as are the synonyms of each."""
        preferred, value, *synonyms = texts
        known = self._any_pair.get((preferred, value))
        return (
            (6 * len(set(synonyms) & set(known.synonyms)) if known else 0)
            + 8 * (style.repeats_value and value in synonyms)
            - 8 * sum(not _in_order(*pair) for pair in pairwise(synonyms))
            - 10 * (next_value is not None and not _in_order(value, next_value))
        )

    def _entry(self, texts: Sequence[str], certain: bool) -> Entry:
        preferred, value, *synonyms = texts
        codes = self._codes.get(preferred, set())
        code = next(iter(codes)) if len(codes) == 1 and certain else ""
        return Entry(preferred, value, tuple(synonyms), code, certain)


def _best_and_plausible(scores: Mapping[Span, int], size: int) -> tuple[list[Span], set[Span]]:
    """The best chain of spans from 0 to `size`, and each span of a chain within the margin."""
    before, after, step = {0: 0}, {size: 0}, {}
    for (start, end), score in scores.items():
        before[end] = max(before[start] + score, before.get(end, before[start] + score))
    for (start, end), score in reversed(list(scores.items())):
        if start not in after or score + after[end] > after[start]:
            after[start], step[start] = score + after[end], end
    cuts = [0]
    while cuts[-1] < size:
        cuts.append(step[cuts[-1]])
    plausible = {
        (start, end)
        for (start, end), score in scores.items()
        if before[start] + score + after[end] > after[0] - MARGIN
    }
    return list(pairwise(cuts)), plausible


def flatten(entries: Iterable[Entry]) -> list[str]:
    """A codelist as the source of the older releases would hold it."""
    return [text for e in entries for text in (e.preferred, e.value, *e.synonyms)]


def _in_order(first: str, second: str) -> bool:
    """Releases differ in whether letter case counts."""
    return first < second or first.lower() < second.lower() or first.upper() < second.upper()


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w{3,}", text.casefold()))
