# SPDX-License-Identifier: MIT
"""Tensile tests as machines record them: with the frame's stretch, in cycles, or as slopes."""

import math
import random
from pathlib import Path

import pytest
from running import document, refusal, results, run
from test_curves import BOLT, FORCES, MEMBERS, OPENING, POINTS

FRAME = 2e5
EXAMPLES = Path(__file__).parents[4] / "examples" / "designs"


def save(name, head, rows):
    Path(name).write_text("\n".join([head, *(",".join(map(str, row)) for row in rows)]))


def stiffnesses(found):
    return found["bolt_stiffness"], found["member_stiffness"]


@pytest.fixture
def travel():
    save("a.csv", "Stroke [mm],Force [N]", [(x + f / FRAME, f) for x, f in POINTS])


def test_travel_alone_has_a_warning(travel):
    found = document("fit a.csv")
    assert found["results"]["warnings"] == ["crosshead"] and "frame" in found["notes"]["crosshead"]
    assert "Warning" in run("fit a.csv").out.splitlines()[2]
    assert results("fit a.csv --sensor extensometer")["warnings"] == ["soft_members"]
    assert results("fit fit.toml a.csv")["warnings"] == ["crosshead", "far_from_models"]


def test_the_frame_is_taken_out(travel):
    found = results("fit a.csv --set 'rig.frame_stiffness=200 kN/mm'")
    assert stiffnesses(found) == pytest.approx((BOLT, MEMBERS)) and found["warnings"] == []
    assert found["bolt_stiffness_error"] == pytest.approx(BOLT**2 * 0.01 / FRAME)
    closer = results(f"fit a.csv --frame {FRAME} --set rig.frame_stiffness_error=200")
    assert closer["member_stiffness_error"] == pytest.approx(found["member_stiffness_error"] / 10)


@pytest.mark.parametrize("share", [0.5, 0.75, 0.85, 0.9])
def test_a_frame_that_is_softer_than_the_whole_rig_is_refused(travel, share):
    assert "frame" in refusal(f"fit a.csv --frame {share * FRAME}")


def test_a_bent_calibration_is_followed():
    def frame(force):
        return force / FRAME + 0.002 * (1 - math.exp(-force / 8000))

    save("a.csv", "Stroke [mm],Force [N]", [(x + frame(f), f) for x, f in POINTS])
    empty = [(frame(f), f / 1e9, f) for f in range(0, 21000, 50)]
    save("frame.csv", "Stroke [mm],LVDT [mm],Force [N]", empty)
    found = results("fit a.csv --calibration frame.csv")
    assert stiffnesses(found) == pytest.approx((BOLT, MEMBERS), rel=0.01)
    assert "exclude" in refusal("fit a.csv --calibration frame.csv --frame 1e5")


def test_an_extensometer_is_preferred_and_keeps_no_frame():
    save("a.csv", "Stroke [mm],Ext.1 [mm],Force [N]", [(x + f / FRAME, x, f) for x, f in POINTS])
    for options in "", f"--frame {FRAME}", f"--frame {FRAME} --sensor crosshead":
        assert stiffnesses(results(f"fit a.csv {options}")) == pytest.approx((BOLT, MEMBERS))
    assert '"Ext.1 [mm]" is preferred' in " ".join(document("fit a.csv")["remarks"])


def cycles(scales):
    """Each cycle begins where the last has settled, and unloads twice as stiffly."""
    for count, scale in enumerate(scales):
        loading = [(x / scale + 0.001 * count, f) for x, f in POINTS]
        yield from loading
        yield from ((x / 2 + loading[-1][0] / 2, f) for x, f in loading[-2:0:-1])


@pytest.mark.parametrize("options", ["", "--branch loading"])
def test_each_cycle_is_a_run(options):
    save("a.csv", "elongation [mm],force [N]", cycles([0.9, 1, 1.1]))
    found = results(f"fit a.csv {options}")
    slopes = [each["open_slope"] / BOLT for each in found["runs"]]
    assert slopes == pytest.approx([0.9, 1, 1.1], rel=1e-3)
    assert found["bolt_stiffness_error"] == pytest.approx(0.1 * BOLT / math.sqrt(3), rel=0.01)
    assert found["opening_force"] == pytest.approx(OPENING, rel=0.01)


def test_a_cycle_that_stays_closed_is_left_out():
    settling = POINTS[:15] + POINTS[13:0:-1]
    save("a.csv", "elongation [mm],force [N]", settling + POINTS)
    found = document("fit a.csv")
    assert stiffnesses(found["results"]) == pytest.approx((BOLT, MEMBERS))
    assert "Left out: a.csv, lines 2 to 16" in " ".join(found["remarks"])


def test_one_run_in_any_order():
    for points in POINTS[::-1], POINTS[30:] + POINTS[:30], random.Random(1).sample(POINTS, 41):
        save("a.csv", "elongation [mm],force [N]", points)
        assert stiffnesses(results("fit a.csv")) == pytest.approx((BOLT, MEMBERS))


def test_no_knee_says_what_was_read_and_what_works():
    for name, slope in ("a.csv", BOLT), ("b.csv", BOLT + MEMBERS):
        save(name, "LVDT [µm],Load [kN]", [(1000 * f / slope, f / 1000) for f in FORCES])
    message = refusal("fit a.csv")
    assert all(part in message for part in ('µm from column 1 "LVDT', "kN from", "--slack"))
    found = results("fit --slack a.csv --closed b.csv")
    assert stiffnesses(found) == pytest.approx((BOLT, MEMBERS))
    assert "leave out --branch" in refusal("fit a.csv --branch unloading")


def test_the_published_slopes():
    found = results(f"fit {EXAMPLES / 'fit-slopes.toml'}")
    assert stiffnesses(found) == pytest.approx((5.167e5, 3.280e6), rel=2e-4)
    assert found["bolt_models"][0]["model"] == "bosch_findeisen" and found["warnings"] == []


def test_typed_slopes_lose_the_frame_too():
    found = results("fit --closed-slopes '160 kN/mm' --slack-slopes 1e5,1e5 --frame 2e5")
    assert stiffnesses(found) == pytest.approx((2e5, 6e5))
    assert "semicolons" in refusal("fit --closed-slopes 7,29e6 --slack-slopes 1e6")
    assert "stiffer" in refusal("fit --closed-slopes 3e5 --slack-slopes 1e5 --frame 2e5")


def test_the_report_overlays_runs_and_models():
    pytest.importorskip("matplotlib")
    save("a.csv", "elongation [mm],force [N]", cycles([0.9, 1]))
    assert run("fit fit.toml a.csv --report a.html").status == 0
    page = Path("a.html").read_text("utf-8")
    assert "The runs, each shifted" in page and "The measurement beside the models" in page


def test_the_whole_joint_is_drawn_over_the_measurement():
    pytest.importorskip("matplotlib")
    line = "fit fit.toml synthetic-curve.csv --set layers[0].thickness=16"
    line += " --set layers[1].thickness=16 --set layers[1].material=steel"
    assert "model_curve" not in results(line)
    line += " --set load_entry.kind=bearing"
    found = results(line)
    assert found["model_curve"]["preload"] == found["preload"]
    curve = results(f"{line} --set tightening.preload=5kN --report a.html")["model_curve"]
    beyond_preload = curve["force"][-1] / 2 - 5e3
    assert curve["elongation"][-1] == pytest.approx(beyond_preload / 4.2e5, rel=0.01)
    assert "The runs, each shifted" in Path("a.html").read_text("utf-8")
