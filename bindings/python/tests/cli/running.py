# SPDX-License-Identifier: MIT
"""Running the command as a user would type it."""

import io
import json
import os
import shlex
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any, NamedTuple

from jointstiff.cli import main

OK, TROUBLE, BAD_INPUT, FAILED, INCOMPLETE = range(5)


class Run(NamedTuple):
    status: int
    out: str
    err: str


def _words(line: str) -> list[str]:
    lexer = shlex.shlex(line, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    lexer.escape = "" if os.name == "nt" else "\\"  # On Windows it separates folders.
    return list(lexer)


def run(line: str) -> Run:
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        status = main(_words(line))
    return Run(status, out.getvalue(), err.getvalue())


def _refuse_constant(token: str) -> None:
    raise AssertionError(f"{token} is not JSON")


def document(line: str, status: int = OK) -> Any:
    done = run(f"{line} --json")
    assert done.status == status, done
    return json.loads(done.out, parse_constant=_refuse_constant)


def results(line: str, status: int = OK) -> Any:
    return document(line, status)["results"]


def refusal(line: str) -> str:
    """Give the message for bad input, which is one line and all the output that there is."""
    done = run(line)
    assert (done.status, done.out, done.err.count("\n")) == (BAD_INPUT, "", 1), done
    return done.err


def edit(name: str, old: str, new: str) -> None:
    text = Path(name).read_text("utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new, 1), "utf-8")
