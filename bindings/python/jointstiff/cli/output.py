# SPDX-License-Identifier: MIT
"""Writing a file so that it is whole or left as it was; and to outputs that are no plain files."""

import contextlib
import os
import re
import secrets
import shutil
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from pathlib import Path

_MOST_LINKS = 40
_ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK")
                   if hasattr(signal, name)]


def descriptor_of(path: str) -> int | None:
    """Give the open descriptor that a name stands for, as /dev/stdout stands for 1."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(os.path.abspath(path))
        if re.fullmatch(rf"/dev/fd|/proc/{os.getpid()}(/task/\d+)?/fd", os.path.realpath(folder)):
            return int(name) if name.isdecimal() and os.path.lexists(path) else None
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    for descriptor in (1, 2):  # as in `--output log >> log`
        with contextlib.suppress(OSError):
            if os.path.isfile(path) and os.path.samestat(os.stat(path), os.fstat(descriptor)):
                return descriptor
    return None


def deliver(path: str, chunks: Iterable[bytes]) -> None:
    descriptor = descriptor_of(path)
    if descriptor is not None:  # opening it anew would empty a log that is being appended to
        sys.stdout.flush()
        with open(descriptor, "wb", closefd=False) as stream:
            stream.writelines(chunks)
    elif os.path.exists(path) and not os.path.isfile(path):  # a pipe cannot be replaced
        with open(path, "wb") as stream:
            stream.writelines(chunks)
    else:
        _replace(Path(os.path.realpath(path)), chunks)


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    # A draft beside the target inherits that folder's permissions, as the target would.
    draft = target.with_name(f".jointstiff-{secrets.token_hex(8)}")
    with _removed_in_the_end(draft):
        with draft.open("xb") as stream:
            # On Windows the only mode is read-only, and such a draft could not be removed.
            if os.name != "nt" and target.exists():
                shutil.copymode(target, draft)
            stream.writelines(chunks)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)


@contextlib.contextmanager
def _removed_in_the_end(draft: Path) -> Iterator[None]:
    """Also if a signal ends the process, which then still ends by that signal."""
    def end(number: int, _frame: object) -> None:
        with contextlib.suppress(OSError):
            draft.unlink()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    is_main = threading.current_thread() is threading.main_thread()
    fatal = [number for number in _ENDING_SIGNALS
             if is_main and signal.getsignal(number) == signal.SIG_DFL]
    for number in fatal:
        signal.signal(number, end)
    try:
        yield
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)
