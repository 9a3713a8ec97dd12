# SPDX-License-Identifier: MIT
"""What there is to say of many rows of loads: counts, rankings, and each row as CSV."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...enums import CheckState
from .. import files
from .. import rows as sweeps
from ..design import key
from ..document import Document, shown, shown_unit, utilisation, words
from ..errors import Exit
from .headings import INPUTS
from .rows import Rows
from .survey import Rated, Survey


def add(document: Document, name: str, survey: Survey, ranges: Survey | None = None) -> None:
    """Add the counts and the rankings, to the tables, the results and the verdict."""
    worst = max([survey, ranges or survey], key=lambda each: each.rows[0].utilisation).rows[0]
    document.results |= {
        "loads.rows": survey.count, "loads.failed": survey.failed,
        "loads.not_made": survey.not_made, "loads.utilisation": worst.utilisation,
        "loads.worst_bolt": worst.row.bolt or None, "loads.worst_case": worst.row.case or None,
    }  # fmt: skip
    fails_otherwise = document.verdict and document.verdict.status == Exit.FAILED
    alone = " by itself" if fails_otherwise and not survey.failed else ""
    sentences = [f"{_count(survey, f'rows of {name}', alone)}."]
    _add_ranking(document, "worst_rows", "The worst rows", survey.rows)
    if any(each.row.bolt for each in survey.bolts):
        _add_ranking(document, "worst_bolts", "The worst row of the worst bolts", survey.bolts)
        if survey.bolts == survey.rows:  # each bolt has a single row
            document.tables.pop()
    _add_checks(document, survey)
    if ranges:
        document.results["loads.failed_ranges"] = ranges.failed
        sentences.append(f"{_count(ranges, 'bolts')} under their range of load over all cases.")
        _add_ranking(document, "worst_ranges", "The worst ranges over all cases", ranges.rows)
    used = f", at a utilisation of {utilisation(worst.utilisation)}"
    sentences.append(f"The worst is {worst.row}{used * math.isfinite(worst.utilisation)}.")
    document.summary.append(" ".join(sentences))
    if verdict := document.verdict:
        has_failed = survey.failed or (ranges and ranges.failed)
        document.verdict = replace(
            verdict, status=Exit.FAILED if has_failed else verdict.status,
            reason=" ".join([*sentences[:-1], verdict.reason]),
        )  # fmt: skip


def _count(survey: Survey, what: str, how: str = "") -> str:
    verb = "fail" if survey.failed > 1 else "fails"
    share = "All" if survey.failed == survey.count > 1 else f"{survey.failed or 'None'} of the"
    text = f"{share} {survey.count} {what} {verb}{how}"
    return text + (f", and {survey.not_made} could not be checked in full" * bool(survey.not_made))


def _as_dict(rated: Rated) -> dict[str, Any]:
    row = rated.row
    return {
        "bolt": row.bolt or None, "case": row.case or None, "line": row.line or None, **row.inputs,
        "utilisation": rated.utilisation, "check": rated.check, "state": rated.state,
    }  # fmt: skip


def _places(ranked: list[Rated]) -> dict[str, list[str]]:
    """Give the columns that say where each row is, as far as the rows have them."""
    columns = {
        part: [str(getattr(each.row, part) or "") for each in ranked]
        for part in ("bolt", "case", "line")
    }
    return {part: cells for part, cells in columns.items() if any(cells)}


def _add_table(document: Document, title: str, columns: dict[str, list[str]]) -> None:
    sides = "".join("l" if name in ("bolt", "case", "check", "state") else "r" for name in columns)
    document.add(title, columns, sides).rows = [list(row) for row in zip(*columns.values())]


def _add_ranking(document: Document, result: str, title: str, ranked: list[Rated]) -> None:
    document.results[f"loads.{result}"] = [_as_dict(each) for each in ranked]
    loads = {
        ", ".join(filter(None, [words(name), shown_unit(INPUTS[name])[0]])): [
            shown(each.row.inputs[name], INPUTS[name])[0] for each in ranked
        ]
        for name in ranked[0].row.inputs
    }
    _add_table(document, title, _places(ranked) | loads | {
        "utilisation": [utilisation(each.utilisation) for each in ranked],
        "check": [words(each.check) for each in ranked],
        "state": [_state(each) for each in ranked],
    })  # fmt: skip


def _state(rated: Rated) -> str:
    return rated.state if rated.state == CheckState.PASSED else words(rated.state).upper()


def _add_checks(document: Document, survey: Survey) -> None:
    worst = [survey.checks[check] for check in survey.verifier.checks if check in survey.checks]
    document.results["loads.checks"] = {
        each.check: _as_dict(each) | {"failed": survey.failures[each.check]} for each in worst
    }
    _add_table(document, "The worst row of each check", {
        "check": [words(each.check) for each in worst], **_places(worst),
        "utilisation": [utilisation(each.utilisation) for each in worst],
        "rows failed": [str(survey.failures[each.check]) for each in worst],
    })  # fmt: skip
    document.tables[-1].caption = (
        "Utilisation is the required safety over the safety, rounded up. Above 1, the check fails."
    )


def write_rows(document: Document, path: str, survey: Survey, chunks: Iterable[Rows]) -> None:
    """Write each row with its verdict, and its utilisation in each check that applies to any."""
    sweeps.write(path, _as_csv(survey, chunks))
    if not files.is_standard_output(path):
        document.remarks.append(f"Every row is written to {path}.")


def _as_csv(survey: Survey, chunks: Iterable[Rows]) -> Iterator[str]:
    verifier = survey.verifier
    applying = [each for each in verifier.checks if each in survey.checks or each in survey.firsts]
    utilisations = [f"check.{check}.utilisation" for check in applying]
    inputs = [*dict.fromkeys(["axial_max", "axial_min", *survey.rows[0].row.inputs])]
    for count, rows in enumerate(chunks):
        results = verifier.results(rows, with_checks=True)
        missing = np.full(len(rows), np.nan)
        columns = {
            "bolt": rows.bolts, "case": rows.cases,
            "line": np.where(rows.lines, rows.lines, np.nan),
            **{name: rows.inputs.get(name, missing) for name in inputs},
            "state": _named(verifier.states, results["verdict.state"]),
            "utilisation": results["verdict.utilisation"],
            "governing_check": _named(verifier.checks, results["verdict.governing_check"]),
            **{name: results[name] for name in utilisations},
        }  # fmt: skip
        table = [
            sweeps.Series(name, key(name, INPUTS.get(name, ""), ""), values)
            for name, values in columns.items()
        ]
        yield from sweeps.as_csv(table, with_headings=not count)


def _named(choices: tuple[str, ...], numbers: NDArray[Any]) -> NDArray[Any]:
    return np.take(np.array(choices, object), numbers.astype(int))
