# SPDX-License-Identifier: MIT
"""The mechanics of a screw, and its sizing by the classical cases.

Lengths are in mm, forces in N, stresses in MPa and torques in N mm. Each case has a function that
checks one size, also one that is too small, and one that selects the smallest of a series.
"""

from typing import Any, NamedTuple

from ._call import call, empty, fetch, number
from ._convert import Floats
from ._library import ffi, lib, string
from .enums import AxialCase, FlankSection, ThreadSeries
from .results import NutLoad, ScrewForces, Sizing


class Selected(NamedTuple):
    """The smallest size that is enough, and its check."""

    thread: str
    sizing: Sizing


def turn(thread: str, *, load: float, friction: float, collar_friction: float = 0,
         collar_diameter: float = 0,
         section: FlankSection | str = FlankSection.AXIAL) -> ScrewForces:
    """Find the forces, torques and efficiencies of a screw, as an inclined plane.

    Args:
        thread: Of any family and number of starts, such as "Tr24x15(P5)".
        load: The axial load, N.
        friction: The coefficient in the thread.
        collar_friction: The coefficient on the collar, or under the head.
        collar_diameter: The mean diameter on which the collar rubs, mm.
        section: Where the flank's angle is taken; "normal" is exact for steep leads.
    """
    return fetch(ScrewForces, lib.jst_screw_turn, thread, load, friction, section, collar_friction,
                 collar_diameter)


def hand_force(*, torque: float, arm: float) -> float:
    """Find the force, N, that gives a torque, N mm, on a wrench with this arm, mm."""
    return number(lib.jst_screw_hand_force, torque, arm)


def nut_factor_torque(*, nut_factor: float, preload: float, diameter: float) -> float:
    """Find a tightening torque, N mm, from Shigley's K, a preload, N, and a diameter, mm."""
    return number(lib.jst_nut_factor_torque, nut_factor, preload, diameter)


def nut_load(thread: str, *, engaged_length: float, outer_diameter: float, bolt_modulus: float,
             nut_modulus: float) -> NutLoad:
    """Find how unevenly a nut carries its load: lengths in mm, moduli in MPa."""
    return fetch(NutLoad, lib.jst_screw_nut_load, thread, engaged_length, outer_diameter,
                 bolt_modulus, nut_modulus)


def turn_shares(thread: str, *, engaged_length: float, outer_diameter: float, bolt_modulus: float,
                nut_modulus: float) -> Floats:
    """Find the share of the load on each turn of a nut, from the bearing face on."""
    nut = (thread, engaged_length, outer_diameter, bolt_modulus, nut_modulus)
    shares = empty(fetch(NutLoad, lib.jst_screw_nut_load, *nut).turns)
    call(lib.jst_screw_turn_shares, *nut, len(shares), shares)
    return shares


def _select(function: Any, *arguments: Any) -> Selected:
    thread = ffi.new("char **")
    sizing = fetch(Sizing, function, *arguments, thread)
    return Selected(string(thread[0]), sizing)


def check_axial(thread: str, *, force: float, allowed_stress: float,
                tightened: AxialCase | str) -> Sizing:
    """Check the stress area of a screw that is tightened "unloaded" or "loaded"."""
    return fetch(Sizing, lib.jst_screw_check_axial, thread, force, allowed_stress, tightened)


def select_axial(series: ThreadSeries | str, *, force: float, allowed_stress: float,
                 tightened: AxialCase | str) -> Selected:
    """Select the smallest size that passes `check_axial`."""
    return _select(lib.jst_screw_select_axial, series, force, allowed_stress, tightened)


def check_flank(thread: str, *, force: float, allowed_pressure: float, nut_height: float) -> Sizing:
    """Check the height of a nut against the pressure on its flanks."""
    return fetch(Sizing, lib.jst_screw_check_flank, thread, force, allowed_pressure, nut_height)


def select_flank(series: ThreadSeries | str, *, force: float, allowed_pressure: float,
                 nut_height: float) -> Selected:
    """Select the smallest size that passes `check_flank`."""
    return _select(lib.jst_screw_select_flank, series, force, allowed_pressure, nut_height)


def check_friction(thread: str, *, force: float, allowed_stress: float, slip_safety: float,
                   friction: float, interfaces: int = 1) -> Sizing:
    """Check the stress area of a bolt that holds a transverse force by friction."""
    return fetch(Sizing, lib.jst_screw_check_friction, thread, force, allowed_stress, slip_safety,
                 friction, interfaces)


def select_friction(series: ThreadSeries | str, *, force: float, allowed_stress: float,
                    slip_safety: float, friction: float, interfaces: int = 1) -> Selected:
    """Select the smallest size that passes `check_friction`."""
    return _select(lib.jst_screw_select_friction, series, force, allowed_stress, slip_safety,
                   friction, interfaces)


def check_shear(shank_diameter: float, *, force: float, allowed_stress: float,
                planes: int = 1) -> Sizing:
    """Check the shank of a fitted bolt in shear."""
    return fetch(Sizing, lib.jst_screw_check_shear, shank_diameter, force, allowed_stress, planes)


def select_shear(series: ThreadSeries | str, *, force: float, allowed_stress: float,
                 planes: int = 1) -> Selected:
    """Select the smallest fitted bolt of DIN 609 that passes `check_shear`."""
    return _select(lib.jst_screw_select_shear, series, force, allowed_stress, planes)


def check_bearing(shank_diameter: float, *, force: float, allowed_pressure: float,
                  contact_length: float) -> Sizing:
    """Check the shank of a fitted bolt in bearing, over the shortest length that carries it all."""
    return fetch(Sizing, lib.jst_screw_check_bearing, shank_diameter, force, allowed_pressure,
                 contact_length)


def select_bearing(series: ThreadSeries | str, *, force: float, allowed_pressure: float,
                   contact_length: float) -> Selected:
    """Select the smallest fitted bolt of DIN 609 that passes `check_bearing`."""
    return _select(lib.jst_screw_select_bearing, series, force, allowed_pressure, contact_length)
