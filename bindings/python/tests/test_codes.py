# SPDX-License-Identifier: MIT
"""NASA-STD-5020B and Shigley's verdict, against hand figures."""

import pytest
from pytest import approx

from jointstiff import ArgumentError, MissingError, nasa

NASA = {"tightening.torque": 60_000, "nasa.nut_factor": 0.2, "nasa.preload_variation": 0.25}


def test_nasa_gives_preloads_margins_and_a_verdict(loaded):
    with pytest.raises(MissingError, match="tightening.torque"):
        loaded.nasa_preloads()
    loaded.update(NASA)
    assert loaded.nasa_preloads().max_preload == approx(31_250)
    assert loaded.nasa_introduction().geometric == approx(0.5)
    assert loaded.nasa_margins().separation_margin == approx(0.95 * 18_750 / 23_000 - 1)
    assessment = loaded.assess("nasa5020")
    assert not assessment and assessment.verdict.failed_checks == ("separation",)
    assert assessment.modes["separation"].place == "equation 19"


def test_a_margin_can_be_swept(loaded):
    loaded.update(NASA)
    name = "nasa.margins.separation_margin"
    swept = loaded.sweep({"nasa.preload_variation": [0.25, 0.5]}, [name])
    assert swept[name] + 1 == approx([17_812.5 / 23_000, 11_875 / 23_000])


def test_a_torque_test_gives_the_inputs():
    test = nasa.analyse_torque_test([900, 1000, 1100] * 2, torque=2000, diameter=10)
    assert test.nut_factor == approx(0.2)
    assert test.preload_variation == approx(3.733 * 0.008**0.5)
    with pytest.raises(ArgumentError, match=r"preloads\[1\]"):
        nasa.analyse_torque_test([900, -1], torque=2000, diameter=10)
