# SPDX-License-Identifier: MIT
"""The commands with which the pages on mechanics open print what those pages show."""

import pytest
from test_manual import TOP, follow


@pytest.mark.parametrize("page", ["eye-bolts", "screws", "springs", "studies", "tensile-tests"])
def test_page(page, monkeypatch):
    monkeypatch.chdir(TOP)
    follow(page)
