"""The views of any wheel: front, axial section, and enlarged details."""

import math
from collections.abc import Iterator
from itertools import pairwise

from sprocketgen.callouts import Angle, Callout, Detail, Length, Radius
from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.marks import Mark, Text, arrow, line
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.view import View, box_of
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction, polyline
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
    for contour in filter(None, (body.bore_contour, *body.hole_contours)):
        view.add(view.stroke("OUTLINE", contour.segments, closed=True))
    view.draw("OUTLINE", _circles(wheel, "hub_diameter", "rim_inner_diameter"))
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
    view.annotate(_hole_callouts(view, wheel))
    for letter, ring in rings.items():
        view.letter_detail(ring, letter)
    return view


def _hole_callouts(view: View, wheel: Wheel) -> list[Callout]:
    callouts: list[Callout] = []
    for index, ring in enumerate(wheel.body.holes, 1):
        pitch_circle, centres = circle(0, ring.circle_diameter / 2), ring.centres
        mark = (ring.diameter + 4 / view.scale) / ring.circle_diameter
        view.draw("CENTRE", [pitch_circle])
        view.draw("CENTRE", [Line(centre * (1 - mark), centre * (1 + mark)) for centre in centres])
        holes = tuple(circle(centre, ring.diameter / 2) for centre in centres[:: math.ceil(ring.number / 6)])
        callouts.append(Radius(f"hole_diameter_{index}", holes, f"{ring.number}× " if ring.number > 1 else ""))
        callouts.append(Radius(f"hole_circle_{index}", (pitch_circle,)))
        if ring.turn:
            callouts.append(Angle(f"hole_angle_{index}", 0, 1j * abs(centres[0]), centres[0]))
    return callouts


def section(wheel: Wheel, scale: float, units: str, details: Lettered) -> View:
    """Cut along the Y axis and seen from the left, so +Z is to the right. Teeth are shown whole and not hatched."""
    view, sizes, body = View(scale, wheel.dimensions, units), wheel.dimensions, wheel.body
    (start, end), width = wheel.span, wheel.rim_width
    bore = (body.bore or 0.0) / 2
    keyway_top = sizes["keyway_height"].value - bore if body.keyway else bore
    _draw_half(view, wheel, keyway_top, +1)
    _draw_half(view, wheel, bore, -1)
    if bore:
        view.draw("OUTLINE", [Line(complex(x, -bore), complex(x, keyway_top)) for x in (start, end)])
    if body.keyway:
        mouth = 1j * math.sqrt(bore**2 - sizes["keyway_width"].value ** 2 / 4)
        view.draw("OUTLINE", [Line(start + mouth, end + mouth)])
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
    if bore and not body.keyway:
        view.place(_bore_finishes(complex(start, -bore) * scale))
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
    for ring in wheel.body.holes:
        for centre in ring.centres:
            if centre.imag * side > 0 and abs(centre.real) < ring.diameter / 2 - 0.01:
                half = math.sqrt(ring.diameter**2 / 4 - centre.real**2)
                levels += [abs(centre.imag) - half, abs(centre.imag) + half]
                level, reach = 1j * centre.imag, 2 / view.scale
                view.draw("CENTRE", [Line(level - reach, level + wheel.rim_width + reach)])
    levels = sorted([*levels, root])
    edges: list[Segment] = list(sided(whole).segments)
    for low, high in list(pairwise(levels))[::2]:
        cut = sided(whole.between(low, high))
        view.hatch(cut)
        edges += [s for s in cut.segments if min(abs(abs(s.at(0.5).imag) - level) for level in (low, high)) < 1e-6]
    view.draw("OUTLINE", [edge for edge in edges if abs(edge.at(0.5).imag) > 1e-9])


def _section_callouts(wheel: Wheel) -> list[Callout]:
    sizes, width, (start, end) = wheel.dimensions, wheel.rim_width, wheel.span

    def diameter(key: str, x: float, outward: int = 1) -> list[Length]:
        radius = _radius(wheel, key) if key in sizes else 0.0
        return [Length(key, complex(x, -radius), complex(x, radius), outward, "Ø")] if radius else []

    tip = _radius(wheel, "tip_diameter")
    tip_corner = max(s.end.real for s in wheel.rim_path if abs(s.end.imag - tip) < 1e-6)
    callouts: list[Callout] = [
        *diameter("hub_diameter", end),
        *diameter("rim_inner_diameter", width),
        *(diameter("pitch_diameter", width) if _radius(wheel, "pitch_diameter") != tip else []),
        *diameter("tip_diameter", tip_corner),
        *([] if wheel.body.keyway else diameter("bore", start, -1)),
    ]
    if "root_radius" in sizes:
        callouts.append(Length("root_radius", end, complex(width, sizes["root_radius"].value), 1))
    elif wheel.profile:
        callouts += diameter("root_diameter", width)
    if wheel.profile and wheel.profile.rim.rows > 1:
        callouts += diameter("spacer_diameter", width - wheel.profile.rim.row_width)
    if not wheel.profile:
        callouts.append(Length("overall_width", 1j * tip, complex(width, tip), 1j))
    if hub := wheel.body.hub:
        below = -0.5j * hub.diameter
        if hub.length > width:
            callouts.append(Length("hub_length", start + below, end + below, -1j))
        if "hub_projection" in sizes:
            callouts.append(Length("hub_projection", start + below, below, -1j))
        if web := wheel.web:
            middle = complex(width / 2, -_plain_web_radius(wheel, hub.diameter / 2, web.rim_inner_diameter / 2))
            faces = (middle - web.thickness / 2, middle + web.thickness / 2)
            callouts.append(Length("web_thickness", *faces, 1j, in_place=True))
    return callouts


def _plain_web_radius(wheel: Wheel, inner: float, outer: float) -> float:
    """The middle of the widest ring of the web that has no holes."""
    edges = [(ring.circle_diameter + side * ring.diameter) / 2 for ring in wheel.body.holes for side in (-1, 1)]
    return sum(max(list(pairwise(sorted([inner, *edges, outer])))[::2], key=lambda band: band[1] - band[0])) / 2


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


def bore_detail(wheel: Wheel) -> Detail:
    """The bore's edge alone, as keyways are usually dimensioned."""
    contour, radius = wheel.body.bore_contour, _radius(wheel, "bore")
    assert contour is not None
    arc, corner = contour.segments[0], contour.segments[1].end
    callouts = (
        Length("bore", -radius, radius, -1j, "Ø"),
        Length("keyway_width", -corner.conjugate(), corner, 1j),
        Length("keyway_height", -1j * radius, corner, 1),
    )
    axes = (*polyline(-1.15 * radius, 1.15 * radius), *polyline(-1.15j * radius, 1j * (corner.imag + 0.15 * radius)))
    upper_left = arc.part(0, 0.15)
    return Detail("bore_detail", False, contour.segments, (), (), axes, callouts, (upper_left,))


def enlarged(wheel: Wheel, detail: Detail, scale: float, units: str, caption: str) -> View:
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
