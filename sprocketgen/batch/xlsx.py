"""The cells of an xlsx workbook as its user sees them: with their units, merges and hidden rows.

openpyxl's ordinary loader makes an object for every cell of a bordered or merged range, millions of them in a 5 KB
file, and its read-only mode tells nothing of merges or hidden rows. So its sheet parser is driven directly.
"""

import datetime
import io
import os
import re
from functools import partial
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser
from openpyxl.xml.functions import fromstring

from sprocketgen.batch.cells import MOST_COLUMNS, Cell, Grid, Line, Reader, Spoiled, cell_of
from sprocketgen.batch.workbook import as_shown, checked_archive, fill_down, reporting

_EMPTY_CELL = re.compile(rb'<c r="[^<>]*(?:/>|></c>)')
_EMPTY_ROW = re.compile(rb'<row r="[^<>]*(?:/>|></row>)')


def sheet_readers(path: str | os.PathLike[str], content: bytes) -> dict[str, Reader]:
    """One reader for each worksheet that is shown."""
    with reporting(path):
        checked_archive(content)
        book = _Book(path, content)
        return {name: partial(book.grid, member) for name, member in book.sheets.items()}


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        # A formula whose result is empty text is stored with the type of text.
        if element.find(FORMULA_TAG) is not None and not element.findtext(VALUE_TAG) and cell["data_type"] == "n":
            cell["data_type"] = "f"
        return cell

    def parse_formatting(self, element: Any) -> None:
        """Of no use here, and openpyxl warns of what it does not know."""

    parse_extensions = parse_formatting


class _Book:
    def __init__(self, path: str | os.PathLike[str], content: bytes) -> None:
        self.path = path
        self.reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        self.reader.read_manifest()
        self.reader.read_strings()
        self.reader.read_workbook()
        self.sheets = {
            sheet.name: relation.target
            for sheet, relation in self.reader.parser.find_sheets()
            if sheet.state == "visible" and "chartsheet" not in relation.Type
        }
        self.looks: list[tuple[str, bool]] = []  # by style: the number format, and whether the text is struck out
        if "xl/styles.xml" in self.reader.valid_files:
            tree: Any = fromstring(self.reader.archive.read("xl/styles.xml"))
            styles: Any = Stylesheet.from_tree(tree)
            formats = {**BUILTIN_FORMATS, **styles.custom_formats}
            struck = {index for index, font in enumerate(styles.fonts) if font.strike}
            self.looks = [(formats.get(xf.numFmtId, "General"), xf.fontId in struck) for xf in styles.cellXfs.xf]

    def grid(self, member: str, most: int) -> Grid:
        with reporting(self.path):
            xml = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", self.reader.archive.read(member)))
            parser: Any = _Parser(io.BytesIO(xml), self.reader.shared_strings, data_only=True)
            lines = []
            for number, cells in parser.parse():
                if line := self._line(number, cells, parser.row_dimensions.pop(str(number), {})):
                    lines.append(line)
                if len(lines) >= most:
                    break
            for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
                column, top, _, bottom = (bound or 0 for bound in range_boundaries(merged.ref))
                fill_down(lines, column - 1, top, bottom)
            hidden = frozenset(
                column
                for span in parser.column_dimensions.values()
                if _is_hidden(span)
                for column in range(int(span["min"]) - 1, min(int(span["max"]), MOST_COLUMNS))
            )
            return Grid(lines, hidden)

    def _line(self, number: int, stored: list[dict[str, Any]], row: dict[str, str]) -> Line | None:
        cells: list[Cell] = []
        remark = "row_hidden" if _is_hidden(row) else ""
        for each in (each for each in stored if each["column"] <= MOST_COLUMNS):
            style = each["style_id"] or 0
            number_format, is_struck = self.looks[style] if style < len(self.looks) else ("General", False)
            cells += [""] * (each["column"] - len(cells))
            cells[each["column"] - 1] = cell = self._cell(each["value"], each["data_type"], number_format)
            remark = remark or ("row_struck_out" if is_struck and cell else "")
        return Line(number, cells, remark) if any(cells) else None

    def _cell(self, value: Any, kind: str, number_format: str) -> Cell:
        if value is None:
            return Spoiled("formula_cell", "") if kind == "f" else ""
        if kind == "e":
            return Spoiled("error_cell", str(value))
        if kind == "n" and is_date_format(number_format):
            value = from_excel(value, self.reader.wb.epoch) if abs(value) < 2e6 else datetime.date.max
        if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            return Spoiled("date_cell", str(value).removesuffix(" 00:00:00"))
        return as_shown(value, number_format) if kind == "n" else cell_of(str(value))


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get("ht", attributes.get("width", 1))) == 0
