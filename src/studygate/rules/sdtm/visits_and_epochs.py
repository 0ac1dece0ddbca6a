"""A record belongs to a visit that the subject made, and to an epoch."""

from studygate.rules.sdtm.record_conditions import no, whole_date
from studygate.rules.vocabulary import (
    Text,
    before,
    blank,
    filled,
    found_in,
    required,
    subject,
    unique,
)

subject("Visits and epochs", "访视与试验阶段")

unique("SD1060", ("USUBJID", "VISITNUM"))
found_in(
    "SD0065",
    ("USUBJID", "VISITNUM", "VISIT"),
    "SV",
    when=blank("--STAT?") & ~no("ECOCCUR?"),
    problem=Text(
        "SV has no visit with this VISITNUM and VISIT for the subject.",
        "SV 中没有该受试者与此 VISITNUM 和 VISIT 相符的访视。",
    ),
    remedy=Text(
        "Add the visit to SV, even if it was unscheduled, or number and name it as SV does.",
        "请在 SV 中补充该访视（包括计划外访视），或使访视编号和名称与 SV 一致。",
    ),
)

_DERIVE = Text(
    "Derive EPOCH from the subject's elements in SE.", "请根据该受试者在 SE 中的元素推导 EPOCH。"
)
required("SD1339", "EPOCH", when=filled("--STDTC", "--DTC"), remedy=_DERIVE)
required(
    "SD1477",
    "EPOCH",
    when=whole_date("--DTC") & ~before("--DTC", "DM.RFICDTC"),
    problem=Text(
        "EPOCH is blank although --DTC is a whole date, on or after informed consent.",
        "--DTC 为完整日期且不早于知情同意日期，但 EPOCH 为空。",
    ),
    remedy=_DERIVE,
)
