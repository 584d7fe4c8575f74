"""The cone for a taper bush, large end toward +Z. The half holes for its screws are spotted from the bush itself."""

from sprocketgen import reading
from sprocketgen.catalog import bushes
from sprocketgen.catalog.bushes import Bush
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Angle, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, circle
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FRONT, Body, Bore
from sprocketgen.parts.shapes import Corner, Lines, Opening
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Measure, Message

# A hub's diameter over the bush's large end; ours.
LEAST_HUB = 1.2  # a thinner one is refused
THIN_HUB = 1.3  # a thinner one gets a warning
STEEL_HUB = 1.5  # an automatic one, unless it is iron

_INFERRED_ABOVE = 2000  # from bush 2012 on, the large end's second decimal is inferred


def number_of(typed: str) -> float:
    """Returns a bush's number, and refuses one that is not covered."""
    return float(reading.choice("--bore=bush", typed, bushes.numbers()))


def is_number(size: float) -> bool:
    """Returns whether a figure is the number of a bush."""
    return f"{size:g}" in bushes.numbers()


def bore_for(number: float) -> Bore:
    """Returns the bore for a bush. Its contour is the small end, which a cutting file leaves to be bored out."""
    bush = bushes.numbered(number)
    opening = Opening(Contour((circle(0, bush.small_end / 2),)), "the_bore", bush.small_end, is_turned=True)
    return Bore(BoreShape.BUSH, bush.large_end, opening, mouth=bush.large_end / 2)


def add(body: Body, number: float, shaft: float | None = None) -> None:
    """Adds the bush with its sizes and its notes. The `shaft` goes in the bush, and does not shape the wheel."""
    bush = bushes.numbered(number)
    body.bush = bush
    if shaft is not None:
        if shaft >= bush.small_end:
            raise InputError("shaft_over_bush", bush=bush.number, shaft=shaft)
        body.notes.append(Message("bush_for_shaft", bush=bush.number, shaft=Measure(shaft)))
    body.labels["bore"] = Message("bush_large_end")
    body.dimensions += [
        Dimension("bush", "", number, unit="", name=bush.number),
        Dimension("bore", "T", bush.large_end, grade="inferred" if number > _INFERRED_ABOVE else ""),
        Dimension("bush_small_end", "", bush.small_end, grade="inferred", qualifier="reference"),
        Dimension("bush_length", "", bush.length),
        Dimension("bush_taper", "", bushes.TAPER, unit="deg", grade="inferred"),
        Dimension("bush_screw_circle", "C", bush.screw_circle),
    ]
    body.notes.append(Message("bush_note", bush=bush.number, circle=Measure(bush.screw_circle), screw=bush.screw))
    body.front.lines.append(Lines("CENTRE", (circle(0, bush.screw_circle / 2),)))


def turn(body: Body, given: Values) -> None:
    """Puts the cone into the section, with its callouts. It runs after the hub has set the wheel's length."""
    bush = body.bush
    if bush is None:
        return
    start, end = body.span
    large, small = _radii(bush)
    bottom = end - bush.length
    body.sides[BACK][0] = Corner(start + small)
    body.sides[FRONT][0] = Corner(end + large)
    body.section.callouts += [
        Length("bore", end - large, end + large, 1, "Ø"),
        Length("bush_small_end", bottom - small, bottom + small, -1, "Ø"),
        Angle("bush_taper", end - bush.apex_distance, end - large, end + large, between_edges=True),
    ]
    if bottom > start + 1e-6:
        _relieve(body, bush, bottom)


def _relieve(body: Body, bush: Bush, bottom: float) -> None:
    """Bores the wheel out to the large end behind the cone's `bottom`, to clear the shaft."""
    start, end = body.span
    large, small = _radii(bush)
    body.sides[BACK][0] = Corner(start + large)
    body.wall = [Corner(bottom + large), Corner(bottom + small)]
    body.dimensions.append(Dimension("bush_relief", "", bush.large_end, grade="ours", qualifier="min"))
    body.section.callouts += [
        Length("bush_relief", start - large, start + large, -1, "Ø"),
        Length("bush_length", bottom - small, end - large, -1j),
    ]


def _radii(bush: Bush) -> tuple[complex, complex]:
    """Returns the radius of the large and of the small end, each as a step outward in the section."""
    return 0.5j * bush.large_end, 0.5j * bush.small_end
