"""The annotated CRF, and references to its pages."""

import posixpath
import re

from studygate.rules.define.checking import check
from studygate.rules.define.document import Document
from studygate.rules.define.tree import Fault, Faults, Node
from studygate.rules.vocabulary import subject

subject("Define-XML: annotated CRF", "Define-XML：注释 CRF")

_PAGES_1_0 = re.compile(r"\bpages?\s*\d", re.IGNORECASE)


@check("DD0035", versions="2")
def no_pages(document: Document) -> Faults:
    """A variable or value collected on the CRF has no page reference.
    Give the annotated CRF's pages in a def:PDFPageRef, within the origin's def:DocumentRef.

    通过 CRF 收集的变量或值没有注明页码。
    请在该来源的 def:DocumentRef 内用 def:PDFPageRef 给出注释 CRF 的页码。
    """
    for origin in _crf_origins(document):
        levels = document.value_levels(origin.parent)
        by_value = levels and all(use.item.first("def:Origin") for use in levels)
        if not by_value and not _has_pages(origin):
            yield Fault(origin, "def:PDFPageRef")


@check("DD0037", versions="2")
def bad_page_range(document: Document) -> Faults:
    """A page reference names no pages, or its range runs backwards.
    Give PageRefs, or both FirstPage and LastPage.

    页码引用没有给出页码，或页码范围前后颠倒。
    请填写 PageRefs，或同时填写 FirstPage 和 LastPage。
    """
    for pages in document.all("def:PDFPageRef"):
        first, last = pages.number("FirstPage"), pages.number("LastPage")
        if not pages["PageRefs"] and not (pages["FirstPage"] and pages["LastPage"]):
            yield Fault(pages)
        elif first is not None and last is not None and first > last:
            yield Fault(pages, "LastPage")


@check("DD0075", versions="2")
def pages_of_another_document(document: Document) -> Faults:
    """An origin on the CRF refers to a document that is not the annotated CRF.
    Use the leafID that def:AnnotatedCRF has.

    来源为 CRF，但引用的文档不是注释 CRF。
    请使用 def:AnnotatedCRF 中的 leafID。
    """
    crfs = _crfs(document)
    for origin in _crf_origins(document) if crfs else ():
        references = origin.all("def:DocumentRef")
        leaves = [document.find("def:leaf", reference["leafID"]) for reference in references]
        if leaves and all(leaf and leaf not in crfs for leaf in leaves):
            yield Fault(references[0], "leafID")


@check("DD0103")
def no_annotated_crf(document: Document) -> Faults:
    """Origins refer to CRF pages, but no document is declared as the annotated CRF.
    Add def:AnnotatedCRF to MetaDataVersion, with a def:DocumentRef to the PDF's def:leaf.

    有来源引用了 CRF 页码，但没有任何文档被声明为注释 CRF。
    请在 MetaDataVersion 中添加 def:AnnotatedCRF，并用 def:DocumentRef 指向该 PDF 的 def:leaf。
    """
    if document.all("def:AnnotatedCRF"):
        return
    written = (item["Origin"] for item in _with_pages_in_words(document))
    if any(map(_has_pages, _crf_origins(document))) or any("CRF" in o.upper() for o in written):
        yield from (Fault(node, "def:AnnotatedCRF") for node in document.all("MetaDataVersion")[:1])


@check("DD0111")
def pages_without_crf(document: Document) -> Faults:
    """Pages are given for an origin that is not CRF.
    Delete the page reference, or change the origin to CRF.

    来源不是 CRF，却给出了页码。
    请删除页码引用，或将来源改为 CRF。
    """
    # In version 2.1 any origin may point into a document.
    for origin in document.all("def:Origin") if document.version == "2.0" else ():
        other = origin["Type"].upper() not in ("", "CRF")
        if other and _has_pages(origin) and not document.is_translated(origin["Type"]):
            yield Fault(origin, "Type")
    for item in _with_pages_in_words(document):
        if "CRF" not in item["Origin"].upper():
            yield Fault(item, "Origin")


@check("DD0102")
def crf_named_otherwise(document: Document) -> Faults:
    """The annotated CRF is not named acrf.pdf.
    Rename the file and correct the link.

    注释 CRF 的文件名不是 acrf.pdf。
    请重命名该文件并更正链接。
    """
    for leaf in _crfs(document):
        name = posixpath.basename(leaf["xlink:href"].partition("#")[0].replace("\\", "/"))
        if leaf["xlink:href"] and name != "acrf.pdf":
            yield Fault(leaf, "xlink:href")


def _crfs(document: Document) -> list[Node]:
    references = (r for crf in document.all("def:AnnotatedCRF") for r in crf.all("def:DocumentRef"))
    return [leaf for r in references if (leaf := document.find("def:leaf", r["leafID"]))]


def _crf_origins(document: Document) -> list[Node]:
    origins = document.all("def:Origin")
    if document.version == "2.0":
        return [origin for origin in origins if origin["Type"] == "CRF"]
    return [
        o
        for o in origins
        if o["Type"] == "Collected" and o["Source"] in ("Investigator", "Subject")
    ]


def _has_pages(origin: Node) -> bool:
    return any(reference.first("def:PDFPageRef") for reference in origin.all("def:DocumentRef"))


def _with_pages_in_words(document: Document) -> list[Node]:
    """Version 1.0 has them in the Origin attribute: `CRF Page 7`."""
    items = document.all("ItemDef") if document.version == "1.0" else ()
    return [item for item in items if _PAGES_1_0.search(item["Origin"])]
