"""The cells of an Excel 97-2003 workbook, with their units, errors, merges and hidden rows."""

import io
import os
from functools import partial
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from sprocketgen.batch.cells import MOST_COLUMNS, Cell, Grid, Line, Reader, Spoiled, cell_of
from sprocketgen.batch.workbook import as_shown, fill_down, reporting


def sheet_readers(path: str | os.PathLike[str], content: bytes) -> dict[str, Reader]:
    """One reader for each worksheet that is shown."""
    with reporting(path):
        _refuse_endless_streams(content)
        # xlrd prints its remarks on a file unless it is given a log.
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
        return {sheet.name: partial(_grid, path, sheet) for sheet in book.sheets() if sheet.visibility == 0}


def _refuse_endless_streams(content: bytes) -> None:
    """In a small damaged file, xlrd would follow a ring of sectors until the memory ran out."""
    container = CompDoc(content, logfile=io.StringIO())
    for entry in container.dirlist:
        is_short = entry.name.lower() in ("workbook", "book") and entry.tot_size < container.min_size_std_stream
        sector, seen = entry.first_SID, set()
        while is_short and 0 <= sector < len(container.SSAT):
            if sector in seen:
                raise ValueError("its sectors run in a ring")
            seen.add(sector)
            sector = container.SSAT[sector]


def _grid(path: str | os.PathLike[str], sheet: Any, most: int) -> Grid:
    with reporting(path):
        lines = []
        for index in range(sheet.nrows):
            if line := _line(sheet, index):
                lines.append(line)
            if len(lines) >= most:
                break
        for top, below, column, _ in sheet.merged_cells:
            fill_down(lines, column, top + 1, below)
        hidden = (column for column, info in sheet.colinfo_map.items() if info.hidden or not info.width)
        return Grid(lines, frozenset(hidden))


def _line(sheet: Any, index: int) -> Line | None:
    book, stored = sheet.book, sheet.row_slice(index, 0, min(MOST_COLUMNS, sheet.row_len(index)))
    cells = [_cell(book, each) for each in stored]
    if not any(cells):
        return None
    if index in sheet.rowinfo_map and sheet.rowinfo_map[index].hidden:
        return Line(index + 1, cells, "row_hidden")
    fonts = (book.font_list[book.xf_list[each.xf_index].font_index] for each in stored if each.value != "")
    return Line(index + 1, cells, "row_struck_out" if any(font.struck_out for font in fonts) else "")


def _cell(book: Any, cell: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Spoiled("error_cell", xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_DATE:
        date = xlrd.xldate_as_datetime(min(abs(cell.value), 2e6), book.datemode)
        return Spoiled("date_cell", str(date).removesuffix(" 00:00:00"))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return as_shown(cell.value, (number_format and number_format.format_str) or "General")
    return str(bool(cell.value)) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell_of(str(cell.value))
