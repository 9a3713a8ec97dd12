# SPDX-License-Identifier: MIT
"""Telling the user how the designations of a design's parts were read."""

import contextlib

from .. import Error, Joint, catalogue
from .design import Design

PARTS = "bolt.designation", "nut.standard", "head_washer.standard", "nut_washer.standard"


def remark_readings(design: Design, joint: Joint) -> None:
    """Remark on each part that is written otherwise than in its standard form."""
    for name in PARTS:
        written = design.given(name, "")
        if written and _letters(written) != _letters(joint[name]):
            sentences = _reading(written, joint[name], name)
            if "bolt.class" in design or "bolt.yield_strength" in design:
                sentences = [each for each in sentences if not each.startswith("The text names")]
            design.remarks.append(
                " ".join([f'{name} "{written}" is read as {joint[name]}.', *sentences])
            )


def _letters(text: str) -> str:
    return "".join(text.lower().replace("-", " ").split())


def _reading(written: str, standard_form: str, name: str) -> list[str]:
    """The input's name may be all that says what kind of part it is, as with "nyloc" or "large"."""
    kind = name.partition(".")[0].rpartition("_")[2]
    for text in written, f"{written} {kind}":
        with contextlib.suppress(Error):
            if catalogue.part_designation(text) == standard_form:
                sentences = list(catalogue.part_reading(text))
                return sentences if kind == "bolt" else sentences[1:]  # the first names the kind
    return []
