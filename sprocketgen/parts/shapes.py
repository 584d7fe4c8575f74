"""The plain shapes in which a body's features are told to the exporters, who know these and never the features."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.figures.callouts import Callout
from sprocketgen.geometry import Arc, Contour, Segment, polyline, unit
from sprocketgen.geometry.cutting_out import polygon


class Corner(NamedTuple):
    """A corner of the turned section, z + radius·j. A right angle may be rounded by a fillet."""

    at: complex
    fillet: float = 0.0


class Recess(NamedTuple):
    """A round hole's widened mouth: a cone or a cylinder from the face at `z`, `depth` along the axis (− for down)."""

    z: float
    depth: float
    mouth_radius: float
    floor_radius: float

    @property
    def profile(self) -> Contour:
        """The half section of a tool that makes it, about X, from a little outside the face."""
        outside, floor = self.z - math.copysign(0.05, self.depth), self.z + self.depth
        slope = (self.floor_radius - self.mouth_radius) / self.depth
        # A cone runs on into the hole, so that it does not end exactly on the hole's wall.
        floor += math.copysign(0.05, self.depth) * bool(slope)
        mouth, bottom = (complex(z, self.mouth_radius + slope * (z - self.z)) for z in (outside, floor))
        return polygon(outside, mouth, bottom, floor)


class Opening(NamedTuple):
    """A counter-clockwise contour that goes right through the wheel, along its axis."""

    contour: Contour
    name: str  # the key of what an error calls it
    narrowest: float  # no wider cutter can make it
    is_turned: bool = False  # the section holds it already
    needs_sharp_corners: bool = False  # so a milling cutter must relieve them
    recess: Recess | None = None
    thread: float = 0.0  # the diameter that it is tapped to

    @property
    def centre(self) -> complex:
        """Of a round one."""
        return (self.contour.segments[0].at(0) + self.contour.segments[0].at(0.5)) / 2

    @property
    def widest(self) -> float:
        """The diameter of a round one, with its thread or its recess."""
        return max(self.narrowest, self.thread, 2 * self.recess.mouth_radius if self.recess else 0.0)


class CrossHole(NamedTuple):
    """A hole from the hub's outside straight toward the axis, as far as the bore. `way` points outward along it."""

    way: complex
    z: float
    diameter: float
    thread: float
    hub_radius: float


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


def path_through(corners: Sequence[Corner]) -> list[Segment]:
    """Lines from corner to corner, with their fillets. The first and the last corner have none."""
    path: list[Segment] = []
    here = corners[0].at
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        if corner.fillet:
            arc = fillet_at(before.at, corner, after.at)
            path += [*polyline(here, arc.start), arc]
        else:
            path += polyline(here, corner.at)
        here = path[-1].end if path else here
    return [*path, *polyline(here, corners[-1].at)]


def fillet_at(before: complex, corner: Corner, after: complex) -> Arc:
    """The quarter circle that rounds a corner."""
    arriving, leaving = unit(corner.at - before), unit(after - corner.at)
    centre = corner.at + corner.fillet * (leaving - arriving)
    return Arc(centre, corner.fillet, cmath.phase(-leaving), math.copysign(math.pi / 2, (leaving / arriving).imag))
