# SPDX-License-Identifier: MIT
"""The base of the generated results, and the ways in which their fields are read from C."""

import dataclasses
from collections.abc import Callable
from typing import Any, ClassVar

from ._choice import Choice
from .notes import decode


@dataclasses.dataclass(frozen=True, repr=False)
class Result:
    """Named values with units. `print` shows them as a table."""

    _struct: ClassVar[str]

    @classmethod
    def units(cls) -> dict[str, str]:
        """Give each field's unit, which is empty for a pure number."""
        return {each.name: each.metadata["unit"] for each in dataclasses.fields(cls)}

    @classmethod
    def _readers(cls) -> dict[str, Callable[[Any], Any]]:
        return {each.name: each.metadata["read"] for each in dataclasses.fields(cls)}

    def as_dict(self) -> dict[str, Any]:
        """Give the fields by name."""
        return {name: getattr(self, name) for name in self.units()}

    def _shown(self) -> dict[str, str]:
        values = self.as_dict()
        return {
            name: f"{show(values[name])} {unit}".rstrip()
            for name, unit in self.units().items()
            if name != "notes" or values[name]
        }

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={text}" for name, text in self._shown().items())
        return f"{type(self).__name__}({fields})"

    def __str__(self) -> str:
        shown = self._shown()
        width = max(map(len, shown))
        return "\n".join(f"{name:{width}}  {text}" for name, text in shown.items())


def show(value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(show, value))}]"
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _field(read: Callable[[Any], object], unit: str = "") -> Any:
    return dataclasses.field(metadata={"read": read, "unit": unit})


def real(unit: str = "") -> Any:
    return _field(float, unit=unit)


def zero_unless_given(unit: str = "") -> Any:
    return dataclasses.field(default=0.0, metadata={"read": float, "unit": unit})


def whole() -> Any:
    return _field(int)


def flag() -> Any:
    return _field(bool)


def notes(family: str) -> Any:
    return _field(lambda bits: decode(family, int(bits)))


def choice(kind: type[Choice] | None = None) -> Any:
    """An enumerator, or None for -1. Without a kind, the caller must tell what the number is."""
    if kind is None:
        return whole()
    from_number = kind.from_number
    return _field(lambda number: None if number < 0 else from_number(int(number)))


def members(kind: type[Choice]) -> Any:
    """A set of enumerators, with one bit for each."""
    return _field(lambda bits: tuple(kind.from_number(n) for n in range(64) if int(bits) >> n & 1))
