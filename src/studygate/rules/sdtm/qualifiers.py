"""What supplemental qualifiers may and must hold."""

import re

from studygate.model.standard import DatasetClass
from studygate.rules.sdtm.links import qualified
from studygate.rules.vocabulary import (
    SUPPLEMENT,
    SUPPQUAL,
    Dataset,
    Flagged,
    Results,
    Study,
    Text,
    consistent,
    domains,
    equals,
    filled,
    max_length,
    never,
    required,
    rule,
    satisfies,
    subject,
    unique,
)

subject("Supplemental qualifiers", "补充修饰语")

_QUALIFIER = ("RDOMAIN?", "IDVAR?", "IDVARVAL?", "QNAM")
_NOT_QUALIFIABLE = (
    DatasetClass.SPECIAL_PURPOSE,
    DatasetClass.TRIAL_DESIGN,
    DatasetClass.RELATIONSHIP,
    DatasetClass.STUDY_REFERENCE,
)
_POPULATIONS = (
    *("COMPLT", "FULLSET", "ITT", "PPROT", "SAFETY"),
    *("COMPLFL", "ENRLFL", "FASFL", "ITTFL", "PPROTFL", "RANDFL", "SAFFL"),
)
_MEDDRA = re.compile("([A-Z]{2})?(LLT|LLTCD|PTCD|HLT|HLTCD|HLGT|HLGTCD|SOC|SOCCD|BDSYCD)")
_COMMENT = re.compile(r"(\bcomments?|备注) *\d*$", re.IGNORECASE)
_REPEATED = Text(
    "An earlier record gives the same parent record the same QNAM.",
    "前面已有记录为同一父记录提供了相同的 QNAM。",
)
_ONE_VALUE = Text(
    "Remove the repeat, or give further values their own QNAM, such as RACE1 and RACE2.",
    "请删除重复记录，或为多个取值分别使用不同的 QNAM（如 RACE1、RACE2）。",
)

unique(
    "SD0086",
    ["STUDYID?", "USUBJID?", "POOLID?", *_QUALIFIER],
    when=filled("USUBJID", "POOLID"),
    problem=_REPEATED,
    remedy=_ONE_VALUE,
)
unique(
    "SD1483", ["STUDYID?", "APID", *_QUALIFIER], on=SUPPQUAL, problem=_REPEATED, remedy=_ONE_VALUE
)
consistent("SD0046", "QLABEL", within="QNAM")
consistent("SD1130", "QNAM", within="QLABEL")
max_length("SD1049", "QLABEL", 40)
required("SD1265", "QEVAL", when=equals("QORIG", "ASSIGNED", any_case=True))
never(
    "SD1120",
    satisfies(
        "QLABEL",
        _COMMENT.search,
        Text("calls the value a comment", "表明该值是备注"),
        Text("does not call the value a comment", "未表明该值是备注"),
    ),
    remedy=Text("Move the comment to CO.", "请将备注移至 CO。"),
)
never(
    "SD1365",
    equals("QNAM", *_POPULATIONS),
    problem=Text("The qualifier is an analysis population flag.", "该补充修饰语是分析人群标记。"),
    remedy=Text(
        "Remove it from SDTM, and derive it in ADSL.", "请从 SDTM 中删除，改在 ADSL 中衍生。"
    ),
)


@rule("SD0095", on=SUPPQUAL)
def qualifies_special_domain(data: Dataset, study: Study) -> Results:
    """The domain in RDOMAIN cannot have supplemental qualifiers.
    Use them only for DM, SV and domains of interventions, events or findings.

    RDOMAIN 所指的域不能有补充修饰语。
    补充修饰语只能用于 DM、SV 以及干预类、事件类和发现类的域。
    """

    def is_special(domain: str) -> bool:
        return domain not in ("DM", "APDM", "SV") and _class(domain, study) in _NOT_QUALIFIABLE

    yield Flagged(data["RDOMAIN"].test(is_special), "RDOMAIN")


@rule("SD2006", on=SUPPQUAL)
def coding_in_supplement(data: Dataset, study: Study) -> Results:
    """The qualifier holds MedDRA coding, for which the parent domain has variables.
    Move it into the parent domain.

    该补充修饰语存放的是 MedDRA 编码，而父域已有对应的标准变量。
    请将其移至父域。
    """
    of_events = data["RDOMAIN"].test(lambda d: _class(d, study) in (DatasetClass.EVENTS, None))
    yield Flagged(of_events & data["QNAM"].test(_MEDDRA.fullmatch), "RDOMAIN", "QNAM", "QLABEL")


@rule("SD1097", on=domains("AE"), reads=[SUPPLEMENT])
def not_flagged_as_emergent(data: Dataset, study: Study) -> Results:
    """SUPPAE does not say whether the event is treatment-emergent.
    Add a record for the event with QNAM AETRTEM.

    SUPPAE 中未说明该不良事件是否为治疗期间出现的事件。
    请为该事件补充一条 QNAM 为 AETRTEM 的记录。
    """
    if supplement := study.get("SUPPAE"):
        lacking = data["USUBJID"].filled & ~qualified(data, supplement, "AETRTEM")
        yield Flagged(lacking, "USUBJID", "AESEQ")


@rule("SD1143", on=domains("AE"), reads=[SUPPLEMENT])
def important_event_not_described(data: Dataset, study: Study) -> Results:
    """AESMIE is Y, but SUPPAE does not describe what made the event medically important.
    If a description was collected, add it with QNAM AESOSP.

    AESMIE 为 Y，但 SUPPAE 中没有对该重要医学事件的描述。
    若已收集描述，请以 QNAM 为 AESOSP 的记录补充。
    """
    important = data["AESMIE"].holds("Y", "是") & data["USUBJID"].filled
    if important.any() and (supplement := study.get("SUPPAE")):
        yield Flagged(
            important & ~qualified(data, supplement, "AESOSP"), "USUBJID", "AESEQ", "AESMIE"
        )


def _class(domain: str, study: Study) -> DatasetClass | None:
    known = study.guide.datasets.get(domain)
    return known.dataset_class if known else None
