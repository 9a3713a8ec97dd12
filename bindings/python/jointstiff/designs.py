# SPDX-License-Identifier: MIT
"""Design files and reports, as the command reads and writes them."""

import contextlib
import copy
import os
from collections.abc import Iterator, Mapping
from typing import Any

from . import _notebook
from ._display import unit_system
from ._handle import Handle
from .errors import ArgumentError, MissingError

FilePath = str | os.PathLike[str]


@contextlib.contextmanager
def _command() -> Iterator[Any]:
    """Give the command's side of this module, which is slow to import, and translate its errors."""
    from .cli import embedded, errors

    try:
        yield embedded
    except errors.BadInput as error:
        raise ArgumentError(str(error)) from None
    except errors.Trouble as error:
        raise OSError(str(error)) from None


class Design(Mapping[str, Any]):
    """What a design file holds: a part's inputs, and the keys that only the command knows.

    It maps names to values in the library's units. A value may be assigned as in a file, so
    `design["cases[0].axial_max"] = "12 kN"` works. `load_design` reads one, and `Design(joint)`
    takes a handle's explicit inputs.

    Attributes:
        title: The heading of its report.
        description: Text below that heading.
        identity: Those of "project", "part" and "revision" that are given.
    """

    def __init__(self, handle: Handle, *, title: str = "", description: str = "",
                 identity: Mapping[str, str] | None = None) -> None:
        if not isinstance(handle, Handle):
            raise TypeError(f"a Design or a handle is needed, not {type(handle).__name__}")
        with _command() as command:
            self._content = command.design_of(handle)
        self.title, self.description, self.identity = title, description, dict(identity or {})

    def __getitem__(self, name: str) -> Any:
        if name not in self._content:
            raise MissingError(f"{name} is not set")
        return self._content.given(name)

    def __setitem__(self, name: str, value: Any) -> None:
        with _command() as command:
            self._content = command.changed(self._content, name, value)

    def __delitem__(self, name: str) -> None:
        self[name] = None

    def __iter__(self) -> Iterator[str]:
        return iter(self._content.settings)

    def __len__(self) -> int:
        return len(self._content.settings)

    def __repr__(self) -> str:
        return f"<Design {self.title!r} of {len(self)} settings>"

    def _repr_html_(self) -> str:
        rows = ((name, value, self._content.about(name).unit) for name, value in self.items())
        return _notebook.table(self.title or "Design", ["input", "value", "unit"], rows)

    def _whole(self) -> Any:
        """A copy of the content, with the texts as they are now."""
        with _command() as command:
            return command.titled(self._content, self.title, self.description, self.identity)

    def __copy__(self) -> "Design":
        other = object.__new__(Design)
        vars(other).update(vars(self), identity=copy.copy(self.identity))
        return other

    def build(self) -> Any:
        """Make the handle, such as a `Joint` or a `Spring`, that the command would compute with."""
        with _command() as command:
            return command.handle_of(self._whole())


def load_design(path: FilePath) -> Design:
    """Read a design file. Its keys tell what kind of part it describes."""
    design = object.__new__(Design)
    with _command() as command:
        content = design._content = command.load(os.fspath(path))
    design.title, design.description = content.title, content.description
    design.identity = content.identity
    return design


def _design(design: Design | Handle) -> Design:
    return design if isinstance(design, Design) else Design(design)


def save_design(design: Design | Handle, path: FilePath) -> None:
    """Write a design file, which the command reads too. A loaded file's comments are not kept."""
    with _command() as command:
        command.save(_design(design)._whole(), os.fspath(path))


def write_report(design: Design | Handle, path: FilePath, *, command: str | None = None,
                 units: str = "si") -> None:
    """Write the report that the command's `--report` gives, whatever the verdict.

    Args:
        design: A design, or a handle.
        path: The name of the page, which ends in .html.
        command: Such as "compare" or "select". By default a joint is verified.
        units: "si", or "us" for in, lbf, ksi, lbf ft and °F.
    """
    with _command() as embedded, unit_system(units):
        embedded.report(_design(design)._whole(), os.fspath(path), command)
