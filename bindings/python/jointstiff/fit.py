# SPDX-License-Identifier: MIT
"""A joint's stiffnesses from a tensile test.

A curve is the force on the whole rig, N, over the elongation of its bolts, mm. `least_force` and
`greatest_force` leave out a soft toe or yield.
"""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _call, _convert
from ._call import fetch
from ._choice import Choice
from ._convert import Floats
from ._library import ffi, lib
from .contact import Contact
from .enums import BoltModel, MemberModel, Sensor
from .joint import Joint
from .results import (CombinedFit, CurveBranch, FrameFit, ModelAgreement, ModelRank, OpeningFit,
                      RigFit, RigRun, SlopeFit)


def opening(elongation: ArrayLike, force: ArrayLike, *, bolts: int = 1,
            least_force: float = -math.inf, greatest_force: float = math.inf) -> OpeningFit:
    """Fit two joined lines to the curve of a preloaded joint, which `bolts` equal bolts share.

    Raises:
        NoSolutionError: The curve has no knee.
    """
    elongation, force = _convert.paired(elongation=elongation, force=force)
    return fetch(OpeningFit, lib.jst_fit_opening_between, elongation, force, len(force), bolts,
                 least_force, greatest_force)


def slope(elongation: ArrayLike, force: ArrayLike, *, least_force: float = -math.inf,
          greatest_force: float = math.inf) -> SlopeFit:
    """Fit one line to a curve without a knee: a slack joint, or one that stays closed."""
    elongation, force = _convert.paired(elongation=elongation, force=force)
    return fetch(SlopeFit, lib.jst_fit_slope, elongation, force, len(force), least_force,
                 greatest_force)


def combine(*, preloaded_slopes: ArrayLike, slack_slopes: ArrayLike, bolts: int = 1) -> CombinedFit:
    """Combine the whole rig's slopes from repeated runs, N/mm, into stiffnesses for one bolt."""
    preloaded = _convert.vector("preloaded_slopes", preloaded_slopes)
    slack = _convert.vector("slack_slopes", slack_slopes)
    return fetch(CombinedFit, lib.jst_fit_combine, preloaded, len(preloaded), slack, len(slack),
                 bolts)


def branches(force: ArrayLike) -> list[CurveBranch]:
    """Split a record of load cycles, or of one run after another, where its force turns."""
    force = _convert.vector("force", force)
    found, count = _call.empty_records(CurveBranch, len(force) // 4 + 1), ffi.new("size_t *")
    _call.call(lib.jst_fit_branches, force, len(force), len(found), found, found.itemsize, count)
    return [_call.unpack(CurveBranch, branch) for branch in found[:count[0]]]


def remove_frame(travel: ArrayLike, force: ArrayLike, frame_stiffness: float) -> Floats:
    """Give the elongation: the crosshead's travel, less the stretch of a frame of so many N/mm."""
    travel, force = _convert.paired(travel=travel, force=force)
    elongation = np.empty(len(force))
    _call.call(lib.jst_fit_remove_frame, travel, force, len(force), frame_stiffness, elongation)
    return elongation


def remove_calibration(travel: ArrayLike, force: ArrayLike, *, frame_travel: ArrayLike,
                       frame_force: ArrayLike) -> tuple[Floats, FrameFit]:
    """Give the elongation and the frame's stiffness, from a run with a rigid part for the joint."""
    travel, force = _convert.paired(travel=travel, force=force)
    frame_travel, frame_force = _convert.paired(frame_travel=frame_travel, frame_force=frame_force)
    elongation = np.empty(len(force))
    return elongation, fetch(FrameFit, lib.jst_fit_remove_calibration, travel, force, len(force),
                             frame_travel, frame_force, len(frame_force), elongation)


def slope_without_frame(slope: float, frame_stiffness: float) -> float:
    """Take the frame out of a slope that was measured at the crosshead. All are in N/mm."""
    return _call.number(lib.jst_fit_slope_without_frame, slope, frame_stiffness)


def combine_runs(runs: Iterable[RigRun | OpeningFit], *, bolts: int = 1,
                 sensor: Sensor | str = Sensor.EXTENSOMETER, frame_stiffness: float = 0,
                 frame_stiffness_error: float = 0) -> RigFit:
    """Give the means of runs, fitted or typed in, from which any frame has been taken out.

    The frame's stiffness and its standard error, N/mm, go into the errors of the result.
    """
    given = [_as_run(run) for run in runs]
    array = ffi.new("jst_rig_run[]", len(given) or 1)
    for index, run in enumerate(given):
        packed = _call.pack(RigRun, run)
        array[index] = packed[0]
    return fetch(RigFit, lib.jst_fit_combine_runs, array, len(given), bolts, sensor,
                 frame_stiffness, frame_stiffness_error)


def _as_run(run: RigRun | OpeningFit) -> RigRun:
    if not isinstance(run, OpeningFit):
        return run
    return RigRun(**{name: getattr(run, name) for name in RigRun().as_dict()})


def agreement(joint: Joint, *, bolt_stiffness: float, member_stiffness: float) -> ModelAgreement:
    """Tell whether measured stiffnesses, N/mm, are far from every model of the joint."""
    return fetch(ModelAgreement, lib.jst_fit_agreement, _call.snapshot(joint), bolt_stiffness,
                 member_stiffness)


def model_curve(contact: Contact, force: ArrayLike, *, preload: float, bolts: int = 1,
                sensor: Sensor | str = Sensor.EXTENSOMETER) -> Floats:
    """Give the elongation that a test of the whole joint would record at each force on the rig."""
    force = _convert.vector("force", force)
    elongation = np.empty(len(force))
    _call.call(lib.jst_fit_model_curve, contact, preload, bolts, sensor, force, len(force),
               elongation)
    return elongation


def _rank(function: Any, models: type[Choice], joint: Joint, measured: float) -> list[ModelRank]:
    ranks, count = _call.empty_records(ModelRank, len(models)), ffi.new("size_t *")
    _call.call(function, _call.snapshot(joint), measured, len(ranks), ranks, ranks.itemsize, count)
    return [_call.unpack(ModelRank, rank, model=models.from_number(rank.model))
            for rank in ranks[:count[0]]]


def rank_bolt_models(joint: Joint, measured: float) -> list[ModelRank]:
    """Rank the bolt models by their deviation from a stiffness, N/mm, the nearest first.

    Notes stay with each model's result, without warnings.
    """
    return _rank(lib.jst_fit_rank_bolt_models, BoltModel, joint, measured)


def rank_member_models(joint: Joint, measured: float) -> list[ModelRank]:
    """Rank the member models, as `rank_bolt_models` ranks those of the bolt."""
    return _rank(lib.jst_fit_rank_member_models, MemberModel, joint, measured)
