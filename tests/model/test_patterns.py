"""ADaM's name patterns match digits where the guide means digits."""

import pytest

from studygate.model import patterns


@pytest.mark.parametrize(
    ("pattern", "name", "binding"),
    [
        ("TRTxxP", "TRT01P", {"xx": "01"}),
        ("TRxxPGyN", "TR12PG3N", {"xx": "12", "y": "3"}),
        ("CRITy", "CRIT12", {"y": "12"}),
        ("PxxSwSDT", "P01S2SDT", {"xx": "01", "w": "2"}),
        ("*GRyN", "AGEGR1N", {"*": "AGE", "y": "1"}),
        ("AOCC*FL", "AOCCFL", {"*": ""}),
        ("AVAL", "AVAL", {}),
    ],
)
def test_a_name_that_fits_gives_its_binding_and_back(pattern, name, binding):
    assert patterns.match(pattern, name) == binding
    assert patterns.fill(pattern, binding) == name


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("TRTxxP", "TRTSEQP TRTXXP TRT1P TRT00P TRT001P TRT01PN TRTP TRT０１P"),
        ("CRITy", "CRIT CRIT0 CRIT01 CRIT100 CRIT1FL MCRIT1"),
        ("PHwSDT", "PH10SDT PHSDT"),
        ("*DT", "ADTM ADTF"),
        ("AVAL", "AVALC"),
    ],
)
def test_names_that_do_not_fit(pattern, names):
    assert patterns.matching(pattern, names.split()) == []


def test_an_outline_is_shared_by_legal_and_illegal_numbers():
    assert len(set(map(patterns.outline, ["TRxxPGy", "TR01PG1", "TR1PG001"]))) == 1
    assert patterns.outline("TRTxxP") != patterns.outline("TRTP")
