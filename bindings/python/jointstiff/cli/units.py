# SPDX-License-Identifier: MIT
"""Values with units, converted to the library's.

pint only ever sees single names. Its own parser evaluates arithmetic, which can take for ever, and
reads engineers' shorthand in ways that they do not mean: Nm as a yarn count, mil as an angle.
"""

import functools
import math
import re
import unicodedata
from collections import Counter
from typing import Any, NamedTuple

from . import numerals
from .errors import BadInput, Trouble, quoted

LONGEST = 40

# What an engineer means by a name. Every temperature is a change, so no scale has an offset.
_MEANINGS = {
    "°": "degree", '"': "inch", "″": "inch", "mil": "thou", "mils": "thou", "kp": "kgf",
    "degC": "kelvin", "degF": "rankine", "degK": "kelvin", "degR": "rankine",
    "celsius": "kelvin", "Celsius": "kelvin", "fahrenheit": "rankine", "Fahrenheit": "rankine",
    "Mm": "mm", "Msi": "Mpsi", "cpm": "rpm",
}  # fmt: skip

# What a name may also mean, tried in lower case where its exact reading does not fit.
_SECOND_MEANINGS = {
    **{name.lower(): name for name in "N kN daN MPa GPa kPa Hz mm cm um in lbf kgf".split()},
    **{name: name for name in "psi ksi kip deg rad newton inch".split()},
    "lb": "lbf", "lbs": "lbf", "k": "kelvin", "c": "kelvin", "f": "rankine",
}  # fmt: skip

_UNCLEAR = {
    "mPa": "write MPa for megapascals",
    "grad": "write deg for degrees, or gon",
    "Grad": "write deg for degrees, or gon",
}
_PURE_NUMBERS = {"1": 1.0, "%": 1e-2, "percent": 1e-2, "ppm": 1e-6}

_KINDS = {
    "": "a pure number", "mm": "a length", "mm2": "an area", "mm3": "a volume",
    "mm4": "a second moment of area", "N": "a force", "MPa": "a stress", "N mm": "a moment",
    "N/mm": "a stiffness", "mm/N": "a compliance", "rad": "an angle", "kg": "a mass",
    "K": "a change of temperature", "1/K": "a thermal expansion", "Hz": "a frequency",
    "kg/m3": "a density", "s": "a time",
}  # fmt: skip

_SCALE = re.compile(r"(?:°|\bdeg(?:rees?)?) ?_?([CFKR])(?:elsius|ahrenheit)?\b")
_TERM = re.compile(r'([^\W\d]+|[°"″%]|1)(?:\^?(-?[1-9]))?(?:[ .·⋅*×-]+|$)')
_JOINED = re.compile(r"([kMm]?N|daN|kgf|kp)([cm]?m)|(lbf?)(ft|in)|(ft|in)(lbf?s?)")


class _Measure(NamedTuple):
    """A unit as a multiple of root units. Radians are among those, so an angle is no number."""

    size: float
    roots: frozenset[tuple[str, float]]


def read(text: str, unit: str) -> float:
    """Read a value such as "12 kN" or "1,5" in the given unit, which a bare number already has."""
    numeral, written = numerals.split(text)
    if not numeral:
        example = f', or a number with a unit such as "12 {unit}"' if unit else ""
        raise BadInput(f"{quoted(text)} is not a number{example}")
    value = numerals.read(numeral)
    return _tidy(value * factor(written, unit)) if written else value


@functools.lru_cache(maxsize=256)
def factor(written: str, unit: str) -> float:
    """Give the factor that turns values in the written unit into values in the library's."""
    if written == unit or (written in ("-", "1") and not unit):
        return 1.0
    wanted = _measure(_terms(unit))
    terms = _terms(written)
    second = [(_SECOND_MEANINGS.get(name.lower(), name), power) for name, power in terms]
    for reading in terms, second:
        if all(_lookup(name) for name, _ in reading):
            if (found := _measure(reading)).roots == wanted.roots:
                return _tidy(found.size / wanted.size)
    found = _measure(terms)
    such_as = f" such as {unit}" if unit else ""
    raise BadInput(
        f"{quoted(written)} is the unit of {_kind(found)}, but {_kind(wanted)}{such_as} is needed"
    )


def fits(written: str, unit: str) -> bool:
    """Tell whether the text is a unit of the same dimension as the library's."""
    try:
        return factor(written, unit) > 0
    except BadInput:
        return False


def is_usual(written: str) -> bool:
    """Tell whether the text is a unit of a usual quantity. C alone is more likely a class."""
    return written in _KINDS or (written not in "CF" and any(fits(written, u) for u in _KINDS))


def is_thermometer_reading(text: str) -> bool:
    """Tell whether a value is written as absolute temperatures are, such as "80 degC"."""
    return numerals.split(text)[1].lower() not in ("", "k", "kelvin") and "delta" not in text


def _tidy(value: float) -> float:
    """Remove the rounding of a conversion, so that 160 um does not exceed a limit of 0.16 mm."""
    short = float(f"{value:.12g}")
    return short if abs(short - value) <= 4 * math.ulp(value) else value


def _terms(written: str) -> list[tuple[str, int]]:
    """Split a unit into names and powers. All that follows a slash divides: um/m K is um/(m K)."""
    if len(written) > LONGEST:
        raise BadInput(f"the unit {quoted(written)} is longer than {LONGEST} characters")
    text = numerals.plain(unicodedata.normalize("NFKC", written.replace("º", "°")))
    text = _SCALE.sub(r"deg\1", re.sub("[\u03bc\u039c]", "u", text).replace("**", "^"))
    terms = []
    for position, part in enumerate(text.split("/")):
        part = part.strip().removeprefix("(").removesuffix(")").strip()
        if not re.fullmatch(f"(?:{_TERM.pattern})*", part) or (position and not part):
            raise BadInput(f"{quoted(written)} is not a unit")
        for name, digits in _TERM.findall(part):
            power = int(digits or 1) * (-1 if position else 1)
            if name in _UNCLEAR:
                raise BadInput(f"the unit {quoted(name)} is unclear; {_UNCLEAR[name]}")
            if name == "1" and (digits or part != "1"):
                raise BadInput(f"{quoted(written)} is not a unit")
            if joined := _JOINED.fullmatch(name):
                force, length = filter(None, joined.groups())
                terms += [(force, -1 if position else 1), (length, power)]
            else:
                terms.append((name, power))
    return terms


def _measure(terms: list[tuple[str, int]]) -> _Measure:
    size = 1.0
    roots: Counter[str] = Counter()
    for name, power in terms:
        if not (found := _lookup(name)):
            raise BadInput(f"{quoted(name)} is not a known unit")
        size *= found.size**power
        for root, exponent in found.roots:
            roots[root] += round(exponent * power)
    return _Measure(size, frozenset(item for item in roots.items() if item[1]))


@functools.lru_cache(maxsize=256)
def _lookup(name: str) -> _Measure | None:
    name = _MEANINGS.get(name, name)
    if name in _PURE_NUMBERS:
        return _Measure(_PURE_NUMBERS[name], frozenset())
    if name == "rpm":  # pint's is an angular speed, 2 pi times the frequency
        return _measure([("minute", -1)])
    registry = _registry()
    try:
        zero, one = (registry.Quantity(x, registry.get_name(name)).to_root_units() for x in (0, 1))
    except Exception:  # pint raises errors of many unrelated classes
        return None
    roots = frozenset(one.to_tuple()[1])
    # This leaves out scales with an offset, and constants such as pi.
    return _Measure(float(one.magnitude), roots) if roots and zero.magnitude == 0 else None


def _kind(measure: _Measure) -> str:
    kinds = (kind for unit, kind in _KINDS.items() if _measure(_terms(unit)).roots == measure.roots)
    return next(kinds, "another quantity")


@functools.cache
def _registry() -> Any:
    try:
        import pint
    except ImportError:
        raise Trouble("values with units need pint: pip install pint") from None
    return pint.UnitRegistry()
