"""Which CI server this is, if any. Every `studygate check` asks, so it imports nothing."""

from collections.abc import Mapping

Environment = Mapping[str, str]


def on_github(environment: Environment) -> bool:
    return environment.get("GITHUB_ACTIONS") == "true"


def on_gitlab(environment: Environment) -> bool:
    return environment.get("GITLAB_CI") == "true"


def in_ci(environment: Environment) -> bool:
    return on_github(environment) or on_gitlab(environment)
