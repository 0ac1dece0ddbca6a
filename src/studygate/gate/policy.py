"""The settings and waivers as one tree holds them."""

from dataclasses import dataclass
from fnmatch import filter as fnfilter
from pathlib import Path

from studygate.model.errors import Unreadable, UsageError
from studygate.model.settings import SETTINGS_FILE, WAIVERS_FILE
from studygate.settings.config import Config, Values, parse_config
from studygate.settings.toml import suggestion
from studygate.settings.waivers import Waiver, parse_waivers
from studygate.sources.target import relative_to
from studygate.sources.tree import Tree, join, parent


@dataclass(frozen=True)
class Policy:
    config: Config
    waivers: tuple[Waiver, ...]
    path: str | None
    """Where the settings are in the tree, unless they are kept outside it."""

    def inputs(self, package: str) -> list[str]:
        """The paths in the tree of the files and folders that a package's settings name."""
        named = self.config.inputs(self.config.for_package(package))
        return [join(parent(self.path), path) for path in named] if self.path else []


def load_policy(tree: Tree, flags: Values, config_file: Path | None = None) -> Policy:
    """Raises `UsageError` for a file that is not well formed."""
    if config_file is None:
        path: str | None = SETTINGS_FILE
        config = parse_config(_read(tree, SETTINGS_FILE), SETTINGS_FILE, tree.root)
    else:
        path = _path_in(tree, config_file)
        data = (_read(tree, path) if path else None) or _read_outside(config_file)
        config = parse_config(data, path or config_file.name, config_file.absolute().parent)
    return Policy(config.with_flags(flags), parse_waivers(_read(tree, WAIVERS_FILE)), path)


def check_names(policy: Policy) -> None:
    """Refuse a rule or an encoding that does not exist, and suggest the one that was meant."""
    config = policy.config
    mentions = [m for key in ("select", "ignore", "severity") for m in config.mentions(key)]
    mentions += [(f"{WAIVERS_FILE}: waiver {w.number}", [w.rule]) for w in policy.waivers]
    for place, ids in mentions:
        for rule_id in ids:
            check_rule_id(rule_id, place, wildcards=place.endswith(("select", "ignore")))
    for place, name in config.mentions("encoding"):
        from studygate.formats.encodings import canonical_encoding

        try:
            canonical_encoding(name)
        except LookupError:
            hint = suggestion(name, ("utf-8", "gb18030", "gbk", "cp932", "cp1252"))
            raise UsageError(f'{place}: "{name}" is not a known encoding. {hint}') from None


def check_rule_id(rule_id: str, place: str, *, wildcards: bool = False) -> None:
    from studygate.agencies.tables import listed_ids

    known = listed_ids()
    if rule_id not in known and not (wildcards and "*" in rule_id and fnfilter(known, rule_id)):
        # A letter O for a zero, or a zero too few, is the usual slip.
        digits = rule_id[2:].replace("O", "0")
        likely = rule_id[:2] + (digits.lstrip("0").zfill(4) if digits.isdigit() else digits)
        hint = suggestion(likely, sorted(known)) or "`studygate rules` lists them all."
        raise UsageError(f'{place}: there is no rule "{rule_id}". {hint}')


def _path_in(tree: Tree, file: Path) -> str | None:
    return relative_to(tree.root, file) if file.resolve().is_relative_to(tree.root) else None


def _read(tree: Tree, path: str) -> bytes | None:
    try:
        return tree.read(path)
    except Unreadable as fault:
        raise UsageError(str(fault)) from None


def _read_outside(file: Path) -> bytes:
    try:
        return file.read_bytes()
    except OSError as error:
        raise UsageError(f"{file}: cannot be read: {error.strerror}. Check --config.") from None
