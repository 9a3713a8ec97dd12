# SPDX-License-Identifier: MIT
"""What there is to say of a joint by NASA-STD-5020B, or by Shigley's checks."""

import math
from collections.abc import Sequence
from typing import Any

from .. import Joint
from .._joint.verifying import PREFIXES
from ..assessment import Assessment
from ..enums import CheckState, Code
from . import joints
from .checks import judge
from .document import Document, Plot, number, phrase, safety, utilisation, words
from .errors import listed
from .quantities import add_results, evaluate
from .steps import nasa5020, shigley

METHODS = {
    Code.NASA5020: "The margins of safety of NASA-STD-5020B (2021), for one bolt",
    Code.SHIGLEY: "The factors of safety of Shigley's Mechanical Engineering Design, for one bolt",
}

# The defaults that play no part in a code, and are left out of its inputs.
_OF_VDI = (
    r"(.*\.)?required_safety|interface\.(?!shear_planes)|tightening\.(utilisation|hardening|factor)"
    r"|bolt\.rolled|friction\.(thread|bearing)_max|.*gasket$|model\.thread_factor|.*_temperature"
)
IDLE = {
    Code.NASA5020: rf"{_OF_VDI}|shigley|bolt\.proof_strength",
    Code.SHIGLEY: rf"{_OF_VDI}|nasa|insert|interface|.*shear_strength",
}

_MARGINS = "separation", "ultimate", "yield", "shear", "interaction", "slip"


def add_verification(
    document: Document, joint: Joint, code: Code, case_names: Sequence[str]
) -> None:
    assessment, prefix = joint.assess(code), PREFIXES[code]
    document.summary.append(" ".join([joints.describe(joint), *joints.temperatures(joint)]))
    evaluate(document, joint, f"{prefix}verdict")
    for check in joint.result_quantities()[f"{prefix}verdict.governing_check"].choices:
        evaluate(document, joint, f"{prefix}check.{check}")
    checks = judge(document, assessment, case_names)
    first = len(document.tables)
    if code == Code.NASA5020:
        checks.caption += " Each demand includes its factors, so the margin is the safety less 1."
        least, greatest = _add_nasa5020(document, joint, assessment)
    else:
        least = greatest = _add_shigley(document, joint)
    for table in document.tables[first:]:
        table.on_page = False  # the page has the formulas
    steps = nasa5020.steps if code == Code.NASA5020 else shigley.steps
    document.steps = lambda: steps(joint, assessment, case_names)
    document.plots.append(_diagrams(joint, code, least, greatest))


def _add_nasa5020(document: Document, joint: Joint, assessment: Assessment) -> tuple[float, float]:
    stiffness = add_results(document, joint, "", "Stiffness", detail=True)
    stiffness.rows = [row for row in stiffness.rows if row[0] != "load factor"]  # n may differ
    add_results(document, joint, "nasa", "Preloads", detail=True)
    table = add_results(document, joint, "nasa.margins", "Margins of safety", detail=True)
    table.caption = "A number in brackets is the standard's equation."
    results = document.results
    least, greatest = results["nasa.min_preload"], results["nasa.max_preload"]
    document.summary += [
        f"The preload in service is from {phrase(least, 'N')} to {phrase(greatest, 'N')}. "
        f"The utilisation is {utilisation(assessment.verdict.utilisation)}.",
        *_margins_in_words(results, assessment),
    ]
    return least, greatest


def _margins_in_words(results: dict[str, Any], assessment: Assessment) -> list[str]:
    margins = []
    for name in _MARGINS:
        margin, mode = results[f"nasa.margins.{name}_margin"], assessment.modes[name]
        if math.isfinite(margin):
            aside = "not critical" if mode.outcome.state == CheckState.NOT_COVERED else mode.place
            margins.append(f"{words(name)} {'+' * (margin >= 0)}{safety(margin)} ({aside})")
    return [f"The margins of safety are: {listed(margins)}."] if margins else []


def _add_shigley(document: Document, joint: Joint) -> float:
    add_results(document, joint, "", "Stiffness", detail=True)
    add_results(document, joint, "shigley", "Preload, stresses and safeties", detail=True)
    results = document.results
    preload: float = results["shigley.preload"]
    document.summary.append(
        f"The preload is {phrase(preload, 'N')}. With a nut factor of "
        f"{number(joint['shigley.nut_factor'], 3)}, the torque is "
        f"{phrase(results['shigley.torque'], 'N mm')}. "
        f"The utilisation is {utilisation(results['shigley.verdict.utilisation'])}."
    )
    return preload


def _diagrams(joint: Joint, code: Code, least: float, greatest: float) -> Plot:
    load = max(joints.axial_loads(joint, case)[1] for case in range(joint["cases.count"]))
    if code == Code.SHIGLEY:
        return Plot(
            "The joint diagram under the greatest axial load.",
            lambda plots: plots.joint_diagram(joint, preload=greatest, load=load),
        )
    drawn = joint.replace({"load_introduction.factor": joint.nasa_margins().introduction_factor})
    return Plot(
        "The joint diagram under the greatest limit load, at the least and the greatest preload.",
        lambda plots: plots.preload_range(drawn, least=least, greatest=greatest, load=load),
    )
