"""The example study, for tests that need whole packages."""

import shutil
import subprocess
import sys
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
SDTM = "m5/datasets/gate-01/tabulations/sdtm"
ADAM = "m5/datasets/gate-01/analysis/adam/datasets"


def copy_example(target, lang="en"):
    """Put the study's m5 tree into `target`, which may exist, and return `target`."""
    shutil.copytree(EXAMPLES / lang, target, dirs_exist_ok=True)
    return Path(target)


def make_study(target, *options):
    """Run the script that writes the study, as a user does, and return `target`."""
    script = EXAMPLES / "make_study.py"
    subprocess.run([sys.executable, script, target, *map(str, options)], check=True)
    return Path(target)


def contents(folder):
    """Every file below a folder, by its path within it."""
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
