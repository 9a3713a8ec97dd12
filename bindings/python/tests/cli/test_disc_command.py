# SPDX-License-Identifier: MIT
"""jointstiff disc, and discs in sweeps and studies."""

from pathlib import Path

import pytest
from pytest import approx
from running import FAILED, INCOMPLETE, OK, refusal, results, run

from jointstiff import Disc, load_design

EXAMPLE = Path(__file__).parents[4] / "examples" / "designs" / "disc.toml"
CYCLED = "disc --designation B45 --lower-deflection 0.34 --deflection 0.64 --cycles 2e6"


@pytest.mark.parametrize("line, status, words", [
    ("disc --designation A45", OK, "7715.9"),
    ("disc --designation A45 --travel 1", OK, "Not used, since there is no load"),
    ("disc --designation A45 --force 11kN", FAILED, "[pressed_flat]"),
    ("disc --designation A45 --series 2 --force 7kN --travel 2", FAILED, "check is stroke"),
    # Friction leaves 6650 N, which is 0.86 of the force at 0.75 mm: three sets give under 2 mm.
    ("disc --designation A45 --force 7kN --travel 2", OK, "1 in parallel and 4 in series"),
    ("disc --designation A45 --deflection 0.75mm --units us", OK, "1734.6"),
    (CYCLED, INCOMPLETE, "no fatigue strength"),
    (f"{CYCLED} --set fatigue.allowed_stress=920", OK, "803.5"),
    ("disc --force 900kN --travel 2", FAILED, "Nothing is chosen"),
])
def test_verdicts(line, status, words):
    done = run(line)
    assert done.status == status and words in " ".join(done.out.split()), done


@pytest.mark.parametrize("line, words", [
    ("disc", "--force and --travel"),
    ("disc --designation A44", "nearest is A45"),
    ("disc --thickness 2", "Also missing: inner_diameter, free_height"),
    ("disc --designation A45 --lower-force 900", "load.upper_force"),
    ("disc --force 5kN --deflection 3", "duty.stroke"),
    (f"verify '{EXAMPLE}'", "a design for jointstiff disc"),
])
def test_refusals(line, words):
    assert words in refusal(line)


def test_a_chosen_stack_passes_when_it_is_given():
    duty = "disc --force 12kN --travel 4 --rod 20"
    chosen = results(duty)
    again = results(f"{duty} --designation {chosen['designation']} "
                    f"--parallel {chosen['stack.parallel']} --series {chosen['stack.series']}")
    assert chosen["candidates"][0]["size"] == chosen["designation"] == "A40"
    assert "candidates" not in again and again["checks"] == chosen["checks"]


def test_the_example_and_its_report():
    pytest.importorskip("matplotlib")
    found = results(f"disc '{EXAMPLE}' --strict --report r.html")
    assert found["stack.free_length"] == approx(12 * (2.65 + 1.5))
    assert Path("r.html").read_text("utf-8").count("<figure") == 3
    assert type(load_design(EXAMPLE).build()) is Disc


def test_a_sweep_and_a_study():
    Path("rows.csv").write_text("load.upper_deflection\n0.65\n1.3\n")
    done = run("sweep rows.csv --set designation=B45")
    assert done.status == OK and "2700.8" in done.out and "4475.4" in done.out
    done = run("study --set designation=B45 --set load.upper_deflection=0.65 --samples 2000 "
               "--set scatters[0].input=thickness --set scatters[0].tolerance=1%")
    assert done.status == OK and "0 % of them do not pass" in done.out


def test_the_catalogue_has_the_standard_discs():
    assert results("catalogue discs")["discs"]["B45"]["test_force"] == approx(3646, abs=0.5)
    assert results("catalogue DIN 2093 A 45")["disc.thickness"] == 2.5
    assert "nearest is A45" in refusal("catalogue disc A44")
