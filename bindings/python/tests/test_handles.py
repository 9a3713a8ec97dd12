# SPDX-License-Identifier: MIT
"""What makes the classes Python's own: mappings, copies, pickles, reprs and warnings."""

import copy
import dataclasses
import multiprocessing
import pickle
import warnings

import pytest

import jointstiff
from jointstiff import ArgumentError, Joint, MissingError, NoteWarning, UnknownError
from jointstiff.enums import MemberModel, Origin

COPIERS = [copy.copy, copy.deepcopy, lambda handle: pickle.loads(pickle.dumps(handle)),
           lambda handle: type(handle)(handle), lambda handle: eval(repr(handle), vars(jointstiff))]


def test_inputs_have_native_types(loaded):
    values = [loaded[name] for name in ("layers[0].thickness", "layers.count", "model.member")]
    assert values == [16, 2, "vdi2230_2015"]
    assert list(map(type, values)) == [float, int, str]
    loaded.update({"model.member": MemberModel.BACH, "layers[0].gasket": True})
    assert (loaded["model.member"], loaded["layers[0].gasket"]) == ("bach", "yes")
    assert loaded.describe("layers[1].modulus").unit == "MPa"


def test_deleting_brings_the_default_back(loaded):
    loaded["bolt.modulus"] = 200_000
    assert loaded.origin("bolt.modulus") is Origin.EXPLICIT
    del loaded["bolt.modulus"]
    assert (loaded["bolt.modulus"], loaded.origin("bolt.modulus")) == (210_000, "default")
    assert "bolt.modulus" in dict(loaded) and "bolt.modulus" not in loaded.explicit()
    assert "shanks[0].length" in dict(loaded) and len(loaded) == len(dict(loaded))


def test_an_unset_input_is_not_a_misspelt_one(joint):
    assert "friction.thread" not in joint and "frction.thread" not in joint and 3 not in joint
    assert joint.get("friction.thread", 0.1) == 0.1
    with pytest.raises(MissingError, match="^friction.thread"):
        joint["friction.thread"]
    with pytest.raises(UnknownError, match="friction.thread"):
        joint.get("frction.thread")


def test_update_replaces_and_lengthens_lists(joint):
    joint.update({"layers": [{"thickness": 30}], "layers[1].thickness": 2})
    assert joint["layers.count"] == 2 and "layers[0].modulus" not in joint


def test_update_is_all_or_nothing(joint):
    before = joint.copy()
    with pytest.raises(ArgumentError, match="flange.outer_diameter is -1"):
        joint.update({"layers[2].thickness": 20, "flange.outer_diameter": -1})
    assert joint == before


@pytest.mark.parametrize("copier", COPIERS)
@pytest.mark.parametrize("name, changed", [
    ("joint", "head.height"), ("loaded", "head.height"), ("eye", "load.force"),
    ("spring", "coils.active"),
])
def test_copies_are_equal_and_independent(request, name, changed, copier):
    original = request.getfixturevalue(name)
    duplicate = copier(original)
    assert duplicate == original and dict(duplicate) == dict(original)
    duplicate[changed] = 9
    assert duplicate != original and original[changed] != 9


def test_a_pickle_keeps_the_far_end_and_the_defaults(loaded):
    loaded.set_tapped(engaged_length=18, modulus=70_000)
    loaded.use_nut("DIN 934")
    restored = pickle.loads(pickle.dumps(loaded))
    assert restored["far_end"] == "nut"
    restored.use_bolt("ISO 4014 M10x50")
    assert restored["flange.hole_diameter"] == 11


def test_a_pickle_of_the_first_release_loads():
    stored = (b"ccopy_reg\n_reconstructor\n(cjointstiff.joint\nJoint\nc__builtin__\nobject\nNtR"
              b"(dVinputs\n(dVbolt.thread\nVM12\nsVflange.outer_diameter\nF55.0\nssb.")
    assert pickle.loads(stored) == Joint(thread="M12", outer_diameter=55)


def test_work_spreads_over_processes(joint):
    joints = [joint, joint.replace({"flange.outer_diameter": 25})]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.map(Joint.stiffness, joints) == [each.stiffness() for each in joints]
        with pytest.raises(MissingError, match="not set"):
            pool.apply(Joint.stiffness, [Joint()])


def test_results_are_frozen_values_with_units(joint):
    share = joint.share_load(preload=1000, load=2000)
    assert repr(share).startswith("LoadShare(bolt_force=2000 N, clamp_force=0 N, ")
    assert repr(share).endswith("state=open)")
    assert "\nclamp_force        0 N\n" in str(share)
    assert share.as_dict() == dataclasses.asdict(share)
    assert "  layers[1].thickness    16 mm" in str(joint)
    with pytest.raises(dataclasses.FrozenInstanceError):
        share.bolt_force = 0


def test_notes_warn_at_the_callers_line(joint):
    with pytest.warns(NoteWarning, match="^short_grip: ") as caught:
        joint.bolt_stiffness("plain")
    assert caught[0].filename == __file__
    restored = pickle.loads(pickle.dumps(caught[0].message))
    assert restored.note.text == joint.bolt_compliance("plain").notes[0].text != ""


def test_notes_can_be_collected_instead(joint):
    with warnings.catch_warnings(), jointstiff.collect_notes() as notes:
        warnings.simplefilter("error")
        joint.bolt_stiffness("plain")
        joint.bolt_stiffness("stepped")
    assert notes == ["short_grip"]


def test_results_by_name(joint):
    joint.update({"tightening.preload": 1000, "cases[0].axial_max": 2000, "model.bolt": "plain"})
    with pytest.warns(NoteWarning, match="short_grip"):
        assert joint.result("load_factor") == joint.stiffness().load_factor
    assert joint.evaluate(["share.state", "notes"]) == {"share.state": "open",
                                                        "notes": ("short_grip",)}
    with pytest.raises(UnknownError, match="load_factor"):
        joint.result("load_facter")
