"""Reading the method's tables, and rounding as the textbooks do."""

import math
from collections.abc import Sequence
from itertools import pairwise

SLACK = 1e-9


def half_up(value: float) -> int:
    """Python's `round` takes 62.5 to 62; the textbooks mean 63."""
    return math.floor(value + 0.5 + SLACK)


def interpolated(points: Sequence[Sequence[float]], x: float) -> float:
    """For a table whose first and last figures also hold beyond its ends."""
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return float(y0 + (y1 - y0) * max(0.0, float(x) - x0) / (x1 - x0))
    return float(points[-1][1])


def interpolated_up_to_end(columns: Sequence[float], row: Sequence[float], x: float) -> float | None:
    """None past the row's last figure."""
    return interpolated(list(zip(columns, row, strict=False)), x) if x <= columns[len(row) - 1] + SLACK else None


def first_at_or_above(columns: Sequence[float], row: Sequence[float], x: float) -> float | None:
    """The row's figure in the first column at or above `x`; None past its end."""
    return next((float(figure) for column, figure in zip(columns, row, strict=False) if column + SLACK >= x), None)


def by_nearness(series: Sequence[float], wanted: float) -> list[float]:
    """The larger first where two are equally near."""
    aim = float(wanted)
    return sorted(map(float, series), key=lambda value: (abs(value - aim), -value))
