# SPDX-License-Identifier: MIT
"""The command line: parsing it, running a subcommand, and delivering what it has to say."""

import argparse
import errno
import os
import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import Any, NoReturn

from .. import Error, collect_notes, library_version
from .._display import SYSTEMS, unit_system
from . import files, misreadings, page, terminal
from .command import Command, Once, read_design
from .commands import COMMANDS, catalogue
from .design import Design, pattern_of
from .document import Document
from .errors import BadInput, Exit, Trouble, listed, quoted, suggestion
from .quantities import list_quantities
from .reading import add_csv_options

_ABOUT = """\
Stiffness and strength of bolted joints, screws, eye bolts and springs.
Begin with `jointstiff compare`; `jointstiff COMMAND --help` explains each."""

_CONVENTIONS = """\
A value may carry a unit, as in "12 kN" or "45 deg". A bare number is in mm, N,
MPa, N mm or radians; in K for a change of temperature, and otherwise in degC.

exit status: 0 done or passed, 1 trouble, 2 bad input, 3 a check failed,
4 a check or a row could not be computed, 5 a warning under --strict"""


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        formatter = argparse.RawDescriptionHelpFormatter
        super().__init__(allow_abbrev=False, formatter_class=formatter, **settings)
        self.register("action", None, Once)

    def error(self, message: str) -> NoReturn:
        raise BadInput(f"{message}; see {self.prog} --help")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, or with those of the process. Give the exit status."""
    terminal.prepare_streams()
    try:
        status = _run(list(sys.argv[1:] if arguments is None else arguments))
        if sys.stdout:
            sys.stdout.flush()
        return status
    except MemoryError:
        return _fail("out of memory", Exit.TROUBLE)
    except (BadInput, Error) as error:
        return _fail(str(error), Exit.BAD_INPUT)
    except Trouble as error:
        return _fail(str(error), Exit.TROUBLE)
    except KeyboardInterrupt:
        return _fail("interrupted", Exit.INTERRUPTED)
    except OSError as error:
        # Python flushes again on leaving, and would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError) or os.name == "nt" and error.errno == errno.EINVAL:
            return Exit.CLOSED_PIPE
        return _fail(f"cannot write the output: {error.strerror or error}", Exit.TROUBLE)


def _fail(message: str, status: Exit) -> Exit:
    terminal.tell(message)
    return status


def _run(arguments: list[str]) -> Exit:
    by_name = {command.name: command for command in COMMANDS}
    if arguments == ["--version"]:
        print(f"jointstiff {library_version()}")
    elif arguments in ([], ["-h"], ["--help"], ["help"]):
        print(_overview())
    elif arguments[0] == catalogue.NAME:
        _look_up(arguments[1:])
    elif arguments[0] in by_name:
        command = by_name[arguments[0]]
        try:
            options = _parse(command, arguments[1:])
        except SystemExit:  # after --help
            return Exit.OK
        with unit_system(options.units or "si"):
            return _execute(command, options)
    else:
        names = [*by_name, catalogue.NAME]
        hint = suggestion(arguments[0], names) or f"; begin with one of {', '.join(names)}"
        raise BadInput(f"{quoted(arguments[0])} is not a command{hint}")
    return Exit.OK


def _look_up(arguments: list[str]) -> None:
    """Run the catalogue's command, which alone takes words in place of a design."""
    parser = _Parser(
        prog=f"jointstiff {catalogue.NAME}",
        usage="%(prog)s [materials|classes|threads|parts|discs] [NAME] [OPTION ...]",
        description=f"{catalogue.SUMMARY}.\n\nexample:\n  {catalogue.EXAMPLE}",
    )
    catalogue.add_options(parser)
    parser.add_argument("--json", action="store_true", help="print JSON in place of tables")
    parser.add_argument("--units", choices=SYSTEMS, type=str.lower, help="us shows in and ksi")
    try:
        options = parser.parse_intermixed_args(arguments)
    except SystemExit:  # after --help
        return
    with unit_system(options.units or "si"):
        document = catalogue.run(options)
        if options.json:
            print(terminal.as_json(document, catalogue.NAME, library_version()), end="")
        else:
            print(terminal.as_text(document, detail=False), end="")


def _overview() -> str:
    summaries = {each.name: each.summary for each in COMMANDS} | {catalogue.NAME: catalogue.SUMMARY}
    commands = "\n".join(f"  {name:11}{summary}" for name, summary in summaries.items())
    usage = "usage: jointstiff COMMAND [FILE ...] [OPTION ...]\n       jointstiff --version"
    return f"{usage}\n\n{_ABOUT}\n\ncommands:\n{commands}\n\n{_CONVENTIONS}"


def parser_of(command: Command) -> argparse.ArgumentParser:
    operands = "[DESIGN.toml] [FILE.csv ...]" if command.reads_csv else "[DESIGN.toml]"
    parser = _Parser(
        prog=f"jointstiff {command.name}",
        usage=f"%(prog)s {operands} [OPTION ...]",
        description=f"{command.summary}.\n\nexample:\n  {command.example}",
        epilog=_CONVENTIONS,
    )
    parser.add_argument("files", nargs="*", action="extend", default=[], help=argparse.SUPPRESS)
    inputs = parser.add_argument_group("inputs, which override those of the design")
    for flag, names in command.flags.items():
        about = command.schema[pattern_of(names.split()[0])]
        explanation = f"{listed(names.split())}: {', '.join(about.choices) or about.description}"
        explanation += f" [{about.unit}]" if about.unit else ""
        inputs.add_argument(flag, dest=flag, metavar="VALUE", help=explanation.replace("%", "%%"))
    inputs.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="any input, by its name"
    )
    inputs.add_argument("--list-inputs", action="store_true", help="list those names, and stop")
    command.add_options(parser)
    if command.reads_csv:
        add_csv_options(parser)
    output = parser.add_argument_group("output")
    output.add_argument("--detail", action="store_true", help="also show inputs and all steps")
    output.add_argument("--json", action="store_true", help="print JSON in place of tables")
    output.add_argument("--report", metavar="FILE.html", help="also write a page to print and file")
    output.add_argument("--units", choices=SYSTEMS, type=str.lower,
                        help="us shows in, lbf, ksi, lbf ft and °F; input and JSON are unchanged")
    output.add_argument("--strict", action="store_true",
                        help=f"exit with {Exit.WARNED:d} if the verdict is a pass with a warning")
    return parser


def _parse(command: Command, arguments: list[str]) -> Namespace:
    joined: list[str] = []
    for word in arguments:  # argparse would take a value such as -5kN for an option
        if joined and re.match(r"-[0-9.]", word) and re.fullmatch(r"--[a-z-]+", joined[-1]):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    parser = parser_of(command)
    options, rest = parser.parse_known_args(joined)
    for word in rest:
        if word.startswith("-") and word != files.STANDARD_STREAM:
            known = re.findall(r"--[a-z-]+", parser.format_help())
            hint = suggestion(word.partition("=")[0], known) or f"; see {parser.prog} --help"
            raise BadInput(f"{quoted(word)} is not an option of {command.name}{hint}")
    options.files += rest
    for path in options.files:
        if re.fullmatch(r"[\w/°]{1,6}", path) and not os.path.exists(path):
            raise BadInput(f'there is no file {path}; a unit goes with its value, as in "12 kN"')
    return options


def check_report(option: str, path: str, inputs: list[str]) -> None:
    # This also saves a design from `--report design.toml`.
    if not path.lower().endswith((".html", ".htm")):
        raise BadInput(f"{option} needs a name that ends in .html: {quoted(path)}")
    files.check_output(option, path, inputs)


def run_command(command: Command, design: Design, options: Namespace) -> Document:
    """Compute, and complete the document with what is known of the design."""
    with collect_notes() as notes, misreadings.hinting_at_errors(design):
        if options.list_inputs:
            document = list_quantities("Inputs", design.schema.values())
        else:
            document = command.run(design, options)
    document.title, document.description = design.title, design.description
    document.identity = design.identity
    document.settings = {name: setting.value for name, setting in design.settings.items()}
    document.sources[:0], document.remarks[:0] = design.sources, design.remarks
    document.note(notes)
    misreadings.point_out(design, document)
    return document


def write_report(path: str, document: Document) -> None:
    with collect_notes():  # the plots repeat calculations whose notes are known
        files.write(path, page.as_html(document, library_version()))


def _execute(command: Command, options: Namespace) -> Exit:
    if options.report is not None:
        more = [path for name in ("closed", "slack") for path in vars(options).get(name, [])]
        check_report("--report", options.report, options.files + more)
    document = run_command(command, read_design(command, options, COMMANDS), options)
    if options.report:
        write_report(options.report, document)
    if options.json:
        print(terminal.as_json(document, command.name, library_version()), end="")
    elif files.is_standard_output(vars(options).get("output")):
        terminal.tell_notes(document)
    else:
        print(terminal.as_text(document, options.detail), end="")
    if not document.verdict:
        return Exit.OK
    is_warned = document.verdict.status == Exit.OK and document.verdict.warnings
    return Exit.WARNED if options.strict and is_warned else document.verdict.status
