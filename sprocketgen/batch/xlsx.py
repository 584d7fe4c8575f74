"""The cells of an xlsx workbook as its user sees them: with their units, merges and hidden rows.

openpyxl's ordinary loader makes an object for every cell of a bordered or merged range, millions of them in a 5 KB
file, and its read-only mode tells nothing of merges or hidden rows. So its sheet parser is driven directly.
"""

import datetime
import io
import re
from collections.abc import Iterable
from functools import partial
from typing import Any, NamedTuple, TypedDict

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser
from openpyxl.xml.functions import fromstring

from sprocketgen.batch.cells import MOST_COLUMNS, Cell, Grid, Line, Reader, Spoiled, cell_of
from sprocketgen.batch.workbook import (
    LATEST_DAY,
    as_shown,
    checked_archive,
    date_cell,
    fill_down,
    refusing_damage,
    set_cell,
)
from sprocketgen.reading.input_files import FilePath

_EMPTY_CELL = re.compile(rb'<c r="[^<>]*(?:/>|></c>)')  # <c r="A1" s="2"/>
_EMPTY_ROW = re.compile(rb'<row r="[^<>]*(?:/>|></row>)')  # <row r="7"></row>
_STYLES_MEMBER = "xl/styles.xml"

# openpyxl's letters for the type of a cell's data.
_NUMBER = "n"
_FORMULA = "f"
_ERROR = "e"


class _StoredCell(TypedDict):
    """A cell as openpyxl's parser gives it."""

    column: int  # counted from 1
    value: Any
    data_type: str
    style_id: int | None


class _Style(NamedTuple):
    number_format: str = "General"
    is_struck_out: bool = False


def sheet_readers(path: FilePath, content: bytes) -> dict[str, Reader]:
    """Returns a reader for each worksheet that is shown, by its name."""
    with refusing_damage(path):
        checked_archive(content)
        book = _Book(path, content)
        return {name: partial(book.grid, member) for name, member in book.members.items()}


class _Parser(WorkSheetParser):
    """A sheet parser that marks a formula whose result the file does not hold."""

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        lacks_result = element.find(FORMULA_TAG) is not None and not element.findtext(VALUE_TAG)
        # A formula whose result is empty text is stored with the type of text.
        if lacks_result and cell["data_type"] == _NUMBER:
            cell["data_type"] = _FORMULA
        return cell

    def parse_formatting(self, element: Any) -> None:
        """Skips the element: it is of no use here, and openpyxl warns of what it does not know."""

    parse_extensions = parse_formatting


class _Book:
    """An open workbook. `members` gives the name in the archive of each worksheet that is shown."""

    def __init__(self, path: FilePath, content: bytes) -> None:
        self._path = path
        self._reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        self._reader.read_manifest()
        self._reader.read_strings()
        self._reader.read_workbook()
        self.members = {
            sheet.name: relation.target
            for sheet, relation in self._reader.parser.find_sheets()
            if sheet.state == "visible" and "chartsheet" not in relation.Type
        }
        self._styles = self._read_styles()

    def _read_styles(self) -> list[_Style]:
        if _STYLES_MEMBER not in self._reader.valid_files:
            return []
        tree: Any = fromstring(self._reader.archive.read(_STYLES_MEMBER))
        stylesheet: Any = Stylesheet.from_tree(tree)
        formats = {**BUILTIN_FORMATS, **stylesheet.custom_formats}
        struck_fonts = {index for index, font in enumerate(stylesheet.fonts) if font.strike}
        return [
            _Style(formats.get(style.numFmtId, "General"), is_struck_out=style.fontId in struck_fonts)
            for style in stylesheet.cellXfs.xf
        ]

    def grid(self, member: str, most_lines: int) -> Grid:
        """Returns the first lines of a worksheet."""
        with refusing_damage(self._path):
            xml = _EMPTY_CELL.sub(b"", self._reader.archive.read(member))
            xml = _EMPTY_ROW.sub(b"", xml)
            parser: Any = _Parser(io.BytesIO(xml), self._reader.shared_strings, data_only=True)
            lines = []
            for number, stored_cells in parser.parse():
                attributes = parser.row_dimensions.pop(str(number), {})
                line = self._line(number, stored_cells, _is_hidden(attributes))
                if line is not None:
                    lines.append(line)
                if len(lines) >= most_lines:
                    break
            if parser.merged_cells:
                for merged in parser.merged_cells.mergeCell:
                    _fill_merged_range(lines, merged.ref)
            return Grid(lines, _hidden_columns(parser.column_dimensions.values()))

    def _line(self, number: int, stored_cells: list[_StoredCell], is_hidden: bool) -> Line | None:
        """Returns a row, or None if it is empty."""
        cells: list[Cell] = []
        is_struck_out = False
        for stored in stored_cells:
            if stored["column"] > MOST_COLUMNS:
                continue
            style = self._style_of(stored)
            cell = self._cell(stored, style.number_format)
            set_cell(cells, stored["column"] - 1, cell)
            if cell and style.is_struck_out:
                is_struck_out = True
        if not any(cells):
            return None
        if is_hidden:
            return Line(number, cells, "row_hidden")
        if is_struck_out:
            return Line(number, cells, "row_struck_out")
        return Line(number, cells)

    def _style_of(self, stored: _StoredCell) -> _Style:
        index = stored["style_id"] or 0
        return self._styles[index] if index < len(self._styles) else _Style()

    def _cell(self, stored: _StoredCell, number_format: str) -> Cell:
        value = stored["value"]
        data_type = stored["data_type"]
        if value is None:
            return Spoiled("formula_cell", "") if data_type == _FORMULA else ""
        if data_type == _ERROR:
            return Spoiled("error_cell", str(value))
        if data_type == _NUMBER and is_date_format(number_format):
            value = from_excel(value, self._reader.wb.epoch) if abs(value) < LATEST_DAY else datetime.date.max
        if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            return date_cell(value)
        if data_type == _NUMBER:
            return as_shown(value, number_format)
        return cell_of(str(value))


def _fill_merged_range(lines: list[Line], reference: str) -> None:
    """Gives the value of a merged range, such as `B2:B5`, to each of its rows."""
    column, top, _, bottom = (bound or 0 for bound in range_boundaries(reference))
    fill_down(lines, column - 1, top, bottom)


def _hidden_columns(spans: Iterable[dict[str, str]]) -> frozenset[int]:
    """Returns the hidden columns, counted from 0, from the attributes of each span of columns."""
    hidden: set[int] = set()
    for span in spans:
        if _is_hidden(span):
            first = int(span["min"]) - 1
            end = min(int(span["max"]), MOST_COLUMNS)
            hidden.update(range(first, end))
    return frozenset(hidden)


def _is_hidden(attributes: dict[str, str]) -> bool:
    """Returns whether a row or a span of columns is marked as hidden, or has no height or no width."""
    if attributes.get("hidden") in ("1", "true"):
        return True
    size = attributes.get("ht", attributes.get("width"))
    return size is not None and float(size) == 0
