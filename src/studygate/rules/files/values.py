"""What the rules on text need to know of a column, worked out once from its distinct values."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from studygate.model.column import Column
from studygate.model.dataset import Dataset
from studygate.model.text import byte_length, is_garbled


class Survey(NamedTuple):
    """It lets a rule pass over a column without testing each value."""

    characters: int
    """In the longest value."""
    ascii: bool
    garbled: bool
    untidy: bool
    """Some value may start with a blank, hold a line break or be a lone full stop."""


def survey(column: Column) -> Survey:
    return column.derive(_survey)


def text_columns(data: Dataset) -> Iterator[Column]:
    return (data[name] for name, variable in data.variables.items() if not variable.numeric)


def longest_bytes(data: Dataset, name: str) -> int:
    """The bytes that the variable's longest value takes in its file."""
    column = data[name]
    found = survey(column)
    if found.ascii:
        return found.characters
    encoding = data.load().encoding
    return max(byte_length(text, encoding) for text in column.texts)


def _survey(texts: Sequence[str]) -> Survey:
    joined = "\n".join(texts) + "\n"  # The blank comes first, so each value has a break before it.
    untidy = joined.count("\n") > len(texts) or any(s in joined for s in ("\n ", "\r", "\n.\n"))
    return Survey(max(map(len, texts)), joined.isascii(), is_garbled(joined), untidy)
