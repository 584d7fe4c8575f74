"""What lies inside the rim: bore, keyway, hub and holes, as typed and as plane contours."""

import cmath
import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.fits import LARGEST_SIZE, fitted, key_for
from sprocketgen.dimension import Dimension
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Contour, circle, polyline
from sprocketgen.parts.materials import density_of
from sprocketgen.reading import Number
from sprocketgen.words import Message

MOST_HOLES = 100  # on one circle
MOST_HOLE_CIRCLES = 6
_TIMES = r"\s*[x×*х]\s*"


class Hub(NamedTuple):
    diameter: float
    length: float  # through the bore
    sides: int = 1


class HoleCircle(NamedTuple):
    number: int
    diameter: float
    circle_diameter: float
    turn: float = 0.0  # degrees counter-clockwise from +Y to the first hole

    @property
    def centres(self) -> list[complex]:
        first = math.radians(90 + self.turn)
        return [cmath.rect(self.circle_diameter / 2, first + math.tau * i / self.number) for i in range(self.number)]

    def __str__(self) -> str:
        return f"{self.number}x{self.diameter:g}@{self.circle_diameter:g}" + (f":{self.turn:g}" if self.turn else "")


class Body(NamedTuple):
    bore: float | None
    keyway: bool
    hub: Hub | None
    holes: tuple[HoleCircle, ...]
    material: str
    density: float

    @property
    def bore_contour(self) -> Contour | None:
        return None if self.bore is None else bore_contour(self.bore, self.keyway)

    @property
    def hole_contours(self) -> list[Contour]:
        return [Contour((circle(centre, ring.diameter / 2),)) for ring in self.holes for centre in ring.centres]

    @property
    def dimensions(self) -> list[Dimension]:
        dimensions = []
        if self.bore is not None:
            dimensions.append(fitted("bore", "", self.bore, "H8", 3))
        if self.bore is not None and self.keyway:
            width, depth = key_for(self.bore)
            dimensions.append(fitted("keyway_width", "b", width, "JS9"))
            # DIN 6885's own limits for t2 are not at hand.
            dimensions.append(Dimension("keyway_height", "d+t2", self.bore + depth, 0.1, 0.0, decimals=3, grade="ours"))
        if self.hub:
            dimensions.append(Dimension("hub_diameter", "", self.hub.diameter))
            dimensions.append(Dimension("hub_length", "L", self.hub.length))
        for index, ring in enumerate(self.holes, 1):
            dimensions.append(Dimension(f"hole_diameter_{index}", f"{ring.number}×", ring.diameter))
            dimensions.append(Dimension(f"hole_circle_{index}", "", ring.circle_diameter))
            if ring.turn:
                dimensions.append(Dimension(f"hole_angle_{index}", "", ring.turn, unit="deg"))
        return dimensions


def bore_contour(bore: float, keyway: bool) -> Contour:
    """Counter-clockwise, with the keyway on +Y."""
    radius = bore / 2
    if not keyway:
        return Contour((circle(0, radius),))
    width, depth = key_for(bore)
    half = math.asin(width / bore)
    arc = Arc(0, radius, math.pi / 2 + half, math.tau - 2 * half)
    corner = complex(width / 2, radius + depth)
    return Contour((arc, *polyline(arc.end, corner, -corner.conjugate(), arc.start)))


def read_body(
    bore: Number | None,
    keyway: bool,
    hub: str | tuple[Number, Number] | None,
    hub_sides: Number | None,
    holes: str | Iterable[str],
    material: str | None,
    density: Number | None,
) -> tuple[Body, list[Message]]:
    diameter = reading.optional_length("--bore", bore, 0.5, LARGEST_SIZE)
    hub = None if reading.is_blank(hub) else hub
    if keyway and diameter is None:
        raise InputError("option_needs", option="--keyway", needed="--bore")
    if keyway and diameter is not None:
        key_for(diameter)
    sides = reading.optional_count("--hub-sides", hub_sides, 1, 2) or 1
    if hub is None and sides == 2:
        raise InputError("option_needs", option="--hub-sides", needed="--hub")
    typed_rings = [holes] if isinstance(holes, str) else holes or ()
    rings = tuple(_hole_circle(text) for text in typed_rings if not reading.is_blank(text))
    if len(rings) > MOST_HOLE_CIRCLES:
        raise InputError("too_many_hole_circles", value=len(rings), most=MOST_HOLE_CIRCLES)
    name = reading.line_of_text("--material", material or "")
    kg_per_m3, warnings = density_of(name, density)
    return Body(diameter, bool(keyway), None if hub is None else _hub(hub, sides), rings, name, kg_per_m3), warnings


def _hub(hub: str | tuple[Number, Number], sides: int) -> Hub:
    sizes = re.split(_TIMES, reading.line_of_text("--hub", hub).lower()) if isinstance(hub, str) else hub
    if not isinstance(sizes, list | tuple) or len(sizes) != 2:
        raise InputError("hub_syntax", value=hub)
    return Hub(reading.length("--hub D", sizes[0]), reading.length("--hub L", sizes[1], high=5000), sides)


def _hole_circle(text: str) -> HoleCircle:
    typed = re.sub("°|pcd", "", reading.line_of_text("--holes", text).lower())
    parts = re.fullmatch(rf"([^x×*х]+){_TIMES}([^@]+)@([^:]+)(?::(.+))?", typed)
    if not parts:
        raise InputError("holes_syntax", value=text)
    number = reading.count("--holes N", parts[1], 1, MOST_HOLES)
    turn = reading.number("--holes ANGLE", parts[4] or 0, -360, 360) % (360 / number)
    return HoleCircle(number, reading.length("--holes D", parts[2], 0.5), reading.length("--holes PCD", parts[3]), turn)
