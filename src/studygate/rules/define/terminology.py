"""Codelists against CDISC's controlled terminology.

Where the tables are unsure of a term or lack its code, nothing is flagged. In a Chinese
submission a term may be a translation.
"""

from collections.abc import Iterable, Iterator

from studygate.model.errors import CannotRun
from studygate.rules.define.checking import check, expected
from studygate.rules.define.document import Document
from studygate.rules.define.guided import guided_variables
from studygate.rules.define.published import Compared, Entry, compared_codelists
from studygate.rules.define.tree import Fault, Faults
from studygate.rules.vocabulary import Text, subject
from studygate.standards.guides import GuideVariable
from studygate.standards.terminology import Codelist

subject("Define-XML: controlled terminology", "Define-XML：受控术语")

_AGAINST = Text("Compared with {name} of {release}.", "比对依据为 {release} 版的 {name}。")
_RELEASE = Text("Compared with the release of {release}.", "比对依据为 {release} 版受控术语。")
_GUIDE_NAMES = Text(
    "For {variable} the guide names {names}.", "指南为 {variable} 指定的代码表是 {names}。"
)


@check("DD0024")
def term_outside_closed_codelist(document: Document) -> Faults:
    """A codelist has a term that CDISC's non-extensible codelist lacks.
    Map the value to one of CDISC's terms, in define.xml and in the data.

    代码表中的术语不在 CDISC 的不可扩展代码表内。
    请在 define.xml 和数据中都改用 CDISC 的术语。
    """
    for codelist in compared_codelists(document):
        demanded = (codelist.demanded_by(v) for v in codelist.variables.values() if _binds(v))
        candidates = [codelist.published] if codelist.code else [c for cs in demanded for c in cs]
        closed = [found for found in candidates if found and not found.extensible]
        for entry in _english(codelist, document) if closed else ():
            refusing = [found for found in closed if not found.allows(entry.value)]
            if refusing and not (entry.code and entry.code in codelist.by_code):  # That is DD0028.
                yield Fault(entry.node, "CodedValue", _against(refusing[0], codelist))


@check("DD0028", versions="2")
def term_unlike_its_code(document: Document) -> Faults:
    """A term is not the submission value of its NCI code.
    Correct whichever of the two is wrong.

    术语与其 NCI 代码对应的递交值不一致。
    请更正两者中有误的一个。
    """
    for codelist, published in _known(document):
        for entry in _english(codelist, document):
            terms = codelist.by_code.get(entry.code, []) if entry.code else []
            values = [term.value for term in terms if term.certain]
            if values and entry.value not in values and entry.value not in published.doubtful:
                yield Fault(entry.node, "CodedValue", expected(*values))


@check("DD0029", versions="2")
def extension_not_marked(document: Document) -> Faults:
    """A term that was added to CDISC's codelist is not marked as an extension.
    Add def:ExtendedValue="Yes", or use CDISC's term if one means the same.

    在 CDISC 代码表之外新增的术语没有标为扩展值。
    请添加 def:ExtendedValue="Yes"；若 CDISC 已有同义术语，请改用该术语。
    """
    for codelist, published in _known(document):
        for entry in _english(codelist, document) if published.extensible else ():
            marked = "def:ExtendedValue" in entry.node.attributes
            if not (marked or entry.code or published.allows(entry.value)):
                yield Fault(entry.node, "def:ExtendedValue", _against(published, codelist))


@check("DD0132", versions="2")
def extension_of_closed_codelist(document: Document) -> Faults:
    """A term is marked as an extension, but CDISC's codelist is not extensible.
    Use only CDISC's terms, without def:ExtendedValue.

    术语被标为扩展值，但该 CDISC 代码表不可扩展。
    请只使用 CDISC 的术语，且不要带 def:ExtendedValue。
    """
    for codelist, published in _known(document):
        for entry in () if published.extensible else codelist.entries:
            if entry.node["def:ExtendedValue"] == "Yes":
                yield Fault(entry.node, "def:ExtendedValue", _against(published, codelist))


@check("DD0031", versions="2")
def codelist_without_code(document: Document) -> Faults:
    """A codelist that stands for one of CDISC's has no NCI code.
    Add an Alias with Context="nci:ExtCodeID" and the code as its Name.

    对应 CDISC 代码表的代码表没有 NCI 代码。
    请添加 Context="nci:ExtCodeID" 的 Alias，并以该代码作为 Name。
    """
    for codelist in compared_codelists(document):
        if codelist.node.first("Alias") or codelist.node["def:StandardOID"]:  # DD0064, DD0129
            continue
        own = codelist.node["def:IsNonStandard"] == "Yes" or document.study.chinese
        codes = {
            found.code
            for variable in codelist.variables.values()
            for found in codelist.demanded_by(variable)
            if (_binds(variable) and not own)
            or any(e.value in found.terms for e in codelist.entries)
        }
        if codes:
            yield Fault(codelist.node, "Alias", expected(*sorted(codes)))


@check("DD0032", versions="2")
def term_without_code(document: Document) -> Faults:
    """A term of CDISC's has no NCI code.
    Add an Alias with Context="nci:ExtCodeID" and the code as its Name.

    CDISC 的术语没有 NCI 代码。
    请添加 Context="nci:ExtCodeID" 的 Alias，并以该代码作为 Name。
    """
    for codelist, published in _known(document):
        for entry in codelist.entries:
            term = published.terms.get(entry.value)
            if term and term.certain and not entry.node.first("Alias"):
                yield Fault(entry.node, "Alias", expected(term.code) if term.code else None)


@check("DD0033", versions="2")
def unknown_codelist_code(document: Document) -> Faults:
    """The terminology has no codelist with this NCI code.
    Correct the code, or name the release that the study follows.

    受控术语中没有使用该 NCI 代码的代码表。
    请更正代码，或指明本研究采用的术语版本。
    """
    return _if_release_at_hand(
        (
            codelist,
            Fault(codelist.alias, "Name", _RELEASE.fill(release=codelist.terminology.release)),
        )
        for codelist in compared_codelists(document)
        if codelist.alias and codelist.code and not codelist.published
    )


@check("DD0034", versions="2")
def unknown_term_code(document: Document) -> Faults:
    """CDISC's codelist has no term with this NCI code.
    Correct the code, or name the release that the study follows. An extension has no code.

    该 CDISC 代码表中没有使用此 NCI 代码的术语。
    请更正代码，或指明本研究采用的术语版本；扩展值不带代码。
    """
    return _if_release_at_hand(_unknown_term_codes(document))


@check("DD0118", versions="2")
def other_codelist(document: Document) -> Faults:
    """A variable uses another of CDISC's codelists than the guide names for it.
    Correct the variable's CodeListRef, or the codelist's NCI code.

    变量所用的 CDISC 代码表不是指南为其指定的那一个。
    请更正变量的 CodeListRef，或更正代码表的 NCI 代码。
    """
    for codelist, _ in _known(document):
        for item, variable in codelist.variables.items():
            if codelist.code not in variable.codelists and (
                right := codelist.demanded_by(variable)
            ):
                yield Fault(item, "CodeListRef", _guide_names(item["Name"], right))


@check("DD0124", versions="2")
def no_codelist(document: Document) -> Faults:
    """A variable under controlled terminology has no codelist.
    List the terms that the study allows in a CodeList, and refer to it through CodeListRef.

    须使用受控术语的变量没有代码表。
    请在 CodeList 中列出本研究允许的术语，并通过 CodeListRef 引用。
    """
    faults = {}
    for use, variable in guided_variables(document):
        described = use.item.first("CodeListRef") or use.item.first("def:ValueListRef")
        empty = "Yes" in (use.reference["def:HasNoData"], use.dataset["def:HasNoData"])
        if _binds(variable) and not described and not empty:
            if found := document.study.terminology.get(variable.codelists[0]):
                faults[use.item] = Fault(use.item, "CodeListRef", _guide_names(use.name, [found]))
    return iter(faults.values())


def _binds(variable: GuideVariable) -> bool:
    """Results, and variables with several codelists, follow one only in some records."""
    return len(variable.codelists) == 1 and not variable.name.endswith("STRESC")


def _known(document: Document) -> Iterator[tuple[Compared, Codelist]]:
    return ((c, c.published) for c in compared_codelists(document) if c.published)


def _english(codelist: Compared, document: Document) -> list[Entry]:
    translated = document.study.chinese
    return [entry for entry in codelist.entries if not translated or entry.value.isascii()]


def _unknown_term_codes(document: Document) -> Iterator[tuple[Compared, Fault]]:
    for codelist, published in _known(document):
        for entry in codelist.entries:
            if not entry.alias or not entry.code or entry.code in codelist.by_code:
                continue
            term = published.terms.get(entry.value)
            if term and term.code and term.certain:
                yield codelist, Fault(entry.alias, "Name", expected(term.code))
            elif "" not in codelist.by_code:
                yield codelist, Fault(entry.alias, "Name", _against(published, codelist))


def _if_release_at_hand(found: Iterable[tuple[Compared, Fault]]) -> Faults:
    """A code that a stand-in release lacks may well be in the release that was named."""
    undecided = None
    for codelist, fault in found:
        if codelist.terminology.note:
            undecided = codelist.terminology.note
        else:
            yield fault
    if undecided:
        raise CannotRun(undecided)


def _title(published: Codelist) -> str:
    return f"{published.short_name} ({published.code})" if published.short_name else published.code


def _against(published: Codelist, codelist: Compared) -> Text:
    return _AGAINST.fill(name=_title(published), release=codelist.terminology.release)


def _guide_names(variable: str, codelists: Iterable[Codelist]) -> Text:
    return _GUIDE_NAMES.fill(variable=variable, names=", ".join(map(_title, codelists)))
