# SPDX-License-Identifier: MIT
"""Describing a helical spring."""

from ._call import call, snapshot
from ._handle import Handle
from ._library import lib
from .enums import (SpringCorrection, SpringEnds, SpringKind, SpringMethod, SpringSeating,
                    WireFamily)
from .joint import Joint


class SpringSetters(Handle):
    """The setters for the usual inputs. Their order is free, and a refused one changes nothing."""

    def set_kind(self, kind: SpringKind | str) -> None:
        """Make it a "compression", "extension" or "torsion" spring."""
        call(lib.jst_spring_set_kind, self, kind)

    def set_method(self, method: SpringMethod | str) -> None:
        """Choose the method of every check: "en13906" or "shigley"."""
        call(lib.jst_spring_set_method, self, method)

    def set_round_wire(self, diameter: float) -> None:
        """Make the wire round, with a diameter, mm."""
        call(lib.jst_spring_set_round_wire, self, diameter)

    def set_rectangular_wire(self, *, width: float, height: float) -> None:
        """Make the wire rectangular, with a radial width and an axial height, mm."""
        call(lib.jst_spring_set_rectangular_wire, self, width, height)

    def use_wire(self, grade: str) -> None:
        """Take moduli, density and strength from a grade such as "DH" or "A228"."""
        call(lib.jst_spring_use_wire, self, grade)

    def set_moduli(self, *, modulus: float, shear_modulus: float) -> None:
        """Set the wire's elastic constants, MPa."""
        call(lib.jst_spring_set_moduli, self, modulus, shear_modulus)

    def set_strength(self, family: WireFamily | str, *, tensile_strength: float) -> None:
        """Set the least tensile strength of a wire that is not in the catalogue, MPa."""
        call(lib.jst_spring_set_strength, self, family, tensile_strength)

    def set_coils(self, *, mean_diameter: float, active_coils: float) -> None:
        """Set the mean diameter of the coils, mm, and the number of active ones."""
        call(lib.jst_spring_set_coils, self, mean_diameter, active_coils)

    def set_ends(self, ends: SpringEnds | str) -> None:
        """Choose the ends of a compression spring."""
        call(lib.jst_spring_set_ends, self, ends)

    def set_free_length(self, free_length: float) -> None:
        """Set the unloaded length, inside the loops for an extension spring, mm."""
        call(lib.jst_spring_set_free_length, self, free_length)

    def set_seating(self, seating: SpringSeating | str) -> None:
        """Say how a compression spring is held against buckling."""
        call(lib.jst_spring_set_seating, self, seating)

    def set_correction(self, correction: SpringCorrection | str) -> None:
        """Choose the factor on reported stresses. Checks use that of their method."""
        call(lib.jst_spring_set_correction, self, correction)

    def set_forces(self, lower_force: float, upper_force: float) -> None:
        """Set the working forces of a compression or extension spring, N."""
        call(lib.jst_spring_set_forces, self, lower_force, upper_force)

    def set_moments(self, lower_moment: float, upper_moment: float) -> None:
        """Set the working moments of a torsion spring, which wind it tighter, N mm."""
        call(lib.jst_spring_set_moments, self, lower_moment, upper_moment)

    def set_hooks(self, *, loop_radius: float, bend_radius: float) -> None:
        """Set the radii of an extension spring's loop and of the bend into it, mm."""
        call(lib.jst_spring_set_hooks, self, loop_radius, bend_radius)

    def set_initial_tension(self, initial_tension: float) -> None:
        """Set the force that holds the coils of an extension spring together, N."""
        call(lib.jst_spring_set_initial_tension, self, initial_tension)

    def set_legs(self, first_length: float, second_length: float) -> None:
        """Set the flexing lengths of a torsion spring's legs, mm."""
        call(lib.jst_spring_set_legs, self, first_length, second_length)

    def set_duty(self, *, lower_force: float, upper_force: float, stroke: float, index: float,
                 allowed_stress: float) -> None:
        """Say what a compression spring must do, for `size`.

        Args:
            lower_force: F1, N.
            upper_force: F2, N.
            stroke: The travel from F1 to F2, mm.
            index: The wanted ratio of mean diameter to wire.
            allowed_stress: In shear at F2, MPa.
        """
        call(lib.jst_spring_set_duty, self, lower_force, upper_force, stroke, index, allowed_stress)

    def mount(self, joint: Joint, *, preload: float, settling: float = 0) -> None:
        """Put the spring under the head or nut of a joint: its preload, N, and settling, mm."""
        call(lib.jst_spring_mount, self, snapshot(joint), preload, settling)
