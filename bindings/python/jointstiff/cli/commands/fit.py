# SPDX-License-Identifier: MIT
"""jointstiff fit: a joint's stiffnesses from tensile tests, and the models that come nearest."""

import argparse
import math
from argparse import Namespace
from collections.abc import Iterable

from ... import Joint, Note, fit
from ...results import RigFit
from .. import joints, overlay
from ..command import Command, csv_paths, refuse_unused
from ..design import Design
from ..document import Document, Plot, number, percent, phrase, shown, shown_unit, words
from ..errors import BadInput
from ..quantities import add_inputs, remark_unused
from ..reading import OPTIONS
from ..runs import Run, Test

_UNITS = {"bolt_stiffness": "N/mm", "member_stiffness": "N/mm", "joint_stiffness": "N/mm",
          "opening_force": "N", "preload": "N"}  # fmt: skip
_CURVE_OPTIONS = ["elongation_column", "elongation_unit", "force_column", "force_unit", "branch"]
_MOST_NAMED = 12
_MOST_LISTED = 100


def run(design: Design, options: Namespace) -> Document:
    design.assume("rig.bolts", 1)
    document = Document("Stiffness from a tensile test", "Lines fitted by least squares")
    test = _gather(document, design, options)
    result = test.result()
    _describe(document, design, test)
    _add_stiffnesses(document, result)
    _add_runs(document, test.runs)
    joint = None
    if any(not name.startswith("rig.") for name in design.settings):
        joint = joints.build_joint(design, "fit")
        has_model = design.under("load_entry.") and any(run.curve for run in test.runs)
        idle = "|cases" if has_model else "|cases|friction|tightening|load_entry"
        remark_unused(design, joints.SERVICE + idle, "in a fit")
    add_inputs(document, design, joint, joints.SERVICE)
    overlay.add(document, design, joint, test.runs, result)
    if joint is not None:
        _add_rankings(document, joint, result)
    return document


def _gather(document: Document, design: Design, options: Namespace) -> Test:
    paths = {"opening": csv_paths(options), "closed": options.closed, "slack": options.slack}
    kinds = {kind for kind in paths if paths[kind] or f"rig.{kind}_slopes" in design}
    if not kinds:
        raise BadInput("fit needs the CSV file of a curve, or slopes; see jointstiff fit --help")
    if "opening" not in kinds and len(kinds) < 2:
        raise BadInput("runs without a knee are needed in both kinds, --closed and --slack")
    if not any(paths.values()):
        refuse_unused(options, OPTIONS + _CURVE_OPTIONS, "needs the file of a curve")
        remark_unused(design, r"rig\.(least|greatest)_force", "since there is no curve")
    test = Test(document, design, options)
    for kind in paths:
        for path in paths[kind]:
            test.add_file(kind, path)
        test.add_slopes(kind)
    return test


def _describe(document: Document, design: Design, test: Test) -> None:
    bolts = design.given("rig.bolts")
    document.summary.append(
        f"The force is shared by {bolts} bolts." if bolts > 1 else "The force is on one bolt."
    )
    read = [(count, run.curve) for count, run in enumerate(test.runs, 1) if run.curve]
    for count, curve in read[:_MOST_NAMED]:
        branch = " (unloading)" if curve.lines[0] > curve.lines[-1] else ""
        label = f"Run {count}" if test.runs[1:] else "The curve"
        document.summary.append(f"{label}{branch} is {curve}.")
    if test.has_frame and test.at_crosshead:
        document.summary.append(
            f"The frame is taken out, with {phrase(test.frame_stiffness, 'N/mm')} and a standard "
            f"error of {number(100 * test.frame_error / test.frame_stiffness, 2)} %."
        )
        frame = {"frame_stiffness": test.frame_stiffness, "frame_stiffness_error": test.frame_error}
        document.results |= frame
        document.units |= dict.fromkeys(frame, "N/mm")
    elif test.has_frame:
        document.remarks.append("The frame is not taken out: an extensometer does not see it.")
    elif test.at_crosshead and "rig.sensor" not in design:
        travels = [run.curve for run in test.runs if run.curve and run.curve.gauge.is_travel]
        document.remarks.append(
            f"By its name, {travels[0].length_column} is the crosshead's travel; --sensor "
            "extensometer says otherwise."
        )


def _warn(document: Document, warnings: Iterable[Note]) -> None:
    for note in warnings:
        document.results["warnings"].append(note)
        document.summary.insert(1, f"Warning: these figures are in doubt; see the note [{note}].")


def _add_stiffnesses(document: Document, result: RigFit) -> None:
    table = document.add("For one bolt", ["quantity", "fitted", "standard error", "unit"], "lrrl")
    found = result.as_dict()
    for name, unit in _UNITS.items():
        if not math.isnan(found[name]):
            error = found[f"{name}_error"]
            table.rows.append([words(name), shown(found[name], unit)[0], *shown(error, unit, 2)])
            document.results |= {name: found[name], f"{name}_error": error}
            document.units |= {name: unit, f"{name}_error": unit}
    document.summary.insert(0, (
        f"The bolt has {phrase(result.bolt_stiffness, 'N/mm')}, and the clamped parts have "
        f"{phrase(result.member_stiffness, 'N/mm')}."
    ))  # fmt: skip
    table.caption = "The load is taken to enter at the bearing faces."
    document.results["warnings"] = []
    _warn(document, result.warnings)


def _add_runs(document: Document, runs: list[Run]) -> None:
    document.results["runs"] = [run.as_dict() for run in runs]
    stiffness, force = shown_unit("N/mm")[0], shown_unit("N")[0]
    figures = f"closed, {stiffness}", f"open, {stiffness}", f"residual, {force}"
    table = document.add("Slopes of the whole rig", ["run", "file", *figures, "notes"], "rlrrrl")
    for count, run in enumerate(document.results["runs"][:_MOST_LISTED], 1):
        slopes = (shown(run.get(f"{end}_slope", math.nan), "N/mm")[0] for end in ("closed", "open"))
        residual, notes = shown(run.get("residual", math.nan), "N", 3)[0], ", ".join(run["notes"])
        table.rows.append([str(count), run["file"] or "typed in", *slopes, residual, notes])
    if runs[_MOST_LISTED:]:
        table.caption = f"These are the first {_MOST_LISTED} of {len(runs)}; --json gives all."


def _add_rankings(document: Document, joint: Joint, result: RigFit) -> None:
    bolt, member = result.bolt_stiffness, result.member_stiffness
    _warn(document, fit.agreement(joint, bolt_stiffness=bolt, member_stiffness=member).warnings)
    for part, title, ranks in (
        ("bolt", "Models of the bolt", fit.rank_bolt_models(joint, bolt)),
        ("member", "Models of the clamped parts", fit.rank_member_models(joint, member)),
    ):
        document.results[f"{part}_models"] = [each.as_dict() for each in ranks]
        headings = ["model", shown_unit("N/mm")[0], "vs measured", "notes"]
        table = document.add(f"{title}, the nearest first", headings, "lrrl")
        for each in ranks:
            figures = shown(each.stiffness, "N/mm")[0], percent(each.deviation)
            table.rows.append([str(each.model), *figures, document.note(each.notes)])
    document.plots.append(Plot(
        "The measurement beside the models.",
        lambda plots: plots.comparison(joint, measured_bolt=bolt, measured_member=member),
    ))  # fmt: skip


def _add_options(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_argument_group("curves without a knee; each option once for each file")
    for option, about in ("--closed", "a joint that stays closed"), ("--slack", "no preload"):
        kinds.add_argument(option, action="append", default=[], metavar="FILE.csv", help=about)
    kinds.add_argument("--calibration", metavar="FILE.csv",
                       help="the machine's frame, with a rigid part in place of the joint")
    group = parser.add_argument_group("finding the curve in a file")
    for axis in "elongation", "force":
        group.add_argument(f"--{axis}-column", metavar="NAME", help="its heading, or its number")
        group.add_argument(f"--{axis}-unit", metavar="UNIT", help="if the file names none")
    group.add_argument("--branch", choices=["loading", "unloading"],
                       help="which part of each load cycle to fit; loading unless given")


COMMAND = Command(
    name="fit",
    summary="Get the stiffnesses of bolt and clamped parts from tensile tests",
    example='jointstiff fit curve.csv --bolts 2 --from "2 kN"',
    schema=joints.SCHEMA,
    run=run,
    flags={
        "--bolts": "rig.bolts", "--from": "rig.least_force", "--to": "rig.greatest_force",
        "--sensor": "rig.sensor", "--frame": "rig.frame_stiffness",
        "--closed-slopes": "rig.closed_slopes", "--slack-slopes": "rig.slack_slopes",
    },
    add_options=_add_options,
    reads_csv=True,
)  # fmt: skip
