# SPDX-License-Identifier: MIT
"""The examples of the man pages and of the HTML reference.

The example of a function is man/examples/FUNCTION.c. After the licence, it opens with a comment
that says what it does. FUNCTION.txt holds what it prints.
"""

import re
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "man/examples"


@dataclass
class Example:
    function: str
    purpose: str
    program: str
    output: str

    def calls(self, function: str) -> bool:
        return re.search(rf"\b{function}\(", self.program) is not None


def _example(path: Path) -> Example:
    _licence, comment, program = path.read_text(encoding="ascii").split("*/\n", 2)
    purpose = " ".join(word for word in comment.split() if word not in ("/*", "*"))
    output = path.with_suffix(".txt").read_text(encoding="ascii")
    return Example(path.stem, purpose, program, output)


def read() -> list[Example]:
    return [_example(path) for path in sorted(FOLDER.glob("*.c"))]


def for_doxygen() -> str:
    """Doxygen makes a page of each example, and links to it from the functions that it calls."""
    return "\n".join(f"/** @example {each.function}.c\nThis program prints:\n"
                     f"@verbinclude {each.function}.txt\n*/" for each in read())


if __name__ == "__main__":
    print(for_doxygen())
