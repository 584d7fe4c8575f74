"""Finds the tables in a parts list, and reads each of their rows into options."""

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.batch import cells, columns, header, side_columns
from sprocketgen.batch.cells import Grid, Line, Reader, Spoiled
from sprocketgen.batch.columns import Column
from sprocketgen.errors import InputError
from sprocketgen.reading.input_files import decode, evident_encoding, read_bytes
from sprocketgen.words import Message

MOST_ROWS = 10_000
LARGEST_FILE_MB = 20
_MOST_CELLS_NAMED = 12
_HEADER_WITHIN = 100  # lines of the top
_DITTO = re.compile(r"""-* ?(?:n\.?t\.?|nhu tren|ditto|do\.?|same|same as above|//|["“”″〃']{1,2}) ?-*""")
_OF_THE_UNIT = ("unit", "units")
_NEEDED = ("chain", "teeth", "section", "diameter")
_TOTAL = re.compile(r"(?:(?:grand |sub ?-?)?totals?|sum|tong|cong)\b")


class Row(NamedTuple):
    """One part. `values` are its cells by option, and `others` those of unrelated columns by heading."""

    number: int  # as a spreadsheet counts
    values: dict[str, str]
    others: dict[str, str]
    fault: Message | None
    warnings: list[Message]
    headings: Mapping[str, str]  # of its table's columns, by option


def read_rows(
    path: str | os.PathLike[str], encoding: str | None, worksheet: str | None, is_chain: Callable[[str], bool]
) -> tuple[list[Row], list[Message]]:
    """The parts, and what should be said of the list. `is_chain` tells a part's first cell from a group's title."""
    grid, start, warnings = _chosen_grid(path, encoding, worksheet)
    if len(grid.lines) > cells.MOST_LINES:
        raise InputError("too_many_rows", file=path, most=MOST_ROWS)
    rows: list[Row] = []
    skipped, unrelated = [], []
    for found, lines in _tables(path, grid.lines[start:]):
        unrelated += [column.heading for column in found.columns if column and not column.key]
        warnings += found.warnings + [
            Message("column_hidden", value=column.heading)
            for index, column in enumerate(found.columns)
            if column and index in grid.hidden_columns and column.key in columns.OF_THE_PART
        ]
        above: Row | None = None
        for line in lines:
            row = _row(line, found.columns, above)
            if row.fault is None and _is_no_part(row, line, is_chain):
                skipped += [line.number] * bool(row.values or row.others)
            else:
                rows.append(row)
                # A cell that every part needs was left out by mistake, and a ditto mark looks past it.
                needed = {key: text for key, text in (above.values if above else {}).items() if key in _NEEDED}
                above = row._replace(values=needed | row.values)
    if not rows:
        raise InputError("no_rows", file=path)
    if len(rows) > MOST_ROWS:
        raise InputError("too_many_rows", file=path, most=MOST_ROWS)
    if any(re.search(r"\binch", str(line.cells), re.IGNORECASE) for line in grid.lines[:start]):
        warnings.append(Message("title_says_inches"))
    warnings += _carried(rows, unrelated)
    if skipped:
        warnings.append(Message("rows_skipped", rows=skipped))
    return rows, list(dict.fromkeys(warnings))


def _carried(rows: Sequence[Row], unrelated: list[str]) -> list[Message]:
    """Names the columns, and the single cells, that only go to the summary."""
    used = {row.headings[key] for row in rows for key in row.values if key in row.headings}
    left = dict.fromkeys((heading, text) for row in rows for heading, text in row.others.items())
    headings = list(dict.fromkeys([*unrelated, *(heading for heading, _ in left if heading not in used)]))
    single = [f"{heading} '{text}'" for heading, text in left if heading in used and heading not in unrelated]
    said = [Message("columns_carried", names=headings)] if headings else []
    return [*said, Message("cells_carried", cells=single[:_MOST_CELLS_NAMED])] if single else said


def _chosen_grid(
    path: str | os.PathLike[str], encoding: str | None, worksheet: str | None
) -> tuple[Grid, int, list[Message]]:
    """The worksheet, or the way to split the text, that holds a list; and which of its lines is the header."""
    content = read_bytes(path, LARGEST_FILE_MB)
    readers, warnings = _worksheets(path, content), []
    is_workbook = readers is not None
    if readers is None:
        guessed = not (encoding or evident_encoding(content))
        readers = cells.text_readers(path, decode(content, path, "cp1258" if guessed else encoding))
        warnings += [Message("code_page_assumed", file=path)] * guessed
    starts = {name: header.first_header(read(_HEADER_WITHIN).lines) for name, read in readers.items()}
    lists = {name: start for name, start in starts.items() if start is not None}
    if not lists:
        raise InputError("no_header", file=path)
    chosen = reading.choice("--worksheet", worksheet, lists) if worksheet and is_workbook else next(iter(lists))
    if is_workbook and len(lists) > 1 and not worksheet:
        warnings.append(Message("other_sheets_left", name=chosen, others=[name for name in lists if name != chosen]))
    return readers[chosen](cells.MOST_LINES + 1), lists[chosen], warnings


def _worksheets(path: str | os.PathLike[str], content: bytes) -> dict[str, Reader] | None:
    """A workbook's sheets, whatever its name ends in; None for a file that is no workbook."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        from sprocketgen.batch import xls

        return xls.sheet_readers(path, content)
    if not content.startswith(b"PK\x03\x04"):
        return None
    if b"META-INF/manifest.xml" in content:
        from sprocketgen.batch import ods

        return ods.sheet_readers(path, content)
    from sprocketgen.batch import xlsx

    return xlsx.sheet_readers(path, content)


def _tables(path: str | os.PathLike[str], lines: list[Line]) -> Iterator[tuple[header.Header, list[Line]]]:
    """Each header, with the lines under it."""
    start = 0
    while start < len(lines):
        try:
            found = header.read_header(lines[start : start + 3])
        except InputError as error:
            raise InputError("in_header", file=path, row=lines[start].number, reason=error.message) from None
        if start == 0 and not header.names_a_part({column.key for column in found.columns if column}):
            raise InputError("no_header", file=path)
        first = start + found.depth
        start = next((i for i in range(first, len(lines)) if header.is_another_header(lines[i])), len(lines))
        yield found, lines[first:start]


def _row(line: Line, meanings: Sequence[Column | None], above: Row | None) -> Row:
    cells = [(column, line.text(index)) for index, column in enumerate(meanings) if column and column.key != "number"]
    values: dict[str, str] = {}
    others: dict[str, str] = {}
    # The row's unit comes first, since the sizes need it.
    for column, text in sorted(cells, key=lambda cell: cell[0].key not in _OF_THE_UNIT):
        if _is_ditto(text, column):
            _repeat(column, above, values, others)
        elif text and not reading.is_blank(text):
            unit = column.unit or side_columns.length_unit(values.get("unit", "")) or ""
            if key := columns.key_of_cell(text, column):
                values[key] = columns.with_unit(text, column._replace(unit=unit))
            else:
                others[column.heading] = text
    warnings = [Message(line.remark)] if line.remark else []
    headings = {column.key: column.heading for column in meanings if column}
    return Row(line.number, values, others, next(_faults(line, meanings, above), None), warnings, headings)


def _repeat(column: Column, above: Row | None, values: dict[str, str], others: dict[str, str]) -> None:
    """Copies the cell above into the row's `values` or `others`, wherever it went."""
    if above is None:
        return
    keys = _OF_THE_UNIT if column.key == "units" else (column.key,)
    values |= {key: above.values[key] for key in keys if key in above.values}
    if column.heading in above.others:
        others[column.heading] = above.others[column.heading]


def _faults(line: Line, meanings: Sequence[Column | None], above: Row | None) -> Iterator[Message]:
    for index, cell in enumerate(line.cells):
        column, text = meanings[index] if index < len(meanings) else None, line.text(index)
        if isinstance(cell, Spoiled) and _matters(cell, column):
            yield Message(cell.fault, column=column.heading if column else "", value=text)
        if column is None and text:
            yield Message("stray_cell", value=text)
        elif column and column.key not in ("", "number") and above is None and _is_ditto(text, column):
            yield Message("ditto_of_nothing", column=column.key, value=text)


def _is_ditto(text: str, column: Column) -> bool:
    """As a unit, the mark " means inches."""
    if column.key in _OF_THE_UNIT and side_columns.length_unit(text):
        return False
    return bool(_DITTO.fullmatch(reading.without_accents(text).lower()))


def _matters(cell: Spoiled, column: Column | None) -> bool:
    if column is None or cell.fault == "open_quote":
        return True
    return column.key not in ("", "number", "note") and (column.key, cell.fault) != ("date", "date_cell")


def _is_no_part(row: Row, line: Line, is_chain: Callable[[str], bool]) -> bool:
    """Whether a line is a total, a group's title, or a signature. A part that lacks a cell is none of these."""
    name = row.values.get("chain") or row.values.get("section") or ""
    words = [reading.without_accents(line.text(index)).lower() for index in range(len(line.cells))]
    is_wordy = bool(re.search(r"[^\W\d]{3}", name))
    if _TOTAL.match(next(filter(None, words), "")) or _TOTAL.match(reading.without_accents(name).lower()):
        return not name or (is_wordy and not is_chain(name))
    sizes = (text for key, text in row.values.items() if key in columns.OF_THE_PART - {"chain", "section"})
    if "quantity" in row.values or any(re.search(r"\d", text) for text in sizes):
        return False
    return not name or (is_wordy and not is_chain(name))
