"""The path of a chain or a belt round any number of wheels in one plane."""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from sprocketgen.catalog.belts import Section
from sprocketgen.catalog.chain import Chain
from sprocketgen.geometry import Arc, Contour, Line, Segment, direction


class Station(NamedTuple):
    """A wheel on the path. `sense` is +1 if it turns counter-clockwise and −1 if clockwise."""

    centre: complex
    radius: float
    sense: int
    pitches: int = 0  # of chain, in one turn
    tip: float = 0.0  # a radius


class Route(NamedTuple):
    """Span i runs from wheel i to the next. Wraps are radians."""

    stations: tuple[Station, ...]
    spans: tuple[Line, ...]
    wraps: tuple[float, ...]

    @property
    def arcs(self) -> list[Arc]:
        """Where it lies on each wheel."""
        return [
            Arc(wheel.centre, wheel.radius, cmath.phase(self.spans[index - 1].end - wheel.centre), wheel.sense * wrap)
            for index, (wheel, wrap) in enumerate(zip(self.stations, self.wraps, strict=True))
        ]

    @property
    def contour(self) -> Contour:
        """From where it meets the first wheel."""
        pieces = (piece for pair in zip(self.arcs, self.spans, strict=True) for piece in pair)
        return Contour(tuple(piece for piece in pieces if piece.length > 1e-9))

    @property
    def turns(self) -> int:
        """+1 for a plain counter-clockwise loop, and −1 for a clockwise one."""
        return round(sum(wheel.sense * wrap for wheel, wrap in zip(self.stations, self.wraps, strict=True)) / math.tau)

    def in_mesh(self, index: int) -> float:
        """The pitches of chain that lie on a wheel."""
        return self.stations[index].pitches * self.wraps[index] / math.tau

    def links(self, pitch: float) -> float:
        """X = ΣL/p + Σz·w/360°: the wrap is counted on the pitch polygon, since arcs would overcount."""
        return sum(span.length for span in self.spans) / pitch + sum(map(self.in_mesh, range(len(self.stations))))


class Plan(NamedTuple):
    """A drive as it stands in space, for its sheet and its assembly."""

    route: Route
    driver: int
    slack_span: int
    runs_on: Chain | Section
    abreast: int  # strands, belts or ribs
    links: int = 0
    mover: int | None = None  # the wheel that takes up wear
    travel: Segment | None = None  # its slot, or the swing of its arm
    when_worn: complex | None = None  # where it then stands


def route_round(stations: Sequence[Station]) -> Route | None:
    """None if two neighbours are too near for a span to pass between them."""
    spans, headings = [], []
    for here, there in zip(stations, [*stations[1:], stations[0]], strict=True):
        apart, rise = there.centre - here.centre, there.sense * there.radius - here.sense * here.radius
        if abs(apart) <= abs(rise) + 1e-9:
            return None
        headings.append(cmath.phase(apart) - math.asin(rise / abs(apart)))
        aside = -1j * direction(headings[-1])
        spans.append(Line(*(wheel.centre + wheel.sense * wheel.radius * aside for wheel in (here, there))))
    # A hair of slack, so that a span that only grazes a wheel does not count as a whole turn round it.
    wraps = ((wheel.sense * (headings[i] - headings[i - 1]) + 1e-12) % math.tau for i, wheel in enumerate(stations))
    return Route(tuple(stations), tuple(spans), tuple(wraps))


def pair_plan(
    sizes: Sequence[Station],
    distance: float,
    incline: float,
    driver: int,
    take_up: float,
    runs_on: Chain | Section,
    count: int,
    links: int = 0,
) -> Plan:
    """Two wheels, the small one at the origin, turning so that the tight span is on top."""
    way, sense = direction(math.radians(incline)), -1 if driver else 1
    stations = [wheel._replace(centre=way * distance * index, sense=sense) for index, wheel in enumerate(sizes)]
    route, worn = route_round(stations), way * (distance + take_up)
    assert route is not None
    return Plan(route, driver, driver, runs_on, count, links, 1, Line(way * distance, worn), worn)


def sag_length(span: float, slack: float) -> float:
    """The chain that a slack of so many per cent uses: 8f²/(3L), with f half the movement."""
    return 8 * (slack / 200) ** 2 * span / 3


def root_between(function: Callable[[float], float], low: float, high: float) -> float:
    """By bisection, of a function that changes sign between them."""
    is_rising = function(high) > function(low)
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if (function(middle) > 0) == is_rising else (middle, high)
    return (low + high) / 2
