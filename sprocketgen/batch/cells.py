"""The cells of a list, as people and spreadsheets save them."""

import csv
import io
import os
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from sprocketgen.errors import InputError

MOST_LINES = 60_000  # with anything in them
MOST_COLUMNS = 100
_DELIMITERS = (",", ";", "\t", "|")
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|##+)|Err:\d{3}")


class Spoiled(NamedTuple):
    """A cell whose real value the file does not hold."""

    fault: str  # the key of the error
    shown: str


Cell = str | Spoiled


class Line(NamedTuple):
    """A row that is not empty. `remark` is the key of a warning about how it looks: hidden, or struck out."""

    number: int  # as a spreadsheet counts
    cells: list[Cell]
    remark: str = ""

    def text(self, column: int) -> str:
        """What a cell shows; nothing beyond the row's end."""
        cell = self.cells[column] if column < len(self.cells) else ""
        return cell if isinstance(cell, str) else cell.shown


class Grid(NamedTuple):
    """A worksheet, or a text file split at one delimiter."""

    lines: list[Line]
    hidden_columns: frozenset[int] = frozenset()


# Given a number, it reads no more lines than that; so a long sheet costs nothing until it is chosen.
Reader = Callable[[int], Grid]


def text_readers(path: str | os.PathLike[str], text: str) -> dict[str, Reader]:
    """One reader for each delimiter that a CSV file may have."""
    if "\0" in text:
        raise InputError("not_a_list", file=path, reason="NUL")
    return {delimiter: partial(_split, path, text, delimiter) for delimiter in _DELIMITERS}


def cell_of(typed: str) -> Cell:
    """Without what spreadsheets add to keep a value as text: ="081" or '081."""
    text = typed.replace("\u200b", "").replace("\ufeff", "").strip()
    if _SPREADSHEET_ERROR.fullmatch(text):
        return Spoiled("error_cell", text)
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def _split(path: str | os.PathLike[str], text: str, delimiter: str, most: int) -> Grid:
    try:
        return Grid(list(islice(_lines(text, delimiter), most)))
    except csv.Error as error:
        raise InputError("not_a_list", file=path, reason=str(error)) from None


def _lines(text: str, delimiter: str) -> Iterator[Line]:
    # A quote that is never closed would swallow the rows after it, and this last line with them.
    source = io.StringIO(f"{text}\nend")
    for number, row in enumerate(csv.reader(source, delimiter=delimiter, skipinitialspace=True), 1):
        if source.tell() == len(text) + 4:
            if row != ["end"]:
                yield Line(number, [Spoiled("open_quote", "")])
        elif any(row) and any(cells := [cell_of(cell) for cell in row[:MOST_COLUMNS]]):
            yield Line(number, cells)
