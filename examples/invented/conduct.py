"""Each subject's way through the trial: DM, SE, SV, EX, DS and IE."""

import numpy as np

from invented.subjects import VISITS, Fate, Subjects
from invented.table import NEVER, Table, domain, facts, noise, sequence

ARM_CODES = ("GATE10", "PBO")
ARMS = ("Gatepril 10 mg", "Placebo")
RACES = np.array(["ASIAN", "WHITE", "ASIAN", "BLACK OR AFRICAN AMERICAN"])
ENDINGS = np.array(["COMPLETED", "ADVERSE EVENT", "SCREEN FAILURE", "DEATH"])
"""By `Fate`."""


def demographics(subjects: Subjects) -> Table:
    died = subjects.fate == Fate.DIED
    return domain(
        "DM",
        USUBJID=subjects.id,
        SUBJID=subjects.number,
        RFSTDTC=subjects.first_dose,
        RFENDTC=np.where(subjects.dosed, subjects.end, NEVER),
        RFXSTDTC=subjects.first_dose,
        RFXENDTC=subjects.last_dose,
        RFICDTC=subjects.consent,
        RFPENDTC=subjects.end,
        DTHDTC=np.where(died, subjects.end, NEVER),
        DTHFL=np.where(died, "Y", ""),
        SITEID=subjects.site,
        AGE=41 + noise(subjects.all, 2, 38),
        AGEU="YEARS",
        SEX=np.where(subjects.all % 4 % 3 == 0, "F", "M"),
        RACE=np.where(subjects.site == "103", RACES[noise(subjects.all, 3, 4)], "ASIAN"),
        ARMCD=subjects.arm(*ARM_CODES),
        ARM=subjects.arm(*ARMS),
        ACTARMCD=subjects.arm(*ARM_CODES),
        ACTARM=subjects.arm(*ARMS),
        ARMNRS=np.where(subjects.dosed, "", "SCREEN FAILURE"),
        ACTARMUD="",
        COUNTRY=np.where(subjects.site == "103", "USA", "CHN"),
    )


def elements(subjects: Subjects) -> Table:
    who, treating = np.nonzero(np.column_stack([subjects.all >= 0, subjects.dosed]))
    planned = facts("elements")
    element = treating * np.where(subjects.active[who], 1, 2)
    screened = np.where(subjects.dosed, subjects.first_dose, subjects.end)
    start = np.where(treating, subjects.first_dose[who], subjects.consent[who])
    return domain(
        "SE",
        USUBJID=subjects.id[who],
        _SEQ=sequence(who),
        ETCD=planned["ETCD"][element],
        ELEMENT=planned["ELEMENT"][element],
        EPOCH=subjects.epoch(who, start),
        **subjects.period(who, start, np.where(treating, subjects.end[who], screened[who])),
    )


def visits(subjects: Subjects) -> Table:
    who, visit, date = subjects.visitor, subjects.visit, subjects.visit_date
    return domain(
        "SV",
        USUBJID=subjects.id[who],
        VISITNUM=VISITS["VISITNUM"][visit],
        VISIT=VISITS["VISIT"][visit],
        _PRESP="Y",
        _OCCUR="Y",
        VISITDY=VISITS["VISITDY"][visit],
        **subjects.period(who, date, date),
    )


def exposure(subjects: Subjects) -> Table:
    who = subjects.treated
    return domain(
        "EX",
        USUBJID=subjects.id[who],
        _SEQ=1,
        _TRT=subjects.arm("GATEPRIL", "PLACEBO")[who],
        _DOSE=10 * subjects.active[who],
        _DOSU="mg",
        _DOSFRM="TABLET",
        _DOSFRQ="QD",
        _ROUTE="ORAL",
        EPOCH="TREATMENT",
        **subjects.period(who, subjects.first_dose[who], subjects.last_dose[who]),
    )


def disposition(subjects: Subjects) -> Table:
    dates = np.column_stack([subjects.consent, subjects.first_dose, subjects.end])
    who, step = np.nonzero(~np.isnat(dates))
    date, ending = dates[who, step], step == 2
    milestone = np.where(step == 0, "INFORMED CONSENT OBTAINED", "RANDOMIZED")
    term = np.where(ending, ENDINGS[subjects.fate[who]], milestone)
    return domain(
        "DS",
        USUBJID=subjects.id[who],
        _SEQ=sequence(who),
        _TERM=term,
        _DECOD=term,
        _CAT=np.where(ending, "DISPOSITION EVENT", "PROTOCOL MILESTONE"),
        EPOCH=np.where(ending, subjects.epoch(who, date), ""),
        _STDTC=date,
        _STDY=subjects.day(who, date),
    )


def criteria_not_met(subjects: Subjects) -> Table:
    who = np.flatnonzero(~subjects.dosed)
    criterion = {name: values[1] for name, values in facts("criteria").items()}
    return domain(
        "IE",
        USUBJID=subjects.id[who],
        _SEQ=1,
        **criterion,
        _ORRES="N",
        _STRESC="N",
        VISITNUM=VISITS["VISITNUM"][0],
        VISIT=VISITS["VISIT"][0],
        EPOCH="SCREENING",
    )
