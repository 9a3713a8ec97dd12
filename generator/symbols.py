# SPDX-License-Identifier: MIT
"""The version script, with one node for each minor release, and Debian's copy of it."""

import re
from collections.abc import Iterator
from pathlib import Path

from .description import Interface

Nodes = dict[str, list[str]]


def _nodes(interface: Interface) -> Nodes:
    nodes: Nodes = {}
    for function in sorted(interface.all("function"), key=lambda each: (each.since[:2], each.name)):
        nodes.setdefault("{}.{}".format(*function.since), []).append(function.name)
    return nodes


def faults(interface: Interface, top: Path) -> Iterator[str]:
    """A released node must not grow, as it would if a new function took its header's @since."""
    pins = set((top / "tests/abi/baseline.pins").read_text().splitlines())
    for function in interface.all("function"):
        released = f"function {function.name}" in pins
        if not released and function.since[:2] != interface.version[:2]:
            yield "{} is new, so it needs @since {}.{}.0".format(function.name, *interface.version)


def unmarked_members(interface: Interface, top: Path) -> Iterator[tuple[str, str]]:
    """Give the fields and enumerators that were appended to a released type without @since."""
    pins = (top / "tests/abi/baseline.pins").read_text()
    released = set(re.findall(r"^(?:field|enumerator) (\w+)[. ](\w+)", pins, re.MULTILINE))
    types = {owner for owner, _ in released}
    for owner in interface.declarations.values():
        for member in owner.members if owner.name in types else []:
            is_new = (owner.name, member.name) not in released and not member.is_macro
            if is_new and member.since[:2] != interface.version[:2]:
                yield owner.name, member.name


def _version_script(nodes: Nodes) -> str:
    lines = ["/* SPDX-License-Identifier: MIT */", "/* Written by `make generate`. */"]
    parent = ""
    for version, functions in nodes.items():
        lines += [f"JOINTSTIFF_{version} {{", "global:", *(f"    {name};" for name in functions)]
        lines += [f"}} {parent};"] if parent else ["local:", "    *;", "};"]
        parent = f"JOINTSTIFF_{version}"
    return "\n".join(lines) + "\n"


def _debian_symbols(nodes: Nodes) -> str:
    rows = sorted(f" {name}@JOINTSTIFF_{version} {version}.0"
                  for version, functions in nodes.items()
                  for name in [f"JOINTSTIFF_{version}", *functions])
    return "\n".join(["libjointstiff.so.1 libjointstiff1 #MINVER#",
                      "* Build-Depends-Package: libjointstiff-dev", *rows, ""])


def files(interface: Interface) -> dict[str, str]:
    nodes = _nodes(interface)
    return {"lib/jointstiff.map": _version_script(nodes),
            "tests/packaging/debian/libjointstiff1.symbols": _debian_symbols(nodes)}
