"""What a rule is, and the decorators that make a function one."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypedDict, TypeVar, Unpack

from studygate.model.define import Define
from studygate.model.header import Stored
from studygate.model.text import Text, has_chinese, sentences
from studygate.rules.vocabulary.reads import DEFINE, Read
from studygate.rules.vocabulary.results import Flagged, Place
from studygate.rules.vocabulary.scope import EVERY_DATASET, Scope
from studygate.rules.vocabulary.study import Study

Found = Iterable[Flagged | Place]
F = TypeVar("F", bound=Callable[..., Found])


class Unit(Enum):
    """What a rule runs on, one at a time."""

    DATASET = auto()
    DOMAIN = auto()
    """As DATASET, but a split domain comes as one."""
    FILE = auto()
    """Every dataset file: parts, twins and unreadable ones too."""
    DEFINE = auto()
    PACKAGE = auto()


class Wording(NamedTuple):
    problem: Text
    """One sentence on what is wrong. It is also the rule's title."""
    remedy: Text


class Options(TypedDict, total=False):
    """What every decorator and shape accepts."""

    on: Scope
    reads: Sequence[Read]
    needs: Stored
    """What the file's format must store for the rule to run."""
    whole_domain: bool
    absence: bool
    """The rule reports missing files, with `Place(missing=...)`."""
    problem: Text
    remedy: Text


@dataclass(frozen=True, eq=False)
class Rule:
    ids: tuple[str, ...]
    """Every ID that means this check."""
    unit: Unit
    check: Callable[..., Found]
    """Takes the dataset and the study; for the last two units, the study alone."""
    problem: Text
    remedy: Text
    subject: Text
    on: Scope
    reads: tuple[Read, ...]
    needs: Stored | None
    absence: bool


class _Collection:
    def __init__(self) -> None:
        self.rules: list[Rule] = []
        self.subjects: dict[str, Text] = {}


_collections = [_Collection()]
_OWN_SUBJECT = Text("Company rules", "企业规则")


def registered() -> Sequence[Rule]:
    """The rules of all the modules imported so far."""
    return _collections[0].rules


@contextmanager
def collecting() -> Iterator[list[Rule]]:
    """Keep the rules stated meanwhile apart from studygate's own."""
    _collections.append(_Collection())
    try:
        yield _collections[-1].rules
    finally:
        _collections.pop()


def subject(english: str, chinese: str = "") -> None:
    """Name what the calling module's rules are about. Reports show it as their category."""
    _collections[-1].subjects[next(_calling_modules())] = Text(english, chinese)


def register(
    ids: str,
    check: Callable[..., Found],
    wording: Wording,
    unit: Unit = Unit.DATASET,
    also_reads: Iterable[Read] = (),
    **options: Unpack[Options],
) -> None:
    """What shapes are built on. `ids` is one ID, or several with blanks between them."""
    collection = _collections[-1]
    subjects = (collection.subjects.get(module) for module in _calling_modules())
    collection.rules.append(
        Rule(
            tuple(ids.split()),
            Unit.DOMAIN if options.get("whole_domain") else unit,
            check,
            options.get("problem", wording.problem),
            options.get("remedy", wording.remedy),
            next(filter(None, subjects), _OWN_SUBJECT),
            options.get("on", EVERY_DATASET),
            tuple(dict.fromkeys((*options.get("reads", ()), *also_reads))),
            options.get("needs"),
            options.get("absence", False),
        )
    )


def rule(*ids: str, **options: Unpack[Options]) -> Callable[[F], F]:
    """For `(data, study)`, on each dataset in scope."""
    return _decorator(ids, Unit.DATASET, options)


def file_rule(*ids: str, **options: Unpack[Options]) -> Callable[[F], F]:
    """For `(data, study)`, on each dataset file. `data.fault` is set if it has no header."""
    return _decorator(ids, Unit.FILE, options)


def package_rule(*ids: str, **options: Unpack[Options]) -> Callable[[F], F]:
    """For `(study)`, once."""
    return _decorator(ids, Unit.PACKAGE, options)


def define_rule(*ids: str, **options: Unpack[Options]) -> Callable[[F], F]:
    """For `(define, study)`, where there is a readable define.xml."""

    def decorate(check: F) -> F:
        on_define: Callable[[Define, Study], Found] = check
        register(
            " ".join(ids),
            lambda study: on_define(study.define, study),
            _docstring(check),
            Unit.DEFINE,
            [DEFINE],
            **options,
        )
        return check

    return decorate


def worded(text: str) -> Wording:
    """An English paragraph, then a Chinese one: the problem on one line, the remedy below it."""
    english, chinese = ["", ""], ["", ""]
    for paragraph in "\n".join(map(str.strip, text.strip().splitlines())).split("\n\n"):
        problem, *remedy = paragraph.splitlines() or [""]
        if has_chinese(problem):
            chinese = [problem, "".join(remedy)]
        elif english[0]:
            english[1] = sentences(english[1], problem, *remedy)
        else:
            english = [problem, sentences(*remedy)]
    return Wording(*map(Text, english if english[0] else chinese, chinese))


def _decorator(ids: Sequence[str], unit: Unit, options: Options) -> Callable[[F], F]:
    def decorate(check: F) -> F:
        register(" ".join(ids), check, _docstring(check), unit, **options)
        return check

    return decorate


def _docstring(check: object) -> Wording:
    return worded(check.__doc__ or "")


def _calling_modules() -> Iterator[str]:
    frame = inspect.currentframe()
    while frame:
        if (name := frame.f_globals.get("__name__", "")) != __name__:
            yield name
        frame = frame.f_back
