# SPDX-License-Identifier: MIT
"""The compliance of the clamped parts, how they bend, and the load factor (step R3)."""

import itertools
import math
from typing import NamedTuple

from .... import Error, Joint, catalogue
from ...._joint.parts import springs_of
from ..calculation import Calculation
from . import gaskets

_SLOPES = (
    "arctan(0.362 + 0.032*ln(l_K/(2*d_W)) + 0.153*ln(D_A_prime/d_W))",
    "arctan(0.348 + 0.013*ln(l_K/d_W) + 0.193*ln(D_A_prime/d_W))",
)
_PART_INPUTS = [
    ("h", "Thickness", "mm", "thickness"),
    ("d_h", "Hole", "mm", "hole_diameter"),
    ("D", "Outer diameter", "mm", "outer_diameter"),
    ("E", "Young's modulus", "MPa", "modulus"),
]
_ALIKE = "hole_diameter", "outer_diameter", "modulus", "hot_modulus", "cold_modulus"


class Slice(NamedTuple):
    """A cone or a sleeve: the symbol of its compliance, and the index of its part."""

    symbol: str
    part: str


def stack(joint: Joint) -> dict[str, str]:
    """Name washers and layers from the head on, by the indices that their symbols carry."""
    layers = {f"L{i}": f"layers[{i}]" for i in range(joint["layers.count"])}
    parts = {"W1": "head_washer", **layers, "W2": "nut_washer"}
    return {index: name for index, name in parts.items() if f"{name}.thickness" in joint}


def add_compliance(calc: Calculation, joint: Joint) -> list[Slice]:
    model, given = joint["model.member"], joint.get("model.member_stiffness")
    sizes, compliance = joint.dimensions(), joint.stiffness().member_compliance
    source = f"By the model {model}: {catalogue.member_model_source(model)}."
    calc.begin("R3: compliance of the clamped parts", "" if given else source)
    calc.given("d_W_head", "Bearing diameter of the head", "mm", sizes.head_bearing_diameter)
    calc.given("d_W_far", "Bearing diameter at the far end", "mm", sizes.far_bearing_diameter)
    calc.given("D_A_prime", "Diameter of the surrounding solid", "mm",
               joint.get("flange.surrounding_diameter"))
    for index, name in stack(joint).items():
        for symbol, label, unit, key in _PART_INPUTS:
            calc.given(f"{symbol}_{index}", f"{label} of {name}", unit, joint.get(f"{name}.{key}"))
    of_gaskets = gaskets.add_compliances(calc, joint)
    flanges = (name for name in stack(joint).values() if joint[f"{name}.gasket"] == "no")
    flange = next((name for name in flanges if name.startswith("layers")), "")
    calc.given("E_Fl", "Young's modulus of the flange, for the cones in a gasket's place", "MPa",
               joint.get(f"{flange}.modulus") if flange else None)
    slices = [] if given else _add_cones(calc, joint)
    slices += [Slice(symbol, index) for index, symbol in of_gaskets.items() if slices]
    if given:
        calc.given("c_P", "Stiffness of the parts, as given", "N/mm", given)
    formulas = ["1/c_P"] if given else [" + ".join(s.symbol for s in slices)] if slices else []
    calc.step("delta_P", "Compliance of the clamped parts", "mm/N", compliance, *formulas).show()
    return slices


def _runs(joint: Joint) -> list[list[str]]:
    """Join neighbours that differ in nothing but thickness."""
    parts = stack(joint)
    runs = itertools.groupby(parts, lambda i: [joint.get(f"{parts[i]}.{key}") for key in _ALIKE])
    return [list(run) for _, run in runs]


def _add_cones(calc: Calculation, joint: Joint) -> list[Slice]:
    runs, single = _runs(joint), joint["model.cones"] == "single"
    depths = [0.0, *itertools.accumulate(sum(calc[f"h_{i}"] for i in run) for run in runs)]
    try:
        outline = joint.cone_outline(depths)
    except Error:  # the model has no cones
        return []
    if single and joint["model.member"] == "shigley":  # its cones reach into the tapped part
        return []
    by_vdi = joint["model.member"] == "vdi2230_2015"
    mean = "d_W_head" if single else "(d_W_head + d_W_far)/2"
    calc.term("d_W", "Diameter at which the cones start", "mm", mean)
    slope = joint.member_compliance().cone_slope
    angle = calc.step("phi", "Cone angle", "rad", math.atan(slope), *_SLOPES * by_vdi)
    if slope:
        angle.show()

    depth = ["0"]
    for i, run in enumerate(runs[:-1], 1):
        depth.append(f"z_{i}")
        calc.term(f"z_{i}", f"Depth below {stack(joint)[run[-1]]}", "mm",
                  " + ".join([depth[-2], *(f"h_{index}" for index in run)]))
    depth.append("l_K")
    starts = [("d_W" if by_vdi else "d_W_head", 0), ("d_W" if by_vdi else "d_W_far", len(runs))]
    starts += [(f"D_{run[0]}", i + side) for i, run in enumerate(runs) for side in (0, 1)]

    def diameter_at(i: int) -> str:
        if known := calc.symbol_for(outline[i], *(start for start, at in starts if at == i)):
            return known
        spreads = (f"{start} + 2*({depth[max(i, at)]} - {depth[min(i, at)]})*tan(phi)"
                   for start, at in starts if at != i)
        label = "Diameter of the cone at that depth" if i < len(runs) else "Diameter of its base"
        return calc.step(f"D_z{i}", label, "mm", outline[i], *spreads).symbol

    ends = [diameter_at(i) for i in range(len(depth))]
    thicknesses = [f"({lower} - {upper})" for upper, lower in itertools.pairwise(depth)]
    return [
        piece
        for run, thickness, (top, bottom) in zip(runs, thicknesses, itertools.pairwise(ends))
        for piece in _add_slices(calc, joint, run, thickness, top, bottom)
    ]


def _add_slices(
    calc: Calculation, joint: Joint, run: list[str], thickness: str, top: str, bottom: str
) -> list[Slice]:
    """Within one material the body widens, may be cut to a sleeve, and narrows again."""
    i, names = run[0], stack(joint)
    E = "E_Fl" if i in gaskets.indexed(joint) else f"E_{i}"
    where = names[i] + (f" to {names[run[-1]]}" if run[1:] else "")
    thickness = f"h_{i}" if len(run) == 1 else thickness
    twins = math.isclose(calc[top], calc[bottom])
    meeting = top if twins else f"({top} + {bottom})/2"
    limit = calc.term(f"D_Gr_{i}", f"Where uncut cones meet, in {where}", "mm",
                      f"{meeting} + {thickness}*tan(phi)")
    cut = calc[f"D_{i}"] < limit.value * (1 - 1e-12) or not calc["phi"]
    widest = f"D_{i}" if cut else calc.symbol_for(limit.value, top, bottom) or limit.symbol
    cones = {"V": top} if twins else {"Va": top, "Vb": bottom}
    cones = {tag: end for tag, end in cones.items() if not math.isclose(calc[end], calc[widest])}
    slices = []
    for tag, end in cones.items():
        ratio = f"({end} + d_h_{i})*({widest} - d_h_{i})/(({end} - d_h_{i})*({widest} + d_h_{i}))"
        label = f"{'Both cones' if twins else 'Cone'} in {where}"
        formula = f"{'2*' * twins}ln({ratio})/(pi*{E}*d_h_{i}*tan(phi))"
        slices.append(Slice(calc.term(f"delta_{tag}_{i}", label, "mm/N", formula).symbol, i))
    if cut:
        growth = "2*" * twins + " + ".join(f"({widest} - {end})" for end in cones.values())
        length = f"{thickness} - ({growth})/(2*tan(phi))" if cones else thickness
        calc.term(f"l_H_{i}", f"Length of the sleeve in {where}", "mm", length)
        calc.term(f"delta_H_{i}", f"Sleeve in {where}", "mm/N",
                  f"l_H_{i}/({E}*(pi/4)*({widest}**2 - d_h_{i}**2))")
        slices.append(Slice(f"delta_H_{i}", i))
    return slices


def add_load_factor(calc: Calculation, joint: Joint) -> None:
    stiffness, values = joint.stiffness(), joint.verify()
    calc.begin("R3: load factor")
    calc.given("n", "Load introduction factor", "", joint.get("load_introduction.factor"))
    calc.given("s_sym", "Eccentricity of the bolt", "mm", joint["eccentricity.clamping"])
    calc.given("a", "Eccentricity of the load", "mm", joint["eccentricity.loading"])
    _add_bending(calc, joint)
    calc.step("delta_P_star", "Compliance under eccentric clamping", "mm/N",
              stiffness.clamping_compliance, "delta_P + s_sym**2*beta_P")
    calc.step("delta_P_stars", "Compliance under eccentric loading", "mm/N",
              stiffness.loading_compliance, "delta_P + a*s_sym*beta_P")
    calc.step("delta_Pzu", "Compliance of the tapped part, which the load relieves", "mm/N",
              stiffness.tapped_compliance, "0", "delta_M")
    star, stars = ("delta_P_star", "delta_P_stars") if calc["s_sym"] else ("delta_P", "delta_P")
    of_gaskets = " + ".join(f"delta_G_{index}" for index in gaskets.indexed(joint))
    relieved = f"n*({stars} + delta_Pzu) + (1 - n)*({of_gaskets})"
    bolt = "delta_S + delta_F" if springs_of(joint) else "delta_S"
    if springs_of(joint):
        _add_springs(calc, joint, values.service_preload, values.max_preload + values.thermal_gain)
    calc.step("Phi", "Load factor", "", values.load_factor,
              f"n*(({stars} + delta_Pzu)/({bolt} + {star}))",
              *[f"({relieved})/({bolt} + {star})"] * bool(of_gaskets)).show()
    calc.given("Phi_K", "Load factor that the clamp load counts on", "", values.least_load_factor)
    calc.term("Phi_M", "Bolt load per moment", "1/mm",
              f"n*s_sym*beta_P/({bolt} + delta_P_star)" if calc["s_sym"] else "0")


def _add_springs(calc: Calculation, joint: Joint, least: float, greatest: float) -> None:
    """The springs are stiffest at the least preload, unless they lie flat at the greatest."""
    terms = []
    shares = {end: joint.press_spring(end, 0).friction_share for end in springs_of(joint)}
    calc.given("f", "Share of the discs' force that friction takes", "", max(shares.values()))
    for end, share in shares.items():
        spring = joint.press_spring(end, least / (1 - share))  # where it would be without friction
        if greatest <= spring.flat_force:
            calc.given(f"R_{end}", f"Rate of the {end}'s spring at the least preload", "N/mm",
                       spring.rate)
            terms.append(f"1/R_{end}")
    calc.term("delta_F", "Compliance of the springs", "mm/N", " + ".join(terms) or "0")


def add_whole_joint(calc: Calculation, joint: Joint) -> None:
    values = joint.verify()
    calc.begin("R3: the whole joint with contact",
               "Finite elements give a curve of the bolt's force over the load. Values that the "
               "library reads from it have no formula, and the load factors are its chords.")
    calc.given("delta_S", "Compliance of bolt and parts together", "mm/N",
               joint.result("contact.total_compliance")).show()
    calc.given("delta_P", "Included in that", "mm/N", 0)
    calc.given("Phi", "Load factor at the greatest preload", "", values.load_factor).show()
    calc.given("Phi_K", "Load factor at the least preload", "", values.least_load_factor)


def _add_bending(calc: Calculation, joint: Joint) -> None:
    calc.given("A_D", "Area of the interface", "mm2", joint.get("interface.area"))
    calc.given("I_BT", "Its second moment", "mm4", joint.get("interface.second_moment"))
    calc.given("u", "Edge on the load's side", "mm", joint.get("interface.edge"))
    calc.given("u_far", "Far edge", "mm", joint.get("interface.far_edge"))
    try:
        bending = joint.bending()
    except Error:  # then the verdict has done without
        return
    runs, shanks = _runs(joint), range(joint.get("shanks.count", 0))
    i = runs[0][0]
    uniform = len(runs) == 1 and joint["model.member"] == "vdi2230_2015" and calc["phi"] > 0
    calc.given("I_H", "Second moment of the sleeve", "mm4", bending.sleeve_moment)
    calc.given("d_h", "Hole", "mm", joint["flange.hole_diameter"])
    calc.term("D_V", "Greatest diameter of the cones", "mm", f"min(D_{i}, D_Gr_{i})")
    for symbol, label, unit, value, formulas in [
        ("I_V", "Second moment of the cones", "mm4", bending.cone_moment,
         ["3*pi/64*((D_V - d_W)*d_W**3*D_V**3/(D_V**3 - d_W**3))"]),
        ("I_Ve", "The same under eccentric clamping", "mm4", bending.eccentric_cone_moment,
         ["I_V + s_sym**2*(pi/4)*D_V**2"]),
        ("I_Bers", "Second moment of the substitute body", "mm4", bending.body_moment,
         ["I_Ve", f"l_K/((l_K - l_H_{i})/I_Ve + l_H_{i}/I_H)",
          f"l_K/((l_K - l_H_{i})/I_Ve + l_H_{i}/(pi/64*D_V**4))"]),
        ("beta_P", "Bending compliance of the parts", "1/(N mm)", bending.member_compliance,
         [f"l_K/(E_{i}*I_Bers)"]),
    ]:
        calc.step(symbol, label, unit, value, *formulas * uniform)
    calc.step("I_net", "Second moment less the hole", "mm4", bending.net_moment,
              "I_Bers - pi/64*d_h**4")

    def piece(length: str, modulus: str, diameter: str, bore: str) -> str:
        return f"64*{length}/(pi*{modulus}*({diameter}**4 - {bore}**4))"

    heads = [piece(f"{length}*d", "E_S", "d", "d_b") for length in (0.5, 0.4)]
    heads.append(f"{piece('0.5*d', 'E_S', 'd_3', 'd_b')} + {piece('0.4*d', 'E_N', 'd', '0')}")
    rest = [piece(f"l_S{k}", "E_S", f"d_S{k}", f"d_b_S{k}") for k in shanks]
    rest.append(piece("(l_Gew + 0.5*d)", "E_S", "d_3", "d_b"))
    rest.append(piece("0.33*d" if joint["far_end"] == "tapped" else "0.4*d", "E_M", "d", "0"))
    calc.step("beta_S", "Bending compliance of the bolt", "1/(N mm)", bending.bolt_compliance,
              *(" + ".join([head, *rest]) for head in heads))
    calc.step("l_ers", "Substitute bending length of the bolt", "mm", bending.bolt_length,
              "beta_S*E_S*(pi/64)*(d_3**4 - d_b**4)")
    calc.term("k_b", "Bending stress in the thread per moment", "1/mm3",
              "E_S*beta_P*I_Bers*d_S/(2*I_net*l_ers)")
