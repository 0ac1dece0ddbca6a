import pytest

from studygate.model.standard import STANDARDS, DatasetClass
from studygate.standards.guides import load_guide


def guide(name):
    return load_guide(STANDARDS[name])


@pytest.mark.parametrize("name", [name for name in STANDARDS if name != "none"])
def test_every_variable_of_every_guide_is_complete(name):
    datasets = [*guide(name).datasets.values(), *guide(name).model_datasets.values()]
    variables = [variable for dataset in datasets for variable in dataset.variables.values()]
    assert len(variables) > 400
    for variable in variables:
        assert variable.core in ("Req", "Exp", "Perm", "Cond")
        assert 0 < len(variable.name) <= 8
        assert variable.label == " ".join(variable.label.split()) != ""


def test_a_package_without_a_standard_has_an_empty_guide():
    assert not guide("none").datasets
    assert not guide("none").model_datasets
    assert not guide("none").model_variables(DatasetClass.EVENTS)


def test_a_domain_has_its_variables_in_order():
    ae = guide("sdtmig-3.4").datasets["AE"]
    assert (ae.label, ae.dataset_class) == ("Adverse Events", DatasetClass.EVENTS)
    assert list(ae.variables)[:3] == ["STUDYID", "DOMAIN", "USUBJID"]
    assert ae.variables["AESEQ"].numeric
    assert ae.variables["AESER"].core == "Exp"
    assert ae.variables["AESER"].codelists == ("C66742",)
    assert ae.variables["AEDECOD"].value_domain == "MedDRA"


def test_supplements_go_with_their_versions():
    assert "APDM" not in guide("sdtmig-3.1.3").datasets
    assert guide("sdtmig-3.2").datasets["APRELSUB"].dataset_class is DatasetClass.RELATIONSHIP
    assert guide("sdtmig-3.2").datasets["DI"].dataset_class is DatasetClass.SPECIAL_PURPOSE
    assert guide("sdtmig-3.3").datasets["DI"].dataset_class is DatasetClass.STUDY_REFERENCE
    assert "ADDL" not in guide("adamig-1.1").datasets
    assert guide("adamig-1.3").datasets["ADDL"].dataset_class is DatasetClass.ADDL


def test_a_class_runs_from_identifiers_through_qualifiers_to_timing():
    names = list(guide("sdtmig-3.3").model_variables(DatasetClass.FINDINGS_ABOUT))
    expected = ["STUDYID", "--SEQ", "--TESTCD", "--TEST", "--OBJ", "--ORRES", "VISITNUM", "--DTC"]
    assert [name for name in names if name in expected] == expected
    assert "--OBJ" not in guide("sdtmig-3.3").model_variables(DatasetClass.FINDINGS)
    assert not guide("sdtmig-3.3").model_variables(DatasetClass.TRIAL_DESIGN)


def test_the_model_follows_the_guides_version():
    assert "--LOBXFL" not in guide("sdtmig-3.2").model_variables(DatasetClass.FINDINGS)
    assert "--LOBXFL" in guide("sdtmig-3.3").model_variables(DatasetClass.FINDINGS)


def test_adam_names_keep_their_patterns():
    datasets = guide("adamig-1.1").datasets
    assert "TRTxxP" in datasets["ADSL"].variables
    assert {"ANLzzFL", "*DT"} <= datasets["BDS"].variables.keys()


def test_gaps_in_the_source_are_filled():
    datasets = guide("sdtmig-3.2").datasets
    assert datasets["PR"].variables["PRLNKGRP"].core == "Perm"
    assert not datasets["TR"].variables["TRMETHOD"].numeric


def test_a_label_too_long_for_xpt_accepts_any_shortening():
    variables = guide("sdtmig-3.2").datasets["QS"].variables
    assert variables["QSSTRESC"].accepts_label("Character Result/Finding in Std Format")
    assert not variables["QSSTRESC"].accepts_label("")
    assert not variables["QSSEQ"].accepts_label("Sequence")
