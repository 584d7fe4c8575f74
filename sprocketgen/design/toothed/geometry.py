"""A toothed belt round two pulleys. The belt does not stretch or sag, so its length gives the centres exactly."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.design.route import Plan, Station, pair_plan
from sprocketgen.design.tables import ROUNDING
from sprocketgen.parts import flanges

FULL_MESH = 6  # teeth in mesh, from which a belt carries its whole rating
LEAST_MESH = 2  # under this, no maker rates it
_GAP = 2.0  # mm between the two pulleys' flanges; ours
_NEAR_ENOUGH = 1e-9  # mm


class Pair(NamedTuple):
    """Two pulleys for one belt, the smaller first. Lengths are mm."""

    belt: ToothedBelt
    z1: int
    z2: int

    @property
    def diameters(self) -> tuple[float, float]:
        """The two pitch diameters."""
        return self.belt.pitch_diameter(self.z1), self.belt.pitch_diameter(self.z2)

    @property
    def over_flanges(self) -> tuple[float, float]:
        """The diameters of the two pulleys' usual flanges."""
        return flanges.usual_diameter(self.belt, self.z1), flanges.usual_diameter(self.belt, self.z2)

    @property
    def least_distance(self) -> float:
        """The centre distance at which the pulleys only just clear each other, if both have flanges."""
        return sum(self.over_flanges) / 2 + _GAP

    @property
    def fewest_belt_teeth(self) -> int:
        """The teeth of the shortest belt that goes round both."""
        return math.ceil(self.belt_teeth_at(self.least_distance))

    def half_wrap(self, distance: float) -> float:
        """Returns half the angle that the belt wraps on the small pulley, in radians: β = arccos((d2 − d1)/2a)."""
        d1, d2 = self.diameters
        return math.acos((d2 - d1) / 2 / distance)

    def belt_teeth_at(self, distance: float) -> float:
        """Returns the length of the belt in pitches: (2a·sin β + β·d1 + (π − β)·d2)/p."""
        d1, d2 = self.diameters
        beta = self.half_wrap(distance)
        return (2 * distance * math.sin(beta) + beta * d1 + (math.pi - beta) * d2) / self.belt.pitch

    def distance_with(self, belt_teeth: int) -> float:
        """Returns the centre distance for a belt that is long enough to go round both."""
        distance = belt_teeth * self.belt.pitch / 2
        # Newton's method: the length grows by 2·sin β for each mm of distance, and ever faster, so it cannot overshoot.
        step = math.inf
        while step > _NEAR_ENOUGH:
            excess = (self.belt_teeth_at(distance) - belt_teeth) * self.belt.pitch
            step = excess / (2 * math.sin(self.half_wrap(distance)))
            distance -= step
        return distance

    def teeth_in_mesh(self, distance: float) -> int:
        """Returns the whole teeth of the small pulley that lie in the belt."""
        return math.floor(self.z1 * self.half_wrap(distance) / math.pi + ROUNDING)

    def belts_beside(self, distance: float, lengths: Sequence[int]) -> tuple[int | None, int | None]:
        """Returns the teeth of the belts for the next shorter and the next longer centre distance.

        Either is None if `lengths` has no such belt. If it is empty, a belt may have any whole number of teeth.
        """
        wanted = self.belt_teeth_at(max(distance, self.least_distance)) + 1e-6
        lengths = lengths or (math.floor(wanted), math.floor(wanted) + 1)
        place = bisect_right(lengths, wanted)
        has_shorter = place > 0 and lengths[place - 1] >= self.fewest_belt_teeth
        return lengths[place - 1] if has_shorter else None, lengths[place] if place < len(lengths) else None

    def plan(self, belt_teeth: int, incline: float = 0.0, driver: int = 0, take_up: float = 0.0) -> Plan:
        """Returns the pulleys as they stand with a belt on them. `pair_plan` says what the other arguments are."""
        belt = self.belt
        stations = [
            Station(0, belt.pitch_diameter(teeth) / 2, 1, teeth, tip=flanges.usual_diameter(belt, teeth) / 2)
            for teeth in (self.z1, self.z2)
        ]
        return pair_plan(stations, self.distance_with(belt_teeth), incline, driver, take_up, belt, 1, belt_teeth)
