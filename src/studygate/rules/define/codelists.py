"""Each codelist in itself, and the dictionaries that stand in place of terms."""

import re

from studygate.model.standard import Family
from studygate.rules.define.checking import check
from studygate.rules.define.document import (
    TERMS,
    WITH_LENGTH,
    Document,
    Use,
    has_nci_code,
    nci_alias,
)
from studygate.rules.define.shapes import all_or_none, distinct, stated
from studygate.rules.define.tree import Fault, Faults, Node
from studygate.rules.vocabulary import Text, subject

subject("Define-XML: codelists", "Define-XML：代码表")

_NUMBERS = {
    "integer": re.compile(r"[-+]?[0-9]+"),
    "float": re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([Ee][-+]?[0-9]+)?"),
}
_MEDDRA_ONLY = ("LLT", "LLTCD", "PTCD", "HLT", "HLTCD", "HLGT", "HLGTCD", "BDSYCD", "SOC", "SOCCD")
_TYPE_IS = Text("The codelist's type is {type}.", "该代码表的类型为 {type}。")

distinct("OD0079", "CodeListItem@CodedValue EnumeratedItem@CodedValue")
distinct("DD0131", "CodeList@Name", versions="2")
all_or_none("DD0076", "Rank", "def:Rank")
all_or_none("DD0077", "OrderNumber")
stated(
    "DD0128",
    "CodeList@def:IsNonStandard",
    Text(
        "a list of terms has either that or def:StandardOID",
        "术语列表须带有该属性或 def:StandardOID 之一",
    ),
    when=lambda codelist, document: (
        not (
            codelist["def:StandardOID"]
            or "def:IsNonStandard" in codelist.attributes
            or codelist.first("ExternalCodeList")
            or nci_alias(codelist)
        )
    ),
    versions="2.1",
)


@check("OD0081", schema=True)
def empty_codelist(document: Document) -> Faults:
    """A codelist has neither terms nor a dictionary.
    Add its terms or an ExternalCodeList, or delete it.

    代码表中既没有术语，也没有外部词典。
    请添加术语或 ExternalCodeList，或删除该代码表。
    """
    for codelist in document.all("CodeList"):
        if not codelist.all(*TERMS, "ExternalCodeList"):
            yield Fault(codelist, "CodeListItem")


@check("OD0082", schema=True)
def some_decodes(document: Document) -> Faults:
    """A codelist mixes terms that have a decode with terms that have none.
    Make them all CodeListItem, with a Decode, or all EnumeratedItem.

    代码表中部分术语有解码值，部分没有。
    请全部使用带 Decode 的 CodeListItem，或全部使用 EnumeratedItem。
    """
    for codelist in document.all("CodeList"):
        if codelist.first("CodeListItem") and (bare := codelist.first("EnumeratedItem")):
            yield Fault(bare)


@check("OD0077")
def term_of_other_type(document: Document) -> Faults:
    """A term is not a number of its codelist's type.
    Correct the term, or the codelist's DataType.

    术语不是其代码表类型所要求的数字。
    请更正术语，或更正代码表的 DataType。
    """
    for codelist in document.all("CodeList"):
        number = _NUMBERS.get(codelist["DataType"])
        for term in codelist.all(*TERMS) if number else ():
            if number and term["CodedValue"] and not number.fullmatch(term["CodedValue"]):
                yield Fault(term, "CodedValue", _TYPE_IS.fill(type=codelist["DataType"]))


@check("OD0078")
def text_format_without_dollar(document: Document) -> Faults:
    """A codelist of text has the name of a numeric SAS format.
    Begin SASFormatName with $.

    文本型代码表使用了数值型的 SAS 格式名。
    SASFormatName 请以 $ 开头。
    """
    for codelist in document.all("CodeList"):
        if codelist["DataType"] == "text" and codelist["SASFormatName"][:1] not in ("", "$"):
            yield Fault(codelist, "SASFormatName")


@check("OD0080")
def variable_of_other_type(document: Document) -> Faults:
    """A variable and its codelist have different types.
    Give both the same DataType.

    变量与其代码表的类型不同。
    请为两者使用相同的 DataType。
    """
    for item in document.all("ItemDef"):
        codelist = document.codelist_of(item)
        # One dictionary serves both terms and their numeric codes.
        if codelist is None or codelist.first("ExternalCodeList"):
            continue
        known = codelist["DataType"] in WITH_LENGTH and item["DataType"] in document.data_types
        if known and item["DataType"] != codelist["DataType"]:
            yield Fault(item, "DataType", _TYPE_IS.fill(type=codelist["DataType"]))


@check("DD0126", versions="2.1")
def standard_and_not(document: Document) -> Faults:
    """A codelist refers to CDISC terminology and is also marked as non-standard.
    Keep either def:StandardOID or def:IsNonStandard.

    代码表既引用了 CDISC 受控术语，又被标为非标准。
    def:StandardOID 和 def:IsNonStandard 请只保留一个。
    """
    for codelist in document.all("CodeList"):
        if codelist["def:StandardOID"] and codelist["def:IsNonStandard"] == "Yes":
            yield Fault(codelist, "def:IsNonStandard")


@check("DD0127", versions="2.1")
def code_without_release(document: Document) -> Faults:
    """A codelist has an NCI code but refers to no terminology release.
    Add def:StandardOID if the codelist is CDISC's; otherwise delete the Alias.

    代码表带有 NCI 代码，却没有引用任何受控术语版本。
    若属于 CDISC 代码表，请添加 def:StandardOID；否则请删除该 Alias。
    """
    for codelist in document.all("CodeList"):
        alias = nci_alias(codelist)
        if alias and not codelist["def:StandardOID"] and not codelist.first("ExternalCodeList"):
            yield Fault(alias, "Name")


@check("DD0129", versions="2.1")
def release_without_code(document: Document) -> Faults:
    """A codelist refers to a terminology release but has no NCI code.
    Add an Alias with Context="nci:ExtCodeID" and the codelist's code as its Name.

    代码表引用了受控术语版本，却没有 NCI 代码。
    请添加 Context="nci:ExtCodeID" 的 Alias，并以该代码表的代码作为 Name。
    """
    for codelist in document.all("CodeList"):
        if codelist["def:StandardOID"] and not has_nci_code(codelist):
            yield Fault(codelist, "Alias")


@check("DD0025")
def meddra_version(document: Document) -> Faults:
    """The MedDRA version is not a number that ends in .0 or .1.
    Write the number alone, such as 27.1.

    MedDRA 版本不是以 .0 或 .1 结尾的数字。
    请只写版本号，如 27.1。
    """
    for dictionary in filter(_is_meddra, document.all("ExternalCodeList")):
        if dictionary["Version"] and not re.fullmatch(r"[0-9]+\.[01]", dictionary["Version"]):
            yield Fault(dictionary, "Version")


@check("DD0112")
def meddra_not_declared(document: Document) -> Faults:
    """Events are coded with MedDRA, but define.xml gives no MedDRA version.
    Add a codelist with an ExternalCodeList that has Dictionary="MedDRA" and the Version.

    事件已用 MedDRA 编码，但 define.xml 没有给出 MedDRA 版本。
    请添加代码表，在其 ExternalCodeList 中写明 Dictionary="MedDRA" 和 Version。
    """
    # From version 2.0 on, a dictionary without its name or version is DD0003.
    declared = (d for d in document.all("ExternalCodeList") if _is_meddra(d) or not d["Dictionary"])
    if not any(d["Version"] or document.version != "1.0" for d in declared) and _coded(document):
        yield from (Fault(node, "MedDRA") for node in document.all("MetaDataVersion")[:1])


@check("DD0113")
def meddra_not_referred_to(document: Document) -> Faults:
    """A variable that holds MedDRA terms or codes does not refer to MedDRA.
    Point its CodeListRef at the codelist that names the dictionary.

    存放 MedDRA 术语或代码的变量没有引用 MedDRA。
    请让其 CodeListRef 指向注明该词典的代码表。
    """
    if not any(map(_is_meddra, document.all("ExternalCodeList"))):
        return  # That is one finding, DD0112.
    for item in dict.fromkeys(use.item for use in _coded(document)):
        codelist = document.codelist_of(item)
        if codelist is None and item.first("CodeListRef"):
            continue  # That is OD0048.
        if not (codelist and any(map(_is_meddra, codelist.all("ExternalCodeList")))):
            yield Fault(item, "CodeListRef")


def _is_meddra(dictionary: Node) -> bool:
    return "MEDDRA" in dictionary["Dictionary"].upper()


def _coded(document: Document) -> list[Use]:
    """--DECOD and --BODSYS count in AE and MH, and beside any variable that only MedDRA fills."""
    if document.family is not Family.SDTM:
        return []
    prefixes = {"AE", "MH"} | {u.name[:2] for u in document.variables if u.name[2:] in _MEDDRA_ONLY}
    return [
        use
        for use in document.variables
        if use.name[:2] in prefixes and use.name[2:] in (*_MEDDRA_ONLY, "DECOD", "BODSYS")
    ]
