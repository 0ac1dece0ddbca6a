"""Small dataset files, made in memory and read as if from a pipe."""

import io
import json

import numpy as np

from studygate.formats.datasets import read_header, read_records
from studygate.formats.xpt.writer import write_xpt
from studygate.model.blob import Blob
from studygate.model.column import Column
from studygate.model.header import FileFormat, Header, Variable

LFS_POINTER = b"version https://git-lfs.github.com/spec/v1\noid sha256:" + b"0" * 64 + b"\nsize 9\n"


class Pipe(io.RawIOBase):
    """Cannot seek, gives a little at a time, and counts what it gave."""

    def __init__(self, data):
        self._data = io.BytesIO(data)
        self.given = 0

    def readable(self):
        return True

    def readinto(self, buffer):
        count = self._data.readinto(memoryview(buffer)[:4093])
        self.given += count
        return count


def blob(data, name="ae.xpt"):
    return Blob(name, len(data), lambda: io.BufferedReader(Pipe(data)))


def read(data, name="ae.xpt", encoding=None):
    header = read_header(blob(data, name), encoding)
    return header, read_records(blob(data, name), header, encoding)


def values(data, name="ae.xpt", encoding=None):
    _, records = read(data, name, encoding)
    return {name: column.to_list() for name, column in records.columns.items()}


def column(name, cells):
    """Text, unless a cell is a number or None."""
    if isinstance(cells, Column):
        return cells
    if all(isinstance(cell, str) for cell in cells):
        return Column.from_texts(name, cells)
    return Column.from_numbers(name, np.array(cells, dtype=float))


def xpt(table, *, version=5, member="AE", label="", encoding="utf-8", **attributes):
    """`attributes` gives a variable's other fields: `AETERM={"length": 20}`."""
    columns = [column(name, cells) for name, cells in table.items()]
    variables = tuple(
        Variable(**{"name": name, "numeric": made.numeric, **attributes.get(name, {})})
        for name, made in zip(table, columns, strict=True)
    )
    stream = io.BytesIO()
    header = Header(FileFormat(f"XPT v{version}"), variables, member, label)
    write_xpt(stream, header, columns, encoding)
    return stream.getvalue()


def dataset_json(columns, rows, *, lines=False, **attributes):
    """`columns` maps each name to its dataType, or to all its attributes."""
    described = [
        {"itemOID": f"IT.{name}", "name": name, "label": name.title()}
        | ({"dataType": kind} if isinstance(kind, str) else kind)
        for name, kind in columns.items()
    ]
    head = {"datasetJSONVersion": "1.1.0", "records": len(rows), "name": "AE", "label": "Events"}
    head |= {"columns": described, **attributes}
    parts = [head, *rows] if lines else [head | {"rows": rows}]
    return "".join(json.dumps(part, ensure_ascii=False) + "\n" for part in parts).encode()
