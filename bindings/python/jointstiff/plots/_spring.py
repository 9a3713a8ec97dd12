# SPDX-License-Identifier: MIT
"""A spring's characteristic and its fatigue diagram."""

import numpy as np
from matplotlib.axes import Axes

from ..enums import SpringMethod, SpringPlace
from ..notes import collect_notes
from ..spring import Spring
from ._style import BLUE, GREY, ORANGE, PALE, axes_of, digits, label, remark


def spring_characteristic(spring: Spring, *, ax: Axes | None = None) -> Axes:
    """Draw load over travel, with the working loads and a compression spring's limits."""
    kind = spring["kind"]
    load, symbol, unit, per_travel, travel_label = (
        ("moment", "M", "N mm", np.degrees(1), "Wind-up (°)") if kind == "torsion"
        else ("force", "F", "N", 1, "Travel (mm)")
    )
    with collect_notes():  # The line ends at the solid length on purpose.
        line = spring.characteristic()
    chart = axes_of(ax)
    chart.plot(per_travel * line["travel"], line["load"], color=BLUE, label="characteristic")
    for number, which in enumerate(("lower", "upper"), start=1):
        if working := spring.get(f"load.{which}_{load}"):
            state = spring.at_load(working)
            x, y = per_travel * state.travel, state.load
            chart.plot([0, x, x], [y, y, 0], color=GREY, linestyle=":")
            chart.plot(x, y, "o", color="black", markersize=5)
            remark(chart, f"{symbol}{number} = {digits(y)} {unit}", (x, y), -5, 4)
    if kind == "compression":
        limits = spring.analyse_compression()
        chart.axvspan(limits.usable_travel, limits.solid_travel, color=PALE, alpha=0.5, linewidth=0,
                      label=f"below the least working length, {digits(limits.least_length)} mm")
        chart.axvline(limits.solid_travel, color=ORANGE, linestyle="--", label=(
            f"solid at {digits(limits.solid_length)} mm and {digits(limits.solid_force)} N"))
    chart.margins(y=0.2)
    chart.set(xlim=(0, None), ylim=(0, None))
    return label(chart, travel_label, f"{load.title()} ({unit})", legend="upper left")


def spring_fatigue(spring: Spring, place: SpringPlace | str = SpringPlace.WEAKEST, *,
                   ax: Axes | None = None) -> Axes:
    """Draw the working cycle against the limit line, in the axes of the spring's method."""
    cycle = spring.check_fatigue(place)
    line = spring.fatigue_line(cycle.place)
    life = f"{cycle.cycles:,.0f} cycles" if np.isfinite(cycle.cycles) else "unlimited life"
    working = f"working cycle ({cycle.place}), safety {cycle.safety:.2f}"
    chart = axes_of(ax)
    if cycle.method is SpringMethod.EN13906:
        x, y, floor = line["lower_stress"], line["upper_stress"], line["lower_stress"]
        chart.plot(x, floor, color=GREY, linestyle=":", label="lower stress")
        chart.plot([cycle.lower_stress] * 2, [cycle.lower_stress, cycle.upper_stress], "o-",
                   color=ORANGE, linewidth=2, label=working, clip_on=False)
        labels, legend = ("Lower stress (MPa)", "Upper stress (MPa)"), "lower right"
    else:
        x, y, floor = line["mean_stress"], line["amplitude"], np.zeros(len(line))
        chart.plot([0, cycle.mean_stress], [0, cycle.amplitude], "o--", markevery=[1],
                   color=ORANGE, label=working)
        labels, legend = ("Mean stress (MPa)", "Stress amplitude (MPa)"), "upper right"
        chart.margins(y=0.25)
    chart.plot(x, y, color=BLUE, label=f"limit for {life}")
    chart.fill_between(x, floor, y, color=PALE, alpha=0.35, linewidth=0)
    chart.set(xlim=(0, None), ylim=(0, None))
    return label(chart, *labels, legend=legend)
