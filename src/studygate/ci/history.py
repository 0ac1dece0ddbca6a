"""Questions about the commits behind a checkout, which may be only one commit deep."""

import re

from studygate.ci.remote import Remote, tracking
from studygate.sources.git import Repository

_COMMIT_ID = re.compile(r"(?!0+$)(?:[0-9a-f]{40}|[0-9a-f]{64})")
# History with datasets in it is heavy, and most branches are short.
_DEEPENINGS = (10, 100, 1000)


def commit_id(value: object) -> str | None:
    """None for anything else, and for the zeros that stand for no commit."""
    return value if isinstance(value, str) and _COMMIT_ID.fullmatch(value) else None


class History:
    """Without a remote, it answers from what the clone holds."""

    def __init__(self, repository: Repository, remote: Remote | None = None) -> None:
        self._repository = repository
        self._remote = remote
        self.head = repository.commit("HEAD") or ""

    @property
    def parents(self) -> list[str]:
        """HEAD's, which its object names even where a shallow clone hides them."""
        header = (self._repository.ask("cat-file", "commit", "HEAD") or "").partition("\n\n")[0]
        return re.findall(r"^parent (\w+)$", header, re.MULTILINE)

    def includes(self, commit: str) -> bool:
        """Whether the checkout is this commit, or was built on it."""
        return commit == self.head or self._repository.merge_base(commit, "HEAD") == commit

    def holds(self, commit: str) -> bool:
        return self._repository.commit(commit) is not None

    def obtain(self, commit: str) -> str | None:
        if self._remote and not self.holds(commit):
            self._remote.fetch_commit(commit)
        return self._repository.commit(commit)

    def branch(self, name: str) -> str | None:
        """The tip of one of the remote's branches."""
        if self._remote:
            self._remote.fetch_branch(name)
        return self._repository.commit(tracking(name))

    def named(self, ref: str) -> str | None:
        """A commit, tag or branch that a user typed."""
        if commit_id(ref):
            return self.obtain(ref)
        return self._repository.commit(ref) or self.branch(ref.removeprefix("origin/"))

    def fork_point(self, commit: str | None) -> str | None:
        """The merge base of a commit and HEAD."""
        if not commit or not self.obtain(commit):
            return None
        remote = self._remote
        for depth in _DEEPENINGS:
            if found := self._repository.merge_base(commit, "HEAD"):
                return found
            if not (remote and remote.is_shallow and remote.deepen([commit, self.head], depth)):
                break
        return self._repository.merge_base(commit, "HEAD")
