# SPDX-License-Identifier: MIT
"""Finding the table in a file: its block of numbers, and the separator and headings of that."""

import itertools
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from . import cells as cell
from . import units
from .cells import DELIMITERS, SPACES, Column, Row, column_of
from .errors import BadInput, located
from .text import Text

MOST_COLUMNS = 1024
SAMPLE_LINES = 1000

_SAMPLE_CELLS = 20_000
_DECISIVE_ROWS = 200  # a block of so many is no table of results
_MOST_NOTES = 4
_LINES_BEFORE_A_RANGE = 100


class NoTable(BadInput):
    """The text holds no table at all, as a workbook's cover sheet does not."""


@dataclass(frozen=True)
class Search:
    """What is known of a table before it is found.

    A curve is the longest block of numbers. A table whose columns are known by name, and which
    may be short or hold only text, is the block below the headings that `is_wanted` accepts.
    """

    is_wanted: Callable[[Column], bool] | None
    delimiter: str | None
    lines: range


@dataclass(frozen=True)
class Layout:
    """A table's separator, its lines of headings and units, and its first rows."""

    delimiter: str
    header: list[Row]
    columns: list[Column]
    rows: list[Row]
    first_line: int  # below the header
    has_title: bool


@dataclass(frozen=True)
class _Block:
    """Rows of a sample that have numbers in the same columns."""

    start: int
    end: int
    numeric: frozenset[int]
    score: int


def find(text: Text, search: Search) -> Layout:
    """Find the table among titles, results and other lines."""
    samples = _samples(text, search)
    blocks = {delimiter: _longest_block(rows, search.lines) for delimiter, rows in samples.items()}
    with located(text.name):
        named = _by_names(samples, blocks, search)
        delimiter = named[0] if named else _likeliest(samples, blocks)
        rows, block = samples[delimiter], blocks[delimiter]
        if named:
            return _layout(delimiter, rows, block, _header_at(rows, named[1]), 0, search.lines)
        if block.score:
            header, first_row = _header_above(rows, block)
            header = header if search.lines.start else _first_of_its_kind(rows, header)
            return _layout(delimiter, rows, block, header, first_row, search.lines)
    if any(_longest_block(rows, range(text.line_count + 1)).score for rows in samples.values()):
        raise NoTable(f"{text.name} has no rows of values in the lines that --lines chooses")
    raise NoTable(f"{text.name} has no rows of numbers in its first {SAMPLE_LINES} lines")


def _likeliest(samples: dict[str, list[Row]], blocks: dict[str, _Block]) -> str:
    """Where only one column has numbers, the headings alone show the separator."""

    def rank(delimiter: str) -> tuple[int, bool]:
        block = blocks[delimiter]
        above = samples[delimiter][: block.start][-1:]
        return block.score, len(block.numeric) == 1 and any(cells[1:] for _, cells in above)

    return max(blocks, key=rank)


def _layout(
    delimiter: str, rows: list[Row], block: _Block, header: list[Row], first_row: int, lines: range
) -> Layout:
    first_line = max((line + 1 for line, _ in header), default=first_row)
    body = [row for row in rows if row[0] >= first_line and row[0] in lines]
    width = len(cell.trimmed(rows[block.start][1])) if block.score else 0
    columns = _columns(delimiter, header, width)
    header = [row for row in header if row[0]]
    top = min((line for line, _ in header), default=first_line)
    has_title = any(line < top and not cells[0].startswith(("#", "sep=")) for line, cells in rows)
    return Layout(delimiter, header, columns, body, first_line, has_title)


def _samples(text: Text, search: Search) -> dict[str, list[Row]]:
    """Split the first lines at each separator that is possible."""
    pieces = _sample(text, search.lines.start)
    everything = "\n".join(line for _, lines in pieces for line in lines)
    if not everything.strip():
        raise NoTable(f"{text.name} is empty")
    declared = re.match(r'"?sep=(.)"?\n', everything, re.IGNORECASE)
    known = "\t" if text.worksheet else search.delimiter or (declared and declared[1])
    candidates = [known] if known else [d for d in DELIMITERS.values() if d in everything + "\t"]
    return {delimiter: _split(pieces, delimiter) for delimiter in candidates}


def _sample(text: Text, first_wanted: int) -> list[tuple[int, list[str]]]:
    """Take the first lines, and those about the start of a range that lies beyond them."""

    def take(first: int, count: int) -> tuple[int, list[str]]:
        lines = itertools.chain.from_iterable(lines for _, lines in text.pieces(first))
        return first, list(itertools.islice(lines, count))

    second = first_wanted - _LINES_BEFORE_A_RANGE
    if second <= SAMPLE_LINES:
        return [take(1, SAMPLE_LINES + max(second, 0))]
    return [take(1, SAMPLE_LINES), take(second, SAMPLE_LINES)]


def _split(pieces: list[tuple[int, list[str]]], delimiter: str) -> list[Row]:
    rows: list[Row] = []
    for first, lines in pieces:
        with suppress(BadInput):  # with the right delimiter it is met again, and reported
            for line, cells in cell.split(lines, first, delimiter):
                rows.append((line, cells[: MOST_COLUMNS + 1]))
    return rows


def _longest_block(rows: list[Row], lines: range) -> _Block:
    """Score each number, less each cell that a wrong separator has cut out of several."""
    best = block = _Block(0, 0, frozenset(), 0)
    budget = _SAMPLE_CELLS
    for index, (line, cells) in enumerate(rows):
        if line not in lines or cell.is_comment(cells, 0):
            continue
        numeric = {place for place, each in enumerate(cells) if cell.is_number(each)}
        others = {place for place, each in enumerate(cells) if each.strip()} - numeric
        cut = sum(bool(re.search(r"[0-9][\t;|, ]+[-+]?[0-9]", cells[place])) for place in others)
        score = max(4 * len(numeric) - 3 * cut, bool(numeric))
        if numeric and numeric <= block.numeric and not others & block.numeric:
            block = _Block(block.start, index + 1, block.numeric, block.score + score)
        else:
            block = _Block(index, index + 1, frozenset(numeric), score)
        best = max(best, block, key=lambda each: each.score)
        budget -= len(numeric)
        if budget < 0 or (block is best and block.end - block.start >= _DECISIVE_ROWS):
            break
    return best


def _by_names(
    samples: dict[str, list[Row]], blocks: dict[str, _Block], search: Search
) -> tuple[str, int] | None:
    """Find the separator, and the row, that give the most wanted headings above a table."""
    if not search.is_wanted:
        return None
    likeliest = max(blocks, key=lambda each: blocks[each].score)
    block = blocks[likeliest]
    end = block.end if block.end - block.start < _DECISIVE_ROWS else None
    of_values = {line for line, _ in samples[likeliest][block.start + 1: end]}
    found = {each: _named_rows(rows, search, of_values) for each, rows in samples.items()}
    ranks = {
        (delimiter, index): (
            *rank, len(samples[delimiter][index][1]) > 1, blocks[delimiter].score, -index
        )
        for delimiter, named in found.items()
        for index, rank in named.items()
    }
    if not ranks:
        return None
    delimiter, start = max(ranks, key=ranks.__getitem__)
    rows, first = samples[delimiter], search.lines.start
    tables = [index for index, (_, is_table, _) in found[delimiter].items() if is_table]
    if above := [i for i in tables if rows[i][0] <= first]:
        start = max(start, above[-1]) if rows[start][0] <= first else above[-1]
    for earlier in (i for i in tables if i < start and rows[i + 1][0] in search.lines):
        if any(map(cell.is_number, rows[earlier + 1][1])) and found[delimiter][earlier][2]:
            raise BadInput(
                f"lines {rows[earlier][0]} and {rows[start][0]} each begin a table; choose one "
                f"with --lines {rows[earlier][0]}:{rows[start][0] - 1} or --lines {rows[start][0]}:"
            )
    return delimiter, start


def _named_rows(
    rows: list[Row], search: Search, of_values: set[int]
) -> dict[int, tuple[int, bool, bool]]:
    """Rank each row with wanted headings: by their number, the row below, and having no numbers."""
    ranks = {}
    for index, (line, cells) in enumerate(rows):
        if line in of_values:
            continue
        words = [each for each in cells if cell.is_word(each)]
        numbers = sum(map(cell.is_number, cells))
        if search.is_wanted and numbers <= min(1, len(words)) and line < search.lines.stop:
            if count := sum(search.is_wanted(column_of(0, each)) for each in words):
                below = rows[index + 1][1] if rows[index + 1:] else []
                is_table = len(cell.trimmed(below)) <= len(cells) and bool(below)
                is_table &= len(below) >= len(cell.trimmed(cells))
                ranks[index] = count, is_table, not numbers
    return ranks


def _header_at(rows: list[Row], start: int) -> list[Row]:
    """Give the row of headings, and that of units below or above it."""
    headings = rows[start]
    below = [row for row in rows[start + 1: start + 3] if not cell.is_comment(row[1], 0)][:1]
    if below and cell.is_units(below[0][1]):
        return [headings, below[0]]
    if start and _is_only_units(rows[start - 1][1]):
        return [headings, rows[start - 1]]
    return [headings]


def _header_above(rows: list[Row], block: _Block) -> tuple[list[Row], int]:
    """Give the rows of headings and units that belong to a block, and the line of its first row."""
    above = [row for row in rows[: block.start + 1] if not _is_remark(row[1], block)]
    first = len(above) - 1
    for index in range(first - 1, -1, -1):
        cells = above[index][1]
        # A row with a gap is reported, not taken for a title. Notes may stand among the rows.
        if _is_whole_row(cells, block) or (index == first - 1 and _holds_values(cells, block)):
            first = index
        elif _spans(cells, block) or first - index > _MOST_NOTES:
            break
    nearest_first = above[:first][::-1]
    for skipped in range(_MOST_NOTES):
        near = [*itertools.takewhile(lambda row: _spans(row[1], block), nearest_first[skipped:])]
        if near and (not skipped or len(near[0][1]) == len(above[first][1])):
            return _headings_and_units(near[:2], block), above[first][0]
    return [], above[first][0]


def _headings_and_units(near: list[Row], block: _Block) -> list[Row]:
    """Tell them apart, given the nearer row first. A row that is missing is on line 0."""
    if _is_only_units(near[0][1]) or (near[1:] and _is_units_below(near[1][1], near[0][1])):
        headings = near[1] if near[1:] and not _holds_values(near[1][1], block) else (0, [])
        return [headings, near[0]]
    return near if near[1:] and _is_only_units(near[1][1]) else near[:1]


def _first_of_its_kind(rows: list[Row], header: list[Row]) -> list[Row]:
    """Go back to where the same headings and units first stand, if they come again and again."""
    by_line = dict(rows)
    for line, _ in rows if header and header[0][0] else ():
        moved = [(at + line - header[0][0], cells) for at, cells in header]
        if all(cell.pattern(by_line.get(at, [])) == cell.pattern(cells) for at, cells in moved):
            return [(at, by_line[at]) for at, _ in moved]
    return header


def _is_whole_row(cells: list[str], block: _Block) -> bool:
    return block.numeric == {place for place, each in enumerate(cells) if cell.is_number(each)}


def _is_remark(cells: list[str], block: _Block) -> bool:
    """Headings are often written as a comment too, but they have a cell for each column."""
    is_rule = not re.search(r"\w", "".join(cells).replace("_", ""))
    return cell.is_comment(cells, 0) and (is_rule or not _spans(cells, block))


def _spans(cells: list[str], block: _Block) -> bool:
    filled = sum(bool(each.strip()) for each in cells)
    return len(cells) > max(block.numeric, default=0) - 1 and filled >= min(len(block.numeric), 2)


def _holds_values(cells: list[str], block: _Block) -> bool:
    mine = [each for place, each in enumerate(cells) if place in block.numeric]
    numbers = sum(map(cell.is_number, mine))
    return bool(mine) and numbers >= sum(map(cell.is_word, mine)) and (
        bool(numbers) or not set("".join(mine)) <= set("- ")
    )


def _is_only_units(cells: list[str]) -> bool:
    """Short headings such as "s" and "F" are units too, but not all of them are."""
    written = [unit for unit in map(cell.unit_in, cells) if unit not in ("", "-")]
    if any(len(unit) > 12 for unit in written) or not cell.is_units(cells):
        return False
    return 3 * sum(map(units.is_usual, written)) >= 2 * len(written)


def _is_units_below(headings: list[str], cells: list[str]) -> bool:
    same_width = abs(len(cell.trimmed(headings)) - len(cell.trimmed(cells))) <= 1
    return same_width and cell.is_units(cells) and not _is_only_units(headings)


def _columns(delimiter: str, header: list[Row], width: int) -> list[Column]:
    headings, below = (header[row][1] if row < len(header) else [] for row in range(2))
    if delimiter == SPACES and width and header:
        headings, below = (_without_mark(each, width) for each in (headings, below))
        if any(len(each) not in (0, width) for each in (headings, below)):
            headings = _regrouped(header[0][1], width)
            below = below if len(below) == width else []
    pairs = itertools.zip_longest(headings, map(cell.unit_in, below), fillvalue="")
    columns = [column_of(index, heading, unit) for index, (heading, unit) in enumerate(pairs)]
    while delimiter == "," and columns and not columns[-1].heading + columns[-1].unit:
        columns.pop()  # or numbers that are split at a decimal comma would seem to fit
    if not columns or (delimiter != "," and width > len(columns) and not headings):
        columns += [column_of(index, "") for index in range(len(columns), width)]
    if len(columns) > MOST_COLUMNS:
        raise BadInput(f"it has more than the limit of {MOST_COLUMNS} columns")
    return columns


def _without_mark(cells: list[str], width: int) -> list[str]:
    return cells[1:] if len(cells) == width + 1 and cells[0] in ("#", "%", "!") else cells


def _regrouped(words: list[str], width: int) -> list[str]:
    """Join headings of several words, if each ends in its unit. Otherwise none can be placed."""
    headings = re.findall(r"\S.*?[\])]", " ".join(words))
    return words if len(words) == width else headings if len(headings) == width else []
