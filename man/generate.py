# SPDX-License-Identifier: MIT
"""Write a man page for each public function, and the index libjointstiff(3).

usage: generate.py XML-FOLDER OUTPUT-FOLDER VERSION DATE
"""

import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

from reference import Header, Type, declaration, plain, read
from roff import comment, entry, escape, fill, prose, section

DIRECTIONS = {"out": " (output)", "inout": " (input and output)"}
REMARKS = "note", "remark", "attention", "warning", "pre", "post", "par", "see"


def names_in(node: Element) -> list[str]:
    return list(dict.fromkeys(re.findall(r"\bjst_\w+", " ".join(node.itertext()))))


def paragraphs(node: Element, *kinds: str) -> list[str]:
    return prose(p for kind in kinds for p in node.findall(f".//simplesect[@kind='{kind}']/para"))


def synopsis(function: Element) -> Iterator[str]:
    head = declaration(function) + "("
    parameters = [declaration(p, "declname").replace(" ", "~") for p in function.findall("param")]
    indent = len(head) if len(head) + max(map(len, parameters)) <= 68 else 4
    lines = textwrap.wrap(head + (" " if indent == 4 else "") + ", ".join(parameters) + ");", 70,
                          subsequent_indent=" " * indent, break_long_words=False)
    yield from (".nf", ".B #include <jointstiff/jointstiff.h>", ".PP")
    for line in lines:
        line = escape(line.replace("( ", "(").replace("~", " "))
        yield r"\fB" + re.sub(r"(?<=[ *])(\w+)(?=[,)\[])", r"\\fI\1\\fB", line) + r"\fR"
    yield from (".fi", ".PP", r"Build with \fBpkg\-config \-\-cflags \-\-libs jointstiff\fR.")


def listed(function: Element, kind: str) -> Iterator[str]:
    for item in function.findall(f".//parameterlist[@kind='{kind}']/parameteritem"):
        label = ", ".join(plain(name) + DIRECTIONS.get(name.get("direction", ""), "")
                          for name in item.iter("parametername"))
        yield from entry(label, prose(item.findall("parameterdescription/para"), ".IP"))


def used_types(function: Element, types: dict[str, Type]) -> Iterator[str]:
    """The types that a function names, then those that their members name."""
    used = [name for name in names_in(function) if name in types and name != "jst_status"]
    for name in used:
        kind = types[name]
        yield from (f'.SS "{escape(kind.title)}"', *comment(kind.node))
        for label, member in kind.members:
            yield from entry(label, comment(member, ".IP"))
            used += [other for other in names_in(member) if other in types and other not in used]


def see_also(pages: list[str]) -> list[str]:
    return [".ad l", *(f".BR {page} (3)," for page in sorted(set(pages))), ".BR jointstiff (7)"]


def function_page(function: Element, header: Header, types: dict[str, Type],
                  functions: set[str]) -> list[str]:
    name = plain(function, "name")
    brief = plain(function, "briefdescription").rstrip(".")
    related = [other for other in names_in(function) if other in functions and other != name]
    if plain(function, "type") == "jst_status":
        related.append("jst_last_error")
    since = paragraphs(function, "since") or paragraphs(header.node, "since")
    return [
        *section("NAME", fill(rf"{name} \- {escape(brief[:1].lower() + brief[1:])}")),
        *section("SYNOPSIS", list(synopsis(function))),
        *section("DESCRIPTION", [*comment(function), *listed(function, "param")]),
        *section("RETURN VALUE", [*paragraphs(function, "return"), *listed(function, "retval")]),
        *section("TYPES", list(used_types(function, types))),
        *section("NOTES", paragraphs(function, *REMARKS)),
        *section("HISTORY", ["Since libjointstiff", *since] if since else []),
        *section("SEE ALSO", see_also([*related, "libjointstiff"])),
    ]


def index_page(headers: list[Header]) -> list[str]:
    lines = []
    for header in sorted(headers, key=lambda header: header.name != "jointstiff.h"):
        lines += [f".SS <jointstiff/{header.name}>", *comment(header.node)]
        for function in header.functions:
            brief = prose(function.findall("briefdescription/para"))
            lines += entry(plain(function, "name") + "(3)", brief)
    return [
        *section("NAME", [r"libjointstiff \- the headers and functions of the library"]),
        *section("DESCRIPTION", lines),
        *section("SEE ALSO", see_also([])),
    ]


def main(xml: str, output: str, version: str, date: str) -> None:
    headers, types = read(Path(xml))
    functions = {plain(function, "name") for header in headers for function in header.functions}
    pages = {plain(function, "name"): function_page(function, header, types, functions)
             for header in headers for function in header.functions}
    pages["libjointstiff"] = index_page(headers)
    for name, lines in pages.items():
        title = f'.TH {name.upper()} 3 {date} "libjointstiff {version}" libjointstiff'
        text = "\n".join([r'.\" Generated from the headers.', title, ".nh", *lines, ""])
        Path(output, f"{name}.3").write_text(text, encoding="ascii")


if __name__ == "__main__":
    main(*sys.argv[1:])
