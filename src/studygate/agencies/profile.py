"""The rules in force for one package: the agency's list, as the settings bend it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from studygate.agencies.tables import BINDING, OF_RELEASE, UNREADABLE, Listing
from studygate.model.settings import Settings
from studygate.model.severity import Severity
from studygate.rules.vocabulary.registry import Rule


@dataclass(frozen=True, eq=False)
class ActiveRule:
    rule: Rule
    listing: Listing
    aliases: tuple[str, ...]
    supersedes: tuple[str, ...] = ()
    """Other rules that also run. Where both flag the same thing, this one's finding stands."""

    @property
    def id(self) -> str:
        return self.listing.id

    @property
    def names(self) -> tuple[str, ...]:
        return (self.id, *self.aliases)

    @property
    def reports_unreadable(self) -> bool:
        return self.id in UNREADABLE

    @property
    def is_binding(self) -> bool:
        return self.id in BINDING


def activate(
    rules: Iterable[Rule],
    listed: Mapping[str, Listing],
    settings: Settings,
    *,
    strict: bool = False,
) -> list[ActiveRule]:
    """With `strict`, as for a release, no setting switches off a Reject rule or lowers it."""
    position = {rule_id: index for index, rule_id in enumerate(listed)}
    active = []
    for rule in rules:
        ids = [rule_id for rule_id in rule.ids if rule_id in listed]
        if not ids or (ids[0] in OF_RELEASE and not strict):
            continue
        listing = listed[min(ids, key=position.__getitem__)]
        others = [other for other in listing.overlaps if other not in rule.ids]
        aliases = (*(rule_id for rule_id in rule.ids if rule_id != listing.id), *others)
        supersedes = tuple(other for other in others if other in listed)
        own_names = [name for name in (listing.id, *aliases) if name not in supersedes]
        if not (strict and listing.severity is Severity.REJECT):
            if listing.id not in BINDING and not is_wanted(own_names, settings, supersedes):
                continue
            if overrides := [settings.severity[n] for n in own_names if n in settings.severity]:
                listing = listing._replace(severity=overrides[0], exceptions=())
        active.append(ActiveRule(rule, listing, aliases, supersedes))
    return active


def is_wanted(names: Sequence[str], settings: Settings, related: Sequence[str] = ()) -> bool:
    selected = not settings.select or _any_match([*names, *related], settings.select)
    return selected and not _any_match(names, settings.ignore)


def _any_match(names: Sequence[str], patterns: Sequence[str]) -> bool:
    return any(
        fnmatchcase(name, pattern) if "*" in pattern else name == pattern
        for pattern in patterns
        for name in names
    )
