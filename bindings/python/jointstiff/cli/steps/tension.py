# SPDX-License-Identifier: MIT
"""The steps that NASA-STD-5020 and Shigley have in common."""

from collections.abc import Iterator, Sequence

from ... import Joint, catalogue
from ..._joint.parts import gaskets_of, springs_of
from ...assessment import Assessment, FailureMode
from ...enums import CheckState
from ..document import words
from ..errors import listed
from .calculation import Calculation

Checks = dict[str, FailureMode]

_MADE = CheckState.PASSED, CheckState.FAILED, CheckState.NOT_MADE
_TORQUES = [
    ("T", "Tightening torque", "tightening.torque"),
    ("DeltaT", "Its tolerance", "tightening.torque_tolerance"),
    ("T_p_min", "Least prevailing torque", "tightening.prevailing_torque"),
    ("T_p_max", "Greatest prevailing torque", "tightening.prevailing_torque_max"),
]


def add_bolt(calc: Calculation, joint: Joint, diameter: str) -> None:
    """Add the nominal diameter under the code's own symbol, and the areas of its sections."""
    thread = catalogue.thread(joint["bolt.thread"])
    shanks = range(joint.get("shanks.count", 0))
    bores = [joint[f"shanks[{i}].bore"] for i in shanks]
    calc.begin(f"The bolt, {joint.get('bolt.designation') or joint['bolt.thread']}")
    calc.given(diameter, "Nominal diameter", "mm", thread.diameter).show()
    calc.given("d_r", "Root diameter", "mm", thread.root_diameter)
    calc.given("d_b", "Bore", "mm", max([joint["bolt.bore"], *bores]))
    calc.given("A_s", "Stress area of the thread", "mm2", thread.stress_area)
    calc.term("A_r", "Root area", "mm2", "pi/4*(d_r**2 - d_b**2)")
    for i in shanks:
        calc.given(f"d_{i}", f"Diameter of shanks[{i}]", "mm", joint[f"shanks[{i}].diameter"])
        calc.given(f"d_b_{i}", f"Bore of shanks[{i}]", "mm", bores[i])
        calc.term(f"A_{i}", f"Area of shanks[{i}]", "mm2", f"pi/4*(d_{i}**2 - d_b_{i}**2)")
    share = calc.given("k_h", "Loadability of the head", "", joint.get("head.loadability", 1)).value
    thinner = [f"A_{i}" for i in shanks if calc[f"A_{i}"] < share * thread.stress_area]
    areas = ", ".join(["k_h*" * (share < 1) + "(A_s - pi/4*d_b**2)", *thinner])
    calc.term("A_t", "Area in tension", "mm2", f"min({areas})" if thinner else areas).show()


def add_torque(calc: Calculation, joint: Joint) -> None:
    for symbol, label, name in _TORQUES:
        calc.given(symbol, label, "N mm", joint.get(name))
    calc.term("T_max", "Greatest effective torque", "N mm", "T + DeltaT - T_p_min")
    calc.term("T_min", "Least effective torque", "N mm", "T - DeltaT - T_p_max")


def add_stiffnesses(calc: Calculation, joint: Joint, parts: str) -> str:
    """Add k_b, and the parts' stiffness under this symbol. Give the formula of the bolt's share."""
    stiffness = joint.stiffness()

    def source(part: str) -> str:
        given = f"model.{part}_stiffness" in joint
        return "as given" if given else f"by the model {joint[f'model.{part}']}"

    calc.given("k_b", f"Stiffness of the bolt, {source('bolt')}", "N/mm",
               1 / (stiffness.bolt_compliance - stiffness.spring_compliance))  # fmt: skip
    calc.given(parts, f"Stiffness of the parts, {source('member')}", "N/mm",
               stiffness.member_stiffness)  # fmt: skip
    if not stiffness.tapped_compliance:
        return f"k_b/(k_b + {parts})"
    calc.given("delta_t", "Compliance of the tapped part, which the load relieves", "mm/N",
               stiffness.tapped_compliance)  # fmt: skip
    return f"(1/{parts} + delta_t)/(1/k_b + 1/{parts})"


def add_share(calc: Calculation, joint: Joint, symbol: str, label: str, value: float,
              *formulas: str) -> None:
    """Show the bolt's share. With springs or a gasket, it is more than its two stiffnesses give."""
    line = calc.step(symbol, label, "", value, *formulas).show()
    if line.unexplained and (springs_of(joint) or gaskets_of(joint)):
        line.label += ", with the springs" if springs_of(joint) else ", with the gasket"
        line.unexplained = False


def governing_cases(
    calc: Calculation, assessment: Assessment, case_names: Sequence[str], done: Sequence[str] = ()
) -> Iterator[tuple[Calculation, int, Checks]]:
    """Begin a section for each load case that is the worst for a check, and give those checks."""
    checks = {
        name: mode
        for name, mode in assessment.modes.items()
        if mode.outcome.state in _MADE and name not in done
    }
    for case in sorted({mode.outcome.load_case for mode in checks.values()}):
        governed = {name: mode for name, mode in checks.items() if mode.outcome.load_case == case}
        title = f"Loads: {case_names[case]}" if case_names else "Loads"
        remark = f"This case is the worst for {listed(map(words, governed))}." if case_names else ""
        yield calc.branch(title, remark), case, governed


def add_spring_check(calc: Calculation, check: FailureMode) -> None:
    """Add a check of a spring under the head or the nut, which every code has."""
    outcome, place = check.outcome, words(check.place)
    if check.name == "spring_travel":
        calc.given("F_F", f"Greatest force in the {place}", "N", outcome.demand)
        calc.given("F_F_zul", "Force that takes its usable travel", "N", outcome.capacity)
        calc.check("S_s", "Safety of the spring's travel", outcome, "F_F_zul/F_F")
    else:
        calc.given("sigma_F", f"Greatest stress in the {place}", "MPa", outcome.demand)
        calc.given("sigma_F_zul", "Its allowed stress", "MPa", outcome.capacity)
        calc.check("S_sigma", "Safety of the spring's stress", outcome, "sigma_F_zul/sigma_F")


def add_compression(calc: Calculation, check: FailureMode, force: str) -> None:
    """Add the check of the weakest layer under the force with this formula."""
    outcome = check.outcome
    calc.term("F_c", "Force between the layers", "N", force)
    calc.given("A_c", f"Area on which {check.place} bears", "mm2", calc["F_c"] / outcome.demand)
    calc.given("p_G", "Its limiting pressure", "MPa", outcome.capacity)
    calc.step("p", "Pressure", "MPa", outcome.demand, "F_c/A_c")
    calc.check("S_c", "Safety against crushing", outcome, "p_G/p")
