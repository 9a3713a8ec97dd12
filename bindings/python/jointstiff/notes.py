# SPDX-License-Identifier: MIT
"""Notes: a result stands, but lies outside its model's range or needs care.

Each is in the result's `notes`, and is also issued as a `NoteWarning`.
"""

import contextlib
import inspect
import warnings
from collections.abc import Iterable, Iterator
from contextvars import ContextVar

from ._library import lib, string

_FAMILIES = {
    "curved": (lib.jst_curved_note_name, lib.jst_curved_note_text),
    "eye": (lib.jst_eye_note_name, lib.jst_eye_note_text),
    "fit": (lib.jst_fit_note_name, lib.jst_fit_note_text),
    "joint": (lib.jst_joint_note_name, lib.jst_joint_note_text),
    "screw": (lib.jst_screw_note_name, lib.jst_screw_note_text),
    "spring": (lib.jst_spring_note_name, lib.jst_spring_note_text),
}

_collected: ContextVar["list[Note] | None"] = ContextVar("collected", default=None)


class Note(str):
    """A note's name, so `"short_grip" in result.notes` works.

    Attributes:
        text: The sentence that explains it.
    """

    text: str

    def __new__(cls, name: str, text: str = "") -> "Note":
        note = super().__new__(cls, name)
        note.text = text
        return note


class NoteWarning(UserWarning):
    """A result has a note.

    Attributes:
        note: The note.
    """

    def __init__(self, note: Note) -> None:
        super().__init__(note)
        self.note = note

    def __str__(self) -> str:
        return f"{self.note}: {self.note.text}"


def decode(family: str, bits: int) -> tuple[Note, ...]:
    """Give the notes in a sum of bits, for a family such as "joint", "eye" or "spring"."""
    name, text = _FAMILIES[family]
    present = (1 << place for place in range(bits.bit_length()) if bits >> place & 1)
    return tuple(Note(string(name(bit)), string(text(bit))) for bit in present)


@contextlib.contextmanager
def collect_notes() -> Iterator[list[Note]]:
    """Gather the notes of a block in a list, each once, in place of warning of them.

    Unlike `warnings.catch_warnings`, this affects only the calling thread.
    """
    notes: list[Note] = []
    token = _collected.set(notes)
    try:
        yield notes
    finally:
        _collected.reset(token)


def warn(warning: Warning) -> None:
    """Issue a warning, as from the first caller outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == "jointstiff":
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)


def report(notes: Iterable[Note]) -> None:
    """Warn of notes, or hand them to `collect_notes`."""
    collected = _collected.get()
    for note in notes:
        if collected is None:
            warn(NoteWarning(note))
        elif note not in collected:
            collected.append(note)
