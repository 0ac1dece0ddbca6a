"""The rows of the table in docs/performance.md. Each function measures one subject."""

import json
import shutil
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from bench import Bench, commit, git, importing, peer, reshape, studygate
from measuring import Command, Cost, measure

MILLION, GB = 10**6, 10**9
_SUBJECTS = 2000
_LB_RECORD_BYTES = 193


class Row(NamedTuple):
    work: str
    cost: Cost
    against: str
    figure: float
    limit: float | None
    unit: str = "×"


Rows = Iterator[Row | str]
"""A string is a note below the table."""


def idle(bench: Bench) -> Rows:
    folder = commit(bench.study(20))
    (folder / "ae.sas").write_text("data ae; run;\n")
    git(folder, "add", "ae.sas")
    hook, typer = bench.compare(studygate(folder, "hook"), importing("typer"), quick=True)
    yield _timed("`hook`, nothing relevant staged", hook, "`import typer`", typer, 2)


def tdf(bench: Bench) -> Rows:
    if bench.tdf is None:
        yield "The rows of tdf-sdtm were left out: they need --tdf."
        return
    folder = commit(bench.copy(bench.tdf), "ae.xpt")
    git(folder, "add", "ae.xpt")
    ways = ("hook", "check --staged --json -", "check ae.xpt")
    commands = (studygate(folder, *way.split()) for way in ways)
    pandas, *costs = bench.compare(importing("pandas"), *commands, quick=True)
    for way, cost in zip(ways, costs, strict=True):
        yield _timed(f"tdf-sdtm's ae.xpt, `{way}`", cost, "`import pandas`", pandas, 1.5)
    commands = peer("read", folder), studygate(folder, "check", "."), _whole(folder)
    reading, *costs = bench.compare(*commands, quick=True)
    for way, cost in zip(("the terminal only", "with JSON"), costs, strict=True):
        yield _timed(f"All of tdf-sdtm, {way}", cost, "pyreadstat", reading, 0.6)


def beside(bench: Bench) -> Rows:
    with_lb = bench.study(200, MILLION, supplb=True)
    without = bench.copy(with_lb)
    for name in ("lb.xpt", "supplb.xpt"):
        (without / name).unlink()
    for folder in (with_lb, without):
        git(reshape(commit(folder), "edit"), "add", "ae.xpt")
    for way in ("hook", "check ae.xpt"):
        commands = (studygate(folder, *way.split()) for folder in (with_lb, without))
        large, small = bench.compare(*commands, quick=True)
        yield _timed(f"AE changed beside a 1M LB and SUPPLB, `{way}`", large, "no LB", small, 2)


def million(bench: Bench) -> Rows:
    for supplb, name in ((False, "1M LB"), (True, "1M LB and SUPPLB")):
        folder = bench.study(_SUBJECTS, MILLION, supplb=supplb)
        yield from _against_reading(bench, f"Study with {name}", folder, 0.5)
        yield from _against_reading(bench, f"Varied {name}", reshape(folder, "vary"), 0.5)


def records(bench: Bench) -> Rows:
    folders = (bench.study(_SUBJECTS, count) for count in (MILLION // 2, 5 * MILLION))
    yield from _tenfold(bench, "5M LB records", "500,000", *map(_whole, folders))


def subjects(bench: Bench) -> Rows:
    folders = (bench.study(count) for count in (5000, 50_000))
    yield from _tenfold(bench, "50,000 subjects", "5,000", *map(_whole, folders))


def datasets(bench: Bench) -> Rows:
    folders = (reshape(bench.study(200), "multiply", count) for count in (20, 200))
    yield from _tenfold(bench, "200 datasets", "20", *map(_whole, folders))


def findings(bench: Bench) -> Rows:
    clean = bench.study(_SUBJECTS, MILLION)
    few, many = (reshape(bench.copy(clean), "spoil", n) for n in (MILLION // 10, MILLION))
    yield from _tenfold(bench, "1M findings", "100,000", _whole(few), _whole(many))
    flawed, flawless = bench.compare(_whole(many), _whole(clean))
    yield _timed("1M findings", flawed, "none", flawless, None)
    reshape(commit(clean), "spoil", 1)
    reshape(commit(many), "spoil", 1)
    flawed, flawless = bench.compare(studygate(many, "check"), studygate(clean, "check"))
    yield _timed("1M findings, each compared with the base", flawed, "one", flawless, None)
    for folder in (few, many):
        formats = ("json", "junit", "markdown", "html", "gitlab")
        options = [word for name in formats for word in (f"--{name}", f"report.{name}.txt")]
        terminal = measure(studygate(folder, "check", ".", *options)).output
        count = sum(i["count"] for i in _json(folder / "report.json.txt")["summary"])
        sizes = {name: (folder / f"report.{name}.txt").stat().st_size for name in formats}
        listed = (
            f"{n} {size / 1000:,.0f} kB" for n, size in {"terminal": len(terminal), **sizes}.items()
        )
        yield f"Reports of {count:,} findings: {', '.join(listed)}."


def pointblank(bench: Bench) -> Rows:
    if not (find_spec("pointblank") and find_spec("polars")):
        yield 'pointblank was left out: it needs `pip install ".[benchmark]"`.'
        return
    folder = bench.study(_SUBJECTS, MILLION)
    names = ("validate_sdtm", "validate_sdtmig")
    ours, *theirs = bench.compare(_whole(folder), *(peer(name, folder) for name in names))
    for name, cost in zip(names, theirs, strict=True):
        yield _timed("Study with 1M LB", ours, f"pointblank's `{name}`", cost, None)
        yield f"pointblank's `{name}` ran {cost.output.splitlines()[-1]}."
    (package,) = _json(folder / "report.txt")["packages"]
    count = len(package["datasets"])
    yield f"studygate ran {package['rules_run']} rules, on {count} datasets and define.xml."


def huge(bench: Bench) -> Rows:
    if shutil.disk_usage(bench.root).free < 8 * GB:
        yield "The 5 GB rows were left out: they need 8 GB of disk. See --scratch."
        return
    folder = bench.study(_SUBJECTS, 5 * GB // _LB_RECORD_BYTES + 1)
    lb = folder / "lb.xpt"
    work = f"An LB of {lb.stat().st_size / GB:.1f} GB"
    yield _sized(f"{work}, from disk", _whole(folder))
    git(commit(folder, "lb.xpt"), "add", "lb.xpt")
    aside = lb.rename(bench.root / lb.name)  # What the index holds must now come from git.
    yield _sized(f"{work}, from git", studygate(folder, "check", "--staged"))
    git(folder, "commit", "--quiet", "--no-verify", "--message", "Add LB")
    aside.rename(lb)
    reshape(folder, "spoil", 1)
    yield _sized(f"{work}, changed, and its old version from git", studygate(folder, "check"))


SUBJECTS: dict[str, Callable[[Bench], Rows]] = {
    measurer.__name__: measurer
    for measurer in (
        *(idle, tdf, beside, million, records, subjects, datasets, findings, pointblank, huge),
    )
}


def _whole(folder: Path) -> Command:
    return studygate(folder, "check", ".", "--json", "report.txt")


def _json(file: Path) -> Any:
    return json.loads(file.read_bytes())


def _against_reading(bench: Bench, work: str, folder: Path, limit: float) -> Rows:
    ours, reading = bench.compare(_whole(folder), peer("read", folder))
    yield _timed(work, ours, "pyreadstat", reading, limit)


def _tenfold(bench: Bench, work: str, tenth: str, *commands: Command) -> Rows:
    small, large = bench.compare(*commands)
    yield _timed(work, large, tenth, small, 11)
    yield Row(work, large, f"{tenth}, in memory", large.memory / small.memory, 11)


def _timed(work: str, cost: Cost, name: str, other: Cost, limit: float | None) -> Row:
    against = f"{name}: {other.cpu:.2f} s, {other.memory / MILLION:,.0f} MB"
    return Row(work, cost, against, cost.cpu / other.cpu, limit)


def _sized(work: str, command: Command) -> Row:
    cost = measure(command, with_children=True)
    return Row(work, cost, "", cost.memory / GB, 2.5, "GB")
