"""The labels of datasets and variables."""

from studygate.model.dataset import Role
from studygate.model.text import byte_length, has_chinese, is_garbled
from studygate.rules.files.label_shapes import Of, has_unpaired_mark, has_unprintable, no_label
from studygate.rules.vocabulary import Scope, subject, worded

subject("Labels", "标签")

_LONGEST_LABEL = 40

_BLANK = worded("""
    {label} is blank.
    Give it a label that says what it holds.

    {label}为空。
    请添加能说明其内容的标签。
""")
no_label("RD0015", Of.DATASET, lambda label, _: not label.strip(), _BLANK)
no_label("RD0021", Of.VARIABLES, lambda label, _: not label.strip(), _BLANK)


def _lacks_chinese(label: str, encoding: str) -> bool:
    return bool(label.strip()) and not has_chinese(label) and not is_garbled(label)


_NOT_CHINESE = worded("""
    {label} has no Chinese in it.
    Translate it; `studygate translate` does so for a whole package.

    {label}不含中文。
    请翻译为中文；可用 `studygate translate` 翻译整个数据包。
""")
no_label("RD0016", Of.DATASET, _lacks_chinese, _NOT_CHINESE)
no_label("RD0022", Of.VARIABLES, _lacks_chinese, _NOT_CHINESE)


def _has_too_many_bytes(label: str, encoding: str) -> bool:
    return byte_length(label, encoding) > _LONGEST_LABEL


_TOO_MANY_BYTES = worded("""
    {label} takes more than 40 bytes.
    Shorten it: 13 Chinese characters fit in UTF-8, and 20 in GBK.

    {label}超过 40 个字节。
    请缩短标签：UTF-8 编码下最多 13 个汉字，GBK 编码下最多 20 个。
""")
no_label("RD0017", Of.DATASET, _has_too_many_bytes, _TOO_MANY_BYTES)
no_label("RD0023", Of.VARIABLES, _has_too_many_bytes, _TOO_MANY_BYTES)


def _is_malformed(label: str, encoding: str) -> bool:
    starts_badly = bool(label.strip()) and (label[0].isdecimal() or label[0].isspace())
    has_angle = "<" in label or ">" in label
    return starts_badly or has_angle or has_unpaired_mark(label) or has_unprintable(label)


_MALFORMED = worded("""
    {label} starts with a digit or blank, or has a character that it may not have.
    Start with a word, pair each quote and bracket, and leave out <, > and unprintable characters.

    {label}以数字或空格开头，或含有不允许的字符。
    请以文字开头，引号和括号须成对且全半角一致，不要使用 <、> 及不可打印字符。
""")
no_label("RD0018", Of.DATASET, _is_malformed, _MALFORMED)
no_label("RD0024", Of.VARIABLES, _is_malformed, _MALFORMED)

_TOO_LONG = worded("""
    {label} has more than 40 characters.
    Shorten it, since a version 5 transport file would cut it off.

    {label}超过 40 个字符。
    请缩短标签，否则写入 XPT v5 时会被截断。
""")
no_label("SD1475", Of.VARIABLES, lambda label, _: len(label) > _LONGEST_LABEL, _TOO_LONG)
no_label("SG0013", Of.BOTH, lambda label, _: len(label) > _LONGEST_LABEL, _TOO_LONG)

no_label(
    "SG0003",
    Of.BOTH,
    lambda label, _: is_garbled(label),
    worded("""
        {label} has bytes that are no text in the package's encoding.
        If a character was cut at byte 40, shorten the label. If not, set `encoding`.

        {label}含有无法按数据包编码解码的字节。
        如果是字符在第 40 字节处被截断，请缩短标签；否则请设置 `encoding`。
    """),
)
no_label(
    "SG0011",
    Of.BOTH,
    lambda label, _: not label.isascii() and not is_garbled(label),
    worded("""
        {label} has characters outside ASCII.
        Write it in plain English letters and signs, without curly quotes or long dashes.

        {label}含有非 ASCII 字符。
        请只使用英文字母和半角符号，不要使用弯引号或长破折号。
    """),
    on=Scope(lambda data: data.role is not Role.TWIN),
)
no_label(
    "SG0012",
    Of.BOTH,
    lambda label, _: has_unpaired_mark(label),
    worded("""
        {label} has an apostrophe, quote or bracket without its partner.
        Pair the mark or remove it: it breaks the programs that reviewers generate from labels.

        {label}含有不成对的撇号、引号或括号。
        请补全或删除该符号，以免审评人员依据标签生成的程序出错。
    """),
)
