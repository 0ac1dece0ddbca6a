"""The trial design datasets."""

import numpy as np

from invented.subjects import VISITS, Subjects
from invented.table import Table, domain, fact_rows, facts
from invented.vocabulary import RELEASE, nci_term


def trial_design(subjects: Subjects) -> list[Table]:
    *timing, (_, start_rule) = VISITS.items()
    return [
        domain("TA", **facts("arms", numeric="TAETORD")),
        domain("TE", **facts("elements")),
        domain("TV", **dict(timing), ARMCD="", TVSTRL=start_rule),
        domain("TI", **facts("criteria")),
        _summary(subjects),
    ]


def _summary(subjects: Subjects) -> Table:
    outcome = {
        "subjects": len(subjects.all),
        "start": subjects.consent.min(),
        "end": subjects.end.max(),
    }
    rows = [
        _coded(row) | {"TSVAL": row["TSVAL"].format_map(outcome)} for row in fact_rows("summary")
    ]
    columns = {name: np.array([row[name] for row in rows]) for name in rows[0] if name.isupper()}
    codes = columns["TSPARMCD"].tolist()
    order = np.array([codes[: place + 1].count(code) for place, code in enumerate(codes)])
    return domain("TS", _SEQ=order, **columns)


def _coded(row: dict[str, str]) -> dict[str, str]:
    """A value from a CDISC codelist takes its code from there."""
    if not row["codelist"]:
        return row
    code = nci_term(row["codelist"], row["TSVAL"])
    return row | {"TSVALCD": code, "TSVCDREF": "CDISC CT", "TSVCDVER": RELEASE}
