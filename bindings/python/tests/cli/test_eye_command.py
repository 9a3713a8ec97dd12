# SPDX-License-Identifier: MIT
"""jointstiff eye: the theories, sections, lifts, and the joint below."""

import json
import math
import shutil
from pathlib import Path

import pytest
from running import FAILED, INCOMPLETE, document, refusal, results

from jointstiff import Joint, Layer

LIFT = Path(__file__).parents[4] / "examples" / "designs" / "lift.toml"
STEEL = "--modulus 210GPa --shear-modulus 81GPa"


def test_the_theories_stand_side_by_side() -> None:
    found = results("eye eye.toml --kind open --angle 0 --safety 1")["theories"]
    stresses = {name: ring["ring_stress"] for name, ring in found.items()}
    assert stresses == pytest.approx({"straight": 94.368, "curved": 127.839, "elastic": 134.69},
                                     rel=5e-4)


def test_a_ring_too_thick_for_elasticity_keeps_the_beam_theories() -> None:
    assert list(results("eye eye.toml --inner-diameter 1")["theories"]) == ["straight", "curved"]
    assert "elastic theory needs" in refusal("eye eye.toml --inner-diameter 1 --theory elastic")


def test_a_chosen_section() -> None:
    line = "eye eye.toml --kind open --angle 0 --tilt 90deg --held-angle 30deg --theory elastic"
    found = results(f"{line} --section=-90deg --set section.shank=10", FAILED)
    assert found["section.ring"]["twisting_moment"] == pytest.approx(500 * 11.95)
    assert found["section.ring"]["points"]["inner"]["von_mises"] == pytest.approx(123.15, rel=2e-3)
    assert found["section.shank"]["across_moment"] == pytest.approx(-500 * (2 * 11.95 + 10))


def test_a_lift_needs_no_eye() -> None:
    found = results("eye --mass 1000kg --legs 2 --leg-angle 45deg")
    assert found["lifting.pull"] == pytest.approx(9806.65 / math.sqrt(2))
    assert found["lifting.size"] == "M20"
    assert results("eye --mass 41000kg", FAILED)["lifting.size"] is None


def test_the_rating_governs_only_an_unaltered_eye() -> None:
    rated = document("eye --size M36 --material S235 --force 45kN")
    assert "rating_governs" in rated["notes"] and "rated load" in rated["verdict"]["reason"]
    altered = f"eye --size M16 --kind open --force 6.8kN {STEEL} --yield-strength 900"
    assert "altered" in results(altered, INCOMPLETE)["checks"]["rated_load"]["gap"]


def test_a_strength_in_psi_has_a_warning() -> None:
    found = document(f"eye --size M16 --force 5kN {STEEL} --yield-strength 36000")
    assert found["verdict"]["warnings"] == ["implausible_strength"]


def test_the_joint_below_gives_the_load_factor() -> None:
    shutil.copy(LIFT, ".")
    joint = Joint(thread="M16", nut="ISO 4032", hole="medium", outer_diameter=70,
                  layers=[Layer(15, "S355")])
    joint.set_head("hex", height=12, bearing_diameter=35)
    joint.set_bolt_modulus(205_000)
    bolt_force = 8000 + joint.load_factor() * 300 * 9.80665
    assert results("eye lift.toml")["mounting.bolt_force"] == pytest.approx(bolt_force)
    assert "but the joint has" in refusal("eye lift.toml --set mount.load_factor=0.01")


@pytest.mark.parametrize("name", ["eye.toml", "lift.toml"])
def test_the_printed_inputs_give_the_same_results(name: str) -> None:
    shutil.copy(LIFT, ".")
    first = document(f"eye {name}")
    inputs = {key: value for key, value in first["inputs"].items() if ".count" not in key}
    lines = [f'{json.dumps(key) if "[" in key else key} = {json.dumps(value)}'
             for key, value in inputs.items()]
    Path("again.toml").write_text("\n".join(lines), "utf-8")
    assert results("eye again.toml") == first["results"]
