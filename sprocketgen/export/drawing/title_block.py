"""A sheet's title block: its cells, and what the settings put in them. Sizes are sheet millimetres."""

from collections.abc import Mapping

from sprocketgen.export.drawing import blocks, symbols
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Text, line, rectangle
from sprocketgen.export.drawing.sheet import INCH_SHEETS, Paper, scale_text
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.options import files as options
from sprocketgen.options.choices import Projection
from sprocketgen.options.record import Values
from sprocketgen.words import say, with_mark

# The cells that hold just what the user typed, by their keys.
TYPED_CELLS = {
    "drawing_number": options.DRAWING_NUMBER,
    "company": options.COMPANY,
    "author": options.AUTHOR,
    "checker": options.CHECKED_BY,
    "approved_by": options.APPROVED_BY,
    "revision": options.REVISION,
    "date": options.DATE,
}
_ROW_HEIGHT = 13.0
# From the bottom row up: each cell's key and width.
_ROWS = (
    (("company", 56), ("author", 33), ("checker", 33), ("approved_by", 33), ("date", 25)),
    (("designation", 42), ("material", 52), ("mass", 22), ("scale", 16), ("sheet", 26), ("projection", 22)),
    (("part_name", 96), ("standard", 36), ("drawing_number", 34), ("revision", 14)),
)


def projection_of(settings: Values) -> Projection:
    """Returns the angle of projection that was asked for, or else the one that goes with the sheet's size."""
    chosen = settings[options.PROJECTION]
    if chosen:
        return Projection(chosen)
    return Projection.THIRD if settings[options.SHEET] in INCH_SHEETS else Projection.FIRST


def title_block(settings: Values, paper: Paper, scale: float, name: str, facts: Mapping[str, str]) -> Sketch:
    """Returns the title block. Its lower left corner is the origin.

    `name` stands in for a title that was not given. `facts` fill the cells that describe what is drawn, by their keys.
    """
    lang = settings[options.LANG]
    texts = {key: settings[option] for key, option in TYPED_CELLS.items()}
    texts["part_name"] = settings[options.TITLE] or name
    texts["scale"] = with_mark(scale_text(scale), lang)
    texts["sheet"] = f"{paper.name}, {settings[options.UNITS]}"
    texts.update(facts)
    return _draw(texts, projection_of(settings), lang)


def _draw(texts: Mapping[str, str], projection: Projection, lang: str) -> Sketch:
    sketch = Sketch()
    sketch.add(rectangle(Layer.FRAME, 0, complex(blocks.TITLE_WIDTH, _ROW_HEIGHT * len(_ROWS))))
    for row, cells in enumerate(_ROWS):
        corner = 1j * row * _ROW_HEIGHT
        if row > 0:
            sketch.add(line(Layer.TABLES, corner, corner + blocks.TITLE_WIDTH))
        for column, (key, width) in enumerate(cells):
            if column > 0:
                sketch.add(line(Layer.TABLES, corner, corner + 1j * _ROW_HEIGHT))
            if key == "projection":
                sketch.add(*symbols.projection(corner + complex(width, _ROW_HEIGHT) / 2, projection))
            else:
                sketch.add(*_labelled_cell(key, texts.get(key, ""), corner, width, lang))
            corner += width
    return sketch


def _labelled_cell(key: str, text: str, corner: complex, width: float, lang: str) -> list[Text]:
    """Returns a cell's small label, and its text under that. `corner` is the cell's lower left."""
    label = Text(say(key, lang), corner + complex(blocks.CELL_PADDING, _ROW_HEIGHT - 2.2), height=1.8, centred=False)
    height = 4.2 if key == "part_name" else 2.8
    return [label, *blocks.cell(text, corner + 0.3j, complex(width, _ROW_HEIGHT - 4.3), height)]
