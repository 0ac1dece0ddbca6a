"""DD0001: whatever CDISC's schema refuses and no more specific rule reports."""

from studygate.rules.define.checking import SCHEMA_TWINS, check, expected
from studygate.rules.define.document import Document
from studygate.rules.define.grammar import grammar
from studygate.rules.define.tree import Fault, Faults, Node
from studygate.rules.vocabulary import Text, subject

subject("Define-XML: structure", "Define-XML：结构")

_SAS_NAME = Text(
    "A SAS name has up to 8 letters, digits and underscores, and starts with no digit.",
    "SAS 名称最多 8 个字符，只含字母、数字和下划线，且不以数字开头。",
)
_XML_NAME = Text(
    "An ID starts with a letter or _ and has only letters, digits, _, - and full stops.",
    "ID 须以字母或 _ 开头，且只含字母、数字、_、- 和英文句点。",
)
_FORMS = {
    "SASFieldName": _SAS_NAME,
    "ID": _XML_NAME,
    "leafID": _XML_NAME,
    "Length": Text("It must be 1 or more.", "取值须不小于 1。"),
    "SignificantDigits": Text("It cannot be negative.", "取值不能为负数。"),
    "Rank": Text("It must be a number.", "取值须为数字。"),
    "xlink:href": Text("It is not a valid link.", "这不是有效的链接。"),
}
_BLANK = Text("It is blank: give it a value or delete it.", "取值为空：请填写或删除该属性。")
_WORDS = {
    "DUPLICATE": Text(
        "An earlier element beside it has the same value.", "其前的同级元素已使用该值。"
    ),
    "UNEXPECTED_CONTENT": Text(
        "It holds text that is not allowed there.", "其中含有不允许出现的文本。"
    ),
    "UNEXPECTED_ELEMENT": Text(
        "It cannot stand with the elements before it.", "它不能与其前的元素并存。"
    ),
}
_VALIDATOR_SAYS = Text("The validator says: {message}", "校验器提示：{message}")


@check("DD0001", versions="2")
def refused_by_schema(document: Document) -> Faults:
    """CDISC's Define-XML schema does not accept this.
    Correct it: an agency's tools may fail to load the file.

    此处不符合 CDISC 的 Define-XML schema。
    请更正，否则监管机构的工具可能无法加载该文件。
    """
    from studygate.formats.define.schema import (
        Problem,
        validate,
    )  # lxml loads only for a define.xml

    errors = validate(document.define, document.survey.arranged)
    if not errors:
        return
    nodes = {node.element: node for node in document.all(*grammar(document.version))}
    reported = _reported(document)
    for error in errors:
        node = nodes[error.element]
        if error.attribute:
            cause = node, error.attribute
        elif error.problem is Problem.UNEXPECTED_ELEMENT:
            cause = node.parent, ""
        else:
            cause = node, "" if error.problem is Problem.MISSING_CHILD else error.problem.name
        if cause in reported:
            continue
        detail = _WORDS.get(error.problem.name)
        if error.problem is Problem.BAD_VALUE:
            detail = _FORMS.get(error.attribute) if node[error.attribute] else _BLANK
            detail = expected(*error.allowed) if error.allowed else detail
        yield Fault(node, error.attribute, detail or _VALIDATOR_SAYS.fill(message=error.message))


def _reported(document: Document) -> set[tuple[Node, str]]:
    """The attributes that other rules flag, and under "" the elements whose children they flag."""
    forms = grammar(document.version)
    reported = set()
    for fault in (fault for twin in SCHEMA_TWINS for fault in twin(document)):
        node, about = fault.node, fault.about
        if not about:
            reported.add((node.parent, ""))
            if not node.text:
                reported.add((node, "BAD_VALUE"))
        elif about in node.attributes or about not in forms[node.name].places:
            reported.add((node, about))
        else:  # The child is absent, or there and empty.
            reported |= {(node, ""), (node.first(about) or node, "")}
    return reported
