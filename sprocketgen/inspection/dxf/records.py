"""Splits a DXF file, text or binary, into records: an entity, a layer, a block's start, and so on."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.reading.input_files import decode, evident_encoding

Tag = tuple[int, str]
_TEXT_CODES = (1, 3, 999)


class Record(NamedTuple):
    """A record's type in capitals, the line that it starts on, and its group codes with their values."""

    kind: str
    line: int
    tags: list[Tag]


def records(path: str | os.PathLike[str], content: bytes) -> Iterator[Record]:
    """Every record up to the mark that ends the file, that one included."""
    kind, line = "", 0
    tags: list[Tag] = []
    for number, code, value in _binary_tags(path, content) if _is_binary(content) else _text_tags(path, content):
        if code:
            tags.append((code, value))
            continue
        yield Record(kind, line, tags)
        kind, line, tags = value.strip().upper(), number, []
        if kind == "EOF":
            break
    yield Record(kind, line, tags)


def _is_binary(content: bytes) -> bool:
    return content.startswith(b"AutoCAD Binary DXF")


def _text_tags(path: str | os.PathLike[str], content: bytes) -> Iterator[tuple[int, int, str]]:
    encoding = evident_encoding(content) or "latin-1"
    # Only names of layers and blocks are not ASCII, and those need only be told apart.
    text = decode(content.replace(b"\r\r\n", b"\n"), path, encoding)
    if "SECTION" not in text[:100_000]:
        raise InputError("not_a_dxf", file=path, reason="DWG" if content.startswith(b"AC10") else "no SECTION")
    lines, code = enumerate(_lines(text), 1), 999
    for number, typed in lines:
        try:
            code = int(typed)
        except ValueError:
            # Some programs leave blank lines, or break a long text over several.
            if typed.strip() and code not in _TEXT_CODES:
                raise InputError("not_a_dxf", file=path, reason=f"line {number}: {typed.strip()[:30]}") from None
            continue
        yield number + 1, code, next(lines, (0, ""))[1]


def _lines(text: str) -> Iterator[str]:
    """A piece at a time: a list of ten million lines would take half a gigabyte."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + 1_000_000) % (len(text) + 1)
        yield from text[start:end].split("\n")
        start = end + 1


def _binary_tags(path: str | os.PathLike[str], content: bytes) -> Iterator[tuple[int, int, str]]:
    from ezdxf.lldxf.tagger import binary_tags_loader

    try:
        for number, (code, value) in enumerate(binary_tags_loader(content, "replace"), 1):
            yield 2 * number, code, str(value)
    except Exception as error:  # a damaged file can fail anywhere inside the reader
        raise InputError("not_a_dxf", file=path, reason=str(error).strip()[:120] or type(error).__name__) from None
