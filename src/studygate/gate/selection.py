"""Which packages a run concerns. Only names are looked at, so that nothing heavy is loaded."""

import posixpath
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import quote

from studygate.gate.policy import Policy
from studygate.model.errors import Unreadable, UsageError
from studygate.settings.waivers import Waiver
from studygate.sources.target import Target
from studygate.sources.tree import TOP, Tree, is_within, parent
from studygate.study.companion import find_sdtm, looks_like_adam, nearby_adam
from studygate.study.layout import Finder, Layout

_NOTHING_THERE = (
    "{path}: holds no package. studygate looks for .xpt, .sas7bdat, Dataset-JSON and .csv "
    "datasets and for define.xml. Check the path, and `exclude` in the settings."
)
_NOT_DATA = (
    "{path}: is neither a dataset nor another file of a package. Name a dataset, a define.xml or "
    "a folder, and check `exclude` in the settings."
)


class Side:
    """The packages of one tree."""

    def __init__(self, tree: Tree, policy: Policy, named: frozenset[str]) -> None:
        self.tree = tree
        self.policy = policy
        self._named = named
        config = policy.config
        self.finder = Finder(
            tree, named.union(path for path, _ in config.packages), config.excludes
        )

    def sdtm_of(self, layout: Layout) -> Layout | None:
        path = self.policy.config.for_package(layout.path).sdtm
        if path:
            return self.finder.at(path)
        found = find_sdtm(self.finder, layout.path)
        if (
            found
            and not self.tree.confined
            and not any(is_within(found.path, n) for n in self._named)
        ):
            # Outside a repository, a folder that merely has a similar name may be anyone's.
            return find_sdtm(self.finder, layout.path, by_name=False)
        return found


@dataclass(frozen=True)
class Selected:
    layout: Layout
    before: Layout | None
    """The package in the base, perhaps under another name."""
    whole: bool
    resettled: bool
    """Its settings changed, or a file that they name."""
    waivers: frozenset[Waiver]
    """Those that were added, changed or removed."""
    deleted: frozenset[str]
    """Its own deleted files, and those that its define.xml may link to."""


class Selection:
    def __init__(self, target: Target, policy: Policy, old_policy: Policy | None) -> None:
        """Without `old_policy`, the base's settings are unknown or could not be read."""
        self.target = target
        self.head = Side(target.head, policy, target.named)
        # The base is judged by today's settings: a finding that they bring to light is not new.
        self.base = Side(target.base, policy, target.named) if target.base else None
        self.policy, self.old_policy = policy, old_policy
        self._deleted = [path for path in target.changed if not target.head.exists(path)]

    @cached_property
    def packages(self) -> list[Selected]:
        whole = {layout.path: layout for layout in self._whole()}
        candidates = whole | {layout.path: layout for layout in self._candidates()}
        paths = sorted(path for path in candidates if self.target.only in (None, path))
        selected = (self._select(candidates[path], path in whole) for path in paths)
        return list(filter(None, selected))

    @cached_property
    def changed_waivers(self) -> frozenset[Waiver]:
        old = self.old_policy.waivers if self.old_policy else ()
        return frozenset(old).symmetric_difference(self.policy.waivers)

    @cached_property
    def all_layouts(self) -> list[Layout]:
        """Every package that the run could have concerned."""
        if self.target.named:
            return [selected.layout for selected in self.packages]
        return self.head.finder.under(TOP)

    def _whole(self) -> Iterator[Layout]:
        for folder in self.target.whole:
            found = self.head.finder.under(folder)
            if not found and self.target.demands_data:
                raise UsageError(_NOTHING_THERE.format(path=folder))
            yield from found

    def _candidates(self) -> Iterator[Layout]:
        finder = self.head.finder
        if not self.target.named:
            yield from self.all_layouts if self.target.changed else ()
            yield from self._decapitated()
            return
        for path in sorted(self.target.changed):
            layout = finder.at(finder.home(parent(path)))
            if layout is None or path not in layout.files:
                raise UsageError(_NOT_DATA.format(path=path))
            yield layout
            yield from nearby_adam(finder, layout.path)

    def _decapitated(self) -> Iterator[Layout]:
        """A draft package is known by its DM or define.xml. Deleting those must not hide it."""
        for folder in {parent(path) for path in self._deleted} if self.base else ():
            assert self.base
            if self.base.finder.at(folder) and not self.head.finder.at(folder):
                layout = Side(self.head.tree, self.policy, frozenset([folder])).finder.at(folder)
                if layout and not any(path.lower().endswith(".csv") for path in layout.datasets):
                    yield layout

    def _select(self, layout: Layout, whole: bool) -> Selected | None:
        changed = self.target.changed
        before = self._before(layout)
        waivers = frozenset(w for w in self.changed_waivers if w.covers_package(layout.path))
        resettled = self._resettled(layout)
        deleted = frozenset(self._deletions(layout, before))
        touched = not changed.isdisjoint(layout.files) or self._sdtm_changed(layout, before)
        if whole or touched or resettled or waivers or deleted:
            return Selected(layout, before, whole, resettled, waivers, deleted)
        return None

    def _before(self, layout: Layout) -> Layout | None:
        if self.base is None:
            return None
        if same := self.base.finder.at(layout.path):
            return same
        homes = {self.base.finder.home(parent(path)) for path in self._deleted}
        gone = filter(
            None, (self.base.finder.at(h) for h in sorted(homes) if not self.head.finder.at(h))
        )
        scored = [(self._likeness(old, layout), old) for old in gone]
        score, best = max(scored, key=lambda pair: pair[0], default=((0, 0), None))
        return best if score[1] else None

    def _likeness(self, old: Layout, new: Layout) -> tuple[int, int]:
        """How many files have the same content, and how many the same name."""
        assert self.base
        contents = {self.base.tree.version(path) for path in old.files}
        names = {posixpath.basename(path).lower() for path in old.files}
        return (
            sum(self.head.tree.version(path) in contents for path in new.files),
            sum(posixpath.basename(path).lower() in names for path in new.files),
        )

    def _resettled(self, layout: Layout) -> bool:
        changed, policy, old = self.target.changed, self.policy, self.old_policy
        if any(is_within(path, named) for named in policy.inputs(layout.path) for path in changed):
            return True
        if policy.path not in changed:
            return False
        return (
            old is None
            or old.config.for_package(layout.path) != policy.config.for_package(layout.path)
            or (old.config.packages != policy.config.packages and layout.is_draft)
        )

    def _deletions(self, layout: Layout, before: Layout | None) -> Iterator[str]:
        own = before.files if before else ()
        kept = {posixpath.relpath(path, layout.path) for path in layout.files}
        elsewhere = []
        for path in self._deleted:
            if path not in own:
                elsewhere.append(path)
            elif before and posixpath.relpath(path, before.path) not in kept:
                yield path
        if elsewhere and layout.define:
            with suppress(Unreadable):
                text = self.head.tree.read(layout.define) or b""
                yield from (path for path in elsewhere if _may_link_to(text, path))

    def _sdtm_changed(self, layout: Layout, before: Layout | None) -> bool:
        standard = self.policy.config.for_package(layout.path).standard or ""
        if not self.target.changed or not (looks_like_adam(layout) or standard.startswith("adam")):
            return False
        sides = [
            self.head.sdtm_of(layout),
            self.base.sdtm_of(before) if self.base and before else None,
        ]
        moved = before is not None and len({sdtm and sdtm.path for sdtm in sides}) > 1
        return moved or any(not self.target.changed.isdisjoint(s.files) for s in sides if s)


def _may_link_to(define: bytes, path: str) -> bool:
    name = posixpath.basename(path)
    # A name outside ASCII may be in any encoding, as may the whole file.
    return (
        not name.isascii()
        or b"\0" in define[:8]
        or any(
            spelling.encode() in define
            for spelling in (name, quote(name), name.replace("&", "&amp;"))
        )
    )
