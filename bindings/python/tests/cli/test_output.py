# SPDX-License-Identifier: MIT
"""Reports, files, and the command as a process."""

import base64
import hashlib
import os
import re
import signal
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import pytest
from running import BAD_INPUT, FAILED, OK, TROUBLE, edit, refusal, run

from jointstiff.cli import files
from jointstiff.cli.command import Command
from jointstiff.cli.commands import COMMANDS
from jointstiff.cli.program import parser_of

ROOT = Path(__file__).parents[4]
PROGRAM = [sys.executable, "-m", "jointstiff"]


@pytest.mark.parametrize(
    "line, pictures",
    [
        ("compare compare.toml", 5),
        ("verify verify.toml", 2),
        ("select select.toml", 2),
        ("screw screw.toml", 1),
        ("eye eye.toml", 3),
        ("spring spring.toml", 2),
        ("fit fit.toml synthetic-curve.csv", 2),
        ("sweep sweep.toml sweep.csv", 3),
    ],
)
def test_report(line: str, pictures: int) -> None:
    pytest.importorskip("matplotlib")
    done = run(f"{line} --report r.html")
    assert (done.status, done.out) == (OK, run(line).out)
    page = Path("r.html").read_text("utf-8")
    assert re.findall("<h2>(Inputs|Results)", page) == ["Inputs", "Results"]
    assert hashlib.sha256(Path(line.split()[1]).read_bytes()).hexdigest() in page
    links = re.findall(r'(?:src|href)="([^"]*)"', page)
    assert len(links) == pictures
    for link in links:
        picture = base64.b64decode(link.removeprefix("data:image/svg+xml;base64,"), validate=True)
        assert ElementTree.fromstring(picture).tag.endswith("svg")


def test_a_failed_design_has_its_report_too() -> None:
    assert run("screw screw.toml --nut-height 5 --report r.html").status == FAILED
    assert 'class="verdict failed"' in Path("r.html").read_text()


def test_report_without_matplotlib(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    done = run("eye eye.toml --report r.html")
    assert done.status == OK
    assert "pip install matplotlib" in done.err
    assert "pip install matplotlib" in Path("r.html").read_text()


@pytest.mark.skipif(os.name == "nt", reason="Windows allows no < in a file's name")
def test_text_stays_text() -> None:
    edit("screw.toml", '"Screw jack for 20 kN"', "'</style><b x=\"'\ndescription = '<i>&'")
    Path("screw.toml").rename("<u>.toml")
    run("screw <u>.toml --report r.html")
    page = Path("r.html").read_text()
    assert (page.count("</style>"), re.findall("<[biu][ >]", page)) == (1, [])
    assert "&lt;i&gt;&amp;" in page


def test_text_cannot_command_the_terminal() -> None:
    edit("screw.toml", "Screw jack", "\\u001b[2J")
    assert "\x1b" not in run("screw screw.toml").out


def test_the_date_can_be_fixed(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    run("screw screw.toml --report r.html")
    assert "1970-01-02" in Path("r.html").read_text()


def test_a_report_never_replaces_an_input() -> None:
    (os.link if os.name == "nt" else os.symlink)("screw.toml", "link.html")
    assert "would be overwritten" in refusal("screw screw.toml --report link.html")
    assert "ends in .html" in refusal("compare --report screw.toml")
    assert "does not exist" in refusal("compare --report absent/r.html")


def test_an_interrupted_write_leaves_the_old_file() -> None:
    def chunks() -> Iterator[str]:
        yield "new"
        raise KeyboardInterrupt

    before = {path: path.read_bytes() for path in Path().iterdir()}
    with pytest.raises(KeyboardInterrupt):
        files.write("sweep.csv", chunks())
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.skipif(os.name == "nt", reason="needs a symbolic link")
def test_a_file_that_cannot_be_written() -> None:
    Path("r.html").symlink_to("absent/r.html")
    done = run("screw screw.toml --report r.html")
    assert (done.status, "cannot write r.html" in done.err) == (TROUBLE, True)


def test_start_loads_neither_pint_nor_matplotlib() -> None:
    timed = [sys.executable, "-X", "importtime", *PROGRAM[1:], "compare"]
    done = subprocess.run(timed, capture_output=True, text=True)
    assert done.returncode == OK
    assert not re.search(r"\| +(pint|matplotlib)$", done.stderr, re.MULTILINE)


def test_closed_pipe() -> None:
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*PROGRAM, "compare"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(os.name == "nt", reason="needs a named pipe and a signal")
def test_ctrl_c() -> None:
    os.mkfifo("slow.csv")
    with subprocess.Popen(
        [*PROGRAM, "fit", "slow.csv"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        with open("slow.csv", "w"):  # opens once the command is reading
            process.send_signal(signal.SIGINT)
        assert (process.communicate()[1], process.returncode) == (b"jointstiff: interrupted\n", 130)


def test_standard_input_and_a_plain_terminal() -> None:
    curve = Path("synthetic-curve.csv").read_bytes()
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([*PROGRAM, "fit", "-"], input=curve, capture_output=True, env=environment)
    assert (done.returncode, done.stderr) == (OK, b"")
    assert b"standard input, lines 3 to 123" in done.stdout


def test_help_and_version() -> None:
    assert all(command.name in run("--help").out for command in COMMANDS)
    assert re.fullmatch(r"jointstiff \d+\.\d+\.\d+\n", run("--version").out)
    assert run("--json").status == BAD_INPUT


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.name)
def test_the_example_in_the_help_runs(command: Command) -> None:
    assert command.example in run(f"{command.name} --help").out
    line = command.example.removeprefix("jointstiff").replace("\\\n", "").partition("--report")[0]
    line = line.replace("joint.toml", f"{command.name}.toml").replace("curve", "synthetic-curve")
    assert run(line).status == OK


def test_the_man_page_has_every_option() -> None:
    page = (ROOT / "man" / "jointstiff.1").read_text().replace("\\-", "-")
    helps = " ".join(parser_of(command).format_help() for command in COMMANDS)
    options = r"--[a-z][a-z-]*[a-z]"
    assert set(re.findall(options, helps)) | {"--version"} == set(re.findall(options, page))
