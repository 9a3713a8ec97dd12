# SPDX-License-Identifier: MIT
"""The thread, the bolt's sections, and its compliance (step R3)."""

import math

from .... import Joint, catalogue
from ...._joint.parts import spring_height, springs_of
from ..calculation import Calculation


def add_thread(calc: Calculation, joint: Joint) -> None:
    thread, assembly = catalogue.thread(joint["bolt.thread"]), joint.assembly()
    shanks = range(joint.get("shanks.count", 0))
    bore = max([joint["bolt.bore"], *(joint[f"shanks[{i}].bore"] for i in shanks)])
    calc.begin(f"The bolt, {joint.get('bolt.designation') or joint['bolt.thread']}")
    calc.given("d", "Nominal diameter", "mm", thread.diameter).show()
    calc.given("P", "Pitch", "mm", thread.pitch).show()
    calc.given("P_h", "Lead", "mm", thread.lead)
    calc.given("d_2", "Pitch diameter", "mm", thread.pitch_diameter).show()
    calc.given("d_3", "Root diameter", "mm", thread.root_diameter).show()
    calc.given("D_1", "Minor diameter of the nut", "mm", thread.nut_minor_diameter)
    calc.given("beta", "Flank angle", "rad", thread.flank_angle)
    calc.given("d_b", "Bore", "mm", bore)
    for i in shanks:
        calc.given(f"l_S{i}", f"Length of shanks[{i}]", "mm", joint[f"shanks[{i}].length"])
        calc.given(f"d_S{i}", f"Diameter of shanks[{i}]", "mm", joint[f"shanks[{i}].diameter"])
        calc.given(f"d_b_S{i}", f"Bore of shanks[{i}]", "mm", joint[f"shanks[{i}].bore"])
    for symbol, label, name in [
        ("E_S", "Young's modulus", "modulus"),
        ("R_m", "Tensile strength", "tensile_strength"),
        ("R_p", "Yield strength", "yield_strength"),
        ("R_p_hot", "Yield strength when hot", "hot_yield_strength"),
        ("tau_B", "Shear strength", "shear_strength"),
    ]:
        calc.given(symbol, label, "MPa", joint.get(f"bolt.{name}"))
    calc.step("d_S", "Diameter of the stress area", "mm",
              math.sqrt(4 / math.pi * thread.stress_area),
              "(d_2 + d_3)/2", "d - 0.9743*P")
    calc.term("A_S", "Stress area", "mm2", "pi/4*(d_S**2 - d_b**2)").show()
    calc.term("A_N", "Nominal area", "mm2", "pi/4*(d**2 - d_b**2)")
    calc.term("A_3", "Root area", "mm2", "pi/4*(d_3**2 - d_b**2)")
    for i in shanks:
        calc.term(f"A_S{i}", f"Area of shanks[{i}]", "mm2", f"pi/4*(d_S{i}**2 - d_b_S{i}**2)")
    ends = ["S", *(f"S{i}" for i in shanks)]
    weakest = calc.symbol_for(assembly.section_area, *(f"A_{end}" for end in ends)) or "A_S"
    calc.step("A_0", "Area of the weakest section", "mm2", assembly.section_area, weakest)
    calc.step("d_0", "Its diameter", "mm", assembly.section_diameter, f"d{weakest[1:]}")
    calc.term("d_b_0", "Its bore", "mm", "d_b" if weakest == "A_S" else f"d_b{weakest[1:]}")
    share = "min(R_p_hot/R_p, 1)" if "bolt.hot_yield_strength" in joint else "1"
    calc.term("k_T", "Share of the strengths that remains when hot", "", share)


def add_compliance(calc: Calculation, joint: Joint) -> None:
    tapped, sizes = joint["far_end"] == "tapped", joint.dimensions()
    shanks = range(joint.get("shanks.count", 0))
    stiffness = joint.stiffness()
    compliance = stiffness.bolt_compliance - stiffness.spring_compliance
    if given := joint.get("model.bolt_stiffness"):
        calc.begin("R3: compliance of the bolt")
        calc.given("c_S", "Stiffness of the bolt, as given", "N/mm", given)
    else:
        calc.begin("R3: compliance of the bolt", _source(joint))
    calc.given("l_K", "Grip", "mm", sizes.grip).show()
    far_end = "tapped" if tapped else "nut"
    calc.given("E_M", f"Young's modulus of the {'tapped part' if tapped else 'nut'}", "MPa",
               joint.get(f"{far_end}.modulus"))
    calc.given("E_N", "Young's modulus of the stud's nut", "MPa", joint.get("nut.modulus"))
    for end, name in springs_of(joint).items():
        washer = " and washer" * (f"{name}.washer.thickness" in joint)
        calc.given(f"L_{end}", f"Free length of the {end}'s spring{washer}", "mm",
                   spring_height(joint, end))
    stretched = " + ".join(["l_K", *(f"L_{end}" for end in springs_of(joint))])
    calc.step("l_Gew", "Thread within the grip", "mm", sizes.free_thread_length,
              f"max({' - '.join([stretched, *(f'l_S{i}' for i in shanks)])}, 0)")
    if given:
        calc.step("delta_S", "Compliance of the bolt", "mm/N", compliance, "1/c_S").show()
        return

    pieces, by_vdi = joint.bolt_compliance(), joint["model.bolt"].startswith("vdi2230")
    for symbol, label, value, formulas in [
        ("delta_SK", "Head", pieces.head,
         ["0.5*d/(E_S*A_N)", "0.4*d/(E_S*A_N)", "0.5*d/(E_S*A_3) + 0.4*d/(E_N*(pi/4)*d**2)"]),
        ("delta_Sch", "Plain shank", pieces.shank,
         [" + ".join(f"l_S{i}/(E_S*A_S{i})" for i in shanks) or "0"]),
        ("delta_Gew", "Thread within the grip", pieces.free_thread, ["l_Gew/(E_S*A_3)"]),
        ("delta_G", "Engaged thread", pieces.engaged_thread, ["0.5*d/(E_S*A_3)"]),
        ("delta_M", "Tapped part" if tapped else "Nut", pieces.nut,
         [f"{length}*d/(E_M*(pi/4)*d**2)" for length in (0.4, 0.33)]),
    ]:
        calc.step(symbol, label, "mm/N", value, *(formulas if by_vdi else []))
    calc.step("delta_S", "Compliance of the bolt", "mm/N", compliance,
              "delta_SK + delta_Sch + delta_Gew + delta_G + delta_M").show()


def _source(joint: Joint) -> str:
    model = joint["model.bolt"]
    return f"By the model {model}: {catalogue.bolt_model_source(model)}."
