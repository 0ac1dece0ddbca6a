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


def test_a_change_to_a_dataset_alone_flags_its_untouched_twin(repo):
    names = "USUBJID,AETERM,AESTDY"
    repo.table("sdtm/ae.xpt", names, "S1,JAPANESE TEXT IN SOURCE,1")
    repo.table("sdtm_j/ae.xpt", names, "S1,頭痛,1", encoding="cp932")
    repo.commit()
    repo.table("sdtm/ae.xpt", names, "S1,JAPANESE TEXT IN SOURCE,2")
    ran = repo.check("--agency", "pmda", "--select", "SG013*")
    assert ran.found("rule", "file", "values") == [("SG0134", "sdtm_j/ae.xpt", ["1", "2"])]
