"""Finds a parts list's header, and reads each row below it into options."""

import os
import re
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.batch import cells, columns
from sprocketgen.batch.cells import Cell, Grid, Spoiled
from sprocketgen.errors import InputError
from sprocketgen.words import Message

MOST_ROWS = 10_000
_HEADER_WITHIN = 100  # rows of the top

Column = tuple[str, bool] | None  # an option and whether it is in inches; None under no heading


class Row(NamedTuple):
    number: int  # as a spreadsheet counts
    values: dict[str, str]
    fault: Message | None


def read_rows(
    path: str | os.PathLike[str], encoding: str | None = None, worksheet: str | None = None
) -> tuple[list[Row], list[Message]]:
    readings = cells.read(path, encoding)
    lists = {}
    for name, grid in readings.grids:
        if (header := _header_row(grid)) is not None:
            lists[name] = grid, header
            if not readings.is_workbook:
                break
    if not lists:
        raise InputError("no_header", file=path)
    chosen = (
        reading.choice("--worksheet", worksheet, lists) if worksheet and readings.is_workbook else next(iter(lists))
    )
    warnings = list(readings.warnings)
    if len(lists) > 1 and not worksheet:
        warnings.append(Message("other_sheets_left", name=chosen, others=[name for name in lists if name != chosen]))
    grid, header = lists[chosen]
    meanings = _columns(path, grid[header], header + 1)
    below = enumerate(grid[header + 1 :], header + 2)
    rows = [row for number, line in below if line != grid[header] and (row := _row(number, line, meanings))]
    if not rows:
        raise InputError("no_rows", file=path)
    if len(rows) > MOST_ROWS:
        raise InputError("too_many_rows", file=path, most=MOST_ROWS)
    return rows, warnings


def _names_a_part(keys: set[str]) -> bool:
    return {"chain", "teeth"} <= keys or {"section", "diameter"} <= keys


def _header_row(grid: Grid) -> int | None:
    """The first row that names what a part needs; failing that, one with half of it, whose fault can then be named."""
    named = [
        {meaning[0] for cell in line if isinstance(cell, str) and len(cell) < 80 and (meaning := columns.meaning(cell))}
        for line in grid[:_HEADER_WITHIN]
    ]
    whole = [i for i, keys in enumerate(named) if _names_a_part(keys)]
    half = [i for i, keys in enumerate(named) if keys & {"chain", "teeth"} and sum(map(bool, grid[i])) > 1]
    return next(iter([*whole, *half]), None)


def _columns(path: str | os.PathLike[str], headings: list[Cell], row: int) -> list[Column]:
    meanings: list[Column] = []
    seen: dict[str, str] = {}
    for heading in (cell if isinstance(cell, str) else cell.shown for cell in headings):
        meaning = ("number", False) if heading.startswith("#") else columns.meaning(heading)
        if heading and meaning is None:
            raise InputError("unknown_column", file=path, row=row, value=heading, nearest=columns.nearest(heading))
        if meaning and meaning[0] != "number":
            if meaning[0] in seen:
                raise InputError("column_twice", file=path, row=row, first=seen[meaning[0]], second=heading)
            seen[meaning[0]] = heading
        meanings.append(meaning)
    if not _names_a_part(set(seen)):
        raise InputError("no_header", file=path)
    return meanings


def _row(number: int, line: list[Cell], meanings: list[Column]) -> Row | None:
    """None for a row with nothing in it but its serial number."""
    values, faults = {}, []
    for index, cell in enumerate(line):
        key, in_inches = (meanings[index] if index < len(meanings) else None) or ("", False)
        if isinstance(cell, Spoiled):
            if cell.fault == "open_quote" or not (key == "number" or (key in ("date", "note") and cell.shown)):
                faults.append(Message(cell.fault, column=key, value=cell.shown))
            cell = cell.shown
        if not cell or key == "number":
            continue
        if key:
            values[key] = re.sub(r"(?<=\d)(?=\s*(?:$|[x×*@;]))", "in", cell) if in_inches and key != "holes" else cell
            faults += [Message("holes_in_inches")] * (in_inches and key == "holes")
        else:
            faults.append(Message("stray_cell", value=cell))
    return Row(number, values, next(iter(faults), None)) if values or faults else None
