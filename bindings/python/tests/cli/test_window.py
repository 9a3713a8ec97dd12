# SPDX-License-Identifier: MIT
"""The torque window, as the command gives it."""

import re

import pytest
from running import FAILED, INCOMPLETE, OK, results, run

JOINT = (
    'verify --bolt "ISO 4014 M12x50-8.8" --plate 16:S355 --plate 16:S355 --outer 55 '
    "--friction 0.12 --tightening torque --roughness 16um"
)


def text(line):
    return " ".join(run(line).out.split())


@pytest.mark.parametrize("units, unit", [("si", "N m"), ("us", "lbf ft")])
def test_the_printed_torques_pass_as_they_are_written(units, unit):
    line = f"{JOINT} --load 12kN"
    sentence = rf"from (\S+) {unit}, limited by opening, to (\S+) {unit}, .*: (\S+) ± (\S+) {unit}"
    least, greatest, torque, tolerance = re.search(sentence,
                                                   text(f"{line} --units {units}")).groups()
    for passing in least, greatest:
        assert run(f'{line} --torque "{passing} {unit}"').status == OK
    for failing in 0.99 * float(least), 1.01 * float(greatest):
        assert run(f'{line} --torque "{failing} {unit}"').status == FAILED
    drawn = f'--torque "{torque} {unit}" --set "tightening.torque_tolerance={tolerance} {unit}"'
    assert (run(f"{line} {drawn}").status, len(torque)) == (OK, 2)


def test_the_window_does_not_depend_on_the_torque_or_preload_given():
    windows = [
        results(f"{JOINT} --load 12kN {given}", FAILED)["window.least_torque"]
        for given in ('--torque "10 N m"', "--preload 90kN")
    ]
    assert windows == [results(f"{JOINT} --load 12kN")["window.least_torque"]] * 2


def test_a_conflict_names_both_checks_and_a_way_out():
    line = f"{JOINT} --load 26kN"
    said = text(line)
    assert re.search(r"opening needs \S+ N m, but assembly allows only \S+ N m", said)
    assert results(line, FAILED)["window.least_torque"] is None
    factor = re.search(r"a factor of at most (\S+) or a bolt of class 10.9", said)[1]
    assert run(f"{line} --set tightening.factor={factor}").status == OK


def test_no_scatter_is_advised_that_the_friction_does_not_allow():
    line = JOINT.replace("--friction 0.12", "--set friction.class=B")
    line = line.replace("--tightening torque", "--set tightening.factor=2.5")
    assert "scatters by a factor of at most 1.8" in text(f"{line} --load 26kN")
    said = text(f"{line} --load 29kN")  # it needs about 1.67, and the class B scatters by 1.8
    assert "No torque passes" in said and "scatters" not in said


def test_the_reasons_for_no_window():
    assert run(f"{JOINT} --transverse 1kN").status == INCOMPLETE
    assert "until the check of slip is made" in text(f"{JOINT} --transverse 1kN")
    assert "fatigue fails at every" in text(f"{JOINT} --load 9kN --set bolt.fatigue_strength=1")
    hydraulic = JOINT.replace("torque", "hydraulic")
    assert "hydraulic does not control the torque" in text(f"{hydraulic} --load 9kN")
