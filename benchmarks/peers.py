"""What studygate is compared with: `python peers.py NAME FOLDER`. Prints what was done."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pyreadstat


def frames(folder: Path, kind: str) -> Iterator[tuple[str, Any]]:
    for file in sorted(folder.glob("*.xpt")):
        try:
            frame, _ = pyreadstat.read_xport(file, output_format=kind)
        except UnicodeDecodeError:
            frame, _ = pyreadstat.read_xport(file, output_format=kind, encoding="cp1252")
        yield file.stem.upper(), frame


def read(folder: Path) -> str:
    return f"{sum(len(frame) for _, frame in frames(folder, 'pandas')):,} records"


def validate_sdtm(folder: Path) -> str:
    """pointblank's checks of one domain at a time, for the domains that it has templates of."""
    import pointblank

    known = pointblank.list_sdtm_domains()
    steps = [
        len(pointblank.validate_sdtm(frame, name).interrogate().validation_info)
        for name, frame in frames(folder, "polars")
        if name in known
    ]
    return f"{sum(steps)} steps, each a check of one variable, on {len(steps)} datasets"


def validate_sdtmig(folder: Path) -> str:
    """pointblank's catalog of conformance rules, on the whole package."""
    import pointblank

    datasets = dict(frames(folder, "polars"))
    rules = pointblank.validate_sdtmig(datasets, define_xml=folder / "define.xml").rules()
    ran = sum(rule.status in ("pass", "fail") for rule in rules)
    return f"{ran} of its {len(rules)} rules, on {len(datasets)} datasets and define.xml"


if __name__ == "__main__":
    peers = {peer.__name__: peer for peer in (read, validate_sdtm, validate_sdtmig)}
    print(peers[sys.argv[1]](Path(sys.argv[2])))
