"""The variables that each class of analysis dataset must have, and must not."""

from studygate.model.standard import DatasetClass
from studygate.rules.adam.shapes import fitting, jointly
from studygate.rules.vocabulary import (
    ADSL,
    BDS,
    EVERY_DATASET,
    OCCDS,
    Dataset,
    Place,
    Results,
    Scope,
    Study,
    classes,
    forbidden,
    present,
    required,
    rule,
    subject,
    unique,
)

subject("ADaM structure", "ADaM 数据结构")

_ADDL = classes(DatasetClass.ADDL)
_ADVERSE_EVENTS = Scope(lambda data: data.kind.subclass == "ADAE")
_DEVICES = _ADDL | Scope(lambda data: data.kind.subclass in ("MDBDS", "MDOCCDS"))


@rule("AD0047")
def required_variable_absent(data: Dataset, study: Study) -> Results:
    """The dataset lacks a variable that its ADaM class requires.
    Add the variable, or correct the dataset's class in define.xml.

    数据集缺少其 ADaM 类别所要求的必需变量。
    请添加该变量，或在 define.xml 中更正数据集的类别。
    """
    wanted = ["STUDYID", "USUBJID"]
    # What the general OCCDS table requires depends on the dictionary, as --TERM or CMTRT does.
    structures = (
        [data.kind.subclass] if OCCDS.includes(data) else [data.dataset_class, data.kind.subclass]
    )
    for table in filter(None, map(study.guide.datasets.get, structures)):
        wanted += [name for name, variable in table.variables.items() if variable.core == "Req"]
    optional = {"AVAL", "AVALC"}  # One of the two will do, which is AD0198.
    if _DEVICES.includes(data):
        optional.add("USUBJID")
    for name in dict.fromkeys(data.resolve(name.replace("xx", "01")) for name in wanted):
        if name not in optional and not data.has(name):
            yield Place(name)


present("AD0198", ["AVAL", "AVALC"])


@rule("AD0048")
def no_population_flag(data: Dataset, study: Study) -> Results:
    """ADSL has no population flag.
    Add a flag for each analysis population, such as SAFFL or ITTFL.

    ADSL 中没有任何分析人群标帜。
    请为每个分析人群添加标帜变量，如 SAFFL、ITTFL。
    """
    if not fitting(data, "*FL"):
        yield Place()


with jointly(
    "AD0196",
    """A variable that every record needs is blank.
    Fill it in from the source data, or drop the record.

    每条记录都必须有值的变量为空。
    请根据源数据填写，或删除该记录。
    """,
) as ids:
    required(ids, "STUDYID")
    required(ids, "USUBJID", on=EVERY_DATASET - _DEVICES)
    required(ids, "SPDEVID", on=_DEVICES)
    required(ids, "SITEID", on=ADSL)
    required(ids, "SEX", on=ADSL)
    required(ids, "PARAM", on=BDS)
    required(ids, "PARAMCD", on=BDS)

with jointly(
    "AD0252",
    """The variable does not belong in occurrence data of this kind.
    Remove it. A dataset of parameters and their values should be declared as BDS.

    此类事件型数据集中不应有该变量。
    请删除该变量；若数据集由参数及其分析值构成，应将其声明为 BDS。
    """,
) as ids:
    forbidden(ids, ["PARAM", "PARAMCD", "AVAL", "AVALC"], on=OCCDS)
    forbidden(ids, ["AEOCCUR", "SRCDOM", "SRCSEQ"], on=_ADVERSE_EVENTS)

unique("AD0054", ["USUBJID", "STUDYID?"])
unique("AD0688", ["SPDEVID", "USUBJID?", "STUDYID?"])


@rule("AD9999")
def not_an_analysis_dataset(data: Dataset, study: Study) -> Results:
    """The dataset belongs to no ADaM class, so the ADaM rules left it out.
    Give its class in define.xml, or move it out of the ADaM folder.

    该数据集不属于任何 ADaM 类别，因此未按 ADaM 规则核查。
    请在 define.xml 中注明其类别，或将其移出 ADaM 文件夹。
    """
    if data.name not in ("DM", "AE", "EX"):  # Copies of these serve the traceability rules.
        yield Place()
