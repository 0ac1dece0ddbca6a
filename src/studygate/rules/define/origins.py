"""Where each variable's values come from."""

import re
from collections import Counter
from collections.abc import Callable

from studygate.model.standard import Family
from studygate.rules.define.checking import check, expected
from studygate.rules.define.document import Document, Use, name_of
from studygate.rules.define.tree import Fault, Faults, Node
from studygate.rules.vocabulary import Text, Wording, subject

subject("Define-XML: origins", "Define-XML：数据来源")

_IN_2_0 = ("CRF", "Derived", "Assigned", "Protocol", "eDT", "Predecessor")
_IN_2_1 = ("Collected", "Derived", "Assigned", "Protocol", "Predecessor")
_TYPES = {
    ("2.0", Family.SDTM): _IN_2_0,
    ("2.0", Family.ADAM): _IN_2_0,
    ("2.0", Family.SEND): ("COLLECTED", "DERIVED", "OTHER", "NOT AVAILABLE"),
    ("2.0", Family.NONE): _IN_2_0,
    ("2.1", Family.SDTM): _IN_2_1,
    ("2.1", Family.ADAM): ("Derived", "Assigned", "Predecessor"),
    ("2.1", Family.SEND): (*_IN_2_1, "Other", "Not Available"),
    ("2.1", Family.NONE): (*_IN_2_1, "Other", "Not Available"),
}
_DIFFERING = Text(
    "Definitions that differ: {count}, the first on line {line}.",
    "来源不同的定义共 {count} 个，第一个在第 {line} 行。",
)
_ELSEWHERE = Text("Elsewhere it is {origin}.", "其他数据集中为 {origin}。")


@check("DD0072", versions="2")
def no_origin(document: Document) -> Faults:
    """A variable has no origin.
    Add def:Origin to it, or to each of its value-level definitions.

    变量没有注明来源。
    请为该变量，或为它的每个值级定义添加 def:Origin。
    """
    lacking: dict[Node, None] = {}
    for item in document.variable_items:
        if not item.first("def:Origin"):
            levels = [use.item for use in document.value_levels(item)]
            without = [level for level in levels if not level.first("def:Origin")]
            if without != levels:
                lacking |= dict.fromkeys(without)
            elif levels or not item.first("def:ValueListRef"):  # A lost list is DD0017.
                lacking[item] = None
    return (Fault(item, "def:Origin") for item in lacking)


@check("DD0073", versions="2", schema=True)
def unknown_origin(document: Document) -> Faults:
    """The type of origin is not one for this standard and version of Define-XML.
    Use one of the expected types, in just that letter case.

    来源类型不适用于该标准和该 Define-XML 版本。
    请改用允许的来源类型（区分大小写）。
    """
    types = _TYPES[document.version, document.family]
    for origin in document.all("def:Origin"):
        if origin["Type"] not in ("", *types) and not document.is_translated(origin["Type"]):
            yield Fault(origin, "Type", expected(*types))


@check("DD0074", versions="2")
def levels_disagree(document: Document) -> Faults:
    """A variable has one origin, and some of its value-level definitions have another.
    Where origins differ by value, give none on the variable itself.

    变量注明了来源，但其部分值级定义的来源与之不同。
    若各值的来源不同，请不要在变量本身上注明来源。
    """
    for item in document.variable_items:
        above = set(_types(item, document))
        levels = dict.fromkeys(use.item for use in document.value_levels(item)) if above else ()
        if others := [level for level in levels if not above.issuperset(_types(level, document))]:
            detail = _DIFFERING.fill(count=len(others), line=min(map(document.line, others)))
            yield Fault(item, "def:Origin", detail)


@check("DD0042", versions="2")
def derived_without_method(document: Document) -> Faults:
    """A derived variable or value has no method.
    Describe the derivation in a MethodDef, and refer to it through MethodOID on the ItemRef.

    衍生的变量或值没有注明方法。
    请在 MethodDef 中描述衍生过程，并通过 ItemRef 的 MethodOID 引用。
    """
    for holder in document.all("ItemGroupDef", "def:ValueListDef"):
        for reference, item, _ in document.uses(holder):
            if reference["MethodOID"] or "derived" not in map(str.lower, _types(item, document)):
                continue
            levels = document.value_levels(item)
            if not levels or not all(
                u.reference["MethodOID"] or u.item.first("def:Origin") for u in levels
            ):
                yield Fault(reference, "MethodOID")


@check("DD0061", versions="2", schema=True)
def predecessor_not_named(document: Document) -> Faults:
    """The origin is Predecessor, but the variable that is copied is not named.
    Name it in the origin's Description, such as DM.SEX.

    来源为 Predecessor，但没有写明复制自哪个变量。
    请在该来源的 Description 中写明，如 DM.SEX。
    """
    for origin in document.all("def:Origin"):
        if origin["Type"] == "Predecessor" and not origin.wording():
            yield Fault(origin, "Description")


@check("DD0148", versions="2")
def predecessor_in_prose(document: Document) -> Faults:
    """A predecessor is not written as DATASET.VARIABLE.
    Write just that, such as DM.SEX. Put a condition in a comment, and a calculation in a method.

    Predecessor 没有写成“数据集.变量”的形式。
    请只写这一形式，如 DM.SEX；条件请写入注释，计算过程请写入方法。
    """
    for origin in document.all("def:Origin"):
        text = origin.wording() if origin["Type"] == "Predecessor" else ""
        if text and not re.fullmatch(r"[A-Za-z]\w*\.[A-Za-z_]\w*", text, re.ASCII):
            yield Fault(origin, "Description")


def origin_is(
    ids: str, what: Text, is_it: Callable[[Use], bool], right: str, versions: str = "2"
) -> None:
    wording = Wording(
        Text("The origin of {what} is not {right}.", "{what} 的来源不是 {right}。").fill(
            what=what, right=right
        ),
        Text(
            "Change it to {right}, or explain how this study differs.",
            "请改为 {right}，或说明本研究为何不同。",
        ).fill(right=right),
    )

    @check(ids, wording, versions=versions)
    def other_origin(document: Document) -> Faults:
        if document.family is Family.SDTM:
            for item in dict.fromkeys(use.item for use in document.variables if is_it(use)):
                if any(found.lower() != right.lower() for found in _types(item, document)):
                    yield Fault(item, "Origin" if document.version == "1.0" else "def:Origin")


def same_origin(ids: str, name: str) -> None:
    wording = Wording(
        Text(
            f"The origin of {name} differs between datasets.",
            f"{name} 在不同数据集中的来源不一致。",
        ),
        Text(
            "Give it the same origin in every dataset, or explain the difference.",
            "请在各数据集中使用相同的来源，或说明为何不同。",
        ),
    )

    @check(ids, wording, versions="2")
    def minority(document: Document) -> Faults:
        uses = [
            (use.item, ", ".join(_types(use.item, document)))
            for use in document.variables
            if use.name == name
        ]
        counts = Counter(origin for _, origin in uses if origin)
        usual = max(sorted(counts), key=counts.__getitem__, default="")
        for item in dict.fromkeys(item for item, origin in uses if origin not in ("", usual)):
            yield Fault(item, "def:Origin", _ELSEWHERE.fill(origin=usual))


def _is_study_day(use: Use) -> bool:
    prefix = name_of(use.dataset).removeprefix("AP")[:2]
    return use.name in (prefix + "DY", prefix + "STDY", prefix + "ENDY")


def _types(item: Node, document: Document) -> list[str]:
    """Its types of origin, without those that DD0073 reports."""
    if document.version == "1.0":
        written = item["Origin"].strip()
        return [written] if written and not document.is_translated(written) else []
    known = _TYPES[document.version, document.family]
    return sorted({origin["Type"] for origin in item.all("def:Origin") if origin["Type"] in known})


origin_is(
    "DD0105",
    Text("--DY, --STDY or --ENDY", "--DY、--STDY 或 --ENDY"),
    _is_study_day,
    "Derived",
    versions="",
)
origin_is("DD0106", Text("DOMAIN"), lambda use: use.name == "DOMAIN", "Assigned")
origin_is("DD0107", Text("RDOMAIN"), lambda use: use.name == "RDOMAIN", "Assigned")
origin_is("DD0108", Text("STUDYID"), lambda use: use.name == "STUDYID", "Protocol")
same_origin("DD0109", "USUBJID")
same_origin("DD0110", "VISITNUM")
