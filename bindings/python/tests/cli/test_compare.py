# SPDX-License-Identifier: MIT
"""What jointstiff compare says of the whole joint, and of each model's terms."""

import math
import re

from pytest import approx
from running import refusal, results, run

TAPPED = "compare --bolt 'ISO 4762 M10x35-8.8' --plate 20:steel --tapped aluminium --outer 30"


def test_the_whole_joint_comes_first():
    text, found = run("compare").out, results("compare")
    assert text.index("Solved as a whole") < text.index("vs whole joint")
    assert "no test of any model" in " ".join(text.split())
    assert found["contact.member_compliance"] == approx(4.8321e-7, rel=3e-3)
    bearing, rim = found["contact_sharing"]
    assert rim["bolt_force"] < bearing["bolt_force"]


def test_an_eccentric_joint_is_compared_without_it():
    text = run("compare --set eccentricity.loading=3").out
    assert "The whole joint is not solved" in text and "vs uniform" in text


def test_a_tapped_joints_load_factor_adds_up():
    text = run(TAPPED).out
    bolt, parts, tapped, phi, first, second = (
        float(re.search(rf"{re.escape(name)} +([-\d.e]+)", text)[1])
        for name in ("bolt, delta S", "parts, delta P", "within delta S", "load factor, Phi",
                     "the bolt's line", "the parts' line"))
    assert phi == approx((parts + tapped) / (bolt + parts), rel=1e-3)
    assert phi == approx(first / (first + second), rel=1e-3)


def test_all_missing_inputs_are_named_at_once():
    line = "compare --set bolt.thread=M12 --plate 10:steel"
    given = {"bolt.modulus": 205000, "head.kind": "hex", "head.height": 7.5,
             "head.bearing_diameter": 17, "flange.outer_diameter": 40}
    assert re.findall(r"\w+\.\w+", refusal(line)) == list(given)
    assert results(" --set ".join([line, *(f"{name}={given[name]}" for name in given)]))


def test_a_preload_may_be_a_stress_on_the_core():
    preload = results("compare --core-stress 200MPa")["sharing"][0]["preload"]
    assert preload == approx(200 * math.pi / 4 * 9.853**2, rel=1e-4)
    assert "exclude each other" in refusal("compare --core-stress 200 --preload 5kN")


def test_detail_shows_each_models_terms():
    assert "substitute area" not in run("compare").out
    assert re.search("head.*shank.*thread.*nut(.|\n)*substitute area", run("compare --detail").out)
