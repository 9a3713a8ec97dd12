# SPDX-License-Identifier: MIT
"""The package against the C interface: nothing stale, nothing unbound, nothing misnamed."""

import dataclasses
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import jointstiff
from jointstiff import Eye, Joint, Spring, Status, enums, errors, results
from jointstiff._interface import ENUMS, PARAMETERS
from jointstiff._library import ffi, lib, listed, string

BINDING = Path(__file__).resolve().parent.parent
TOP = BINDING.parent.parent

NAMED_BY = {
    f"{name}_name": kind for name, kind in {**ENUMS, "jst_status": Status}.items()
    if f"{name}_name" in PARAMETERS
}
# The package finds these by the name of their handle or their family of notes. It takes
# the verdict of a part from its assessment, which names the checks.
GENERIC = r"jst_\w+_(free|note_name|note_text)|jst_(?!joint|assessment)[a-z]+_verdict"
# The package reaches these through the call that also gives notes, or that takes more arguments.
SHORT_FORMS = {name for name in PARAMETERS if re.match("jst_(bolt|member)_stiffness_", name)}
COVERED_OTHERWISE = {
    *NAMED_BY, *SHORT_FORMS, "jst_joint_load_factor", "jst_fit_opening", "jst_study_run",
}


def test_every_function_is_bound():
    sources = [path for path in (BINDING / "jointstiff").rglob("*.py") if path.parent.name != "cli"]
    used = {name for path in sources
            for name in re.findall(r"\blib\.(jst_\w+)", path.read_text("utf-8"))}
    generic = {name for name in PARAMETERS if re.fullmatch(GENERIC, name)}
    assert set(PARAMETERS) - used - generic == COVERED_OTHERWISE


@pytest.mark.parametrize("name", sorted(SHORT_FORMS) + ["jst_joint_load_factor"])
def test_a_short_form_has_its_method(joint, name):
    value = ffi.new("double *")
    assert getattr(lib, name)(joint._pointer, value) == 0
    method, model = re.match("jst_(?:joint_)?(.*_stiffness|load_factor)_?(.*)", name).groups()
    assert getattr(joint, method)(*filter(None, [model])) == value[0]


@pytest.mark.parametrize("function, kind", NAMED_BY.items())
def test_enums_have_the_names_that_the_library_lists(function, kind):
    names = [string(name) for name in listed(getattr(lib, function))]
    assert names == [member.name.lower() for member in kind]


def test_each_choice_among_the_inputs_is_spelt_as_its_enum():
    spellings = [tuple(kind) for kind in ENUMS.values()]
    for handle in (Joint, Eye, Spring):
        for name, quantity in handle.input_quantities().items():
            if quantity.choices not in ((), ("no", "yes"), tuple("ABCDE")):
                assert tuple(map(str.lower, quantity.choices)) in spellings, name


def test_every_status_has_its_exception():
    for name, number in ffi.typeof("jst_status").relements.items():
        if number:
            assert f"JST_ERR_{errors.error_for(number, '').status.name}" == name


def test_what_a_later_release_adds_is_still_readable():
    assert type(errors.error_for(99, "new")) is jointstiff.Error
    assert enums.JointState.from_number(99) == "99"


@pytest.mark.parametrize("handle, prefix, kind", [
    (Joint, "", results.Stiffness), (Joint, "share.", results.LoadShare),
    (Joint, "tightening.", results.Tightening), (Joint, "verify.", results.Verification),
    (Joint, "bending.", results.Bending), (Joint, "member.bach.", results.MemberCompliance),
    (Eye, "displacement.", results.EyeMovement), (Eye, "mounting.", results.EyeMounting),
    (Spring, "sizing.", results.SpringSizing), (Spring, "torsion.", results.SpringTorsion),
])
def test_units_of_the_classes_are_those_of_the_library(handle, prefix, kind):
    listed_results = handle.result_quantities()
    assert kind.units() == {name: listed_results[prefix + name].unit for name in kind.units()}


def test_every_public_name_is_documented():
    modules = [jointstiff.catalogue, jointstiff.curved, jointstiff.fit, jointstiff.pattern,
               jointstiff.screw, Joint, Eye, Spring, jointstiff.Study]
    for owner in modules:
        for name in dir(owner):
            member = getattr(owner, name)
            if name[0] != "_" and getattr(member, "__module__", "").startswith("jointstiff"):
                assert member.__doc__, name
    for field in dataclasses.fields(results.Verification):
        assert f" {field.name}: " in results.Verification.__doc__


def test_the_bundled_build_has_the_floating_point_flags_of_the_makefile():
    flags = re.search("^FLOAT_CFLAGS = (.*)", (TOP / "GNUmakefile.am").read_text(), re.M)[1]
    line = re.search("^FLOAT_FLAGS = (.*)", (BINDING / "setup.py").read_text(), re.M)[1]
    assert re.findall('"(.*?)"', line) == flags.split()


def test_the_release_is_that_of_the_library():
    assert jointstiff.__version__ == jointstiff.library_version()


@pytest.mark.skipif(sys.platform != "linux", reason="needs LD_PRELOAD")
def test_an_older_library_is_refused(tmp_path):
    if "/libjointstiff.so" not in Path("/proc/self/maps").read_text():
        pytest.skip("the package has its own copy of the library")
    source, old = tmp_path / "old.c", tmp_path / "old.so"
    source.write_text('unsigned jst_version_number(void) { return 900; }\n'
                      'const char *jst_version(void) { return "0.9.0"; }\n')
    compiler = shlex.split(os.environ.get("CC", "cc"))
    subprocess.run([*compiler, "-shared", "-fPIC", "-o", old, source], check=True)
    outcome = subprocess.run([sys.executable, "-c", "import jointstiff"], capture_output=True,
                             text=True, env={**os.environ, "LD_PRELOAD": str(old)})
    assert re.search(r"ImportError: .* needs libjointstiff .* but found 0\.9\.0", outcome.stderr)
