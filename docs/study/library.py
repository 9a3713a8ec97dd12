# SPDX-License-Identifier: MIT
"""As much of the built library as the study needs."""

import ctypes
import itertools
from typing import NamedTuple, Sequence

MODEL_DOES_NOT_APPLY = 5
POINT_FIELDS = 8
AXIAL_STRESS = 5


class Layer(NamedTuple):
    thickness: float
    modulus: float
    poisson: float


class Design(NamedTuple):
    thread: str
    hole: float
    outer: float
    head: float
    nut: float  # 0 for a tapped joint
    layers: list[Layer]


def doubles(*values: float) -> list[ctypes.c_double]:
    return [ctypes.c_double(value) for value in values]


def sized_array(values: Sequence[float]) -> tuple[ctypes.c_size_t, object]:
    return ctypes.c_size_t(len(values)), (ctypes.c_double * len(values))(*values)


class Library:
    """Holds one joint at a time."""

    def __init__(self, path: str) -> None:
        self.c = ctypes.CDLL(path)
        self.c.jst_joint_new.restype = ctypes.c_void_p
        self.c.jst_last_error.restype = ctypes.c_char_p
        self.c.jst_member_model_name.restype = ctypes.c_char_p
        names = itertools.takewhile(bool, map(self.c.jst_member_model_name, itertools.count()))
        self.models = {name.decode(): number for number, name in enumerate(names)}
        self.joint = ctypes.c_void_p()

    def call(self, name: str, *arguments: object) -> None:
        if self.c[name](self.joint, *arguments):
            raise RuntimeError(self.c.jst_last_error().decode())

    def build(self, design: Design) -> None:
        self.c.jst_joint_free(self.joint)
        self.joint = ctypes.c_void_p(self.c.jst_joint_new())
        self.call("jst_joint_set_thread", design.thread.encode())
        self.call("jst_joint_set_head", 0, *doubles(0.6 * design.hole, design.head))
        if design.nut:
            self.call("jst_joint_set_nut", *doubles(0.8 * design.hole, design.nut))
        else:
            self.call("jst_joint_set_tapped", *doubles(design.hole, 210000))
        self.call("jst_joint_set_flange", *doubles(design.hole, design.outer))
        for layer in design.layers:
            self.call("jst_joint_add_layer", *doubles(*layer))

    def stiffness(self, model: str) -> float | None:
        """None if the model does not apply to the joint."""
        result = ctypes.c_double()
        status = self.c[f"jst_member_stiffness_{model}"](self.joint, ctypes.byref(result))
        if status not in (0, MODEL_DOES_NOT_APPLY):
            raise RuntimeError(self.c.jst_last_error().decode())
        return None if status else result.value

    def cone_radii(self, model: str, depths: Sequence[float]) -> list[float]:
        diameters = (ctypes.c_double * len(depths))()
        self.call("jst_joint_cone_outline", self.models[model], *sized_array(depths), diameters)
        return [diameter / 2 for diameter in diameters]

    def pressures(self, force: float, radii: list[float], depths: list[float]) -> list[list[float]]:
        """The axial pressure between rigid bearings, a row for each depth."""
        points = (ctypes.c_double * POINT_FIELDS * len(radii) * len(depths))()
        grid = *sized_array(radii), *sized_array(depths)
        stride = ctypes.c_size_t(8 * POINT_FIELDS)
        model = self.models["elastic_rigid"]
        self.call("jst_joint_elastic_field", model, *doubles(force), *grid, points, stride)
        return [[-point[AXIAL_STRESS] for point in row] for row in points]
