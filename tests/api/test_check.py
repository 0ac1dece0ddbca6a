import pandas as pd
import pytest

import studygate
from tests.support.example import ADAM, EXAMPLES, SDTM
from tests.support.repository import studygate as command
from tests.support.small_study import ORPHAN, write_small_study

DM = pd.DataFrame({"USUBJID": ["S1"]})


def read(folder):
    import pyreadstat

    files = (EXAMPLES / "en" / folder).glob("*.xpt")
    return {file.stem.upper(): pyreadstat.read_xport(file)[0] for file in files}


@pytest.mark.parametrize("dtype", [object, "string", "category", str])
def test_each_kind_of_column_gives_the_same_findings(dtype):
    ae = pd.DataFrame({"USUBJID": pd.Series(["S1", None, "S9"], dtype=dtype)}).set_axis([7, 7, 3])
    before = ae.copy()
    frame = studygate.check({"dm": DM, "AE": ae}, agency="pmda", select="SD0064").to_frame()
    assert frame[["dataset", "severity", "record", "values"]].to_numpy().tolist() == [
        ["AE", "Reject", 3, ["S9"]]
    ]
    assert frame["file"].isna().all()
    pd.testing.assert_frame_equal(ae, before)


def test_a_path_gives_the_json_reports_findings(repo):
    write_small_study(repo, ORPHAN)
    (finding,) = command("check", "sdtm", "--json", "-").json["findings"]
    frame = studygate.check(repo.root / "sdtm").to_frame()
    assert list(frame.columns) == list(finding)
    assert frame.loc[0, "message"] == finding["message"]
    assert list(studygate.check("sdtm", select=["SD0013"]).to_frame().columns) == list(finding)


def test_the_example_is_clean_as_frames_too():
    report = studygate.check(read(SDTM) | read(ADAM))
    assert [package.standard for package in report.packages] == ["adamig-1.3", "sdtmig-3.4"]
    # Only define.xml can say that a variable is empty on purpose.
    assert [(finding.rule, *finding.variables) for finding in report.findings] == [
        ("SD1149", "ACTARMUD")
    ]


def test_frames_are_held_against_a_define():
    frames = {"DM": read(SDTM)["DM"].drop(columns="AGEU")}
    report = studygate.check(frames, define=EXAMPLES / "en" / SDTM / "define.xml")
    assert ("SD0054", ("AGEU",)) in [(f.rule, f.variables[:1]) for f in report.findings]


def test_an_empty_column_has_the_guides_type():
    dm = DM.assign(DTHDTC=float("nan"), AGE=None, SITEID=1)
    findings = studygate.check({"DM": dm}, select="SD0055").findings
    assert [finding.variables[0] for finding in findings] == ["SITEID"]


def test_every_finding_is_listed_unless_limited():
    frames = {"DM": DM, "AE": pd.DataFrame({"USUBJID": ["S9"] * 1200})}
    sizes = [
        len(studygate.check(frames, select="SD0064", max_findings=n).to_frame()) for n in (None, 5)
    ]
    assert sizes == [1200, 5]


def test_a_notebook_shows_a_table_in_which_text_stays_text():
    report = studygate.check(
        {"DM": DM, "AE": pd.DataFrame({"USUBJID": ["<b>S9"]})}, select="SD0064"
    )
    assert all(part in report._repr_html_() for part in ("<table", "&lt;b&gt;S9", "FAIL"))
    assert "SD0064" in repr(report)


@pytest.mark.parametrize(
    "source", [{}, DM, {"DM": [1]}, {"DM": DM, "dm": DM}, {"../x": DM}, "absent"]
)
def test_wrong_arguments_raise_a_usage_error(source):
    with pytest.raises(studygate.UsageError):
        studygate.check(source)


@pytest.mark.parametrize("wrong", [{"standard": 3.4}, {"select": 13}, {"max_findings": "all"}])
def test_an_argument_of_the_wrong_type_is_a_usage_error(wrong):
    with pytest.raises(studygate.UsageError):
        studygate.check({"DM": DM}, **wrong)


def test_an_sdtm_define_is_held_against_the_sdtm_frames():
    define = EXAMPLES / "en" / SDTM / "define.xml"
    report = studygate.check({"DM": DM, "ADSL": DM}, define=define, select="SD0054")
    assert {finding.dataset for finding in report.findings} == {"DM"}


def test_reports_name_no_made_up_file(tmp_path):
    report = studygate.check({"DM": DM, "AE": DM.replace("S1", "S9")}, select="SD0064")
    report.write(junit=tmp_path / "junit.xml")
    junit = (tmp_path / "junit.xml").read_text("utf-8")
    assert "SD0064 in sdtm/ae" in junit
    assert "dataframe" not in junit
    assert "all rules in sdtm/ae" not in junit
