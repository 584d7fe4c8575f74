"""A sketch as inline SVG, for reports."""

import cmath
import math
from html import escape

from sprocketgen.export.cutting.svg import coordinates, path_data
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.marks import LAYERS, Fill, Stroke, Text, flattened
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
    for mark in flattened(sketch.marks):
        if isinstance(mark, Stroke):
            parts.append(_stroke(mark))
        elif isinstance(mark, Fill):
            parts.append(f'<polygon points="{" ".join(",".join(coordinates(c, _PLACES)) for c in mark.corners)}"/>')
        elif isinstance(mark, Text):
            x, y = coordinates(mark.at - mark.along * 0.5j * mark.height, _PLACES)
            parts.append(
                f'<text transform="translate({x} {y}) rotate({-math.degrees(cmath.phase(mark.along)):.1f})" '
                f'font-size="{mark.height / lettering.CAP_HEIGHT:.2f}" '
                f'text-anchor="{"middle" if mark.centred else "start"}">'
                f"{escape(mark.text)}</text>"
            )
    return "\n".join([*parts, "</svg>"])


def _stroke(stroke: Stroke) -> str:
    layer = LAYERS[stroke.layer]
    runs = [stroke.segments] if stroke.closed else [(segment,) for segment in stroke.segments]
    dashes = f' stroke-dasharray="{" ".join(str(abs(dash)) for dash in layer.dashes)}"' * bool(layer.dashes)
    colour, weight = ("#0b5cad", 0.6) if stroke.layer == "PATH" else ("#000", 0.6 * layer.weight)
    data = " ".join(path_data(run, _PLACES) for run in runs)
    return f'<path d="{data}" fill="none" stroke="{colour}" stroke-width="{weight:.2f}"{dashes}/>'
