# SPDX-License-Identifier: MIT
"""The rows of a sweep: read from CSV, spanned by --vary, and written as CSV."""

import csv
import io
import re
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import Quantity
from ..enums import QuantityKind
from . import columns
from .command import decimal_mark, read_sheet
from .design import Schema, convert, key, pattern_of, unknown_key
from .errors import BadInput, located, quoted
from .files import Source
from .sheet import MOST_LINES, Column, Sheet

MOST_ROWS = MOST_LINES
_CHUNK = 10_000


@dataclass(frozen=True)
class Series:
    """A column of numbers in the library's unit, or of text."""

    name: str
    about: Quantity
    values: NDArray[Any]
    is_label: bool = False

    @property
    def is_text(self) -> bool:
        return self.values.dtype == object

    def take(self, rows: NDArray[Any]) -> "Series":
        return replace(self, values=self.values[rows])


@dataclass
class Rows:
    """Columns of equal length, and the line of a file that each row comes from, if any."""

    series: list[Series] = field(default_factory=list)
    lines: NDArray[Any] = field(default_factory=lambda: np.zeros(1, int))
    sources: list[Source] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.lines)

    def place(self, row: int) -> str:
        return f"line {self.lines[row]}" if self.sources else f"row {row + 1}"

    def add(self, series: Series) -> None:
        if not series.is_label and any(series.name == each.name for each in self.series):
            raise BadInput(f"{series.name} is swept twice")
        self.series.append(series)

    def cross(self, series: Series) -> None:
        """Combine each row with each value of a further input."""
        count = len(series.values)
        if len(self) * count > MOST_ROWS:
            raise BadInput(f"{len(self) * count} rows are over the limit of {MOST_ROWS}")
        old, new = np.divmod(np.arange(len(self) * count), count)
        self.series, self.lines = [each.take(old) for each in self.series], self.lines[old]
        self.add(series.take(new))


def _spelling(name: str) -> str:
    """Headings may differ from names in case, and in what stands between the words."""
    return re.sub(r"[ ._-]+", "_", name.strip().casefold())


def read(path: str, inputs: Schema, options: Namespace) -> Rows:
    """Read a file whose headings are the names of inputs."""
    spellings = {_spelling(name): name for name in inputs}

    def input_of(column: Column) -> tuple[str, str] | None:
        stem, suffix = (*re.split(r"[ _](?=[^ _]+$)", column.name), "")[:2]
        for text, unit in (column.name, column.unit), (stem, column.unit or suffix):
            name = spellings.get(_spelling(pattern_of(text)))
            index = re.search(r"\[[0-9]+\]", text)
            if name and bool(index) == ("[]" in name) and (text == column.name or not column.unit):
                return name.replace("[]", index[0] if index else ""), unit
        return None

    source, sheet = read_sheet(path, options, lambda column: bool(input_of(column)), 1)
    labels = _kept(sheet, options.keep)
    named: dict[Column, str] = {}
    for column in sheet.columns:
        if column in labels:
            named[column] = ""
        elif found := input_of(column):
            named[replace(column, unit=found[1])] = found[0]
        elif column.heading or "".join(sheet.cells(column)).strip():
            fault = unknown_key(column.name, inputs) if column.name else "it has no heading"
            raise BadInput(
                f"{sheet.name}, {column}: {fault} (--keep {column.index + 1} copies a column to "
                "the output as a label)"
            )
    rows = Rows([], np.array(sheet.lines), [source], sheet.remarks)
    for series in _read_columns(sheet, named, inputs, decimal_mark(options)):
        rows.add(series)
    return rows


def _kept(sheet: Sheet, names: list[str]) -> list[Column]:
    for name in names:
        if not sheet.find(name):
            raise BadInput(f"--keep: {sheet.name} has no column {quoted(name)}")
    return [column for name in names for column in sheet.find(name)]


def _read_columns(
    sheet: Sheet, named: dict[Column, str], inputs: Schema, mark: str | None
) -> Iterator[Series]:
    about = {column: inputs[pattern_of(name)] for column, name in named.items() if name}
    numeric = {c: each.unit for c, each in about.items() if each.kind == QuantityKind.REAL}
    numbers = dict(zip(numeric, columns.numbers(sheet, numeric, mark)))
    for column, name in named.items():
        if column in numbers:
            if numeric[column] == "K" and column.unit not in ("", "K"):
                sheet.remarks.append(f"{name} is read as a change from assembly, in {column.unit}.")
            yield Series(name, about[column], np.array(numbers[column]))
        elif name:
            yield Series(name, about[column], _texts(sheet, column, about[column]))
        else:
            label = key(column.heading or str(column), "", "", "text")
            yield Series(label.name, label, np.array(sheet.cells(column), object), is_label=True)


def _texts(sheet: Sheet, column: Column, about: Quantity) -> NDArray[Any]:
    cells = sheet.cells(column)
    meanings = {}
    for row, cell in enumerate(cells):
        if cell not in meanings:
            with located(sheet.place(row, column)):
                if not cell.strip():
                    raise BadInput("it is empty")
                meanings[cell] = convert(cell, about)
    return np.array([meanings[cell] for cell in cells], object)


def vary(text: str, inputs: Schema) -> Series:
    """Read NAME=FIRST:LAST:COUNT, or NAME= and a list of values."""
    name, equals, values = (part.strip() for part in text.partition("="))
    if not equals:
        raise BadInput(f"it needs NAME=FIRST:LAST:COUNT or NAME=A,B,C, not {quoted(text)}")
    if pattern_of(name) not in inputs or "[]" in name:
        raise BadInput(unknown_key(name, inputs))
    about = inputs[pattern_of(name)]
    is_real = about.kind == QuantityKind.REAL
    if not (is_real and ":" in values):
        listed = [convert(value, about) for value in values.split(";" if ";" in values else ",")]
        return Series(name, about, np.array(listed, float if is_real else object))
    *ends, count = values.split(":")
    if len(ends) != 2 or not re.fullmatch(r"[0-9]{1,7}", count) or int(count) < 2:
        raise BadInput(f"{quoted(values)} is not FIRST:LAST:COUNT, with a count of at least 2")
    first, last = (float(convert(end, about)) for end in ends)
    return Series(name, about, np.linspace(first, last, int(count)))


def as_csv(table: list[Series]) -> Iterator[str]:
    """Write the columns with commas and decimal points, in pieces."""
    units = (f" [{each.about.unit}]" if each.about.unit else "" for each in table)
    yield _lines([[_inert(each.name) + unit for each, unit in zip(table, units)]])
    for start in range(0, len(table[0].values), _CHUNK):
        yield _lines(zip(*(_cells(each, slice(start, start + _CHUNK)) for each in table)))


def _cells(series: Series, rows: slice) -> list[str]:
    values = series.values[rows].tolist()
    if series.is_text:
        return [_inert(text) if text else "" for text in values]
    return [f"{value:.15g}" if value == value else "" for value in values]


def _inert(text: str) -> str:
    """Keep a spreadsheet from running text as a formula."""
    return f"'{text}" if re.match(r"\s*[-+=@\uff0b\uff0d\uff1d\uff20]|[\t\r]", text) else text


def _lines(rows: Any) -> str:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(rows)
    return stream.getvalue()
