"""This project's own files."""

import shutil
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]


def copy_project(target):
    """What an install needs, as it is on disk."""
    shutil.copytree(PROJECT / "src", target / "src", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".pre-commit-hooks.yaml"):
        shutil.copy(PROJECT / name, target)
    return target
