# SPDX-License-Identifier: MIT
"""jointstiff verify: the steps and checks of a design code, and the verdict."""

import argparse
import re
from argparse import Namespace
from collections.abc import Sequence
from typing import Any

from ... import Error, Joint, enums
from ...assessment import Assessment
from .. import codes, joint_parts, joints, loads
from ..checks import judge
from ..command import Command
from ..design import Design
from ..document import Document, Plot, phrase, utilisation, words
from ..errors import listed
from ..loading import Loading
from ..quantities import add_inputs, add_results, evaluate, remark_unused
from ..steps import vdi2230
from ..window import add_window

METHOD = "The steps of VDI 2230 Part 1 (2015), for one bolt"

FLAGS = joints.FLAGS | {
    "--least-load": "cases[0].axial_min",
    "--transverse": "cases[0].transverse_x",
    "--interface-friction": "friction.interface",
    "--tightening": "tightening.method",
    "--roughness": "embedding.roughness",
}

# Defaults that are left out of the inputs, since they play no part.
_IDLE = r"required_safety|shigley|nasa|.*gasket$|model.thread_factor|.*_temperature"
_THERMAL = r"temperature|.*(hot_|cold_|expansion)"
_OF_CONTACT = r"load_entry|(bolt|tapped).poisson|tapped.thickness"

# The result with which each step begins.
_STEPS = {
    "tightening factor": "R1", "transverse load": "R2", "load factor": "R3", "embedding": "R4",
    "required min preload": "R5", "required max preload": "R6", "permissible preload": "R7",
    "bolt force": "R8", "mean bolt force": "R9", "service preload": "R12", "torque": "R13",
    "least load factor": "R3", "saved preload": "R4",
}  # fmt: skip


def add_options(parser: argparse.ArgumentParser) -> None:
    joints.add_options(parser)
    loads.add_options(parser)
    parser.add_argument_group("the method").add_argument(
        "--code",
        choices=[code.value for code in enums.Code],
        help="the design code; vdi2230 unless given",
    )


def run(design: Design, options: Namespace) -> Document:
    code = enums.Code(options.code or enums.Code.VDI2230)
    document = Document("Verification of a bolted joint", codes.METHODS.get(code, METHOD))
    joint = joints.build_joint(design, "verify")
    add_verification(document, design, joint, Loading(document, design, options, code), code)
    return document


def add_verification(document: Document, design: Design, joint: Joint, loading: Loading,
                     code: enums.Code = enums.Code.VDI2230) -> None:  # fmt: skip
    """Verify the joint under all of its loads, and add all that there is to say of it."""
    loaded = loading.govern(joint)
    if code == enums.Code.VDI2230:
        _add_vdi2230(document, design, loaded, loading.case_names(loaded))
        remark_unused(design, r"nasa\.", "being for --code nasa5020")
    else:
        codes.add_verification(document, loaded, code, loading.case_names(loaded))
    heated = any(re.search("hot|cold|temperature", name) for name in design.settings)
    hidden = [codes.IDLE.get(code, _IDLE), *[_THERMAL] * (not heated),
              *[_OF_CONTACT] * (joint["model.sharing"] == "linear")]
    add_inputs(document, design, joint, "|".join(hidden))
    if code != enums.Code.SHIGLEY:  # it knows no scatter, so its least torque would be too low
        add_window(document, loaded, code)
    document.drawings.append(joints.drawing(joint))
    loading.describe(loaded)


def _add_vdi2230(
    document: Document, design: Design, joint: Joint, case_names: Sequence[str]
) -> None:
    verdict, assembly = (evaluate(document, joint, group) for group in ("verdict", "assembly"))
    assessment = joint.assess()
    document.summary += [
        " ".join([joints.describe(joint), *joints.temperatures(joint)]),
        f"The torque is {phrase(assembly['torque'], 'N mm')}, for a preload from "
        f"{phrase(assembly['min_preload'], 'N')} to {phrase(assembly['max_preload'], 'N')}. "
        f"The utilisation is {utilisation(verdict['utilisation'])}"
        + " in the checks that are made" * bool(verdict["unmade_checks"]) + ".",
    ]  # fmt: skip
    _add_checks(document, joint, assessment, case_names)
    _add_steps(document, design, joint)
    joint_parts.add_gaskets(document, joint)
    joint_parts.add_springs(document, joint)
    joint_parts.add_saving(document, joint)
    document.steps = lambda: vdi2230.steps(joint, assessment, case_names)
    document.plots.append(_diagrams(joint, document.results))


def _add_checks(
    document: Document, joint: Joint, assessment: Assessment, case_names: Sequence[str]
) -> None:
    outcomes = {name: evaluate(document, joint, f"check.{name}") for name in enums.Check}
    idle = [words(name) for name, outcome in outcomes.items()
            if outcome["state"] == enums.CheckState.NOT_APPLICABLE]  # fmt: skip
    table = judge(document, assessment, case_names)
    if idle:
        table.caption += f" The joint has no load or part for the checks of {listed(idle)}."


def _diagrams(joint: Joint, results: dict[str, Any]) -> Plot:
    loads = [end for case in range(joint["cases.count"]) for end in joints.axial_loads(joint, case)]
    load = max(loads) if max(loads) > 0 else min(loads)
    least = results["verify.service_preload"]
    greatest = results["verify.max_preload"] + results["verify.thermal_gain"]
    is_less = results["verify.least_load_factor"] < results["verify.load_factor"]
    return Plot(
        "The joint diagram under the greatest axial load: at the least preload after all losses, "
        "and at the greatest preload with any thermal gain."
        + " The checks count on less clamp force than it shows." * (is_less and load > 0),
        lambda plots: plots.preload_range(joint, least=least, greatest=greatest, load=load),
    )


def _add_steps(document: Document, design: Design, joint: Joint) -> None:
    """Give the steps' results as tables, for the terminal and for JSON. The page has formulas."""
    first = len(document.tables)
    models = f"bolt by {joint['model.bolt']}, parts by {joint['model.member']}"
    add_results(document, joint, "thread", "Thread", detail=True)
    stiffness = add_results(document, joint, "", "Stiffness", detail=True)
    stiffness.caption = "" if design.under("model.bolt_s", "model.member_s") else f"The {models}."
    steps = add_results(document, joint, "verify", "Steps", detail=True)
    steps.caption = "Each figure is from the load case that is worst for it."
    step = ""
    for row in steps.rows:
        step = _STEPS.get(row[0], step)
        row[0] = f"{step} {row[0]}"
    steps.rows.sort(key=lambda row: int(row[0].split()[0][1:]))
    if design.under("eccentricity.") or any(".moment" in name for name in design.settings):
        _add_if_possible(document, joint, "bending", "Bending")
    by_proof_load = joint["far_end"] == "nut" and "nut.shear_strength" not in joint
    if document.results["check.stripping.state"] in ("passed", "failed") and not by_proof_load:
        _add_if_possible(document, joint, "stripping", "Strength of the engaged threads, R11")
    for table in document.tables[first:]:
        table.on_page = False
    if design.under("shigley.") or joint["model.member"] == "shigley":
        add_results(document, joint, "shigley", "Shigley's checks, which the verdict leaves out")


def _add_if_possible(document: Document, joint: Joint, group: str, title: str) -> None:
    try:
        add_results(document, joint, group, title, detail=True)
    except Error as error:
        document.remarks.append(f"The figures of {group} are left out, since {error}.")


COMMAND = Command(
    name="verify",
    summary="Check that a joint holds, by VDI 2230, NASA-STD-5020 or Shigley",
    example="jointstiff verify joint.toml --report joint.html",
    schema=joints.SCHEMA,
    run=run,
    flags=FLAGS,
    prepare=joints.prepare,
    add_options=add_options,
)
