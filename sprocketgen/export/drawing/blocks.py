"""The written parts of a sheet: tables, notes, and the text in their cells. Sizes are sheet millimetres."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from sprocketgen.export.drawing import lettering, symbols
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, Mark, Text, line, rectangle
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.words import say, with_mark

TITLE_WIDTH = 180.0  # of the title block, and of the notes over it
CELL_PADDING = 1.2  # at the left and the right of a cell's text
_ROW_HEIGHT = 5.2
_LABEL_WIDTH = 62.0
_SYMBOL_WIDTH = 12.0
_VALUE_WIDTH = 46.0
_TABLE_WIDTH = _LABEL_WIDTH + _SYMBOL_WIDTH + _VALUE_WIDTH
_NARROWEST_COLUMN = 17.0  # of a grid


class Row(NamedTuple):
    """A row of the parameter table."""

    label: str
    symbol: str | None  # with None, the value takes the symbol's column too
    value: str


def table(rows: Sequence[Row]) -> Sketch:
    """Returns the parameter table. Its upper left corner is the origin."""
    bottom = -_ROW_HEIGHT * len(rows)
    sketch = Sketch()
    sketch.add(rectangle(Layer.OUTLINE, 0, complex(_TABLE_WIDTH, bottom)))
    sketch.add(line(Layer.TABLES, _LABEL_WIDTH, complex(_LABEL_WIDTH, bottom)))
    for number, row in enumerate(rows, 1):
        corner = -1j * number * _ROW_HEIGHT
        if number < len(rows):
            sketch.add(line(Layer.TABLES, corner, corner + _TABLE_WIDTH))
        sketch.add(*_row_marks(row, corner))
    return sketch


def _row_marks(row: Row, corner: complex) -> list[Mark]:
    """Returns a row's texts, and the line between its symbol and its value. `corner` is its lower left."""
    rise = 1j * _ROW_HEIGHT
    symbol_corner = corner + _LABEL_WIDTH
    value_corner = symbol_corner + _SYMBOL_WIDTH
    label = cell(row.label, corner, _LABEL_WIDTH + rise)
    if row.symbol is None:
        return [*label, *cell(row.value, symbol_corner, _SYMBOL_WIDTH + _VALUE_WIDTH + rise)]
    return [
        *label,
        line(Layer.TABLES, value_corner, value_corner + rise),
        *cell(row.symbol, symbol_corner, _SYMBOL_WIDTH + rise),
        *cell(row.value, value_corner, _VALUE_WIDTH + rise),
    ]


def grid(rows: Sequence[Sequence[str]]) -> Sketch:
    """Returns a table whose first row is its heading. Its upper left corner is the origin."""
    widths = [_column_width(column) for column in zip(*rows, strict=True)]
    heights = [2.2 * _ROW_HEIGHT] + [_ROW_HEIGHT for _ in rows[1:]]  # the heading has room to wrap
    rights = list(accumulate(widths))
    depths = list(accumulate(heights))  # of each row's bottom
    size = complex(sum(widths), -sum(heights))

    sketch = Sketch()
    sketch.add(rectangle(Layer.OUTLINE, 0, size))
    for right in rights[:-1]:
        sketch.add(line(Layer.TABLES, right, complex(right, size.imag)))
    for depth in depths[:-1]:
        sketch.add(line(Layer.TABLES, -1j * depth, complex(size.real, -depth)))
    for row, height, depth in zip(rows, heights, depths, strict=True):
        for text, width, right in zip(row, widths, rights, strict=True):
            sketch.add(*cell(text, complex(right - width, -depth), complex(width, height)))
    return sketch


def _column_width(column: Sequence[str]) -> float:
    """Returns a width at which no text under the heading wraps."""
    widest = max(lettering.width(text) for text in column[1:])
    return max(_NARROWEST_COLUMN, widest + 3)


def notes(items: Sequence[str], lang: str, roughness: str | None = None) -> Sketch:
    """Returns a numbered list, with the roughness of unmarked faces beside its heading."""
    sketch = Sketch()
    sketch.add(Text(say("notes", lang), 1, height=3.0, centred=False))
    if roughness:
        sketch.add(*symbols.general_finish(TITLE_WIDTH - 42 - 1.5j, with_mark(roughness, lang)))
    y = -5.5
    for number, item in enumerate(items, 1):
        sketch.add(Text(f"{number}.", complex(1, y), centred=False))
        for words in lettering.wrapped(item, TITLE_WIDTH - 10):
            sketch.add(Text(words, complex(7.5, y), centred=False))
            y -= lettering.HEIGHT * lettering.LINE_SPACING
    sketch.add(Box.around((0, complex(TITLE_WIDTH, y + 1))))
    return sketch


def cell(text: str, corner: complex, size: complex, height: float = lettering.HEIGHT) -> list[Text]:
    """Returns a cell's text as lines, shrunk from `height` until they fit. `corner` is the cell's lower left."""
    lines, height = lettering.fitted(text, size - 2 * CELL_PADDING, height)
    step = 1j * height * lettering.LINE_SPACING
    first = corner + complex(CELL_PADDING, size.imag / 2) + step * (len(lines) - 1) / 2
    return [Text(words, first - index * step, height, centred=False) for index, words in enumerate(lines) if words]
