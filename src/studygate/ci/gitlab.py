"""The base of a GitLab pipeline, from its predefined variables."""

from studygate.ci import base
from studygate.ci.base import Base
from studygate.ci.history import History, commit_id
from studygate.ci.platforms import Environment


def gitlab_base(environment: Environment, history: History) -> Base:
    def variable(name: str) -> str:
        return environment.get(f"CI_{name}", "")

    if variable("COMMIT_TAG"):
        return base.everything(base.TAG)
    if (commit := commit_id(variable("COMMIT_SHA"))) and not history.includes(commit):
        return base.other_checkout(commit)
    # Only merged results and merge trains have the first: it is their merge's first parent.
    for name in ("MERGE_REQUEST_TARGET_BRANCH_SHA", "MERGE_REQUEST_DIFF_BASE_SHA"):
        if commit := commit_id(variable(name)):
            return base.exactly(history, commit)
    if target := variable("MERGE_REQUEST_TARGET_BRANCH_NAME"):
        return base.where_it_left(history, target)
    if variable("PIPELINE_SOURCE") != "push":
        return base.everything(base.NO_CHANGE.fill(event=variable("PIPELINE_SOURCE") or "CI"))
    # GitLab doesn't say whether a push was forced, so the history must.
    before = commit_id(variable("COMMIT_BEFORE_SHA"))
    if before and before != history.head and history.fork_point(before) == before:
        return base.exactly(history, before)
    branch = variable("COMMIT_BRANCH") or variable("COMMIT_REF_NAME")
    if before and branch == variable("DEFAULT_BRANCH") and not history.holds(before):
        return base.at(None, before[:12])
    return base.without_a_past(history, branch, variable("DEFAULT_BRANCH"))
