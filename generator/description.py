# SPDX-License-Identifier: MIT
"""The description of the public interface, which every generator and the ABI check read."""

import os
import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal
from xml.etree.ElementTree import Element

from .annotations import worded

Kind = Literal["enum", "struct", "opaque", "function", "constant"]
Version = tuple[int, ...]


@dataclass
class Member:
    """A parameter, a field or an enumerator."""

    name: str
    doc: str
    annotations: dict[str, str]
    type: str = ""
    value: str = ""  # of an enumerator, as it is written
    since: Version = ()  # of a field or an enumerator that came later than its type
    is_output: bool = False
    is_macro: bool = False  # a note whose bit is too high for an enumerator

    @property
    def base(self) -> str:
        """The type without qualifiers and pointers."""
        return re.sub(r"\bconst\b|[* ]", "", self.type)

    @property
    def declarator(self) -> str:
        return declarator(self.type, self.name)

    @property
    def unit(self) -> str:
        return self.annotations.get("unit", "")

    @property
    def choices(self) -> list[str]:
        """The enums of which an integer holds a value."""
        return self.annotations["choice"].split(" or ") if "choice" in self.annotations else []

    @property
    def label(self) -> str:
        """The first sentence, without its full stop."""
        return re.split(r"\.(?: |$)", self.doc)[0]

    @property
    def comment(self) -> str:
        """The text, with the annotations that read the same in every language."""
        unit = f", {self.unit}" if self.unit else ""
        sentences = worded(self.annotations, ["symbol", "step", "cases"])
        if self.since:
            sentences.append("Since {}.{}.{}.".format(*self.since))
        return " ".join([self.label + unit + self.doc.removeprefix(self.label), *sentences])


@dataclass
class Declaration:
    kind: Kind
    name: str
    paragraphs: list[str]
    since: Version
    node: Element  # the comment with its markup
    members: list[Member] = field(default_factory=list)
    returns: str = ""
    returns_doc: str = ""
    value: str = ""  # of a constant

    @property
    def short_name(self) -> str:
        return self.name.removeprefix("jst_")

    @property
    def prototype(self) -> str:
        parameters = ", ".join(member.declarator for member in self.members) or "void"
        return f"{declarator(self.returns, self.name)}({parameters})"

    @property
    def is_note_family(self) -> bool:
        return self.kind == "enum" and self.name.endswith("_note")

    @property
    def varies_with_part(self) -> bool:
        """Whether its checks and notes differ from part to part, as a verdict's do."""
        return any("varies" in each.annotations and each.type != "double" for each in self.members)

    def own_name(self, enumerator: Member) -> str:
        """An enumerator's name without the words that all of the enum's start with."""
        shared = os.path.commonprefix([member.name for member in self.members])
        return enumerator.name.removeprefix(shared.rpartition("_")[0] + "_")

    def spelling(self, enumerator: Member) -> str:
        """The text that stands for an enumerator in inputs and results by name."""
        return enumerator.annotations.get("spelled", self.own_name(enumerator).lower())


@dataclass
class Header:
    name: str  # without .h
    paragraphs: list[str]
    node: Element
    declarations: list[Declaration]


@dataclass
class Interface:
    headers: list[Header]

    @cached_property
    def declarations(self) -> dict[str, Declaration]:
        return {each.name: each for header in self.headers for each in header.declarations}

    def all(self, kind: Kind) -> list[Declaration]:
        return [each for each in self.declarations.values() if each.kind == kind]

    def kind(self, c_type: str) -> str:
        return self.declarations[c_type].kind if c_type in self.declarations else "plain"

    @property
    def version(self) -> Version:
        parts = ("MAJOR", "MINOR", "PATCH")
        return tuple(int(self.declarations[f"JST_VERSION_{part}"].value) for part in parts)

    def uses(self, c_type: str) -> list[Member]:
        """The parameters of this type, in all functions."""
        return [parameter for function in self.all("function") for parameter in function.members
                if parameter.base == c_type]

    def is_result(self, struct: str) -> bool:
        return any(not use.type.startswith("const") for use in self.uses(struct))

    def is_input(self, struct: str) -> bool:
        return any(use.type.startswith("const") for use in self.uses(struct))

    def is_design(self, handle: str) -> bool:
        """Whether a handle has inputs by name, as a joint has."""
        return self.kind(handle) == "opaque" and f"{handle}_input" in self.declarations

    def is_read_only(self, handle: str) -> bool:
        """Whether a handle is a result: made by one call, then only read, and at last freed."""
        return self.kind(handle) == "opaque" and f"{handle}_free" in self.declarations and any(
            use.type == f"{handle} **" for use in self.uses(handle)
        ) and sum(use.type == f"{handle} *" for use in self.uses(handle)) == 1


def declarator(c_type: str, name: str) -> str:
    return c_type + name if c_type.endswith("*") else f"{c_type} {name}"
