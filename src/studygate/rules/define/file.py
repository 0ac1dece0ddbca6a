"""The file as XML, before anything that it says."""

from studygate.formats.define.namespaces import NAMESPACES
from studygate.model.define import Define, NotDefine
from studygate.model.errors import Damaged
from studygate.rules.define.checking import expected
from studygate.rules.vocabulary import (
    DEFINE,
    Place,
    Results,
    Study,
    Text,
    Unit,
    define_rule,
    register,
    subject,
    worded,
)

subject("Define-XML: the file", "Define-XML：文件")

_ENCODINGS = ("UTF-8", "UTF-16", "ISO-8859-1")
_STORED_AS = Text("It is stored as {name}.", "文件实际以 {name} 保存。")
_DECLARED_AS = Text("It declares {name}.", "文件声明的编码为 {name}。")


def _unreadable(ids: str, kind: type[Damaged], wording: str) -> None:
    def places(study: Study) -> Results:
        fault = study.define_fault
        if fault and type(fault) is kind:
            yield Place(line=fault.line or 1, detail=fault.text, key=fault.cause.en)
        elif fault and not isinstance(fault, Damaged):
            raise fault

    register(ids, places, worded(wording), Unit.DEFINE, [DEFINE])


_unreadable(
    "OD0001",
    Damaged,
    """
    define.xml cannot be read as XML.
    Repair it: until then no rule that needs define.xml can run.

    define.xml 无法按 XML 解析。
    请先修复，否则所有依赖 define.xml 的规则都无法运行。
    """,
)
_unreadable(
    "OD0012",
    NotDefine,
    """
    define.xml holds some other kind of XML document.
    Check that the right file was saved under this name.

    define.xml 的内容是其他类型的 XML 文档。
    请确认没有把别的文件误存为此文件名。
    """,
)


@define_rule("OD0010")
def no_declaration(define: Define, study: Study) -> Results:
    """The first line is not an XML declaration.
    Begin the file with <?xml version="1.0" encoding="UTF-8"?>.

    文件首行不是 XML 声明。
    请以 <?xml version="1.0" encoding="UTF-8"?> 开头。
    """
    if not define.source.has_declaration:
        yield Place(line=1)


@define_rule("OD0011")
def unusual_encoding(define: Define, study: Study) -> Results:
    """The file is not both declared and stored as UTF-8, UTF-16 or ISO-8859-1.
    Save it as UTF-8, which holds any language, and say so in its first line.

    文件声明的编码或实际编码不是 UTF-8、UTF-16 或 ISO-8859-1，或两者不一致。
    请另存为 UTF-8（可容纳任何语言），并在首行如实声明。
    """
    declared, stored = define.source.declared_encoding.upper(), define.source.encoding.upper()
    stored = stored.replace("ISO8859", "ISO-8859").removesuffix("-SIG")
    if declared and declared not in _ENCODINGS:
        yield Place("encoding", values=[declared], line=1, detail=_DECLARED_AS.fill(name=declared))
    elif not stored.startswith(declared or _ENCODINGS):
        yield Place("encoding", values=[declared], line=1, detail=_STORED_AS.fill(name=stored))


@define_rule("DD0002")
def wrong_namespace(define: Define, study: Study) -> Results:
    """A namespace is missing, or is not the one for this version of Define-XML.
    Correct the declaration on the ODM element.

    命名空间缺失，或与该 Define-XML 版本不符。
    请更正 ODM 元素上的声明。
    """
    written = {"def": "", **define.source.namespaces}
    for prefix, right in NAMESPACES[define.source.read_as].items():
        if written.get(prefix, right) != right:
            name = f"xmlns:{prefix}" if prefix else "xmlns"
            line = define.source.lines[define.root]
            yield Place(
                name, values=[written[prefix]], line=line, detail=expected(f'{name}="{right}"')
            )
