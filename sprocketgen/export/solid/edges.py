"""Small steps between our plane geometry and the kernel's."""

from collections.abc import Iterable
from typing import Any

from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakeWire
from OCP.Geom import Geom_Circle, Geom_Line
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt

from sprocketgen.geometry import Arc, Segment
from sprocketgen.geometry.kernel import Shape

Z_AXIS = gp_Ax1(gp_Pnt(0, 0, 0), gp_Dir(0, 0, 1))


def point(at: complex, z: float) -> Any:
    """A point of the plane at height `z`."""
    return gp_Pnt(at.real, at.imag, z)


def level(way: complex) -> Any:
    """A direction in the plane."""
    return gp_Dir(way.real, way.imag, 0)


def level_curve(segment: Segment, z: float) -> tuple[Any, float]:
    """The segment at height `z`, and the parameter at which it ends; it starts at 0."""
    if isinstance(segment, Arc):
        normal = gp_Dir(0, 0, 1 if segment.sweep > 0 else -1)
        axes = gp_Ax2(point(segment.centre, z), normal, level(segment.start - segment.centre))
        return Geom_Circle(axes, segment.radius), abs(segment.sweep)
    return Geom_Line(point(segment.start, z), level(segment.heading(0))), segment.length


def level_edge(segment: Segment, z: float) -> Shape:
    """The segment as an edge, at height `z`."""
    curve, last = level_curve(segment, z)
    return BRepBuilderAPI_MakeEdge(curve, 0.0, last).Edge()


def flat_face(segments: Iterable[Segment], z: float) -> Shape:
    """The face inside a closed path, at height `z`."""
    wire = BRepBuilderAPI_MakeWire()
    for segment in segments:
        wire.Add(level_edge(segment, z))
    return BRepBuilderAPI_MakeFace(wire.Wire(), True).Face()
