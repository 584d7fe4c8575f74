"""A batch's summary table: as CSV for programs, and as a workbook, whose numbers no spreadsheet can misread."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from sprocketgen.errors import OutputError
from sprocketgen.export.files import Folder, check_folder, write_all
from sprocketgen.export.spreadsheet_text import escape_formulas
from sprocketgen.figures.dimension import plain
from sprocketgen.reading.input_files import user_path
from sprocketgen.reading.text import printable
from sprocketgen.words import Message, in_language, say

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

SIZES = ("pitch_diameter", "tip_diameter", "mass")
BODY_SIZES = ("bore", "keyway_width", "hub_diameter", "hub_length")
_COLUMNS = ("row", "status", "part", "chain", "teeth", "quantity", *SIZES, "files", "remarks", *BODY_SIZES, "material")
_FIXED_TIME = (2000, 1, 1, 0, 0, 0)  # so that the same list always gives the same bytes
_NAMES_TRIED = 10
_WIDEST_COLUMN = 50  # characters

_WHOLE_PART = r"0|[1-9][0-9]{0,11}"  # with no zero in front: 081 is a name
_DECIMALS = r"[0-9]{1,2}|[0-9]{4,15}"  # never three: 150.000 may be either of two numbers
_UNDOUBTED_NUMBER = rf"(?:{_WHOLE_PART})(?:\.(?:{_DECIMALS}))?"

Entry = str | float | None
Table = list[list[Entry]]


class Outcome(NamedTuple):
    """What became of one row: its files and sizes, or its error."""

    row: int
    values: dict[str, str]  # the row's cells, by option
    name: str
    sizes: dict[str, float]  # in mm, and the mass in kg
    files: list[Path]
    warnings: list[Message]
    error: Message | None
    others: Mapping[str, str] = {}  # its cells in unrelated columns, by heading
    origins: Sequence[Message] = ()  # what was taken from a maker's catalogue


def check_writable(folder: Folder, parts_list: Path) -> None:
    """Fails before any part is made if an old summary cannot be replaced."""
    check_folder(folder, next(_file_names(folder, parts_list)))


def write(folder: Folder, outcomes: list[Outcome], lang: str, parts_list: Path) -> list[Path]:
    """Writes the CSV file and the workbook, and returns their paths.

    If an old one was opened meanwhile, they take the next free name.
    """
    table = _table(outcomes, lang)
    contents = (_as_csv(table), _as_workbook(table))
    *first_choices, last_choice = islice(_file_names(folder, parts_list), _NAMES_TRIED)
    for names in first_choices:
        try:
            return write_all(folder, dict(zip(names, contents, strict=True))).files
        except OutputError:
            continue
    return write_all(folder, dict(zip(last_choice, contents, strict=True))).files


def _file_names(folder: Folder, parts_list: Path) -> Iterator[tuple[str, str]]:
    """Yields names for the CSV file and the workbook, without end, but never the name of the list itself."""
    for number in count(1):
        stem = f"summary-{number}" if number > 1 else "summary"
        names = (f"{stem}.csv", f"{stem}.xlsx")
        paths = [user_path(folder) / name for name in names]
        if not any(path.exists() and path.samefile(parts_list) for path in paths):
            yield names


def _table(outcomes: Sequence[Outcome], lang: str) -> Table:
    """Returns the headings, then a row for each outcome. The list's unrelated columns come last."""
    other_headings = list(dict.fromkeys(heading for outcome in outcomes for heading in outcome.others))
    headings = [_heading(key, lang) for key in _COLUMNS]
    table: Table = [[*headings, *other_headings]]
    for outcome in outcomes:
        entries = _entries(outcome, lang)
        row = [entries.get(key) for key in _COLUMNS]
        row += [_number_or_text(outcome.others.get(heading)) for heading in other_headings]
        table.append(row)
    return table


def _heading(key: str, lang: str) -> str:
    label = say(key, lang)
    if key == "mass":
        return f"{label} (kg)"
    if key in SIZES or key in BODY_SIZES:
        return f"{label} (mm)"
    return label


def _entries(outcome: Outcome, lang: str) -> dict[str, Entry]:
    """Returns an outcome's entries by column. A size that the part does not have is left out."""
    cells = outcome.values
    entries: dict[str, Entry] = {
        "row": outcome.row,
        "status": say("row_failed" if outcome.error else "row_made", lang),
        "part": outcome.name,
        "chain": cells.get("chain") or cells.get("section"),
        "teeth": _number_or_text(cells.get("teeth")),
        "quantity": _number_or_text(cells.get("quantity")),
        "files": " ".join(file.name for file in outcome.files),
        "remarks": _remarks(outcome, lang),
        "material": cells.get("material"),
    }
    for key, size in outcome.sizes.items():
        entries[key] = float(plain(size, 3))
    return entries


def _remarks(outcome: Outcome, lang: str) -> str:
    """Returns the row's own note, followed by its error or else by its stock sizes' origin and its warnings."""
    messages = [outcome.error] if outcome.error else [*outcome.origins, *outcome.warnings]
    sentences = [in_language(message, lang) for message in messages]
    note = outcome.values.get("note", "")
    return " ".join([note, *sentences]).strip()


def _number_or_text(cell: str | None) -> Entry:
    """Returns a cell as a number where there is no doubt of it, and otherwise as it is."""
    if cell and re.fullmatch(_UNDOUBTED_NUMBER, cell):
        return float(cell)
    return cell


def _as_csv(table: Table) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    for row in table:
        writer.writerow([_csv_text(entry) for entry in row])
    return text.getvalue().encode("utf-8-sig", "replace")


def _csv_text(entry: Entry) -> str:
    if entry is None:
        return ""
    if isinstance(entry, str):
        return escape_formulas(entry)
    return f"{entry:.15g}"


def _as_workbook(table: Table) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    _fill_sheet(book.worksheets[0], table)
    _format_sheet(book.worksheets[0], table)
    book.properties.creator = "sprocketgen"
    book.properties.created = book.properties.modified = datetime.datetime(*_FIXED_TIME)
    archive = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(archive, "w")).save()
    return _with_fixed_times(archive)


def _fill_sheet(sheet: "Worksheet", table: Table) -> None:
    for row, entries in enumerate(table, 1):
        for column, entry in enumerate(entries, 1):
            if not isinstance(entry, str):
                sheet.cell(row, column, entry)
            elif entry:
                cell = sheet.cell(row, column, printable(entry))
                cell.data_type = "s"  # else a leading = would make it a formula


def _format_sheet(sheet: "Worksheet", table: Table) -> None:
    """Makes the headings bold and keeps them in view, and fits each column to its entries."""
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    for column, entries in enumerate(zip(*table, strict=True), 1):
        sheet.cell(1, column).font = Font(bold=True)
        longest = max(len(str(entry or "")) for entry in entries)
        sheet.column_dimensions[get_column_letter(column)].width = min(_WIDEST_COLUMN, longest + 2)
    sheet.freeze_panes = "A2"


def _with_fixed_times(archive: io.BytesIO) -> bytes:
    """Returns a zip archive compressed, with the fixed time on each member."""
    copy = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, _FIXED_TIME), source.read(name), zipfile.ZIP_DEFLATED)
    return copy.getvalue()
