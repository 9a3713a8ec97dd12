# SPDX-License-Identifier: MIT
"""jointstiff disc: checking a stack of disc springs, or choosing one for a force and a travel."""

from argparse import Namespace

from ... import Disc, NoSolutionError
from ..._display import is_metric, shown_unit
from ...disc import sizes
from ..checks import judge
from ..command import Command
from ..design import SWEEP_RESULTS, Design, schema_of
from ..document import Document, Plot, Verdict, number, phrase, shown, words
from ..errors import BadInput, Exit
from ..quantities import add_inputs, add_results, build, evaluate, remark_unused

SCHEMA = schema_of(Disc.input_quantities().values(), [SWEEP_RESULTS])

_DIMENSIONS = "outer_diameter", "inner_diameter", "thickness", "reduced_thickness", "free_height"
_ONLY_CHECKED = r"load\.|duty\.|fatigue\.|limits\.|design\.|required_safety\.|allowed_stress"
_MOST_DISCS_DRAWN = 200


def run(design: Design, options: Namespace) -> Document:
    if not design.under("designation", *_DIMENSIONS, "load.upper_force"):
        raise BadInput("give a disc to check, as in --designation A45, or --force and --travel to "
                       "choose a stack")
    disc = build(Disc, design)
    remark_unused(design, r"sweep\.", "being for jointstiff sweep")
    document = Document("Disc springs", "Almen and Laszlo's method, as in EN 16984")
    if _is_to_be_chosen(design):
        try:
            _add_candidates(document, disc)
        except NoSolutionError as error:
            add_inputs(document, design)
            document.verdict = Verdict(Exit.FAILED, f"Nothing is chosen: {error}.")
            return document
        disc.apply_design()
    add_inputs(document, design, disc, r"required_safety\.")
    is_loaded = bool(design.under("load.lower_", "load.upper_"))
    add_results(document, disc, "stack", "The stack", detail=is_loaded)
    _summarise(document, disc, "Take" if "candidates" in document.results else "The stack has")
    if is_loaded:
        _add_working_points(document, design, disc)
        judge(document, disc.assess())
    else:
        remark_unused(design, _ONLY_CHECKED, "since there is no load to check")
    if disc["stack.parallel"] * disc["stack.series"] <= _MOST_DISCS_DRAWN:
        document.drawings.append(Plot("The stack without load.", lambda p: p.disc_section(disc)))
    document.plots.append(Plot("The characteristic.", lambda p: p.disc_characteristic(disc)))
    document.plots.append(Plot("The stresses in each disc.", lambda p: p.disc_stresses(disc)))
    return document


def _is_to_be_chosen(design: Design) -> bool:
    """Without a disc, all is chosen. With one, its stacking is, for a force and a stroke."""
    if not design.under("designation", *_DIMENSIONS):
        return True
    return "duty.stroke" in design and "load.upper_force" in design and "stack.series" not in design


def _summarise(document: Document, disc: Disc, lead: str) -> None:
    nested, sets = disc["stack.parallel"], disc["stack.series"]
    size = " x ".join(shown(disc[name], "mm")[0] for name in _DIMENSIONS[:3])
    size += f" {shown_unit('mm')[0]}"
    if "designation" in disc:
        size = f"EN 16983 {disc['designation']} ({size})"
        document.results["designation"] = disc["designation"]
    document.results |= {"stack.parallel": nested, "stack.series": sets}
    document.summary.append(
        f"{lead} one disc {size}." if nested * sets == 1
        else f"{lead} {nested * sets} discs {size}: {nested} in parallel and {sets} in series."
    )
    length, travel, force = (phrase(document.results[name], document.units[name]) for name in
                             ("stack.free_length", "stack.flat_travel", "stack.greatest_force"))
    document.summary.append(
        f"Its free length is {length}. It lies flat after {travel}, or under more than {force}."
    )


def _add_working_points(document: Document, design: Design, disc: Disc) -> None:
    ends = ["lower", "upper"] if design.under("load.lower_") else ["upper"]
    points = [evaluate(document, disc, end) for end in ends]
    evaluate(document, disc, "")
    table = document.add("Under load", ["quantity", *ends, "unit", ""], f"l{'r' * len(ends)}ll")
    known = Disc.result_quantities()
    for name in (name for name in points[0] if name != "notes"):
        about = known[f"upper.{name}"]
        cells = [shown(point[name], about.unit) for point in points]
        heading = f"stress {name[7:].upper()}" if name.startswith("stress_") else words(name)
        table.rows.append([heading, *(text for text, _ in cells), cells[0][1], about.description])


def _add_candidates(document: Document, disc: Disc) -> None:
    found = disc.design()
    names = ["given" if each.size is None else sizes()[each.size] for each in found]
    document.results["candidates"] = [
        each.as_dict() | {"size": name} for each, name in zip(found, names)
    ]
    if len(found) == 1:
        return
    mass_unit, per_kilogram = ("g", 1000.0) if is_metric() else shown_unit("kg")
    length_unit, per_millimetre = shown_unit("mm")
    headings = ["disc", "parallel", "series", f"free, {length_unit}", f"stroke, {length_unit}",
                "share", f"mass, {mass_unit}", "notes"]
    table = document.add(f"The {disc.get('design.goal', 'lightest')} stacks", headings, "lrrrrrrl")
    table.caption = ("The share is that of the travel to flat, under the upper force. Stacks with "
                     "the fewest warnings, and the best fit on a rod, come first.")
    for each, name in zip(found, names):
        figures = (each.parallel, each.series, per_millimetre * each.free_length,
                   per_millimetre * each.stroke, round(each.travel_share, 2),
                   per_kilogram * each.mass)
        table.rows.append([name, *(number(x, 4) for x in figures), ", ".join(map(str, each.notes))])


COMMAND = Command(
    name="disc",
    summary="Check a stack of disc springs, or choose one for a force and a travel",
    example='jointstiff disc --force "12 kN" --travel 4 --rod 20',
    schema=SCHEMA,
    run=run,
    flags={
        "--designation": "designation",
        "--outer-diameter": "outer_diameter",
        "--inner-diameter": "inner_diameter",
        "--thickness": "thickness",
        "--free-height": "free_height",
        "--parallel": "stack.parallel",
        "--series": "stack.series",
        "--force": "load.upper_force",
        "--lower-force": "load.lower_force",
        "--deflection": "load.upper_deflection",
        "--lower-deflection": "load.lower_deflection",
        "--travel": "duty.stroke",
        "--cycles": "load.cycles",
        "--dynamic": "load.dynamic",
        "--rod": "limits.rod",
        "--bore": "limits.bore",
        "--installed-length": "limits.installed_length",
        "--goal": "design.goal",
    },
)
