"""Paths of joined segments, open or closed."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.geometry.crossing import crossings, split
from sprocketgen.geometry.segments import TOLERANCE, Arc, Line, Segment, cross, direction

_JOINT = 10 * TOLERANCE
# Five-point Gauss-Legendre rule on 0..1.
_GAUSS = (
    (0.046910077030668, 0.118463442528095),
    (0.230765344947158, 0.239314335249683),
    (0.5, 0.284444444444444),
    (0.769234655052842, 0.239314335249683),
    (0.953089922969332, 0.118463442528095),
)


class Contour(NamedTuple):
    """A closed path: each segment starts where the one before it ends."""

    segments: tuple[Segment, ...]

    @classmethod
    def joining(cls, segments: Sequence[Segment]) -> "Contour":
        """Closes every break between the segments with a line."""
        closed: list[Segment] = []
        for segment, following in pairwise([*segments, segments[0]]):
            closed.append(segment)
            if abs(following.start - segment.end) > _JOINT:
                closed.append(Line(segment.end, following.start))
        return cls(tuple(closed))

    @property
    def area(self) -> float:
        """Positive when counter-clockwise."""
        chords = sum(cross(s.start, s.end) for s in self.segments)
        bulges = sum(s.radius**2 * (s.sweep - math.sin(s.sweep)) for s in self.segments if isinstance(s, Arc))
        return (chords + bulges) / 2

    @property
    def revolved_volume(self) -> float:
        """The volume swept about the X axis."""
        return abs(math.pi * sum(integral_along(s, lambda at, way: at.imag**2 * way.real) for s in self.segments))

    @property
    def as_circle(self) -> Arc | None:
        only = self.segments[0]
        return only if isinstance(only, Arc) and only.is_circle else None

    @property
    def reach(self) -> float:
        """The greatest distance from the origin."""
        arcs = (s for s in self.segments if isinstance(s, Arc) and (s.is_circle or 0 <= s.share_of(2 * s.centre) <= 1))
        return max([*(abs(s.start) for s in self.segments), *(abs(arc.centre) + arc.radius for arc in arcs)])

    def encloses(self, point: complex) -> bool:
        """Whether a point lies inside."""
        # An odd direction, so that the ray passes through no corner.
        ray = Line(point, point + (self.reach + abs(point) + 1) * direction(0.7391))
        return sum(len(crossings(ray, segment)) for segment in self.segments) % 2 == 1

    def distance(self, point: complex) -> float:
        return min(segment.distance(point) for segment in self.segments)

    def placed(self, factor: complex, shift: complex = 0) -> "Contour":
        return Contour(tuple(segment.placed(factor, shift) for segment in self.segments))

    def mirrored(self) -> "Contour":
        return Contour(tuple(segment.mirrored() for segment in self.segments))

    def reversed(self) -> "Contour":
        return Contour(tuple(segment.reversed() for segment in reversed(self.segments)))

    def points(self, sagitta: float) -> list[complex]:
        return [point for segment in self.segments for point in segment.points(sagitta)[:-1]]

    def pieces_between(self, low: float, high: float) -> list[Segment]:
        """What lies strictly between two heights."""
        reach = 1 + max(abs(segment.start.real) + segment.length for segment in self.segments)
        levels = [Line(complex(-reach, y), complex(reach, y)) for y in (low, high) if math.isfinite(y)]
        pieces = (piece for segment in self.segments for piece in split(segment, levels))
        return [piece for piece in pieces if low + _JOINT < piece.at(0.5).imag < high - _JOINT]

    def between(self, low: float, high: float) -> "Contour":
        return Contour.joining(self.pieces_between(low, high))


def integral_along(segment: Segment, integrand: Callable[[complex, complex], float]) -> float:
    """The integral, by length, of a smooth function of position and heading."""
    shares = (((half + node) / 2, weight / 2) for half in (0, 1) for node, weight in _GAUSS)
    return segment.length * sum(weight * integrand(segment.at(s), segment.heading(s)) for s, weight in shares)


def polyline(*points: complex) -> list[Segment]:
    """Lines from point to point, leaving out any of no length."""
    return [Line(a, b) for a, b in pairwise(points) if abs(b - a) > _JOINT]


def trace(start: complex, moves: Iterable[float | tuple[float, float]]) -> list[Segment]:
    """A tangent path that sets off along +X. A move is a straight length, or (radius, turn) with left positive."""
    path: list[Segment] = []
    here, heading = start, 1 + 0j
    for move in moves:
        if isinstance(move, tuple):
            radius, turn = move
            centre = here + heading * 1j * math.copysign(radius, turn)
            path.append(Arc(centre, radius, cmath.phase(here - centre), turn))
        elif move > _JOINT:
            path.append(Line(here, here + heading * move))
        else:
            continue
        here, heading = path[-1].end, path[-1].heading(1)
    return path


def merged(path: Iterable[Segment]) -> list[Segment]:
    """Joins neighbours that lie on one line or one circle."""
    result: list[Segment] = []
    for segment in path:
        last = result[-1] if result else None
        if isinstance(last, Arc) and isinstance(segment, Arc) and abs(last.centre - segment.centre) < _JOINT:
            result[-1] = last._replace(sweep=last.sweep + segment.sweep)
        elif isinstance(last, Line) and isinstance(segment, Line) and abs(last.heading(0) - segment.heading(0)) < 1e-9:
            result[-1] = Line(last.start, segment.end)
        else:
            result.append(segment)
    return result


def pattern(period: Sequence[Segment], count: int) -> Contour:
    """Repeats one period counter-clockwise about the origin."""
    turns = (direction(math.tau * i / count) for i in range(count))
    return Contour(tuple(segment.placed(turn) for turn in turns for segment in period))
