# SPDX-License-Identifier: MIT
"""What the commands conclude, and the exit status that tells a script."""

import math

import pytest
from running import FAILED, INCOMPLETE, OK, document, results, run

COIL = "spring --wire-diameter 2 --mean-diameter 20 --active-coils 8"
EYE = "eye --size M12 --modulus 210GPa --shear-modulus 81GPa --yield-strength 900"


@pytest.mark.parametrize(
    "line, status, reason",
    [
        ("verify verify.toml", OK, "yield"),
        ("verify verify.toml --load 60kN", FAILED, "governing"),
        ("verify verify.toml --transverse 100", INCOMPLETE, "friction.interface"),
        ("verify verify.toml --transverse 100 --load 60kN", FAILED, "Not checked: "),
        ("select select.toml --load 5000kN", FAILED, "Nothing is selected"),
        ("screw screw.toml --nut-height 50", FAILED, "flank"),
        ("screw --series unc --force 1e9 --allowed-stress 9 --tightened loaded", FAILED, "Nothing"),
        ("eye eye.toml --safety 1.62", FAILED, "shank"),
        (f"{EYE} --force 3kN", OK, "rated load"),
        (f"{EYE} --force 4kN", FAILED, "rated load"),
        (f"{EYE} --force 100 --angle 120deg", INCOMPLETE, "rated load"),
        ("spring spring.toml --set seating=parallel_plates", FAILED, "buckling"),
        ("spring spring.toml --set required_safety.fatigue=1.2", FAILED, "fatigue"),
        ("spring spring.toml --upper-force 1e6", FAILED, "No spring is sized"),
        (f"{COIL} --grade DH --free-length 70 --upper-force 200", FAILED, "solid"),
        (f"{COIL} --shear-modulus 80GPa --free-length 70 --upper-force 50", INCOMPLETE, "static"),
        (f"{COIL} --grade DH --kind extension --upper-force 50", INCOMPLETE, "every place"),
        (f"{COIL} --grade DH --kind torsion --set load.upper_moment=0.5Nm", OK, "static"),
    ],
)
def test_verdict(line: str, status: int, reason: str) -> None:
    word = {OK: "passed", FAILED: "failed", INCOMPLETE: "incomplete"}[status]
    found = document(line, status)
    assert found["verdict"]["state"] == word
    assert reason in found["verdict"]["reason"]
    assert f"\n{word.upper()}: " in run(line).out
    if line.startswith("verify"):
        assert found["results"]["verdict.state"] == word.replace("incomplete", "not_made")


def test_reference_joint() -> None:
    """Hotovy's printed figures."""
    found = results("compare")
    assert found["member_models"]["bach"] == pytest.approx(3.886e6, rel=2e-4)
    assert found["member_models"]["vdi2230_1986"] == pytest.approx(3.619e6, rel=2e-4)
    assert found["tightening.torque"] == pytest.approx(19110, rel=3e-4)
    text = run("compare").out
    assert "vs measured" in text and "[repaired_formula] The paraboloid" in text


def test_a_changed_reference_joint_has_no_measurement() -> None:
    assert "measured" not in run("compare --outer 25").out
    assert results("compare --outer 25")["member_models"]["shigley"] == pytest.approx(2.12e6, 1e-3)


def test_torque_gives_the_preload() -> None:
    sharing = results("compare --torque 19.11Nm")["sharing"]
    assert sharing[0]["preload"] == pytest.approx(7625, rel=3e-4)


def test_a_spring_without_load_has_no_verdict() -> None:
    found = document(f"{COIL} --shear-modulus 80GPa")
    assert found["verdict"] is None
    assert found["results"]["rate"] == pytest.approx(80000 * 2**4 / (8 * 20**3 * 8))


def test_screw_is_selected_for_all_its_cases() -> None:
    hook = "screw --series metric_coarse --force 20kN --allowed-stress 160 --tightened unloaded"
    assert results(hook)["thread"] == "M16"
    fitted = "--set load.transverse=30kN --set shear.allowed_stress=100"
    assert results(f"{hook} {fitted}")["thread"] == "M20"  # 300 mm2 need a shank of 19.5 mm


def test_a_mounted_eye_has_its_thread_checked() -> None:
    mount = "--set mount.thread=M8 --set mount.preload=2kN --set mount.load_factor=0.2"
    found = results(f"eye eye.toml --angle 0 {mount}")
    assert found["mounting.bolt_force"] == pytest.approx(2000 + 0.2 * 500)
    assert found["checks"]["thread"]["demand"] == pytest.approx(2100 / 36.6, rel=1e-3)


def test_further_figures_come_with_their_inputs() -> None:
    found = results("verify verify.toml --set shigley.nut_factor=0.2 --set eccentricity.loading=3")
    assert found["shigley.torque"] == pytest.approx(0.2 * found["shigley.preload"] * 12)
    assert found["bending.interface_area"] == pytest.approx(math.pi / 4 * (80**2 - 13.5**2))


def test_load_along_a_nut() -> None:
    nut = "--set nut.outer_diameter=16 --set nut.modulus=210GPa --set bolt.modulus=210GPa"
    shares = results(f"screw --thread M10 --nut-height 9 {nut}")["nut.shares"]
    assert (len(shares), sum(shares)) == (6, pytest.approx(1))


def test_json_tells_unknown_from_unlimited() -> None:
    found = results("verify verify.toml --transverse 100", INCOMPLETE)
    assert found["check.slip.safety"] is None
    assert found["check.nut_pressure.safety"] == "Infinity"


def test_a_safety_below_its_limit_is_not_rounded_up_to_it() -> None:
    assert "safety is 0.99, and 1 " in run("screw screw.toml --nut-height 59.2").out
