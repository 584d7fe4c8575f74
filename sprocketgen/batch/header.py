"""Reads a parts list's header: one row of headings, perhaps with a second of subheadings, and one of units."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.batch import columns
from sprocketgen.batch.cells import Line
from sprocketgen.batch.columns import Column
from sprocketgen.errors import InputError
from sprocketgen.words import Message

MOST_LINES = 3  # headings, subheadings and units


class Header(NamedTuple):
    """The header of one table."""

    columns: list[Column | None]  # None where there is no heading
    depth: int  # how many lines it takes
    warnings: list[Message]


def names_a_part(keys: set[str]) -> bool:
    """Returns whether these columns are enough for a sprocket or for a pulley."""
    needs = (columns.NEEDED_BY_SPROCKET, columns.NEEDED_BY_PULLEY, columns.NEEDED_BY_TOOTHED_PULLEY)
    return any(keys.issuperset(needed) for needed in needs)


def first_header(lines: Sequence[Line]) -> int | None:
    """Returns the index of the first line that names what a part needs, or None if no line is a header.

    Failing that, a line that names only the chain or the teeth will do, so that its fault can be named.
    """
    keys_by_line = [_keys_named(line) for line in lines]
    for index, keys in enumerate(keys_by_line):
        if names_a_part(keys):
            return index
    for index, keys in enumerate(keys_by_line):
        filled_cells = [cell for cell in lines[index].cells if cell]
        if keys.intersection(columns.NEEDED_BY_SPROCKET) and len(filled_cells) > 1:
            return index
    return None


def is_another_header(line: Line) -> bool:
    """Returns whether a line among the parts starts a new table."""
    has_a_figure = any(re.fullmatch(r"[\d.,]+", text) for text in line.texts())
    if has_a_figure:
        return False
    return len(_keys_named(line) & columns.PART_KEYS) > 1


def read_header(lines: Sequence[Line]) -> Header:
    """Returns the header that `lines` starts with. A heading that looks like a misspelt option is refused."""
    headings, depth = _joined_headings(lines[:MOST_LINES])
    headings = _with_teeth_unmarked(headings)
    table_columns = _without_repeats([_column(heading) for heading in headings])
    warnings = [
        Message("column_skipped", value=heading)
        for heading in headings
        if heading.startswith("#") and columns.skips_an_option(heading)
    ]
    return Header(table_columns, depth, warnings)


def _keys_named(line: Line) -> set[str]:
    """Returns the keys of the options that a line's cells would name if it were a header."""
    return _keys_of(_with_teeth_unmarked(line.texts()))


def _keys_of(headings: list[str]) -> set[str]:
    meanings = (columns.meaning(heading) for heading in headings)
    return {column.key for column in meanings if column}


def _with_teeth_unmarked(headings: list[str]) -> list[str]:
    """Takes the `#` off `# Teeth` where no other column gives the teeth, so that it is read and not skipped."""
    marked = [heading for heading in headings if re.fullmatch(r"# ?teeth", heading, re.IGNORECASE)]
    if not marked or "teeth" in _keys_of(headings):
        return headings
    return [heading.lstrip("# ") if heading == marked[0] else heading for heading in headings]


def _joined_headings(lines: Sequence[Line]) -> tuple[list[str], int]:
    """Returns each column's heading with its subheading and unit, and how many of the lines those take."""
    width = max(len(line.cells) for line in lines)
    top = [lines[0].text(index) for index in range(width)]
    headings = top
    depth = 1
    for line in lines[1:]:
        # A heading that is merged downward stands in the lines below too.
        below = ["" if line.text(index) == top[index] else line.text(index) for index in range(width)]
        if not _continues_header(headings, below):
            break
        headings = _joined(headings, below)
        depth += 1
    return headings, depth


def _continues_header(headings: list[str], below: list[str]) -> bool:
    """Returns whether the line below holds units or subheadings."""
    filled = [cell for cell in below if cell]
    if any(re.search(r"\d", cell) for cell in filled):
        return False
    if any(columns.unit_in(cell) is not None for cell in filled):
        return True
    if len(filled) < 2:
        return False
    joined = _joined(headings, below)
    return any(columns.meaning(heading) for heading, cell in zip(joined, below, strict=True) if cell)


def _joined(headings: list[str], below: list[str]) -> list[str]:
    """Returns the headings, each joined with the unit or the subheading below it.

    A heading stands over the subheadings to its right too, as far as the next heading.
    """
    joined = []
    spanning_heading = ""
    for heading, cell in zip(headings, below, strict=True):
        if heading or not cell:
            spanning_heading = heading
        if not cell:
            joined.append(heading)
        elif columns.unit_in(cell) is None:
            joined.append(_with_subheading(spanning_heading, cell))
        elif heading:
            unit = cell.strip("()[] ")
            joined.append(f"{heading} ({unit})")
        else:
            joined.append("")
    return joined


def _with_subheading(heading: str, subheading: str) -> str:
    """Returns the wording that names an option: the two in either order, or the subheading alone."""
    in_order = f"{heading} {subheading}".strip()
    for wording in (in_order, f"{subheading} {heading}", subheading):
        if columns.meaning(wording):
            return wording
    return in_order


def _column(heading: str) -> Column | None:
    if not heading:
        return None
    column = columns.meaning(heading)
    if column is not None:
        return column
    if heading.startswith("#"):
        return Column("number", heading)  # passed over, as the rows' own numbers are
    nearest = columns.mistaken_for(heading)
    if nearest:
        raise InputError("unknown_column", value=heading, nearest=nearest)
    return Column("", heading)


def _without_repeats(table_columns: list[Column | None]) -> list[Column | None]:
    """Returns the columns with only one for each option.

    A second one becomes unrelated if it is only loosely named, or is a remark. Otherwise it is refused.
    """
    keyed = {index: column for index, column in enumerate(table_columns) if column and column.key not in ("", "number")}
    loose_ones_last = sorted(keyed, key=lambda index: keyed[index].is_loose)
    settled = list(table_columns)
    heading_by_key: dict[str, str] = {}
    for index in loose_ones_last:
        column = keyed[index]
        if column.key not in heading_by_key:
            heading_by_key[column.key] = column.heading
        elif column.is_loose or column.key in columns.REMARKS:
            settled[index] = Column("", column.heading)
        else:
            raise InputError("column_twice", first=heading_by_key[column.key], second=column.heading)
    return settled
