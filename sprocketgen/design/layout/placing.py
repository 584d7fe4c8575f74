"""Threads the chain round a layout's wheels, and places the one that moves for a whole, even number of links.

A `loop` is the way round that the chain goes: +1 for counter-clockwise, and −1 for clockwise. Wheels and spans are
indexed from 0, the driver first.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain.fitting import UPRIGHT, usual_slack, wear_limit
from sprocketgen.design.chain.geometry import LEAST_WRAP
from sprocketgen.design.chain.wheels import station_of
from sprocketgen.design.layout import faults
from sprocketgen.design.layout.file import LayoutFile
from sprocketgen.design.route import Route, Station, root_between, route_round, sag_length
from sprocketgen.errors import InputError
from sprocketgen.geometry import Line, Segment, unit
from sprocketgen.options import layout as options
from sprocketgen.words import Message

_LEAST_TENSIONED_WRAP = 90  # degrees, where a wheel takes up the wear
_LEAST_FREE_LINKS = 3  # in a span
_LEAST_LOADED_MESH, _LEAST_IDLER_MESH = 6, 3  # teeth in mesh
NEARLY_WHOLE = 0.01  # links: near enough to need no moving
_SAMPLES = 48  # steps along a travel
_MOST_LINK_COUNTS = 40  # that are tried on one stretch of a travel
_SPARE_TAKE_UP = 0.25  # links, that an advised slot has over what wear needs
_FARTHEST_MOVE = 12  # pitches either way, within which a move is advised


class Rule(NamedTuple):
    """A figure of a route that must be at least its limit."""

    key: str
    value: float
    limit: float
    unit: str = ""


class Placing(NamedTuple):
    """One way to thread the chain: its route, with every wheel in place, and its links."""

    route: Route
    links: int
    spare: float = 0.0  # mm of path that the travel can still add
    when_worn: complex | None = None  # where the wheel that moves stands once the chain is worn
    is_whole: bool = True  # the route takes just that many links


class _Track(NamedTuple):
    """A wheel that is moved along a travel, while the chain goes one way round."""

    loop: int
    wheel: int
    travel: Segment


class _Sample(NamedTuple):
    """The route with a wheel at one place on its track."""

    share: float  # of the travel, from 0 to 1
    route: Route


class Threader:
    """Finds the routes of one chain round one layout's wheels.

    `mover` is the index of the wheel that has a travel, if any. `loaded` are those of the driver and the driven
    wheels, and `smallest` is that of the loaded wheel with the fewest teeth. `running_order` has them all, as the
    chain meets them.
    """

    def __init__(self, chain: Chain, layout: LayoutFile, is_backward: bool = False) -> None:
        """A chain that `is_backward` meets the wheels against the order of the list. Its routes keep that order."""
        wheels = layout.wheels
        self.is_backward = is_backward
        self.pitch = chain.pitch
        self.mover = next((index for index, wheel in enumerate(wheels) if wheel.travel), None)
        self.loaded = [index for index, wheel in enumerate(wheels) if index == 0 or wheel.power]
        self.smallest = min(self.loaded, key=lambda index: wheels[index].teeth)
        after_driver = range(1, len(wheels))
        self.running_order = [0, *(reversed(after_driver) if is_backward else after_driver)]
        self._wheels = wheels
        self._slack = layout.given[options.SLACK]  # per cent of the slack span, or None for the usual
        self._is_shocked = layout.given[options.LOAD] != "smooth"
        self._wear = float(wear_limit(chain, max(wheel.teeth for wheel in wheels)))  # per cent
        self._unplaced = [station_of(chain, wheel.teeth) for wheel in wheels]
        self._half_depth = chain.sizes.get("plate_depth", 0.95 * chain.pitch) / 2

    def slack_span(self, route: Route) -> int:
        """Returns the index of the longest span before the first driven wheel, or else before the last wheel."""
        _, *after_driver = self.running_order
        first_driven = next((index for index in after_driver if index in self.loaded), after_driver[-1])
        before_it = self.running_order[: self.running_order.index(first_driven)]
        return max(map(self.span_leaving, before_it), key=lambda index: round(route.spans[index].length, 6))

    def span_leaving(self, wheel: int) -> int:
        """Returns the index of the span on which the chain runs off a wheel."""
        return (wheel - 1) % len(self._wheels) if self.is_backward else wheel

    def is_on_a_tight_span(self, idler: int) -> bool:
        """Returns whether the chain meets an idler after a driven wheel."""
        before_it = self.running_order[1 : self.running_order.index(idler)]
        return any(index in self.loaded for index in before_it)

    def slack(self, route: Route) -> float:
        """Returns the slack, in per cent of the slack span."""
        if self._slack is not None:
            return self._slack
        span = route.spans[self.slack_span(route)]
        is_upright = abs(span.heading(0).imag) > math.sin(math.radians(UPRIGHT))
        return usual_slack(span.length, is_upright or self._is_shocked)

    def links_needed(self, route: Route) -> float:
        """Returns the links that a route takes, with its slack."""
        sag = sag_length(route.spans[self.slack_span(route)].length, self.slack(route))
        return route.links(self.pitch) + sag / self.pitch

    def take_up(self, links: int) -> float:
        """Returns the mm of path that wear will ask for, which is at least two pitches."""
        return max(2.0, self._wear * links / 100) * self.pitch

    def rules(self, route: Route) -> Iterator[Rule]:
        """Yields the rules of wrap, of teeth in mesh and of free links."""
        least_wrap = LEAST_WRAP if self.mover is None else _LEAST_TENSIONED_WRAP
        yield Rule("wrap_angle", math.degrees(route.wraps[self.smallest]), least_wrap, "°")
        for index in range(len(self._wheels)):
            least_mesh = _LEAST_LOADED_MESH if index in self.loaded else _LEAST_IDLER_MESH
            yield Rule(f"teeth_in_mesh{index + 1}", route.in_mesh(index), least_mesh)
        for number, span in enumerate(route.spans, 1):
            yield Rule(f"free_links{number}", span.length / self.pitch, _LEAST_FREE_LINKS)

    def relies_on_tension(self, route: Route) -> bool:
        """Returns whether the wrap is less than would do without a wheel that takes up the wear."""
        return self.mover is not None and math.degrees(route.wraps[self.smallest]) < LEAST_WRAP

    def placings(self, loops: Sequence[int], pinned_links: int | None) -> list[Placing]:
        """Returns the best placing, and then the others that go the same way round. Raises a fault if there is none."""
        placings = [placing for loop in loops for placing in self._placings(loop, pinned_links)]
        if not placings:
            plainest = min((self._faults_at_rest(loop) for loop in loops), key=_obscurity)
            raise InputError("layout_fault", fault=plainest[0])
        placings.sort(key=self._rank)
        return [placing for placing in placings if placing.route.turns == placings[0].route.turns]

    def moves(self, placing: Placing) -> Iterator[Message]:
        """Yields where to move a wheel of a placing that is not whole, for its own links and the even count below."""
        route = placing.route
        index = self._best_to_move(route)
        start = route.stations[index].centre
        outward = unit(route.spans[index - 1].heading(0) - route.spans[index].heading(0))
        reach = _FARTHEST_MOVE * self.pitch * outward
        track = _Track(route.turns, index, Line(start - reach, start + reach))
        stretches = self._sound_stretches(track)
        even_below = 2 * math.floor(self.links_needed(route) / 2)
        for links in dict.fromkeys((placing.links, even_below)):
            samples = [sample for stretch in stretches for sample in self._places_for(links, track, stretch)]
            if samples:
                places = [track.travel.at(sample.share) for sample in samples]
                yield _move_to_nearest(index, start, places, links)

    def usable_travel(self, loop: int) -> Line | None:
        """Returns the shortest part of the mover's travel that keeps every rule and is long enough for the wear.

        It must also have room to find an even number of links. Returns None if no part of the travel will do.
        """
        track = self._mover_track(loop)
        assert track is not None
        for stretch in self._sound_stretches(track):
            within_rules = [sample for sample in stretch if self._is_roomy(track, sample.route)]
            by_length = sorted(within_rules, key=lambda sample: self.links_needed(sample.route))
            if not by_length:
                continue
            links = 2 * math.ceil(self.links_needed(by_length[0].route) / 2)
            worn_links = links + self.take_up(links) / self.pitch
            for sample in by_length:
                if self.links_needed(sample.route) >= worn_links + _SPARE_TAKE_UP:
                    return Line(track.travel.at(by_length[0].share), track.travel.at(sample.share))
        return None

    def _is_roomy(self, track: _Track, route: Route) -> bool:
        """Returns whether a route keeps every rule, and leaves half a pitch of room round the wheel that moves."""
        stations = list(route.stations)
        stations[track.wheel] = stations[track.wheel]._replace(tip=stations[track.wheel].tip + self.pitch / 2)
        widened = route._replace(stations=tuple(stations))
        is_cramped = any(faults.touching(stations)) or any(faults.faults_of(widened, track.loop, self._half_depth))
        return not is_cramped and not self._rules_broken(route)

    def _best_to_move(self, route: Route) -> int:
        """Returns the mover; or else the idler, or the driven wheel, whose moving changes the path the most."""
        if self.mover is not None:
            return self.mover
        after_driver = range(1, len(self._wheels))
        idlers = [index for index in after_driver if index not in self.loaded]
        return max(idlers or after_driver, key=lambda index: math.sin(route.wraps[index] / 2))

    def _mover_track(self, loop: int) -> _Track | None:
        if self.mover is None:
            return None
        travel = self._wheels[self.mover].travel
        assert travel is not None
        return _Track(loop, self.mover, travel)

    def _stations(self, loop: int, moved: dict[int, complex]) -> list[Station]:
        """Returns the wheels where the file puts them, but for those that are `moved`, by index, to other centres."""
        stations = []
        for index, (station, wheel) in enumerate(zip(self._unplaced, self._wheels, strict=True)):
            centre = moved.get(index, wheel.at or 0j)
            sense = loop if wheel.is_inside else -loop
            stations.append(station._replace(centre=centre, sense=sense))
        return stations

    def _faults_at_rest(self, loop: int) -> list[Message]:
        """Returns the faults with the mover where the file wants it, or else in the middle of its travel."""
        moved = {}
        track = self._mover_track(loop)
        if track is not None:
            wanted = self._wheels[track.wheel].at
            moved[track.wheel] = track.travel.at(0.5) if wanted is None else wanted
        stations = self._stations(loop, moved)
        touching = list(faults.touching(stations))
        if touching:
            return touching
        route = route_round(stations)
        if route is None:
            return [Message("not_one_loop")]
        return list(faults.faults_of(route, loop, self._half_depth))

    def _sound_route(self, loop: int, moved: dict[int, complex]) -> Route | None:
        """Returns the route, or None if it has a fault."""
        stations = self._stations(loop, moved)
        route = route_round(stations)
        if route is None or route.turns != loop or any(faults.touching(stations)):
            return None
        return None if any(faults.faults_of(route, loop, self._half_depth)) else route

    def _placings(self, loop: int, pinned_links: int | None) -> list[Placing]:
        track = self._mover_track(loop)
        if track is None:
            route = self._sound_route(loop, {})
            return [] if route is None else [self._as_it_stands(route, pinned_links)]
        stretches = self._sound_stretches(track)
        whole = [placing for stretch in stretches for placing in self._whole_placings(track, stretch, pinned_links)]
        if whole:
            return whole
        middles = [min(stretch, key=lambda sample: abs(sample.share - 0.5)) for stretch in stretches]
        return [self._as_it_stands(middle.route, pinned_links) for middle in middles]

    def _as_it_stands(self, route: Route, pinned_links: int | None) -> Placing:
        """Returns a route with its pinned links, or else with the next even number."""
        needed = self.links_needed(route)
        links = pinned_links or 2 * math.ceil((needed - NEARLY_WHOLE) / 2)
        return Placing(route, links, is_whole=abs(links - needed) <= NEARLY_WHOLE)

    def _whole_placings(self, track: _Track, stretch: Sequence[_Sample], pinned_links: int | None) -> Iterator[Placing]:
        """Yields each place on a stretch that takes the pinned links, or else an even number."""
        needs = [self.links_needed(sample.route) for sample in stretch]
        even_counts = range(2 * math.ceil(min(needs) / 2), math.floor(max(needs)) + 1, 2)
        counts = [pinned_links] if pinned_links else even_counts[:_MOST_LINK_COUNTS]
        for links in counts:
            for sample in self._places_for(links, track, stretch):
                yield self._with_take_up(track, stretch, sample, links)

    def _sound_stretches(self, track: _Track) -> list[list[_Sample]]:
        """Returns the stretches of a track along which the layout has no fault, each as its samples."""
        stretches: list[list[_Sample]] = [[]]
        for step in range(_SAMPLES + 1):
            share = step / _SAMPLES
            route = self._sound_route(track.loop, {track.wheel: track.travel.at(share)})
            if route is not None:
                stretches[-1].append(_Sample(share, route))
            elif stretches[-1]:
                stretches.append([])
        return [stretch for stretch in stretches if stretch]

    def _route_at(self, track: _Track, share: float) -> Route:
        route = route_round(self._stations(track.loop, {track.wheel: track.travel.at(share)}))
        assert route is not None
        return route

    def _places_for(self, links: float, track: _Track, stretch: Sequence[_Sample]) -> Iterator[_Sample]:
        """Yields each place along a stretch where the route takes just so many links."""

        def excess(share: float) -> float:
            return self.links_needed(self._route_at(track, share)) - links

        for first, second in pairwise(stretch):
            if (self.links_needed(first.route) - links) * (self.links_needed(second.route) - links) <= 0:
                share = root_between(excess, first.share, second.share)
                # The usual slack jumps where a span turns upright or passes a metre.
                if abs(excess(share)) < NEARLY_WHOLE:
                    yield _Sample(share, self._route_at(track, share))

    def _with_take_up(self, track: _Track, stretch: Sequence[_Sample], start: _Sample, links: int) -> Placing:
        """Returns the placing at `start`, with the take-up that is left whichever way lengthens the path more."""
        forward = self._lengthening(start, [sample for sample in stretch if sample.share > start.share])
        backward = self._lengthening(start, [sample for sample in reversed(stretch) if sample.share < start.share])
        take_up = max([start], forward, backward, key=lambda samples: self.links_needed(samples[-1].route))
        end = take_up[-1]
        spare = max(0.0, self.links_needed(end.route) - links) * self.pitch
        worn_links = links + self.take_up(links) / self.pitch
        worn = next(self._places_for(worn_links, track, take_up), end)
        return Placing(start.route, links, spare, track.travel.at(worn.share))

    def _lengthening(self, start: _Sample, onward: Sequence[_Sample]) -> list[_Sample]:
        """Returns `start` and the samples after it, for as long as the path grows and no more rules are broken."""
        broken = self._rules_broken(start.route)
        reached = [start]
        for sample in onward:
            is_shorter = self.links_needed(sample.route) < self.links_needed(reached[-1].route) - 1e-9
            if is_shorter or self._rules_broken(sample.route) > broken:
                break
            reached.append(sample)
        return reached

    def _rules_broken(self, route: Route) -> int:
        return sum(1 for rule in self.rules(route) if rule.value < rule.limit - 1e-9)

    def _rank(self, placing: Placing) -> tuple[float, ...]:
        """Returns a placing's order of merit; lower is better."""
        route = placing.route
        take_up_lacking = 0.0  # a share of what wear will ask for
        off_wanted_place = 0.0
        if self.mover is not None:
            take_up_lacking = max(0.0, 1 - placing.spare / self.take_up(placing.links))
            wanted = self._wheels[self.mover].at
            if wanted is not None:
                off_wanted_place = abs(route.stations[self.mover].centre - wanted)
        tight_span_height = route.spans[-1].at(0.5).imag - route.spans[0].at(0.5).imag
        return (
            self.mover is not None and not placing.is_whole,
            self._rules_broken(route),
            round(take_up_lacking, 6),
            self.relies_on_tension(route),
            round(off_wanted_place, 6),
            placing.links,
            round(route.links(self.pitch), 6),
            -round(tight_span_height, 6),  # where nothing else decides, the tight span goes on top
            -route.turns,
        )


def _move_to_nearest(index: int, start: complex, places: Sequence[complex], links: int) -> Message:
    place = min(places, key=lambda place: abs(place - start))
    # Adding zero turns −0.0 into 0.0.
    x, y = round(place.real, 2) + 0.0, round(place.imag, 2) + 0.0
    return Message("move_wheel", links=links, wheel=index + 1, distance=round(abs(place - start), 2), x=x, y=y)


def _obscurity(messages: list[Message]) -> tuple[bool, int]:
    """Ranks one loop's faults, the plainest lowest. A fault of one wheel explains more than spans that cross."""
    names_a_wheel = messages[0].key in ("chain_lost", "span_rubs", "wheels_touch")
    return not names_a_wheel, len(messages)
