"""A wheel as triangles. Each corner of its section becomes a ring of points, and each ring is joined to the next.

The kernel's mesher misses its tolerance on narrow tori, and takes minutes over a pulley.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from ezdxf.math import Vec2
from ezdxf.math.triangulation import mapbox_earcut_2d
from numpy.typing import NDArray

from sprocketgen.geometry import Segment, circle, direction
from sprocketgen.geometry.crossing import split
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles.toothing import Toothing

Ring = NDArray[np.float64]  # n × 3: points, counter-clockwise about Z
Triangles = NDArray[np.float64]  # n × 3 × 3: the corners of each, counter-clockwise as seen from outside

# Turned by this angle, no three points lie exactly in line; the triangulator would drop the middle one.
_ODD_ANGLE = 0.3711


class _ReliefStep(NamedTuple):
    """The toothed outline at one step up the side relief."""

    points: NDArray[np.complex128]
    cuts: NDArray[np.float64]  # mm that the relief has cut into the side at each point


def wheel_triangles(wheel: Wheel, sagitta: float) -> Triangles:
    """Returns the mesh of the turned shape with its teeth, but with no other openings."""
    toothing = wheel.toothing
    # The body's first and last corners are the rim's.
    body_corners = _corners(_body_path(wheel), sagitta)[1:-1]
    if toothing:
        rings = list(_toothed_rings(toothing, wheel.tooth_turn, sagitta))
        turned_corners = [*_rounded(toothing.front_corners), *body_corners, *_rounded(toothing.back_corners)]
        rings += _turned_rings(turned_corners, min(sagitta, _room_over_tips(toothing) / 2))
    else:
        rings = _turned_rings(_corners(wheel.rim_path, sagitta), sagitta) + _turned_rings(body_corners, sagitta)
    return np.concatenate([_band(before, after) for before, after in pairwise([*rings, rings[0]])])


def _room_over_tips(toothing: Toothing) -> float:
    """Returns how far a flange's bend stands above the teeth in mm. Its chords must not dip into them."""
    bends = [flange.bend_radius for flange in (toothing.back_flange, toothing.front_flange) if flange]
    return min(bends, default=math.inf) - toothing.rim.tip_radius


def _body_path(wheel: Wheel) -> list[Segment]:
    """Returns the half section without its rim: from the rim's last face round to its first."""
    section = wheel.half_section().segments
    rim_path = wheel.rim_path
    rim_start = section.index(rim_path[0])
    return [*section[rim_start + len(rim_path) :], *section[:rim_start]]


def _corners(path: Sequence[Segment], sagitta: float) -> list[complex]:
    """Returns points along a path of the section, each as z + radius·j."""
    points = [point for segment in path for point in segment.points(sagitta)[:-1]]
    points.append(path[-1].end)
    return _rounded(points)


def _rounded(corners: Sequence[complex]) -> list[complex]:
    """Returns corners of the section with their z rounded, so that those of one face are exactly level."""
    return [complex(round(corner.real, 9), corner.imag) for corner in corners]


def _ring(points: Sequence[complex] | NDArray[np.complex128], z: float | NDArray[np.float64]) -> Ring:
    plane = np.asarray(points, dtype=complex)
    return np.column_stack([plane.real, plane.imag, np.broadcast_to(z, plane.shape)])


def _round_ring(radius: float, z: float, sagitta: float) -> Ring:
    return _ring(circle(0, radius).points(sagitta)[:-1], z)


def _reach(ring: Ring) -> float:
    """Returns a ring's greatest distance from the axis."""
    return float(np.hypot(ring[:, 0], ring[:, 1]).max(initial=0.0))


def _turned_rings(corners: Sequence[complex], sagitta: float) -> list[Ring]:
    """Returns a ring for each corner, all with as many points as the widest needs. A ring on the axis has none."""
    widest = _round_ring(max(1.0, *(corner.imag for corner in corners)), 0.0, sagitta)
    unit_circle = np.asarray(widest[:, 0] + 1j * widest[:, 1], dtype=complex) / _reach(widest)
    rings = []
    for corner in corners:
        if corner.imag > 1e-9:
            rings.append(_ring(unit_circle * corner.imag, corner.real))
        else:
            rings.append(_ring([], corner.real))
    return rings


def _toothed_rings(toothing: Toothing, tooth_turn: complex, sagitta: float) -> Iterator[Ring]:
    """Yields the rings of every row of teeth, and of the spacers between them."""
    rim = toothing.rim
    steps = _relief_steps(toothing, tooth_turn, sagitta)
    for row in range(rim.rows):
        start = toothing.start + row * rim.row_pitch
        end = start + rim.row_width
        if row > 0:
            previous_end = start - rim.row_pitch + rim.row_width
            for z in (previous_end, start):
                yield _round_ring(rim.spacer_diameter / 2, round(z, 9), sagitta)
        for step in steps:
            yield _ring(step.points, np.round(start + step.cuts, 9))
        for step in reversed(steps):
            yield _ring(step.points, np.round(end - step.cuts, 9))


def _relief_steps(toothing: Toothing, tooth_turn: complex, sagitta: float) -> list[_ReliefStep]:
    """Returns the steps from the flat side up to the tip. Each is the outline, pulled in to one radius at most."""
    rim = toothing.rim
    teeth = toothing.teeth
    if not rim.is_relieved:
        points = np.array(toothing.outline.points(sagitta)) * tooth_turn
        return [_ReliefStep(points, np.zeros(len(points)))]
    levels = [point.imag for point in rim.relief.points(sagitta)]
    period = _period_points(toothing, levels, sagitta)
    turns = [direction(math.tau * tooth / teeth) for tooth in range(teeth)]
    outline = np.outer(turns, period).ravel() * tooth_turn
    radii = np.abs(outline)
    steps = []
    for level in levels:
        pulled_in = np.where(radii > level + 1e-6, outline * level / radii, outline)
        if level == levels[0]:
            cuts = [0.0] * len(period)
        else:
            cuts = [rim.cut_at(min(abs(point), level + 1e-6)) for point in period]
        steps.append(_ReliefStep(pulled_in, np.tile(np.round(cuts, 5), teeth)))
    return steps


def _period_points(toothing: Toothing, levels: Sequence[float], sagitta: float) -> list[complex]:
    """Returns points along one tooth and gap, with one wherever it crosses the radius of a step of the relief."""
    circles = [circle(0, level) for level in levels[:-1]]
    pieces = [piece for segment in toothing.period for piece in split(segment, circles)]
    # Points on the relief are pulled in to a circle, so even a straight piece needs them this close together.
    longest_chord = math.sqrt(8 * sagitta * toothing.rim.tip_radius)
    points = []
    for piece in pieces:
        is_relieved = abs(piece.at(0.5)) > levels[0]
        parts = math.ceil(piece.length / longest_chord) if is_relieved else 1
        for i in range(parts):
            points += piece.part(i / parts, (i + 1) / parts).points(sagitta)[:-1]
    return points


def _band(before: Ring, after: Ring) -> Triangles:
    """Returns the triangles that join one ring to the next."""
    if len(before) == len(after) and not _are_level(before, after):
        return _strip(before, after)
    inner, outer = sorted((before, after), key=_reach)
    face = _flat_face(outer, inner)
    return face if inner is after else _flipped(face)


def _are_level(a: Ring, b: Ring) -> bool:
    """Returns whether two rings have points, all at one height."""
    heights = np.append(a[:, 2], b[:, 2])
    return len(heights) > 0 and bool(np.ptp(heights) == 0)


def _strip(a: Ring, b: Ring) -> Triangles:
    """Returns the triangles that join two rings of equal length, point to point."""
    next_a, next_b = np.roll(a, -1, axis=0), np.roll(b, -1, axis=0)
    return np.concatenate([np.stack([a, next_a, next_b], axis=1), np.stack([a, next_b, b], axis=1)])


def _flat_face(outer: Ring, inner: Ring) -> Triangles:
    """Returns the face between two level rings, looking toward +Z."""
    rings = [ring for ring in (outer, inner) if len(ring)]
    face: Triangles = np.concatenate(rings)[np.array(_triangulate(rings))]
    normals = np.cross(face[:, 1] - face[:, 0], face[:, 2] - face[:, 0])
    return face if normals[:, 2].sum() > 0 else _flipped(face)


def _triangulate(rings: Sequence[Ring]) -> list[list[int]]:
    """Returns triangles that fill the first ring and leave out the others, as indices into all the rings' points."""
    outlines = [[Vec2(x, y).rotate(_ODD_ANGLE) for x, y, _ in ring] for ring in rings]
    points = [point for outline in outlines for point in outline]
    index_of = {(point.x, point.y): index for index, point in enumerate(points)}
    triangles = mapbox_earcut_2d(outlines[0], outlines[1:])
    return [[index_of[corner.x, corner.y] for corner in triangle] for triangle in triangles]


def _flipped(triangles: Triangles) -> Triangles:
    return triangles[:, ::-1]
