# SPDX-License-Identifier: MIT
"""Reading a sheet's columns as numbers, without guessing at the decimal mark."""

import math
import re
from array import array
from collections.abc import Iterator

from . import numerals, units
from .errors import BadInput, located, quoted
from .numerals import COMMA, MARK_NAMES, OTHER_MARK, POINT
from .sheet import Column, Sheet

_SIMPLE = {mark: re.compile(rf"[-+0-9eE{mark} \n]*") for mark in MARK_NAMES}


def numbers(sheet: Sheet, wanted: dict[Column, str], mark: str | None) -> "list[array[float]]":
    """Read the columns in the given units, with the given decimal mark or the one they show."""
    reader = _Reader(sheet, list(wanted), mark)
    return [reader.read(column, unit) for column, unit in wanted.items()]


class _Reader:
    """A mark as in 1,234 counts as decimal, or as grouping, only if another cell proves it so."""

    def __init__(self, sheet: Sheet, columns: list[Column], mark: str | None) -> None:
        self.sheet, self.columns = sheet, columns
        if mark:
            self.mark, self.reason, self.groups = mark, f"--decimal is {MARK_NAMES[mark]}", True
        else:
            self.mark, self.reason = self._find_mark()
            self.groups = any(self._proofs(OTHER_MARK[self.mark], self.mark))

    def _proofs(self, sign: str, mark: str) -> Iterator[str]:
        """Describe the cells that hold this sign, and can be read only with this decimal mark."""
        for column in self.columns:
            for row, cell in enumerate(self.sheet.cells(column)):
                if sign in cell:
                    numeral = numerals.split(cell)[0]
                    readable = numerals.read_as(numeral, mark) is not None
                    if readable and sign in numeral and not numerals.is_ambiguous(numeral):
                        yield f"line {self.sheet.lines[row]} has {quoted(cell)}"

    def _find_mark(self) -> tuple[str, str]:
        for mark in MARK_NAMES:
            if proof := next(self._proofs(mark, mark), None):
                return mark, proof
        if self.sheet.delimiter == COMMA or len(self.sheet.columns) == 1:
            return POINT, "its cells are not set apart as those with decimal commas are"
        return POINT, ""

    def read(self, column: Column, unit: str) -> "array[float]":
        with located(f"{self.sheet.name}, {column}"):
            factor = units.factor(column.unit or unit, unit)
        cells = self.sheet.cells(column)
        if (values := self._read_simple(cells)) is not None:
            return values if factor == 1 else array("d", (value * factor for value in values))
        values = array("d")
        try:
            for cell in cells:
                value, written = self._read_cell(cell)
                values.append(value * (units.factor(written, unit) if written else factor))
        except BadInput as error:
            raise BadInput(f"{self.sheet.place(len(values), column)}: {error}") from None
        return values

    def _read_simple(self, cells: list[str]) -> "array[float] | None":
        """Read a column in one go if it holds nothing but plain numbers."""
        text = "\n".join(cells)
        if not _SIMPLE[self.mark].fullmatch(text) or (self.mark in text and not self.reason):
            return None
        try:
            values = array("d", map(float, text.replace(COMMA, POINT).split("\n")))
        except ValueError:
            return None
        return values if len(values) == len(cells) and math.isfinite(sum(values)) else None

    def _read_cell(self, cell: str) -> tuple[float, str]:
        numeral, written = numerals.split(cell.strip().removeprefix("'"))
        if not numeral or not numerals.is_number(numeral):
            fault = f"{quoted(cell.strip())} is not a number" if cell.strip() else "it is empty"
            raise BadInput(f"{fault}; correct it, or choose the rows with --lines FIRST:LAST")
        proved = self.reason if self.mark in numeral else self.groups
        if not proved and numerals.is_ambiguous(numeral):
            sign = COMMA if COMMA in numeral else POINT
            raise BadInput(
                f"{quoted(cell.strip())} is ambiguous; give --decimal {MARK_NAMES[sign]} for "
                f"{numeral.replace(sign, POINT)}, or --decimal {MARK_NAMES[OTHER_MARK[sign]]} for "
                f"{numeral.replace(sign, '')}"
            )
        value = numerals.read_as(numeral, self.mark)
        if value is None:
            raise BadInput(
                f"{quoted(cell.strip())} does not have a decimal {MARK_NAMES[self.mark]}"
                + (f", although {self.reason}" if self.reason else "; give --decimal comma")
            )
        return value, written
