"""A drive's wheels as a parts list that `batch` reads."""

import csv
import io
from collections.abc import Mapping, Sequence

from sprocketgen.export.spreadsheet_text import escape_formulas
from sprocketgen.options.command_line import typed


def render(rows: Sequence[Mapping[str, object]]) -> bytes:
    """Returns a CSV file with a line for each row. A row holds the options that make one part."""
    columns = list(dict.fromkeys(key for row in rows for key in row))
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(columns)
    for row in rows:
        writer.writerow(escape_formulas(typed(row[key], " ")) if key in row else "" for key in columns)
    return stream.getvalue().encode("utf-8-sig")
