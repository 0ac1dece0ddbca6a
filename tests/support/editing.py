"""An XPT file opened for editing, as lists of cells."""

from dataclasses import replace

import numpy as np

from studygate.formats.xpt.writer import write_xpt
from studygate.model.column import Column
from studygate.model.numbers import parse_number
from studygate.study.single import open_dataset


class Editable:
    """Use it in a `with` block, which saves it."""

    def __init__(self, path):
        data, _ = open_dataset(path)
        self.path = path
        self.header = data.header
        self.variables = dict(data.variables)
        cells = zip(*(data[name].to_list() for name in data.variables), strict=True)
        self.rows = [dict(zip(data.variables, row, strict=True)) for row in cells]

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.save(self.path)

    def save(self, path):
        variables, columns = [], []
        for name, variable in self.variables.items():
            cells = [row.get(name, "") for row in self.rows]
            if variable.numeric:
                columns.append(Column.from_numbers(name, np.array([*map(parse_number, cells)])))
            else:
                columns.append(Column.from_texts(name, cells))
                longest = max((len(cell.encode()) for cell in cells), default=1)
                variable = replace(variable, length=max(variable.length or 1, longest))
            variables.append(variable)
        header = replace(self.header, variables=tuple(variables), member=path.stem.upper())
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb") as stream:
            write_xpt(stream, header, columns, long_values=True)
