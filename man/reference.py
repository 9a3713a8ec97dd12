# SPDX-License-Identifier: MIT
"""Read the public interface and its comments from Doxygen's XML."""

from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element, parse


@dataclass
class Type:
    """A struct or an enum, with the C text and the comment of each member."""

    title: str
    node: Element
    members: list[tuple[str, Element]]


@dataclass
class Header:
    name: str
    node: Element
    functions: list[Element]


def plain(node: Element, path: str = ".") -> str:
    """The text under an element, without markup."""
    return " ".join("".join(text for n in node.findall(path) for text in n.itertext()).split())


def declaration(node: Element, name_tag: str = "name") -> str:
    """A function's head, a parameter or a field as C writes it."""
    kind = plain(node, "type")
    name = plain(node, name_tag) + plain(node, "array")
    return (kind + name if kind.endswith("*") else f"{kind} {name}").strip()


def read(folder: Path) -> tuple[list[Header], dict[str, Type]]:
    """The headers in alphabetical order, and the types by name."""
    headers = []
    types = {}
    for path in sorted(folder.glob("*.xml")):
        for node in parse(path).findall("compounddef"):
            name = plain(node, "compoundname")
            if node.get("kind") == "struct":
                fields = [(declaration(field) + plain(field, "argsstring"), field)
                          for field in node.iter("memberdef")]
                types[name] = Type(f"struct {name}", node, fields)
            elif name.endswith(".h"):
                headers.append(Header(name, node, node.findall(".//memberdef[@kind='function']")))
            for enum in node.findall(".//memberdef[@kind='enum']"):
                values = [(f"{plain(value, 'name')} {plain(value, 'initializer')}", value)
                          for value in enum.iter("enumvalue")]
                types[plain(enum, "name")] = Type(f"enum {plain(enum, 'name')}", enum, values)
            for alias in node.findall(".//memberdef[@kind='typedef']"):
                types.setdefault(plain(alias, "name"), Type(plain(alias, "definition"), alias, []))
    return headers, types
