# SPDX-License-Identifier: MIT
"""The comparison of models, and the joint diagram."""

import math
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .._display import shown_unit
from ..joint import Comparison, Joint
from ._style import (BLUE, GREY, ORANGE, PALE, axes_of, digits, figure_of, force_unit, label,
                     legend_above, remark)


def _bars(ax: Any, part: str, results: dict[Any, Any], measured: float | None) -> None:
    ranked = sorted(results.items(), key=lambda item: float(item[1].stiffness))
    divisor, force = force_unit(math.inf)
    length, per_mm = shown_unit("mm")
    scale = divisor * per_mm
    values = [result.stiffness / scale for _, result in ranked]
    bars = ax.barh([str(model) for model, _ in ranked], values, color=PALE, edgecolor=BLUE)
    noted = [bar for bar, (_, result) in zip(bars, ranked) if result.notes]
    for bar in noted:
        bar.set(facecolor="white", hatch="///", label="with a note" if bar is noted[0] else None)
    for row, value in enumerate(values):
        remark(ax, digits(value), (value, row), 3, 0)
    if measured is not None:
        ax.axvline(measured / scale, color=ORANGE, linestyle="--",
                   label=f"measured, {digits(measured / scale)}")
    ax.margins(x=0.15)
    label(ax, f"{part} stiffness ({force}/{length})", "",
          legend="lower right" if noted or measured is not None else None)
    ax.yaxis.grid(False)


def comparison(joint: Joint | Comparison, *, measured_bolt: float | None = None,
               measured_member: float | None = None, figure: Figure | None = None) -> Figure:
    """Draw the stiffness by each model as bars, beside any measured ones, N/mm."""
    compared = joint if isinstance(joint, Comparison) else joint.compare()
    page = figure_of(figure, (9, 4))
    left, right = page.subplots(1, 2)
    _bars(left, "Bolt", compared.bolt, measured_bolt)
    _bars(right, "Member", compared.member, measured_member)
    return page


def joint_diagram(joint: Joint, *, preload: float, load: float, ax: Axes | None = None) -> Axes:
    """Draw force over displacement for bolt and clamped parts, with a preload and a load, N."""
    chart = axes_of(ax)
    _diagram(chart, joint, preload, load, force_unit(preload + abs(load)))
    legend_above(chart, 4)
    return chart


def _diagram(chart: Axes, joint: Joint, preload: float, load: float,
             force: tuple[float, str]) -> None:
    points = joint.diagram(preload=preload, load=load)
    scale, unit = force
    length, per_mm = shown_unit("mm")
    stretch, small_length = 1000 * per_mm, "µm" if length == "mm" else f"0.001 {length}"
    apex = (stretch * points.apex_displacement, points.apex_force / scale)
    foot = (stretch * points.foot_displacement, 0.0)
    bolt = (stretch * points.load_displacement, points.bolt_force / scale)
    clamp = (bolt[0], points.clamp_force / scale)

    chart.plot(*zip(*sorted([(0.0, 0.0), apex, bolt])), color=BLUE, label="bolt")
    chart.plot(*zip(*sorted([apex, foot, clamp])), color=ORANGE, linestyle="--",
               label="clamped parts")
    chart.plot(*zip(bolt, clamp), color="black", linewidth=2.5, solid_capstyle="butt",
               label=f"axial load, {digits(load / scale)} {unit}")
    chart.plot([0, apex[0]], [apex[1], apex[1]], color=GREY, linestyle=":",
               label=f"preload, {digits(apex[1])} {unit}")
    side = 1 if load >= 0 else -1
    is_crowded = abs(bolt[1] - clamp[1]) < 0.25 * max(bolt[1], clamp[1]) and apex[1] > 0
    for name, point in (("bolt force", bolt), ("clamp force", clamp)):
        is_lower = is_crowded and (name == "clamp force") == (load >= 0)
        chart.plot(*point, "o", color="black", markersize=4, clip_on=False)
        remark(chart, f"{name}\n{digits(point[1])} {unit}", point, 6 * side, -3 if is_lower else 3)
    chart.margins(x=0.2, y=0.15)
    chart.set_xlim(left=0 if bolt[0] > 0 else None)
    chart.set_ylim(bottom=0)
    label(chart, f"Displacement ({small_length})", f"Force ({unit})", legend=None)


def preload_range(joint: Joint, *, least: float, greatest: float, load: float,
                  figure: Figure | None = None) -> Figure:
    """Draw the joint diagram at the least and at the greatest preload, to one scale, N."""
    page = figure_of(figure, (9, 4))
    left, right = page.subplots(1, 2)
    charts = {"Least": (left, least), "Greatest": (right, greatest)}
    unit = force_unit(greatest + max(load, 0))
    for name, (chart, preload) in charts.items():
        _diagram(chart, joint, preload, load, unit)
        legend_above(chart, 2)
        chart.set_title(f"{name} preload", pad=38, fontsize="medium")
    for limits in "xlim", "ylim":
        ends = [end for chart in (left, right) for end in getattr(chart, f"get_{limits}")()]
        for chart in left, right:
            chart.set(**{limits: (min(ends), max(ends))})
    return page
