"""The cells of an Excel 97-2003 workbook, with their units, errors, merges and hidden rows."""

import io
from functools import partial

import xlrd
from xlrd.book import Book
from xlrd.compdoc import CompDoc
from xlrd.sheet import Cell as StoredCell
from xlrd.sheet import Sheet

from sprocketgen.batch.cells import MOST_COLUMNS, Cell, Grid, Line, Reader, Spoiled, cell_of
from sprocketgen.batch.workbook import LATEST_DAY, as_shown, date_cell, fill_down, refusing_damage
from sprocketgen.reading.input_files import FilePath

_VISIBLE = 0  # of a sheet's `visibility`


def sheet_readers(path: FilePath, content: bytes) -> dict[str, Reader]:
    """Returns a reader for each worksheet that is shown, by its name."""
    with refusing_damage(path):
        _refuse_endless_streams(content)
        # xlrd prints its remarks on a file unless it is given a log.
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
        return {sheet.name: partial(_grid, path, sheet) for sheet in book.sheets() if sheet.visibility == _VISIBLE}


def _refuse_endless_streams(content: bytes) -> None:
    """Raises ValueError for a small damaged file where xlrd would follow a ring of sectors until the memory ran out."""
    container = CompDoc(content, logfile=io.StringIO())
    for entry in container.dirlist:
        is_workbook = entry.name.lower() in ("workbook", "book")
        is_short = entry.tot_size < container.min_size_std_stream
        if is_workbook and is_short and _runs_in_a_ring(entry.first_SID, container.SSAT):
            raise ValueError("its sectors run in a ring")


def _runs_in_a_ring(sector: int, next_sectors: list[int]) -> bool:
    seen = set()
    while 0 <= sector < len(next_sectors):
        if sector in seen:
            return True
        seen.add(sector)
        sector = next_sectors[sector]
    return False


def _grid(path: FilePath, sheet: Sheet, most_lines: int) -> Grid:
    with refusing_damage(path):
        lines = []
        for index in range(sheet.nrows):
            line = _line(sheet, index)
            if line is not None:
                lines.append(line)
            if len(lines) >= most_lines:
                break
        # xlrd counts rows from 0, and a range stops before its end.
        for first_row, end_row, column, _ in sheet.merged_cells:
            fill_down(lines, column, top=first_row + 1, bottom=end_row)
        hidden_columns = (column for column, info in sheet.colinfo_map.items() if info.hidden or not info.width)
        return Grid(lines, frozenset(hidden_columns))


def _line(sheet: Sheet, index: int) -> Line | None:
    """Returns the row at an index counted from 0, or None if it is empty."""
    width = min(MOST_COLUMNS, sheet.row_len(index))
    stored_cells = sheet.row_slice(index, 0, width)
    cells = [_cell(sheet.book, stored) for stored in stored_cells]
    if not any(cells):
        return None
    number = index + 1
    if index in sheet.rowinfo_map and sheet.rowinfo_map[index].hidden:
        return Line(number, cells, "row_hidden")
    if any(_is_struck_out(sheet.book, stored) for stored in stored_cells if stored.value != ""):
        return Line(number, cells, "row_struck_out")
    return Line(number, cells)


def _cell(book: Book, stored: StoredCell) -> Cell:
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return Spoiled("error_cell", xlrd.error_text_from_code.get(stored.value, "#N/A"))
    if stored.ctype == xlrd.XL_CELL_DATE:
        day = min(abs(stored.value), LATEST_DAY)
        return date_cell(xlrd.xldate_as_datetime(day, book.datemode))
    if stored.ctype == xlrd.XL_CELL_NUMBER:
        return as_shown(stored.value, _number_format(book, stored))
    if stored.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(stored.value))
    return cell_of(str(stored.value))


def _number_format(book: Book, stored: StoredCell) -> str:
    style = book.xf_list[stored.xf_index]
    number_format = book.format_map.get(style.format_key)
    if number_format is None or not number_format.format_str:
        return "General"
    return str(number_format.format_str)


def _is_struck_out(book: Book, stored: StoredCell) -> bool:
    style = book.xf_list[stored.xf_index]
    return bool(book.font_list[style.font_index].struck_out)
