"""The curved surfaces of a tooth, each with the formula that gives a point's parameters on it."""

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

from OCP.Geom import Geom_ConicalSurface, Geom_CylindricalSurface, Geom_ToroidalSurface
from OCP.gp import gp_Ax3, gp_Dir

from sprocketgen.export.solid.edges import level_direction, point
from sprocketgen.geometry import Arc
from sprocketgen.geometry.kernel import Axes, Surface
from sprocketgen.profiles.rim import Rim


class CurvedSurface(NamedTuple):
    """A surface whose seam lies opposite its face, so that no edge crosses the seam."""

    surface: Surface
    parameters_of: Callable[[complex, float], tuple[float, float]]  # from a point and its z to u and v


def wall_cylinder(arc: Arc) -> CurvedSurface:
    """Returns the cylinder that stands on an arc of the outline."""
    middle = arc.at(0.5) - arc.centre
    axes = gp_Ax3(point(arc.centre, 0), gp_Dir(0, 0, 1), level_direction(-middle))

    def parameters_of(at: complex, z: float) -> tuple[float, float]:
        return math.pi + cmath.phase((at - arc.centre) / middle), z

    return CurvedSurface(Geom_CylindricalSurface(axes, arc.radius), parameters_of)


def relief_surface(rim: Rim, side_z: float, inward: int, middle: complex) -> CurvedSurface:
    """Returns the torus or the cone of the relief on the flat side at `side_z`.

    `inward` is 1 if the metal lies above that side, and −1 if below. `middle` points from the axis toward the face.
    """
    start = rim.relief_radius

    def axes_at(depth: float) -> Axes:
        return gp_Ax3(point(0, side_z + inward * depth), gp_Dir(0, 0, inward), level_direction(-middle))

    def angle_about_axis(at: complex) -> float:
        return math.pi + inward * cmath.phase(at / middle)

    if isinstance(rim.relief, Arc):
        radius = rim.relief.radius

        def on_torus(at: complex, z: float) -> tuple[float, float]:
            return angle_about_axis(at), 1.5 * math.pi + math.asin((abs(at) - start) / radius)

        return CurvedSurface(Geom_ToroidalSurface(axes_at(radius), start, radius), on_torus)

    slant = rim.relief.heading(0)

    def on_cone(at: complex, z: float) -> tuple[float, float]:
        return angle_about_axis(at), (abs(at) - start) / slant.imag

    return CurvedSurface(Geom_ConicalSurface(axes_at(0.0), cmath.phase(slant), start), on_cone)
