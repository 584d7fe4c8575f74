"""Any wheel seen from +Z, the side of its hub."""

import math
from collections.abc import Iterator, Mapping

from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.lettering import CAPTION_HEIGHT
from sprocketgen.export.drawing.marks import Text, arrow, line
from sprocketgen.export.drawing.view import AXIS_OVERRUN, Style, View, box_of, radius_of
from sprocketgen.figures.callouts import Detail
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, crossings, direction
from sprocketgen.geometry.cutting_out import outside
from sprocketgen.parts.shapes import CrossHole
from sprocketgen.parts.wheel import Wheel

SECTION = "E"  # A and B are datums, C and D details


def front(wheel: Wheel, scale: float, style: Style, details: Mapping[str, Detail]) -> View:
    """Returns the front view, with a ring round what each detail enlarges. `details` are by their letters."""
    view = View(scale, wheel.dimensions, style)
    _draw_outlines(view, wheel)
    _draw_hole_details(view, wheel)
    _draw_circles_and_axes(view, wheel)
    _draw_cutting_plane(view, wheel)
    rings = _ring_details(view, wheel, details)
    view.draw_lines(wheel.body.front.lines)
    annotate(view, [*wheel.front_callouts, *wheel.body.front.callouts])
    for letter, ring in rings.items():
        view.letter_detail(ring, letter)
    return view


def _draw_outlines(view: View, wheel: Wheel) -> None:
    toothing = wheel.toothing
    are_teeth_hidden = toothing is not None and toothing.front_flange is not None
    outline = view.stroke(Layer.HIDDEN if are_teeth_hidden else Layer.OUTLINE, wheel.outline.segments, closed=True)
    view.add_within(circle(0, wheel.tip_radius * view.scale), outline)
    view.add_material(Contour((circle(0, wheel.reach),)))
    for opening in wheel.body.openings:
        view.add(view.stroke(Layer.OUTLINE, opening.contour.segments, closed=True))
    view.draw(Layer.OUTLINE, _turned_edges(wheel))


def _turned_edges(wheel: Wheel) -> Iterator[Segment]:
    """Yields the circles of the near side's corners, less whatever the bore and the drillings have cut away."""
    body = wheel.body
    cut_away = [Contour((circle(hole.centre, hole.diameter / 2),)) for hole in body.drillings]
    if body.bore:
        cut_away.append(body.bore.contour)
    for radius in wheel.front_circles:
        yield from outside(circle(0, radius), cut_away)


def _draw_hole_details(view: View, wheel: Wheel) -> None:
    """Draws the holes' recesses and threads, and the hidden sides of the cross holes."""
    body = wheel.body
    for hole in body.holes:
        if hole.recess:
            is_on_near_side = hole.recess.depth < 0
            layer = Layer.OUTLINE if is_on_near_side else Layer.HIDDEN
            view.draw(layer, [circle(hole.centre, hole.recess.mouth_radius)])
        if hole.thread:
            view.draw(Layer.THIN, [symbols.thread_arc(hole.centre, hole.thread)])
    if body.bore:
        sides: list[Line] = []
        for cross_hole in body.cross_holes:
            sides += _sides(cross_hole, body.bore.contour)
        view.draw(Layer.HIDDEN, sides)


def _sides(hole: CrossHole, bore: Contour) -> Iterator[Line]:
    """Yields a cross hole's two sides, each from the bore to the outside of the hub."""
    for across in (hole.diameter / 2, -hole.diameter / 2):
        length = math.sqrt(hole.hub_radius**2 - across**2)
        side = Line(1j * across, complex(length, across)).placed(hole.way)
        leaves_bore = max(share for segment in bore.segments for share in crossings(side, segment))
        yield side.part(leaves_bore, 1)


def _draw_circles_and_axes(view: View, wheel: Wheel) -> None:
    """Draws the pitch circle unless it is the outline, the root circle of a toothed wheel, and both centre lines."""
    tip = wheel.tip_radius
    pitch = radius_of(wheel, "pitch_diameter")
    root = radius_of(wheel, "root_diameter")
    view.draw(Layer.CENTRE, [circle(0, pitch)] if pitch != tip else [])
    view.draw(Layer.THIN, [circle(0, root)] if wheel.toothing else [])
    reach = wheel.reach + AXIS_OVERRUN / view.scale
    view.draw(Layer.CENTRE, [Line(-reach, reach), Line(-1j * reach, 1j * reach)])


def _draw_cutting_plane(view: View, wheel: Wheel) -> None:
    """Draws the plane's two thick ends on the Y axis, each with a lettered arrow that looks from the left."""
    reach = wheel.reach * view.scale
    for outward in (1j, -1j):
        near, far = outward * (reach + 5), outward * (reach + 12)
        arrow_tip = far - outward * 2
        view.add(
            line(Layer.CUTTING_PLANE, near, far),
            line(Layer.SYMBOLS, arrow_tip - 9, arrow_tip),
            arrow(arrow_tip, 1, Layer.SYMBOLS, size=4),
            Text(SECTION, arrow_tip - 12.5, CAPTION_HEIGHT),
        )


def _ring_details(view: View, wheel: Wheel, details: Mapping[str, Detail]) -> dict[str, Arc]:
    """Draws a ring for each detail of this view. Returns the rings by their letters."""
    # The cutting plane is in the way of the gap on +Y, so one about 3/8 of a turn farther round is ringed.
    teeth = wheel.toothing.teeth if wheel.toothing else 8
    pitches_round = max(1, round(teeth * 3 / 8))
    turn = wheel.tooth_turn * direction(-math.tau * pitches_round / teeth)
    rings = {}
    for letter, detail in details.items():
        if not detail.in_section:
            box = box_of(detail.edges)
            rings[letter] = view.ring_detail(box.centre * detail.turn * turn, 1.08 * abs(box.half))
    return rings
