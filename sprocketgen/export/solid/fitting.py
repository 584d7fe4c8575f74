"""Polynomial curves through a smooth path, for the edges where two curved faces meet."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from OCP.Geom import Geom_BSplineCurve
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal

from sprocketgen.geometry.kernel import Curve

Path = Callable[[float], Sequence[float]]  # from a share of the way along to two or three coordinates

_PROBES = (0.013, 0.09, 0.23, 0.41, 0.56, 0.78, 0.92, 0.985)  # the shares at which a fit is checked
_DEGREES = (1, 3, 5, 7, 9, 12, 15, 18)


class _Basis(NamedTuple):
    """What it takes to fit a Bézier curve of one degree."""

    nodes: list[float]  # the shares at which the curve passes through the path
    to_poles: NDArray[np.float64]  # the matrix from the points at the nodes to the poles
    to_probes: NDArray[np.float64]  # the matrix from the poles to the points at the probes


def fitted_curve(path: Path, end_parameter: float, tolerance: float) -> Curve:
    """Returns one Bézier span, in 2D or 3D, that follows `path` as its parameter runs from 0 to `end_parameter`."""
    poles = _poles(path, tolerance)
    degree = len(poles) - 1
    knots = TColStd_Array1OfReal(1, 2)
    knots.SetValue(1, 0.0)
    knots.SetValue(2, end_parameter)
    multiplicities = TColStd_Array1OfInteger(1, 2)
    multiplicities.Init(degree + 1)
    if len(poles[0]) == 3:
        array_type, point_type, curve_type = TColgp_Array1OfPnt, gp_Pnt, Geom_BSplineCurve
    else:
        array_type, point_type, curve_type = TColgp_Array1OfPnt2d, gp_Pnt2d, Geom2d_BSplineCurve
    points = array_type(1, len(poles))
    for index, coordinates in enumerate(poles, 1):
        points.SetValue(index, point_type(*coordinates))
    return curve_type(points, knots, multiplicities, degree)


def _poles(path: Path, tolerance: float) -> list[list[float]]:
    """Returns the poles of the lowest degree that fits within `tolerance`, or else those of the highest."""
    wanted = np.array([path(share) for share in _PROBES])
    # Fitting the offsets from one point keeps the digits that a large wheel's radius would take.
    origin = wanted[0]
    for degree in _DEGREES:
        basis = _basis(degree)
        offsets = basis.to_poles @ (np.array([path(share) for share in basis.nodes]) - origin)
        error = np.abs(basis.to_probes @ offsets + origin - wanted).max()
        if error < tolerance:
            break
    poles: list[list[float]] = (offsets + origin).tolist()
    return poles


@cache
def _basis(degree: int) -> _Basis:
    chebyshev_nodes = [(1 - math.cos(math.pi * i / degree)) / 2 for i in range(degree + 1)]
    at_nodes = np.array([_bernstein(degree, share) for share in chebyshev_nodes])
    at_probes = np.array([_bernstein(degree, share) for share in _PROBES])
    return _Basis(chebyshev_nodes, np.linalg.inv(at_nodes), at_probes)


def _bernstein(degree: int, share: float) -> list[float]:
    """Returns the weight of each pole in the point at a share."""
    return [math.comb(degree, i) * share**i * (1 - share) ** (degree - i) for i in range(degree + 1)]
