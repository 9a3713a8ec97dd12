# SPDX-License-Identifier: MIT
"""The steps of NASA-STD-5020B, in its symbols. A number in brackets is its equation."""

import math
from collections.abc import Sequence

from ... import Joint
from ...assessment import Assessment, FailureMode
from ...results import NasaMargins
from .. import joints
from . import tension
from .calculation import Calculation, Section

_STRENGTHS = [
    ("F_tu", "Tensile strength", "bolt.tensile_strength"),
    ("F_ty", "Yield strength", "bolt.yield_strength"),
    ("F_ty_hot", "Yield strength when hot", "bolt.hot_yield_strength"),
    ("F_su", "Shear strength", "bolt.shear_strength"),
]
_FACTORS = ("FF", "Fitting factor", "fitting_factor"), ("FS", "Factor of safety", "safety_factor")
_LEVELS = {"u": "ultimate", "y": "yield", "sep": "separation", "slip": "slip"}

# The sums that must stay below 1, with each ratio of loads raised by the factor a.
_INTERACTIONS = {
    20: "(a*R_s)**2.5 + (a*R_t + a*R_b)**1.5",
    21: "(a*R_s)**2.5 + (a*R_t)**1.5 + a*R_b",
    22: "(a*R_s)**1.2 + (a*R_t + a*R_b)**2",
    23: "(a*R_s)**1.2 + (a*R_t)**2 + a*R_b",
}


def steps(joint: Joint, assessment: Assessment, case_names: Sequence[str]) -> list[Section]:
    calc, margins = Calculation(), joint.nasa_margins()
    tension.add_bolt(calc, joint, "D")
    for symbol, label, name in _STRENGTHS:
        calc.given(symbol, label, "MPa", joint.get(name))
    _add_preloads(calc, joint)
    _add_sharing(calc, joint, margins)
    _add_allowables(calc, joint, margins)
    calc.check("S_p", "Safety of the preload against yield", assessment.modes["preload"].outcome,
               "P_ty_allow/P_p_max")  # fmt: skip
    for section, case, checks in tension.governing_cases(calc, assessment, case_names, ["preload"]):
        _add_loads(section, joint, case)
        for name, check in checks.items():
            _add_check(section, margins, name, check)
    return calc.sections()


def _add_preloads(calc: Calculation, joint: Joint) -> None:
    values = joint.nasa_preloads()
    calc.begin("Preload")
    calc.given("Gamma", "Preload variation", "", joint["nasa.preload_variation"])
    calc.given("n_f", "Number of bolts", "", joint["nasa.bolts"])
    calc.given("r", "Share that relaxes", "", joint["nasa.relaxation"])
    calc.given("P_pc", "Loss by creep", "N", joint["nasa.creep_loss"])
    calc.given("P_dt_max", "Thermal gain, as in VDI 2230's step R4", "N", values.thermal_gain)
    calc.given("P_dt_min", "Thermal loss, as in VDI 2230's step R4", "N", values.thermal_loss)
    greatest = "Greatest initial preload"
    if "tightening.torque" in joint:
        calc.given("K", "Nut factor", "", joint["nasa.nut_factor"])
        tension.add_torque(calc, joint)
        calc.step("P_p_i_max", f"{greatest} (3)", "N", values.max_initial_preload,
                  "(1 + Gamma)*(T_max/(K*D))")  # fmt: skip
        nominal = "(T_min/(K*D))"
    else:
        calc.given("P_p_i_max", f"{greatest}, as given", "N", values.max_initial_preload)
        nominal = "(P_p_i_max/(1 + Gamma))"
    of_one, of_all = f"(1 - Gamma)*{nominal}", f"(1 - Gamma/sqrt(n_f))*{nominal}"
    critical = joint["nasa.separation_critical"] in (True, "yes")
    calc.step("P_p_i_min", f"Least initial preload ({4 if critical else 5})", "N",
              values.min_initial_preload, of_one if critical else of_all)  # fmt: skip
    calc.given("P_pz", "Loss by the layers' settling and the springs' friction", "N",
               values.relaxation_loss - calc["r"] * calc["P_p_i_min"])  # fmt: skip
    calc.step("P_pr", "Loss by relaxation", "N", values.relaxation_loss,
              "r*P_p_i_min", "r*P_p_i_min + P_pz")  # fmt: skip
    calc.step("P_p_max", "Greatest preload (1)", "N", values.max_preload,
              "P_p_i_max + P_dt_max").show()  # fmt: skip
    calc.step("P_p_min", "Least preload (2)", "N", values.min_preload,
              "max(P_p_i_min - P_pr - P_pc - P_dt_min, 0)").show()  # fmt: skip
    calc.term("P_p_i_slip", "Least initial preload, for slip (5)", "N", of_all)
    calc.step("P_p_slip", "Least preload, for slip (2)", "N", values.min_slip_preload,
              "P_p_min", "max((1 - r)*P_p_i_slip - P_pc - P_dt_min, 0)")  # fmt: skip


def _add_sharing(calc: Calculation, joint: Joint, margins: NasaMargins) -> None:
    calc.begin("Load sharing")
    share = tension.add_stiffnesses(calc, joint, "k_c")
    tension.add_share(calc, joint, "phi", "Stiffness factor (9)", margins.stiffness_factor, share)
    n, basis = margins.introduction_factor, joint["nasa.load_introduction"]
    if basis == "geometric":
        calc.given("L", "Grip", "mm", joint.dimensions().grip)
        calc.given("z_1", "Depth of the head's loading plane", "mm", joint["nasa.head_plane"])
        calc.given("z_2", "Depth of the far loading plane", "mm", joint["nasa.far_plane"])
        calc.step("n", "Geometric load-introduction factor (37)", "", n, "(z_2 - z_1)/L")
    elif basis == "stiffness":
        calc.given("n", "Stiffness-based load-introduction factor (53, 56)", "", n)
    else:
        calc.given("n", "The joint's load-introduction factor", "", n)
    calc.step("P_sep_prime", "Load that separates the joint at its greatest preload (11)", "N",
              margins.separation_load, "P_p_max/(1 - n*phi)").show()  # fmt: skip


def _add_allowables(calc: Calculation, joint: Joint, margins: NasaMargins) -> None:
    calc.begin("Allowable loads")
    calc.term("k_T", "Share of the strengths that remains when hot", "", "min(F_ty_hot/F_ty, 1)")
    hot = "k_T*" if calc["k_T"] < 1 else ""
    for index, name in ("tu", "tensile"), ("ty", "yield"), ("su", "shear"):
        calc.given(f"P_{index}_spec", f"Specified {name} load", "N",
                   joint.get(f"nasa.{name}_allowable"))  # fmt: skip
    bolt = "P_tu_spec" if "nasa.tensile_allowable" in joint else "F_tu*A_t"
    calc.term("P_tu_bolt", "Ultimate tension of the bolt", "N", hot + bolt)
    least = "P_tu_bolt"
    if margins.tensile_allowable < calc["P_tu_bolt"] * (1 - 1e-9):
        _add_threads(calc, joint, margins.tensile_allowable)
        least = "min(P_tu_bolt, P_tu_thread)"
    calc.step("P_tu_allow", "Allowable ultimate tension", "N", margins.tensile_allowable, least)
    calc.step("P_ty_allow", "Allowable yield tension (18)", "N", margins.yield_allowable,
              f"{hot}P_ty_spec", "P_tu_allow*(F_ty/F_tu)", "P_tu_allow")  # fmt: skip
    areas = [f"A_{i}" for i in range(joint.get("shanks.count", 0))] + ["A_r", "A_t"]
    equation = 12 if margins.interaction_equation in (20, 21) else 13
    calc.step("P_su_allow", f"Allowable ultimate shear ({equation})", "N", margins.shear_allowable,
              f"{hot}P_su_spec", *(f"{hot}F_su*{area}" for area in areas))  # fmt: skip
    calc.given("M_u_allow", "Allowable bending moment", "N mm", margins.bending_allowable)
    calc.step("P_tu_prime", "Load that breaks the bolt of a closed joint (10)", "N",
              margins.rupture_load, "max(P_tu_allow - P_p_max, 0)/(n*phi)").show()  # fmt: skip
    calc.step("P_ty_prime", "Load that yields the bolt of a closed joint (17)", "N",
              margins.yield_load, "max(P_ty_allow - P_p_max, 0)/(n*phi)").show()  # fmt: skip


def _add_threads(calc: Calculation, joint: Joint, load: float) -> None:
    """Add the load of an insert or a thread that is weaker than the bolt."""
    calc.given("P_insert", "Allowable load of the insert", "N", joint.get("insert.allowable_load"))
    calc.given("A_p", "Shear area of the insert", "mm2", joint.get("insert.shear_area"))
    calc.given("F_su_p", "Shear strength of the tapped part", "MPa",
               joint.get("tapped.hot_shear_strength", joint.get("tapped.shear_strength")))
    label = "Load that strips a thread or pulls the insert out"
    calc.step("P_tu_thread", label, "N", load, "P_insert", "F_su_p*A_p")


def _add_loads(calc: Calculation, joint: Joint, case: int) -> None:
    least, greatest = joints.axial_loads(joint, case)
    transverse = math.hypot(*(joint[f"cases[{case}].transverse_{axis}"] for axis in "xy"))
    calc.given("P_tL", "Limit tension", "N", max(greatest, 0))
    calc.given("P_cL", "Limit compression", "N", max(-least, 0))
    per_plane = transverse / joint["interface.shear_planes"]
    calc.given("P_sL", "Limit shear in each plane", "N", per_plane)
    calc.given("mu", "Friction in the interface", "", joint.get("friction.interface"))
    for index, level in _LEVELS.items():
        for symbol, label, name in _FACTORS:
            calc.given(f"{symbol}_{index}", f"{label}, {level}", "", joint[f"nasa.{name}.{level}"])
    calc.given("e", "Bending arm", "mm", joint.get("nasa.bending_arm", 0))


def _add_check(calc: Calculation, margins: NasaMargins, name: str, check: FailureMode) -> None:
    breaks = "P_tu_allow" if margins.ultimate_equation == 6 else "P_tu_prime"
    yields = "P_ty_allow" if margins.yield_equation == 15 else "P_ty_prime"
    safeties = {
        "separation": ("S_sep", "P_p_min/(FF_sep*FS_sep*P_tL)"),
        "ultimate": ("S_u", f"{breaks}/(FF_u*FS_u*P_tL)"),
        "yield": ("S_y", f"{yields}/(FF_y*FS_y*P_tL)"),
        "shear": ("S_s", "P_su_allow/(FF_u*FS_u*P_sL)"),
        "slip": ("S_slip", "mu*P_p_slip/(FF_slip*FS_slip*(P_sL + mu*P_tL))"),
    }
    if name in safeties:
        symbol, formula = safeties[name]
        label = ", ".join(filter(None, [f"{name.capitalize()}: margin plus 1", check.place]))
        calc.check(symbol, label, check.outcome, formula)
    elif name == "interaction":
        _add_interaction(calc, margins.interaction_equation, check)
    elif name == "slackening":
        calc.check("S_slack", "Safety against a slack bolt", check.outcome,
                   "P_p_min/(n*phi*FF_sep*FS_sep*P_cL)")  # fmt: skip
    elif name.startswith("spring"):
        tension.add_spring_check(calc, check)
    else:
        calc.term("P_cy", "Design compression", "N", "FF_y*FS_y*P_cL")
        tension.add_compression(calc, check, "max(P_p_max - n*phi*P_cy, 0) + P_cy")


def _add_interaction(calc: Calculation, equation: int, check: FailureMode) -> None:
    """The factor a has no closed form, so the page shows that it brings the sum to 1."""
    calc.term("R_s", "Ratio of shear", "", "FF_u*FS_u*P_sL/P_su_allow")
    calc.term("R_t", "Ratio of tension", "", "FF_u*FS_u*P_tL/P_tu_allow")
    calc.term("R_b", "Ratio of bending", "", "FF_u*FS_u*P_sL*e/M_u_allow" if calc["e"] else "0")
    if math.isfinite(check.outcome.safety):
        calc.given("a", "Factor that all loads can take together", "", check.outcome.safety)
        calc.step("Sigma", f"Sum of {check.place} under loads raised by a", "", 1,
                  _INTERACTIONS[equation]).show()  # fmt: skip
    calc.check("S_i", f"Interaction: margin plus 1, {check.place}", check.outcome, "a")
