# SPDX-License-Identifier: MIT
"""Finding the table in a CSV file, as testing machines and spreadsheets save it."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Iterator
from dataclasses import astuple, dataclass, field

from . import numerals, units
from .errors import BadInput, located, quoted
from .files import Source

MOST_BYTES = 64_000_000
MOST_LINES = 2_000_000
MOST_COLUMNS = 1024
MOST_TITLE_ROWS = 500

SPACES = " "
# Of those that serve equally, the first is taken: the later ones also occur within cells.
DELIMITERS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": SPACES}

_BRACKETED = re.compile(r"\[([^][0-9][^][]*|1/[^][]*|1(?=\]$)|)\]|\(((?:[^()]|\([^()]*\))*)\)")
_APPENDED = re.compile(r"(?: in |, ?| ?/ ?)(\S.*)")
_SPACED_CELL = re.compile(r'"([^"]*)"|(\S+(?: [\[(][^\])]*[\])])?)')
_LONGEST_HEADING = 200

Row = tuple[int, list[str]]  # the line that it starts on, and its cells


@dataclass(frozen=True)
class Column:
    """A column's heading, split into name and unit. Both may be empty."""

    index: int
    heading: str
    name: str
    unit: str

    def __str__(self) -> str:
        return f"column {self.index + 1}" + (f" {quoted(self.heading)}" if self.heading else "")


@dataclass
class Sheet:
    """The rows of a table, all as wide as its columns, and remarks on what was left out."""

    name: str
    delimiter: str
    columns: list[Column]
    lines: list[int] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def cells(self, column: Column) -> list[str]:
        return [row[column.index] for row in self.rows]

    def place(self, row: int, column: Column) -> str:
        return f"{self.name}, line {self.lines[row]}, {column}"

    def find(self, word: str) -> list[Column]:
        """Find the columns with this heading, this name or this number, counted from 1."""
        word = word.strip().casefold()
        named = [c for c in self.columns if word in (c.heading.casefold(), c.name.casefold())]
        return named or [c for c in self.columns if word == str(c.index + 1)]


@dataclass(frozen=True)
class Layout:
    """What a command knows about its table."""

    is_wanted: Callable[[Column], bool]
    least_columns: int
    delimiter: str | None = None
    lines: range = range(MOST_LINES + 2)


def read(source: Source, layout: Layout) -> Sheet:
    """Find the headings below any title rows, and read the rows below them."""
    if source.text.count("\n") > MOST_LINES:
        raise BadInput(f"{source.name} has more than the limit of {MOST_LINES} lines")
    declared = re.match(r'"?sep=(.)"?\n', source.text, re.IGNORECASE)
    delimiter = layout.delimiter or (declared and declared[1])
    samples = {
        candidate: _sample(source, candidate)
        for candidate in ([delimiter] if delimiter else DELIMITERS.values())
    }
    delimiter, start = _by_headings(samples, layout) or _by_numbers(source, samples)
    header = _header(samples[delimiter], start)
    with located(source.name):
        sheet = Sheet(source.name, delimiter, _columns(header))
    while delimiter == "," and sheet.columns and not any(astuple(sheet.columns[-1])[1:]):
        sheet.columns.pop()  # or numbers that are split at a decimal comma would seem to fit
    if len(samples[delimiter][start][1]) > MOST_COLUMNS:
        raise BadInput(f"{source.name} has more than the limit of {MOST_COLUMNS} columns")
    first_line = samples[delimiter][start][0]
    if any(not cells[0].startswith(("#", "sep=")) for _, cells in samples[delimiter][:start]):
        sheet.remarks.append(f"{source.name}: the lines above line {first_line} are its title.")
    rows = itertools.islice(_rows(source, delimiter), start + len(header), None)
    _fill(sheet, (row for row in rows if row[0] in layout.lines), header)
    if not sheet.rows:
        raise BadInput(f"{source.name} has no rows of values from line {first_line} on")
    return sheet


def column_of(index: int, heading: str, unit: str = "") -> Column:
    """Split a heading such as "Force [kN]", "Force (kN)", "Force / kN" or "Force in kN"."""
    heading = " ".join(numerals.plain(heading[:_LONGEST_HEADING]).lstrip("#").split())
    name, written = heading, ""
    if found := [*_BRACKETED.finditer(heading)][-1:] or [*_APPENDED.finditer(heading)]:
        name = (heading[: found[0].start()] + heading[found[0].end():]).strip(" _,/")
        written = found[0][found[0].lastindex or 0].strip()
    if unit and written and units.fits(written, unit) and units.factor(written, unit) != 1:
        raise BadInput(f"the heading {quoted(heading)} contradicts the {quoted(unit)} below it")
    return Column(index, heading, name, (written or unit) if unit in ("", "-") else unit)


def _rows(source: Source, delimiter: str) -> Iterator[Row]:
    """Give the rows that are not empty."""
    stream = io.StringIO(source.text)
    if delimiter == SPACES:
        for line, text in enumerate(stream, 1):
            if cells := [first or second for first, second in _SPACED_CELL.findall(text)]:
                yield line, cells[1:] if cells[0] == "#" and line == 1 else cells
        return
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True)
    swallowed = re.compile(rf"\n[-+0-9.,eE ]{{1,40}}{re.escape(delimiter)}")
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and any(map(swallowed.search, cells)):
                raise csv.Error("a quoted cell holds further rows")
            if "".join(cells).strip():
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise BadInput(f"{source.name}, line {line}: {error}; is a quote left open?") from None


def _sample(source: Source, delimiter: str) -> list[Row]:
    start = Source(source.name, source.text[:1_000_000], "")
    rows = []
    try:
        for line, cells in itertools.islice(_rows(start, delimiter), MOST_TITLE_ROWS):
            rows.append((line, cells[: MOST_COLUMNS + 1]))
    except BadInput:
        pass  # with the right delimiter it is met again, and reported
    return rows


def _count_numbers(cells: list[str]) -> int:
    return sum(map(numerals.is_number, cells))


def _by_headings(samples: dict[str, list[Row]], layout: Layout) -> tuple[str, int] | None:
    """Take the row with the most wanted headings; of several, that above the longest table."""
    scores = {}
    for delimiter, rows in samples.items():
        counts = _count_headings(rows, layout)
        most = max(counts.values(), default=0)
        starts = [index for index, count in counts.items() if count == most >= layout.least_columns]
        for start, end in zip(starts, [*starts[1:], len(rows)]):
            widths = {len(cells) for _, cells in rows[start: start + 2]}
            is_table = len(widths) == 1 and widths != {1}
            scores[delimiter, start] = most, is_table, end - start
    return max(scores, key=scores.__getitem__) if scores else None


def _count_headings(rows: list[Row], layout: Layout) -> dict[int, int]:
    """Count the wanted headings in each row without numbers that repeats no earlier one."""
    firsts = {tuple(cells): index for index, (_, cells) in reversed(list(enumerate(rows)))}
    return {
        index: sum(layout.is_wanted(column_of(0, cell)) for cell in rows[index][1])
        for index in sorted(firsts.values())
        if not any(map(numerals.is_number, rows[index][1]))
    }


def _by_numbers(source: Source, samples: dict[str, list[Row]]) -> tuple[str, int]:
    """Take the first row of numbers, or the headings and units above it."""
    for least in 2, 1:
        numeric = {
            delimiter: [i for i, (_, cells) in enumerate(rows) if _count_numbers(cells) >= least]
            for delimiter, rows in samples.items()
        }
        delimiter = max(numeric, key=lambda candidate: len(numeric[candidate]))
        if numeric[delimiter]:
            rows, start = samples[delimiter], numeric[delimiter][0]
            while start and _count_numbers(rows[start - 1][1]):
                start -= 1  # a row with a gap is reported, not taken for a title
            if start > 1 and _is_units(rows[start - 1][1]):
                return delimiter, start - 2
            return delimiter, max(start - 1, 0)
    if not source.text.strip():
        raise BadInput(f"{source.name} is empty")
    raise BadInput(f"{source.name} has neither known headings nor numbers in its first lines")


def _unit_in(cell: str) -> str:
    text = numerals.plain(cell)
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text


def _is_units(cells: list[str]) -> bool:
    """Tell a row of units from a row of values, which may be all text."""
    written = [unit for unit in map(_unit_in, cells) if unit]
    if any(numerals.is_number(cell) for cell in cells):
        return False
    return not written or any(map(units.is_usual, written))


def _header(rows: list[Row], start: int) -> list[list[str]]:
    """Give the row of headings and that of units, as far as they exist."""
    candidates = [cells for _, cells in rows[start: start + 2]]
    if _count_numbers(candidates[0]):
        return []
    return candidates if candidates[1:] and _is_units(candidates[1]) else candidates[:1]


def _columns(header: list[list[str]]) -> list[Column]:
    if len(header) == 1 and _is_bare_units(header[0]):
        header = [[], *header]
    headings, below = (header[row] if row < len(header) else [] for row in range(2))
    pairs = itertools.zip_longest(headings, map(_unit_in, below), fillvalue="")
    return [column_of(index, heading, unit) for index, (heading, unit) in enumerate(pairs)]


def _is_bare_units(cells: list[str]) -> bool:
    return all(len(_unit_in(cell)) <= 3 for cell in cells) and _is_units(cells)


def _fill(sheet: Sheet, rows: Iterator[Row], header: list[list[str]]) -> None:
    width = len(sheet.columns)
    left_out = []
    for line, cells in rows:
        if not width:
            width = len(cells)
            sheet.columns = [column_of(index, "") for index in range(width)]
        if cells in header or _is_comment(cells, width):
            left_out.append(line)
            continue
        if len(cells) != width:
            if "".join(cells[width:]).strip():
                raise BadInput(
                    f"{sheet.name}, line {line}: {quoted(sheet.delimiter.join(cells))} has "
                    f"{len(cells)} cells for {width} columns; quote numbers that hold a comma, or "
                    "name the right --delimiter"
                )
            cells = (cells + [""] * width)[:width]
        sheet.lines.append(line)
        sheet.rows.append(cells)
    if left_out:
        lines = ", ".join(map(str, left_out[:10])) + (", ..." if left_out[10:] else "")
        sheet.remarks.append(f"{sheet.name}: comments or repeated headings are on lines {lines}.")


def _is_comment(cells: list[str], width: int) -> bool:
    """A spreadsheet's #N/A is a missing value, and a label such as #3 has values beside it."""
    return cells[0].startswith("#") and (
        cells[0][1:2] in ("", " ", "#") or (len(cells) < width and not cells[0].isupper())
    )
