"""The tables' scopes, such as `EVENTS -DS -DV; SE; SV`."""

from functools import cache

from studygate.model.dataset import Dataset, Kind
from studygate.model.standard import DatasetClass


def in_scope(scope: str, data: Dataset) -> bool:
    return not scope or _in_scope(scope, _names(data.name, data.kind))


@cache
def _names(name: str, kind: Kind) -> frozenset[str]:
    """Every word that a table may use for the dataset."""
    if kind.dataset_class is DatasetClass.UNRECOGNIZED:
        return frozenset(("ALL", DatasetClass.UNRECOGNIZED.value))
    names = {"ALL", name, kind.domain, kind.dataset_class.value, kind.subclass}
    if kind.parent:
        names.add("SUPP" + kind.parent)
    if kind.is_of_associated_persons:
        names.add("AP--")
    return frozenset(names)


@cache
def _in_scope(scope: str, names: frozenset[str]) -> bool:
    terms = (term.split(" -") for term in scope.split("; "))
    return any(head in names and names.isdisjoint(excepted) for head, *excepted in terms)
