# SPDX-License-Identifier: MIT
"""The base of the generated enums."""

import enum
from typing import TypeVar

from .errors import UnknownError

C = TypeVar("C", bound="Choice")


class Choice(str, enum.Enum):
    """An enumerator that equals its name in the library, so `state == "open"` works.

    Attributes:
        number: Its value in C, which is how it appears in arrays.
    """

    number: int

    def __new__(cls: type[C], name: str, number: int = -1) -> C:
        member = str.__new__(cls, name)
        member._value_ = name
        member.number = number
        return member

    def __str__(self) -> str:
        return str(self.value)

    def __repr__(self) -> str:
        return f"{type(self).__name__}.{self.name}"

    @classmethod
    def parse(cls: type[C], text: str, what: str = "the choice") -> C:
        """Find the member of this name, in either case."""
        if not isinstance(text, str) or isinstance(text, Choice) and not isinstance(text, cls):
            raise TypeError(f"{what} must be a {cls.__name__} or its name, not {text!r}")
        for member in cls:
            if text.lower() in (member.value, member.name.lower()):
                return member
        raise UnknownError(f"{what} is {text!r}, but must be one of {', '.join(cls)}")

    @classmethod
    def from_number(cls: type[C], number: int) -> C:
        """Find the member of this value in C. One from a later release is named by its number."""
        for member in cls:
            if member.number == number:
                return member
        later = str.__new__(cls, str(number))
        later._name_ = later._value_ = str(number)
        later.number = number
        return later
