# SPDX-License-Identifier: MIT
"""The force of one disc spring, and the standard sizes of EN 16983. For stacks, see `Disc`."""

from ._call import fetch, names, number
from ._library import lib
from .results import DiscSize

__all__ = ["force", "size", "sizes"]


def force(*, outer_diameter: float, inner_diameter: float, thickness: float, free_height: float,
          modulus: float, deflection: float) -> float:
    """Compute the force, N, of one disc without contact flats, by Almen and Laszlo.

    Lengths are in mm, and the free height is the overall one. Spring steel has 206000 MPa.
    """
    return number(lib.jst_disc_force, outer_diameter, inner_diameter, thickness, free_height,
                  modulus, deflection)


def sizes() -> tuple[str, ...]:
    """List the standard disc springs of the series A, B and C."""
    return names(lib.jst_disc_size_name)


def size(designation: str) -> DiscSize:
    """Look up a standard disc spring, such as "A45" or "DIN 2093 B 40"."""
    return fetch(DiscSize, lib.jst_disc_size_lookup, designation)
