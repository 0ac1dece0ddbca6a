"""A study on a server: a bare remote, the checkouts that CI makes of it, and GitHub's events."""

import json
from pathlib import Path

from tests.support.define import edited
from tests.support.repository import Repo
from tests.support.small_study import AE, BACKWARDS, HEADACHE, write_small_study

SETTINGS = 'agency = "pmda"\nselect = ["SD0013", "SD0064", "DD0016"]\n'
REPOSITORY = "acme/study"
ZEROS = "0" * 40


def define_with_lost_methods(count):
    """Each is a DD0016, on a line of its own."""
    mark = '  <def:Class Name="EVENTS"/>'
    lost = (f'  <ItemRef ItemOID="IT.QNAM" MethodOID="MT.LOST{n}"/>\n' for n in range(count))
    return edited("sdtm-2.1", (mark, "".join(lost) + mark))


class Hosted:
    """`work` is the author's clone. Its main starts with one old finding in each package."""

    def __init__(self, folder, packages=("sdtm",), lfs=False):
        self.folder = folder
        self.bare = Repo.create(folder / "server" / f"{REPOSITORY}.git", "--bare")
        self.url = self.bare.root.as_uri()
        self.work = Repo.create(folder / "work")
        self.work.git("remote", "add", "origin", self.url)
        self._lfs, self._checkouts = lfs, 0
        if lfs:
            self.work.git("lfs", "install", "--local")
            self.work.git("lfs", "track", "*.xpt")
        for package in packages:
            write_small_study(self.work, BACKWARDS, folder=package)
        self.work.write("studygate.toml", SETTINGS)
        self.first = self.work.commit()

    def add_event(self, row, package="sdtm"):
        self.work.table(f"{package}/ae.xpt", AE, HEADACHE, BACKWARDS, row)
        return self.work.commit()

    def branch(self, name="topic", start="main"):
        self.work.git("checkout", "--quiet", "-B", name, start)

    def advance(self, branch, commits=1):
        """Commits with no data in them."""
        self.work.git("checkout", "--quiet", branch)
        for _ in range(commits):
            self.work.git("commit", "--quiet", "--allow-empty", "--message", f"On {branch}")
        return self.tip(branch)

    def tip(self, ref):
        return self.work.git("rev-parse", ref)

    def merge(self, branch="topic"):
        """The test merge that a server makes of a branch and main."""
        self.branch("merge")
        self.work.git("merge", "--quiet", "--no-ff", "--no-edit", branch)
        return self.tip("merge")

    def checkout(self, ref, depth=1, settings=()):
        """As CI makes one: detached, with one commit and no branches. Depth 0 brings them all."""
        self.work.git("push", "--quiet", "--force", "--all", "origin")
        self._checkouts += 1
        clone = Repo.create(self.folder / f"checkout{self._checkouts}")
        clone.git("remote", "add", "origin", self.url)
        for setting in settings:
            clone.git("config", *setting)
        if self._lfs:
            clone.git("lfs", "install", "--local")
        commit = self.tip(ref)
        clone.git("fetch", "--quiet", "origin", *([f"--depth={depth}", commit] if depth else []))
        clone.git("checkout", "--quiet", "--detach", commit)
        return clone

    def pull_request(self, head="topic", base=None, source=REPOSITORY):
        return {
            "number": 7,
            "pull_request": {
                "number": 7,
                "head": {"sha": self.tip(head), "repo": {"full_name": source}},
                "base": {"sha": base or self.tip("main"), "ref": "main"},
            },
        }

    def push(self, branch, before, **more):
        return {
            "ref": f"refs/heads/{branch}",
            "before": before,
            "after": self.tip(branch),
            "repository": {"default_branch": "main"},
            **more,
        }

    def variables(self, event, payload, commit):
        """What GitHub's runner sets for an event."""
        file = Path(self.folder, "event.json")
        file.write_text(json.dumps(payload))
        return {
            "GITHUB_ACTIONS": "true",
            "GITHUB_EVENT_NAME": event,
            "GITHUB_EVENT_PATH": str(file),
            "GITHUB_REPOSITORY": REPOSITORY,
            "GITHUB_RUN_ID": "42",
            "GITHUB_SHA": self.tip(commit),
        }
