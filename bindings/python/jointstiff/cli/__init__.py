# SPDX-License-Identifier: MIT
"""The command `jointstiff`. Only `main` is public."""

from .program import main

__all__ = ["main"]
