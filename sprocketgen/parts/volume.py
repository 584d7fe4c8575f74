"""A body's volume from its plain shapes, without the solid kernel, which is checked against it."""

import math
from collections.abc import Sequence
from functools import cache

from sprocketgen.geometry import Contour, Line, circle, cross
from sprocketgen.geometry.contour import integral_along
from sprocketgen.geometry.crossing import split


def punched_volume(section: Contour, openings: Sequence[Contour]) -> float:
    """What contours that go right through take out of a turned shape, in mm³.

    By Green's theorem it is the integral round each contour of V(r)·dθ/2π, V(r) being the shape's volume within r.
    """
    radii = sorted({round(segment.start.imag, 9) for segment in section.segments} - {0})
    steps = [circle(0, radius) for radius in radii]

    @cache
    def within(radius: float) -> float:
        level = [Line(complex(-1e6, radius), complex(1e6, radius))]
        pieces = (piece for segment in section.segments for piece in split(segment, level))
        return abs(sum(integral_along(p, lambda at, way: min(at.imag, radius) ** 2 * way.real) for p in pieces))

    def swept(at: complex, heading: complex) -> float:
        return within(round(abs(at), 10)) * cross(at, heading) / max(abs(at) ** 2, 1e-18) / 2

    total = 0.0
    for opening in openings:
        near, far = 0.0 if opening.encloses(0) else opening.distance(0), opening.reach
        if not any(near < radius < far for radius in radii) and _is_flat(section, near, far):
            total += opening.area * (within(far) - within(near)) / (far**2 - near**2)
            continue
        for piece in (piece for segment in opening.segments for piece in split(segment, steps)):
            parts = math.ceil(4 * piece.length / max(piece.distance(0), piece.length / 10))
            total += sum(integral_along(piece.part(i / parts, (i + 1) / parts), swept) for i in range(parts))
    return total


def _is_flat(section: Contour, near: float, far: float) -> bool:
    """Whether the shape has one thickness from one radius to the other."""
    return all(isinstance(s, Line) and abs(s.heading(0).real) < 1e-12 for s in section.pieces_between(near, far))
