"""Joins loose curves into loops, as an eye would: round the outside of whatever hangs together."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

Points = NDArray[np.complex128]

_NEIGHBOURS = 8
_U_TURN = math.radians(176)


class Loop(NamedTuple):
    """A run of points, closed or not, and the widest break inside it."""

    points: Points
    opening: float = 0.0
    opening_at: complex = 0j

    @property
    def widest_break(self) -> tuple[float, complex]:
        """The width and the middle of the widest break, inside it or between its two ends."""
        first, last = complex(self.points[0]), complex(self.points[-1])
        if abs(last - first) > self.opening:
            return abs(last - first), (first + last) / 2
        return self.opening, self.opening_at

    @property
    def reach(self) -> float:
        """How far it gets from its first point."""
        return float(np.abs(self.points - self.points[0]).max())


def join_ends(pieces: list[Loop], reach: float) -> list[Loop]:
    """Without repeats, and joined wherever just two ends meet within `reach`."""
    closed, loose = _parted(pieces, reach)
    net = _Net(loose, reach)
    return [*closed, *net.runs()]


def outer_edges(pieces: list[Loop], reach: float) -> list[Loop]:
    """The outer edge of each group of pieces that branch, as the edges of a tooth's chamfer do in a CAD view."""
    net = _Net(_parted(pieces, reach)[1], reach)
    net.prune()
    return list(net.outer_edges())


def bridge_breaks(pieces: list[Loop], reach: float) -> list[Loop]:
    """Each open piece carried on to the nearest free end within `reach`, and straightest where several touch."""
    pieces = _parted(pieces, 0.0)[1]
    if not pieces:
        return []
    ends = np.array([piece.points[end] for piece in pieces for end in (0, -1)])
    distances, nearest = _nearest(ends, reach)
    unused, loops = set(range(len(pieces))), []

    def effort(end: int, distance: float, arriving: Points) -> tuple[float, float]:
        leaving = _from_end(pieces, end)
        return round(1000 * distance / reach), abs(
            cmath.phase(_heading(leaving) * -_heading(arriving[::-1]).conjugate())
        )

    # Starting from curves, not lines, keeps a stray line from leading into the outline.
    for first in sorted(unused, key=lambda index: -len(pieces[index].points)):
        if first not in unused:
            continue
        unused.remove(first)
        route = [2 * first]
        for _ in range(2):
            while near := [
                (int(end), float(distance))
                for end, distance in zip(nearest[route[-1] ^ 1], distances[route[-1] ^ 1], strict=True)
                if end // 2 in unused
            ]:
                end, distance = min(near, key=lambda option: effort(option[0], option[1], _from_end(pieces, route[-1])))
                if len(route) > 2 and abs(ends[route[-1] ^ 1] - ends[route[0]]) <= distance:
                    break
                unused.remove(end // 2)
                route.append(end)
            route = [end ^ 1 for end in reversed(route)]
        loops.append(_along(pieces, route))
    return loops


def _parted(pieces: list[Loop], reach: float) -> tuple[list[Loop], list[Loop]]:
    """Those that close on themselves, and the rest."""
    parts: tuple[list[Loop], list[Loop]] = ([], [])
    for piece in pieces:
        gap = abs(piece.points[-1] - piece.points[0])
        parts[not (gap <= reach and gap <= 0.01 * piece.reach)].append(piece)
    return parts


def _nearest(points: Points, reach: float) -> tuple[NDArray[Any], NDArray[Any]]:
    """Each point's neighbours; a missing one has the index len(points)."""
    # A k-d tree cannot split a heap of equal points, and would compare each with each.
    shaken = (
        np.column_stack([points.real, points.imag]) + np.random.default_rng(0).random((len(points), 2)) * reach / 1e4
    )
    distances, indices = KDTree(shaken).query(shaken, _NEIGHBOURS, distance_upper_bound=reach)
    return distances, indices


def _from_end(pieces: list[Loop], end: int) -> Points:
    """Piece i has the ends 2i, its start, and 2i + 1."""
    return pieces[end // 2].points[:: -1 if end % 2 else 1]


def _heading(points: Points, ahead: float = 0.0) -> complex:
    """From the first point toward the first that lies further than `ahead` from it."""
    away = points[:400] - points[0]
    beyond = np.abs(away) > ahead
    return complex(away[beyond.argmax()] if beyond.any() else away[-1])


def _along(pieces: list[Loop], route: list[int]) -> Loop:
    if len(route) == 1:
        return pieces[route[0] // 2]
    runs = [_from_end(pieces, end) for end in route]
    breaks = [(abs(after[0] - before[-1]), (after[0] + before[-1]) / 2) for before, after in pairwise(runs)]
    breaks += [(pieces[end // 2].opening, pieces[end // 2].opening_at) for end in route]
    width, at = max(breaks, key=lambda each: each[0])
    return Loop(np.concatenate(runs), float(width), complex(at))


class _Net:
    """Pieces and the joints where their ends meet."""

    def __init__(self, pieces: list[Loop], reach: float) -> None:
        self.pieces = pieces
        self.joint = self._joints(reach) if pieces else []
        self.ends_at: defaultdict[int, list[int]] = defaultdict(list)
        # Drawings often hold a line twice, one on top of the other.
        middles: defaultdict[tuple[int, int], list[complex]] = defaultdict(list)
        for index, piece in enumerate(pieces):
            first, last = self.joint[2 * index], self.joint[2 * index + 1]
            middle = complex(piece.points[(len(piece.points) - 1) // 2] + piece.points[len(piece.points) // 2]) / 2
            alike = middles[min(first, last), max(first, last)]
            is_speck = first == last and piece.reach < 10 * reach
            if not is_speck and all(abs(middle - other) > reach for other in alike[:_NEIGHBOURS]):
                alike.append(middle)
                self.ends_at[first].append(2 * index)
                self.ends_at[last].append(2 * index + 1)

    def _joints(self, reach: float) -> list[int]:
        ends = np.array([piece.points[end] for piece in self.pieces for end in (0, -1)])
        distances, nearest = _nearest(ends, reach)
        own, found = np.nonzero(np.isfinite(distances))
        other = nearest[own, found]
        # Both ends of a short facet must not fall into one joint.
        spans = np.repeat([abs(p.points[0] - p.points[len(p.points) // 2]) for p in self.pieces], 2)
        meet = distances[own, found] <= np.maximum(0.3 * np.minimum(spans[own], spans[other]), reach / 1000)
        links = coo_matrix((np.ones(meet.sum()), (own[meet], other[meet])), shape=(len(ends), len(ends)))
        joints: list[int] = connected_components(links, directed=False)[1].tolist()
        return joints

    def runs(self) -> Iterator[Loop]:
        """Each run of pieces from a free end or a branching to the next; then those that have neither."""
        used: set[int] = set()
        starts = sorted(self.ends_at.values(), key=lambda ends: len(ends) == 2)
        for end in (end for ends in starts for end in ends):
            route = []
            while end // 2 not in used:
                used.add(end // 2)
                route.append(end)
                meeting = self.ends_at[self.joint[end ^ 1]]
                if len(meeting) == 2:
                    end = meeting[meeting[0] == end ^ 1]
            if route:
                yield _along(self.pieces, route)

    def prune(self) -> None:
        """Drops what leads only to a free end, such as a centre line drawn from a corner of the outline."""
        free = [joint for joint, ends in self.ends_at.items() if len(ends) == 1]
        while free:
            for end in self.ends_at.pop(free.pop(), []):
                further = self.ends_at[self.joint[end ^ 1]]
                further.remove(end ^ 1)
                free += [self.joint[end ^ 1]] * (len(further) == 1)

    def outer_edges(self) -> Iterator[Loop]:
        """Counter-clockwise from each group's leftmost point, always taking the rightmost way on."""
        left = {end // 2: self.pieces[end // 2].points.real.min() for ends in self.ends_at.values() for end in ends}
        visited: set[int] = set()
        for first in sorted(left, key=lambda index: left[index]):
            if self.joint[2 * first] not in visited:
                self._visit(self.joint[2 * first], visited)
                walks = [_along(self.pieces, self._walk(end)) for end in (2 * first, 2 * first + 1)]
                yield max(walks, key=lambda loop: twice_area(loop.points))

    def _visit(self, joint: int, visited: set[int]) -> None:
        waiting = [joint]
        while waiting:
            if (joint := waiting.pop()) not in visited:
                visited.add(joint)
                waiting += [self.joint[end ^ 1] for end in self.ends_at[joint]]

    def _walk(self, end: int) -> list[int]:
        route: dict[int, int] = {}  # the ends, each with its place
        while end not in route:
            route[end] = len(route)
            end = self._rightmost(end ^ 1)
        return list(route)[route[end] :]

    def _rightmost(self, arrived: int) -> int:
        ways = [end for end in self.ends_at[self.joint[arrived]][:50] if end != arrived]
        if len(ways) < 2:
            return ways[0] if ways else arrived
        # Curves that leave on one tangent are told apart a little further on.
        ahead = 0.2 * min(self.pieces[end // 2].reach for end in (*ways, arrived))
        back = -_heading(_from_end(self.pieces, arrived), ahead).conjugate()
        turns = {end: cmath.phase(_heading(_from_end(self.pieces, end), ahead) * back) for end in ways}
        return min(ways, key=lambda end: (abs(turns[end]) > _U_TURN, turns[end]))


def twice_area(points: Points) -> float:
    """Of the polygon; positive when counter-clockwise."""
    near = points - points[0]
    return float((np.conj(near[:-1]) * near[1:]).imag.sum())
