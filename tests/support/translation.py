"""Running `studygate translate`, and editing its sheets and packages as people do."""

import csv
from dataclasses import replace

from studygate.formats.xpt.writer import write_xpt
from tests.support.example import EXAMPLES
from tests.support.files import column, read
from tests.support.repository import studygate

ENGLISH, CHINESE, SHEET = EXAMPLES / "en", EXAMPLES / "zh", EXAMPLES / "translation.csv"


def translate(*arguments):
    return studygate("translate", *arguments)


def verified(original, translated, *options):
    """The exit code and the JSON report."""
    ran = translate("verify", original, translated, "--json", "-", *options)
    return ran.code, ran.json


def load(sheet):
    """A CSV sheet's rows by their source, each with its number."""
    with sheet.open(encoding="utf-8-sig", newline="") as file:
        return {row["source"]: row | {"row": n} for n, row in enumerate(csv.DictReader(file), 2)}


def store(sheet, rows, encoding="utf-8-sig", **dialect):
    rows = list(rows)
    names = [name for name in dict.fromkeys(n for row in rows for n in row) if name != "row"]
    with sheet.open("w", encoding=encoding, errors="replace", newline="") as file:
        writer = csv.DictWriter(file, names, extrasaction="ignore", **dialect)
        writer.writeheader()
        writer.writerows(rows)
    return sheet


def with_targets(sheet, targets, start=SHEET):
    """Save the sheet `start` as `sheet`, with some other targets."""
    rows = load(start)
    for source, target in targets.items():
        rows[source]["target"] = target
    return store(sheet, rows.values())


def edit_text(path, old, new):
    text = path.read_text("utf-8")
    assert old in text, old
    path.write_text(text.replace(old, new, 1), "utf-8")


def edit_dataset(path, *, first=None, variables=None, keep=slice(None), drop=None, **header):
    """`first` has new values for the first record; `variables`, new attributes by name."""
    old, records = read(path.read_bytes(), encoding="utf-8")
    described, columns = [], []
    for variable in (v for v in old.variables if v.name != drop):
        cells = records.columns[variable.name]
        if variable.name in (first or {}):
            rest = cells.number.tolist() if variable.numeric else cells.to_list()
            cells = column(variable.name, [first[variable.name], *rest[1:]])
        described.append(replace(variable, **(variables or {}).get(variable.name, {})))
        columns.append(cells.take(keep))
    with path.open("wb") as file:
        write_xpt(file, replace(old, variables=tuple(described), **header), columns)
