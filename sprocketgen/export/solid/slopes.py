"""A flange's sloping face. A blank has a square step in its place until the openings are cut.

The kernel seeks the curve in which a cone meets each tool, though none comes near it, and that takes longer than all
the rest of the solid.
"""

import math
from typing import NamedTuple

from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeWire
from OCP.BRepFill import BRepFill_Generator
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS

from sprocketgen.geometry.kernel import Shape, parts_of
from sprocketgen.profiles.toothing import Toothing

_SAME_PLACE = 1e-6  # mm


class Slope(NamedTuple):
    """The two ends of the slope in the section, each as z + i·radius."""

    edge: complex
    bend: complex

    @property
    def step(self) -> complex:
        """The inner corner of the step that stands in for the slope."""
        return complex(self.edge.real, self.bend.imag)


def stepped(corners: list[complex]) -> list[complex]:
    """Returns a flange's corners, from its outer face to its bend, with a step in place of the slope.

    A side that has no flange has no corners.
    """
    if not corners:
        return []
    outer, edge, bend = corners
    return [outer, edge, Slope(edge, bend).step, bend]


def with_slopes(faces: list[Shape], toothing: Toothing) -> list[Shape]:
    """Returns a blank's faces with each flange's cone in place of the two faces of its step."""
    for corners in (toothing.back_corners, toothing.front_corners[::-1]):
        if not corners:
            continue
        slope = Slope(*corners[1:])
        of_step = [face for face in faces if _circles_at(slope.step, [face])]
        [edge] = _circles_at(slope.edge, of_step)
        [bend] = _circles_at(slope.bend, of_step)
        faces = [*(face for face in faces if face not in of_step), _cone_between(edge, bend)]
    return faces


def _circles_at(corner: complex, faces: list[Shape]) -> list[Shape]:
    """Returns the faces' edges that a corner of the section was turned into, each directed as its face has it."""

    def is_at_corner(vertex: Shape) -> bool:
        at = BRep_Tool.Pnt_s(vertex)
        return math.dist(at.Coord(), (corner.imag, 0, corner.real)) < _SAME_PLACE

    edges = (edge for face in faces for edge in parts_of(face, "EDGE"))
    return [edge for edge in edges if all(map(is_at_corner, (TopExp.FirstVertex_s(edge), TopExp.LastVertex_s(edge))))]


def _cone_between(first: Shape, second: Shape) -> Shape:
    """Returns the face that shares two circles with its neighbours, and runs along the first as that is directed."""
    ruled = BRepFill_Generator()
    for circle in (first, second):
        forward = TopoDS.Edge(circle.Oriented(TopAbs_Orientation.TopAbs_FORWARD))
        ruled.AddWire(BRepBuilderAPI_MakeWire(forward).Wire())
    ruled.Perform()
    [cone] = parts_of(ruled.Shell(), "FACE")
    is_outward = any(edge.IsEqual(first) for edge in parts_of(cone, "EDGE"))
    return cone if is_outward else TopoDS.Face(cone.Reversed())
