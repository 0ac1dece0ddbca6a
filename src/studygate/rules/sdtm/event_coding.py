"""Coded terms agree with their codes and with each other. No dictionary is needed to tell."""

import numpy as np

from studygate.rules.vocabulary import (
    Dataset,
    Flagged,
    Results,
    Study,
    Text,
    consistent,
    filled,
    never,
    required,
    rule,
    same,
    subject,
)

subject("Coding", "医学编码")

_HIERARCHY = (
    *("--LLT", "--LLTCD", "--DECOD", "--PTCD", "--HLT", "--HLTCD", "--HLGT", "--HLGTCD"),
    *("--BODSYS", "--BDSYCD", "--SOC", "--SOCCD"),
)

required("SD1289", "--DECOD", when=filled("--PTCD"))
consistent("SD1287", "--DECOD", within="--PTCD")
consistent("SD1288", "--PTCD", within="--DECOD")

required("SD1241", "--BODSYS", when=filled("--BDSYCD"))
required("SD1461", "--BDSYCD", when=filled("--BODSYS"))
consistent("SD1242", "--BODSYS", within="--BDSYCD")
consistent("SD1243", "--BDSYCD", within="--BODSYS")


def coded_alike(ids: str, level: str) -> None:
    """Once a term is coded, a blank at this level differs too."""
    problem = Text(
        f"The same --TERM is coded to more than one {level}.",
        f"同一 --TERM 被编码到了不同的 {level}。",
    )
    consistent(
        ids, level, within="--TERM", when=filled("--DECOD"), blank_counts=True, problem=problem
    )


consistent("SD1440", "--DECOD", within="--TERM")
coded_alike("SD1441", "--HLT")
coded_alike("SD1442", "--HLGT")
coded_alike("SD1443", "--BODSYS")
coded_alike("SD1444", "--SOC")


def primary_path(ids: str, analysed: str, primary: str) -> None:
    both = filled(analysed) & filled(primary)
    never(
        ids,
        both & ~same(analysed, primary),
        problem=Text(f"{analysed} differs from {primary}.", f"{analysed} 与 {primary} 不一致。"),
        remedy=Text(
            "Use the primary system organ class in both, or explain in the reviewer's guide why the"
            " analysis takes a secondary one.",
            "两者都请使用主系统器官分类；若分析采用次要分类，请在审阅说明中解释。",
        ),
    )


primary_path("SD1462", "--BODSYS", "--SOC")
primary_path("SD1463", "--BDSYCD", "--SOCCD")


@rule("SD1449")
def partly_coded(data: Dataset, study: Study) -> Results:
    """The event lacks a term or a code at some level of MedDRA.
    Code it, and fill in each term and code from the lowest level up to the system organ class.

    该事件缺少某一层级的 MedDRA 术语或代码。
    请完成编码，并填写从低位语到系统器官分类的各级术语和代码。
    """
    if levels := data.having(*_HIERARCHY):
        gaps = np.logical_or.reduce([data[name].blank for name in levels])
        yield Flagged(gaps & data["--TERM"].filled, "--TERM", *levels)
