"""Each codelist of define.xml beside CDISC's codelist, and the variables that must use one."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from studygate.rules.define.document import TERMS, Document, nci_alias
from studygate.rules.define.guided import guided_variables
from studygate.rules.define.tree import Node
from studygate.standards.guides import GuideVariable
from studygate.standards.terminology import Codelist, Term, Terminology, load_terminology

_PUBLISHING_SETS = ("SDTM", "SEND", "ADAM", "DEFINE-XML")


class Entry(NamedTuple):
    node: Node
    value: str
    alias: Node | None
    code: str


class Compared:
    """One codelist of terms."""

    def __init__(self, node: Node, document: Document) -> None:
        self.node = node
        self.alias = nci_alias(node)
        self.code = self.alias["Name"].strip() if self.alias else ""
        self.variables: dict[Node, GuideVariable] = {}
        """The ItemDefs that use it and for which the guide names a codelist."""
        self._document = document

    @cached_property
    def terminology(self) -> Terminology:
        """In version 2.1 each codelist may follow its own release."""
        study = self._document.study
        standard = self._document.find("def:Standard", self.node["def:StandardOID"])
        name = standard["PublishingSet"].upper() if standard else ""
        if standard is None or name not in _PUBLISHING_SETS:
            return study.terminology
        latest = self._document.define.terminology.get(name)
        if study.settings.terminology or standard["Version"].strip() in ("", latest):
            return study.terminology_of(name)
        return load_terminology(name, standard["Version"])

    def lookup(self, code: str) -> Codelist | None:
        found = self.terminology.get(code) or self._document.study.terminology.get(code)
        return found if found and found.code == code else None

    @cached_property
    def published(self) -> Codelist | None:
        return self.lookup(self.code) if self.code else None

    @cached_property
    def by_code(self) -> Mapping[str, list[Term]]:
        """The published terms. Those whose code the tables lack stand under a blank."""
        terms = defaultdict(list)
        for term in self.published.terms.values() if self.published else ():
            terms[term.code].append(term)
        return dict(terms)

    @cached_property
    def entries(self) -> list[Entry]:
        aliases = ((node, nci_alias(node)) for node in self.node.all(*TERMS) if node["CodedValue"])
        return [Entry(n, n["CodedValue"], a, a["Name"].strip() if a else "") for n, a in aliases]

    def demanded_by(self, variable: GuideVariable) -> list[Codelist]:
        return [found for code in variable.codelists if (found := self.lookup(code))]


def compared_codelists(document: Document) -> list[Compared]:
    return document.study.shared(Compared, lambda: _compare(document))


def _compare(document: Document) -> list[Compared]:
    nodes = (node for node in document.all("CodeList") if not node.first("ExternalCodeList"))
    compared = {node: Compared(node, document) for node in nodes}
    for use, known in guided_variables(document):
        if known.codelists and (node := document.codelist_of(use.item)) in compared and node:
            compared[node].variables[use.item] = known
    return list(compared.values())
