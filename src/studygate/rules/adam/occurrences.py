"""Occurrence data: durations, doses, severities and MedDRA queries."""

from studygate.rules.adam.shapes import all_or_none, called_for, jointly
from studygate.rules.vocabulary import Text, equals, expect, required, subject

subject("ADaM occurrence data", "ADaM 事件型数据")

all_or_none("AD0267", "ADURN", "ADURU")
all_or_none("AD0274", "DOSEAEON", "DOSAEONU")
all_or_none("AD0275", "DOSECUM", "DOSECUMU")
called_for("AD0364", "DOSEU", by=["DOSEON", "DOSCUMA"])

with jointly(
    "AD0279",
    """AESEVN or ASEVN holds something other than 1, 2 or 3.
    Code the severities from 1 for the mildest to 3 for the most severe.

    AESEVN 或 ASEVN 的取值不是 1、2 或 3。
    请按严重程度由轻到重依次编码为 1 至 3。
    """,
) as ids:
    expect(ids, equals("AESEVN", "1", "2", "3", ""))
    expect(ids, equals("ASEVN", "1", "2", "3", ""))

with jointly(
    "AD0282A",
    """ASEV or ASEVN is blank.
    Impute a missing severity as the analysis plan says.

    ASEV 或 ASEVN 为空。
    请按统计分析计划填补缺失的严重程度。
    """,
) as ids:
    required(ids, "ASEV")
    required(ids, "ASEVN")

all_or_none("AD0304", "SMQzzNAM?", "SMQzzCD?", "SMQzzSC?")
expect(
    "AD0312",
    equals("SMQzzSC", "BROAD", "NARROW", ""),
    problem=Text("SMQzzSC is neither BROAD nor NARROW.", "SMQzzSC 的取值不是 BROAD 或 NARROW。"),
    remedy=Text(
        "Give the term's scope in the query, and leave it blank for a term outside the query.",
        "请填写该术语在此 SMQ 中的范围；不属于此 SMQ 的术语请置空。",
    ),
)
expect(
    "AD0313",
    equals("SMQzzSCN", "1", "2", ""),
    problem=Text("SMQzzSCN is neither 1 nor 2.", "SMQzzSCN 的取值不是 1 或 2。"),
    remedy=Text("Use 1 for a broad scope and 2 for a narrow one.", "广义请填 1，狭义请填 2。"),
)
