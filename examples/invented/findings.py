"""Laboratory results and vital signs."""

import numpy as np

from invented.events import qualifier
from invented.subjects import BASELINE, VISITS, Subjects
from invented.table import Table, domain, facts, noise, sequence, spread
from studygate.model.column import Column

LAB = facts("lab_tests", numeric="low high decimals factor conventional_decimals")
VITALS = facts("vital_signs", numeric="usual range weekly")
LEVELS = 60
"""How many different results a laboratory test can give."""
SECONDS_A_DAY = 86_400


def laboratory(subjects: Subjects, records: int | None = None, name: str = "LB") -> Table:
    """LB, or LC with the results in conventional units.

    A slot is one test at one visit. To reach `records`, slots are repeated a second apart.
    """
    tests = len(LAB["TESTCD"])
    visit_of, test_of = np.divmod(np.arange(len(subjects.visit) * tests), tests)
    at_baseline = subjects.visit[visit_of] == BASELINE
    repeats = _shares(len(test_of) if records is None else records, first=at_baseline)
    longest = int(repeats.max())
    if longest > SECONDS_A_DAY:
        raise ValueError("That many LB records need more subjects.")
    slot = np.repeat(np.arange(len(repeats)), repeats)
    repeat = sequence(slot) - 1
    visit, test = visit_of[slot], test_of[slot]
    who = subjects.visitor[visit]
    result = test * LEVELS + noise(slot + repeat * len(repeats), 7, LEVELS)
    baseline = Column.from_texts("", ["", "Y"], at_baseline[slot] & (repeat == repeats[slot] - 1))
    dates, date_of = np.unique(subjects.visit_date, return_inverse=True)
    seconds = min(8 * 3600, SECONDS_A_DAY - longest) + np.arange(longest)
    times = np.datetime_as_string((dates[:, None] + seconds.astype("timedelta64[s]")).ravel())
    return domain(
        name,
        USUBJID=spread(subjects.id, who),
        _SEQ=spread(np.arange(np.bincount(who).max() + 1), sequence(who)),
        **{f"_{key}": spread(LAB[key], test) for key in ("TESTCD", "TEST", "CAT")},
        **{key: spread(values, result) for key, values in _results(name == "LC").items()},
        _SPEC=spread(LAB["SPEC"], test),
        _LOBXFL=baseline,
        _BLFL=baseline,
        **_visit(subjects, visit),
        _DTC=Column.from_texts("", times.tolist(), date_of[visit] * longest + repeat),
        _DY=spread(subjects.day(subjects.visitor, subjects.visit_date), visit),
    )


def lab_qualifiers(lb: Table) -> Table:
    reviewed = Column.from_texts("", ["Y", "N"], np.arange(len(lb)) % 50 == 49)
    return qualifier(lb, "LBREVFL", "Reviewed by Investigator", reviewed, "Collected")


def vital_signs(subjects: Subjects) -> Table:
    tests = len(VITALS["TESTCD"])
    rows = np.arange(len(subjects.visit) * tests)
    visit, test = np.divmod(rows, tests)
    who, date = subjects.visitor[visit], subjects.visit_date[visit]
    weeks = np.maximum(VISITS["VISITDY"][subjects.visit[visit]], 0) // 7
    effect = VITALS["weekly"][test] * weeks * subjects.active[who]
    scatter = VITALS["range"][test] * noise(rows, 8, 100) / 100
    result = np.rint(VITALS["usual"][test] + scatter + effect).astype(int)
    return domain(
        "VS",
        USUBJID=subjects.id[who],
        _SEQ=sequence(who),
        _TESTCD=VITALS["TESTCD"][test],
        _TEST=VITALS["TEST"][test],
        _POS="SITTING",
        _ORRES=result.astype(str),
        _ORRESU=VITALS["unit"][test],
        _STRESC=result.astype(str),
        _STRESN=result,
        _STRESU=VITALS["unit"][test],
        _LOBXFL=np.where(subjects.visit[visit] == BASELINE, "Y", ""),
        **_visit(subjects, visit),
        _DTC=date,
        _DY=subjects.day(who, date),
    )


def _visit(subjects: Subjects, visit: np.ndarray) -> dict[str, Column]:
    planned = {key: VISITS[key][subjects.visit] for key in ("VISITNUM", "VISIT", "VISITDY")}
    timing = planned | {"EPOCH": subjects.epoch(subjects.visitor, subjects.visit_date)}
    return {key: spread(values, visit) for key, values in timing.items()}


def _shares(total: int, first: np.ndarray) -> np.ndarray:
    """Deal `total` out evenly. The remainder goes to the `first` before the rest."""
    shares = np.full(len(first), total // len(first))
    shares[np.argsort(~first, kind="stable")[: total % len(first)]] += 1
    return shares


def _results(conventional: bool) -> dict[str, np.ndarray]:
    """The result variables for each test and level. A few levels are out of range."""
    test, level = np.divmod(np.arange(len(LAB["TESTCD"]) * LEVELS), LEVELS)
    low, high = LAB["low"][test], LAB["high"][test]

    def shown(numbers: np.ndarray, decimals: str = "decimals") -> np.ndarray:
        return np.array(
            [f"{n:.{d:.0f}f}" for n, d in zip(numbers, LAB[decimals][test], strict=True)]
        )

    def standard(numbers: np.ndarray) -> np.ndarray:
        if conventional:
            return shown(numbers * LAB["factor"][test], "conventional_decimals")
        return shown(numbers)

    value = shown(low + (high - low) * (level - 3) / (LEVELS - 8)).astype(float)
    return {
        "_ORRES": shown(value),
        "_ORRESU": LAB["unit"][test],
        "_ORNRLO": shown(low),
        "_ORNRHI": shown(high),
        "_STRESC": standard(value),
        "_STRESN": standard(value).astype(float),
        "_STRESU": LAB["conventional_unit" if conventional else "unit"][test],
        "_STNRLO": standard(low).astype(float),
        "_STNRHI": standard(high).astype(float),
        "_NRIND": np.select([value < low, value > high], ["LOW", "HIGH"], "NORMAL"),
    }
