"""Which elements and attributes stand where."""

from collections.abc import Iterable

from studygate.rules.define.checking import check
from studygate.rules.define.document import Document
from studygate.rules.define.shapes import distinct
from studygate.rules.define.tree import Fault, Faults, Node
from studygate.rules.vocabulary import subject

subject("Define-XML: structure", "Define-XML：结构")

_TEXTS = ("StudyName", "StudyDescription", "ProtocolName", "def:title")
_OWN_DESCRIPTION_RULE = ("ItemGroupDef", "MethodDef", "def:CommentDef", "arm:ResultDisplay")

distinct("OD0022", "Study@OID")
distinct("OD0027", "MetaDataVersion@OID")
distinct("DD0062", "TranslatedText@xml:lang", versions="2")


@check("DD0003", schema=True)
def missing_attribute(document: Document) -> Iterable[Fault]:
    """An attribute that Define-XML demands is absent or blank.
    Give it a value.

    Define-XML 要求的属性缺失或为空。
    请为其填写取值。
    """
    return document.survey.missing_attributes


@check("DD0004", schema=True)
def unknown_attribute(document: Document) -> Iterable[Fault]:
    """This version of Define-XML has no such attribute on this element.
    Check its spelling, letter case and prefix, or delete it.

    该版本的 Define-XML 中，此元素没有这个属性。
    请检查拼写、大小写和前缀，或将其删除。
    """
    return document.survey.unknown_attributes


@check("DD0010", schema=True)
def odm_attribute(document: Document) -> Iterable[Fault]:
    """The attribute belongs to ODM, but Define-XML does not use it.
    Delete it; reviewers' tools ignore it.

    该属性属于 ODM，但 Define-XML 并不使用。
    请将其删除，审评工具不会读取它。
    """
    return document.survey.odm_attributes


@check("DD0006", schema=True)
def missing_element(document: Document) -> Faults:
    """An element that Define-XML demands is absent or has no text.
    Add it, with its content.

    Define-XML 要求的元素缺失或没有内容。
    请补充该元素及其内容。
    """
    for fault in document.survey.missing_children:
        if not (
            fault.node.name == "Description" and _needs_description(fault.node.parent, document)
        ):
            yield fault
    yield from (Fault(node) for node in document.all(*_TEXTS) if not node.text)
    for owner, holder in ("CodeListItem", "Decode"), ("arm:AnalysisResult", "Description"):
        for node in document.all(owner):
            child = node.first(holder)
            if child and child.children and not node.wording(holder):
                yield Fault(child)
    for node in document.all("arm:Documentation"):
        if not node.first("def:DocumentRef") and not node.wording():
            yield Fault(node, "Description")
    for node in document.all("ItemRef") if document.version != "1.0" else ():
        if node.parent.name == "def:ValueListDef" and not node.first("def:WhereClauseRef"):
            yield Fault(node, "def:WhereClauseRef")


@check("DD0007")
def unknown_element(document: Document) -> Iterable[Fault]:
    """This version of Define-XML has no such element.
    Check its spelling, letter case and prefix, or delete it.

    该版本的 Define-XML 中没有这个元素。
    请检查拼写、大小写和前缀，或将其删除。
    """
    return document.survey.unknown_elements


@check("DD0011")
def odm_element(document: Document) -> Iterable[Fault]:
    """The element belongs to ODM, but Define-XML does not use it.
    Delete it; reviewers' tools ignore it.

    该元素属于 ODM，但 Define-XML 并不使用。
    请将其删除，审评工具不会读取它。
    """
    return document.survey.odm_elements


@check("DD0008")
def misplaced_element(document: Document) -> Faults:
    """The element is out of order, or inside an element where it does not belong.
    Move it, with any of its kind that directly follow it.

    元素顺序有误，或位于不该包含它的元素之内。
    请调整其位置（紧随其后的同类元素一并移动）。
    """
    yield from document.survey.strays
    yield from document.survey.out_of_order
    for node in document.all("def:WhereClauseRef"):
        if node.parent.name == "ItemRef" and node.parent.parent.name == "ItemGroupDef":
            yield Fault(node)


@check("DD0009")
def repeated_element(document: Document) -> Faults:
    """The element is repeated where only one is allowed.
    Merge the copies, or delete all but one.

    此处只允许一个该元素，但它重复出现。
    请合并，或只保留一个。
    """
    for fault in document.survey.repeats:
        node, first = fault.node, fault.node.parent.first(fault.node.name)
        same_oid = first and node["OID"] and node["OID"] == first["OID"]
        if not same_oid:  # That is OD0022 or OD0027.
            yield fault


def _needs_description(node: Node, document: Document) -> bool:
    """Whether a more specific rule reports that it has none."""
    if node.name == "def:Origin":
        return node["Type"] == "Predecessor"
    return (
        node.name in (*_OWN_DESCRIPTION_RULE, "arm:Documentation")
        or node in document.variable_items
    )
