# SPDX-License-Identifier: MIT
"""The Python in the README and in the manual runs, and prints what its comments say."""

import re
from pathlib import Path

import matplotlib
import pytest

TOP = Path(__file__).resolve().parents[3]


@pytest.mark.parametrize("page, blocks", [
    ("README.md", slice(1)),
    ("docs/python.md", slice(None)),
    *((f"docs/{page}.md", slice(None))
      for page in ("stiffness", "elasticity", "contact", "curved-beams", "sweeps")),
])
def test_snippets(page, blocks, capsys, tmp_path, monkeypatch):
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    text = (TOP / page).read_text(encoding="utf-8")
    snippets = re.findall(r"^```python\n(.*?)^```", text, re.S | re.M)[blocks]
    assert snippets
    namespace = {}
    for snippet in snippets:
        exec(compile(snippet, page, "exec"), namespace)
        printed = capsys.readouterr().out.splitlines()
        for promised in re.findall(r"^ *print\(.*\)  +# (.*)", snippet, re.M):
            assert promised in printed
