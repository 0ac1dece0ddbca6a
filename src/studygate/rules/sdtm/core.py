"""Required, expected and permissible variables: whether they are there, and filled."""

from studygate.rules.sdtm.against_define import definition
from studygate.rules.sdtm.domain_model import Standing, domain_model
from studygate.rules.vocabulary import (
    DEFINE,
    NAMESAKES,
    Dataset,
    Flagged,
    Place,
    Results,
    Study,
    having,
    rule,
    subject,
)

subject("Required and expected variables", "必需变量与期望变量")


@rule("SD0056")
def required_absent(data: Dataset, study: Study) -> Results:
    """The dataset lacks a variable that the standard requires.
    Add it, with a value in every record.

    数据集缺少标准规定的必需变量（Req）。
    请添加该变量，且每条记录都须有值。
    """
    yield from (Place(name) for name in _required(data, study) if not data.has(name))


@rule("SD0002")
def required_blank(data: Dataset, study: Study) -> Results:
    """A required variable is blank.
    Fill it in from the source. If the record has no such value, it may not belong in the dataset.

    必需变量（Req）的值为空。
    请根据源数据补填；若确实没有该值，请确认这条记录是否应保留在数据集中。
    """
    for name in data.having(*_required(data, study)):
        yield Flagged(data[name].blank, name)


@rule("SD0057")
def expected_absent(data: Dataset, study: Study) -> Results:
    """The dataset lacks a variable that the standard expects.
    Add it even if nothing was collected, and then say so in a comment in define.xml.

    数据集缺少标准规定的期望变量（Exp）。
    即使未收集数据也应保留该变量，并在 define.xml 的注释中说明。
    """
    expected = domain_model(data, study.guide).with_core("Exp")
    yield from (Place(name) for name in expected if not data.has(name))


@rule("SD1149", reads=[NAMESAKES, DEFINE])
def expected_never_filled(data: Dataset, study: Study) -> Results:
    """An expected variable is blank in every record.
    Check its mapping. If nothing was collected, say so in define.xml, in 2.1 with def:HasNoData.

    期望变量（Exp）在所有记录中均为空。
    请检查映射；若确实未收集，请保留该变量并在 define.xml 中说明（2.1 版用 def:HasNoData）。
    """
    expected = data.having(*domain_model(data, study.guide).with_core("Exp"))
    explained = _declared_empty(data, study)
    for name in expected:
        if name not in explained and _is_never_filled(data, name, study):
            yield Place(name)


@rule("SD1078", reads=[NAMESAKES, DEFINE])
def permissible_never_filled(data: Dataset, study: Study) -> Results:
    """A permissible variable is blank in every record.
    Drop it. From SDTMIG 3.3, keep one that the form asked for, with def:HasNoData in define.xml.

    许可变量（Perm）在所有记录中均为空。
    请删除此变量。自 SDTMIG 3.3 起，CRF 上设有该项时应予保留，并在 define.xml 中标记 def:HasNoData。
    """
    model = domain_model(data, study.guide)
    explained = _declared_empty(data, study) if study.standard.since("3.3") else []
    exempt = data.having("--DY", *model.with_core("Req"), *explained)
    for name in data.variables:
        known = model.variable(name)
        if known is None or known.core != "Perm" or name in exempt:
            continue
        is_in_order = model.standing(name) in (Standing.LISTED, Standing.ADDED)
        if is_in_order and _is_never_filled(data, name, study):
            yield Place(name)


def _required(data: Dataset, study: Study) -> list[str]:
    """A custom domain may be about pools or devices in place of subjects."""
    model = domain_model(data, study.guide)
    is_of_others = model.is_custom and data.having("POOLID", "SPDEVID")
    return [name for name in model.with_core("Req") if name != "USUBJID" or not is_of_others]


def _declared_empty(data: Dataset, study: Study) -> list[str]:
    declared = study.optional_define and definition(data, study)
    return [name for name, v in declared.variables.items() if v.has_no_data] if declared else []


def _is_never_filled(data: Dataset, name: str, study: Study) -> bool:
    """In any part of a split domain. A dataset without records is another finding."""
    if not len(data) or data[name].codes.any():
        return False
    return not any(part[name].codes.any() for part in study.datasets(having(name)))
