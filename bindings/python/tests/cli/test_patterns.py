# SPDX-License-Identifier: MIT
"""Bolt patterns in design files."""

import csv
import math
from pathlib import Path

import pytest
from formulas import assert_formulas_hold
from running import FAILED, OK, document, edit, refusal, results, run

COVER = Path(__file__).parents[4] / "examples" / "designs" / "cover.toml"
JOINT = COVER.read_text("utf-8").partition("[pattern]")[0]
CIRCLE = "bolts = 12\ndiameter = 200"


def write(pattern, *loads):
    tables = "".join(f"\n[[pattern_loads]]\n{load}\n" for load in loads)
    Path("p.toml").write_text(f"{JOINT}[pattern]\n{pattern}\n{tables}", "utf-8")


def test_a_circle_follows_the_flange_formulas():
    write(CIRCLE, 'name = "Tip"\nforce_z = "12 kN"\nmoment_x = "3 kN m"\nmoment_z = "600 N m"')
    found = results("verify p.toml")
    assert (found["loads.rows"], found["loads.worst_bolt"]) == (12, "4")
    assert found["pattern.bolts"][3]["axial"] == pytest.approx(12000 / 12 + 4 * 3e6 / (12 * 200))
    assert found["pattern.bolts"][3]["transverse"] == pytest.approx(2 * 6e5 / (12 * 200))
    assert found["checks"]["slip"]["place"] == "bolt 4, case Tip"


def test_a_single_load_ranks_its_bolts_once():
    write(CIRCLE, "force_z = 12e6")
    said = " ".join(run("verify p.toml").out.split())
    assert "All 12 rows of the pattern fail" in said and "worst bolts" not in said
    write(CIRCLE, "moment_x = 3e6", "moment_x = 2.9e6")
    assert "worst bolts" in run("verify p.toml").out


def test_a_grid_is_its_coordinates():
    load = "force_x = 1500\nforce_z = 4000\nx = 30\ny = 10\nz = 90"
    write("columns = 3\nrows = 3\npitch_x = 50.8\npitch_y = 40\nedge_only = true", load)
    by_grid = results("verify p.toml")
    write('x = ["-2 in", 0, 50.8, -50.8, 50.8, -50.8, 0, "5.08 cm"]\n'
          "y = [-40, -40, -40, 0, 0, 40, 40, 40]", load)
    assert results("verify p.toml") == by_grid and by_grid["loads.rows"] == 8


@pytest.mark.parametrize("ratio, share", [(1, 0), (0.5, 0.5), (-1, 2)])
def test_the_ratio_sets_the_range_of_the_load(ratio, share):
    write(CIRCLE, "force_z = 24000")
    pulsating = results("verify p.toml")["verify.stress_amplitude"]
    write(CIRCLE, f"force_z = 24000\nratio = {ratio}")
    assert results("verify p.toml")["verify.stress_amplitude"] == pytest.approx(share * pulsating)


def test_different_bolts_are_never_one_cycle_but_one_bolts_loads_may_be():
    write(CIRCLE, "moment_x = 3e6")
    alone = document("verify p.toml")
    assert "one_cycle" not in alone["notes"]
    amplitude = alone["results"]["verify.stress_amplitude"]
    assert results("verify p.toml --fatigue-range")["verify.stress_amplitude"] == amplitude
    write(CIRCLE, "moment_x = 3e6", "moment_x = -3e6")
    spanned = results("verify p.toml --set fatigue.range=all_cases")
    assert spanned["verify.stress_amplitude"] == pytest.approx(2 * amplitude)


def test_a_row_without_shear_embeds_as_much_as_the_sheared_ones():
    def utilisations(*loads, flags=""):
        write(CIRCLE, *loads)
        run(f"verify p.toml --output rows.csv {flags}")
        with open("rows.csv", encoding="utf-8") as rows:
            return [float(row["utilisation"]) for row in csv.DictReader(rows)]

    pull = 'force_z = "60 kN"\nclamp_load = "9 kN"'
    # The guideline's values for Rz below 10 um under shear: thread 3, head 3 and interface 2 um.
    expected = utilisations(pull, flags="--set embedding.amount=0.008")
    assert utilisations(pull)[0] < expected[0]
    assert utilisations(pull, "force_x = 100")[:12] == pytest.approx(expected)


def turning_loads(force):
    angles = (2 * math.pi * step / 30 for step in range(30))
    return [f"force_x = {force * math.cos(a)}\nforce_y = {force * math.sin(a)}\nx = 60\nz = 200"
            for a in angles]


def test_all_of_more_than_256_rows_pass_at_the_windows_ends():
    write("bolts = 24\ndiameter = 300", *turning_loads(12000))
    found = results("verify p.toml")
    assert (found["loads.rows"], found["loads.failed"]) == (720, 0)
    for end, beyond in ("least", 0.9999), ("greatest", 1.0001):
        torque = found[f"window.{end}_torque"]
        assert results(f"verify p.toml --torque {torque!r}")["loads.failed"] == 0
        assert results(f"verify p.toml --torque {torque * beyond}", FAILED)["loads.failed"] > 0


def test_select_takes_every_row():
    write("bolts = 24\ndiameter = 300", *turning_loads(30000))
    found = results('select p.toml --standard "ISO 4762" --output rows.csv')
    with open("rows.csv", encoding="utf-8") as rows:
        assert [row["state"] for row in csv.DictReader(rows)] == ["passed"] * 720
    assert run(f'verify p.toml --bolt "{found["smaller"]}"').status == FAILED


def test_a_load_never_lowers_the_clamp_load_that_the_design_demands():
    write(f"{CIRCLE}\n[[cases]]\nclamp_load = 3000", "force_z = 60000", "clamp_load = 100")
    assert results("verify p.toml")["check.sealing.demand"] == 3000
    assert results("verify p.toml")["checks"]["sealing"]["place"].endswith("case 1")


@pytest.mark.parametrize("pattern, load", [
    (CIRCLE, "force_x = 3000\nforce_z = 9000\ny = 40\nz = 150"),
    ("x = [0, 90, 10]\ny = [0, 20, 70]\nnames = ['A', '$B^$', '<C>']", "force_y = 500\nz = 99"),
    ("x = [0, 30, 60]\ny = [0, 40, 80]", "force_z = 3000\nx = 15\ny = 20"),
])
def test_the_report_draws_the_pattern_and_works_out_the_worst_share(pattern, load):
    pytest.importorskip("matplotlib")
    write(pattern, load)
    assert run("verify p.toml --report r.html").status == OK
    page = Path("r.html").read_text("utf-8")
    assert "FA" in assert_formulas_hold(page)
    assert (page.count("<figure>"), "<C>" in page) == (3, False)


@pytest.mark.parametrize("pattern, load, words", [
    ("bolts = 12", "force_z = 1", "pattern.diameter is not set"),
    (f"{CIRCLE}\nx = [1]", "force_z = 1", "given as coordinates and a circle"),
    ("", "force_z = 1", "given as nothing"),
    ("x = [0, 50]\ny = [0]", "force_z = 1", "pattern.x has 2 values, but pattern.y has 1"),
    ("x = [0, 'far']\ny = [0, 0]", "force_z = 1", "pattern.x"),
    ("x = [0, 50, 0]\ny = [0, 0, 0]", "force_z = 1", "2 bolts at x = 0, y = 0"),
    ("x = [0, 50]\ny = [0, 0]", "name = 'Roll'\nmoment_x = 1e5", "Roll"),
    ("columns = 3\nrows = 2", "force_z = 1", "pattern.pitch_x and pattern.pitch_y are not set"),
    (f"{CIRCLE}\nnames = ['A']", "force_z = 1", "1 names for 12 bolts"),
    (CIRCLE, "ratio = 2", "pattern_loads[0].ratio"),
    (CIRCLE, "force_z = '5 N m'", "pattern_loads[0].force_z"),
    (CIRCLE, "clamp_load = -5", "clamp_load"),
])
def test_bad_patterns_are_refused(pattern, load, words):
    write(pattern, load)
    assert words in refusal("verify p.toml")


def test_a_pattern_is_never_left_out_in_silence():
    write(CIRCLE, "force_z = 1")
    assert "--loads as well" in refusal("verify p.toml --loads sweep.csv")
    assert "takes no pattern" in refusal("sweep p.toml sweep.csv")
    assert "pattern.bolts" in " ".join(document("compare p.toml")["remarks"])
    edit("p.toml", "[[pattern_loads]]\nforce_z = 1", "")
    assert "has no load" in refusal("verify p.toml")
