import pytest

from studygate.rules.files.comparison import looks_garbled
from tests.support.translation import SHEET, load


@pytest.mark.parametrize(
    "text",
    [
        "不良事件".encode().decode("latin-1"),
        "头痛".encode().decode("cp1252"),
        "不良事件".encode().decode("gbk"),
        "不良事件".encode("gbk").decode("latin-1"),
        "头痛".encode()[:-1].decode(errors="surrogateescape"),
        "头\ufffd",
        "?",
        "2???",
    ],
)
def test_a_wrong_encoding_shows(text):
    assert looks_garbled(text, "Headache")


def test_sound_text_is_not_taken_for_garbled():
    assert [s for s, row in load(SHEET).items() if looks_garbled(row["target"], s)] == []
    assert not any(map(looks_garbled, ["Ménière's", "µg/m²", "±2°C", "頭痛", "是否妊娠?"]))
    assert not looks_garbled("日期不详??", "Date unknown??")
