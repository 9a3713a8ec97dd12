# SPDX-License-Identifier: MIT
"""Draws the pictures of the README and docs/tutorial.md. Needs chromium and pdftoppm.

usage: tutorial_figures.py DESIGN FOLDER
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon, Rectangle
from PIL import Image  # type: ignore[import]

from jointstiff import Joint, collect_notes, load_design, plots, write_report

BLUE, ORANGE, GREEN = "#0072b2", "#d55e00", "#d5efe3"
DPI = 90

# The bracket, mm.
LENGTH, WIDTH, FOOT, FRAME = 110, 80, 20, 12
PITCH_X, PITCH_Y, EYE_HEIGHT, LUG_RADIUS = 70, 40, 45, 18


def first_draft(joint: Joint) -> Joint:
    """The joint before the tutorial cures it."""
    return joint.replace({"bolt.designation": "ISO 4014 M10x50-8.8", "nut.standard": "ISO 4032",
                          "head_washer.standard": None, "nut_washer.standard": None})


def dimension(ax: Any, start: tuple[float, float], end: tuple[float, float], length: float) -> None:
    arrows = {"arrowstyle": "<|-|>", "color": "black", "lw": 0.6, "shrinkA": 0, "shrinkB": 0}
    level = start[1] == end[1]
    ax.annotate("", start, end, arrowprops=arrows, size=8)
    ax.annotate(str(length), np.add(start, end) / 2, (0, 5) if level else (-5, 0), ha="center",
                va="center", textcoords="offset points", rotation=0 if level else 90)


def callout(ax: Any, text: str, point: tuple[float, float], place: tuple[float, float]) -> None:
    ax.annotate(text, point, place, va="center",
                arrowprops={"arrowstyle": "-", "lw": 0.6, "relpos": (0, 0.5), "shrinkB": 0})


def side_view(ax: Any) -> None:
    turn = np.linspace(0, np.pi, 40)
    lug = zip(LUG_RADIUS * np.cos(turn), EYE_HEIGHT + LUG_RADIUS * np.sin(turn))
    right = [(LENGTH / 2, 0), (LENGTH / 2, FOOT), (LUG_RADIUS, FOOT)]
    outline = [*right, *lug, *((-x, y) for x, y in reversed(right))]
    ax.add_patch(Polygon(outline, facecolor="#e4eef6", edgecolor="black"))
    ax.add_patch(Circle((0, EYE_HEIGHT), 8, facecolor="white", edgecolor="black"))
    ax.add_patch(Rectangle((-62, -FRAME), 124, FRAME, facecolor="0.9", edgecolor="black"))
    for x in -PITCH_X / 2, PITCH_X / 2:
        blocks = (10, FOOT - 50, 50), (16, FOOT, 6.4), (16, -FRAME - 8.4, 8.4)  # shank, head, nut
        for width, bottom, height in blocks:
            ax.add_patch(Rectangle((x - width / 2, bottom), width, height, facecolor="0.7",
                                   edgecolor="black"))
        ax.plot([x, x], [-34, 30], "k-.", lw=0.5)
    for text, (dx, dy) in ("18 kN", (0, 34)), ("4.5 kN", (34, 0)):
        ax.arrow(0, EYE_HEIGHT, dx, dy, width=0.9, head_width=4, length_includes_head=True,
                 color=ORANGE)
        ax.text(dx + 3, EYE_HEIGHT + dy, text, color=ORANGE, va="center")
    for height, reach in (-FRAME, -70), (0, -82), (FOOT, -70), (EYE_HEIGHT, -82):
        ax.plot([reach, -10 if height == EYE_HEIGHT else -55], [height, height], "k", lw=0.4)
    dimension(ax, (-68, -FRAME), (-68, 0), FRAME)
    dimension(ax, (-68, 0), (-68, FOOT), FOOT)
    dimension(ax, (-80, 0), (-80, EYE_HEIGHT), EYE_HEIGHT)
    callout(ax, "4 bolts\nISO 4014 M10x50-8.8", (41, 24), (68, 32))
    callout(ax, "bracket, aluminium 6082", (51, 10), (68, 12))
    callout(ax, "frame, steel S355", (58, -6), (68, -6))
    callout(ax, "4 nuts ISO 4032", (41, -17), (68, -22))


def top_view(ax: Any, centre: tuple[float, float]) -> None:
    x, y = centre
    for length, width in (LENGTH, WIDTH), (2 * LUG_RADIUS, 24):
        ax.add_patch(Rectangle((x - length / 2, y - width / 2), length, width, facecolor="#e4eef6",
                               edgecolor="black"))
    left, right, low, high = x - PITCH_X / 2, x + PITCH_X / 2, y - PITCH_Y / 2, y + PITCH_Y / 2
    for hole in (left, low), (left, high), (right, low), (right, high):
        ax.add_patch(Circle(hole, 5.5, facecolor="white", edgecolor="black"))
    ax.add_patch(Circle((left, high), 20, fill=False, edgecolor=BLUE, linestyle="--"))
    bottom, side = y - WIDTH / 2 - 12, x + LENGTH / 2 + 12
    for across, along in (left, low), (right, high):
        ax.plot([across, across], [bottom - 2, high + 8], "k-.", lw=0.4)
        ax.plot([left - 8, side + 2], [along, along], "k-.", lw=0.4)
    dimension(ax, (left, bottom), (right, bottom), PITCH_X)
    dimension(ax, (side, low), (side, high), PITCH_Y)
    callout(ax, f"{LENGTH} x {WIDTH}", (right + 12, y - WIDTH / 2), (right + 18, bottom))
    callout(ax, "ø40 around each bolt", (left + 10, high + 17.3), (left + 4, high + 36))
    callout(ax, "ø11", (right + 2, high + 5), (right + 14, high + 28))


def drawing() -> Figure:
    figure = Figure((9, 3.1))
    ax = figure.add_axes((0, 0, 1, 1))
    side_view(ax)
    top_view(ax, (215, 20))
    ax.set(aspect="equal", xlim=(-92, 300), ylim=(-40, 86))
    ax.set_axis_off()
    return figure


def draw_window(ax: Any, joint: Joint) -> None:
    """Draw the utilisation of the checks that limit the torque, and the window between them."""
    torques = np.linspace(25, 65, 81)
    verified = [joint.replace({"tightening.torque": 1000 * torque}) for torque in torques]
    styles = {"slip": (BLUE, "-"), "head_pressure": (ORANGE, "--"), "assembly": ("0.35", "-.")}
    for check, (colour, line) in styles.items():
        utilisations = [each.check(check).utilisation for each in verified]
        ax.plot(torques, utilisations, color=colour, linestyle=line, label=check.replace("_", " "))
    ax.axhline(1, color="black", lw=0.8)
    window = joint.window()
    if window.state == "passed":
        ax.axvspan(window.least_torque / 1000, window.greatest_torque / 1000, color=GREEN, lw=0)
        ax.text(window.drawing_torque / 1000, 1.25, "torque window", rotation=90, ha="center")
    ax.set(xlabel="Tightening torque (N m)", ylabel="Utilisation; above 1 fails", xlim=(25, 65),
           ylim=(0.4, 2.2))
    ax.spines[["top", "right"]].set_visible(False)
    ax.legend(fontsize="small", loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, frameon=False)


def windows(joint: Joint) -> Figure:
    figure = Figure((8.5, 3.3), layout="constrained")
    designs = {"Class 8.8, no washers": first_draft(joint), "Class 10.9, washers": joint}
    for ax, (title, design) in zip(figure.subplots(1, 2), designs.items()):
        draw_window(ax, design)
        ax.set_title(title, pad=22)
    return figure


def diagram(joint: Joint) -> Figure:
    figure = Figure((6, 3.2), layout="constrained")
    draft = first_draft(joint)
    plots.joint_diagram(draft, preload=draft.verify().service_preload,
                        load=draft["cases[0].axial_max"], ax=figure.add_subplot())
    return figure


def overview(joint: Joint) -> Figure:
    figure = Figure((10, 2.8), layout="constrained")
    section, curve, window = figure.subplots(1, 3, width_ratios=[0.8, 1, 1],
                                             gridspec_kw={"wspace": 0.08})
    plots.section(joint, force=30_000, cones=(), ax=section)
    figure.axes[-1].set_ylabel("Compression (MPa)")
    plots.contact_curve(joint.replace({"load_entry.kind": "rim"}), preload=30_000, ax=curve)
    draw_window(window, joint)
    section.set_title("The stress in the clamped parts", pad=20)
    curve.set_title("The bolt force, with contact", pad=20)
    window.set_title("The torques that pass", pad=20)
    return figure


def first_page(design: Path, target: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        page, printed = Path(folder, "report.html"), Path(folder, "report.pdf")
        write_report(load_design(design), page)
        subprocess.run(["chromium", "--headless", "--no-sandbox", "--disable-gpu",
                        "--disable-background-networking", "--no-pdf-header-footer",
                        f"--print-to-pdf={printed}", page], check=True, capture_output=True)
        subprocess.run(["pdftoppm", "-png", "-r", "80", "-y", "30", "-H", "745", "-singlefile",
                        printed, target], check=True)


def shrink(picture: Path) -> None:
    """A palette makes the file a third of its size."""
    colours = Image.open(picture).convert("RGB")
    colours.quantize(128, Image.Quantize.MAXCOVERAGE).save(picture, optimize=True)


def main(design: Path, folder: Path) -> None:
    joint = load_design(design).build().replace(
        {"tightening.torque": None, "tightening.torque_tolerance": None})
    with collect_notes(), matplotlib.rc_context({"font.size": 9, "axes.titlesize": "medium"}):
        figures = {"overview": overview(joint), "tutorial-drawing": drawing(),
                   "tutorial-diagram": diagram(joint), "tutorial-window": windows(joint)}
        for name, figure in figures.items():
            figure.savefig(folder / f"{name}.png", dpi=DPI)
    first_page(design, folder / "tutorial-report")
    for name in *figures, "tutorial-report":
        shrink(folder / f"{name}.png")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
