# SPDX-License-Identifier: MIT
"""jointstiff catalogue: list the materials, classes, threads, parts and discs, or show one."""

import argparse
import re
from argparse import Namespace
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ... import MissingError, UnknownError, catalogue, disc
from ..._result import Result
from ...enums import HoleSeries, Property, ThreadSeries
from ...results import DiscSize, Thread
from ..document import Document, Table, phrase, shown, shown_unit, words
from ..errors import BadInput, quoted

NAME = "catalogue"
SUMMARY = "List or show materials, strength classes, threads, parts and disc springs"
EXAMPLE = 'jointstiff catalogue materials\n  jointstiff catalogue "M8x25 SHCS 12.9"'

_UNITS = {str(each): "MPa" for each in Property} | {"poisson": "", "expansion": "1/K"}
_LISTED = "modulus", "tensile_strength", "yield_strength"
_TEMPERATURES = -200, -100, 20, 100, 200, 300, 400
_USUAL_THREAD = "M16"  # every class is made in a size like it

Lookup = Callable[..., float]


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--thread", help=f"for the strengths of classes; {_USUAL_THREAD} if unset")


def run(options: Namespace) -> Document:
    topic = _TOPICS.get(options.words[0].lower()) if options.words else None
    name = " ".join(options.words[bool(topic):])
    document = Document("Catalogue", "Dimensions and guide values of the catalogue")
    if topic:
        show_all, show_one = topic
        if name:
            show_one(document, name, options)
        else:
            show_all(document, options)
    elif name:
        _show_any(document, name, options)
    else:
        document.summary.append(
            "Name a topic to list it: materials, classes, threads, parts or discs. Name an entry "
            'to show it, such as S355J2, 10.9, M12x1.25, "ISO 4762", "M8x25 SHCS" or B40.'
        )
        document.results["topics"] = ["materials", "classes", "threads", "parts", "discs"]
    if options.thread is not None and "class_diameter" not in document.results:
        raise BadInput("--thread is for strength classes only")
    return document


def _show_any(document: Document, name: str, options: Namespace) -> None:
    """Show all that the name means: A286 is both a material and a class of bolts."""
    refusal = ""
    for show in _show_material, _show_class, _show_thread, _show_disc, _show_part:
        try:
            show(document, name, options)
        except UnknownError as error:
            refusal = str(error)
    if document.tables:
        return
    if re.search(r"\d\s*[x×]\s*\.?\d+\W+\w|^(ISO|DIN|EN|ASME)\b", name, re.IGNORECASE):
        raise BadInput(refusal)  # it looks like a part, which was tried last
    raise BadInput(
        f"{quoted(name)} is not in the catalogue; to learn why, put material, class, thread, "
        "part or disc before it"
    )


def _known(lookup: Lookup, *arguments: Any, **options: Any) -> float:
    try:
        return lookup(*arguments, **options)
    except MissingError:
        return float("nan")


def _heading(name: str, unit: str) -> str:
    return ", ".join(filter(None, [words(name), shown_unit(unit)[0]]))


def _add_list(
    document: Document, key: str, title: str, rows: dict[str, list[float]], units: dict[str, str]
) -> Table:
    table = document.add(title, ["", *map(_heading, units, units.values())], "l" + "r" * len(units))
    for name, values in rows.items():
        table.rows.append([name, *(shown(*pair)[0] for pair in zip(values, units.values()))])
    document.results[key] = {name: dict(zip(units, values)) for name, values in rows.items()}
    document.units |= {f"{key}.{name}": unit for name, unit in units.items()}
    return table


def _add_values(
    document: Document, key: str, title: str, values: dict[str, Any], units: dict[str, str]
) -> Table:
    table = document.add(title, ["", "", ""], "lrl")
    for name, value in values.items():
        table.rows.append([words(name), *shown(value, units[name])])
        document.results[f"{key}.{name}"], document.units[f"{key}.{name}"] = value, units[name]
    return table


def _add_result(document: Document, key: str, title: str, result: Result) -> None:
    document.results[key] = title
    _add_values(document, key, title, result.as_dict(), result.units())


def _add_properties(document: Document, key: str, title: str, lookup: Lookup) -> None:
    """Show what is known at room temperature, and then over temperature."""
    values = {}
    for name in _UNITS:
        with suppress(MissingError):
            values[name] = lookup(name)
    table = _add_values(document, key, title, values, _UNITS)
    table.caption = "These are guide values at room temperature. What is not listed is not known."
    columns = {"modulus": "MPa", "yield_strength": "MPa"}
    rows = {}
    for celsius in _TEMPERATURES:
        row = [_known(lookup, name, temperature=celsius) for name in columns]
        if any(value > 0 for value in row):
            rows[str(celsius)] = row
    if len(rows) > 1:
        table = _add_list(document, f"{key}.by_temperature", "Over temperature", rows, columns)
        for label, cells in zip(rows, table.rows):
            cells[0] = phrase(float(label), "degC")


def _list_materials(document: Document, options: Namespace) -> None:
    units = {name: _UNITS[name] for name in (*_LISTED, "limiting_pressure")}
    rows = {
        material: [_known(catalogue.material_property, material, name) for name in units]
        for material in catalogue.materials()
    }
    _add_list(document, "materials", "Materials", rows, units).caption = "A dash is not known."


def _show_material(document: Document, name: str, options: Namespace) -> None:
    material = document.results["material"] = catalogue.material_designation(name)

    def lookup(wanted: str, **at: float) -> float:
        return catalogue.material_property(material, wanted, **at)

    _add_properties(document, "material", f"Material {material}", lookup)


def _class_size(document: Document, options: Namespace) -> tuple[str, float]:
    thread = catalogue.thread_designation(options.thread or _USUAL_THREAD)
    diameter = document.results["class_diameter"] = catalogue.thread(thread).diameter
    document.units["class_diameter"] = "mm"
    return thread, diameter


def _list_classes(document: Document, options: Namespace) -> None:
    thread, diameter = _class_size(document, options)
    units = {name: _UNITS[name] for name in (*_LISTED, "proof_strength")}
    rows = {
        each: [_known(catalogue.class_property, each, name, diameter=diameter) for name in units]
        for each in catalogue.strength_classes()
    }
    table = _add_list(document, "classes", f"Strength classes, for {thread}", rows, units)
    table.caption = "A dash is not known in this size. --thread chooses another size."


def _show_class(document: Document, name: str, options: Namespace) -> None:
    found = document.results["class"] = catalogue.class_designation(name)
    thread, diameter = _class_size(document, options)

    def lookup(wanted: str, **at: float) -> float:
        return catalogue.class_property(found, wanted, diameter=diameter, **at)

    _add_properties(document, "class", f"Strength class {found}, for {thread}", lookup)
    try:
        lookup("yield_strength")
    except MissingError as error:
        document.remarks.append(f"No strength is shown: {error}.")


def _add_ranges(
    document: Document, key: str, title: str, sizes: dict[str, tuple[str, ...]]
) -> None:
    table = document.add(title, ["", "from", "to", "sizes"], "lllr")
    table.rows = [[name, each[0], each[-1], str(len(each))] for name, each in sizes.items()]
    document.results[key] = {name: list(each) for name, each in sizes.items()}


def _list_threads(document: Document, options: Namespace) -> None:
    series = {str(each): catalogue.threads(each) for each in ThreadSeries}
    _add_ranges(document, "series", "Series of threads", series)
    document.tables[-1].caption = "Name a series to list its sizes."


def _show_thread(document: Document, name: str, options: Namespace) -> None:
    if name.lower() in map(str, ThreadSeries):
        fields = "diameter", "pitch", "pitch_diameter", "root_diameter", "stress_area"
        threads = {each: catalogue.thread(each) for each in catalogue.threads(name.lower())}
        rows = {each: [getattr(size, field) for field in fields] for each, size in threads.items()}
        units = {field: Thread.units()[field] for field in fields}
        _add_list(document, "threads", f"Series {name}", rows, units)
        return
    _add_result(document, "thread", catalogue.thread_designation(name), catalogue.thread(name))
    with suppress(UnknownError):
        holes = {str(series): catalogue.hole(series, name) for series in HoleSeries}
        _add_values(document, "hole", "Clearance holes", holes, dict.fromkeys(holes, "mm"))


def _list_parts(document: Document, options: Namespace) -> None:
    for kind, standards in (
        ("bolt", catalogue.bolt_standards()),
        ("nut", catalogue.nut_standards()),
        ("washer", catalogue.washer_standards()),
    ):
        sizes = {standard: catalogue.sizes(f"{kind} {standard}") for standard in standards}
        _add_ranges(document, f"{kind}s", f"{kind.capitalize()}s", sizes)
    document.tables[-1].caption = "Name a standard to list its sizes, or a part to show it."


def _show_part(document: Document, name: str, options: Namespace) -> None:
    try:
        sizes = catalogue.sizes(name)
    except UnknownError:
        _show_one_part(document, name)
        return
    document.add(f"Sizes of {name}", [""], "l").rows = [[size] for size in sizes]
    document.results["sizes"] = list(sizes)


def _show_one_part(document: Document, name: str) -> None:
    designation = catalogue.part_designation(name)
    document.results["reading"] = list(catalogue.part_reading(name))
    document.summary.append(" ".join(document.results["reading"]))
    lookups: dict[str, Callable[[str], Result]] = {
        "bolt": catalogue.bolt, "nut": catalogue.nut, "washer": catalogue.washer,
    }  # fmt: skip
    for kind, lookup in lookups.items():
        with suppress(UnknownError):  # it is one of the others
            _add_result(document, kind, designation, lookup(designation))
            return
    raise BadInput(f"{designation} needs a size, such as M12, for its dimensions")


def _list_discs(document: Document, options: Namespace) -> None:
    fields = "inner_diameter", "thickness", "free_height", "test_force"
    rows = {name: [getattr(disc.size(name), field) for field in fields] for name in disc.sizes()}
    units = {field: DiscSize.units()[field] for field in fields}
    _add_list(document, "discs", "Disc springs of EN 16983", rows, units).caption = (
        "A name is the series and the outer diameter in mm. The test force is that at three "
        "quarters of the travel."
    )


def _show_disc(document: Document, name: str, options: Namespace) -> None:
    _add_result(document, "disc", f"Disc spring {name}", disc.size(name))


_TOPICS = {
    word: functions
    for spellings, functions in {
        "material materials": (_list_materials, _show_material),
        "class classes": (_list_classes, _show_class),
        "thread threads": (_list_threads, _show_thread),
        "part parts": (_list_parts, _show_part),
        "disc discs": (_list_discs, _show_disc),
    }.items()
    for word in spellings.split()
}
