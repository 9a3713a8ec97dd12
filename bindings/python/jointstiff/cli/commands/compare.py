# SPDX-License-Identifier: MIT
"""jointstiff compare: a joint's stiffness by every model, and what that does to its loads."""

import math
from argparse import Namespace
from collections.abc import Mapping
from typing import Any

from ... import Comparison, Contact, Error, Joint, MissingError, catalogue
from ..._joint.parts import gaskets_of
from .. import joints
from ..command import Command
from ..design import Design, key, schema_of
from ..document import Document, Plot, percent, phrase, shown, shown_unit, words
from ..errors import BadInput
from ..quantities import add_inputs, add_results, evaluate, remark_unused
from . import _whole_joint

_CORE_STRESS = key("core_stress", "MPa", "The preload, as a stress on the thread's core")

# The terms of each model, with their units.
_TERMS = {
    "bolt": dict.fromkeys(["head", "shank", "free_thread", "engaged_thread", "nut"], "mm/N"),
    "member": {"cone": "mm/N", "sleeve": "mm/N", "substitute_area": "mm2", "body_diameter": "mm"},
}

# The bolt's model that goes with each of these models of the clamped parts.
_PAIRS = {
    "vdi2230_1986": "vdi2230_1986",
    "vdi2230_2015": "vdi2230_2015",
    "shigley": "shigley",
    "elastic_uniform": "vdi2230_2015",
}


def prepare(design: Design, flags: list[str], options: Namespace) -> None:
    # Like a torque, a core stress takes the place of the reference joint's preload.
    as_torque = ["tightening.torque" if name == _CORE_STRESS.name else name for name in flags]
    joints.prepare_or_refer(design, as_torque, options)


def run(design: Design, options: Namespace) -> Document:
    joint = joints.build_joint(design, "compare")
    pulls = r"(?!.*(sealing_pressure|pressure_area))" * ("flange.pressure_area" in joint)
    service = f"{pulls}(?:{joints.SERVICE})"
    remark_unused(design, service, "being for jointstiff verify")
    if _CORE_STRESS.name in design:
        _apply_core_stress(design, joint)
    joint = joint.replace({"model.sharing": None})
    document = Document("Stiffness of a bolted joint", "Published models, beside the whole joint")
    evaluate(document, joint, "")
    document.summary.append(joints.describe(joint))
    add_inputs(document, design, joint, service)
    measured = {part: _measured(design, part) for part in ("bolt", "member")}
    models = joint.compare()
    whole = _whole_joint.add_whole_joint(document, joint, models)
    bolt = {"whole joint": whole.bolt_stiffness} if whole else {}
    member = {"whole joint": whole.member_stiffness} if whole else {}
    if not whole and "elastic_uniform" in (solved := {str(m): r for m, r in models.member.items()}):
        member["uniform"] = solved["elastic_uniform"].stiffness
    _add_models(document, "bolt", models.bolt, models.bolt_skipped, bolt | measured["bolt"])
    references = member | measured["member"]
    _add_models(document, "member", models.member, models.member_skipped, references)
    if design.title == "Reference joint":
        document.remarks.append(
            "The measured figures are no test of any model: they come from a pair of T-stubs with "
            "two bolts, whose size and gauge points were not reported."
        )
    tested = {f"measured_{part}": each.get("measured") for part, each in measured.items()}
    document.plots.append(
        Plot("The stiffness by each model.", lambda plots: plots.comparison(models, **tested))
    )
    _add_load_factor(document, joint)
    contacts = _whole_joint.solve_entries(design, joint) if whole else {}
    _add_loading(document, design, joint, measured, contacts)
    _add_terms(document, models)
    _add_sources(document, models.bolt, models.member)
    return document


def _apply_core_stress(design: Design, joint: Joint) -> None:
    for name in ("tightening.preload", "tightening.torque"):
        if name in design:
            raise BadInput(f"core_stress and {name} exclude each other; give only one of them")
    try:
        joint["tightening.preload"] = joint.core_preload(design.given(_CORE_STRESS.name))
    except Error as error:
        raise BadInput(f"core_stress: {error}") from None


def _measured(design: Design, part: str) -> dict[str, float]:
    name = f"measured.{part}_stiffness"
    if name in design and not 1e-6 <= design.given(name) <= 1e15:
        raise BadInput(f"{name} is {design.given(name):g}, but must be from 1e-6 to 1e15 N/mm")
    return {"measured": design.given(name)} if name in design else {}


def _add_models(
    document: Document,
    part: str,
    results: Mapping[Any, Any],
    skipped: Mapping[Any, Error],
    references: dict[str, float],
) -> None:
    headings = ["model", shown_unit("N/mm")[0], *(f"vs {name}" for name in references), "notes"]
    title = "The bolt" if part == "bolt" else "The clamped parts"
    table = document.add(title, headings, f"lr{'r' * len(references)}l")
    blanks = [""] * len(headings[2:])
    if "whole joint" in references:
        table.rows.append(["whole joint", shown(references["whole joint"], "N/mm")[0], *blanks])
    for model, result in results.items():
        deviations = [percent(result.stiffness / value - 1) for value in references.values()]
        notes = document.note(result.notes)
        table.rows.append([model, shown(result.stiffness, "N/mm")[0], *deviations, notes])
    if "measured" in references:
        table.rows.append(["measured", shown(references["measured"], "N/mm")[0], *blanks])
    stiffnesses = {model: result.stiffness for model, result in results.items()}
    document.results[f"{part}_models"], document.units[f"{part}_models"] = stiffnesses, "N/mm"
    if stiffnesses:
        spread = max(stiffnesses.values()) / min(stiffnesses.values())
        table.caption = f"The stiffest model gives {spread:.2f} times what the softest does."
    for model, error in skipped.items():
        if "model.cone_slope" not in str(error):
            table.caption += f" Left out: {model}, since {error}."


def _add_load_factor(document: Document, joint: Joint) -> None:
    """Show all that the chosen models' load factor is made of, so that it can be added up."""
    found = document.results
    rows = [
        ("bolt, delta S", found["bolt_compliance"], "mm/N"),
        ("springs, delta F, within delta S", found["spring_compliance"], "mm/N"),
        ("parts, delta P", found["member_compliance"], "mm/N"),
        ("parts, clamped off centre, delta P*", found["clamping_compliance"], "mm/N"),
        ("parts, loaded off centre, delta P**", found["loading_compliance"], "mm/N"),
        ("tapped part, delta Pzu, within delta S", found["tapped_compliance"], "mm/N"),
        ("load introduction factor, n", joint["load_introduction.factor"], ""),
        ("load factor, Phi", found["load_factor"], ""),
    ]
    eccentric = joint["eccentricity.clamping"] != 0
    stars = ("*", "**") if eccentric else ("", "")
    tapped = " + delta Pzu" if found["tapped_compliance"] else ""
    whole = found["bolt_compliance"] + found["clamping_compliance"]
    runs = whole * (1 - found["load_factor"]), whole * found["load_factor"]
    for name, run in zip(("bolt's", "parts'"), runs):
        rows.append((f"slope of the {name} line", 1 / run if run else math.inf, "N/mm"))
    table = document.add("The load factor by the chosen models", ["term", "value", "unit"], "lrl")
    table.rows = [
        [name, *shown(value, unit)]
        for name, value, unit in rows
        if (eccentric or "*" not in name) and (tapped or "Pzu" not in name)
        and (value or "springs" not in name)
    ]
    table.caption = (
        f"Phi = n (delta P{stars[1]}{tapped}) / (delta S + delta P{stars[0]}). It is also the "
        "slope of the bolt's line in the joint diagram over the sum of both slopes."
    )
    if gaskets_of(joint):
        table.caption += " The gasket's part of delta P counts in full, whatever n is."


def _add_terms(document: Document, models: Comparison) -> None:
    titles = {"bolt": "The terms of the bolt's models", "member": "The terms of the parts' models"}
    for part, terms in _TERMS.items():
        headings = [f"{words(term)}, {shown_unit(unit)[0]}" for term, unit in terms.items()]
        alignment = "l" + "r" * len(terms)
        table = document.add(titles[part], ["model", *headings], alignment, detail=True)
        for model, result in getattr(models, part).items():
            cells = [shown(getattr(result, term), unit, 4)[0] for term, unit in terms.items()]
            table.rows.append([model, *cells])


def _load_of(joint: Joint, case: int) -> float:
    least, greatest = joints.axial_loads(joint, case)
    return greatest if f"cases[{case}].axial_min" in joint else least


def _add_loading(
    document: Document,
    design: Design,
    joint: Joint,
    measured: dict[str, dict[str, float]],
    contacts: dict[str, Contact],
) -> None:
    variants = _variants(joint, measured)
    if "tightening.torque" in design:
        preload = joint.result("tightening.preload")
    else:
        preload = joint.get("tightening.preload", math.nan)
    document.plots.append(joints.section_plot(joint, preload if preload > 0 else 1000))
    cases = 0 if math.isnan(preload) else design.count("cases")
    for case in range(cases):
        _add_sharing(document, variants, contacts, preload, _load_of(joint, case))
    if cases:
        evaluate(document, joint, "share")
        load = _load_of(joint, 0)
        document.plots.append(Plot(
            "The joint diagram, by the chosen models.",
            lambda plots: plots.joint_diagram(joint, preload=preload, load=load),
        ))  # fmt: skip
        if contacts and preload > 0:
            _whole_joint.add_plots(document, joint, preload, load)
    else:
        table = document.add("The bolt's share of an axial load", ["models", "load factor"], "lr")
        factors = {name: each.summarise().load_factor for name, each in contacts.items()}
        factors |= {name: each.load_factor() for name, each in variants.items()}
        table.rows = [[name, f"{factor:.4f}"] for name, factor in factors.items()]
        remark_unused(design, r"cases\[.*axial_max", "since there is no preload or torque")
    if math.isnan(preload):
        remark_unused(design, r"friction\.(thread|bearing|class)$", "since there is no preload")
        return
    try:
        add_results(document, joint, "tightening", "Tightening", detail=True)
    except MissingError as error:
        document.remarks.append(f"There is no torque, since {error}.")
    else:
        torque = phrase(document.results["tightening.torque"], "N mm")
        document.summary.append(f"A torque of {torque} gives a preload of {phrase(preload, 'N')}.")


def _variants(joint: Joint, measured: dict[str, dict[str, float]]) -> dict[str, Joint]:
    """Give the joint with its chosen models, with other usual ones, and as it was measured."""
    chosen = [
        "given" if f"model.{part}_stiffness" in joint else joint[f"model.{part}"]
        for part in ("bolt", "member")
    ]
    variants = {f"{' + '.join(dict.fromkeys(chosen))} (chosen)": joint}
    modelled = joint.replace({"model.bolt_stiffness": None, "model.member_stiffness": None})
    for member, bolt in _PAIRS.items():
        variant = modelled.replace({"model.bolt": bolt, "model.member": member})
        if [bolt, member] != chosen and _applies(variant):
            variants[" + ".join(dict.fromkeys([bolt, member]))] = variant
    if all(measured.values()):
        tested = {f"model.{part}_stiffness": each["measured"] for part, each in measured.items()}
        variants["measured"] = joint.replace(tested)
    return variants


def _applies(joint: Joint) -> bool:
    try:
        joint.load_factor()
    except Error:
        return False
    return True


def _add_sharing(
    document: Document,
    variants: dict[str, Joint],
    contacts: dict[str, Contact],
    preload: float,
    load: float,
) -> None:
    title = f"An axial load of {phrase(load, 'N')} on a preload of {phrase(preload, 'N')}"
    forces = [f"{name}, {shown_unit('N')[0]}" for name in ("opens at", "bolt", "clamp")]
    table = document.add(title, ["models", "load factor", *forces, "state"], "lrrrrl")
    _whole_joint.add_rows(document, table, contacts, preload, load)
    for name, joint in variants.items():
        share = joint.share_load(preload=preload, load=load)
        values = share.opening_load, share.bolt_force, share.clamp_force
        forces = [shown(value, "N")[0] for value in values]
        table.rows.append([name, f"{share.load_factor:.4f}", *forces, share.state])
        document.results.setdefault("sharing", []).append(
            {"models": name, "preload": preload, "load": load, **share.as_dict()}
        )


def _add_sources(document: Document, bolt: Mapping[Any, Any], member: Mapping[Any, Any]) -> None:
    table = document.add("The models' sources", ["part", "model", "source"], "lll", detail=True)
    table.rows += [["bolt", model, catalogue.bolt_model_source(model)] for model in bolt]
    table.rows += [["parts", model, catalogue.member_model_source(model)] for model in member]


COMMAND = Command(
    name="compare",
    summary="Compare the stiffness models on a joint, or on the reference joint",
    example='jointstiff compare --bolt "ISO 4014 M12x50-8.8" --plate 16:steel \\\n'
    '      --plate 16:aluminium --outer 55 --preload "30 kN" --load "12 kN"',
    schema=schema_of(joints.SCHEMA.values(), [_CORE_STRESS]),
    run=run,
    flags=joints.FLAGS | {"--core-stress": _CORE_STRESS.name, "--load-entry": "load_entry.kind"},
    prepare=prepare,
    add_options=joints.add_options,
)
