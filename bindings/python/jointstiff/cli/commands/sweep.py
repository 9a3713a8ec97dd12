# SPDX-License-Identifier: MIT
"""jointstiff sweep: results of a joint or any other part for many rows of inputs."""

import argparse
import itertools
import re
from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ... import Error, Handle, Joint, Status, notes
from ..._convert import Floats
from ...enums import CheckState, Origin, QuantityKind
from .. import files, joints, reading
from .. import rows as sweeps
from ..command import Command, csv_paths, refuse_unused
from ..design import Design, Schema, key
from ..document import Document, Plot, Verdict, shown, words
from ..errors import BadInput, Exit, located
from ..quantities import add_inputs, list_quantities
from ..rows import Rows, Series
from ..sweep_plot import draw, heading
from ..terminal import Progress
from . import subjects

_PART = 1 << 17  # rows that are computed together
_MOST_SHOWN = 100
_MOST_EXPLAINED = 1000


def _choose_schema(names: list[str], options: Namespace) -> Schema:
    return subjects.schema_for(names, options.vary)


def run(design: Design, options: Namespace) -> Document:
    kind = subjects.kind_of(design)
    if options.list_results:
        return list_quantities("Results", kind.result_quantities().values())
    sweeps.check_output(options, options.files)
    base = subjects.build(design, "sweep")
    wanted = ",".join(options.result) or design.given("sweep.results", subjects.USUAL_RESULTS[kind])
    names = subjects.result_names(wanted, kind)
    rows = _gather(options, kind)
    _check_swept(base, design, [each for each in rows.series if not each.is_label])
    states, threads = _verdict_states(names, kind), subjects.threads(options)
    values, errors = _compute(base, rows, [*dict.fromkeys(names + states)], threads)
    results = [_result(base, name, values[name]) for name in names]
    table = rows.series + results
    document = Document(f"Sweep of the {kind.__name__.lower()}", "One calculation for each row")
    document.sources, document.remarks = rows.sources, rows.remarks
    add_inputs(document, design, base, joints.SERVICE if kind is Joint else "$")
    for inputs in filter(None, [document.given, document.defaults]):
        inputs.rows = [row for row in inputs.rows if all(row[0] != s.name for s in rows.series)]
        inputs.caption = "These are of the base design. Defaults follow the swept inputs."
    for name in states:
        _count_verdicts(document, base, name, values[name])
    _add_tables(document, table, results, whole=not options.output)
    _judge(document, rows, errors)
    table.append(Series("error", key("error", "", "Why the row has no results", "text"), errors))
    if options.json:
        document.results["columns"] = {each.name: each.values.tolist() for each in table}
        document.units |= {each.name: each.about.unit for each in table}
    if options.output:
        sweeps.write(options.output, sweeps.as_csv(table))
    if files.is_standard_output(options.output):
        document.remarks += document.summary  # since only remarks reach standard error
    _add_plots(document, rows, results)
    return document


def _gather(options: Namespace, kind: type[Handle]) -> Rows:
    inputs, paths = kind.input_quantities(), csv_paths(options)
    inputs = {name: about for name, about in inputs.items() if about.kind != QuantityKind.COUNT}
    if len(paths) > 1:
        raise BadInput(f"sweep takes one file of rows, but got {paths[0]} and {paths[1]}")
    if not paths:
        refuse_unused(options, ["keep", *reading.OPTIONS], "needs a CSV file")
    rows = sweeps.read(paths[0], inputs, options) if paths else Rows()
    for text in options.vary:
        with located("--vary"):
            rows.cross(sweeps.vary(text, inputs))
    if all(each.is_label for each in rows.series):
        raise BadInput("sweep needs a CSV file whose headings name inputs, or --vary")
    return rows


def _check_swept(base: Handle, design: Design, inputs: list[Series]) -> None:
    """Refuse a member that the design lacks, and inputs of which one would displace the other."""
    if isinstance(base, Joint):
        joints.check_far_end(design, (each.name for each in inputs))
    trial = base.copy()
    for each in inputs:
        base.origin(each.name)
        if each.about.range and not each.is_text:
            trial[each.name] = each.about.range[1]
    for each in inputs:
        if not each.is_text and trial.origin(each.name) != Origin.EXPLICIT:
            raise BadInput(f"{each.name} and another swept input exclude each other")


def _batches(rows: Rows, part: slice) -> Iterator[tuple[dict[str, str], NDArray[Any]]]:
    """Group some rows by their text inputs, since the library sweeps only numbers."""
    texts = {s.name: s.values[part] for s in rows.series if s.is_text and not s.is_label}
    if not texts:
        yield {}, np.arange(part.start, part.stop)
    groups = defaultdict(list)
    for row, values in enumerate(zip(*texts.values()), part.start):
        groups[values].append(row)
    for values, members in groups.items():
        yield dict(zip(texts, values)), np.array(members)


def _compute(
    base: Handle, rows: Rows, names: list[str], threads: int
) -> tuple[dict[str, Floats], NDArray[Any]]:
    """Give the results by name, and why each row has none."""
    values = {name: np.full(len(rows), np.nan) for name in names}
    errors = np.full(len(rows), "", object)
    statuses = np.array(["", *(words(each.name.lower()) for each in Status if each)], object)
    parts = (slice(at, min(at + _PART, len(rows))) for at in range(0, len(rows), _PART))
    done = explained = 0
    with Progress(len(rows)) as progress:
        for texts, members in (batch for part in parts for batch in _batches(rows, part)):
            numbers = {each.name: each.values[members] for each in rows.series if not each.is_text}
            try:
                handle = base.replace(texts)
            except Error as error:
                errors[members] = str(error)
            else:
                swept = handle.sweep(
                    numbers, names, threads=threads, errors="ignore",
                    progress=lambda count, _: progress.reach(done + count),
                )  # fmt: skip
                for name in names:
                    values[name][members] = swept[name]
                errors[members] = statuses.take(swept.statuses, mode="clip")
                room = max(_MOST_EXPLAINED - explained, 1)
                for row, failure in itertools.islice(swept.failures(), room):
                    errors[members[row] if numbers else members] = str(failure)
                    explained += 1
            done += len(members)
    return values, errors


def _verdict_states(names: list[str], kind: type[Handle]) -> list[str]:
    """Name the state of each verdict that a result belongs to."""
    found = (re.match(r"(.*?)(verdict|check)\.", name) for name in names)
    states = dict.fromkeys(f"{each[1]}verdict.state" for each in found if each)
    return [state for state in states if state in kind.result_quantities()]


def _count_verdicts(document: Document, base: Handle, name: str, states: Floats) -> None:
    choices = base.result_quantities()[name].choices
    failed, unmade = (
        int(np.count_nonzero(states == choices.index(state)))
        for state in (CheckState.FAILED, CheckState.NOT_MADE)
    )
    verdicts = name.removesuffix(".state") + "s"
    sentence = f"{failed} of {len(states)} {verdicts.replace('.', ' ')} failed"
    sentence += f", and {unmade} more have a check that was not made." if unmade else "."
    document.summary.append(sentence)
    document.results |= {f"{verdicts}.failed": failed, f"{verdicts}.not_made": unmade}


def _result(base: Handle, name: str, values: NDArray[Any]) -> Series:
    about = base.result_quantities()[name]
    if about.unit.count(" or "):  # a spring's, which is a moment's for a torsion spring
        about = key(name, about.unit.split(" or ")[base["kind"] == "torsion"], about.description)
    if about.choices:
        values = np.array([*about.choices, ""], object)[np.nan_to_num(values, nan=-1).astype(int)]
    elif name.rpartition(".")[2] == "notes":
        sums, rows = np.unique(np.nan_to_num(values), return_inverse=True)
        family = type(base).__name__.lower()
        texts = [" ".join(notes.decode(family, int(bits))) for bits in sums]
        values = np.array(texts, object)[rows]
    # A result may share its name with an input, as tightening.torque does.
    return Series(f"{name} (result)" if name in base.input_quantities() else name, about, values)


def _add_tables(
    document: Document, table: list[Series], results: list[Series], whole: bool
) -> None:
    count = len(table[0].values)
    sides = "".join("l" if each.is_text else "r" for each in table)
    listing = document.add("Rows", map(heading, table), sides, detail=not whole)
    for row in range(min(count, _MOST_SHOWN)):
        listing.rows.append([shown(each.values[row], each.about.unit)[0] for each in table])
    if count > _MOST_SHOWN:
        listing.caption = f"These are the first {_MOST_SHOWN} of {count}; --output writes all."
    extremes = document.add(f"Extremes of {count} rows", ["result", "least", "greatest"], "lrr")
    for each in results:
        if not each.is_text:
            ends = float(np.fmin.reduce(each.values)), float(np.fmax.reduce(each.values))
            extremes.rows.append([heading(each), *(shown(end, each.about.unit)[0] for end in ends)])
    if not extremes.rows:
        document.tables.remove(extremes)


def _judge(document: Document, rows: Rows, errors: NDArray[Any]) -> None:
    bad = np.flatnonzero(errors != "")
    if len(bad) == len(rows):
        raise BadInput(f"no row can be computed; {rows.place(0)}: {errors[0]}")
    document.remarks += [f"No result for {rows.place(row)}: {errors[row]}." for row in bad[:10]]
    if len(bad):
        reason = f"{len(bad)} of {len(rows)} rows could not be computed."
        document.verdict = Verdict(Exit.INCOMPLETE, reason)


def _add_plots(document: Document, rows: Rows, results: list[Series]) -> None:
    inputs = [each for each in rows.series if not each.is_label]
    for result in [each for each in results if not each.is_text][:6]:
        document.plots.append(_plot(inputs, result))


def _plot(inputs: list[Series], result: Series) -> Plot:
    return Plot(f"{result.about.description}.", lambda _: draw(inputs, result))


def _add_options(parser: argparse.ArgumentParser) -> None:
    joints.add_options(parser)
    group = parser.add_argument_group("the sweep")
    repeated: dict[str, Any] = {"action": "append", "default": []}
    group.add_argument("--vary", metavar="NAME=VALUES", **repeated,
                       help="FIRST:LAST:COUNT, or a list A,B,C; several make a grid")
    group.add_argument("--result", metavar="NAME", **repeated, help="once for each result")
    group.add_argument("--list-results", action="store_true", help="list their names, and stop")
    group.add_argument("--keep", metavar="COLUMN", **repeated,
                       help="copy a column that is no input to the output")
    group.add_argument("--output", metavar="FILE.csv", help="write all rows; - for standard output")
    group.add_argument("--threads", type=int, metavar="COUNT", help="every core unless given")


COMMAND = Command(
    name="sweep",
    summary="Compute results for many rows of inputs, from CSV or on a grid",
    example="jointstiff sweep joint.toml --vary flange.outer_diameter=20:80:13 \\\n"
    "      --result load_factor --output rows.csv",
    schema=joints.SCHEMA,
    run=run,
    flags=joints.FLAGS,
    prepare=subjects.prepare,
    add_options=_add_options,
    reads_csv=True,
    choose_schema=_choose_schema,
)
