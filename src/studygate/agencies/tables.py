"""The tables beside this file. docs/agencies.md describes their columns."""

import csv
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from studygate.model.severity import Severity
from studygate.model.standard import Family, Standard

Row = Mapping[str, str]

UNREADABLE = frozenset(("SD0062", "RD0001", "OD0001", "OD0012"))
"""The rules that report an unreadable file."""
OF_RELEASE = frozenset(("SG0201", "SG0202", "SG0203", "SG0204", "SG0205"))
"""These run only for a release."""
BINDING = UNREADABLE | OF_RELEASE
"""No setting switches these off, they always block, and they cannot be waived."""
REPLACED_UNDER_NMPA = frozenset(("SD0062", "DD0101"))
"""NMPA accepts XPT v8 and define.pdf, so RD0001 and RD0002 take their place."""

_TABLE_OF = {Family.SDTM: "SDTM", Family.SEND: "SDTM", Family.ADAM: "ADaM", Family.NONE: ""}


class VariableSeverity(NamedTuple):
    """One of PMDA's exceptions. An empty field fits anything, and the first that fits counts."""

    dataset: str
    variables: tuple[str, ...]
    parameters: tuple[str, ...]
    """Values of TSPARMCD."""
    severity: Severity


class Listing(NamedTuple):
    """A rule as one agency lists it for one standard."""

    id: str
    severity: Severity
    scope: str = ""
    overlaps: tuple[str, ...] = ()
    exceptions: tuple[VariableSeverity, ...] = ()
    category: str = ""
    needs: str = ""
    """A dictionary that studygate cannot read, or SEND for a rule of SEND alone."""


@cache
def table(name: str) -> list[Row]:
    with Path(__file__).with_name(f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def fingerprint() -> str:
    """Tells one state of the tables from another."""
    from hashlib import sha256

    tables = [table(name) for name in ("published", "nmpa", "own", "exceptions")]
    return sha256(repr(tables).encode()).hexdigest()


@cache
def listed_ids() -> frozenset[str]:
    return frozenset(row["id"] for name in ("published", "nmpa", "own") for row in table(name))


@cache
def listings(agency: str, standard: Standard) -> Mapping[str, Listing]:
    """NMPA's own rules come first, so that a check with two IDs runs under theirs."""
    found = [*(_nmpa() if agency == "nmpa" else ()), *_published(agency, standard)]
    found += _own(agency, standard)
    dropped = REPLACED_UNDER_NMPA if agency == "nmpa" else ()
    listed = {listing.id: listing for listing in found if listing.id not in dropped}
    for row in table("overlaps"):
        if standing := listed.get(row["id"]):
            others = (other for other in row["stands_for"].split() if other in listed)
            listed[standing.id] = standing._replace(overlaps=(*standing.overlaps, *others))
    return listed


def _nmpa() -> Iterator[Listing]:
    for row in table("nmpa"):
        overlaps = tuple(row["overlaps"].split())
        yield Listing(row["id"], Severity(row["severity"]), "", overlaps, category=row["category"])


def _published(agency: str, standard: Standard) -> Iterator[Listing]:
    kind = _TABLE_OF[standard.family]
    is_pmda = agency.startswith("pmda")
    exceptions = _exceptions(kind) if is_pmda else {}
    for row in table("published"):
        if row["standard"] == "Define":
            severity = row[agency]
        elif standard.family is Family.SEND:
            # Only FDA takes SEND, so its list serves under every agency.
            listed = standard.version in row["send_guides"].split()
            severity = (row[agency] or row["fda"]) if listed else ""
        elif row["standard"] == kind:
            guides = row["pmda-2.0_guides" if agency == "pmda-2.0" else "guides"]
            severity = row[agency] if not guides or standard.version in guides.split() else ""
        else:
            continue
        if severity:
            scope = (is_pmda and standard.family is not Family.SEND and row["pmda_scope"]) or row[
                "scope"
            ]
            needs = "SEND" if row["standard"] == "SEND" else row["needs"]
            special = exceptions.get(row["id"], ())
            yield Listing(row["id"], Severity(severity), scope, (), special, needs=needs)


def _own(agency: str, standard: Standard) -> Iterator[Listing]:
    for row in table("own"):
        wanted = row["standards"].split()
        severity = row[agency.partition("-")[0]]
        if severity and (not wanted or str(standard) in wanted or standard.family in wanted):
            yield Listing(row["id"], Severity(severity))


def _exceptions(kind: str) -> Mapping[str, tuple[VariableSeverity, ...]]:
    found: dict[str, tuple[VariableSeverity, ...]] = {}
    for row in table("exceptions"):
        if row["standard"] == kind:
            variables, parameters = (tuple(row[key].split()) for key in ("variables", "parameters"))
            exception = VariableSeverity(
                row["dataset"], variables, parameters, Severity(row["severity"])
            )
            found[row["id"]] = (*found.get(row["id"], ()), exception)
    return found
