"""Finding packages by their files' names, without opening a dataset."""

import posixpath
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

from studygate.formats.sniff import looks_like_dataset
from studygate.sources.tree import IN_MEMORY, Tree, join, parent, stem, suffix

# Where one dataset is there in two formats, the earlier one is checked.
DATASET_SUFFIXES = (".xpt", IN_MEMORY, ".sas7bdat", ".json", ".ndjson", ".dsjc", ".csv")
DEFINE_FILE = "define.xml"
_ANCHORS = ("DM", "ADSL")
_DATASET_NAME = re.compile(r"[A-Z]{2}|(AD|AP|SUPP|REL)[A-Z0-9]{2,6}")


@dataclass(frozen=True)
class Layout:
    """The files of one package."""

    path: str
    datasets: tuple[str, ...] = ()
    split: tuple[str, ...] = ()
    twins: tuple[str, ...] = ()
    define: str | None = None
    files: tuple[str, ...] = ()
    """All of the above, and whatever else lies beside them."""
    passed_over: tuple[str, ...] = ()
    """Copies of a dataset in a second format."""

    @property
    def all_datasets(self) -> tuple[str, ...]:
        return self.datasets + self.split + self.twins

    @property
    def is_draft(self) -> bool:
        return not any(suffix(path) == ".xpt" for path in self.all_datasets)


class Finder:
    """`named` holds the files and folders that the user has vouched for as data."""

    def __init__(
        self,
        tree: Tree,
        named: Collection[str] = (),
        excluded: Callable[[str], bool] = lambda _: False,
    ) -> None:
        self.tree = tree
        self._named = named
        self._excluded = excluded
        self._found: dict[str, Layout | None] = {}

    def under(self, folder: str) -> list[Layout]:
        """Every package in the folder or below it, and the one that the folder is a part of."""
        homes = dict.fromkeys(map(self.home, self.tree.folders_under(folder)))
        return list(filter(None, map(self.at, homes)))

    def at(self, folder: str) -> Layout | None:
        if folder not in self._found:
            self._found[folder] = self._survey(folder) if self.home(folder) == folder else None
        return self._found[folder]

    def home(self, folder: str) -> str:
        """The package folder that a `split/` or `*_j` folder belongs to; else the folder itself."""
        if posixpath.basename(folder).lower() == "split":
            return self.home(parent(folder))
        *above, last = folder.split("/")
        originals = []
        if last.lower().endswith("_j"):
            originals = [folder[:-2], folder[:-2] + "/datasets"]
        elif last == "datasets" and above and above[-1].lower().endswith("_j"):
            originals = [parent(folder)[:-2] + "/datasets"]
        return next((o for o in originals if any(map(_is_xpt, self.tree.list(o).files))), folder)

    def _survey(self, folder: str) -> Layout | None:
        own = self._files([folder])
        split = self._files(self._split_folders(folder))
        twins = self._files(self._twin_folders(folder))
        define = self._define(own)
        if not define and not self._holds_data(folder, own + split):
            return None
        files = own + split + twins
        found = self._datasets(files, self._takes_csv(folder, own, define))
        groups = [[path for path in group if path in found] for group in (own, split, twins)]
        datasets, parts, twinned = map(self._one_format_each, groups)
        if not define and not found:
            return None
        passed_over = sorted(found.difference(datasets, parts, twinned))
        return Layout(folder, datasets, parts, twinned, define, tuple(files), tuple(passed_over))

    def _files(self, folders: Iterable[str]) -> list[str]:
        paths = (path for folder in folders for path in self.tree.list(folder).files)
        # macOS and Office leave such files beside the real ones.
        real = (path for path in paths if not posixpath.basename(path).startswith(("._", "~$")))
        return [path for path in real if not self._excluded(path)]

    def _split_folders(self, folder: str) -> list[str]:
        return [
            f for f in self.tree.list(folder).folders if f.lower() == join(folder, "split").lower()
        ]

    def _twin_folders(self, folder: str) -> Iterator[str]:
        outer = folder.removesuffix("/datasets")
        for twin in dict.fromkeys((folder + "_j", outer + "_j", outer + "_j/datasets")):
            if self.home(twin) == folder:
                yield twin
                yield from self._split_folders(twin)

    def _define(self, files: list[str]) -> str | None:
        named = (path for path in files if path in self._named and suffix(path) == ".xml")
        usual = (path for path in files if posixpath.basename(path).lower() == DEFINE_FILE)
        return next(named, None) or next(usual, None)

    def _holds_data(self, folder: str, files: list[str]) -> bool:
        return folder in self._named or any(
            _is_xpt(path)
            or path in self._named
            or (stem(path) in _ANCHORS and suffix(path) in DATASET_SUFFIXES[:-1])
            for path in files
        )

    def _takes_csv(self, folder: str, files: list[str], define: str | None) -> bool:
        """CSV files are data only in a named folder, unless they are plainly something else."""
        if any(map(_is_xpt, files)):
            return False
        if any(suffix(path) == ".csv" and path in self._named for path in files):
            return True
        if folder not in self._named:
            return False
        if anchors := [suffix(path) for path in files if stem(path) in _ANCHORS]:
            return ".csv" in anchors
        below = (f for f in self.tree.folders_under(folder) if self.home(f) != folder)
        return bool(define) or not any(map(self.at, below))

    def _datasets(self, files: list[str], takes_csv: bool) -> set[str]:
        def is_dataset(path: str) -> bool:
            if suffix(path) == ".csv":
                return takes_csv or path in self._named
            if _is_json(path) and path not in self._named and stem(path) not in _ANCHORS:
                return looks_like_dataset(self.tree.blob(path))
            return suffix(path) in DATASET_SUFFIXES

        found = set(filter(is_dataset, files))
        if any(map(_is_json, found)):
            # Among Dataset-JSON files, one that was emptied or overwritten must not drop out.
            found.update(p for p in files if _is_json(p) and _DATASET_NAME.fullmatch(stem(p)))
        return found

    def _one_format_each(self, paths: list[str]) -> tuple[str, ...]:
        def preference(path: str) -> tuple[bool, int]:
            return path not in self._named, DATASET_SUFFIXES.index(suffix(path))

        best: dict[str, str] = {}
        for path in sorted(paths, key=preference):
            best.setdefault(stem(path), suffix(path))
        return tuple(p for p in paths if suffix(p) == best[stem(p)] or p in self._named)


def _is_json(path: str) -> bool:
    return suffix(path) in (".json", ".ndjson")


def _is_xpt(path: str) -> bool:
    return suffix(path) == ".xpt"
