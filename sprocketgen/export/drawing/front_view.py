"""Any wheel seen from +Z, the side of its hub."""

import math
from collections.abc import Iterator

from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Text, arrow, line
from sprocketgen.export.drawing.view import Style, View, box_of
from sprocketgen.figures.callouts import Detail
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, crossings, direction
from sprocketgen.geometry.crossing import split
from sprocketgen.parts.shapes import CrossHole
from sprocketgen.parts.wheel import Wheel

SECTION = "E"  # A and B are datums, C and D details
Lettered = dict[str, Detail]


def front(wheel: Wheel, scale: float, style: Style, details: Lettered) -> View:
    """With its pitch and root circles, the cutting plane, and a ring round what each detail enlarges."""
    view, body = View(scale, wheel.dimensions, style), wheel.body
    tip, pitch, root = (wheel.dimensions[key].value / 2 for key in ("tip_diameter", "pitch_diameter", "root_diameter"))
    view.add_within(circle(0, tip * scale), view.stroke(Layer.OUTLINE, wheel.outline.segments, closed=True))
    view.add_material(Contour((circle(0, tip),)))
    for opening in body.openings:
        view.add(view.stroke(Layer.OUTLINE, opening.contour.segments, closed=True))
    view.draw(Layer.OUTLINE, _turned_edges(wheel))
    for hole in body.holes:
        if hole.recess:
            view.draw(
                Layer.OUTLINE if hole.recess.depth < 0 else Layer.HIDDEN,
                [circle(hole.centre, hole.recess.mouth_radius)],
            )
        if hole.thread:
            view.draw(Layer.THIN, [Arc(hole.centre, hole.thread / 2, -0.1, 0.8 * math.tau)])
    if body.bore:
        view.draw(Layer.HIDDEN, (side for hole in body.cross_holes for side in _sides(hole, body.bore.contour)))
    view.draw(Layer.CENTRE, [circle(0, pitch)] * (pitch != tip))
    view.draw(Layer.THIN, [circle(0, root)] * (wheel.profile is not None))
    reach = tip + 3 / scale
    view.draw(Layer.CENTRE, [Line(-reach, reach), Line(-1j * reach, 1j * reach)])
    for end in (1j, -1j):
        near, far = end * (tip * scale + 5), end * (tip * scale + 12)
        elbow = far - end * 2
        view.add(
            line(Layer.CUTTING_PLANE, near, far),
            line(Layer.SYMBOLS, elbow - 9, elbow),
            arrow(elbow, 1, Layer.SYMBOLS, 4),
        )
        view.add(Text(SECTION, elbow - 12.5, 3.5))
    # The cutting plane is in the way of the gap on +Y, so one farther round is ringed.
    teeth = wheel.profile.request.teeth if wheel.profile else 8
    turn = wheel.tooth_turn * direction(-math.tau * max(1, round(teeth * 3 / 8)) / teeth)
    boxes = {letter: box_of(detail.edges) for letter, detail in details.items() if not detail.in_section}
    rings = {letter: view.ring_detail(box.centre * turn, 1.08 * abs(box.half)) for letter, box in boxes.items()}
    view.draw_lines(body.front.lines)
    annotate(view, body.front.callouts)
    for letter, ring in rings.items():
        view.letter_detail(ring, letter)
    return view


def _turned_edges(wheel: Wheel) -> Iterator[Segment]:
    """The circles of the near side's corners, less whatever the bore has cut away."""
    bore = wheel.body.bore
    for radius in dict.fromkeys(corner.imag for corner in wheel.sides(0.0)[1] if corner.imag):
        pieces = split(circle(0, radius), bore.contour.segments) if bore else [circle(0, radius)]
        for piece in pieces:
            if not bore or (bore.contour.distance(piece.at(0.5)) > 1e-6 and not bore.contour.encloses(piece.at(0.5))):
                yield piece


def _sides(hole: CrossHole, bore: Contour) -> Iterator[Line]:
    for across in (hole.diameter / 2, -hole.diameter / 2):
        side = Line(1j * across, complex(math.sqrt(hole.hub_radius**2 - across**2), across)).placed(hole.way)
        yield side.part(max(share for segment in bore.segments for share in crossings(side, segment)), 1)
