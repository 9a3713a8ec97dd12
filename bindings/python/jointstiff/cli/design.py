# SPDX-License-Identifier: MIT
"""A design: values by name, from a TOML file and from flags, checked against a list of inputs."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from .. import Quantity
from ..enums import QuantityKind
from . import numerals, units
from .document import Value, phrase
from .errors import BadInput, listed, located, quoted, suggestion
from .files import Source

FORMAT = 1
MOST_BYTES = 250_000
LONGEST_LINE = 2000  # TOML's dotted keys take quadratic time
MOST_MEMBERS = 256

Schema = dict[str, Quantity]

_TEXTS = ("title", "description")
_SYNTAX_HINTS = {
    "[“”„‘’]": 'write straight quotes, as in "M12"',
    r"=\s*[-+]?[0-9]+,[0-9]": "write a decimal point, or put the value in quotes",
    r"=\s*[-+]?(\.[0-9]|[0-9]+\.(?![0-9]))": "a decimal point needs a digit on each side",
    r"=\s*[-+]?[0-9.]+([eE][-+]?[0-9]+)?\s*[^-+0-9.eE\s#]": 'write a unit in quotes: "12 kN"',
    r"=\s*[A-Za-z]": "put text in quotes, and write true and false in lower case",
}


@dataclass(frozen=True)
class Setting:
    """A value in the library's unit, where it was given, and how if that was with a unit."""

    value: Value
    place: str
    written: str = ""


@dataclass
class Design:
    """Settings by the names of a schema, such as "layers[0].thickness" and "layers.count"."""

    schema: Schema
    title: str = ""
    description: str = ""
    sources: list[Source] = field(default_factory=list)
    settings: dict[str, Setting] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    def __contains__(self, name: str) -> bool:
        return name in self.settings

    def under(self, *prefixes: str) -> list[str]:
        """Give the names of the settings that begin in one of these ways."""
        return [name for name in self.settings if name.startswith(prefixes)]

    def given(self, name: str, default: Value | None = None) -> Any:
        """Give a setting's value. Without a default it must have one."""
        if name in self.settings:
            return self.settings[name].value
        if default is None:
            raise BadInput(f"{name} is not set ({self.schema[pattern_of(name)].description})")
        return default

    def count(self, members: str) -> int:
        return int(self.given(f"{members}.count", 0))

    def put(self, name: str, raw: object, place: str) -> None:
        """Take a value as TOML or a flag gives it. A list grows by the member after its last."""
        quantity = self.schema.get(pattern_of(name))
        if not quantity or quantity.kind == QuantityKind.COUNT or "[]" in name:
            raise BadInput(f"{place}: {unknown_key(name, self.schema)}")
        with located(f"{place}: {name}"):
            if member := re.match(r"(\w+)\[([0-9]+)\]", name):
                self._reach(member[1], int(member[2]), place)
            value = convert(raw, quantity)
        has_unit = isinstance(raw, str) and isinstance(value, float) and numerals.split(raw)[1]
        self.settings[name] = Setting(value, place, str(raw) if has_unit else "")
        if has_unit and quantity.unit == "K" and units.is_thermometer_reading(str(raw)):
            self.remarks.append(
                f"{name} = {quoted(str(raw))} is read as a change of {phrase(value, 'K')} from "
                "the temperature of assembly, not as a temperature."
            )

    def assume(self, name: str, raw: object) -> None:
        """Give an input the command's own default, unless it is set."""
        if name not in self.settings:
            self.put(name, raw, "assumed")

    def _reach(self, members: str, index: int, place: str) -> None:
        count = self.count(members)
        if index > count:
            raise BadInput(f"there are {count} {members} so far, and indices start at 0")
        if index == count:
            self.settings[f"{members}.count"] = Setting(count + 1, place)

    def load(self, source: Source, content: dict[str, Any]) -> None:
        """Take the content of a file, as parse() gives it."""
        self.sources.append(source)
        self.title, self.description = (content.get(key, "") for key in _TEXTS)
        for name, raw in entries(content):
            if name in self.settings:
                raise BadInput(f"{source.name}: {name} is given twice")
            if isinstance(raw, list) and f"{name}.count" in self.schema:
                self._load_list(name, raw, source.name)
            elif raw != {} or not any(key.startswith(f"{name}.") for key in self.schema):
                self.put(name, raw, source.name)

    def _load_list(self, name: str, members: list[object], place: str) -> None:
        if len(members) > MOST_MEMBERS:
            raise BadInput(f"{place}: {len(members)} {name} are over the limit of {MOST_MEMBERS}")
        self.settings[f"{name}.count"] = Setting(len(members), place)
        for index, member in enumerate(members):
            if not isinstance(member, dict):
                raise BadInput(f"{place}: write each of the {name} as a table [[{name}]]")
            for key, raw in member.items():
                self.put(f"{name}[{index}].{key}", raw, place)


def schema_of(*lists: Iterable[Quantity]) -> Schema:
    return {quantity.name: quantity for quantities in lists for quantity in quantities}


def key(name: str, unit: str, description: str, kind: str = "real", *choices: str) -> Quantity:
    """Describe an input of the command's own, in the way of the library's."""
    return Quantity(name, unit, description, QuantityKind(kind), None, choices)


SWEEP_RESULTS = key("sweep.results", "", "For sweep: the results to compute", "text")


def pattern_of(name: str) -> str:
    """Turn "layers[1].thickness" into "layers[].thickness", by which it is listed."""
    return re.sub(r"\[(?:0|[1-9][0-9]{0,3})\]", "[]", name)


def parse(source: Source) -> dict[str, Any]:
    """Parse a design file, and check the keys that every design has."""
    lines = source.text.split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > LONGEST_LINE:
            raise BadInput(f"{source.name}, line {number} has over {LONGEST_LINE} characters")
    try:
        content = tomllib.loads(source.text.replace("\xa0", " "))  # as pasted from a page
    except RecursionError:
        raise BadInput(f"{source.name} is nested too deeply") from None
    except ValueError as error:
        raise BadInput(f"{source.name} is not valid TOML: {error}{_hint(error, lines)}") from None
    if not content:
        raise BadInput(f"{source.name} is empty")
    version = str(content.get("format", FORMAT))
    if not re.fullmatch("[1-9][0-9]{0,8}", version):
        raise BadInput(f"{source.name}: format must be a whole number, such as {FORMAT}")
    if int(version) > FORMAT:
        raise BadInput(
            f"{source.name} has format {version}, but this release reads formats up to {FORMAT}; "
            "upgrade jointstiff"
        )
    for name in _TEXTS:
        if not isinstance(content.get(name, ""), str):
            raise BadInput(f"{source.name}: {name} must be text in quotes")
    return content


def _hint(error: ValueError, lines: list[str]) -> str:
    found = re.search(r"at line ([0-9]+)", str(error))
    line = lines[int(found[1]) - 1 if found else -1].strip()
    hints = [hint for pattern, hint in _SYNTAX_HINTS.items() if re.search(pattern, line)]
    shown = f": {line[:60]}" if line else ""
    return shown + (f"; {hints[0]}" if hints and "overwrite" not in str(error) else "")


def entries(content: dict[str, Any]) -> Iterator[tuple[str, object]]:
    """Give a file's values by their dotted names. Lists and empty tables count as values."""
    for name, raw in content.items():
        if isinstance(raw, dict) and raw:
            yield from ((f"{name}.{inner}", value) for inner, value in raw.items())
        elif name not in ("format", *_TEXTS):
            yield name, raw


def unknown_key(name: str, schema: Schema) -> str:
    """Say what is wrong with a name that the schema lacks, and what may have been meant."""
    table, dot, last = name.rpartition(".")
    head = re.sub(r"\[.*", "", table or name)
    inputs = [known for known, about in schema.items() if about.kind != QuantityKind.COUNT]
    tables = {re.sub(r"[.[].*", "", known) for known in inputs if "." in known}
    if f"{head}.count" in schema and not re.fullmatch(r"\w+\[\]", pattern_of(table).strip()):
        return f"{head} is a list: write [[{head}]] in a file, and {head}[0].KEY in a name"
    if "[]" in name:
        return f"{quoted(name)} needs an index, such as 0"
    if not dot and name in tables:
        return f"{name} must be a table: write [{name}], with its keys below"
    if dot and head not in tables:
        return f"the table {quoted(head)} is not known{suggestion(head, tables)}"
    prefix = pattern_of(table) + dot
    siblings = [known.removeprefix(prefix) for known in inputs if known.startswith(prefix)]
    siblings = [known for known in siblings if "." not in known]
    if last in ("format", *_TEXTS) and dot:
        return f"{quoted(name)} is not known; {last} belongs at the top, above the first table"
    near = suggestion(last, siblings if dot else [*siblings, *tables, "format", *_TEXTS])
    elsewhere = [known for known in inputs if known.endswith(f".{last}")][:4]
    if elsewhere and not near:
        near = f"; did you mean {listed(elsewhere, 'or')}?"
    return f"{quoted(name)} is not known{near or '; --list-inputs shows all names'}"


def convert(raw: object, quantity: Quantity) -> Value:
    """Turn a value of TOML, a flag or a cell into one of the input's kind and unit."""
    if isinstance(raw, bool) and set(quantity.choices) == {"yes", "no"}:
        return "yes" if raw else "no"
    if quantity.kind == QuantityKind.CHOICE:
        return _choose(numerals.plain(str(raw)), quantity.choices)
    if quantity.kind == QuantityKind.TEXT and isinstance(raw, list) and raw:
        return ", ".join(str(convert(item, quantity)) for item in raw)
    if isinstance(raw, bool) or not isinstance(raw, (int, float, str)):
        wanted = "text in quotes" if quantity.kind == QuantityKind.TEXT else "a number"
        given = {bool: "true or false", list: "a list", dict: "a table"}.get(type(raw), "a date")
        raise BadInput(f"it must be {wanted}, not {given}")
    if quantity.kind == QuantityKind.TEXT:
        return numerals.plain(str(raw))  # a strength class is easily written as a number
    value = units.read(str(raw), quantity.unit)
    if quantity.kind == QuantityKind.INTEGER:
        if not (value.is_integer() and 1 <= value <= 1e6):
            raise BadInput(f"{value:g} is not a whole number from 1 to 1000000")
        return int(value)
    return value


def _choose(word: str, choices: tuple[str, ...]) -> str:
    spellings = {choice.casefold(): choice for choice in choices}
    if set(choices) == {"yes", "no"}:
        spellings |= {"true": "yes", "false": "no"}
    if choice := spellings.get(word.casefold()):
        return choice
    raise BadInput(f"{quoted(word)} is not {listed(choices, 'or')}{suggestion(word, choices)}")
