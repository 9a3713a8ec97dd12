# SPDX-License-Identifier: MIT
"""Reducing any number of rows to the few load cases that govern a joint."""

from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ... import Error, Joint, collect_notes
from ..._convert import Floats
from ...enums import CheckState, Origin, TighteningMethod
from ..document import Document
from ..errors import BadInput
from . import summary
from .rows import Row, Rows, extremes, greatest_of_each, ranges
from .survey import Survey, Verifier

# What a design's own cases demand of the joint holds under every row too.
_DEMANDS = "sealing_pressure", "clamp_load"
_RANGE = "fatigue.range"
_MOST_BOLTS_UNASKED = 100_000  # whose ranges are looked at without being asked for


@dataclass(frozen=True)
class _OwnCases:
    """The load cases that a design has itself. They may act on any bolt."""

    count: int
    demands: dict[str, float]
    axial_loads: list[float]
    have_moments: bool

    @classmethod
    def of(cls, joint: Joint) -> "_OwnCases":
        count = int(joint.get("cases.count", 0))

        def values(*inputs: str) -> list[float]:
            names = (f"cases[{case}].{name}" for case in range(count) for name in inputs)
            return [value for name in names if (value := joint.get(name, 0))]

        def is_given(demand: str) -> bool:
            origins = (joint.origin(f"cases[{case}].{demand}") for case in range(count))
            return Origin.EXPLICIT in origins

        return cls(
            count, {each: max(values(each), default=0) for each in _DEMANDS if is_given(each)},
            values("axial_max", "axial_min"), bool(values("moment", "moment_at_min")),
        )  # fmt: skip


class Loads:
    """Rows of loads. `chunks` gives all of them, each time that it is called.

    `prefix` is that of the code's results by name. With `over_ranges`, or if the joint asks for
    fatigue over all cases, each bolt's range of load over its rows is checked as one more row.
    The design's own cases always stay, and come first.
    """

    def __init__(self, name: str, chunks: Callable[[], Iterable[Rows]], prefix: str = "",
                 over_ranges: bool = False) -> None:
        self.name, self._chunks, self._prefix = name, chunks, prefix
        self._over_ranges = over_ranges
        self._own = _OwnCases(0, {}, [], False)
        self._extremes: list[Row] = []
        self._ranges: list[Rows] = []
        self._surveys: list[Survey] = []  # of the rows, and of any ranges
        self._cases: list[Row] = []
        self._ranges_are_safe = False

    @property
    def case_names(self) -> dict[int, str]:
        """Name each case that the latest joint has from a row, by its index."""
        return dict(enumerate(map(str, self._cases), self._own.count))

    def govern(self, joint: Joint) -> Joint:
        """Verify every row, and give a copy of the joint that has the governing ones as cases."""
        verifier = self._verifier(joint)
        parts = [self._chunks(), *([self._ranges] if self._ranges else [])]
        self._surveys = [Survey(verifier) for _ in parts]
        for survey, chunks in zip(self._surveys, parts):
            for rows in chunks:
                survey.add(rows)
        self._cases, self._ranges_are_safe = [], False
        self._keep([*(row for each in self._surveys for row in each.governing()), *self._extremes])
        self._ranges_are_safe = self._is_warned_in_vain(self._with_cases(joint), verifier)
        return self.settle(joint, lambda each: [each] if _yields(each) else [])

    def settle(self, joint: Joint, trials: Callable[[Joint], Iterable[Joint]]) -> Joint:
        """Add rows as cases, until all rows pass in each joint that `trials` derives from them.

        Which rows govern depends on the torque and the bolt. So an answer that is found from some
        rows is tried on all, and is found again with any that fail.
        """
        self._prepare(joint)
        self._keep(self._extremes)
        while True:
            joint = self._with_cases(joint)
            if not self._keep([row for trial in trials(joint) for row in self._failing(trial)]):
                return joint

    def utilisations(self, joint: Joint, rows: Rows) -> Floats:
        return self._verifier(joint).results(rows, with_checks=False)["verdict.utilisation"]

    def describe(self, document: Document, options: Namespace) -> None:
        """Add what the latest govern() found to a document that has its verdict. Write --output."""
        summary.add(document, self.name, *self._surveys)
        if demands := " and ".join(self._own.demands):
            document.remarks.append(f"Each row also has the design's greatest {demands}.")
        if self._ranges_are_safe:
            document.remarks.append("Each bolt would also bear its range of load over all cases.")
        elif any(note in document.notes for note in ("separate_cases", "one_cycle")):
            document.remarks.append("--fatigue-range checks each bolt's range over all its rows.")
        if options.output:
            summary.write_rows(document, options.output, self._surveys[0], self._all_rows())

    def _prepare(self, joint: Joint) -> None:
        """The first joint is the design's. Later ones may already have rows as cases."""
        if self._extremes:
            return
        self._own, self._extremes = _OwnCases.of(joint), extremes(self._chunks())
        if self._over_ranges or joint.get(_RANGE) == "all_cases":
            if self._has_moments:
                raise BadInput(f"a range over all cases cannot span the moments of {self.name}")
            self._ranges = [ranges(self._chunks(), self._own.axial_loads)]

    @property
    def _has_moments(self) -> bool:
        loads = (item for row in self._extremes for item in row.inputs.items())
        return any(value and name.startswith("moment") for name, value in loads)

    def _is_warned_in_vain(self, governed: Joint, verifier: Verifier) -> bool:
        """The library warns if its cases would fail as one cycle, but ours are of many bolts."""
        with collect_notes():
            warnings = governed.result(f"{self._prefix}verdict.warnings")
        if "one_cycle" not in warnings or self._has_moments or self._own.have_moments:
            return False
        spans = ranges(self._chunks(), self._own.axial_loads, _MOST_BOLTS_UNASKED)
        fatigue = verifier.results(spans, with_checks=True)["check.fatigue.utilisation"]
        return bool((fatigue <= 1).all())

    def _all_rows(self) -> Iterator[Rows]:
        yield from self._chunks()
        yield from self._ranges

    def _verifier(self, joint: Joint, beside_cases: bool = False) -> Verifier:
        """Each row takes the last case of a copy: its only one, or one beside the joint's."""
        self._prepare(joint)
        trial = self._with_cases(joint) if beside_cases else joint.copy()
        if not beside_cases:
            trial["cases.count"] = 0
            del trial[_RANGE]
        _append(trial, self._own.demands)
        if not self._prefix and "embedding.amount" not in joint:
            self._share_embedding(joint, trial)
        return Verifier(self.name, trial, self._prefix)

    def _share_embedding(self, joint: Joint, single: Joint) -> None:
        """Faces that one load shears embed more, and stay so under every other load."""
        loaded = joint.copy()
        loaded["cases.count"] = self._own.count
        with suppress(Error), collect_notes():  # the sweep names a fault, with its row
            for row in self._extremes:
                _append(loaded, row.inputs)
            single["embedding.amount"] = loaded.result("verify.embedding")

    def _keep(self, rows: list[Row]) -> bool:
        """Add rows to the cases, and tell whether any was new."""
        before = len(self._cases)
        self._cases = list(dict.fromkeys([*self._cases, *rows]))
        return len(self._cases) > before

    def _with_cases(self, joint: Joint) -> Joint:
        governed = joint.copy()
        governed["cases.count"] = self._own.count
        for row in self._cases:
            try:
                _append(governed, self._own.demands | row.inputs)
            except Error as error:
                raise row.fault(self.name, error) from None
        if self._ranges and self._own.have_moments:
            governed[_RANGE] = "all_cases"  # over all bolts, which errs on the safe side
        elif self._ranges or self._ranges_are_safe:
            governed[_RANGE] = "each_case"
        return governed

    def _in_doubt(self, trial: Joint) -> Iterator[Rows]:
        """With straight lines, less force never fails where more passes. That saves most rows."""
        with collect_notes():
            passes = trial.result(f"{self._prefix}verdict.state") == CheckState.PASSED
        known = self._cases if passes and trial["model.sharing"] == "linear" else []
        return filter(len, (rows.beyond(known) for rows in self._all_rows()))

    def _failing(self, trial: Joint) -> list[Row]:
        """Give the worst row that does not pass, for each check that governs such a row."""
        verifier = self._verifier(trial, beside_cases=_yields(trial))
        worst: dict[float, tuple[float, Row]] = {}
        for rows in self._in_doubt(trial):
            results = verifier.results(rows, with_checks=False)
            passed = verifier.states.index(CheckState.PASSED)
            bad = np.flatnonzero(results["verdict.state"] != passed)
            utilisation = np.fmax(results["verdict.utilisation"][bad], 0)
            checks = results["verdict.governing_check"][bad]
            for check, index in greatest_of_each(checks, utilisation).items():
                if check not in worst or utilisation[index] > worst[check][0]:
                    worst[check] = utilisation[index], rows.row(bad[index])
        return [row for _, row in worst.values()]


def _yields(joint: Joint) -> bool:
    """A bolt that is tightened past yield loses preload in its worst case, for all the others."""
    return joint.get("tightening.method") in (TighteningMethod.YIELD, TighteningMethod.ANGLE)


def _append(joint: Joint, inputs: dict[str, float]) -> None:
    case = int(joint.get("cases.count", 0))
    joint["cases.count"] = case + 1
    for name, value in inputs.items():
        joint[f"cases[{case}].{name}"] = value
