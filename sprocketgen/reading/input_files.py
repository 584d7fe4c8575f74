"""Reads users' files, with clear errors and a size limit."""

import codecs
import os
import unicodedata
from pathlib import Path

from sprocketgen.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def user_path(path: str | os.PathLike[str]) -> Path:
    """With `~` as the home folder: Windows shells leave that to the program."""
    return Path(os.path.expanduser(path))


def read_bytes(path: str | os.PathLike[str], largest_mb: int) -> bytes:
    """A file's content, refused unread if it is too large."""
    most = largest_mb * 1_000_000
    try:
        with open(user_path(path), "rb") as file:
            size = os.fstat(file.fileno()).st_size
            too_large = size > most
            content = b"" if too_large else file.read((size or most) + 1)  # a pipe has no size
    except (OSError, ValueError) as error:
        raise InputError("unreadable", file=path, reason=getattr(error, "strerror", error)) from None
    if too_large or len(content) > most:
        raise InputError("file_too_large", file=path, most=largest_mb)
    return content


def evident_encoding(content: bytes) -> str | None:
    """The Unicode encoding that the bytes show, or None for a legacy code page."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:400]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def decode(content: bytes, path: str | os.PathLike[str], encoding: str | None = None) -> str:
    """Text with composed accents and `\\n` line ends."""
    encoding = encoding or evident_encoding(content) or "utf-8"
    try:
        text = content.decode(encoding)
    except (LookupError, TypeError):
        raise InputError("unknown_encoding", value=encoding) from None
    except UnicodeError:
        raise InputError("wrong_encoding", file=path, encoding=encoding) from None
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def read_text(path: str | os.PathLike[str], largest_mb: int) -> tuple[str, bool]:
    """A text file's content, and whether it had to be taken for Windows-1258 because it is not Unicode."""
    content = read_bytes(path, largest_mb)
    encoding = evident_encoding(content)
    return decode(content, path, encoding or "cp1258"), encoding is None
