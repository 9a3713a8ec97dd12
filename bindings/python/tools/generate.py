# SPDX-License-Identifier: MIT
"""Writes the mechanical parts of the package from the public headers.

usage: generate.py [--check] HEADER_FOLDER
"""

import os
import re
import sys
import textwrap
from pathlib import Path

import headers
from headers import Function, Interface, Member, Type

BINDING = Path(__file__).resolve().parent.parent
NOTICE = ["SPDX-License-Identifier: MIT", "Generated from the headers by `make python-generate`."]
WIDTH = 100

UNIT = r"(?:1/)?(?:N mm|\(N mm\)|mm|N|MPa|rad|Hz|kg|K)[234]?(?:/(?:mm|N|rad|m3))?"
UNITS = re.compile(rf"(?:^|, )({UNIT}(?: or {UNIT})?)(?=[.;])")
FLAG = re.compile("[01] (if|for|in) ")

# Where the library's name for a choice is not that of its enumerator.
SPELLINGS = {"JST_SPRING_UNCORRECTED": "none"}

# Any object is true, so without this `if joint.verdict():` would pass a joint that fails.
TRUTH_OF_A_CHECK = '''
    def __bool__(self) -> bool:
        """Whether it holds: False if a check failed or could not be made."""
        return self.state in (enums.CheckState.PASSED, enums.CheckState.NOT_APPLICABLE)'''


def class_name(c_name: str) -> str:
    return c_name.removeprefix("jst_").title().replace("_", "")


def wrap(text: str, indent: str, hanging: str = "") -> str:
    return textwrap.fill(text, WIDTH, initial_indent=indent, subsequent_indent=indent + hanging)


def pythonic(comment: str) -> str:
    """Reword a comment that speaks of C's types and numbers."""
    comment = re.sub(r"^Bits of jst_\w+_note", "What to bear in mind", comment)
    comment = re.sub(r"^Bit n is set if the check numbered n", "Each check that", comment)
    comment = comment.replace("-1 if none", "None if none")
    if FLAG.match(comment):
        comment = re.sub(r"^[01]|(?<=otherwise )[01]|(?<=else )[01]",
                         lambda digit: str(digit[0] == "1"), comment)
    comment = re.sub(r"\bjst_(joint|study)_(\w+)\(\)",
                     lambda match: f"`{match[1].title()}.{match[2]}`", comment)
    return re.sub(r"\bjst_\w+\b(?!\()", lambda match: class_name(match[0]), comment)


def docstring(declared: Type, names: list[str]) -> str:
    paragraphs = [pythonic(each) for each in declared.paragraphs]
    paragraphs[0] = '"""' + paragraphs[0]
    members = (
        wrap(f"{name}: {pythonic(member.comment)}", " " * 8, " " * 4)
        for name, member in zip(names, declared.members)
    )
    text = "\n\n".join(wrap(each, " " * 4) for each in paragraphs)
    return "\n".join([text, "", "    Attributes:", *members, '    """', ""])


def module(about: str, imports: str, blocks: list[str]) -> str:
    head = "".join(f"# {line}\n" for line in NOTICE) + f'"""{about}"""\n\n{imports}'
    return "\n\n\n".join([head, *blocks]) + "\n"


def choices(interface: Interface) -> list[Type]:
    """Statuses become exceptions, and the library names its notes at run time."""
    return [each for each in interface.enums if not each.name.endswith(("_note", "_status"))]


def enum_class(enum: Type) -> str:
    prefix = os.path.commonprefix([member.name for member in enum.members]).rpartition("_")[0]
    names = [member.name.removeprefix(prefix + "_") for member in enum.members]
    lines = [
        f'    {name} = "{SPELLINGS.get(member.name, name.lower())}", {member.detail}'
        for name, member in zip(names, enum.members)
    ]
    return "\n".join([f"class {class_name(enum.name)}(Choice):", docstring(enum, names), *lines])


def field_type(member: Member) -> tuple[str, str]:
    """Give a field's annotation, and the declaration that tells how to read it."""
    comment = member.comment
    if member.detail == "double":
        unit = " or ".join(dict.fromkeys(UNITS.findall(comment)))
        return "float", f'read.real("{unit}")' if unit else "read.real()"
    if family := re.match(r"Bits of jst_(\w+)_note", comment):
        return "tuple[Note, ...]", f'read.notes("{family[1]}")'
    if comment.startswith("Bit n is set if the check"):
        return "tuple[enums.Check, ...]", "read.members(enums.Check)"
    if enums := [f"enums.{class_name(name)}" for name in re.findall(r"\bjst_\w+\b(?!\()", comment)]:
        optional = ["None"] if "-1 if none" in comment else []
        return " | ".join(enums + optional), f"read.choice({enums[0] if len(enums) == 1 else ''})"
    return ("bool", "read.flag()") if FLAG.match(comment) else ("int", "read.whole()")


def result_class(struct: Type, is_input: bool) -> str:
    fields = ["    {}: {} = {}".format(each.name, *field_type(each)) for each in struct.members]
    if is_input:
        fields = [field.replace("read.real(", "read.zero_unless_given(") for field in fields]
    if any("CheckState" in field for field in fields):
        fields.append(TRUTH_OF_A_CHECK)
    return "\n".join([
        f"@dataclass(frozen=True, repr=False{', kw_only=True' if is_input else ''})",
        f"class {class_name(struct.name)}(Result):",
        docstring(struct, [member.name for member in struct.members]),
        f'    _struct = "{struct.name}"\n',
        *fields,
    ])


def enums_module(interface: Interface) -> str:
    about = "The library's choices. Wherever one is asked for, its name as text will do."
    classes = [enum_class(enum) for enum in choices(interface)]
    return module(about, "from ._choice import Choice", classes)


def results_module(interface: Interface) -> str:
    imports = (
        "from dataclasses import dataclass\n\nfrom . import _result as read\nfrom . import enums\n"
        "from ._result import Result\nfrom .notes import Note"
    )
    prototypes = " ".join(function.prototype for function in interface.functions)
    outputs = re.findall(r"(?<!const )\b(jst_\w+) \*", prototypes)
    classes = [result_class(struct, struct.name not in outputs) for struct in interface.structs]
    return module("What calculations return, with a unit for each field.", imports, classes)


def parameter_row(function: Function) -> str:
    names = ", ".join(f'"{name}"' for name in function.parameters)
    row = f'"{function.name}": [{names}],'
    if len(row) <= WIDTH - 4:
        return row
    return "\n".join([f'"{function.name}": [', wrap(names + ",", " " * 8), "    ],"])


def interface_module(interface: Interface) -> str:
    def table(name: str, rows: list[str]) -> str:
        return "\n".join([f"{name} = {{", *(" " * 4 + row for row in rows), "}"])

    enums = [f'"{each.name}": enums.{class_name(each.name)},' for each in choices(interface)]
    parameters = [parameter_row(function) for function in interface.functions]
    blocks = [
        f"VERSION = {interface.version}",
        table("ENUMS: dict[str, type[Choice]]", enums),
        table("PARAMETERS: dict[str, list[str]]", parameters),
    ]
    about = "The release that the package was made for, and the names in its prototypes."
    return module(about, "from . import enums\nfrom ._choice import Choice", blocks)


def declarations(interface: Interface) -> str:
    """Give what cffi is told. The compiler then checks it against the real headers."""
    lines = [f"/* {line} */" for line in NOTICE]
    lines += [f"typedef struct {name} {name};" for name in interface.handles]
    for enum in interface.enums:
        body = ", ".join(f"{each.name} = {each.detail}" for each in enum.members)
        lines.append(f"typedef enum {{ {body} }} {enum.name};")
    for struct in interface.structs:
        body = " ".join(f"{each.detail} {each.name};" for each in struct.members)
        lines.append(f"typedef struct {{ {body} ...; }} {struct.name};")
    lines += [function.prototype for function in interface.functions]
    return "".join(wrap(line, "", " " * 4) + "\n" for line in lines)


def main(arguments: list[str]) -> None:
    interface = headers.read(Path(arguments[-1]))
    files = {
        "declarations.cdef": declarations(interface),
        "jointstiff/_interface.py": interface_module(interface),
        "jointstiff/enums.py": enums_module(interface),
        "jointstiff/results.py": results_module(interface),
    }
    for name, text in files.items():
        path = BINDING / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if "--check" in arguments:
            raise SystemExit(f"{name} is stale: run 'make python-generate'.")
        path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
