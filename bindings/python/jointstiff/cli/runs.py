# SPDX-License-Identifier: MIT
"""The runs of a tensile test: each branch of each curve, without the frame, and fitted."""

import math
from argparse import Namespace
from dataclasses import dataclass, field, replace
from typing import Any

from .. import Error, NoSolutionError, collect_notes, fit
from ..enums import Sensor
from ..results import OpeningFit, RigFit, RigRun, SlopeFit
from . import curve as curves
from . import rig
from .channels import Gauge
from .curve import Curve
from .design import Design
from .document import Document, phrase
from .errors import BadInput

_MOST_LEFT_OUT_SHOWN = 5
_SLOPES = {"closed": "closed_slope", "slack": "open_slope"}


@dataclass(frozen=True)
class Run:
    """One run. Its kind is opening, closed or slack. A slope that was typed in has no curve."""

    kind: str
    sensor: Sensor
    found: OpeningFit | RigRun
    curve: Curve | None = None
    line: SlopeFit | None = None

    def as_dict(self) -> dict[str, Any]:
        about: dict[str, Any] = {"file": self.curve and self.curve.name, "kind": self.kind}
        if self.curve:
            about["lines"] = sorted([int(self.curve.lines[0]), int(self.curve.lines[-1])])
            for axis, column in (
                ("elongation", self.curve.length_column), ("force", self.curve.force_column),
            ):  # fmt: skip
                about |= {f"{axis}_column": column.heading, f"{axis}_unit": column.unit}
        about["sensor"] = self.sensor
        if isinstance(self.found, OpeningFit):
            return about | self.found.as_dict()
        about[_SLOPES[self.kind]] = getattr(self.found, _SLOPES[self.kind])
        return about | (self.line.as_dict() if self.line else {"notes": ()})


@dataclass
class Test:
    """Gathers the runs. The document is told what was read, and what was left out."""

    document: Document
    design: Design
    options: Namespace
    runs: list[Run] = field(default_factory=list)
    calibration: Curve | None = None
    frame_stiffness: float = 0
    frame_error: float = 0

    def __post_init__(self) -> None:
        self.frame_stiffness, self.frame_error = rig.frame(self.design)
        if self.options.calibration is None:
            return
        if self.frame_stiffness:
            raise BadInput("--calibration and rig.frame_stiffness exclude each other")
        whole = Namespace(**vars(self.options) | {"lines": None, "sheet": None})
        self.calibration, *others = self._read(self.options.calibration, whole, at_crosshead=True)
        rising = _branches(self.calibration, "loading")
        self.calibration = (rising or [self.calibration])[-1]  # the grips have settled by then
        self.document.summary.append(f"The calibration is {self.calibration}.")
        if others:
            self.document.remarks.append(f"{self.calibration.name}: only the first run is used.")

    @property
    def has_frame(self) -> bool:
        return bool(self.frame_stiffness or self.calibration)

    @property
    def at_crosshead(self) -> bool:
        return any(run.sensor == Sensor.CROSSHEAD for run in self.runs)

    def add_slopes(self, kind: str) -> None:
        """Add the slopes of one kind that the design lists."""
        sensor = self._sensor(Gauge.UNKNOWN)
        for slope in rig.slopes(self.design, kind):
            if sensor == Sensor.CROSSHEAD and self.calibration:
                raise BadInput("slopes that are typed in need rig.frame_stiffness, not a curve")
            if sensor == Sensor.CROSSHEAD and self.has_frame:
                slope = fit.slope_without_frame(slope, self.frame_stiffness)
            self.runs.append(Run(kind, sensor, RigRun(**{_SLOPES[kind]: slope})))

    def add_file(self, kind: str, path: str) -> None:
        """Add each run and load cycle of a file. At least one must fit."""
        runs, faults = [], []
        for curve in self._read(path, self.options):
            branches = _branches(curve, self.options.branch)
            found = [self._attempt(kind, branch) for branch in branches]
            if not any(isinstance(each, Run) for each in found) and len(branches) != 1:
                found = self._as_one_run(kind, curve) or found
            runs += [each for each in found if isinstance(each, Run)]
            faults += [each for each in found if isinstance(each, str)]
        if not runs:
            raise BadInput(
                faults[-1] if faults else f"{curve}: the force never falls; leave out --branch"
            )
        self.runs += runs
        self.document.remarks += [f"Left out: {each}." for each in faults[:_MOST_LEFT_OUT_SHOWN]]
        if more := faults[_MOST_LEFT_OUT_SHOWN:]:
            self.document.remarks.append(f"{len(more)} more runs of {path} are left out.")

    def result(self) -> RigFit:
        frame = (self.frame_stiffness, self.frame_error) if self.at_crosshead else (0, 0)
        return fit.combine_runs(
            [run.found for run in self.runs], bolts=self.design.given("rig.bolts"),
            sensor=Sensor.CROSSHEAD if self.at_crosshead else Sensor.EXTENSOMETER,
            frame_stiffness=frame[0], frame_stiffness_error=frame[1],
        )  # fmt: skip

    def _read(self, path: str, options: Namespace, at_crosshead: bool = False) -> list[Curve]:
        at_crosshead |= self.design.given("rig.sensor", "") == Sensor.CROSSHEAD
        source, found, remarks = curves.read(path, options, at_crosshead)
        self.document.sources.append(source)
        self.document.remarks += dict.fromkeys(remarks)
        return found

    def _sensor(self, gauge: Gauge) -> Sensor:
        """A heading that names no sensor is taken for the crosshead's only if a frame is given."""
        if "rig.sensor" in self.design:
            return Sensor(self.design.given("rig.sensor"))
        is_travel = gauge.is_travel or (self.has_frame and gauge != Gauge.EXTENSOMETER)
        return Sensor.CROSSHEAD if is_travel else Sensor.EXTENSOMETER

    def _as_one_run(self, kind: str, curve: Curve) -> list[Run | str]:
        """The points of one run may be listed backwards, or in some other order."""
        if self.options.branch == "unloading":
            return []
        with collect_notes() as notes:
            whole = self._attempt(kind, curve)
        if "unloading" in notes:
            return []
        self.document.note(notes)
        return [whole]

    def _attempt(self, kind: str, curve: Curve) -> Run | str:
        """Give the run, or why there is none."""
        sensor = self._sensor(curve.gauge)
        without_frame = sensor == Sensor.CROSSHEAD and self.has_frame
        try:
            return self._fit(kind, sensor, self._without_frame(curve) if without_frame else curve)
        except Error as error:
            hint = ""
            if without_frame:
                frame = phrase(self.frame_stiffness, "N/mm")
                hint = f"; a frame of {frame} was taken out" if self.frame_stiffness else ""
            elif sensor == Sensor.CROSSHEAD and kind == "opening":
                hint = "; the frame's stretch can hide a knee, so give rig.frame_stiffness"
            if kind == "opening" and isinstance(error, NoSolutionError):
                hint += "; straight curves go with --closed and --slack"
            return f"{curve}: {error}{hint}"

    def _without_frame(self, curve: Curve) -> Curve:
        if not self.calibration:
            elongation = fit.remove_frame(curve.elongation, curve.force, self.frame_stiffness)
            return replace(curve, elongation=elongation)
        elongation, frame = fit.remove_calibration(
            curve.elongation, curve.force, frame_travel=self.calibration.elongation,
            frame_force=self.calibration.force,
        )  # fmt: skip
        self.frame_stiffness = frame.stiffness
        self.frame_error = min(max(self.frame_error, frame.stiffness_error), frame.stiffness)
        return replace(curve, elongation=elongation)

    def _fit(self, kind: str, sensor: Sensor, curve: Curve) -> Run:
        limits = {
            "least_force": self.design.given("rig.least_force", -math.inf),
            "greatest_force": self.design.given("rig.greatest_force", math.inf),
        }
        if kind == "opening":
            bolts = self.design.given("rig.bolts")
            found = fit.opening(curve.elongation, curve.force, bolts=bolts, **limits)
            return Run(kind, sensor, found, curve)
        line = fit.slope(curve.elongation, curve.force, **limits)
        slopes = {_SLOPES[kind]: line.slope, f"{_SLOPES[kind]}_error": line.slope_error}
        return Run(kind, sensor, RigRun(**slopes), curve, line)


def _branches(curve: Curve, wanted: str | None) -> list[Curve]:
    """Give the loading branches, or the unloading ones backwards."""
    try:
        found = fit.branches(curve.force)
    except Error as error:
        raise BadInput(f"{curve}: {error}") from None
    rising = wanted != "unloading"
    order = slice(None, None, 1 if rising else -1)
    return [
        curve.part(slice(each.first, each.last + 1)).part(order)
        for each in found
        if each.rising == rising
    ]
