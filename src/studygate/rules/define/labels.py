"""Labels and descriptions. For a Chinese submission none is compared with CDISC's English."""

from studygate.model.standard import DatasetClass
from studygate.rules.define.checking import check, expected
from studygate.rules.define.document import Document, name_of
from studygate.rules.define.guided import guided_datasets
from studygate.rules.define.tree import Fault, Faults, Node
from studygate.rules.vocabulary import subject

subject("Define-XML: labels", "Define-XML：标签")

_FA_TEST_CODES, _FA_TEST_NAMES = "C101832", "C101833"


@check("DD0057", versions="2", schema=True)
def no_description(document: Document) -> Faults:
    """A dataset, method or comment has no text.
    Write it in Description, inside a TranslatedText element.

    数据集、方法或注释没有描述文字。
    请在 Description 的 TranslatedText 元素中填写。
    """
    for node in document.all("ItemGroupDef", "MethodDef", "def:CommentDef"):
        if not node.wording():
            yield Fault(node, "Description")


@check("DD0058", schema=True)
def no_label(document: Document) -> Faults:
    """A variable has no label.
    Write it in Description, or in def:Label for Define-XML 1.0.

    变量没有标签。
    请在 Description 中填写（Define-XML 1.0 则填写 def:Label）。
    """
    for item in document.variable_items:
        if document.version == "1.0" and not item["def:Label"]:
            yield Fault(item, "def:Label")
        elif document.version != "1.0" and not item.wording():
            yield Fault(item, "Description")


@check("DD0136", versions="2")
def dataset_label(document: Document) -> Faults:
    """A dataset's English label is not the one in the implementation guide.
    Use the guide's words, in the same letter case.

    数据集的英文标签与实施指南不一致。
    请采用指南的写法，包括大小写。
    """
    for dataset, guide, _, _ in guided_datasets(document) if _compares_labels(document) else ():
        known, label = guide.datasets.get(name_of(dataset)), _english(dataset)
        if known and label not in ("", known.label) and dataset["def:IsNonStandard"] != "Yes":
            yield Fault(dataset, "Description", expected(known.label))


@check("DD0137", versions="2")
def variable_label(document: Document) -> Faults:
    """A variable's English label is not the one in the implementation guide.
    Use the guide's words, in the same letter case.

    变量的英文标签与实施指南不一致。
    请采用指南的写法，包括大小写。
    """
    faults = {}
    for dataset, guide, kind, variables in (
        guided_datasets(document) if _compares_labels(document) else ()
    ):
        table = guide.datasets.get(kind.domain)
        if table is None or dataset["def:IsNonStandard"] == "Yes":
            continue
        for use, known in variables:
            label = _english(use.item)
            if use.name in table.variables and label and not known.accepts_label(label):
                faults[use.item] = Fault(use.item, "Description", expected(known.label))
    return iter(faults.values())


@check("DD0116", versions="2")
def qualifier_as_test(document: Document) -> Faults:
    """An FATESTCD is named after a qualifier variable, but its decode is not that variable's label.
    Use the label as FATEST, or choose another code.

    FATESTCD 取自某个修饰语变量的名称，但其解码值不是该变量的标签。
    请以该标签作为 FATEST，或改用其他代码。
    """
    faults = {}
    for _, guide, _, variables in guided_datasets(document) if _compares_labels(document) else ():
        codelists = (
            document.codelist_of(use.item) for use, _ in variables if use.name == "FATESTCD"
        )
        for term in (t for codelist in codelists if codelist for t in codelist.all("CodeListItem")):
            code, decode = term["CodedValue"], _english(term, "Decode")
            labels = [
                known.label
                for kind in (DatasetClass.EVENTS, DatasetClass.INTERVENTIONS)
                if (known := guide.model_variables(kind).get("--" + code))
                and "Qualifier" in known.role
            ]
            if labels and decode not in ("", *labels, *_published_names(document, code)):
                faults[term] = Fault(term, "Decode", expected(*dict.fromkeys(labels)))
    return iter(faults.values())


def _compares_labels(document: Document) -> bool:
    return document.is_tabulation and not document.study.chinese


def _english(node: Node, holder: str = "Description") -> str:
    """A text without a language is taken for English."""
    texts = node.translations(holder)
    return next(
        (t.text for t in texts if t["xml:lang"].lower().partition("-")[0] in ("", "en")), ""
    )


def _published_names(document: Document, code: str) -> list[str]:
    codes, names = map(document.study.terminology.get, (_FA_TEST_CODES, _FA_TEST_NAMES))
    return names.counterparts(codes.terms[code]) if codes and names and code in codes.terms else []
