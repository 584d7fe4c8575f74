"""Polynomial curves through a smooth path, for the edges where two curved faces meet."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from OCP.Geom import Geom_BSplineCurve
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal

Path = Callable[[float], Sequence[float]]
_PROBES = (0.013, 0.09, 0.23, 0.41, 0.56, 0.78, 0.92, 0.985)
_DEGREES = (1, 3, 5, 7, 9, 12, 15, 18)


def fitted_curve(path: Path, last: float, tolerance: float) -> Any:
    """One Bézier span, in 2D or 3D, that follows `path(share)` as its parameter runs from 0 to `last`."""
    poles = _poles(path, tolerance)
    array, pole, curve = (
        (TColgp_Array1OfPnt, gp_Pnt, Geom_BSplineCurve)
        if len(poles[0]) == 3
        else (TColgp_Array1OfPnt2d, gp_Pnt2d, Geom2d_BSplineCurve)
    )
    points, knots, repeats = array(1, len(poles)), TColStd_Array1OfReal(1, 2), TColStd_Array1OfInteger(1, 2)
    for index, coordinates in enumerate(poles, 1):
        points.SetValue(index, pole(*coordinates))
    knots.SetValue(1, 0.0)
    knots.SetValue(2, last)
    repeats.Init(len(poles))
    return curve(points, knots, repeats, len(poles) - 1)


def _poles(path: Path, tolerance: float) -> list[list[float]]:
    wanted = np.array([path(share) for share in _PROBES])
    for degree in _DEGREES:
        nodes, to_poles, to_probes = _matrices(degree)
        # Fitting the offsets from one point keeps the digits that a large wheel's radius would take.
        poles = to_poles @ (np.array([path(share) for share in nodes]) - wanted[0])
        if np.abs(to_probes @ poles + wanted[0] - wanted).max() < tolerance:
            break
    result: list[list[float]] = (poles + wanted[0]).tolist()
    return result


@cache
def _matrices(degree: int) -> tuple[list[float], NDArray[Any], NDArray[Any]]:
    def bernstein(shares: Sequence[float]) -> NDArray[Any]:
        return np.array(
            [[math.comb(degree, i) * s**i * (1 - s) ** (degree - i) for i in range(degree + 1)] for s in shares]
        )

    chebyshev_nodes = [(1 - math.cos(math.pi * i / degree)) / 2 for i in range(degree + 1)]
    return chebyshev_nodes, np.linalg.inv(bernstein(chebyshev_nodes)), bernstein(_PROBES)
