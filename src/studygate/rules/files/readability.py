"""Files that an agency could not open."""

from studygate.model.errors import Damaged
from studygate.model.header import FileFormat
from studygate.rules.vocabulary import Dataset, Place, Results, Study, Text, file_rule, subject

subject("File format", "文件格式")

_VERSION_8 = Text("It is XPT v8, which only NMPA accepts.", "该文件为 XPT v8，仅 NMPA 接受此格式。")


@file_rule("RD0001")
def damaged_file(data: Dataset, study: Study) -> Results:
    """The file cannot be read as a dataset.
    Write it again as SAS transport v5 or v8, one dataset to a file.

    无法将该文件作为数据集读取。
    请重新生成 SAS 传输文件（v5 或 v8），每个文件只含一个数据集。
    """
    try:
        data.load()
    except Damaged as fault:
        yield Place(detail=fault.text)


@file_rule("SD0062")
def unacceptable_file(data: Dataset, study: Study) -> Results:
    """The agency could not load this file.
    Write it again as SAS transport v5, one dataset to a file.

    监管机构将无法加载该文件。
    请重新生成 SAS 传输文件（v5），每个文件只含一个数据集。
    """
    damage = list(damaged_file(data, study))
    yield from damage
    if not damage and data.header.format is FileFormat.XPT_V8:
        yield Place(detail=_VERSION_8, key="v8")
