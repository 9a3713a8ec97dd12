# SPDX-License-Identifier: MIT
"""A stack of disc springs: its section, its characteristic and its stresses."""

import numpy as np
from matplotlib.axes import Axes

from .._call import Records
from .._disc_handle import Disc
from .._display import shown_unit
from ..notes import collect_notes
from ._style import (BLUE, GREY, ORANGE, PALE, axes_of, digits, force_unit, label, legend_above,
                     remark, tick_lengths)

_STRESSES = {
    "om": ("black", ":"), "i": (BLUE, "--"), "ii": (ORANGE, "-"), "iii": (BLUE, (0, (9, 2))),
    "iv": (GREY, "-."),
}  # fmt: skip


def _curve(disc: Disc) -> Records:
    with collect_notes():  # It ends at flat on purpose.
        return disc.characteristic()


def _working_points(disc: Disc) -> dict[int, tuple[float, float]]:
    """Give deflection and force under the loads 1 and 2, as far as they are set."""
    ends = {number: end for number, end in ((1, "lower"), (2, "upper"))
            if f"load.{end}_force" in disc or f"load.{end}_deflection" in disc}
    with collect_notes():
        return {number: (disc.result(f"{end}.deflection"), disc.result(f"{end}.force"))
                for number, end in ends.items() if 2 in ends}


def _finish(chart: Axes, curve: Records, quantity: str, legend: str | None) -> Axes:
    unit, scale = shown_unit("mm")
    travel = scale * curve["deflection"][-1]
    chart.axvspan(0.75 * travel, travel, color=PALE, alpha=0.4, linewidth=0,
                  label="last quarter of the travel")
    chart.set_xlim(0, travel)
    return label(chart, f"Deflection of the stack ({unit})", quantity, legend=legend)


def disc_characteristic(disc: Disc, *, ax: Axes | None = None) -> Axes:
    """Draw force over deflection, with friction in both directions and the working loads."""
    curve, per_length = _curve(disc), shown_unit("mm")[1]
    divisor, unit = force_unit(curve["force"].max())
    deflection = per_length * curve["deflection"]
    chart = axes_of(ax)
    chart.plot(deflection, curve["force"] / divisor, color=BLUE, label="without friction")
    for name, style in ("loading", "--"), ("unloading", "-."):
        chart.plot(deflection, curve[f"{name}_force"] / divisor, color=ORANGE, linestyle=style,
                   linewidth=1, label=name)
    for number, (at, force) in _working_points(disc).items():
        x, y = per_length * at, force / divisor
        chart.plot([0, x, x], [y, y, 0], color=GREY, linestyle=":")
        chart.plot(x, y, "o", color="black", markersize=5, clip_on=False)
        side = -1 if x > 0.7 * deflection[-1] else 1
        remark(chart, f"F{number} = {digits(y)} {unit}", (x, y), 8 * side, -8 * side)
    chart.margins(y=0.25)
    chart.set_ylim(0, None)
    return _finish(chart, curve, f"Force ({unit})", "upper left")


def disc_stresses(disc: Disc, *, ax: Axes | None = None) -> Axes:
    """Draw the stresses at a disc's five points over the stack's deflection."""
    curve, per_length = _curve(disc), shown_unit("mm")[1]
    unit, scale = shown_unit("MPa")
    chart = axes_of(ax)
    for point, (colour, style) in _STRESSES.items():
        chart.plot(per_length * curve["deflection"], scale * curve[f"stress_{point}"],
                   color=colour, linestyle=style, label=point.upper())
    for at, _ in _working_points(disc).values():
        chart.axvline(per_length * at, color=GREY, linewidth=0.8)
    _finish(chart, curve, f"Stress, with tension positive ({unit})", None)
    legend_above(chart, 6)
    return chart


def disc_section(disc: Disc, *, ax: Axes | None = None) -> Axes:
    """Draw the unloaded stack in section, to scale, with its rod and its bore."""
    inner, outer = disc["inner_diameter"] / 2, disc["outer_diameter"] / 2
    thickness, sets = disc["reduced_thickness"], disc["stack.series"]
    cone, length = disc["free_height"] - thickness, disc.result("stack.free_length")
    radii = np.array([outer, inner, inner, outer])
    outline = np.array([0, cone, cone + thickness, thickness])
    chart = axes_of(ax, (6.4, 3.6))
    for number in range(sets):
        for nested in range(disc["stack.parallel"]):
            within = outline + nested * thickness
            heights = number * length / sets + (length / sets - within if number % 2 else within)
            chart.fill(radii, heights, -radii, heights, facecolor=PALE, edgecolor=BLUE,
                       linewidth=0.6)
    if rod := disc.get("limits.rod"):
        chart.axvspan(-rod / 2, rod / 2, facecolor="0.88", edgecolor=GREY, linewidth=0.6)
    if bore := disc.get("limits.bore"):
        chart.vlines([-bore / 2, bore / 2], 0, length, color=GREY)
    chart.axvline(0, color=GREY, linestyle="-.", linewidth=0.6)
    chart.set_aspect("equal")
    chart.spines[["top", "right"]].set_visible(False)
    unit = tick_lengths(chart)
    chart.set(xlabel=f"Radius ({unit})", ylabel=f"Height ({unit})")
    return chart
