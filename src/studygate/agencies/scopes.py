"""The tables' scopes, such as `EVENTS -DS -DV; SE; SV`."""

from functools import cache

from studygate.model.dataset import Dataset
from studygate.model.standard import DatasetClass
from studygate.rules.vocabulary.scope import ASSOCIATED_PERSONS


def in_scope(scope: str, data: Dataset) -> bool:
    return not scope or _in_scope(scope, _names(data))


def _names(data: Dataset) -> frozenset[str]:
    """Every word that a table may use for the dataset."""
    names = {"ALL", data.name, data.domain, data.dataset_class.value, data.kind.subclass}
    if data.kind.parent:
        names.add("SUPP" + data.kind.parent)
    if ASSOCIATED_PERSONS.includes(data):
        names.add("AP--")
    if data.dataset_class is DatasetClass.UNRECOGNIZED:
        return frozenset(("ALL", DatasetClass.UNRECOGNIZED.value))
    return frozenset(names)


@cache
def _in_scope(scope: str, names: frozenset[str]) -> bool:
    terms = (term.split(" -") for term in scope.split("; "))
    return any(head in names and names.isdisjoint(excepted) for head, *excepted in terms)
