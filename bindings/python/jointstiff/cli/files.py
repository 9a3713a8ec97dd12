# SPDX-License-Identifier: MIT
"""Reading text files in whatever encoding they have, and writing files all at once."""

import codecs
import hashlib
import os
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from .errors import BadInput, Trouble, quoted

STANDARD_STREAM = "-"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class Source:
    """An input file. Its digest lets a filed report be matched with it."""

    name: str
    text: str
    sha256: str


def read(path: str, limit: int, encoding: str | None = None) -> Source:
    """Read a text file of at most so many bytes, with plain line ends."""
    name = "standard input" if path == STANDARD_STREAM else path
    try:
        with open(0 if path == STANDARD_STREAM else path, "rb") as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        raise BadInput(f"cannot read {name}: {error.strerror}") from None
    if len(data) > limit:
        raise BadInput(f"{name} is larger than the limit of {limit / 1e6:g} MB")
    if data.startswith(_WORKBOOKS):
        raise BadInput(f"{name} is a workbook or an archive, not text; save it as CSV")
    try:
        text = data.decode(encoding) if encoding else _decode(data)
    except LookupError:
        raise BadInput(f"--encoding: {quoted(encoding or '')} is not known") from None
    except UnicodeError as error:
        raise BadInput(f"{name} is not text in the expected encoding: {error}") from None
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")  # DOS ends a file with Ctrl-Z
    if "\x00" in text:
        raise BadInput(f"{name} is not a text file")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return Source(name, text, hashlib.sha256(data).hexdigest())


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    start = data[:400]
    for zeros, encoding in (start[1::2], "utf-16-le"), (start[::2], "utf-16-be"):
        if zeros.count(0) > len(start) / 4:
            return data.decode(encoding)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def check_output(option: str, path: str, inputs: Iterable[str]) -> None:
    """Refuse, before any work is done, an output that has no folder or would replace an input."""
    if os.path.isdir(path) or not os.path.isdir(os.path.dirname(path) or "."):
        fault = "is a folder" if os.path.isdir(path) else "is in a folder that does not exist"
        raise BadInput(f"{option}: {path} {fault}")
    for source in inputs if os.path.isfile(path) else ():
        if source == STANDARD_STREAM or os.path.exists(source):
            status = os.stat(sys.stdin.fileno() if source == STANDARD_STREAM else source)
            if os.path.samestat(status, os.stat(path)):
                raise BadInput(f"{option}: {path} is an input, and would be overwritten")


def write(path: str, chunks: Iterable[str]) -> None:
    """Write a file in UTF-8, so that it is either whole or left as it was."""
    encoded = (chunk.encode("utf-8", "replace") for chunk in chunks)
    try:
        if os.path.exists(path) and not os.path.isfile(path):  # a pipe cannot be replaced
            with open(path, "wb") as stream:
                stream.writelines(encoded)
        else:
            _replace(Path(os.path.realpath(path)), encoded)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise Trouble(f"cannot write {path}: {error.strerror}") from None


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".jointstiff-") as folder:
        draft = Path(folder, "draft")
        with draft.open("wb") as stream:
            stream.writelines(chunks)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
