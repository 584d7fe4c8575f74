"""Reads a parts list's header: one row of headings, perhaps with a second of subheadings, and one of units."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.batch import columns
from sprocketgen.batch.cells import Line
from sprocketgen.batch.columns import Column
from sprocketgen.errors import InputError
from sprocketgen.words import Message

_NEEDED = ({"chain", "teeth"}, {"section", "diameter"})


class Header(NamedTuple):
    """What each column holds (None under no heading), and how many lines the header takes."""

    columns: list[Column | None]
    depth: int
    warnings: list[Message]


def keys_named(line: Line) -> set[str]:
    """The options that a line's cells name, were it a header."""
    headings = _with_teeth([line.text(index) for index in range(len(line.cells))])
    return {column.key for heading in headings if (column := columns.meaning(heading))}


def _with_teeth(headings: list[str]) -> list[str]:
    """`# Teeth` is read, not skipped, where no other column gives the teeth."""
    marked = [heading for heading in headings if re.fullmatch(r"# ?teeth", heading, re.IGNORECASE)]
    if not marked or any((column := columns.meaning(heading)) and column.key == "teeth" for heading in headings):
        return headings
    return [heading.lstrip("# ") if heading == marked[0] else heading for heading in headings]


def names_a_part(keys: set[str]) -> bool:
    """Whether these columns are enough for a sprocket or for a pulley."""
    return any(needed <= keys for needed in _NEEDED)


def first_header(lines: Sequence[Line]) -> int | None:
    """The first line that names what a part needs; failing that, one with half of it, whose fault can then be named."""
    named = [keys_named(line) for line in lines]
    whole = [index for index, keys in enumerate(named) if names_a_part(keys)]
    half = [i for i, keys in enumerate(named) if keys & {"chain", "teeth"} and sum(map(bool, lines[i].cells)) > 1]
    return next(iter([*whole, *half]), None)


def is_another_header(line: Line) -> bool:
    """Whether a line among the parts starts a new table."""
    if any(re.fullmatch(r"[\d.,]+", line.text(index)) for index in range(len(line.cells))):
        return False
    return len(keys_named(line) & columns.OF_THE_PART) > 1


def read_header(lines: Sequence[Line]) -> Header:
    """`lines` starts at the header. A heading that looks like a misspelt option is refused."""
    top, width = lines[0], max(len(line.cells) for line in lines[:3])
    headings, depth = [top.text(index) for index in range(width)], 1
    for line in lines[1:3]:
        below = ["" if line.text(index) == top.text(index) else line.text(index) for index in range(width)]
        if not _continues_header(headings, below):
            break
        headings, depth = _joined(headings, below), depth + 1
    headings = _with_teeth(headings)
    found = [_column(heading) for heading in headings]
    _settle_repeats(found)
    skipped = [heading for heading in headings if heading.startswith("#") and columns.skips_an_option(heading)]
    return Header(found, depth, [Message("column_skipped", value=heading) for heading in skipped])


def _continues_header(headings: list[str], below: list[str]) -> bool:
    pairs = [(heading, cell) for heading, cell in zip(headings, below, strict=True) if cell]
    if not pairs or any(re.search(r"\d", cell) for _, cell in pairs):
        return False
    joined = _joined(headings, below)
    return any(columns.unit_in(cell) is not None for _, cell in pairs) or (
        len(pairs) > 1 and any(columns.meaning(joined[index]) for index, cell in enumerate(below) if cell)
    )


def _joined(headings: list[str], below: list[str]) -> list[str]:
    """A heading stands over the subheadings to its right too, as far as the next heading."""
    joined, group = [], ""
    for heading, cell in zip(headings, below, strict=True):
        group = heading or (group if cell else "")
        if not cell:
            joined.append(heading)
        elif columns.unit_in(cell) is not None:
            joined.append(f"{heading} ({cell.strip('()[] ')})" if heading else "")
        else:
            tried = (f"{group} {cell}".strip(), f"{cell} {group}", cell)
            joined.append(next((words for words in tried if columns.meaning(words)), tried[0]))
    return joined


def _column(heading: str) -> Column | None:
    if not heading:
        return None
    if found := columns.meaning(heading):
        return found
    if heading.startswith("#"):
        return Column("number", heading)
    if nearest := columns.mistaken_for(heading):
        raise InputError("unknown_column", value=heading, nearest=nearest)
    return Column("", heading)


def _settle_repeats(found: list[Column | None]) -> None:
    """Two columns for one option are refused, unless one is only loosely named, or both are remarks."""
    seen: dict[str, str] = {}
    named = [(index, column) for index, column in enumerate(found) if column and column.key not in ("", "number")]
    for index, column in sorted(named, key=lambda pair: pair[1].is_loose):
        if column.key not in seen:
            seen[column.key] = column.heading
        elif column.is_loose or column.key in columns.REMARKS:
            found[index] = Column("", column.heading)
        else:
            raise InputError("column_twice", first=seen[column.key], second=column.heading)
