"""The cone for a taper bush, large end toward +Z. The half holes for its screws are spotted from the bush itself."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Angle, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, circle
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.shapes import Corner, Lines, Opening
from sprocketgen.words import Measure, Message

TAPER = 8.0  # degrees; that this is the included angle is inferred
LEAST_HUB, THIN_HUB, STEEL_HUB = 1.2, 1.3, 1.5  # of the large end; ours


class Bush(NamedTuple):
    """In mm, but for the screw."""

    large_end: float
    length: float
    screw_circle: float
    screw: str
    iron_hub: float

    @property
    def small_end(self) -> float:
        """T − 2L·tan 4°."""
        return self.large_end - 2 * self.length * math.tan(math.radians(TAPER / 2))


def number_of(typed: str) -> float:
    """The bush's number, if it is one of those covered."""
    return float(reading.choice("--bore=bush", typed, data.read("tables/mounting")["bushes"]))


def is_number(size: float) -> bool:
    """Whether a figure is the number of a bush."""
    return f"{size:g}" in data.read("tables/mounting")["bushes"]


def bush_numbered(number: float) -> Bush:
    """Its sizes."""
    return Bush(*data.read("tables/mounting")["bushes"][f"{number:g}"])


def bush_in(body: Body) -> Bush | None:
    """The bush that the body is bored for, if any."""
    numbers = (size.name for size in body.dimensions if size.key == "bush")
    return next((bush_numbered(float(number)) for number in numbers), None)


def bore_for(number: float) -> Bore:
    """Its contour is the small end, which a cutting file leaves to be bored out."""
    bush = bush_numbered(number)
    opening = Opening(Contour((circle(0, bush.small_end / 2),)), "the_bore", bush.small_end, is_turned=True)
    return Bore("bush", bush.large_end, opening, mouth=bush.large_end / 2)


def describe(body: Body, number: float, shaft: float | None = None) -> None:
    """Adds its sizes and its note. The `shaft` goes in the bush, and does not shape the wheel."""
    bush = bush_numbered(number)
    if shaft is not None and shaft >= bush.small_end:
        raise InputError("shaft_over_bush", bush=f"{number:g}", shaft=shaft)
    if shaft is not None:
        body.notes.append(Message("bush_for_shaft", bush=f"{number:g}", shaft=Measure(shaft)))
    body.labels["bore"] = Message("bush_large_end")
    body.dimensions += [
        Dimension("bush", "", number, unit="", name=f"{number:g}"),
        Dimension("bore", "T", bush.large_end, grade="inferred" if number > 2000 else ""),
        Dimension("bush_small_end", "", bush.small_end, grade="inferred", qualifier="reference"),
        Dimension("bush_length", "", bush.length),
        Dimension("bush_taper", "", TAPER, unit="deg", grade="inferred"),
        Dimension("bush_screw_circle", "C", bush.screw_circle),
    ]
    body.notes.append(Message("bush_note", bush=f"{number:g}", circle=Measure(bush.screw_circle), screw=bush.screw))
    body.front.lines.append(Lines("CENTRE", (circle(0, bush.screw_circle / 2),)))


def turn(body: Body, given: Values) -> None:
    """The cone. Where the wheel is longer than the bush, the rest is bored out to the large end, to clear the shaft."""
    bush = bush_in(body)
    if bush is None:
        return
    (start, end), large, small = body.span, 0.5j * bush.large_end, 0.5j * bush.small_end
    bottom = end - bush.length
    is_longer = bottom > start + 1e-6
    body.sides[0][0], body.sides[1][0] = Corner(start + (large if is_longer else small)), Corner(end + large)
    body.section.callouts += [
        Length("bore", end - large, end + large, 1, "Ø"),
        Length("bush_small_end", bottom - small, bottom + small, -1, "Ø"),
    ]
    apex = end - bush.large_end / 2 / math.tan(math.radians(TAPER / 2))
    body.section.callouts.append(Angle("bush_taper", apex, end - large, end + large))
    if is_longer:
        body.wall = [Corner(bottom + large), Corner(bottom + small)]
        body.dimensions.append(Dimension("bush_relief", "", bush.large_end, grade="ours", qualifier="min"))
        body.section.callouts.append(Length("bush_relief", start - large, start + large, -1, "Ø"))
        body.section.callouts.append(Length("bush_length", bottom - small, end - large, -1j))
