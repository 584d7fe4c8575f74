"""Keeps everything on the mill from coming loose: tabs hold the wheel, and each slug is tabbed or milled away.

Places on a route are measured in mm along it.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.export.cutting.paths import Route, Routes, tips_among
from sprocketgen.geometry import Contour, Segment, cross, polyline
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.shapes import Opening

_SHORTEST_PIECE = 1e-3  # mm that the edge of a tab may cut off a segment
# In cutter diameters: an opening whose route reaches no farther from its middle is milled away.
_SMALL = 3.0
_SMALL_IF_SHAPED = 8.0  # a tab would have to be filed off a driving face
_STEP_OVER = 0.8  # of the cutter's diameter, from one ring of a pocket to the next
_TABS_ON_A_SLUG = 3
_PLACES_TRIED = 48  # round a slug, for its tabs
_LEAST_SLUG = 0.3  # mm; anything thinner is a chip


class Cut(NamedTuple):
    """A piece of the cutter's route."""

    segment: Segment
    is_over_tab: bool = False


class Holding(NamedTuple):
    """How one opening is milled."""

    cuts: list[Cut]  # a closed loop, which is run at every depth
    is_tabbed: bool = False
    is_loose: bool = False


def round_the_outline(routes: Routes, cutter: float, settings: Values) -> list[Cut]:
    """Returns the outline's route with its tabs. They stand on tooth tips, where they file off easily."""
    route = routes.outer
    joints = _joints(route)
    # The route starts and ends in the middle of a tip.
    other_tips = tips_among(route[1:-1], routes.axis)
    tips = [0.0, *(joints[route.index(tip)] + tip.length / 2 for tip in other_tips)]
    span = _span(cutter, settings)
    tabs = settings[options.TABS]
    most = min(len(tips), math.floor(joints[-1] / 2 / span))
    if tabs > most:
        raise InputError("tabs_too_long", value=tabs, width=settings[options.TAB_WIDTH], most=most)
    return _with_tabs(route, [tips[round(i * len(tips) / tabs)] for i in range(tabs)], span)


def round_an_opening(opening: Opening, route: Route, relieved: Route, cutter: float, settings: Values) -> Holding:
    """Returns the cuts for an opening. `relieved` is its `route` with any reliefs in its corners."""
    middle = _centroid(route)
    reach = max(abs(point - middle) for point in Contour(tuple(route)).points(0.01))
    can_pocket = _is_seen_whole_from(middle, route)
    is_small = reach <= cutter * (_SMALL_IF_SHAPED if opening.needs_sharp_corners else _SMALL)
    if can_pocket and is_small:
        return Holding(_pocket(route, relieved, middle, reach, cutter))

    span = _span(cutter, settings)
    places = _places_beside_slug(relieved, cutter / 2, span)
    if can_pocket and len(places) < _TABS_ON_A_SLUG:
        return Holding(_pocket(route, relieved, middle, reach, cutter))
    if not settings[options.TABS] or not places:
        return Holding(_with_tabs(relieved, [], span), is_loose=bool(places))
    return Holding(_with_tabs(relieved, _spread(places, _joints(relieved)[-1], span), span), is_tabbed=True)


def _span(cutter: float, settings: Values) -> float:
    """Returns how far the cutter's centre stays up over a tab, in mm."""
    return settings[options.TAB_WIDTH] + cutter


def _joints(route: Route) -> list[float]:
    return [0.0, *accumulate(segment.length for segment in route)]


def _centroid(route: Route) -> complex:
    """Returns the middle of the area within a route."""
    points = Contour(tuple(route)).points(0.01)
    triangles = [(cross(a, b), (a + b) / 3) for a, b in pairwise([*points, points[0]])]
    area = sum(weight for weight, _ in triangles)
    if abs(area) < 1e-9:
        return points[0]
    return sum(weight * centre for weight, centre in triangles) / area


def _is_seen_whole_from(middle: complex, route: Route) -> bool:
    """Returns whether every smaller copy of the route about `middle` lies within it."""
    shares = (0.0, 0.25, 0.5, 0.75, 1.0)
    return all(cross(edge.at(share) - middle, edge.heading(share)) > -1e-3 for edge in route for share in shares)


def _pocket(route: Route, relieved: Route, middle: complex, reach: float, cutter: float) -> list[Cut]:
    """Returns smaller copies of a route from its middle outward, then the route itself, and the way back."""
    step = _STEP_OVER * cutter
    rings = math.ceil((reach - step / 2) / step)
    path: Route = []
    for ring in range(rings):
        share = (step / 2 + ring * (reach - step / 2) / rings) / reach
        copy = [segment.placed(share, middle * (1 - share)) for segment in route]
        if path:
            path += polyline(path[-1].end, copy[0].start)
        path += copy
    if not path:
        return [Cut(segment) for segment in relieved]  # the cutter covers the middle already
    path += [*polyline(path[-1].end, route[0].start), *relieved, *polyline(route[-1].end, path[0].start)]
    return [Cut(segment) for segment in path]


def _places_beside_slug(route: Route, radius: float, span: float) -> list[float]:
    """Returns the places at which a tab would join the wheel to the slug, along the whole of its span."""
    joints = _joints(route)
    contour = Contour(tuple(route))

    def has_slug_at(place: float) -> bool:
        place %= joints[-1]
        index = max(index for index, joint in enumerate(joints[:-1]) if joint <= place)
        segment = route[index]
        share = (place - joints[index]) / segment.length
        beyond_the_cut = segment.at(share) + 1j * segment.heading(share) * (radius + _LEAST_SLUG)
        return contour.distance(beyond_the_cut) > radius + _LEAST_SLUG / 2

    places = (joints[-1] * index / _PLACES_TRIED for index in range(_PLACES_TRIED))
    return [place for place in places if all(has_slug_at(place + side * span / 2) for side in (-1, 0, 1))]


def _spread(places: Sequence[float], length: float, span: float) -> list[float]:
    """Returns up to three of the places, as evenly spread round a route of this length as they allow."""
    chosen: list[float] = []
    for index in range(_TABS_ON_A_SLUG):
        wanted = places[0] + index * length / _TABS_ON_A_SLUG
        nearest = min(places, key=lambda place: abs(math.remainder(place - wanted, length)))
        if all(abs(math.remainder(nearest - place, length)) > 2 * span for place in chosen):
            chosen.append(nearest)
    return chosen


def _with_tabs(route: Route, middles: Sequence[float], span: float) -> list[Cut]:
    """Returns a route that is split where each tab begins and ends."""
    joints = _joints(route)
    length = joints[-1]
    tab_edges = sorted((middle + side * span / 2) % length for middle in middles for side in (-1, 1))
    cuts = []
    for segment, (start, end) in zip(route, pairwise(joints), strict=True):
        within = [edge for edge in tab_edges if start + _SHORTEST_PIECE < edge < end - _SHORTEST_PIECE]
        for first, last in pairwise([start, *within, end]):
            piece = segment.part((first - start) / segment.length, (last - start) / segment.length)
            distances = (abs(math.remainder((first + last) / 2 - middle, length)) for middle in middles)
            cuts.append(Cut(piece, any(distance < span / 2 for distance in distances)))
    return cuts
