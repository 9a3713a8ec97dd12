# SPDX-License-Identifier: MIT
"""A document as one self-contained HTML page, fit to print and file."""

import base64
import datetime
import importlib
import io
import os
import re
from collections.abc import Iterable, Iterator
from html import escape

from .document import Document, Plot, Table
from .terminal import tell

_NO_MATPLOTLIB = "The plots are left out, since they need matplotlib: pip install matplotlib"
_SIGNATURES = """<section class="short">
<p class="caption">The calculation follows published methods, and is not certified against any
standard.</p>
<div class="signatures"><div>Prepared by, date</div><div>Checked by, date</div></div>
</section>
"""
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_ALERTS = {"FAILED": "failed", "NOT MADE": "incomplete"}
_SHORT_TABLE = 14  # rows that are kept on one sheet

_STYLE = """
@page { size: A4; margin: 17mm 16mm 19mm 22mm;
  @bottom-left { content: "%(running)s"; font: 8pt sans-serif; color: #555 }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif } }
html { color: #111; background: #fff; font: 10pt/1.35 Helvetica, Arial, sans-serif }
body { max-width: 182mm; margin: 12mm auto; padding: 0 4mm; counter-reset: part figure }
h1 { font-size: 18pt; line-height: 1.2; margin: 0 0 3mm; overflow-wrap: anywhere }
h2 { font-size: 12.5pt; margin: 7mm 0 2mm; border-bottom: 1.5px solid; break-after: avoid }
h2::before { counter-increment: part; content: counter(part) "\\2003" }
h3 { font-size: 10pt; margin: 4.5mm 0 1mm; break-after: avoid }
p, ul { margin: 2mm 0 }
ul { padding-left: 5mm; font-size: 9pt }
.subject { margin: 0 0 1mm; color: #555; text-transform: uppercase; letter-spacing: .08em }
.description { white-space: pre-line }
dl { display: grid; grid-template-columns: 22mm 1fr; gap: .5mm 3mm; margin: 3mm 0; padding: 2mm 0;
  border-block: 1px solid #999; font-size: 9pt }
dt { color: #555 }
dd { margin: 0; overflow-wrap: anywhere }
code { font-size: 8pt }
.verdict { margin: 4mm 0; padding: 2.5mm 4mm; border: 1px solid; border-left-width: 3mm }
.verdict strong { display: block; font-size: 13pt; text-transform: uppercase }
.verdict span { color: #111 }
.passed { color: #14632c }
.failed { color: #b01818 }
.incomplete { color: #8a5500 }
td.failed, td.incomplete { font-weight: bold }
.scroll { overflow-x: auto }
table { width: 100%%; border-collapse: collapse; font-size: 8pt;
  font-variant-numeric: tabular-nums }
th, td { padding: .45mm 1.5mm; text-align: left; vertical-align: baseline }
th { border-bottom: 1px solid #111 }
td { border-bottom: 1px solid #ddd; overflow-wrap: break-word }
.r { text-align: right }
td.r { white-space: nowrap }
.quantities { table-layout: fixed }
.quantities td:nth-child(2) { white-space: normal }
.quantities th:nth-child(1) { width: 25%% }
.quantities th:nth-child(2) { width: 19%% }
.quantities th:nth-child(3) { width: 8%% }
tr, figure, .short { break-inside: avoid }
.caption, figcaption { font-size: 8.5pt; color: #444 }
figure { margin: 4mm 0; text-align: center }
figcaption::before { counter-increment: figure; content: "Figure " counter(figure) ". " }
img { max-width: 100%%; max-height: 96mm }
.signatures { display: flex; gap: 8mm; margin-top: 13mm; font-size: 8.5pt }
.signatures div { flex: 1; border-top: 1px solid }
@media print { body { max-width: none; margin: 0; padding: 0 } .scroll { overflow: visible } }
"""


def as_html(document: Document, version: str) -> Iterator[str]:
    """Give the page in pieces. Every text in it is escaped, whoever wrote it."""
    title = document.title or document.subject
    running = "".join(f"\\{ord(letter):06x}" for letter in title[:80])
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f"<title>{escape(title)}</title>\n<style>{_STYLE % {'running': running}}</style>\n"
        "</head>\n<body>\n"
    )
    yield from _heading(document, title, version)
    yield from map(_table, filter(None, [document.checks]))
    yield from _notes(document)
    yield _SIGNATURES
    yield from _part("Inputs", [document.given])
    yield from _part("Results", document.tables)
    if document.plots:
        yield "<h2>Plots</h2>\n"
        yield from _figures(document.plots)
    yield from _part("Further inputs", [document.defaults])
    yield "</body>\n</html>\n"


def _part(title: str, tables: Iterable[Table | None]) -> Iterator[str]:
    if present := [table for table in tables if table]:
        yield f"<h2>{title}</h2>\n"
        yield from map(_table, present)


def _heading(document: Document, title: str, version: str) -> Iterator[str]:
    if document.title:
        yield f'<p class="subject">{escape(document.subject)}</p>\n'
    yield f"<h1>{escape(title)}</h1>\n"
    if document.description:
        yield f'<p class="description">{escape(document.description.strip())}</p>\n'
    yield f"<dl>\n<dt>Method</dt><dd>{escape(document.method)}</dd>\n"
    for source in document.sources:
        yield f"<dt>File</dt><dd>{escape(source.name)}<br>"
        yield f"<code>SHA-256 {source.sha256}</code></dd>\n"
    yield f"<dt>Computed</dt><dd>{_today()}, by jointstiff {escape(version)}</dd>\n</dl>\n"
    if verdict := document.verdict:
        yield f'<p class="verdict {verdict.word}"><strong>{verdict.word}</strong> '
        yield f"<span>{escape(verdict.reason)}</span></p>\n"
    for line in document.summary:
        yield f"<p>{escape(line)}</p>\n"


def _today() -> datetime.date:
    try:
        seconds = int(os.environ["SOURCE_DATE_EPOCH"])
        return datetime.datetime.fromtimestamp(seconds, datetime.timezone.utc).date()
    except (KeyError, ValueError, OverflowError, OSError):
        return datetime.date.today()


def _row(tag: str, cells: list[str], alignment: str) -> str:
    parts = []
    for cell, side in zip(cells, alignment):
        style = _ALERTS.get(cell, "r" if side == "r" else "")
        parts.append(f'<{tag} class="{style}">' if style else f"<{tag}>")
        text = escape(cell) if tag == "td" else re.sub("([._])", r"\1<wbr>", escape(cell))
        parts.append(f"{text}</{tag}>")
    return f"<tr>{''.join(parts)}</tr>\n"


def _table(table: Table) -> str:
    return "".join([
        '<section class="short">\n' if len(table.rows) <= _SHORT_TABLE else "<section>\n",
        f'<h3>{escape(table.title)}</h3>\n<div class="scroll">',
        '<table class="quantities">\n' if table.headings[1:3] == ["value", "unit"] else "<table>\n",
        f"<thead>{_row('th', table.headings, table.alignment)}</thead>\n<tbody>\n",
        *(_row("td", row, table.alignment) for row in table.rows),
        "</tbody>\n</table></div>\n",
        f'<p class="caption">{escape(table.caption)}</p>\n' if table.caption else "",
        "</section>\n",
    ])  # fmt: skip


def _figures(plots: list[Plot]) -> Iterator[str]:
    try:
        importlib.import_module("matplotlib").use("svg")  # needs no display
    except ImportError:
        tell(_NO_MATPLOTLIB)
        yield f"<p>{_NO_MATPLOTLIB}</p>\n"
        return
    from .. import Error, plots as drawings

    pyplot = importlib.import_module("matplotlib.pyplot")
    for plot in plots:
        caption, picture = escape(plot.caption), io.BytesIO()
        try:
            figure = plot.draw(drawings).figure
        except Error as error:
            yield f'<p class="caption">Not drawn: {caption} ({escape(str(error))})</p>\n'
            continue
        with pyplot.rc_context({"svg.hashsalt": "jointstiff"}):  # the same run, the same page
            figure.savefig(picture, format="svg", dpi=200, metadata={"Date": None})
        pyplot.close(figure)
        data = base64.b64encode(picture.getvalue()).decode()
        yield f'<figure><img alt="{caption}" src="data:image/svg+xml;base64,{data}">\n'
        yield f"<figcaption>{caption}</figcaption></figure>\n"


def _notes(document: Document) -> Iterator[str]:
    items = [f"<b>{escape(name)}.</b> {escape(text)}" for name, text in document.notes.items()]
    items += map(escape, document.remarks)
    if items:
        yield "<h3>Notes</h3>\n<ul>\n"
        yield from (f"<li>{item}</li>\n" for item in items)
        yield "</ul>\n"
