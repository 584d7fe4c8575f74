"""A batch's summary table, as a CSV file that Excel opens rightly."""

import csv
import io
from pathlib import Path
from typing import NamedTuple

from sprocketgen.dimension import plain
from sprocketgen.export.files import Folder, write_all
from sprocketgen.words import Message, say

SIZES = ("pitch_diameter", "tip_diameter", "mass")


class Outcome(NamedTuple):
    row: int
    values: dict[str, str]  # the row's cells, by option
    name: str
    sizes: dict[str, float]
    files: list[Path]
    warnings: list[Message]
    error: Message | None


def write(folder: Folder, outcomes: list[Outcome], lang: str, parts_list: Path) -> Path:
    text = io.StringIO()
    table = csv.writer(text)
    headings = ("row", "status", "part", "chain", "teeth", "quantity", *SIZES, "files", "remarks")
    units = dict(zip(SIZES, (" (mm)", " (mm)", " (kg)"), strict=True))
    table.writerow(say(key, lang) + units.get(key, "") for key in headings)
    for outcome in outcomes:
        messages = [outcome.error] if outcome.error else outcome.warnings
        cells = [
            str(outcome.row),
            say("row_failed" if outcome.error else "row_made", lang),
            outcome.name,
            *(outcome.values.get(key, "") for key in ("chain", "teeth", "quantity")),
            *(plain(outcome.sizes[key], 3) if outcome.sizes else "" for key in SIZES),
            " ".join(file.name for file in outcome.files),
            " ".join([outcome.values.get("note", ""), *(message.text(lang) for message in messages)]).strip(),
        ]
        table.writerow(map(_as_text, cells))
    target = Path(folder, "summary.csv")
    name = "summary-2.csv" if target.exists() and target.samefile(parts_list) else target.name
    return write_all(folder, {name: text.getvalue().encode("utf-8-sig", "replace")})[0]


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula, also after a semicolon where that is its delimiter."""
    pieces = " ".join(cell.split()).split(";")
    return ";".join(f"'{piece}" if piece.lstrip(' "').startswith(("=", "+", "-", "@")) else piece for piece in pieces)
