#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Solve the stepped stacks of references.c, and the lifting plate of field.c, with CalculiX.

Nothing is shared with the library: the mesh is a plain grid of CAX8 elements, crowded toward every
edge, and the stiffness is extrapolated from three nested meshes.
"""

import itertools
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple


class Part(NamedTuple):
    thickness: float
    hole: float
    outer: float
    modulus: float = 210000
    poisson: float = 0.3


class Stack(NamedTuple):
    head: float
    nut: float  # 0 on a tapped part
    parts: list[Part]


WASHER = Part(2.5, 13, 24)
STACKS = {
    "washers": Stack(18, 18, [WASHER, Part(20, 13.5, 60, 70000, 0.33), WASHER]),
    "sleeve": Stack(16, 18, [Part(15, 11, 17), Part(12, 12, 50, 110000, 0.26)]),
    "polymer washer": Stack(16, 16, [Part(2, 10.5, 20, 3000, 0.4), Part(12, 11, 40)]),
    "tapped": Stack(18, 0, [WASHER, Part(10, 14, 70, 70000, 0.33), Part(4, 13, 30)]),
    "thin gasket": Stack(
        16, 16, [Part(6, 11, 50), Part(0.3, 12, 26, 3000, 0.4), Part(8, 11, 50, 70000, 0.33)]
    ),
}
CORNERS_THEN_SIDES = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)]
WEDGES = 180  # CalculiX prints the reactions of two degrees


def divide(edges: list[float], cells: int) -> list[float]:
    """Node positions, with so many cells in each half of each interval."""
    lines = [edges[0]]
    for low, high in itertools.pairwise(edges):
        steps = [(high - low) / 2 * (i / cells) ** 3 for i in range(cells + 1)]
        lines += [low + step for step in steps[1:]] + [high - step for step in steps[-2::-1]]
    return [x for a, b in itertools.pairwise(lines) for x in (a, (a + b) / 2)] + [edges[-1]]


class Grid:
    def __init__(self, stack: Stack, cells: int) -> None:
        diameters = {stack.head, stack.nut or stack.head}
        diameters |= {d for part in stack.parts for d in (part.hole, part.outer)}
        faces = [0.0, *itertools.accumulate(part.thickness for part in stack.parts)]
        self.radii = divide(sorted(d / 2 for d in diameters), cells)
        self.depths = divide(faces, cells)
        self.rows = 4 * cells  # of nodes, in each part
        self.parts = stack.parts

    def node(self, column: int, row: int) -> int:
        return 1 + column + row * len(self.radii)

    def columns(self, hole: float, outer: float) -> list[int]:
        starts = range(0, len(self.radii) - 1, 2)
        return [i for i in starts if hole < 2 * self.radii[i + 1] < outer]

    def annulus(self, row: int, hole: float, outer: float) -> dict[int, float]:
        """Each node's share of a uniform pressure, by Simpson's rule."""
        shares: dict[int, float] = {}
        for i in self.columns(hole, outer):
            for k, weight in enumerate((1, 4, 1)):
                node = self.node(i + k, row)
                share = weight * self.radii[i + k] * (self.radii[i + 2] - self.radii[i])
                shares[node] = shares.get(node, 0) + share
        total = sum(shares.values())
        return {node: share / total for node, share in shares.items()}

    def cards(self) -> list[str]:
        nodes, cards, numbers = {}, [], itertools.count(1)
        for index, part in enumerate(self.parts):
            cards.append(f"*ELEMENT,TYPE=CAX8,ELSET=P{index}")
            rows = range(index * self.rows, (index + 1) * self.rows, 2)
            for j, i in itertools.product(rows, self.columns(part.hole, part.outer)):
                own = {
                    self.node(i + a, j + b): f"{self.radii[i + a]:.12e},{self.depths[j + b]:.12e}"
                    for a, b in CORNERS_THEN_SIDES
                }
                nodes.update(own)
                cards.append(",".join(map(str, [next(numbers), *own])))
            cards += [f"*MATERIAL,NAME=P{index}", "*ELASTIC", f"{part.modulus},{part.poisson}"]
            cards.append(f"*SOLID SECTION,ELSET=P{index},MATERIAL=P{index}")
        return ["*NODE", *(f"{node},{place}" for node, place in nodes.items()), *cards]


def run(cards: list[str]) -> dict[int, float]:
    """The axial component of what the deck prints, by node."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "stack.inp").write_text("\n".join(cards) + "\n")
        subprocess.run(["ccx", "stack"], cwd=folder, check=True, capture_output=True)
        rows = [line.split() for line in Path(folder, "stack.dat").read_text().splitlines()]
    return {int(row[0]): float(row[2]) for row in rows if row and row[0].isdigit()}


def stiffness(stack: Stack, cells: int, rigid: bool) -> float:
    grid, first, last = Grid(stack, cells), stack.parts[0], stack.parts[-1]
    top = grid.annulus(0, first.hole, min(stack.head, first.outer))
    bottom = grid.annulus(len(grid.depths) - 1, last.hole, min(stack.nut or last.outer, last.outer))
    loads = {} if rigid else dict(top)
    held = list(bottom)
    if not rigid and stack.nut:
        loads |= {node: -share for node, share in bottom.items()}
        held = held[:1]
    cards = [*grid.cards(), "*NSET,NSET=OUT", *map(str, loads or top), "*STEP", "*STATIC"]
    cards += ["*BOUNDARY", *(f"{node},2,2,0" for node in held)]
    if rigid:
        cards += [*(f"{node},2,2,1" for node in top), "*NODE PRINT,NSET=OUT", "RF", "*END STEP"]
        return WEDGES * sum(run(cards).values())
    cards += ["*CLOAD", *(f"{node},2,{load:.12e}" for node, load in loads.items())]
    moved = run([*cards, "*NODE PRINT,NSET=OUT", "U", "*END STEP"])
    return 1 / sum(load * moved[node] for node, load in loads.items())


def lift_radius(stack: Stack, cells: int) -> float:
    """Where the reactions of a tapped part's midside nodes change sign, under a rigid head."""
    grid, part = Grid(stack, cells), stack.parts[0]
    top, row = grid.annulus(0, part.hole, stack.head), len(grid.depths) - 1
    plane = grid.annulus(row, part.hole, part.outer)
    cards = [*grid.cards(), "*NSET,NSET=OUT", *map(str, plane), "*STEP", "*STATIC", "*BOUNDARY"]
    cards += [f"{node},2,2,{int(node in top)}" for node in top | plane]
    reactions = run([*cards, "*NODE PRINT,NSET=OUT", "RF", "*END STEP"])
    nodes = {grid.radii[i + 1]: grid.node(i + 1, row) for i in grid.columns(part.hole, part.outer)}
    pressures = [(radius, -reactions[node] / plane[node]) for radius, node in nodes.items()]
    (r, p), (s, q) = next(pair for pair in itertools.pairwise(pressures) if pair[1][1] < 0)
    return r + (s - r) * p / (p - q)


def main() -> None:
    print(f"lift radius: {lift_radius(Stack(19, 0, [Part(5, 12, 90)]), 36):.2f} mm")
    for name, stack in STACKS.items():
        for rigid in (True, False):
            coarse, middle, fine = (stiffness(stack, cells, rigid) for cells in (3, 6, 12))
            limit = fine - (middle - fine) ** 2 / (coarse - 2 * middle + fine)  # Aitken
            condition = "rigid" if rigid else "uniform"
            print(f"{name}, {condition}: {limit:.7g} N/mm; finest mesh {fine / limit - 1:+.1e}")


if __name__ == "__main__":
    main()
