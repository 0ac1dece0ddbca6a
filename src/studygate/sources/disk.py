"""Files as they are on disk."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from studygate.model.blob import Blob
from studygate.model.errors import Unavailable, UsageError
from studygate.model.text import Text
from studygate.sources.tree import Listing, Tree, bad_link, join, out_of_reach

_CANNOT_OPEN = Text("The file cannot be opened: {why}.", "无法打开文件：{why}。")
_CHECK_ACCESS = Text(
    "Check its permissions, and close any program that has it open.",
    "请检查文件权限，并关闭正在占用它的程序。",
)


class DiskTree(Tree):
    def __init__(self, root: Path, *, confined: bool) -> None:
        self.root = root
        self.confined = confined

    def list(self, folder: str) -> Listing:
        listing = Listing([], [])
        try:
            entries = sorted(os.scandir(self.root / folder), key=lambda entry: entry.name)
        except (FileNotFoundError, NotADirectoryError):
            return listing
        except OSError as error:
            raise UsageError(
                f"{folder}: cannot be listed: {error.strerror}. Check its permissions."
            ) from error
        for entry in entries:
            if not os.path.isdir(entry):  # noqa: PTH112 - unlike Path, it survives a link loop
                listing.files.append(join(folder, entry.name))
            elif not entry.is_symlink() and not _holds_tools(Path(entry)):
                listing.folders.append(join(folder, entry.name))
        return listing

    def exists(self, path: str) -> bool:
        if self.confined and path.startswith("../"):
            return False
        # Names are compared exactly, so that Windows gives the answer that Linux gives.
        return path in self.list(join(path, "..")).files

    def above(self, folder: str) -> str | None:
        if self.confined:
            return super().above(folder)
        here = (self.root / folder).resolve()
        return (
            join(folder, "..") if here.parent != here and os.access(here.parent, os.R_OK) else None
        )

    def blob(self, path: str) -> Blob:
        file = Path(os.path.realpath(self.root / path))
        if self.confined and not file.is_relative_to(self.root):
            return bad_link(path)
        return disk_blob(path, file)


def disk_blob(path: str, file: Path) -> Blob:
    """The file at `file`, which reports call `path`."""

    @contextmanager
    def opened() -> Iterator[IO[bytes]]:
        try:
            with file.open("rb") as stream:
                yield stream
        except OSError as error:
            raise Unavailable(path, _CANNOT_OPEN.fill(why=error.strerror), _CHECK_ACCESS) from error

    try:
        status = file.stat()
    except OSError as error:
        return out_of_reach(path, _CANNOT_OPEN.fill(why=error.strerror), _CHECK_ACCESS)
    if not stat.S_ISREG(status.st_mode):
        why = Text("it is not a regular file", "它不是普通文件")
        return out_of_reach(path, _CANNOT_OPEN.fill(why=why), _CHECK_ACCESS)
    return Blob(path, status.st_size, opened, file)


def _holds_tools(folder: Path) -> bool:
    """Such folders are large, and libraries keep sample datasets in them."""
    if folder.name.startswith(".") or folder.name in ("node_modules", "site-packages", "__MACOSX"):
        return True
    return os.path.exists(folder / "pyvenv.cfg")  # noqa: PTH110 - never raises
