"""A drive's wheels as a parts list that `batch` reads."""

import csv
import io
from collections.abc import Mapping, Sequence
from typing import Any

from sprocketgen.export.spreadsheet_text import as_text
from sprocketgen.options.command_line import typed


def render(rows: Sequence[Mapping[str, Any]]) -> bytes:
    """Each row holds the options that make one part."""
    columns, stream = list(dict.fromkeys(key for row in rows for key in row)), io.StringIO()
    cells = ([as_text(typed(row[key], " ")) if key in row else "" for key in columns] for row in rows)
    csv.writer(stream).writerows([columns, *cells])
    return stream.getvalue().encode("utf-8-sig")
