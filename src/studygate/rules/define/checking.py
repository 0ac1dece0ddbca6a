"""How a check of the indexed document becomes a rule, and a fault a finding."""

from collections.abc import Callable, Iterable, Iterator

from studygate.model.text import OR, listed, sentences
from studygate.rules.define.document import Document
from studygate.rules.define.tree import Fault
from studygate.rules.vocabulary import DEFINE, Place, Study, Text, Unit, Wording, register, worded

Check = Callable[[Document], Iterable[Fault]]

SCHEMA_TWINS: list[Check] = []
"""The checks that flag what the schema also refuses. DD0001 leaves those faults to them."""

_AT = Text("At {where}.", "位置：{where}。")
_EXPECTED = Text("Expected: {values}.", "应为：{values}。")
_LONGEST_QUOTE = 80


def check(
    ids: str, wording: Wording | None = None, *, versions: str = "", schema: bool = False
) -> Callable[[Check], Check]:
    """`versions` is how the Define-XML versions concerned begin: `2` is 2.0 and 2.1."""

    def decorate(find: Check) -> Check:
        def faults(document: Document) -> Iterable[Fault]:
            return find(document) if document.version.startswith(versions) else ()

        def places(study: Study) -> Iterator[Place]:
            define = study.define
            document = study.shared(Document, lambda: Document(define, study))
            for fault in faults(document):
                yield _place(fault, document.line(fault.node))

        register(ids, places, wording or worded(find.__doc__ or ""), Unit.DEFINE, [DEFINE])
        if schema:
            SCHEMA_TWINS.append(faults)
        return find

    return decorate


def expected(*values: str) -> Text:
    return _EXPECTED.fill(values=listed(values, OR))


def _place(fault: Fault, line: int) -> Place:
    """The identity is the path of OIDs, so moving a definition makes nothing new."""
    node, about = fault.node, fault.about
    path = node.path()
    where = " > ".join(f"{name} {_short(identifier)}".rstrip() for name, identifier in path)
    parts = [_AT.fill(where=f"{where}, {about}" if about else where), fault.detail or Text("")]
    # What a waiver can name: the value at fault, or else the nearest element with an identifier.
    shown = [(about, node[about])] if node[about] else [step for step in path if step[1]][-1:]
    return Place(
        variables=[name for name, _ in shown],
        values=[value for _, value in shown],
        detail=Text(sentences(*(p.en for p in parts)), sentences(*(p.say("zh") for p in parts))),
        line=line,
        key=[*(part for step in path for part in step), about, node[about]],
    )


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "..."
