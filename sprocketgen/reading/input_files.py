"""Reads users' files, with clear errors and a size limit."""

import codecs
import os
import unicodedata
from pathlib import Path

from sprocketgen.errors import InputError

FilePath = str | os.PathLike[str]

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ASSUMED_CODE_PAGE = "cp1258"  # Windows' code page for Vietnamese
_BYTES_SAMPLED = 400
_DOS_END_OF_FILE = "\x1a"


def user_path(path: FilePath) -> Path:
    """Returns the path with `~` as the home folder: Windows shells leave that to the program."""
    return Path(os.path.expanduser(path))


def read_bytes(path: FilePath, largest_mb: int) -> bytes:
    """Returns a file's content. A file that is too large is refused unread."""
    try:
        content = _read_at_most(path, largest_mb * 1_000_000)
    except (OSError, ValueError) as error:
        raise InputError("unreadable", file=path, reason=getattr(error, "strerror", error)) from None
    if content is None:
        raise InputError("file_too_large", file=path, most=largest_mb)
    return content


def _read_at_most(path: FilePath, most_bytes: int) -> bytes | None:
    """Returns a file's content, or None if it has more bytes than that."""
    with open(user_path(path), "rb") as file:
        size = os.fstat(file.fileno()).st_size
        if size > most_bytes:
            return None
        expected_size = size or most_bytes  # a pipe has no size
        content = file.read(expected_size + 1)
    return content if len(content) <= most_bytes else None


def evident_encoding(content: bytes) -> str | None:
    """Returns the Unicode encoding that the bytes show, or None for a legacy code page."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # In UTF-16, every other byte of Latin text is zero.
    sample = content[:_BYTES_SAMPLED]
    if sample.count(0) > len(sample) / 4:
        is_little_endian = sample[1::2].count(0) > sample[::2].count(0)
        return "utf-16-le" if is_little_endian else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def decode(content: bytes, path: FilePath, encoding: str | None = None) -> str:
    """Returns the content as text, with composed accents and `\\n` line ends. `path` names it in a refusal."""
    encoding = encoding or evident_encoding(content) or "utf-8"
    try:
        text = content.decode(encoding)
    except (LookupError, TypeError):
        raise InputError("unknown_encoding", value=encoding) from None
    except UnicodeError:
        raise InputError("wrong_encoding", file=path, encoding=encoding) from None
    text = text.lstrip("\ufeff").rstrip(_DOS_END_OF_FILE)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def decode_or_assume(content: bytes, path: FilePath, encoding: str | None = None) -> tuple[str, bool]:
    """Returns the content as text, and whether Windows-1258 was assumed because no encoding is named or evident."""
    encoding = encoding or evident_encoding(content)
    if encoding is None:
        return decode(content, path, _ASSUMED_CODE_PAGE), True
    return decode(content, path, encoding), False


def read_text(path: FilePath, largest_mb: int) -> tuple[str, bool]:
    """Returns a text file's content, and whether Windows-1258 was assumed because it is not Unicode."""
    return decode_or_assume(read_bytes(path, largest_mb), path)
