"""Turns a SPLINE into points along it. A damaged one raises ValueError."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.records import Record, Tags
from sprocketgen.inspection.dxf.sampling import ARC_STEP, Curve, PointBudget
from sprocketgen.inspection.dxf.values import ValueReader

_HIGHEST_DEGREE = 25

_EndConditions = str | list[tuple[int, complex]]  # as scipy's CubicSpline takes them


class _SplineEnds(NamedTuple):
    of_points: _EndConditions
    of_heights: _EndConditions


class SplineReader:
    """Reads splines, and keeps those whose repeated points it had to leave out."""

    def __init__(self, values: ValueReader, budget: PointBudget) -> None:
        self.values = values
        self.budget = budget
        self.thinned: list[Record] = []

    def curve(self, entity: Record, tags: Tags, with_heights: bool) -> Curve:
        """Returns points along a spline, by its control points if it has any, or else by its fit points."""
        from scipy.interpolate import BSpline

        poles = self.values.points(entity, codes.POINT)
        degree = int(self.values.number(tags, codes.DEGREE, 3))
        if len(poles) == 0:
            return self._spline_through_points(entity, tags, with_heights)
        if not 0 < degree < len(poles) or degree > _HIGHEST_DEGREE:
            raise ValueError(f"degree {degree}")
        knots, weights = self._knots_and_weights(entity, len(poles), degree)
        parameters = self._parameters(np.unique(knots[degree:-degree]), poles, degree)
        weighted_poles = np.column_stack([poles.real * weights, poles.imag * weights, weights])
        x, y, weight = BSpline(knots, weighted_poles, degree)(parameters).T
        if weight.min() <= 0:
            raise ValueError("its knots repeat too often")
        points = (x + 1j * y) / weight
        if not with_heights:
            return Curve(points)
        z = BSpline(knots, self.values.heights(entity, codes.POINT) * weights, degree)(parameters)
        return Curve(points, z / weight)

    def _knots_and_weights(self, entity: Record, pole_count: int, degree: int) -> tuple[Floats, Floats]:
        """Returns a spline's knots and weights. Those that it does not list are even."""
        even_knots = np.clip(np.arange(pole_count + degree + 1), degree, pole_count)
        knots = np.array(self.values.numbers(entity, codes.KNOT) or even_knots, dtype=float)
        weights = np.array(self.values.numbers(entity, codes.WEIGHT) or np.ones(pole_count))
        if len(knots) != len(even_knots) or len(weights) != pole_count or weights.min() <= 0:
            raise ValueError("its knots or weights do not match its points")
        return knots, weights

    def _spline_through_points(self, entity: Record, tags: Tags, with_heights: bool) -> Curve:
        """Returns a spline that is given by points on it: a cubic with chord-length knots, as CAD programs draw it."""
        from scipy.interpolate import CubicSpline

        points, heights = self._fit_points(entity, with_heights)
        if len(points) > 2 and self.values.flags(tags) & codes.CLOSED:
            if cmath.isclose(points[0], points[-1]) and math.isclose(heights[0], heights[-1]):
                points, heights = points[:-1], heights[:-1]
            points, heights = np.append(points, points[0]), np.append(heights, heights[0])
            ends = _SplineEnds("periodic", "periodic")
        else:
            ends = self._open_ends(tags, with_heights)
        knots = np.concatenate([[0], np.cumsum(np.hypot(np.abs(np.diff(points)), np.diff(heights)))])
        spline = CubicSpline(knots, points, bc_type=ends.of_points)
        parameters = self._parameters(knots, points, 3)
        if not with_heights:
            return Curve(spline(parameters))
        return Curve(spline(parameters), CubicSpline(knots, heights, bc_type=ends.of_heights)(parameters))

    def _fit_points(self, entity: Record, with_heights: bool) -> tuple[Points, Floats]:
        """Returns the X + iY and the Z of the points that a spline passes through, without repeats."""
        points = self.values.points(entity, codes.FIT_POINT)
        heights = self.values.heights(entity, codes.FIT_POINT) if with_heights else np.zeros(len(points))
        is_new = np.hypot(np.abs(np.diff(points, prepend=math.inf)), np.diff(heights, prepend=0.0)) > 1e-12
        if not is_new.all():
            self.thinned.append(entity)
        return points[is_new], heights[is_new]

    def _open_ends(self, tags: Tags, with_heights: bool) -> _SplineEnds:
        """Returns the first derivative at each end of a spline, if it has both of its tangents."""
        of_points = []
        of_heights: list[tuple[int, complex]] = []
        for code in (codes.START_TANGENT, codes.END_TANGENT):
            tangent = self.values.point(tags, code)
            tangent_z = self.values.z(tags, code) if with_heights else 0.0
            length = math.hypot(abs(tangent), tangent_z)
            if length > 0:
                of_points.append((1, tangent / length))
                of_heights.append((1, tangent_z / length))
        if len(of_points) < 2:
            return _SplineEnds("natural", "natural")
        return _SplineEnds(of_points, of_heights)

    def _parameters(self, knots: Floats, polygon: Points, degree: int) -> Floats:
        """Returns where to sample a spline. The sharper its polygon turns, the more steps lie between two knots."""
        sides = np.diff(polygon)
        sides = sides[np.abs(sides) > 1e-12]
        sharpest = np.abs(np.angle(sides[1:] / sides[:-1])).max(initial=0.0)
        steps = 1 if degree == 1 else int(np.clip(sharpest * degree / 2 / ARC_STEP, 8, 90))
        self.budget.spend(steps * len(knots))
        in_knots = np.arange(steps * (len(knots) - 1) + 1) / steps
        parameters: Floats = np.interp(in_knots, np.arange(len(knots)), knots)
        return parameters
