# SPDX-License-Identifier: MIT
"""The plots of a tensile test: its runs over one another and over the model, and each one's fit."""

import math
from typing import Any

import numpy as np

from .. import Contact, Error, Joint, fit
from .._convert import Floats
from ..enums import Sensor
from ..results import OpeningFit, RigFit
from .curve import Curve
from .design import Design
from .document import Document, Plot, phrase
from .runs import Run

_MOST_OVERLAID = 30
_MOST_SINGLE = 6
_MODEL_POINTS = 101


def add(
    document: Document, design: Design, joint: Joint | None, runs: list[Run], result: RigFit
) -> None:
    """Add the plots of the runs that have a curve."""
    curves = [(count, run, run.curve) for count, run in enumerate(runs, 1) if run.curve]
    model = None
    if curves and joint is not None and design.under("load_entry."):
        greatest = max(float(curve.force.max()) for _, _, curve in curves)
        model = _model_curve(document, design, joint, curves[0][1].sensor, result, greatest)
    if curves[1:] or model:
        shown = {
            f"run {count}": (curve.elongation - _at_no_force(run), curve.force)
            for count, run, curve in curves[:_MOST_OVERLAID]
        }
        document.plots.append(Plot(
            "The runs, each shifted so that its fitted line begins at no elongation.",
            lambda plots: plots.tensile_runs(shown, model=model),
        ))  # fmt: skip
    for count, run, curve in curves[:_MOST_SINGLE]:
        name = f"Run {count}, of {curve.name}" if runs[1:] else f"The curve of {curve.name}"
        document.plots.append(_fitted(f"{name}, with its fit.", curve, run.line or run.found))


def _model_curve(
    document: Document, design: Design, joint: Joint, sensor: Sensor, result: RigFit,
    greatest_force: float,
) -> tuple[Floats, Floats] | None:  # fmt: skip
    """Give the whole joint's curve, at the design's preload or else at the fitted one."""
    is_given = "tightening.preload" in design or "tightening.torque" in design
    force = np.linspace(0, greatest_force, _MODEL_POINTS)
    try:
        preload = design.given("tightening.preload", result.preload)
        if "tightening.torque" in design:
            preload = joint.result("tightening.preload")
        if math.isnan(preload):
            document.remarks.append("The whole joint's curve needs tightening.preload.")
            return None
        contact = Contact(joint)
        document.note(contact.summarise().notes)
        elongation = fit.model_curve(
            contact, force, preload=preload, bolts=design.given("rig.bolts"), sensor=sensor
        )
    except Error as error:
        document.remarks.append(f"The whole joint's curve is left out, since {error}.")
        return None
    document.results["model_curve"] = {
        "preload": preload, "elongation": elongation.tolist(), "force": force.tolist(),
    }  # fmt: skip
    document.summary.append(
        f"A report draws the whole joint's curve over the test, at the "
        f"{'given' if is_given else 'fitted'} preload of {phrase(preload, 'N')}."
    )
    return elongation, force


def _fitted(caption: str, curve: Curve, found: Any) -> Plot:
    return Plot(caption, lambda plots: plots.tensile_test(curve.elongation, curve.force, found))


def _at_no_force(run: Run) -> float:
    """Give the elongation at which the run's first line has no force."""
    found = run.found
    if isinstance(found, OpeningFit):
        joint_stiffness = found.bolt_stiffness + found.member_stiffness
        return found.opening_elongation - found.opening_force / joint_stiffness
    return -run.line.intercept / run.line.slope if run.line else 0
