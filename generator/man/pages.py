# SPDX-License-Identifier: MIT
"""A page for each public function, and the index libjointstiff(3)."""

import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

from ..annotations import worded
from ..description import Declaration, Header, Interface, Member, declarator
from . import examples
from .examples import Example
from .roff import comment, entry, escape, fill, listing, prose, section

# The annotations that tell C programmers what other languages' types do.
OF_THE_TYPE = ("choice", "set_of", "notes", "optional", "may_be_nan", "may_be_infinite", "length",
               "spelled")
REMARKS = "note", "remark", "attention", "warning", "pre", "post", "par", "see"


def names_in(node: Element) -> list[str]:
    return list(dict.fromkeys(re.findall(r"\bjst_\w+", " ".join(node.itertext()))))


def paragraphs(node: Element, *kinds: str) -> list[str]:
    return prose(p for kind in kinds for p in node.findall(f".//simplesect[@kind='{kind}']/para"))


def synopsis(function: Declaration) -> Iterator[str]:
    head = declarator(function.returns, function.name) + "("
    parameters = [each.declarator.replace(" ", "~") for each in function.members] or ["void"]
    indent = len(head) if len(head) + max(map(len, parameters)) <= 68 else 4
    lines = textwrap.wrap(head + (" " if indent == 4 else "") + ", ".join(parameters) + ");", 70,
                          subsequent_indent=" " * indent, break_long_words=False)
    yield from (".nf", ".B #include <jointstiff/jointstiff.h>", ".PP")
    for line in lines:
        line = escape(line.replace("( ", "(").replace("~", " "))
        yield r"\fB" + re.sub(r"(?<=[ *])(\w+)(?=[,)\[])", r"\\fI\1\\fB", line) + r"\fR"
    yield from (".fi", ".PP", r"Build with \fBpkg\-config \-\-cflags \-\-libs jointstiff\fR.")


def member_entry(label: str, member: Member) -> list[str]:
    text = escape(" ".join([member.comment, *worded(member.annotations, OF_THE_TYPE)]))
    return entry(label, fill(re.sub(r"`([^`]*)`", r"\\fB\1\\fR", text)))


def parameters(function: Declaration) -> Iterator[str]:
    for each in function.members:
        yield from member_entry(each.name + (" (output)" if each.is_output else ""), each)


def used_types(function: Declaration, interface: Interface) -> Iterator[str]:
    """The types that a function names, then those that their members name."""
    def types_in(node: Element) -> list[str]:
        return [name for name in names_in(node)
                if interface.kind(name) in ("enum", "struct", "opaque") and name != "jst_status"]

    used = types_in(function.node)
    for name in used:
        each = interface.declarations[name]
        keyword = "enum" if each.kind == "enum" else "struct"
        yield from (f'.SS "{keyword} {name}"', *comment(each.node))
        for member in each.members:
            label = f"{member.name} = {member.value}" if member.value else member.declarator
            yield from member_entry(label, member)
        used += [other for other in types_in(each.node) if other not in used]


def see_also(pages: list[str]) -> list[str]:
    return [".ad l", *(f".BR {page} (3)," for page in sorted(set(pages))), ".BR jointstiff (7)"]


def example(name: str, programs: list[Example]) -> list[str]:
    """A function's own example, or else a pointer to the shortest one that calls it."""
    for each in programs:
        if each.function == name:
            return [*fill(escape(each.purpose)), ".PP", *listing(each.program.splitlines()),
                    ".PP", "It prints:", ".PP", *listing(each.output.splitlines())]
    if callers := [each for each in programs if each.calls(name)]:
        shortest = min(callers, key=lambda each: len(each.program))
        return ["See the program in", f".BR {shortest.function} (3)."]
    return []


def function_page(function: Declaration, interface: Interface,
                  programs: list[Example]) -> list[str]:
    name, node = function.name, function.node
    brief = function.paragraphs[0].replace("`", "").rstrip(".")
    related = [other for other in names_in(node)
               if interface.kind(other) == "function" and other != name]
    if function.returns == "jst_status":
        related.append("jst_last_error")
    return [
        *section("NAME", fill(rf"{name} \- {escape(brief[:1].lower() + brief[1:])}")),
        *section("SYNOPSIS", list(synopsis(function))),
        *section("DESCRIPTION", [*comment(node), *parameters(function)]),
        *section("RETURN VALUE", paragraphs(node, "return")),
        *section("TYPES", list(used_types(function, interface))),
        *section("NOTES", paragraphs(node, *REMARKS)),
        *section("HISTORY", ["Since libjointstiff {}.{}.{}".format(*function.since)]),
        *section("EXAMPLES", example(name, programs)),
        *section("SEE ALSO", see_also([*related, "libjointstiff"])),
    ]


def index_page(headers: list[Header], programs: list[Example]) -> list[str]:
    lines = []
    for header in sorted(headers, key=lambda header: header.name != "jointstiff"):
        lines += [f".SS <jointstiff/{header.name}.h>", *comment(header.node)]
        for function in (each for each in header.declarations if each.kind == "function"):
            brief = prose(function.node.findall("briefdescription/para"))
            lines += entry(f"{function.name}(3)", brief)
    return [
        *section("NAME", [r"libjointstiff \- the headers and functions of the library"]),
        *section("DESCRIPTION", lines),
        *section("EXAMPLES", ["Each of these pages has a complete program, with what it prints.",
                              *(line for each in programs for line in
                                entry(f"{each.function}(3)", fill(escape(each.purpose))))]),
        *section("SEE ALSO", see_also([])),
    ]


def write(interface: Interface, output: Path, date: str) -> None:
    version = ".".join(map(str, interface.version))
    programs = examples.read()
    pages = {each.name: function_page(each, interface, programs)
             for each in interface.all("function")}
    if strays := [each.function for each in programs if each.function not in pages]:
        raise SystemExit(f"man/examples names functions that no header has: {', '.join(strays)}")
    pages["libjointstiff"] = index_page(interface.headers, programs)
    for name, lines in pages.items():
        title = f'.TH {name.upper()} 3 {date} "libjointstiff {version}" libjointstiff'
        text = "\n".join([r'.\" Generated from the headers.', title, ".nh", *lines, ""])
        Path(output, f"{name}.3").write_text(text, encoding="ascii")
