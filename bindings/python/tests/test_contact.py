# SPDX-License-Identifier: MIT
"""The whole joint with contact, and its plots."""

import io

import numpy as np
import pytest
from pytest import approx

from jointstiff import Contact, ModelError


@pytest.fixture
def pulled(joint):
    return joint.replace({"load_entry.kind": "rim", "model.thread_compliance": 0})


def test_the_reference_joint_pulled_at_its_rim(pulled):
    contact = Contact(pulled)
    assert contact.compliance() == approx(2.6555e-6, rel=2e-3)
    assert contact.compliance() == pulled.result("contact.total_compliance")
    forces = contact.bolt_forces(preload=1000, loads=[500, 1000, 2000])
    assert forces == approx([999.2, 1061.0, 2000], abs=2)
    assert contact.share_load(preload=1000, load=2000).state == "open"
    at = {"preload": 1000, "load": 500}
    assert contact.interface(1, **at).contact_outer_radius == approx(11.14, rel=0.05)
    assert list(contact.pressure(1, radii=[8, 20], **at) > 0) == [True, False]
    assert list(contact.gap(1, radii=[8, 20], **at) > 0) == [False, True]
    assert [ring.clamped for ring in contact.outline()] == [False] * 4 + [True] * 2
    stress = contact.field(radii=[0], depths=[10], **at).axial_stress
    assert stress == approx(999.2 / (36 * np.pi), rel=0.1)


def test_an_eccentric_joint_is_refused(joint):
    with pytest.raises(ModelError, match="eccentricity.loading"):
        Contact(joint.replace({"eccentricity.loading": 2}))


def test_the_plots_draw_the_solution(pulled, new_figure):
    from jointstiff import plots

    curve, section = new_figure(), new_figure()
    ax = plots.contact_curve(pulled, preload=1000, load=1000, ax=curve.add_subplot())
    assert np.interp(1000, *ax.lines[0].get_data()) == approx(1061, abs=3)
    plots.contact_section(pulled, preload=1000, load=1000, figure=section)
    gaps = next(ax for ax in section.axes if ax.get_ylabel() == "Gap (mm)").lines[1].get_ydata()
    assert gaps[-1] == approx(Contact(pulled).interface(1, preload=1000, load=1000).widest_gap)
    for figure in curve, section:
        figure.savefig(io.BytesIO(), format="svg")
