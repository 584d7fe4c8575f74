"""Where lines and arcs cross."""

import math
from collections.abc import Iterable
from itertools import pairwise

from sprocketgen.geometry.segments import TOLERANCE, Arc, Line, Segment, circle, cross, dot, unit


def crossings(segment: Segment, other: Segment) -> list[float]:
    """Returns the shares along `segment` at which it meets `other`, in rising order."""
    points = [p for p in _carriers_meet(segment, other) if max(segment.distance(p), other.distance(p)) < TOLERANCE]
    return sorted(min(1.0, max(0.0, segment.share_of(point))) for point in points)


def split(segment: Segment, others: Iterable[Segment]) -> list[Segment]:
    """Returns the pieces that `others` cut `segment` into. No piece is of zero length."""
    least_share = 10 * TOLERANCE / segment.length
    shares = [0.0]
    for share in sorted(share for other in others for share in crossings(segment, other)):
        if shares[-1] + least_share < share < 1 - least_share:
            shares.append(share)
    return [segment.part(first, last) for first, last in pairwise([*shares, 1.0])]


def split_at_radius(segment: Segment, radius: float) -> list[Segment]:
    """Returns the pieces that a circle about the origin cuts a segment into."""
    return split(segment, [circle(0, radius)])


def _carriers_meet(a: Segment, b: Segment) -> list[complex]:
    """Returns the points where the endless line or whole circle of one segment meets that of the other."""
    if isinstance(a, Line):
        if isinstance(b, Line):
            return _lines_meet(a, b)
        return _line_meets_circle(a, b)
    if isinstance(b, Line):
        return _line_meets_circle(b, a)
    return _circles_meet(a, b)


def _lines_meet(a: Line, b: Line) -> list[complex]:
    sine = cross(a.heading(0), b.heading(0))
    if abs(sine) < 1e-12:  # they are parallel
        return []
    return [a.start + a.heading(0) * cross(b.start - a.start, b.heading(0)) / sine]


def _line_meets_circle(line: Line, arc: Arc) -> list[complex]:
    along = line.heading(0)
    foot = line.start + along * dot(arc.centre - line.start, along)
    return _chord_ends(foot, along, arc.radius**2 - abs(foot - arc.centre) ** 2)


def _circles_meet(a: Arc, b: Arc) -> list[complex]:
    if a.radius > b.radius:
        a, b = b, a  # measuring from the smaller circle keeps the most digits
    apart = abs(b.centre - a.centre)
    if apart < TOLERANCE:
        return []
    toward = unit(b.centre - a.centre)
    to_chord = (a.radius**2 + (apart - b.radius) * (apart + b.radius)) / (2 * apart)
    return _chord_ends(a.centre + toward * to_chord, toward * 1j, a.radius**2 - to_chord**2)


def _chord_ends(middle: complex, along: complex, half_squared: float) -> list[complex]:
    """Returns the ends of a chord from the square of half its length, or nothing if that is negative."""
    if half_squared < 0:
        return []
    half = along * math.sqrt(half_squared)
    return [middle - half, middle + half]
