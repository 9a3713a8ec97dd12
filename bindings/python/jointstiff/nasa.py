# SPDX-License-Identifier: MIT
"""Torque tests by NASA-STD-5020B. The margins of a joint are methods of `Joint`."""

from numpy.typing import ArrayLike

from . import _convert
from ._call import fetch
from ._library import lib
from .results import NasaTorqueTest

__all__ = ["analyse_torque_test"]


def analyse_torque_test(preloads: ArrayLike, *, torque: float, diameter: float) -> NasaTorqueTest:
    """Find the nut factor and the preload variation from preloads measured at one torque.

    Args:
        preloads: The preloads, N. The standard asks for at least six sets of parts.
        torque: The torque above the running torque, N mm.
        diameter: The bolt's nominal diameter, mm.
    """
    measured = _convert.vector("preloads", preloads)
    return fetch(NasaTorqueTest, lib.jst_nasa_analyse_torque_test, len(measured), measured, torque,
                 diameter)
