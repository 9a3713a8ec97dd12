# SPDX-License-Identifier: MIT
"""Every test runs in a folder of its own, which holds the frozen designs of format 1."""

import shutil
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    for design in Path(__file__).with_name("format1").iterdir():
        shutil.copyfile(design, tmp_path / design.name)
    monkeypatch.chdir(tmp_path)
