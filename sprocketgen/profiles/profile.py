"""What every tooth form is asked, and what it answers."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain, ToothForm
from sprocketgen.figures.callouts import Callout
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, Segment, direction, merged, pattern
from sprocketgen.profiles.rim import Rim
from sprocketgen.words import Message


class Request(NamedTuple):
    """A chain and its teeth; then the user's departures from the standard, in mm."""

    chain: Chain
    teeth: int
    strands: int = 1
    gap: str | None = None
    angles: str | None = None
    tip_diameter: float | None = None
    thickness: float | None = None
    clearance: float = 0.0


class Gauge(NamedTuple):
    """What an outline must meet to run with the chain. Flanks run as `Profile.flank` does, on past the tip."""

    roller_radius: float
    roller_centre: complex  # of the roller that bears on the +X flank of the gap on +Y
    tight_flank: tuple[Segment, ...]
    loose_flank: tuple[Segment, ...]
    follows_root: bool  # whether the two flanks rise and sink with the root diameter
    root_range: tuple[float, float]  # diameters, as are the tip's
    tip_range: tuple[float, float]
    pitch_limits: tuple[float, float]  # deviations of the chord from gap to gap
    largest_hub: float  # the diameter that the standard allows beside the teeth
    plates_inside: float  # the diameter that the chain's plates really come down to
    straight_plates: float  # and that they would, were they not waisted
    widest_tooth: float  # that still enters the chain


class Profile(NamedTuple):
    """The teeth and the rim of one sprocket."""

    request: Request
    form: ToothForm
    flank: tuple[Segment, ...]  # from the bottom of the gap on +Y, toward +X, to the middle of the tooth
    rim: Rim
    dimensions: dict[str, Dimension]
    gap_callouts: tuple[Callout, ...]
    variant: tuple[str, Message] | None  # a label's key and the choice made, where the standard leaves one
    notes: tuple[Message, ...]
    warnings: tuple[Message, ...]
    gauge: Gauge | None
    own_labels: Mapping[str, str] = {}  # where the standard has its own name for a dimension
    conventions: tuple[Message, ...] = ()  # what is inferred or ours, beyond the grades of its dimensions
    off_the_sheet: tuple[str, ...] = ()  # sizes that would only puzzle a machinist
    counted_teeth: int | None = None  # the count that the wheel goes by, where it is not the number that is cut

    @property
    def root_radius(self) -> float:
        return abs(self.flank[0].start)

    @property
    def gap(self) -> list[Segment]:
        """The gap on +Y, counter-clockwise from the middle of one tooth to the middle of the next."""
        return merged([*(s.reversed() for s in reversed(self.flank)), *(s.mirrored() for s in self.flank)])

    @property
    def tooth(self) -> list[Segment]:
        """One tooth, counter-clockwise from the bottom of the gap on +Y to the bottom of the next."""
        turn = direction(math.tau / self.request.teeth)
        return merged([*(s.mirrored() for s in self.flank), *(s.reversed().placed(turn) for s in reversed(self.flank))])

    @property
    def period(self) -> list[Segment]:
        """One tooth and one gap in the fewest segments."""
        first, *rest = self.tooth
        return merged([*rest, first.placed(direction(math.tau / self.request.teeth))])

    @property
    def outline(self) -> Contour:
        return pattern(self.period, self.request.teeth)


def teeth_warnings(teeth: int, standard: str, least: int, most: int) -> list[Message]:
    """A warning if the count is outside the standard's range."""
    if least <= teeth <= most:
        return []
    return [Message("teeth_outside_range", teeth=teeth, standard=standard, least=least, most=most)]
