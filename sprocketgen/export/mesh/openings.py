"""Cuts a wheel's openings and cross holes out of its mesh, with manifold3d."""

import cmath
import math
from collections.abc import Iterator

import numpy as np
from manifold3d import CrossSection, Manifold, Mesh64, OpType

from sprocketgen.export.mesh.rings import Triangles
from sprocketgen.export.mesh.welding import has_three_corners, weld
from sprocketgen.geometry import Contour, circle
from sprocketgen.parts.shapes import CrossHole
from sprocketgen.parts.wheel import Wheel

_BEYOND = 1.0  # mm that a tool runs on past the metal
_ODD_ANGLE = 7.3  # degrees: a drill is turned by this about its own axis, so that no edge of it lies in a flat face


def cut_openings(triangles: Triangles, wheel: Wheel, sagitta: float) -> Triangles:
    """Returns the wheel's mesh with every opening, recess and cross hole cut."""
    tools = list(_tools(wheel, sagitta))
    if not tools:
        return triangles
    points, faces = weld(triangles + 0.0)  # adding zero turns −0 into 0
    blank = Manifold(Mesh64(points, faces[has_three_corners(faces)].astype(np.uint64)))
    cut = Manifold.batch_boolean([blank, *tools], OpType.Subtract)
    # Slivers finer than the file's own precision would fold up when it is written.
    mesh = cut.simplify(1e-6 * np.abs(triangles).max()).to_mesh64()
    cut_triangles: Triangles = np.asarray(mesh.vert_properties)[:, :3][np.asarray(mesh.tri_verts)]
    return cut_triangles


def _tools(wheel: Wheel, sagitta: float) -> Iterator[Manifold]:
    """Yields the solid that cuts each opening, recess, slot, drilling and cross hole."""
    for opening in wheel.body.openings:
        if opening.is_turned:
            continue
        yield _punch(opening.contour, wheel.body.extent, sagitta)
        if opening.recess:
            yield _turned_tool(opening.recess.profile, opening.centre, sagitta)
    for slot in wheel.body.partings:
        yield _punch(slot, wheel.body.extent, sagitta)
    for drilling in wheel.body.drillings:
        yield _turned_tool(drilling.profile, drilling.centre, sagitta)
    for hole in wheel.body.cross_holes:
        yield _drill(hole, sagitta)


def _punch(contour: Contour, span: tuple[float, float], sagitta: float) -> Manifold:
    start, end = span
    outline = CrossSection([[(point.real, point.imag) for point in contour.points(sagitta)]])
    return outline.extrude(end - start + 2 * _BEYOND).translate((0, 0, start - _BEYOND))


def _turned_tool(profile: Contour, centre: complex, sagitta: float) -> Manifold:
    # manifold3d wants the radius first, and the points counter-clockwise. Swapping x and y reverses their sense.
    section = [(point.imag, point.real) for point in profile.points(sagitta)]
    if profile.area >= 0:
        section.reverse()
    widest = max(radius for radius, _ in section)
    turned = CrossSection([section]).revolve(_side_count(widest, sagitta))
    return turned.translate((centre.real, centre.imag, 0))


def _drill(hole: CrossHole, sagitta: float) -> Manifold:
    radius = hole.diameter / 2
    upright = CrossSection.circle(radius, _side_count(radius, sagitta)).extrude(hole.hub_radius + _BEYOND)
    bearing = math.degrees(cmath.phase(hole.way))
    return upright.rotate((0, 0, _ODD_ANGLE)).rotate((0, 90, bearing)).translate((0, 0, hole.z))


def _side_count(radius: float, sagitta: float) -> int:
    """Returns how many sides a polygon needs to stay within `sagitta` of its circle."""
    return len(circle(0, radius).points(sagitta)) - 1
