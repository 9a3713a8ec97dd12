# SPDX-License-Identifier: MIT
"""Designing springs and solving for screws, and the passes that must not be given."""

import math
import shlex
from pathlib import Path

import pytest
from running import FAILED, INCOMPLETE, OK, document, refusal, results, run

EXAMPLES = Path(__file__).parents[4] / "examples" / "designs"
DUTY = "spring --lower-force 250 --upper-force 600 --stroke 10 --cycles 1e7 --peened yes"
PRESS = "screw --force 45kN --allowed-stress 140 --tightened loaded"
COIL = "spring --grade DH --wire-diameter 4 --mean-diameter 26 --active-coils 4 --free-length 46"


def settings(inputs):
    return " ".join(f"--set {shlex.quote(f'{name}={value}')}" for name, value in inputs.items())


@pytest.mark.parametrize(
    "line, status, words",
    [
        (f"{PRESS} --thread 'Tr32x24(P6)' --friction 0.15", FAILED, "equivalent stress"),
        (f"{PRESS} --thread Tr32x6 --friction 0.1", OK, "buckling"),
        (f"{PRESS} --thread Tr32x6 --class 5.8 --length 900", FAILED, "buckling"),
        (f"{PRESS} --thread Tr32x6 --set load.transverse=9kN", INCOMPLETE, "load.transverse"),
        (f"{COIL} --lower-force 250 --upper-force 450 --frequency 536", FAILED, "surge"),
        (f"{COIL} --upper-force 450 --allowed-stress 400", FAILED, "allowed stress"),
        (f"{COIL} --upper-length 20", FAILED, "solid force"),
        (f"{DUTY} --bore 17", FAILED, "fatigue and bore conflict"),
    ],
)
def test_verdict(line, status, words):
    assert words in document(line, status)["verdict"]["reason"]


@pytest.mark.parametrize(
    "line",
    [
        "spring --grade DH --lower-force 100 --upper-force 200 --stroke 3 --index 8 "
        "--allowed-stress 700",
        f"{DUTY} --frequency 20 --set required_safety.solid_force=1.3",
        "spring --lower-force 40 --upper-force 90 --lower-length 50 --upper-length 35",
        "spring --kind extension --lower-force 40 --upper-force 90 --stroke 20 --cycles 1e6",
        "spring --kind torsion --lower-moment 200 --upper-moment 900 --angle 60deg --rod 12",
    ],
)
def test_a_spring_that_is_found_passes_when_typed_back_in(line):
    found = document(line)
    checks = {name: check["safety"] for name, check in found["results"]["checks"].items()}
    for inputs in found["results"]["spring"], found["inputs"]:
        again = results(f"spring {settings(inputs)}")["checks"]
        assert {name: again[name]["safety"] for name in checks} == pytest.approx(checks)


def test_a_design_lists_its_runners_up_and_a_data_sheet():
    found = results(f"spring {EXAMPLES / 'spring-design.toml'} --report r.html")
    masses = [each["mass"] for each in found["candidates"]]
    assert masses == sorted(masses) and len(masses) == 5 and masses[0] <= 0.054
    assert (found["design.governing_limit"], found["candidates"][0]["grade"]) == ("fatigue", "DH")
    assert "Data sheet for the spring maker" in Path("r.html").read_text()


def test_a_jack_gets_its_spindle_its_nut_and_two_plots():
    pytest.importorskip("matplotlib")
    found = results(f"screw {EXAMPLES / 'screw-jack.toml'} --report r.html")
    ring = math.pi * found["profile.pitch_diameter"] / 2  # the flanks' area for each mm of nut
    assert found["nut.height"] == pytest.approx(30000 / 15 / ring)
    assert found["buckling.critical_force"] >= 3 * 30000
    assert sum(found["nut.shares"]) == pytest.approx(1)
    assert Path("r.html").read_text().count("<figure") == 2


def test_a_largest_load_is_no_verdict():
    line = "screw --thread Tr24x5 --allowed-pressure 10"
    found = document(f"{line} --nut-height 60")
    assert found["results"]["largest_force"] == pytest.approx(10 * math.pi * 21.5 * 2.5 * 12)
    assert found["verdict"] is None
    assert "takes no account of axial," in run(f"{line} --nut-height 60").out
    assert "only one of them" in refusal(line)


def test_a_torque_gives_the_load():
    done = run("screw --thread Tr24x5 --torque 38468.7 --friction 0.1")
    assert "axial load of 20000 N" in done.out
