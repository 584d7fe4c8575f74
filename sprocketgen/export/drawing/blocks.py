"""The written parts of a sheet: title block, parameter table and notes."""

from collections.abc import Mapping, Sequence
from itertools import accumulate

from sprocketgen.export.drawing import lettering, symbols
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, Text, line, rectangle
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.options.choices import Projection
from sprocketgen.words import say, with_mark

TITLE_WIDTH = 180.0
_TITLE_ROW = 13.0
# From the bottom row up: each cell's key and width.
_TITLE_CELLS = (
    (("company", 56), ("author", 33), ("checker", 33), ("approved_by", 33), ("date", 25)),
    (("designation", 42), ("material", 52), ("mass", 22), ("scale", 16), ("sheet", 26), ("projection", 22)),
    (("part_name", 96), ("standard", 36), ("drawing_number", 34), ("revision", 14)),
)
_COLUMNS = (62.0, 12.0, 46.0)
_TABLE_ROW = 5.2

Row = tuple[str, str | None, str]  # label, symbol, value; with no symbol the value takes both columns


def title_block(values: Mapping[str, str], lang: str) -> Sketch:
    """`values` are by the cells' keys. Its lower left corner is the origin."""
    sketch = Sketch()
    sketch.add(rectangle(Layer.FRAME, 0, complex(TITLE_WIDTH, _TITLE_ROW * len(_TITLE_CELLS))))
    for row, cells in enumerate(_TITLE_CELLS):
        corner = 1j * row * _TITLE_ROW
        if row:
            sketch.add(line(Layer.TABLES, corner, corner + TITLE_WIDTH))
        for key, width in cells:
            if corner.real:
                sketch.add(line(Layer.TABLES, corner, corner + 1j * _TITLE_ROW))
            if key == "projection":
                sketch.add(
                    *symbols.projection(corner + complex(width, _TITLE_ROW) / 2, Projection(values["projection"]))
                )
            else:
                sketch.add(Text(say(key, lang), corner + complex(1.2, _TITLE_ROW - 2.2), 1.8, centred=False))
                height = 4.2 if key == "part_name" else 2.8
                sketch.add(*_cell(values.get(key, ""), corner + 0.3j, complex(width, _TITLE_ROW - 4.3), height))
            corner += width
    return sketch


def table(rows: Sequence[Row]) -> Sketch:
    """It hangs from the origin."""
    sketch, (label_width, symbol_width, value_width) = Sketch(), _COLUMNS
    sketch.add(rectangle(Layer.OUTLINE, 0, complex(sum(_COLUMNS), -_TABLE_ROW * len(rows))))
    sketch.add(line(Layer.TABLES, label_width, complex(label_width, -_TABLE_ROW * len(rows))))
    for index, (label, symbol, value) in enumerate(rows, 1):
        corner, rise = -1j * index * _TABLE_ROW, 1j * _TABLE_ROW
        if index < len(rows):
            sketch.add(line(Layer.TABLES, corner, corner + sum(_COLUMNS)))
        sketch.add(*_cell(label, corner, label_width + rise))
        corner += label_width
        if symbol is None:
            sketch.add(*_cell(value, corner, symbol_width + value_width + rise))
        else:
            sketch.add(line(Layer.TABLES, corner + symbol_width, corner + symbol_width + rise))
            sketch.add(
                *_cell(symbol, corner, symbol_width + rise), *_cell(value, corner + symbol_width, value_width + rise)
            )
    return sketch


def notes(heading: str, items: Sequence[str], roughness: str | None = None, lang: str = "en") -> Sketch:
    """A numbered list, with the roughness of unmarked faces beside its heading."""
    sketch, y = Sketch(), -5.5
    sketch.add(Text(heading, 1, 3.0, centred=False))
    if roughness:
        sketch.add(*symbols.general_finish(TITLE_WIDTH - 42 - 1.5j, with_mark(roughness, lang)))
    for number, item in enumerate(items, 1):
        sketch.add(Text(f"{number}.", complex(1, y), centred=False))
        for words in lettering.wrapped(item, TITLE_WIDTH - 10):
            sketch.add(Text(words, complex(7.5, y), centred=False))
            y -= lettering.HEIGHT * lettering.LINE_SPACING
    sketch.add(Box.around((0, complex(TITLE_WIDTH, y + 1))))
    return sketch


def _cell(text: str, corner: complex, size: complex, height: float = lettering.HEIGHT) -> list[Text]:
    lines, height = lettering.fitted(text, size - 2.4, height)
    step = 1j * height * lettering.LINE_SPACING
    first = corner + complex(1.2, size.imag / 2) + step * (len(lines) - 1) / 2
    return [Text(words, first - i * step, height, centred=False) for i, words in enumerate(lines) if words]


def grid(rows: Sequence[Sequence[str]]) -> Sketch:
    """A table whose first row is its heading. It hangs from the origin."""
    widths = [max(17.0, *(lettering.width(text) + 3 for text in column[1:])) for column in zip(*rows, strict=True)]
    heights, sketch = [2.2 * _TABLE_ROW, *[_TABLE_ROW] * (len(rows) - 1)], Sketch()
    size = complex(sum(widths), -sum(heights))
    sketch.add(rectangle(Layer.OUTLINE, 0, size))
    sketch.add(*(line(Layer.TABLES, x, complex(x, size.imag)) for x in accumulate(widths[:-1])))
    sketch.add(*(line(Layer.TABLES, -1j * y, complex(size.real, -y)) for y in accumulate(heights[:-1])))
    for row, height, bottom in zip(rows, heights, accumulate(heights), strict=True):
        for text, width, right in zip(row, widths, accumulate(widths), strict=True):
            sketch.add(*_cell(text, complex(right - width, -bottom), complex(width, height)))
    return sketch
