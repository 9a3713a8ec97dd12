# SPDX-License-Identifier: MIT
"""`python -m jointstiff` is the command `jointstiff`."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())
