# SPDX-License-Identifier: MIT
"""Reads the declarations and Doxygen comments of the public headers."""

import re
from dataclasses import dataclass
from pathlib import Path

BRIEF = r"/\*\*(?P<comment>(?:(?!\*/).)*)\*/\s*"
TYPE = re.compile(
    BRIEF + r"typedef (?P<kind>enum|struct) (?P<name>\w+) \{(?P<body>.*?)\n\} \w+;", re.S
)
MEMBER = re.compile(r"\s*(?P<declaration>[^/]+?)[,;]?\s*/\*\*<(?P<comment>.*?)\*/", re.S)
HANDLE = re.compile(r"^typedef struct (\w+) \1;", re.M)
FUNCTION = re.compile(r"^\w[\w \n*]*?\b(?P<name>jst_\w+)\((?P<parameters>[^)]*)\);", re.M)


@dataclass(frozen=True)
class Member:
    """An enumerator with its value, or a field with its C type."""

    name: str
    detail: str
    comment: str


@dataclass(frozen=True)
class Type:
    """An enum or a struct."""

    name: str
    paragraphs: list[str]
    members: list[Member]


@dataclass(frozen=True)
class Function:
    """A prototype, on one line, and the names of its parameters."""

    name: str
    prototype: str
    parameters: list[str]


@dataclass(frozen=True)
class Interface:
    """All that the headers declare."""

    version: tuple[int, ...]
    handles: list[str]
    enums: list[Type]
    structs: list[Type]
    functions: list[Function]


def one_line(text: str) -> str:
    return " ".join(text.split())


def read_member(kind: str, match: re.Match[str]) -> Member:
    first, *_, last = match["declaration"].split()
    name, detail = (first, last) if kind == "enum" else (last, first)
    return Member(name, detail, one_line(match["comment"]))


def read_type(match: re.Match[str]) -> Type:
    comment = re.sub(r"^ \*|@brief|@since \S+", "", match["comment"], flags=re.M)
    members = [read_member(match["kind"], each) for each in MEMBER.finditer(match["body"])]
    if MEMBER.sub("", match["body"]).strip():
        raise SystemExit(f"{match['name']} has a member without a comment")
    return Type(match["name"], [one_line(each) for each in comment.split("\n\n")], members)


def read_function(match: re.Match[str]) -> Function:
    names = [re.findall(r"\w+", each)[-1] for each in match["parameters"].split(",")]
    return Function(match["name"], one_line(match[0]), [] if names == ["void"] else names)


def read(folder: Path) -> Interface:
    """Read every header in the folder, in the order of their names."""
    text = "".join(path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.h")))
    code = re.sub(r"/\*.*?\*/", "", text, flags=re.S)
    types = list(TYPE.finditer(text))
    functions = [read_function(match) for match in FUNCTION.finditer(code)]
    unread = set(re.findall(r"\b(jst_\w+)\(", code)) - {each.name for each in functions}
    if unread:
        raise SystemExit(f"cannot read the prototypes of {', '.join(sorted(unread))}")
    return Interface(
        version=tuple(map(int, re.findall(r"#define JST_VERSION_\w+ (\d+)", code))),
        handles=HANDLE.findall(code),
        enums=[read_type(match) for match in types if match["kind"] == "enum"],
        structs=[read_type(match) for match in types if match["kind"] == "struct"],
        functions=functions,
    )
