# SPDX-License-Identifier: MIT
"""jointstiff catalogue."""

import pytest
from running import OK, refusal, results, run

from jointstiff import catalogue


def test_it_is_in_the_overview_and_explains_itself():
    assert "  catalogue " in run("--help").out
    assert "materials, classes, threads, parts or discs" in run("catalogue").out
    assert "--thread" in run("catalogue --help").out


def test_materials_are_listed_with_their_gaps():
    listed = results("catalogue materials")["materials"]
    assert tuple(listed) == catalogue.materials()
    assert listed["E295"]["limiting_pressure"] == 710
    assert listed["A36"]["limiting_pressure"] is None


def test_a_class_follows_size_and_temperature():
    assert results("catalogue classes")["classes"]["8.8"]["yield_strength"] == 640
    shown = results("catalogue class 8.8 --thread M20")
    assert shown["class.yield_strength"] == 660
    assert shown["class.by_temperature"]["300"]["yield_strength"] == pytest.approx(0.75 * 660)
    assert "50, 70 or 80" in run("catalogue A2").out


def test_a_name_is_shown_as_all_that_it_means():
    shown = results("catalogue A286")
    assert (shown["material"], shown["class"]) == ("X6NiCrTiMoVB25-15-2", "A286")


def test_threads():
    assert results("catalogue threads")["series"]["unc"][-1] == "1-1/2-6 UNC"
    assert results("catalogue threads metric_coarse")["threads"]["M12"]["pitch"] == 1.75
    shown = results("catalogue M12")
    assert shown["thread.stress_area"] == pytest.approx(84.3, abs=0.05)
    assert shown["hole.medium"] == 13.5


def test_parts():
    assert results("catalogue parts")["nuts"]["ISO 4033"][0] == "M5"
    assert results("catalogue ISO 7380")["sizes"][-1] == "M16"
    assert results("catalogue nyloc M12")["nut.thread_height"] == 7.6
    assert results("catalogue part DIN 125 A 13")["washer.outer_diameter"] == 24
    shown = results("catalogue M8x25 SHCS zinc")
    assert (shown["bolt"], shown["bolt.head_width"]) == ("ISO 4762 M8x25", 13)
    assert any("coating" in sentence for sentence in shown["reading"])


def test_us_units():
    done = run("catalogue '1/2-13 x 2-1/2 hex cap screw' --units us")
    assert done.status == OK and "thread length 1.25 in" in " ".join(done.out.split())


@pytest.mark.parametrize(
    "words, reason",
    [
        ("DIN 933 M8x25 brass", '"brass" is not understood'),
        ("PTFE", "not in the catalogue"),
        ("material 4140", "heat treatment"),
        ("thread 1/2-14 NPT", "does not cover"),
        ("ISO 4032-8", "needs a size"),
        ("materials --thread M12", "strength classes only"),
        ("materials --detail", "--detail"),
    ],
)
def test_refusal(words, reason):
    assert reason in refusal(f"catalogue {words}")
