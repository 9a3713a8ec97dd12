# SPDX-License-Identifier: MIT
"""The checks of VDI 2230, bolt patterns and the choice of a bolt."""

import math

import pytest
from pytest import approx

from jointstiff import Joint, catalogue, pattern, screw
from jointstiff.enums import Check


@pytest.fixture
def piston():
    """Example B1 of VDI 2230 Part 1 (2015): a hydraulic piston on its rod."""
    joint = Joint(thread="M12", strength_class="10.9", friction=0.10)
    joint.set_head("socket", height=12, bearing_diameter=17.23)
    joint.add_shank(length=24, diameter=12)
    joint.set_bolt_modulus(205_000)
    joint.set_tapped(engaged_length=18, modulus=205_000)
    joint.set_flange(hole_diameter=13.5, outer_diameter=80)
    joint.add_layer(42, modulus=205_000, poisson=0.3)
    joint.add_case(axial_max=24_900)
    joint.update({
        "tapped": {"seat_diameter": 25, "tensile_strength": 700, "shear_strength": 455},
        "model.cones": "double", "load_introduction.factor": 0.35, "tightening.factor": 1.8,
        "embedding.amount": 0.008, "cases[0].clamp_load": 1000, "layers[0].limiting_pressure": 1300,
    })
    return joint


@pytest.mark.parametrize("field, printed", [
    ("embedding_loss", 2415), ("required_min_preload", 26_921), ("required_max_preload", 48_458),
    ("permissible_preload", 64_800), ("bolt_force", 66_194), ("equivalent_stress", 819),
])
def test_b1_steps(piston, field, printed):
    assert getattr(piston.verify(), field) == approx(printed, rel=0.003)


def test_b1(piston):
    stiffness = piston.stiffness()
    assert stiffness.bolt_compliance == approx(2.95e-6, abs=5e-9)
    assert stiffness.member_compliance == approx(0.363e-6, abs=5e-10)
    assert stiffness.load_factor == approx(0.056, abs=5e-4)
    assert piston.permissible_preload() == approx(64_800, rel=0.003)
    assert piston.assembly().torque == approx(108_000, rel=0.01)
    assert piston.bearing_area("head") == approx(90, abs=0.5)
    assert piston.stripping().effective_length == approx(14.5)
    assert piston.check("yield").safety == approx(1.15, abs=0.005)
    assert piston.check("fatigue").capacity == approx(48.9, abs=0.05)
    assert catalogue.check_unit("fatigue") == "MPa"
    assert piston.verdict().passed is True


def test_a_verdict_is_true_only_for_a_joint_that_passes(loaded):
    assert loaded.verdict() and all(loaded.checks().values())
    overloaded = loaded.replace({"cases[0].transverse_x": 20_000})
    assert not overloaded.verdict() and not overloaded.check("slip")
    assert Check.SLIP in overloaded.verdict().failed_checks

    unknown = loaded.replace({"cases[0].transverse_x": 100, "friction.interface": None})
    assert not unknown.verdict() and math.isnan(unknown.check("slip").safety)
    assert Check.SLIP in unknown.verdict().unmade_checks
    assert "friction.interface" in unknown.check_reason("slip")


def test_cases_are_told_apart(loaded):
    assert loaded.add_case(transverse_x=300) == 1
    loaded.add_transverse_load(1, y=400)
    assert [loaded.verify(case).transverse_load for case in (0, 1)] == [0, 500]
    assert loaded.check("slip", 0).state == "not_applicable"
    assert loaded.checks()["slip"] == loaded.check("slip") == loaded.check("slip", 1)


def test_bending(loaded):
    loaded.update({"interface": {"length": 30, "width": 20}})
    assert loaded.bending().interface_moment == approx(20 * 30**3 / 12)


def test_shigley(loaded):
    loaded.update({"tightening.preload": 30_000, "shigley.nut_factor": 0.2})
    checks = loaded.shigley()
    assert checks.goodman_made is True
    assert checks.separation_safety == approx(3 / (1 - loaded.load_factor()))
    assert screw.nut_factor_torque(nut_factor=0.2, preload=30_000, diameter=12) == approx(72_000)


def test_the_selected_bolt_passes_and_the_smaller_one_does_not(loaded):
    chosen = loaded.select_bolt("ISO 4014", classes=["8.8", "10.9"])
    assert loaded.replace({"bolt.designation": chosen.designation}).verdict()
    assert not loaded.replace({"bolt.designation": chosen.smaller}).verdict()
    assert chosen.selection.smaller_check in list(Check)
    assert loaded.estimate_size("8.8") > loaded.estimate_size("12.9")


def test_pattern(loaded):
    x, y = [50, -50, -50, 50], [40, 40, -40, -40]
    load = pattern.PartLoad(force_y=4000, z=120, moment_z=300_000)
    shares = pattern.loads(x, y, load)
    assert shares.axial.max() == approx(4000 * 120 / 80 / 2)
    twist = 300_000 / (4 * (50**2 + 40**2))
    assert shares.transverse.max() == approx(math.hypot(40 * twist, 1000 + 50 * twist))
    loaded.add_pattern(x, y, load, load_ratio=1)
    assert [loaded[f"cases[{bolt + 1}].axial_max"] for bolt in range(4)] == list(shares.axial)


def test_circle():
    x, y = pattern.circle(4, diameter=100, first_angle=math.pi / 2)
    assert (x, y) == (approx([0, -50, 0, 50]), approx([50, 0, -50, 0]))
