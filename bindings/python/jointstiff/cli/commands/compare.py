# SPDX-License-Identifier: MIT
"""jointstiff compare: a joint's stiffness by every model, and what that does to its loads."""

import math
from argparse import Namespace
from collections.abc import Mapping
from typing import Any

from ... import Error, Joint, MissingError, catalogue
from .. import joints
from ..command import Command
from ..design import Design
from ..document import Document, Plot, number, percent, phrase
from ..errors import BadInput
from ..quantities import add_inputs, add_results, evaluate, remark_unused

# The bolt's model that goes with each of these models of the clamped parts.
_PAIRS = {
    "vdi2230_1986": "vdi2230_1986",
    "vdi2230_2015": "vdi2230_2015",
    "shigley": "shigley",
    "elastic_uniform": "vdi2230_2015",
}


def run(design: Design, options: Namespace) -> Document:
    joint = joints.build_joint(design, "compare")
    remark_unused(design, joints.SERVICE, "being for jointstiff verify")
    document = Document("Stiffness of a bolted joint", "Published models, beside elasticity")
    evaluate(document, joint, "")
    document.summary.append(joints.describe(joint))
    add_inputs(document, design, joint, joints.SERVICE)
    measured = {part: _measured(design, part) for part in ("bolt", "member")}
    models = joint.compare()
    elastic = {
        model.removeprefix("elastic_"): result.stiffness
        for model, result in models.member.items()
        if model.startswith("elastic_")
    }
    _add_models(document, "bolt", models.bolt, models.bolt_skipped, measured["bolt"])
    references = elastic | measured["member"]
    _add_models(document, "member", models.member, models.member_skipped, references)
    tested = {f"measured_{part}": each.get("measured") for part, each in measured.items()}
    document.plots.append(
        Plot("The stiffness by each model.", lambda plots: plots.comparison(models, **tested))
    )
    _add_loading(document, design, joint, measured)
    _add_sources(document, models.bolt, models.member)
    return document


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
    headings = ["model", "N/mm", *(f"vs {name}" for name in references), "notes"]
    title = "The bolt" if part == "bolt" else "The clamped parts"
    table = document.add(title, headings, f"lr{'r' * len(references)}l")
    for model, result in results.items():
        deviations = [percent(result.stiffness / value - 1) for value in references.values()]
        notes = document.note(result.notes)
        table.rows.append([model, number(result.stiffness), *deviations, notes])
    if "measured" in references:
        table.rows.append(["measured", number(references["measured"]), *[""] * len(headings[2:])])
    stiffnesses = {model: result.stiffness for model, result in results.items()}
    document.results[f"{part}_models"], document.units[f"{part}_models"] = stiffnesses, "N/mm"
    if stiffnesses:
        spread = max(stiffnesses.values()) / min(stiffnesses.values())
        table.caption = f"The stiffest model gives {spread:.2f} times what the softest does."
    for model, error in skipped.items():
        if "model.cone_slope" not in str(error):
            table.caption += f" Left out: {model}, since {error}."


def _add_loading(
    document: Document, design: Design, joint: Joint, measured: dict[str, dict[str, float]]
) -> None:
    variants = _variants(joint, measured)
    if "tightening.torque" in design:
        preload = joint.result("tightening.preload")
    else:
        preload = design.given("tightening.preload", math.nan)
    document.plots.append(joints.section_plot(joint, preload if preload > 0 else 1000))
    cases = 0 if math.isnan(preload) else design.count("cases")
    for case in range(cases):
        _add_sharing(document, variants, preload, joint[f"cases[{case}].axial_max"])
    if cases:
        evaluate(document, joint, "share")
        load = joint["cases[0].axial_max"]
        document.plots.append(Plot(
            "The joint diagram, by the chosen models.",
            lambda plots: plots.joint_diagram(joint, preload=preload, load=load),
        ))  # fmt: skip
    else:
        table = document.add("The bolt's share of an axial load", ["models", "load factor"], "lr")
        table.rows = [[name, f"{each.load_factor():.4f}"] for name, each in variants.items()]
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
    document: Document, variants: dict[str, Joint], preload: float, load: float
) -> None:
    title = f"An axial load of {phrase(load, 'N')} on a preload of {phrase(preload, 'N')}"
    headings = ["models", "load factor", "opens at, N", "bolt, N", "clamp, N", "state"]
    table = document.add(title, headings, "lrrrrl")
    for name, joint in variants.items():
        share = joint.share_load(preload=preload, load=load)
        forces = map(number, (share.opening_load, share.bolt_force, share.clamp_force))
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
    schema=joints.SCHEMA,
    run=run,
    flags=joints.FLAGS,
    prepare=joints.prepare_or_refer,
    add_options=joints.add_options,
)
