"""The shape of a wheel's teeth, whatever runs on them. It is all that the exporters know of teeth."""

import math
from typing import NamedTuple

from sprocketgen.geometry import Contour, Segment, direction, merged, pattern, polyline
from sprocketgen.profiles.rim import Rim


class Flange(NamedTuple):
    """A ring beside the teeth that keeps a belt on them. Sizes are mm.

    Its outer face is flat. Its inner face is flat as far as the bend, and from there it slopes away from the belt.
    """

    radius: float
    bend_radius: float
    thickness: float  # inside the bend
    edge: float  # its thickness at the outside

    def corners(self, outer_face: float, inward: int) -> list[complex]:
        """Returns the section's corners from the outer face to the bend. `inward` is 1 if the teeth lie toward +Z."""
        places = ((0.0, self.radius), (self.edge, self.radius), (self.thickness, self.bend_radius))
        return [complex(outer_face + inward * depth, radius) for depth, radius in places]


class Toothing(NamedTuple):
    """Rows of equal teeth, with a gap on +Y. Sizes are mm."""

    teeth: int
    flank: tuple[Segment, ...]  # from the bottom of the gap on +Y, toward +X, to the middle of the tooth
    rim: Rim
    back_flange: Flange | None = None  # at z = 0
    front_flange: Flange | None = None

    @property
    def start(self) -> float:
        """The z at which the teeth begin."""
        return self.back_flange.thickness if self.back_flange else 0.0

    @property
    def end(self) -> float:
        """The z at which the teeth end."""
        return self.start + self.rim.width

    @property
    def width(self) -> float:
        """The width over the teeth and their flanges."""
        return self.end + (self.front_flange.thickness if self.front_flange else 0.0)

    @property
    def back_corners(self) -> list[complex]:
        """The section's corners on the back flange, as far as its bend; or none, if there is no such flange."""
        return self.back_flange.corners(0.0, 1) if self.back_flange else []

    @property
    def front_corners(self) -> list[complex]:
        """The section's corners on the front flange, from its bend on; or none, if there is no such flange."""
        return self.front_flange.corners(self.width, -1)[::-1] if self.front_flange else []

    def path(self) -> list[Segment]:
        """Returns the section's outer edge, over the flanges and the tips of the teeth."""
        rows = [segment.placed(1, self.start) for segment in self.rim.path() if segment.length]
        return [*polyline(*self.back_corners, rows[0].start), *rows, *polyline(rows[-1].end, *self.front_corners)]

    @property
    def root_radius(self) -> float:
        return abs(self.flank[0].start)

    @property
    def height(self) -> float:
        """The height of a tooth, from the root circle to the tip circle."""
        return self.rim.tip_radius - self.root_radius

    @property
    def opposite_gaps(self) -> tuple[complex, complex]:
        """The bottom of the gap on +Y, and that of the gap which is most nearly opposite."""
        opposite = 1j * direction(math.tau * (self.teeth // 2) / self.teeth)
        return 1j * self.root_radius, opposite * self.root_radius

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
