# SPDX-License-Identifier: MIT
"""Springs: the safety valve's, and one of each other kind."""

import math

import pytest
from pytest import approx

from jointstiff import NoteWarning, Spring

RATE = 80_000 * 2.8**4 / (8 * 16.8**3 * 21.5)


def test_sizing_the_valve_spring():
    spring = Spring(shear_modulus=80_000)
    spring.set_duty(lower_force=90, upper_force=240, stroke=25, index=6, allowed_stress=500)
    sizing = spring.size()
    assert (sizing.wire_width, sizing.active_coils) == (2.8, 21.5)
    assert sizing.free_length == approx(23 * 2.8 + 20.5 * 0.5 + 240 / RATE)
    assert "wire.diameter" not in spring
    assert spring.apply_sizing() == sizing
    assert spring.rate() == approx(RATE)


def test_analysing_the_valve_spring(spring):
    assert spring.stress(240) == approx(8 * 240 * 16.8 / (math.pi * 2.8**3) * 6.5 / 5.25)
    assert spring.analyse_body().index == approx(6)
    assert spring.analyse_compression().solid_length == approx(23 * 2.8)
    assert spring.analyse_working().stroke == approx(150 / RATE)
    assert spring.at_load(90).travel == approx(90 / RATE)
    assert spring.at_travel(10).load == approx(10 * RATE)
    line = spring.characteristic(11)
    assert line.load == approx(RATE * line.travel)


def test_checks_of_the_valve_spring(spring):
    assert spring.check_static("body").stress == approx(467.72, abs=0.005)
    assert spring.check_fatigue().upper_stress == approx(579.08, abs=0.005)
    assert len(spring.fatigue_line(count=7)) == 7
    dynamics = spring.check_surge()
    assert dynamics.surge_frequency == approx(math.sqrt(1000 * RATE / dynamics.active_mass) / 2)
    assert "buckles" in spring.check_buckling().notes
    spring.set_seating("guided")
    assert spring.check_buckling().safety == math.inf


def test_a_rate_has_its_notes():
    spring = Spring(shear_modulus=80_000, wire_diameter=2, mean_diameter=5, active_coils=8)
    with pytest.warns(NoteWarning, match="index"):
        spring.rate()


def test_spring_on_a_joint(spring, joint):
    spring.mount(joint, preload=200, settling=0.01)
    assert spring.analyse_mounting().preload_loss == approx(0.01 * RATE, rel=1e-3)


def test_extension_spring():
    spring = Spring(wire_diameter=2, mean_diameter=16, active_coils=12)
    spring.set_kind("extension")
    spring.set_method("shigley")
    spring.use_wire("A228")
    spring.set_initial_tension(20)
    spring.set_hooks(loop_radius=8, bend_radius=5)
    spring.set_forces(40, 120)
    assert spring.analyse_extension().initial_stress == approx(8 * 20 * 16 / (math.pi * 8))
    assert spring.analyse_hooks().bend_factor == approx((4 * 5 - 1) / (4 * 5 - 4))
    assert 0 < spring.check_initial_tension().least < spring.check_initial_tension().greatest


def test_torsion_spring():
    spring = Spring(kind="torsion")
    spring.set_round_wire(2)
    spring.set_coils(mean_diameter=20, active_coils=5)
    spring.set_moduli(modulus=206_000, shear_modulus=81_500)
    spring.set_legs(0, 0)
    spring.set_moments(100, 500)
    assert spring.analyse_torsion().upper_angle == approx(500 * 64 * 20 * 5 / (206_000 * 2**4))


def test_the_other_setters_reach_their_inputs():
    spring = Spring()
    spring.set_rectangular_wire(width=3, height=2)
    spring.set_strength("tempered", tensile_strength=1500)
    spring.set_ends("open")
    spring.set_free_length(80)
    spring.set_correction("none")
    assert spring == Spring({
        "wire": {"width": 3, "height": 2, "family": "tempered", "tensile_strength": 1500},
        "coils": {"ends": "open", "free_length": 80},
        "correction": "none",
    })
