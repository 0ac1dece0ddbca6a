"""An analysis dataset's class comes from define.xml, else from its variables."""

from types import SimpleNamespace

import pytest

from studygate.model.standard import STANDARDS
from studygate.standards.guides import load_guide
from studygate.study.kinds import classify, guide_variable


def kind_of(name, variables, declared=None, version="1.3"):
    return classify(name, variables.split(), load_guide(STANDARDS[f"adamig-{version}"]), declared)


@pytest.mark.parametrize(
    ("name", "variables", "dataset_class", "subclass"),
    [
        ("ADSL", "USUBJID", "ADSL", ""),
        ("ADLB", "PARAMCD AVAL", "BDS", ""),
        ("ADLB", "AVALC", "BDS", ""),
        ("ADEX", "EXTRT PARAMCD", "BDS", ""),
        ("ADCM", "CMTRT AVAL", "OCCDS", ""),
        ("ADAE", "PARAMCD", "OCCDS", "ADAE"),
        ("ADAESI", "AEDECOD", "OCCDS", "ADAE"),
        ("ADNCA", "PARAMCD", "BDS", "ADNCA"),
        ("ADDU", "SPDEVID PARAMCD", "BDS", "MDBDS"),
        ("ADSITE", "SITEID", "ADAM OTHER", ""),
        ("VS", "DOMAIN VSTESTCD", "UNRECOGNIZED", ""),
        ("LOOKUP", "CODE", "UNRECOGNIZED", ""),
    ],
)
def test_class_from_variables(name, variables, dataset_class, subclass):
    kind = kind_of(name, variables)
    assert (kind.dataset_class, kind.subclass) == (dataset_class, subclass)


def test_define_outranks_the_variables():
    other = SimpleNamespace(dataset_class="ADAM OTHER", subclass="")
    assert kind_of("ADEFF", "PARAMCD AVAL", other).dataset_class == "ADAM OTHER"
    nca = SimpleNamespace(
        dataset_class="BASIC DATA STRUCTURE", subclass="NON-COMPARTMENTAL ANALYSIS"
    )
    assert kind_of("ADPC", "USUBJID", nca).subclass == "ADNCA"


def test_device_data_is_plain_bds_before_the_device_rules_begin():
    assert kind_of("ADDU", "SPDEVID PARAMCD", version="1.2").subclass == ""


@pytest.mark.parametrize(
    ("name", "entry"),
    [
        ("ADT", "ADT"),
        ("TR02SDT", "TRxxSDT"),
        ("DOSESDT", "*SDT"),
        ("R2A1LO", "R2AyLO"),
        ("AESEV", "--SEV"),
        ("TRT1P", None),
    ],
)
def test_the_guides_closest_entry_describes_a_variable(name, entry):
    found = guide_variable(load_guide(STANDARDS["adamig-1.3"]), kind_of("ADAE", "AETERM"), name)
    assert (found and found.name) == entry
