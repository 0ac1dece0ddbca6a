"""Plain words for a file that is not well-formed XML."""

import re

from lxml import etree

from studygate.model.errors import Damaged, Unavailable, Unreadable
from studygate.model.text import Text

MAX_DEPTH = 256  # libxml2's own limit, as is 10 MB for one text.

EMPTY = Text("The file is empty.", "文件为空。")
NOT_ODM = Text(
    "The root element is not ODM, so this is not a Define-XML document.",
    "根元素不是 ODM，该文件不是 Define-XML 文档。",
)
REGENERATE = Text("Generate define.xml again.", "请重新生成 define.xml。")

_PAST_LIMIT = re.compile(r"Excessive depth|XML_PARSE_HUGE|[Hh]uge|too (long|big)|limit exceeded")
_CORRECT = Text("Correct that line, or generate the file again.", "请修正该行，或重新生成文件。")
_CAUSES = {
    r"Start tag expected|Document is empty": (
        Text("The file is not XML.", "文件不是 XML。"),
        REGENERATE,
    ),
    r"Premature end|Couldn't find end of|not finished|not terminated": (
        Text("The file ends in the middle of the XML.", "XML 尚未结束，文件就已中断。"),
        REGENERATE,
    ),
    r"tag mismatch: (?P<open>\S+) line \d+ and (?P<close>[^\s,]+)": (
        Text("</{close}> stands where </{open}> is due.", "此处应为 </{open}>，却是 </{close}>。"),
        _CORRECT,
    ),
    r"Entity '(?P<name>[^']*)' not defined": (
        Text("&{name}; is not one of XML's own entities.", "&{name}; 不是 XML 内置的实体。"),
        Text("Write the character itself.", "请直接写出该字符。"),
    ),
    r"EntityRef": (
        Text("An & stands unescaped.", "存在未转义的 &。"),
        Text("Write it as &amp;.", "请写作 &amp;。"),
    ),
    r"Unescaped '<'|invalid element name": (
        Text("A < stands unescaped.", "存在未转义的 <。"),
        Text(
            "Write it as &lt;, or look for an unclosed quote or a merge conflict.",
            "请写作 &lt;，或检查是否有未闭合的引号、未解决的合并冲突。",
        ),
    ),
    r"Attribute (?P<name>\S+) redefined": (
        Text("An element has {name} twice.", "同一元素的 {name} 属性出现了两次。"),
        _CORRECT,
    ),
    r"declaration allowed only at the start": (
        Text("Something precedes the XML declaration.", "XML 声明之前还有其他内容。"),
        Text("Make <?xml the first characters of the file.", "请让文件以 <?xml 开头。"),
    ),
    r"(?i)invalid (xml)?char|out of allowed range": (
        Text("A control character that XML forbids is present.", "存在 XML 不允许的控制字符。"),
        _CORRECT,
    ),
}


def unreadable(path: str, error: etree.XMLSyntaxError) -> Unreadable:
    message = re.sub(r", line \d+, column \d+$", "", error.msg or "").strip()
    line = error.lineno or 1
    if _PAST_LIMIT.search(message):
        cause = Text(
            "Elements are nested over {depth} deep, or one text is over 10 MB.",
            "元素嵌套超过 {depth} 层，或单段文本超过 10 MB。",
        )
        return Unavailable(path, cause.fill(depth=MAX_DEPTH), REGENERATE, line)
    for pattern, (cause, remedy) in _CAUSES.items():
        if match := re.search(pattern, message):
            return Damaged(path, cause.fill(**match.groupdict()), remedy, line)
    cause = Text("The XML is not well-formed: {why}.", "XML 格式有误：{why}。")
    return Damaged(path, cause.fill(why=message.partition("\n")[0]), _CORRECT, line)
