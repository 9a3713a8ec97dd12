# SPDX-License-Identifier: MIT
"""The version script, with one node for each minor release, and Debian's copy of it."""

import re
from collections.abc import Iterable

Nodes = dict[str, list[str]]


def extend(script: str, functions: Iterable[str], release: str) -> Nodes:
    """Earlier releases keep their nodes. Every other function belongs to this release."""
    current = ".".join(release.split(".")[:2])
    nodes = {version: re.findall(r"(jst_\w+);", body)
             for version, body in re.findall(r"JOINTSTIFF_([\d.]+) \{(.*?)\}", script, re.DOTALL)
             if version != current}
    if added := sorted(set(functions).difference(*nodes.values())):
        nodes[current] = added
    return nodes


def version_script(nodes: Nodes) -> str:
    lines = ["/* SPDX-License-Identifier: MIT */", "/* Written by `make abi-baseline`. */"]
    parent = ""
    for version, functions in nodes.items():
        lines += [f"JOINTSTIFF_{version} {{", "global:", *(f"    {name};" for name in functions)]
        lines += [f"}} {parent};"] if parent else ["local:", "    *;", "};"]
        parent = f"JOINTSTIFF_{version}"
    return "\n".join(lines) + "\n"


def debian_symbols(nodes: Nodes) -> str:
    rows = sorted(f" {name}@JOINTSTIFF_{version} {version}.0"
                  for version, functions in nodes.items()
                  for name in [f"JOINTSTIFF_{version}", *functions])
    return "\n".join(["libjointstiff.so.1 libjointstiff1 #MINVER#",
                      "* Build-Depends-Package: libjointstiff-dev", *rows, ""])
