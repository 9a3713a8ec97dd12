# SPDX-License-Identifier: MIT
"""The picture of the reference joint's pressure zone, with the cones of three models."""

import bisect
import itertools

from library import Design, Layer, Library
from svg import Picture

JOINT = Design("M12", 12.2, 55, 19, 19, [Layer(32, 210000, 0.3)])
FORCE = 40000
LEVELS = [-0.5, 5, 15, 30, 60, 120]  # MPa
SHADES = ["#f6e3d4", "#f2f6fb", "#d5e4f3", "#a9c9e6", "#74a7d4", "#3f7fbc", "#17508c"]
CONES = {"vdi2230_2015": "black", "shigley": "#d95f02", "bach": "#1b9e77"}
SCALE, STEP = 12, 2  # pixels in a millimetre, and between samples
AXIS, TOP, LEGEND = 20, 50, 390


def draw_zone(library: Library) -> Picture:
    picture, grip = Picture(580, 470), JOINT.layers[0].thickness
    hole, rim = round(JOINT.hole / 2 * SCALE), round(JOINT.outer / 2 * SCALE)
    xs, ys = range(hole, rim - 1, STEP), range(0, round(grip * SCALE), STEP)
    radii, depths = ([(pixel + STEP / 2) / SCALE for pixel in pixels] for pixels in (xs, ys))
    library.build(JOINT)
    for y, row in zip(ys, library.pressures(FORCE, radii, depths)):
        x = AXIS + hole
        for level, run in itertools.groupby(bisect.bisect(LEVELS, pressure) for pressure in row):
            width = STEP * len(list(run))
            picture.box(x, TOP + y, width, STEP, SHADES[level])
            x += width
    for y in (TOP - 8, TOP + round(grip * SCALE)):
        picture.box(AXIS + hole, y, JOINT.head / 2 * SCALE - hole, 8, "#555")
    picture.line([(AXIS, TOP - 10), (AXIS, TOP + grip * SCALE + 10)], "#555")
    picture.text(AXIS + 4, TOP + grip * SCALE / 2, "bolt axis")
    picture.text(AXIS, 18, f"Axial pressure in 32 mm of steel, M12, between rigid faces, {FORCE} N")

    labels = ["tension over 0.5 MPa", "less", *(f"over {level} MPa" for level in LEVELS[1:])]
    for index, (shade, label) in enumerate(zip(SHADES[::-1], labels[::-1])):
        picture.box(LEGEND, TOP + 22 * index, 24, 16, shade)
        picture.text(LEGEND + 32, TOP + 22 * index + 8, label)
    depths = [grip * i / 64 for i in range(65)]
    for index, (model, colour) in enumerate(CONES.items()):
        outline = zip(library.cone_radii(model, depths), depths)
        picture.line(((AXIS + SCALE * r, TOP + SCALE * z) for r, z in outline), colour, 2)
        y = TOP + 190 + 22 * index
        picture.line([(LEGEND, y), (LEGEND + 24, y)], colour, 2)
        picture.text(LEGEND + 32, y, model)
    return picture
