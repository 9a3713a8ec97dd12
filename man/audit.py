# SPDX-License-Identifier: MIT
"""Fail on what Doxygen lets pass: a header or an enumerator without a comment.

usage: audit.py XML-FOLDER
"""

import sys
from pathlib import Path

from reference import read
from roff import comment

if __name__ == "__main__":
    headers, types = read(Path(sys.argv[1]))
    nodes = [(header.name, header.node) for header in headers]
    nodes += [member for kind in types.values() for member in kind.members]
    if faults := [f"{name} is not documented" for name, node in nodes if not comment(node)]:
        sys.exit("\n".join(faults))
