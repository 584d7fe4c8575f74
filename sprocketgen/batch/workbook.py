"""What the readers of xlsx, xls and ods workbooks share. Each gives the cells as their user sees them."""

import contextlib
import io
import os
import re
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from sprocketgen.batch.cells import Cell, Line, Spoiled
from sprocketgen.errors import InputError

_LARGEST_UNPACKED = 100_000_000
# A number format's parts: quoted or escaped text, what only pads or colours, and single characters.
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(General|.)', re.IGNORECASE)


def checked_archive(content: bytes) -> zipfile.ZipFile:
    """The zip archive that a workbook is, unless it would be too large unpacked."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
        raise ValueError("over 100 MB unpacked")
    return archive


@contextlib.contextmanager
def reporting(path: str | os.PathLike[str]) -> Iterator[None]:
    """Turns any error inside into the refusal of a damaged workbook."""
    try:
        yield
    except Exception as error:  # a damaged file can fail anywhere inside the reader
        raise InputError("not_a_workbook", file=path, reason=str(error)[:120] or type(error).__name__) from None


def as_shown(number: float, number_format: str) -> Cell:
    """The number in full, with the words that its format puts round it: 0.75 shown as 3/4" gives `0.75"`."""
    before, after, digits = "", "", ""
    for quoted, escaped, plain in _FORMAT_PART.findall(number_format):
        if plain == ";":
            break
        if plain.lower() in ("0", "#", "?", ".", ",", "/", "@", "general") or (plain.isdecimal() and "/" in digits):
            if after.strip(" -"):
                return Spoiled("formatted_cell", number_format)
            digits, after = digits + plain, ""
        elif digits:
            after += quoted or escaped or plain
        else:
            before += quoted or escaped or plain
    figure = f"{number:.15g}"
    if digits.endswith(",") or (before.strip() and not digits):
        return Spoiled("formatted_cell", number_format)
    if "/" in digits and not after.strip() and number % 1:
        from fractions import Fraction

        whole, part = divmod(Fraction(number).limit_denominator(10_000), 1)
        figure = f"{whole} {part}".removeprefix("0 ")
    return f"{before}{figure}{after}".strip()


def fill_down(lines: list[Line], column: int, top: int, bottom: int) -> None:
    """Gives the value of a cell that is merged downward to each of its rows. Columns count from 0, and rows from 1."""
    first = bisect_left(lines, top, key=lambda line: line.number)
    if first == len(lines) or lines[first].number != top or not 0 <= column < len(lines[first].cells):
        return
    for line in lines[first + 1 : bisect_right(lines, bottom, key=lambda line: line.number)]:
        line.cells.extend([""] * (column + 1 - len(line.cells)))
        line.cells[column] = lines[first].cells[column]
