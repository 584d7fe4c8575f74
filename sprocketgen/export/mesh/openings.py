"""Cuts a wheel's openings and cross holes out of its mesh, with manifold3d."""

import cmath
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from manifold3d import CrossSection, Manifold, Mesh64, OpType
from numpy.typing import NDArray

from sprocketgen.geometry import circle
from sprocketgen.parts.wheel import Wheel

_BEYOND = 1.0  # mm that a tool runs on past the metal


def opened(triangles: NDArray[Any], wheel: Wheel, sagitta: float) -> NDArray[Any]:
    """The triangles of the same mesh with every opening cut."""
    tools = list(_tools(wheel, sagitta))
    if not tools:
        return triangles
    corners = np.ascontiguousarray(triangles.reshape(-1, 3) + 0.0)
    points, indices = np.unique(corners.view("V24").ravel(), return_inverse=True)
    faces = indices.reshape(-1, 3)
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    whole = Manifold(Mesh64(points.view(float).reshape(-1, 3), faces.astype(np.uint64)))
    # Slivers finer than the file's own precision would fold up when it is written.
    cut = Manifold.batch_boolean([whole, *tools], OpType.Subtract).simplify(1e-6 * np.abs(corners).max()).to_mesh64()
    result: NDArray[Any] = np.asarray(cut.vert_properties)[:, :3][np.asarray(cut.tri_verts)]
    return result


def _tools(wheel: Wheel, sagitta: float) -> Iterator[Any]:
    start, end = wheel.span

    def sides(radius: float) -> int:
        return len(circle(0, radius).points(sagitta)) - 1

    for opening in (opening for opening in wheel.body.openings if not opening.is_turned):
        outline = CrossSection([[(point.real, point.imag) for point in opening.contour.points(sagitta)]])
        yield outline.extrude(end - start + 2 * _BEYOND).translate((0, 0, start - _BEYOND))
        if opening.recess:
            profile = [(point.imag, point.real) for point in opening.recess.profile.points(sagitta)]
            section = CrossSection([profile if opening.recess.profile.area < 0 else profile[::-1]])
            turned = section.revolve(sides(opening.recess.mouth_radius))
            yield turned.translate((opening.centre.real, opening.centre.imag, 0))
    for hole in wheel.body.cross_holes:
        drill = CrossSection.circle(hole.diameter / 2, sides(hole.diameter / 2)).extrude(hole.hub_radius + _BEYOND)
        # Turned about its own axis by an odd angle, so that no edge of it lies in a flat face.
        yield drill.rotate((0, 0, 7.3)).rotate((0, 90, math.degrees(cmath.phase(hole.way)))).translate((0, 0, hole.z))
