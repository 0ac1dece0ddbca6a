"""Short names for the codelists that the exact SDTM release lacks. Their source has only codes."""

from collections.abc import Iterator
from pathlib import Path

from wheels import library_cache

# Those that no guide names either.
UNNAMED = {
    "C66786": "COUNTRY",
    "C66787": "TDIGRP",
    "C85495": "MSRESCAT",
    # SEND
    "C89967": "DESIGN",
    "C89975": "MTHTRM",
    "C89982": "SNDIGVER",
    "C90002": "STCAT",
    "C90003": "SSTYP",
    "C90004": "NEOSTAT",
    "C90005": "TFTEST",
    "C90006": "TFTESTCD",
    "C90007": "STSPRM",
    "C90009": "STSPRMCD",
    "C90012": "EGCATSND",
    "C111113": "SDOMAIN",
    "C120532": "SCVTSTCD",
    "C120533": "SCVTST",
    "C120534": "SRETSTCD",
    "C120535": "SRETST",
    "C120536": "SVSTSTCD",
    "C120537": "SVSTST",
    # ADaM
    "C158114": "GDS02PC",
    "C158115": "GDS02PN",
    "C165644": "POOLINT",
    "C172334": "GAD02PC",
    "C172335": "GAD02PN",
    # Define-XML
    "C103329": "GNRLOBSC",
    "C117744": "ANLREAS",
    "C117745": "ANLPURP",
    "C165635": "BDSSC",
    "C170448": "ODMCNTX",
    "C170449": "ORIGINT",
    "C170450": "ORIGINS",
    "C170451": "STDTYP",
    "C170452": "STDNAM",
    "C172331": "CTSTDTYP",
    "C172332": "STDSTAT",
    "C176227": "OCCSC",
    "C177903": "MDBDSSC",
}


def short_names(downloads: Path) -> dict[str, str]:
    return UNNAMED | dict(_named_in(library_cache("standards_details", downloads)))


def _named_in(node: object) -> Iterator[tuple[str, str]]:
    if isinstance(node, dict):
        codes = [
            link["href"].rpartition("/")[2] for link in node.get("_links", {}).get("codelist", [])
        ]
        names = node.get("codelistSubmissionValues", [])
        if len(codes) == len(names):
            yield from zip(codes, names, strict=True)
        node = list(node.values())
    if isinstance(node, list):
        for child in node:
            yield from _named_in(child)
