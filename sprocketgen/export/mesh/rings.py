"""A wheel as triangles. Each corner of its section becomes a ring of points, and each ring is joined to the next.

The kernel's mesher misses its tolerance on narrow tori, and takes minutes over a pulley.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from ezdxf.math import Vec2
from ezdxf.math.triangulation import mapbox_earcut_2d
from numpy.typing import NDArray

from sprocketgen.geometry import Segment, circle, direction
from sprocketgen.geometry.crossing import split
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import Profile

Ring = NDArray[Any]  # points, counter-clockwise about Z


def triangles_of(wheel: Wheel, sagitta: float) -> NDArray[Any]:
    """The turned shape with its teeth, but no other openings; counter-clockwise as seen from outside."""
    section, rim_path = wheel.half_section().segments, wheel.rim_path
    first = section.index(rim_path[0])
    body = [*section[first + len(rim_path) :], *section[:first]]
    rim = (
        _toothed_rings(wheel, wheel.profile, sagitta)
        if wheel.profile
        else _turned_rings(_corners(rim_path, sagitta), sagitta)
    )
    rings = [*rim, *_turned_rings(_corners(body, sagitta)[1:-1], sagitta)]
    bands = []
    for before, after in pairwise([*rings, rings[0]]):
        if len(before) == len(after) and not (len(before) and np.ptp(np.append(before[:, 2], after[:, 2])) == 0):
            bands.append(_strip(before, after))
        else:
            inner, outer = sorted((before, after), key=_reach)
            face = _flat(outer, [inner])
            bands.append(face if inner is after else face[:, ::-1])
    return np.concatenate(bands)


def _corners(path: Sequence[Segment], sagitta: float) -> list[complex]:
    points = [*(point for segment in path for point in segment.points(sagitta)[:-1]), path[-1].end]
    return [complex(round(point.real, 9), point.imag) for point in points]


def _ring(points: Sequence[complex] | NDArray[Any], z: float | NDArray[Any]) -> Ring:
    plane = np.asarray(points, dtype=complex)
    return np.column_stack([plane.real, plane.imag, np.broadcast_to(z, plane.shape)])


def _reach(ring: Ring) -> float:
    return float(np.hypot(ring[:, 0], ring[:, 1]).max(initial=0.0))


def _circle(corner: complex, sagitta: float) -> Ring:
    return _ring(circle(0, corner.imag).points(sagitta)[:-1], corner.real)


def _turned_rings(corners: Sequence[complex], sagitta: float) -> Iterator[Ring]:
    """All with as many points as the widest needs; a corner on the axis has none."""
    widest = _circle(1j * max(1.0, *(corner.imag for corner in corners)), sagitta)
    around = (widest[:, 0] + 1j * widest[:, 1]) / _reach(widest)
    return (_ring(around * corner.imag if corner.imag > 1e-9 else [], corner.real) for corner in corners)


def _toothed_rings(wheel: Wheel, profile: Profile, sagitta: float) -> Iterator[Ring]:
    """On the relief, a ring is the outline with everything beyond one radius pulled in to that radius."""
    rim, teeth = profile.rim, profile.request.teeth
    levels = [point.imag for point in rim.relief.points(sagitta)]
    widest_step = math.sqrt(8 * sagitta * rim.tip_radius)
    period = []
    for segment in profile.period:
        for piece in split(segment, [circle(0, level) for level in levels[:-1]]):
            parts = math.ceil(piece.length / widest_step) if abs(piece.at(0.5)) > levels[0] else 1
            period += [p for i in range(parts) for p in piece.part(i / parts, (i + 1) / parts).points(sagitta)[:-1]]
    outline = (
        np.outer([direction(math.tau * tooth / teeth) for tooth in range(teeth)], period).ravel() * wheel.tooth_turn
    )
    radii, steps = np.abs(outline), []
    for level in levels:
        beyond = radii > level + 1e-6
        cuts = [0.0 if level == levels[0] else rim.cut_at(min(abs(point), level + 1e-6)) for point in period]
        steps.append((np.where(beyond, outline * level / radii, outline), np.tile(np.round(cuts, 5), teeth)))
    for row in range(rim.rows):
        start, end = row * rim.row_pitch, row * rim.row_pitch + rim.row_width
        if row:
            before = start - rim.row_pitch + rim.row_width
            yield from (_circle(complex(round(z, 9), rim.spacer_diameter / 2), sagitta) for z in (before, start))
        yield from (_ring(points, np.round(start + cuts, 9)) for points, cuts in steps)
        yield from (_ring(points, np.round(end - cuts, 9)) for points, cuts in reversed(steps))


def _strip(a: Ring, b: Ring) -> NDArray[Any]:
    next_a, next_b = np.roll(a, -1, axis=0), np.roll(b, -1, axis=0)
    return np.concatenate([np.stack([a, next_a, next_b], axis=1), np.stack([a, next_b, b], axis=1)])


def _flat(outer: Ring, inner: list[Ring]) -> NDArray[Any]:
    """The face between level rings, looking toward +Z."""
    rings = [ring for ring in (outer, *inner) if len(ring)]
    # Turned by an odd angle, no three points lie exactly in line; the triangulator would drop the middle one.
    turned = [[Vec2(x, y).rotate(0.3711) for x, y, _ in ring] for ring in rings]
    index = {(point.x, point.y): i for i, point in enumerate(point for ring in turned for point in ring)}
    found = [[index[point.x, point.y] for point in triangle] for triangle in mapbox_earcut_2d(turned[0], turned[1:])]
    face: NDArray[Any] = np.concatenate(rings)[np.array(found)]
    return face if np.cross(face[:, 1] - face[:, 0], face[:, 2] - face[:, 0])[:, 2].sum() > 0 else face[:, ::-1]
