"""What a sprocket and a pulley have in common, and all that an exporter may ask of either."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence, Set
from functools import cached_property
from typing import Any

from sprocketgen.figures.callouts import Callout, Detail, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, Segment, circle, direction
from sprocketgen.parts.body import FLUSH, Body, Web
from sprocketgen.parts.pieces import Piece, pieces_of
from sprocketgen.parts.shapes import Corner, path_through
from sprocketgen.parts.volume import volume_of_gaps, volume_parted, volume_taken
from sprocketgen.profiles import Profile
from sprocketgen.profiles.toothing import Toothing
from sprocketgen.words import Message, say

_MM3_PER_M3 = 1e9


class Wheel(ABC):
    """A rim on a body.

    The axis is Z. The rim runs from z = 0 to `rim_width`, and a one-sided hub stands out toward +Z.
    Sections are drawn with z along X and the radius along Y.
    """

    title: Message
    name: str  # the stem of its files
    designation: str
    marked_as: Message | str  # the designation as a sheet writes it
    standard: str
    body: Body
    rim_width: float
    own_labels: Mapping[str, str] = {}  # where its trade has another name for a dimension
    toothing: Toothing | None = None  # a wheel without one is wholly turned
    profile: Profile | None = None  # of a sprocket: its chain, and its standard's gauge
    tip_key = "tip_diameter"  # of its diameter over the teeth or the grooves
    runout_key = "tip_diameter"  # of the diameter on which its radial run-out is measured
    has_hardened_teeth = False  # whether that is usual, in a steel that can be hardened
    facts: tuple[tuple[str, Message | str], ...]  # label keys and what stands beside them
    notes: tuple[Message, ...]  # for the machinist
    conventions: tuple[Message, ...]  # what is inferred or ours, beyond the grades of its dimensions
    asked: dict[str, Any]  # the options that make it again
    off_the_sheet: Set[str] = frozenset()  # sizes that would only puzzle a machinist
    tabulated: Set[str] = frozenset()  # sizes that the sheet's table lists even if a view shows them
    flank_finish = "Ra 3.2"
    warnings: tuple[Message, ...]
    warnings_by_format: Mapping[str, Message] = {}  # what is said only when a file of that format is written

    @abstractmethod
    def _rim_dimensions(self) -> list[Dimension]:
        """Returns the sizes of the teeth or the grooves."""

    @property
    @abstractmethod
    def command(self) -> tuple[str, ...]:
        """The words of a command that makes it again."""

    @property
    @abstractmethod
    def rim_path(self) -> list[Segment]:
        """The section's outer edge, from the rim's first face to its last."""

    @property
    @abstractmethod
    def details(self) -> list[Detail]:
        """The enlarged views of the rim."""

    @property
    def front_callouts(self) -> list[Callout]:
        """The rim's callouts in the front view."""
        return []

    @property
    def section_callouts(self) -> list[Callout]:
        """The rim's callouts in the section. Every wheel has its pitch diameter and its tip diameter there."""
        tip = self.tip_radius
        tip_corner = max(segment.end.real for segment in self.rim_path if abs(segment.end.imag - tip) < 1e-6)
        callouts: list[Callout] = []
        if self.dimensions["pitch_diameter"].value != 2 * tip:
            callouts += self._diameter_callout("pitch_diameter", self.rim_width)
        return [*callouts, *self._diameter_callout(self.tip_key, tip_corner)]

    def _diameter_callout(self, key: str, z: float) -> list[Length]:
        """Returns the callout of a diameter whose extension lines start at `z`, or nothing if the wheel lacks it."""
        radius = self.dimensions[key].value / 2 if key in self.dimensions else 0.0
        if not radius:
            return []
        return [Length(key, complex(z, -radius), complex(z, radius), outward=1, prefix="Ø")]

    @cached_property
    def outline(self) -> Contour:
        """The edge of the teeth or of the grooves seen along the axis, counter-clockwise."""
        if self.toothing is None:
            return Contour((circle(0, self.tip_radius),))
        if self.body.has_tooth_on_top:
            return self.toothing.outline.placed(self.tooth_turn)
        return self.toothing.outline

    @property
    def tip_radius(self) -> float:
        """Half the diameter over the teeth or the grooves, in mm."""
        return self.dimensions[self.tip_key].value / 2

    @cached_property
    def reach(self) -> float:
        """The greatest distance from the axis in mm: to the tips, or to a flange or a hub that stands above them."""
        corners = [corner.at for side in self.body.sides for corner in side]
        highest = max(point.imag for point in (*corners, self.rim_path[0].start, self.rim_path[-1].end))
        return highest if highest > self.tip_radius + FLUSH else self.tip_radius

    @property
    def front_circles(self) -> list[float]:
        """The radii in mm of the turned edges that are seen from the front: the body's, and then a flange's."""
        radii = self.body.front_circles
        flanges = (self.toothing.front_flange, self.toothing.back_flange) if self.toothing else ()
        for flange in flanges:
            if flange and flange.radius > max(radii, default=0.0):
                radii.append(flange.radius)
        return radii

    @property
    def web(self) -> Web | None:
        """The web, if the wheel has one."""
        return self.body.web

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        """Every size, by key."""
        kilograms = self.volume * self.body.density / _MM3_PER_M3
        mass = Dimension("mass", "m", kilograms, unit="kg", decimals=3 if kilograms < 10 else 1)
        return {dimension.key: dimension for dimension in (*self._rim_dimensions(), *self.body.dimensions, mass)}

    def label(self, key: str, lang: str) -> str:
        """Returns a dimension's name, in "en" or "vi"."""
        if key in self.body.labels:
            return self.body.labels[key].text(lang)
        return say(self.own_labels.get(key, key), lang)

    @property
    def span(self) -> tuple[float, float]:
        """The z at which the bore begins, and at which it ends."""
        return self.body.span

    @cached_property
    def volume(self) -> float:
        """The volume in mm³, worked out without the solid kernel."""
        return self.volume_unparted - volume_parted(self.body)

    @cached_property
    def volume_unparted(self) -> float:
        """The volume in mm³ before a split wheel is parted."""
        section = self.half_section()
        gaps = volume_of_gaps(self.toothing) if self.toothing else 0.0
        return section.revolved_volume - gaps - volume_taken(section, self.body)

    @cached_property
    def pieces(self) -> list[Piece]:
        """The flat pieces that are cut from plate: the wheel, or each half of a split one in its place."""
        return pieces_of(self.outline, self.body)

    @property
    def cut_contours(self) -> list[Contour]:
        """The counter-clockwise contours that a cutting file holds: the openings, and then each piece's outline."""
        openings = [opening.contour for piece in self.pieces for opening in piece.openings]
        return [*openings, *(piece.outline for piece in self.pieces)]

    def half_section(self, inner_radius: float = 0.0, rim_path: Sequence[Segment] | None = None) -> Contour:
        """Returns the turned shape's half section, clockwise, from its bore or from `inner_radius` outward.

        A `rim_path` takes the place of the wheel's own.
        """
        rim_path = rim_path or self.rim_path
        back, front = self.body.sides
        up = path_through([*back, Corner(rim_path[0].start)])
        down = path_through([Corner(rim_path[-1].end), *reversed(front), *reversed(self.body.wall), back[0]])
        whole = Contour((*up, *rim_path, *down))
        return whole.between(inner_radius, math.inf) if inner_radius else whole

    def sides(self, inner_radius: float) -> tuple[list[complex], list[complex]]:
        """Returns the section's corners on the back and on the front, from the bore out toward the rim.

        Any corner inside `inner_radius` is moved out to it.
        """

        def moved_out(side: list[Corner]) -> list[complex]:
            return [complex(corner.at.real, max(corner.at.imag, inner_radius)) for corner in side]

        back, front = self.body.sides
        return moved_out(back), moved_out(front)

    @property
    def tooth_turn(self) -> complex:
        """The factor that turns the toothing's teeth, which have a gap on +Y, to where this wheel has them."""
        if self.toothing and self.body.has_tooth_on_top:
            return direction(math.pi / self.toothing.teeth)
        return 1

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"
