"""A category groups records, and a subcategory divides a category."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from studygate.rules.vocabulary import Dataset, Flagged, Place, Results, Study, rule, subject

subject("Categories", "类别")

_TOPICS = ("DOMAIN", "--TERM", "--TESTCD", "--TRT", "--DECOD", "--BODSYS")


@rule("SD1039")
def redundant_category(data: Dataset, study: Study) -> Results:
    """The category only repeats the domain, the topic or its coding.
    Use a category that groups several topics, or leave it blank.

    类别与域名、主题变量或其编码结果相同，没有提供新信息。
    请使用能归纳多个主题的类别，或将其置空。
    """
    return _repeating(_prefixed(data), "--CAT", _TOPICS)


@rule("SD1040")
def redundant_subcategory(data: Dataset, study: Study) -> Results:
    """The subcategory only repeats the domain, the topic or its coding.
    Use a subcategory that groups several topics, or leave it blank.

    子类别与域名、主题变量或其编码结果相同，没有提供新信息。
    请使用能归纳多个主题的子类别，或将其置空。
    """
    return _repeating(_prefixed(data), "--SCAT", _TOPICS)


@rule("SD1041")
def subcategory_is_category(data: Dataset, study: Study) -> Results:
    """The subcategory only repeats the category.
    Use a subcategory that divides the category, or leave it blank.

    子类别与类别相同。
    请使用能细分该类别的子类别，或将其置空。
    """
    return _repeating(_prefixed(data), "--SCAT", ["--CAT"])


@rule("SD1098")
def subcategory_without_category(data: Dataset, study: Study) -> Results:
    """The record has a subcategory but no category.
    Fill in the category, or move the subcategory's value there.

    该记录有子类别，但没有类别。
    请填写类别，或将子类别的值移至类别变量。
    """
    data = _prefixed(data)
    category, subcategory = data["--CAT"], data["--SCAT"]
    yield Flagged(category.blank & subcategory.filled, category, subcategory)


@rule("SD1099")
def no_category_variable(data: Dataset, study: Study) -> Results:
    """The dataset has a variable for subcategories but none for categories.
    Add the category variable, or rename the other if one level is enough.

    数据集中有子类别变量，但缺少类别变量。
    请添加类别变量；若只需一级分类，请将子类别变量改为类别变量。
    """
    data = _prefixed(data)
    if data.has("--SCAT") and not data.has("--CAT"):
        yield Place(data.resolve("--CAT"), data.resolve("--SCAT"))


def _prefixed(data: Dataset) -> Dataset:
    """TI names its variables as IE does."""
    return replace(data, kind=data.kind._replace(prefix="IE")) if data.domain == "TI" else data


def _repeating(data: Dataset, name: str, others: Sequence[str]) -> Results:
    grouping = data[name]
    if columns := [data[other] for other in data.having(*others)]:
        repeated = np.logical_or.reduce([grouping.equals(column) for column in columns])
        yield Flagged(repeated & grouping.filled, grouping, *columns)
