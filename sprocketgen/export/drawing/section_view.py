"""Any wheel cut along the Y axis and seen from the left, so that +Z is to the right."""

from collections.abc import Iterator, Mapping

from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.front_view import SECTION
from sprocketgen.export.drawing.half_section import Half, draw_half, heights_on_plane
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import line
from sprocketgen.export.drawing.runouts import mark_runouts
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.symbols import BORE_FINISH
from sprocketgen.export.drawing.view import AXIS_OVERRUN, CENTRE_LINE_OVERRUN, Style, View, box_of, radius_of
from sprocketgen.figures.callouts import Detail
from sprocketgen.geometry import Arc, Contour, Line, circle, crossings
from sprocketgen.parts.body import FLUSH, SIDES
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import with_mark


def section(wheel: Wheel, scale: float, style: Style, details: Mapping[str, Detail]) -> View:
    """Returns the section, in which teeth are shown whole and are not hatched. `details` are by their letters.

    Sizes choose their places before symbols, unless that leaves a symbol no clean place.
    """
    view = _section(wheel, scale, style, details, symbols_first=False)
    if view.is_clean:
        return view
    return _section(wheel, scale, style, details, symbols_first=True)


def _section(wheel: Wheel, scale: float, style: Style, details: Mapping[str, Detail], symbols_first: bool) -> View:
    view = View(scale, wheel.dimensions, style)
    _draw_wheel(view, wheel)
    rings = _ring_details(view, details)
    every_callout = [*wheel.body.section.callouts, *wheel.section_callouts]
    callouts = [callout for callout in every_callout if callout.key not in wheel.off_the_sheet]
    if symbols_first:
        annotate(view, [callout for callout in callouts if callout.key == "bore"])
        _mark_symbols(view, wheel)
        annotate(view, [callout for callout in callouts if callout.key != "bore"])
    else:
        annotate(view, callouts)
        _mark_symbols(view, wheel)
    for letter, ring in rings.items():
        view.letter_detail(ring, letter)
    view.add_caption(f"{SECTION}-{SECTION}")
    return view


def _draw_wheel(view: View, wheel: Wheel) -> None:
    bore = wheel.body.bore
    # Where the plane meets a bore that is not turned. The half section holds a turned one already.
    bottom = top = 0.0
    if bore and not bore.opening.is_turned:
        bottom, top = heights_on_plane(bore.contour)
    draw_half(view, wheel, Half.UPPER, top)
    draw_half(view, wheel, Half.LOWER, -bottom)
    view.draw(Layer.OUTLINE, _seen_in_the_bore(wheel, bottom, top))
    _draw_centre_lines(view, wheel)
    _draw_rim_faces(view, wheel)
    _draw_cross_holes(view, wheel, bottom, top)
    view.draw_lines(wheel.body.section.lines)


def _seen_in_the_bore(wheel: Wheel, bottom: float, top: float) -> Iterator[Line]:
    """Yields what is seen behind the cut: the bore's mouths, and a turned bore's steps or another's corners."""
    body = wheel.body
    if body.bore is None:
        return
    edges = [side[0].at for side in body.sides]
    if body.bore.opening.is_turned:
        edges += [corner.at for corner in body.wall]
    for edge in edges:
        yield Line(complex(edge.real, min(bottom, -edge.imag)), complex(edge.real, max(top, edge.imag)))
    if not body.bore.opening.is_turned:
        start, end = wheel.span
        mouth_radius = edges[0].imag
        for corner in _corners_in_sight(body.bore.contour, bottom, top):
            inset = max(0.0, mouth_radius - abs(corner))  # what the mouth's chamfer takes from each end
            yield Line(complex(start + inset, corner.imag), complex(end - inset, corner.imag))


def _corners_in_sight(bore: Contour, bottom: float, top: float) -> Iterator[complex]:
    """Yields the bore's corners that lie behind the cutting plane, and that nothing hides from it."""
    for segment in bore.segments:
        corner = segment.start
        if corner.real > 1e-6 and bottom + 1e-6 < corner.imag < top - 1e-6:
            sight = Line(1j * corner.imag, corner - 1e-4)
            if not any(crossings(sight, wall) for wall in bore.segments):
                yield corner


def _draw_centre_lines(view: View, wheel: Wheel) -> None:
    """Draws the axis, and the pitch line across each side of the rim."""
    start, end = wheel.body.extent
    overrun = AXIS_OVERRUN / view.scale
    view.draw(Layer.CENTRE, [Line(start - overrun, end + overrun)])
    overrun = CENTRE_LINE_OVERRUN / view.scale
    left, right = -overrun, wheel.rim_width + overrun
    pitch = radius_of(wheel, "pitch_diameter")
    view.draw(Layer.CENTRE, [Line(complex(left, y), complex(right, y)) for y in (pitch, -pitch)])


def _draw_rim_faces(view: View, wheel: Wheel) -> None:
    """Draws the faces of the rim that are seen behind the cut: across each recess, and across a sunk hub."""
    body = wheel.body
    for side, corners in zip(SIDES, wheel.sides(0.0), strict=True):
        rim_corner = corners[-1]
        if body.projection(side) < -FLUSH:
            view.draw(Layer.OUTLINE, [Line(rim_corner.conjugate(), rim_corner)])
        elif body.web:
            hub_radius = corners[-3].imag
            face = Line(complex(rim_corner.real, hub_radius), rim_corner)
            view.draw(Layer.OUTLINE, [face, face.turned_over()])


def _draw_cross_holes(view: View, wheel: Wheel, bore_bottom: float, bore_top: float) -> None:
    """Draws the cross holes. One along Y is cut along its length; one on +X is seen end on, across the bore."""
    overrun = CENTRE_LINE_OVERRUN / view.scale
    _, last_side = wheel.sides(0.0)
    turned_bore_radius = last_side[0].imag - wheel.body.chamfer
    for hole in wheel.body.cross_holes:
        if abs(hole.way.real) < 1e-9:
            bore_radius = bore_top if hole.way.imag > 0 else -bore_bottom
            axis = Line(bore_radius or turned_bore_radius, hole.hub_radius).placed(hole.way, hole.z)
            view.draw(Layer.THIN, [axis.placed(1, side * hole.thread / 2) for side in (-1, 1)])
            view.draw(Layer.CENTRE, [Line(axis.start - hole.way * overrun, axis.end + hole.way * overrun)])
        else:
            view.draw(Layer.OUTLINE, [circle(hole.z, hole.diameter / 2)])
            view.draw(Layer.THIN, [symbols.thread_arc(hole.z, hole.thread)])
            view.draw(Layer.CENTRE, [Line(-1j, 1j).placed(hole.thread / 2 + overrun, hole.z)])


def _ring_details(view: View, details: Mapping[str, Detail]) -> dict[str, Arc]:
    """Draws a ring in the lower half for each detail of this view. Returns the rings by their letters."""
    rings = {}
    for letter, detail in details.items():
        if detail.in_section:
            box = box_of(detail.edges)
            rings[letter] = view.ring_detail(box.centre.conjugate(), abs(box.half))
    return rings


def _mark_symbols(view: View, wheel: Wheel) -> None:
    """Marks a turned bore's finish, unless a detail does; and the runouts."""
    bore = wheel.body.bore
    is_in_a_detail = any(detail.finished for detail in wheel.body.details)
    if bore and bore.opening.is_turned and not is_in_a_detail:
        start, _ = wheel.span
        corner = complex(start, -bore.contour.distance(0)) * view.scale
        view.place(_bore_finishes(corner, view.style.lang))
    if "radial_runout" not in wheel.off_the_sheet:
        mark_runouts(view, wheel)


def _bore_finishes(corner: complex, lang: str) -> Iterator[Candidate]:
    """Yields the places for the finish symbol, on an extension line from the bore's lower left corner."""
    roughness = with_mark(BORE_FINISH, lang)
    for reach in range(12, 120, 3):
        left = corner - reach - symbols.finish_width(BORE_FINISH)
        yield Candidate(reach, [line(Layer.SYMBOLS, corner, left), *symbols.finish(left, roughness)])
