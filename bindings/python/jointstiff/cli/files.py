# SPDX-License-Identifier: MIT
"""Reading text files in whatever encoding they have, and writing files all at once."""

import codecs
import hashlib
import os
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from . import output
from .errors import BadInput, Trouble, quoted

STANDARD_STREAM = "-"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_BLOCK = 1 << 19
_OR_WINDOWS = "jointstiff.cp1252"  # how bytes that are not UTF-8 are read


@dataclass(frozen=True)
class Source:
    """An input file. Its digest lets a filed report be matched with it."""

    name: str
    text: str
    sha256: str


def name_of(path: str) -> str:
    return "standard input" if path == STANDARD_STREAM else path


def blocks(path: str) -> Iterator[bytes]:
    """Give a file's bytes, a block at a time."""
    try:
        with open(0 if path == STANDARD_STREAM else path, "rb") as stream:
            while block := stream.read(_BLOCK):
                yield block
    except OSError as error:
        raise BadInput(f"cannot read {name_of(path)}: {error.strerror}") from None


def read(path: str, limit: int) -> Source:
    """Read a text file of at most so many bytes, with plain line ends."""
    name, data = name_of(path), b""
    for block in blocks(path):
        data += block
        if len(data) > limit:
            raise BadInput(f"{name} is larger than the limit of {limit / 1e6:g} MB")
    return Source(name, "".join(decoded(name, iter([data]))), hashlib.sha256(data).hexdigest())


def decoded(name: str, data: Iterator[bytes], encoding: str | None = None) -> Iterator[str]:
    """Turn blocks of bytes into text with plain line ends."""
    block = next(data, b"")
    if block.startswith(_WORKBOOKS):
        raise BadInput(f"{name} is a workbook or an archive, not text; save it as CSV")
    decoder = _decoder(block, encoding)
    held, is_first = "", True
    while block:
        following = next(data, b"")
        try:
            text = held + decoder.decode(block, final=not following)
        except UnicodeError as error:
            raise BadInput(f"{name} is not text in the expected encoding: {error}") from None
        # A line's end may go on in the next block, and DOS ends a file with Ctrl-Z.
        kept = text.rstrip("\x00\x1a\r")
        held = text[len(kept):]
        if "\x00" in kept or len(held) > _BLOCK:
            raise BadInput(f"{name} is not a text file")
        kept = kept.lstrip("\ufeff") if is_first else kept
        if "\r" in kept:
            kept = kept.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        yield kept
        block, is_first = following, False


def _decoder(start: bytes, encoding: str | None) -> codecs.IncrementalDecoder:
    if encoding:
        try:
            "a".encode(encoding)  # which refuses codecs that are not for text
        except (LookupError, ValueError):
            raise BadInput(f"--encoding: {quoted(encoding)} is not known") from None
        return codecs.getincrementaldecoder(encoding)()
    for mark, wide in _MARKS:
        if start.startswith(mark):
            return codecs.getincrementaldecoder(wide)()
    start = start[:400]
    for zeros, wide in (start[1::2], "utf-16-le"), (start[::2], "utf-16-be"):
        if zeros.count(0) > len(start) / 4:
            return codecs.getincrementaldecoder(wide)()
    return codecs.getincrementaldecoder("utf-8")(_OR_WINDOWS)


def _as_windows_1252(error: Any) -> tuple[str, int]:
    return error.object[error.start: error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_OR_WINDOWS, _as_windows_1252)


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


def is_standard_output(path: str | None) -> bool:
    return path is not None and (path == STANDARD_STREAM or output.descriptor_of(path) == 1)


def write(path: str, chunks: Iterable[str]) -> None:
    """Write a file in UTF-8, so that it is either whole or left as it was."""
    try:
        output.deliver(path, (chunk.encode("utf-8", "replace") for chunk in chunks))
    except BrokenPipeError:
        raise
    except OSError as error:
        is_locked = os.name == "nt" and isinstance(error, PermissionError) and os.path.isfile(path)
        hint = "; is it read-only, or open in another program?" if is_locked else ""
        raise Trouble(f"cannot write {path}: {error.strerror}{hint}") from None
