# SPDX-License-Identifier: MIT
"""Dump and compare the binary interface with libabigail."""

import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from interface import Interface, run

OPTIONS = ("--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--no-parameter-names",
           "--no-architecture", "--no-elf-needed", "--type-id-style", "hash")


def make_private_structs_opaque(corpus: Element, interface: Interface) -> None:
    """abidw tells public from private by file name alone, and lib/ reuses the headers' names."""
    for struct in corpus.findall(".//class-decl"):
        if struct.get("name") not in interface.structs:
            del struct[:]
            struct.attrib.pop("size-in-bits", None)
            struct.set("is-declaration-only", "yes")


def drop_unreachable(corpus: Element) -> None:
    """Keep the exported functions and the types that they reach, in one sorted unit."""
    units = corpus.findall("abi-instr")
    types = {node.attrib["id"]: node for unit in units for node in unit if "id" in node.attrib}
    kept = corpus.findall("abi-instr/*[@elf-symbol-id]")
    for node in kept:
        references = (child.get("type-id", "") for child in node.iter())
        kept += [types.pop(reference) for reference in references if reference in types]
    for unit in units:
        corpus.remove(unit)
    merged = ElementTree.SubElement(corpus, "abi-instr", units[0].attrib, path="libjointstiff")
    merged.extend(sorted(kept, key=lambda node: (node.tag, node.get("name", node.get("id", "")))))


def dump(interface: Interface, library: Path) -> Element:
    corpus = ElementTree.fromstring(run("abidw", *OPTIONS, library))
    if corpus.find("abi-instr/function-decl") is None:
        raise SystemExit(f"{library} has no debug information: build with -g in CFLAGS")
    make_private_structs_opaque(corpus, interface)
    drop_unreachable(corpus)
    return corpus


def write(corpus: Element, path: Path) -> None:
    """With single quotes, by which libabigail recognises its own files."""
    ElementTree.indent(corpus)
    text = ElementTree.tostring(corpus, encoding="unicode")
    path.write_text(text.replace('"', "'").replace(" />", "/>") + "\n")


def trim_appended_fields(corpus: Element, baseline: Element) -> None:
    """libabigail's own suppression of appended fields would also hide swapped and retyped ones."""
    sizes = {struct.get("name"): struct.attrib["size-in-bits"]
             for struct in baseline.findall(".//class-decl[@size-in-bits]")}
    for struct in corpus.findall(".//class-decl[@size-in-bits]"):
        size = sizes.get(struct.get("name"))
        if size and int(size) < int(struct.attrib["size-in-bits"]):
            struct[:] = [field for field in struct
                         if int(field.attrib["layout-offset-in-bits"]) < int(size)]
            struct.set("size-in-bits", size)


def differences(corpus: Element, baseline: Path) -> list[str]:
    trim_appended_fields(corpus, ElementTree.parse(baseline).getroot())
    with tempfile.TemporaryDirectory() as folder:
        current = Path(folder, "current.abi")
        write(corpus, current)
        result = subprocess.run(["abidiff", "--no-default-suppression", "--no-added-syms",
                                 baseline, current], capture_output=True, text=True)
    return [f"abidiff:\n{result.stdout}{result.stderr}"] if result.returncode else []
