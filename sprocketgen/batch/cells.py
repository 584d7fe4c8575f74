"""The cells of a list, as people and spreadsheets save them."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Literal, NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.reading.input_files import FilePath

MOST_LINES = 60_000  # with anything in them
MOST_COLUMNS = 100
_DELIMITERS = (",", ";", "\t", "|")
_LAST_LINE = "end"  # put after a CSV file's own lines
# Excel's errors, the #### of a column that is too narrow, and LibreOffice's Err:502.
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|##+)|Err:\d{3}")

# These are the keys of their messages.
CellFault = Literal["error_cell", "date_cell", "formula_cell", "formatted_cell", "open_quote"]
LineRemark = Literal["", "row_hidden", "row_struck_out"]


class Spoiled(NamedTuple):
    """A cell whose real value the file does not hold."""

    fault: CellFault
    shown: str


Cell = str | Spoiled


class Line(NamedTuple):
    """A row that is not empty."""

    number: int  # as a spreadsheet counts
    cells: list[Cell]
    remark: LineRemark = ""  # a warning about how it looks

    def text(self, column: int) -> str:
        """Returns what a cell shows, or "" beyond the row's end. Columns count from 0."""
        if column >= len(self.cells):
            return ""
        cell = self.cells[column]
        return cell if isinstance(cell, str) else cell.shown

    def texts(self) -> list[str]:
        """Returns what each of its cells shows."""
        return [self.text(column) for column in range(len(self.cells))]


class Grid(NamedTuple):
    """A worksheet, or a text file split at one delimiter."""

    lines: list[Line]
    hidden_columns: frozenset[int] = frozenset()


# Given a number, it reads no more lines than that; so a long sheet costs nothing until it is chosen.
Reader = Callable[[int], Grid]


def text_readers(path: FilePath, text: str) -> dict[str, Reader]:
    """Returns a reader for each delimiter that a CSV file may have."""
    if "\0" in text:
        raise InputError("not_a_list", file=path, reason="NUL")
    return {delimiter: partial(_grid, path, text, delimiter) for delimiter in _DELIMITERS}


def cell_of(typed: str) -> Cell:
    """Returns the cell that a text stands for, without what spreadsheets add to keep it as text: ="081" or '081."""
    text = typed.replace("\N{ZERO WIDTH SPACE}", "").replace("\N{ZERO WIDTH NO-BREAK SPACE}", "").strip()
    if _SPREADSHEET_ERROR.fullmatch(text):
        return Spoiled("error_cell", text)
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text.removeprefix("'")


def _grid(path: FilePath, text: str, delimiter: str, most_lines: int) -> Grid:
    try:
        return Grid(list(islice(_lines(text, delimiter), most_lines)))
    except csv.Error as error:
        raise InputError("not_a_list", file=path, reason=str(error)) from None


def _lines(text: str, delimiter: str) -> Iterator[Line]:
    # A quote that is never closed would swallow the rows after it, and this last line with them.
    extended = f"{text}\n{_LAST_LINE}"
    source = io.StringIO(extended)
    for number, row in enumerate(csv.reader(source, delimiter=delimiter, skipinitialspace=True), 1):
        is_last = source.tell() == len(extended)
        if is_last:
            if row != [_LAST_LINE]:
                yield Line(number, [Spoiled("open_quote", "")])
        elif any(row):
            cells = [cell_of(typed) for typed in row[:MOST_COLUMNS]]
            if any(cells):
                yield Line(number, cells)
