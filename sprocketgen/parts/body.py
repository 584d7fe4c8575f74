"""What lies inside the rim. Each module of `features` adds its own part to it."""

import math
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.catalog.bearings import Bearing
from sprocketgen.catalog.bushes import Bush
from sprocketgen.catalog.keys import Key
from sprocketgen.figures.callouts import Detail
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour
from sprocketgen.parts.shapes import Corner, CrossHole, Drilling, Marks, Opening
from sprocketgen.reading import INCH, round_down
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

LEAST_WALL = 0.5  # mm; it keeps the part in one piece, no more
ROUNDING = 1e-9  # mm; a size may pass its limit by this much, which is rounding error
FLUSH = 1e-6  # mm; two faces that are nearer than this are one

# The two sides of a body, as indexes. The front faces +Z, and a one-sided hub stands out there.
BACK, FRONT = SIDES = (0, 1)
# The names of two steps: at a hub's outside, and round a hub that is sunk into a solid body.
HUB_WALL = "the_hub_wall"
RECESS = "the_recess"


class Groove(NamedTuple):
    """The groove beside the teeth that lets the chain pass a large hub. Its sizes are mm."""

    diameter: float
    width: float


class Room(NamedTuple):
    """What the rim leaves to the body, and what suits it. Lengths are mm."""

    width: float
    radius: float  # how far out the rim's faces are plain
    boundary: str  # the key in the words of what begins at that radius
    usual_hub: float  # the largest diameter that the standard allows
    largest_hub: float  # the largest diameter that works at all
    hub_fault: str  # the key in the words of what a larger hub does
    shortest_hub: float
    rim_thickness: float  # to leave under the rim when the body is thinned or opened
    usual_fillet: float
    usual_material: str  # a key in the words
    straight_plates: float | None = None  # the diameter that a chain with straight plates comes down to
    groove: Groove | None = None  # the one that this chain needs, if a hub can be grooved for it
    grooved_from: float = math.inf  # a hub of a larger diameter gets the groove
    largest_grooved_hub: float = 0.0
    hub_may_be_short: bool = False  # shorter than the rim is wide
    largest_boss: float = 0.0  # the diameter of a hub that stands out beside a solid rim, where that may be larger
    boss_sides: tuple[int, ...] = SIDES  # on which it may be so large
    is_boss_usual: bool = False  # whether a hub of ours keeps its proportions there, though it stands above the teeth
    is_stock: bool = False  # whether the hub is a catalogue's
    gaps_to_part: tuple[complex, complex] | None = None  # the bottoms of two opposite gaps, if the rim can be split
    rim_inside: float | None = None  # the diameter inside a stock pulley's rim

    @property
    def faces(self) -> tuple[float, float]:
        """The z of the rim's back face and of its front face."""
        return 0.0, self.width


class Bore(NamedTuple):
    """The shaft's seat. Lengths are mm."""

    shape: BoreShape
    size: float  # its diameter, or its width across flats
    opening: Opening
    in_inches: bool = False  # whether it was typed in inches
    mouth: float = 0.0  # the radius of a mouth, a groove or a half hole that is wider than the contour
    least_length: float = 0.0  # that its bush or its bearing needs
    as_cut: Opening | None = None  # what a cutting file holds, where the fit does not allow the nominal size

    @property
    def contour(self) -> Contour:
        """Its edge as seen along the axis, with any keyway."""
        return self.opening.contour

    @property
    def reach(self) -> float:
        """Its greatest distance from the axis."""
        return max(self.contour.reach, self.mouth)


class Hub(NamedTuple):
    """A hub's sizes in mm."""

    diameter: float
    length: float  # through the bore


class Web(NamedTuple):
    """A thin disc that joins the hub to the rim. Its sizes are mm."""

    thickness: float
    rim_inner_diameter: float
    offset: float  # from the rim's back face


class Ring(NamedTuple):
    """The radii in mm between which something stands."""

    inner: float
    outer: float
    name: str  # the key in the words of what stands there


class Body:
    """All that the features have put inside a rim.

    The axis is Z, and the rim runs from z = 0 to `room.width`. Sections have z along X, and the radius along Y.
    """

    def __init__(self, room: Room) -> None:
        self.room = room

        # What one feature needs to know of another.
        self.bore: Bore | None = None
        self.bush: Bush | None = None
        self.bearing: Bearing | None = None
        self.key: Key | None = None
        self.hub: Hub | None = None
        self.back_hub_diameter: float | None = None  # only if the back hub was given one of its own
        self.grooves: dict[int, Groove] = {}  # by the side
        self.web: Web | None = None
        self.chamfer = 0.0
        self.fillet = 0.0
        self.material: Message | str = ""
        self.density = 0.0  # kg/m³
        self.is_iron = False
        self.is_hardenable = False

        # The shape. Each side of the section runs from the bore's mouth out toward the rim.
        self.sides = ([Corner(0j)], [Corner(complex(room.width))])
        self.wall: list[Corner] = []  # any corners between the bore's two mouths
        self.holes: list[Opening] = []  # every opening but the bore
        self.cross_holes: list[CrossHole] = []
        self.partings: list[Contour] = []  # slots from the bore out through the rim, which leave the wheel in pieces
        self.drillings: list[Drilling] = []
        self.spokes: Ring | None = None  # a section leaves them unhatched, as it does ribs
        self.has_tooth_on_top = False  # on +Y, where otherwise a gap is

        # What is said and shown of it.
        self.dimensions: list[Dimension] = []
        self.labels: dict[str, Message] = {}  # where a dimension's key is not its name
        self.off_the_sheet: set[str] = set()  # sizes that another size on the sheet settles
        self.front = Marks()
        self.section = Marks()
        self.details: list[Detail] = []
        self.notes: list[Message] = []
        self.origins: list[Message] = []  # whose catalogue its sizes are from
        self.warnings: list[Message] = []

    @property
    def span(self) -> tuple[float, float]:
        """The z at which the bore begins, and at which it ends."""
        return self.sides[BACK][0].at.real, self.sides[FRONT][0].at.real

    @property
    def extent(self) -> tuple[float, float]:
        """The lowest and the highest z of the whole wheel."""
        start, end = self.span
        return min(start, 0.0), max(end, self.room.width)

    @property
    def openings(self) -> list[Opening]:
        """Everything that goes right through along the axis, with the bore last."""
        if self.bore is None:
            return list(self.holes)
        return [*self.holes, self.bore.opening]

    @property
    def bore_reach(self) -> float:
        """The bore's greatest distance from the axis, in mm. It is 0 if the centre is solid."""
        return self.bore.reach if self.bore else 0.0

    @property
    def keyway_depth(self) -> float:
        """The keyway's depth in mm. It is 0 if there is none."""
        return self.key.depth if self.key else 0.0

    @property
    def fillet_on_rim_face(self) -> float:
        """The radius in mm of the fillet between the hub and the rim's face. It is 0 if a web takes that fillet."""
        return self.fillet if self.web is None else 0.0

    @property
    def grain(self) -> float:
        """What sizes of our choosing are rounded to, in mm: 1, or a sixteenth of an inch beside an inch bore."""
        return INCH / 16 if self.bore and self.bore.in_inches else 1.0

    @property
    def front_circles(self) -> list[float]:
        """The radii in mm of the turned edges that are seen from the front. A groove's floor is hidden by the hub."""
        radii: list[float] = []
        for corner in self.sides[FRONT]:
            if corner.at.imag > max(radii, default=0.0):
                radii.append(corner.at.imag)
        return radii

    def warn_and_note(self, message: Message) -> None:
        """Warns the user, and says the same to the machinist in a note on the sheet."""
        self.warnings.append(message)
        self.notes.append(message)

    def finely_rounded_down(self, size: float) -> float:
        """Returns a size in mm, cut to tenths of a millimetre; or to hundredths of an inch, beside an inch bore."""
        if self.bore and self.bore.in_inches:
            return round_down(size / INCH) * INCH
        return round_down(size, 1)

    def projection(self, side: int) -> float:
        """Returns how far the hub stands out on one side, in mm. It is negative where the hub is sunk."""
        distance = self.span[side] - self.room.faces[side]
        return distance if side == FRONT else -distance

    def is_recessed(self, side: int) -> bool:
        """Returns whether the hub is sunk into a solid body on one side."""
        return self.web is None and self.projection(side) < -FLUSH

    def face_radius(self, side: int) -> float:
        """Returns the radius in mm at which the face round the bore's mouth ends, on one side."""
        corners = self.sides[side]
        return corners[1].at.imag if len(corners) > 1 else self.room.radius

    def steps(self, side: int) -> list[Ring]:
        """Returns the rings where one side is not flat, from the axis out. The last is the rim.

        A hole must keep clear of them.
        """
        rings = []
        for before, after in pairwise(self.sides[side][1:]):
            if abs(before.at.real - after.at.real) > ROUNDING:
                rings.append(self._step_between(before, after, self.is_recessed(side)))
        if side in self.grooves:
            rings.append(Ring(self.grooves[side].diameter / 2, self.face_radius(side), HUB_WALL))
        return [*sorted(rings), Ring(self.room.radius, math.inf, self.room.boundary)]

    def _step_between(self, before: Corner, after: Corner, is_recess: bool) -> Ring:
        """Returns the ring of one step with its fillet, which lies inside a rim or a recess but outside a hub."""
        inner, outer = sorted((before.at.imag, after.at.imag))
        fillet = max(before.fillet, after.fillet)
        if self.web is not None and 2 * outer >= self.web.rim_inner_diameter - ROUNDING:
            return Ring(inner - fillet, outer, "the_rim")
        if is_recess:
            return Ring(inner - fillet, outer, RECESS)
        return Ring(inner, outer + fillet, HUB_WALL)

    def face_at(self, side: int, radius: float) -> float:
        """Returns the z of one side, at a radius where it is flat."""
        corners = self.sides[side]
        inside = [corner for corner in corners if corner.at.imag <= radius]
        corner = inside[-1] if inside else corners[0]
        return corner.at.real
