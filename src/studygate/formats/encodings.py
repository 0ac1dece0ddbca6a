"""Finding the encoding of files that don't record one."""

from studygate.formats.charsets import canonical_encoding, choose_encoding
from studygate.formats.sniff import suffix_of
from studygate.model.blob import Blob
from studygate.model.errors import Unreadable

__all__ = ["canonical_encoding", "choose_encoding", "text_evidence"]


def text_evidence(blob: Blob) -> list[bytes]:
    """The labels and first values of an XPT or CSV file that are not ASCII. Never raises."""
    suffix = suffix_of(blob.path)
    try:
        if suffix == ".xpt":
            from studygate.formats.xpt import reader

            return reader.text_evidence(blob)
        if suffix == ".csv":
            from studygate.formats import delimited

            return delimited.text_evidence(blob)
    except Unreadable:
        pass  # Reading the file reports it.
    return []
