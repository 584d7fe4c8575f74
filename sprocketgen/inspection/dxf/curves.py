"""Turns one DXF entity into points in the XY plane. A damaged entity raises ValueError."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sprocketgen.inspection.dxf.records import Record
from sprocketgen.inspection.loops import Points

KINDS = ("LINE", "ARC", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE")  # a circle is never part of a tooth
_ARC_STEP = math.radians(1)
_FARTHEST = 1e12
_CLOSED, _CONTROL_FRAME, _IN_SPACE, _MESH = 1, 16, 8, 16 | 64

Vertex = tuple[complex, float]  # a point, and the bulge of the arc that leaves it


class TooManyPointsError(Exception):
    """The entities read so far need more points than were allowed."""


class CurveReader:
    """Keeps count of the points that it makes, and of anything that it had to put right."""

    def __init__(self, most_points: int) -> None:
        self.points_left = most_points
        self.saw_decimal_commas = False
        self.thinned: list[Record] = []  # splines whose repeated points were left out

    def number(self, text: str) -> float:
        """Programs that follow the computer's regional settings write a decimal comma."""
        try:
            value = float(text)
        except ValueError:
            value = float(text.replace(",", "."))
            self.saw_decimal_commas = True
        if not abs(value) < _FARTHEST:
            raise ValueError(text)
        return value

    def value(self, tags: dict[int, str], code: int, default: float | None = None) -> float:
        """The number under a group code; with no default, it must be there."""
        if code not in tags and default is not None:
            return default
        return self.number(tags.get(code, f"no group {code}"))

    def point(self, tags: dict[int, str], code: int) -> complex:
        """The X and Y under a group code, and under that code plus 10."""
        return complex(self.value(tags, code, 0.0), self.value(tags, code + 10, 0.0))

    def plane(self, tags: dict[int, str]) -> tuple[complex, complex]:
        """An entity's own X and Y axes, seen from +Z. A mirrored entity keeps its coordinates and turns these."""
        if tags.keys().isdisjoint((210, 220, 230)):
            return 1, 1j
        x, y, z = self._normal(tags)
        # The arbitrary axis algorithm of the DXF reference.
        along = np.array([z, 0, -x] if max(abs(x), abs(y)) < 1 / 64 else [-y, x, 0])
        a, b, c = along / math.hypot(*along)
        return complex(a, b), complex(y * c - z * b, z * a - x * c)

    def lift(self, tags: dict[int, str], code: int) -> complex:
        """Returns how far the elevation under a group code moves an entity sideways, as it does on a tilted plane."""
        if tags.keys().isdisjoint((210, 220)):
            return 0
        x, y, _ = self._normal(tags)
        return complex(x, y) * self.value(tags, code, 0.0)

    def is_mesh(self, entity: Record) -> bool:
        """Says whether an entity is a POLYLINE that holds faces, and no curve."""
        return entity.kind == "POLYLINE" and bool(int(self.value(dict(entity.tags), 70, 0)) & _MESH)

    def points(self, entity: Record, vertices: Sequence[Record]) -> Points:
        """`vertices` are the records that follow a POLYLINE."""
        tags = dict(entity.tags)
        if entity.kind == "LINE":
            self._spend(2)
            return np.array([self.point(tags, 10), self.point(tags, 11)])
        if entity.kind == "ELLIPSE":
            return self._ellipse(tags)
        if entity.kind == "SPLINE":
            return self._spline(entity, tags)
        flags = int(self.value(tags, 70, 0))
        points: Points
        if entity.kind == "ARC":
            start, end = self.value(tags, 50), self.value(tags, 51)
            angles = self._angles(math.radians(start), math.radians((end - start) % 360 or 360 * (end != start)))
            points = self.point(tags, 10) + self.value(tags, 40) * np.exp(1j * angles)
        elif entity.kind == "LWPOLYLINE":
            points = self._bulged(self._packed_vertices(entity), flags)
        else:
            points = self._bulged(self._loose_vertices(vertices), flags)
        along_x, along_y = self.plane(tags)
        if (along_x, along_y) == (1, 1j) or (entity.kind == "POLYLINE" and flags & _IN_SPACE):
            return points
        lift = self.lift(tags, 38 if entity.kind == "LWPOLYLINE" else 30)
        turned: Points = points.real * along_x + points.imag * along_y + lift
        return turned

    def _spend(self, points: int) -> None:
        self.points_left -= points
        if self.points_left < 0:
            raise TooManyPointsError

    def _normal(self, tags: dict[int, str]) -> tuple[float, float, float]:
        x, y, z = self.value(tags, 210, 0.0), self.value(tags, 220, 0.0), self.value(tags, 230, 1.0)
        size = math.hypot(x, y, z)
        return (x / size, y / size, z / size) if size > 1e-9 else (0.0, 0.0, 1.0)

    def _angles(self, start: float, sweep: float) -> NDArray[Any]:
        steps = 2 * max(12, math.ceil(abs(sweep) / 2 / _ARC_STEP))
        self._spend(steps + 1)
        return start + np.arange(steps + 1) * (sweep / steps)

    def _listed(self, entity: Record, code: int) -> list[float]:
        return [self.number(value) for each, value in entity.tags if each == code]

    def _listed_points(self, entity: Record, code: int) -> Points:
        pairs = zip(self._listed(entity, code), self._listed(entity, code + 10), strict=True)
        return np.array([complex(x, y) for x, y in pairs], dtype=complex)

    def _packed_vertices(self, entity: Record) -> list[Vertex]:
        bulges: list[float] = []
        for code, value in entity.tags:
            if code == 10:
                bulges.append(0.0)
            elif code == 42 and bulges:
                bulges[-1] = self.number(value)
        return list(zip(self._listed_points(entity, 10).tolist(), bulges, strict=True))

    def _loose_vertices(self, vertices: Sequence[Record]) -> list[Vertex]:
        # A spline-fitted polyline also stores its control frame.
        on_curve = (tags for v in vertices if not int(self.value(tags := dict(v.tags), 70, 0)) & _CONTROL_FRAME)
        return [(self.point(tags, 10), self.value(tags, 42, 0.0)) for tags in on_curve]

    def _bulged(self, vertices: list[Vertex], flags: int) -> Points:
        ring = [*vertices, *vertices[: flags & _CLOSED]]
        self._spend(len(ring))
        points = [start for start, _ in ring[:1]]
        for (start, bulge), (end, _) in pairwise(ring):
            if abs(bulge) > 1e-9:
                centre = (start + end) / 2 + 1j * (end - start) * (1 - bulge**2) / (4 * bulge)
                turns = np.exp(1j * self._angles(0, 4 * math.atan(bulge))[1:-1])
                points += (centre + (start - centre) * turns).tolist()
            points.append(end)
        return np.array(points, dtype=complex)

    def _ellipse(self, tags: dict[int, str]) -> Points:
        major, rise, (x, y, z) = self.point(tags, 11), self.value(tags, 31, 0.0), self._normal(tags)
        minor = self.value(tags, 40) * (1j * z * major - 1j * rise * complex(x, y))
        start, end = self.value(tags, 41, 0.0), self.value(tags, 42, math.tau)
        sweep = (end - start) % math.tau
        angles = self._angles(start, sweep if sweep > 1e-6 or abs(end - start) < 1 else math.tau)
        points: Points = self.point(tags, 10) + major * np.cos(angles) + minor * np.sin(angles)
        return points

    def _spline(self, entity: Record, tags: dict[int, str]) -> Points:
        from scipy.interpolate import BSpline

        poles, degree = self._listed_points(entity, 10), int(self.value(tags, 71, 3))
        if not len(poles):
            return self._through_points(entity, tags)
        if not 0 < degree < min(len(poles), 26):
            raise ValueError(f"degree {degree}")
        even = np.clip(np.arange(len(poles) + degree + 1), degree, len(poles))
        knots = np.array(self._listed(entity, 40) or even, dtype=float)
        weights = np.array(self._listed(entity, 41) or np.ones(len(poles)))
        if len(knots) != len(even) or len(weights) != len(poles) or weights.min() <= 0:
            raise ValueError("its knots or weights do not match its points")
        at = self._parameters(np.unique(knots[degree:-degree]), poles, degree)
        x, y, weight = BSpline(knots, np.column_stack([poles.real * weights, poles.imag * weights, weights]), degree)(
            at
        ).T
        if weight.min() <= 0:
            raise ValueError("its knots repeat too often")
        points: Points = (x + 1j * y) / weight
        return points

    def _through_points(self, entity: Record, tags: dict[int, str]) -> Points:
        """A spline given by points on it: a cubic with chord-length knots, as CAD programs draw it."""
        from scipy.interpolate import CubicSpline

        listed = self._listed_points(entity, 11)
        points = listed[np.abs(np.diff(listed, prepend=math.inf)) > 1e-12]
        if len(points) < len(listed):
            self.thinned.append(entity)
        ends: Any = "natural"
        if len(points) > 2 and int(self.value(tags, 70, 0)) & _CLOSED:
            points, ends = (
                np.append(points[:-1] if cmath.isclose(points[0], points[-1]) else points, points[0]),
                "periodic",
            )
        elif all(tangents := [self.point(tags, code) for code in (12, 13)]):
            ends = [(1, tangent / abs(tangent)) for tangent in tangents]
        knots = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
        curve: Points = CubicSpline(knots, points, bc_type=ends)(self._parameters(knots, points, 3))
        return curve

    def _parameters(self, knots: NDArray[Any], polygon: Points, degree: int) -> NDArray[Any]:
        """Between each two knots, the more the sharper that the spline's polygon turns."""
        sides = np.diff(polygon)
        sides = sides[np.abs(sides) > 1e-12]
        sharpest = np.abs(np.angle(sides[1:] / sides[:-1])).max(initial=0.0)
        steps = 1 if degree == 1 else int(np.clip(sharpest * degree / 2 / _ARC_STEP, 8, 90))
        self._spend(steps * len(knots))
        at: NDArray[Any] = np.interp(np.arange(steps * (len(knots) - 1) + 1) / steps, np.arange(len(knots)), knots)
        return at
