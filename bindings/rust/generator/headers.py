# SPDX-License-Identifier: MIT
"""Reads the declarations of the public headers, with their Doxygen comments."""

import re
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Member:
    """A parameter, a field or an enumerator."""

    name: str
    type: str
    doc: str
    is_output: bool = False

    @property
    def base(self) -> str:
        """The type without qualifiers and pointers."""
        return re.sub(r"const|[* ]", "", self.type)


@dataclass
class Declaration:
    kind: str  # "enum", "struct", "opaque" or "function"
    name: str
    paragraphs: list[str]
    members: list[Member]
    returns: str = ""
    returns_doc: str = ""


@dataclass
class Header:
    name: str
    paragraphs: list[str]
    declarations: list[Declaration]


COMMENT = r"/\*\*(?!<)((?:(?!\*/).)*)\*/"
TYPE = COMMENT + r"\ntypedef (enum|struct) (\w+) (?:\{(.*?)\} )?\3;"
FUNCTION = COMMENT + r"\n([\w *]+?)\s*\b(jst_\w+)\((.*?)\);"


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _sections(comment: str) -> tuple[list[str], list[str]]:
    """Splits a comment into its paragraphs and its other tags."""
    text = re.sub(r"^ \* ?", "", comment, flags=re.M)
    tags = [tag.strip() for tag in re.split(r"(?:^|\s)@(?=[a-z])", text)]
    brief = next(tag for tag in tags if tag.startswith("brief"))
    paragraphs = brief.removeprefix("brief").split("\n\n")
    return [_one_line(part) for part in paragraphs], [_one_line(tag) for tag in tags]


def _split_declarator(text: str) -> tuple[str, str]:
    """Gives the name and the type of "const char *name" or "JST_OK = 0,"."""
    declarator = _one_line(re.sub(r"=.*|[;,]", "", text, flags=re.S))
    name = re.split(r"[ *]", declarator)[-1]
    return name, declarator.removesuffix(name).strip()


def _type(comment: str, kind: str, name: str, body: str) -> Declaration:
    members = [
        Member(*_split_declarator(declarator), _one_line(re.sub(r"\n *\* ", " ", doc)))
        for declarator, doc in re.findall(r"(.*?)/\*\*<(.*?)\*/", body, re.S)
    ]
    return Declaration(kind if members else "opaque", name, _sections(comment)[0], members)


def _function(comment: str, returns: str, name: str, parameters: str) -> Declaration:
    paragraphs, tags = _sections(comment)
    words = [tag.split(" ", 2) for tag in tags if tag.startswith("param")]
    docs = {parameter: (doc, "out" in tag) for tag, parameter, doc in words}
    declarators = [_split_declarator(text) for text in parameters.split(",") if text != "void"]
    members = [Member(each, c_type, *docs[each]) for each, c_type in declarators]
    returns_doc = "".join(tag.removeprefix("return ") for tag in tags if tag.startswith("return"))
    return Declaration("function", name, paragraphs, members, returns.strip(), returns_doc)


def _header(path: Path) -> Header:
    text = path.read_text()
    declarations = [_type(*found) for found in re.findall(TYPE, text, re.S)]
    declarations += [_function(*found) for found in re.findall(FUNCTION, text, re.S)]
    return Header(path.stem, _sections(re.findall(COMMENT, text, re.S)[0])[0], declarations)


def read_headers(folder: Path) -> list[Header]:
    return [_header(path) for path in sorted(folder.glob("*.h"))]
