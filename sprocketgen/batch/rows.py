"""Reads the lines of one table into rows of options, and leaves out its totals and titles."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.batch import columns, side_columns
from sprocketgen.batch.cells import Line, Spoiled
from sprocketgen.batch.columns import Column
from sprocketgen.words import Message

_UNIT_KEYS = ("unit", "units")
_NEEDED_KEYS = (*columns.NEEDED_BY_SPROCKET, *columns.NEEDED_BY_PULLEY)
_SIZE_KEYS = columns.PART_KEYS - {"chain", "section"}

# These patterns match small letters without accents.
_DITTO_WORDS = r"n\.?t\.?|nhu tren|ditto|do\.?|same|same as above"
_DITTO_MARKS = r"""//|["“”″〃']{1,2}"""
_DITTO = re.compile(rf"-* ?(?:{_DITTO_WORDS}|{_DITTO_MARKS}) ?-*")  # ditto, -nt-, "
_TOTAL = re.compile(r"(?:(?:grand |sub ?-?)?totals?|sum|tong|cong)\b")  # Sub-total, Tổng cộng
_THREE_LETTERS = r"[^\W\d]{3}"


class Row(NamedTuple):
    """The cells of one part."""

    number: int  # as a spreadsheet counts
    values: dict[str, str]  # its cells, by option
    others: dict[str, str]  # the cells that only go to the summary, by heading
    fault: Message | None
    warnings: list[Message]
    headings: Mapping[str, str]  # of its table's columns, by option


def read_table(
    lines: Sequence[Line], table_columns: Sequence[Column | None], is_chain: Callable[[str], bool]
) -> tuple[list[Row], list[int]]:
    """Returns the rows of a table's parts, and the numbers of the lines that hold something but are no parts."""
    rows = []
    skipped = []
    above: Row | None = None
    for line in lines:
        row = _read_row(line, table_columns, above)
        if row.fault is not None or _is_part(row, line, is_chain):
            rows.append(row)
            above = _with_needed_cells(row, above)
        elif row.values or row.others:
            skipped.append(line.number)
    return rows, skipped


def _with_needed_cells(row: Row, above: Row | None) -> Row:
    """Returns the row as the ditto marks below it see it.

    A cell that every part needs was left out by mistake, so a ditto mark looks past it to the row above.
    """
    if above is None:
        return row
    needed = {key: text for key, text in above.values.items() if key in _NEEDED_KEYS}
    return row._replace(values=needed | row.values)


def _read_row(line: Line, table_columns: Sequence[Column | None], above: Row | None) -> Row:
    row = Row(
        number=line.number,
        values={},
        others={},
        fault=_first_fault(line, table_columns, is_first_row=above is None),
        warnings=[Message(line.remark)] if line.remark else [],
        headings={column.key: column.heading for column in table_columns if column},
    )
    for column, text in _cells_with_unit_first(line, table_columns):
        if _is_ditto(text, column):
            if above is not None:
                _copy_cell(row, column, above)
        elif text and not columns.is_left_out(text, column):
            _put_cell(row, column, text)
    return row


def _cells_with_unit_first(line: Line, table_columns: Sequence[Column | None]) -> list[tuple[Column, str]]:
    """Returns each column that is read, with its cell's text. The row's unit comes first, since the sizes need it."""
    unit_cells = []
    other_cells = []
    for index, column in enumerate(table_columns):
        if column is None or column.key == "number":
            continue
        if column.key in _UNIT_KEYS:
            unit_cells.append((column, line.text(index)))
        else:
            other_cells.append((column, line.text(index)))
    return unit_cells + other_cells


def _put_cell(row: Row, column: Column, text: str) -> None:
    """Puts a cell into the row's `values`, with its column's unit or else the row's; or into the row's `others`."""
    key = columns.key_of_cell(text, column)
    if not key:
        row.others[column.heading] = text
        return
    if not column.unit:
        row_unit = side_columns.length_unit(row.values.get("unit", ""))
        column = column._replace(unit=row_unit or "")
    row.values[key] = columns.with_unit(text, column)


def _copy_cell(row: Row, column: Column, above: Row) -> None:
    """Copies the cell above into the row's `values` or `others`, wherever it went."""
    keys = _UNIT_KEYS if column.key == "units" else (column.key,)
    for key in keys:
        if key in above.values:
            row.values[key] = above.values[key]
    if column.heading in above.others:
        row.others[column.heading] = above.others[column.heading]


def _is_ditto(text: str, column: Column) -> bool:
    if column.key in _UNIT_KEYS and side_columns.length_unit(text):
        return False  # as a unit, the mark " means inches
    return bool(_DITTO.fullmatch(reading.without_accents(text).lower()))


def _first_fault(line: Line, table_columns: Sequence[Column | None], is_first_row: bool) -> Message | None:
    """Returns what is wrong with the first cell that cannot be used, or None if all can."""
    for index, cell in enumerate(line.cells):
        column = table_columns[index] if index < len(table_columns) else None
        text = line.text(index)
        if isinstance(cell, Spoiled) and _spoils_row(cell, column):
            heading = column.heading if column else ""
            return Message(cell.fault, column=heading, value=text)
        if column is None:
            if text:
                return Message("stray_cell", value=text)
        elif is_first_row and column.key not in ("", "number") and _is_ditto(text, column):
            return Message("ditto_of_nothing", column=column.key, value=text)
    return None


def _spoils_row(cell: Spoiled, column: Column | None) -> bool:
    if column is None or cell.fault == "open_quote":
        return True
    if column.key == "date" and cell.fault == "date_cell":
        return False
    return column.key not in ("", "number", "note")


def _is_part(row: Row, line: Line, is_chain: Callable[[str], bool]) -> bool:
    """Returns whether a line is a part, even one that lacks a cell, and not a total, a group's title or a signature."""
    name = row.values.get("chain") or row.values.get("section") or ""
    if _has_figures(row) and not _is_total(line, name):
        return True
    if not name:
        return False
    is_wordy = re.search(_THREE_LETTERS, name)
    return not is_wordy or is_chain(name)


def _has_figures(row: Row) -> bool:
    """Returns whether a row has a quantity, or a digit in any of the part's sizes."""
    if "quantity" in row.values:
        return True
    return any(re.search(r"\d", text) for key, text in row.values.items() if key in _SIZE_KEYS)


def _is_total(line: Line, name: str) -> bool:
    """Returns whether a word such as "total" starts the line, or stands as its chain's or belt's name."""
    texts = (reading.without_accents(text).lower() for text in line.texts())
    first_text = next((text for text in texts if text), "")
    return bool(_TOTAL.match(first_text) or _TOTAL.match(reading.without_accents(name).lower()))
