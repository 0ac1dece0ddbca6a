import pytest

from tests.support.small_study import AE, BACKWARDS, HEADACHE, write_small_study

ONLY_OWN = 'select = "ACME*"\n'
IN_A_FILE = ONLY_OWN + 'rule-files = ["rules/acme.py"]\n'
FUNCTION = '''
from studygate.own_rules import frame_rule
SEVERITY = {{"ACME1": "reject"}}

@frame_rule("ACME1", datasets="AE", variables="USUBJID", reads="DM")
def not_first(ae, dm):
    """Only the first subject may have events.
    Remove the others.
    """
    print("Printing must not spoil a report.")
    {body}
'''


@pytest.fixture
def study(repo):
    write_small_study(repo, BACKWARDS, "S2,2,,2024,2024")
    return repo


def with_function(repo, body):
    repo.write("studygate.toml", IN_A_FILE)
    repo.write("rules/acme.py", FUNCTION.format(body=body))


@pytest.mark.parametrize(
    ("demand", "records"),
    [
        ('variable = "aeterm"\nrequired = true', [3]),
        ('dataset = "AE"\nvariable = "AEOUT"\nrequired = true\nwhen = { USUBJID = "S1" }', [1]),
        ('variable = "--TERM"\nallowed = ["Headache"]', [2]),
        ('variable = "AESEQ"\nallowed = [1.0]', [3]),
        ("variable = \"AESTDTC\"\npattern = '\\d{4}-01.*'", [2, 3]),
        ('datasets = ["AE"]\nunique = ["USUBJID"]', [3]),
        ('datasets = "AE, CM"\nunique = "USUBJID, USUBJID"', [3]),
    ],
)
def test_rules_in_the_settings(study, demand, records):
    study.write(
        "studygate.toml", f'{ONLY_OWN}[[rule]]\nid = "ACME1"\nseverity = "Warning"\n{demand}'
    )
    assert study.check().found("rule", "severity", "record") == [
        ("ACME1", "Warning", n) for n in records
    ]


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ('id = "SD0013"\nunique = "X"', "is taken"),
        ('id = "ACME1"\nvariable = "X"', "exactly one"),
        ('id = "ACME1"\nrequired = true', "need a variable"),
        ('id = "ACME1"\nvariable = "X Y"\nrequired = true', "one name"),
        ('id = "ACME1"\nvariable = "X"\npattern = "("', "regular expression"),
        ('id = "ACME1"\nvariable = "X"\nalowed = ["A"]', 'Did you mean "allowed"'),
    ],
)
def test_a_wrong_table_is_named(study, table, said):
    study.write("studygate.toml", f"[[rule]]\n{table}")
    ran = study.check()
    assert (ran.code, said in ran.err) == (2, True)


@pytest.mark.parametrize(
    "body",
    [
        "return ae.USUBJID != dm.USUBJID[0]",
        "return ae[ae.USUBJID != dm.USUBJID[0]].sort_values('AESEQ', ascending=False)",
        "return (ae.USUBJID != dm.USUBJID[0]).to_numpy()",
        "return (ae.pop('USUBJID').sort_values(ascending=False) != 'S1').astype('boolean')",
    ],
)
def test_what_a_function_may_return(study, body):
    with_function(study, body)
    assert study.check().found("severity", "record", "values") == [
        ("Reject", n, ["S2"]) for n in (2, 3)
    ]


@pytest.mark.parametrize(
    "body", ["return ae.NOSUCH", "pass", "return ae.AESEQ", "raise SystemExit(0)"]
)
def test_a_crash_makes_the_run_incomplete_and_names_the_rule(study, body):
    with_function(study, body)
    ran = study.check()
    assert (ran.code, ran.json["unchecked"][0]["rule"]) == (3, "ACME1")
    assert ("rules/acme.py, line 11" in ran.json["unchecked"][0]["message"]) == (
        body in ("return ae.NOSUCH", "raise SystemExit(0)")
    )


@pytest.mark.parametrize("source", ["def (", "import nosuch", "x = 1"])
def test_a_file_that_cannot_be_loaded_stops_the_run(study, source):
    study.write("studygate.toml", IN_A_FILE)
    study.write("rules/acme.py", source)
    ran = study.check()
    assert (ran.code, "rules/acme.py" in ran.err) == (2, True)


def test_own_rules_take_part_in_everything(study):
    with_function(study, "return ae.USUBJID != dm.USUBJID[0]")
    study.table("sdtm/ae.xpt", AE, HEADACHE)
    study.commit()
    study.table("sdtm/dm.xpt", "USUBJID", "S2", "S1")
    assert study.check().found("dataset", "status") == [("AE", "new")]
    study.commit()
    assert "Remove the others." in study.studygate("explain", "acme1").out
    assert "ACME1" in [rule["id"] for rule in study.studygate("rules", "--json", "-").json]
    assert study.studygate("waive", "ACME1", "--reason", "Agreed.").code == 2

    source = (study.root / "rules/acme.py").read_text()
    study.write("rules/acme.py", source.replace("reject", "error"))
    study.git("add", ".")
    ran = study.studygate("hook", "--json", "-")
    assert (ran.found("severity"), "rules/acme.py" in ran.json["alerts"][0]) == ([("Error",)], True)
    assert study.studygate("waive", "ACME1", "--reason", "Agreed.").code == 0
    assert study.check("--all").found("waiver") == [("Agreed.",)]


def test_settings_from_outside_run_none_of_the_repositorys_code(study, tmp_path):
    study.write("studygate.toml", IN_A_FILE)
    study.write("rules/acme.py", "open('ran', 'w')")
    (tmp_path / "trusted.toml").write_text('select = "SD0064"')
    assert study.check("--config", tmp_path / "trusted.toml").code == 0
    assert not (study.root / "ran").exists()


@pytest.mark.parametrize(
    "demand",
    [
        'variable = "AETRM"\nallowed = ["X"]',
        'variable = "AETERM"\nallowed = ["X"]\ndatasets = "EA"',
        'variable = "AETERM"\nrequired = true\nwhen = { AESR = "Y" }',
        'unique = ["USUBJID", "AETRM"]',
    ],
)
def test_a_rule_that_fits_no_dataset_is_listed_as_not_run(study, demand):
    study.write("studygate.toml", f'{ONLY_OWN}[[rule]]\nid = "ACME1"\n{demand}')
    assert [entry["rule"] for entry in study.check("--all").json["not_run"]] == ["ACME1"]


def test_rows_that_were_numbered_anew_flag_no_other_record(study):
    with_function(study, "return dm[dm.USUBJID == 'S2'].merge(ae)")
    ran = study.check()
    assert (ran.code, ran.found("record")) == (3, [])


@pytest.mark.parametrize("option", ["on", "problem", "remedy"])
def test_plain_text_for_an_option_is_named(study, option):
    study.write("studygate.toml", 'rule-files = "acme.py"')
    study.write("acme.py", f'from studygate.own_rules import *\nempty("A1", "X", {option}="AE")')
    ran = study.check()
    assert (ran.code, f"write {option}=" in ran.err) == (2, True)
