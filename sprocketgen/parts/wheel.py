"""What a sprocket and a pulley have in common, and all that an exporter may ask of either."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence, Set
from functools import cached_property
from typing import Any

from sprocketgen.figures.callouts import Detail
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, Segment, direction
from sprocketgen.parts.body import Body, Web
from sprocketgen.parts.shapes import Corner, path_through
from sprocketgen.parts.volume import volume_taken
from sprocketgen.profiles import Profile
from sprocketgen.words import Message, say


class Wheel(ABC):
    """The axis is Z. The rim runs from z = 0 to `rim_width`, and a one-sided hub stands out toward +Z.

    Sections are drawn with z along X and the radius along Y.
    """

    title: Message
    name: str  # the stem of its files
    designation: str
    standard: str
    body: Body
    rim_width: float
    own_labels: Mapping[str, str] = {}  # where its trade has another name for a dimension
    profile: Profile | None = None  # a wheel without one is wholly turned
    facts: tuple[tuple[str, Message | str], ...]  # label keys and what stands beside them
    notes: tuple[Message, ...]  # for the machinist
    conventions: tuple[Message, ...]  # what is inferred or ours, beyond the grades of its dimensions
    asked: dict[str, Any]  # the options that make it again
    off_the_sheet: Set[str] = frozenset()  # sizes that would only puzzle a machinist
    flank_finish = "Ra 3.2"
    warnings: tuple[Message, ...]

    @abstractmethod
    def _rim_dimensions(self) -> list[Dimension]: ...

    @abstractmethod
    def _rim_volume_lost(self) -> float:
        """What the gaps between teeth take from the turned shape."""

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
    def outline(self) -> Contour:
        """The outer edge seen along the axis, counter-clockwise."""

    @property
    @abstractmethod
    def details(self) -> list[Detail]: ...

    @property
    def web(self) -> Web | None:
        """Its thickness and the rim's inside diameter, if it has one."""
        return self.body.web

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        """Every size, by key."""
        mass = self.volume * self.body.density / 1e9
        weighed = Dimension("mass", "m", mass, unit="kg", decimals=3 if mass < 10 else 1)
        return {dimension.key: dimension for dimension in (*self._rim_dimensions(), *self.body.dimensions, weighed)}

    def label(self, key: str, lang: str) -> str:
        """A dimension's name, in "en" or "vi"."""
        return self.body.labels[key].text(lang) if key in self.body.labels else say(self.own_labels.get(key, key), lang)

    @property
    def span(self) -> tuple[float, float]:
        """Where the bore begins and ends along the axis."""
        return self.body.span

    @cached_property
    def volume(self) -> float:
        """In mm³, worked out without the solid kernel."""
        section = self.half_section()
        return section.revolved_volume - self._rim_volume_lost() - volume_taken(section, self.body)

    @property
    def cut_contours(self) -> list[Contour]:
        """What a cutting file holds, counter-clockwise, the outer contour last."""
        return [*(opening.contour for opening in self.body.openings), self.outline]

    def half_section(self, inner_radius: float = 0.0, rim_path: Sequence[Segment] | None = None) -> Contour:
        """The turned shape, clockwise, from its bore or from `inner_radius` outward."""
        rim_path = rim_path or self.rim_path
        first, last = self.body.sides
        up = path_through([*first, Corner(rim_path[0].start)])
        down = path_through([Corner(rim_path[-1].end), *reversed(last), *reversed(self.body.wall), first[0]])
        whole = Contour((*up, *rim_path, *down))
        return whole.between(inner_radius, math.inf) if inner_radius else whole

    def sides(self, inner_radius: float) -> tuple[list[complex], list[complex]]:
        """The section's corners on the first and on the last side, from the bore out toward the rim."""
        first, last = ([complex(c.at.real, max(c.at.imag, inner_radius)) for c in side] for side in self.body.sides)
        return first, last

    @property
    def tooth_turn(self) -> complex:
        """Turns the profile's teeth, which have a gap on +Y, to where this wheel has them."""
        return direction(math.pi / self.profile.request.teeth) if self.profile and self.body.has_tooth_on_top else 1

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"
