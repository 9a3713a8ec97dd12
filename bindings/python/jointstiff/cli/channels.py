# SPDX-License-Identifier: MIT
"""Finding force and elongation among a record's columns, their units, and the sensor."""

import enum
import re
from argparse import Namespace
from dataclasses import dataclass, replace

from . import numerals, units
from .cells import Column
from .errors import BadInput, listed, located, quoted
from .layout import NoTable
from .sheet import Sheet


class Gauge(enum.IntEnum):
    """What a heading says of where a length was measured, the nearest to the bolt first."""

    EXTENSOMETER = 0
    ELONGATION = 1
    UNKNOWN = 2
    TRAVEL = 3  # what machines call the crosshead's travel, unless they are told otherwise
    CROSSHEAD = 4

    @property
    def is_travel(self) -> bool:
        return self in (Gauge.TRAVEL, Gauge.CROSSHEAD)


# In English, German, Czech, French or Spanish. The first that matches counts.
_GAUGES = {
    Gauge.CROSSHEAD: r"stroke|cross.?head|xhead|travers|actuator|piston|kolben|\bram\b|\bhub\b"
    r"|maschine|machine|p[řr][íi][čc]n[íi]k|course|carrera",
    Gauge.EXTENSOMETER: r"extens[oi]m|extenz|\bext(enso)?\.? ?[0-9]*\b|lvdt|clip|ga(u)?ge|video"
    r"|\bdic\b|aufnehmer|feindehn|f[üu]hler|pr[ůu]tahom|strain|dehnung",
    Gauge.ELONGATION: r"elong|stretch|deform|l(ä|ae)ngung|l(ä|ae)ngen(ä|ae)nd|verl(ä|ae)nger"
    r"|prodlou|allonge|alarga|^(δ|d|delta.?)l\b",
    Gauge.TRAVEL: r"exten|disp|deflect|travel|position|weg\b|posun|dr[áa]ha|d[ée](s)?pla[cz]",
}
_NOT_MEASURED = re.compile(r"command|cmd|set.?point|soll|target|error|\brate\b|peak|\bmax|\bmin")


@dataclass(frozen=True)
class _Axis:
    name: str
    unit: str
    heading: re.Pattern[str]


_ELONGATION = _Axis("elongation", "mm", re.compile("|".join(_GAUGES.values())))
_FORCE = _Axis("force", "N", re.compile(r"force|load|kraft|\blast\b|s[ií]la|fuerza|carga|^f\b"))


@dataclass(frozen=True)
class Channels:
    """The columns of one run, with their units. Of several lengths the best comes first."""

    force: Column
    lengths: list[Column]


def gauge_of(column: Column) -> Gauge:
    heading = column.heading.lower().replace("_", " ")
    return next((g for g, words in _GAUGES.items() if re.search(words, heading)), Gauge.UNKNOWN)


def find(sheet: Sheet, options: Namespace) -> list[Channels]:
    """Find the columns of each run. Several may stand side by side."""
    forces, lengths = (_candidates(sheet, axis, options) for axis in (_FORCE, _ELONGATION))
    if both := [column for column in forces if column in lengths]:
        if len(forces) == len(lengths) == 1:
            raise BadInput(
                f"{sheet.name}: {both[0]} cannot be both elongation and force; give "
                "--elongation-column and --force-column"
            )
        forces = [column for column in forces if column not in both] or forces
        lengths = [column for column in lengths if column not in forces]
    runs = []
    for group in _side_by_side(sheet, options) or [sheet.columns]:
        force = [column for column in forces if column in group]
        ranked = sorted((column for column in lengths if column in group), key=gauge_of)
        if group is sheet.columns or (force and ranked):
            best = [column for column in ranked if gauge_of(column) == gauge_of(ranked[0])]
            _require_one(sheet, _ELONGATION, best)
            _require_one(sheet, _FORCE, force)
            spare = [c for c in ranked[1:] if units.fits(c.unit, _ELONGATION.unit)]
            runs.append(Channels(
                _with_unit(sheet, _FORCE, force[0], options),
                [_with_unit(sheet, _ELONGATION, best[0], options), *spare],
            ))  # fmt: skip
    if not runs:
        raise BadInput(f"{sheet.name}: --elongation-column and --force-column name different runs")
    return runs


def unused_extensometers(sheet: Sheet) -> list[Column]:
    """Find the columns that hold a strain, which is no length."""
    strains = (column for column in sheet.columns if column.unit in ("%", "mm/mm", "in/in"))
    return [column for column in strains if gauge_of(column) == Gauge.EXTENSOMETER]


def _words(column: Column) -> str:
    return column.name.lower().replace("_", " ")


def _candidates(sheet: Sheet, axis: _Axis, options: Namespace | None) -> list[Column]:
    choice = vars(options)[f"{axis.name}_column"] if options else None
    if choice is not None:
        if not (chosen := sheet.find(choice)):
            raise _doubt(sheet, axis, [], f"{quoted(choice)} names no column")
        return chosen
    filled = [column for column in sheet.columns if sheet.first_cells(column)] or sheet.columns
    named = [column for column in filled if axis.heading.search(_words(column))]
    by_unit = [column for column in filled if units.fits(column.unit, axis.unit)]
    other = _FORCE if axis is _ELONGATION else _ELONGATION
    bare = [c for c in named if not c.unit and not (by_unit and other.heading.search(_words(c)))]
    found = [column for column in named if column in by_unit or column in bare] or by_unit or named
    return [column for column in found if not _NOT_MEASURED.search(_words(column))] or found


def _side_by_side(sheet: Sheet, options: Namespace) -> list[list[Column]]:
    """Split the columns into runs, if forces and lengths take turns in a pattern that repeats."""
    forces, lengths = (_candidates(sheet, axis, None) for axis in (_FORCE, _ELONGATION))
    channels = [column for column in sheet.columns if column in forces or column in lengths]
    if len(forces) < 2 or len(channels) % len(forces) or not lengths:
        return []
    size = len(channels) // len(forces)
    groups = [channels[start: start + size] for start in range(0, len(channels), size)]
    patterns = {tuple(c in forces or gauge_of(c).name for c in group) for group in groups}
    is_chosen = all(vars(options)[f"{axis.name}_column"] for axis in (_FORCE, _ELONGATION))
    is_one_run = is_chosen and len(_candidates(sheet, _FORCE, options)) == 1
    return groups if len(patterns) == 1 and not is_one_run else []


def _require_one(sheet: Sheet, axis: _Axis, found: list[Column]) -> None:
    for column in () if found else sheet.columns:
        is_meant = axis.heading.search(_words(column)) or units.fits(column.unit, axis.unit)
        if is_meant and not sheet.first_cells(column):
            raise NoTable(
                f"{sheet.place(sheet.layout.first_line, column)}: the column is empty, so the "
                f"{axis.name} was not recorded or not exported"
            )
    if len(found) != 1:
        raise _doubt(sheet, axis, found, f"cannot tell which column holds the {axis.name}")


def _doubt(sheet: Sheet, axis: _Axis, found: list[Column], fault: str) -> BadInput:
    offers = (
        f"{column} (first value {quoted((sheet.first_cells(column) or [''])[0])})"
        for column in (found or sheet.columns)[:8]
    )
    line = sheet.layout.rows[0][0] if sheet.layout.rows else sheet.layout.first_line
    return (BadInput if found else NoTable)(
        f"{sheet.name}, line {line}: {fault}; give --{axis.name}-column with the number of "
        + listed(offers, "or")
    )


def _with_unit(sheet: Sheet, axis: _Axis, column: Column, options: Namespace) -> Column:
    """Settle the unit. The option may replace a text that is no such unit, but no real one."""
    option, stated = f"--{axis.name}-unit", vars(options)[f"{axis.name}_unit"]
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
    elif in_cell := numerals.split((sheet.first_cells(column) or [""])[0])[1]:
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
