"""A batch's summary table: as CSV for programs, and as a workbook, whose numbers no spreadsheet can misread."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, islice
from pathlib import Path
from typing import NamedTuple

from sprocketgen.errors import OutputError
from sprocketgen.export.files import Folder, check_folder, write_all
from sprocketgen.export.spreadsheet_text import as_text
from sprocketgen.figures.dimension import plain
from sprocketgen.reading.input_files import user_path
from sprocketgen.words import Message, in_language, say

SIZES = ("pitch_diameter", "tip_diameter", "mass")
BODY_SIZES = ("bore", "keyway_width", "hub_diameter", "hub_length")
_FIXED_TIME = (2000, 1, 1, 0, 0, 0)
_NAMES_TRIED = 10

Entry = str | float | None


class Outcome(NamedTuple):
    """What became of one row: its files and sizes, or its error."""

    row: int
    values: dict[str, str]  # the row's cells, by option
    name: str
    sizes: dict[str, float]
    files: list[Path]
    warnings: list[Message]
    error: Message | None
    others: Mapping[str, str] = {}  # its cells in unrelated columns, by heading


def check_writable(folder: Folder, parts_list: Path) -> None:
    """Fails before any part is made if an old summary cannot be replaced."""
    check_folder(folder, next(_names(folder, parts_list)))


def write(folder: Folder, outcomes: list[Outcome], lang: str, parts_list: Path) -> list[Path]:
    """The CSV file and the workbook. If an old one was opened meanwhile, they take the next free name."""
    table = _table(outcomes, lang)
    contents = (_as_csv(table), _as_workbook(table))
    *first_choices, last_choice = islice(_names(folder, parts_list), _NAMES_TRIED)
    for names in first_choices:
        try:
            return write_all(folder, dict(zip(names, contents, strict=True))).files
        except OutputError:
            continue
    return write_all(folder, dict(zip(last_choice, contents, strict=True))).files


def _names(folder: Folder, parts_list: Path) -> Iterator[tuple[str, str]]:
    """Never the name of the list itself."""
    for number in count(1):
        stem = f"summary-{number}" if number > 1 else "summary"
        names = (f"{stem}.csv", f"{stem}.xlsx")
        if not any((path := user_path(folder) / name).exists() and path.samefile(parts_list) for name in names):
            yield names


def _table(outcomes: Sequence[Outcome], lang: str) -> list[list[Entry]]:
    keys = ("row", "status", "part", "chain", "teeth", "quantity", *SIZES, "files", "remarks", *BODY_SIZES, "material")
    units = dict.fromkeys((*SIZES, *BODY_SIZES), " (mm)") | {"mass": " (kg)"}
    others = list(dict.fromkeys(heading for outcome in outcomes for heading in outcome.others))
    table: list[list[Entry]] = [[*(say(key, lang) + units.get(key, "") for key in keys), *others]]
    for outcome in outcomes:
        messages, cells = [outcome.error] if outcome.error else outcome.warnings, outcome.values
        entries: dict[str, Entry] = {
            "row": outcome.row,
            "status": say("row_failed" if outcome.error else "row_made", lang),
            "part": outcome.name,
            "chain": cells.get("chain") or cells.get("section"),
            "teeth": _typed(cells.get("teeth")),
            "quantity": _typed(cells.get("quantity")),
            "files": " ".join(file.name for file in outcome.files),
            "remarks": " ".join([cells.get("note", ""), *(in_language(message, lang) for message in messages)]).strip(),
            "material": cells.get("material"),
            **{key: float(plain(size, 3)) for key, size in outcome.sizes.items()},
        }
        table.append([*map(entries.get, keys), *(_typed(outcome.others.get(heading)) for heading in others)])
    return table


def _typed(cell: str | None) -> Entry:
    """A number where there is no doubt of it: `081` is a name, and `150.000` may be either of two numbers."""
    is_number = cell and re.fullmatch(r"(0|[1-9][0-9]{0,11})(\.([0-9]{1,2}|[0-9]{4,15}))?", cell)
    return float(cell) if cell and is_number else cell


def _as_csv(table: list[list[Entry]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [as_text(entry or "") if isinstance(entry, str | None) else f"{entry:.15g}" for entry in row] for row in table
    )
    return text.getvalue().encode("utf-8-sig", "replace")


def _as_workbook(table: list[list[Entry]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    sheet = book.worksheets[0]
    for row, entries in enumerate(table, 1):
        for column, entry in enumerate(entries, 1):
            if not isinstance(entry, str):
                sheet.cell(row, column, entry)
            elif entry:
                text = "".join(letter if letter.isprintable() else " " for letter in entry)
                sheet.cell(row, column, text).data_type = "s"  # else a leading = would make it a formula
    for column, down in enumerate(zip(*table, strict=True), 1):
        sheet.cell(1, column).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = min(50, 2 + max(len(str(e or "")) for e in down))
    sheet.freeze_panes = "A2"
    book.properties.creator = "sprocketgen"
    book.properties.created = book.properties.modified = datetime.datetime(*_FIXED_TIME)
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, _FIXED_TIME), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()
