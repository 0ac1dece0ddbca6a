"""What a report says about the settings and waivers themselves."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from studygate.gate.policy import Policy
from studygate.gate.selection import Selection
from studygate.model.settings import SETTINGS_FILE, WAIVERS_FILE
from studygate.model.text import Text, listed
from studygate.settings.waivers import Waiver
from studygate.sources.git_tree import GitTree
from studygate.sources.tree import is_within, stem

if TYPE_CHECKING:
    from studygate.gate.review import Review

_SETTINGS_CHANGED = Text(
    "This change edits the settings in {file} ({keys}). Review them: they decide what is checked.",
    "此次变更修改了 {file} 中的配置（{keys}）。配置决定检查范围，请仔细审阅。",
)
_INPUT_CHANGED = Text(
    "This change edits {file}, which the settings name. Review it: it decides what is checked.",
    "此次变更修改了配置中指定的 {file}。它会影响检查结果，请仔细审阅。",
)
_WAIVERS_ADDED = Text(
    "This change adds or edits waivers in {file}: {rules}. Review their reasons.",
    "此次变更在 {file} 中新增或修改了豁免：{rules}。请审阅其理由。",
)
_WAIVERS_REMOVED = Text(
    "This change removes waivers from {file}: {rules}.", "此次变更从 {file} 中删除了豁免：{rules}。"
)
_NOT_STAGED = Text(
    "{file} is on disk but not in what was checked, so it was not used. Commit it.",
    "{file} 存在于磁盘，但不在所检查的内容中，因此未生效。请提交该文件。",
)
_NO_SUBMODULE = Text(
    "The submodule {path} is not checked out, so its files were not checked.",
    "子模块 {path} 尚未检出，其中的文件未检查。",
)
_WAIVER = Text("Waiver {number} ({name}) {what}", "第 {number} 条豁免（{name}）{what}")
_EXPIRED = Text("expired on {day} and no longer works.", "已于 {day} 过期，不再生效。")
_REFUSED = Text(
    "matches a Reject, an unreadable file or a demand of release, which cannot be waived.",
    "匹配到拒收级问题、无法读取的文件或发布要求，这类问题不能豁免。",
)
_EXCEEDED = Text(
    "matches more than its max of {max}; the rest stand.",
    "匹配的问题超过上限 {max}，超出部分不予豁免。",
)
_STALE = Text("is stale: it matches no finding. Remove it.", "已无匹配的问题，请删除。")
_LISTED_AT_MOST = 12


def policy_alerts(selection: Selection) -> Iterator[Text]:
    """So that a change cannot quietly excuse itself."""
    target, policy, old = selection.target, selection.policy, selection.old_policy
    if target.base is None:
        return
    if policy.path in target.changed:
        before, after = (_settings(side) for side in (old, policy))
        if keys := sorted(
            key for key in before.keys() | after if before.get(key) != after.get(key)
        ):
            yield _SETTINGS_CHANGED.fill(file=policy.path, keys=_some(keys))
    inputs = {named for layout in selection.packages for named in policy.inputs(layout.layout.path)}
    for named in sorted(inputs):
        if any(is_within(path, named) for path in target.changed):
            yield _INPUT_CHANGED.fill(file=named)
    changed = selection.changed_waivers
    added = sorted({str(waiver) for waiver in changed if waiver in policy.waivers})
    removed = sorted({str(waiver) for waiver in changed}.difference(added))
    for alert, names in ((_WAIVERS_ADDED, added), (_WAIVERS_REMOVED, removed)):
        if names and WAIVERS_FILE in target.changed:
            yield alert.fill(file=WAIVERS_FILE, rules=_some(names))


def tree_notes(selection: Selection) -> Iterator[Text]:
    tree = selection.target.head
    if isinstance(tree, GitTree):
        for file in (SETTINGS_FILE, WAIVERS_FILE):
            if not tree.exists(file) and (tree.root / file).is_file():
                yield _NOT_STAGED.fill(file=file)
        if selection.target.whole:
            yield from (_NO_SUBMODULE.fill(path=path) for path in tree.absent_submodules)


def waiver_notes(selection: Selection, review: "Review") -> Iterator[Text]:
    ledger = review.ledger
    for index, waiver in enumerate(ledger.waivers):
        if waiver.expired(ledger.today):
            what = _EXPIRED.fill(day=waiver.expires)
        elif index in ledger.refused:
            what = _REFUSED
        elif index in ledger.exceeded:
            what = _EXCEEDED.fill(max=waiver.max)
        elif index not in ledger.matched and _was_tried(waiver, selection, review):
            what = _STALE
        else:
            continue
        yield _WAIVER.fill(number=waiver.number, name=waiver, what=what)


def _was_tried(waiver: Waiver, selection: Selection, review: "Review") -> bool:
    """Whether the run looked everywhere that the waiver could match."""
    if review.unchecked or any(skipped.rule == waiver.rule for skipped in review.not_run):
        return False
    selected = {item.layout.path: item for item in selection.packages}
    places = [layout for layout in selection.all_layouts if waiver.covers_package(layout.path)]
    holding = [p for p in places if (waiver.dataset or "") in map(stem, p.all_datasets)]
    if selection.target.named and not (holding if waiver.dataset else places):
        return False  # It may be meant for a package that was not named.
    for layout in holding or places:
        item = selected.get(layout.path)
        if item is None:
            return False
        settings = selection.policy.config.for_package(layout.path)
        in_full = item.whole or item.resettled or waiver in item.waivers
        tried = review.covered[layout.path]
        if settings.select or settings.ignore:
            in_full = in_full and any(rule == waiver.rule for rule, _ in tried)
        if not in_full and not (waiver.dataset and (waiver.rule, waiver.dataset) in tried):
            return False
    return True


def _settings(policy: Policy | None) -> Mapping[str, object]:
    if policy is None:
        return {}
    tables = [("", policy.config.top), *((f"{path}: ", t) for path, t in policy.config.packages)]
    return {
        at + key.replace("_", "-"): value for at, table in tables for key, value in table.items()
    }


def _some(names: list[str]) -> Text:
    more = len(names) - _LISTED_AT_MOST
    return listed([*names[:_LISTED_AT_MOST], f"+{more}"] if more > 0 else names, Text(", ", "、"))
