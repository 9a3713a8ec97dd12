# SPDX-License-Identifier: MIT
"""jointstiff screw: torque and efficiency, the classical sizing cases, and the load on a nut."""

import math
from argparse import Namespace
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ... import NoSolutionError, Result, catalogue, collect_notes, screw
from ...enums import AxialCase, FlankSection, ThreadSeries
from ..checks import Check, judge
from ..command import Command
from ..design import Design, key, schema_of
from ..document import Document, Verdict, number, phrase, shown, words
from ..errors import BadInput, Exit, listed
from ..quantities import HEADINGS, add_inputs, remark_unused

SCHEMA = schema_of([
    key("thread", "", "Thread, such as Tr24x5", "text"),
    key("series", "", "Sizes to select from, in place of a thread", "choice",
        *map(str, ThreadSeries)),
    key("load.force", "N", "Axial load"),
    key("load.transverse", "N", "Transverse load"),
    key("friction.thread", "", "Friction in the thread"),
    key("friction.section", "", "Section in which the flank's angle is taken", "choice",
        *map(str, FlankSection)),
    key("collar.friction", "", "Friction on the collar, or under the head"),
    key("collar.diameter", "mm", "Mean diameter on which the collar rubs"),
    key("lever.arm", "mm", "From the screw's axis to the hand"),
    key("axial.allowed_stress", "MPa", "Allowed tensile stress"),
    key("axial.tightened", "", "Whether it is turned under load", "choice", *map(str, AxialCase)),
    key("flank.allowed_pressure", "MPa", "Allowed pressure on the flanks"),
    key("slip.allowed_stress", "MPa", "Allowed tensile stress in a bolt that holds by friction"),
    key("slip.safety", "", "Safety against slip"),
    key("slip.friction", "", "Friction between the parts"),
    key("slip.interfaces", "", "Pairs of faces that must slip", "integer"),
    key("shear.allowed_stress", "MPa", "Allowed shear stress in a fitted bolt"),
    key("shear.planes", "", "Sections of the shank that share the load", "integer"),
    key("bearing.allowed_pressure", "MPa", "Allowed pressure between a fitted shank and its hole"),
    key("bearing.contact_length", "mm", "Shortest length of shank that carries the whole load"),
    key("nut.height", "mm", "Engaged length"),
    key("nut.outer_diameter", "mm", "Outer diameter of the nut, for the load on each turn"),
    key("nut.modulus", "MPa", "Young's modulus of the nut"),
    key("bolt.modulus", "MPa", "Young's modulus of the screw"),
])  # fmt: skip

_DEFAULTS = {"slip.interfaces": 1, "shear.planes": 1, "friction.section": "axial"}


@dataclass(frozen=True)
class _Case:
    """A sizing case. `arguments` names the input for each argument of its functions."""

    check: Callable[..., Any]
    select: Callable[..., Any]
    dimension: str
    unit: str
    arguments: dict[str, str]


_CASES = {
    "axial": _Case(screw.check_axial, screw.select_axial, "stress area", "mm2", {
        "force": "load.force", "allowed_stress": "axial.allowed_stress",
        "tightened": "axial.tightened"}),
    "flank": _Case(screw.check_flank, screw.select_flank, "height of the nut", "mm", {
        "force": "load.force", "allowed_pressure": "flank.allowed_pressure",
        "nut_height": "nut.height"}),
    "slip": _Case(screw.check_friction, screw.select_friction, "stress area", "mm2", {
        "force": "load.transverse", "allowed_stress": "slip.allowed_stress",
        "slip_safety": "slip.safety", "friction": "slip.friction",
        "interfaces": "slip.interfaces"}),
    "shear": _Case(screw.check_shear, screw.select_shear, "fitted shank", "mm", {
        "force": "load.transverse", "allowed_stress": "shear.allowed_stress",
        "planes": "shear.planes"}),
    "bearing": _Case(screw.check_bearing, screw.select_bearing, "fitted shank", "mm", {
        "force": "load.transverse", "allowed_pressure": "bearing.allowed_pressure",
        "contact_length": "bearing.contact_length"}),
}  # fmt: skip
_TURNING = {"load": "load.force", "friction": "friction.thread", "section": "friction.section"}
_COLLAR = {"collar_friction": "collar.friction", "collar_diameter": "collar.diameter"}
_NUT = {
    "engaged_length": "nut.height", "outer_diameter": "nut.outer_diameter",
    "bolt_modulus": "bolt.modulus", "nut_modulus": "nut.modulus",
}  # fmt: skip


class _Arguments:
    """Hands out a design's values, and remembers which were used."""

    def __init__(self, design: Design) -> None:
        self.design, self.used = design, {"thread", "series"}

    def __call__(self, inputs: dict[str, str]) -> dict[str, Any]:
        self.used.update(inputs.values())
        for name in _DEFAULTS.keys() & inputs.values():
            self.design.assume(name, _DEFAULTS[name])
        return {argument: self.design.given(name) for argument, name in inputs.items()}


def run(design: Design, options: Namespace) -> Document:
    if ("thread" in design) == ("series" in design):
        raise BadInput("give either a thread to check, or a series to select from")
    document = Document("Screw", "The inclined plane, and the classical sizing cases")
    arguments = _Arguments(design)
    cases = {name: arguments(c.arguments) for name, c in _CASES.items() if design.under(f"{name}.")}
    try:
        thread = design.given("thread") if "thread" in design else _select(design, cases)
    except NoSolutionError as error:
        add_inputs(document, design)
        document.verdict = Verdict(Exit.FAILED, f"Nothing is selected: {error}.")
        return document
    document.results["thread"] = thread = catalogue.thread_designation(thread)
    lead = "The thread is" if "thread" in design else "The smallest size that passes is"
    document.summary.append(f"{lead} {thread}.")
    if design.under("friction.", "collar.", "lever."):
        _add_turning(document, thread, arguments)
    if cases:
        _add_cases(document, thread, cases)
    if design.under("nut.outer_diameter", "nut.modulus", "bolt."):
        _add_nut(document, thread, arguments(_NUT))
    _add_result(document, "profile", "The thread", catalogue.thread(thread), bool(document.tables))
    for name in design.settings.keys() - arguments.used:
        remark_unused(design, name, "since no calculation that needs it is asked for")
    add_inputs(document, design)
    return document


def _check(name: str, thread: str, arguments: dict[str, Any]) -> Any:
    fitted = _CASES[name].dimension == "fitted shank"
    return _CASES[name].check(catalogue.fitted_shank(thread) if fitted else thread, **arguments)


def _select(design: Design, cases: dict[str, dict[str, Any]]) -> str:
    """Find the first size that passes every case. A larger size may have a finer pitch."""
    if not cases:
        raise BadInput(f"a series needs a case to select by: {listed(_CASES, 'or')}")
    sizes = catalogue.threads(design.given("series"))
    with collect_notes():
        least = [_CASES[name].select(design.given("series"), **cases[name]) for name in cases]
        for size in sizes[max(sizes.index(each.thread) for each in least):]:
            if all(_check(name, size, cases[name]).utilisation <= 1 for name in cases):
                return size
    raise NoSolutionError("no size of the series passes every case")


def _add_result(document: Document, group: str, title: str, result: Result, detail: bool) -> None:
    table = document.add(title, HEADINGS, "lrll", detail=detail)
    for field, unit in result.units().items():
        value = getattr(result, field)
        document.results[f"{group}.{field}"], document.units[f"{group}.{field}"] = value, unit
        if field != "notes":
            table.rows.append([words(field), *shown(value, unit), ""])


def _add_turning(document: Document, thread: str, arguments: _Arguments) -> None:
    collar = arguments(_COLLAR) if arguments.design.under("collar.") else {}
    forces = screw.turn(thread, **arguments(_TURNING), **collar)
    _add_result(document, "turning", "Turning under load", forces, detail=False)
    table = document.tables[-1]
    table.caption = (
        "Tightening raises the load. A negative torque must be applied to lower it; a positive one "
        "holds it back."
    )
    document.summary[-1] += (
        f" Raising the load takes {phrase(forces.tightening_torque, 'N mm')}, and the thread is "
        f"{'' if forces.self_locking else 'not '}self-locking."
    )
    if "lever.arm" in arguments.design:
        hand = screw.hand_force(torque=forces.tightening_torque, **arguments({"arm": "lever.arm"}))
        document.results["hand_force"], document.units["hand_force"] = hand, "N"
        table.rows.append(["hand force", number(hand), "N", ""])


def _add_cases(document: Document, thread: str, cases: dict[str, dict[str, Any]]) -> None:
    headings = ["case", "force, N", "dimension", "required", "provided", "unit"]
    table = document.add("Sizing", headings, "lrlrrl")
    checks = []
    for name, arguments in cases.items():
        size, case = _check(name, thread, arguments), _CASES[name]
        document.results |= {f"{name}.{field}": value for field, value in size.as_dict().items()}
        document.units |= {f"{name}.{field}": unit for field, unit in size.units().items()}
        document.units |= dict.fromkeys([f"{name}.required", f"{name}.provided"], case.unit)
        table.rows.append([
            name, number(size.force), case.dimension, number(size.required), number(size.provided),
            case.unit,
        ])  # fmt: skip
        safety = 1 / size.utilisation if size.utilisation else math.inf
        checks.append(Check(name, safety, 1, size.stress, size.allowed_stress, "MPa"))
    judge(document, checks)


def _add_nut(document: Document, thread: str, arguments: dict[str, Any]) -> None:
    _add_result(document, "nut", "Load along the nut", screw.nut_load(thread, **arguments), False)
    shares = screw.turn_shares(thread, **arguments).tolist()
    document.results["nut.shares"] = shares
    percentages = ", ".join(f"{100 * share:.1f}" for share in shares[:20])
    document.tables[-1].caption = (
        f"Per cent on each turn, from the bearing face: {percentages}{', ..' * bool(shares[20:])}."
    )


COMMAND = Command(
    name="screw",
    summary="Find a screw's torque and efficiency, and check or select its size",
    example='jointstiff screw --thread Tr24x5 --force "20 kN" --friction 0.1 --arm 400',
    schema=SCHEMA,
    run=run,
    flags={
        "--thread": "thread",
        "--series": "series",
        "--force": "load.force",
        "--friction": "friction.thread",
        "--collar-friction": "collar.friction",
        "--collar-diameter": "collar.diameter",
        "--arm": "lever.arm",
        "--allowed-stress": "axial.allowed_stress",
        "--tightened": "axial.tightened",
        "--allowed-pressure": "flank.allowed_pressure",
        "--nut-height": "nut.height",
    },
)
