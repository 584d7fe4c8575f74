"""The points that an entity is turned into: how close they stand, and how many a file may have."""

import math
from typing import NamedTuple

from sprocketgen.inspection.arrays import Floats, Points

ARC_STEP = math.radians(1)


class Curve(NamedTuple):
    """Points along an entity."""

    points: Points
    heights: Floats | None = None  # the Z of each point, if it was asked for

    def moved(self, shift: complex, rise: float) -> "Curve":
        """Returns the curve moved by `shift` in X + iY, and by `rise` in Z."""
        return Curve(self.points + shift, None if self.heights is None else self.heights + rise)


class TooManyPointsError(Exception):
    """The entities read so far need more points than were allowed."""


class PointBudget:
    """The number of points that a file's entities may still be turned into."""

    def __init__(self, most_points: int) -> None:
        self.points_left = most_points

    def spend(self, points: int) -> None:
        """Takes some points off the budget, before they are made. Raises TooManyPointsError if it has too few."""
        self.points_left -= points
        if self.points_left < 0:
            raise TooManyPointsError
