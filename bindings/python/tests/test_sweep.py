# SPDX-License-Identifier: MIT
"""Sweeps and tolerance studies."""

import pickle
import signal
import sys
import threading
import time

import numpy as np
import pandas
import pytest
from pytest import approx

from jointstiff import ArgumentError, Normal, NoteWarning, RowWarning, Status, Uniform, UnknownError
from jointstiff._library import lib

THICKNESS, OUTER = "layers[0].thickness", "flange.outer_diameter"


def test_rows_equal_single_calls(joint):
    thicknesses, models = np.array([[14], [16], [18]]), ["bach", "shigley"]
    swept = joint.sweep({THICKNESS: thicknesses, "model.member": models, OUTER: 40}, "load_factor")
    assert swept["load_factor"].tolist() == [
        [joint.replace({THICKNESS: each, "model.member": model, OUTER: 40}).load_factor()
         for model in models] for each in thicknesses.flat
    ]
    assert swept.ok.all() and repr(swept) == "<Sweep of 3 x 2 rows, 0 bad: load_factor>"


def test_eyes_and_springs_sweep(eye, spring):
    stress = eye.sweep({"load.force": [500, 1000]}, "analysis.ring_stress")["analysis.ring_stress"]
    assert stress == approx([127.839, 255.678], abs=1e-3)
    rates = spring.sweep({"coils.active": [21.5, 10.75], "coils.peened": [True, False]}, ["rate"])
    assert rates["rate"] == approx([spring.rate(), 2 * spring.rate()])


@pytest.mark.parametrize("inputs, shape", [({}, ()), ({OUTER: 50}, ()), ({OUTER: []}, (0,))])
def test_degenerate_shapes(joint, inputs, shape):
    assert joint.sweep(inputs, "load_factor")["load_factor"].shape == shape


def test_data_frames_keep_their_index(joint):
    joint.update({"tightening.preload": 1000, "cases": [{}]})
    frame = pandas.DataFrame({"cases[0].axial_max": [10, None, 5000], "model.bolt": "birger"},
                             index=["light", "lost", "heavy"])
    with pytest.warns(RowWarning, match=r"1 of 3 rows .* row 1 \(index lost\): cases\[0\]"):
        table = frame.join(joint.sweep(frame, ["share.state", "share.bolt_force"]).to_pandas())
    assert list(table["share.state"].dropna()) == ["closed", "open"]
    assert table.loc["heavy", "share.bolt_force"] == 5000


def test_bad_rows_are_numbered_across_slices(joint):
    outer = np.full(100_000, 55.0)
    outer[[70_000, 90_000]] = -1, 12
    with pytest.raises(ArgumentError, match=f"^row 70000: {OUTER} is -1"):
        joint.sweep({OUTER: outer}, "load_factor", errors="raise")
    swept = joint.sweep({OUTER: outer}, "load_factor", errors="ignore")
    outer[:] = 55
    assert np.array_equal(np.isnan(swept["load_factor"]), ~swept.ok)
    assert swept.statuses[90_000] == Status.GEOMETRY
    failures = dict(pickle.loads(pickle.dumps(swept)).failures())
    assert {row: error.status for row, error in failures.items()} == {
        70_000: Status.ARGUMENT, 90_000: Status.GEOMETRY}


def test_a_bad_cell_of_a_grid_is_named_by_both_indices(joint):
    with pytest.warns(RowWarning, match=r"row \(1, 0\)"):
        joint.sweep({OUTER: [[50], [-1]], THICKNESS: [15, 16]}, "load_factor")


@pytest.mark.parametrize("inputs, result, error, words", [
    ({OUTER: [50, 60], THICKNESS: [1, 2, 3]}, "load_factor", ArgumentError, "do not broadcast"),
    ({"flange.outer_diamter": []}, "load_factor", UnknownError, OUTER),
    ({"layers[2].thickness": [1]}, "load_factor", UnknownError, "indices start at 0"),
    ({OUTER: [50]}, "load_facter", UnknownError, "load_factor"),
    ({"model.member": ["bach", "bech"]}, "load_factor", UnknownError, "bech"),
    ({OUTER: ["50"]}, "load_factor", TypeError, OUTER),
    ([50], "load_factor", TypeError, "named columns"),
    (pandas.DataFrame([[1, 2]], columns=[OUTER] * 2), "load_factor", ArgumentError, "twice"),
])
def test_bad_arguments_are_never_taken_for_bad_rows(joint, inputs, result, error, words):
    with pytest.raises(error, match=words):
        joint.sweep(inputs, result, errors="ignore")


def test_the_notes_of_any_row_are_given(joint):
    with pytest.warns(NoteWarning, match="wide_flange"):
        assert joint.sweep({OUTER: [55, 1000]}, "load_factor").notes == ("wide_flange",)
    assert joint.sweep({OUTER: [55, 1000]}, "load_factor", notes=False).notes == ()


def test_progress_ends_at_the_total(joint):
    told = []
    joint.sweep({OUTER: np.full(50_000, 55)}, "load_factor",
                progress=lambda *counts: told.append(counts))
    assert len(told) > 1 and told == sorted(told) and told[-1] == (50_000, 50_000)


def interrupt(work):
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGINT])
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            work()
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, previous)


def test_ctrl_c_stops_a_sweep(joint):
    joint["model.member"] = "elastic_rigid"
    done = [0]
    interrupt(lambda: joint.sweep({OUTER: np.linspace(30, 60, 20_000)}, "load_factor",
                                  progress=lambda rows, _: done.append(rows)))
    assert max(done) < 20_000


def test_ctrl_c_stops_a_study_and_leaves_no_work_behind(joint):
    joint["model.member"] = "elastic_rigid"
    done, threads = [0], set(threading.enumerate())
    interrupt(lambda: joint.study({OUTER: Uniform(30, 60)}, "load_factor",
                                  progress=lambda samples, _: done.append(samples)))
    assert max(done) < 100_000
    assert all(isinstance(each, threading.Timer) for each in set(threading.enumerate()) - threads)


def test_other_threads_run_during_a_slice(joint):
    """Threads are not preempted here, so the worker can be seen only in a call that yields."""
    joint["model.member"] = "elastic_rigid"
    worker = threading.Thread(target=joint.sweep, args=({OUTER: np.full(64, 55)}, "load_factor"))
    interval, rows_seen = sys.getswitchinterval(), set()
    sys.setswitchinterval(1000)
    try:
        worker.start()
        while frame := sys._current_frames().get(worker.ident):
            call = frame.f_locals
            if call.get("function") is lib.jst_joint_sweep:
                rows_seen.add(call["arguments"][1])
            time.sleep(0.001)
    finally:
        sys.setswitchinterval(interval)
    assert max(rows_seen) > 0


@pytest.fixture
def study(eye):
    """The stress is proportional to the force, so it is uniform too."""
    scatters = {"shank.length": Normal(10, 1, least=9), "load.force": Uniform(0, 1000),
                "material.modulus": Normal(200_000, 1000)}
    return eye.study(scatters, "analysis.ring_stress", samples=4000, seed=7)


def test_statistics_of_a_study(study):
    stress = "analysis.ring_stress"
    assert study.samples(stress) == approx(study.draws("load.force") * 127.839 / 500, rel=1e-5)
    assert study.draws("shank.length").min() >= 9
    assert study.summary(stress).mean == approx(127.839, rel=0.03)
    assert study.quantile(stress, 0.9) == approx(np.quantile(study.samples(stress), 0.9))
    assert study.probability(stress, below=64).probability == approx(0.25, abs=0.03)
    assert study.probability(stress, above=64).probability == approx(0.75, abs=0.03)
    assert next(iter(study.importance(stress))) == "load.force"
    assert study.first_failure() is None and "thick_ring" in study.notes
    with pytest.raises(TypeError, match="either"):
        study.probability(stress)


def test_a_study_pickles_as_its_recipe(study):
    stored = pickle.dumps(study)
    assert len(stored) < 2000 and repr(pickle.loads(stored)) == repr(study)
    assert np.array_equal(pickle.loads(stored).draws("load.force"), study.draws("load.force"))


def test_failed_samples_are_reported(joint):
    with pytest.warns(RowWarning, match="of 100 samples failed"):
        study = joint.study({OUTER: Uniform(5, 30)}, "load_factor", samples=100)
    assert study.first_failure().status is Status.GEOMETRY
    assert np.array_equal(study.statuses() != 0, study.draws(OUTER) <= 12.2)


def test_a_study_refuses_bad_arguments(joint):
    with pytest.raises(TypeError, match="Uniform or a Normal"):
        joint.study({OUTER: (50, 60)}, "load_factor")
    with pytest.raises(ArgumentError, match="samples"):
        joint.study({OUTER: Uniform(50, 60)}, "load_factor", samples=1)
