"""What a sprocket and a pulley have in common, and all that an exporter may ask of either."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise

from sprocketgen.callouts import Detail
from sprocketgen.dimension import Dimension
from sprocketgen.geometry import Contour, Segment, polyline
from sprocketgen.parts.body import Body, Web
from sprocketgen.parts.volume import punched_volume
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
    notes: tuple[Message, ...]
    warnings: tuple[Message, ...]

    @abstractmethod
    def _rim_dimensions(self) -> list[Dimension]: ...

    @abstractmethod
    def _rim_volume_lost(self) -> float:
        """What the gaps between teeth take from the turned shape."""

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
        section, punched = self.half_section(), [each.contour for each in self.body.openings if not each.is_turned]
        return section.revolved_volume - self._rim_volume_lost() - punched_volume(section, punched)

    @property
    def cut_contours(self) -> list[Contour]:
        """What a cutting file holds, counter-clockwise, the outer contour last."""
        return [*(opening.contour for opening in self.body.openings), self.outline]

    def half_section(self, inner_radius: float = 0.0, rim_path: Sequence[Segment] | None = None) -> Contour:
        """The turned shape, clockwise, from its bore or from `inner_radius` outward."""
        rim_path = rim_path or self.rim_path
        first, last = self.sides(inner_radius)
        up, down = polyline(*first, rim_path[0].start), polyline(rim_path[-1].end, *reversed(last))
        return Contour.joining([*up, *rim_path, *down])

    def sides(self, inner_radius: float) -> tuple[list[complex], list[complex]]:
        """The section's corners on the first and on the last side, from the bore out toward the rim."""
        first, last = (_true_corners(side, inner_radius) for side in self.body.sides)
        return first, last

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"


def _true_corners(side: list[complex], inner_radius: float) -> list[complex]:
    """A hub that is flush with the rim makes no corner."""
    repeated = [corner for corner, following in pairwise(side) if abs(corner - following) < 1e-6]
    corners = [corner for corner in side[1:] if all(abs(corner - other) > 1e-6 for other in repeated)]
    return [complex(side[0].real, max(side[0].imag, inner_radius)), *corners]
