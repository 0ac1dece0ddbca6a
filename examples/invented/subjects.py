"""Who took part, and what became of them."""

from enum import IntEnum

import numpy as np

from invented.table import NEVER, STUDY, facts, noise

VISITS = facts("visits", numeric="VISITNUM VISITDY")
BASELINE = 1
"""The place in `VISITS` of day 1."""


class Fate(IntEnum):
    COMPLETED = 0
    WITHDREW = 1
    FAILED_SCREENING = 2
    DIED = 3


class Subjects:
    """Arrays with one entry for each subject. Any five subjects or more show every fate."""

    def __init__(self, count: int) -> None:
        self.all = index = np.arange(count)
        cycle = np.full(20, Fate.COMPLETED)
        cycle[2:5] = Fate.WITHDREW, Fate.FAILED_SCREENING, Fate.DIED
        self.fate = cycle[index % len(cycle)]
        self.dosed = self.fate != Fate.FAILED_SCREENING
        self.treated = np.flatnonzero(self.dosed)
        self.active = index % 2 == 0

        self.site = (101 + index * 3 // count).astype(str)
        self.number = np.strings.zfill((index + 1).astype(str), max(3, len(str(count))))
        self.id = f"{STUDY}-" + self.site + "-" + self.number

        self.consent = np.datetime64("2024-03-04") + noise(index, 1, 60)
        self.first_dose = np.where(self.dosed, self.consent + 14, NEVER)
        self.last_dose = self.first_dose + np.array([55, 20, 0, 38])[self.fate]
        self.end = self.consent + np.array([70, 42, 3, 54])[self.fate]

        # Each visit that took place: whose it was, and its place in `VISITS`.
        planned = VISITS["VISITDY"].astype(int)
        dates = self.consent[:, None] + 14 + planned - (planned > 0)
        self.visitor, self.visit = np.nonzero(dates <= self.end[:, None])
        self.visit_date = dates[self.visitor, self.visit]

    def arm(self, active: str, placebo: str) -> np.ndarray:
        return np.where(self.dosed, np.where(self.active, active, placebo), "")

    def day(self, who: np.ndarray, date: np.ndarray) -> np.ndarray:
        """The study day, which skips 0."""
        elapsed = (date - self.first_dose[who]) / np.timedelta64(1, "D")
        return elapsed + (elapsed >= 0)

    def epoch(self, who: np.ndarray, date: np.ndarray) -> np.ndarray:
        return np.where(date >= self.first_dose[who], "TREATMENT", "SCREENING")

    def period(self, who: np.ndarray, start: np.ndarray, end: np.ndarray) -> dict[str, np.ndarray]:
        """The four timing variables of something that starts and ends."""
        days = {"_STDY": self.day(who, start), "_ENDY": self.day(who, end)}
        return {"_STDTC": start, "_ENDTC": end, **days}
