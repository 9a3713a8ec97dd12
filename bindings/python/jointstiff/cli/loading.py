# SPDX-License-Identifier: MIT
"""All that loads a joint: its own cases, and the rows of a pattern or of a table."""

from argparse import Namespace
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from .. import Joint
from .._convert import Floats
from .._joint.verifying import PREFIXES
from ..enums import Code
from . import joints, patterns, window
from .command import refuse_unused
from .design import Design
from .document import Document, Plot, shown, shown_unit, utilisation
from .errors import BadInput
from .loads import Loads, read_table
from .rows import check_output
from .steps import Section, sharing

MOST_DRAWN = 4  # loads of a pattern
MOST_LISTED = 100  # bolts

_RIGID = (
    "The pattern's loads are shared by the elastic method: the part is rigid, and turns about the "
    "bolts' centroid. Prying would add to them."
)


class Loading:
    """Without options, as for a design that Python has loaded, there is no table."""

    def __init__(self, document: Document, design: Design, options: Namespace | None = None,
                 code: Code = Code.VDI2230) -> None:
        self._document, self._design, self._options, self._code = document, design, options, code
        self._pattern = patterns.read(design)
        if options and options.loads and self._pattern:
            raise BadInput("the design has a pattern with loads, so it cannot take --loads as well")
        self._rows = read_table(document, options, PREFIXES[code]) if options else None
        if self._pattern:
            over_ranges = bool(options and options.fatigue_range)
            self._rows = Loads("the pattern", self._pattern.all_rows, PREFIXES[code], over_ranges)
        if options and self._pattern:
            check_output(options, options.files)
        elif options and not self._rows:
            refuse_unused(options, ["output", "fatigue_range"], "needs --loads or a pattern")

    def settle(self, joint: Joint, trials: Callable[[Joint], Iterable[Joint]]) -> Joint:
        """Give the joint enough cases that what `trials` derives from it holds for every row."""
        return self._rows.settle(joint, trials) if self._rows else joint

    def govern(self, joint: Joint) -> Joint:
        """Give the joint the cases that decide its verdict and its torque window."""
        governed = self._rows.govern(joint) if self._rows else joint
        return self.settle(governed, lambda each: window.trials(each, self._code))

    def case_names(self, joint: Joint) -> list[str]:
        names = dict(enumerate(joints.case_names(self._design, joint)))
        names |= self._rows.case_names if self._rows else {}
        return [names[case] for case in sorted(names)]

    def describe(self, joint: Joint) -> None:
        """Add what the rows show, once the document has its verdict."""
        if self._rows and self._options:
            self._rows.describe(self._document, self._options)
        if self._rows and self._pattern:
            used = [self._rows.utilisations(joint, rows) for rows in self._pattern.all_rows()]
            _describe_pattern(self._document, self._pattern, np.array(used))


def _describe_pattern(document: Document, pattern: patterns.Pattern, used: Floats) -> None:
    """`used` has the utilisations, with a row for each load and a column for each bolt."""
    document.remarks.append(_RIGID)
    _list_bolts(document, pattern, used)
    ranking = np.argsort(-used.max(axis=1), kind="stable")
    for index in ranking[:MOST_DRAWN]:
        document.drawings.append(_drawing(pattern, pattern.loads[index], used[index]))
    if document.steps:
        steps: Callable[[], list[Section]] = document.steps
        worst = pattern.loads[ranking[0]], int(used[ranking[0]].argmax())
        document.steps = lambda: [*sharing.steps(pattern, *worst), *steps()]


def _drawing(pattern: patterns.Pattern, load: patterns.Load, used: Floats) -> Plot:
    caption = f"The bolts' loads and utilisations under the load {load.name}."
    return Plot(caption, lambda plots: plots.bolt_pattern(
        pattern.x, pattern.y, load.peak, utilisations=used, names=pattern.names
    ))


def _list_bolts(document: Document, pattern: patterns.Pattern, used: Floats) -> None:
    worst = used.argmax(axis=0)
    shares = {index: pattern.shares(pattern.loads[index]) for index in set(worst)}
    bolts: list[dict[str, Any]] = [
        {
            "bolt": name, "x": float(pattern.x[bolt]), "y": float(pattern.y[bolt]),
            "case": pattern.loads[load].name, "axial": float(shares[load].axial[bolt]),
            "transverse": float(shares[load].transverse[bolt]),
            "utilisation": float(used[load, bolt]),
        }
        for bolt, (name, load) in enumerate(zip(pattern.names, worst))
    ]
    document.results["pattern.bolts"] = bolts
    if len(bolts) > MOST_LISTED:
        return
    units = {"x": "mm", "y": "mm", "axial": "N", "transverse": "N"}
    headings = [f"{name}, {shown_unit(unit)[0]}" for name, unit in units.items()]
    table = document.add("Each bolt under its worst load",
                         ["bolt", "case", *headings, "utilisation"],
                         "llrrrrr", detail=True)
    for each in bolts:
        figures = (shown(round(each[name], 6), unit)[0] for name, unit in units.items())
        table.rows.append([each["bolt"], each["case"], *figures,
                           utilisation(each["utilisation"])])


def loaded_joint(design: Design) -> Joint:
    """Make a design's joint, with the governing loads of any pattern as its load cases."""
    return Loading(Document("", ""), design).govern(joints.build_joint(design, "verify"))
