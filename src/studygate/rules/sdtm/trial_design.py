"""The trial's arms, elements, visits, criteria and assessments, each within itself."""

from studygate.rules.sdtm import trial_forms as forms
from studygate.rules.sdtm.trial_conditions import NO_ARM_CODES, reserved
from studygate.rules.vocabulary import (
    Dataset,
    Flagged,
    Place,
    Results,
    Study,
    Text,
    consistent,
    domains,
    max_length,
    never,
    package_rule,
    pattern,
    required,
    rule,
    subject,
    unique,
)

subject("Trial design", "试验设计")

# Arms
never(
    "SD1053",
    reserved("ARMCD", *NO_ARM_CODES),
    remedy=Text(
        "Remove the record: subjects without an arm are not part of the design.",
        "请删除该记录：未分组的受试者不属于试验设计的内容。",
    ),
)
unique("SD1052", ("TAETORD", "ARMCD", "STUDYID?"))
forms.has_form("SD1267", "TAETORD", forms.WHOLE_NUMBER)

# Elements
max_length("SD1009", "ETCD", 8)
unique("SD1064", ("ETCD", "STUDYID?"))
unique("SD1068", ("ELEMENT", "STUDYID?"))
consistent("SD1027", "ELEMENT", within="ETCD")
consistent("SD1050", "ETCD", within="ELEMENT")
consistent(
    "SD1271",
    "ETCD",
    within=("ELEMENT", "TESTRL?", "TEENRL?", "TEDUR?"),
    problem=Text(
        "Two element codes have the same description, rules and duration.",
        "两个元素代码的描述、起止规则和时长完全相同。",
    ),
    remedy=Text(
        "Merge the elements, or show what sets them apart.", "请合并这两个元素，或写明二者的区别。"
    ),
)
required("SD0089", ("TEENRL?", "TEDUR?"))

# Inclusion and exclusion criteria
unique("SD1286", ("IETESTCD", "TIVERS?"))
consistent("SD1150", "IETEST", within=("IETESTCD", "TIVERS?"))
consistent("SD1151", "IETESTCD", within=("IETEST", "TIVERS?"))


@rule("CG0253", on=domains("TI"))
def criterion_without_version(ti: Dataset, _: Study) -> Results:
    """TIVERS is blank although TI has several versions of the criteria.
    Say which version the criterion belongs to.

    TI 中有多个版本的入排标准，但 TIVERS 为空。
    请注明该标准所属的版本。
    """
    if len(ti["TIVERS"].distinct) > 1:
        yield Flagged(ti["TIVERS"].blank, "TIVERS")


# Disease assessments
forms.has_form("SD1301", "TDSTOFF", forms.OFFSET)
pattern(
    "CG0375",
    "TDANCVAR",
    r"[A-Z][A-Z0-9_]{0,5}DT|[A-Z][A-Z0-9_]{0,4}DTM",
    Text("the name of an ADaM date variable", " ADaM 日期变量的名称"),
    on=domains("TD"),
    remedy=Text(
        "Name the variable of ADSL from which the schedule counts, such as ANCH1DT.",
        "请填写 ADSL 中作为评估计划起点的变量名，如 ANCH1DT。",
    ),
)


def _nonclinical_only(ids: str, name: str) -> None:
    def check(study: Study) -> Results:
        if study.get(name):
            yield Place(dataset=name)

    problem = Text(
        f"{name} is for nonclinical studies of reproduction.", f"{name} 仅用于非临床生殖毒性研究。"
    )
    remedy = Text("Remove it from a clinical package.", "请将其从临床数据包中删除。")
    package_rule(ids, reads=[name], problem=problem, remedy=remedy)(check)


_nonclinical_only("CG0647", "TJ")
_nonclinical_only("CG0648", "TP")
