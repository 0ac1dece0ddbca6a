"""What identifies a record: its study, domain, subject, device, sequence number and test."""

from studygate.model.grouping import repeats
from studygate.model.standard import DatasetClass
from studygate.rules.sdtm.record_conditions import not_both
from studygate.rules.vocabulary import (
    ASSOCIATED_PERSONS,
    Dataset,
    Flagged,
    Results,
    Study,
    Text,
    domains,
    filled,
    found_in,
    having,
    max_length,
    never,
    pattern,
    required,
    rule,
    same,
    subject,
    unique,
)

subject("Identifiers", "标识变量")

_WITH_DOMAIN = having("DOMAIN") - domains("SUPPQUAL", "RELREC")
_DEVICE_DOMAINS = domains("DE", "DO", "DT", "DU", "DX")
_SHORT_NAME = "[A-Z_][A-Z0-9_]{0,7}"
_SHORT_NAME_FORM = Text(
    "a name of up to 8 capital letters, digits and underscores with no digit first",
    "由不超过 8 个大写字母、数字或下划线组成且不以数字开头的名称",
)
_RENUMBER = Text(
    "Number the records again, across all parts of a split domain.",
    "请重新编号；拆分域应在所有拆分数据集中统一编号。",
)


@rule("SD1005", on=having("STUDYID") - domains("DM"), reads=["DM"])
def study_not_in_dm(data: Dataset, study: Study) -> Results:
    """STUDYID is not the one in DM.
    Use the same STUDYID in every dataset.

    STUDYID 与 DM 中的不一致。
    请在所有数据集中使用同一 STUDYID。
    """
    if known := study["DM"]["STUDYID"].distinct:
        yield Flagged(data["STUDYID"].filled & ~data["STUDYID"].isin(known), "STUDYID")


@rule("SD1349", on=domains("DM"))
def several_studies(data: Dataset, study: Study) -> Results:
    """STUDYID is not that of the first subject in DM.
    Give all subjects the same STUDYID: a package holds one study.

    STUDYID 与 DM 中第一位受试者的不一致。
    一个数据包只对应一项研究，请统一所有受试者的 STUDYID。
    """
    column = data["STUDYID"]
    if len(codes := column.codes[column.filled]):
        differing = column.filled & (column.codes != codes[0])
        yield Flagged(differing, "STUDYID", group=[column.map(lambda _: "")], counted=False)


@rule("SD0004", on=_WITH_DOMAIN)
def domain_unlike_name(data: Dataset, study: Study) -> Results:
    """DOMAIN is not the domain that the dataset's name stands for.
    Correct DOMAIN. In a split dataset such as LBCH it stays LB.

    DOMAIN 与数据集名称对应的域不一致。
    请更正 DOMAIN；拆分数据集（如 LBCH）的 DOMAIN 仍为 LB。
    """
    is_known = data.dataset_class is not DatasetClass.UNRECOGNIZED
    fitting = ("", data.domain) if is_known else ("", data.domain, data.name[:2])
    yield Flagged(~data["DOMAIN"].isin(fitting), "DOMAIN")


_TWO_CHARACTERS = Text("a code of two characters", "两个字符的代码")
pattern("SD1300", "DOMAIN", "..", _TWO_CHARACTERS, on=_WITH_DOMAIN - ASSOCIATED_PERSONS)

unique(
    "SD0005",
    ["USUBJID?", "POOLID?", "--SEQ"],
    when=filled("USUBJID", "POOLID"),
    on=having("--SEQ") - _DEVICE_DOMAINS,
    problem=Text(
        "An earlier record of the subject or pool has the same --SEQ.",
        "同一受试者（或合并组）前面的记录已使用该 --SEQ。",
    ),
    remedy=_RENUMBER,
)
unique("SD1236", ["SPDEVID?", "USUBJID?", "--SEQ"], on=_DEVICE_DOMAINS, remedy=_RENUMBER)
unique("SD1453", ["SPDEVID", "DISEQ"], on=domains("DI"))
unique("SD1481", ["APID", "--SEQ"], on=ASSOCIATED_PERSONS, remedy=_RENUMBER)
unique("SD1480", ["STUDYID?", "APID"], on=domains("APDM"))
unique("SD1237", ["SPDEVID", "DOTESTCD"], on=domains("DO"))

never(
    "SD1380",
    ~filled("USUBJID", "APID", "SPDEVID", "POOLID"),
    remedy=Text(
        "Fill in the one that says whom or what the record is about.",
        "请填写其中能说明该记录所属对象的变量。",
    ),
)
required("SD1235", ["SPDEVID?", "USUBJID?"], on=having("SPDEVID") | having("USUBJID"))
not_both("SD2024", "USUBJID", "POOLID")
not_both("SD1326", "RDEVID", "RSUBJID")
_OWN_POOL = Text("RSUBJID relates the pool to itself.", "RSUBJID 指向了该合并组自身。")
_OWN_SUBJECT = Text("RSUBJID relates the subject to itself.", "RSUBJID 指向了该受试者自身。")
never("SD1327", same("RSUBJID", "POOLID"), when=filled("RSUBJID"), problem=_OWN_POOL)
never("SD1328", same("RSUBJID", "USUBJID"), when=filled("RSUBJID"), problem=_OWN_SUBJECT)

found_in("SD1233", "SPDEVID", "DI", on=having("SPDEVID"))


@rule("SD1234", on=domains("DI"))
def device_without_type(data: Dataset, study: Study) -> Results:
    """DI does not say what type of device this is.
    Add a record for the device with DIPARMCD DEVTYPE.

    DI 中未说明该器械的类型。
    请为该器械补充一条 DIPARMCD 为 DEVTYPE 的记录。
    """
    device = data["SPDEVID"]
    # The first device guide, which goes with SDTMIG 3.2, calls the parameter TYPE.
    parameters = ("DEVTYPE",) if study.standard.since("3.3") else ("DEVTYPE", "TYPE")
    untyped = device.filled & ~device.isin(device.take(data["DIPARMCD"].isin(parameters)))
    yield Flagged(untyped & ~repeats([device]), "SPDEVID", group=["SPDEVID"])


@rule("SD0018")
def test_code_form(data: Dataset, study: Study) -> Results:
    """The test's code could not be a variable's name.
    Use at most 8 capital letters, digits and underscores, and no digit first.

    检查项代码不符合变量名的命名规则。
    请使用不超过 8 个大写字母、数字或下划线，且不以数字开头。
    """
    name = "IETESTCD" if data.domain == "TI" else "--TESTCD"
    yield Flagged(data[name].filled & ~data[name].matches(_SHORT_NAME), name)


# A criterion's text may run to 200 characters.
max_length("SD0017", "--TEST", 40, on=having("--TEST") - domains("IE"))
pattern("SD1022", "QNAM", _SHORT_NAME, _SHORT_NAME_FORM)
