"""Planned time points, what they are measured from, and planned intervals."""

from studygate.rules.vocabulary import (
    Text,
    blank,
    consistent,
    filled,
    never,
    present,
    required,
    satisfies,
    subject,
)

subject("Time points", "时间点")

required("SD0032", "--TPT", when=filled("--TPTNUM"))
required("SD0033", "--TPTNUM", when=filled("--TPT"))
present("SD1244", "--TPT", beside="--TPTNUM")
present("SD1250", "--TPTNUM", beside="--TPT")

required("SD0034", "--TPTREF", when=filled("--ELTM"))
required("SD1238", "--TPTREF", when=filled("--RFTDTC"))
present("SD1246", "--TPTREF", beside="--ELTM")
present("SD1245", "--TPTREF", beside="--RFTDTC")
present("SD1282", ("--ELTM", "--TPTNUM", "--TPT"), beside="--TPTREF")

_SCHEDULE = ("--TPTREF?", "VISITNUM?")
consistent("SD1125", "--ELTM", within=("--TPT", *_SCHEDULE))
consistent("SD1126", "--TPT", within=("--TPTNUM", *_SCHEDULE))
consistent("SD1127", "--TPTNUM", within=("--TPT", *_SCHEDULE))
consistent(
    "SD2239",
    "--TPT",
    within=("USUBJID", "VISITNUM?", "--OBJ?", "--DTC"),
    blank_counts=True,
    problem=Text(
        "The subject has different time points in --TPT at the same visit and --DTC.",
        "该受试者在同一访视、同一 --DTC 下有多个不同的 --TPT。",
    ),
    remedy=Text(
        "Add the time of day to --DTC, or correct --TPT. If no time was collected, explain that.",
        "请在 --DTC 中补充具体时间，或更正 --TPT；若未采集时间，请加以说明。",
    ),
)

required("SD1350", "--ENINT", when=filled("--STINT"))
required("SD1351", "--STINT", when=filled("--ENINT"))
present("SD1450", "--ENINT", beside="--STINT")
present("SD1451", "--STINT", beside="--ENINT")
never(
    "SD1348",
    blank("--STINT?") | blank("--ENINT?"),
    when=satisfies(
        "--TEST",
        lambda text: "T1 TO T2" in text.upper(),
        Text("is measured from T1 to T2", "为 T1 至 T2 区间的参数"),
        Text("is not measured from T1 to T2", "不是 T1 至 T2 区间的参数"),
    ),
    remedy=Text(
        "Put T1 in --STINT and T2 in --ENINT, as durations such as PT0H and PT24H.",
        "请将 T1 填入 --STINT、T2 填入 --ENINT，格式如 PT0H、PT24H。",
    ),
)
