# SPDX-License-Identifier: MIT
"""The Python in the README and in the manual runs, and prints what its comments say."""

import importlib.util
import re
from pathlib import Path

import pytest

TOP = Path(__file__).resolve().parents[3]


@pytest.mark.parametrize("page, blocks", [
    ("README.md", slice(1)),
    ("docs/python.md", slice(None)),
    *((f"docs/{page}.md", slice(None))
      for page in ("stiffness", "elasticity", "contact", "curved-beams", "sweeps")),
])
def test_snippets(page, blocks, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (TOP / page).read_text(encoding="utf-8")
    snippets = re.findall(r"^```python\n(.*?)^```", text, re.S | re.M)[blocks]
    if importlib.util.find_spec("matplotlib"):
        importlib.import_module("matplotlib").use("agg")
    else:
        snippets = [snippet for snippet in snippets if "plots" not in snippet]
    assert snippets
    namespace = {}
    for snippet in snippets:
        exec(compile(snippet, page, "exec"), namespace)
        printed = capsys.readouterr().out.splitlines()
        for promised in re.findall(r"^ *print\(.*\)  +# (.*)", snippet, re.M):
            assert promised in printed
