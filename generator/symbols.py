# SPDX-License-Identifier: MIT
"""The version script, with one node for each minor release, and Debian's copy of it."""

import re
from collections.abc import Iterator
from pathlib import Path

from .description import Interface, Version

Nodes = dict[str, list[str]]


def _nodes(interface: Interface) -> Nodes:
    nodes: Nodes = {}
    for function in sorted(interface.all("function"), key=lambda each: (each.since[:2], each.name)):
        nodes.setdefault("{}.{}".format(*function.since), []).append(function.name)
    return nodes


def _additions(interface: Interface, pins: str) -> Iterator[tuple[str, Version]]:
    """Give the new functions, and the fields and enumerators that released types have gained."""
    functions = set(re.findall(r"^function (\w+)", pins, re.MULTILINE))
    members = set(re.findall(r"^(?:field|enumerator) (\w+)[. ](\w+)", pins, re.MULTILINE))
    types = {owner for owner, _ in members}
    for each in interface.declarations.values():
        if each.kind == "function" and each.name not in functions:
            yield each.name, each.since
        for member in each.members if each.name in types else []:
            if (each.name, member.name) not in members and not member.is_macro:
                yield f"{each.name}: {member.name}", member.since


def faults(interface: Interface, top: Path) -> Iterator[str]:
    """A released node must not grow, as it would if a new function took its header's @since."""
    pins = (top / "tests/abi/baseline.pins").read_text()
    for name, since in _additions(interface, pins):
        if since[:2] != interface.version[:2]:
            yield "{} is new, so it needs @since {}.{}.0".format(name, *interface.version)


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
