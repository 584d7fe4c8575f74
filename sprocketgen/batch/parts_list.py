"""Finds the tables in a parts list, has their rows read, and says what it noticed about the list as a whole."""

import re
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.batch import cells, columns, header
from sprocketgen.batch.cells import Grid, Line, Reader
from sprocketgen.batch.header import Header
from sprocketgen.batch.rows import Row, read_table
from sprocketgen.errors import InputError
from sprocketgen.reading.input_files import FilePath, decode_or_assume, read_bytes
from sprocketgen.words import Message

MOST_ROWS = 10_000
LARGEST_FILE_MB = 20
_MOST_CELLS_NAMED = 12
_HEADER_WITHIN = 100  # lines of the top

_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ZIP_SIGNATURE = b"PK\x03\x04"  # xlsx and ods files are both zip archives
_ODS_MEMBER = b"META-INF/manifest.xml"


class _Table(NamedTuple):
    header: Header
    lines: list[Line]  # those under the header


def read_rows(
    path: FilePath, encoding: str | None, worksheet: str | None, is_chain: Callable[[str], bool]
) -> tuple[list[Row], list[Message]]:
    """Returns a row for each part, and the warnings about the list as a whole.

    `is_chain` tells the name of a chain or a belt from a group's title.
    """
    grid, header_index, warnings = _find_list(path, encoding, worksheet)
    tables = _split_into_tables(path, grid.lines[header_index:])
    rows, skipped = _read_tables(tables, is_chain)
    if not rows:
        raise InputError("no_rows", file=path)
    if len(rows) > MOST_ROWS:
        raise InputError("too_many_rows", file=path, most=MOST_ROWS)

    for table in tables:
        warnings += table.header.warnings
        warnings += _hidden_column_warnings(table.header, grid.hidden_columns)
    if _mentions_inches(grid.lines[:header_index]):
        warnings.append(Message("title_says_inches"))
    warnings += _carried_warnings(rows, _unrelated_headings(tables))
    if skipped:
        warnings.append(Message("rows_skipped", rows=skipped))
    return rows, list(dict.fromkeys(warnings))


def _find_list(path: FilePath, encoding: str | None, worksheet: str | None) -> tuple[Grid, int, list[Message]]:
    """Returns the grid that holds the list, the index of the header among its lines, and warnings of any guess."""
    content = read_bytes(path, LARGEST_FILE_MB)
    warnings = []
    readers = _worksheet_readers(path, content)
    if readers is None:
        text, is_code_page_assumed = decode_or_assume(content, path, encoding)
        if is_code_page_assumed:
            warnings.append(Message("code_page_assumed", file=path))
        readers = cells.text_readers(path, text)
        header_indexes = _header_indexes(path, readers)
        chosen = next(iter(header_indexes))
    else:
        header_indexes = _header_indexes(path, readers)
        chosen, warnings = _choose_worksheet(header_indexes, worksheet)

    grid = readers[chosen](cells.MOST_LINES + 1)
    if len(grid.lines) > cells.MOST_LINES:
        raise InputError("too_many_rows", file=path, most=MOST_ROWS)
    return grid, header_indexes[chosen], warnings


def _worksheet_readers(path: FilePath, content: bytes) -> dict[str, Reader] | None:
    """Returns a reader for each sheet of a workbook, whatever its name ends in; or None for any other file."""
    if content.startswith(_XLS_SIGNATURE):
        from sprocketgen.batch import xls

        return xls.sheet_readers(path, content)
    if not content.startswith(_ZIP_SIGNATURE):
        return None
    if _ODS_MEMBER in content:
        from sprocketgen.batch import ods

        return ods.sheet_readers(path, content)
    from sprocketgen.batch import xlsx

    return xlsx.sheet_readers(path, content)


def _header_indexes(path: FilePath, readers: dict[str, Reader]) -> dict[str, int]:
    """Returns the index of the header's line, by each worksheet or delimiter that gives one. Having none is refused."""
    indexes = {}
    for name, read in readers.items():
        index = header.first_header(read(_HEADER_WITHIN).lines)
        if index is not None:
            indexes[name] = index
    if not indexes:
        raise InputError("no_header", file=path)
    return indexes


def _choose_worksheet(names: Collection[str], wanted: str | None) -> tuple[str, list[Message]]:
    """Returns the name of the worksheet that is wanted. Otherwise it is the first, with a warning of any others."""
    if wanted:
        return reading.choice("--worksheet", wanted, names), []
    first, *others = names
    if others:
        return first, [Message("other_sheets_left", name=first, others=others)]
    return first, []


def _split_into_tables(path: FilePath, lines: list[Line]) -> list[_Table]:
    """Returns each header with the lines under it. `lines` starts at the first header, which must name a part."""
    tables = []
    start = 0
    while start < len(lines):
        table_header = _read_header(path, lines[start : start + header.MOST_LINES])
        keys = {column.key for column in table_header.columns if column}
        if start == 0 and not header.names_a_part(keys):
            raise InputError("no_header", file=path)
        first_row = start + table_header.depth
        end = _next_header_index(lines, first_row)
        tables.append(_Table(table_header, lines[first_row:end]))
        start = end
    return tables


def _read_header(path: FilePath, lines: list[Line]) -> Header:
    """Returns the header that `lines` starts with. A refusal names the file and the row."""
    try:
        return header.read_header(lines)
    except InputError as error:
        raise InputError("in_header", file=path, row=lines[0].number, reason=error.message) from None


def _next_header_index(lines: list[Line], start: int) -> int:
    """Returns the index of the next line that is a header, or the number of lines if none is."""
    for index in range(start, len(lines)):
        if header.is_another_header(lines[index]):
            return index
    return len(lines)


def _read_tables(tables: Sequence[_Table], is_chain: Callable[[str], bool]) -> tuple[list[Row], list[int]]:
    """Returns the rows of all the tables, and the numbers of the lines that were skipped."""
    rows = []
    skipped = []
    for table in tables:
        table_rows, table_skipped = read_table(table.lines, table.header.columns, is_chain)
        rows += table_rows
        skipped += table_skipped
    return rows, skipped


def _hidden_column_warnings(table_header: Header, hidden_columns: frozenset[int]) -> list[Message]:
    """Returns a warning for each hidden column that shapes the part."""
    return [
        Message("column_hidden", value=column.heading)
        for index, column in enumerate(table_header.columns)
        if column and index in hidden_columns and column.key in columns.PART_KEYS
    ]


def _mentions_inches(lines: Sequence[Line]) -> bool:
    return any(re.search(r"\binch", str(cell), re.IGNORECASE) for line in lines for cell in line.cells)


def _unrelated_headings(tables: Sequence[_Table]) -> list[str]:
    headings = []
    for table in tables:
        headings += [column.heading for column in table.header.columns if column and not column.key]
    return headings


def _carried_warnings(rows: Sequence[Row], unrelated_headings: list[str]) -> list[Message]:
    """Returns the warnings that name the whole columns, and the single cells, that only go to the summary."""
    used_headings = _used_headings(rows)
    carried_cells = dict.fromkeys(cell for row in rows for cell in row.others.items())
    whole_columns = list(unrelated_headings)
    single_cells = []
    for heading, text in carried_cells:
        if heading not in used_headings:
            whole_columns.append(heading)
        elif heading not in unrelated_headings:
            single_cells.append(f"{heading} '{text}'")

    warnings = []
    if whole_columns:
        warnings.append(Message("columns_carried", names=list(dict.fromkeys(whole_columns))))
    if single_cells:
        warnings.append(Message("cells_carried", cells=single_cells[:_MOST_CELLS_NAMED]))
    return warnings


def _used_headings(rows: Sequence[Row]) -> set[str]:
    """Returns the headings of the columns that give any row a value."""
    headings: set[str] = set()
    for row in rows:
        headings.update(row.headings[key] for key in row.values if key in row.headings)
    return headings
