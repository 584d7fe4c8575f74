"""Threads the chain round a layout's wheels, and places the one that moves for a whole, even number of links."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain.fitting import UPRIGHT, usual_slack
from sprocketgen.design.chain.wheels import station_of
from sprocketgen.design.layout import faults
from sprocketgen.design.layout.file import ListedWheel
from sprocketgen.design.route import Route, Station, root_between, route_round, sag_length
from sprocketgen.errors import InputError
from sprocketgen.geometry import Line, Segment, unit
from sprocketgen.words import Message

_SAMPLES = 48  # along the travel
_WHOLE = 0.01  # links: near enough to need no moving
LEAST_WRAP, LEAST_TENSIONED_WRAP = 120, 90  # degrees
LEAST_FREE_LINKS = 3


class Rule(NamedTuple):
    """Something that must be at least its limit."""

    key: str
    value: float
    limit: float
    unit: str = ""


class Placed(NamedTuple):
    """`spare` is the length of path that the travel can still add, in mm."""

    route: Route
    links: int
    spare: float = 0.0
    when_worn: complex | None = None
    is_whole: bool = True


class Threader:
    """One layout, with its chain."""

    def __init__(
        self, chain: Chain, wheels: Sequence[ListedWheel], slack: float | None, is_shocked: bool, wear: float
    ) -> None:
        self.pitch, self._wheels, self._slack, self._is_shocked, self._wear = (
            chain.pitch,
            wheels,
            slack,
            is_shocked,
            wear,
        )
        self._sizes = [station_of(chain, wheel.teeth) for wheel in wheels]
        self._half_depth = chain.sizes.get("plate_depth", 0.95 * chain.pitch) / 2
        self.mover = next((index for index, wheel in enumerate(wheels) if wheel.travel), None)
        self.loaded = [index for index, wheel in enumerate(wheels) if wheel.power or not index]
        self.smallest = min(self.loaded, key=lambda index: wheels[index].teeth)

    def slack_span(self, route: Route) -> int:
        """The longest of those before the first driven wheel."""
        before = self.loaded[1] if len(self.loaded) > 1 else len(self._wheels) - 1
        return max(range(before), key=lambda index: round(route.spans[index].length, 6))

    def slack(self, route: Route) -> float:
        """Per cent of the slack span."""
        span = route.spans[self.slack_span(route)]
        is_upright = abs(span.heading(0).imag) > math.sin(math.radians(UPRIGHT))
        return usual_slack(span.length, is_upright or self._is_shocked) if self._slack is None else self._slack

    def needed(self, route: Route) -> float:
        """The links that it takes, with its slack."""
        return (
            route.links(self.pitch)
            + sag_length(route.spans[self.slack_span(route)].length, self.slack(route)) / self.pitch
        )

    def take_up(self, links: int) -> float:
        """The length of path that wear will ask for."""
        return max(2.0, self._wear * links / 100) * self.pitch

    def rules(self, route: Route) -> Iterator[Rule]:
        """Of wrap, teeth in mesh and free links."""
        least_wrap = LEAST_WRAP if self.mover is None else LEAST_TENSIONED_WRAP
        yield Rule("wrap_angle", math.degrees(route.wraps[self.smallest]), least_wrap, "°")
        for index in range(len(self._wheels)):
            yield Rule(f"teeth_in_mesh{index + 1}", route.in_mesh(index), 6 if index in self.loaded else 3)
        for index, span in enumerate(route.spans, 1):
            yield Rule(f"free_links{index}", span.length / self.pitch, LEAST_FREE_LINKS)

    def placings(self, loops: Sequence[int], pinned: int | None) -> list[Placed]:
        """Every way that works, the best first. If none does, the nearest fault is raised."""
        found = [placed for loop in loops for placed in self._placings(loop, pinned)]
        if not found:
            tried = (self._faults(self._stations(loop, self._rest()), loop) for loop in loops)
            raise InputError("layout_fault", fault=min(tried, key=_gravity)[0])
        found.sort(key=self._rank)
        return [placed for placed in found if placed.route.turns == found[0].route.turns]

    def moves(self, placed: Placed) -> Iterator[Message]:
        """For a layout that is not whole: where to move a wheel for the counts on either side."""
        route, idlers = placed.route, [i for i in range(1, len(self._wheels)) if i not in self.loaded]
        movable = [self.mover] if self.mover is not None else idlers or list(range(1, len(self._wheels)))
        index = max(movable, key=lambda each: math.sin(route.wraps[each] / 2))
        outward, start = (
            unit(route.spans[index - 1].heading(0) - route.spans[index].heading(0)),
            route.stations[index].centre,
        )
        way = Line(start - 12 * self.pitch * outward, start + 12 * self.pitch * outward)
        runs = self._runs(route.turns, index, way)
        for links in dict.fromkeys((placed.links, 2 * math.floor(self.needed(route) / 2))):
            roots = [way.at(share) for run in runs for share, _ in self._roots(route.turns, index, way, run, links)]
            if roots:
                to = min(roots, key=lambda at: abs(at - start))
                distance, x, y = round(abs(to - start), 2), round(to.real, 2) + 0.0, round(to.imag, 2) + 0.0
                yield Message("move_wheel", links=links, wheel=index + 1, distance=distance, x=x, y=y)

    def _rest(self) -> dict[int, complex]:
        if self.mover is None:
            return {}
        at, travel = self._wheels[self.mover].at, self._wheels[self.mover].travel
        assert travel is not None
        return {self.mover: travel.at(0.5) if at is None else at}

    def _stations(self, loop: int, moved: dict[int, complex]) -> list[Station]:
        return [
            size._replace(centre=moved.get(index, wheel.at or 0j), sense=loop if wheel.is_inside else -loop)
            for index, (size, wheel) in enumerate(zip(self._sizes, self._wheels, strict=True))
        ]

    def _faults(self, stations: Sequence[Station], loop: int) -> list[Message]:
        route = route_round(stations)
        return list(faults.touching(stations)) or (
            list(faults.faults_of(route, loop, self._half_depth)) if route else [Message("not_one_loop")]
        )

    def _sound(self, loop: int, moved: dict[int, complex]) -> Route | None:
        stations = self._stations(loop, moved)
        route = route_round(stations)
        if route is None or route.turns != loop or any(faults.touching(stations)):
            return None
        return None if any(faults.faults_of(route, loop, self._half_depth)) else route

    def _placings(self, loop: int, pinned: int | None) -> Iterator[Placed]:
        if self.mover is not None and (travel := self._wheels[self.mover].travel):
            runs, found = self._runs(loop, self.mover, travel), False
            for run in runs:
                needs = [self.needed(route) for _, route in run]
                evens = range(2 * math.ceil(min(needs) / 2), math.floor(max(needs)) + 1, 2)
                for links in [pinned] if pinned else evens[:40]:
                    for share, route in self._roots(loop, self.mover, travel, run, links):
                        found = True
                        yield self._with_take_up(loop, travel, run, share, route, links)
            sound = [] if found else [min(run, key=lambda sample: abs(sample[0] - 0.5))[1] for run in runs]
        else:
            sound = list(filter(None, [self._sound(loop, {})]))
        for route in sound:
            links = pinned or 2 * math.ceil((self.needed(route) - _WHOLE) / 2)
            yield Placed(route, links, is_whole=abs(links - self.needed(route)) <= _WHOLE)

    def _runs(self, loop: int, index: int, travel: Segment) -> list[list[tuple[float, Route]]]:
        """The stretches of a travel along which the layout is sound, each as samples."""
        runs: list[list[tuple[float, Route]]] = [[]]
        for share in (step / _SAMPLES for step in range(_SAMPLES + 1)):
            if route := self._sound(loop, {index: travel.at(share)}):
                runs[-1].append((share, route))
            elif runs[-1]:
                runs.append([])
        return [run for run in runs if run]

    def _route(self, loop: int, index: int, at: complex) -> Route:
        route = route_round(self._stations(loop, {index: at}))
        assert route is not None
        return route

    def _roots(
        self, loop: int, index: int, travel: Segment, run: Sequence[tuple[float, Route]], links: float
    ) -> Iterator[tuple[float, Route]]:
        def excess(share: float) -> float:
            return self.needed(self._route(loop, index, travel.at(share))) - links

        for (low, first), (high, second) in pairwise(run):
            if (self.needed(first) - links) * (self.needed(second) - links) <= 0:
                share = root_between(excess, low, high)
                # The usual slack jumps where a span turns upright or passes a metre.
                if abs(excess(share)) < _WHOLE:
                    yield share, self._route(loop, index, travel.at(share))

    def _with_take_up(
        self, loop: int, travel: Segment, run: Sequence[tuple[float, Route]], share: float, route: Route, links: int
    ) -> Placed:
        """Followed, whichever way lengthens the path, for as long as it breaks no rule that held."""
        assert self.mover is not None
        broken, best = self._broken(route), [(share, route)]
        for onward in ([each for each in run if each[0] > share], [each for each in reversed(run) if each[0] < share]):
            reached = [(share, route)]
            for sample in onward:
                if self.needed(sample[1]) < self.needed(reached[-1][1]) - 1e-9 or self._broken(sample[1]) > broken:
                    break
                reached.append(sample)
            best = max(best, reached, key=lambda samples: self.needed(samples[-1][1]))
        worn = next(self._roots(loop, self.mover, travel, best, links + self.take_up(links) / self.pitch), best[-1])
        return Placed(route, links, max(0.0, self.needed(best[-1][1]) - links) * self.pitch, travel.at(worn[0]))

    def _broken(self, route: Route) -> int:
        return sum(rule.value < rule.limit - 1e-9 for rule in self.rules(route))

    def _rank(self, placed: Placed) -> tuple[float, ...]:
        route, wanted = placed.route, self._wheels[self.mover].at if self.mover is not None else None
        short = 0.0 if self.mover is None else max(0.0, 1 - placed.spare / self.take_up(placed.links))
        off = 0.0 if wanted is None or self.mover is None else abs(route.stations[self.mover].centre - wanted)
        # Where nothing else decides, the tight span goes on top.
        height = route.spans[-1].at(0.5).imag - route.spans[0].at(0.5).imag
        return (
            not placed.is_whole and self.mover is not None,
            self._broken(route),
            round(short, 6),
            self.mover is not None and math.degrees(route.wraps[self.smallest]) < LEAST_WRAP,
            round(off, 6),
            placed.links,
            round(route.links(self.pitch), 6),
            -round(height, 6),
            -route.turns,
        )


def _gravity(found: list[Message]) -> tuple[int, int]:
    """A wheel that has lost the chain, or is rubbed, explains more than spans that cross."""
    return int(found[0].key not in ("chain_lost", "span_rubs", "wheels_touch")), len(found)
