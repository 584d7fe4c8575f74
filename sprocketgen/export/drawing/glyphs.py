"""Lettering as outlines, for programs whose fonts lack the letters. Each letter is one block, used many times."""

from collections.abc import Mapping
from functools import cache

from ezdxf.document import Drawing
from ezdxf.path import Path
from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont

from sprocketgen.export import dxf
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.marks import Text

_SAGITTA = 0.01  # of the capitals' height
_WEIGHT = 13  # hundredths of a millimetre

_Point = tuple[float, float]


class _Tracer(BasePen):  # type: ignore[misc]
    """A fontTools pen that collects a letter's outlines as paths. fontTools calls its methods by these names."""

    def __init__(self, glyphs: Mapping[str, object]) -> None:
        super().__init__(glyphs)
        self.paths: list[Path] = []

    def _moveTo(self, point: _Point) -> None:
        self.paths.append(Path(point))

    def _lineTo(self, point: _Point) -> None:
        self.paths[-1].line_to(point)

    def _curveToOne(self, first: _Point, second: _Point, point: _Point) -> None:
        self.paths[-1].curve4_to(point, first, second)


@cache
def _font() -> TTFont:
    return TTFont(lettering.FONT_FILE)


@cache
def _outlines(letter: str) -> list[list[_Point]]:
    """Returns a letter's outlines as polygons, at the size at which capitals are 1 high."""
    font = _font()
    glyphs = font.getGlyphSet()
    glyph_name = font.getBestCmap().get(ord(letter), ".notdef")
    tracer = _Tracer(glyphs)
    glyphs[glyph_name].draw(tracer)

    cap_height = lettering.CAP_HEIGHT * font["head"].unitsPerEm
    outlines = []
    for path in tracer.paths:
        points = path.flattening(_SAGITTA * cap_height, segments=2)
        outlines.append([(round(point.x / cap_height, 4), round(point.y / cap_height, 4)) for point in points])
    return outlines


def draw(drawing: Drawing, text: Text) -> None:
    """Draws the outlines of a text and its limits. Its place and height are in the drawing's own units."""
    limit_height = text.height * lettering.STACK_SIZE
    width = lettering.true_width(text.text, text.height)
    stack_width = max((lettering.true_width(limit, limit_height) for limit in text.stack), default=0.0)
    left = -(width + stack_width) / 2 if text.centred else 0.0
    _draw_letters(drawing, text, text.text, complex(left, -text.height / 2), text.height)
    for limit, baseline in zip(text.aligned_stack, lettering.STACK_BASELINES, strict=False):
        _draw_letters(drawing, text, limit, complex(left + width, baseline * text.height), limit_height)


def _draw_letters(drawing: Drawing, text: Text, letters: str, start: complex, height: float) -> None:
    """Draws one run of a text's letters. `start` is the left end of their baseline, in the text's own axes."""
    attributes = {"layer": text.layer, "xscale": height, "yscale": height, "rotation": text.rotation}
    for letter in letters:
        if _outlines(letter):
            block_name = _block_for(drawing, letter)
            drawing.modelspace().add_blockref(block_name, dxf.xy(text.at + text.along * start), attributes)
        start += lettering.true_width(letter, height)


def _block_for(drawing: Drawing, letter: str) -> str:
    """Returns the name of a letter's block, which is added to the drawing when it is first needed."""
    name = f"LETTER_{ord(letter):04X}"
    if name not in drawing.blocks:
        block = drawing.blocks.new(name)
        for outline in _outlines(letter):
            block.add_lwpolyline(outline, close=True, dxfattribs={"lineweight": _WEIGHT})
    return name
