"""The bore: how it is typed, and the round one with its fit."""

from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.catalog.fits import LARGEST_SIZE, check_hole_fit, fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, circle
from sprocketgen.options.body import BORE, FINISHED
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.features import bush, shaped_bores
from sprocketgen.parts.shapes import Corner, Opening
from sprocketgen.reading import INCH, notations
from sprocketgen.words import Message

SMALLEST = 0.5
_SIZES_TYPED = {"round": (1,), "hex": (1,), "square": (1,), "d": (1, 2), "spline": (2, 3)}  # how many, after any count


class TypedBore(NamedTuple):
    """Its shape, and its sizes in mm in the order typed; a spline's first is its count, and a bush's its number.

    After a bush's number may come the diameter of its shaft.
    """

    shape: str
    sizes: tuple[float, ...]
    fit: str = ""
    in_inches: bool = False


def typed_bore(typed: object) -> TypedBore:
    """From `20`, `20H7`, `3/4in`, `hex:1/2in`, `square:25`, `d:6x5.5`, `spline:6x23x26` or `bush:1610`."""
    if not isinstance(typed, str):
        return TypedBore("round", (reading.length(BORE.flag, typed, SMALLEST, LARGEST_SIZE),))  # type: ignore[arg-type]
    shape, parts, fit, number = notations.bore_text(reading.line_of_text(BORE.flag, typed))
    if shape == "bush":
        shaft = [reading.length(BORE.flag, part, SMALLEST, LARGEST_SIZE) for part in parts]
        return TypedBore(shape, (bush.number_of(number), *shaft))
    if len(parts) not in _SIZES_TYPED[shape] or not all(parts) or any(":" in part for part in parts):
        raise InputError("bore_syntax", value=typed)
    count = [reading.count("--bore=N", number, 2, 60)] if shape == "spline" else []
    # A bore's sizes are all alike, so in d:1/4x0.23in the unit at the end is for both.
    unit = reading.split_unit(parts[-1])[1]
    sizes = (reading.length(BORE.flag, notations.with_unit(part, unit), SMALLEST, LARGEST_SIZE) for part in parts)
    return TypedBore(shape, (*count, *sizes), fit, unit == "in")


def bore_of(typed: TypedBore) -> Bore:
    """Its contour, before any keyway."""
    if typed.shape == "bush":
        return bush.bore_for(typed.sizes[0])
    if typed.shape != "round":
        return shaped_bores.bore_for(typed.shape, typed.sizes)._replace(in_inches=typed.in_inches)
    (size,) = typed.sizes
    return Bore("round", size, Opening(Contour((circle(0, size / 2),)), "the_bore", size, True), typed.in_inches)


def add(body: Body, given: Values) -> None:
    """The bore and its sizes. A round one is H8, H7 when finished, or as a maker holds it when typed in inches."""
    if given[BORE] is None:
        body.notes.append(Message("bore_to_suit"))
        return
    typed = typed_bore(given[BORE])
    if typed.shape == "round" and bush.is_number(typed.sizes[0]) and typed.sizes[0] >= 2 * body.room.radius:
        raise InputError("bush_meant", value=typed.sizes[0])
    body.bore, fit = bore_of(typed), typed.fit.upper()
    if fit != typed.fit:
        body.warnings.append(Message("fit_in_capitals", value=typed.fit, fit=fit))
    if fit:
        check_hole_fit(fit, body.bore.size)
    if typed.shape == "bush":
        bush.describe(body, *typed.sizes)
    elif typed.shape != "round":
        shaped_bores.describe(body, typed.shape, typed.sizes, fit)
    elif typed.in_inches and not fit:
        over = data.up_to(data.read("tables/mounting")["inch_bore_limits"], round(body.bore.size / INCH, 6)) * INCH
        body.dimensions.append(Dimension("bore", "", body.bore.size, over, 0.0, decimals=3, grade="ours"))
    else:
        body.dimensions.append(fitted("bore", "", body.bore.size, fit or ("H7" if given[FINISHED] else "H8"), 3))


def turn(body: Body, given: Values) -> None:
    """Once the hub has set its length: a bore that is still round is turned with the section, and dimensioned there."""
    if body.bore and body.bore.shape == "round" and body.bore.opening.is_turned:
        radius, (start, end) = 0.5j * body.bore.size, body.span
        body.sides[0][0], body.sides[1][0] = Corner(start + radius), Corner(end + radius)
        body.section.callouts.append(Length("bore", (start + end) / 2 - radius, (start + end) / 2 + radius, -1, "Ø"))
