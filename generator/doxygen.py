# SPDX-License-Identifier: MIT
"""Has Doxygen parse the headers, and makes the description of its XML."""

import itertools
import os
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, parse

from .annotations import aliases
from .description import Declaration, Header, Interface, Kind, Member, Version

# Undocumented declarations are extracted too, so that none can slip past the generators.
SETTINGS = """
EXTRACT_ALL = YES
FILE_PATTERNS = *.h
OPTIMIZE_OUTPUT_FOR_C = YES
TYPEDEF_HIDES_STRUCT = YES
SORT_MEMBER_DOCS = NO
QUIET = YES
GENERATE_HTML = NO
GENERATE_LATEX = NO
GENERATE_XML = YES
XML_PROGRAMLISTING = NO
HAVE_DOT = NO
"""
APART = {"annotation", "parameterlist", "simplesect"}
CHARACTERS = {"ndash": "--", "mdash": "---", "sp": " "}


def plain(node: Element, path: str = ".") -> str:
    """The text under an element, without markup."""
    return " ".join("".join(text for n in node.findall(path) for text in n.itertext()).split())


def _pieces(node: Element) -> Iterator[str]:
    yield CHARACTERS.get(node.tag, node.text or "")
    for child in node:
        if child.tag not in APART:
            quote = "`" if child.tag == "computeroutput" else ""
            yield quote + "".join(_pieces(child)) + quote
        yield child.tail or ""


def _texts(paragraphs: list[Element]) -> list[str]:
    texts = (" ".join("".join(_pieces(paragraph)).split()) for paragraph in paragraphs)
    return [text for text in texts if text]


def _comment(node: Element) -> list[Element]:
    return node.findall("briefdescription/para") + node.findall("detaileddescription/para")


def _since(node: Element, otherwise: Version) -> Version:
    text = plain(node, "detaileddescription//simplesect[@kind='since']")
    return tuple(map(int, text.split("."))) if text else otherwise


def _member(name: str, comment: list[Element], c_type: str = "", value: str = "") -> Member:
    annotations = {each.attrib["key"]: plain(each)
                   for paragraph in comment for each in paragraph.iter("annotation")}
    return Member(name, " ".join(_texts(comment)), annotations, c_type, value)


def _parameters(function: Element) -> Iterator[Member]:
    items = {plain(name): (item, name.get("direction", ""))
             for item in function.iter("parameteritem") for name in item.iter("parametername")}
    for node in function.findall("param[declname]"):
        name = plain(node, "declname")
        item, direction = items.get(name, (Element("undocumented"), ""))
        c_type = plain(node, "type") + plain(node, "array")
        parameter = _member(name, item.findall("parameterdescription/para"), c_type)
        parameter.is_output = "out" in direction
        yield parameter


def _declaration(node: Element, since: Version) -> Declaration:
    kinds: dict[str, Kind] = {"enum": "enum", "struct": "struct", "typedef": "opaque",
                              "function": "function", "define": "constant"}
    name = plain(node, "name") or plain(node, "compoundname")
    declaration = Declaration(kinds[node.attrib["kind"]], name, _texts(_comment(node)),
                              _since(node, since), node)
    if declaration.kind == "function":
        declaration.members = list(_parameters(node))
        declaration.returns = plain(node, "type")
        declaration.returns_doc = " ".join(_texts(node.findall(".//*[@kind='return']/para")))
    elif declaration.kind == "constant":
        declaration.value = plain(node, "initializer")
    for each in node.findall("enumvalue") + node.findall("sectiondef/memberdef"):
        member = _member(plain(each, "name"), _comment(each),
                         c_type=plain(each, "type") + plain(each, "argsstring"),
                         value=plain(each, "initializer").lstrip("= "))
        member.since = _since(each, ())
        declaration.members.append(member)
    return declaration


def _header(file: Element, compounds: dict[str, Element]) -> Header:
    nodes = [compounds[inner.attrib["refid"]] for inner in file.findall("innerclass")]
    nodes += file.findall("sectiondef/memberdef")
    nodes.sort(key=lambda node: int(node.findall("location")[0].attrib["line"]))
    declarations = [_declaration(node, _since(file, ())) for node in nodes]
    # A typedef that repeats the name of a struct or an enum, and an include guard, add nothing.
    defined = {each.name for each in declarations if each.members}
    declarations = [each for each in declarations
                    if not (each.kind == "opaque" and each.name in defined)
                    and not (each.kind == "constant" and each.name.endswith("_H"))]
    name = plain(file, "compoundname").removesuffix(".h")
    return Header(name, _texts(_comment(file)), file, declarations)


def _adopt_wide_notes(headers: list[Header]) -> None:
    """An enumerator is an int, so a family's notes from bit 31 on are macros with its prefix."""
    families = [each for header in headers for each in header.declarations if each.is_note_family]
    for header, family in itertools.product(headers, families):
        for each in list(header.declarations):
            if each.kind == "constant" and each.name.startswith(f"{family.name.upper()}_"):
                bit = each.value.removeprefix("UINT64_C(").removesuffix(")")
                family.members.append(Member(each.name, " ".join(each.paragraphs), {}, value=bit,
                                             since=each.since, is_macro=True))
                header.declarations.remove(each)


def read(folder: Path, strict: bool = True) -> Interface:
    """Describe the headers in a folder. If strict, a warning of Doxygen's is an error."""
    with tempfile.TemporaryDirectory() as output:
        settings = (f'{SETTINGS}{aliases(for_xml=True)}INPUT = "{folder.resolve()}"\n'
                    f'OUTPUT_DIRECTORY = "{output}"\n'
                    f"WARN_AS_ERROR = {'FAIL_ON_WARNINGS' if strict else 'NO'}\n")
        command = [os.environ.get("DOXYGEN") or "doxygen", "-"]
        if subprocess.run(command, input=settings, text=True).returncode:
            raise SystemExit("Doxygen refused the headers.")
        compounds = {node.attrib["id"]: node for path in Path(output, "xml").glob("*.xml")
                     for node in parse(path).findall("compounddef")}
    headers = [_header(node, compounds) for node in compounds.values()
               if node.get("kind") == "file"]
    _adopt_wide_notes(headers)
    return Interface(sorted(headers, key=lambda header: header.name + ".h"))
