"""Paths of joined segments, open or closed."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.geometry.crossing import crossings, split
from sprocketgen.geometry.segments import TOLERANCE, Arc, Line, Segment, cross, direction

# One step of `trace`: a straight length, or an arc's radius and its turn, with left positive.
Move = float | tuple[float, float]

_JOINT = 10 * TOLERANCE  # ends that are nearer than this are joined
_ODD_ANGLE = 0.7391  # a ray at this angle passes through no corner
# The nodes and weights of the five-point Gauss-Legendre rule on 0..1.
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
        """Returns the contour through some segments, with a line across every break between them."""
        closed: list[Segment] = []
        for segment, following in pairwise([*segments, segments[0]]):
            closed.append(segment)
            if abs(following.start - segment.end) > _JOINT:
                closed.append(Line(segment.end, following.start))
        return cls(tuple(closed))

    @property
    def area(self) -> float:
        """The enclosed area, which is positive if the contour runs counter-clockwise."""
        chords = sum(cross(s.start, s.end) for s in self.segments)
        bulges = sum(s.radius**2 * (s.sweep - math.sin(s.sweep)) for s in self.segments if isinstance(s, Arc))
        return (chords + bulges) / 2

    @property
    def revolved_volume(self) -> float:
        """The volume that the contour sweeps about the X axis: π∫y²dx."""

        def radius_squared_along_x(point: complex, heading: complex) -> float:
            return point.imag**2 * heading.real

        return abs(math.pi * sum(integral_along(segment, radius_squared_along_x) for segment in self.segments))

    @property
    def as_circle(self) -> Arc | None:
        """The circle that the contour is, or None if it has another shape."""
        first = self.segments[0]
        return first if isinstance(first, Arc) and first.is_circle else None

    @property
    def reach(self) -> float:
        """The greatest distance from the origin."""
        distances = [abs(segment.start) for segment in self.segments]
        for segment in self.segments:
            if isinstance(segment, Arc) and _passes_farthest_point(segment):
                distances.append(abs(segment.centre) + segment.radius)
        return max(distances)

    def encloses(self, point: complex) -> bool:
        """Returns whether a point lies inside."""
        ray = Line(point, point + (self.reach + abs(point) + 1) * direction(_ODD_ANGLE))
        return sum(len(crossings(ray, segment)) for segment in self.segments) % 2 == 1

    def distance(self, point: complex) -> float:
        """Returns the distance from a point to the nearest segment."""
        return min(segment.distance(point) for segment in self.segments)

    def placed(self, factor: complex, shift: complex = 0) -> "Contour":
        """Returns the contour turned and scaled about the origin by multiplying with `factor`, then shifted."""
        return Contour(tuple(segment.placed(factor, shift) for segment in self.segments))

    def mirrored(self) -> "Contour":
        """Returns the mirror image in the Y axis."""
        return Contour(tuple(segment.mirrored() for segment in self.segments))

    def turned_over(self) -> "Contour":
        """Returns the mirror image in the X axis, which is a section's other half."""
        return self.mirrored().placed(-1)

    def reversed(self) -> "Contour":
        return Contour(tuple(segment.reversed() for segment in reversed(self.segments)))

    def points(self, sagitta: float) -> list[complex]:
        """Returns the corners of a polygon that stays within `sagitta` of the contour. The first is not repeated."""
        return [point for segment in self.segments for point in segment.points(sagitta)[:-1]]

    def pieces_between(self, low: float, high: float) -> list[Segment]:
        """Returns the pieces of the contour that lie strictly between two values of Y."""
        reach = 1 + max(abs(segment.start.real) + segment.length for segment in self.segments)
        levels = [Line(complex(-reach, y), complex(reach, y)) for y in (low, high) if math.isfinite(y)]
        pieces = (piece for segment in self.segments for piece in split(segment, levels))
        return [piece for piece in pieces if low + _JOINT < piece.at(0.5).imag < high - _JOINT]

    def between(self, low: float, high: float) -> "Contour":
        """Returns the part between two values of Y, closed with lines."""
        return Contour.joining(self.pieces_between(low, high))


def _passes_farthest_point(arc: Arc) -> bool:
    """Returns whether an arc holds the point of its circle that is farthest from the origin."""
    return arc.is_circle or 0 <= arc.share_of(2 * arc.centre) <= 1


def integral_along(segment: Segment, integrand: Callable[[complex, complex], float]) -> float:
    """Returns the integral, by length, of a smooth function of position and heading."""
    # The rule is applied to each half of the segment.
    shares = (((half + node) / 2, weight / 2) for half in (0, 1) for node, weight in _GAUSS)
    return segment.length * sum(weight * integrand(segment.at(s), segment.heading(s)) for s, weight in shares)


def polyline(*points: complex) -> list[Segment]:
    """Returns lines from point to point, leaving out any of no length."""
    return [Line(a, b) for a, b in pairwise(points) if abs(b - a) > _JOINT]


def trace(start: complex, moves: Iterable[Move]) -> list[Segment]:
    """Returns a path that sets off along +X, in which each move is tangent to the one before it."""
    path: list[Segment] = []
    here = start
    heading = 1 + 0j
    for move in moves:
        if isinstance(move, tuple):
            radius, turn = move
            centre = here + heading * 1j * math.copysign(radius, turn)
            path.append(Arc(centre, radius, cmath.phase(here - centre), turn))
        elif move > _JOINT:
            path.append(Line(here, here + heading * move))
        else:
            continue
        here = path[-1].end
        heading = path[-1].heading(1)
    return path


def merged(path: Iterable[Segment]) -> list[Segment]:
    """Returns the path with neighbours that lie on one line or one circle made into one segment."""
    segments: list[Segment] = []
    for segment in path:
        both = _as_one(segments[-1], segment) if segments else None
        if both is None:
            segments.append(segment)
        else:
            segments[-1] = both
    return segments


def _as_one(first: Segment, second: Segment) -> Segment | None:
    """Returns two neighbours as one segment, or None if the second does not continue the first."""
    if isinstance(first, Arc) and isinstance(second, Arc) and abs(first.centre - second.centre) < _JOINT:
        return first._replace(sweep=first.sweep + second.sweep)
    if isinstance(first, Line) and isinstance(second, Line) and abs(first.heading(0) - second.heading(0)) < 1e-9:
        return Line(first.start, second.end)
    return None


def pattern(period: Sequence[Segment], count: int) -> Contour:
    """Returns the contour made of `count` copies of one period, counter-clockwise about the origin."""
    turns = (direction(math.tau * i / count) for i in range(count))
    return Contour(tuple(segment.placed(turn) for turn in turns for segment in period))
