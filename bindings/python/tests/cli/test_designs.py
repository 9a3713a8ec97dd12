# SPDX-License-Identifier: MIT
"""Design files and flags: every input can be given, and nothing is silently ignored."""

import os
from pathlib import Path

import pytest
from running import document, edit, refusal, results

from jointstiff import Eye, Handle, Joint, Spring
from jointstiff.cli import eye_joint
from jointstiff.cli.commands import COMMANDS


@pytest.mark.parametrize(
    "old, new, message",
    [
        ("outer_diameter", "outer_diamter", "did you mean outer_diameter?"),
        ("[flange]", "[flang]", "did you mean flange?"),
        ("[flange]", "[boltt]\n[flange]", "did you mean bolt?"),
        ("[[cases]]", "[[case]]", "did you mean cases?"),
        ("[[cases]]", "[cases]", "write [[cases]]"),
        ("[friction]", "[[friction]]", "write [friction]"),
        ("thickness", "Thickness", "did you mean thickness?"),
        ("[nut]", "[nut]\npreload = 1", "did you mean tightening.preload"),
        ("[nut]", "[nut]\ntitle = 'a'", "belongs at the top"),
        ("[nut]", "[nut.deep]", '"nut.deep" is not known'),
        ("title", "titel", "did you mean title?"),
        ("title", "shanks = [1]\ntitle", "as a table [[shanks]]"),
        ("title", '"flange.outer_diameter" = 5\ntitle', "given twice"),
        ("title", "shanks.count = 1\ntitle", "is a list"),
        ('title = "', 'title = 5\ndescription = "', "must be text"),
        ("format = 1", "format = 2\n[future]", "has format 2, but this release"),
        ("format = 1", "format = true", "whole number"),
        ('"medium"', '"medum"', "did you mean medium?"),
        ('"medium"', "1", "is not fine, medium or coarse"),
        ('"steel"', '"steal"', "layers[0].material"),
        ('"16 mm"', '"16 kN"', "a force, but a length"),
        ('"16 mm"', "true", "must be a number"),
        ('"16 mm"', "[16]", "not a list"),
        ('"16 mm"', "2024-01-02", "not a date"),
        ('"16 mm"', "nan", "not a number"),
        ('"16 mm"', "9" * 400, "not a number"),
        ('"16 mm"', "-16", "layers[0].thickness is -16"),
        ('"16 mm"', "16 mm", "a unit in quotes"),
        ('"16 mm"', "16,5", "decimal point"),
        ('"steel"', "“steel”", "straight quotes"),
        ('"steel"', "steel", "put text in quotes"),
        ('"steel"', '"st\\u0000eel"', "layers[0].material"),
        ("[flange]", "[tapped]\nengaged_length = 9\n[flange]", "exclude each other"),
        ("title", 'far_end = "tapped"\ntitle', "exclude each other"),
        ("[flange]", "[[shanks]]\n" * 257 + "[flange]", "limit of 256"),
        ("[flange]", "a." * 5000 + "a = 1", "over 2000 characters"),
        ("[flange]", "a = " + "[\n" * 5000, "nested too deeply"),
        ("[flange]", "#\n" * 200_000, "limit of 0.25 MB"),
    ],
    ids=lambda value: value[:24],
)
def test_fault(old: str, new: str, message: str) -> None:
    edit("compare.toml", old, new)
    assert message in refusal("compare compare.toml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_saved_on_windows(encoding: str) -> None:
    clean = results("verify verify.toml")
    text = Path("verify.toml").read_text().replace("8 um", "8 µm").replace("\n", "\r\n")
    Path("verify.toml").write_bytes(text.encode(encoding))
    assert results("verify verify.toml") == clean


def test_other_spellings_mean_the_same() -> None:
    clean = results("verify verify.toml")
    edit("verify.toml", "format = 1", "")
    edit("verify.toml", "height = ", "height\xa0=\xa0")
    edit("verify.toml", '"10.9"', "10.9")
    edit("verify.toml", 'cones = "double"', 'cones = "Double"\ntapped_term = true')
    edit("verify.toml", "17.23", '"17,23"')
    assert results("verify verify.toml") == clean


def test_degrees_celsius_are_a_change() -> None:
    found = document("verify verify.toml --set 'temperature.hot=80 degC'")
    assert found["inputs"]["temperature.hot"] == 80
    assert "change of 80 K" in found["remarks"][0]


def test_flags_override_the_file() -> None:
    inputs = document("compare compare.toml --load -5kN --set layers[1].thickness=1cm")["inputs"]
    assert (inputs["cases[0].axial_max"], inputs["layers[1].thickness"]) == (-5000, 10)


def test_flags_alone_give_the_file_s_result() -> None:
    flags = (
        "--bolt 'ISO 4014 M12x50-8.8' --plate 16:steel --plate '5/8 in:aluminium' --outer 55 "
        "--friction 0.12 --preload 30kN --load 12kN"
    )
    assert results(f"compare {flags}") == results("compare compare.toml")


@pytest.mark.parametrize(
    "line, message",
    [
        ("comapre", "did you mean compare?"),
        ("compare --lod 5", "did you mean --load?"),
        ("compare --load 5 --load 6", "--load is given twice"),
        ("compare --load 5 --set cases[0].axial_max=6", "given twice"),
        ("compare --load 5 kN", "a unit goes with its value"),
        ("compare --load", "expected one argument"),
        ("compare --set flange", "NAME=VALUE"),
        ("compare --set layers[5].thickness=1", "there are 2 layers"),
        ("compare --set layers[].thickness=1", "needs an index"),
        ("compare --plate 16", "THICKNESS:MATERIAL"),
        ("compare compare.toml --plate 16:steel", "has its layers"),
        ("compare compare.toml verify.toml", "one design"),
        ("compare compare.toml --torque 50Nm", "tightening.torque"),
        (f"compare {os.devnull}", "is empty"),
        ("compare absent.toml", "cannot read absent.toml"),
        ("compare spring.toml", "a design for jointstiff spring"),
        ("compare --set measured.bolt_stiffness=0", "must be from"),
        ("eye eye.toml --angle 45", 'write "45 deg"'),
        ("spring spring.toml --wire-diameter 2", "exclude each other"),
        ("spring --wire-diameter 2 --set wire.width=2", "wire.diameter and wire.width exclude"),
        ("spring spring.toml --set required_safety.static=0", "must be from"),
        ("screw screw.toml --series unc", "either a thread"),
        ("screw --series unc", "needs a case"),
        ("screw --thread M12 --friction 0.1", "load.force is not set"),
        ("spring --wire-diameter 3", "Also missing: coils.active, wire.grade"),
        ("fit", "needs the CSV file"),
        ("fit synthetic-curve.csv --bolts 1.5", "whole number"),
        ("fit synthetic-curve.csv --to 10kN", "--closed and --slack"),
        ("fit --slack synthetic-curve.csv", "both kinds"),
    ],
)
def test_faulty_command_line(line: str, message: str) -> None:
    assert message in refusal(line)


@pytest.mark.parametrize(
    "line, unused",
    [
        ("compare verify.toml", "embedding.amount"),
        ("compare verify.toml", "cases[].axial_max"),
        ("verify verify.toml --set rig.bolts=2", "rig.bolts"),
        ("select select.toml --set 'bolt.designation=ISO 4014 M20x80'", "bolt.designation"),
        ("spring spring.toml --set hooks.bend_radius=3", "hooks.bend_radius"),
        ("screw screw.toml --set bolt.safety=2", "bolt.safety"),
    ],
)
def test_unused_input_is_named(line: str, unused: str) -> None:
    assert any(text.startswith("Not used") and unused in text for text in document(line)["remarks"])


@pytest.mark.parametrize("name, kind", [("verify", Joint), ("eye", Eye), ("spring", Spring)])
def test_the_library_s_inputs_are_all_there(name: str, kind: type[Handle]) -> None:
    """This also fails if a key of the command's own should ever shadow one of the library's."""
    schema = next(command.schema for command in COMMANDS if command.name == name)
    assert kind.input_quantities().items() <= schema.items()
    listed = results(f"{name} --list-inputs")
    mounted_on = eye_joint.INPUTS if name == "eye" else []
    names = {*schema, *(each.name for each in mounted_on)}
    assert {each for each in names if not each.endswith(".count")} == set(listed)
