# SPDX-License-Identifier: MIT
"""A document as plain text or as JSON, and messages and progress on standard error."""

import io
import json
import math
import os
import re
import sys
import textwrap
import time
from collections.abc import Iterator
from typing import Any

from .document import Document, Table

JSON_FORMAT = 1
WIDTH = 100

_BEFORE_A_UNIT = re.compile(r"(?<=[0-9]) (?=%|(mm|N|MPa|in|lbf|ksi)\b)")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def prepare_streams() -> None:
    """Let no character fail. Windows would pipe text in a code page, which lacks most letters."""
    for stream, errors in (sys.stdout, "replace"), (sys.stderr, "backslashreplace"):
        if isinstance(stream, io.TextIOWrapper):
            is_piped_on_windows = os.name == "nt" and not stream.isatty()
            stream.reconfigure(encoding="utf-8" if is_piped_on_windows else None, errors=errors)


def printable(text: str) -> str:
    """Keep a user's text from breaking lines or commanding the terminal."""
    return _CONTROLS.sub(" ", text)


def tell(message: str) -> None:
    """Write a line to standard error."""
    print(f"jointstiff: {printable(message)}", file=sys.stderr)


def as_text(document: Document, detail: bool) -> str:
    """Lay a document out for the terminal. The verdict comes last, where it stays in sight."""
    heading = ": ".join(filter(None, [document.subject, document.title]))
    blocks = [[heading, *(line for text in document.summary for line in _wrap(text))]]
    tables = filter(None, [document.given, document.defaults, document.checks, *document.tables])
    blocks += [list(_lines(table)) for table in tables if detail or not table.detail]
    if notes := _notes(document):
        blocks.append(["Notes", *(line for note in notes for line in _wrap(note, "  ", "    "))])
    if document.verdict:
        blocks.append(_wrap(f"{document.verdict.word.upper()}: {document.verdict.reason}"))
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks) + "\n"


def _notes(document: Document) -> list[str]:
    warnings = document.verdict.warnings if document.verdict else ()
    notes = sorted(document.notes.items(), key=lambda note: note[0] not in warnings)
    lines = [f"[{name}] {'Warning: ' * (name in warnings)}{text}" for name, text in notes]
    return lines + document.remarks


def tell_notes(document: Document) -> None:
    """Write notes and verdict to standard error, while standard output carries data."""
    for line in _notes(document) + ([document.verdict.reason] if document.verdict else []):
        tell(line)


def _wrap(text: str, first: str = "", later: str = "") -> list[str]:
    """Break a text into lines, but never a path, or a number from its unit."""
    lines = textwrap.wrap(
        _BEFORE_A_UNIT.sub("\xa0", text), WIDTH, initial_indent=first,
        subsequent_indent=later or first, break_on_hyphens=False, break_long_words=False,
    )  # fmt: skip
    return [line.replace("\xa0", " ") for line in lines]


def _lines(table: Table) -> Iterator[str]:
    rows = [table.headings, *table.rows] if any(table.headings) else table.rows
    widths = [max(map(len, column)) for column in zip(*rows)]
    yield table.title
    for row in rows:
        cells = (
            cell.rjust(width) if side == "r" else cell.ljust(width)
            for cell, width, side in zip(row, widths, table.alignment)
        )
        yield ("  " + "  ".join(cells)).rstrip()
    yield from _wrap(table.caption, "  ")


def as_json(document: Document, command: str, version: str) -> str:
    """Write a document as strict JSON: null for what is not known, "Infinity" for no limit."""
    verdict = document.verdict
    content = {
        "format": JSON_FORMAT,
        "command": command,
        "version": version,
        "title": document.title,
        "identity": document.identity,
        "files": [{"name": source.name, "sha256": source.sha256} for source in document.sources],
        "verdict": verdict and {
            "state": verdict.word, "reason": verdict.reason, "warnings": list(verdict.warnings)
        },
        "settings": document.settings,
        "inputs": document.inputs,
        "results": document.results,
        "units": {name: unit for name, unit in document.units.items() if unit},
        "notes": document.notes,
        "remarks": document.remarks,
    }
    return json.dumps(_strict(content), indent=2, allow_nan=False) + "\n"


def _strict(value: Any) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_strict(item) for item in value]
    return value


class Progress:
    """Shows how far a job is once it proves long: in place on a terminal, in lines elsewhere."""

    def __init__(self, total: int, patience: float = 1.0, items: str = "rows") -> None:
        self.items = items
        self.total, self.in_place, self.shown = total, sys.stderr.isatty(), False
        self.start = time.monotonic()
        self.due = self.start + patience

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self.shown and self.in_place:
            print("\r" + " " * 70, end="\r", file=sys.stderr, flush=True)

    def reach(self, done: int) -> None:
        now = time.monotonic()
        if now < self.due or not 0 < done < self.total:
            return
        self.due, self.shown = now + (0.2 if self.in_place else 5), True
        left = math.ceil((now - self.start) * (self.total - done) / done)
        line = f"jointstiff: {done} of {self.total} {self.items}, about {left} s left"
        if self.in_place:
            print(f"\r{line:70}", end="", file=sys.stderr, flush=True)
        else:
            print(line, file=sys.stderr, flush=True)
