"""Labels and descriptions. For a Chinese submission none is compared with CDISC's English."""

from studygate.model.errors import CannotRun
from studygate.model.standard import DatasetClass, Family
from studygate.rules.define.checking import check, expected
from studygate.rules.define.document import Document, name_of
from studygate.rules.define.guided import Guided, guided_datasets
from studygate.rules.define.tree import Fault, Faults, Node
from studygate.rules.vocabulary import Text, subject
from studygate.standards.guides import Guide

subject("Define-XML: labels", "Define-XML：标签")

_FA_TEST_CODES, _FA_TEST_NAMES = "C101832", "C101833"
_SEND_LABELS = Text(
    "CDISC's tables of the SEND guide shorten its dataset labels",
    "CDISC 的 SEND 指南表格中的数据集标签经过简写",
)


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
    for guided in _in_english(document):
        name, label = name_of(guided.dataset), _english(guided.dataset)
        known = guided.guide.datasets.get(name)
        if known is None or label in ("", known.label):
            continue
        labels = [
            guide.datasets[name].label for guide in guided.editions() if name in guide.datasets
        ]
        domains = document.study.terminology.get("DOMAIN")
        synonyms = domains.terms[name].synonyms if domains and name in domains.terms else ()
        if label not in (*labels, *synonyms):
            if document.family is Family.SEND:
                raise CannotRun(_SEND_LABELS)
            # A label that only one older table has may be that table's slip.
            right = known.label if labels.count(known.label) > 1 else labels[-1]
            yield Fault(guided.dataset, "Description", expected(right))


@check("DD0137", versions="2")
def variable_label(document: Document) -> Faults:
    """A variable's English label is not the one in the implementation guide.
    Use the guide's words, in the same letter case.

    变量的英文标签与实施指南不一致。
    请采用指南的写法，包括大小写。
    """
    faults = {}
    for guided in _in_english(document):
        table = guided.guide.datasets.get(guided.kind.domain)
        for use, known in guided.variables:
            label = _english(use.item)
            if (
                not table
                or use.name not in table.variables
                or not label
                or known.accepts_label(label)
            ):
                continue
            if not any(other.accepts_label(label) for other in guided.in_editions(use.name)):
                faults[use.item] = Fault(use.item, "Description", expected(known.label))
    return iter(faults.values())


@check("DD0116", versions="2")
def qualifier_as_test(document: Document) -> Faults:
    """An FATESTCD is named after a qualifier variable, but its decode is not that variable's label.
    Use the label as FATEST, or choose another code.

    FATESTCD 取自某个修饰语变量的名称，但其解码值不是该变量的标签。
    请以该标签作为 FATEST，或改用其他代码。
    """
    guides = {
        codelist: guided.guide
        for guided in _in_english(document)
        for use, _ in guided.variables
        if use.name == "FATESTCD" and (codelist := document.codelist_of(use.item))
    }
    for codelist, guide in guides.items():
        for term in codelist.all("CodeListItem"):
            code, decode = term["CodedValue"], _english(term, "Decode")
            labels = _qualifier_labels(guide, code)
            if labels and decode not in ("", *labels, *_published_names(document, code)):
                yield Fault(term, "Decode", expected(*labels))


def _in_english(document: Document) -> list[Guided]:
    """The datasets whose labels are held to the guide's."""
    if not document.is_tabulation or document.study.chinese:
        return []
    return [g for g in guided_datasets(document) if g.dataset["def:IsNonStandard"] != "Yes"]


def _qualifier_labels(guide: Guide, code: str) -> list[str]:
    classes = (DatasetClass.EVENTS, DatasetClass.INTERVENTIONS)
    found = (guide.model_variables(dataset_class).get("--" + code) for dataset_class in classes)
    return sorted(
        {variable.label for variable in found if variable and "Qualifier" in variable.role}
    )


def _english(node: Node, holder: str = "Description") -> str:
    """A text without a language is taken for English."""
    texts = node.translations(holder)
    return next(
        (t.text for t in texts if t["xml:lang"].lower().partition("-")[0] in ("", "en")), ""
    )


def _published_names(document: Document, code: str) -> list[str]:
    codes, names = map(document.study.terminology.get, (_FA_TEST_CODES, _FA_TEST_NAMES))
    return names.counterparts(codes.terms[code]) if codes and names and code in codes.terms else []
