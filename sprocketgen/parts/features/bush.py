"""The cone for a taper bush, large end toward +Z. `half_holes` adds the holes for its screws."""

from sprocketgen import reading
from sprocketgen.catalog import bushes
from sprocketgen.catalog.bushes import Bush
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Angle, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FRONT, Body, Bore
from sprocketgen.parts.shapes import Corner, turned_opening
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Measure, Message

# A hub's diameter over the bush's large end; ours.
LEAST_NECK = 1.15  # where teeth or ribs stand close by: the slimmest that makers stock
LEAST_HUB = 1.2  # a thinner one is refused
THIN_HUB = 1.3  # a thinner one gets a warning
STEEL_HUB = 1.5  # an automatic one, unless it is iron

AUTO = 0.0  # stands for the number of a bush that is left to the catalogue
LENGTH_ROUNDING = 0.5  # mm by which a catalogue's hub may be shorter than its bush
_LEAST_RELIEF = 1.0  # mm; a hub that is longer than its bush by less has the cone right through
_LARGE_END_OVER = 0.05  # mm; ours. It moves the bush 0.36 mm along the shaft
_TAPER_LIMIT = 5 / 60  # ± degrees; ours
_LARGEST_INCH_SHAFT_OVER = 0.9  # mm; the largest inch bore of a bush may lie this far over the largest metric one


def number_of(typed: str) -> float:
    """Returns a bush's number, or AUTO. One that is not covered is refused."""
    if reading.squeezed(typed) in ("auto", "stock", "tudong"):
        return AUTO
    return float(reading.choice("--bore=bush", typed, bushes.numbers()))


def is_number(size: float) -> bool:
    """Returns whether a figure is the number of a bush."""
    return f"{size:g}" in bushes.numbers()


def bore_for(number: float) -> Bore:
    """Returns the bore for a bush. Its contour is the small end, which a cutting file leaves to be bored out."""
    bush = bushes.numbered(number)
    opening = turned_opening(bush.small_end)
    least_length = bush.length - LENGTH_ROUNDING
    return Bore(BoreShape.BUSH, bush.large_end, opening, mouth=bush.over_screws / 2, least_length=least_length)


def takes_shaft(bush: Bush, shaft: float) -> bool:
    """Returns whether the bush is sold for a shaft of this diameter in mm."""
    return bush.least_shaft <= shaft <= bush.largest_shaft + _LARGEST_INCH_SHAFT_OVER


def add(body: Body, number: float, shaft: float | None = None) -> None:
    """Adds the bush and its notes. The `shaft` goes in the bush, and does not shape the wheel."""
    bush = bushes.numbered(number)
    body.bush = bush
    body.notes.append(Message("bush_note", bush=bush.number))
    if shaft is None:
        return
    if shaft >= bush.small_end:
        raise InputError("shaft_over_bush", bush=bush.number, shaft=shaft)
    if takes_shaft(bush, shaft):
        body.notes.append(Message("bush_for_shaft", bush=bush.number, shaft=Measure(shaft)))
    else:
        least, most = bush.least_shaft, bush.largest_shaft
        body.warnings.append(Message("bush_not_sold_for_shaft", bush=bush.number, shaft=shaft, least=least, most=most))


def least_hub(bush: Bush, projection: float) -> float:
    """Returns the least diameter in mm of a hub that stands out by so much. A short one leans on the rim beside it."""
    if projection <= bush.length / 3:
        return LEAST_NECK * bush.large_end
    return min(LEAST_HUB * bush.large_end, bush.slimmest_stock_hub)


def cone_length(body: Body, bush: Bush) -> float:
    """Returns the length in mm of the cone: that of the bush, or of a hub that is within a millimetre of it."""
    start, end = body.span
    return end - start if end - start < bush.length + _LEAST_RELIEF else bush.length


def turn(body: Body, given: Values) -> None:
    """Puts the cone into the section, with its sizes. It runs after the hub has set the wheel's length."""
    bush = body.bush
    if bush is None or body.bore is None:
        return
    start, end = body.span
    length = cone_length(body, bush)
    small_end = bush.diameter_at(length)
    large = 0.5j * bush.large_end
    small = 0.5j * small_end
    bottom = end - length
    body.bore = body.bore._replace(opening=turned_opening(small_end))
    body.sides[BACK][0] = Corner(start + small)
    body.sides[FRONT][0] = Corner(end + large)

    _add_dimensions(body, bush, length)
    body.section.callouts += [
        Length("bore", end - large, end + large, 1, "Ø"),
        Length("bush_small_end", bottom - small, bottom + small, -1, "Ø"),
        Angle("bush_taper", end - bush.apex_distance, end - large, end + large, between_edges=True),
    ]
    if bottom > start + 1e-6:
        _relieve(body, bush, bottom)
    else:
        body.off_the_sheet.add("bush_length")  # it is the wheel's own length


def _add_dimensions(body: Body, bush: Bush, length: float) -> None:
    body.labels["bore"] = Message("bush_large_end")
    body.dimensions += [
        Dimension("bush", "", float(bush.number), unit="", name=bush.number),
        Dimension("bore", "T", bush.large_end, _LARGE_END_OVER, 0.0, grade="ours"),
        Dimension("bush_small_end", "", bush.diameter_at(length), qualifier="reference"),
        Dimension("bush_length", "", length),
        Dimension("bush_taper", "", bushes.TAPER, _TAPER_LIMIT, -_TAPER_LIMIT, unit="deg", grade="ours"),
    ]


def _relieve(body: Body, bush: Bush, bottom: float) -> None:
    """Bores the wheel out to the large end behind the cone's `bottom`, to clear the shaft."""
    start, end = body.span
    large = 0.5j * bush.large_end
    small = 0.5j * bush.small_end
    body.sides[BACK][0] = Corner(start + large)
    body.wall = [Corner(bottom + large), Corner(bottom + small)]
    body.dimensions.append(Dimension("bush_relief", "", bush.large_end, grade="ours", qualifier="min"))
    body.section.callouts += [
        Length("bush_relief", start - large, start + large, -1, "Ø"),
        Length("bush_length", bottom - small, end - large, -1j),
    ]
