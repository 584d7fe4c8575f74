"""What a check finds: the worst value round a wheel, its limits, and where it is."""

import math
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.ring import Ring

LEAST_SHOWN = 0.0005  # mm: results are shown to three decimals

Limits = tuple[float | None, float]  # the least value allowed, if there is one, and the greatest
Measurements = Floats | Sequence[float]


class ToothPart(StrEnum):
    """Where on a tooth, or beside it, a finding is."""

    TIP = "tip"
    GAP = "gap"  # the one after the tooth
    ACROSS = "across"  # from the gap before the tooth to the gap after
    CLOCKWISE = "clockwise"  # the flank that faces that way
    COUNTERCLOCKWISE = "counterclockwise"
    BREAK = "break"  # in the outline near the tooth


class Finding(NamedTuple):
    """The worst value found round the wheel, in mm, and its limits."""

    key: str
    value: float
    low: float | None
    high: float
    passed: bool

    @property
    def excess(self) -> float:
        """How far the value lies beyond its limits, in mm. It is negative inside them."""
        if self.low is None:
            return self.value - self.high
        return max(self.value - self.high, self.low - self.value)

    @property
    def passed_by_tolerance(self) -> bool:
        """Whether it lies beyond its limits by enough to show, and passed only because they were eased."""
        return self.passed and self.excess > LEAST_SHOWN


class Place(NamedTuple):
    """Where a finding is worst. Teeth count counter-clockwise from the gap nearest +Y, and rows from 1."""

    tooth: int
    part: str  # the value of a ToothPart
    point: complex  # in mm, from the row's centre
    failures: int  # how many of the teeth or gaps fail
    row: int = 1


def worst_finding(key: str, values: Measurements, limits: Limits, tolerance: float) -> Finding:
    """Returns the one of `values` that lies furthest outside, or nearest the edge of, its limits."""
    low, high = limits
    excesses = _excesses(values, limits)
    worst = float(values[int(excesses.argmax())])
    return Finding(key, worst, low, high, passed=bool(excesses.max() <= tolerance))


def _excesses(values: Measurements, limits: Limits) -> Floats:
    low, high = limits
    if low is None:
        low = -math.inf
    excesses: Floats = np.maximum(np.subtract(values, high), np.subtract(low, values))
    return excesses


class Findings:
    """Collects the findings of one ring of teeth, each with its place. `tolerance` is allowed beyond every limit."""

    def __init__(self, ring: Ring, tolerance: float) -> None:
        self.ring = ring
        self.tolerance = tolerance
        self.checks: dict[str, Finding] = {}
        self.places: dict[str, Place] = {}

    def add(self, key: str, values: Floats, limits: Limits, part: ToothPart, points: Points) -> None:
        """Records one value and one point for each gap, or for the tooth before it."""
        gap, failures = self._add_check(key, values, limits)
        tooth = self._tooth_after(gap) if part == ToothPart.ACROSS else self._tooth_before(gap)
        self.places[key] = Place(tooth, part.value, complex(points[gap]), failures)

    def add_depths(self, key: str, depths: list[Floats], most: float, upright_gaps: list[Points]) -> complex:
        """Records a depth for each point of each gap, and returns the worst point as it lies in `upright_gaps`.

        Those are the ring's gaps, each turned to open toward +Y.
        """
        gap, failures = self._add_check(key, [depth.max() for depth in depths], (None, most))
        deepest = int(depths[gap].argmax())
        point = complex(self.ring.gaps[gap][deepest])
        upright_point = complex(upright_gaps[gap][deepest])
        if upright_point.real > 0:
            self.places[key] = Place(self._tooth_before(gap), ToothPart.COUNTERCLOCKWISE.value, point, failures)
        else:
            self.places[key] = Place(self._tooth_after(gap), ToothPart.CLOCKWISE.value, point, failures)
        return upright_point

    def _add_check(self, key: str, values: Measurements, limits: Limits) -> tuple[int, int]:
        """Records the worst value. Returns the index of its gap, and how many gaps fail."""
        self.checks[key] = worst_finding(key, values, limits, self.tolerance)
        excesses = _excesses(values, limits)
        return int(excesses.argmax()), int((excesses > self.tolerance).sum())

    def _tooth_before(self, gap: int) -> int:
        return gap if gap > 0 else len(self.ring.gaps)

    def _tooth_after(self, gap: int) -> int:
        return gap + 1


def worst_of_rows(rows: list[Findings]) -> tuple[dict[str, Finding], dict[str, Place]]:
    """Returns the checks and their places by key, each from the row that does worst in it."""
    checks: dict[str, Finding] = {}
    places: dict[str, Place] = {}
    for number, row in enumerate(rows, 1):
        for key, check in row.checks.items():
            if key not in checks or round(check.excess, 6) > round(checks[key].excess, 6):
                checks[key] = check
                places[key] = row.places[key]._replace(row=number)
    return checks, places
