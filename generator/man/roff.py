# SPDX-License-Identifier: MIT
"""Turn the markup of a Doxygen comment into lines of man(7)."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

FONTS = {"computeroutput": "B", "ref": "B", "bold": "B", "emphasis": "I"}
CHARACTERS = {"sp": " ", "ndash": "--", "mdash": "---", "linebreak": " "}
LISTS = {"itemizedlist", "orderedlist"}
CODE = {"programlisting", "verbatim"}
APART = {"parameterlist", "simplesect", "annotation"}  # these are shown elsewhere


def escape(text: str) -> str:
    text = text.replace("\\", r"\e").replace("-", r"\-")
    return re.sub(r"[^\x00-\x7f]", lambda match: rf"\[u{ord(match[0]):04X}]", text)


def protect(line: str) -> str:
    """Keep a line of text from being read as a request."""
    return r"\&" + line if line.startswith((".", "'")) else line


def fill(text: str) -> list[str]:
    lines = textwrap.wrap(" ".join(text.split()), 76, break_long_words=False,
                          break_on_hyphens=False)
    return [protect(line) for line in lines]


def inline(node: Element) -> str:
    if node.tag in CHARACTERS:
        return escape(CHARACTERS[node.tag])
    if node.tag in FONTS:
        return rf"\f{FONTS[node.tag]}{escape(''.join(node.itertext()))}\fR"
    return escape("".join(node.itertext()))


def listing(lines: Iterable[str]) -> list[str]:
    return [".EX", *(protect(escape(line.rstrip())) for line in lines), ".EE"]


def code(node: Element) -> list[str]:
    for space in node.iter("sp"):
        space.text = " "
    lines = ["".join(line.itertext()) for line in node] or (node.text or "").splitlines()
    return listing(lines)


def items(node: Element) -> Iterator[str]:
    for number, item in enumerate(node, 1):
        yield f".IP {number}. 4" if node.tag == "orderedlist" else r".IP \(bu 2"
        yield from prose(item, ".IP")


def blocks(paragraph: Element) -> Iterator[list[str]]:
    text = escape(paragraph.text or "")
    for child in paragraph:
        if child.tag in LISTS | CODE:
            yield fill(text)
            yield code(child) if child.tag in CODE else list(items(child))
            text = ""
        elif child.tag not in APART:
            text += inline(child)
        text += escape(child.tail or "")
    yield fill(text)


def prose(paragraphs: Iterable[Element], separator: str = ".PP") -> list[str]:
    lines: list[str] = []
    for paragraph in paragraphs:
        for block in filter(None, blocks(paragraph)):
            if lines and not block[0].startswith(".IP"):
                lines.append(separator)
            lines += block
    return lines


def comment(node: Element, separator: str = ".PP") -> list[str]:
    """A declaration's brief and detailed description."""
    paragraphs = node.findall("briefdescription/para") + node.findall("detaileddescription/para")
    return prose(paragraphs, separator)


def entry(label: str, lines: list[str]) -> list[str]:
    return [".TP 4", rf"\fB{escape(label)}\fR", *lines]


def section(title: str, lines: list[str]) -> list[str]:
    return [f".SH {title}", *lines] if lines else []
