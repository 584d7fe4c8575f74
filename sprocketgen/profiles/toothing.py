"""The shape of a wheel's teeth, whatever runs on them. It is all that the exporters know of teeth."""

import math
from typing import NamedTuple

from sprocketgen.geometry import Contour, Segment, direction, merged, pattern
from sprocketgen.profiles.rim import Rim


class Toothing(NamedTuple):
    """Rows of equal teeth, with a gap on +Y. Sizes are mm."""

    teeth: int
    flank: tuple[Segment, ...]  # from the bottom of the gap on +Y, toward +X, to the middle of the tooth
    rim: Rim

    @property
    def root_radius(self) -> float:
        return abs(self.flank[0].start)

    @property
    def gap(self) -> list[Segment]:
        """The gap on +Y, counter-clockwise from the middle of one tooth to the middle of the next."""
        falling = [segment.reversed() for segment in reversed(self.flank)]
        rising = [segment.mirrored() for segment in self.flank]
        return merged([*falling, *rising])

    @property
    def tooth(self) -> list[Segment]:
        """One tooth, counter-clockwise from the bottom of the gap on +Y to the bottom of the next."""
        turn = direction(math.tau / self.teeth)
        rising = [segment.mirrored() for segment in self.flank]
        falling = [segment.reversed().placed(turn) for segment in reversed(self.flank)]
        return merged([*rising, *falling])

    @property
    def period(self) -> list[Segment]:
        """One tooth and one gap in the fewest segments."""
        first, *rest = self.tooth
        return merged([*rest, first.placed(direction(math.tau / self.teeth))])

    @property
    def outline(self) -> Contour:
        """The whole toothed edge, counter-clockwise."""
        return pattern(self.period, self.teeth)
