"""What lies inside the rim. Each module of `features` adds its own part to it."""

from itertools import pairwise
from typing import NamedTuple

from sprocketgen.catalog.keys import Key
from sprocketgen.figures.callouts import Detail
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour
from sprocketgen.parts.shapes import Corner, CrossHole, Marks, Opening
from sprocketgen.reading import INCH
from sprocketgen.words import Message

LEAST_WALL = 0.5  # mm; it keeps the part in one piece, no more
SLACK = 1e-9


class Room(NamedTuple):
    """What the rim leaves to the body, and what suits it. Lengths are mm."""

    width: float
    radius: float  # how far the rim's faces are plain
    boundary: str  # the key of what begins there
    usual_hub: float  # the largest diameter that the standard allows
    largest_hub: float  # the largest that works at all
    hub_fault: str  # the key of what a larger one does
    shortest_hub: float
    rim_thickness: float  # to leave under the rim when the body is thinned or opened
    usual_fillet: float
    usual_material: str  # a key in the words
    straight_plates: float | None = None  # the diameter that a chain with straight plates comes down to


class Bore(NamedTuple):
    """The shaft's seat. `size` is its diameter, or its width across flats."""

    shape: str  # round, hex, square, d, spline or bush
    size: float
    opening: Opening
    in_inches: bool = False
    mouth: float = 0.0  # the radius of a turned mouth that is wider than the contour

    @property
    def contour(self) -> Contour:
        """As seen along the axis."""
        return self.opening.contour

    @property
    def reach(self) -> float:
        """Its greatest distance from the axis."""
        return max(self.contour.reach, self.mouth)


class Hub(NamedTuple):
    """`length` is taken through the bore."""

    diameter: float
    length: float


class Web(NamedTuple):
    """A thin disc, centred between the rim's faces, that joins the hub to the rim."""

    thickness: float
    rim_inner_diameter: float


class Ring(NamedTuple):
    """The radii between which something stands, and the key of its name."""

    inner: float
    outer: float
    name: str


class Body:
    """The axis is Z, and the rim runs from z = 0 to `room.width`. Sections have z along X, and the radius along Y."""

    def __init__(self, room: Room) -> None:
        self.room = room
        # What one feature needs to know of another.
        self.bore: Bore | None = None
        self.key: Key | None = None
        self.hub: Hub | None = None
        self.web: Web | None = None
        self.chamfer = self.fillet = 0.0
        self.material: Message | str = ""
        self.density, self.is_iron, self.is_hardenable = 0.0, False, False
        # The section: each side from the bore's mouth out toward the rim, and any corners between the two mouths.
        self.sides = ([Corner(0j)], [Corner(complex(room.width))])
        self.wall: list[Corner] = []
        self.holes: list[Opening] = []  # every opening but the bore
        self.cross_holes: list[CrossHole] = []
        self.has_tooth_on_top = False  # on +Y, where otherwise a gap is
        # What is said and shown of it.
        self.dimensions: list[Dimension] = []
        self.labels: dict[str, Message] = {}  # where a dimension's key is not its name
        self.front, self.section = Marks(), Marks()
        self.details: list[Detail] = []
        self.notes: list[Message] = []
        self.warnings: list[Message] = []

    @property
    def span(self) -> tuple[float, float]:
        """Where the bore begins and ends along the axis."""
        return self.sides[0][0].at.real, self.sides[1][0].at.real

    @property
    def openings(self) -> list[Opening]:
        """The bore last."""
        return [*self.holes, *([self.bore.opening] if self.bore else [])]

    @property
    def grain(self) -> float:
        """What sizes of our choosing are rounded to: a millimetre, or a sixteenth beside an inch bore."""
        return INCH / 16 if self.bore and self.bore.in_inches else 1.0

    def steps(self, side: int) -> list[Ring]:
        """Wherever one side is not flat, from the axis out; the last is the rim. A hole must keep clear of them."""
        corners, rings = self.sides[side], []
        for before, corner in pairwise(corners[1:]):
            if abs(before.at.real - corner.at.real) > SLACK:
                low, high = sorted((before.at.imag, corner.at.imag))
                is_rim = self.web is not None and 2 * high >= self.web.rim_inner_diameter - SLACK
                fillet = max(before.fillet, corner.fillet)
                rings.append(
                    Ring(low - fillet * is_rim, high + fillet * (not is_rim), "the_rim" if is_rim else "the_hub_wall")
                )
        return [*rings, Ring(self.room.radius, float("inf"), self.room.boundary)]

    def face_at(self, side: int, radius: float) -> float:
        """The z of one side, at a radius where it is flat."""
        inside = [corner for corner in self.sides[side] if corner.at.imag <= radius]
        return (inside[-1] if inside else self.sides[side][0]).at.real
