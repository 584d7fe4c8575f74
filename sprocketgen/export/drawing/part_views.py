"""The views of any wheel: front, axial section, and enlarged details."""

import math
from collections.abc import Iterator
from itertools import pairwise

from sprocketgen.callouts import Callout, Detail, Length
from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.marks import Mark, Text, arrow, line
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.view import View, box_of
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, crossings, direction
from sprocketgen.parts.shapes import Lines
from sprocketgen.parts.wheel import Wheel

SECTION = "B"
BORE_FINISH = "Ra 1.6"
WORKING_FINISH = "Ra 3.2"
GENERAL_FINISH = "Ra 6.3"
Lettered = list[tuple[str, Detail]]


def front(wheel: Wheel, scale: float, units: str, details: Lettered) -> View:
    """Seen from +Z, the side of the hub."""
    view, body = View(scale, wheel.dimensions, units), wheel.body
    tip = _radius(wheel, "tip_diameter")
    view.add_within(circle(0, tip * scale), view.stroke("OUTLINE", wheel.outline.segments, closed=True))
    view.material(Contour((circle(0, tip),)))
    for opening in [*([body.bore.opening] if body.bore else []), *body.holes]:
        view.add(view.stroke("OUTLINE", opening.contour.segments, closed=True))
    steps = dict.fromkeys(corner.imag for corner in wheel.sides(0.0)[1][1:])
    view.draw("OUTLINE", [circle(0, radius) for radius in steps])
    view.draw("CENTRE", [ring for ring in _circles(wheel, "pitch_diameter") if ring.radius != tip])
    if wheel.profile:
        view.draw("THIN", _circles(wheel, "root_diameter"))
    reach = tip + 3 / scale
    view.draw("CENTRE", [Line(-reach, reach), Line(-1j * reach, 1j * reach)])
    for end in (1j, -1j):
        near, far = end * (tip * scale + 5), end * (tip * scale + 12)
        elbow = far - end * 2
        view.add(line("CUTTING_PLANE", near, far), line("SYMBOLS", elbow - 9, elbow), arrow(elbow, 1, "SYMBOLS", 4))
        view.add(Text(SECTION, elbow - 12.5, 3.5))
    # The cutting plane is in the way of the gap on +Y, so a gap farther round is ringed.
    teeth = wheel.profile.request.teeth if wheel.profile else 8
    gap = 1j * _radius(wheel, "pitch_diameter") * direction(-math.tau * max(1, round(teeth / 8)) / teeth)
    rings = {
        letter: view.ring_detail(gap, box_of(detail.edges).half.real)
        for letter, detail in details
        if not detail.in_section
    }
    _draw_lines(view, body.front.lines)
    view.annotate(body.front.callouts)
    for letter, ring in rings.items():
        view.letter_detail(ring, letter)
    return view


def _draw_lines(view: View, all_lines: list[Lines]) -> None:
    for layer, segments, overrun in all_lines:
        shares = (overrun / view.scale / segment.length for segment in segments)
        view.draw(layer, [s.part(-share, 1 + share) if share else s for s, share in zip(segments, shares, strict=True)])


def _heights_on_axis(contour: Contour) -> list[float]:
    """Where the cutting plane, X = 0, enters and leaves an opening, from the bottom up."""
    plane = Line(-1j * (contour.reach + 1), 1j * (contour.reach + 1))
    heights = sorted({round(plane.at(share).imag, 9) for s in contour.segments for share in crossings(plane, s)})
    return heights if len(heights) % 2 == 0 and heights and heights[-1] - heights[0] > 0.3 else []


def section(wheel: Wheel, scale: float, units: str, details: Lettered) -> View:
    """Cut along the Y axis and seen from the left, so +Z is to the right. Teeth are shown whole and not hatched."""
    view, body = View(scale, wheel.dimensions, units), wheel.body
    (start, end), width = wheel.span, wheel.rim_width
    bottom, top = _heights_on_axis(body.bore.contour) if body.bore else (0.0, 0.0)
    _draw_half(view, wheel, top, +1)
    _draw_half(view, wheel, -bottom, -1)
    if body.bore:
        view.draw("OUTLINE", [Line(complex(x, bottom), complex(x, top)) for x in (start, end)])
        # The corners of a bore that is not round are seen behind the cut.
        corners = [s.start for s in body.bore.contour.segments] if not body.bore.opening.is_turned else []
        heights = [corner.imag for corner in corners if corner.real > 0 and bottom + 1e-6 < corner.imag < top - 1e-6]
        if heights:
            view.draw("OUTLINE", [Line(complex(start, y), complex(end, y)) for y in heights])
    view.draw("CENTRE", [Line(start - 3 / scale, end + 3 / scale)])
    pitch = _radius(wheel, "pitch_diameter")
    view.draw("CENTRE", [Line(complex(-2 / scale, y), complex(width + 2 / scale, y)) for y in (pitch, -pitch)])
    if wheel.web:
        # Behind the cut, the rim's faces are seen across the recess.
        recess = (1j * _radius(wheel, "hub_diameter"), 1j * _radius(wheel, "rim_inner_diameter"))
        view.draw("OUTLINE", [Line(*recess).placed(side, x) for x in (0, width) for side in (1, -1)])
    extents = {letter: box_of(detail.edges) for letter, detail in details if detail.in_section}
    rings = {letter: view.ring_detail(box.centre.conjugate(), abs(box.half)) for letter, box in extents.items()}
    view.annotate(_section_callouts(wheel))
    if body.bore and body.bore.opening.is_turned:
        view.place(_bore_finishes(complex(start, bottom) * scale))
    _mark_runouts(view, wheel, units)
    for letter, ring in rings.items():
        view.letter_detail(ring, letter)
    view.caption(f"{SECTION}-{SECTION}")
    return view


def _draw_half(view: View, wheel: Wheel, inner: float, side: int) -> None:
    def sided(contour: Contour) -> Contour:
        return contour if side > 0 else contour.mirrored().placed(-1)

    whole = wheel.half_section(inner)
    root = _radius(wheel, "root_diameter") if wheel.profile else math.inf
    view.material(sided(whole))
    levels = [-math.inf]
    for hole in wheel.body.holes:
        heights = _heights_on_axis(hole.contour)
        if heights and heights[0] * side > 0:
            levels += map(abs, heights)
            level, reach = 0.5j * sum(heights), 2 / view.scale
            view.draw("CENTRE", [Line(level - reach, level + wheel.rim_width + reach)])
    levels = sorted([*levels, root])
    edges: list[Segment] = list(sided(whole).segments)
    for low, high in list(pairwise(levels))[::2]:
        cut = sided(whole.between(low, high))
        view.hatch(cut)
        edges += [s for s in cut.segments if min(abs(abs(s.at(0.5).imag) - level) for level in (low, high)) < 1e-6]
    view.draw("OUTLINE", [edge for edge in edges if abs(edge.at(0.5).imag) > 1e-9])


def _section_callouts(wheel: Wheel) -> list[Callout]:
    sizes, width, end = wheel.dimensions, wheel.rim_width, wheel.span[1]

    def diameter(key: str, x: float, outward: int = 1) -> list[Length]:
        radius = _radius(wheel, key) if key in sizes else 0.0
        return [Length(key, complex(x, -radius), complex(x, radius), outward, "Ø")] if radius else []

    tip = _radius(wheel, "tip_diameter")
    tip_corner = max(s.end.real for s in wheel.rim_path if abs(s.end.imag - tip) < 1e-6)
    callouts: list[Callout] = [
        *wheel.body.section.callouts,
        *(diameter("pitch_diameter", width) if _radius(wheel, "pitch_diameter") != tip else []),
        *diameter("tip_diameter", tip_corner),
    ]
    if "root_radius" in sizes:
        callouts.append(Length("root_radius", end, complex(width, sizes["root_radius"].value), 1))
    elif wheel.profile:
        callouts += diameter("root_diameter", width)
    if wheel.profile and wheel.profile.rim.rows > 1:
        callouts += diameter("spacer_diameter", width - wheel.profile.rim.row_width)
    if not wheel.profile:
        callouts.append(Length("overall_width", 1j * tip, complex(width, tip), 1j))
    return callouts


def _bore_finishes(corner: complex) -> Iterator[Candidate]:
    """Standing on the bore's lower extension line."""
    for reach in range(12, 90, 3):
        left = corner - reach - symbols.finish_width(BORE_FINISH)
        yield reach, [line("SYMBOLS", corner, left), *symbols.finish(left, BORE_FINISH)]


def _mark_runouts(view: View, wheel: Wheel, units: str) -> None:
    """Radial on the root circle (a pulley's outside), axial on the rim's flat side."""
    radial = _radius(wheel, "root_diameter" if wheel.profile else "tip_diameter")
    flat_end = min(radial, wheel.rim_path[0].start.imag)
    flat_start = max(_radius(wheel, "rim_inner_diameter") if wheel.web else 0.0, 0.6 * flat_end)

    def above() -> Iterator[Candidate]:
        for reach in range(7, 60, 4):
            foot = 1j * radial * view.scale
            tip, elbow = foot - reach, foot - reach + 9j
            leader: list[Mark] = [
                line("SYMBOLS", foot, tip - 1.5),
                line("SYMBOLS", tip, elbow, elbow - 3),
                arrow(tip, -1j, "SYMBOLS"),
            ]
            yield reach, [*leader, *symbols.runout_frame(elbow - 3, wheel.dimensions["radial_runout"].nominal(units))]

    def beside() -> Iterator[Candidate]:
        for reach in range(8, 80, 4):
            for rank, share in enumerate((0.5, 0.8, 0.2, 0.95)):
                for side in (1j, -1j):
                    tip = side * view.scale * (flat_start + share * (flat_end - flat_start))
                    frame = symbols.runout_frame(tip - reach, wheel.dimensions["axial_runout"].nominal(units))
                    yield reach + rank / 2, [line("SYMBOLS", tip, tip - reach), arrow(tip, 1, "SYMBOLS"), *frame]

    view.place(above())
    view.place(beside())


def enlarged(wheel: Wheel, detail: Detail, scale: float, units: str, caption: str) -> View:
    """A detail at its own scale, with break lines where it is cut from the rest."""
    view = View(scale, wheel.dimensions, units)
    view.draw("OUTLINE", detail.edges)
    view.draw("CENTRE", detail.centre_lines)
    for contour in detail.material:
        view.material(contour)
    for contour in detail.hatched:
        view.hatch(contour)
    for piece in detail.material if detail.in_section else ():
        for side in piece.segments:
            if all(edge.distance(side.at(0.5)) > 1e-6 for edge in detail.edges):
                middle, way = side.at(0.5) * scale, side.heading(0)
                zigzag = (middle + way * corner for corner in (-1, -0.5 - 1.5j, 0.5 + 1.5j, 1))
                view.add(line("THIN", side.start * scale - 1.5 * way, *zigzag, side.end * scale + 1.5 * way))
    view.annotate(detail.callouts)
    if detail.finished:
        view.mark_finish(detail.finished, BORE_FINISH if detail.title == "bore_detail" else WORKING_FINISH)
    view.caption(caption)
    return view


def _radius(wheel: Wheel, key: str) -> float:
    return wheel.dimensions[key].value / 2


def _circles(wheel: Wheel, *keys: str) -> list[Arc]:
    return [circle(0, _radius(wheel, key)) for key in keys if key in wheel.dimensions]
