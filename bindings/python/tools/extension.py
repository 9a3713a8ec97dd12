# SPDX-License-Identifier: MIT
"""Writes the C source of the extension module `_jointstiff`.

usage: extension.py OUTPUT
"""

import sys
from pathlib import Path

import cffi

DECLARATIONS = Path(__file__).resolve().parent.parent / "declarations.cdef"

if __name__ == "__main__":
    builder = cffi.FFI()
    builder.cdef(DECLARATIONS.read_text(encoding="utf-8"))
    builder.set_source("_jointstiff", "#include <jointstiff/jointstiff.h>")
    builder.emit_c_code(sys.argv[1])
