"""Datasets and variables against what define.xml says of them, under any standard."""

from collections.abc import Iterator

from studygate.model.column import Column, Mask
from studygate.model.define import DefineCodelist, DefineDataset, DefineVariable
from studygate.model.grouping import repeats
from studygate.model.header import Variable
from studygate.rules.vocabulary import (
    DEFINE,
    HEADERS,
    NAMESAKES,
    Dataset,
    Flagged,
    Place,
    Results,
    Stored,
    Study,
    Text,
    package_rule,
    rule,
    subject,
)
from studygate.sources.tree import stem
from studygate.study.package import unsplit_name

subject("Data against define.xml", "数据与 define.xml 的一致性")

NUMERIC_TYPES = ("integer", "float", "double", "decimal")

_LENGTHS = Text(
    "It is {actual} in the dataset and {declared} in define.xml.",
    "数据集中为 {actual}，define.xml 中为 {declared}。",
)
_LABELS = Text(
    'It is "{actual}" in the dataset and "{declared}" in define.xml.',
    "数据集中为“{actual}”，define.xml 中为“{declared}”。",
)
_TYPES = Text(
    "It is {actual} in the dataset and {declared} in define.xml.",
    "数据集中为{actual}，define.xml 中为 {declared}。",
)
_NUMERIC, _CHARACTER = Text("numeric", "数值型"), Text("character", "字符型")
_CODELIST = Text("The codelist is {name}.", "对应的代码表为 {name}。")


@package_rule("SD0061", "RD0033", reads=[DEFINE, HEADERS], absence=True)
def declared_dataset_is_missing(study: Study) -> Results:
    """define.xml describes a dataset that the package lacks.
    Add the file, or remove its definition. In Define-XML 2.1, mark an empty one with def:HasNoData.

    define.xml 中描述的数据集不在数据包中。
    请补充该文件或删除其定义；Define-XML 2.1 中可用 def:HasNoData 标记没有记录的数据集。
    """
    present = {name for data in study.headers for name in (data.name, unsplit_name(data))}
    for name, declared in study.define.datasets.items():
        if not declared.has_no_data and present.isdisjoint((name, stem(declared.file))):
            yield Place(dataset=name, key=name, missing=name)


@rule("SD1063", "RD0034", reads=[DEFINE])
def dataset_is_not_declared(data: Dataset, study: Study) -> Results:
    """define.xml does not describe the dataset.
    Add an ItemGroupDef for it, or take the file out of the package.

    define.xml 中没有描述该数据集。
    请为其补充 ItemGroupDef，或将该文件移出数据包。
    """
    if definition(data, study) is None:
        yield Place()


@rule("SD1325", "RD0035", reads=[DEFINE], needs=Stored.LABELS)
def dataset_label_differs(data: Dataset, study: Study) -> Results:
    """The dataset's label is not the one in define.xml.
    Use the same words in both, letter case included.

    数据集标签与 define.xml 不一致。
    请使两处文字完全相同，包括大小写。
    """
    declared = definition(data, study)
    if declared is None or _covers_parts(declared, data):
        return
    # In the days of Define-XML 1.0, transport files were commonly left without a label.
    excused = study.define.version == "1.0" and not data.header.label
    if not excused and _differ(data.header.label, declared.label):
        yield Place(detail=_LABELS.fill(actual=data.header.label, declared=declared.label))


@rule("SD0054", "RD0036", reads=[DEFINE, NAMESAKES])
def declared_variable_is_missing(data: Dataset, study: Study) -> Results:
    """define.xml lists a variable that the dataset lacks.
    Add the variable to the dataset, or remove its ItemRef.

    define.xml 中列出的变量不在数据集中。
    请在数据集中补充该变量，或删除其 ItemRef。
    """
    if declared := definition(data, study):
        files = study.datasets() if _covers_parts(declared, data) else [data]
        for name, variable in declared.variables.items():
            if not variable.has_no_data and not any(name in file.variables for file in files):
                yield Place(name)


@rule("SD0060", "RD0037", reads=[DEFINE])
def variable_is_not_declared(data: Dataset, study: Study) -> Results:
    """define.xml does not list the variable for this dataset.
    Describe it in define.xml, or drop it from the dataset.

    define.xml 未在该数据集下列出此变量。
    请在 define.xml 中补充描述，或从数据集中删除该变量。
    """
    if declared := definition(data, study):
        yield from (Place(name) for name in data.variables if name not in declared.variables)


@rule("SD0059", "RD0038", reads=[DEFINE], needs=Stored.TYPES)
def type_differs(data: Dataset, study: Study) -> Results:
    """The variable's type does not fit its DataType in define.xml.
    Declare a numeric variable as integer or float, and a character one as text or a date type.

    变量类型与 define.xml 中的 DataType 不符。
    数值型变量应声明为 integer 或 float，字符型变量应声明为 text 或日期时间类型。
    """
    for name, variable, declared in declared_variables(data, study):
        if declared.data_type and variable.numeric != (declared.data_type in NUMERIC_TYPES):
            actual = _NUMERIC if variable.numeric else _CHARACTER
            yield Place(name, detail=_TYPES.fill(actual=actual, declared=declared.data_type))


@rule("SD1324", "RD0039", reads=[DEFINE], needs=Stored.LABELS)
def variable_label_differs(data: Dataset, study: Study) -> Results:
    """The variable's label is not the one in define.xml.
    Use the same words in both, letter case included.

    变量标签与 define.xml 不一致。
    请使两处文字完全相同，包括大小写。
    """
    for name, variable, declared in declared_variables(data, study):
        if _differ(variable.label, declared.label):
            yield Place(name, detail=_LABELS.fill(actual=variable.label, declared=declared.label))


@rule("RD0040", reads=[DEFINE], needs=Stored.LENGTHS)
def length_differs(data: Dataset, study: Study) -> Results:
    """The character variable's length is not its Length in define.xml.
    Make the two equal, counting bytes.

    字符型变量的长度与 define.xml 中的 Length 不一致。
    请使两者相同，长度按字节计。
    """
    for name, variable, declared in declared_variables(data, study):
        comparable = not variable.numeric and declared.data_type == "text"
        if comparable and variable.length and declared.length not in (None, variable.length):
            detail = _LENGTHS.fill(actual=variable.length, declared=declared.length)
            yield Place(name, detail=detail)


@rule("SD0037", "RD0041", reads=[DEFINE])
def not_in_declared_codelist(data: Dataset, study: Study) -> Results:
    """The value is not in the codelist that define.xml gives the variable.
    Correct the value, or add it to that CodeList.

    该值不在 define.xml 为此变量指定的代码表中。
    请更正该值，或将其加入对应的 CodeList。
    """
    for name, _, declared in declared_variables(data, study):
        if (codelist := declared.codelist) and codelist.terms:
            yield Flagged(outside(data[name], codelist), name, detail=codelist_named(codelist))


@rule("SD1152", reads=[DEFINE])
def keys_are_repeated(data: Dataset, study: Study) -> Results:
    """An earlier record has the same values in all the key variables that define.xml names.
    Remove the duplicate, or give KeySequence to the variables that tell the records apart.

    该记录与前面某条记录在 define.xml 指定的全部关键变量上取值相同。
    请删除重复记录，或为能区分这些记录的变量设置 KeySequence。
    """
    declared = definition(data, study)
    if declared and declared.keys and data.has(*declared.keys):
        keys = [data[name] for name in declared.keys]
        yield Flagged(repeats(keys), *keys, group=keys)


def definition(data: Dataset, study: Study) -> DefineDataset | None:
    """The dataset's own; else the one that links to its file; else that of its unsplit domain."""
    datasets = study.define.datasets
    if data.name in datasets:
        return datasets[data.name]
    linking = (declared for declared in datasets.values() if stem(declared.file) == data.name)
    return next(linking, None) or datasets.get(unsplit_name(data))


def declared_variables(
    data: Dataset, study: Study
) -> Iterator[tuple[str, Variable, DefineVariable]]:
    """Those that both the dataset and define.xml have."""
    if declared := definition(data, study):
        for name, variable in data.variables.items():
            if name in declared.variables:
                yield name, variable, declared.variables[name]


def outside(column: Column, codelist: DefineCodelist) -> Mask:
    if codelist.data_type in NUMERIC_TYPES:
        column = column.as_numeric()
    return ~column.isin(["", *(value.rstrip(" ") for value in codelist.terms)])


def codelist_named(codelist: DefineCodelist) -> Text:
    return _CODELIST.fill(name=codelist.name or codelist.oid)


def _covers_parts(declared: DefineDataset, data: Dataset) -> bool:
    """Whether the definition is that of a whole domain, of which the dataset is a part."""
    return declared.name != data.name and declared.name == unsplit_name(data)


def _differ(label: str, declared: str) -> bool:
    return label.strip() != declared.strip()
