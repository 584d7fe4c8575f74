"""An enlarged piece of the front view or of the section, or the bore seen alone."""

from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import line
from sprocketgen.export.drawing.symbols import BORE_FINISH
from sprocketgen.export.drawing.view import Style, View
from sprocketgen.figures.callouts import Detail
from sprocketgen.parts.wheel import Wheel


def enlarged(wheel: Wheel, detail: Detail, scale: float, style: Style, caption: str) -> View:
    """A detail at its own scale, with break lines where it is cut from the rest."""
    view = View(scale, wheel.dimensions, style)
    view.draw(Layer.OUTLINE, detail.edges)
    view.draw(Layer.CENTRE, detail.centre_lines)
    for contour in detail.material:
        view.add_material(contour)
    for contour in detail.hatched:
        view.hatch(contour)
    for piece in detail.material if detail.in_section else ():
        for side in piece.segments:
            if all(edge.distance(side.at(0.5)) > 1e-6 for edge in detail.edges):
                middle, way = side.at(0.5) * scale, side.heading(0)
                zigzag = (middle + way * corner for corner in (-1, -0.5 - 1.5j, 0.5 + 1.5j, 1))
                view.add(line(Layer.THIN, side.start * scale - 1.5 * way, *zigzag, side.end * scale + 1.5 * way))
    annotate(view, detail.callouts)
    if detail.finished:
        view.mark_finish(detail.finished, BORE_FINISH if detail in wheel.body.details else wheel.flank_finish)
    view.add_caption(caption)
    return view
