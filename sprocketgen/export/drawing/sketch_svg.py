"""A sketch as inline SVG, for reports and the page."""

import cmath
import math
from collections.abc import Iterator
from html import escape

from sprocketgen.export.cutting.svg import coordinates, path_data
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import PATH_COLOUR, PATH_WEIGHT, PENS, Layer
from sprocketgen.export.drawing.marks import HATCH_SPACING, Fill, Hatch, Stroke, Text, flattened
from sprocketgen.export.drawing.sheet import Sheet
from sprocketgen.export.drawing.sketch import Sketch

_PLACES = 2


def render(sketch: Sketch, label: str) -> str:
    """At the sketch's own size in millimetres."""
    bounds = sketch.bounds
    size = 2 * bounds.half + 4 + 4j
    left, top = coordinates(bounds.corners[3] - 2 + 2j, _PLACES)
    parts = [
        f'<svg role="img" aria-label="{escape(label)}" width="{size.real:.1f}mm" viewBox="{left} {top} {size.real:.1f} '
        f'{size.imag:.1f}" stroke-linejoin="round">'
    ]
    return "\n".join([*parts, *_marks(sketch, 0.6), "</svg>"])


def of_sheet(sheet: Sheet) -> str:
    """A whole sheet, to fill whatever holds it."""
    size, spacing = sheet.paper.size, HATCH_SPACING
    parts = [
        f'<svg viewBox="0 {-size.imag:.1f} {size.real:.1f} {size.imag:.1f}" stroke-linejoin="round" class="sheet">',
        f'<pattern id="cut" width="{spacing}" height="{spacing}" patternUnits="userSpaceOnUse" '
        'patternTransform="rotate(45)">',
        f'<path d="M 1 0 V {spacing}" stroke="#000" stroke-width="0.18"/></pattern>',
    ]
    for sketch, shift in sheet.placed:
        parts += [f'<g transform="translate({" ".join(coordinates(shift, _PLACES))})">', *_marks(sketch, 1.0), "</g>"]
    return "\n".join([*parts, "</svg>"])


def _marks(sketch: Sketch, weight: float) -> Iterator[str]:
    for mark in flattened(sketch.marks):
        if isinstance(mark, Stroke):
            yield _stroke(mark, weight)
        elif isinstance(mark, Fill):
            yield f'<polygon points="{" ".join(",".join(coordinates(c, _PLACES)) for c in mark.corners)}"/>'
        elif isinstance(mark, Hatch):
            yield f'<path d="{path_data(mark.contour.segments, _PLACES)} Z" fill="url(#cut)"/>'
        elif isinstance(mark, Text):
            yield _text(mark)


def _text(mark: Text) -> str:
    (x, y), size = coordinates(mark.at - mark.along * 0.5j * mark.height, _PLACES), mark.height / lettering.CAP_HEIGHT
    left = -mark.width / 2 if mark.centred else 0.0
    place = f'x="{left:.2f}"' if mark.stack or not mark.centred else 'text-anchor="middle"'
    limits = "".join(
        f'<tspan x="{left + lettering.width(mark.text, mark.height):.2f}" y="{-(baseline + 0.5) * mark.height:.2f}" '
        f'font-size="{size * lettering.STACK_SIZE:.2f}">{escape(limit)}</tspan>'
        for limit, baseline in zip(mark.stack, lettering.STACK_BASELINES, strict=False)
    )
    turn = -math.degrees(cmath.phase(mark.along))
    moved = f'transform="translate({x} {y}) rotate({turn:.1f})"'
    return f'<text {moved} font-size="{size:.2f}" {place}>{escape(mark.text)}{limits}</text>'


def _stroke(stroke: Stroke, share: float) -> str:
    layer = PENS[stroke.layer]
    runs = [stroke.segments] if stroke.closed else [(segment,) for segment in stroke.segments]
    dashes = f' stroke-dasharray="{" ".join(str(abs(dash)) for dash in layer.dashes)}"' * bool(layer.dashes)
    colour, weight = (PATH_COLOUR, PATH_WEIGHT) if stroke.layer == Layer.PATH else ("#000", share * layer.weight)
    data = " ".join(path_data(run, _PLACES) for run in runs)
    return f'<path d="{data}" fill="none" stroke="{colour}" stroke-width="{weight:.2f}"{dashes}/>'
