"""What a sprocket and a pulley have in common, and all that an exporter may ask of either."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from sprocketgen.callouts import Detail
from sprocketgen.dimension import Dimension
from sprocketgen.geometry import Contour, Segment, polyline
from sprocketgen.parts.body import Body
from sprocketgen.profiles import Profile
from sprocketgen.words import Message, say


class Web(NamedTuple):
    """A thin disc, centred between the rim's faces, that joins the hub to the rim."""

    thickness: float
    rim_inner_diameter: float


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
    web: Web | None = None
    profile: Profile | None = None  # a wheel without one is wholly turned
    facts: tuple[tuple[str, Message | str], ...]  # label keys and what stands beside them
    notes: tuple[Message, ...]
    warnings: tuple[Message, ...]

    @abstractmethod
    def _rim_dimensions(self) -> list[Dimension]: ...

    @abstractmethod
    def _volume_before_openings(self) -> float: ...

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

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        dimensions = [*self._rim_dimensions(), *self.body.dimensions]
        if self.body.hub and self.span[0] < 0:
            dimensions.append(Dimension("hub_projection", "", -self.span[0]))
        if self.web:
            dimensions.append(Dimension("web_thickness", "", self.web.thickness, grade="ours"))
            dimensions.append(Dimension("rim_inner_diameter", "", self.web.rim_inner_diameter, grade="ours"))
        mass = self.volume * self.body.density / 1e9
        dimensions.append(Dimension("mass", "m", mass, unit="kg", decimals=3 if mass < 10 else 1))
        return {dimension.key: dimension for dimension in dimensions}

    def label(self, key: str, lang: str) -> str:
        """A dimension's name. The hole circles' keys end in their number."""
        stem, _, number = key.rpartition("_")
        if number.isdecimal():
            return say(stem, lang) + (f" {number}" if len(self.body.holes) > 1 else "")
        return say(self.own_labels.get(key, key), lang)

    @property
    def span(self) -> tuple[float, float]:
        """Where the bore begins and ends along the axis."""
        hub = self.body.hub
        if hub is None:
            return 0.0, self.rim_width
        start = 0.0 if hub.sides == 1 else (self.rim_width - hub.length) / 2
        return start, start + hub.length

    @cached_property
    def volume(self) -> float:
        """In mm³, worked out without the solid kernel."""
        bore = self.body.bore_contour
        plate = self.web.thickness if self.web else self.rim_width
        holes = plate * sum(hole.area for hole in self.body.hole_contours)
        return self._volume_before_openings() - holes - (bore.area * (self.span[1] - self.span[0]) if bore else 0.0)

    @property
    def cut_contours(self) -> list[Contour]:
        """What a cutting file holds, counter-clockwise, the outer contour last."""
        bore = self.body.bore_contour
        return [*self.body.hole_contours, *([bore] if bore else []), self.outline]

    def half_section(self, inner_radius: float = 0.0, rim_path: Sequence[Segment] | None = None) -> Contour:
        """The turned shape, clockwise, from `inner_radius` outward."""
        rim_path = rim_path or self.rim_path
        first, last = self.sides(inner_radius)
        up, down = polyline(*first, rim_path[0].start), polyline(rim_path[-1].end, *reversed(last))
        return Contour.joining([*up, *rim_path, *down])

    def sides(self, inner_radius: float) -> tuple[list[complex], list[complex]]:
        """The section's corners on the first and on the last side, from the bore out toward the rim."""
        return self._side(self.span[0], 0.0, +1, inner_radius), self._side(
            self.span[1], self.rim_width, -1, inner_radius
        )

    def _side(self, hub_face: float, rim_face: float, inward: int, inner_radius: float) -> list[complex]:
        corners = [complex(hub_face, inner_radius)]
        plate_face = self.rim_width / 2 - inward * self.web.thickness / 2 if self.web else rim_face
        if self.body.hub and abs(hub_face - plate_face) > 1e-6:
            corners += [complex(face, self.body.hub.diameter / 2) for face in (hub_face, plate_face)]
        if self.web:
            corners += [complex(face, self.web.rim_inner_diameter / 2) for face in (plate_face, rim_face)]
        return corners

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"
