"""A view of a drive: its wheels where they stand, their turning, the tight and slack spans, and the take-up."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from sprocketgen.design.drive import Drive
from sprocketgen.design.route import Plan, Station
from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.leaders import Ray, labels
from sprocketgen.export.drawing.marks import ARROW, Box, Stroke, Text, arrow
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.view import AXIS_OVERRUN, Style, View
from sprocketgen.figures.callouts import Angle, Callout, Length, Radius
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Arc, Contour, Line, circle, direction, unit
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import say

_MOST_DIMENSIONED = 6  # wheels; the table gives the places of any number
_LABEL_DEGREES = (60, 120, 30, 150, -60, -120, -30, -150, 80, -100)  # round a wheel, the best first


class _Sizes(NamedTuple):
    """What a drive's view dimensions."""

    dimensions: list[Dimension]
    first: list[Callout]  # placed together
    last: list[Callout]  # placed after those, strictly in this order


def extent(plan: Plan) -> complex:
    """Returns the width and the height that the pitch circles take up, in mm."""
    corners = (wheel.centre + wheel.radius * way for wheel in plan.route.stations for way in (1 + 1j, -1 - 1j))
    return Box.around(corners).size


def drive_view(drive: Drive, scale: float, style: Style) -> View:
    """Returns the drive at a scale. If its wheels were not built, their pitch circles stand in."""
    plan = drive.plan()
    is_pair = drive.kind != "layout"
    sizes = _pair_sizes(drive, plan) if is_pair else _coordinates(plan)
    view = View(scale, {size.key: size for size in sizes.dimensions}, style)
    for index, station in enumerate(plan.route.stations):
        _draw_wheel(view, station, drive.built[index] if drive.built else None)
    view.add(view.stroke(Layer.PATH, plan.route.contour.segments, closed=True))
    _draw_take_up(view, plan)
    if is_pair:
        _dimension_pair(view, plan, sizes)
    else:
        annotate(view, sizes.first)
    _label_wheels(view, drive, plan)
    _label_span(view, plan, plan.tight_span, "tight_span")
    _label_span(view, plan, plan.slack_span, "slack_span")
    return view


def _pair_sizes(drive: Drive, plan: Plan) -> _Sizes:
    """Returns the wrap angles first, and last the centre distance, any incline and the pitch diameters."""
    far = plan.route.stations[1].centre
    dimensions = [Dimension("centre_distance", "a", drive.centre_distance), angle("incline", "", cmath.phase(far))]
    wraps: list[Callout] = []
    last: list[Callout] = [Length("centre_distance", 0, far, outward=-1j * unit(far))]
    if drive.incline:
        last.append(Angle("incline", 0, 0.4 * abs(far), 0.4 * far))
    for number, arc in enumerate(plan.route.arcs, 1):
        dimensions += [Dimension(f"d{number}", "", 2 * arc.radius), angle(f"wrap{number}", "", abs(arc.sweep))]
        counter_clockwise = (arc.start, arc.end) if arc.sweep > 0 else (arc.end, arc.start)
        wraps.append(Angle(f"wrap{number}", arc.centre, *counter_clockwise))
        last.append(Radius(f"d{number}", (circle(arc.centre, arc.radius),)))
    return _Sizes(dimensions, wraps, last)


def _coordinates(plan: Plan) -> _Sizes:
    """Returns each shaft's X and Y from the first one's, without repeats. A layout of many wheels has none."""
    sizes = _Sizes([], [], [])
    if len(plan.route.stations) > _MOST_DIMENSIONED:
        return sizes
    origin, *others = (station.centre for station in plan.route.stations)
    seen = {("x", 0.0), ("y", 0.0)}
    for number, centre in enumerate(others, 2):
        offset = centre - origin
        for axis, distance, outward in (("x", offset.real, -1j), ("y", offset.imag, -1)):
            coordinate = (axis, round(distance, 2))
            if coordinate not in seen:
                seen.add(coordinate)
                sizes.dimensions.append(Dimension(f"{axis}{number}", "", abs(distance)))
                sizes.first.append(Length(f"{axis}{number}", origin, centre, outward))
    return sizes


def _draw_wheel(view: View, station: Station, wheel: Wheel | None) -> None:
    """Draws a wheel's pitch circle and centre lines, and its outline and openings if it was built."""
    centre = station.centre
    outside = station.radius
    contours = []
    if wheel:
        outside = max(wheel.outline.reach, wheel.reach)
        contours = [wheel.outline, *(opening.contour for opening in wheel.body.openings)]
    strokes = [view.stroke(Layer.OUTLINE, contour.placed(1, centre).segments, closed=True) for contour in contours]
    view.add_within(circle(centre * view.scale, outside * view.scale), *strokes)
    view.add_material(Contour((circle(centre, outside),)))
    reach = outside + AXIS_OVERRUN / view.scale
    centre_lines = [Line(-way, way).placed(reach, centre) for way in (1, 1j)]
    view.draw(Layer.CENTRE, [circle(centre, station.radius), *centre_lines])


def _draw_take_up(view: View, plan: Plan) -> None:
    """Draws the travel of the wheel that takes up wear, and its pitch circle where it ends up."""
    if plan.mover is None or not plan.travel:
        return
    view.draw(Layer.CENTRE, [plan.travel])
    radius = plan.route.stations[plan.mover].radius
    worn_circles = [] if plan.when_worn is None else [circle(plan.when_worn, radius)]
    view.draw(Layer.HIDDEN, worn_circles)


def _dimension_pair(view: View, plan: Plan, sizes: _Sizes) -> None:
    far = plan.route.stations[1]
    view.draw(Layer.CENTRE, [Line(0, far.centre)])
    annotate(view, sizes.first)
    # An unseen mark beyond the far wheel sends the centre distance outside the wrap angle's arc.
    outward = -1j * unit(far.centre)
    beyond_the_arc = far.centre * view.scale + outward * (far.radius * view.scale + 10)
    view.add_within(Line(0, outward).placed(1, beyond_the_arc))
    for callout in sizes.last:
        annotate(view, [callout])


def _label_wheels(view: View, drive: Drive, plan: Plan) -> None:
    """Gives each wheel an arrow for its turning, and a label with its number, its teeth and whether it drives."""
    for index, (station, wrapped) in enumerate(zip(plan.running_stations, plan.route.arcs, strict=True)):
        view.place(_turning_arrows(station, wrapped, view.scale))
        words = str(index + 1)
        if station.pitches:
            words += f": z{station.pitches}"
        if index == plan.driver:
            words += ", " + drive.sheet.label("driver").text(view.style.lang)
        ways = [direction(math.radians(degrees)) for degrees in _LABEL_DEGREES]
        rays = [Ray((station.centre + station.radius * way) * view.scale, way) for way in ways]
        view.place(labels(view, rays, Text(words, 0)))


def _turning_arrows(station: Station, wrapped: Arc, scale: float) -> Iterator[Candidate]:
    """Yields the places for a curved arrow: inside the rim, or outside a wheel that is too small to hold one."""
    pitch_radius = station.radius * scale
    radius = 0.68 * pitch_radius if pitch_radius > 9 else pitch_radius + 4
    sweep = station.sense * min(1.6, 16 / radius)  # at most 16 mm long
    middle_of_wrap = cmath.phase(wrapped.at(0.5) - station.centre)
    for cost, eighths in enumerate((0, 1, -1, 2, -2, 4)):
        start_angle = middle_of_wrap + math.pi * eighths / 4 - sweep / 2
        arc = Arc(station.centre * scale, radius, start_angle, sweep)
        head = arrow(arc.end, arc.heading(1 - ARROW / 2 / arc.length), Layer.SYMBOLS)
        yield Candidate(cost, [Stroke((arc,), Layer.SYMBOLS, may_cross_part=True), head])


def _label_span(view: View, plan: Plan, index: int, words_key: str) -> None:
    """Names a span on a leader, which leaves it on the outside of the loop if it can."""
    span = plan.route.spans[index].placed(view.scale)
    outward = -1j * plan.route.turns * span.heading(0)
    rays = []
    for side in (1, -1):
        for lean in (0.5, -0.5):
            way = outward * direction(lean) * side
            rays += [Ray(span.at(share), way) for share in (0.5, 0.35, 0.65)]
    view.place(labels(view, rays, Text(say(words_key, view.style.lang), 0)))
