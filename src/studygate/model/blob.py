"""A file's bytes, wherever they are kept."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import IO, NamedTuple


class Blob(NamedTuple):
    """`open` gives a buffered stream from the start. It may be a pipe, so readers never seek."""

    path: str
    size: int
    open: Callable[[], AbstractContextManager[IO[bytes]]]
    on_disk: Path | None = None
