"""Copies one tooth round the wheel. Neighbours share their edges, so nothing needs sewing."""

import math
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.gp import gp_Trsf, gp_Vec
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

from sprocketgen.export.solid.edges import Z_AXIS, point
from sprocketgen.export.solid.tooth import FIT, Edge, Face, Ref, Tooth
from sprocketgen.geometry.kernel import Shape

TOLERANCE = 5 * FIT
_BUILDER = BRep_Builder()
_HERE = TopLoc_Location()


class Row:
    """`faces` are the teeth's; `rims` are the outer wires of the two flat sides, counter-clockwise from +Z."""

    def __init__(self, tooth: Tooth, teeth: int, z: float, turn: float) -> None:
        self._tooth, self._teeth, self.z = tooth, teeth, z
        self.angles = [turn + math.tau * i / teeth for i in range(teeth)]
        moves = [_move(angle, z) for angle in self.angles]
        points = [point(*position) for position in tooth.vertices]
        self._vertices = [[_vertex(p.Transformed(move)) for p in points] for move in moves]
        self._edges = [[self._edge(edge, i, move) for edge in tooth.edges] for i, move in enumerate(moves)]
        self.faces = [self._face(face, i, move) for i, move in enumerate(moves) for face in tooth.faces]
        self.rims = [_wire([self._use(ref, i) for i in range(teeth) for ref in rim]) for rim in tooth.rims]

    def sector(self, side: int) -> Shape:
        """The wire round two teeth's share of a flat side, as far as the axis."""
        edges = [self._use(ref, i) for i in (0, 1) for ref in self._tooth.rims[side]]
        start = TopExp.FirstVertex_s(TopoDS.Edge(edges[0]), True)
        end = TopExp.LastVertex_s(TopoDS.Edge(edges[-1]), True)
        centre = _vertex(point(0, self.z + self._tooth.rim.row_width * side))
        return _wire([*edges, *(BRepBuilderAPI_MakeEdge(*ends).Edge() for ends in ((end, centre), (centre, start)))])

    def _edge(self, edge: Edge, tooth: int, move: Any) -> Shape:
        made = TopoDS_Edge()
        _BUILDER.MakeEdge(made, edge.curve.Transformed(move), TOLERANCE)
        start, end = (self._vertices[(tooth + ref.tooth) % self._teeth][ref.number] for ref in (edge.start, edge.end))
        _BUILDER.Add(made, start)
        _BUILDER.Add(made, end.Reversed())
        _BUILDER.Range(made, 0.0, edge.last)
        return made

    def _shared(self, ref: Ref, tooth: int) -> Shape:
        return self._edges[(tooth + ref.tooth) % self._teeth][ref.number]

    def _use(self, ref: Ref, tooth: int) -> Shape:
        edge = self._shared(ref, tooth)
        return edge if ref.forward else edge.Reversed()

    def _face(self, face: Face, tooth: int, move: Any) -> Shape:
        surface = face.surface.Transformed(move)
        for ref, trace in zip(face.loop, face.traces, strict=False):
            _BUILDER.UpdateEdge(self._shared(ref, tooth), trace, surface, _HERE, TOLERANCE)
        made = face_on(surface, [_wire([self._use(ref, tooth) for ref in face.loop])])
        if not face.faces_out:
            made.Reverse()
        return made


def face_on(surface: Any, wires: list[Shape]) -> Shape:
    """The part of a surface that some wires bound."""
    face = TopoDS_Face()
    _BUILDER.MakeFace(face, surface, 1e-7)
    for wire in wires:
        _BUILDER.Add(face, wire)
    return face


def _move(angle: float, z: float) -> Any:
    move = gp_Trsf()
    move.SetRotation(Z_AXIS, angle)
    move.SetTranslationPart(gp_Vec(0, 0, z))
    return move


def _vertex(at: Any) -> Shape:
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
