# SPDX-License-Identifier: MIT
"""The catalogue, screws and fits, which need no handle."""

import math

import numpy as np
import pytest
from pytest import approx

from jointstiff import NoSolutionError, UnknownError, catalogue, fit, screw
from jointstiff.enums import BoltModel, MemberModel


def test_threads():
    thread = catalogue.thread("m10 × 1")
    assert (thread.family, thread.left_hand, thread.starts) == ("metric", False, 1)
    assert thread.pitch_diameter == approx(9.350, abs=5e-4)
    assert catalogue.thread_designation("m20 x 1,5-6g LH") == "M20x1.5-LH"
    assert catalogue.thread_limits("M12").max_diameter == approx(11.966, abs=0.002)


def test_fasteners():
    assert catalogue.bolt("ISO 4014 M12x50").thread_length == 30
    assert catalogue.bolt_designation("DIN EN ISO 4762 - M8 x 30 - 12.9") == "ISO 4762 M8x30-12.9"
    assert catalogue.bolt_lengths("ISO 4014", "M12")[:3] == (50, 55, 60)
    assert catalogue.nut("ISO 4032", "M12").width == 18
    assert catalogue.washer("ISO 7089", "M12").outer_diameter == 24
    assert (catalogue.hole("medium", "M12"), catalogue.fitted_shank("M12")) == (13.5, 13)
    assert catalogue.eye_size("M12").inner_diameter == 30
    assert catalogue.eye_rated_load("M12", angle=0) == approx(340 * 9.81, rel=0.02)
    with pytest.raises(UnknownError):
        catalogue.sizes("ISO 1")


def test_materials():
    assert catalogue.material_designation("1.0036") == "S235JRG1"
    assert catalogue.material_property("steel", "poisson") == 0.3
    assert catalogue.class_property("8.8", "yield_strength", diameter=20) == 660
    assert catalogue.nut_class("10.9") == "10"
    assert catalogue.wire("DH", diameter=2).shear_modulus == 81_500
    assert catalogue.wire_strength("A228", diameter=2) == approx(2211 / 2**0.145)
    assert catalogue.standard_wire_diameter(2.708) == 2.8


def test_lists():
    assert "M18" not in catalogue.threads("metric_preferred")
    for member, names in {
        "ISO 4014": catalogue.bolt_standards(), "ISO 4032": catalogue.nut_standards(),
        "ISO 7089": catalogue.washer_standards(), "M12": catalogue.sizes("ISO 4014"),
        "steel": catalogue.materials(), "8.8": catalogue.strength_classes(),
        "DH": catalogue.wire_grades(), "M20": catalogue.eye_sizes(),
        "M18": catalogue.threads("metric_coarse"),
    }.items():
        assert member in names
    assert "Birger" in catalogue.bolt_model_source("birger")
    assert "Wileman" in catalogue.member_model_source("wileman")


def test_power_screw():
    forces = screw.turn("Tr24x5", load=20_000, friction=0.1, collar_friction=0.05,
                        collar_diameter=30)
    angle = math.atan(5 / (math.pi * 21.5)) + math.atan(0.1 / math.cos(math.radians(15)))
    assert forces.tightening_thread_torque == approx(20_000 * math.tan(angle) * 21.5 / 2)
    assert (forces.collar_torque, forces.self_locking) == (approx(15_000), True)
    assert screw.hand_force(torque=40_000, arm=400) == 100


def test_load_along_a_nut():
    nut = dict(engaged_length=8.4, outer_diameter=16, bolt_modulus=210_000, nut_modulus=210_000)
    shares = screw.turn_shares("M10", **nut)
    assert (len(shares), shares.sum()) == (6, approx(1))
    assert shares[0] == approx(screw.nut_load("M10", **nut).first_turn_share)


@pytest.mark.parametrize("case, series, duty, size, checked, required", [
    ("axial", "metric_coarse", dict(allowed_stress=160, tightened="loaded"), "M18", "M18", 178.57),
    ("flank", "trapezoidal", dict(allowed_pressure=10, nut_height=60), "Tr24x5", "Tr24x5", 59.22),
    ("friction", "metric_coarse", dict(allowed_stress=320, slip_safety=2.5, friction=0.5,
                                       interfaces=2), "M16", "M16", 156.25),
    ("shear", "metric_coarse", dict(allowed_stress=100, planes=2), "M12", 13, 11.28),
    ("bearing", "metric_coarse", dict(allowed_pressure=160, contact_length=10), "M12", 13, 12.5),
])
def test_sizing(case, series, duty, size, checked, required):
    selected = getattr(screw, f"select_{case}")(series, force=20_000, **duty)
    assert selected == (size, getattr(screw, f"check_{case}")(checked, force=20_000, **duty))
    assert selected.sizing.required == approx(required, abs=0.005)


def test_fit_of_a_synthetic_curve():
    elongation = np.linspace(0, 0.02, 101)
    force = 2 * np.minimum(3.5e6 * elongation, 14_000 + 5e5 * (elongation - 0.004))
    found = fit.opening(elongation, force, bolts=2)
    assert (found.bolt_stiffness, found.member_stiffness) == (approx(5e5), approx(3e6))
    assert found.opening_force == approx(14_000)
    assert fit.slope(list(elongation), force, least_force=29_000).slope == approx(1e6)
    with pytest.raises(NoSolutionError):
        fit.opening(elongation, force, greatest_force=27_000)


def test_the_measurements_of_the_thesis(joint):
    runs = fit.combine(preloaded_slopes=[7.09e6, 8.28e6, 7.41e6],
                       slack_slopes=[1.03e6, 1.02e6, 1.05e6], bolts=2)
    assert (runs.bolt_stiffness, runs.member_stiffness) == approx((5.167e5, 3.280e6), rel=1e-4)
    assert fit.rank_bolt_models(joint, runs.bolt_stiffness)[0].model is BoltModel.BOSCH_FINDEISEN
    assert fit.rank_member_models(joint, 5.5e6)[0].model is MemberModel.ROETSCHER
