"""Checks clinical-trial data against the rules of NMPA, PMDA and FDA."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from studygate.api import Report, UsageError, check

__all__ = ["Report", "UsageError", "check"]


def __dir__() -> list[str]:
    return __all__


def __getattr__(name: str) -> object:
    if name in __all__:
        from studygate import api

        return getattr(api, name)
    raise AttributeError(f"module 'studygate' has no attribute {name!r}")
