# SPDX-License-Identifier: MIT
"""The designs that the tests share."""

import pytest

from jointstiff import Eye, Joint, Layer, Spring


@pytest.fixture
def joint():
    """The reference joint of Hotovy's thesis (2013): M12, with two steel plates of 16 mm."""
    joint = Joint(thread="M12")
    joint.set_head("hex", height=7.5, bearing_diameter=19)
    joint.set_nut(height=10, bearing_diameter=19)
    joint.add_shank(length=20, diameter=12)
    joint.set_bolt_modulus(210_000)
    joint.set_flange(hole_diameter=12.2, outer_diameter=55)
    joint.add_layer(16, modulus=210_000, poisson=0.3)
    joint.add_layer(16, modulus=210_000, poisson=0.3)
    return joint


@pytest.fixture
def loaded():
    """A joint of catalogue parts, with all that a verification needs."""
    joint = Joint({"embedding.roughness": 0.016, "friction.interface": 0.15},
                  bolt="ISO 4014 M12x50-8.8", nut="ISO 4032", hole="medium", outer_diameter=55,
                  layers=[Layer(16, "S355J0"), Layer(16, "S355J0")], friction=0.12)
    joint.set_tightening("calibrated_torque")
    joint.add_case(axial_max=10_000)
    return joint


@pytest.fixture
def new_figure():
    """Makes figures. A test that needs them is skipped without matplotlib, which is optional."""
    return pytest.importorskip("matplotlib.figure").Figure


@pytest.fixture
def eye():
    """An open eye under an axial pull."""
    return Eye(kind="open", inner_diameter=15, wire_diameter=8.9, shank_length=10,
               shank_diameter=8.9, modulus=200_000, shear_modulus=77_000, yield_strength=190,
               force=500, angle=0)


@pytest.fixture
def spring():
    """The spring of a safety valve, as sizing gives it."""
    return Spring(grade="DH", shear_modulus=80_000, wire_diameter=2.8, mean_diameter=16.8,
                  active_coils=21.5, ends="classical", free_length=114.456, lower_force=90,
                  upper_force=240)
