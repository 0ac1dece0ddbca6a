"""action.yml, the sample workflows and the project's own, against their linters and the manual."""

import json
import os
import re
import shlex
import sys
from pathlib import Path
from unittest.mock import patch

import pytest
import yaml

from studygate.ci.adoption.workflow import sample
from tests.support.actions import ACTION, expand
from tests.support.example import copy_example
from tests.support.hosting import SETTINGS
from tests.support.project import PROJECT
from tests.support.repository import Repo
from tests.support.small_study import ORPHAN

SAMPLES = PROJECT / "src/studygate/ci/samples"
WORKFLOWS = [*SAMPLES.glob("github*.yml"), *PROJECT.glob(".github/workflows/*.yml")]
MANUAL = (PROJECT / "docs/ci.md").read_text("utf-8")


def passes(program, *arguments):
    done = Repo(PROJECT).attempt(Path(sys.executable).with_name(program), *arguments)
    assert done.returncode == 0, done.stdout


def test_zizmor_finds_nothing():
    strictly = ("--offline", "--persona=pedantic", "--strict-collection")
    passes("zizmor", *strictly, "action.yml", *WORKFLOWS)


@pytest.mark.parametrize(
    ("schema", "files"),
    [
        ("github-actions", ["action.yml"]),
        ("github-workflows", WORKFLOWS),
        ("gitlab-ci", [SAMPLES / "gitlab.yml"]),
    ],
)
def test_each_file_fits_its_schema(schema, files):
    passes("check-jsonschema", "--builtin-schema", f"vendor.{schema}", *files)


def test_the_manual_shows_each_sample_input_and_output():
    for file in SAMPLES.iterdir():
        assert f"```yaml\n{sample(file.name)}```" in MANUAL, file.name
    assert {*ACTION["inputs"], *ACTION["outputs"]} <= set(re.findall(r"`([\w-]+)`", MANUAL))


def own_steps(name):
    jobs = yaml.safe_load(sample(name))["jobs"].values()
    return [step for job in jobs for step in job["steps"] if "/studygate@" in step.get("uses", "")]


def test_the_samples_give_the_action_what_it_takes():
    [step], matrix = own_steps("github.yml"), own_steps("github-matrix.yml")
    modes = [expand(step["with"]["mode"], {"github.ref_type": kind}) for kind in ("branch", "tag")]
    assert modes == ["check", "release"]
    assert {name for step in matrix for name in step["with"]} < set(ACTION["inputs"])


def run_gitlab_job(name, clone, variables):
    """Its script's result, and the reports that it promises GitLab."""
    job = yaml.safe_load(sample("gitlab.yml"))[name]
    [script] = job["script"]
    with patch.dict(os.environ, {"GITLAB_CI": "true", **variables}):
        ran = clone.studygate(*shlex.split(script)[1:])
    reports = job["artifacts"]["reports"].items()
    return ran, {kind: (clone.root / path).read_text("utf-8") for kind, path in reports}


def test_the_gitlab_job_writes_its_reports_and_shows_no_values(hosted):
    hosted.add_event(ORPHAN)
    pushed = {"CI_PIPELINE_SOURCE": "push", "CI_COMMIT_BEFORE_SHA": hosted.first}
    ran, reports = run_gitlab_job("studygate", hosted.checkout("main"), pushed)
    assert (ran.code, "1 new, 1 existing" in ran.out) == (1, True)
    quality = json.loads(reports["codequality"])
    assert [item["check_name"] for item in quality] == ["SD0064", "SD0013"]
    assert "<failure" in reports["junit"]
    assert "S9" not in "".join([ran.out, ran.err, *reports.values()])


def test_the_gitlab_release_job_writes_checksums(repo):
    copy_example(repo.root)
    repo.write("studygate.toml", SETTINGS.replace("pmda", "fda"))
    repo.commit()
    ran, _ = run_gitlab_job("studygate-release", repo, {"CI_COMMIT_TAG": "release-1"})
    assert ran.code == 0, ran.out
    assert "define.xml" in (repo.root / "studygate-release/SHA256SUMS").read_text()
