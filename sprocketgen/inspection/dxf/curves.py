"""Turns one DXF entity into points in the XY plane. A damaged entity raises ValueError."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.records import Record, Tags
from sprocketgen.inspection.dxf.values import XY_PLANE, ValueReader

CURVE_KINDS = ("LINE", "ARC", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE")  # a circle is never part of a tooth
_ARC_STEP = math.radians(1)
_HIGHEST_DEGREE = 25

# Bits of a record's flags.
_CLOSED = 1  # of a polyline or a spline
_IN_SPACE = 8  # of a POLYLINE whose vertices lie in no plane of its own
_MESH = 16 | 64  # of a POLYLINE
_CONTROL_FRAME = 16  # of a VERTEX

_EndConditions = str | list[tuple[int, complex]]  # as scipy's CubicSpline takes them


class _Vertex(NamedTuple):
    point: complex
    bulge: float  # of the arc that leaves it


class TooManyPointsError(Exception):
    """The entities read so far need more points than were allowed."""


class CurveReader:
    """Reads curves, and keeps count of the points that it makes."""

    def __init__(self, values: ValueReader, most_points: int) -> None:
        self.values = values
        self.points_left = most_points
        self.thinned_splines: list[Record] = []  # whose repeated points were left out

    def is_mesh(self, entity: Record) -> bool:
        """Says whether an entity is a POLYLINE that holds faces, and no curve."""
        return entity.kind == "POLYLINE" and bool(self.values.flags(dict(entity.tags)) & _MESH)

    def points(self, entity: Record, vertices: Sequence[Record]) -> Points:
        """Returns points along an entity, as it is seen from +Z. `vertices` are the records that follow a POLYLINE."""
        tags = dict(entity.tags)
        if entity.kind == "LINE":
            self._spend(2)
            return np.array([self.values.point(tags, codes.POINT), self.values.point(tags, codes.END_POINT)])
        if entity.kind == "ELLIPSE":
            return self._ellipse(tags)
        if entity.kind == "SPLINE":
            return self._spline(entity, tags)
        return self._in_own_plane(entity, tags, vertices)

    def _in_own_plane(self, entity: Record, tags: Tags, vertices: Sequence[Record]) -> Points:
        """Returns an arc or a polyline, whose coordinates are those of its own plane."""
        flags = self.values.flags(tags)
        if entity.kind == "ARC":
            points = self._arc(tags)
        elif entity.kind == "LWPOLYLINE":
            points = self._polyline(self._packed_vertices(entity), flags)
        else:
            points = self._polyline(self._loose_vertices(vertices), flags)
        plane = self.values.plane(tags)
        if plane == XY_PLANE or (entity.kind == "POLYLINE" and flags & _IN_SPACE):
            return points
        elevation_code = codes.ELEVATION if entity.kind == "LWPOLYLINE" else codes.POINT + codes.TO_Z
        shift = self.values.elevation_shift(tags, elevation_code)
        seen: Points = points.real * plane.x_axis + points.imag * plane.y_axis + shift
        return seen

    def _spend(self, points: int) -> None:
        self.points_left -= points
        if self.points_left < 0:
            raise TooManyPointsError

    def _angles(self, start: float, sweep: float) -> Floats:
        """Returns evenly spaced angles along an arc, in radians, with both of its ends and its middle."""
        steps = 2 * max(12, math.ceil(abs(sweep) / 2 / _ARC_STEP))
        self._spend(steps + 1)
        return start + np.arange(steps + 1) * (sweep / steps)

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
        return [_Vertex(point, bulge) for point, bulge in zip(points, bulges, strict=True)]

    def _loose_vertices(self, records: Sequence[Record]) -> list[_Vertex]:
        """Returns the vertices in the records that follow a POLYLINE."""
        vertices = []
        for record in records:
            tags = dict(record.tags)
            # A spline-fitted polyline also stores its control frame.
            if not self.values.flags(tags) & _CONTROL_FRAME:
                point = self.values.point(tags, codes.POINT)
                vertices.append(_Vertex(point, self.values.number(tags, codes.BULGE, 0.0)))
        return vertices

    def _polyline(self, vertices: list[_Vertex], flags: int) -> Points:
        if not vertices:
            return np.array([], dtype=complex)
        if flags & _CLOSED:
            vertices = [*vertices, vertices[0]]
        self._spend(len(vertices))
        points = [vertices[0].point]
        for (start, bulge), (end, _) in pairwise(vertices):
            if abs(bulge) > 1e-9:
                centre = (start + end) / 2 + 1j * (end - start) * (1 - bulge**2) / (4 * bulge)
                turns = np.exp(1j * self._angles(0, 4 * math.atan(bulge))[1:-1])
                points += (centre + (start - centre) * turns).tolist()
            points.append(end)
        return np.array(points, dtype=complex)

    def _ellipse(self, tags: Tags) -> Points:
        major = self.values.point(tags, codes.MAJOR_AXIS)
        major_z = self.values.number(tags, codes.MAJOR_AXIS + codes.TO_Z, 0.0)
        x, y, z = self.values.normal(tags)
        # The minor axis lies along the cross product of the normal and the major axis.
        minor = self.values.number(tags, codes.AXIS_RATIO) * (1j * z * major - 1j * major_z * complex(x, y))
        start = self.values.number(tags, codes.START_PARAMETER, 0.0)
        end = self.values.number(tags, codes.END_PARAMETER, math.tau)
        sweep = (end - start) % math.tau
        if sweep <= 1e-6 and abs(end - start) >= 1:
            sweep = math.tau
        angles = self._angles(start, sweep)
        points: Points = self.values.point(tags, codes.POINT) + major * np.cos(angles) + minor * np.sin(angles)
        return points

    def _spline(self, entity: Record, tags: Tags) -> Points:
        from scipy.interpolate import BSpline

        poles = self.values.points(entity, codes.POINT)
        degree = int(self.values.number(tags, codes.DEGREE, 3))
        if len(poles) == 0:
            return self._spline_through_points(entity, tags)
        if not 0 < degree < len(poles) or degree > _HIGHEST_DEGREE:
            raise ValueError(f"degree {degree}")
        knots, weights = self._knots_and_weights(entity, len(poles), degree)
        parameters = self._parameters(np.unique(knots[degree:-degree]), poles, degree)
        weighted_poles = np.column_stack([poles.real * weights, poles.imag * weights, weights])
        x, y, weight = BSpline(knots, weighted_poles, degree)(parameters).T
        if weight.min() <= 0:
            raise ValueError("its knots repeat too often")
        points: Points = (x + 1j * y) / weight
        return points

    def _knots_and_weights(self, entity: Record, pole_count: int, degree: int) -> tuple[Floats, Floats]:
        """Returns a spline's knots and weights. Those that it does not list are even."""
        even_knots = np.clip(np.arange(pole_count + degree + 1), degree, pole_count)
        knots = np.array(self.values.numbers(entity, codes.KNOT) or even_knots, dtype=float)
        weights = np.array(self.values.numbers(entity, codes.WEIGHT) or np.ones(pole_count))
        if len(knots) != len(even_knots) or len(weights) != pole_count or weights.min() <= 0:
            raise ValueError("its knots or weights do not match its points")
        return knots, weights

    def _spline_through_points(self, entity: Record, tags: Tags) -> Points:
        """Returns a spline that is given by points on it: a cubic with chord-length knots, as CAD programs draw it."""
        from scipy.interpolate import CubicSpline

        listed = self.values.points(entity, codes.FIT_POINT)
        points = listed[np.abs(np.diff(listed, prepend=math.inf)) > 1e-12]
        if len(points) < len(listed):
            self.thinned_splines.append(entity)
        ends: _EndConditions
        if len(points) > 2 and self.values.flags(tags) & _CLOSED:
            if cmath.isclose(points[0], points[-1]):
                points = points[:-1]
            points = np.append(points, points[0])
            ends = "periodic"
        else:
            ends = self._open_ends(tags)
        knots = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
        spline = CubicSpline(knots, points, bc_type=ends)
        curve: Points = spline(self._parameters(knots, points, 3))
        return curve

    def _open_ends(self, tags: Tags) -> _EndConditions:
        """Returns the first derivative at each end of a spline, if it has both of its tangents."""
        tangents = [self.values.point(tags, code) for code in (codes.START_TANGENT, codes.END_TANGENT)]
        if not all(tangents):
            return "natural"
        return [(1, tangent / abs(tangent)) for tangent in tangents]

    def _parameters(self, knots: Floats, polygon: Points, degree: int) -> Floats:
        """Returns where to sample a spline. The sharper its polygon turns, the more steps lie between two knots."""
        sides = np.diff(polygon)
        sides = sides[np.abs(sides) > 1e-12]
        sharpest = np.abs(np.angle(sides[1:] / sides[:-1])).max(initial=0.0)
        steps = 1 if degree == 1 else int(np.clip(sharpest * degree / 2 / _ARC_STEP, 8, 90))
        self._spend(steps * len(knots))
        in_knots = np.arange(steps * (len(knots) - 1) + 1) / steps
        parameters: Floats = np.interp(in_knots, np.arange(len(knots)), knots)
        return parameters
