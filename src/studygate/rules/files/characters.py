"""The characters that values hold."""

import re

from studygate.model.dataset import Role
from studygate.model.text import is_garbled
from studygate.rules.files.values import survey, text_columns
from studygate.rules.vocabulary import (
    Dataset,
    Flagged,
    Results,
    Scope,
    Study,
    file_rule,
    rule,
    subject,
)

subject("Characters", "字符")

_CONTINUATION = re.compile(r"(CO|TS)VAL\d+")
_FUTURE_NAMES = ("--TESTCD", "--TEST", "--PARMCD", "--PARM", "QNAM", "QLABEL")


@file_rule("SG0004", on=Scope(lambda data: data.role is not Role.PART and not data.fault))
def undecodable_value(data: Dataset, study: Study) -> Results:
    """The value has bytes that are no text in the package's encoding.
    If its last character was cut, lengthen the variable and export again. If not, set `encoding`.

    该值含有无法按数据包编码解码的字节。
    如果是末尾字符被截断，请加大变量长度后重新导出；否则请设置 `encoding`。
    """
    for column in text_columns(data):
        if survey(column).garbled:
            yield Flagged(column.test(is_garbled), column.name)


@rule("SG0014")
def value_outside_ascii(data: Dataset, study: Study) -> Results:
    """The value has characters outside ASCII.
    Replace them. Japanese text belongs in the dataset's twin, in sdtm_j or adam_j.

    该值含有非 ASCII 字符。
    请替换这些字符；日文内容应放在 sdtm_j 或 adam_j 中对应的数据集里。
    """
    for column in text_columns(data):
        if not survey(column).ascii:
            yield Flagged(column.test(lambda t: not t.isascii() and not is_garbled(t)), column.name)


@rule("SD1029")
def unfit_for_name_or_label(data: Dataset, study: Study) -> Results:
    """The value has a character outside printable ASCII.
    Replace it: reviewers transpose the data, and this value then becomes a name or a label.

    该值含有可打印 ASCII 以外的字符。
    请替换该字符：审评人员转置数据后，此值会成为变量名或标签。
    """
    for name in data.having(*_FUTURE_NAMES):
        yield Flagged(data[name].test(lambda t: not (t.isascii() and t.isprintable())), name)


@rule("SD1021")
def stray_characters(data: Dataset, study: Study) -> Results:
    """The value starts with a blank, holds a line break, or is only a full stop.
    Strip it. A number turned into text often leaves leading blanks, or a full stop if missing.

    该值以空格开头、含有换行符，或仅为一个句点。
    请清理该值；数值转为字符时常会留下前导空格，缺失值则会变成句点。
    """
    for column in text_columns(data):
        if survey(column).untidy and not _CONTINUATION.fullmatch(column.name):
            yield Flagged(column.matches(r" .*|\.|.*[\r\n].*"), column.name)
