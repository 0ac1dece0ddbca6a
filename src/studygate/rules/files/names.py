"""The names of files, datasets and variables."""

import posixpath
import re
from collections import Counter
from collections.abc import Callable

from studygate.model.dataset import Role
from studygate.model.header import FileFormat
from studygate.model.text import byte_length
from studygate.rules.vocabulary import (
    HEADERS,
    Dataset,
    Place,
    Results,
    Scope,
    Study,
    Text,
    file_rule,
    package_rule,
    subject,
)

subject("Names", "名称")

_ON_DISK = Scope(lambda data: data.header.format is not FileFormat.DATAFRAME)
_XPT = Scope(lambda data: data.header.format in (FileFormat.XPT_V5, FileFormat.XPT_V8))
_LONGEST_NAME = 8
_SAS_NAME = re.compile("[A-Z_][A-Z0-9_]{0,7}")
_MEMBER = Text("Inside the file it is called {member}.", "文件内的数据集名为 {member}。")
_OTHER_FILE = Text("The other file is {file}.", "另一文件为 {file}。")


@file_rule("RD0013", on=_ON_DISK)
def file_name_characters(data: Dataset, study: Study) -> Results:
    """The file's name has something other than a-z and 0-9, or starts with a digit.
    Rename the file, as in ae.xpt.

    文件名须以小写字母开头，且只含小写字母和数字。
    请重命名该文件，例如 ae.xpt。
    """
    if not _has_plain_file_name(data):
        yield Place()


@file_rule("RD0014")
def dataset_name_bytes(data: Dataset, study: Study) -> Results:
    """The dataset's name takes more than 8 bytes.
    Shorten the name of the file and of the dataset inside it.

    数据集名称超过 8 个字节。
    请缩短文件名及文件内的数据集名称。
    """
    if byte_length(data.name, study.encoding) > _LONGEST_NAME:
        yield Place()


@file_rule("SD1457")
def dataset_name(data: Dataset, study: Study) -> Results:
    """The dataset's name cannot be stored in a version 5 transport file.
    Use at most 8 letters, digits and underscores, and no digit first.

    数据集名称不符合 XPT v5 的要求。
    请使用不超过 8 个字母、数字或下划线，且不以数字开头。
    """
    if not _SAS_NAME.fullmatch(data.name):
        yield Place()


@file_rule("SG0009", on=_ON_DISK)
def file_name_for_fda(data: Dataset, study: Study) -> Results:
    """The file's name is not up to 8 of a-z and 0-9, with a letter first.
    Rename the file, as in ae.xpt.

    文件名须为不超过 8 个小写字母或数字，且以字母开头。
    请重命名该文件，例如 ae.xpt。
    """
    if not _has_plain_file_name(data) or len(data.name) > _LONGEST_NAME:
        yield Place()


@file_rule("SG0001", on=_XPT)
def member_unlike_file(data: Dataset, study: Study) -> Results:
    """The dataset inside the file is not named like the file.
    Export it again under the file's name. Renaming a file does not rename its dataset.

    文件内的数据集名称与文件名不一致。
    请按文件名重新导出；仅重命名文件不会改变其中的数据集名称。
    """
    member = data.header.member
    # A name that version 5 had to cut is reported as too long.
    if member.upper() not in (data.name, data.name[:_LONGEST_NAME]):
        yield Place(detail=_MEMBER.fill(member=member or '""'))


@package_rule("SG0008", reads=[HEADERS])
def two_files_one_name(study: Study) -> Results:
    """Two files of the package give the same dataset name.
    Keep one of them, or give each its own name. Letter case does not tell names apart.

    数据包中有两个文件对应同一数据集名称。
    请只保留一个，或分别命名；仅大小写不同的名称视为相同。
    """
    first: dict[tuple[str, bool], Dataset] = {}
    for data in study.headers:
        other = first.setdefault((data.name, data.role is Role.TWIN), data)
        if other is not data:
            yield Place(dataset=data.name, file=data.path, detail=_OTHER_FILE.fill(file=other.path))


@file_rule("RD0019")
def variable_name_characters(data: Dataset, study: Study) -> Results:
    """The variable's name is not a capital letter followed by capitals, digits and underscores.
    Rename the variable.

    变量名须以大写字母开头，且只含大写字母、数字和下划线。
    请重命名该变量。
    """
    yield from _variables_unless(data, re.compile("[A-Z][A-Z0-9_]*").fullmatch)


@file_rule("RD0020")
def variable_name_bytes(data: Dataset, study: Study) -> Results:
    """The variable's name takes more than 8 bytes.
    Shorten it, and let the label say the rest.

    变量名超过 8 个字节。
    请缩短变量名，完整含义可写在标签中。
    """
    yield from _variables_unless(data, lambda n: byte_length(n, study.encoding) <= _LONGEST_NAME)


@file_rule("SD1474")
def variable_name(data: Dataset, study: Study) -> Results:
    """The variable's name is not one for a version 5 transport file.
    Use at most 8 capital letters, digits and underscores, and no digit first.

    变量名不符合 XPT v5 的要求。
    请使用不超过 8 个大写字母、数字或下划线，且不以数字开头。
    """
    yield from _variables_unless(data, _SAS_NAME.fullmatch)


@file_rule("SG0010")
def variable_name_for_fda(data: Dataset, study: Study) -> Results:
    """The variable's name is not up to 8 capital letters and digits with a letter first.
    Rename the variable. FDA asks for names without underscores.

    变量名须为不超过 8 个大写字母或数字，且以字母开头。
    请重命名该变量；FDA 要求变量名不含下划线。
    """
    yield from _variables_unless(data, re.compile("[A-Z][A-Z0-9]{0,7}").fullmatch)


@file_rule("SG0002")
def variable_twice(data: Dataset, study: Study) -> Results:
    """The dataset has two variables of this name, and only the first one's values were checked.
    Drop or rename one. Long names can become equal when they are cut to 8 characters.

    数据集中有两个同名变量，仅检查了第一个变量的取值。
    请删除或重命名其中一个；长变量名截断为 8 个字符后可能重名。
    """
    counts = Counter(variable.name.upper() for variable in data.header.variables)
    yield from (Place(name) for name, count in counts.items() if count > 1)


def _has_plain_file_name(data: Dataset) -> bool:
    return bool(re.fullmatch(r"[a-z][a-z0-9]*\.[a-z0-9]+", posixpath.basename(data.path)))


def _variables_unless(data: Dataset, fits: Callable[[str], object]) -> Results:
    return (Place(name) for name, variable in data.variables.items() if not fits(variable.name))
