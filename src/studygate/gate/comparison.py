"""Telling the findings that a change introduced from those that were there."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from studygate.engine.batches import Batch
from studygate.gate.identity import Identities, Keys, identities, matched
from studygate.model.column import Mask
from studygate.model.dataset import Dataset
from studygate.study.keys import natural_keys


class Comparison(NamedTuple):
    existing: list[Mask]
    """For each batch of the change, the findings that the base has too."""
    fixed: int


def compare(head: Sequence[Batch], base: Sequence[Batch]) -> Comparison:
    if not head or not base:
        return Comparison([np.zeros(len(b), dtype=np.bool_) for b in head], sum(map(len, base)))
    keys = _shared_keys([*head, *base])
    (new, new_counted), (old, old_counted) = _identities(head, keys), _identities(base, keys)
    ends = np.cumsum([len(batch) for batch in head])
    existing = np.split(matched(new, new_counted, old), ends[:-1])
    return Comparison(existing, int(np.count_nonzero(~matched(old, old_counted, new))))


def _identities(batches: Sequence[Batch], keys: Keys) -> tuple[Identities, Mask]:
    numbers = np.concatenate([identities(batch, keys) for batch in batches])
    return numbers, np.repeat([b.counted for b in batches], [len(b) for b in batches])


def _shared_keys(batches: Sequence[Batch]) -> Keys:
    """A key that only one side has would make every finding of its dataset new."""
    shared: dict[str, set[str]] = {}
    for data in {batch.data for batch in batches if batch.data and not batch.place}:
        keys = set(natural_keys(data))
        shared[data.name] = shared.get(data.name, keys) & keys

    def keys_of(data: Dataset) -> list[str]:
        return sorted(shared[data.name])

    return keys_of
