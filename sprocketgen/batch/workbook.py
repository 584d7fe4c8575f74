"""The cells of an xlsx workbook as its user sees them: with their units, merges and hidden rows.

openpyxl's ordinary loader makes an object for every cell of a bordered or merged range, millions of them in a 5 KB
file, and its read-only mode tells nothing of merges or hidden rows. So its sheet parser is driven directly.
"""

import contextlib
import datetime
import io
import os
import re
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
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
from sprocketgen.errors import InputError

_LARGEST_UNPACKED = 100_000_000
_EMPTY_CELL = re.compile(rb'<c r="[^<>]*(?:/>|></c>)')
_EMPTY_ROW = re.compile(rb'<row r="[^<>]*(?:/>|></row>)')
# A number format's parts: quoted or escaped text, what only pads or colours, and single characters.
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(General|.)', re.IGNORECASE)


def sheet_readers(path: str | os.PathLike[str], content: bytes) -> dict[str, Reader]:
    """One reader for each worksheet that is shown."""
    with _reporting(path):
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist()) > _LARGEST_UNPACKED:
            raise ValueError("over 100 MB unpacked")
        book = _Book(path, content)
        return {name: partial(book.grid, member) for name, member in book.sheets.items()}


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


@contextlib.contextmanager
def _reporting(path: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # a damaged file can fail anywhere inside the reader
        raise InputError("not_a_workbook", file=path, reason=str(error)[:120] or type(error).__name__) from None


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
        with _reporting(self.path):
            xml = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", self.reader.archive.read(member)))
            parser: Any = _Parser(io.BytesIO(xml), self.reader.shared_strings, data_only=True)
            lines = []
            for number, cells in parser.parse():
                if line := self._line(number, cells, parser.row_dimensions.pop(str(number), {})):
                    lines.append(line)
                if len(lines) >= most:
                    break
            for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
                _fill_down(lines, merged.ref)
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


def _fill_down(lines: list[Line], reference: str) -> None:
    """A cell merged down a column shows its value in every row."""
    column, top, _, bottom = (bound or 0 for bound in range_boundaries(reference))
    first = bisect_left(lines, top, key=lambda line: line.number)
    if first == len(lines) or lines[first].number != top or not 0 < column <= len(lines[first].cells):
        return
    for line in lines[first + 1 : bisect_right(lines, bottom, key=lambda line: line.number)]:
        line.cells.extend([""] * (column - len(line.cells)))
        line.cells[column - 1] = lines[first].cells[column - 1]
