"""Exact offsets of a contour: arcs stay arcs, outside corners are rounded, inside corners are trimmed."""

import cmath
from itertools import pairwise

from sprocketgen.geometry.contour import Contour
from sprocketgen.geometry.crossing import split
from sprocketgen.geometry.segments import TOLERANCE, Arc, Segment

_SMOOTH = 1e-7  # radians: a smaller turn between two segments is no corner
_WIDEST_BREAK = 1e-5  # mm between the pieces of one loop


def offset(contour: Contour, distance: float) -> Contour | None:
    """Returns the contour moved to its right (outward when counter-clockwise), or None if it does not stay one loop."""
    if abs(distance) < TOLERANCE:
        return contour
    untrimmed: list[Segment] = []
    has_inside_corner = False
    for segment, following in pairwise([*contour.segments, contour.segments[0]]):
        moved = segment.offset(distance)
        if isinstance(moved, Arc) and moved.radius < TOLERANCE:
            return None
        untrimmed.append(moved)
        turn = cmath.phase(following.heading(0) / segment.heading(1))
        if abs(turn) < _SMOOTH:
            continue
        if turn * distance > 0:
            untrimmed.append(Arc(segment.end, abs(distance), cmath.phase(moved.end - segment.end), turn))
        else:
            has_inside_corner = True
    if has_inside_corner:
        return _trimmed(untrimmed, contour, abs(distance))
    return Contour(tuple(untrimmed))


def _trimmed(untrimmed: list[Segment], original: Contour, distance: float) -> Contour | None:
    """Returns the offset without the pieces that come too near the original, or None if the rest is not one loop."""
    kept: list[Segment] = []
    for segment in untrimmed:
        others = [other for other in untrimmed if other is not segment]
        kept += [piece for piece in split(segment, others) if _keeps_its_distance(piece, original, distance)]
    if not kept:
        return None
    if any(abs(piece.end - following.start) > _WIDEST_BREAK for piece, following in pairwise([*kept, kept[0]])):
        return None
    return Contour(tuple(kept))


def _keeps_its_distance(piece: Segment, original: Contour, distance: float) -> bool:
    return all(original.distance(piece.at(share)) > distance - TOLERANCE for share in (0.0, 0.5, 1.0))
