"""A refresh that changes no fact makes no finding new, whichever rule gives it."""

import random
import re
from dataclasses import replace

import pytest

from studygate.gate.check import Request, run_check
from studygate.sources.target import choose_target
from tests.support.editing import Editable
from tests.support.random_edits import edit_dataset, edit_define, seeds, start_study


def refresh(data, rng):
    """Sort, renumber --SEQ with all that points to it, and lengthen what is too long already."""
    rng.shuffle(data.rows)
    for row in data.rows:
        links = ["IDVARVAL"] if row.get("IDVAR", "").endswith("SEQ") else []
        for name in [name for name in row if name.endswith("SEQ") and name != "TSSEQ"] + links:
            row[name] = re.sub(r"^[1-9]\d*$", lambda number: str(int(number[0]) * 2 % 9 or 9) if len(number[0]) == 1 else number[0], row.get(name, ""))


@pytest.mark.parametrize("seed", seeds(3))
def test_a_refresh_of_an_untidy_study(repo, seed):
    rng = random.Random(seed)
    flags = start_study(repo, seed)
    for edit in [edit_dataset] * 40 + [edit_define] * 3:
        edit(repo.root / "m5", rng)
    repo.commit()
    for path in sorted(repo.root.glob("m5/**/*.xpt")):
        with Editable(path) as data:
            refresh(data, rng)
    for path in repo.root.glob("m5/**/define.xml"):
        path.write_bytes(path.read_bytes().replace(b">\n", b">\n\n"))
    repo.git("mv", "m5/datasets/gate-01", "m5/datasets/renamed")

    report = run_check(Request(choose_target(), flags))
    assert len(report.findings) > 50
    new = {(f.rule, f.dataset, f.variables) for f in report.findings if f.status == "new"}
    assert (new, report.fixed) == (set(), 0)
