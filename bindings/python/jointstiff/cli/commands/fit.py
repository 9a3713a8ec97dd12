# SPDX-License-Identifier: MIT
"""jointstiff fit: a joint's stiffnesses from tensile tests, and the models that come nearest."""

import argparse
import math
from argparse import Namespace
from typing import Any

from ... import Error, NoSolutionError, fit
from .. import curve as curves
from .. import joints
from ..command import Command, csv_paths
from ..curve import Curve
from ..design import Design
from ..document import Document, Plot, number, percent, phrase, words
from ..errors import BadInput
from ..quantities import add_inputs, remark_unused

_UNITS = {"bolt_stiffness": "N/mm", "member_stiffness": "N/mm", "joint_stiffness": "N/mm",
          "opening_force": "N", "preload": "N"}  # fmt: skip
_MOST_PLOTS = 12


def run(design: Design, options: Namespace) -> Document:
    paths = {"opening": csv_paths(options), "closed": options.closed, "slack": options.slack}
    if not any(paths.values()):
        raise BadInput("fit needs the CSV file of a curve; see jointstiff fit --help")
    if not paths["opening"] and not (paths["closed"] and paths["slack"]):
        raise BadInput("curves without a knee are needed in both kinds, --closed and --slack")
    design.assume("rig.bolts", 1)
    bolts = design.given("rig.bolts")
    document = Document("Stiffness from a tensile test", "Lines fitted by least squares")
    document.summary.append(
        f"The force is shared by {bolts} bolts." if bolts > 1 else "The force is on one bolt."
    )
    runs = [
        _fit(document, design, kind, curves.read(path, options), options)
        for kind in paths
        for path in paths[kind]
    ]
    _add_stiffnesses(document, runs[0] if len(runs) == 1 else _combine(runs, bolts))
    _add_runs(document, runs)
    if any(not name.startswith("rig.") for name in design.settings):
        _add_rankings(document, design)
    else:
        add_inputs(document, design)
    return document


def _fit(
    document: Document, design: Design, kind: str, curve: Curve, options: Namespace
) -> dict[str, Any]:
    name, bolts = curve.source.name, design.given("rig.bolts")
    limits = {
        "least_force": design.given("rig.least_force", -math.inf),
        "greatest_force": design.given("rig.greatest_force", math.inf),
    }
    try:
        if kind == "opening":
            found: Any = fit.opening(curve.elongation, curve.force, bolts=bolts, **limits)
        else:
            found = fit.slope(curve.elongation, curve.force, **limits)
    except Error as error:
        knee = kind == "opening" and isinstance(error, NoSolutionError)
        hint = "; give straight curves with --closed and --slack" if knee else ""
        raise BadInput(f"{name}: {error}{hint}") from None
    if "unloading" in found.notes:
        raise BadInput(
            f"{name}, line {curve.lines[curve.peak]}: the force falls again after its peak of "
            f"{phrase(max(curve.force), 'N')}; choose --branch loading, --branch unloading or "
            "--lines FIRST:LAST"
        )
    first, last = sorted([curve.lines[0], curve.lines[-1]])
    branch = f" (the {options.branch} branch)" if options.branch else ""
    document.summary.append(f"{name}, lines {first} to {last}{branch}: {curve.reading}.")
    document.sources.append(curve.source)
    document.remarks += curve.remarks
    if len(document.plots) < _MOST_PLOTS:
        document.plots.append(Plot(
            f"The curve of {name}, with its fit.",
            lambda plots: plots.tensile_test(curve.elongation, curve.force, found),
        ))  # fmt: skip
    if kind == "opening":
        return {"file": name, "kind": kind, **found.as_dict()}
    slope = "closed_slope" if kind == "closed" else "open_slope"
    return {"file": name, "kind": kind, slope: found.slope, **found.as_dict()}


def _combine(runs: list[dict[str, Any]], bolts: int) -> dict[str, Any]:
    closed, opened = (
        [run[slope] for run in runs if slope in run] for slope in ("closed_slope", "open_slope")
    )
    return fit.combine(preloaded_slopes=closed, slack_slopes=opened, bolts=bolts).as_dict()


def _add_stiffnesses(document: Document, found: dict[str, Any]) -> None:
    table = document.add("For one bolt", ["quantity", "fitted", "standard error", "unit"], "lrrl")
    for name, unit in _UNITS.items():
        if name in found:
            error = found[f"{name}_error"]
            table.rows.append([words(name), number(found[name]), number(error, 2), unit])
            document.results |= {name: found[name], f"{name}_error": error}
            document.units |= {name: unit, f"{name}_error": unit}
    document.summary.insert(0, (
        f"The bolt has {phrase(found['bolt_stiffness'], 'N/mm')}, and the clamped parts have "
        f"{phrase(found['member_stiffness'], 'N/mm')}."
    ))  # fmt: skip
    table.caption = "The load is taken to enter at the bearing faces."


def _add_runs(document: Document, runs: list[dict[str, Any]]) -> None:
    document.results["runs"] = runs
    headings = ["file", "closed, N/mm", "open, N/mm", "residual, N", "notes"]
    table = document.add("Slopes of the whole rig", headings, "lrrrl")
    for run in runs:
        slopes = (number(run.get(slope, math.nan)) for slope in ("closed_slope", "open_slope"))
        notes = ", ".join(run["notes"])
        table.rows.append([run["file"], *slopes, number(run["residual"], 3), notes])


def _add_rankings(document: Document, design: Design) -> None:
    joint = joints.build_joint(design, "fit")
    remark_unused(design, f"{joints.SERVICE}|friction|tightening|cases", "in a fit")
    add_inputs(document, design, joint, joints.SERVICE)
    for part, title, rank in (
        ("bolt", "Models of the bolt", fit.rank_bolt_models),
        ("member", "Models of the clamped parts", fit.rank_member_models),
    ):
        ranks = rank(joint, document.results[f"{part}_stiffness"])
        document.results[f"{part}_models"] = [each.as_dict() for each in ranks]
        headings = ["model", "N/mm", "vs measured", "notes"]
        table = document.add(f"{title}, the nearest first", headings, "lrrl")
        for each in ranks:
            figures = number(each.stiffness), percent(each.deviation)
            table.rows.append([str(each.model), *figures, document.note(each.notes)])


def _add_options(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_argument_group("curves without a knee; each option once for each file")
    for option, about in ("--closed", "a joint that stays closed"), ("--slack", "no preload"):
        kinds.add_argument(option, action="append", default=[], metavar="FILE.csv", help=about)
    group = parser.add_argument_group("finding the curve in a file")
    for axis in "elongation", "force":
        group.add_argument(f"--{axis}-column", metavar="NAME", help="its heading, or its number")
        group.add_argument(f"--{axis}-unit", metavar="UNIT", help="if the file names none")
    group.add_argument("--branch", choices=["loading", "unloading"], help="if it has both")


COMMAND = Command(
    name="fit",
    summary="Get the stiffnesses of bolt and clamped parts from tensile tests",
    example='jointstiff fit curve.csv --bolts 2 --from "2 kN"',
    schema=joints.SCHEMA,
    run=run,
    flags={"--bolts": "rig.bolts", "--from": "rig.least_force", "--to": "rig.greatest_force"},
    add_options=_add_options,
    reads_csv=True,
)
