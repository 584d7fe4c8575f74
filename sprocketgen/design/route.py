"""The path of a chain or a belt round any number of wheels in one plane."""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from sprocketgen.catalog.belts import Section
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Contour, Line, Segment, direction

_GRAZING_ANGLE = 1e-12  # radians; keeps a span that only grazes a wheel from counting as a whole turn round it
_BISECTIONS = 50


class Station(NamedTuple):
    """A wheel on the path. Its sizes are mm."""

    centre: complex
    radius: float  # of its pitch circle
    sense: int  # +1 if it turns counter-clockwise, and −1 if clockwise
    pitches: int = 0  # of chain or of toothed belt, in one turn
    tip: float = 0.0  # the radius over its teeth


class Route(NamedTuple):
    """A taut, closed path round some wheels."""

    stations: tuple[Station, ...]
    spans: tuple[Line, ...]  # span i runs from wheel i to the next
    wraps: tuple[float, ...]  # radians, on each wheel

    @property
    def arcs(self) -> list[Arc]:
        """Returns the arc along which the path lies on each wheel."""
        arcs = []
        for index, (wheel, wrap) in enumerate(zip(self.stations, self.wraps, strict=True)):
            start_angle = cmath.phase(self.spans[index - 1].end - wheel.centre)
            arcs.append(Arc(wheel.centre, wheel.radius, start_angle, wheel.sense * wrap))
        return arcs

    @property
    def contour(self) -> Contour:
        """Returns the whole path, starting where it meets the first wheel."""
        pieces: list[Segment] = []
        for arc, span in zip(self.arcs, self.spans, strict=True):
            pieces += [arc, span]
        return Contour(tuple(piece for piece in pieces if piece.length > 1e-9))

    @property
    def turns(self) -> int:
        """Returns +1 for a plain counter-clockwise loop, and −1 for a clockwise one."""
        angle = sum(wheel.sense * wrap for wheel, wrap in zip(self.stations, self.wraps, strict=True))
        return round(angle / math.tau)

    def in_mesh(self, index: int) -> float:
        """Returns the pitches of chain that lie on a wheel."""
        return self.stations[index].pitches * self.wraps[index] / math.tau

    def links(self, pitch: float) -> float:
        """Returns the path's length in links: X = ΣL/p + Σz·w/360°.

        The wrap is counted on the pitch polygon, since arcs would overcount.
        """
        in_spans = sum(span.length for span in self.spans) / pitch
        on_wheels = sum(self.in_mesh(index) for index in range(len(self.stations)))
        return in_spans + on_wheels


class Plan(NamedTuple):
    """A drive as it stands in space, for its sheet and its assembly. Wheels and spans are given by their indexes."""

    route: Route
    driver: int
    slack_span: int
    runs_on: Chain | Section | ToothedBelt
    abreast: int  # strands, belts or ribs
    links: int = 0  # or a toothed belt's teeth
    mover: int | None = None  # the wheel that takes up wear
    travel: Segment | None = None  # its slot, or the swing of its arm
    when_worn: complex | None = None  # where it then stands
    is_backward: bool = False  # whether the chain runs against the order of the route

    @property
    def running_stations(self) -> list[Station]:
        """The wheels, each with the sense that it really turns in."""
        way = -1 if self.is_backward else 1
        return [station._replace(sense=way * station.sense) for station in self.route.stations]

    @property
    def tight_span(self) -> int:
        """The span on which the chain or the belt runs onto the driver."""
        return self.driver if self.is_backward else self.driver - 1


def route_round(stations: Sequence[Station]) -> Route | None:
    """Returns the path round the wheels in order, or None if two neighbours are too near for a span to join them."""
    spans = []
    headings = []
    for here, there in zip(stations, [*stations[1:], stations[0]], strict=True):
        apart = there.centre - here.centre
        rise = there.sense * there.radius - here.sense * here.radius
        if abs(apart) <= abs(rise) + 1e-9:
            return None
        heading = cmath.phase(apart) - math.asin(rise / abs(apart))
        rightward = -1j * direction(heading)
        start = here.centre + here.sense * here.radius * rightward
        end = there.centre + there.sense * there.radius * rightward
        headings.append(heading)
        spans.append(Line(start, end))
    wraps = []
    for index, wheel in enumerate(stations):
        turn = wheel.sense * (headings[index] - headings[index - 1])
        wraps.append((turn + _GRAZING_ANGLE) % math.tau)
    return Route(tuple(stations), tuple(spans), tuple(wraps))


def pair_plan(
    sizes: Sequence[Station],
    distance: float,
    incline: float,
    driver: int,
    take_up: float,
    runs_on: Chain | Section | ToothedBelt,
    count: int,
    links: int = 0,
) -> Plan:
    """Returns the plan of two wheels, the small one at the origin, turning so that the tight span is on top.

    The line of centres rises at `incline` degrees, and the large wheel moves `take_up` mm along it to take up wear.
    `driver` is 0 for the small wheel and 1 for the large, and `count` is the strands, belts or ribs.
    """
    along = direction(math.radians(incline))
    sense = 1 if driver == 0 else -1
    stations = [wheel._replace(centre=along * distance * index, sense=sense) for index, wheel in enumerate(sizes)]
    route = route_round(stations)
    if route is None:  # only a pinned drive that fails its checks can be so short
        raise InputError("wheels_run_into_each_other", distance=round(distance, 1))
    when_worn = along * (distance + take_up)
    return Plan(
        route,
        driver,
        slack_span=driver,
        runs_on=runs_on,
        abreast=count,
        links=links,
        mover=1,
        travel=Line(along * distance, when_worn),
        when_worn=when_worn,
    )


def sag_length(span: float, slack: float) -> float:
    """Returns the mm of chain that a span uses to sag: 8f²/(3L), with f half the movement.

    `slack` is that movement, in per cent of the span.
    """
    return 8 * (slack / 200) ** 2 * span / 3


def root_between(function: Callable[[float], float], low: float, high: float) -> float:
    """Returns the root, by bisection, of a function that changes sign between `low` and `high`."""
    is_rising = function(high) > function(low)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        is_past_root = (function(middle) > 0) == is_rising
        if is_past_root:
            high = middle
        else:
            low = middle
    return (low + high) / 2
