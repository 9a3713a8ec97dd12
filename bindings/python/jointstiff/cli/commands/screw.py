# SPDX-License-Identifier: MIT
"""jointstiff screw: torque and efficiency, strength and buckling, and what size is needed."""

import contextlib
import decimal
from argparse import Namespace

from ... import MissingError, NoSolutionError, Screw
from ..._display import converted, shown_unit
from ...enums import CheckState
from ..checks import judge
from ..command import Command
from ..design import Design, schema_of
from ..document import Document, Plot, Table, Verdict, number, phrase, shown, words
from ..errors import BadInput, Exit, listed
from ..quantities import add_inputs, add_results, build, evaluate

SCHEMA = schema_of(Screw.input_quantities().values())

# What each sizing case sizes by.
_DIMENSIONS = {
    "axial": "stress area", "flank": "height of the nut", "slip": "stress area",
    "shear": "fitted shank", "bearing": "fitted shank",
}  # fmt: skip
_YES_OR_NO = "profile.left_hand", "turning.self_locking", "turning.holds_load"
# What may be solved for, and the way to round it so that the printed figure passes too.
_SOLVED = {
    "nut.height": ("The nut must be at least {} high.", decimal.ROUND_UP),
    "load.force": ("The safe axial load is {}.", decimal.ROUND_DOWN),
    "load.transverse": ("The safe transverse load is {}.", decimal.ROUND_DOWN),
}
_MOST_TURNS_DRAWN = 200
_MADE = CheckState.PASSED, CheckState.FAILED


def run(design: Design, options: Namespace) -> Document:
    if ("thread" in design) == ("series" in design):
        raise BadInput("give either a thread to check, or a series to select from")
    screw = build(Screw, design)
    document = Document("Screw", "The inclined plane, and the classical sizing cases")
    add_inputs(document, design, screw, r"required_safety\.")
    try:
        screw.solve()
    except NoSolutionError as error:
        nothing = "Nothing is selected" if "series" in design else "There is no solution"
        document.verdict = Verdict(Exit.FAILED, f"{nothing}: {error}.")
        return document
    solved = _summarise(document, design, screw)
    assessment = screw.assess()
    states = {name: mode.outcome.state for name, mode in assessment.modes.items()}
    only_clamps = "load.transverse" in screw and "load.force" not in screw
    if design.under("friction.", "collar.", "lever.", "load.torque") and not only_clamps:
        _add_turning(document, screw)
    if cases := [name for name in _DIMENSIONS if design.under(f"{name}.") or states[name] in _MADE]:
        _add_cases(document, screw, cases)
    if states["buckling"] in _MADE:
        add_results(document, screw, "buckling", "Buckling")
    if design.under("nut.outer_diameter", "nut.modulus"):
        _add_nut(document, screw)
    _add_group(document, screw, "profile", "The thread", detail=bool(document.tables))
    if any(state in (*_MADE, CheckState.NOT_MADE) for state in states.values()):
        judge(document, assessment)
        _add_largest_loads(document, screw)
    else:
        for name, reason in assessment.unused_inputs.items():
            document.remarks.append(f"Not used, since {reason}: {name}.")
    if assessment and not assessment.verdict.warnings and any("load." in name for name in solved):
        document.verdict = None  # no load was given that could pass
        left = [words(name) for name, state in states.items() if state == CheckState.NOT_COVERED]
        document.summary.append(f"That load takes no account of {listed(left, 'or')}.")
    return document


def _summarise(document: Document, design: Design, screw: Screw) -> list[str]:
    """Say what the thread is, and what else was solved for. Give the names of the latter."""
    document.results["thread"] = screw["thread"]
    lead = "The thread is" if "thread" in design else "The smallest size that passes is"
    document.summary.append(f"{lead} {screw['thread']}.")
    solved = [name for name in _SOLVED if name in screw.explicit() and name not in design]
    sentences = {name: _SOLVED[name] for name in solved}
    if "load.torque" in design and "load.force" in screw:
        sentences["load.force"] = "The torque gives an axial load of {}.", decimal.ROUND_HALF_EVEN
    for name, (sentence, rounding) in sentences.items():
        document.results[name], document.units[name] = screw[name], SCHEMA[name].unit
        value, unit = converted(screw[name], SCHEMA[name].unit)
        rounded = decimal.Context(5, rounding).create_decimal(f"{value:.12g}")
        document.summary.append(sentence.format(f"{number(float(rounded))} {unit}"))
    return solved


def _add_largest_loads(document: Document, screw: Screw) -> None:
    for load, name in ("load.force", "largest_force"), ("load.transverse", "largest_transverse"):
        with contextlib.suppress(MissingError, NoSolutionError):
            if load in screw:
                document.results[name], document.units[name] = screw.result(name), "N"


def _add_group(document: Document, screw: Screw, group: str, title: str, detail: bool) -> Table:
    """Add a group of results, with yes or no for those that the library gives as 1 or 0."""
    table = add_results(document, screw, group, title, detail)
    for name in _YES_OR_NO:
        for row in table.rows:
            if words(name) == f"{group}.{row[0]}":
                document.results[name] = bool(document.results[name])
                row[1], row[3] = shown(document.results[name], "")[0], ""
    return table


def _add_turning(document: Document, screw: Screw) -> None:
    table = _add_group(document, screw, "turning", "Turning under load", detail=False)
    table.caption = (
        "Tightening raises the load. A negative torque must be applied to lower it; a positive one "
        "holds it back."
    )
    for row in table.rows:
        row[3] = ""  # the names say it all
    torque = phrase(document.results["turning.tightening_torque"], "N mm")
    negation = "" if document.results["turning.self_locking"] else "not "
    document.summary.append(
        f"Raising the load takes {torque}, and the thread is {negation}self-locking."
    )
    if "lever.arm" in screw:
        for name, force in screw.evaluate(["hand_force", "loosening_hand_force"]).items():
            document.results[name], document.units[name] = force, "N"
            table.rows.append([words(name), *shown(force, "N"), ""])
    add_results(document, screw, "core", "Stress in the core while raising the load", detail=True)
    document.plots.append(Plot("The efficiency.", lambda p: p.screw_efficiency(screw)))


def _add_cases(document: Document, screw: Screw, cases: list[str]) -> None:
    headings = ["case", f"force, {shown_unit('N')[0]}", "dimension", "required", "provided", "unit"]
    table = document.add("Sizing", headings, "lrlrrl")
    for name in cases:
        size = evaluate(document, screw, name)
        unit = document.units[f"{name}.required"]
        table.rows.append([
            name, shown(size["force"], "N")[0], _DIMENSIONS[name], shown(size["required"], unit)[0],
            *shown(size["provided"], unit),
        ])  # fmt: skip


def _add_nut(document: Document, screw: Screw) -> None:
    table = add_results(document, screw, "nut", "Load along the nut")
    shares = screw.nut_shares().tolist()
    document.results["nut.shares"] = shares
    percentages = ", ".join(f"{100 * share:.1f}" for share in shares[:20])
    table.caption = (
        f"Per cent on each turn, from the bearing face: {percentages}{', ..' * bool(shares[20:])}."
    )
    if len(shares) <= _MOST_TURNS_DRAWN:
        document.plots.append(Plot("The load on each turn.", lambda p: p.screw_turn_loads(screw)))


COMMAND = Command(
    name="screw",
    summary="Find a screw's torque and efficiency, check it, or solve for its size or load",
    example='jointstiff screw --thread Tr24x5 --force "20 kN" --friction 0.1 --arm 400',
    schema=SCHEMA,
    run=run,
    flags={
        "--thread": "thread",
        "--series": "series",
        "--force": "load.force",
        "--torque": "load.torque",
        "--friction": "friction.thread",
        "--collar-friction": "collar.friction",
        "--collar-diameter": "collar.diameter",
        "--arm": "lever.arm",
        "--allowed-stress": "axial.allowed_stress",
        "--tightened": "axial.tightened",
        "--allowed-pressure": "flank.allowed_pressure",
        "--nut-height": "nut.height",
        "--class": "bolt.class",
        "--safety": "bolt.safety",
        "--length": "spindle.length",
        "--ends": "spindle.ends",
        "--self-locking": "spindle.self_locking",
    },
)
