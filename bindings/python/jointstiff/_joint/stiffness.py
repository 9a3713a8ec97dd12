# SPDX-License-Identifier: MIT
"""The stiffness of bolt and clamped parts, by each model."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .. import _convert, notes
from .._call import call, fetch
from .._choice import Choice
from .._convert import Floats
from .._handle import Handle
from .._library import lib
from ..enums import BoltModel, MemberModel
from ..errors import Error, MissingError, ModelError, NoSolutionError
from ..results import BoltCompliance, Dimensions, MemberCompliance, Stiffness

M = TypeVar("M", bound=Choice)
R = TypeVar("R")


@dataclass(frozen=True, repr=False)
class Comparison:
    """A joint's stiffnesses by every model. `print` shows them as a table.

    Attributes:
        bolt: The result of each bolt model that applies.
        member: The result of each member model that applies.
        bolt_skipped: Why each other bolt model does not.
        member_skipped: Why each other member model does not.
    """

    bolt: dict[BoltModel, BoltCompliance]
    member: dict[MemberModel, MemberCompliance]
    bolt_skipped: dict[BoltModel, Error]
    member_skipped: dict[MemberModel, Error]

    def __repr__(self) -> str:
        def rows(part: str, results: dict[Any, Any], skipped: dict[Any, Error]) -> list[str]:
            return [
                f"{part + ' model':18}{'N/mm':>12}",
                *(f"{model:18}{each.stiffness:12.0f}  {', '.join(each.notes)}".rstrip()
                  for model, each in results.items()),
                *(f"{model:18}{'-':>12}  {error}" for model, error in skipped.items()),
            ]

        return "\n".join([*rows("bolt", self.bolt, self.bolt_skipped), "",
                          *rows("member", self.member, self.member_skipped)])


def _try_each(models: type[M], compute: Callable[[M], R]) -> tuple[dict[M, R], dict[M, Error]]:
    results: dict[M, R] = {}
    skipped: dict[M, Error] = {}
    for model in models:
        try:
            results[model] = compute(model)
        except (MissingError, ModelError, NoSolutionError) as error:
            skipped[model] = error.with_traceback(None)
    return results, skipped


class Stiffnesses(Handle):
    """Where a model is optional, the joint's chosen one is the default."""

    def set_models(self, *, bolt: BoltModel | str, member: MemberModel | str) -> None:
        """Choose the models for the load factor and all that follows from it."""
        call(lib.jst_joint_set_models, self, bolt, member)

    def set_stiffnesses(self, *, bolt: float, member: float) -> None:
        """Give both stiffnesses as numbers, such as measured ones, in place of the models, N/mm."""
        call(lib.jst_joint_set_stiffnesses, self, bolt, member)

    def dimensions(self) -> Dimensions:
        """Work out the grip, how shank and thread share it, and the bearing faces."""
        return fetch(Dimensions, lib.jst_joint_dimensions, self)

    def stiffness(self) -> Stiffness:
        """Compute both stiffnesses and the load factor, with the chosen models."""
        return fetch(Stiffness, lib.jst_joint_stiffness, self.copy())

    def load_factor(self) -> float:
        """Compute the bolt's share of an axial load."""
        return self.stiffness().load_factor

    def bolt_compliance(self, model: BoltModel | str | None = None) -> BoltCompliance:
        """Compute the bolt's stiffness by one model, with the parts of its compliance."""
        model = self["model.bolt"] if model is None else model
        return fetch(BoltCompliance, lib.jst_joint_bolt_compliance, self, model)

    def member_compliance(self, model: MemberModel | str | None = None) -> MemberCompliance:
        """Compute the clamped parts' stiffness by one model, with the parts of their compliance."""
        model = self["model.member"] if model is None else model
        return fetch(MemberCompliance, lib.jst_joint_member_compliance, self.copy(), model)

    def bolt_stiffness(self, model: BoltModel | str | None = None) -> float:
        """Compute the bolt's stiffness, N/mm. Without a model, one given as a number wins."""
        known = self.get("model.bolt_stiffness") if model is None else None
        return float(known or self.bolt_compliance(model).stiffness)

    def member_stiffness(self, model: MemberModel | str | None = None) -> float:
        """Compute the parts' stiffness, N/mm. Without a model, one given as a number wins."""
        known = self.get("model.member_stiffness") if model is None else None
        return float(known or self.member_compliance(model).stiffness)

    def compare(self) -> Comparison:
        """Compute the stiffnesses by every model. Notes stay with each result, without warnings.

        A joint that no bolt model or no member model can compute raises the first one's error.
        """
        joint = self.copy()
        with notes.collect_notes():
            bolt, bolt_skipped = _try_each(BoltModel, joint.bolt_compliance)
            member, member_skipped = _try_each(MemberModel, joint.member_compliance)
        if not bolt or not member:
            raise next(iter(member_skipped.values() if bolt else bolt_skipped.values()))
        return Comparison(bolt, member, bolt_skipped, member_skipped)

    def cone_outline(self, depths: ArrayLike, model: MemberModel | str | None = None) -> Floats:
        """Give the diameter of a cone model's stressed body at depths below the head, mm."""
        model = self["model.member"] if model is None else model
        depths = _convert.reals("depths", depths)
        diameters = np.empty_like(depths)
        call(lib.jst_joint_cone_outline, self, model, depths.size, depths, diameters)
        return diameters
