# SPDX-License-Identifier: MIT
"""A stack of disc springs with its loads and limits."""

import contextlib
from collections.abc import Mapping
from typing import Any

from . import results
from ._call import Records, call, fetch, records
from ._handle import Handle
from ._inputs import Functions, given
from ._library import lib
from .assessment import Assessment, assess
from .errors import NoSolutionError
from .notes import collect_notes


class Disc(Handle):
    """One disc spring or a stack of equal ones, by EN 16984.

    Args:
        inputs: Any inputs by name, as for `update`; they are set after the keywords.
        designation: A standard disc, such as "EN 16983 A45", in place of the four dimensions.
        outer_diameter: De, mm.
        inner_diameter: Di, mm.
        thickness: t, mm.
        free_height: l0, the overall height of one disc, mm.
        parallel: The discs nested in each set.
        series: The sets that face each other.
        force: The upper working force, N.
        stroke: The least travel from the lower force to that, mm.
    """

    _family = "disc"
    _functions = Functions(
        lib.jst_disc_new, lib.jst_disc_copy, lib.jst_disc_free, lib.jst_disc_input,
        lib.jst_disc_set, lib.jst_disc_get, lib.jst_disc_unset, lib.jst_disc_set_text,
        lib.jst_disc_get_text, lib.jst_disc_origin, lib.jst_disc_result,
        lib.jst_disc_evaluate, lib.jst_disc_sweep, lib.jst_study_of_disc,
    )

    def __init__(
        self,
        inputs: Mapping[str, Any] | None = None,
        *,
        designation: str | None = None,
        outer_diameter: float | None = None,
        inner_diameter: float | None = None,
        thickness: float | None = None,
        free_height: float | None = None,
        parallel: int | None = None,
        series: int | None = None,
        force: float | None = None,
        stroke: float | None = None,
    ) -> None:
        super().__init__(given({
            "designation": designation,
            "outer_diameter": outer_diameter,
            "inner_diameter": inner_diameter,
            "thickness": thickness,
            "free_height": free_height,
            "stack.parallel": parallel,
            "stack.series": series,
            "load.upper_force": force,
            "duty.stroke": stroke,
        }), inputs)

    def analyse(self) -> results.DiscStack:
        """Compute the stack's length, travel and greatest force."""
        return fetch(results.DiscStack, lib.jst_disc_analyse, self)

    def at_deflection(self, deflection: float) -> results.DiscPoint:
        """Compute the force and the stresses at a deflection of the stack, mm."""
        return fetch(results.DiscPoint, lib.jst_disc_at_deflection, self, deflection)

    def at_force(self, force: float) -> results.DiscPoint:
        """Find the least deflection at which the stack takes a force, N, and the stresses there."""
        return fetch(results.DiscPoint, lib.jst_disc_at_force, self, force)

    def characteristic(self, count: int = 101) -> Records:
        """Sample the curve from the free length to flat, as records of `DiscPoint`'s fields."""
        return records(results.DiscPoint, count, lib.jst_disc_characteristic, self, count)

    def design(self, count: int = 5) -> list[results.DiscCandidate]:
        """Choose a stack for the force and the stroke. Give up to `count`, with the best first."""
        duty = self.copy()
        found = [fetch(results.DiscCandidate, lib.jst_disc_design, duty, 0)]
        with contextlib.suppress(NoSolutionError), collect_notes():
            for rank in range(1, count):
                found.append(fetch(results.DiscCandidate, lib.jst_disc_design, duty, rank))
        return found

    def apply_design(self, rank: int = 0) -> None:
        """Set the disc and the stacking of one of the stacks that `design` gives."""
        call(lib.jst_disc_apply_design, self, rank)

    def assess(self) -> Assessment:
        """Give the verdict together with each way in which the stack can fail."""
        return assess(lib.jst_disc_assess, self.copy())

    def verdict(self) -> results.AnyVerdict:
        """Make every check that applies. The result is true if the stack passes."""
        return self.assess().verdict
