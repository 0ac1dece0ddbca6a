"""A subject's death is told alike in DM, DS, AE, SS and DD."""

from studygate.rules.sdtm.end_of_participation import last_disposition
from studygate.rules.sdtm.trial_conditions import means, reworded
from studygate.rules.vocabulary import (
    Condition,
    Dataset,
    Flagged,
    Frame,
    Results,
    Study,
    Text,
    after,
    before,
    blank,
    compare_dates,
    expect,
    filled,
    never,
    required,
    rule,
    subject,
)

subject("Deaths", "死亡")

FOUND_DEAD = means("SSSTRESC", "DEAD")
LEFT_BY_DEATH = means("DSDECOD", "DEATH")
FATAL = means("AEOUT", "FATAL")
FLAGGED_IN_DM = means("DM.DTHFL", "Y")

expect("SD2004", means("DTHFL", "Y"), when=filled("DTHDTC"))
required("SD2005", "DTHDTC", when=means("DTHFL", "Y"))

_FLAG_IT = Text(
    "If the subject died, set DTHFL to Y in DM. Otherwise correct this record.",
    "如受试者已死亡，请在 DM 中将 DTHFL 设为 Y；否则请更正本记录。",
)
expect("SD1252", FLAGGED_IN_DM, when=FOUND_DEAD, remedy=_FLAG_IT)
expect("SD1254", FLAGGED_IN_DM, when=FATAL, remedy=_FLAG_IT)
expect("SD1255", FLAGGED_IN_DM, when=means("AESDTH", "Y"), remedy=_FLAG_IT)
expect("SD1256", FLAGGED_IN_DM, when=LEFT_BY_DEATH, remedy=_FLAG_IT)
expect(
    "SD1253",
    FLAGGED_IN_DM,
    problem=Text(
        "DM.DTHFL is not Y although the subject has death details.",
        "该受试者有死亡详情记录，但 DM.DTHFL 不是 Y。",
    ),
    remedy=_FLAG_IT,
)


def not_the_date_of_death(name: str) -> Condition:
    """As far as both are known. A date of death that DM lacks is another finding."""
    death = "DM.DTHDTC"
    return reworded(
        (blank(name) & filled(death)) | before(name, death) | after(name, death),
        Text(f"{name} differs from {death}", f"{name} 与 {death} 不一致"),
        Text(f"{name} agrees with {death}", f"{name} 与 {death} 一致"),
    )


never("SD1317", not_the_date_of_death("DSSTDTC"), when=LEFT_BY_DEATH)
never("SD1347", not_the_date_of_death("AEENDTC"), when=FATAL)
never("SD1261", before("SSDTC", "DM.DTHDTC"), when=FOUND_DEAD)


@rule("SD1262", reads=["DS"])
def disposition_after_found_dead(ss: Dataset, study: Study) -> Results:
    """The subject was found dead before the date of a record in DS.
    Check SSDTC and the subject's latest DSSTDTC against their sources.

    确认受试者死亡的日期早于其在 DS 中某条记录的日期。
    请对照源数据核查 SSDTC 和该受试者最晚的 DSSTDTC。
    """
    dead = FOUND_DEAD.meets(Frame(ss, study)) & ss["USUBJID"].filled
    if dead.any():
        latest = last_disposition(ss["USUBJID"], study["DS"])
        yield Flagged(dead & (compare_dates(ss["SSDTC"], latest) < 0), "SSDTC", "SSSTRESC", latest)
