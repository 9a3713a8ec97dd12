# SPDX-License-Identifier: MIT
"""What the commands that take a joint have in common. One design file serves them all."""

import argparse
import math
import re
from argparse import Namespace
from collections.abc import Iterable

from .. import Joint
from ..enums import ThreadSeries
from . import patterns, rig
from .design import SWEEP_RESULTS, Design, key, schema_of
from .designations import remark_readings
from .document import Plot, phrase, shown_unit
from .errors import BadInput, quoted
from .quantities import build, remark_unused

SCHEMA = schema_of(
    Joint.input_quantities().values(),
    [
        key("cases[].name", "", "Name of the load case", "text"),
        *patterns.KEYS,
        key("measured.bolt_stiffness", "N/mm", "For compare: the bolt's stiffness in a test"),
        key("measured.member_stiffness", "N/mm", "For compare: that of the clamped parts"),
        key("select.standard", "", "For select: the bolt's standard, such as ISO 4014", "text"),
        key("select.series", "", "For select: the sizes to try", "choice",
            *(series.value for series in ThreadSeries if series.startswith(("metric", "un")))),
        key("select.classes", "", "For select: the classes to try in each size", "text"),
        *rig.KEYS,
        SWEEP_RESULTS,
    ],
)  # fmt: skip

FLAGS = {
    "--bolt": "bolt.designation",
    "--nut": "nut.standard",
    "--tapped": "tapped.material",
    "--hole": "flange.hole_diameter",
    "--outer": "flange.outer_diameter",
    "--head-washer": "head_washer.standard",
    "--nut-washer": "nut_washer.standard",
    "--friction": "friction.thread friction.bearing",
    "--preload": "tightening.preload",
    "--torque": "tightening.torque",
    "--load": "cases[0].axial_max",
}

# The inputs that only a verification reads.
SERVICE = (
    r"nasa|"
    r"embedding|temperature|required_safety|shigley|interface\.(?!length|width)|nut\.width"
    r"|friction\.(interface|.*_max)|tightening\.(?!preload$|torque$)|cases\[.*\.(?!axial_max)"
    r"|.*(strength|pressure|expansion|hot_|cold_|rolled|chamfer|gasket$|gasket_factor)"
    r"|.*(seating|service|allowed)_stress|.*settling"
)

_ENDS = "nut", "tapped"
_OWN_TABLES = {"compare": "measured", "select": "select", "fit": "rig", "sweep": "sweep"}

# The joint that Hotovy (2013) computed and tested, and the loads of his example.
_REFERENCE = {
    "bolt.thread": "M12", "bolt.modulus": 210000, "head.kind": "hex", "head.height": 7.5,
    "head.bearing_diameter": 19, "shanks[0].length": 20, "shanks[0].diameter": 12,
    "nut.height": 10, "nut.bearing_diameter": 19, "flange.hole_diameter": 12.2,
    "flange.outer_diameter": 55, "layers[0].material": "steel", "layers[0].thickness": 16,
    "layers[1].material": "steel", "layers[1].thickness": 16, "friction.thread": 0.13,
    "friction.bearing": 0.18, "cases[0].axial_max": 5000,
}  # fmt: skip
_REFERENCE_PRELOAD = 7625
_REFERENCE_TEST = {"measured.bolt_stiffness": 5.167e5, "measured.member_stiffness": 3.280e6}
_LOADING = r"friction|tightening|cases|model|sweep"
_ANOTHER_JOINT = r"bolt\.(designation|thread)|nut\.standard|tapped|flange\.hole_series|.*_washer"


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument_group("the clamped parts").add_argument(
        "--plate",
        action="append",
        default=[],
        metavar="THICKNESS:MATERIAL",
        help="such as 16:steel; once for each layer, from the head",
    )


def prepare(design: Design, flags: list[str], options: Namespace) -> None:
    """Add the plates, and give a joint that has no design file the usual nut and hole."""
    if options.plate and design.count("layers"):
        raise BadInput("--plate: the design has its layers; change one by --set")
    for index, plate in enumerate(options.plate):
        thickness, colon, material = plate.partition(":")
        if not colon:
            raise BadInput(f"--plate needs THICKNESS:MATERIAL, as in 16:steel, not {quoted(plate)}")
        design.put(f"layers[{index}].thickness", thickness, "--plate")
        design.put(f"layers[{index}].material", material, "--plate")
    if not design.sources:
        if not any(name.startswith(("tapped.", "far_end")) for name in flags):
            design.assume("nut.standard", "ISO 4032")
        design.assume("flange.hole_series", "medium")


def prepare_or_refer(design: Design, flags: list[str], options: Namespace) -> None:
    """Start from the reference joint, unless a file or the flags describe another."""
    if design.sources or options.plate or any(re.match(_ANOTHER_JOINT, name) for name in flags):
        return prepare(design, flags, options)
    unchanged = all(re.match(_LOADING, name) for name in flags)
    design.title = "Reference joint" + ("" if unchanged else ", changed")
    for name, stiffness in _REFERENCE_TEST.items() if unchanged else ():
        design.assume(name, stiffness)
    for name, value in _REFERENCE.items():
        if not (name.startswith("friction") and "friction.class" in flags):
            design.put(name, value, "the reference joint")
    if "tightening.torque" not in flags:
        design.put("tightening.preload", _REFERENCE_PRELOAD, "the reference joint")


def build_joint(design: Design, command: str) -> Joint:
    """Make the joint, and remark on the tables that are for other commands."""
    check_far_end(design)
    for owner, table in _OWN_TABLES.items():
        if owner != command:
            remark_unused(design, rf"{table}\.", f"being for jointstiff {owner}")
    if command in ("sweep", "study") and design.under("pattern"):
        raise BadInput(
            f"{command} takes no pattern, and its verdicts would leave out the pattern's loads; "
            "give the worst bolts' loads as [[cases]] in its place"
        )
    if command not in ("verify", "select"):
        remark_unused(design, "pattern", "being for jointstiff verify and select")
    _share_gasket(design)
    joint = build(Joint, design)
    remark_readings(design, joint)
    return joint


def _share_gasket(design: Design) -> None:
    """The bolts of a pattern are those that share a gasket's ring."""
    has_ring = any(".ring_" in name for name in design.settings)
    if not has_ring or not (pattern := patterns.read(design)):
        return
    design.assume("flange.bolts", len(pattern.x))
    if design.given("flange.bolts") != len(pattern.x):
        raise BadInput(f"flange.bolts is {design.given('flange.bolts'):g}, but the pattern has "
                       f"{len(pattern.x)} bolts; leave flange.bolts out")


def check_far_end(design: Design, swept: Iterable[str] = ()) -> None:
    """Refuse a nut together with a tapped hole, of which the library would keep the last."""
    names = [*design.settings, *swept]
    ends = {end: [name for name in names if name.startswith(f"{end}.")] for end in _ENDS}
    if "far_end" in design:
        ends[design.given("far_end")].append("far_end")
    if ends["nut"] and ends["tapped"]:
        raise BadInput(
            f"{ends['nut'][0]} and {ends['tapped'][0]} exclude each other: a bolt ends either in a "
            "nut or in a tapped hole"
        )


def case_names(design: Design, joint: Joint) -> list[str]:
    """Name the joint's load cases. A single one needs no name, unless it has been given one."""
    places = [f"cases[{case}]" for case in range(joint.get("cases.count", 0))]
    names = [design.given(f"{place}.name", "") or place for place in places]
    return [] if names == ["cases[0]"] else names


def end_force(joint: Joint, case: int) -> float:
    return float(joint[f"cases[{case}].sealing_pressure"] * joint.get("flange.pressure_area", 0))


def axial_loads(joint: Joint, case: int) -> tuple[float, float]:
    """Give a case's least and greatest axial load. The pressure's end force adds to the latter."""
    one, other = joint[f"cases[{case}].axial_max"], joint.get(f"cases[{case}].axial_min", 0)
    return min(one, other), max(one, other) + end_force(joint, case)


def temperatures(joint: Joint) -> list[str]:
    """State the temperatures that the inputs result in, if they differ from that of assembly."""
    if not (joint["temperature.hot"] or joint["temperature.cold"]):
        return []
    assembly, lowest, highest = (
        phrase(joint.get(f"temperature.{name}", math.nan), "degC")
        for name in ("assembly", "lowest", "highest")
    )
    return [f"It is assembled at {assembly}, and works from {lowest} to {highest}."]


def drawing(joint: Joint) -> Plot:
    caption = f"The section, with lengths in {shown_unit('mm')[0]}. Any dashed lines are the cones."
    return Plot(caption, lambda plots: plots.drawing(joint))


def section_plot(joint: Joint, force: float) -> Plot:
    caption = f"The models' cones over the elastic stress, under a force of {phrase(force, 'N')}."
    return Plot(caption, lambda plots: plots.section(joint, force=force))


def describe(joint: Joint) -> str:
    """Sum a joint up in a sentence."""
    bolt = joint.get("bolt.designation") or " ".join(
        filter(None, [joint.get("bolt.thread", "A bolt"), joint.get("bolt.class")])
    )
    end = "in a tapped hole" if joint.get("far_end") == "tapped" else "with a nut"
    size = joint.dimensions()
    lengths = size.grip, size.shank_length, size.free_thread_length
    grip, shank, thread = (phrase(length, "mm") for length in lengths)
    return f"{bolt} {end}. The grip is {grip}, with {shank} of shank and {thread} of thread."
