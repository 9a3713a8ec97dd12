# SPDX-License-Identifier: MIT
"""Enums, structs and handles, as calls of the safe crate's macros."""

import re
from dataclasses import replace

from headers import Declaration, Member
from names import Names


def _macro(macro: str, declaration: Declaration, rest: str, names: Names) -> str:
    comment = names.comment(declaration.paragraphs, 4)
    return f"{macro}! {{\n{comment}    {names.paths[declaration.name]}{rest}\n}}\n"


def _block(lines: list[tuple[str, str]], names: Names) -> str:
    body = "".join(f"{names.comment([doc], 8)}        {code},\n" for doc, code in lines)
    return f" {{\n{body}    }}"


def _enum(enum: Declaration, names: Names) -> str:
    variants = [
        (each.doc, f"{names.paths[each.name].partition('::')[2]} = sys::{each.name}")
        for each in enum.members
    ]
    brief = re.sub(r"^(The bits of|Bits in)", "One of the", enum.paragraphs[0])
    enum = replace(enum, paragraphs=[re.sub("the (the|an?) ", r"\1 ", brief), *enum.paragraphs[1:]])
    code = _macro("enumeration", enum, _block(variants, names), names)
    name = names.paths[enum.name]
    if enum.name.endswith("_note"):
        code += f"\nnote!({name}, sys::{enum.name}_name, sys::{enum.name}_text);\n"
    elif f"{enum.name}_name" in names.declarations:
        code += f"\nnamed!({name});\n"
    return code


def _field(field: Member, names: Names) -> tuple[str, str]:
    """The comment and the type of a field. Its comment says what an integer stands for."""
    doc = field.doc
    enums = [names.paths[enum] for enum in names.enums_in(doc)]
    if field.type == "double":
        return doc, "f64"
    if field.name == "notes":
        return doc.replace("Bits of", "A set of"), f"Notes<{enums[0]}>"
    if doc.startswith("Bit n is set if the check numbered n"):
        return doc.replace("Bit n is set if the check numbered n", "Each check that"), "Checks"
    if re.match(r"[01] (if|in|for) ", doc):
        return re.sub(r"\b[01]\b", lambda bit: ["`false`", "`true`"][int(bit[0])], doc), "bool"
    if enums:
        (rust_type,) = enums
    elif doc.startswith("Index of"):
        rust_type = "usize"
    else:
        rust_type = {"int64_t": "i64", "uint64_t": "u64"}[field.type]
    if "-1 if" in doc:
        return doc.replace("-1 if", "`None` if"), f"Option<{rust_type}>"
    return doc, rust_type


def _struct(struct: Declaration, names: Names) -> str:
    uses = {
        parameter.is_output
        for function in names.declarations.values()
        for parameter in function.members
        if parameter.base == struct.name
    }
    fields = [(each.name, *_field(each, names)) for each in struct.members]
    block = _block([(doc, f"{name}: {rust_type}") for name, doc, rust_type in fields], names)
    macro = "results" if uses == {True} else "inputs" if uses == {False} else "results_and_inputs"
    return _macro(macro, struct, f" = sys::{struct.name}{block}", names)


def _handle(handle: Declaration, names: Names) -> str:
    jobs = ("new", "copy", "free", "evaluate", "sweep")
    functions = "".join(f"        {job}: sys::{handle.name}_{job},\n" for job in jobs)
    return _macro("handle", handle, f" = sys::{handle.name} {{\n{functions}    }}", names)


def rust_type(declaration: Declaration, names: Names) -> str:
    writers = {"enum": _enum, "struct": _struct, "opaque": _handle}
    return writers[declaration.kind](declaration, names)
