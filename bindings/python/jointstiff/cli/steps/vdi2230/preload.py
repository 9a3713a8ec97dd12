# SPDX-License-Identifier: MIT
"""The preload that tightening gives (steps R1, R7 and R13), and how it changes (R4)."""

import math

from .... import Joint
from ...._joint.parts import springs_of
from ....assessment import FailureMode
from ....enums import Origin
from ...document import words
from ..calculation import Calculation
from .parts import Slice, stack

_INPUTS = [
    ("mu_G_min", "Least friction in the thread", "", "friction.thread"),
    ("mu_K_min", "Least friction under the turning part", "", "friction.bearing"),
    ("nu", "Share of the yield strength used", "", "tightening.utilisation"),
    ("k_V", "Hardening", "", "tightening.hardening"),
    ("DeltaM", "Tolerance of the torque", "N mm", "tightening.torque_tolerance"),
    ("M_U_min", "Least prevailing torque", "N mm", "tightening.prevailing_torque"),
    ("M_U_max", "Greatest prevailing torque", "N mm", "tightening.prevailing_torque_max"),
]

_ON_SPRINGS = (
    "Each change follows the springs' curve of force over travel, with their friction, so it has "
    "no closed formula."
)

# The guide values that the library adds up, in micrometres: by roughness, without and with shear.
_PLACES = "a thread", "a bearing face", "an interface"
_EMBEDDINGS = [((3, 2.5, 1.5), (3, 3, 2)), ((3, 3, 2), (3, 4.5, 2.5)), ((3, 4, 3), (3, 6.5, 3.5))]


def add_tightening(calc: Calculation, joint: Joint, check: FailureMode | None) -> None:
    assembly, method = joint.assembly(), joint.get("tightening.method")
    calc.begin("R7, R13 and R1: tightening")
    for symbol, label, unit, name in _INPUTS:
        calc.given(symbol, label, unit, joint.get(name))
    for symbol, label, name in [
        ("mu_G_max", "Greatest friction in the thread", "friction.thread"),
        ("mu_K_max", "Greatest friction under the turning part", "friction.bearing"),
    ]:
        calc.given(symbol, label, "", joint.get(f"{name}_max", joint[name]))
    calc.given("alpha_A_0", f"Tightening factor, {words(method) if method else 'as given'}", "",
               joint.get("tightening.factor"))
    _add_arms(calc, joint)

    calc.term("W_pl", "Plastic torsion modulus", "mm3", "pi/12*(d_0**3 - d_b_0**3)")
    permissible = "nu*R_p*A_0/sqrt(1 + 3*({}*A_0/W_pl)**2)".format
    calc.step("F_Mzul", "R7 Permissible assembly preload", "N", assembly.permissible_preload,
              permissible("r_G_min")).show()
    greatest = "Greatest assembly preload"
    if "tightening.torque" in joint:
        calc.given("M_A", "Tightening torque, as given", "N mm", assembly.torque)
        calc.step("F_M_high", greatest, "N", assembly.max_preload, "(M_A + DeltaM - M_U_min)/r_min")
    else:
        by_yield = ["F_Mzul"] * ("tightening.preload" not in joint)
        calc.step("F_M_high", greatest, "N", assembly.max_preload, *by_yield)
        calc.step("M_A", "R13 Tightening torque", "N mm", assembly.torque,
                  "F_M_high*r_min + M_U_min - DeltaM")
    calc.term("F_Mzul_mu", "Permissible preload at the greatest friction", "N",
              permissible("r_G_max"))
    calc.step("F_M_low", "Least assembly preload", "N", assembly.min_preload,
              "F_M_high/alpha_A_0", "(M_A - M_U_max)/(alpha_A_0*r_min)",
              "(M_A - DeltaM - M_U_max)/r_max", "F_Mzul_mu/alpha_A_0")
    calc.step("alpha_A", "R1 Tightening factor", "", assembly.tightening_factor,
              "alpha_A_0", "F_M_high/F_M_low")
    calc.show("M_A", "F_M_high", "F_M_low", "alpha_A")
    calc.step("M_G", "Torque in the thread", "N mm", assembly.thread_torque, "F_M_high*r_G_min")
    if check is not None:
        _add_assembly_check(calc, check)


def _add_arms(calc: Calculation, joint: Joint) -> None:
    """The arms are torques over preload."""
    lead = "P" if calc["P_h"] == calc["P"] else "P_h"
    end, face = ("head", "head") if joint["far_end"] == "tapped" else ("nut", "far")
    under = list(stack(joint))[0 if end == "head" else -1]
    calc.given("D_c", f"Chamfer of the hole at the {end}", "mm",
               joint.get(f"{end}.chamfer_diameter"))
    diameter = joint.tighten(0).friction_diameter
    if end in springs_of(joint):
        seat = "washer" if f"{end}_spring.washer.thickness" in joint else "spring"
        calc.given("D_Km", f"Diameter at which the {end} rubs on its {seat}", "mm", diameter)
    else:
        calc.step("D_Km", f"Friction diameter of the {end}", "mm", diameter,
                  f"(d_W_{face} + d_h_{under})/2", f"(d_W_{face} + D_c)/2")
    calc.term("gamma", "Lead angle", "rad", f"arctan({lead}/(pi*d_2))")
    for index, which in ("min", "least"), ("max", "greatest"):
        calc.term(f"r_G_{index}", f"Thread torque per preload, {which} friction", "mm",
                  f"d_2/2*({lead}/(pi*d_2) + mu_G_{index}/cos(beta))")
        calc.term(f"rho_{index}", f"Friction angle, {which}", "rad",
                  f"arctan(mu_G_{index}/cos(beta))")
        calc.term(f"r_{index}", f"Tightening torque per preload, {which} friction", "mm",
                  f"d_2/2*tan(gamma + rho_{index}) + mu_K_{index}*(D_Km/2)")


def _add_assembly_check(calc: Calculation, check: FailureMode) -> None:
    """With a prevailing torque, the bolt must also stay elastic under both torques together."""
    calc.term("F_M_U", "Preload at the greatest prevailing torque", "N",
              "(M_A + DeltaM - M_U_max)/r_min")
    calc.term("c_U", "Squared stress per squared preload", "1/mm4",
              "1/A_0**2 + 3*(r_G_min/W_pl)**2")
    for index, which in ("min", "least"), ("max", "greatest"):
        twist = f"(M_U_{index}/W_pl)"
        calc.term(f"b_U_{index}", "Its cross term", "N/mm4", f"3*r_G_min*M_U_{index}/W_pl**2")
        calc.term(f"F_Y_{index}", f"Preload that yields the bolt, {which} prevailing torque", "N",
                  f"(sqrt(b_U_{index}**2 + c_U*(R_p**2 - 3*{twist}**2)) - b_U_{index})/c_U")
    calc.check("S_M", "R7 Safety in assembly", check.outcome,
               "F_Mzul/F_M_high", "F_Y_min/F_M_high", "F_Y_max/F_M_U")


def add_changes(calc: Calculation, joint: Joint, slices: list[Slice]) -> None:
    values = joint.verify()
    springs = springs_of(joint)
    calc.begin("R4: changes of the preload", _ON_SPRINGS if springs else "")
    _add_embedding(calc, joint, values.embedding)
    settlings = ["f_Z"]
    for index, name in stack(joint).items():
        if name.startswith("layers") and (settling := joint.get(f"{name}.settling")):
            settlings.append(calc.given(f"f_{index}", f"Settling of {name}", "mm", settling).symbol)
    calc.step("F_Z", "Preload lost by embedding", "N", values.embedding_loss,
              *[f"({' + '.join(settlings)})/(delta_S + delta_P)"] * (not springs)).show()
    calc.show(*settlings)
    calc.given("alpha_S", "Expansion of the bolt", "1/K", joint.get("bolt.expansion"))
    for index, name in stack(joint).items():
        calc.given(f"alpha_{index}", f"Expansion of {name}", "1/K", joint.get(f"{name}.expansion"))
    for state, change in ("hot", values.hot_change), ("cold", values.cold_change):
        if springs:
            calc.given(f"DeltaF_{state}", f"Change of the least preload, {state}", "N", change)
        else:
            _add_thermal_change(calc, joint, slices, state, change)
    calc.step("DeltaF_loss", "Thermal loss of preload", "N", values.thermal_loss,
              "-DeltaF_hot", "-DeltaF_cold", "0")
    calc.step("DeltaF_gain", "Thermal gain of preload", "N", values.thermal_gain,
              *("DeltaF_hot", "DeltaF_cold", "DeltaF_hot_high", "DeltaF_cold_high", "0")
              * (not springs))
    losses = "F_Z + DeltaF_loss"
    if values.preload_limit < values.min_preload - values.embedding_loss:
        _add_yielding(calc, values.added_bolt_load, values.preload_limit)
        losses = "F_M_low - F_V1 + DeltaF_loss"
    calc.term("DeltaF_V", "All losses of preload", "N", losses)
    calc.step("F_V_min", "Least preload in service", "N", values.service_preload,
              "max(F_M_low - DeltaF_V, 0)").show()
    calc.term("F_V_max", "Greatest preload in service", "N", "F_M_high + DeltaF_gain")
    if springs:
        calc.given("DeltaF_F", "Preload that the springs save", "N", values.saved_preload).show()


def _add_embedding(calc: Calculation, joint: Joint, amount: float) -> None:
    if "embedding.amount" in joint:
        calc.given("f_Z", "Embedding, as given", "mm", amount)
        return
    calc.given("R_z", "Roughness, which gives the guide values", "mm",
               joint["embedding.roughness"]).show()
    threads = 2 if joint.get("head.kind") == "nut" else 1
    faces = 1 if joint["far_end"] == "tapped" else 2
    discs = sum(int(joint.get(f"{name}.parallel", 1) * joint.get(f"{name}.series", 1))
                + (f"{name}.washer.thickness" in joint) for name in springs_of(joint).values())
    interfaces = len(stack(joint)) + discs + 1 - faces
    counts = {"f_thread": threads, "f_face": faces, "f_inner": interfaces}
    formula = " + ".join(f"{n}*{symbol}" if n != 1 else symbol for symbol, n in counts.items())
    for guide_values in _EMBEDDINGS[(calc["R_z"] >= 0.01) + (calc["R_z"] >= 0.04)]:
        for symbol, where, microns in zip(counts, _PLACES, guide_values):
            calc.given(symbol, f"Embedding of {where}", "mm", microns / 1000)
        if calc.step("f_Z", "Embedding", "mm", amount, formula).formula:
            return


def _add_thermal_change(
    calc: Calculation, joint: Joint, slices: list[Slice], state: str, change: float
) -> None:
    parts = {"S": "bolt", **stack(joint)}
    changes = {index: joint[f"{name}.{state}_temperature"] for index, name in parts.items()}
    alike = len(set(changes.values())) == 1
    calc.given(f"DeltaT_{state}", f"Change of temperature, {state}", "K", changes["S"])
    for index, name in parts.items():
        calc.given(f"DeltaT_{index}_{state}", f"Change of {name}, {state}", "K", changes[index])
        calc.given(f"E_{index}_{state}", f"Young's modulus of {name}, {state}", "MPa",
                   joint.get(f"{name}.{state}_modulus"))

    def growth(index: str, length: str) -> str:
        return f"alpha_{index}*DeltaT_{'' if alike else index + '_'}{state}*{length}"

    expansions = " + ".join(growth(index, f"h_{index}") for index in stack(joint))
    calc.term(f"Deltal_{state}", f"Expansion of the parts less the bolt's, {state}", "mm",
              f"{expansions} - {growth('S', 'l_K')}" if any(changes.values()) else "0")
    pieces = [Slice("delta_S", "S"), *(slices or [Slice("delta_P", next(iter(stack(joint))))])]

    def add_compliance(symbol: str, label: str, changed: list[str]) -> None:
        factors = {i: f"*(E_{i}/E_{i}_{state})" for i in changed}
        calc.term(symbol, label, "mm/N", " + ".join(s + factors.get(i, "") for s, i in pieces))

    # The moduli from the catalogue's tables count only for the end of the range that they harm.
    changed = [i for i in parts if abs(calc[f"E_{i}"] - calc[f"E_{i}_{state}"]) > 0]
    given = [i for i in changed if _gives_modulus(joint, parts[i], state)]
    low = high = f"delta_{state}"
    label = f"Compliance of bolt and parts, {state}"
    add_compliance(low, label, changed)
    if given != changed:
        add_compliance(f"delta_{state}_0", "The same without the catalogue's moduli", given)
        low, high = (low, f"{low}_0") if state == "hot" else (f"{low}_0", high)
    ratios = {calc[f"E_{i}"] / calc[f"E_{i}_{state}"] for i in stack(joint)}
    if len(ratios) > 1 and not (slices and joint["model.member"] == "vdi2230_2015"):
        # The library weighs the parts by cones that are not shown; its result tells how.
        settled = max(calc["F_M_low"] - calc["F_Z"], 0)
        stretch = calc[f"Deltal_{state}"] + settled * (calc["delta_S"] + calc["delta_P"])
        calc.given(low, label, "mm/N", stretch / ((settled + change) or math.nan))
    softening = f"(Deltal_{state} - {{0}}*({{1}} - delta_S - delta_P))/{{1}}"
    calc.step(f"DeltaF_{state}", f"Change of the least preload, {state}", "N", change,
              f"Deltal_{state}/(delta_S + delta_P)", softening.format("max(F_M_low - F_Z, 0)", low))
    calc.term(f"DeltaF_{state}_high", f"Change of the greatest preload, {state}", "N",
              softening.format("F_M_high", high))
    if calc[f"DeltaF_{state}"]:
        calc.show(f"DeltaF_{state}")


def _gives_modulus(joint: Joint, part: str, state: str) -> bool:
    """Whether the design gives a part's hot or cold modulus, itself or by a material of its own."""
    name = f"{part}.{state}_modulus"
    own = (joint.get(f"materials[{i}].hot_modulus") for i in range(joint["materials.count"]))
    return joint.origin(name) == Origin.EXPLICIT or joint[name] in own


def _add_yielding(calc: Calculation, added_load: float, limit: float) -> None:
    calc.given("F_SA_max", "Greatest added load of any case", "N", added_load)
    calc.term("tau_pl", "Torsion at the greatest friction", "MPa", "F_Mzul_mu*r_G_max/W_pl")
    formulas = (
        f"max(A_0*sqrt((k_V*{strength})**2 - 3*(0.5*tau_pl)**2) - F_SA_max - {gain} - F_Z, 0)"
        for strength in ("R_p", "k_T*R_p")
        for gain in ("0", "DeltaF_gain", "DeltaF_hot_high", "DeltaF_cold_high")
    )
    calc.step("F_V1", "R8 Preload that further yielding leaves", "N", limit, *formulas)
