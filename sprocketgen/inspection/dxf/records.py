"""Splits a DXF file, text or binary, into records: an entity, a layer, a block's start, and so on."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.reading.input_files import decode, evident_encoding

Tag = tuple[int, str]  # a group code and its value
Tags = dict[int, str]  # the last value under each group code of a record
_NumberedTag = tuple[int, int, str]  # the line of a value, its group code, and the value

_RECORD_START = 0
_COMMENT = 999
_TEXT_CODES = (1, 3, _COMMENT)
_CHUNK = 1_000_000  # characters that are split into lines at a time


class Record(NamedTuple):
    """A record's type in capitals, the line that it starts on, and its group codes with their values."""

    kind: str
    line: int
    tags: list[Tag]


def records(path: str | os.PathLike[str], content: bytes) -> Iterator[Record]:
    """Yields every record up to the mark that ends the file, that one included."""
    is_binary = content.startswith(b"AutoCAD Binary DXF")
    numbered_tags = _binary_tags(path, content) if is_binary else _text_tags(path, content)
    record = Record("", 0, [])
    for line, code, value in numbered_tags:
        if code != _RECORD_START:
            record.tags.append((code, value))
            continue
        yield record
        record = Record(value.strip().upper(), line, [])
        if record.kind == "EOF":
            break
    yield record


def _text_tags(path: str | os.PathLike[str], content: bytes) -> Iterator[_NumberedTag]:
    # Only names of layers and blocks are not ASCII, and those need only be told apart.
    encoding = evident_encoding(content) or "latin-1"
    text = decode(content.replace(b"\r\r\n", b"\n"), path, encoding)
    if "SECTION" not in text[:100_000]:
        reason = "DWG" if content.startswith(b"AC10") else "no SECTION"
        raise InputError("not_a_dxf", file=path, reason=reason)
    lines = enumerate(_lines(text), 1)
    code = _COMMENT  # so that any text before the first code is passed over
    for number, line in lines:
        try:
            code = int(line)
        except ValueError:
            # Some programs leave blank lines, or break a long text over several.
            if line.strip() and code not in _TEXT_CODES:
                raise InputError("not_a_dxf", file=path, reason=f"line {number}: {line.strip()[:30]}") from None
            continue
        _, value = next(lines, (0, ""))
        yield number + 1, code, value


def _lines(text: str) -> Iterator[str]:
    """Yields the lines a chunk at a time: a list of ten million lines would take half a gigabyte."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _CHUNK)
        if end == -1:
            end = len(text)
        yield from text[start:end].split("\n")
        start = end + 1


def _binary_tags(path: str | os.PathLike[str], content: bytes) -> Iterator[_NumberedTag]:
    """Yields each tag with the line that its value would have in a text file."""
    from ezdxf.lldxf.tagger import binary_tags_loader

    try:
        for number, (code, value) in enumerate(binary_tags_loader(content, "replace"), 1):
            yield 2 * number, code, str(value)
    except Exception as error:  # a damaged file can fail anywhere inside the reader
        reason = str(error).strip()[:120] or type(error).__name__
        raise InputError("not_a_dxf", file=path, reason=reason) from None
