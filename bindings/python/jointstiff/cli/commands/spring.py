# SPDX-License-Identifier: MIT
"""jointstiff spring: designing, sizing or checking a helical spring."""

import math
from argparse import Namespace

from ... import MissingError, ModelError, NoSolutionError, Spring, catalogue
from ..._display import is_metric, shown_unit
from ..checks import judge
from ..command import Command
from ..design import SWEEP_RESULTS, Design, schema_of
from ..document import Document, Plot, Verdict, number, phrase, shown, words
from ..errors import BadInput, Exit
from ..quantities import add_inputs, add_results, build, evaluate, remark_unused
from ..spring_sheet import add_data_sheet

SCHEMA = schema_of(Spring.input_quantities().values(), [SWEEP_RESULTS])

_METHODS = {"en13906": "The method of EN 13906", "shigley": "Shigley's method"}
_TITLES = {
    "body": "Coils", "compression": "Lengths", "extension": "Lengths", "torsion": "Wind-up",
    "tension": "Initial tension", "hooks": "Hooks", "working": "At the working forces",
    "buckling": "Buckling", "dynamics": "Mass and surge", "static": "Static strength",
    "fatigue": "Fatigue", "mounting": "In the bolted joint",
}  # fmt: skip
_GROUPS = {
    "compression": ["body", "compression", "working", "buckling", "dynamics"],
    "extension": ["body", "extension", "working", "tension", "hooks", "dynamics"],
    "torsion": ["body", "torsion", "dynamics"],
}
_DETAILS = "body", "buckling", "dynamics", "tension", "hooks", "static", "fatigue"

_OF_COMPRESSION = r"seating|gaps\.|coils\.(ends|preset|pitch|usable)"
_OF_EXTENSION = r"hooks\.|coils\.(initial_tension|bench)"
_OF_TORSION = r"legs\.|load\.\w+_(moment|angle)"
_FOREIGN = {
    "compression": f"{_OF_EXTENSION}|{_OF_TORSION}",
    "extension": f"{_OF_COMPRESSION}|{_OF_TORSION}",
    "torsion": rf"{_OF_COMPRESSION}|{_OF_EXTENSION}|load\.\w+_(force|length)",
}

# A spring is given by one input of each of these. Any further one of its lengths follows.
_DIMENSIONS = [
    ("wire.diameter", "wire.width", "wire.height"),
    ("coils.mean_diameter", "coils.outer_diameter"),
    ("coils.active", "coils.total"),
]
_LENGTHS = "coils.free_length", "coils.pitch", "coils.usable_travel"
_AT_LENGTHS = "load.lower_force", "load.upper_force", "load.lower_length", "load.upper_length"
_SEARCH = "duty.stroke", "duty.angle", "duty.index", "duty.aspect", "design."
_SEARCH_OPTIONS = "duty.coil_step", "wire.series"


def run(design: Design, options: Namespace) -> Document:
    _drop_repetitions(design)
    spring = build(Spring, design)
    kind = spring["kind"]
    remark_unused(design, r"sweep\.", "being for jointstiff sweep")
    document = Document(f"{kind.capitalize()} spring", "")
    try:
        if _needs_dimensions(design):
            _find_dimensions(document, design, spring)
    except NoSolutionError as error:
        add_inputs(document, design)
        document.verdict = Verdict(Exit.FAILED, f"No spring is sized: {error}.")
        return document
    finally:
        document.method = _METHODS[spring["method"]]
    document.results["rate"] = spring.rate()
    document.units["rate"] = unit = "N mm/rad" if kind == "torsion" else "N/mm"
    document.summary.append(f"The rate is {phrase(spring.rate(), unit)}.")
    add_inputs(document, design, spring, rf"{_FOREIGN[kind]}|required_safety|duty|wire\.series")
    groups = _GROUPS[kind] + ["mounting"] * bool(design.under("mount."))
    if design.under("load.upper_"):
        judge(document, spring.assess())
        groups += ["static"] + ["fatigue"] * ("fatigue" in document.results["checks"])
    else:
        remark_unused(design, _FOREIGN[kind], f"in a {kind} spring")
        remark_unused(design, r"required_safety\.|limits\.", "since there is no load to check")
    _add_groups(document, spring, groups, brief="spring" in document.results)
    add_data_sheet(document, spring)
    document.plots.append(Plot("The characteristic.", lambda p: p.spring_characteristic(spring)))
    if "fatigue.safety" in document.results:
        document.plots.append(Plot("The fatigue diagram.", lambda p: p.spring_fatigue(spring)))
    return document


def _drop_repetitions(design: Design) -> None:
    """Accept the inputs as they are printed, where some say the same thing in two ways."""
    ways = _DIMENSIONS[1], _LENGTHS
    further = [name for names in ways for name in [n for n in names if n in design][1:]]
    repeated = {name: design.settings.pop(name) for name in further}
    spring = build(Spring, design)
    for name, setting in repeated.items():
        if not math.isclose(spring.get(name, math.nan), float(setting.value), rel_tol=1e-3):
            design.settings[name] = setting


def _needs_dimensions(design: Design) -> bool:
    given = [name for names in (*_DIMENSIONS, _LENGTHS) for name in names if name in design]
    if not given:
        return bool(design.under("duty.", "design.") or all(name in design for name in _AT_LENGTHS))
    search = design.under(*_SEARCH)
    if search and not all(design.under(*names) for names in _DIMENSIONS):
        raise BadInput(
            f"{given[0]} and {search[0]} exclude each other: give a duty to size a spring, or its "
            "wire and coils to check it"
        )
    remark_unused(design, "|".join(_SEARCH), "since the spring is given")
    return False


def _find_dimensions(document: Document, design: Design, spring: Spring) -> None:
    """Size the spring by the classical procedure if it has an index, and otherwise design it."""
    if design.under("duty.index", "duty.aspect") and not design.under("design."):
        add_results(document, spring, "sizing", "Sizing")
        spring.apply_sizing()
    else:
        _add_candidates(document, spring)
        spring.apply_design()
        remark_unused(design, r"duty\.index", "since a design chooses the index")
    document.summary.append(_description(spring))
    inputs = {
        name: value
        for name, value in spring.explicit().items()
        if not name.startswith(_SEARCH + _SEARCH_OPTIONS)
    }
    if spring["kind"] == "compression":
        inputs["coils.ends"] = spring["coils.ends"]
    document.results["spring"] = inputs
    table = document.add("The inputs that describe this spring", ["name", "value", "unit"], "lrl")
    table.caption = "Give all of them, in a design file or with --set, to check it again."
    table.rows = [[name, *shown(value, SCHEMA[name].unit, 7)] for name, value in inputs.items()]


def _description(spring: Spring) -> str:
    def given(name: str) -> str:
        return phrase(spring[name], SCHEMA[name].unit)

    sides = " x ".join(given(name) for name in _DIMENSIONS[0] if name in spring)
    grade = f"{spring['wire.grade']} " if "wire.grade" in spring else ""
    mean_diameter = given("coils.mean_diameter")
    text = f"Take {grade}wire of {sides} on a mean diameter of {mean_diameter}, with "
    if spring["kind"] == "torsion":
        return f"{text}{given('coils.total')} coils in the body."
    if spring["kind"] == "extension":
        text += f"{given('coils.total')} coils, an initial tension of "
        text += given("coils.initial_tension")
    else:
        text += f"{given('coils.active')} active coils of {given('coils.total')}, "
        text += f"the ends {given('coils.ends')}"
    return f"{text} and a free length of {given('coils.free_length')}."


def _add_candidates(document: Document, spring: Spring) -> None:
    found = spring.design()
    goal = spring.get("design.goal", "lightest")
    grades = ["" if each.grade is None else catalogue.wire_grades()[each.grade] for each in found]
    evaluate(document, spring, "design")
    document.results["candidates"] = [
        each.as_dict() | {"grade": grade} for each, grade in zip(found, grades)
    ]
    mass_unit, per_kilogram = ("g", 1000.0) if is_metric() else shown_unit("kg")
    length_unit, per_millimetre = shown_unit("mm")
    document.summary.append(
        f"The {goal} spring weighs {number(per_kilogram * found[0].mass, 4)} {mass_unit}, and the "
        f"limit that binds is {words(found[0].governing_limit)}."
    )
    headings = ["grade", "wire", "outer", "free", "installed", "coils", "mass", "surge", "bound by"]
    table = document.add(f"The {goal} spring of each wire", headings, "lrrrrrrrl")
    table.caption = (
        f"The wire's and the outer diameter and the free and the installed length are in "
        f"{length_unit}, the mass is in {mass_unit}, and the surge frequency in Hz."
    )
    for each, grade in zip(found, grades):
        lengths = each.wire_diameter, each.outer_diameter, each.free_length, each.installed_length
        figures = [per_millimetre * length for length in lengths]
        figures += [each.active_coils, per_kilogram * each.mass, each.surge_frequency]
        table.rows.append([grade, *(number(x, 4) for x in figures), words(each.governing_limit)])


def _add_groups(document: Document, spring: Spring, groups: list[str], brief: bool) -> None:
    """Add the results that the inputs allow. Tell why each other group is missing."""
    for group in groups:
        detail = group in _DETAILS or (brief and group != "mounting")
        try:
            add_results(document, spring, group, _TITLES[group], detail)
        except (MissingError, ModelError) as error:
            document.remarks.append(f"{_TITLES[group]}: not computed, since {error}.")
    load_unit = "N mm" if spring["kind"] == "torsion" else "N"
    for row in (row for table in document.tables for row in table.rows):
        if row[0] == "allowed load":
            row[1:3] = shown(document.results["static.allowed_load"], load_unit)


COMMAND = Command(
    name="spring",
    summary="Design a helical spring for its duty, or check one that exists",
    example="jointstiff spring --grade DH --lower-force 250 --upper-force 600 \\\n"
    "      --stroke 10 --bore 31 --cycles 1e7 --peened yes",
    schema=SCHEMA,
    run=run,
    flags={
        "--kind": "kind",
        "--method": "method",
        "--grade": "wire.grade",
        "--shear-modulus": "wire.shear_modulus",
        "--wire-diameter": "wire.diameter",
        "--mean-diameter": "coils.mean_diameter",
        "--active-coils": "coils.active",
        "--free-length": "coils.free_length",
        "--lower-force": "load.lower_force",
        "--upper-force": "load.upper_force",
        "--ends": "coils.ends",
        "--seating": "seating",
        "--peened": "coils.peened",
        "--lower-length": "load.lower_length",
        "--upper-length": "load.upper_length",
        "--lower-moment": "load.lower_moment",
        "--upper-moment": "load.upper_moment",
        "--frequency": "load.frequency",
        "--cycles": "load.cycles",
        "--stroke": "duty.stroke",
        "--angle": "duty.angle",
        "--index": "duty.index",
        "--allowed-stress": "duty.allowed_stress",
        "--goal": "design.goal",
        "--grades": "design.grades",
        "--bore": "limits.bore",
        "--rod": "limits.rod",
        "--installed-length": "limits.installed_length",
        "--solid-length": "limits.solid_length",
        "--surge-frequency": "limits.surge_frequency",
    },
)
