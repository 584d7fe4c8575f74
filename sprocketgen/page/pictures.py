"""The quick pictures that follow each keystroke, as SVG. The style sheet colours them by class."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.route import Plan
from sprocketgen.export.cutting.svg import coordinates, path_data
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction
from sprocketgen.geometry.cutting_out import polygon, without
from sprocketgen.parts.wheel import Wheel

_PLACES = 2
_MOST_ROLLERS = 300


def _path(contours: Iterable[Sequence[Segment]], kind: str, more: str = "") -> str:
    data = " ".join(path_data(segments, _PLACES) for segments in contours)
    return f'<path class="{kind}" d="{data}"{more}/>' if data else ""


def _circles(centres: Iterable[complex], radius: float, kind: str) -> str:
    return _path(([circle(centre, radius)] for centre in centres), kind)


def _framed(parts: Iterable[str], low: complex, high: complex) -> str:
    margin = 0.05 * max((high - low).real, (high - low).imag)
    size = high - low + 2 * margin * (1 + 1j)
    box = f"{low.real - margin:.2f} {-high.imag - margin:.2f} {size.real:.2f} {size.imag:.2f}"
    return f'<svg viewBox="{box}">{"".join(parts)}</svg>'


def _face(wheel: Wheel) -> Iterator[str]:
    openings = [opening.contour.segments for opening in wheel.body.openings]
    yield _path([wheel.outline.segments, *openings], "metal")
    bore = wheel.body.bore.reach if wheel.body.bore else 0.0
    edges = {corner.imag for corner in wheel.sides(0.0)[1] if corner.imag > bore}
    yield _path(([circle(0, radius)] for radius in sorted(edges)), "edge")


def of_wheel(wheel: Wheel) -> str:
    """A sprocket with its chain's rollers seated on it; a pulley beside its section."""
    reach, pitch_radius = wheel.outline.reach, wheel.dimensions["pitch_diameter"].value / 2
    parts = [*_face(wheel), _circles([0j], pitch_radius, "centre")]
    if wheel.profile is None:
        shift, inner = 1.25 * reach - wheel.span[0], wheel.body.bore.contour.distance(0) if wheel.body.bore else 0.0
        below = polygon(*(complex(x, y) for x, y in ((-1e4, -1), (1e4, -1), (1e4, inner), (-1e4, inner))))
        halves = without(wheel.half_section(), [below] * bool(inner))
        cut = [each.placed(1, shift).segments for half in halves for each in (half, half.mirrored().placed(-1))]
        ends = [[Line(complex(z + shift, -inner), complex(z + shift, inner))] for z in wheel.span]
        parts += [_path(cut, "metal"), _path(ends, "edge")]
        return _framed(parts, -reach * (1 + 1j), complex(shift + wheel.span[1], reach))
    if wheel.profile.gauge:
        parts += _seated(wheel)
        reach = max(reach, pitch_radius + wheel.profile.gauge.roller_radius * 1.6)
    return _framed(parts, -reach * (1 + 1j), reach * (1 + 1j))


def _seated(wheel: Wheel) -> Iterator[str]:
    """Over the upper half of the wheel."""
    assert wheel.profile is not None and wheel.profile.gauge is not None
    gauge, teeth, chain = wheel.profile.gauge, wheel.profile.request.teeth, wheel.profile.request.chain
    in_a_gap = dict.fromkeys((gauge.roller_centre, -gauge.roller_centre.conjugate() + 0))
    step = 2 if chain.is_double_cut else 1
    most = min(teeth // 4 // step, _MOST_ROLLERS) * step
    pins = [
        pin * wheel.tooth_turn * direction(math.tau * gap / teeth)
        for gap in range(-most, most + 1, step)
        for pin in in_a_gap
    ]
    depth = chain.sizes.get("plate_depth", 2.4 * gauge.roller_radius)
    yield _path(
        (
            _link(*pair, min(depth, 3.2 * gauge.roller_radius)).segments
            for pair in pairwise(pins)
            if abs(pair[1] - pair[0]) > 1e-6
        ),
        "plate",
    )
    yield _circles(pins, gauge.roller_radius, "roller")


def _link(start: complex, end: complex, depth: float) -> Contour:
    turn = cmath.phase(end - start)
    return Contour.joining(
        [Arc(start, depth / 2, turn + math.pi / 2, math.pi), Arc(end, depth / 2, turn - math.pi / 2, math.pi)]
    )


def of_drive(plan: Plan, wheels: Sequence[Wheel]) -> str:
    """Each wheel is a group with its number, which a layout's page lets the user drag."""
    stations, runs_on = plan.route.stations, plan.runs_on
    corners = [wheel.centre + way * max(wheel.radius, wheel.tip) for wheel in stations for way in (1 + 1j, -1 - 1j)]
    corners += [plan.travel.start, plan.travel.end] if plan.travel else []
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    low, high, parts = complex(min(xs), min(ys)), complex(max(xs), max(ys)), []
    for number, station in enumerate(stations, 1):
        face = _face(wheels[number - 1]) if wheels else [_circles([0j], station.radius, "metal")]
        size, place = (
            min(0.035 * abs(high - low), 0.45 * station.radius),
            " ".join(coordinates(station.centre, _PLACES)),
        )
        turning = Arc(0, 0.72 * station.radius, -math.pi / 2 - station.sense * 0.6, station.sense * 1.2)
        head = [turning.end - turning.heading(1) * direction(lean) * 0.18 * station.radius for lean in (0.3, -0.6)]
        arrow = _path([[turning], [Line(head[0], turning.end), Line(turning.end, head[1])]], "turning")
        label = f'<text y="{-0.5 * station.radius:.1f}" font-size="{size:.1f}">{number}</text>'
        parts.append(f'<g data-wheel="{number}" transform="translate({place})">{"".join(face)}{arrow}{label}</g>')
    if plan.travel:
        parts.append(_path([[plan.travel]], "travel"))
    if isinstance(runs_on, Chain):
        links = f' pathLength="{plan.links}" stroke-width="{0.55 * runs_on.pitch:.2f}"'
        parts += [_path([plan.route.contour.segments], kind, links) for kind in ("chain", "pins")]
    else:
        parts.append(
            _path(
                [plan.route.contour.segments],
                "chain",
                f' stroke-width="{0.7 * (runs_on.datum_width or runs_on.pitch):.2f}"',
            )
        )
    return _framed(parts, low, high)
