# SPDX-License-Identifier: MIT
"""What there is to say of a joint's gaskets, and of the springs under its head and nut."""

from .. import Joint
from .._joint.parts import describe_spring, gaskets_of, springs_of
from . import joints
from .document import Document, phrase
from .quantities import add_results


def add_gaskets(document: Document, joint: Joint) -> None:
    """State the areas and the end force, so that a slip in either is seen."""
    sentences = [
        f"Each bolt presses {phrase(joint[f'{name}.area_per_bolt'], 'mm2')} of the gasket {name}."
        for name in gaskets_of(joint).values()
    ]
    if pull := max(joints.end_force(joint, case) for case in range(joint["cases.count"])):
        sentences.append(f"The pressure adds up to {phrase(pull, 'N')} to a bolt's axial load.")
    if sentences:
        document.summary.append(" ".join(sentences))


def add_springs(document: Document, joint: Joint) -> None:
    """Give each spring a sentence and a table, at the greatest assembly preload."""
    for end, name in springs_of(joint).items():
        table = add_results(document, joint, name, f"The spring under the {end}", detail=True)
        table.caption = (
            "The force is the greatest assembly preload. Friction holds discs back from the "
            "deflection and the stress that their checks count with."
        )
        free, length, force = (document.results[f"{name}.{field}"]
                               for field in ("free_length", "length", "force"))
        document.summary.append(
            f"Under the {end} lies {describe_spring(joint, name)}. A preload of "
            f"{phrase(force, 'N')} presses it from {phrase(free, 'mm')} to {phrase(length, 'mm')}."
        )


def add_saving(document: Document, joint: Joint) -> None:
    """Compare the least preload in service with that of the same joint on rigid springs."""
    if not springs_of(joint):
        return
    kept, saved = (document.results[f"verify.{name}_preload"] for name in ("service", "saved"))
    effect = "save" if saved >= 0 else "cost, by their friction,"
    document.summary.append(
        f"After settling, heat and cold, at least {phrase(kept, 'N')} of preload remain. With "
        f"rigid spacers it would be {phrase(max(kept - saved, 0), 'N')}, so the springs {effect} "
        f"{phrase(abs(saved), 'N')}."
    )
