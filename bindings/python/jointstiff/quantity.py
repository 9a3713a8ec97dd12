# SPDX-License-Identifier: MIT
"""The descriptions of named inputs and results."""

import functools
import re
from dataclasses import dataclass
from typing import Any

from ._call import call, invoke, names
from ._library import ffi, lib, listed, string
from .enums import QuantityKind


@dataclass(frozen=True)
class Quantity:
    """One named input or result.

    Attributes:
        name: Such as "flange.outer_diameter". In "layers[].thickness", `[]` stands for an index.
        unit: Such as "N/mm"; empty for a pure number.
        description: A few words.
        kind: What values it takes.
        range: The lowest and the highest value of a numeric input, or None.
        choices: The names of a choice's values, in the order of their numbers.
    """

    name: str
    unit: str
    description: str
    kind: QuantityKind
    range: tuple[float, float] | None
    choices: tuple[str, ...]


def _describe(pointer: Any) -> Quantity:
    kind = ffi.new("jst_quantity_kind *")
    least, greatest = ffi.new("double *"), ffi.new("double *")
    call(lib.jst_quantity_type, pointer, kind)
    has_range = not invoke(lib.jst_quantity_range, pointer, least, greatest)
    return Quantity(
        name=string(lib.jst_quantity_name(pointer)),
        unit=string(lib.jst_quantity_unit(pointer)),
        description=string(lib.jst_quantity_description(pointer)),
        kind=QuantityKind.from_number(kind[0]),
        range=(least[0], greatest[0]) if has_range else None,
        choices=names(lib.jst_quantity_choice, pointer),
    )


@functools.cache
def table(function: Any) -> dict[str, Quantity]:
    """Give the quantities that a function lists, by name."""
    return {each.name: each for each in map(_describe, listed(function))}


def without_index(name: str) -> str:
    """Turn "layers[1].thickness" into the name under which it is listed."""
    return re.sub(r"\[[0-9]+\]", "[]", name)
