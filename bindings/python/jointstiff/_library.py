# SPDX-License-Identifier: MIT
"""Loads the compiled module, and refuses a library that is too old."""

import importlib
from collections.abc import Callable, Iterator
from itertools import count, takewhile
from typing import Any

from ._interface import VERSION

_NEEDS = "jointstiff needs libjointstiff {}.{}.{} or later".format(*VERSION)

try:
    _module = importlib.import_module("_jointstiff")
except ImportError as error:
    raise ImportError(f"{_NEEDS}, and cannot load it: {error}") from error

ffi: Any = _module.ffi
lib: Any = _module.lib


def string(pointer: Any) -> str:
    """Copy a C string; null gives an empty one."""
    return str(ffi.string(pointer), "utf-8", "replace") if pointer else ""


def listed(function: Callable[[int], Any]) -> Iterator[Any]:
    """Go through a list of the library, which ends with a null pointer."""
    return takewhile(bool, map(function, count()))


def library_version() -> str:
    """Give the release of the C library in use, such as "1.0.0"."""
    return string(lib.jst_version())


if lib.jst_version_number() < 10000 * VERSION[0] + 100 * VERSION[1] + VERSION[2]:
    raise ImportError(f"{_NEEDS}, but found {library_version()}")
