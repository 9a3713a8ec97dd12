# SPDX-License-Identifier: MIT
"""Pipes and files, where Windows differs from other systems."""

import ctypes
import os
import subprocess
import sys
from pathlib import Path

import pytest
from running import BAD_INPUT, OK, TROUBLE, edit, run

from jointstiff.cli import files

pytestmark = pytest.mark.skipif(os.name != "nt", reason="needs Windows")

PROGRAM = [sys.executable, "-m", "jointstiff"]
BEYOND_A_CODE_PAGE = "Šroub ř μ 螺栓"


def test_piped_output_keeps_every_letter():
    edit("screw.toml", "Screw jack", BEYOND_A_CODE_PAGE)
    done = subprocess.run([*PROGRAM, "screw", "screw.toml"], capture_output=True)
    assert (done.returncode, BEYOND_A_CODE_PAGE in done.stdout.decode("utf-8")) == (OK, True)


def test_a_piped_message_keeps_every_letter():
    done = subprocess.run([*PROGRAM, "screw", f"{BEYOND_A_CODE_PAGE}.toml"], capture_output=True)
    assert (done.returncode, BEYOND_A_CODE_PAGE in done.stderr.decode("utf-8")) == (BAD_INPUT, True)


def test_piped_rows_are_those_of_a_file():
    line = "sweep sweep.toml sweep.csv --output"
    piped = subprocess.run([*PROGRAM, *line.split(), "-"], capture_output=True).stdout
    run(f"{line} rows.csv")
    assert piped.splitlines() == Path("rows.csv").read_bytes().splitlines()


def permissions(name):
    dacl = 4  # DACL_SECURITY_INFORMATION: who may do what
    found, size = ctypes.create_string_buffer(4096), ctypes.c_ulong()
    assert ctypes.windll.advapi32.GetFileSecurityW(name, dacl, found, 4096, ctypes.byref(size))
    return found.raw[:size.value]


def test_a_new_file_has_the_permissions_of_its_folder():
    def chunks():
        yield "text"
        # A file keeps the permissions of the folder that it was made in, wherever it moves.
        assert [draft.is_file() for draft in Path("shared").iterdir()] == [True]

    Path("shared").mkdir()
    files.write("shared/ours.txt", chunks())
    Path("shared/plain.txt").write_text("text")
    assert permissions("shared/ours.txt") == permissions("shared/plain.txt")


def test_a_file_that_is_open_elsewhere_is_left_as_it_was():
    Path("rows.csv").write_text("old")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    with open("rows.csv"):
        done = run("sweep sweep.toml sweep.csv --output rows.csv")
    assert (done.status, "open in another program" in done.err) == (TROUBLE, True)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
