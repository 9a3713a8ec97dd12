# SPDX-License-Identifier: MIT
"""The section through a joint, with its dimensions and materials."""

import itertools
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from .. import catalogue
from .._display import shown_unit
from .._joint.parts import describe_spring, gaskets_of, spring_height, springs_of
from ..errors import Error
from ..joint import Joint
from ._section import Ring, rings_of
from ._style import BLUE, axes_of, digits

MOST_LABELS = 12
_TEXT = {"fontsize": 8, "parse_math": False}
_HATCHES = "////", "\\\\\\\\"


def _length(value: float) -> str:
    return digits(value * shown_unit("mm")[1])


def _dimension(ax: Any, start: tuple[float, float], end: tuple[float, float], text: str) -> None:
    """Draw a level or an upright dimension line, with its text above it or to its left."""
    ax.annotate("", start, end, arrowprops={"arrowstyle": "<|-|>", "color": "black", "lw": 0.6,
                                            "shrinkA": 0, "shrinkB": 0, "mutation_scale": 7})
    level = start[1] == end[1]
    ax.annotate(text, np.add(start, end) / 2, (0, 1) if level else (-1, 0), **_TEXT,
                textcoords="offset points", rotation=0 if level else 90,
                ha="center" if level else "right", va="bottom" if level else "center")


def _across(ax: Any, diameter: float, depth: float, line: float, text: str) -> None:
    for x in -diameter / 2, diameter / 2:
        ax.plot([x, x], [depth, line], color="0.3", linewidth=0.4)
    _dimension(ax, (-diameter / 2, line), (diameter / 2, line), text)


def _along(ax: Any, top: float, bottom: float, edge: float, line: float, text: str) -> None:
    for depth in top, bottom:
        ax.plot([edge, line], [depth, depth], color="0.3", linewidth=0.4)
    _dimension(ax, (line, top), (line, bottom), text)


def _block(ax: Any, width: float, top: float, bottom: float, shade: str = "0.88") -> None:
    ax.add_patch(Rectangle((-width / 2, top), width, bottom - top, facecolor=shade,
                           edgecolor="black", linewidth=0.8))


def _draw_spring(ax: Any, joint: Joint, name: str, face: float, seat: float, d: float) -> float:
    """Draw a spring unloaded, from the face of head or nut to its seat. Give its outer radius."""
    inner = joint.get(f"{name}.inner_diameter", 1.1 * d) / 2
    outer = joint.get(f"{name}.outer_diameter", 2 * inner + 0.8 * d) / 2
    step, washers = np.sign(seat - face), []
    if thickness := joint.get(f"{name}.washer.thickness"):
        hole, rim = (joint[f"{name}.washer.{edge}_diameter"] / 2 for edge in ("hole", "outer"))
        top, face = face, face + step * thickness
        washers = [[(hole, top), (rim, top), (rim, face), (hole, face)]]
    shapes = [[(inner, face), (outer, face), (outer, seat), (inner, seat)]]
    if f"{name}.parallel" in joint:
        parallel, series = int(joint[f"{name}.parallel"]), int(joint[f"{name}.series"])
        t = step * joint[f"{name}.reduced_thickness"]
        cone, shapes = step * joint[f"{name}.free_height"] - t, []
        for group, disc in itertools.product(range(series), range(parallel)):
            z = face + group * (seat - face) / series + disc * t
            near, far = (outer, inner) if group % 2 else (inner, outer)
            shapes.append([(near, z), (far, z + cone), (far, z + cone + t), (near, z + t)])
    elif wire := joint.get(f"{name}.wire_diameter"):
        turn = np.linspace(0, 2 * np.pi, 24)
        count = int(joint[f"{name}.active_coils"]) + 2
        shapes = [[*zip(outer - wire / 2 * (1 + np.cos(turn)), z + wire / 2 * np.sin(turn))]
                  for z in np.linspace(face + step * wire / 2, seat - step * wire / 2, count)]
    for shape, side in itertools.product(washers + shapes, (1, -1)):
        ax.add_patch(Polygon(np.multiply(shape, (side, 1)), facecolor="0.65", edgecolor="black",
                             linewidth=0.5))
    return float(outer)


def _draw_bolt(ax: Any, joint: Joint, head: float, face: float, end: float) -> None:
    thread, depth = catalogue.thread(joint["bolt.thread"]), face
    _block(ax, joint.get("head.bearing_diameter", 1.5 * thread.diameter), -head, face)
    for index in range(joint.get("shanks.count", 0)):
        top, depth = depth, depth + joint[f"shanks[{index}].length"]
        _block(ax, joint[f"shanks[{index}].diameter"], top, depth)
    _block(ax, thread.diameter, depth, end)
    ax.vlines([-thread.root_diameter / 2, thread.root_diameter / 2], depth, end, "black", lw=0.4)


def _draw_cones(ax: Any, joint: Joint, grip: float) -> None:
    if "model.member_stiffness" in joint or joint["model.sharing"] != "linear":
        return
    depths = np.linspace(0, grip, 200)
    try:
        radii = joint.cone_outline(depths) / 2
    except Error:  # the model has no cones
        return
    for side in 1, -1:
        ax.plot(side * radii, depths, color=BLUE, linestyle="--", linewidth=1.2)


def _describe(joint: Joint, ring: Ring) -> str:
    """Name a part and its material, and give its sizes in a second line."""
    kinds = [joint.get(f"{ring.name}.standard") if "washer" in ring.name else None,
             joint.get(f"{ring.name}.material")]
    if not any(kinds) and (modulus := joint.get(f"{ring.name}.modulus")):
        unit, factor = shown_unit("MPa")
        kinds = [f"E = {digits(modulus * factor)} {unit}"]
    title = ", ".join(filter(None, [ring.name.replace("_", " "), *kinds]))
    if ring.name == "tapped":
        return title
    if ring.name in gaskets_of(joint).values():
        return f"{title}\ngasket, {_length(ring.bottom - ring.top)} thick"
    return (f"{title}\n{_length(ring.bottom - ring.top)} thick, ø{_length(2 * ring.inner)} to "
            f"ø{_length(2 * ring.outer)}")


def _label(ax: Any, labels: list[tuple[float, float, str]], x: float, spacing: float) -> None:
    """Write each text at its own depth, but moved apart where they would overlap."""
    depths = list(itertools.accumulate((depth for _, depth, _ in labels),
                                       lambda above, depth: max(depth, above + spacing)))
    shift = np.mean([depth for _, depth, _ in labels]) - np.mean(depths)
    for (radius, depth, text), place in zip(labels, np.add(depths, shift)):
        ax.annotate(text, (radius, depth), (x, place), va="center", **_TEXT,
                    arrowprops={"arrowstyle": "-", "lw": 0.4, "relpos": (0, 0.5), "shrinkB": 0})
    ax.update_datalim([(x, depths[0] + shift - spacing), (x, depths[-1] + shift + spacing)])


def drawing(joint: Joint, *, ax: Axes | None = None) -> Axes:
    """Draw a section with dimensions and materials, and the cones of the joint's own model.

    A flange that is far wider than the joint is high is cut off.
    """
    sizes, rings = joint.dimensions(), rings_of(joint)
    d, grip = catalogue.thread(joint["bolt.thread"]).diameter, sizes.grip
    tapped, springs = joint["far_end"] == "tapped", springs_of(joint)
    heights = {end: spring_height(joint, end) for end in springs}
    face, nut = -heights.get("head", 0), grip + heights.get("nut", 0)  # the two bearing faces
    head = joint.get("head.height", 0.65 * d) - face
    engaged = joint.get("tapped.engaged_length" if tapped else "nut.height", 0.8 * d)
    end = face + joint.get("bolt.length", nut - face + engaged)
    widest = max(ring.outer for ring in rings)
    reach = min(widest, sizes.head_bearing_diameter + 0.75 * grip)
    bottom = max(end, nut + engaged) + 0.3 * d * tapped
    gap = max(bottom + head, 1.2 * reach) / 11
    if tapped:
        outer = joint.get("tapped.outer_diameter", 2 * widest) / 2
        rings.append(Ring("tapped", grip, bottom, d / 2, outer))

    chart = axes_of(ax, (8, 4.6))
    for ring, hatch in zip(rings, itertools.cycle(_HATCHES)):
        for side in 1, -1:
            corner, width = (side * ring.inner, ring.top), min(ring.outer, reach) - ring.inner
            for style in {"hatch": hatch, "edgecolor": "0.75", "lw": 0}, {"lw": 0.8}:
                chart.add_patch(Rectangle(corner, side * width, ring.bottom - ring.top, fill=False,
                                          **style))
    _draw_bolt(chart, joint, head, face, end)
    _draw_cones(chart, joint, grip)
    bolt = " ".join(filter(None, [joint["bolt.thread"], joint.get("bolt.class")]))
    labels = [(0.3 * d, (face - head) / 2, joint.get("bolt.designation", bolt))]
    shown_rings = rings if len(rings) <= MOST_LABELS else rings[:MOST_LABELS - 2] + rings[-2:]
    labels += [(min(r.outer, reach), (r.top + r.bottom) / 2, _describe(joint, r))
               for r in shown_rings]
    for at, name in springs.items():
        ends = (face, 0) if at == "head" else (nut, grip)
        spring = describe_spring(joint, name)
        washer = ", and a washer" * (f"{name}.washer.thickness" in joint)
        text = f"{spring}{washer}\n{_length(heights[at])} long, drawn unloaded"
        labels.append((_draw_spring(chart, joint, name, *ends, d), sum(ends) / 2, text))
    if not tapped:
        _block(chart, joint.get("nut.bearing_diameter", 1.5 * d), nut, nut + engaged, "0.78")
        _across(chart, sizes.far_bearing_diameter, nut + engaged, bottom + gap,
                f"ø{_length(sizes.far_bearing_diameter)}")
        labels.append((0.6 * d, nut + engaged / 2, f"nut {joint.get('nut.standard', '')}"))
    _label(chart, sorted(labels, key=lambda label: label[1]), reach + gap, 1.25 * gap)

    chart.plot([0, 0], [-head - gap / 4, bottom + gap / 4], "k-.", linewidth=0.4)
    _across(chart, sizes.head_bearing_diameter, -head, -head - gap / 2,
            f"ø{_length(sizes.head_bearing_diameter)}")
    if reach == widest:
        _across(chart, 2 * widest, 0, -head - 1.4 * gap, f"ø{_length(2 * widest)}")
    _along(chart, 0, grip, -reach, -reach - gap, f"grip {_length(grip)}")
    _along(chart, nut, nut + engaged, -d / 2, -reach - gap, _length(engaged))
    if "bolt.length" in joint:
        _along(chart, face, end, -d / 2, -reach - 2 * gap, f"length {_length(end - face)}")
    chart.update_datalim([(-reach - 3 * gap, -head - 2 * gap), (reach + 8 * gap, bottom + gap)])
    chart.autoscale_view()
    chart.invert_yaxis()
    chart.set(aspect="equal")
    chart.set_axis_off()
    return chart
