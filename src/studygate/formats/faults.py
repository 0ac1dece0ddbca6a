"""What can be wrong with a dataset file of any format, and opening one so that it is said."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from studygate.model.blob import Blob
from studygate.model.errors import Damaged, Unavailable
from studygate.model.text import Text

MOST_VARIABLES = 32_767
EXPORT_AGAIN = Text("Export the dataset again.", "请重新导出该数据集。")

_LFS_POINTER = b"version https://git-lfs"
_NOT_EXPORTED = Text(
    "Export the dataset in the format that the file's name says.",
    "请按文件扩展名对应的格式重新导出数据集。",
)
_UNPACK = Text("Unpack it and use the dataset inside.", "请解压后使用其中的数据集。")
_IMPOSTORS = {
    (b"**compressed**", b"lib control"): (
        Text("a CPORT file, which agencies do not accept", "监管机构不接受的 CPORT 文件"),
        Text(
            "Write it with the XPORT engine (LIBNAME XPORT and PROC COPY), not PROC CPORT.",
            "请用 XPORT 引擎（LIBNAME XPORT 加 PROC COPY）生成，不要用 PROC CPORT。",
        ),
    ),
    (b"<!doctype html", b"<html"): (
        Text("an HTML page", "HTML 网页"),
        Text(
            "A download probably saved the page in place of the file. Download the raw file.",
            "可能是下载时保存了网页而非文件本身，请重新下载原始文件。",
        ),
    ),
    (b"pk\x03\x04",): (
        Text("a ZIP archive or an Excel workbook", "ZIP 压缩包或 Excel 工作簿"),
        _NOT_EXPORTED,
    ),
    (b"\xd0\xcf\x11\xe0",): (Text("an Office document", "Office 文档"), _NOT_EXPORTED),
    (b"\x1f\x8b",): (Text("a gzip archive", "gzip 压缩包"), _UNPACK),
    (b"%pdf-",): (Text("a PDF document", "PDF 文档"), _NOT_EXPORTED),
    (b"header record*******lib",): (Text("an XPT file", "XPT 文件"), _NOT_EXPORTED),
    (bytes(12) + b"\xc2\xea\x81\x60",): (Text("a sas7bdat file", "sas7bdat 文件"), _NOT_EXPORTED),
}


@contextmanager
def opened(blob: Blob) -> Iterator[IO[bytes]]:
    try:
        with blob.open() as stream:
            yield stream
    except OSError as error:
        raise Unavailable(
            blob.path,
            Text("The file cannot be read: {why}.", "无法读取文件：{why}。").fill(
                why=error.strerror or error
            ),
            Text(
                "Check that it exists, that you may read it, and that no program has locked it.",
                "请确认文件存在、有读取权限，且未被其他程序占用。",
            ),
        ) from error


def is_lfs_pointer(start: bytes) -> bool:
    return start.startswith(_LFS_POINTER)


def refuse_impostor(path: str, start: bytes) -> None:
    """Raise if a file's first bytes show it to be something else that has a name."""
    if is_lfs_pointer(start):
        raise Unavailable(
            path,
            Text(
                "The file is a Git LFS pointer, not the data.",
                "该文件是 Git LFS 指针，而非数据本身。",
            ),
            Text(
                "Run `git lfs pull`; in CI, check out with LFS switched on.",
                "请运行 `git lfs pull`；在 CI 中请在检出时启用 LFS。",
            ),
        )
    if not start:
        raise Damaged(path, Text("The file is empty.", "文件为空。"), EXPORT_AGAIN)
    opening = start[:1024].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    for signatures, (kind, remedy) in _IMPOSTORS.items():
        if opening.startswith(signatures):
            cause = Text("The file is really {kind}.", "该文件的实际类型为：{kind}。")
            raise Damaged(path, cause.fill(kind=kind), remedy)


def cut_short(path: str) -> Damaged:
    return Damaged(
        path,
        Text("The file is cut short.", "文件不完整，已被截断。"),
        Text(
            "Copy or export it again, and check that the disk has room.",
            "请重新复制或导出，并确认磁盘空间充足。",
        ),
    )


def wrong_count(path: str, stated: int, found: int) -> Damaged:
    cause = Text(
        "The file states {stated:,} records but holds {found:,}.",
        "文件声明有 {stated:,} 条记录，实际有 {found:,} 条。",
    )
    return Damaged(path, cause.fill(stated=stated, found=found), EXPORT_AGAIN)


def past_limit(path: str, limit: Text) -> Unavailable:
    return Unavailable(
        path,
        Text("The file passes a limit: {limit}.", "文件超出限制：{limit}。").fill(limit=limit),
        Text(
            "If it is sound, split it or export it as XPT.",
            "如果文件本身无误，请拆分或导出为 XPT。",
        ),
    )


def limit_variables(path: str, count: int) -> None:
    if count > MOST_VARIABLES:
        limit = Text("{most:,} variables", "最多 {most:,} 个变量")
        raise past_limit(path, limit.fill(most=MOST_VARIABLES))


def changed_meanwhile(path: str) -> Unavailable:
    return Unavailable(
        path,
        Text("The file changed while it was being read.", "文件在读取过程中被修改。"),
        Text("Check again once it is fully written.", "请待文件写入完成后重新检查。"),
    )


def broken_text(path: str) -> Damaged:
    return Damaged(
        path,
        Text("The file's UTF-16 text is cut short or corrupt.", "文件的 UTF-16 文本已截断或损坏。"),
        Text("Save it again as UTF-8.", "请重新保存为 UTF-8 编码。"),
    )
