"""Dataset names and domains. A domain is split when several datasets have its Domain."""

from studygate.rules.define.checking import check, expected
from studygate.rules.define.document import (
    GENERAL_CLASSES,
    NCI_CONTEXT,
    TERMS,
    Document,
    class_of,
    is_nci_code,
    name_of,
)
from studygate.rules.define.tree import Fault, Faults
from studygate.rules.vocabulary import subject

subject("Define-XML: datasets", "Define-XML：数据集")


@check("DD0049", versions="2")
def names_differ(document: Document) -> Faults:
    """Name, Domain and SASDatasetName differ, though the domain is not split.
    Give all three the same value.

    该域并未拆分，但 Name、Domain 和 SASDatasetName 不一致。
    请将三者改为同一个值。
    """
    for domain, (dataset, *others) in document.domains.items():
        differing = [
            name for name in ("Name", "SASDatasetName") if dataset[name] not in ("", domain)
        ]
        if differing and not others:
            yield Fault(dataset, "Domain" if len(differing) == 2 else differing[0])


@check("DD0050", versions="2")
def part_named_otherwise(document: Document) -> Faults:
    """SASDatasetName of a split dataset does not begin with its Domain.
    Name each part with the domain code and up to two more characters, such as LBCH.

    拆分数据集的 SASDatasetName 不以其 Domain 开头。
    请以域代码加至多两个字符命名各部分，如 LBCH。
    """
    for part in document.split_datasets:
        if part["SASDatasetName"] and not part["SASDatasetName"].startswith(part["Domain"]):
            yield Fault(part, "SASDatasetName")


@check("DD0063", versions="2")
def part_without_alias(document: Document) -> Faults:
    """A split dataset does not give the label of its whole domain.
    Add an Alias with Context="DomainDescription" and that label as its Name.

    拆分数据集没有给出整个域的标签。
    请添加 Context="DomainDescription" 的 Alias，并以该标签作为 Name。
    """
    for part in document.split_datasets:
        if not part.first("Alias") and name_of(part) != part["Domain"]:
            yield Fault(part, "Alias")


@check("DD0064", versions="2")
def alias_context(document: Document) -> Faults:
    """An Alias has the wrong Context for its place.
    It is DomainDescription on a split dataset, and nci:ExtCodeID on a codelist or a term.

    Alias 的 Context 与其所在位置不符。
    拆分数据集上应为 DomainDescription，代码表和术语上应为 nci:ExtCodeID。
    """
    for alias in document.all("Alias"):
        if alias.parent.name in ("CodeList", *TERMS):
            # Version 2.1 also lets a sponsor give names of its own.
            if document.version == "2.1" and not is_nci_code(alias["Name"]):
                continue
            right = NCI_CONTEXT
        elif alias.parent in document.split_datasets:
            right = "DomainDescription"
        else:
            continue
        if alias["Context"] not in ("", right):
            yield Fault(alias, "Context", expected(right))


@check("DD0114")
def split_outside_general_classes(document: Document) -> Faults:
    """A domain is split although its class is not Interventions, Events or Findings.
    Submit it as one dataset, or correct Domain.

    该域不属于干预类、事件类或发现类，却被拆分。
    请合并为一个数据集递交，或更正 Domain。
    """
    for part in document.split_datasets:
        if class_of(part) not in ("", *GENERAL_CLASSES) and not document.is_translated(
            class_of(part)
        ):
            yield Fault(part, "Domain")


@check("DD0115")
def whole_beside_parts(document: Document) -> Faults:
    """A domain is listed both whole and in parts.
    List one or the other. Where a file is split only for its size, list the whole.

    同一个域既列出了完整数据集，又列出了拆分后的部分。
    请只列其一；若仅因文件过大而拆分，请列出完整数据集。
    """
    return (Fault(p, "Name") for p in document.split_datasets if name_of(p) == p["Domain"])
