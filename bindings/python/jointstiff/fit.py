# SPDX-License-Identifier: MIT
"""A joint's stiffnesses from a tensile test.

A curve is the force on the whole rig, N, over the elongation of its bolts, mm. `least_force` and
`greatest_force` leave out a soft toe or yield.
"""

import math
from typing import Any

from numpy.typing import ArrayLike

from . import _call, _convert
from ._call import fetch
from ._choice import Choice
from ._library import ffi, lib
from .enums import BoltModel, MemberModel
from .joint import Joint
from .results import CombinedFit, ModelRank, OpeningFit, SlopeFit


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
