"""What a check finds: the worst value round a wheel, its limits, and where it is."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.ring import Ring

_UNSEEN = 0.0005  # mm: the table shows three decimals


class Finding(NamedTuple):
    """The worst value found round the wheel, in mm, and its limits."""

    key: str
    value: float
    low: float | None
    high: float
    passed: bool

    @property
    def excess(self) -> float:
        """How far the value lies beyond its limits; negative inside them."""
        return max(self.value - self.high, -math.inf if self.low is None else self.low - self.value)

    @property
    def passed_by_tolerance(self) -> bool:
        """Whether it lies beyond its limits by enough to show, and passed only because they were eased."""
        return self.passed and self.excess > _UNSEEN


class Place(NamedTuple):
    """Where a finding is worst. Teeth count counter-clockwise from the gap nearest +Y, and rows from 1.

    `part` is "tip", "gap" (the one after the tooth), "across" (from the gap before it to the gap after), the flank
    that faces "clockwise" or "counterclockwise", or a "break" in the outline near the tooth.
    """

    tooth: int
    part: str
    point: complex
    failures: int  # how many of the teeth or gaps fail
    row: int = 1


def worst_finding(key: str, values: Any, low: float | None, high: float, slack: float) -> Finding:
    """Returns the one of `values` that lies furthest outside, or nearest the edge of, its limits."""
    beyond = _beyond(values, low, high)
    return Finding(key, float(values[beyond.argmax()]), low, high, bool(beyond.max() <= slack))


def _beyond(values: Any, low: float | None, high: float) -> NDArray[Any]:
    beyond: NDArray[Any] = np.maximum(np.subtract(values, high), np.subtract(-math.inf if low is None else low, values))
    return beyond


class Findings:
    """Collects the findings of one ring of teeth, each with its place. `slack` is allowed beyond every limit."""

    def __init__(self, ring: Ring, slack: float) -> None:
        self.ring, self.slack = ring, slack
        self.checks: dict[str, Finding] = {}
        self.places: dict[str, Place] = {}

    def add(self, key: str, values: Any, limits: tuple[float | None, float], part: str, points: Any) -> None:
        """Records one value and one point for each gap, or for the tooth before it."""
        index, failures = self._add(key, values, limits)
        tooth = index + 1 if part == "across" else index or len(values)
        self.places[key] = Place(tooth, part, complex(points[index]), failures)

    def add_depths(self, key: str, depths: list[NDArray[Any]], most: float, upright: list[Points]) -> complex:
        """Records a depth for each point of each gap, and returns the worst point as it lies in `upright`.

        `upright` holds each gap turned to open toward +Y.
        """
        index, failures = self._add(key, [depth.max() for depth in depths], (None, most))
        point = int(depths[index].argmax())
        worst = complex(upright[index][point])
        tooth, part = (index or len(depths), "counterclockwise") if worst.real > 0 else (index + 1, "clockwise")
        self.places[key] = Place(tooth, part, complex(self.ring.gaps[index][point]), failures)
        return worst

    def _add(self, key: str, values: Any, limits: tuple[float | None, float]) -> tuple[int, int]:
        """Returns the worst gap's index, and how many fail."""
        self.checks[key] = worst_finding(key, values, *limits, self.slack)
        beyond = _beyond(values, *limits)
        return int(beyond.argmax()), int((beyond > self.slack).sum())


def worst_of_rows(rows: list[Findings]) -> tuple[dict[str, Finding], dict[str, Place]]:
    """Returns each check as the row that does worst in it has it, and its place."""
    checks: dict[str, Finding] = {}
    places: dict[str, Place] = {}
    for number, row in enumerate(rows, 1):
        for key, check in row.checks.items():
            if key not in checks or round(check.excess, 6) > round(checks[key].excess, 6):
                checks[key] = check
                places[key] = row.places[key]._replace(row=number)
    return checks, places
