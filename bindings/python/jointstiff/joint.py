# SPDX-License-Identifier: MIT
"""One bolt and the parts that it clamps."""

import dataclasses
from collections.abc import Iterable, Mapping
from typing import Any

from ._inputs import Functions, given
from ._joint.elasticity import Elasticity
from ._joint.loading import Loading
from ._joint.parts import Layer, Parts
from ._joint.stiffness import Comparison, Stiffnesses
from ._joint.verifying import SelectedBolt, Verifying
from ._library import lib
from .enums import BoltModel, HoleSeries, MemberModel

__all__ = ["Comparison", "Joint", "Layer", "SelectedBolt"]


class Joint(Parts, Stiffnesses, Loading, Elasticity, Verifying):
    """One bolt and the parts that it clamps.

    The keywords describe the usual joint. The `set_`, `use_` and `add_` methods describe others,
    and `joint[name]` reaches every input. Catalogue values are defaults: an explicit value wins.

    Args:
        inputs: Any inputs by name, as for `update`; they are set after the keywords.
        bolt: A catalogue bolt, such as "ISO 4014 M12x50-8.8".
        thread: The thread of any other bolt, such as "M12x1.25".
        strength_class: Such as "10.9", if the bolt's designation has none.
        nut: A standard nut, such as "ISO 4032".
        head_washer: A standard washer under the head, such as "ISO 7089".
        nut_washer: The same under the nut.
        hole: Its diameter, mm, or a series that follows the bolt: "fine", "medium" or "coarse".
        outer_diameter: Of the clamped parts, mm.
        layers: The clamped layers, from the head on.
        friction: The coefficient in the thread and under the part that turns.
        bolt_model: The model for the load factor; "vdi2230_2015" unless given.
        member_model: The same for the clamped parts.
    """

    _family = "joint"
    _functions = Functions(
        lib.jst_joint_new, lib.jst_joint_copy, lib.jst_joint_free, lib.jst_joint_input,
        lib.jst_joint_set, lib.jst_joint_get, lib.jst_joint_unset, lib.jst_joint_set_text,
        lib.jst_joint_get_text, lib.jst_joint_origin, lib.jst_joint_result, lib.jst_joint_evaluate,
        lib.jst_joint_sweep, lib.jst_study_of_joint,
    )

    def __init__(
        self,
        inputs: Mapping[str, Any] | None = None,
        *,
        bolt: str | None = None,
        thread: str | None = None,
        strength_class: str | None = None,
        nut: str | None = None,
        head_washer: str | None = None,
        nut_washer: str | None = None,
        hole: float | HoleSeries | str | None = None,
        outer_diameter: float | None = None,
        layers: Iterable[Layer] | None = None,
        friction: float | None = None,
        bolt_model: BoltModel | str | None = None,
        member_model: MemberModel | str | None = None,
    ) -> None:
        super().__init__(given({
            "bolt.designation": bolt,
            "bolt.thread": thread,
            "bolt.class": strength_class,
            "nut.standard": nut,
            "head_washer.standard": head_washer,
            "nut_washer.standard": nut_washer,
            "flange.hole_series" if isinstance(hole, str) else "flange.hole_diameter": hole,
            "flange.outer_diameter": outer_diameter,
            "layers": None if layers is None else [_layer_inputs(layer) for layer in layers],
            "friction.thread": friction,
            "friction.bearing": friction,
            "model.bolt": bolt_model,
            "model.member": member_model,
        }), inputs)


def _layer_inputs(layer: Layer) -> dict[str, Any]:
    if not isinstance(layer, Layer):
        raise TypeError(f"each layer must be a Layer, not {type(layer).__name__}")
    return given(dataclasses.asdict(layer))
