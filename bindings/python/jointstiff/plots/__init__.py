# SPDX-License-Identifier: MIT
"""Diagrams, with matplotlib.

Each function draws on the `ax` or `figure` that it is given, or on a new figure of pyplot's, and
returns that. Lines differ in style as well as in colour, so that they can be printed in grey.
"""

import importlib.util

if importlib.util.find_spec("matplotlib") is None:
    raise ImportError("the plots need matplotlib: pip install matplotlib")

from ._contact import contact_curve, contact_section
from ._data import histogram, tensile_runs, tensile_test
from ._disc import disc_characteristic, disc_section, disc_stresses
from ._drawing import drawing
from ._eye import eye_diagrams
from ._eye_stress import eye_section, eye_stress
from ._joint import comparison, joint_diagram, preload_range
from ._pattern import bolt_pattern
from ._screw import screw_efficiency, screw_turn_loads
from ._section import section
from ._spring import spring_characteristic, spring_fatigue

__all__ = [
    "bolt_pattern",
    "comparison",
    "contact_curve",
    "contact_section",
    "disc_characteristic",
    "disc_section",
    "disc_stresses",
    "drawing",
    "eye_diagrams",
    "eye_section",
    "eye_stress",
    "histogram",
    "joint_diagram",
    "preload_range",
    "screw_efficiency",
    "screw_turn_loads",
    "section",
    "spring_characteristic",
    "spring_fatigue",
    "tensile_runs",
    "tensile_test",
]
