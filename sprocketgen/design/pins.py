"""Where every pin of a chain lies: a pitch apart, seated on each wheel, with the spare length in the slack span.

A path here is a list of segments: the arc on each wheel, followed by the span that leaves it. A bend is the slack
span's length over the radius of its sag, and is positive if the sag turns left.
"""

import cmath
import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from sprocketgen.design.route import Plan, Route, Station, root_between
from sprocketgen.geometry import Arc, Segment, dot, unit

_LEAST_BEND = 1e-4  # as good as straight
_UPRIGHT_COSINE = 0.3  # a span whose heading has less of X than this is too steep to have an underside
_LONGEST_LINK = 1.1  # pitches
_CLEARANCE = 1.1  # how near a sag may come to another wheel's centre, in that wheel's tip radii
_MOST_CORRECTIONS = 12  # of one pin's place


class Threaded(NamedTuple):
    """A chain laid on its wheels."""

    pins: list[complex]  # in order along the chain
    seated: list[complex]  # for each wheel, the direction from its centre to a pin that is seated on it


class _Loop(NamedTuple):
    """A path on which the chain's last link meets its first."""

    path: list[Segment]
    link_length: float  # mm


def threaded(plan: Plan, pitch: float) -> Threaded:
    """Lays the chain on its wheels. The slack span sags downward, unless only the other way is clear."""
    downward = _downward_side(plan)
    loops = [_close_loop(plan, pitch, side) for side in (downward, -downward)]
    clear_loops = (loop for loop in loops if _is_clear(plan.route, loop.path, plan.slack_span))
    path, link_length = next(clear_loops, loops[0])
    ends = _ends_of(path)
    places = _pin_places(path, link_length, plan.links)
    pins = [_point_at(path, ends, place) for place in places[:-1]]
    seated = []
    for arc, wheel in zip(path[::2], plan.route.stations, strict=True):
        pin = _nearest(pins, arc.at(0.5))
        seated.append(unit(pin - wheel.centre))
    return Threaded(pins, seated)


def _downward_side(plan: Plan) -> int:
    """Returns the sign of the bend with which the slack span hangs down, or bows out of the loop if it is steep."""
    heading = plan.route.spans[plan.slack_span].heading(0)
    if abs(heading.real) < _UPRIGHT_COSINE:
        return plan.route.turns
    return 1 if dot(heading, 1) > 0 else -1  # a sag turns left on a span that runs toward +X


def _nearest(pins: Sequence[complex], point: complex) -> complex:
    return min(pins, key=lambda pin: abs(pin - point))


def _close_loop(plan: Plan, pitch: float, side: int) -> _Loop:
    """Returns the loop whose sag, bent to one side, takes up all the spare chain.

    With no slack at all, the wheels' polygons leave the chain a few hundredths short. Every link then shares that.
    """

    def path_with(bend: float) -> list[Segment]:
        return _sagged_path(plan.route, plan.slack_span, side * bend)

    def spare_length(bend: float, link_length: float) -> float:
        path = path_with(bend)
        return _pin_places(path, link_length, plan.links)[-1] - sum(piece.length for piece in path)

    if spare_length(_LEAST_BEND, pitch) > 0:
        bend = root_between(lambda bend: spare_length(bend, pitch), _LEAST_BEND, _most_bend(plan))
        return _Loop(path_with(bend), pitch)
    link_length = root_between(lambda length: spare_length(_LEAST_BEND, length), pitch, _LONGEST_LINK * pitch)
    return _Loop(path_with(_LEAST_BEND), link_length)


def _wheels_of_span(route: Route, span: int) -> tuple[Station, Station]:
    """Returns the wheel that a span leaves, and the wheel that it reaches."""
    return route.stations[span], route.stations[(span + 1) % len(route.stations)]


def _most_bend(plan: Plan) -> float:
    """Returns a bend just short of that of the smallest circle round both wheels of the slack span."""
    first, second = _wheels_of_span(plan.route, plan.slack_span)
    reach = abs(second.centre - first.centre) + first.radius + second.radius
    return 1.9 * plan.route.spans[plan.slack_span].length / reach


def _sagged_path(route: Route, slack_span: int, bend: float) -> list[Segment]:
    """Returns the path with its slack span bent, and the wheels' arcs lengthened or shortened to meet it."""
    spans: list[Segment] = list(route.spans)
    spans[slack_span] = _sag(route, slack_span, bend)
    path: list[Segment] = []
    for index, taut in enumerate(route.arcs):
        enters = spans[index - 1].end - taut.centre
        leaves = spans[index].start - taut.centre
        start_shift = cmath.phase(enters / (taut.start - taut.centre))
        end_shift = cmath.phase(leaves / (taut.end - taut.centre))
        sweep = taut.sweep + (end_shift - start_shift)
        path += [Arc(taut.centre, taut.radius, cmath.phase(enters), sweep), spans[index]]
    return path


def _sag(route: Route, slack_span: int, bend: float) -> Arc:
    """Returns the slack span as an arc that is tangent to both its wheels."""
    first, second = _wheels_of_span(route, slack_span)
    radius = route.spans[slack_span].length / bend
    # Tangency fixes how far the arc's centre is from each wheel's.
    to_first = abs(radius - first.sense * first.radius)
    to_second = abs(radius - second.sense * second.radius)
    apart = second.centre - first.centre
    along = ((to_first - to_second) * (to_first + to_second) + abs(apart) ** 2) / (2 * abs(apart))
    across = math.copysign(math.sqrt(max(0.0, to_first**2 - along**2)), bend)
    centre = first.centre + unit(apart) * complex(along, across)
    start = centre + abs(radius) * unit(first.centre - centre)
    end = centre + abs(radius) * unit(second.centre - centre)
    return Arc(centre, abs(radius), cmath.phase(start - centre), cmath.phase((end - centre) / (start - centre)))


def _is_clear(route: Route, path: Sequence[Segment], slack_span: int) -> bool:
    """Returns whether the sag leaves every wheel its wrap, and keeps off the other spans and wheels."""
    sag = path[2 * slack_span + 1]
    return (
        _keeps_wraps(route, path) and _clears_spans(route, sag, slack_span) and _clears_wheels(route, sag, slack_span)
    )


def _keeps_wraps(route: Route, path: Sequence[Segment]) -> bool:
    arcs_on_wheels = zip(path[::2], route.stations, strict=True)
    return all(isinstance(arc, Arc) and arc.sweep * wheel.sense > 0 for arc, wheel in arcs_on_wheels)


def _clears_spans(route: Route, sag: Segment, slack_span: int) -> bool:
    """Returns whether the sag's middle is farther from every other span than half its depth."""
    middle = sag.at(0.5)
    depth = abs(middle - route.spans[slack_span].at(0.5))
    gap = min(span.distance(middle) for index, span in enumerate(route.spans) if index != slack_span)
    return gap > depth / 2


def _clears_wheels(route: Route, sag: Segment, slack_span: int) -> bool:
    touched = (slack_span, (slack_span + 1) % len(route.stations))
    others = [wheel for index, wheel in enumerate(route.stations) if index not in touched]
    return all(sag.distance(wheel.centre) > _CLEARANCE * wheel.tip for wheel in others)


def _ends_of(path: Sequence[Segment]) -> list[float]:
    """Returns how far along the path each of its segments ends, in mm."""
    return list(accumulate(piece.length for piece in path))


def _point_at(path: Sequence[Segment], ends: Sequence[float], place: float) -> complex:
    """Returns the point that lies `place` mm along the path, going round it again if need be."""
    place %= ends[-1]
    index = min(bisect_right(ends, place), len(path) - 1)
    return path[index].at(1 - (ends[index] - place) / path[index].length)


def _pin_places(path: Sequence[Segment], link_length: float, links: int) -> list[float]:
    """Returns how far along the path each pin lies, in mm. The last place is the far end of the last link."""
    ends = _ends_of(path)
    places = [0.0]
    for _ in range(links):
        last_pin = _point_at(path, ends, places[-1])
        place = places[-1] + link_length
        # A link is a chord, so on a curve it spans more of the path than its own length.
        for _ in range(_MOST_CORRECTIONS):
            shortfall = link_length - abs(_point_at(path, ends, place) - last_pin)
            place += shortfall
            if abs(shortfall) < 1e-9:
                break
        places.append(place)
    return places
