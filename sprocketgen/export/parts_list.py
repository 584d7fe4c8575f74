"""A drive's wheels as a parts list that `batch` reads."""

import csv
import io
from collections.abc import Mapping, Sequence
from typing import Any

from sprocketgen.spreadsheet_text import as_text


def render(rows: Sequence[Mapping[str, Any]]) -> bytes:
    """Each row holds the options that make one part."""
    columns, stream = list(dict.fromkeys(key for row in rows for key in row)), io.StringIO()
    cells = ([as_text(typed(row[key], " ")) if key in row else "" for key in columns] for row in rows)
    csv.writer(stream).writerows([columns, *cells])
    return stream.getvalue().encode("utf-8-sig")


def typed(value: Any, between: str = "x") -> str:
    """A value as a user would type it. Several texts are parted by `between`, and sizes by an x."""
    if isinstance(value, list | tuple):
        is_sizes = any(isinstance(each, int | float) for each in value)
        return ("x" if is_sizes else between).join(map(typed, value))
    return "yes" if value is True else f"{value:.10g}" if isinstance(value, float) else str(value)
