"""The quick pictures that follow each keystroke, as SVG. The style sheet colours them by class."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.design.route import Plan, Station
from sprocketgen.export.cutting.svg import coordinates, path_data
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction
from sprocketgen.geometry.cutting_out import polygon, without
from sprocketgen.parts.wheel import Wheel

_PLACES = 2  # decimals of a coordinate
_MOST_ROLLERS = 300  # on each side of the top gap
_HALF_PLATE_AT_MOST = 1.6  # in roller radii
_FAR = 1e4  # mm: beyond any wheel's faces


def wheel_picture(wheel: Wheel) -> str:
    """Returns a wheel seen along its axis. A sprocket has its chain seated on it."""
    elements, reach = front_view(wheel)
    return framed(elements, -reach * (1 + 1j), reach * (1 + 1j))


def wheel_beside_section(wheel: Wheel) -> str:
    """Returns a wheel seen along its axis, and cut through it."""
    reach = wheel.reach
    start, end = wheel.body.extent
    shift = 1.25 * reach - start
    return framed([*face_of(wheel), *section_of(wheel, shift)], -reach * (1 + 1j), complex(shift + end, reach))


def front_view(wheel: Wheel) -> tuple[list[str], float]:
    """Returns the elements of a wheel with its pitch circle and any chain, and the radius in mm that they reach."""
    reach = wheel.reach
    pitch_radius = wheel.dimensions["pitch_diameter"].value / 2
    elements = [*face_of(wheel), circles([0j], pitch_radius, "centre")]
    if wheel.profile and wheel.profile.gauge:
        elements += _seated_chain(wheel)
        reach = max(reach, pitch_radius + wheel.profile.gauge.roller_radius * _HALF_PLATE_AT_MOST)
    return elements, reach


def face_of(wheel: Wheel) -> list[str]:
    """Returns the wheel seen along its axis: its metal, the steps of its hub or web, and any other edges."""
    outlines = [piece.outline.segments for piece in wheel.pieces]
    openings = [opening.contour.segments for piece in wheel.pieces for opening in piece.openings]
    step_radii = [radius for radius in wheel.front_circles if radius > wheel.body.bore_reach]
    steps = [(circle(0, radius),) for radius in step_radii]
    marked = [lines for lines in wheel.body.front.lines if lines.layer == "OUTLINE"]
    other_edges = [(segment,) for lines in marked for segment in lines.segments]
    return [
        path([*outlines, *openings], "metal"),
        path([*steps, *other_edges], "edge"),
    ]


def section_of(wheel: Wheel, shift: float) -> list[str]:
    """Returns the wheel cut through its axis, moved `shift` mm to the right."""
    bore_radius = wheel.body.bore.contour.distance(0) if wheel.body.bore else 0.0
    bores = []
    if bore_radius:
        bores.append(
            polygon(complex(-_FAR, -1), complex(_FAR, -1), complex(_FAR, bore_radius), complex(-_FAR, bore_radius))
        )
    contours = []
    for upper in without(wheel.half_section(), bores):
        lower = upper.turned_over()
        contours += [upper.placed(1, shift).segments, lower.placed(1, shift).segments]
    mouths = [complex(side[0].at.real + shift, max(side[0].at.imag, bore_radius)) for side in wheel.body.sides]
    bore_ends = [[Line(mouth.conjugate(), mouth)] for mouth in mouths]
    return [path(contours, "metal"), path(bore_ends, "edge")]


def _seated_chain(wheel: Wheel) -> list[str]:
    """Returns the chain's plates and rollers, over the upper half of the wheel."""
    assert wheel.profile is not None and wheel.profile.gauge is not None
    gauge = wheel.profile.gauge
    chain = wheel.profile.request.chain
    teeth = wheel.profile.request.teeth
    # A gap holds two rollers where the first lies off its centre line. Adding 0 turns -0.0 into 0.0.
    rollers_of_a_gap = dict.fromkeys((gauge.roller_centre, -gauge.roller_centre.conjugate() + 0))
    step = 2 if chain.is_double_cut else 1
    last_gap = min(teeth // 4 // step, _MOST_ROLLERS) * step
    rollers = [
        roller * wheel.tooth_turn * direction(math.tau * gap / teeth)
        for gap in range(-last_gap, last_gap + 1, step)
        for roller in rollers_of_a_gap
    ]
    depth = chain.sizes.get("plate_depth", 2.4 * gauge.roller_radius)
    depth = min(depth, 2 * _HALF_PLATE_AT_MOST * gauge.roller_radius)
    plates = [_plate(start, end, depth).segments for start, end in pairwise(rollers) if abs(end - start) > 1e-6]
    return [path(plates, "plate"), circles(rollers, gauge.roller_radius, "roller")]


def _plate(start: complex, end: complex, depth: float) -> Contour:
    turn = cmath.phase(end - start)
    return Contour.joining(
        [Arc(start, depth / 2, turn + math.pi / 2, math.pi), Arc(end, depth / 2, turn - math.pi / 2, math.pi)]
    )


def drive_picture(plan: Plan, wheels: Sequence[Wheel], is_numbered: bool = True) -> str:
    """Returns the wheels with their chain or belt. Without `wheels`, each is drawn as its pitch circle."""
    low, high = _bounds(plan)
    elements = []
    for number, station in enumerate(plan.running_stations, 1):
        face = face_of(wheels[number - 1]) if wheels else [circles([0j], station.radius, "metal")]
        if is_numbered:
            elements.append(numbered_wheel(number, station, [*face, _turning_arrow(station)], abs(high - low)))
        else:
            elements.append(f'<g transform="translate({_place(station)})">{"".join(face)}</g>')
    if plan.travel:
        elements.append(path([[plan.travel]], "travel"))
    return framed([*elements, *_loop(plan)], low, high)


def numbered_wheel(number: int, station: Station, elements: Sequence[str], picture_size: float) -> str:
    """Returns a wheel's elements in its place, with its number. A layout's page finds it by that, to drag it."""
    font_size = max(0.02 * picture_size, min(0.035 * picture_size, 0.45 * station.radius))
    label = f'<text y="{-0.45 * station.radius:.1f}" font-size="{font_size:.1f}">{number}</text>'
    return f'<g data-wheel="{number}" transform="translate({_place(station)})">{"".join(elements)}{label}</g>'


def _place(station: Station) -> str:
    return " ".join(coordinates(station.centre, _PLACES))


def _bounds(plan: Plan) -> tuple[complex, complex]:
    """Returns the lower left and upper right corners of a box round the wheels and the take-up's travel."""
    points = []
    for station in plan.route.stations:
        half_diagonal = (1 + 1j) * max(station.radius, station.tip)
        points += [station.centre + half_diagonal, station.centre - half_diagonal]
    if plan.travel:
        points += [plan.travel.start, plan.travel.end]
    return box_round(points)


def box_round(points: Sequence[complex]) -> tuple[complex, complex]:
    """Returns the lower left and upper right corners of the smallest box that holds the points."""
    xs = [point.real for point in points]
    ys = [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _turning_arrow(station: Station) -> str:
    arc = Arc(0, 0.72 * station.radius, -math.pi / 2 - station.sense * 0.6, station.sense * 1.2)
    barbs = [arc.end - arc.heading(1) * direction(lean) * 0.18 * station.radius for lean in (0.3, -0.6)]
    return path([[arc], [Line(barbs[0], arc.end), Line(arc.end, barbs[1])]], "turning")


def _loop(plan: Plan) -> list[str]:
    """Returns the chain or the belt. A chain's path is as long as its links are many, so that dashes mark its pins."""
    contours = [plan.route.contour.segments]
    if isinstance(plan.runs_on, Chain):
        attributes = f' pathLength="{plan.links}" stroke-width="{0.55 * plan.runs_on.pitch:.2f}"'
        return [path(contours, "chain", attributes), path(contours, "pins", attributes)]
    if isinstance(plan.runs_on, ToothedBelt):
        return [path(contours, "chain", f' stroke-width="{0.35 * plan.runs_on.pitch:.2f}"')]
    width = plan.runs_on.datum_width or plan.runs_on.pitch
    return [path(contours, "chain", f' stroke-width="{0.7 * width:.2f}"')]


def path(contours: Iterable[Sequence[Segment]], css_class: str, attributes: str = "") -> str:
    """Returns one element that draws the contours, or "" if there are none."""
    data = " ".join(path_data(segments, _PLACES) for segments in contours)
    return f'<path class="{css_class}" d="{data}"{attributes}/>' if data else ""


def circles(centres: Iterable[complex], radius: float, css_class: str) -> str:
    """Returns one element that draws equal circles."""
    return path(([circle(centre, radius)] for centre in centres), css_class)


def framed(elements: Iterable[str], low: complex, high: complex) -> str:
    """Returns an SVG of the elements that shows the box between two corners, with a margin."""
    margin = 0.05 * max((high - low).real, (high - low).imag)
    size = high - low + 2 * margin * (1 + 1j)
    box = f"{low.real - margin:.2f} {-high.imag - margin:.2f} {size.real:.2f} {size.imag:.2f}"
    return f'<svg viewBox="{box}">{"".join(elements)}</svg>'
