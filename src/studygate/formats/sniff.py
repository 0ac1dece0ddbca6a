"""Telling Dataset-JSON from other JSON, cheaply and without numpy."""

import re

from studygate.formats.faults import is_lfs_pointer, opened
from studygate.model.blob import Blob
from studygate.model.errors import Unreadable
from studygate.storage.decoding import marked_encoding

_SAMPLE_BYTES = 1 << 16
# As keys with plain values: a JSON schema of Dataset-JSON has the same keys, holding objects.
_TELLTALE = r'"(datasetJSONVersion|datasetJSONCreationDateTime|itemGroupOID|itemOID)"\s*:\s*"'


def suffix_of(path: str) -> str:
    return "." + path.rpartition(".")[2].lower()


def looks_like_dataset(blob: Blob) -> bool:
    """Only `.json` and `.ndjson` are in doubt. One that is out of reach may be a dataset."""
    if suffix_of(blob.path) not in (".json", ".ndjson"):
        return True
    try:
        with opened(blob) as stream:
            start = stream.read(_SAMPLE_BYTES)
    except Unreadable:
        return True
    text = start.decode(marked_encoding(start) or "latin-1", "replace")
    return is_lfs_pointer(start) or re.search(_TELLTALE, text) is not None
