import json

from studygate.reports.json import finding_fields
from studygate.reports.outputs import render
from tests.support.reports import (
    HOSTILE,
    change_report,
    finding,
    hostile_report,
    incomplete_report,
    issue,
    report,
)


def parsed(made):
    return json.loads(render(made, "json"))


def test_the_contract():
    document = parsed(change_report())
    contract = {
        "packages": {
            "path": "sdtm",
            "standard": "sdtmig-3.4",
            "agency": "pmda",
            "encoding": "utf-8",
            "checked": ["AE", "DM", "LB"],
        },
        "summary": {
            "package": "sdtm",
            "dataset": "AE",
            "rule": "SD0064",
            "severity": "Reject",
            "count": 1,
        },
        "findings": {
            "package": "sdtm",
            "file": "sdtm/ae.xpt",
            "dataset": "AE",
            "rule": "SD0064",
            "aliases": ["RD0026"],
            "severity": "Reject",
            "record": 3,
            "line": None,
            "variables": ["USUBJID"],
            "values": ["S-999"],
            "message": "The subject is not in DM. Add the subject to DM, or correct USUBJID.",
            "status": "new",
            "waiver": None,
        },
        "not_run": {"rule": "SD0008", "reason": "no MedDRA dictionary is configured"},
    }
    assert (document["schema"], document["verdict"]) == (1, "fail")
    for key, expected in contract.items():
        assert {name: document[key][0][name] for name in expected} == expected


def test_counts_are_true_however_few_findings_are_listed():
    document = parsed(change_report())
    assert len(document["findings"]) == 8
    assert document["counts"] == {
        "reject": 1,
        "error": 2,
        "warning": 1200,
        "blocking": 2,
        "waived": 1,
        "new": 2,
        "existing": 1201,
        "fixed": 4,
    }


def test_an_incomplete_run_says_what_was_not_checked():
    document = parsed(incomplete_report())
    assert document["verdict"] == "incomplete"
    assert document["unchecked"][0]["file"] == "sdtm/lb.xpt"


def test_values_survive_exactly():
    assert parsed(hostile_report())["findings"][0]["values"] == [HOSTILE]


def test_findings_that_share_their_wording_are_each_written_in_full():
    findings = [
        finding(),
        finding(record=4, values=("100%", "%s"), keys=(), fingerprint="other"),
        finding(record=None, line=7, values=(), problem="Over 100%s.", waiver=HOSTILE),
        finding(keys=(("USUBJID", HOSTILE), ("AETERM", "头痛"))),
    ]
    written = parsed(report(issue(*findings)))["findings"]
    assert written == list(map(finding_fields, findings))
