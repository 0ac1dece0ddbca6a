import pyreadstat
import pytest
from lxml import etree

from tests.support.example import ADAM, EXAMPLES, SDTM, contents, make_study


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_committed_study_is_what_the_script_writes(tmp_path, lang):
    written, committed = contents(make_study(tmp_path, "--lang", lang)), contents(EXAMPLES / lang)
    assert written.keys() == committed.keys()
    assert [path for path in written if written[path] != committed[path]] == []


def test_the_committed_sheet_is_what_the_script_writes(tmp_path):
    make_study(tmp_path / "en", "--sheet", tmp_path / "sheet.csv")
    assert (tmp_path / "sheet.csv").read_bytes() == (EXAMPLES / "translation.csv").read_bytes()


def test_lb_grows_alone_and_keeps_its_keys_unique(tmp_path):
    size = ("--subjects", 5, "--lb-records", 3001, "--supplb")
    folder = make_study(tmp_path, *size, "--lang", "zh", "--encoding", "gbk") / SDTM
    lb, supplb, ae = (
        pyreadstat.read_xport(folder / f"{name}.xpt", encoding="gbk")[0]
        for name in ("lb", "supplb", "ae")
    )
    assert (len(lb), len(supplb), len(ae)) == (3001, 3001, 6)
    assert "血红蛋白" in set(lb.LBTEST)
    assert not lb.duplicated(["USUBJID", "LBSEQ"]).any()
    assert not lb.duplicated(["USUBJID", "LBTESTCD", "LBDTC"]).any()
    assert not lb[lb.LBLOBXFL == "Y"].duplicated(["USUBJID", "LBTESTCD"]).any()


@pytest.mark.parametrize(("package", "label"), [(SDTM, "不良事件报告名称"), (ADAM, "基线值")])
def test_the_stylesheet_renders_define_xml(package, label):
    folder = EXAMPLES / "zh" / package
    render = etree.XSLT(etree.parse(folder / "define.xsl"))
    page = render(etree.parse(folder / "define.xml"))
    assert label in {(cell.text or "").strip() for cell in page.iter("td")}
