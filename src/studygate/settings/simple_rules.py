"""`[[rule]]` tables: a company's own rules, for those who write no Python."""

import re
from collections.abc import Mapping

from studygate.model.errors import UsageError
from studygate.model.settings import SimpleRule
from studygate.model.severity import Severity
from studygate.settings import toml

_DEMANDS = ("required", "allowed", "pattern", "unique")


def _pattern(value: object) -> str:
    try:
        return re.compile(toml.text(value)).pattern
    except re.error as error:
        raise toml.BadValue(f"is not a valid regular expression: {error}.") from None


def _variable(value: object) -> str:
    if not re.fullmatch(r"(\w+\.)?(--)?\w+", name := toml.name(value)):
        raise toml.BadValue('must be one name, such as "AESEV", "--SEV" or "DM.SEX".')
    return name


_KEYS: Mapping[str, toml.Parser] = {
    "id": toml.name,
    "severity": toml.one_of(Severity),
    "datasets": toml.names,
    "dataset": toml.names,
    "variable": _variable,
    "required": toml.switch,
    "allowed": toml.several(toml.cell),
    "pattern": _pattern,
    "unique": toml.names,
    "when": toml.cells_by_name,
    "message": toml.text,
    "remedy": toml.text,
}


def parse_simple_rule(table: toml.Table, place: str) -> SimpleRule:
    values = toml.read_table(table, _KEYS, place)
    if "dataset" in values:
        values["datasets"] = values.get("datasets", ()) + values.pop("dataset")
    if "id" not in values:
        raise UsageError(f'{place}: has no id. Add one, such as id = "ACME001".')
    demands = [key for key in _DEMANDS if values.get(key)]
    if len(demands) != 1:
        raise UsageError(f"{place}: needs exactly one of {', '.join(_DEMANDS)}.")
    if ("variable" in values) == (demands == ["unique"]):
        raise UsageError(
            f"{place}: required, allowed and pattern need a variable; unique lists its own, "
            'as in unique = ["USUBJID", "AESPID"].'
        )
    return SimpleRule(**values)
