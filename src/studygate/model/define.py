"""What define.xml says about the data, the same for versions 1.0, 2.0 and 2.1."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

from studygate.model.errors import Damaged

if TYPE_CHECKING:
    from lxml.etree import _Element

COMPARATORS = ("EQ", "NE", "IN", "NOTIN", "LT", "LE", "GT", "GE")


class NotDefine(Damaged):
    """Sound XML whose root is not ODM."""


@dataclass(frozen=True)
class DefineCodelist:
    oid: str
    name: str
    line: int
    data_type: str = ""
    nci_code: str = ""
    terms: Mapping[str, str] = field(default_factory=dict)
    """Each coded value with its decode, which is blank in an enumeration."""
    extended: frozenset[str] = frozenset()
    dictionary: str = ""
    """The name of an external dictionary, which stands in place of terms."""
    dictionary_version: str = ""


class RangeCheck(NamedTuple):
    variable: str
    comparator: str
    """EQ, NE, IN, NOTIN, LT, LE, GT or GE."""
    values: tuple[str, ...]
    dataset: str = ""
    """Set when the variable belongs to another dataset, such as DM."""


class ValueLevel(NamedTuple):
    """How a variable is defined in the records that meet all the checks of any one clause."""

    clauses: tuple[tuple[RangeCheck, ...], ...]
    definition: "DefineVariable"


@dataclass(frozen=True)
class DefineVariable:
    name: str
    oid: str
    line: int
    label: str = ""
    data_type: str = ""
    length: int | None = None
    mandatory: bool = False
    has_no_data: bool = False
    origin: str = ""
    role: str = ""
    codelist: DefineCodelist | None = None
    value_levels: tuple[ValueLevel, ...] = ()


@dataclass(frozen=True)
class DefineDataset:
    name: str
    oid: str
    line: int
    label: str = ""
    domain: str = ""
    dataset_class: str = ""
    """In upper case, as are `name`, `domain` and `subclass`."""
    subclass: str = ""
    file: str = ""
    has_no_data: bool = False
    keys: tuple[str, ...] = ()
    variables: Mapping[str, DefineVariable] = field(default_factory=dict)
    """By upper-case name, in order."""


class Link(NamedTuple):
    href: str
    line: int


class Source(NamedTuple):
    """How the file is written, which its parsed tree no longer tells."""

    lines: Mapping["_Element", int] = MappingProxyType({})
    """The line on which each element starts."""
    has_declaration: bool = True
    declared_encoding: str = ""
    encoding: str = "utf-8"
    """The codec that read the file. A byte-order mark outranks the declaration."""
    namespaces: Mapping[str, str] = MappingProxyType({})
    """As written, by usual prefix ("" for ODM); blank if used but not declared. The tree itself
    is always in the right namespaces for `read_as`."""
    read_as: str = "2.1"
    """The version, or the likeliest one where the file does not tell."""


@dataclass(frozen=True, eq=False)
class Define:
    path: str
    root: "_Element"
    """The document itself, for the rules that check it. Nothing changes it."""
    version: str
    """1.0, 2.0 or 2.1, from the namespace or else the attribute; blank if neither tells."""
    standard_name: str = ""
    """The main implementation guide, as written."""
    standard_version: str = ""
    terminology: Mapping[str, str] = field(default_factory=dict)
    """The release date of each publishing set, by SDTM, SEND, ADAM or DEFINE-XML."""
    datasets: Mapping[str, DefineDataset] = field(default_factory=dict)
    """By upper-case name, in order."""
    codelists: Mapping[str, DefineCodelist] = field(default_factory=dict)
    stylesheet: Link | None = None
    documents: tuple[Link, ...] = ()
    """Every linked file that is not a dataset."""
    annotated_crfs: tuple[Link, ...] = ()
    labels: Callable[[], Iterable[str]] = tuple
    """Of all datasets and variables. Far quicker than going through `datasets`."""
    source: Source = field(default_factory=Source)
