"""A caliper reading of a worn wheel, against the size that it had when new."""

import math
from collections.abc import Mapping
from typing import NamedTuple

READING_ERROR = 0.06  # mm; ours


class Expected(NamedTuple):
    """One size of a new wheel, in mm.

    Over an odd number of teeth, calipers span less than the true diameter. A reading of either is accepted.
    """

    caliper: float  # what calipers show
    true: float
    below: float  # how much less a worn wheel may show
    above: float  # how much more its tolerance allows

    def misfit(self, reading: float) -> float:
        """Returns 0 for a reading as new, and 1 at the end of what tolerance, wear and a careful reading explain."""
        under = (self.caliper - reading) / (self.below + READING_ERROR)
        over = (reading - self.true) / (self.above + READING_ERROR)
        return max(0.0, under, over)


def caliper_share(teeth: int) -> float:
    """Returns the share of a diameter that calipers span. With an odd number of teeth, no two stand opposite."""
    return math.cos(math.pi / 2 / teeth) if teeth % 2 else 1.0


def compared(expected: Mapping[str, Expected], readings: Mapping[str, float]) -> tuple[float, bool]:
    """Returns the misfit of all the readings together, and whether every one of them fits."""
    misfits = [expected[key].misfit(reading) for key, reading in readings.items()]
    return math.hypot(*misfits), max(misfits) <= 1
