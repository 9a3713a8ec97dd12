# SPDX-License-Identifier: MIT
"""Telling a table's rows from the lines between them: titles, repeated headings, other tables."""

from collections.abc import Iterable, Iterator

from . import cells as cell
from .cells import Row
from .errors import BadInput
from .layout import Layout

_MOST_TITLE_LINES = 500
_MOST_LISTED = 10
_DIGITS = frozenset("0123456789")


class Sections:
    """Sifts the lines below a table's headings, in order.

    Lines that are no rows are held back until the next row shows what they were. If they end in
    the table's headings, they are the title of a further block. Otherwise they are passed on, to
    be reported as faulty rows; only in a machine's record may they be notes, or head another table.
    """

    def __init__(self, layout: Layout, lines: range, numeric: list[int], is_record: bool) -> None:
        self._lines, self._numeric, self._is_record = lines, numeric, is_record
        self._width = len(layout.columns)
        self._header = [cell.trimmed(cells) for _, cells in sorted(layout.header)]
        self._headings = cell.pattern(layout.header[0][1]) if layout.header else None
        self._units = [cell.trimmed(cells) for _, cells in layout.header[1:]]
        firsts = [cells[0] for _, cells in layout.rows[:20]]
        self._has_labels = not is_record or 2 * sum(map(cell.is_word, firsts)) > len(firsts)
        self._held: list[Row] = []
        self._has_rows = False
        self._other_table = 0  # the line of its headings, while its rows last
        self._left_out: list[int] = []
        self._other_tables: list[int] = []

    @property
    def is_within_table(self) -> bool:
        return not self._held and not self._other_table

    def sift(self, rows: Iterable[Row]) -> list[Row]:
        """Give those that are the table's own, as far as that is known yet."""
        kept: list[Row] = []
        for row in rows:
            line, cells = row
            if not self._is_row(cells):
                self._held.append(row)
                if len(self._held) > _MOST_TITLE_LINES:
                    kept += self._release(is_end=False)
                continue
            if self._held:
                kept += self._release(is_end=False)
            self._has_rows = True
            if line >= self._lines.start and not self._other_table:
                kept.append(row)
        return kept

    def finish(self) -> list[Row]:
        """Give the faulty rows among the last lines."""
        return self._release(is_end=True)

    def remarks(self) -> Iterator[str]:
        if self._left_out:
            yield f"comments, titles or repeated headings are on {_listed(self._left_out)}."
        if self._other_tables:
            yield f"the other tables, from {_listed(self._other_tables)}, are left out."

    def _is_row(self, cells: list[str]) -> bool:
        first = cells[0]
        if first[:1] not in _DIGITS and (
            cell.is_comment(cells, self._width) or (not self._has_labels and cell.is_word(first))
        ):
            return False
        if not self._numeric:
            return cell.trimmed(cells) not in self._header
        mine = [cells[index] for index in self._numeric if index < len(cells)]
        if all(each[-1:] in _DIGITS and each[:1] in "+-0123456789" for each in mine):
            return bool(mine)
        return any(map(cell.is_number, mine)) and not any(map(cell.is_word, mine))

    def _release(self, is_end: bool) -> list[Row]:
        held, self._held = self._held, []
        others = [row for row in held if not self._is_known(row[1])]
        repeats = [line for line, cells in held if cell.pattern(cells) == self._headings]
        if repeats:
            self._other_table = 0
            self._check_units(held, repeats[-1])
            faulty = [row for row in others if not self._is_record and self._has_values(row[1])]
        elif not self._is_record:
            faulty = others
        elif headings := [line for line, cells in others if self._heads_a_table(cells)]:
            faulty = []
            if not is_end and not self._other_table:
                self._other_table = headings[0]
                self._note(self._other_tables, headings[:1])
        else:
            faulty = [row for row in others if self._is_faulty_point(row[1])]
        self._note(self._left_out, [row[0] for row in held if row not in faulty])
        return [row for row in faulty if row[0] >= self._lines.start and not self._other_table]

    def _note(self, lines: list[int], more: list[int]) -> None:
        lines += [line for line in more if line in self._lines][: _MOST_LISTED + 1 - len(lines)]

    def _is_known(self, cells: list[str]) -> bool:
        is_header = cell.trimmed(cells) in self._header or cell.pattern(cells) == self._headings
        return is_header or cell.is_comment(cells, self._width)

    def _check_units(self, held: list[Row], headings: int) -> None:
        """Refuse a block whose headings come again with other units."""
        place = [line for line, _ in held].index(headings)
        for line, cells in held[max(place - 1, 0) if self._units else place:]:
            if not self._is_known(cells) and self._has_values(cells) and cell.is_units(cells):
                self._refuse_change(line)

    def _refuse_change(self, line: int) -> None:
        raise BadInput(
            f"line {line}: the units change; read the two parts apart, with --lines :{line - 2} "
            f"and --lines {line + 1}:"
        )

    def _mine(self, cells: list[str]) -> list[str]:
        return [cells[index] if index < len(cells) else "" for index in self._numeric]

    def _has_values(self, cells: list[str]) -> bool:
        return bool("".join(self._mine(cells)).strip()) and len(cell.trimmed(cells)) > 1

    def _heads_a_table(self, cells: list[str]) -> bool:
        return sum(map(cell.is_word, cells)) > 1 and not any(map(cell.is_number, cells[1:]))

    def _is_faulty_point(self, cells: list[str]) -> bool:
        """A note begins with a word, where a point begins with a number or with its label.

        A word beside a number is a spoilt value if it opens the table, or is mostly digits.
        """
        has_number = any(map(cell.is_number, self._mine(cells)))
        is_mistyped = 2 * sum(map(str.isdigit, cells[0])) > len(cells[0])
        is_spoilt = 0 in self._numeric and (is_mistyped or not self._has_rows)
        return not cell.is_word(cells[0]) or (has_number and (self._has_labels or is_spoilt))


def _listed(lines: list[int]) -> str:
    more = ", ..." if lines[_MOST_LISTED:] else ""
    return f"line{'s' if lines[1:] else ''} {', '.join(map(str, lines[:_MOST_LISTED]))}{more}"
