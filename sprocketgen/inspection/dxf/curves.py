"""Turns one DXF entity into points along it. A damaged entity raises ValueError."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.records import Record, Tags
from sprocketgen.inspection.dxf.sampling import ARC_STEP, Curve, PointBudget
from sprocketgen.inspection.dxf.splines import SplineReader
from sprocketgen.inspection.dxf.values import XY_PLANE, ValueReader

CURVE_KINDS = ("LINE", "ARC", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE")  # a circle is never part of a tooth

# Bits of a record's flags.
_IN_SPACE = 8  # of a POLYLINE whose vertices lie in no plane of its own
_MESH = 16 | 64  # of a POLYLINE
_CONTROL_FRAME = 16  # of a VERTEX

_Vertex = tuple[complex, float]  # a point, and the bulge of the arc that leaves it


class CurveReader:
    """Reads curves, and keeps count of the points that it makes."""

    def __init__(self, values: ValueReader, most_points: int) -> None:
        self.values = values
        self.budget = PointBudget(most_points)
        self.splines = SplineReader(values, self.budget)

    def is_mesh(self, entity: Record) -> bool:
        """Says whether an entity is a POLYLINE that holds faces, and no curve."""
        return entity.kind == "POLYLINE" and bool(self.values.flags(dict(entity.tags)) & _MESH)

    def curve(self, entity: Record, vertices: Sequence[Record], with_heights: bool) -> Curve:
        """Returns points along an entity. `vertices` are the records that follow a POLYLINE."""
        tags = dict(entity.tags)
        if entity.kind == "LINE":
            return self._line(tags, with_heights)
        if entity.kind == "ELLIPSE":
            return self._ellipse(tags, with_heights)
        if entity.kind == "SPLINE":
            return self.splines.curve(entity, tags, with_heights)
        flags = self.values.flags(tags)
        if entity.kind == "ARC":
            return self._from_own_plane(self._arc(tags), tags, with_heights)
        if entity.kind == "LWPOLYLINE":
            points = self._polyline(self._packed_vertices(entity), flags)
            tags.pop(codes.POINT + codes.TO_Z, None)  # its elevation is never that of a vertex
            return self._from_own_plane(points, tags, with_heights)
        return self._loose_polyline(tags, vertices, with_heights)

    def _from_own_plane(self, own_points: Points, tags: Tags, with_heights: bool) -> Curve:
        """Returns the curve of an arc or a polyline, whose coordinates are those of its own plane."""
        plane = self.values.plane(tags)
        elevation = self.values.elevation(tags, with_heights)
        points = own_points if plane == XY_PLANE else plane.points(own_points, elevation)
        if not with_heights:
            return Curve(points)
        return Curve(points, self.values.plane_heights(tags).points(own_points, elevation).real)

    def _angles(self, start: float, sweep: float) -> Floats:
        """Returns evenly spaced angles along an arc, in radians, with both of its ends and its middle."""
        steps = 2 * max(12, math.ceil(abs(sweep) / 2 / ARC_STEP))
        self.budget.spend(steps + 1)
        return start + np.arange(steps + 1) * (sweep / steps)

    def _line(self, tags: Tags, with_heights: bool) -> Curve:
        self.budget.spend(2)
        points = np.array([self.values.point(tags, codes.POINT), self.values.point(tags, codes.END_POINT)])
        if not with_heights:
            return Curve(points)
        return Curve(points, np.array([self.values.z(tags, codes.POINT), self.values.z(tags, codes.END_POINT)]))

    def _arc(self, tags: Tags) -> Points:
        start = self.values.number(tags, codes.START_ANGLE)
        end = self.values.number(tags, codes.END_ANGLE)
        sweep = (end - start) % 360
        if sweep == 0 and end != start:
            sweep = 360
        angles = self._angles(math.radians(start), math.radians(sweep))
        centre = self.values.point(tags, codes.POINT)
        points: Points = centre + self.values.number(tags, codes.RADIUS) * np.exp(1j * angles)
        return points

    def _packed_vertices(self, entity: Record) -> list[_Vertex]:
        """Returns the vertices that a LWPOLYLINE holds among its own tags."""
        bulges: list[float] = []
        for code, value in entity.tags:
            if code == codes.POINT:
                bulges.append(0.0)
            elif code == codes.BULGE and bulges:
                bulges[-1] = self.values.parse(value)
        points = self.values.points(entity, codes.POINT).tolist()
        return list(zip(points, bulges, strict=True))

    def _loose_polyline(self, tags: Tags, records: Sequence[Record], with_heights: bool) -> Curve:
        """Returns the curve of a POLYLINE, whose vertices are in the records that follow it."""
        flags = self.values.flags(tags)
        all_vertices = (dict(record.tags) for record in records)
        # A spline-fitted polyline also stores its control frame.
        vertices = [vertex for vertex in all_vertices if not self.values.flags(vertex) & _CONTROL_FRAME]
        if flags & _IN_SPACE and with_heights:
            return self._polyline_in_space(vertices, flags)
        points = self._polyline([self._vertex(vertex) for vertex in vertices], flags)
        if flags & _IN_SPACE:
            return Curve(points)
        z_code = codes.POINT + codes.TO_Z
        if vertices and z_code in vertices[0]:
            tags.setdefault(z_code, vertices[0][z_code])  # old files hold the elevation only in the vertices
        return self._from_own_plane(points, tags, with_heights)

    def _vertex(self, tags: Tags) -> _Vertex:
        return self.values.point(tags, codes.POINT), self.values.number(tags, codes.BULGE, 0.0)

    def _polyline_in_space(self, vertices: list[Tags], flags: int) -> Curve:
        if flags & codes.CLOSED:
            vertices = [*vertices, *vertices[:1]]
        self.budget.spend(len(vertices))
        points = [self.values.point(vertex, codes.POINT) for vertex in vertices]
        heights = [self.values.z(vertex, codes.POINT) for vertex in vertices]
        return Curve(np.array(points, dtype=complex), np.array(heights))

    def _polyline(self, vertices: list[_Vertex], flags: int) -> Points:
        if not vertices:
            return np.array([], dtype=complex)
        if flags & codes.CLOSED:
            vertices = [*vertices, vertices[0]]
        self.budget.spend(len(vertices))
        first_point, _ = vertices[0]
        points = [first_point]
        for (start, bulge), (end, _) in pairwise(vertices):
            if abs(bulge) > 1e-9:
                centre = (start + end) / 2 + 1j * (end - start) * (1 - bulge**2) / (4 * bulge)
                turns = np.exp(1j * self._angles(0, 4 * math.atan(bulge))[1:-1])
                points += (centre + (start - centre) * turns).tolist()
            points.append(end)
        return np.array(points, dtype=complex)

    def _ellipse(self, tags: Tags, with_heights: bool) -> Curve:
        major = self.values.point(tags, codes.MAJOR_AXIS)
        major_z = self.values.z(tags, codes.MAJOR_AXIS)
        x, y, z = self.values.normal(tags)
        ratio = self.values.number(tags, codes.AXIS_RATIO)
        # The minor axis lies along the cross product of the normal and the major axis.
        minor = ratio * (1j * z * major - 1j * major_z * complex(x, y))
        start = self.values.number(tags, codes.START_PARAMETER, 0.0)
        end = self.values.number(tags, codes.END_PARAMETER, math.tau)
        sweep = (end - start) % math.tau
        if sweep <= 1e-6 and abs(end - start) >= 1:
            sweep = math.tau
        angles = self._angles(start, sweep)
        points = self.values.point(tags, codes.POINT) + major * np.cos(angles) + minor * np.sin(angles)
        if not with_heights:
            return Curve(points)
        minor_z = ratio * (x * major.imag - y * major.real)
        return Curve(points, self.values.z(tags, codes.POINT) + major_z * np.cos(angles) + minor_z * np.sin(angles))
