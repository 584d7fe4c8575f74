"""Joins loose curves into loops, as an eye would: round the outside of whatever hangs together.

The ends of a list of pieces are numbered: piece i starts at end 2i, and finishes at end 2i + 1.
A route is a list of the ends by which its pieces are entered.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from sprocketgen.inspection.arrays import Floats, Indices, Points

CLOSING_SHARE = 0.01  # of a loop's reach: ends that lie closer than this close it
_NEIGHBOURS = 8  # of an end, that are looked at
_MOST_BRANCHES = 50  # of a joint, that are looked at
_HEADING_POINTS = 400  # of a piece, that are looked at for its heading
_U_TURN = math.radians(176)


class Loop(NamedTuple):
    """A run of points, closed or not, and the widest break inside it."""

    points: Points
    opening: float = 0.0  # the width of that break
    opening_at: complex = 0j  # its middle

    @property
    def widest_break(self) -> tuple[float, complex]:
        """The width and the middle of the widest break, inside it or between its two ends."""
        first, last = complex(self.points[0]), complex(self.points[-1])
        if abs(last - first) > self.opening:
            return abs(last - first), (first + last) / 2
        return self.opening, self.opening_at

    @property
    def reach(self) -> float:
        """The greatest distance of any point from its first."""
        return float(np.abs(self.points - self.points[0]).max())


def twice_area(points: Points) -> float:
    """Returns twice the area of a polygon, which is positive if it runs counter-clockwise."""
    offsets = points - points[0]
    return float((np.conj(offsets[:-1]) * offsets[1:]).imag.sum())


def join_ends(pieces: list[Loop], tolerance: float) -> list[Loop]:
    """Returns the pieces without repeats, and joined wherever just two ends meet within `tolerance`."""
    closed, unclosed = _closed_and_open(pieces, tolerance)
    return [*closed, *_Net(unclosed, tolerance).runs()]


def outer_edges(pieces: list[Loop], tolerance: float) -> list[Loop]:
    """Returns the outer edge of each group of pieces that branch, as a chamfer's edges do in a CAD view."""
    _, unclosed = _closed_and_open(pieces, tolerance)
    net = _Net(unclosed, tolerance)
    net.prune()
    return list(net.outer_edges())


def bridge_breaks(pieces: list[Loop], widest: float) -> list[Loop]:
    """Returns the open pieces, each carried on to the nearest free end that is within `widest` of its own."""
    _, unclosed = _closed_and_open(pieces, 0.0)
    if not unclosed:
        return []
    return list(_Bridges(unclosed, widest).loops())


def _closed_and_open(pieces: list[Loop], tolerance: float) -> tuple[list[Loop], list[Loop]]:
    closed = []
    unclosed = []
    for piece in pieces:
        opening = abs(piece.points[-1] - piece.points[0])
        if opening <= tolerance and opening <= CLOSING_SHARE * piece.reach:
            closed.append(piece)
        else:
            unclosed.append(piece)
    return closed, unclosed


def _other_end(end: int) -> int:
    return end ^ 1


def _end_points(pieces: list[Loop]) -> Points:
    return np.array([piece.points[index] for piece in pieces for index in (0, -1)])


def _points_from(pieces: list[Loop], end: int) -> Points:
    """Returns the points of the piece that an end belongs to, starting at that end."""
    points = pieces[end // 2].points
    return points[::-1] if end % 2 else points


def _neighbours(points: Points, within: float) -> tuple[Floats, Indices]:
    """Returns the distances and the indices of each point's neighbours. A missing one has the index len(points)."""
    # A k-d tree cannot split a heap of equal points, and would compare each with each.
    jitter = np.random.default_rng(0).random((len(points), 2)) * within / 1e4
    shaken = np.column_stack([points.real, points.imag]) + jitter
    distances, indices = KDTree(shaken).query(shaken, _NEIGHBOURS, distance_upper_bound=within)
    return distances, indices


def _heading(points: Points, distance: float = 0.0) -> complex:
    """Returns the vector from the first point to the next one that lies further than `distance` from it."""
    offsets = points[:_HEADING_POINTS] - points[0]
    is_beyond = np.abs(offsets) > distance
    return complex(offsets[is_beyond.argmax()] if is_beyond.any() else offsets[-1])


def _loop_along(pieces: list[Loop], route: list[int]) -> Loop:
    if len(route) == 1:
        return pieces[route[0] // 2]
    runs = [_points_from(pieces, end) for end in route]
    breaks = [(abs(after[0] - before[-1]), (after[0] + before[-1]) / 2) for before, after in pairwise(runs)]
    breaks += [(pieces[end // 2].opening, pieces[end // 2].opening_at) for end in route]
    width, middle = max(breaks, key=lambda width_and_middle: width_and_middle[0])
    return Loop(np.concatenate(runs), float(width), complex(middle))


class _Bridges:
    """Open pieces, and the ends that each of their ends could be bridged to."""

    def __init__(self, pieces: list[Loop], widest: float) -> None:
        self.pieces = pieces
        self.widest = widest
        self.end_points = _end_points(pieces)
        self.distances, self.neighbours = _neighbours(self.end_points, widest)
        self.unused = set(range(len(pieces)))

    def loops(self) -> Iterator[Loop]:
        """Yields loops until every piece is in one."""
        # Starting from curves, not lines, keeps a stray line from leading into the outline.
        for first in sorted(self.unused, key=lambda index: -len(self.pieces[index].points)):
            if first not in self.unused:
                continue
            self.unused.remove(first)
            route = [2 * first]
            for _ in range(2):  # forward, and then backward
                self._extend(route)
                route = [_other_end(end) for end in reversed(route)]
            yield _loop_along(self.pieces, route)

    def _extend(self, route: list[int]) -> None:
        """Adds pieces to the route until none is in reach, or its own start is nearer."""
        while True:
            last = _other_end(route[-1])
            distances = {
                int(end): float(distance)
                for end, distance in zip(self.neighbours[last], self.distances[last], strict=True)
                if end // 2 in self.unused
            }
            if not distances:
                return
            end = self._best_way_on(last, distances)
            if len(route) > 2 and abs(self.end_points[last] - self.end_points[route[0]]) <= distances[end]:
                return
            self.unused.remove(end // 2)
            route.append(end)

    def _best_way_on(self, last: int, distances: dict[int, float]) -> int:
        """Returns the nearest of the ends in `distances`, and the straightest way on where several are as near."""
        backward = _heading(_points_from(self.pieces, last))

        def distance_and_turn(end: int) -> tuple[int, float]:
            turn = cmath.phase(_heading(_points_from(self.pieces, end)) * -backward.conjugate())
            return round(1000 * distances[end] / self.widest), abs(turn)

        return min(distances, key=distance_and_turn)


def _joints(pieces: list[Loop], tolerance: float) -> list[int]:
    """Returns for each end the number of its joint, which it shares with the ends that it meets."""
    if not pieces:
        return []
    points = _end_points(pieces)
    distances, neighbours = _neighbours(points, tolerance)
    ends, columns = np.nonzero(np.isfinite(distances))
    others = neighbours[ends, columns]
    # Both ends of a short facet must not fall into one joint.
    spans = np.repeat([abs(piece.points[0] - piece.points[len(piece.points) // 2]) for piece in pieces], 2)
    meet = distances[ends, columns] <= np.maximum(0.3 * np.minimum(spans[ends], spans[others]), tolerance / 1000)
    links = coo_matrix((np.ones(meet.sum()), (ends[meet], others[meet])), shape=(len(points), len(points)))
    _, labels = connected_components(links, directed=False)
    joints: list[int] = labels.tolist()
    return joints


class _Net:
    """Pieces and the joints where their ends meet."""

    def __init__(self, pieces: list[Loop], tolerance: float) -> None:
        self.pieces = pieces
        self.joint_of = _joints(pieces, tolerance)
        self.ends_at: defaultdict[int, list[int]] = defaultdict(list)
        # Drawings often hold a line twice, one on top of the other.
        middles: defaultdict[tuple[int, int], list[complex]] = defaultdict(list)
        for index, piece in enumerate(pieces):
            first, last = self.joint_of[2 * index], self.joint_of[2 * index + 1]
            middle = complex(piece.points[(len(piece.points) - 1) // 2] + piece.points[len(piece.points) // 2]) / 2
            known_middles = middles[min(first, last), max(first, last)]
            is_speck = first == last and piece.reach < 10 * tolerance
            if not is_speck and all(abs(middle - other) > tolerance for other in known_middles[:_NEIGHBOURS]):
                known_middles.append(middle)
                self.ends_at[first].append(2 * index)
                self.ends_at[last].append(2 * index + 1)

    def runs(self) -> Iterator[Loop]:
        """Yields each run of pieces from a free end or a branching to the next, and then those that have neither."""
        used: set[int] = set()
        for ends in sorted(self.ends_at.values(), key=lambda ends: len(ends) == 2):
            for end in ends:
                if end // 2 not in used:
                    yield _loop_along(self.pieces, self._run_from(end, used))

    def _run_from(self, end: int, used: set[int]) -> list[int]:
        """Returns the route on through joints of just two ends, and adds its pieces to `used`."""
        route = []
        while end // 2 not in used:
            used.add(end // 2)
            route.append(end)
            arrival = _other_end(end)
            meeting = self.ends_at[self.joint_of[arrival]]
            if len(meeting) != 2:
                break
            end = meeting[1] if meeting[0] == arrival else meeting[0]
        return route

    def prune(self) -> None:
        """Drops what leads only to a free end, such as a centre line drawn from a corner of the outline."""
        free_joints = [joint for joint, ends in self.ends_at.items() if len(ends) == 1]
        while free_joints:
            for end in self.ends_at.pop(free_joints.pop(), []):
                far_joint = self.joint_of[_other_end(end)]
                self.ends_at[far_joint].remove(_other_end(end))
                if len(self.ends_at[far_joint]) == 1:
                    free_joints.append(far_joint)

    def outer_edges(self) -> Iterator[Loop]:
        """Yields each group's edge, counter-clockwise from its leftmost piece, by always turning furthest right."""
        least_x = {}
        for ends in self.ends_at.values():
            for end in ends:
                least_x[end // 2] = self.pieces[end // 2].points.real.min()
        visited: set[int] = set()
        for first in sorted(least_x, key=lambda index: least_x[index]):
            if self.joint_of[2 * first] in visited:
                continue
            self._visit_group(self.joint_of[2 * first], visited)
            walks = [_loop_along(self.pieces, self._walk(end)) for end in (2 * first, 2 * first + 1)]
            yield max(walks, key=lambda loop: twice_area(loop.points))

    def _visit_group(self, start: int, visited: set[int]) -> None:
        """Adds to `visited` every joint that hangs together with the joint `start`."""
        waiting = [start]
        while waiting:
            joint = waiting.pop()
            if joint not in visited:
                visited.add(joint)
                waiting += [self.joint_of[_other_end(end)] for end in self.ends_at[joint]]

    def _walk(self, end: int) -> list[int]:
        """Returns the closed route that a walk from `end` runs into, if it always turns furthest right."""
        positions: dict[int, int] = {}  # of each end in the walk
        while end not in positions:
            positions[end] = len(positions)
            end = self._rightmost(_other_end(end))
        return list(positions)[positions[end] :]

    def _rightmost(self, arrival: int) -> int:
        """Returns the end that leads furthest right out of a joint. At a dead end, that is the way back."""
        ways = [end for end in self.ends_at[self.joint_of[arrival]][:_MOST_BRANCHES] if end != arrival]
        if not ways:
            return arrival
        if len(ways) == 1:
            return ways[0]
        # Curves that leave on one tangent are told apart a little further on.
        distance = 0.2 * min(self.pieces[end // 2].reach for end in (*ways, arrival))
        unturn = -_heading(_points_from(self.pieces, arrival), distance).conjugate()
        turns = {end: cmath.phase(_heading(_points_from(self.pieces, end), distance) * unturn) for end in ways}
        return min(ways, key=lambda end: (abs(turns[end]) > _U_TURN, turns[end]))
