# SPDX-License-Identifier: MIT
"""The sweep benchmark's load factors in vectorised NumPy. sweep.c starts it and times it.

It reads the number of layers, whether the joint is tapped, the number of rows, and the columns.
It writes the load factors, and then computes them anew for each request: "w" on whole arrays,
"s" in slices that stay in the cache. It checks no row, and works out all constants only once.
"""

import math
import sys

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[np.float64]

SLICE = 8192
DIAMETER, ROOT_DIAMETER = 12.0, 12 - 17 / 24 * math.sqrt(3) * 1.75
SHANK, BEARING, HOLE = 20.0, 19.0, 12.2
STEEL, ALUMINIUM = 210000.0, 70000.0
FURTHER_LAYERS = [(6.0, ALUMINIUM), (8.0, STEEL)]
NOMINAL_AREA, ROOT_AREA = math.pi / 4 * DIAMETER**2, math.pi / 4 * ROOT_DIAMETER**2


def cone_slope(grip: Array, outer: Array, tapped: bool) -> Array:
    cones, base, by_length, by_width = (1, 0.348, 0.013, 0.193) if tapped else (
        2, 0.362, 0.032, 0.153)
    constant = base - by_length * math.log(cones * BEARING) - by_width * math.log(BEARING)
    slope: Array = constant + by_length * np.log(grip) + by_width * np.log(outer)
    return slope


def one_layer(grip: Array, modulus: Array, outer: Array, tapped: bool) -> Array:
    """The guideline's closed form: one or two equal cones, and a sleeve where the edge cuts."""
    slope = cone_slope(grip, outer, tapped)
    spread = 2 * slope if tapped else slope
    widest = np.minimum(BEARING + grip * spread, outer)
    ratio = (BEARING + HOLE) / (BEARING - HOLE) * (widest - HOLE) / (widest + HOLE)
    cones = 2 / HOLE * np.log(ratio) / spread
    sleeve = 4 * (grip - (widest - BEARING) / spread) / (outer * outer - HOLE**2)
    compliance: Array = (cones + sleeve) / (math.pi * modulus)
    return compliance


def three_layers(first: Array, grip: Array, modulus: Array, outer: Array) -> Array:
    """The flexibility from the head down to each interface, and its difference for each layer."""
    spread = 2 * cone_slope(grip, outer, False)
    cone_length = np.minimum(grip / 2, (outer - BEARING) / spread)
    per_area, per_cone = 4 / (outer * outer - HOLE**2), 2 / (HOLE * spread)

    def from_an_end(depth: Array) -> Array:
        length = np.minimum(depth, cone_length)
        wide = BEARING + spread * length
        ratio = (BEARING + HOLE) / (BEARING - HOLE) * (wide - HOLE) / (wide + HOLE)
        flexibility: Array = per_cone * np.log(ratio) + per_area * (depth - length)
        return flexibility

    whole = 2 * from_an_end(grip / 2)

    def down_to(depth: Array) -> Array:
        nearer = from_an_end(np.minimum(depth, grip - depth))
        return np.where(2 * depth < grip, nearer, whole - nearer)

    (thickness, second), (_, third) = FURTHER_LAYERS
    upper, lower = down_to(first), down_to(first + thickness)
    compliance: Array = upper / modulus + (lower - upper) / second + (whole - lower) / third
    return compliance / math.pi


def load_factor(columns: Array, layers: int, tapped: bool) -> Array:
    thickness, modulus, outer = columns
    if layers == 1:
        grip = thickness
        member = one_layer(grip, modulus, outer, tapped)
    else:
        grip = thickness + sum(layer[0] for layer in FURTHER_LAYERS)
        member = three_layers(thickness, grip, modulus, outer)
    nut = DIAMETER / NOMINAL_AREA * (0.33 / ALUMINIUM if tapped else 0.4 / STEEL)
    fixed = (DIAMETER / 2 + SHANK) / NOMINAL_AREA + (DIAMETER / 2 - SHANK) / ROOT_AREA
    bolt = (fixed / STEEL + nut) + grip * (1 / (STEEL * ROOT_AREA))
    factor: Array = (member + nut if tapped else member) / (bolt + member)
    return factor


def main() -> None:
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    layers, tapped, rows = map(int, requests.readline().split())
    columns = np.frombuffer(requests.read(3 * 8 * rows), np.float64).reshape(3, rows).copy()
    results = load_factor(columns, layers, bool(tapped))
    replies.write(results.tobytes())
    replies.flush()
    while request := requests.read(1):
        if request == b"w":
            load_factor(columns, layers, bool(tapped))
        else:
            for row in range(0, rows, SLICE):
                results[row:row + SLICE] = load_factor(columns[:, row:row + SLICE], layers,
                                                       bool(tapped))
        replies.write(request)
        replies.flush()


if __name__ == "__main__":
    main()
