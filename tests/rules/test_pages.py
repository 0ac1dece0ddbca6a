from scripts.rule_pages import FOLDER, pages


def test_the_rule_pages_are_those_of_the_registry():
    committed = {file.name: file.read_text("utf-8") for file in FOLDER.iterdir()}
    wanted = pages()
    outdated = [name for name in {*committed, *wanted} if committed.get(name) != wanted.get(name)]
    assert not outdated, "run `make docs`"
