# SPDX-License-Identifier: MIT
"""One exception for each status of the library. Each carries the library's message."""

import enum
from typing import ClassVar


class Status(enum.IntEnum):
    """The outcome of a call, or of one row of a sweep."""

    OK = 0
    ARGUMENT = 1
    GEOMETRY = 2
    MISSING = 3
    UNKNOWN = 4
    MODEL = 5
    NO_SOLUTION = 6
    LIMIT = 7
    MEMORY = 8


class Error(Exception):
    """The library refused a call, and changed nothing."""

    status: ClassVar[Status | None] = None

    def __str__(self) -> str:
        # KeyError would put the message in quotes.
        return Exception.__str__(self)


class ArgumentError(Error, ValueError):
    """A value is not finite, or is out of range."""

    status = Status.ARGUMENT


class GeometryError(Error, ValueError):
    """Inputs contradict each other."""

    status = Status.GEOMETRY


class MissingError(Error, KeyError):
    """An input that is needed is not set, or the catalogue lacks a value."""

    status = Status.MISSING


class UnknownError(Error, KeyError, ValueError):
    """A designation, name or choice is not known."""

    status = Status.UNKNOWN


class ModelError(Error, ValueError):
    """The model does not apply to these inputs."""

    status = Status.MODEL


class NoSolutionError(Error, ValueError):
    """The problem has no solution."""

    status = Status.NO_SOLUTION


class LimitError(Error, ValueError):
    """A count or a text is past the library's limit."""

    status = Status.LIMIT


class OutOfMemoryError(Error, MemoryError):
    """Memory ran out."""

    status = Status.MEMORY


_BY_STATUS: dict[int | None, type[Error]] = {each.status: each for each in Error.__subclasses__()}


def error_for(status: int, message: str) -> Error:
    """Make the exception for a status. One from a later release gives a plain `Error`."""
    return _BY_STATUS.get(status, Error)(message)
