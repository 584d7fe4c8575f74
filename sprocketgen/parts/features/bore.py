"""The bore."""

from sprocketgen import reading
from sprocketgen.callouts import Length
from sprocketgen.catalog.fits import LARGEST_SIZE, fitted
from sprocketgen.geometry import Contour, circle
from sprocketgen.options.body import BORE
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.shapes import Opening

SMALLEST = 0.5


def add(body: Body, given: Values) -> None:
    """A round bore, H8."""
    if given[BORE] is not None:
        body.bore = round_bore(reading.length(BORE.flag, given.needed(BORE), SMALLEST, LARGEST_SIZE))
        body.dimensions.append(fitted("bore", "", body.bore.size, "H8", 3))


def round_bore(diameter: float) -> Bore:
    """A plain one."""
    return Bore(diameter, Opening(Contour((circle(0, diameter / 2),)), "the_bore", diameter, is_turned=True))


def finish(body: Body, given: Values) -> None:
    """Once the hub has set its length: a bore that is still round is turned with the section, and dimensioned there."""
    if body.bore and body.bore.opening.is_turned:
        radius = 0.5j * body.bore.size
        for side in body.sides:
            side[0] += radius
        body.section.callouts.append(Length("bore", body.span[0] - radius, body.span[0] + radius, -1, "Ø"))
