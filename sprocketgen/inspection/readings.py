"""A caliper reading of a worn wheel, against the size that it had when new."""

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
