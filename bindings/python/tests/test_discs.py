# SPDX-License-Identifier: MIT
"""Disc springs, against Schnorr's example 1, which is the size B45."""

import pickle

import pytest
from pytest import approx

from jointstiff import Disc, GeometryError, NoSolutionError, NoteWarning, disc

B45 = {"outer_diameter": 45, "inner_diameter": 22.4, "thickness": 1.75, "free_height": 3.05}


def test_one_disc():
    assert disc.force(**B45, modulus=206000, deflection=0.65) == approx(2701, abs=0.5)
    assert disc.size("DIN 2093 B 45").test_force == approx(3646, abs=0.5)
    assert len(disc.sizes()) == 87
    with pytest.raises(GeometryError, match="lies flat"):
        disc.force(**B45, modulus=206000, deflection=2)


def test_a_stack():
    stack = Disc(**B45, parallel=2, series=4)
    assert stack.analyse().free_length == approx(19.2)
    assert stack.at_deflection(2).force == approx(4386.9, abs=0.05)
    assert stack.at_force(4386.9).rate == approx(1786.0, abs=0.05)
    with pytest.warns(NoteWarning, match="three quarters"):
        assert stack.characteristic(3)["force"] == approx([0, 5402, 8951], abs=1)


def test_choosing_and_pickling():
    stack = Disc(force=5402, stroke=6)
    found = stack.design(3)
    assert [each.mass for each in found] == sorted(each.mass for each in found) and len(found) == 3
    stack.apply_design(1)
    again = pickle.loads(pickle.dumps(stack))
    assert again == stack and again["designation"] == disc.sizes()[found[1].size]
    assert again.verdict()
    with pytest.raises(NoSolutionError, match="A250"):
        Disc(force=1e6).design()
