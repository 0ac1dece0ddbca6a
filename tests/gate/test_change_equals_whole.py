"""Checking a change gives the same answer as checking everything, for all that it can affect."""

import os
import random
import re
from dataclasses import replace

import pytest

from studygate.gate.check import Request, run_check
from studygate.model.errors import Unreadable
from studygate.sources.target import choose_target
from tests.support.editing import Editable
from tests.support.example import SDTM, copy_example
from tests.support.promises import assert_change_equals_whole

SEEDS = range(int(os.environ.get("STUDYGATE_SEEDS", "10")))
PROFILES = [
    ("en", "fda", None),
    ("en", "pmda", None),
    ("zh", "auto", None),
    ("en", "pmda-2.0", "sdtmig-3.2"),
    ("en", "fda", "sendig-3.1"),
]
CELLS = ["", "Y", "N", "0", "-1", "2019-02-30", "2031-01", "NOT DONE", "DEATH", "FATAL", "头痛", "x" * 41]


def change_cells(data, rng):
    for _ in range(rng.randint(1, 12)):
        name, row = rng.choice(list(data.variables)), rng.choice(data.rows)
        row[name] = rng.choice([rng.choice(CELLS), rng.choice(data.rows)[name]])


def drop_rows(data, rng):
    name, row = rng.choice(list(data.variables)), rng.choice(data.rows)
    data.rows = [other for other in data.rows if other[name] != row[name]]


def repeat_and_shuffle_rows(data, rng):
    data.rows.append(dict(rng.choice(data.rows)))
    rng.shuffle(data.rows)


def drop_variable(data, rng):
    del data.variables[rng.choice(list(data.variables))]


def redefine_variable(data, rng):
    name = rng.choice(list(data.variables))
    variable = data.variables[name]
    longer = {} if variable.numeric else {"length": rng.randint(1, 40)}
    data.variables[name] = replace(variable, label=rng.choice([variable.label, "Other"]), **longer)


def shorten_values(data, rng):
    name = rng.choice([name for name, variable in data.variables.items() if not variable.numeric])
    for row in data.rows:
        row[name] = row[name][:3]


def edit_dataset(root, rng):
    files = sorted(root.rglob("*.xpt"))
    path = rng.choice(files + [file for file in files if file.stem in ("dm", "adsl", "ae", "sv")] * 2)
    try:
        data = Editable(path)
    except Unreadable:
        return
    edits = [change_cells] * 3 + [drop_rows, repeat_and_shuffle_rows, drop_variable, redefine_variable, shorten_values]
    if data.rows and len(data.variables) > 2:
        rng.choice(edits)(data, rng)
    # A second file of the same domain makes a split dataset.
    elsewhere = [path.with_stem(path.stem[:6] + "a"), path.parent / "split" / f"{path.stem[:6]}1.xpt"]
    data.save(rng.choice(elsewhere) if rng.random() < 0.15 else path)


def edit_define(root, rng):
    for path in rng.sample(files := sorted(root.rglob("define.xml")), min(len(files), 1)):
        text = path.read_text("utf-8")
        for _ in range(rng.randint(1, 8)):
            element = r"<(ItemRef|EnumeratedItem|Alias)[^>]*/>"
            found = rng.choice(list(re.finditer(rng.choice([element, r'(?<= )[\w:]+="[^"]*"']), text)))
            edited = re.sub('"[^"]*"', rng.choice(['"1"', '"Yes"', '"float"']), found[0], count=1)
            text = text[: found.start()] + rng.choice(["", edited]) + text[found.end() :]
        path.write_text(text, "utf-8")


def spoil_file(root, rng):
    path = rng.choice(sorted(file for file in root.rglob("*.*") if file.is_file()))
    if rng.random() < 0.7:
        path.unlink()
    else:
        path.write_bytes(path.read_bytes()[:-41])


@pytest.mark.parametrize("seed", SEEDS)
def test_random_changes_to_the_example(repo, seed):
    rng = random.Random(seed)
    language, agency, standard = PROFILES[seed % len(PROFILES)]
    copy_example(repo.root, language)
    if standard:
        repo.write("studygate.toml", f'[[package]]\npath = "{SDTM}"\nstandard = "{standard}"')

    def check(**scope):
        return run_check(Request(choose_target(**scope), {"agency": agency, "max_findings": 0}))

    before = check(everything=True)
    for _ in range(5):
        repo.commit()
        for _ in range(rng.randint(1, 2)):
            rng.choice([edit_dataset] * 5 + [edit_define, spoil_file])(repo.root / "m5", rng)
        after = check(everything=True)
        assert_change_equals_whole(before, after, check())
        before = after
