# SPDX-License-Identifier: MIT
"""Gaskets and springs in a joint, from the command and from Python."""

import math
import pickle
import random
import shutil
from pathlib import Path

import pytest
from formulas import assert_formulas_hold, printed_lines
from running import FAILED, INCOMPLETE, edit, refusal, results, run

from jointstiff import collect_notes, load_design
from jointstiff.cli.steps import mathml, vdi2230

AREA = math.pi / 4 * (162**2 - 115**2) / 8
END_FORCE = 1.6 * math.pi / 4 * 138.5**2 / 8

SPRINGS = [
    {},
    {"head_spring.designation": "A31.5", "head_spring.parallel": 3, "bolt.length": 100,
     "head_spring.washer.thickness": 3, "head_spring.washer.outer_diameter": 30,
     "head_spring.washer.hole_diameter": 17},
    {"head_spring.rate": 2e4, "head_spring.free_length": 5, "head_spring.solid_length": 2},
    {"head_spring.wire_diameter": 4, "head_spring.inner_diameter": 17, "bolt.length": 130,
     "head_spring.active_coils": 2, "head_spring.free_length": 30,
     "head_spring.allowed_stress": 900},
]
VARIATIONS = [
    {"layers[1].gasket_factor": 6},
    {"layers[1].area_per_bolt": 1100},
    {"load_introduction.factor": 0.4},
    {"cases[0].axial_max": 4000, "cases[0].axial_min": -3000},
    {"cases[0].clamp_load": 3000},
    {"eccentricity.clamping": 1, "eccentricity.loading": 4},
    {"temperature.highest": 70, "layers[1].expansion": 5e-5},
]


@pytest.fixture(autouse=True)
def example(folder):
    shutil.copy(Path(__file__).parents[4] / "examples" / "designs" / "flange.toml", ".")


def flange():
    return load_design("flange.toml").build()


def test_the_example_has_the_stresses_of_a_calculation_by_hand():
    found = results("verify flange.toml")
    least, kept = found["verify.min_preload"], found["verify.service_preload"]
    assert found["check.gasket_seating.capacity"] == pytest.approx(least / AREA)
    assert found["check.gasket_tightness.capacity"] == pytest.approx((kept - END_FORCE) / AREA)
    assert found["checks"]["gasket_crushing"]["part"] == "layers[1]"
    assert found["nut_spring.free_length"] == pytest.approx(3 * (4.65 + 4))


def test_the_example_leaks_without_its_springs():
    text = Path("flange.toml").read_text("utf-8")
    edit("flange.toml", text[text.index("[nut_spring]"):text.index("[flange]")], "")
    assert results("verify flange.toml", FAILED)["checks"]["gasket_tightness"]["state"] == "failed"


def test_each_row_of_a_table_has_the_pressure_and_the_settling_once():
    Path("rows.csv").write_text("bolt,case,axial\n1,a,2000\n2,a,9000\n", "utf-8")
    found = results("verify flange.toml --loads rows.csv", FAILED)
    assert (found["loads.failed"], found["loads.worst_bolt"]) == (1, "2")
    assert found["verify.relief"] == pytest.approx(9000 + END_FORCE)
    alone = results("verify flange.toml")
    assert found["verify.service_preload"] == alone["verify.service_preload"]


def test_the_bolts_of_a_pattern_share_the_ring():
    edit("flange.toml", "[[cases]]", "[pattern]\nbolts = 4\ndiameter = 180\n[[pattern_loads]]")
    assert "the pattern has 4 bolts" in refusal("verify flange.toml")
    edit("flange.toml", "bolts = 8\n", "")
    found = results("verify flange.toml", FAILED)
    seated = found["verify.min_preload"] / (2 * AREA)
    assert found["check.gasket_seating.capacity"] == pytest.approx(seated)
    assert found["verify.relief"] == pytest.approx(2 * END_FORCE)


@pytest.mark.parametrize("code", ["nasa5020", "shigley"])
def test_other_codes_report_the_springs_and_do_not_pass_the_gasket(code):
    nasa = "--set nasa.nut_factor=0.15 --set nasa.preload_variation=0.25" * (code == "nasa5020")
    done = run(f"verify flange.toml --code {code} {nasa} --torque 80Nm --report r.html")
    assert done.status == INCOMPLETE and "spring travel" in done.out
    assert "FF,zul" in assert_formulas_hold(Path("r.html").read_text("utf-8"))


def test_compare_shows_the_springs_and_says_why_the_whole_joint_is_missing():
    done = run("compare flange.toml --report r.html")
    assert done.status == 0 and "springs, delta F" in done.out and "is not solved" in done.out


def test_a_disc_that_does_not_fit_is_refused():
    assert "head_spring.inner_diameter" in refusal(
        "verify flange.toml --set head_spring.designation=A20"
    )


def test_every_printed_formula_holds():
    for seed in range(24):
        draw, joint = random.Random(seed), flange()
        if seed % 3 == 0:
            for name in [name for name in joint if name.startswith("nut_spring")]:
                del joint[name]
        for inputs in SPRINGS[seed % 4], *(each for each in VARIATIONS if draw.random() < 0.3):
            joint.update(inputs)
        with collect_notes():
            assessment = joint.assess()
            page = "".join(mathml.as_html(vdi2230.steps(joint, assessment, [])))
        assert_formulas_hold(page)
        made = [mode for mode in assessment.modes.values()
                if mode.outcome.state in ("passed", "failed")]
        safeties = [line for line in printed_lines(page) if line.is_safety and line.formula]
        assert len(safeties) == len(made), seed


@pytest.mark.parametrize("spring", SPRINGS)
def test_the_drawing_and_a_pickle_have_the_springs(spring):
    pytest.importorskip("matplotlib")
    plots = pytest.importorskip("jointstiff.plots")
    joint = flange().replace(spring)
    labels = [text.get_text() for text in plots.drawing(joint).texts]
    assert sum("drawn unloaded" in label for label in labels) == 1 + bool(spring)
    again = pickle.loads(pickle.dumps(joint))
    assert again.press_spring("nut", 9000) == joint.press_spring("nut", 9000)
    assert dict(again) == dict(joint)
