"""Which attributes and children the Define-XML specifications give each element.

CDISC's schemas allow all of ODM, stop at an element's first misplaced child, and do not cover
version 1.0, so the structure is checked against this table first.

A name ends in `!` if it is required, `*` if it may repeat and `+` if both. `@2` confines it to
versions 2.0 and 2.1. Children stand in their order; `A|B` share a place. What is required here
is reported as plainly missing; whatever has a rule of its own (Domain, a label) is optional here.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple


class _Written(NamedTuple):
    attributes: str = ""
    children: str = ""
    odm_only: str = ""
    """Attributes and children that ODM has and Define-XML does not use."""


_TERM = "CodedValue! Rank@2 def:Rank@1 OrderNumber@2 def:ExtendedValue@2"
_ELEMENTS = {
    "ODM": _Written(
        "FileOID! FileType! CreationDateTime! ODMVersion@1 ODMVersion!@2 AsOfDateTime Originator "
        "SourceSystem SourceSystemVersion def:Context!@2.1 Id@1",
        "Study!",
        "Description Granularity Archival PriorFileOID ID AdminData ReferenceData ClinicalData "
        "Association",
    ),
    "Study": _Written("OID!", "GlobalVariables! MetaDataVersion!", "BasicDefinitions"),
    "GlobalVariables": _Written("", "StudyName! StudyDescription! ProtocolName!"),
    "StudyName": _Written(),
    "StudyDescription": _Written(),
    "ProtocolName": _Written(),
    "MetaDataVersion": _Written(
        "OID! Name! Description def:DefineVersion! def:CommentOID@2.1 "
        "def:StandardName!@1 def:StandardVersion!@1 def:StandardName!@2.0 def:StandardVersion!@2.0",
        "def:Standards!@2.1 def:AnnotatedCRF def:SupplementalDoc def:leaf*@1 "
        "def:ComputationMethod*@1 def:ValueListDef* def:WhereClauseDef*@2 ItemGroupDef+ ItemDef+ "
        "CodeList* MethodDef*@2 def:CommentDef*@2 def:leaf*@2 arm:AnalysisResultDisplays@2",
        "Include Protocol StudyEventDef FormDef ImputationMethod Presentation ConditionDef",
    ),
    "def:Standards@2.1": _Written("", "def:Standard+"),
    "def:Standard@2.1": _Written("OID! Name! Type! PublishingSet Version! Status! def:CommentOID"),
    "def:AnnotatedCRF": _Written("", "def:DocumentRef+"),
    "def:SupplementalDoc": _Written("", "def:DocumentRef+"),
    "def:DocumentRef": _Written("leafID!", "def:PDFPageRef*@2"),
    "def:PDFPageRef@2": _Written("Type! PageRefs FirstPage LastPage Title@2.1"),
    "def:leaf": _Written("ID! xlink:href!", "def:title!"),
    "def:title": _Written(),
    "def:ValueListDef": _Written("OID!", "Description@2.1 ItemRef+"),
    "def:WhereClauseRef@2": _Written("WhereClauseOID!"),
    "def:WhereClauseDef@2": _Written("OID! def:CommentOID", "RangeCheck+"),
    "RangeCheck@2": _Written(
        "Comparator! SoftHard! def:ItemOID!",
        "CheckValue+",
        "FormalExpression MeasurementUnitRef ErrorMessage",
    ),
    "CheckValue@2": _Written(),
    "ItemGroupDef": _Written(
        "OID! Name! Repeating! IsReferenceData SASDatasetName Domain Purpose@1 Purpose!@2 "
        "def:Structure@1 def:Structure!@2 def:ArchiveLocationID def:CommentOID@2 def:Label!@1 "
        "def:DomainKeys@1 Comment@1 def:Class@1 def:Class@2.0 def:StandardOID@2.1 "
        "def:IsNonStandard@2.1 def:HasNoData@2.1",
        "Description@2 ItemRef+ Alias* def:Class@2.1 def:leaf",
        "Origin Role Comment",
    ),
    "def:Class@2.1": _Written("Name!", "def:SubClass*"),
    "def:SubClass@2.1": _Written("Name! ParentClass"),
    "ItemRef": _Written(
        "ItemOID! Mandatory! OrderNumber KeySequence MethodOID@2 Role RoleCodeListOID "
        "def:IsNonStandard@2.1 def:HasNoData@2.1",
        "def:WhereClauseRef*@2",
        "ImputationMethodOID CollectionExceptionConditionOID",
    ),
    "ItemDef": _Written(
        "OID! Name! DataType! Length SignificantDigits SASFieldName def:DisplayFormat "
        "def:CommentOID@2 Origin@1 Comment@1 def:Label@1 def:ComputationMethodOID@1",
        "Description@2 CodeListRef Alias*@2.1 def:Origin*@2 def:ValueListRef*@1 def:ValueListRef@2",
        "SDSVarName Origin Comment Question ExternalQuestion MeasurementUnitRef RangeCheck Role "
        "Alias",
    ),
    "CodeListRef": _Written("CodeListOID!"),
    "def:ValueListRef": _Written("ValueListOID!"),
    "def:Origin@2": _Written("Type! Source@2.1", "Description def:DocumentRef*"),
    "CodeList": _Written(
        "OID! Name! DataType! SASFormatName def:StandardOID@2.1 def:IsNonStandard@2.1 "
        "def:CommentOID@2.1",
        "Description@2.1 CodeListItem*|EnumeratedItem*@2|ExternalCodeList Alias*@2",
        "Description",
    ),
    "CodeListItem": _Written(_TERM, "Decode! Alias*@2 Description*@2.1"),
    "EnumeratedItem@2": _Written(_TERM, "Alias* Description*@2.1"),
    "ExternalCodeList": _Written("Dictionary! Version@1 Version!@2 ref href"),
    "Decode": _Written("", "TranslatedText+"),
    "Description@2": _Written("", "TranslatedText+"),
    "TranslatedText": _Written("xml:lang"),
    "Alias": _Written("Context! Name!"),
    "def:ComputationMethod@1": _Written("OID!"),
    "MethodDef@2": _Written(
        "OID! Name! Type!", "Description FormalExpression* def:DocumentRef*", "Alias"
    ),
    "FormalExpression@2": _Written("Context!"),
    "def:CommentDef@2": _Written("OID!", "Description def:DocumentRef*"),
    "arm:AnalysisResultDisplays@2": _Written("", "arm:ResultDisplay+"),
    "arm:ResultDisplay@2": _Written(
        "OID! Name!", "Description def:DocumentRef* arm:AnalysisResult+"
    ),
    "arm:AnalysisResult@2": _Written(
        "OID! ParameterOID AnalysisReason! AnalysisPurpose!",
        "Description! arm:AnalysisDatasets! arm:Documentation arm:ProgrammingCode",
    ),
    "arm:AnalysisDatasets@2": _Written("def:CommentOID", "arm:AnalysisDataset+"),
    "arm:AnalysisDataset@2": _Written("ItemGroupOID!", "def:WhereClauseRef arm:AnalysisVariable*"),
    "arm:AnalysisVariable@2": _Written("ItemOID!"),
    "arm:Documentation@2": _Written("", "Description def:DocumentRef*"),
    "arm:ProgrammingCode@2": _Written("Context", "arm:Code def:DocumentRef*"),
    "arm:Code@2": _Written(),
}


class Form(NamedTuple):
    """One element in one version."""

    attributes: frozenset[str]
    required_attributes: tuple[str, ...]
    places: Mapping[str, int]
    """Each child's place in the order."""
    required_children: tuple[str, ...]
    repeatable: frozenset[str]
    odm_only: frozenset[str]


@cache
def grammar(version: str) -> Mapping[str, Form]:
    return {
        name: _form(written, version)
        for key, written in _ELEMENTS.items()
        for name, _, _ in _names(key, version)
    }


def _names(text: str, version: str) -> Iterator[tuple[str, str, int]]:
    """Each name that the version has, with its mark and place."""
    for place, word in enumerate(text.split()):
        for name, mark, since in re.findall(r"([\w:]+)([!*+]?)@?([\d.]*)", word):
            if version.startswith(since):
                yield name, mark, place


def _form(written: _Written, version: str) -> Form:
    attributes = list(_names(written.attributes, version))
    children = list(_names(written.children, version))
    return Form(
        attributes=frozenset(name for name, _, _ in attributes),
        required_attributes=tuple(name for name, mark, _ in attributes if mark),
        places={name: place for name, _, place in children},
        required_children=tuple(name for name, mark, _ in children if mark in ("!", "+")),
        repeatable=frozenset(name for name, mark, _ in children if mark in ("*", "+")),
        odm_only=frozenset(written.odm_only.split()),
    )
