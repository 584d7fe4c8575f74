"""Lettering as outlines, for programs whose fonts lack the letters. Each letter is one block, used many times."""

import cmath
import math
from functools import cache
from typing import Any

from ezdxf.document import Drawing
from ezdxf.path import Path
from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont

from sprocketgen.export import dxf
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.marks import Text

_SAGITTA = 0.01  # of the capitals' height
_WEIGHT = 13  # hundredths of a millimetre


class _Tracer(BasePen):  # type: ignore[misc]
    """fontTools calls these by their names."""

    def __init__(self, glyphs: Any) -> None:
        super().__init__(glyphs)
        self.paths: list[Path] = []

    def _moveTo(self, point: Any) -> None:
        self.paths.append(Path(point))

    def _lineTo(self, point: Any) -> None:
        self.paths[-1].line_to(point)

    def _curveToOne(self, first: Any, second: Any, point: Any) -> None:
        self.paths[-1].curve4_to(point, first, second)


@cache
def _font() -> Any:
    return TTFont(lettering.FONT_FILE)


@cache
def _outlines(letter: str) -> list[list[tuple[float, float]]]:
    """For capitals 1 high."""
    glyphs, capital = _font().getGlyphSet(), lettering.CAP_HEIGHT * _font()["head"].unitsPerEm
    tracer = _Tracer(glyphs)
    glyphs[_font().getBestCmap().get(ord(letter), ".notdef")].draw(tracer)
    runs = (path.flattening(_SAGITTA * capital, 2) for path in tracer.paths)
    return [[(round(point.x / capital, 4), round(point.y / capital, 4)) for point in run] for run in runs]


def draw(drawing: Drawing, text: Text) -> None:
    """Where the same text would stand, in the drawing's own units."""
    small = text.height * lettering.STACK_SIZE
    width = lettering.true_width(text.text, text.height)
    stack = max((lettering.true_width(limit, small) for limit in text.stack), default=0.0)
    left = -(width + stack) / 2 if text.centred else 0.0
    _line(drawing, text, text.text, complex(left, -text.height / 2), text.height)
    for limit, baseline in zip(text.stack, lettering.STACK_BASELINES, strict=False):
        _line(
            drawing, text, f" {limit}" if limit == "0" else limit, complex(left + width, baseline * text.height), small
        )


def _line(drawing: Drawing, text: Text, letters: str, start: complex, height: float) -> None:
    placing = {
        "layer": text.layer,
        "xscale": height,
        "yscale": height,
        "rotation": math.degrees(cmath.phase(text.along)),
    }
    for letter in letters:
        if _outlines(letter):
            name = f"LETTER_{ord(letter):04X}"
            if name not in drawing.blocks:
                block = drawing.blocks.new(name)
                for outline in _outlines(letter):
                    block.add_lwpolyline(outline, close=True, dxfattribs={"lineweight": _WEIGHT})
            drawing.modelspace().add_blockref(name, dxf.xy(text.at + text.along * start), placing)
        start += lettering.true_width(letter, height)
