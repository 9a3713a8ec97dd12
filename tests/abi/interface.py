# SPDX-License-Identifier: MIT
"""What the public headers declare, as the C compiler sees them."""

import os
import re
import shlex
import subprocess
from pathlib import Path

CC = shlex.split(os.environ.get("CC", "cc"))
CXX = shlex.split(os.environ.get("CXX", "c++"))
NO_SIZE_FOLLOWS = r"(?!.*size_t \w*(size|stride))"


def run(*command: str | Path, source: str = "") -> str:
    return subprocess.run(command, input=source, stdout=subprocess.PIPE, text=True,
                          check=True).stdout


def fields(body: str) -> dict[str, str]:
    """The type of each field of a struct, which must be declared one to a statement."""
    found = {}
    for statement in filter(str.strip, body.split(";")):
        match = re.fullmatch(r"\s*([\w *]+?) ?(\w+)((?:\[\w+\])*)", statement)
        if not match:
            raise ValueError(f"cannot read the field '{statement.strip()}'")
        found[match[2]] = match[1] + match[3]
    return found


class Interface:
    def __init__(self, include: Path) -> None:
        self.include = include
        self.headers = sorted(f"jointstiff/{path.name}" for path in include.glob("*/*.h"))
        self.source = "".join(f"#include <{header}>\n" for header in self.headers)

        text = " ".join(self.preprocess("-P").split())
        self.functions: dict[str, str] = dict(re.findall(r"\b(jst_\w+) ?\((?!\*)([^;]*)\);", text))
        self.structs = {name: fields(body)
                        for name, body in re.findall(r"struct (jst_\w+) \{(.*?)\}", text)}
        self.enums = {name: re.findall(r"(?:^|,) *(\w+)", body)
                      for name, body in re.findall(r"enum (jst_\w+) \{(.*?)\}", text)}
        self.constants: dict[str, str] = dict(
            re.findall(r"#define (JST_(?!VERSION_)\w+) (.*)", self.preprocess("-dM")))

    def preprocess(self, option: str) -> str:
        return run(*CC, "-E", option, f"-I{self.include}", "-xc", "-", source=self.source)

    def takes(self, pattern: str) -> bool:
        return any(re.search(pattern, parameters) for parameters in self.functions.values())

    def is_result(self, struct: str) -> bool:
        return self.takes(rf"(?<!const )\b{struct} \*")

    def is_written_without_size(self, struct: str) -> bool:
        return self.takes(rf"(?<!const )\b{struct} \*{NO_SIZE_FOLLOWS}")

    def may_grow(self, struct: str) -> bool:
        return not self.takes(rf"\b{struct}\b{NO_SIZE_FOLLOWS}")
