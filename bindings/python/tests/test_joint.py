# SPDX-License-Identifier: MIT
"""Stiffness, load sharing and torque of the reference joint. Figures are the thesis's own."""

import math

import numpy as np
import pytest
from pytest import approx

from jointstiff import GeometryError, Joint, Layer, MissingError, ModelError
from jointstiff.enums import BoltModel, JointState, MemberModel


@pytest.mark.parametrize("model, printed", [
    ("stepped", 6.283e5), ("junker_klose", 5.821e5), ("bosch_findeisen", 4.967e5),
    (BoltModel.VDI2230_1986, 4.219e5), ("Birger", 4.888e5),
])
def test_bolt_stiffness(joint, model, printed):
    assert joint.bolt_stiffness(model) == approx(printed, abs=50)


@pytest.mark.parametrize("model, printed", [
    ("roetscher", 5.547e6), ("bach", 3.886e6), ("birger", 2.528e6),
    (MemberModel.VDI2230_1986, 3.619e6),
])
def test_member_stiffness(joint, model, printed):
    assert joint.member_stiffness(model) == approx(printed, abs=500)


def test_dimensions(joint):
    sizes = joint.dimensions()
    assert (sizes.grip, sizes.shank_length, sizes.free_thread_length) == (32, 20, 12)


def test_load_sharing(joint):
    joint.set_models(bolt="vdi2230_1986", member="vdi2230_1986")
    factor = 4.219 / (4.219 + 36.19)
    assert joint.load_factor() == approx(factor, rel=2e-4)
    share = joint.share_load(preload=7625, load=5000)
    assert share.state is JointState.CLOSED
    assert share.bolt_force == approx(7625 + 5000 * factor, abs=0.1)
    assert joint.diagram(preload=7625, load=5000).bolt_force == share.bolt_force
    assert joint.share_load(preload=7625, load=9000).state == "open"


def test_torque(joint):
    joint.set_friction(thread=0.13, bearing=0.18)
    preload = joint.core_preload(100)
    assert joint.torque(preload) == approx(19_110, abs=5)
    assert joint.preload(19_110) == approx(preload, rel=3e-4)
    assert math.degrees(joint.tighten(preload).lead_angle) == approx(2.935, abs=5e-4)


def test_given_stiffnesses_win_unless_a_model_is_named(joint):
    joint.set_stiffnesses(bolt=4e5, member=2e6)
    assert (joint.bolt_stiffness(), joint.member_stiffness()) == (4e5, 2e6)
    assert joint.load_factor() == approx(1 / 6)
    assert joint.bolt_stiffness("birger") == approx(4.888e5, abs=50)


def test_comparison_has_each_model_or_the_reason(joint):
    joint["layers[1].modulus"] = 70_000
    compared = joint.compare()
    assert set(compared.bolt) == set(BoltModel)
    assert {*compared.member, *compared.member_skipped} == set(MemberModel)
    assert isinstance(compared.member_skipped["wileman"], ModelError)
    assert compared.member["bach"] == joint.member_compliance("bach")
    assert "wileman needs one material" in str(compared)


def test_comparison_of_a_bad_joint_fails(joint):
    with pytest.raises(MissingError):
        Joint().compare()
    with pytest.raises(GeometryError):
        joint.replace({"flange.hole_diameter": 11}).compare()


def test_cones_of_45_degrees(joint):
    assert joint.cone_outline([0, 5, 16, 32], "bach") == approx([19, 29, 51, 19])


def test_elasticity(joint):
    # CalculiX gives 2504250 N/mm.
    assert joint.elastic_stiffness(tolerance=1e-3).stiffness == approx(2_504_250, rel=2e-3)
    middle = joint.elastic_interface(1, force=10_000)
    edges = np.linspace(middle.inner_radius, middle.outer_radius, 401)
    radii = (edges[1:] + edges[:-1]) / 2
    pressure = joint.elastic_pressure(1, force=10_000, radii=radii)
    assert np.sum(pressure * math.pi * np.diff(edges**2)) == approx(10_000, rel=0.01)

    field = joint.elastic_field(force=10_000, radii=[1, radii[50], 20], depths=[8, 16])
    assert field.shape == (2, 3)
    assert np.isnan(field.axial_stress[:, 0]).all()
    assert field.axial_stress[1, 1] == approx(-pressure[50], rel=0.02)


def test_keywords_and_setters_make_the_same_joint():
    joint = Joint()
    joint.use_bolt("ISO 4014 M12x55")
    joint.set_thread("M12")
    joint.use_class("10.9")
    joint.use_nut("ISO 4032")
    joint.use_washer("head", "ISO 7089")
    joint.use_hole("fine", outer_diameter=50)
    joint.add_plate(16, "steel")
    joint.add_sleeve(14, modulus=70_000, poisson=0.33, hole_diameter=14, outer_diameter=30)
    sleeve = Layer(14, modulus=70_000, poisson=0.33, hole_diameter=14, outer_diameter=30)
    assert joint == Joint(bolt="ISO 4014 M12x55", thread="M12", strength_class="10.9",
                          nut="ISO 4032", head_washer="ISO 7089", hole="fine", outer_diameter=50,
                          layers=[Layer(16, "steel"), sleeve])


def test_the_other_setters_reach_their_inputs():
    joint = Joint(layers=[Layer(1)])
    joint.add_shank(length=1, diameter=2)
    joint.add_case()
    for clear in (joint.clear_layers, joint.clear_shanks, joint.clear_cases):
        clear()
    joint.set_bolt_strength(tensile_strength=900, yield_strength=700)
    joint.set_washer("head", thickness=2, hole_diameter=13, outer_diameter=24)
    joint.set_torque(80_000, tolerance=4000)
    joint.set_temperatures(cold=-30, hot=60)
    assert joint == Joint({
        "bolt": {"tensile_strength": 900, "yield_strength": 700},
        "head_washer": {"thickness": 2, "hole_diameter": 13, "outer_diameter": 24},
        "tightening": {"torque": 80_000, "torque_tolerance": 4000},
        "temperature": {"cold": -30, "hot": 60},
    })
