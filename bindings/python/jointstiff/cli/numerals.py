# SPDX-License-Identifier: MIT
"""Numbers as people and spreadsheets write them, with a decimal point or a decimal comma."""

import math
import re

from .errors import BadInput, quoted

POINT, COMMA = ".", ","
MARK_NAMES = {POINT: "point", COMMA: "comma"}
OTHER_MARK = {POINT: COMMA, COMMA: POINT}
LONGEST = 80

# Not Unicode's own normalisation, which would turn a squared 10 into 102.
_PLAIN: dict[int, int | None] = {
    **{0xFF01 + index: 0x21 + index for index in range(94)},  # full-width forms
    **dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\u3000"), ord(" ")),
    **dict.fromkeys(map(ord, "\u2010\u2011\u2013\u2212"), ord("-")),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff")),
    ord("\u2019"): ord("'"),
}
_NUMBER = {
    mark: re.compile(
        rf"[-+]?(?=[{mark}]?[0-9])"
        rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?P<gap>[ '_{other}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*)"
        rf"(?:[{mark}][0-9]*)?(?:[eE][-+]?[0-9]+)?"
    )
    for mark, other in OTHER_MARK.items()
}
_FRACTION = re.compile(r"([-+]?)(?:([0-9]+)[ -])?([0-9]+)/([1-9][0-9]*)")
_LEADING = re.compile(
    rf"{_FRACTION.pattern}|[-+]?[.,]?[0-9](?:[0-9.,'_]| (?=[0-9]{{3}}))*(?:[eE][-+]?[0-9]+)?"
)


def plain(text: str) -> str:
    """Replace typographic spaces, signs and digits by those of ASCII."""
    return (text if text.isascii() else text.translate(_PLAIN)).strip()


def split(text: str) -> tuple[str, str]:
    """Split "12 kN" into its numeral and the rest. The numeral is empty if there is none."""
    text = plain(text)
    found = _LEADING.match(text) if len(text) <= LONGEST else None
    return (found[0], text[found.end():].strip()) if found else ("", text)


def read_as(numeral: str, mark: str) -> float | None:
    """Read a numeral with this decimal mark, if it can be so read."""
    if fraction := _FRACTION.fullmatch(numeral):
        sign, whole, above, below = fraction.groups()
        return (-1 if sign == "-" else 1) * (int(whole or 0) + int(above) / int(below))
    if not _NUMBER[mark].fullmatch(numeral):
        return None
    value = float(re.sub(f"[ '_{OTHER_MARK[mark]}]", "", numeral).replace(COMMA, POINT))
    return value if math.isfinite(value) else None


def is_number(text: str) -> bool:
    """Tell whether the text is one number and nothing else, with either decimal mark."""
    numeral, rest = split(text)
    return not rest and any(read_as(numeral, mark) is not None for mark in MARK_NAMES)


def is_ambiguous(numeral: str) -> bool:
    """Tell whether the mark of a numeral such as 1,234 may be decimal or may group thousands."""
    return len({read_as(numeral, mark) for mark in MARK_NAMES} - {None}) > 1


def read(numeral: str) -> float:
    """Read a numeral that stands alone. A point is decimal, and so is a comma that cannot group."""
    if COMMA in numeral and is_ambiguous(numeral):
        raise BadInput(
            f"{quoted(numeral)} is ambiguous; write {numeral.replace(COMMA, '')} or "
            f"{numeral.replace(COMMA, POINT)}"
        )
    for mark in MARK_NAMES:
        if (value := read_as(numeral, mark)) is not None:
            return value
    raise BadInput(f"{quoted(numeral)} is not a finite number")
