# SPDX-License-Identifier: MIT
"""From a design to a handle, and from a handle's inputs and results to tables."""

import re
from collections.abc import Iterable
from typing import Any, TypeVar

from .. import Error, Handle, Quantity
from ..enums import Origin, QuantityKind
from .design import Design, pattern_of
from .document import Document, Table, shown, words
from .errors import BadInput, listed

HEADINGS = ["quantity", "value", "unit", ""]

_DEFAULTS = "These come from the catalogue, from other inputs or by rule. Zeros are left out."

H = TypeVar("H", bound=Handle)


def build(kind: type[H], design: Design) -> H:
    """Make a handle from those of the design's settings that are its inputs."""
    handle = kind()
    order = {name: position for position, name in enumerate(kind.input_quantities())}
    names = [name for name in design.settings if pattern_of(name) in order]
    names.sort(key=lambda name: order[pattern_of(name)])
    _apply(handle, design, names)
    for lost in (name for name in names if handle.origin(name) != Origin.EXPLICIT):
        # Of two ways to say one thing the library keeps the last, but a file has no order.
        plain = [name for name in names if "[" not in name + lost]
        rivals = [name for name in plain if _displaces(kind, design, name, lost)]
        raise BadInput(f"{listed([lost, *rivals])} exclude each other; give only one of them")
    return handle


def _apply(handle: Handle, design: Design, names: list[str]) -> None:
    for name in names:
        setting = design.settings[name]
        try:
            handle[name] = setting.value
        except Error as error:
            named = "" if name in str(error) else f"{name}: "
            hint = '; for degrees write "45 deg"' if "in radians" in str(error) else ""
            raise BadInput(f"{setting.place}: {named}{error}{hint}") from None


def _displaces(kind: type[Handle], design: Design, name: str, other: str) -> bool:
    trial = kind()
    _apply(trial, design, [other, name])
    return trial.origin(other) != Origin.EXPLICIT


def remark_unused(design: Design, pattern: str, reason: str) -> None:
    """Say which settings play no part."""
    names = [name for name in design.settings if re.match(pattern, name)]
    given = [name for name in names if design.settings[name].place != "assumed"]
    if given := list(dict.fromkeys(pattern_of(name) for name in given if ".count" not in name)):
        design.remarks.append(f"Not used, {reason}: {', '.join(given)}.")


def add_inputs(
    document: Document, design: Design, handle: Handle | None = None, hidden: str = "$"
) -> None:
    """List the settings, and then the defaults that are neither 0 nor match `hidden`."""
    given = Table("Given", HEADINGS, "lrll", detail=True)
    taken = Table("Taken by default", HEADINGS, "lrll", caption=_DEFAULTS, detail=True)
    other_end = "nut." if design.under("tapped.") else "tapped."
    values = {name: setting.value for name, setting in design.settings.items()}
    for name, value in (values | dict(handle or {})).items():
        about = design.schema[pattern_of(name)]
        setting = design.settings.get(name)
        document.inputs[name], document.units[pattern_of(name)] = value, about.unit
        if about.kind == QuantityKind.COUNT:
            continue
        row = [name, *shown(value, about.unit, 7 if setting else 5), about.description]
        if setting and setting.place != "assumed":
            if setting.written and setting.written != " ".join(row[1:3]):
                row[3] += f"; given as {setting.written}"
            given.rows.append(row)
        elif value and not re.match(hidden, name) and not name.startswith(other_end):
            taken.rows.append(row)
    document.given, document.defaults = (table if table.rows else None for table in (given, taken))


def evaluate(document: Document, handle: Handle, group: str) -> dict[str, Any]:
    """Compute and record a group of results. Give them by the last part of their names."""
    known = handle.result_quantities()
    values = handle.evaluate([name for name in known if name.rpartition(".")[0] == group])
    document.results |= values
    document.units |= {name: known[name].unit for name in values}
    return {name.rpartition(".")[2]: value for name, value in values.items()}


def add_results(
    document: Document, handle: Handle, group: str, title: str, detail: bool = False
) -> Table:
    """Compute a group of results, and show it as a table."""
    known = handle.result_quantities()
    values = evaluate(document, handle, group)
    table = document.add(title, HEADINGS, "lrll", detail=detail)
    for field, value in values.items():
        about = known[f"{group}.{field}".lstrip(".")]
        if field != "notes":
            table.rows.append([words(field), *shown(value, about.unit), about.description])
    return table


def list_quantities(title: str, quantities: Iterable[Quantity]) -> Document:
    """Describe inputs or results, for --list-inputs and --list-results."""
    document = Document(title, "")
    table = document.add("Bare numbers are in these units", ["name", "unit", ""], "lll")
    for about in quantities:
        if about.kind != QuantityKind.COUNT:
            choices = f": {', '.join(about.choices)}" if about.choices else ""
            table.rows.append([about.name, about.unit, about.description + choices])
            document.results[about.name] = about.description + choices
            document.units[about.name] = about.unit
    return document
