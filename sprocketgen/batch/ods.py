"""The cells of an OpenDocument spreadsheet, with their units, errors, merges and hidden rows.

The libraries that read these files give an error cell as an empty one, and 0.75" as 0.75. So the XML is read here.
"""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from sprocketgen.batch.cells import MOST_COLUMNS, Cell, Grid, Line, LineRemark, Reader, Spoiled, cell_of
from sprocketgen.batch.workbook import as_shown, checked_archive, fill_down, refusing_damage
from sprocketgen.reading.input_files import FilePath

# The namespaces, as ElementTree writes them in front of a name.
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"

_SHOWN_FIGURE = r"[-.,]?\d(?:[\d.,/\s]*\d)?(?:E[+-]\d+)?"  # 20, -1 450,5, 1 3/4, 2E+05
_WORDS_ROUND_A_FIGURE = rf"(?P<before>\D*?)(?P<figure>{_SHOWN_FIGURE})(?P<after>.*)"  # Ø20 mm


class _Merge(NamedTuple):
    """A cell that is merged downward. Columns count from 0, and rows from 1."""

    column: int
    top: int
    bottom: int


def sheet_readers(path: FilePath, content: bytes) -> dict[str, Reader]:
    """Returns a reader for each worksheet that is shown, by its name."""
    with refusing_damage(path):
        xml = checked_archive(content).read("content.xml")
        if b"<!DOCTYPE" in xml:
            raise ValueError("it declares XML entities")
        root = ElementTree.fromstring(xml)
        hidden_styles = _styles_where(root, "table-properties", f"{_TABLE}display", "false")
        struck_styles = _styles_where(root, "text-properties", f"{_STYLE}text-line-through-style", "solid")
        return {
            table.get(f"{_TABLE}name", ""): partial(_grid, path, table, struck_styles)
            for table in root.iter(f"{_TABLE}table")
            if table.get(f"{_TABLE}style-name") not in hidden_styles
        }


def _styles_where(root: Element, properties_tag: str, attribute: str, value: str) -> set[str]:
    """Returns the names of the styles whose properties give an attribute that value."""
    return {
        style.get(f"{_STYLE}name", "")
        for style in root.iter(f"{_STYLE}style")
        if any(properties.get(attribute) == value for properties in style.iter(_STYLE + properties_tag))
    }


def _grid(path: FilePath, table: Element, struck_styles: set[str], most_lines: int) -> Grid:
    with refusing_damage(path):
        merges: list[_Merge] = []
        lines = list(islice(_lines(table, struck_styles, merges), most_lines))
        for merge in merges:
            fill_down(lines, merge.column, merge.top, merge.bottom)
        columns = _with_repeats(table.iter(f"{_TABLE}table-column"))
        hidden_columns = (index for index, column in enumerate(columns) if _is_hidden(column))
        return Grid(lines, frozenset(hidden_columns))


def _lines(table: Element, struck_styles: set[str], merges: list[_Merge]) -> Iterator[Line]:
    """Yields the rows that are not empty, and adds their merged cells to `merges`."""
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        repeats = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        stored_cells = _with_repeats(row) if any(_has_content(stored) for stored in row) else []
        cells = [_cell(stored) for stored in stored_cells]
        merges.extend(_merges(stored_cells, number))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            remark = _remark(row, stored_cells, struck_styles)
            for index in range(repeats):
                yield Line(number + index, list(cells), remark)
        number += repeats


def _merges(stored_cells: list[Element], row_number: int) -> Iterator[_Merge]:
    for column, stored in enumerate(stored_cells):
        rows_spanned = int(stored.get(f"{_TABLE}number-rows-spanned", 1))
        if rows_spanned > 1:
            yield _Merge(column, top=row_number, bottom=row_number + rows_spanned - 1)


def _remark(row: Element, stored_cells: list[Element], struck_styles: set[str]) -> LineRemark:
    if _is_hidden(row):
        return "row_hidden"
    if any(stored.get(f"{_TABLE}style-name") in struck_styles for stored in stored_cells if _has_content(stored)):
        return "row_struck_out"
    return ""


def _with_repeats(elements: Iterable[Element]) -> list[Element]:
    """Returns cells or columns, each as many times as the file says that it is repeated, up to MOST_COLUMNS in all."""
    repeated: list[Element] = []
    for element in elements:
        repeats = int(element.get(f"{_TABLE}number-columns-repeated", 1))
        room = MOST_COLUMNS - len(repeated)
        repeated += [element] * min(repeats, room)
    return repeated


def _has_content(stored: Element) -> bool:
    return len(stored) > 0


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _cell(stored: Element) -> Cell:
    if not _has_content(stored) or stored.tag == f"{_TABLE}covered-table-cell":
        return ""
    value_type = stored.get(f"{_OFFICE}value-type")
    shown = "\n".join(map(_text, stored.findall(f"{_TEXT}p")))
    if value_type in ("date", "time"):
        return Spoiled("date_cell", stored.get(f"{_OFFICE}date-value", shown))
    if value_type == "boolean":
        return stored.get(f"{_OFFICE}boolean-value", shown)
    if value_type in ("float", "currency"):
        return _number_cell(stored, shown)
    return cell_of(shown)


def _number_cell(stored: Element, shown: str) -> Cell:
    """Returns the stored figure with the words that are shown round it. The figure that is shown may be rounded."""
    match = re.fullmatch(_WORDS_ROUND_A_FIGURE, shown)
    if match is None:
        return cell_of(shown)
    placeholders = "?/?" if "/" in match["figure"] else "0"
    number_format = _escaped(match["before"]) + placeholders + _escaped(match["after"])
    return as_shown(float(stored.get(f"{_OFFICE}value", "")), number_format)


def _escaped(words: str) -> str:
    """Returns words as a number format holds them, with a backslash before each letter."""
    return "".join(f"\\{letter}" for letter in words)


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
