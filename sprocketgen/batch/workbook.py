"""What the readers of xlsx, xls and ods workbooks share. Each gives the cells as their user sees them."""

import contextlib
import io
import re
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from sprocketgen.batch.cells import Cell, Line, Spoiled
from sprocketgen.errors import InputError
from sprocketgen.reading.input_files import FilePath

LATEST_DAY = 2e6  # as Excel counts days; Python's dates end before 3e6
_LARGEST_UNPACKED = 100_000_000  # bytes
_LONGEST_REASON = 120  # characters
_FINEST_DENOMINATOR = 10_000

# One token of a number format, such as [Red]"Ø"0.0\ _)
_FORMAT_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"'
    r"|\\(?P<escaped>.)"
    r"|[_*]."  # padding
    r"|\[[^\]]*\]"  # a colour or a condition
    r"|(?P<plain>General|.)",
    re.IGNORECASE,
)
_PLACEHOLDERS = ("0", "#", "?", ".", ",", "/", "@", "general")


class _NumberFormat(NamedTuple):
    """A number format, as the placeholders for the figure and the words round them."""

    before: str
    placeholders: str  # such as #,##0.00 or ?/16
    after: str


def checked_archive(content: bytes) -> zipfile.ZipFile:
    """Returns the zip archive that a workbook is. Raises ValueError if it would be too large unpacked."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
        raise ValueError("over 100 MB unpacked")
    return archive


@contextlib.contextmanager
def refusing_damage(path: FilePath) -> Iterator[None]:
    """Turns any error inside into the refusal of a damaged workbook."""
    try:
        yield
    except Exception as error:  # a damaged file can fail anywhere inside the reader
        reason = str(error)[:_LONGEST_REASON] or type(error).__name__
        raise InputError("not_a_workbook", file=path, reason=reason) from None


def date_cell(date: object) -> Spoiled:
    """Returns the cell for a date or a time. A date is shown without the time of midnight."""
    return Spoiled("date_cell", str(date).removesuffix(" 00:00:00"))


def as_shown(number: float, number_format: str) -> Cell:
    """Returns the number in full, with the words that its format puts round it: 0.75 shown as 3/4" gives `0.75"`.

    The cell is spoiled if the format shows something other than that number.
    """
    parts = _split_format(number_format)
    if parts is None:
        return Spoiled("formatted_cell", number_format)
    figure = f"{number:.15g}"
    shows_thousands = parts.placeholders.endswith(",")  # the format 0, shows 20000 as 20
    shows_only_words = parts.before.strip() and not parts.placeholders
    if shows_thousands or shows_only_words:
        return Spoiled("formatted_cell", number_format)
    is_bare_fraction = "/" in parts.placeholders and not parts.after.strip()
    if is_bare_fraction and number % 1 != 0:
        figure = _as_fraction(number)
    return f"{parts.before}{figure}{parts.after}".strip()


def _split_format(number_format: str) -> _NumberFormat | None:
    """Takes apart the format of positive numbers. Returns None if words stand inside the figure, as in `00"x"00`."""
    before = placeholders = after = ""
    for quoted, escaped, plain in _FORMAT_TOKEN.findall(number_format):
        if plain == ";":
            break  # the formats of negative numbers, zero and text follow
        is_denominator = plain.isdecimal() and "/" in placeholders
        words = quoted or escaped or plain
        if plain.lower() in _PLACEHOLDERS or is_denominator:
            if after.strip(" -"):
                return None
            placeholders += plain
            after = ""
        elif placeholders:
            after += words
        else:
            before += words
    return _NumberFormat(before, placeholders, after)


def _as_fraction(number: float) -> str:
    from fractions import Fraction

    whole, fraction = divmod(Fraction(number).limit_denominator(_FINEST_DENOMINATOR), 1)
    return f"{whole} {fraction}".removeprefix("0 ")


def fill_down(lines: list[Line], column: int, top: int, bottom: int) -> None:
    """Gives the value of a cell that is merged downward to each of its rows. Columns count from 0, and rows from 1."""
    first = bisect_left(lines, top, key=_row_number)
    if first == len(lines) or lines[first].number != top:
        return
    top_cells = lines[first].cells
    if not 0 <= column < len(top_cells):
        return
    end = bisect_right(lines, bottom, key=_row_number)
    for line in lines[first + 1 : end]:
        set_cell(line.cells, column, top_cells[column])


def set_cell(cells: list[Cell], column: int, cell: Cell) -> None:
    """Puts a cell in its column, counted from 0. A row that is too short is first lengthened with empty cells."""
    missing = column + 1 - len(cells)
    cells.extend([""] * missing)
    cells[column] = cell


def _row_number(line: Line) -> int:
    return line.number
