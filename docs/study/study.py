# SPDX-License-Identifier: MIT
"""Measure the member models against elasticity: study.py LIBRARY DOCS.

Rewrites the table of choosing-a-model.md, and the pictures of that page and of elasticity.md.
"""

import math
import random
import re
import statistics
import sys
from pathlib import Path

from library import Design, Layer, Library
from svg import Picture
from zone import draw_zone

JOINTS = 500  # in each group
GROUPS = ["one metal", "mixed metals", "tapped", "unequal bearings", "wide flange", "polymer layer"]
METALS = [(210000, 0.3), (70000, 0.33), (110000, 0.26), (114000, 0.34)]
POLYMER = (3000, 0.4)
HOLE = 11

# A model's stiffness over that of elastic_rigid, in rising order, by model and group.
Ratios = dict[str, dict[str, list[float]]]


def make_design(group: str, generator: random.Random) -> Design:
    def logarithmic(least: float, greatest: float) -> float:
        return math.exp(generator.uniform(math.log(least), math.log(greatest)))

    head = HOLE * generator.uniform(1.2, 2.2)
    nut = 0 if group == "tapped" else max(1.2 * HOLE, head * generator.uniform(0.9, 1))
    if group == "unequal bearings":
        nut = HOLE * generator.uniform(1.2, 2.2)
    outer = max(head, nut) * (logarithmic(6, 50) if group == "wide flange" else logarithmic(1, 6))
    mixed = group in ("mixed metals", "polymer layer")
    materials = generator.sample(METALS, generator.randint(2, 4) if mixed else 1)
    if group == "polymer layer":
        materials[generator.randrange(len(materials))] = POLYMER
    shares = [generator.uniform(0.1, 1) for _ in materials]
    scale = HOLE * logarithmic(0.5, 10) / sum(shares)
    layers = [Layer(scale * share, *material) for share, material in zip(shares, materials)]
    return Design("M10", HOLE, outer, head, nut, layers)


def measure(library: Library) -> Ratios:
    models = [m for m in library.models if m != "elastic_rigid" and not m.startswith("free_")]
    ratios: Ratios = {model: {group: [] for group in GROUPS} for model in models}
    generator = random.Random(2230)
    for group in GROUPS:
        for _ in range(JOINTS):
            library.build(make_design(group, generator))
            exact = library.stiffness("elastic_rigid")
            for model in models:
                if exact and (stiffness := library.stiffness(model)):
                    ratios[model][group].append(stiffness / exact)
    return {m: {g: sorted(r) for g, r in groups.items()} for m, groups in ratios.items()}


def tabulate(ratios: Ratios) -> str:
    def cell(values: list[float]) -> str:
        if not values:
            return "does not apply"
        figures = statistics.median(values), values[0], values[-1]
        median, least, greatest = (f"{round(100 * (ratio - 1)):+d}" for ratio in figures)
        return f"{median} ({least} to {greatest})"

    rows = [["model", *GROUPS], ["---"] * (len(GROUPS) + 1)]
    rows += [[f"`{model}`", *map(cell, groups.values())] for model, groups in ratios.items()]
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def draw_panel(picture: Picture, left: float, top: float, rows: list[list[float]]) -> None:
    def place(ratio: float) -> float:
        return left + 50 * math.log2(ratio * 8)

    bottom = top + 20 * len(rows)
    for tick in (0.25, 0.5, 1, 2, 4):
        picture.line([(place(tick), top), (place(tick), bottom)], "#000" if tick == 1 else "#ddd")
        picture.text(place(tick), bottom + 10, f"{tick:g}", "middle")
    for index, values in enumerate(rows):
        y = top + 20 * index + 10
        if not values:
            continue
        low, *_, high = map(place, statistics.quantiles(values, n=20))
        picture.line([(place(values[0]), y), (place(values[-1]), y)], "#17508c")
        picture.line([(low, y), (high, y)], "#74a7d4", 10)
        picture.box(place(statistics.median(values)) - 1, y - 7, 3, 14, "#d95f02")


def draw_errors(ratios: Ratios) -> Picture:
    height = 20 * len(ratios) + 60
    picture = Picture(800, 3 * height + 60)
    picture.text(400, 16, "Stiffness over that of elastic_rigid; above 1 is too stiff", "middle")
    picture.text(400, 34, "Mark: median. Bar: nine joints in ten. Line: all of them.", "middle")
    for index, group in enumerate(GROUPS):
        left, top = 120 + 340 * (index % 2), 80 + height * (index // 2)
        picture.text(left + 150, top - 12, group, "middle")
        draw_panel(picture, left, top, [groups[group] for groups in ratios.values()])
        for row, model in enumerate(ratios if index % 2 == 0 else []):
            picture.text(left - 8, top + 20 * row + 10, model, "end")
    return picture


def main() -> None:
    library, docs = Library(sys.argv[1]), Path(sys.argv[2])
    ratios, page = measure(library), docs / "choosing-a-model.md"
    table = re.compile(r"^\| model \| one metal .*\n(\|.*\n)*", re.MULTILINE)
    page.write_text(table.sub(tabulate(ratios), page.read_text()))
    draw_errors(ratios).save(docs / "model-errors.svg")
    draw_zone(library).save(docs / "pressure-zone.svg")


if __name__ == "__main__":
    main()
