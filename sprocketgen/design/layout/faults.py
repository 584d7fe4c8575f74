"""What makes a layout impossible, each by name and with what to move."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from sprocketgen.design.route import Route, Station, route_round
from sprocketgen.geometry import Line, cross, dot, unit
from sprocketgen.reading import round_up
from sprocketgen.words import Message


def touching(stations: Sequence[Station]) -> Iterator[Message]:
    """Wheels whose tips meet."""
    for (first, one), (second, other) in combinations(enumerate(stations, 1), 2):
        if (overlap := one.tip + other.tip - abs(other.centre - one.centre)) >= 0:
            yield Message("wheels_touch", first=first, second=second, distance=round_up(overlap + 0.1, 1))


def faults_of(route: Route, loop: int, half_depth: float) -> Iterator[Message]:
    """`loop` is the way round that the chain should go, and `half_depth` how far its plates stand from its pins."""
    count = len(route.stations)

    def ends(index: int) -> Message:
        return Message("span_between", first=index + 1, second=(index + 1) % count + 1)

    crossing = [
        (first, second)
        for first, second in combinations(range(count), 2)
        if _cross(route.spans[first], route.spans[second])
    ]
    # The two spans of a wheel that has lost the chain cross each other, but no others do.
    if route.turns != loop and all(second - first in (1, count - 1) for first, second in crossing):
        yield from _lost(route, loop)
    yield from (Message("spans_cross", first=ends(first), second=ends(second)) for first, second in crossing)
    for index, span in enumerate(route.spans):
        for number, wheel in enumerate(route.stations):
            is_its_own = number in (index, (index + 1) % count)
            if not is_its_own and (into := wheel.tip + half_depth - span.distance(wheel.centre)) > 0:
                yield Message("span_rubs", span=ends(index), wheel=number + 1, distance=round_up(into + 0.1, 1))
    if route.turns != loop:
        yield Message("not_one_loop")


def _lost(route: Route, loop: int) -> Iterator[Message]:
    """A wheel that the chain has left seems to be wrapped almost a whole turn."""
    for index in sorted(range(len(route.stations)), key=lambda index: -route.wraps[index]):
        wheel, others = route.stations[index], [*route.stations[:index], *route.stations[index + 1 :]]
        without = route_round(others) if route.wraps[index] > math.pi and len(others) > 1 else None
        if without and without.turns == loop:
            span = without.spans[index - 1]
            toward = -1j * wheel.sense * span.heading(0)
            gap = dot(span.start - wheel.centre, toward) - wheel.radius
            if gap > 0:
                way = unit(toward)
                to = wheel.centre + way * gap
                yield Message(
                    "chain_lost", wheel=index + 1, distance=round_up(gap, 1), x=round(to.real, 1), y=round(to.imag, 1)
                )


def _cross(one: Line, other: Line) -> bool:
    def straddles(line: Line, ends: Line) -> bool:
        way = line.end - line.start
        return cross(way, ends.start - line.start) * cross(way, ends.end - line.start) < 0

    return straddles(one, other) and straddles(other, one)
