"""An enlarged piece of the front view or of the section, or the bore seen alone."""

from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Stroke, line
from sprocketgen.export.drawing.symbols import BORE_FINISH
from sprocketgen.export.drawing.view import Style, View
from sprocketgen.figures.callouts import Detail
from sprocketgen.geometry import Segment
from sprocketgen.parts.wheel import Wheel

_ZIGZAG = (-1, -0.5 - 1.5j, 0.5 + 1.5j, 1)  # sheet mm, from the middle of a break line that runs along X
_BREAK_OVERRUN = 1.5  # sheet mm


def enlarged(wheel: Wheel, detail: Detail, scale: float, style: Style, caption: str) -> View:
    """Returns a detail at its own scale. A piece of the section has break lines where it is cut from the rest."""
    view = View(scale, wheel.dimensions, style)
    view.draw(Layer.OUTLINE, detail.edges)
    view.draw(Layer.THIN, detail.thin_lines)
    view.draw(Layer.CENTRE, detail.centre_lines)
    for contour in detail.material:
        view.add_material(contour)
    for contour in detail.hatched:
        view.hatch(contour)
    if detail.in_section:
        _draw_breaks(view, detail)
    annotate(view, detail.callouts)
    if detail.finished:
        is_of_the_bore = detail in wheel.body.details
        view.mark_finish(detail.finished, BORE_FINISH if is_of_the_bore else wheel.flank_finish)
    view.add_caption(caption)
    return view


def _draw_breaks(view: View, detail: Detail) -> None:
    """Draws a break line on each side of the detail's metal that is not an edge of the part."""
    for piece in detail.material:
        for side in piece.segments:
            if all(edge.distance(side.at(0.5)) > 1e-6 for edge in detail.edges):
                view.add(_break_line(side, view.scale))


def _break_line(side: Segment, scale: float) -> Stroke:
    way = side.heading(0)
    start = side.start * scale - _BREAK_OVERRUN * way
    end = side.end * scale + _BREAK_OVERRUN * way
    middle = side.at(0.5) * scale
    zigzag = [middle + way * corner for corner in _ZIGZAG]
    return line(Layer.THIN, start, *zigzag, end)
