from scripts.standards.recovery import Entry, Splitter, flatten

SMALL = Entry("Small Size", "SMALL", ("Little", "Small"), "C1")
LARGE = Entry("Large Size", "LARGE", ("Big",), "C2")
MEDIUM = Entry("Medium Size", "MEDIUM", ("Middling",))


def test_a_retired_term_is_found_between_known_ones():
    entries, _ = Splitter({"C0": [LARGE, SMALL]}).split("C0", flatten([LARGE, MEDIUM, SMALL]))
    assert entries == [LARGE, MEDIUM, SMALL]


def test_the_synonyms_of_a_known_term_are_not_in_doubt():
    assert Splitter({"C0": [LARGE, SMALL]}).split("C0", flatten([LARGE, SMALL])).doubtful == set()


def test_an_ambiguous_list_refuses_neither_reading():
    entries, doubtful = Splitter({}).split("C0", ["One", "Aa", "Bb", "Cc", "Dd"])
    assert {entry.value for entry in entries} | doubtful == {"Aa", "Cc", "Dd"}
    assert not any(entry.certain for entry in entries[1:])
