"""What every tooth form is asked, and what it answers."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain, ToothForm
from sprocketgen.figures.callouts import Callout, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, Segment
from sprocketgen.profiles.rim import Rim
from sprocketgen.profiles.toothing import Toothing
from sprocketgen.words import Message


class Request(NamedTuple):
    """A chain and a tooth count, with the user's choices and departures from the standard. Sizes are mm."""

    chain: Chain
    teeth: int
    strands: int = 1
    gap: str | None = None  # "min", "mean" or "max", for the gap of ISO 606
    angles: str | None = None  # "exact" or "table", for TCVN 1789
    tip_diameter: float | None = None
    thickness: float | None = None  # of the plate, in place of the standard's tooth width
    clearance: float = 0.0  # by which the seat and the flanks are moved into the metal
    second_chain_at: float | None = None  # from the first row's middle to that of a row for a second single chain


class Gauge(NamedTuple):
    """What an outline must meet to run with the chain, in mm. Flanks run as `Profile.flank` does, on past the tip."""

    roller_radius: float
    roller_centre: complex  # of the roller that bears on the +X flank of the gap on +Y
    tight_flank: tuple[Segment, ...]
    loose_flank: tuple[Segment, ...]
    follows_root: bool  # whether the two flanks rise and sink with the root diameter
    root_range: tuple[float, float]  # the least and the largest diameter
    tip_range: tuple[float, float]  # likewise
    pitch_limits: tuple[float, float]  # the lower and the upper deviation of the chord from gap to gap
    largest_hub: float  # the diameter that the standard allows beside the teeth
    plates_inside: float  # the diameter that the chain's plates really come down to
    straight_plates: float  # the diameter that they would come down to if they were not waisted
    widest_tooth: float  # the largest width that still enters the chain


class Profile(NamedTuple):
    """The teeth and the rim of one sprocket."""

    request: Request
    form: ToothForm
    flank: tuple[Segment, ...]  # from the bottom of the gap on +Y, toward +X, to the middle of the tooth
    rim: Rim
    dimensions: dict[str, Dimension]
    gap_callouts: tuple[Callout, ...]
    variant: tuple[str, Message] | None  # a label's key and the choice made, where the standard leaves one
    notes: tuple[Message, ...]  # for the machinist
    warnings: tuple[Message, ...]
    gauge: Gauge | None
    own_labels: Mapping[str, str] = {}  # where the standard has its own name for a dimension
    conventions: tuple[Message, ...] = ()  # what is inferred or ours, beyond the grades of its dimensions
    off_the_sheet: tuple[str, ...] = ()  # sizes that would only puzzle a machinist
    tooth_callouts: tuple[Callout, ...] = ()  # of a tooth on +Y, which is enlarged in place of a gap that is too wide
    front_callouts: tuple[Length, ...] = ()  # on the whole wheel, with a gap on +Y
    tabulated: tuple[str, ...] = ()  # sizes that the sheet's table lists even if a view shows them
    chain_name: str = ""  # as the standard writes it, where that is not our name for the chain
    counted_teeth: int | None = None  # the count that the wheel goes by, where it is not the number that is cut

    @property
    def toothing(self) -> Toothing:
        return Toothing(self.request.teeth, self.flank, self.rim)

    @property
    def root_radius(self) -> float:
        return self.toothing.root_radius

    @property
    def outline(self) -> Contour:
        """The whole toothed edge, counter-clockwise."""
        return self.toothing.outline


def by_key(dimensions: Iterable[Dimension]) -> dict[str, Dimension]:
    """Returns dimensions by their keys, in the same order."""
    return {dimension.key: dimension for dimension in dimensions}


def teeth_warnings(teeth: int, standard: str, least: int, most: int) -> list[Message]:
    """Returns a warning if the count is outside the standard's range."""
    if least <= teeth <= most:
        return []
    return [Message("teeth_outside_range", teeth=teeth, standard=standard, least=least, most=most)]
