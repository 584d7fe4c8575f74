"""What lies inside the rim. Each module of `features` adds its own part to it."""

from typing import NamedTuple

from sprocketgen.callouts import Detail
from sprocketgen.dimension import Dimension
from sprocketgen.geometry import Contour
from sprocketgen.parts.shapes import Marks, Opening
from sprocketgen.words import Message

LEAST_WALL = 0.5  # mm; it keeps the part in one piece, no more
SLACK = 1e-9


class Room(NamedTuple):
    """What the rim leaves to the body. Lengths are mm."""

    width: float
    radius: float  # how far the rim's faces are plain
    boundary: str  # the key of what begins there
    largest_hub: float  # a diameter
    hub_fault: str  # the key of what a larger one does
    shortest_hub: float
    rim_thickness: float  # to leave under the rim when the body is thinned to a web


class Bore(NamedTuple):
    """The shaft's seat. `size` is the diameter of the largest plug that enters it."""

    size: float
    opening: Opening

    @property
    def contour(self) -> Contour:
        """As seen along the axis."""
        return self.opening.contour


class Hub(NamedTuple):
    """`length` is taken through the bore."""

    diameter: float
    length: float


class Web(NamedTuple):
    """A thin disc, centred between the rim's faces, that joins the hub to the rim."""

    thickness: float
    rim_inner_diameter: float


class Body:
    """The axis is Z, and the rim runs from z = 0 to `room.width`. Sections have z along X, and the radius along Y."""

    def __init__(self, room: Room) -> None:
        self.room = room
        # What one feature needs to know of another.
        self.bore: Bore | None = None
        self.hub: Hub | None = None
        self.web: Web | None = None
        self.material, self.density = "", 0.0
        # The section's corners on the first and on the last side, from the bore out toward the rim.
        self.sides: tuple[list[complex], list[complex]] = ([0j], [complex(room.width)])
        self.holes: list[Opening] = []  # every opening but the bore
        self.dimensions: list[Dimension] = []
        self.labels: dict[str, Message] = {}  # where a dimension's key is not its name
        self.front, self.section = Marks(), Marks()
        self.details: list[Detail] = []
        self.warnings: list[Message] = []

    @property
    def span(self) -> tuple[float, float]:
        """Where the bore begins and ends along the axis."""
        first, last = ([corner.real for corner in side] for side in self.sides)
        return first[0], last[0]

    @property
    def openings(self) -> list[Opening]:
        """The bore last."""
        return [*self.holes, *([self.bore.opening] if self.bore else [])]

    @property
    def plain(self) -> tuple[float, str]:
        """How far out the plate is plain, and the key of what begins there."""
        return (self.web.rim_inner_diameter / 2, "the_rim") if self.web else (self.room.radius, self.room.boundary)
