# SPDX-License-Identifier: MIT
"""The commands in the tutorial and the manual print what their pages show.

A page's blocks are followed in order:

- A `toml` or `csv` block whose first line is a comment such as `# joint.toml` writes that file.
- A `diff` block edits the file that was last written.
- In a `console` block, each `$ jointstiff` line is run. The lines below it are its output, where
  `...` stands for any text. It exits with 0, unless `$ echo $?` shows another status.
"""

import re
import shutil
from pathlib import Path

import pytest
from running import run

TOP = Path(__file__).resolve().parents[4]
PAGES = ["command", "gaskets", "loads", "patterns", "report", "tables", "torque-window", "vdi2230",
         "verdicts", "verification"]

BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.S | re.M)
COMMAND = re.compile(r"\$ jointstiff (.*)\n((?:(?!\$ ).*\n)*)(?:\$ echo \$\?\n(\d+)\n)?")


def apply_diff(path, diff):
    text = path.read_text("utf-8")
    old, new = ("".join(f"{line[1:]}\n" for line in diff.splitlines() if not line.startswith(other))
                for other in "+-")
    assert text.count(old) == 1, old
    path.write_text(text.replace(old, new), "utf-8")


def one_line(text):
    return " ".join(text.split())


def check_commands(session):
    assert not COMMAND.sub("", session), "the block holds something that is not run"
    for line, shown, status in COMMAND.findall(session):
        done = run(line)
        printed = done.out + done.err
        pattern = ".*".join(re.escape(one_line(piece)) for piece in shown.split("..."))
        assert re.fullmatch(pattern, one_line(printed)), f"jointstiff {line} prints:\n{printed}"
        assert done.status == int(status or 0), line


def follow(page):
    blocks = BLOCK.findall((TOP / "docs" / f"{page}.md").read_text("utf-8"))
    assert "console" in dict(blocks)
    path = None
    for language, text in blocks:
        if language in ("toml", "csv") and (named := re.match(r"# (\S+\.\w+)\n", text)):
            path = Path(named[1])
            path.write_text(text, "utf-8")
        elif language == "diff":
            apply_diff(path, text)
        elif language == "console":
            check_commands(text)


def test_tutorial_ends_with_the_example_and_its_report():
    pytest.importorskip("matplotlib")
    follow("tutorial")
    example = TOP / "examples" / "designs" / "bracket.toml"
    assert Path("bracket.toml").read_text("utf-8") == example.read_text("utf-8")
    report = Path("bracket.html").read_text("utf-8")
    assert "4711-02" in report and "Checked by" in report


@pytest.mark.parametrize("page", PAGES)
def test_page(page):
    shutil.copytree(TOP / "examples" / "designs", Path("examples", "designs"))
    follow(page)


@pytest.mark.parametrize("session", [
    "$ jointstiff verify verify.toml\n...\nFAILED: it does not\n",
    "$ jointstiff verify verify.toml\n...\n$ echo $?\n3\n",
    "$ jointstiff verify verify.toml\n",
    "$ ls\n",
])
def test_a_stale_page_is_noticed(session):
    with pytest.raises(AssertionError):
        check_commands(session)
