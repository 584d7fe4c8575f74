"""Where every pin of a chain lies: a pitch apart, seated on each wheel, with the spare length in the slack span."""

import cmath
import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from sprocketgen.design.route import Plan, Route, root_between
from sprocketgen.geometry import Arc, Segment, dot, unit

_LEAST_BEND = 1e-4  # the span over the radius of its sag


class Threaded(NamedTuple):
    """The pins in order; and for each wheel, the direction from its centre to one that is seated on it."""

    pins: list[complex]
    seated: list[complex]


def threaded(plan: Plan, pitch: float) -> Threaded:
    """With no slack at all, the wheels' polygons leave the chain a few hundredths short; every link shares that."""
    route, span = plan.route, plan.route.spans[plan.slack_span]
    downward = 1 if dot(span.heading(0), 1) > 0 else -1  # a sag turns left on a span that runs toward +X
    if abs(span.heading(0).real) < 0.3:
        downward = route.turns
    paths = [_closed(plan, pitch, side) for side in (downward, -downward)]
    path, step = next((each for each in paths if _is_clear(route, each[0], plan.slack_span)), paths[0])
    places = _walk(path, step, plan.links)
    pins = [_at(path, place) for place in places[:-1]]
    on_wheels = (_nearest(pins, arc.at(0.5)) for arc in path[::2])
    return Threaded(pins, [unit(pin - wheel.centre) for pin, wheel in zip(on_wheels, route.stations, strict=True)])


def _nearest(pins: Sequence[complex], to: complex) -> complex:
    return min(pins, key=lambda pin: abs(pin - to))


def _closed(plan: Plan, pitch: float, side: int) -> tuple[list[Segment], float]:
    """The path on which the last link meets the first, and the length of a link."""

    def spare(bend: float, step: float = pitch) -> float:
        path = _sagged(plan.route, plan.slack_span, side * bend)
        return _walk(path, step, plan.links)[-1] - sum(piece.length for piece in path)

    if spare(_LEAST_BEND) > 0:
        return _sagged(plan.route, plan.slack_span, side * root_between(spare, _LEAST_BEND, _most_bend(plan))), pitch
    step = root_between(lambda step: spare(_LEAST_BEND, step), pitch, 1.1 * pitch)
    return _sagged(plan.route, plan.slack_span, side * _LEAST_BEND), step


def _most_bend(plan: Plan) -> float:
    ends = (plan.route.stations[(plan.slack_span + step) % len(plan.route.stations)] for step in (0, 1))
    first, second = ends
    reach = abs(second.centre - first.centre) + first.radius + second.radius
    return 1.9 * plan.route.spans[plan.slack_span].length / reach


def _sagged(route: Route, slack: int, bend: float) -> list[Segment]:
    """Arc and span in turn, the slack span being an arc tangent to both its wheels. A positive `bend` turns left."""
    count, radius = len(route.stations), route.spans[slack].length / bend
    first, second = route.stations[slack], route.stations[(slack + 1) % count]
    near, far = (abs(radius - wheel.sense * wheel.radius) for wheel in (first, second))
    apart = second.centre - first.centre
    along = ((near - far) * (near + far) + abs(apart) ** 2) / (2 * abs(apart))
    centre = first.centre + unit(apart) * complex(along, math.copysign(math.sqrt(max(0.0, near**2 - along**2)), bend))
    start, end = (centre + abs(radius) * unit(wheel.centre - centre) for wheel in (first, second))
    spans: list[Segment] = list(route.spans)
    spans[slack] = Arc(centre, abs(radius), cmath.phase(start - centre), cmath.phase((end - centre) / (start - centre)))
    path: list[Segment] = []
    for index, taut in enumerate(route.arcs):
        enters, leaves = spans[index - 1].end - taut.centre, spans[index].start - taut.centre
        change = cmath.phase(leaves / (taut.end - taut.centre)) - cmath.phase(enters / (taut.start - taut.centre))
        path += [Arc(taut.centre, taut.radius, cmath.phase(enters), taut.sweep + change), spans[index]]
    return path


def _is_clear(route: Route, path: Sequence[Segment], slack: int) -> bool:
    """Whether the sag leaves every wheel its wrap, and keeps off the other wheels and spans."""
    count, sag = len(route.stations), path[2 * slack + 1]
    others = [wheel for index, wheel in enumerate(route.stations) if index not in (slack, (slack + 1) % count)]
    keeps_wrap = all(
        isinstance(arc, Arc) and arc.sweep * wheel.sense > 0
        for arc, wheel in zip(path[::2], route.stations, strict=True)
    )
    lowest, hanging = sag.at(0.5), abs(sag.at(0.5) - route.spans[slack].at(0.5))
    apart = min(span.distance(lowest) for index, span in enumerate(route.spans) if index != slack)
    return keeps_wrap and apart > hanging / 2 and all(sag.distance(wheel.centre) > 1.1 * wheel.tip for wheel in others)


def _at(path: Sequence[Segment], place: float, ends: Sequence[float] = ()) -> complex:
    ends = ends or list(accumulate(piece.length for piece in path))
    place %= ends[-1]
    index = min(bisect_right(ends, place), len(path) - 1)
    return path[index].at(1 - (ends[index] - place) / path[index].length)


def _walk(path: Sequence[Segment], step: float, count: int) -> list[float]:
    """How far along the path each pin lies, when each is `step` from the last in a straight line."""
    ends, places = list(accumulate(piece.length for piece in path)), [0.0]
    for _ in range(count):
        here, place = _at(path, places[-1], ends), places[-1] + step
        for _ in range(12):
            place += (short := step - abs(_at(path, place, ends) - here))
            if abs(short) < 1e-9:
                break
        places.append(place)
    return places
