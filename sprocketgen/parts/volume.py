"""A body's volume from its plain shapes, without the solid kernel, which is checked against it."""

import math
from collections.abc import Sequence
from functools import cache

from sprocketgen.geometry import Contour, Line, Segment, circle, cross, crossings, polyline
from sprocketgen.geometry.contour import integral_along
from sprocketgen.geometry.crossing import split
from sprocketgen.parts.body import Body
from sprocketgen.parts.shapes import CrossHole


def volume_taken(section: Contour, body: Body) -> float:
    """What the openings, their recesses and the cross holes take out of the turned shape, in mm³."""
    volume = _punched(section, [opening.contour for opening in body.openings if not opening.is_turned])
    for hole in body.holes:
        if hole.recess:
            _, depth, mouth, floor = hole.recess
            volume += math.pi * abs(depth) * ((mouth**2 + mouth * floor + floor**2) / 3 - hole.narrowest**2 / 4)
    return volume + sum(_drilled(hole, body.bore.contour) for hole in body.cross_holes if body.bore)


def _drilled(hole: CrossHole, bore: Contour) -> float:
    """The integral, across the hole, of its height there times its length from the bore to the hub's outside."""
    radius, upright = hole.diameter / 2, bore.placed(1j / hole.way)

    def slice_at(at: complex, _: complex) -> float:
        """`at` is an angle, whose sine is the share of the radius: that keeps the integrand smooth at the edges."""
        across = radius * math.sin(at.real)
        ray = Line(across, complex(across, hole.hub_radius))
        wall = hole.hub_radius * max(share for segment in upright.segments for share in crossings(ray, segment))
        return 2 * (radius * math.cos(at.real)) ** 2 * (math.sqrt(hole.hub_radius**2 - across**2) - wall)

    corners = (segment.start for segment in upright.segments)
    angles = [math.asin(at.real / radius) for at in corners if at.imag > 0 and abs(at.real) < radius]
    stops = sorted([-math.pi / 2, 0.0, math.pi / 2, *angles])
    return sum(integral_along(piece, slice_at) for piece in polyline(*stops))


def _punched(section: Contour, openings: Sequence[Contour]) -> float:
    """What contours that go right through take out of a turned shape, in mm³.

    By Green's theorem it is the integral round each contour of V(r)·dθ/2π, V(r) being the shape's volume within r.
    """
    radii = sorted({round(segment.start.imag, 9) for segment in section.segments} - {0})
    steps = [circle(0, radius) for radius in radii]

    @cache
    def within(radius: float) -> float:
        return abs(sum(_share_within(segment, radius) for segment in section.segments))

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


def _share_within(segment: Segment, radius: float) -> float:
    """The integral of min(r, radius)² along the axis, over one segment of a section."""
    if isinstance(segment, Line):
        low, high = sorted((segment.start.imag, segment.end.imag))
        length = (segment.end - segment.start).real
        if high <= radius:
            return length * (low**2 + low * high + high**2) / 3
    else:
        low, length = segment.centre.imag - segment.radius, (segment.end - segment.start).real
    if low >= radius:
        return length * radius**2
    pieces = split(segment, [Line(complex(-1e6, radius), complex(1e6, radius))])
    return sum(integral_along(piece, lambda at, way: min(at.imag, radius) ** 2 * way.real) for piece in pieces)


def _is_flat(section: Contour, near: float, far: float) -> bool:
    """Whether the shape has one thickness from one radius to the other."""
    return all(isinstance(s, Line) and abs(s.heading(0).real) < 1e-12 for s in section.pieces_between(near, far))
