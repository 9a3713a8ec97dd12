# SPDX-License-Identifier: MIT
"""Jobs in inches, selections that suit the standard, and how designations were read."""

import math
import shutil
from pathlib import Path

import pytest
from running import FAILED, document, edit, refusal, results, run

from jointstiff import catalogue

EXAMPLES = Path(__file__).parents[4] / "examples" / "designs"
INCH, POUND = 25.4, 4.4482216152605


@pytest.fixture(autouse=True)
def inch_design(folder):
    shutil.copyfile(EXAMPLES / "inch.toml", "inch.toml")


def prose(line):
    return " ".join(run(line).out.split())


@pytest.mark.parametrize("plate", ["A36", "6061-T6"])
@pytest.mark.parametrize("tapped", [False, True])
@pytest.mark.parametrize(
    "bolt", ["hex bolt grade 5", "HHCS SAE 8", "SHCS A574", "hex bolt A193 B7"]
)
def test_every_check_is_made(bolt, tapped, plate):
    end = f"--tapped {plate}" if tapped else "--nut 'ASME B18.2.2' --nut-washer 'SAE washer'"
    done = run(
        f"verify --bolt '1/2-13 x 2-1/4 {bolt}' {end} --head-washer 'SAE washer' --outer 2in "
        f"--plate 0.75in:{plate} --plate 0.625in:{plate} --friction 0.12 --tightening torque "
        "--roughness 16um --load 2000lbf --transverse 100lbf --interface-friction 0.2"
    )
    assert "Checks" in done.out and "not made" not in done.out and "[guide_values]" in done.out


def test_the_example_passes():
    assert results("verify inch.toml")["verdict.unmade_checks"] in (0, [])


@pytest.mark.parametrize(
    "flags, words",
    [
        ("", ["ASME B18.2.1", "UNC", "SAE 5"]),
        ("--series unf --classes 'SAE 8'", ["ASME B18.2.1", "UNF", "SAE 8"]),
        ("--standard 'ANSI B18.3' --tapped A36", ["ASME B18.3", "UNC", "A574"]),
    ],
)
def test_an_inch_design_selects_an_inch_bolt(flags, words):
    edit("inch.toml", "B18.2.2, grade 5", "B18.2.2")
    if "--tapped" in flags:
        edit("inch.toml", '[nut]\nstandard = "ASME B18.2.2"', "")
        edit("inch.toml", '[nut_washer]\nstandard = "ASME B18.21.1 SAE"', "")
    bolt = results(f"select inch.toml {flags}")["designation"]
    assert all(word in bolt for word in words)


def test_a_nut_of_one_size_cannot_follow_a_selection():
    assert "leave the size out" in refusal("select inch.toml --nut 'hex nut 1/2-13'")


def test_a_hot_joint_is_told_its_bolt_and_its_tightening():
    line = "select select.toml --set temperature.highest=250"
    found = document(line, FAILED)
    bolt, share = (found["results"][f"reduced.{name}"] for name in ("designation", "utilisation"))
    assert f"But {bolt} passes" in found["verdict"]["reason"]
    assert results(f"{line} --set tightening.utilisation={share}")["designation"] == bolt


@pytest.mark.parametrize("command", ["verify", "compare"])
def test_a_command_says_how_the_bolt_was_read(command):
    text = prose(f"{command} inch.toml")
    assert "is read as ASME B18.2.1 1/2-13 UNC x 2-1/4 in, SAE 5." in text
    assert '"zinc plated" is a coating' in text and "washer.standard \"" not in text


def test_an_acme_screw_needs_the_torque_of_the_inclined_plane():
    force, mean_diameter, lead = 2500 * POUND, 1.15 * INCH, 0.2 * INCH
    friction = 0.08 / math.cos(math.radians(14.5))
    torque = (force * mean_diameter / 2 * (lead + math.pi * friction * mean_diameter)
              / (math.pi * mean_diameter - friction * lead))
    found = results("screw --thread '1-1/4-5 ACME' --force 2500lbf --friction 0.08")
    assert found["turning.tightening_torque"] == pytest.approx(torque, rel=1e-4)


def test_a_jack_gets_an_acme_spindle():
    found = results(f"screw {EXAMPLES / 'screw-jack.toml'} --set series=acme")
    assert found["thread"] in catalogue.threads("acme")
