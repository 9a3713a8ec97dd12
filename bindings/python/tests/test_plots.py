# SPDX-License-Identifier: MIT
"""Each plot renders, has units on its axes, and draws the library's numbers."""

import io

import numpy as np
import pytest
from pytest import approx

from jointstiff import Normal, Spring, fit

matplotlib = pytest.importorskip("matplotlib")
pyplot = pytest.importorskip("matplotlib.pyplot")
plots = pytest.importorskip("jointstiff.plots")
Figure = pyplot.Figure

matplotlib.use("agg")


@pytest.fixture
def ax():
    figure = Figure()
    yield figure.add_subplot()
    figure.savefig(io.BytesIO(), format="svg")


def line(ax, label):
    return next(each for each in ax.lines if each.get_label().startswith(label)).get_xydata()


def texts(ax):
    return [each.get_text() for each in ax.texts]


def test_comparison(joint):
    figure = plots.comparison(joint, measured_member=3.28e6)
    bolt, member = figure.axes
    names = [label.get_text() for label in bolt.get_yticklabels()]
    assert bolt.patches[names.index("birger")].get_width() == approx(488.8, abs=0.05)
    assert line(member, "measured")[0, 0] == 3280
    assert member.get_xlabel() == "Member stiffness (kN/mm)"
    pyplot.close(figure)


@pytest.mark.parametrize("load, forces", [(6000, [31, 25]), (50_000, [50, 0]), (-6000, [29, 35]),
                                          (-200_000, [0, 200]), (0, [30, 30])])
def test_joint_diagram(joint, ax, load, forces):
    joint.set_stiffnesses(bolt=4e5, member=2e6)
    assert plots.joint_diagram(joint, preload=30_000, load=load, ax=ax) is ax
    assert line(ax, "axial load")[:, 1] == approx(forces)
    assert approx([75, 30]) in line(ax, "bolt").tolist()
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("Displacement (µm)", "Force (kN)")


@pytest.mark.parametrize("changes, widest", [
    ({}, 25.5),
    ({"tapped": {"engaged_length": 15, "material": "steel"}, "flange.outer_diameter": 500}, 41.5),
    ({"nut_washer.standard": "ISO 7089", "flange.outer_diameter": 30}, 15),
])
def test_section(joint, ax, changes, widest):
    plots.section(joint.replace(changes), force=30_000, cones=["bach"], ax=ax)
    assert line(ax, "bach")[:, 0].max() == approx(widest, rel=1e-4)
    assert ax.figure.axes[1].get_ylabel() == "Axial compression under 30 kN (MPa)"


def test_tensile_test(ax):
    elongation = np.linspace(0, 0.02, 10_001)
    force = 2 * np.minimum(3.5e6 * elongation, 14_000 + 5e5 * (elongation - 0.004))
    plots.tensile_test(elongation, force, fit.opening(elongation, force, bolts=2), ax=ax)
    assert line(ax, "open") == approx(np.array([[4, 28], [20, 44]]))
    assert len(line(ax, "recorded")) <= 2000
    plots.tensile_test(elongation, 1e6 * elongation, fit.slope(elongation, 1e6 * elongation), ax=ax)
    assert line(ax, "fit")[-1] == approx([20, 20])


@pytest.mark.parametrize("force, peak", [(500, ["5975", "500 N"]), (0, ["0 N"])])
def test_eye_diagrams(eye, force, peak):
    figure = plots.eye_diagrams(eye.replace({"load.force": force}), figure=Figure())
    assert figure.axes[2].get_title() == "Bending moment (N mm)"
    assert list(filter(None, texts(figure.axes[2]))) == peak
    figure.savefig(io.BytesIO(), format="svg")


def test_spring_characteristic(spring, ax):
    plots.spring_characteristic(spring, ax=ax)
    travel, force = line(ax, "characteristic")[-1]
    assert (travel, force) == approx((114.456 - 23 * 2.8, travel * spring.rate()))
    assert texts(ax) == ["F1 = 90 N", "F2 = 240 N"]


def test_a_torsion_spring_is_drawn_in_degrees(ax):
    spring = Spring({"load.upper_moment": 500}, kind="torsion", grade="DH", wire_diameter=2,
                    mean_diameter=20, active_coils=5)
    plots.spring_characteristic(spring, ax=ax)
    assert line(ax, "characteristic")[-1] == approx([np.degrees(500 / spring.rate()), 500])


@pytest.mark.parametrize("method, point", [("en13906", [217.15, 579.08]),
                                           ("shigley", [398.12, 180.96])])
def test_spring_fatigue(spring, ax, method, point):
    plots.spring_fatigue(spring.replace({"method": method}), ax=ax)
    assert line(ax, "working cycle")[-1] == approx(point, abs=0.01)
    assert ax.get_xlabel().endswith("(MPa)") and ax.get_ylabel().endswith("(MPa)")


def test_histogram(joint):
    study = joint.study({"layers[0].thickness": Normal(16, 0.1)}, "member_stiffness", samples=1000)
    ax = plots.histogram(study, "member_stiffness", below=1, above=2)
    assert sum(bar.get_height() for bar in ax.patches) == approx(100)
    assert {"under 0.37 % below 1", "100 % above 2"} < set(ax.get_legend_handles_labels()[1])
    assert ax.get_xlabel() == "member_stiffness (N/mm)"
    pyplot.close(ax.figure)
