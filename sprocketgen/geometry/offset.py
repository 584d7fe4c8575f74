"""Exact offsets of a contour: arcs stay arcs, outside corners are rounded, inside corners are trimmed."""

import cmath
from itertools import pairwise

from sprocketgen.geometry.contour import Contour
from sprocketgen.geometry.crossing import split
from sprocketgen.geometry.segments import TOLERANCE, Arc, Segment

_SMOOTH = 1e-7


def offset(contour: Contour, distance: float) -> Contour | None:
    """The contour moved to its right (outward when counter-clockwise), or None if it does not stay one loop."""
    if abs(distance) < TOLERANCE:
        return contour
    raw: list[Segment] = []
    has_inside_corner = False
    for segment, following in pairwise([*contour.segments, contour.segments[0]]):
        moved = segment.offset(distance)
        if isinstance(moved, Arc) and moved.radius < TOLERANCE:
            return None
        raw.append(moved)
        turn = cmath.phase(following.heading(0) / segment.heading(1))
        if abs(turn) < _SMOOTH:
            continue
        if turn * distance > 0:
            raw.append(Arc(segment.end, abs(distance), cmath.phase(moved.end - segment.end), turn))
        else:
            has_inside_corner = True
    return _without_loops(raw, contour, abs(distance)) if has_inside_corner else Contour(tuple(raw))


def _without_loops(raw: list[Segment], original: Contour, distance: float) -> Contour | None:
    pieces = [piece for segment in raw for piece in split(segment, (other for other in raw if other is not segment))]
    kept = [p for p in pieces if all(original.distance(p.at(s)) > distance - TOLERANCE for s in (0.0, 0.5, 1.0))]
    if not kept or any(abs(a.end - b.start) > 1e-5 for a, b in pairwise([*kept, kept[0]])):
        return None
    return Contour(tuple(kept))
