# SPDX-License-Identifier: MIT
"""jointstiff select: the smallest catalogue bolt that passes, and its verification."""

import contextlib
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from ... import Error, Joint, NoSolutionError, catalogue
from ...enums import Rejection
from .. import joints
from ..command import Command
from ..design import Design
from ..designations import PARTS
from ..document import Document, Verdict, number, phrase, safety, words
from ..errors import Exit
from ..loading import Loading
from ..quantities import add_inputs, remark_unused
from . import verify

_CHOICE = "standard", "series", "classes"

# The series and the class that a standard's bolts usually have, where not metric and 8.8.
_USUAL = {
    "ASME B18.2.1": ("unc", "SAE 5"),
    "ASME B18.3": ("unc", "A574"),
    "EN 14399-4": ("metric_preferred", "10.9"),
}


def run(design: Design, options: Namespace) -> Document:
    _assume_choice(design)
    remark_unused(design, r"bolt\.designation", "since the bolt is to be selected")
    design.settings.pop("bolt.designation", None)
    choice = {name: design.given(f"select.{name}") for name in _CHOICE}
    joint = joints.build_joint(design, "select")
    document = Document("Selection of a bolt", verify.METHOD)
    loading = Loading(document, design, options)
    loaded = loading.settle(joint, lambda each: _candidates(each, choice))
    gentler = _with_less_preload(document, loaded, choice)
    try:
        designation, smaller, selection = loaded.select_bolt(**choice)
    except NoSolutionError as error:
        add_inputs(document, design)
        document.results["designation"] = None
        reason = f"Nothing is selected: {error}."
        if gentler:
            reason = (
                "Nothing is selected: no bolt passes at its full preload, which grows with the "
                f"bolt. But {gentler[0]} Set that utilisation to select it."
            )
        document.verdict = Verdict(Exit.FAILED, reason)
        return document
    document.results |= {"designation": designation, "smaller": smaller}
    document.results |= {f"selection.{name}": value for name, value in selection.as_dict().items()}
    document.units |= {f"selection.{name}": unit for name, unit in selection.units().items()}
    if selection.rejection == Rejection.CHECK:
        below = (
            f"The next smaller, {smaller}, fails in {words(str(selection.smaller_check))} with a "
            f"safety of {safety(selection.smaller_safety)}."
        )
    elif selection.rejection == Rejection.NO_FIT:
        below = f"No standard length, class, nut or hole of the next smaller, {smaller}, fits."
    else:
        below = "The standard has no smaller size."
    condition = " at its full preload" if gentler else ""
    smallest = f"The smallest bolt that passes{condition} is {designation}."
    document.summary.append(" ".join([smallest, below, *gentler]))
    joint["bolt.designation"] = designation
    verify.add_verification(document, design, joint, loading)
    return document


def _assume_choice(design: Design) -> None:
    """Search among hexagon bolts, in inches if the design is, and in their usual class."""
    in_inches = design.given("select.series", "").startswith("un") or any(
        _standard_form(design.given(name, "")).startswith("ASME") for name in PARTS
    )
    design.assume("select.standard", "ASME B18.2.1" if in_inches else "ISO 4014")
    standard = design.given("select.standard")
    series, classes = _USUAL.get(_bolt_standard(standard), ("metric_preferred", "8.8"))
    design.assume("select.series", series)
    design.assume("select.classes", classes)


def _standard_form(part: str) -> str:
    """A text that cannot be read stays as it is, for the library to refuse where it is used."""
    try:
        return catalogue.part_designation(part)
    except Error:
        return part


def _bolt_standard(text: str) -> str:
    """Give the name of a standard that may be written in any way, such as "ANSI B18.3"."""
    for size in "M16x60", "1/2-13 x 2":
        with contextlib.suppress(Error):
            return " ".join(catalogue.bolt_designation(f"{text} {size}").split()[:2])
    return text


def _candidates(joint: Joint, choice: dict[str, Any]) -> Iterator[Joint]:
    """Give the joints that a selection claims to pass."""
    with contextlib.suppress(NoSolutionError):
        designation, utilisation = joint.select_utilisation(**choice)
        yield joint.replace({"bolt.designation": designation,
                             "tightening.utilisation": utilisation})
        yield joint.replace({"bolt.designation": joint.select_bolt(**choice).designation})


def _with_less_preload(document: Document, joint: Joint, choice: dict[str, Any]) -> list[str]:
    """Tell of a smaller bolt that passes if it is tightened less, if there is one."""
    try:
        designation, utilisation = joint.select_utilisation(**choice)
    except NoSolutionError:
        return []
    if utilisation >= joint["tightening.utilisation"]:
        return []
    document.results |= {"reduced.designation": designation, "reduced.utilisation": utilisation}
    chosen = joint.replace({"bolt.designation": designation, "tightening.utilisation": utilisation})
    torque = phrase(chosen.assembly().torque, "N mm")
    return [
        f"{designation} passes when tightened to {number(100 * utilisation)} % of its yield "
        f"strength (tightening.utilisation = {number(utilisation)}), with a torque of {torque}."
    ]


COMMAND = Command(
    name="select",
    summary="Find the smallest catalogue bolt that passes every check",
    example='jointstiff select joint.toml --standard "ISO 4762" --classes "8.8, 10.9"',
    schema=joints.SCHEMA,
    run=run,
    flags={f"--{name}": f"select.{name}" for name in _CHOICE}
    | {flag: name for flag, name in verify.FLAGS.items() if flag not in ("--bolt", "--hole")},
    prepare=joints.prepare,
    add_options=verify.add_options,
)
