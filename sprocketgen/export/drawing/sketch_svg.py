"""A sketch as inline SVG, for reports and the page."""

from collections.abc import Iterator
from html import escape

from sprocketgen.export.cutting.svg import coordinates, path_data
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import PATH_COLOUR, PATH_WEIGHT, PENS, REPORT_THINNING, Layer
from sprocketgen.export.drawing.marks import HATCH_SPACING, Fill, Hatch, Stroke, Text, flattened
from sprocketgen.export.drawing.sheet import Sheet
from sprocketgen.export.drawing.sketch import Sketch

_PLACES = 2
_MARGIN = 2.0  # mm
_HATCH_PATTERN = (
    f'<pattern id="cut" width="{HATCH_SPACING}" height="{HATCH_SPACING}" patternUnits="userSpaceOnUse" '
    'patternTransform="rotate(45)">\n'
    f'<path d="M 1 0 V {HATCH_SPACING}" stroke="#000" stroke-width="{PENS[Layer.HATCH].weight}"/></pattern>'
)


def render(sketch: Sketch, label: str) -> str:
    """Returns a report's picture, at the sketch's own size in millimetres. `label` is for screen readers."""
    bounds = sketch.bounds
    size = bounds.size + 2 * complex(_MARGIN, _MARGIN)
    left, top = coordinates(bounds.upper_left + complex(-_MARGIN, _MARGIN), _PLACES)
    view_box = f"{left} {top} {size.real:.1f} {size.imag:.1f}"
    opening = (
        f'<svg role="img" aria-label="{escape(label)}" width="{size.real:.1f}mm" viewBox="{view_box}" '
        'stroke-linejoin="round">'
    )
    return "\n".join([opening, *_elements(sketch, REPORT_THINNING), "</svg>"])


def render_sheet(sheet: Sheet) -> str:
    """Returns a whole sheet. It has no size of its own, and so fills whatever holds it."""
    size = sheet.paper.size
    view_box = f"0 {-size.imag:.1f} {size.real:.1f} {size.imag:.1f}"
    lines = [f'<svg viewBox="{view_box}" stroke-linejoin="round" class="sheet">', _HATCH_PATTERN]
    for sketch, shift in sheet.placed:
        x, y = coordinates(shift, _PLACES)
        lines += [f'<g transform="translate({x} {y})">', *_elements(sketch, thinning=1.0), "</g>"]
    lines.append("</svg>")
    return "\n".join(lines)


def _elements(sketch: Sketch, thinning: float) -> Iterator[str]:
    """Yields an element for each mark that is seen. Black lines get the share `thinning` of their pens' weights."""
    for mark in flattened(sketch.marks):
        if isinstance(mark, Stroke):
            yield _stroke(mark, thinning)
        elif isinstance(mark, Fill):
            points = " ".join(",".join(coordinates(corner, _PLACES)) for corner in mark.corners)
            yield f'<polygon points="{points}"/>'
        elif isinstance(mark, Hatch):
            yield f'<path d="{path_data(mark.contour.segments, _PLACES)} Z" fill="url(#cut)"/>'
        elif isinstance(mark, Text):
            yield _text(mark)


def _text(text: Text) -> str:
    x, y = coordinates(text.foot, _PLACES)
    transform = f'transform="translate({x} {y}) rotate({-text.rotation:.1f})"'
    left = -text.width / 2 if text.centred else 0.0
    anchor = 'text-anchor="middle"' if text.centred and not text.stack else f'x="{left:.2f}"'
    content = escape(text.text) + "".join(_limits(text, left))
    return f'<text {transform} font-size="{text.font_size:.2f}" {anchor}>{content}</text>'


def _limits(text: Text, left: float) -> Iterator[str]:
    """Yields the spans of the limits that are stacked after a text, which starts at X = `left`."""
    for limit, baseline in zip(text.stack, lettering.STACK_BASELINES, strict=False):
        x = left + lettering.width(text.text, text.height)
        y = -(baseline + 0.5) * text.height
        size = text.font_size * lettering.STACK_SIZE
        yield f'<tspan x="{x:.2f}" y="{y:.2f}" font-size="{size:.2f}">{escape(limit)}</tspan>'


def _stroke(stroke: Stroke, thinning: float) -> str:
    if stroke.closed:
        data = path_data(stroke.segments, _PLACES)
    else:
        data = " ".join(path_data([segment], _PLACES) for segment in stroke.segments)
    pen = PENS[stroke.layer]
    is_path = stroke.layer == Layer.PATH
    colour = PATH_COLOUR if is_path else "#000"
    weight = PATH_WEIGHT if is_path else thinning * pen.weight
    attributes = f'fill="none" stroke="{colour}" stroke-width="{weight:.2f}"'
    if pen.dashes:
        dashes = " ".join(map(str, pen.dashes))
        attributes += f' stroke-dasharray="{dashes}"'
    return f'<path d="{data}" {attributes}/>'
