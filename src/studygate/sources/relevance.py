"""A first look at a commit, which costs one call to git."""

import re
from collections.abc import Iterable

from studygate.model.settings import SETTINGS_FILE
from studygate.sources.git import Repository

_OF_A_PACKAGE = re.compile(
    r"\.(xpt|sas7bdat|json|ndjson|dsjc|csv|xml|xsl|pdf|toml)$", re.IGNORECASE
)
_NAMING_FILES = re.compile(rb"meddra|terminology.files|rule.files", re.IGNORECASE)


def may_matter(repository: Repository, files: Iterable[str]) -> bool:
    """False only if neither the staged changes nor these files can alter any finding."""
    staged = repository.staged()
    paths = [*files, *staged]
    if any(map(_OF_A_PACKAGE.search, paths)):
        return True
    # define.xml may link to a file of any kind, and a submodule may hold anything.
    if "D" in staged.values() or any((repository.root / path).is_dir() for path in paths):
        return True
    settings = repository.root / SETTINGS_FILE
    if not paths or not settings.is_file():
        return False
    return _NAMING_FILES.search(settings.read_bytes().replace(b"\0", b"")) is not None
