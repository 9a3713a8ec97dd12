# SPDX-License-Identifier: MIT
"""A gasket that is described by its data sheet: its area, its compliance and its checks."""

from .... import Joint
from ...._joint.parts import gaskets_of
from ....assessment import FailureMode
from ..calculation import Calculation

_INPUTS = [
    ("d_i", "Inner diameter of the ring of", "mm", "ring_inner_diameter"),
    ("d_o", "Outer diameter of the ring of", "mm", "ring_outer_diameter"),
    ("q_seat", "Seating stress of", "MPa", "seating_stress"),
    ("q_min", "Least stress in service of", "MPa", "service_stress"),
    ("m", "Gasket factor of", "", "gasket_factor"),
]
# The stress at an edge over the mean, if the bolt is off the body's axis.
_EDGES = "(1 + s_sym*u*A_D/I_BT)", "(1 - s_sym*u_far*A_D/I_BT)"


def indexed(joint: Joint) -> dict[str, str]:
    """Name the gaskets by the indices that their symbols carry."""
    return {f"L{index}": name for index, name in gaskets_of(joint).items()}


def add_compliances(calc: Calculation, joint: Joint) -> dict[str, str]:
    """Give the symbol of each gasket's compliance."""
    calc.given("z", "Number of bolts", "", joint.get("flange.bolts"))
    for i, name in indexed(joint).items():
        for symbol, label, unit, key in _INPUTS:
            calc.given(f"{symbol}_{i}", f"{label} {name}", unit, joint.get(f"{name}.{key}"))
        area = calc.step(f"A_G_{i}", f"Area of {name} for each bolt", "mm2",
                         joint[f"{name}.area_per_bolt"], f"pi/4*(d_o_{i}**2 - d_i_{i}**2)/z")
        area.unexplained = False  # it may be given
        calc.term(f"delta_G_{i}", f"The gasket {name}", "mm/N", f"h_{i}/(E_{i}*A_G_{i})")
    rings = [f"pi/4*((d_i_{i} + d_o_{i})/2)**2/z" for i in indexed(joint)]
    area = calc.step("A_p", "Area on which the pressure pulls, for each bolt", "mm2",
                     joint.get("flange.pressure_area", 0), *rings)
    area.unexplained = False
    return {i: f"delta_G_{i}" for i in indexed(joint)}


def _needs(i: str) -> list[str]:
    return [f"q_min_{i}", f"m_{i}*p_max", "p_max"]


def clamp_loads(joint: Joint) -> list[str]:
    """Give the formulas by which a gasket may ask for its clamp load."""
    forces = [f"A_G_{i}*{stress}" for i in indexed(joint) for stress in _needs(i)]
    return [*forces, *(f"{force}/{edge}" for edge in _EDGES for force in forces)]


def add_check(calc: Calculation, joint: Joint, check: FailureMode) -> None:
    i = next((index for index, name in indexed(joint).items() if name == check.place), "L0")
    outcome, place = check.outcome, check.place

    def stress(symbol: str, label: str, value: float, *forces: str) -> None:
        means = [f"{force}/A_G_{i}" for force in forces]
        calc.step(symbol, f"{label} {place}", "MPa", value,
                  *means, *(f"{mean}*{edge}" for edge in _EDGES for mean in means))

    if check.name == "gasket_seating":
        stress("q_M", "Least stress in assembly of", outcome.capacity, "F_M_low")
        calc.check("S_seat", "Safety of the gasket's seating", outcome, f"q_M/q_seat_{i}")
    elif check.name == "gasket_tightness":
        stress("q_B", "Least stress in service of", outcome.capacity,
               "F_KR_min", "max(F_KR_min - F_KA, 0)")
        calc.step("q_erf", "Stress that keeps the gasket tight", "MPa", outcome.demand, *_needs(i))
        calc.check("S_tight", "Safety of the gasket's tightness", outcome, "q_B/q_erf")
    else:
        edges = "- {}*A_D*u/(I_BT + s_sym*u*A_D)", "+ {}*A_D*u_far/(I_BT - s_sym*u_far*A_D)"
        loads = ["", " - F_Au", *(f" - F_Au {edge.format('M_u')}" for edge in edges),
                 *(f" - F_Ao + p_max*A_p {edge.format('M_o')}" for edge in edges)]
        preloads = "F_M_high", "F_V_max", "F_M_high + DeltaF_hot_high", "1.4*0.9*F_M_high/nu"
        stress("q_max", "Greatest stress of", outcome.demand,
               *(f"({preload}{load})" for load in loads for preload in preloads))
        calc.given("q_zul", f"Limiting pressure of the gasket {place}", "MPa", outcome.capacity)
        calc.check("S_crush", "Safety against crushing the gasket", outcome, "q_zul/q_max")
