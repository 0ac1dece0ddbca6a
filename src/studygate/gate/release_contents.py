"""Which files a release is made of, and whether git has them all."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from studygate.gate.selection import Selection
from studygate.model.errors import UsageError
from studygate.model.settings import WAIVERS_FILE
from studygate.sources.git import Repository
from studygate.sources.git_tree import GitTree, States
from studygate.sources.tree import is_within, parent, suffix
from studygate.study.layout import DATASET_SUFFIXES, Layout

_STUDY_FOLDER = re.compile(r"(?:.*/)?m[45]/datasets/[^/]+")
_SUBMITTED = (*DATASET_SUFFIXES, ".xml", ".xsl", ".pdf")


class Contents(NamedTuple):
    commit: str | None
    files: list[str]
    """The committed files of the packages, and the programs and documents of their studies."""
    uncommitted: Mapping[str, list[str]]
    """By package."""


def survey(selection: Selection, out: str) -> Contents:
    tree, policy = selection.target.head, selection.policy
    layouts = [selected.layout for selected in selection.packages]
    folders = {
        folder for layout in layouts for folder in _folders(layout, selection.target.whole[0])
    }
    if any(out == layout.path for layout in layouts):
        raise UsageError(
            "--out is a package's own folder. Name another, so that no report is submitted."
        )

    def belongs(path: str) -> bool:
        return any(
            is_within(path, f) and (not is_within(path, out) or is_within(f, out)) for f in folders
        )

    repository = Repository.containing(tree.root)
    commit = repository.commit("HEAD") if repository else None
    committed, changed = GitTree(tree.root, {}, ()), set[str]()
    if repository:
        states = States(repository)
        committed = states.commit(commit) if commit else committed
        changed.update(
            *(state.differences(committed) for state in (states.worktree(), states.index()))
        )
    # git may be ignoring a dataset, which is then in no commit.
    submitted = (path for layout in layouts for path in layout.files if suffix(path) in _SUBMITTED)
    changed.update(path for path in submitted if not committed.exists(path))
    changed.update(
        p for p in (policy.path, WAIVERS_FILE) if p and tree.exists(p) and not committed.exists(p)
    )
    deciding = [
        policy.path,
        WAIVERS_FILE,
        *(p for layout in layouts for p in policy.inputs(layout.path)),
    ]

    uncommitted: dict[str, list[str]] = {}
    for path in sorted(changed):
        if belongs(path) or any(is_within(path, named) for named in deciding if named):
            owner = next((layout for layout in layouts if is_within(path, layout.path)), layouts[0])
            uncommitted.setdefault(owner.path, []).append(path)
    return Contents(commit, sorted(filter(belongs, committed.entries)), uncommitted)


def _folders(layout: Layout, named: str) -> set[str]:
    study = _STUDY_FOLDER.match(layout.path)
    around = [study[0] if is_within(study[0], named) else named] if study else []
    return {layout.path, *map(parent, layout.files), *around}
