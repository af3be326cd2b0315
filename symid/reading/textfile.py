"""The text of a file, in whatever encoding it was saved, and the limits on any text that is read."""

import codecs
import os
import sys
from contextlib import nullcontext
from typing import BinaryIO

from symid import limits
from symid._files import cause
from symid.errors import InputError, LimitError

_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
    "utf-8-sig": (codecs.BOM_UTF8,),
}
# Each byte as a digit, a gap or something else, so that " 0" is the start of a number.
_KINDS = bytes(48 if 48 <= b <= 57 else 32 if b in b" \t\n,:;|\"'-()[]{}<>" else 97 for b in range(256))


def _decode(data: bytearray) -> str:
    for encoding, marks in _MARKS.items():
        if data.startswith(marks):
            return data.decode(encoding)
    if 0 in data and data.count(0) > len(data) // 8:  # UTF-16 with no mark: ASCII has zeros for high bytes
        return data.decode("utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # The Windows code pages agree on digits, dashes and spaces. Any other byte is an error in a number.
        return data.decode("cp1252", errors="replace")


def _require_short(path: object, lines: int) -> None:
    if lines > limits.FILE_LINES:
        most = f"a list has at most {limits.LISTED:,} entries"
        raise LimitError(f"{path} has more than {limits.FILE_LINES:,} lines, which is the limit; {most}")


def _read(stream: BinaryIO, path: object) -> bytearray:
    """All the bytes of a stream. Reading stops at a limit, because a stream may have no end."""
    data, lines = bytearray(), 0
    while block := stream.read(2**20):
        data += block
        lines += block.count(b"\n")
        _require_short(path, lines)
        if len(data) > limits.FILE_BYTES:
            raise LimitError(f"{path} has more than {limits.FILE_BYTES:,} bytes, which is the limit")
    return data


def read_text(path: str | os.PathLike[str]) -> str:
    """The text of the file, or of standard input for ``-``, with every line ended by a newline alone."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the path of a file, not a value of type {type(path).__name__}")
    if path == "-" and sys.stdin is None:
        raise InputError("cannot read -: standard input is closed")
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as stream:
            data = _read(stream, path)
    except LimitError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {os.fspath(path)[:200]}: {cause(error)}") from None
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"\x93NUMPY", b"\x1f\x8b", b"\x89PNG")):
        raise InputError(f"{path} is not a text file; save it as CSV or plain text")
    try:
        text = _decode(data)
    except UnicodeDecodeError:
        text = "\0"
    del data
    if "\0" in text:
        raise InputError(f"{path} is not a text file, or is damaged")
    if "\r" in text:
        for ending in ("\r\r\n", "\r\n", "\r"):  # The first is from Python's csv module on Windows.
            text = text.replace(ending, "\n")
        _require_short(path, text.count("\n"))
    return text.removesuffix("\x1a")


def too_many() -> LimitError:
    return LimitError(f"the list has more than {limits.LISTED:,} entries, which is the limit")


def too_deep() -> LimitError:
    return LimitError(f"brackets are nested more than {limits.NESTING} deep, which is the limit")


def require_few(text: str, size: int) -> None:
    """Refuse a list that is plainly too long, before any of it is parsed. An entry has ``size`` numbers."""
    numbers = names = 0
    for start in range(0, len(text), limits.ROW_LENGTH):
        kinds = text[start : start + limits.ROW_LENGTH + 1].encode("ascii", "replace").translate(_KINDS)
        if len(kinds) > limits.ROW_LENGTH and b" " not in kinds:
            raise LimitError(f"a cell has more than {limits.ROW_LENGTH:,} characters, which is the limit")
        numbers += kinds.count(b" 0")
        names += kinds.count(b" a") if b"a" in kinds else 0  # such as np.int64
        if max(numbers, names // 2) > size * (limits.LISTED + 10):  # `shape=(9, 2)` is no entry
            raise too_many()
    opened = sum(text.count(opener) for opener in "([{<⟨" if opener in text)
    limits.require(opened, limits.BRACKETS, "the number of opening brackets")
