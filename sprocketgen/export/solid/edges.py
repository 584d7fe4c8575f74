"""Small steps between our plane geometry and the kernel's. What is called level lies square to Z."""

from collections.abc import Iterable

from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Transform,
)
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.Geom import Geom_Circle, Geom_Line
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec

from sprocketgen.geometry import Arc, Contour, Segment
from sprocketgen.geometry.kernel import Curve, Direction, Point, Shape, Transform

Z_AXIS = gp_Ax1(gp_Pnt(0, 0, 0), gp_Dir(0, 0, 1))


def point(at: complex, z: float) -> Point:
    """Returns a point of the plane, lifted to height `z`."""
    return gp_Pnt(at.real, at.imag, z)


def level_direction(vector: complex) -> Direction:
    """Returns the direction of a vector of the plane."""
    return gp_Dir(vector.real, vector.imag, 0)


def level_curve(segment: Segment, z: float) -> tuple[Curve, float]:
    """Returns the segment's curve at height `z`, and the parameter at which the segment ends. It starts at 0."""
    if isinstance(segment, Arc):
        normal = gp_Dir(0, 0, 1 if segment.sweep > 0 else -1)
        axes = gp_Ax2(point(segment.centre, z), normal, level_direction(segment.start - segment.centre))
        return Geom_Circle(axes, segment.radius), abs(segment.sweep)
    return Geom_Line(point(segment.start, z), level_direction(segment.heading(0))), segment.length


def level_wire(segments: Iterable[Segment], z: float) -> Shape:
    """Returns joined segments as a wire at height `z`."""
    wire = BRepBuilderAPI_MakeWire()
    for segment in segments:
        curve, end_parameter = level_curve(segment, z)
        wire.Add(BRepBuilderAPI_MakeEdge(curve, 0.0, end_parameter).Edge())
    return wire.Wire()


def level_face(segments: Iterable[Segment], z: float) -> Shape:
    """Returns the face inside a closed path, at height `z`."""
    return BRepBuilderAPI_MakeFace(level_wire(segments, z), True).Face()


def prism(contour: Contour, bottom: float, height: float) -> Shape:
    """Returns the solid inside a contour, from z = `bottom` upward."""
    return BRepPrimAPI_MakePrism(level_face(contour.segments, bottom), gp_Vec(0, 0, height)).Shape()


def ring_prism(outer: Contour, inner: Contour, bottom: float, height: float) -> Shape:
    """Returns the solid between two counter-clockwise contours, from z = `bottom` upward."""
    face = BRepBuilderAPI_MakeFace(level_wire(outer.segments, bottom), True)
    face.Add(level_wire(inner.reversed().segments, bottom))
    return BRepPrimAPI_MakePrism(face.Face(), gp_Vec(0, 0, height)).Shape()


def placement(turn: float, at: complex, z: float) -> Transform:
    """Returns the transform that turns a shape about Z, and then moves its origin to `at` and `z`."""
    transform = gp_Trsf()
    transform.SetRotation(Z_AXIS, turn)
    transform.SetTranslationPart(gp_Vec(at.real, at.imag, z))
    return transform


def moved(shape: Shape, transform: Transform) -> Shape:
    """Returns a transformed copy of a shape."""
    return BRepBuilderAPI_Transform(shape, transform, True).Shape()
