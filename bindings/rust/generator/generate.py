# SPDX-License-Identifier: MIT
"""Writes the generated parts of both crates; with --check, fails if they are stale.

Either way it fails if the safe crate leaves a function or an enumerator unused.
"""

import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

from exceptions import NOT_GENERATED
from headers import Header, read_headers
from names import Names
from rust_functions import Wrapper
from rust_types import rust_type

CRATES = Path(__file__).resolve().parents[1]
TOP = CRATES.parents[1]
DECLARATIONS = CRATES / "jointstiff-sys/src/declarations.rs"
GENERATED = CRATES / "jointstiff/src/generated"
BANNER = "// SPDX-License-Identifier: MIT\n// Generated from {} by `make rust-generate`.\n\n"

BINDGEN = """bindgen --allowlist-function jst_.* --allowlist-type jst_.* --allowlist-var JST_.*
    --default-enum-style consts --no-prepend-enum-name --with-derive-default --size_t-is-usize
    --no-layout-tests --no-doc-comments --no-rustfmt-bindings --disable-header-comment
    include/jointstiff/jointstiff.h -- -Iinclude -ffreestanding""".split()
TARGETS = ("x86_64-linux-gnu", "i686-linux-gnu", "arm-linux-gnueabihf", "x86_64-w64-mingw32")


def run(command: list[str], text: str = "") -> str:
    return subprocess.check_output(command, input=text, text=True, cwd=TOP)


def rust_file(source: str, code: str) -> str:
    return run(["rustfmt", "--edition", "2021"], BANNER.format(source) + code)


def declarations() -> str:
    """What bindgen declares, which must not depend on the target."""
    outputs = {run([*BINDGEN, f"--target={target}"]) for target in TARGETS}
    if len(outputs) > 1:
        sys.exit("bindgen's declarations differ between " + ", ".join(TARGETS))
    return outputs.pop()


def float_flags() -> str:
    (flags,) = re.findall(r"^FLOAT_CFLAGS = (.*)", (TOP / "GNUmakefile.am").read_text(), re.M)
    return f"{flags}\n"


def module(header: Header, names: Names, exports: dict[str, list[str]]) -> str:
    """One header's items. Adds their paths to the exports of their public modules."""
    items: list[str] = []
    methods: dict[str, list[str]] = defaultdict(list)
    for declaration in header.declarations:
        if re.fullmatch(NOT_GENERATED, declaration.name, re.X):
            continue
        owner, _, name = names.paths[declaration.name].partition("::")
        if declaration.kind != "function":
            items.append(rust_type(declaration, names))
            exports["types"].append(f"{header.name}::{owner}")
        elif owner[0].islower():
            items.append(Wrapper(declaration, names).code())
            exports[owner].append(f"{header.name}::{name}")
        else:
            methods[owner].append(Wrapper(declaration, names).code())
    for owner, functions in methods.items():
        # The header's introduction goes with the type that has most of its functions.
        is_subject = functions is max(methods.values(), key=len) and len(functions) > 1
        introduction = names.comment(header.paragraphs) if is_subject else ""
        items.append(f"{introduction}impl {owner} {{\n" + "\n".join(functions) + "}\n")
    return "\n".join(items)


def index(modules: list[str], exports: dict[str, list[str]]) -> str:
    code = "use crate::internal::*;\n\n" + "".join(f"mod {name};\n" for name in modules)
    code += "\npub mod public {\n"
    for home, paths in sorted(exports.items()):
        uses = "".join(f"pub use crate::generated::{path};\n" for path in sorted(paths))
        code += f"pub mod {home} {{\n{uses}}}\n"
    return code + "}\n"


def generated_files() -> dict[Path, str]:
    headers = read_headers(TOP / "include/jointstiff")
    names = Names(headers)
    exports: dict[str, list[str]] = defaultdict(list)
    modules = {each.name: code for each in headers if (code := module(each, names, exports))}
    files = {
        GENERATED / f"{name}.rs": rust_file(f"{name}.h", "use super::*;\n\n" + code)
        for name, code in modules.items()
    }
    files[GENERATED / "mod.rs"] = rust_file("the headers", index(list(modules), exports))
    files[DECLARATIONS] = rust_file("the headers, with bindgen,", declarations())
    files[CRATES / "jointstiff-sys/float-flags.txt"] = float_flags()
    return files


def unused() -> set[str]:
    code = "".join(path.read_text() for path in GENERATED.parent.rglob("*.rs"))
    used = re.findall(r"sys::(\w+)", re.sub(r"//.*", "", code))
    declared = re.findall(r"pub (?:fn|const) (?!JST_VERSION)(\w+)", DECLARATIONS.read_text())
    return set(declared) - set(used)


def main() -> None:
    files = generated_files()
    present = {path: path.read_text() for path in {*files, *GENERATED.glob("*")} if path.exists()}
    stale = sorted(path for path in {*files, *present} if files.get(path) != present.get(path))
    if stale and sys.argv[1:] == ["--check"]:
        listed = "".join(f"\n  {path.relative_to(TOP)}" for path in stale)
        sys.exit(f"Stale; run 'make rust-generate':{listed}")
    GENERATED.mkdir(exist_ok=True)
    for path in stale:
        if path in files:
            path.write_text(files[path])
        else:
            path.unlink()
    if missing := unused():
        sys.exit("The crate jointstiff does not use " + ", ".join(sorted(missing)))


if __name__ == "__main__":
    main()
