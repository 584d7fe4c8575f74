"""Copies one tooth round the wheel. Neighbours share their edges, so nothing needs sewing."""

import math
from collections.abc import Iterable

from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

from sprocketgen.export.solid.edges import placement, point
from sprocketgen.export.solid.tooth import FIT, Edge, Face, Ref, RowSide, Tooth
from sprocketgen.geometry.kernel import Point, Shape, Surface

TOLERANCE = 5 * FIT
_BUILDER = BRep_Builder()
_IN_PLACE = TopLoc_Location()


class Row:
    """One row of teeth in the kernel's shapes, with its lower side at `z` and its first tooth turned by `turn`.

    `faces` are those of the teeth. `outlines[side]` is the outer wire of a flat side, counter-clockwise from +Z.
    """

    def __init__(self, tooth: Tooth, teeth: int, z: float, turn: float) -> None:
        self._tooth = tooth
        self.teeth = teeth
        self.z = z
        self.angles = [turn + math.tau * index / teeth for index in range(teeth)]
        self._placements = [placement(angle, 0j, z) for angle in self.angles]
        points = [point(at, height) for at, height in tooth.vertices]
        # These two hold a list for each tooth.
        self._vertices = [[_vertex(at.Transformed(move)) for at in points] for move in self._placements]
        self._edges = [[self._copy_edge(edge, index) for edge in tooth.edges] for index in range(teeth)]
        self.faces = [self._copy_face(face, index) for index in range(teeth) for face in tooth.faces]
        self.outlines = {side: _wire(self._outline_edges(side, range(teeth))) for side in RowSide}

    @property
    def last_tooth_faces(self) -> list[Shape]:
        return self.faces[-len(self._tooth.faces) :]

    def height_of(self, side: RowSide) -> float:
        """Returns the z of a flat side."""
        return self.z + self._tooth.rim.row_width if side is RowSide.UPPER else self.z

    def sector(self, side: RowSide) -> Shape:
        """Returns the wire round two teeth's share of a flat side, as far as the axis."""
        edges = self._outline_edges(side, (0, 1))
        start = TopExp.FirstVertex_s(TopoDS.Edge(edges[0]), True)
        end = TopExp.LastVertex_s(TopoDS.Edge(edges[-1]), True)
        centre = _vertex(point(0, self.height_of(side)))
        inward = BRepBuilderAPI_MakeEdge(end, centre).Edge()
        outward = BRepBuilderAPI_MakeEdge(centre, start).Edge()
        return _wire([*edges, inward, outward])

    def _outline_edges(self, side: RowSide, indices: Iterable[int]) -> list[Shape]:
        """Returns the edges of a flat side along some of the teeth."""
        refs = self._tooth.outlines[side]
        return [self._directed_edge(ref, index) for index in indices for ref in refs]

    def _copy_edge(self, edge: Edge, index: int) -> Shape:
        copy = TopoDS_Edge()
        _BUILDER.MakeEdge(copy, edge.curve.Transformed(self._placements[index]), TOLERANCE)
        _BUILDER.Add(copy, self._shared_vertex(edge.start, index))
        _BUILDER.Add(copy, self._shared_vertex(edge.end, index).Reversed())
        _BUILDER.Range(copy, 0.0, edge.end_parameter)
        return copy

    def _copy_face(self, face: Face, index: int) -> Shape:
        surface = face.surface.Transformed(self._placements[index])
        for ref, trace in zip(face.loop, face.traces, strict=False):  # a plane has no traces
            _BUILDER.UpdateEdge(self._shared_edge(ref, index), trace, surface, _IN_PLACE, TOLERANCE)
        copy = face_on(surface, [_wire([self._directed_edge(ref, index) for ref in face.loop])])
        if not face.faces_out:
            copy.Reverse()
        return copy

    def _shared_vertex(self, ref: Ref, index: int) -> Shape:
        return self._vertices[(index + ref.tooth) % self.teeth][ref.number]

    def _shared_edge(self, ref: Ref, index: int) -> Shape:
        return self._edges[(index + ref.tooth) % self.teeth][ref.number]

    def _directed_edge(self, ref: Ref, index: int) -> Shape:
        edge = self._shared_edge(ref, index)
        return edge if ref.forward else edge.Reversed()


def face_on(surface: Surface, wires: list[Shape]) -> Shape:
    """Returns the part of a surface that some wires bound."""
    face = TopoDS_Face()
    _BUILDER.MakeFace(face, surface, 1e-7)
    for wire in wires:
        _BUILDER.Add(face, wire)
    return face


def _vertex(at: Point) -> Shape:
    vertex = TopoDS_Vertex()
    _BUILDER.MakeVertex(vertex, at, TOLERANCE)
    return vertex


def _wire(edges: list[Shape]) -> Shape:
    wire = TopoDS_Wire()
    _BUILDER.MakeWire(wire)
    for edge in edges:
        _BUILDER.Add(wire, edge)
    wire.Closed(True)
    return wire
