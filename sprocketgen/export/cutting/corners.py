"""The corners that a round cutter cannot reach, and the relief that lets a shaped shaft in all the same."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.export.cutting.paths import Bottleneck, Route
from sprocketgen.geometry import Contour, Line, Segment, cross, dot, polyline, unit
from sprocketgen.parts.body import LEAST_WALL
from sprocketgen.parts.pieces import Piece
from sprocketgen.reading import round_down

_MOST_RELIEVED = 0.5  # of a flat, by the reliefs at its two ends together
_UNSEEN = 0.001  # mm; a program's figures are hardly finer


class InsideCorner(NamedTuple):
    """Two neighbouring segments of a counter-clockwise opening, which meet with a turn to the left."""

    before: Segment
    after: Segment

    @property
    def point(self) -> complex:
        return self.before.end

    @property
    def is_between_flats(self) -> bool:
        return isinstance(self.before, Line) and isinstance(self.after, Line)

    @property
    def toward_cutter(self) -> complex:
        """The unit vector from the corner to the centre of a cutter that touches it.

        A shaft drives by its flat faces. Where only one side is flat, the cutter runs on along it, and leaves it whole.
        """
        off_before = 1j * self.before.heading(1)
        off_after = 1j * self.after.heading(0)
        if self.is_between_flats:
            return unit(off_before + off_after)
        return off_before if isinstance(self.before, Line) else off_after


def inside_corners(opening: Contour) -> list[InsideCorner]:
    """Returns the corners of an opening that a round cutter cannot reach."""
    neighbours = pairwise([*opening.segments, opening.segments[0]])
    return [
        InsideCorner(before, after) for before, after in neighbours if cross(before.heading(1), after.heading(0)) > 1e-6
    ]


def with_relief(route: Route, opening: Contour, radius: float) -> Route:
    """Returns a route on which the cutter goes into each corner until it touches the very point, and comes back."""
    reliefs: dict[int, Route] = {}  # by the segment at whose end they start
    for corner in inside_corners(opening):
        touching = corner.point + corner.toward_cutter * radius
        nearest = min(range(len(route)), key=lambda index: abs(route[index].end - touching))
        reliefs.setdefault(nearest, []).extend(_relief(corner, route[nearest].end, touching))
    relieved: Route = []
    for index, segment in enumerate(route):
        relieved += [segment, *reliefs.get(index, [])]
    return relieved


def _relief(corner: InsideCorner, start: complex, touching: complex) -> Route:
    """Returns the moves into a corner and back. Along a single flat, the cutter first steps clear of that flat."""
    too_near = dot(touching - start, corner.toward_cutter)
    if corner.is_between_flats or too_near < _UNSEEN:
        return list(polyline(start, touching, start))
    # In a slot that is shallower than the cutter's radius, the route never comes alongside the flat.
    alongside = start + corner.toward_cutter * too_near
    return list(polyline(start, alongside, touching, alongside, start))


def tightest(piece: Piece, cutter: float) -> Bottleneck | None:
    """Returns the place where this cutter's relief would take too much of a flat or of a wall, if there is one."""
    bottleneck = min(_limits(piece), default=None)
    if bottleneck is None or bottleneck.widest >= cutter:
        return None
    return bottleneck._replace(widest=round_down(bottleneck.widest))


def _limits(piece: Piece) -> Iterator[Bottleneck]:
    for opening in piece.openings:
        if not opening.needs_sharp_corners:
            continue
        others = [piece.outline, *(other.contour for other in piece.openings if other is not opening)]
        for corner in inside_corners(opening.contour):
            wall = min(other.distance(corner.point) for other in others)
            yield Bottleneck(2 * (wall - LEAST_WALL), "the_wall_at_a_corner")
            if corner.is_between_flats:
                # The relief is a chord of the cutter along the flat, at half the turn to the cutter's diameter.
                turn = cmath.phase(corner.after.heading(0) / corner.before.heading(1))
                widest = _MOST_RELIEVED * corner.before.length / 2 / math.sin(turn / 2)
                yield Bottleneck(widest, "the_flats")
