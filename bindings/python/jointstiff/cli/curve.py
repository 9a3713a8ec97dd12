# SPDX-License-Identifier: MIT
"""Reading a tensile test: finding force and elongation among a file's columns, and their units."""

import re
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import dataclass, replace

from . import columns, numerals, units
from .command import decimal_mark, read_sheet
from .errors import BadInput, listed, located, quoted
from .files import Source
from .sheet import Column, Sheet


@dataclass(frozen=True)
class _Axis:
    name: str
    unit: str
    heading: re.Pattern[str]  # in English, German, Czech, French or Spanish


_ELONGATION = _Axis("elongation", "mm", re.compile(
    r"elong|exten|displ|stretch|deflect|deform|travel|stroke|position|weg\b|l(ä|ae)ngung"
    r"|l(ä|ae)ngen(ä|ae)nd|prodlou|posun|allonge|alarga|^(δ|d|delta.?)l\b"
))  # fmt: skip
_FORCE = _Axis("force", "N", re.compile(r"force|load|kraft|\blast\b|s[ií]la|fuerza|carga|^f\b"))
_AXES = _ELONGATION, _FORCE

_SUMMARY = re.compile(r"(total|sum|summe|mean|average|mittelwert|max|maximum|min|minimum)\W*")


@dataclass(frozen=True)
class Curve:
    """The points in mm and N, with the line of the file that each stands on."""

    source: Source
    elongation: Sequence[float]
    force: Sequence[float]
    lines: Sequence[int]
    reading: str
    remarks: list[str]

    @property
    def peak(self) -> int:
        return self.force.index(max(self.force))

    def part(self, rows: slice) -> "Curve":
        return replace(
            self, elongation=self.elongation[rows], force=self.force[rows], lines=self.lines[rows]
        )


def read(path: str, options: Namespace) -> Curve:
    """Read the curve, or the branch of it that the options choose."""
    named = {vars(options)[f"{axis.name}_column"] for axis in _AXES}

    def is_wanted(column: Column) -> bool:
        return bool({column.heading, column.name} & named) or any(_names(a, column) for a in _AXES)

    source, sheet = read_sheet(path, options, is_wanted, len(_AXES))
    _refuse_summary(sheet)
    found = [_find(sheet, axis, vars(options)[f"{axis.name}_column"]) for axis in _AXES]
    if found[0] == found[1]:
        raise BadInput(
            f"{sheet.name}: {found[0]} cannot be both elongation and force; give "
            "--elongation-column and --force-column"
        )
    wanted = {
        _with_unit(sheet, axis, column, vars(options)[f"{axis.name}_unit"]): axis.unit
        for axis, column in zip(_AXES, found)
    }
    elongation, force = columns.numbers(sheet, wanted, decimal_mark(options))
    reading = listed(f"{a.name} in {c.unit} from {c}" for a, c in zip(_AXES, wanted))
    curve = Curve(source, elongation, force, sheet.lines, reading, sheet.remarks)
    if options.branch == "loading":
        return curve.part(slice(curve.peak + 1))
    if options.branch == "unloading":
        return curve.part(slice(curve.peak, None)).part(slice(None, None, -1))
    return curve


def _refuse_summary(sheet: Sheet) -> None:
    for line, row in zip(sheet.lines[-10:], sheet.rows[-10:]):
        if _SUMMARY.fullmatch(row[0].strip().lower()):
            raise BadInput(
                f"{sheet.name}, line {line}: {quoted(row[0])} begins a summary, not a point; "
                f"leave it out with --lines :{line - 1}"
            )


def _names(axis: _Axis, column: Column) -> bool:
    return bool(axis.heading.search(column.name.lower().replace("_", " ")))


def _find(sheet: Sheet, axis: _Axis, choice: str | None) -> Column:
    if choice is not None:
        found = sheet.find(choice)
    else:
        found = [column for column in sheet.columns if _names(axis, column)]
        if len(found) != 1:
            by_unit = [c for c in found or sheet.columns if units.fits(c.unit, axis.unit)]
            found = by_unit + [c for c in found if not c.unit]
    if len(found) == 1:
        return found[0]
    first = sheet.rows[0]
    candidates = (found or sheet.columns)[:8]
    offers = listed((f"{c} (first value {quoted(first[c.index])})" for c in candidates), "or")
    fault = f"cannot tell which column holds the {axis.name}"
    if choice is not None:
        fault = f"{quoted(choice)} names {'several columns' if found else 'no column'}"
    raise BadInput(
        f"{sheet.name}, line {sheet.lines[0]}: {fault}; give --{axis.name}-column with the number "
        f"or the name of {offers}"
    )


def _with_unit(sheet: Sheet, axis: _Axis, column: Column, stated: str | None) -> Column:
    """Settle the unit. The option may replace a text that is no such unit, but no real one."""
    option = f"--{axis.name}-unit"
    written = column.unit or _unit_among_words(column.name, axis)
    if stated is not None:
        with located(option):
            factor = units.factor(stated, axis.unit)
        if units.fits(written, axis.unit) and units.factor(written, axis.unit) != factor:
            raise BadInput(f"{sheet.name}: {column} is in {written}, but {option} is {stated}")
        return replace(column, unit=stated)
    if written:
        try:
            units.factor(written, axis.unit)
        except BadInput as error:
            hint = f"choose another with --{axis.name}-column, or give {option}"
            raise BadInput(f"{sheet.name}, {column}: {error}; {hint}") from None
    elif in_cell := numerals.split(sheet.rows[0][column.index])[1]:
        written = in_cell if units.fits(in_cell, axis.unit) else ""
    else:
        sheet.remarks.append(
            f"{sheet.name}: {column} names no unit, so {axis.unit} is assumed; {option} says "
            "otherwise."
        )
    return replace(column, unit=written or axis.unit)


def _unit_among_words(name: str, axis: _Axis) -> str:
    """Find the unit in a heading such as "force_kN" or "Weg um"."""
    words: list[str] = re.findall(r"[^\W_]+|%", name)
    others = [word for word in words if not axis.heading.search(word.lower())]
    found = [word for word in others if word == "%" or units.fits(word, axis.unit)]
    joined = re.search(r"[a-z]{4}(k?N|KN|[Mm]m|[Uuµμ]m)$", name)
    return found[-1] if found else joined[1] if joined and not name.islower() else ""
