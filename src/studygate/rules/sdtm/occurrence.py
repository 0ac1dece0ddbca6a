"""Whether something that the form asked about took place, or went unanswered."""

from studygate.rules.sdtm.record_conditions import yes
from studygate.rules.vocabulary import (
    Text,
    blank,
    empty,
    equals,
    expect,
    filled,
    present,
    required,
    subject,
)

subject("Occurrence and status", "发生情况与完成状态")

_NOT_DONE = equals("--STAT", "NOT DONE")

present("SD1147", "--PRESP", beside="--OCCUR")
present("SD1293", "--PRESP", beside="--REASND")
present("SD1294", "--PRESP", beside="--STAT")

empty("SD0041", "--OCCUR", when=~yes("--PRESP"))
empty("SD1467", "--OCCUR", when=blank("--PRESP") | equals("--STAT?", "NOT DONE"))
expect(
    "SD0042",
    _NOT_DONE,
    when=yes("--PRESP") & blank("--OCCUR"),
    problem=Text(
        "The form asked about this, but --OCCUR has no answer and --STAT does not say NOT DONE.",
        "该项为 CRF 预设的问题，但 --OCCUR 没有回答，--STAT 也未标记为 NOT DONE。",
    ),
    remedy=Text(
        "Give the answer in --OCCUR, or set --STAT to NOT DONE if there was none.",
        "请在 --OCCUR 中填写回答；若未获得回答，请将 --STAT 设为 NOT DONE。",
    ),
)

required(
    "SD0023",
    "--STAT",
    when=filled("--REASND"),
    remedy=Text(
        "Set --STAT to NOT DONE, or clear the reason.",
        "请将 --STAT 设为 NOT DONE，或清空未做原因。",
    ),
)
required("SD1124", "--REASND", when=_NOT_DONE)
