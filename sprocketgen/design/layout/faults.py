"""What makes a layout impossible, each by name and with what to move."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from sprocketgen.design.route import Route, Station, route_round
from sprocketgen.geometry import Line, cross, dot, unit
from sprocketgen.reading import round_up
from sprocketgen.words import Message

_CLEARANCE = 0.1  # mm that an advised move leaves between two things that met


def touching(stations: Sequence[Station]) -> Iterator[Message]:
    """Yields a fault for each two wheels whose tips meet."""
    for (first, one), (second, other) in combinations(enumerate(stations, 1), 2):
        overlap = one.tip + other.tip - abs(other.centre - one.centre)
        if overlap >= 0:
            yield Message("wheels_touch", first=first, second=second, distance=round_up(overlap + _CLEARANCE, 1))


def faults_of(route: Route, loop: int, half_depth: float) -> Iterator[Message]:
    """Yields each reason why a chain cannot run on a route.

    `loop` is the way round that it should go, as `Route.turns` counts it. Its plates stand `half_depth` mm from its
    pins.
    """
    count = len(route.stations)
    crossings = [
        (first, second)
        for first, second in combinations(range(count), 2)
        if _spans_cross(route.spans[first], route.spans[second])
    ]
    # The two spans of a wheel that has lost the chain cross each other, but no others do.
    if route.turns != loop and all(second - first in (1, count - 1) for first, second in crossings):
        yield from _lost_wheels(route, loop)
    for first, second in crossings:
        yield Message("spans_cross", first=span_name(route, first), second=span_name(route, second))
    yield from _rubbed_wheels(route, half_depth)
    if route.turns != loop:
        yield Message("not_one_loop")


def span_name(route: Route, index: int) -> Message:
    """Returns the words that name a span by the wheels at its ends."""
    return Message("span_between", first=index + 1, second=(index + 1) % len(route.spans) + 1)


def _rubbed_wheels(route: Route, half_depth: float) -> Iterator[Message]:
    """Yields a fault for each wheel that a span between two other wheels runs into."""
    for span_index, span in enumerate(route.spans):
        ends = (span_index, (span_index + 1) % len(route.stations))
        for index, wheel in enumerate(route.stations):
            if index in ends:
                continue
            overlap = wheel.tip + half_depth - span.distance(wheel.centre)
            if overlap > 0:
                distance = round_up(overlap + _CLEARANCE, 1)
                yield Message("span_rubs", span=span_name(route, span_index), wheel=index + 1, distance=distance)


def _lost_wheels(route: Route, loop: int) -> Iterator[Message]:
    """Yields a fault for each wheel that the chain has left, with the place where it would meet the chain again."""
    if len(route.stations) < 3:
        return
    # Such a wheel seems to be wrapped almost a whole turn.
    suspects = [index for index, wrap in enumerate(route.wraps) if wrap > math.pi]
    for index in sorted(suspects, key=lambda index: -route.wraps[index]):
        bypass = route_round([*route.stations[:index], *route.stations[index + 1 :]])
        if bypass is None or bypass.turns != loop:
            continue
        wheel = route.stations[index]
        span = bypass.spans[index - 1]
        toward_span = -1j * wheel.sense * span.heading(0)
        gap = dot(span.start - wheel.centre, toward_span) - wheel.radius
        if gap > 0:
            place = wheel.centre + unit(toward_span) * gap
            x, y = round(place.real, 1), round(place.imag, 1)
            yield Message("chain_lost", wheel=index + 1, distance=round_up(gap, 1), x=x, y=y)


def _spans_cross(one: Line, other: Line) -> bool:
    return _separates_ends(one, other) and _separates_ends(other, one)


def _separates_ends(line: Line, other: Line) -> bool:
    """Returns whether the ends of `other` lie on opposite sides of `line`."""
    along = line.end - line.start
    return cross(along, other.start - line.start) * cross(along, other.end - line.start) < 0
