"""Fetching what a CI checkout leaves out. No other module lets git reach the network."""

import base64
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from studygate.sources.git import GitError, Repository

ORIGIN = "origin"
_QUIETLY = ("--quiet", "--no-tags", "--no-recurse-submodules")
_PATHS_AT_ONCE = 100  # Windows limits the length of a command.
_SPECIAL_IN_A_PATTERN = re.compile(r"[^\w./-]")


class Login(NamedTuple):
    server: str
    token: str


class Remote:
    """A fetch that fails is told to `complain`, and the run goes on with what it has."""

    def __init__(
        self, repository: Repository, complain: Callable[[str], None], login: Login | None = None
    ) -> None:
        environment = {**repository.environment, "GIT_TERMINAL_PROMPT": "0"}
        if login and login.token:
            environment |= _signed_in(repository, login)
        self._repository = repository._replace(environment=environment)
        self._complain = complain

    @property
    def is_shallow(self) -> bool:
        return self._repository.ask("rev-parse", "--is-shallow-repository") == "true"

    def fetch_commit(self, commit: str) -> None:
        self._fetch(commit, tip_only=True)

    def fetch_branch(self, branch: str) -> None:
        """Brings it up to date too, since a runner may keep its clone between jobs."""
        local = tracking(branch)
        self._fetch(f"+refs/heads/{branch}:{local}", tip_only=not self._repository.commit(local))

    def deepen(self, commits: Sequence[str], by: int) -> bool:
        return self._run("fetch", *_QUIETLY, f"--deepen={by}", ORIGIN, *commits)

    def fetch_lfs(self, commit: str, paths: Sequence[str]) -> None:
        patterns = ["/" + _SPECIAL_IN_A_PATTERN.sub("?", path) for path in paths]
        for start in range(0, len(patterns), _PATHS_AT_ONCE):
            wanted = ",".join(patterns[start : start + _PATHS_AT_ONCE])
            self._run("lfs", "fetch", f"--include={wanted}", ORIGIN, commit)

    def _fetch(self, what: str, *, tip_only: bool) -> None:
        # A depth would cut a full clone's history short.
        depth = ["--depth=1"] if tip_only and self.is_shallow else []
        self._run("fetch", *_QUIETLY, *depth, ORIGIN, what)

    def _run(self, *arguments: str) -> bool:
        try:
            self._repository.run(*arguments)
        except GitError as error:
            self._complain(str(error))
            return False
        return True


def tracking(branch: str) -> str:
    return f"refs/remotes/{ORIGIN}/{branch}"


def _signed_in(repository: Repository, login: Login) -> dict[str, str]:
    """The token goes to that server alone, and onto neither the disk nor a command line."""
    server = login.server.rstrip("/") + "/"
    stored = repository.ask("config", "--get-urlmatch", "http.extraheader", server) or ""
    if stored.lower().startswith("authorization"):
        return {}  # The checkout left its own, and GitHub refuses a request that has two.
    secret = base64.b64encode(f"x-access-token:{login.token}".encode()).decode()
    index = int(repository.environment.get("GIT_CONFIG_COUNT") or 0)
    return {
        "GIT_CONFIG_COUNT": str(index + 1),
        f"GIT_CONFIG_KEY_{index}": f"http.{server}.extraheader",
        f"GIT_CONFIG_VALUE_{index}": f"Authorization: Basic {secret}",
    }
