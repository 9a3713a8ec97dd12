# SPDX-License-Identifier: MIT
"""What sweep and study have in common: each takes the design of any part."""

from argparse import Namespace

from ... import Disc, Eye, Handle, Joint, Screw, Spring
from .. import joints, quantities
from ..command import count_known, refuse_unused
from ..design import Design, Schema
from ..errors import BadInput, quoted, suggestion
from . import disc, eye, screw, spring

_SCHEMAS: dict[type[Handle], Schema] = {
    Joint: joints.SCHEMA, Eye: eye.SCHEMA, Spring: spring.SCHEMA, Screw: screw.SCHEMA,
    Disc: disc.SCHEMA,
}  # fmt: skip
USUAL_RESULTS: dict[type[Handle], str] = {
    Joint: "bolt_stiffness, member_stiffness, load_factor",
    Eye: "analysis.safety, analysis.largest_force",
    Spring: "rate",
    Screw: "turning.tightening_thread_torque",
    Disc: "upper.force, upper.deflection",
}


def schema_for(names: list[str], assignments: list[str]) -> Schema:
    """Choose the part that has the most of these names, and of those in NAME=VALUE."""
    names = names + [text.partition("=")[0].strip() for text in assignments]
    return max(_SCHEMAS.values(), key=lambda schema: count_known(names, schema))


def kind_of(design: Design) -> type[Handle]:
    return next(kind for kind, schema in _SCHEMAS.items() if schema is design.schema)


def prepare(design: Design, flags: list[str], options: Namespace) -> None:
    if kind_of(design) is Joint:
        joints.prepare_or_refer(design, flags, options)
    else:
        refuse_unused(options, ["plate"], "is only for a joint")


def build(design: Design, command: str) -> Handle:
    kind = kind_of(design)
    return joints.build_joint(design, command) if kind is Joint else quantities.build(kind, design)


def result_names(text: str, kind: type[Handle]) -> list[str]:
    """Read a list of results."""
    names = [name.strip() for name in text.split(",")]
    known = kind.result_quantities()
    for name in names:
        if name not in known:
            hint = suggestion(name, known) or "; --list-results shows all names"
            raise BadInput(f"the result {quoted(name)} is not known{hint}")
    return list(dict.fromkeys(names))


def threads(options: Namespace) -> int:
    if not 0 <= (options.threads or 0) <= 256:
        raise BadInput(f"--threads is {options.threads}, but must be from 0 to 256")
    return int(options.threads or 0)
