# SPDX-License-Identifier: MIT
"""Shigley's preload and factors of safety, in the book's symbols."""

import math
from collections.abc import Sequence

from ... import Joint
from ..._joint.parts import springs_of
from ...assessment import Assessment
from .. import joints
from . import tension
from .calculation import Calculation, Section

_STRENGTHS = [
    ("S_p", "Proof strength", "bolt.proof_strength"),
    ("S_ut", "Tensile strength", "bolt.tensile_strength"),
    ("S_e", "Endurance strength", "shigley.endurance_strength"),
]


def steps(joint: Joint, assessment: Assessment, case_names: Sequence[str]) -> list[Section]:
    calc, values = Calculation(), joint.shigley()
    tension.add_bolt(calc, joint, "d")
    for symbol, label, name in _STRENGTHS:
        calc.given(symbol, label, "MPa", joint.get(name))
    calc.step("F_p", "Proof load", "N", values.proof_load, "S_p*A_t").show()

    calc.begin("Preload and joint constant")
    calc.given("K", "Nut factor", "", joint["shigley.nut_factor"])
    if "tightening.torque" in joint:
        tension.add_torque(calc, joint)
        calc.step("F_i", "Preload", "N", values.preload, "T_max/(K*d)").show()
        calc.term("F_i_min", "Least preload", "N", "max(T_min/(K*d), 0)")
    else:
        calc.given("f", "Share of the proof load", "", joint["shigley.proof_fraction"])
        calc.step("F_i", "Preload", "N", values.preload,
                  *["f*F_p"] * ("tightening.preload" not in joint))  # fmt: skip
        calc.step("T", "Tightening torque", "N mm", values.torque, "K*F_i*d").show()
    share = tension.add_stiffnesses(calc, joint, "k_m")
    calc.given("n", "Load-introduction factor", "", joint["load_introduction.factor"])
    tension.add_share(calc, joint, "C", "Joint constant", values.joint_constant, share,
                      f"n*({share})")  # fmt: skip

    for section, case, checks in tension.governing_cases(calc, assessment, case_names):
        _add_checks(section, joint, case, checks)
    return calc.sections()


def _add_checks(calc: Calculation, joint: Joint, case: int, checks: tension.Checks) -> None:
    least, greatest = joints.axial_loads(joint, case)
    F_i_min = "F_i_min" if "tightening.torque" in joint else "F_i"
    has_springs = bool(springs_of(joint))
    calc.given("P", "Greatest tension", "N", max(greatest, 0))
    calc.given("P_c", "Greatest compression", "N", max(-least, 0))
    for name, check in checks.items():
        outcome = check.outcome
        if name == "proof":
            calc.step("F_b", "Force in the bolt", "N", outcome.demand, "F_i + C*P", "P")
            calc.check("n_p", "Safety against the proof load", outcome, "F_p/F_b")
        elif name == "overload":
            calc.given("C_L", "Joint constant up to the proof load, with the springs", "",
                       (calc["F_p"] - calc["F_i"]) / (outcome.capacity or math.nan))  # fmt: skip
            calc.check("n_L", "Safety against overload", outcome, "max(F_p - F_i, 0)/(C*P)",
                       "F_p/P", *["(F_p - F_i)/(C_L*P)"] * has_springs)  # fmt: skip
        elif name == "separation":
            calc.given("C_0", "Joint constant with the springs at their softest", "",
                       1 - outcome.demand / calc["P"])  # fmt: skip
            calc.check("n_0", "Safety against separation", outcome, f"{F_i_min}/((1 - C)*P)",
                       *[f"{F_i_min}/((1 - C_0)*P)"] * has_springs)  # fmt: skip
        elif name == "fatigue":
            _add_stresses(calc, joint, case)
            if has_springs and not math.isclose(calc["sigma_a"], outcome.demand):
                calc.given("sigma_a", "Stress amplitude while discs stick", "MPa", outcome.demand)
            calc.check("n_f", "Safety against fatigue, by Goodman", outcome,
                       "S_e*(S_ut - sigma_i)/(S_ut*sigma_a + S_e*max(sigma_m - sigma_i, 0))", "0")
        elif name == "slackening":
            calc.check("n_s", "Safety against a slack bolt", outcome, f"{F_i_min}/(C*P_c)")
        elif name.startswith("spring"):
            tension.add_spring_check(calc, check)
        else:
            tension.add_compression(calc, check, "max(F_i - C*P_c, 0) + P_c")


def _add_stresses(calc: Calculation, joint: Joint, case: int) -> None:
    cycle = range(joint["cases.count"]) if joint.get("fatigue.range") == "all_cases" else [case]
    loads = [load for each in cycle for load in joints.axial_loads(joint, each)]
    for end, which, load in ("max", "greatest", max(loads)), ("min", "least", min(loads)):
        calc.given(f"P_{end}", f"The cycle's {which} load", "N", load)
        closed = f"F_i + C*P_{end}"
        is_closed = calc["F_i"] + calc["C"] * load >= max(load, 0)
        calc.term(f"F_b_{end}", f"The bolt's {which} force", "N",
                  closed if is_closed else f"max(P_{end}, 0)")  # fmt: skip
    calc.term("sigma_i", "Stress under the preload", "MPa", "F_i/A_t")
    calc.term("sigma_a", "Stress amplitude", "MPa", "(F_b_max - F_b_min)/(2*A_t)")
    calc.term("sigma_m", "Mean stress", "MPa", "(F_b_max + F_b_min)/(2*A_t)")
