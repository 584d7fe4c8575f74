"""The cells of a CSV file or a workbook, as people and spreadsheets save them."""

import csv
import datetime
import io
import os
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.input_files import decode, evident_encoding, read_bytes
from sprocketgen.words import Message

LARGEST_FILE_MB = 20
_LARGEST_UNPACKED = 100_000_000
_LAST_ROW, _LAST_COLUMN = 60_000, 100
_DELIMITERS = (",", ";", "\t", "|")


class Spoiled(NamedTuple):
    """A cell whose real value the workbook does not hold."""

    fault: str  # the key of the error
    shown: str


Cell = str | Spoiled
Grid = list[list[Cell]]


class Readings(NamedTuple):
    """Each way to read the file, by name: a workbook's sheets, or text split at each delimiter."""

    grids: Iterator[tuple[str, Grid]]
    is_workbook: bool
    warnings: list[Message]


def read(path: str | os.PathLike[str], encoding: str | None) -> Readings:
    content = read_bytes(path, LARGEST_FILE_MB)
    if content.startswith(b"PK\x03\x04"):
        return Readings(iter(_sheets(path, content)), True, [])
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("not_a_workbook", file=path, reason=".xls")
    guessed = not (encoding or evident_encoding(content))
    text = decode(content, path, "cp1258" if guessed else encoding)
    if "\0" in text:
        raise InputError("not_a_list", file=path, reason="NUL")
    notes = [Message("code_page_assumed", file=path)] if guessed else []
    return Readings(((delimiter, _split(path, text, delimiter)) for delimiter in _DELIMITERS), False, notes)


def _split(path: str | os.PathLike[str], text: str, delimiter: str) -> Grid:
    # A quote that is never closed would swallow the rows after it, and this line with them.
    lines = io.StringIO(f"{text}\nend")
    try:
        *rows, last = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    except csv.Error as error:
        raise InputError("not_a_list", file=path, reason=str(error)) from None
    grid: Grid = [[_text(cell) for cell in row] for row in rows]
    return grid if last == ["end"] else [*grid, [Spoiled("open_quote", "")]]


def _text(cell: str) -> str:
    """Without what spreadsheets add to keep a value as text: ="081" or '081."""
    text = cell.replace("\u200b", "").replace("\ufeff", "").strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def _sheets(path: str | os.PathLike[str], content: bytes) -> list[tuple[str, Grid]]:
    from openpyxl import load_workbook

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist()) > _LARGEST_UNPACKED:
            raise ValueError("over 100 MB unpacked")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            values, formulas = (load_workbook(io.BytesIO(content), data_only=only) for only in (True, False))
        visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
        return [(sheet.title, _grid(sheet, formulas[sheet.title])) for sheet in visible]
    except Exception as error:  # a damaged file can fail anywhere inside the reader
        raise InputError("not_a_workbook", file=path, reason=str(error)[:120]) from None


def _grid(values: Any, formulas: Any) -> Grid:
    if values.max_row > _LAST_ROW:
        raise ValueError(f"over {_LAST_ROW} rows")
    area = {"min_row": 1, "min_col": 1, "max_row": values.max_row, "max_col": min(values.max_column, _LAST_COLUMN)}
    grid = [
        [_cell(value, formula) for value, formula in zip(*rows, strict=True)]
        for rows in zip(values.iter_rows(**area), formulas.iter_rows(**area), strict=True)
    ]
    # A cell merged down a column shows its value in every row.
    for merged in values.merged_cells.ranges:
        if merged.min_col <= _LAST_COLUMN:
            for row in grid[merged.min_row : merged.max_row]:
                row[merged.min_col - 1] = grid[merged.min_row - 1][merged.min_col - 1]
    return grid


def _cell(stored: Any, formula: Any) -> Cell:
    value = stored.value
    if value is None:
        # A formula whose result is empty text is stored with the type of text.
        return Spoiled("formula_cell", "") if formula.data_type == "f" and stored.data_type == "n" else ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Spoiled("date_cell", str(value).removesuffix(" 00:00:00"))
    return f"{value:.15g}" if isinstance(value, float) else _text(str(value))
