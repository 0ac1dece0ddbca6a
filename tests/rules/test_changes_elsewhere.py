"""Rules that skip what a change to another dataset cannot have affected."""

import pytest


@pytest.fixture
def study(repo):
    repo.write("studygate.toml", 'select = ["SD0006", "SD0080", "SD1203"]\nstandard = "sdtmig-3.4"')
    repo.table("sdtm/dm.xpt", "USUBJID,ARMCD,RFPENDTC", "S1,A,2024-03-05")
    repo.table("sdtm/ds.xpt", "USUBJID,DSSTDTC", "S1,2024-03-05")
    repo.table("sdtm/ae.xpt", "USUBJID,AESTDTC", "S1,2024-03-04")
    repo.table("sdtm/lb.xpt", "USUBJID,LBBLFL,LBDTC", "S1,,2024-03-06")
    repo.table("sdtm/vs.xpt", "USUBJID,VSBLFL,VSDTC", "S1,Y,2024-03-04")
    repo.table("sdtm/ts.xpt", "TSPARMCD,TSVAL", "ONGOSIND,N")
    repo.commit()
    return repo


def found(study):
    return set(study.check().found("rule", "dataset", "status"))


def test_ending_the_study_brings_late_dates_to_light(study):
    study.table("sdtm/ts.xpt", "TSPARMCD,TSVAL", "ONGOSIND,Y")
    study.commit()
    study.table("sdtm/ts.xpt", "TSPARMCD,TSVAL", "ONGOSIND,N")
    assert found(study) == {("SD1203", "LB", "new")}


def test_another_change_to_ts_leaves_the_dates_alone(study):
    study.table("sdtm/ts.xpt", "TSPARMCD,TSVAL", "ONGOSIND,N", "RANDOM,Y")
    assert found(study) == set()


def test_an_earlier_end_of_participation_reaches_every_dataset(study):
    study.table("sdtm/dm.xpt", "USUBJID,ARMCD,RFPENDTC", "S1,A,2024-03-01")
    assert {("SD1203", "VS", "new"), ("SD0006", "DM", "existing")} <= found(study)


def test_an_earlier_disposition_reaches_adverse_events(study):
    study.table("sdtm/ds.xpt", "USUBJID,DSSTDTC", "S1,2024-03-01")
    assert found(study) == {("SD0080", "AE", "new")}


def test_a_lost_baseline_is_looked_for_in_the_changed_domain_only(study):
    study.table("sdtm/vs.xpt", "USUBJID,VSBLFL,VSDTC", "S1,,2024-03-04")
    assert study.check().found("variables", "status") == [(["USUBJID", "VS.VSBLFL"], "new")]
