# SPDX-License-Identifier: MIT
"""Draws the pictures of docs/python.md.

usage: figures.py FOLDER
"""

import sys
from pathlib import Path
from typing import Any

import matplotlib

from jointstiff import Eye, Joint, Layer, collect_notes, plots

if __name__ == "__main__":
    matplotlib.use("agg")
    joint = Joint(bolt="ISO 4014 M12x50-8.8", nut="ISO 4032", hole="medium", outer_diameter=55,
                  layers=[Layer(16, "steel"), Layer(16, "aluminium")])
    eye = Eye(kind="closed", inner_diameter=15, wire_diameter=8.9, shank_length=10,
              shank_diameter=8.9, modulus=200_000, shear_modulus=77_000, force=500, angle=0.785)
    with collect_notes():
        figures: dict[str, Any] = {
            "section": plots.section(joint, force=30_000).figure,
            "joint-diagram": plots.joint_diagram(joint, preload=30_000, load=20_000).figure,
            "eye": plots.eye_diagrams(eye),
        }
    for name, figure in figures.items():
        figure.savefig(Path(sys.argv[1], f"python-{name}.png"), dpi=90, metadata={"Software": None})
