# SPDX-License-Identifier: MIT
"""jointstiff select: the smallest catalogue bolt that passes, and its verification."""

from argparse import Namespace

from ... import NoSolutionError
from ...enums import Rejection
from .. import joints
from ..command import Command
from ..design import Design
from ..document import Document, Verdict, safety, words
from ..errors import Exit
from ..quantities import add_inputs, remark_unused
from . import verify

_DEFAULTS = {"standard": "ISO 4014", "series": "metric_preferred", "classes": "8.8"}


def run(design: Design, options: Namespace) -> Document:
    remark_unused(design, r"bolt\.designation", "since the bolt is to be selected")
    design.settings.pop("bolt.designation", None)
    for name, value in _DEFAULTS.items():
        design.assume(f"select.{name}", value)
    standard, series, classes = (design.given(f"select.{name}") for name in _DEFAULTS)
    joint = joints.build_joint(design, "select")
    document = Document("Selection of a bolt", verify.METHOD)
    try:
        designation, smaller, selection = joint.select_bolt(
            standard, series=series, classes=classes
        )
    except NoSolutionError as error:
        add_inputs(document, design)
        document.results["designation"] = None
        document.verdict = Verdict(Exit.FAILED, f"Nothing is selected: {error}.")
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
    document.summary.append(f"The smallest bolt that passes is {designation}. {below}")
    verify.add_verification(document, design, joint.replace({"bolt.designation": designation}))
    return document


COMMAND = Command(
    name="select",
    summary="Find the smallest catalogue bolt that passes every check",
    example='jointstiff select joint.toml --standard "ISO 4762" --classes "8.8, 10.9"',
    schema=joints.SCHEMA,
    run=run,
    flags={f"--{name}": f"select.{name}" for name in _DEFAULTS}
    | {flag: name for flag, name in verify.FLAGS.items() if flag not in ("--bolt", "--hole")},
    prepare=joints.prepare,
    add_options=joints.add_options,
)
