# SPDX-License-Identifier: MIT
"""The text of a table's file, of any length, to be read in pieces and more than once."""

import csv
import hashlib
import io
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import IO, Any

from . import files, numerals
from .errors import BadInput, Trouble

MOST_BYTES = 4_000_000_000
LONGEST_LINE = 1_000_000
PIECE = 1 << 19  # bytes

_IN_MEMORY = 1 << 22
_MOST_LINES_IN_A_CELL = 1000
_WORKBOOK = b"PK\x03\x04"


class Text:
    """A private copy in UTF-8, so that a pipe can be read twice, and a file cannot change."""

    def __init__(self, name: str, parts: Iterable[str], worksheet: str = "") -> None:
        self.name, self.worksheet, self.line_count = name, worksheet, 1
        self._copy = tempfile.SpooledTemporaryFile(_IN_MEMORY)
        size = open_line = 0
        for part in parts:
            try:
                size += self._copy.write(part.encode("utf-8", "replace"))
            except OSError as error:
                raise Trouble(f"cannot keep a copy of {name}: {error.strerror}") from None
            self.line_count += part.count("\n")
            open_line = len(part) - part.rfind("\n") if "\n" in part else open_line + len(part)
            if open_line > LONGEST_LINE:
                raise BadInput(f"{name} has a line of over {LONGEST_LINE} characters")
            if size > MOST_BYTES:
                raise BadInput(f"{name} is larger than the limit of {MOST_BYTES / 1e9:g} GB")

    def __del__(self) -> None:
        self._copy.close()

    def pieces(self, first_line: int = 1) -> Iterator[tuple[int, list[str]]]:
        """Give lists of lines, each with the number of its first. None ends in a quoted cell."""
        position, line = 0, 1
        while True:
            self._copy.seek(position)
            data = self._copy.read(PIECE) + self._copy.readline()
            if not data:
                return
            quotes = data.count(b'"')
            for _ in range(_MOST_LINES_IN_A_CELL):
                if quotes % 2 == 0 or len(data) > 4 * LONGEST_LINE:
                    break
                more = self._copy.readline()
                data, quotes = data + more, quotes + more.count(b'"')
            position += len(data)
            lines = data.decode().removesuffix("\n").split("\n")
            if line + len(lines) > first_line:
                yield max(line, first_line), lines[max(first_line - line, 0):]
            line += len(lines)


def read(path: str, encoding: str | None) -> tuple[files.Source, list[Text]]:
    """Read a text file, or each worksheet of a workbook."""
    name = files.name_of(path)
    digest = hashlib.sha256()

    def blocks() -> Iterator[bytes]:
        for block in files.blocks(path):
            digest.update(block)
            yield block

    stream = blocks()
    start = next(stream, b"")
    whole = (block for part in ([start], stream) for block in part)
    if start.startswith(_WORKBOOK):
        with tempfile.TemporaryFile() as copy:
            copy.writelines(whole)
            texts = _worksheets(name, copy)
    else:
        texts = [Text(name, files.decoded(name, whole, encoding))]
    return files.Source(name, "", digest.hexdigest()), texts


def _worksheets(name: str, stream: IO[bytes]) -> list[Text]:
    try:
        openpyxl = import_module("openpyxl")
    except ImportError:
        raise Trouble(
            f"{name} is a workbook, which needs openpyxl: pip install openpyxl"
        ) from None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which hold no values
            sheets = openpyxl.load_workbook(stream, read_only=True, data_only=True).worksheets
            return [
                Text(f"{name}, sheet {each.title}" if sheets[1:] else name, _rows(each), each.title)
                for each in sheets
            ]
    except (BadInput, Trouble, MemoryError):
        raise
    except Exception:  # openpyxl raises errors of many unrelated classes
        raise BadInput(f"{name} is no workbook that can be read; save it as CSV or xlsx") from None


def _rows(worksheet: Any) -> Iterator[str]:
    """Write each row as one line with tabs, so that the number of a line is that of its row."""
    worksheet.reset_dimensions()  # some programs state too few rows, and the rest would be lost
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter="\t", lineterminator="\n")
    for row in worksheet.iter_rows(values_only=True):
        writer.writerow(map(_cell, row))
        if stream.tell() > PIECE:
            yield stream.getvalue()
            stream.seek(0)
            stream.truncate()
    yield stream.getvalue()


def _cell(value: object) -> str:
    if isinstance(value, float):
        numeral = repr(value)
        may_group = numeral[-4:-3] == "." and numerals.is_ambiguous(numeral)
        return numeral + "0" if may_group else numeral
    return "" if value is None else " ".join(str(value).split())
