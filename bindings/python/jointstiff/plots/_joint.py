# SPDX-License-Identifier: MIT
"""The comparison of models, and the joint diagram."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..joint import Comparison, Joint
from ._style import (BLUE, GREY, ORANGE, PALE, axes_of, digits, figure_of, force_unit, label,
                     legend_above, remark)


def _bars(ax: Any, part: str, results: dict[Any, Any], measured: float | None) -> None:
    ranked = sorted(results.items(), key=lambda item: float(item[1].stiffness))
    values = [result.stiffness / 1000 for _, result in ranked]
    bars = ax.barh([str(model) for model, _ in ranked], values, color=PALE, edgecolor=BLUE)
    noted = [bar for bar, (_, result) in zip(bars, ranked) if result.notes]
    for bar in noted:
        bar.set(facecolor="white", hatch="///", label="with a note" if bar is noted[0] else None)
    for row, value in enumerate(values):
        remark(ax, digits(value), (value, row), 3, 0)
    if measured is not None:
        ax.axvline(measured / 1000, color=ORANGE, linestyle="--",
                   label=f"measured, {digits(measured / 1000)}")
    ax.margins(x=0.15)
    label(ax, f"{part} stiffness (kN/mm)", "",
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
    points = joint.diagram(preload=preload, load=load)
    scale, unit = force_unit(max(points.apex_force, points.bolt_force, points.clamp_force))
    apex = (1000 * points.apex_displacement, points.apex_force / scale)
    foot = (1000 * points.foot_displacement, 0.0)
    bolt = (1000 * points.load_displacement, points.bolt_force / scale)
    clamp = (bolt[0], points.clamp_force / scale)

    chart = axes_of(ax)
    chart.plot(*zip(*sorted([(0.0, 0.0), apex, bolt])), color=BLUE, label="bolt")
    chart.plot(*zip(*sorted([apex, foot, clamp])), color=ORANGE, linestyle="--",
               label="clamped parts")
    chart.plot(*zip(bolt, clamp), color="black", linewidth=2.5, solid_capstyle="butt",
               label=f"axial load, {digits(load / scale)} {unit}")
    chart.plot([0, apex[0]], [apex[1], apex[1]], color=GREY, linestyle=":",
               label=f"preload, {digits(apex[1])} {unit}")
    side = 1 if load >= 0 else -1
    for name, point in (("bolt force", bolt), ("clamp force", clamp)):
        chart.plot(*point, "o", color="black", markersize=4, clip_on=False)
        remark(chart, f"{name}\n{digits(point[1])} {unit}", point, 6 * side, 3)
    chart.margins(x=0.2, y=0.15)
    chart.set_xlim(left=0 if bolt[0] > 0 else None)
    chart.set_ylim(bottom=0)
    legend_above(chart, 4)
    return label(chart, "Displacement (µm)", f"Force ({unit})", legend=None)
