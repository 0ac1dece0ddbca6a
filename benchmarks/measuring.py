"""Running commands, and taking their CPU time and peak memory."""

import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

_MAXRSS_BYTES = 1 if sys.platform == "darwin" else 1024


class Command(NamedTuple):
    words: Sequence[object]
    folder: Path
    exit_codes: tuple[int, ...] = (0,)
    """Any other stops the benchmark: a run that broke off would look fast."""


class Cost(NamedTuple):
    cpu: float
    """User and system seconds, with those of every child."""
    wall: float
    memory: int
    """Bytes."""
    output: str


def side_by_side(commands: Sequence[Command], runs: int) -> list[Cost]:
    """Each command's medians. They take turns, so that a busy moment costs them alike."""
    rounds = [[measure(command) for command in commands] for _ in range(runs)]
    return [_medians(costs) for costs in zip(*rounds, strict=True)]


def measure(command: Command, *, with_children: bool = False) -> Cost:
    """The memory is that of the largest process, or `with_children`, of all at one moment."""
    words = [str(word) for word in command.words]
    together, finished = [0], threading.Event()
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(words, cwd=command.folder, stdout=output, stderr=output)
        if with_children:
            threading.Thread(target=_watch, args=(process.pid, together, finished)).start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        finally:
            finished.set()
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        text = output.read().decode(errors="replace")
    if process.returncode not in command.exit_codes or "Traceback" in text:
        sys.exit(f"{' '.join(words)} ended with {process.returncode}:\n{text[-2000:]}")
    memory = max(usage.ru_maxrss * _MAXRSS_BYTES, *together)
    return Cost(usage.ru_utime + usage.ru_stime, wall, memory, text)


def _medians(costs: Sequence[Cost]) -> Cost:
    cpu, wall, memory, output = zip(*costs, strict=True)
    return Cost(median(cpu), median(wall), int(median(memory)), output[-1])


def _watch(pid: int, samples: list[int], finished: threading.Event) -> None:
    while not finished.wait(0.2):
        lines = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="]).splitlines()
        processes = [[int(word) for word in line.split()] for line in lines]
        samples.append(1024 * sum(kib for *family, kib in processes if pid in family))
