"""What a rule reads beside its own dataset. This alone decides what a change reruns."""

from collections.abc import Iterable
from enum import Enum, auto

from studygate.model.dataset import Dataset
from studygate.rules.vocabulary.scope import Scope
from studygate.study.package import unsplit_name


class Input(Enum):
    DEFINE = auto()
    FILES = auto()
    """Which files exist."""
    HEADERS = auto()
    """The names, labels, variables and sizes of all dataset files, but not their records."""
    PARENT = auto()
    """The domain that a SUPP-- dataset qualifies."""
    SUPPLEMENT = auto()
    """The SUPP-- dataset of the rule's own domain."""
    NAMESAKES = auto()
    """Every file of the rule's own domain: split parts, the unsplit dataset, Japanese twins."""


DEFINE, FILES, HEADERS, PARENT, SUPPLEMENT, NAMESAKES = Input
Read = str | Scope | Input
"""A name stands for that dataset or domain: in an ADaM package, for the study's SDTM one too."""


def covers(reads: Iterable[Read], own: Dataset | None, other: Dataset) -> bool:
    """Whether a rule that runs on `own` may read the records of `other`."""
    return any(_covers(read, own, other) for read in reads)


def _covers(read: Read, own: Dataset | None, other: Dataset) -> bool:
    if isinstance(read, str):
        return read in (other.name, other.domain, unsplit_name(other))
    if isinstance(read, Scope):
        # An unreadable file has no header to decide by, and might belong.
        return other.fault is not None or read.includes(other)
    if own is None:
        return False
    if read is PARENT:
        return other.domain == own.kind.parent
    if read is SUPPLEMENT:
        return other.kind.parent == own.domain
    return read is NAMESAKES and unsplit_name(other) == unsplit_name(own)
