"""Every record belongs to one known subject."""

from studygate.rules.vocabulary import (
    Dataset,
    Flagged,
    Results,
    Study,
    Text,
    domains,
    having,
    rule,
    subject,
    unique,
)

subject("Subjects", "受试者")


@rule("SD0064", "RD0026", on=having("USUBJID") - domains("DM"), reads=["DM"])
def unknown_subject(data: Dataset, study: Study) -> Results:
    """The subject has no record in DM.
    Add the subject to DM, or correct USUBJID.

    该受试者在 DM 中没有记录。
    请在 DM 中补充该受试者，或更正 USUBJID。
    """
    known = study["DM"]["USUBJID"]
    yield Flagged(data["USUBJID"].filled & ~data["USUBJID"].isin(known), "USUBJID")


unique(
    "SD0083 RD0027",
    "USUBJID",
    on=domains("DM"),
    remedy=Text(
        "Keep one record for each person, even one who was screened twice.",
        "每位受试者只保留一条记录，重复筛选的受试者也不例外。",
    ),
)
