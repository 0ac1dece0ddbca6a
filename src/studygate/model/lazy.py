"""A mapping whose values are built when first asked for: a run uses few of a large table."""

from collections.abc import Callable, Iterator, Mapping
from typing import Generic, TypeVar

from studygate.model.stopwatch import shared_work

Raw = TypeVar("Raw")
Built = TypeVar("Built")


class LazyMapping(Mapping[str, Built], Generic[Raw, Built]):
    def __init__(self, raw: Mapping[str, Raw], build: Callable[[Raw], Built]) -> None:
        self._raw = raw
        self._build = build
        self._built: dict[str, Built] = {}

    def __getitem__(self, key: str) -> Built:
        if key not in self._built:
            self._built[key] = shared_work(self._build, self._raw[key])
        return self._built[key]

    def __contains__(self, key: object) -> bool:
        return key in self._raw

    def __iter__(self) -> Iterator[str]:
        return iter(self._raw)

    def __len__(self) -> int:
        return len(self._raw)
