# SPDX-License-Identifier: MIT
"""What a command has to say, apart from its form as text, JSON or a page."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .. import Note
from .._display import converted
from .._display import shown_unit as shown_unit  # noqa: F401
from .errors import Exit
from .files import Source

if TYPE_CHECKING:
    from .steps import Section

Value = float | int | bool | str


@dataclass
class Table:
    """Rows of text. `alignment` has a letter for each column: l for left, r for right."""

    title: str
    headings: list[str]
    alignment: str
    rows: list[list[str]] = field(default_factory=list)
    caption: str = ""
    detail: bool = False  # too long for the terminal, unless it is asked for
    on_page: bool = True  # or the page says the same in another form


@dataclass(frozen=True)
class Plot:
    """A picture for the page. `draw` takes the module jointstiff.plots, and gives axes."""

    caption: str
    draw: Callable[[Any], Any]


@dataclass(frozen=True)
class Verdict:
    """The outcome in a word, the reason in a sentence, and the exit status."""

    status: Exit
    reason: str
    warnings: tuple[str, ...] = ()  # the names of the notes that can make a pass untrue

    @property
    def word(self) -> str:
        return {Exit.OK: "passed", Exit.FAILED: "failed"}.get(self.status, "incomplete")


@dataclass
class Document:
    """One run of a command. `results` and `inputs` are in the library's units, for JSON."""

    subject: str
    method: str
    title: str = ""
    description: str = ""
    identity: dict[str, str] = field(default_factory=dict)  # project, part and revision
    sources: list[Source] = field(default_factory=list)
    summary: list[str] = field(default_factory=list)
    checks: Table | None = None
    given: Table | None = None
    defaults: Table | None = None
    tables: list[Table] = field(default_factory=list)
    drawings: list[Plot] = field(default_factory=list)  # of the design, before its inputs
    steps: Callable[[], list["Section"]] | None = None  # only a page needs them
    plots: list[Plot] = field(default_factory=list)
    notes: dict[str, str] = field(default_factory=dict)  # the library's, by name
    remarks: list[str] = field(default_factory=list)  # on how the input was read
    verdict: Verdict | None = None
    settings: dict[str, Value] = field(default_factory=dict)  # the inputs that were set
    inputs: dict[str, Value] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)

    def note(self, notes: Iterable[Note]) -> str:
        """Have notes explained, and give their names for a table's cell."""
        texts = {str(note): note.text for note in notes}
        self.notes |= texts
        return ", ".join(texts)

    def add(self, title: str, headings: Iterable[str], alignment: str, **options: Any) -> Table:
        """Begin a table."""
        self.tables.append(Table(title, list(headings), alignment, **options))
        return self.tables[-1]


def number(value: float, digits: int = 5) -> str:
    """Write a number with so many significant digits, but with all of those before the point."""
    if math.isnan(value):
        return "-"
    if math.isinf(value):
        return "infinite" if value > 0 else "-infinite"
    if 10 ** (digits - 1) <= abs(value) < 1e9:
        return f"{value:.0f}"
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def utilisation(value: float) -> str:
    """Write a utilisation rounded up, so that 1.0002 never reads as 1.000."""
    return f"{math.ceil(value * 1000) / 1000:.3f}" if value < 1e3 else number(value, 3)


def safety(value: float) -> str:
    """Write a safety factor rounded down, so that 0.998 never reads as 1.00."""
    if not abs(value) < 1e6:
        return number(value, 3)
    return f"{math.floor(value * 100 + 1e-9) / 100:.2f}"


def percent(fraction: float) -> str:
    """Write a deviation."""
    return "-" if math.isnan(fraction) else f"{round(100 * fraction, 1) + 0.0:+.1f} %"


def shown(value: Value, unit: str, digits: int = 5) -> tuple[str, str]:
    """Write a value and its unit for people to read."""
    if isinstance(value, bool):
        return "yes" if value else "no", ""
    if isinstance(value, str):
        return value, ""
    value, unit = converted(value, unit)
    return number(value, digits), unit


def phrase(value: Value, unit: str) -> str:
    """Write a value with its unit, as in a sentence."""
    return " ".join(shown(value, unit)).strip()


def words(name: str) -> str:
    """Turn a name such as "not_made" into words."""
    return name.replace("_", " ")
