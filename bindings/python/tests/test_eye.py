# SPDX-License-Identifier: MIT
"""Eye bolts and curved beams, against statics and the closed forms for a ring."""

import math

import pytest
from pytest import approx

from jointstiff import Eye, NoteWarning, curved

RADIUS, AREA, MODULUS = 11.95, math.pi * 8.9**2 / 4, math.pi * 8.9**3 / 32


def test_open_eye(eye):
    assert eye.peak_stress("straight") == approx((94.368, 8.037), abs=5e-4)
    analysis = eye.analyse()
    assert analysis.ring_stress == eye.peak_stress().ring == approx(127.839, abs=5e-4)
    assert (analysis.critical_part, analysis.safety) == ("ring", approx(1.49, abs=5e-3))
    assert eye.largest_force(2) == approx(500 * 190 / 127.839 / 2, rel=1e-5)
    assert eye.section_at("ring", -math.pi / 2).moment == approx(500 * RADIUS)
    assert eye.fibre_at("ring", -math.pi / 2, 4.45).normal_stress == approx(-58.463, abs=5e-4)
    assert eye.sample("ring", 5).moment == approx([0, 500 * RADIUS, 0, 0, 0], abs=1e-9)


def test_closed_eye(eye):
    eye.set_ring("closed", inner_diameter=15, wire_diameter=8.9)
    eye.set_theory("straight")
    assert eye.redundants().moment == approx(-500 * RADIUS / math.pi)
    assert eye.displacement() == eye.displacement(0)
    assert eye.displacement().ring_radial == approx(0.00352654, rel=1e-5)
    eye.set_load(500, angle=math.pi / 2)
    assert eye.peak_stress().shank == approx(500 * (RADIUS + 10) / MODULUS)


def test_numbers_without_a_struct_still_warn(eye):
    with pytest.warns(NoteWarning, match="straight_theory"):
        eye.peak_stress("straight")
    with pytest.warns(NoteWarning, match="thick_ring"):
        eye.largest_force(1)


def test_mounted_eye(joint):
    eye = Eye()
    eye.use_size("M12")
    eye.set_shank(length=6, diameter=20)
    eye.set_material(modulus=210_000, shear_modulus=81_000, yield_strength=300)
    eye.set_safety("tresca", required_safety=2)
    eye.set_load(3000)
    eye.mount(joint, preload=5000)
    assert eye.check_mounting().bolt_force == approx(5000 + 3000 * joint.load_factor())
    assert [eye[name] for name in ("shank.length", "criterion")] == [6, "tresca"]


def test_curved_sections():
    bar = curved.rectangle(inner_radius=50, depth=100, width=20)
    assert bar.neutral_radius == approx(100 / math.log(3))
    assert curved.ellipse(inner_radius=50, depth=10, width=4).area == approx(10 * math.pi)
    assert curved.hollow_circle(inner_radius=50, diameter=10, bore=6).area == approx(16 * math.pi)
    triangle = curved.trapezoid(inner_radius=50, depth=30, inner_width=10, outer_width=0)
    assert triangle.radius == approx(60)
    wire = curved.circle(inner_radius=7.5, diameter=8.9)
    stress = curved.stress(wire, normal_force=500, moment=500 * RADIUS, fibre=wire.inner_fibre)
    assert (wire.area, stress) == (approx(AREA), approx(127.839, abs=5e-4))


def test_elasticity_and_a_tilt(eye):
    assert eye.peak_stress("elastic").ring == approx(134.69, rel=5e-4)
    tilted = eye.replace({"theory": "elastic", "load.tilt": math.pi / 2})
    face = tilted.stress_at("ring", -math.pi / 2, fibre=0, across=4.45)
    assert face.von_mises == approx(109.13, rel=2e-3)
    bar = curved.circle(inner_radius=7.5, diameter=8.9)
    hook = curved.elastic_stress(bar, normal_force=500, moment=500 * 11.95, fibre=-4.45)
    assert hook == approx(134.69, rel=1e-3)


def test_a_lift_and_its_verdict():
    eye = Eye({"lift": {"mass": 1000, "legs": 2, "angle": math.pi / 4}}, material="S235")
    assert eye.analyse_lift().pull == approx(9806.65 / math.sqrt(2))
    assert eye["size"] == "M20" and eye.verdict().governing_check == "rated_load"
    assert eye.assess().modes["fatigue"].outcome.state == "not_covered"


def test_the_plots_of_stress_show_the_peak(eye, new_figure):
    from jointstiff import plots

    curves = {line.get_label(): line for line in plots.eye_stress(eye, ax=new_figure().gca()).lines}
    assert max(curves["curved"].get_ydata()) == approx(127.839, rel=1e-5)
    depth = plots.eye_section(eye, figure=new_figure()).axes[0]
    assert [line.get_ydata()[0] for line in depth.lines[:3]] == approx([94.368, 127.839, 134.69],
                                                                       rel=5e-4)
