# SPDX-License-Identifier: MIT
"""Writes docs/names.md from the built library's own lists of inputs and results.

usage: python3 -m generator.names write|check LIBRARY
"""

import ctypes
import itertools
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

TOP = Path(__file__).resolve().parent.parent
PAGE = TOP / "docs/names.md"
# By jst_quantity_kind. A real number has its unit instead, and a choice its values.
KINDS = {1: "whole number", 3: "text", 4: "length of a list"}

INTRODUCTION = """\
<!-- Written by `make names` from the library's own lists. Do not edit. -->
# Inputs and results by name

Every input and every result has a name, which is the same in C, Python, Rust, design files and the
command. This page lists them all. For example, the input `flange.outer_diameter` is set in these
ways, and the result `load_factor` is read in these:

| where | to set an input | to read a result |
|---|---|---|
| C | `jst_joint_set(joint, "flange.outer_diameter", 55)` | `jst_joint_evaluate()` |
| Python | `joint["flange.outer_diameter"] = 55` | `joint.result("load_factor")` |
| a design file | `outer_diameter = 55` under `[flange]` | `results` under `[sweep]` |
| the command | `--set flange.outer_diameter=55` | `jointstiff sweep --result load_factor` |

- In a name such as `layers[].thickness`, put an index from 0 between the brackets.
- The second column gives the unit of a number, or the words that a choice takes. It is empty for a
  number without a unit.
- In C and in sweeps, every result is a number. A choice then comes as its position in the list of
  words, counting from 0. *Notes* are remarks on a result's validity, and come as a sum of bits.
- Names that share a row differ only in the check, the model or the part that they belong to.
- Symbols such as FMmin are those of the method's source, and a number in parentheses under `nasa.`
  is an equation of NASA-STD-5020B.
"""


class Quantity(NamedTuple):
    name: str
    values: str
    description: str


class Library:
    def __init__(self, path: str) -> None:
        self.c = ctypes.CDLL(path)

    def text(self, function: str, *arguments: object) -> str:
        call = self.c[function]
        call.restype = ctypes.c_char_p
        return str((call(*arguments) or b"").decode())

    def values(self, quantity: ctypes.c_void_p) -> str:
        kind = ctypes.c_int()
        self.c.jst_quantity_type(quantity, ctypes.byref(kind))
        choices = itertools.takewhile(bool, (
            self.text("jst_quantity_choice", quantity, ctypes.c_size_t(value))
            for value in itertools.count()))
        return (", ".join(f"`{choice}`" for choice in choices)
                or self.text("jst_quantity_unit", quantity) or KINDS.get(kind.value, ""))

    def listed(self, function: str) -> Iterator[Quantity]:
        call = self.c[function]
        call.restype, call.argtypes = ctypes.c_void_p, [ctypes.c_size_t]
        addresses = itertools.takewhile(bool, map(call, itertools.count()))
        for quantity in map(ctypes.c_void_p, addresses):
            yield Quantity(self.text("jst_quantity_name", quantity), self.values(quantity),
                           self.text("jst_quantity_description", quantity))


def handles() -> list[str]:
    """Whatever has a function that lists its inputs; the joint first."""
    headers = "".join(path.read_text(encoding="utf-8")
                      for path in (TOP / "include/jointstiff").glob("*.h"))
    found = re.findall(r"^const jst_quantity \*jst_(\w+)_input\(", headers, re.MULTILINE)
    return sorted(found, key=lambda handle: (handle != "joint", handle))


def table(quantities: Iterator[Quantity]) -> Iterator[str]:
    """Names that differ only in the middle, and read the same, share a row."""
    rows: dict[tuple[str, ...], list[str]] = {}
    for name, values, description in quantities:
        parts = name.split(".")
        family = f"{parts[0]}.*.{parts[-1]}" if len(parts) > 2 else name
        rows.setdefault((family, values, description), []).append(f"`{name}`")
    yield from ("| name | unit or values | description |", "|---|---|---|")
    for (_, values, description), names in rows.items():
        yield f"| {', '.join(names)} | {values} | {description.replace('|', '&#124;')} |"


def page(library: Library) -> str:
    lines = [INTRODUCTION, "| part | lists |", "|---|---|"]
    lines += [f"| {handle} | [inputs](#{handle}-inputs), [results](#{handle}-results) |"
              for handle in handles()]
    for handle, kind in itertools.product(handles(), ("input", "result")):
        lines += ["", f"## {handle.capitalize()} {kind}s", ""]
        lines += table(library.listed(f"jst_{handle}_{kind}"))
    return "\n".join([*lines, ""])


match sys.argv[1:]:
    case ["write", library]:
        PAGE.write_text(page(Library(library)), encoding="utf-8")
    case ["check", library]:
        if PAGE.read_text(encoding="utf-8") != page(Library(library)):
            sys.exit("docs/names.md is stale; run 'make names'.")
    case _:
        sys.exit(__doc__)
