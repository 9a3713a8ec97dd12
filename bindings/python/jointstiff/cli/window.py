# SPDX-License-Identifier: MIT
"""The torque window in words, and what would open one where there is none."""

import math
from collections.abc import Iterator

from .. import Error, Joint, collect_notes
from .._display import is_metric
from ..enums import CheckState, Code
from ..results import AnyWindow
from .document import Document, number, shown_unit, words
from .errors import listed

_LEAST_FACTOR = 1.4  # that tightening by torque reaches
_CLASSES = "8.8", "10.9", "12.9"

_MORE_PRELOAD = "less scatter in tightening, or a stronger or larger bolt"
_WIDER_FACE = "a hard washer, a wider bearing face, or a harder material under it"
_REMEDIES = {
    "preload": "more bolts to share the load",
    "assembly": _MORE_PRELOAD,
    "yield": _MORE_PRELOAD,
    "fatigue": "a larger or more compliant bolt, or a thread rolled after heat treatment",
    "head_pressure": _WIDER_FACE,
    "nut_pressure": _WIDER_FACE,
    "compression": "wider or stronger parts",
    "stripping": "a longer engagement, or a stronger nut or tapped part",
    "slip": "more friction in the interface, or a dowel that takes the shear",
    "shear": "a larger bolt, or its plain shank in the interface",
    "opening": "more bolts, or a load nearer to the bolt's axis",
    "sealing": "a narrower sealing face, or more bolts",
    "slackening": "stiffer parts, or a more compliant bolt",
}


def window_of(joint: Joint, code: Code) -> AnyWindow:
    return joint.window(code, drawing_unit=1 / shown_unit("N mm")[1])


def trials(joint: Joint, code: Code) -> list[Joint]:
    """Give the joint at both ends of its window, if it has one."""
    try:
        window = window_of(joint, code)
    except Error:
        return []
    if window.state != CheckState.PASSED:
        return []
    free = joint.copy()
    del free["tightening.preload"]
    ends = window.least_torque, window.greatest_torque
    return [free.replace({"tightening.torque": end}) for end in ends]


def add_window(document: Document, joint: Joint, code: Code) -> None:
    try:
        window = window_of(joint, code)
    except Error as error:
        document.summary.append(f"No torque window is given, since {error}.")
        return
    metric = window if is_metric() else joint.window(code)  # JSON does not depend on the units
    document.results |= {f"window.{name}": value for name, value in metric.as_dict().items()}
    document.units |= {f"window.{name}": unit for name, unit in window.units().items()}
    document.summary.append(_describe(window, joint, code))


def _describe(window: AnyWindow, joint: Joint, code: Code) -> str:
    lower, upper = words(window.least_check), words(window.greatest_check)
    unit, factor = shown_unit("N mm")
    if window.state == CheckState.PASSED:
        least, greatest = _inwards(window.least_torque * factor, window.greatest_torque * factor)
        torque, tolerance = window.drawing_torque * factor, window.drawing_tolerance * factor
        return (
            f"The torque window is from {least} {unit}, limited by {lower}, to {greatest} {unit}, "
            f"limited by {upper}. For the drawing: "
            f"{number(torque, 7)} ± {number(tolerance)} {unit}."
        )
    if window.state == CheckState.NOT_APPLICABLE:
        method = words(joint["tightening.method"])
        return f"There is no torque window, since the method {method} does not control the torque."
    if window.state == CheckState.NOT_MADE:
        return f"No torque window can be given until the check of {lower} is made."
    if math.isnan(window.needed_torque):
        conflict = f"{lower} fails at every torque"
    else:
        allowed, needed = _outwards(window.allowed_torque * factor, window.needed_torque * factor)
        conflict = f"{lower} needs {needed} {unit}, but {upper} allows only {allowed} {unit}"
    checks = dict.fromkeys([window.greatest_check, window.least_check])
    advice = [f"Against {words(c)}, try {_REMEDIES[c]}." for c in checks if c in _REMEDIES]
    with collect_notes():  # they are on other joints
        if cures := list(_cures(window, joint, code)):
            advice.insert(0, f"A window opens with {listed(cures, 'or')}.")
    return " ".join([f"No torque passes: {conflict}.", *advice])


def _cures(window: AnyWindow, joint: Joint, code: Code) -> Iterator[str]:
    """Try a few changes, and name those with which some torque passes."""
    changes: dict[str, dict[str, object]] = {}
    if code == Code.VDI2230 and window.allowed_torque > 0:
        enough = joint.assembly().tightening_factor * window.allowed_torque / window.needed_torque
        if (factor := math.floor(100 * enough) / 100) >= _LEAST_FACTOR:
            method = f"tightening that scatters by a factor of at most {factor:g}"
            changes[method] = {"tightening.factor": factor}
    if joint.get("bolt.class") in _CLASSES[:-1]:
        stronger = _CLASSES[_CLASSES.index(joint["bolt.class"]) + 1]
        changes[f"a bolt of class {stronger}"] = {"bolt.class": stronger}
    for words_for_it, inputs in changes.items():
        try:
            changed = joint.replace(inputs)
            # The ranges of friction alone may scatter the preload by more than that factor.
            if "tightening.factor" in inputs and "wider_scatter" in changed.assembly().notes:
                continue
            if changed.window(code).state == CheckState.PASSED:
                yield words_for_it
        except Error:  # the class is not made in this size
            continue


def _inwards(least: float, greatest: float) -> tuple[str, str]:
    """Write a window's ends so that both pass as they are written."""
    for digits in range(3, 13):
        low, high = _rounded(least, digits, up=True), _rounded(greatest, digits, up=False)
        if low < high and high - low >= 0.9 * (greatest - least):
            break
    return number(low, 12), number(high, 12)


def _outwards(allowed: float, needed: float) -> tuple[str, str]:
    return number(_rounded(allowed, 3, up=False)), number(_rounded(needed, 3, up=True))


def _rounded(value: float, digits: int, up: bool) -> float:
    place = 10.0 ** (math.floor(math.log10(value)) + 1 - digits)
    return (math.ceil if up else math.floor)(value / place) * place
