"""No library writes sas7bdat, so a minimal 32-bit file is laid out here."""

import struct

import pytest

from studygate.formats.datasets import read_header, read_records
from studygate.model.errors import Damaged
from studygate.model.header import FileFormat, Variable
from studygate.model.text import is_garbled
from studygate.sources.disk import disk_blob
from tests.support.files import read

PAGE = 2048
MAGIC = bytes(12) + bytes.fromhex("c2ea8160b31411cfbd92080009c7318c181f1011")
UTF_8, EUC_CN, UNSTATED = 20, 125, 0
MISSING, MISSING_A = (bytes(5) + bytes([tag]) + b"\xff\xff" for tag in (0xFE, 0xFD))


def laid_out(size, parts):
    block = bytearray(size)
    for position, part in parts.items():
        block[position : position + len(part)] = part
    return bytes(block)


def sas7bdat(rows, label, encoding_code):
    """A number `ADT` with the format DATE9., and 12 bytes of `AETERM` with this label."""

    def listing(signature, body):
        return signature + struct.pack("<H6x", len(body) + 8) + body + bytes(8)

    def text(offset, length):
        return struct.pack("<3H", 0, 8 + offset, length)

    pack = struct.pack
    subheaders = [
        laid_out(480, {0: b"\xf7" * 4, 20: pack("<2I", 20, len(rows))}),
        b"\xf6" * 4 + pack("<2I", 2, 0),
        listing(b"\xfd\xff\xff\xff", b"ADT AETERM  DATE" + label.ljust(40)),
        listing(b"\xff" * 4, text(0, 3) + bytes(2) + text(4, 6) + bytes(2)),
        listing(b"\xfc\xff\xff\xff", pack("<2I2xBx2I2xBx", 0, 8, 1, 8, 12, 2)),
        laid_out(52, {0: b"\xfe\xfb\xff\xff", 12: pack("<H", 9), 34: text(12, 4)}),
        laid_out(52, {0: b"\xfe\xfb\xff\xff", 40: text(16, len(label))}),
    ]
    meta, end = {16: pack("<3H", 0, len(subheaders), len(subheaders))}, PAGE
    for number, subheader in enumerate(subheaders):
        end -= len(subheader)
        meta |= {end: subheader, 24 + 12 * number: pack("<2I", end, len(subheader))}
    records = b"".join(number + term.ljust(12) for number, term in rows)
    opening = {0: MAGIC + b"\x22\x22\0\x22\x22\x01\x021", 70: bytes([encoding_code])}
    opening |= {84: b"SAS FILE" + b"AE".ljust(64), 196: pack("<3I", 1024, PAGE, 2)}
    opening[164] = pack("<2d", 2e9, 2e9)  # On Windows, pyreadstat refuses a date before 1970.
    return (
        laid_out(1024, opening | {216: b"9.0401M0"})
        + laid_out(PAGE, meta)
        + laid_out(PAGE, {16: pack("<2H", 0x100, len(rows)), 24: records})
    )


def sample(encoding="utf-8", code=UTF_8):
    term = "头痛".encode(encoding)
    rows = [(struct.pack("<d", 19725), term), (MISSING, b""), (MISSING_A, term[:-1])]
    return sas7bdat(rows, "报告用语".encode(encoding), code)


@pytest.mark.parametrize(
    ("encoding", "code", "setting"),
    [("utf-8", UTF_8, None), ("gb18030", EUC_CN, "utf-8"), ("gb18030", UNSTATED, None)],
)
def test_header_and_records(encoding, code, setting):
    header, records = read(sample(encoding, code), "ae.sas7bdat", setting)
    assert (header.format, header.member, records.encoding) == (FileFormat.SAS7BDAT, "AE", encoding)
    assert header.variables == (
        Variable("ADT", True, "", 8, "DATE9."),
        Variable("AETERM", False, "报告用语", 12),
    )
    assert records.columns["ADT"].to_list() == ["19725", "", ""]
    assert records.columns["ADT"].missing_marks.tobytes() == b"\0\0A"
    whole, blank, cut = records.columns["AETERM"].to_list()
    assert (whole, blank, is_garbled(cut)) == ("头痛", "", True)


def test_a_file_on_disk_is_read_in_place(tmp_path):
    path = tmp_path / "数据 ae.sas7bdat"
    path.write_bytes(sample())
    file = disk_blob(path.name, path)
    assert read_records(file, read_header(file, None), None).count == 3


def test_a_file_cut_anywhere_is_damaged():
    data = sample()
    for size in (*range(1, len(data), 211), 1024, 1024 + PAGE):
        with pytest.raises(Damaged):
            read(data[:size], "ae.sas7bdat")


@pytest.mark.parametrize("count", [4, 2_000_000_000])
def test_a_wrong_record_count_is_damaged(count):
    data = sample().replace(struct.pack("<2I", 20, 3), struct.pack("<2I", 20, count))
    with pytest.raises(Damaged):
        read(data, "ae.sas7bdat")


def test_variables_without_names_are_damaged():
    data = sample().replace(b"ADT AETERM", bytes(10))
    with pytest.raises(Damaged, match="not a sound sas7bdat"):
        read(data, "ae.sas7bdat")
