"""Finds how far a size can grow before a condition stops holding."""

from collections.abc import Callable


def largest_where(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Returns, by bisection, the end of a condition that holds from `low` up to somewhere below `high`."""
    for _ in range(36):
        middle = (low + high) / 2
        if holds(middle):
            low = middle
        else:
            high = middle
    return low
