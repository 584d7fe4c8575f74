"""The plain shapes that a body's features are made of. The exporters know these, and never the features."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.figures.callouts import Callout
from sprocketgen.geometry import Arc, Contour, Segment, circle, polyline, unit
from sprocketgen.geometry.cutting_out import polygon

_TOOL_OVERRUN = 0.05  # mm
_DRILL_POINT_SLOPE = math.tan(math.radians(118 / 2))
# The very tip is left flat: it lies close to the bore's wall, and there the kernel cannot cut a cone accurately.
_DRILL_POINT_KEPT = 0.7


class Corner(NamedTuple):
    """A corner of the turned section, z + radius·j. A right angle may be rounded by a fillet."""

    at: complex
    fillet: float = 0.0


class Recess(NamedTuple):
    """A round hole's widened mouth, which is a cone or a cylinder. Lengths are mm."""

    z: float  # of the face that it is sunk into
    depth: float  # along the axis; negative toward −Z
    mouth_radius: float
    floor_radius: float

    @property
    def profile(self) -> Contour:
        """The half section of a tool that makes it, about X, from a little outside the face."""
        overrun = math.copysign(_TOOL_OVERRUN, self.depth)
        slope = (self.floor_radius - self.mouth_radius) / self.depth
        outside = self.z - overrun
        floor = self.z + self.depth
        if slope:
            floor += overrun  # a cone runs on into the hole, so that it does not end exactly on the hole's wall

        def edge_at(z: float) -> complex:
            return complex(z, self.mouth_radius + slope * (z - self.z))

        return polygon(outside, edge_at(outside), edge_at(floor), floor)


class Opening(NamedTuple):
    """A counter-clockwise contour that goes right through the wheel, along its axis. Lengths are mm."""

    contour: Contour
    name: str  # the key of what an error calls it
    narrowest: float  # no wider cutter can make it
    is_turned: bool = False  # the section holds it already
    needs_sharp_corners: bool = False  # so a milling cutter must relieve them
    recess: Recess | None = None
    thread: float = 0.0  # the diameter that it is tapped to

    @property
    def centre(self) -> complex:
        """The centre of an opening that is round."""
        edge = self.contour.segments[0]
        return (edge.at(0) + edge.at(0.5)) / 2

    @property
    def widest(self) -> float:
        """The diameter of an opening that is round, with its thread or its recess."""
        mouth = 2 * self.recess.mouth_radius if self.recess else 0.0
        return max(self.narrowest, self.thread, mouth)


class CrossHole(NamedTuple):
    """A hole from the hub's outside straight toward the axis, as far as the bore. Lengths are mm."""

    way: complex  # the unit vector outward along it
    z: float
    diameter: float  # as drilled
    thread: float  # the diameter that it is tapped to
    hub_radius: float


class Drilling(NamedTuple):
    """A hole along the axis, drilled from +Z, that the turned bore cuts open along its side. Lengths are mm."""

    centre: complex
    diameter: float
    top: float  # the z at which the drill meets nothing yet
    floor: float  # the z at which its full diameter ends
    is_blind: bool = False
    thread: float = 0.0  # the diameter that it is tapped to

    @property
    def point(self) -> float:
        """The length of a blind hole's pointed end, below its floor."""
        return _DRILL_POINT_KEPT * self.diameter / 2 / _DRILL_POINT_SLOPE if self.is_blind else 0.0

    @property
    def profile(self) -> Contour:
        """The drill's half section, about X."""
        radius = 0.5j * self.diameter
        bottom = self.floor - self.point
        at_bottom = 1j * self.radius_at(bottom)
        return polygon(self.top, self.top + radius, self.floor + radius, bottom + at_bottom, bottom)

    def radius_at(self, z: float) -> float:
        """Returns the hole's radius in mm at a height that it reaches."""
        return self.diameter / 2 - max(0.0, self.floor - z) * _DRILL_POINT_SLOPE


class Lines(NamedTuple):
    """Lines that a view should show, on a layer of the sheet. Each runs on by `overrun` mm of paper at both ends."""

    layer: str
    segments: tuple[Segment, ...]
    overrun: float = 0.0


class Marks:
    """What the features add to one view, in the part's own millimetres."""

    def __init__(self) -> None:
        self.lines: list[Lines] = []
        self.callouts: list[Callout] = []


def turned_opening(diameter: float) -> Opening:
    """Returns a round bore of this diameter in mm, as it is seen right through the wheel."""
    return Opening(Contour((circle(0, diameter / 2),)), "the_bore", diameter, is_turned=True)


def count_prefix(count: int) -> str:
    """Returns what a callout writes in front of a size that occurs `count` times: "4× ", or nothing for one."""
    return f"{count}× " if count > 1 else ""


def path_through(corners: Sequence[Corner]) -> list[Segment]:
    """Returns the lines from corner to corner, with their fillets. The first and the last corner have none."""
    path: list[Segment] = []
    here = corners[0].at
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        if corner.fillet:
            arc = fillet_at(before.at, corner, after.at)
            path += [*polyline(here, arc.start), arc]
        else:
            path += polyline(here, corner.at)
        if path:
            here = path[-1].end
    return [*path, *polyline(here, corners[-1].at)]


def fillet_at(before: complex, corner: Corner, after: complex) -> Arc:
    """Returns the quarter circle that rounds a corner, on a path from `before` to `after`."""
    arriving = unit(corner.at - before)
    leaving = unit(after - corner.at)
    centre = corner.at + corner.fillet * (leaving - arriving)
    sweep = math.copysign(math.pi / 2, (leaving / arriving).imag)
    return Arc(centre, corner.fillet, cmath.phase(-leaving), sweep)
