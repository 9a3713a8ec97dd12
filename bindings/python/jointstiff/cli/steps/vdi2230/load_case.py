# SPDX-License-Identifier: MIT
"""One load case: its forces and stresses (steps R2, R3, R5, R6, R8 and R9), and its checks."""

import itertools
import math

from .... import Joint
from ....assessment import FailureMode
from ....results import Verification
from ...joints import end_force
from ..calculation import Calculation
from ..tension import add_spring_check
from . import gaskets
from .faces import Areas

_ENDS = {"o": "upper", "u": "lower"}  # of the load's range, by the guideline's indices
_GAINS = "DeltaF_gain", "0", "DeltaF_hot", "DeltaF_cold", "DeltaF_hot_high", "DeltaF_cold_high"
_INPUTS = [
    ("F_Qx", "Transverse load along x", "N", "transverse_x"),
    ("F_Qy", "Transverse load along y", "N", "transverse_y"),
    ("M_Y", "Torque about the bolt", "N mm", "torque"),
    ("p_max", "Pressure to seal against", "MPa", "sealing_pressure"),
    ("F_K_spec", "Specified clamp load", "N", "clamp_load"),
    ("N_Z", "Load cycles", "", "cycles"),
]


def add_checks(
    calc: Calculation, joint: Joint, case: int, checks: dict[str, FailureMode], areas: Areas
) -> None:
    values, remaining = joint.verify(case), dict(checks)

    def check(name: str, symbol: str, label: str, *formulas: str) -> None:
        if name in remaining:
            calc.check(symbol, label, remaining.pop(name).outcome, *formulas)

    _add_loads(calc, joint, case)
    _add_shares(calc, values)
    _add_clamp_loads(calc, joint, values)
    check("preload", "S_V", "R7 Safety of the preload", "F_M_low/F_Mmin")
    if "preload" in checks:
        calc.show("F_Mmax")
    check("yield", "S_F", "R8 Safety against yield", *_add_working_stress(calc, values))
    if "fatigue" in checks:
        _add_fatigue(calc, joint, values, checks["fatigue"])
    check("fatigue", "S_D", "R9 Safety against fatigue", "sigma_A/sigma_a")
    for name, by_part in areas.items():
        if name in remaining:
            mode = remaining.pop(name)
            _add_pressure(calc, mode, by_part.get(mode.place, []))
    calc.step("F_KR_min", "R12 Least residual clamp load", "N", values.residual_clamp_load,
              "max(F_V_min - F_PA, 0)")
    check("slip", "S_G", "R12 Safety against slip", "F_KR_min/F_KQ")
    calc.given("A_tau", "Section of the bolt in the interface", "mm2", values.shear_area)
    calc.term("tau_Q", "R12 Shear stress", "MPa", "F_Q/(q_F*A_tau)")
    check("shear", "S_A", "R12 Safety against shear", "tau_B/tau_Q", "k_T*tau_B/tau_Q")
    check("opening", "S_O", "Safety against opening", "F_V_min/(F_PA + F_KA)")
    check("sealing", "S_K", "Safety of sealing", "F_KR_min/(F_KP + F_KA)",
          "F_KR_min/(F_K_spec + F_KA)", "F_KR_min/(A_D*p_max + F_KA)")
    check("slackening", "S_L", "Safety against slackening", "F_V_min/-F_SAu", "F_V_min/-F_SAo")
    for name, mode in remaining.items():
        if name.startswith("gasket"):
            gaskets.add_check(calc, joint, mode)
        else:
            add_spring_check(calc, mode)


def _range_of(joint: Joint, case: int) -> list[tuple[float, float]]:
    """Give axial load and moment at the upper end of a case's range, and at the lower."""
    load = f"cases[{case}]"
    ends: list[tuple[float, float]] = [
        (joint[f"{load}.axial_max"], joint[f"{load}.moment"]),
        (joint.get(f"{load}.axial_min", 0), joint[f"{load}.moment_at_min"]),
    ]
    (upper, moment), lower = sorted(ends, key=lambda end: -end[0])
    return [(upper + end_force(joint, case), moment), lower]


def _add_loads(calc: Calculation, joint: Joint, case: int) -> None:
    for symbol, label, unit, name in _INPUTS:
        calc.given(symbol, label, unit, joint.get(f"cases[{case}].{name}"))
    for (index, end), (axial, moment) in zip(_ENDS.items(), _range_of(joint, case)):
        pull = end_force(joint, case) if index == "o" else 0
        if pull:
            calc.given("F_A", "Axial load beside the pressure's", "N", axial - pull)
        calc.step(f"F_A{index}", f"{end.title()} axial load", "N", axial,
                  *["F_A + p_max*A_p"] * bool(pull)).show()
        calc.given(f"M_B{index}", f"Moment with the {end} load", "N mm", moment)


def _add_shares(calc: Calculation, values: Verification) -> None:
    for i, end in _ENDS.items():
        calc.term(f"F_SA{i}", f"R3 Load added to the bolt by the {end} load", "N",
                  f"Phi*F_A{i} + Phi_M*M_B{i}")
        calc.term(f"M_{i}", f"Moment of the {end} load about the bolt", "N mm",
                  f"F_A{i}*(a - s_sym) + M_B{i}")
    calc.step("F_SA", "Greatest added load", "N", values.added_bolt_load, "F_SAo", "F_SAu", "0")
    if values.least_load_factor == 0 and values.load_factor > 0:
        calc.step("F_PA", "R3 Relief of the gasket, by the whole load", "N", values.relief,
                  "F_Ao", *_reliefs(), "0")
    else:
        calc.step("F_PA", "R3 Relief of the clamped parts", "N", values.relief, *_reliefs(), "0")


def _reliefs() -> list[str]:
    return [f"(1 - {Phi})*F_A{i} - Phi_M*M_B{i}" for Phi in ("Phi", "Phi_K") for i in _ENDS]


def _edge_loads(moment: str) -> list[str]:
    """FKA at the edge on the load's side, and at the far one."""
    return [
        f"{moment}*A_D*u/(I_BT + s_sym*u*A_D)",
        f"-({moment}*A_D*u_far/(I_BT - s_sym*u_far*A_D))",
    ]


def _add_clamp_loads(calc: Calculation, joint: Joint, values: Verification) -> None:
    calc.given("mu_T", "Friction in the interface", "", joint.get("friction.interface"))
    calc.given("q_F", "Interfaces that carry shear", "", joint["interface.shear_planes"])
    calc.given("q_M", "Interfaces that carry torque", "", joint["interface.torque_planes"])
    calc.step("F_Q", "R2 Transverse load", "N", values.transverse_load,
              "F_Qx", "F_Qy", "sqrt(F_Qx**2 + F_Qy**2)")
    if calc["M_Y"]:  # the library's default radius is known by the clamp load alone
        by_torque = values.slip_clamp_load * calc["mu_T"] - calc["F_Q"] / calc["q_F"]
        calc.given("r_a", "Friction radius", "mm", abs(calc["M_Y"]) / calc["q_M"] / by_torque)
    is_by_pressure = calc["p_max"] and values.sealing_clamp_load > calc["F_K_spec"]
    if is_by_pressure and not gaskets.indexed(joint):
        calc.given("A_seal", "Sealed area", "mm2", values.sealing_clamp_load / calc["p_max"])
    calc.step("F_KQ", "R2 Clamp load for friction grip", "N", values.slip_clamp_load,
              "0", "F_Q/(q_F*mu_T) + abs(M_Y)/(q_M*r_a*mu_T)")
    calc.step("F_KP", "R2 Clamp load for sealing", "N", values.sealing_clamp_load,
              "F_K_spec", "A_seal*p_max", *gaskets.clamp_loads(joint), "A_D*p_max")
    edges = [edge for i in _ENDS for edge in _edge_loads(f"M_{i}")]
    at_other_load = (f"{edge} + {relief} - F_PA" for edge in edges for relief in _reliefs())
    calc.step("F_KA", "R2 Clamp load that keeps the edge shut", "N", values.opening_clamp_load,
              "0", *edges, *at_other_load)
    calc.step("F_Kerf", "R2 Required clamp load", "N", values.required_clamp_load,
              "max(F_KQ, F_KP + F_KA)")
    calc.step("F_Mmin", "R5 Least assembly preload required", "N", values.required_min_preload,
              "F_Kerf + F_PA + DeltaF_V")
    calc.step("F_Mmax", "R6 Greatest assembly preload that this takes", "N",
              values.required_max_preload, "alpha_A*F_Mmin")


def _add_working_stress(calc: Calculation, values: Verification) -> list[str]:
    """Give the ways to the safety against yield: cool, or hot with the force of that state."""
    calc.step("F_S_max", "R8 Greatest force in the bolt", "N", values.bolt_force,
              "F_M_high + DeltaF_gain + F_SA", "F_Ao")
    calc.step("sigma_z", "R8 Tensile stress", "MPa", values.tensile_stress, "F_S_max/A_0")
    calc.term("W_p", "Elastic torsion modulus", "mm3",
              "pi/16*((d_0**4 - d_b_0**4)/d_0)" if calc["d_b_0"] else "pi/16*d_0**3")
    calc.step("tau", "R8 Torsional stress", "MPa", values.torsional_stress, "M_G/W_p")
    calc.step("sigma_red", "R8 Working stress", "MPa", values.equivalent_stress,
              "sqrt(sigma_z**2 + 3*(0.5*tau)**2)")
    calc.term("F_S_hot", "R8 Force in the bolt when hot", "N",
              "max(F_M_high + max(DeltaF_hot_high, 0) + F_SA, F_Ao)")
    calc.term("sigma_red_hot", "R8 Working stress when hot", "MPa",
              "sqrt((F_S_hot/A_0)**2 + 3*(0.5*tau)**2)")
    return ["R_p/sigma_red", "R_p_hot/sigma_red", "R_p_hot/sigma_red_hot"]


def _add_fatigue(calc: Calculation, joint: Joint, values: Verification, check: FailureMode) -> None:
    ends = {i: (f"F_A{i}", f"F_SA{i}", f"sigma_b{i}") for i in _ENDS}
    for i, end in _ENDS.items():
        bent = calc["a"] or calc["s_sym"] or calc[f"M_B{i}"]
        calc.term(f"sigma_b{i}", f"R9 Bending stress under the {end} load", "MPa",
                  f"k_b*(F_A{i}*a + M_B{i} - F_SA{i}*s_sym)" if bent else "0")
    if joint.get("fatigue.range") == "all_cases" and joint["cases.count"] > 1:
        ends = _add_span_of_all_cases(calc, joint)
    for (i, end), stress in zip(_ENDS.items(), (values.upper_stress, values.lower_stress)):
        axial, added, bending = ends[i]
        forces = added, f"({axial} - F_V_min)", f"({axial} - F_V_max)", "-F_V_min", "-F_V_max"
        calc.step(f"sigma_SA{i}", f"R9 Stress added by the {end} load", "MPa", stress,
                  *(f"{force}/A_S + {bending}" for force in forces))
    swing = f"{ends['o'][2]} - {ends['u'][2]}"
    added = f"abs({ends['o'][1]} - {ends['u'][1]})"
    while_sticking = (
        f"{added}*(1 + delta_F/(delta_S + delta_P_star))",
        f"({added} + 2*f/(1 + f)*(F_V_max + {ends['o'][1]}))",
    )
    calc.step("sigma_a", "R9 Stress amplitude", "MPa", values.stress_amplitude,
              "(sigma_SAo - sigma_SAu)/2", "(sigma_SAu - sigma_SAo)/2",
              f"(abs(sigma_SAo - sigma_SAu - ({swing})) + abs({swing}))/2",
              *(f"({force}/A_S + abs({swing}))/2" for force in while_sticking)).show()
    upper, lower = (f"max(F_V_max + {added}, {axial}, 0)" for axial, added, _ in ends.values())
    calc.step("F_Sm", "R9 Mean force in the bolt", "N", values.mean_bolt_force,
              f"F_V_max + ({ends['o'][1]} + {ends['u'][1]})/2", f"({upper} + {lower})/2")
    _add_fatigue_strength(calc, joint, check.outcome.capacity)


def _add_span_of_all_cases(calc: Calculation, joint: Joint) -> dict[str, tuple[str, str, str]]:
    cases = range(joint["cases.count"])
    loads = [end for case in cases for end in _range_of(joint, case)]
    added = [calc["Phi"] * axial + calc["Phi_M"] * moment for axial, moment in loads]
    levers = [F * calc["a"] + M - F_SA * calc["s_sym"] for (F, M), F_SA in zip(loads, added)]
    for i, which, pick in ("o", "Greatest", max), ("u", "Least", min):
        calc.given(f"F_A{i}_all", f"{which} axial load of all cases", "N", pick(loads)[0])
        calc.step(f"F_SA{i}_all", f"{which} added load of all cases", "N", pick(added),
                  *[f"Phi*F_A{i}_all"] * (not calc["Phi_M"]))
        calc.given(f"M_b{i}_all", f"{which} bending moment of all cases", "N mm", pick(levers))
        calc.term(f"sigma_b{i}_all", f"{which} bending stress of all cases", "MPa",
                  f"k_b*M_b{i}_all" if any(levers) else "0")
    cycles = max(joint.get(f"cases[{case}].cycles", math.inf) for case in cases)
    calc.given("N_Z", "Most load cycles of any case", "", cycles)
    return {i: (f"F_A{i}_all", f"F_SA{i}_all", f"sigma_b{i}_all") for i in _ENDS}


def _add_fatigue_strength(calc: Calculation, joint: Joint, strength: float) -> None:
    hot = "k_T*" * (calc["k_T"] < 1)
    if given := joint.get("bolt.fatigue_strength"):
        calc.given("sigma_A_0", "Fatigue strength, as given", "MPa", given)
        calc.step("sigma_A", "R9 Fatigue strength", "MPa", strength, f"{hot}sigma_A_0")
        return
    calc.given("c_1", "Constant of the endurance limit", "N/mm", 150)
    calc.given("c_2", "Its second constant", "MPa", 45)
    calc.term("sigma_ASV", "R9 Endurance limit, rolled before heat treatment", "MPa",
              "0.85*(c_1/d + c_2)")
    calc.term("sigma_ASG", "R9 Endurance limit, rolled after heat treatment", "MPa",
              f"(2 - min(max(F_Sm/({hot}R_p*A_S), 0.3), 1))*sigma_ASV")
    lives = [("sigma_ASV", 3), ("sigma_ASG", 6)]
    calc.step("sigma_A", "R9 Fatigue strength", "MPa", strength, *(
        f"{hot}{limit}{life}" for limit, root in lives
        for life in ("", f"*(2e6/max(N_Z, 1e4))**(1/{root})")
    ))


def _add_pressure(calc: Calculation, check: FailureMode, areas: list[str]) -> None:
    """Of all states, find the force that gives the library's pressure on the part that it names."""
    index = check.name.removesuffix("_pressure")
    where = "between the parts" if index == "compression" else f"under the {index}"
    if index == "compression":
        index, states = "K", itertools.product(_GAINS, _ENDS, ("Phi", "Phi_K"))
        forces = [
            f"{force} + {edge}"
            for gain, i, Phi in states
            for force in (f"F_M_high + {gain} - ((1 - {Phi})*F_A{i} - Phi_M*M_B{i})", f"-F_A{i}")
            for edge in ("0", *_edge_loads(f"-M_{i}"))
        ]
    else:
        forces = ["F_M_high", *(f"F_M_high - {loss} + {gain} + F_SA"
                                for loss in ("F_Z", "f_Z/(delta_S + delta_P)") for gain in _GAINS)]
        forces += ["F_V_max + F_SA", "F_M_high + F_SA", "F_Ao", "1.4*0.9*F_M_high/nu"]
    pressure = check.outcome.demand
    for area in areas or ["A_D"]:
        force = calc.step(f"F_p_{index}", f"R10 Greatest force {where}", "N", pressure * calc[area],
                          *forces)
        if force.formula:
            break
    place = check.place or "the part"
    calc.given(f"p_G_{index}", f"Limiting pressure of {place}", "MPa", check.outcome.capacity)
    calc.step(f"p_{index}", f"R10 Pressure on {place}", "MPa", pressure,
              f"F_p_{index}/{area}").show()
    calc.check(f"S_P_{index}", f"R10 Safety of the pressure {where}", check.outcome,
               f"p_G_{index}/p_{index}")
