"""Look-ups in the methods' tables, and rounding as the textbooks do it."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

ROUNDING = 1e-9  # the rounding error that a comparison forgives
LEAST_RESERVE = 0.05  # the share by which a part that we choose should be stronger than it must be; ours


def half_up(value: float) -> int:
    """Rounds halves up. Python's `round` takes 62.5 to 62, where the textbooks mean 63."""
    return math.floor(value + 0.5 + ROUNDING)


def interpolated(points: Sequence[Sequence[float]], x: float) -> float:
    """Returns y at `x`, on straight lines between the (x, y) points. The first and last y also hold beyond them."""
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return float(y0 + (y1 - y0) * max(0.0, float(x) - x0) / (x1 - x0))
    return float(points[-1][1])


def interpolated_up_to_end(columns: Sequence[float], row: Sequence[float], x: float) -> float | None:
    """Returns the row's figure at `x`, interpolated between its columns, or None past its last figure."""
    last_column = columns[len(row) - 1]
    if x > last_column + ROUNDING:
        return None
    return interpolated(list(zip(columns, row, strict=False)), x)


def first_at_or_above(columns: Sequence[float], row: Sequence[float], x: float) -> float | None:
    """Returns the row's figure in the first column at or above `x`, or None past its last figure."""
    for column, figure in zip(columns, row, strict=False):
        if column + ROUNDING >= x:
            return float(figure)
    return None


def nearest(series: Sequence[float], wanted: float) -> float:
    """Returns the value of a rising series that is nearest to `wanted`. Of two that are equally near, the larger."""
    aim = float(wanted)
    above = bisect_left(series, aim)
    neighbours = series[max(0, above - 1) : above + 1]
    return float(min(neighbours, key=lambda value: (abs(value - aim), -value)))
