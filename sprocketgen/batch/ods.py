"""The cells of an OpenDocument spreadsheet, with their units, errors, merges and hidden rows.

The libraries that read these files give an error cell as an empty one, and 0.75" as 0.75. So the XML is read here.
"""

import os
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from sprocketgen.batch.cells import MOST_COLUMNS, Cell, Grid, Line, Reader, Spoiled, cell_of
from sprocketgen.batch.workbook import as_shown, checked_archive, fill_down, reporting

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_WORDS_ROUND_A_NUMBER = r"(\D*?)([-.,]?\d(?:[\d.,/\s]*\d)?(?:E[+-]\d+)?)(.*)"


def sheet_readers(path: str | os.PathLike[str], content: bytes) -> dict[str, Reader]:
    """One reader for each worksheet that is shown."""
    with reporting(path):
        xml = checked_archive(content).read("content.xml")
        if b"<!DOCTYPE" in xml:
            raise ValueError("it declares XML entities")
        root = ElementTree.fromstring(xml)
        hidden = _styles_where(root, "table-properties", f"{_TABLE}display", "false")
        struck = _styles_where(root, "text-properties", f"{_STYLE}text-line-through-style", "solid")
        return {
            table.get(f"{_TABLE}name", ""): partial(_grid, path, table, struck)
            for table in root.iter(f"{_TABLE}table")
            if table.get(f"{_TABLE}style-name") not in hidden
        }


def _styles_where(root: Element, properties: str, name: str, value: str) -> set[str]:
    return {
        style.get(f"{_STYLE}name", "")
        for style in root.iter(f"{_STYLE}style")
        if any(each.get(name) == value for each in style.iter(_STYLE + properties))
    }


def _grid(path: str | os.PathLike[str], table: Element, struck: set[str], most: int) -> Grid:
    with reporting(path):
        merges: list[tuple[int, int, int]] = []
        lines = list(islice(_lines(table, struck, merges), most))
        for column, top, bottom in merges:
            fill_down(lines, column, top, bottom)
        columns = _spread(table.iter(f"{_TABLE}table-column"))
        return Grid(lines, frozenset(index for index, column in enumerate(columns) if _is_hidden(column)))


def _lines(table: Element, struck: set[str], merges: list[tuple[int, int, int]]) -> Iterator[Line]:
    """The rows that are not empty. `merges` gains the column, first row and last row of each cell merged downward."""
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        repeats = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        stored = _spread(iter(row)) if any(len(each) for each in row) else []
        cells = [_cell(each) for each in stored]
        for column, each in enumerate(stored):
            if (span := int(each.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                merges.append((column, number, number + span - 1))
        is_struck = any(each.get(f"{_TABLE}style-name") in struck for each in stored if len(each))
        remark = "row_hidden" if _is_hidden(row) else "row_struck_out" if is_struck else ""
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield from (Line(number + index, list(cells), remark) for index in range(repeats))
        number += repeats


def _spread(elements: Iterator[Element]) -> list[Element]:
    """Cells or columns, with each as many times as the file says that it is repeated."""
    spread: list[Element] = []
    for element in elements:
        repeats = int(element.get(f"{_TABLE}number-columns-repeated", 1))
        spread += [element] * min(repeats, MOST_COLUMNS - len(spread))
    return spread


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _cell(element: Element) -> Cell:
    if len(element) == 0 or element.tag == f"{_TABLE}covered-table-cell":
        return ""
    kind, shown = element.get(f"{_OFFICE}value-type"), "\n".join(map(_text, element.findall(f"{_TEXT}p")))
    if kind in ("date", "time"):
        return Spoiled("date_cell", element.get(f"{_OFFICE}date-value", shown))
    if kind == "boolean":
        return element.get(f"{_OFFICE}boolean-value", shown)
    parts = re.fullmatch(_WORDS_ROUND_A_NUMBER, shown) if kind in ("float", "currency") else None
    if parts is None:
        return cell_of(shown)
    # What is shown may be rounded, so the figure is the stored one, and only the words are taken from the screen.
    before, after = ("".join(f"\\{letter}" for letter in words) for words in (parts[1], parts[3]))
    return as_shown(float(element.get(f"{_OFFICE}value", "")), before + ("?/?" if "/" in parts[2] else "0") + after)


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
