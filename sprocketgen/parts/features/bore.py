"""The bore: how it is typed, and the round one with its fit."""

from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.catalog.fits import LARGEST_SIZE, check_hole_fit, fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.options.body import BORE, FINISHED
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FRONT, Body, Bore
from sprocketgen.parts.features import bearing, bush, shaped_bores
from sprocketgen.parts.shapes import Corner, turned_opening
from sprocketgen.reading import INCH, Number, notations
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

SMALLEST = 0.5  # mm
_DIGITS_OF_A_PART = 4
# How many sizes a shape may be typed with, after a spline's count.
_SIZES_TYPED = {
    BoreShape.ROUND: (1,),
    BoreShape.HEX: (1,),
    BoreShape.SQUARE: (1,),
    BoreShape.D: (1, 2),
    BoreShape.DOUBLE_D: (2,),
    BoreShape.SPLINE: (2, 3),
}


class TypedBore(NamedTuple):
    """A bore as it was typed.

    Its `sizes` are mm, in the order typed. A spline's begin with its count. A bush's are its number, and then the
    diameter of its shaft if one was typed. A bearing's is its number.
    """

    shape: BoreShape
    sizes: tuple[float, ...]
    fit: str = ""
    in_inches: bool = False


def typed_bore(typed: object) -> TypedBore:
    """Reads `20`, `20H7`, `hex:1/2in`, `d:6x5.5`, `dd:10x8.5`, `spline:6x23x26`, `bush:1610` or `bearing:6203`."""
    _refuse_four_digit_part_number(str(typed))
    if not isinstance(typed, str):
        return TypedBore(BoreShape.ROUND, (_size(typed),))  # type: ignore[arg-type]
    text = notations.bore_text(reading.line_of_text(BORE.flag, typed))
    shape = text.shape
    if shape == BoreShape.BUSH:
        shaft = [_size(size) for size in text.sizes]
        return TypedBore(shape, (bush.number_of(text.number), *shaft))
    if shape == BoreShape.BEARING:
        return TypedBore(shape, (bearing.number_of(text.number),), text.fit)

    is_well_formed = all(size and ":" not in size for size in text.sizes)
    if len(text.sizes) not in _SIZES_TYPED[shape] or not is_well_formed:
        raise InputError("bore_syntax", value=typed)
    sizes: list[float] = []
    if shape == BoreShape.SPLINE:
        sizes.append(reading.count("--bore=N", text.number, 2, 60))
    # A bore's sizes are all alike, so in d:1/4x0.23in the unit at the end is for both.
    _, unit = reading.split_unit(text.sizes[-1])
    sizes += [_size(notations.with_unit(size, unit)) for size in text.sizes]
    return TypedBore(shape, tuple(sizes), text.fit, in_inches=unit == "in")


def _refuse_four_digit_part_number(typed: str) -> None:
    """Refuses a figure such as 6203 as a bearing's or a bush's number, before it can be refused as too large a size."""
    if not typed.isdecimal() or len(typed) != _DIGITS_OF_A_PART or int(typed) <= LARGEST_SIZE:
        return
    if bearing.is_number(typed):
        raise InputError("bearing_meant", value=typed)
    if bush.is_number(int(typed)):
        raise InputError("bush_meant", value=typed)


def _size(typed: Number) -> float:
    return reading.length(BORE.flag, typed, SMALLEST, LARGEST_SIZE)


def bore_of(typed: TypedBore) -> Bore:
    """Returns the bore with its contour, before any keyway is cut."""
    if typed.shape == BoreShape.BUSH:
        return bush.bore_for(typed.sizes[0])
    if typed.shape == BoreShape.BEARING:
        return bearing.bore_for(typed.sizes[0])
    if typed.shape == BoreShape.ROUND:
        (diameter,) = typed.sizes
        return Bore(BoreShape.ROUND, diameter, turned_opening(diameter), typed.in_inches)
    return shaped_bores.bore_for(typed.shape, typed.sizes)._replace(in_inches=typed.in_inches)


def add(body: Body, given: Values) -> None:
    """Adds the bore and its sizes, or a note that the solid centre is to be bored to suit."""
    bearing.refuse_stray_stop(given)
    if given[BORE] is None:
        body.notes.append(Message("bore_to_suit"))
        return
    typed = typed_bore(given[BORE])
    _refuse_part_number(body, typed)
    body.bore = bore_of(typed)
    fit = _checked_fit(body, typed.fit, body.bore.size)
    if typed.shape == BoreShape.ROUND:
        body.dimensions.append(_round_dimension(body.bore, fit, given[FINISHED]))
    elif typed.shape == BoreShape.BUSH:
        bush.add(body, *typed.sizes)
    elif typed.shape == BoreShape.BEARING:
        bearing.add(body, given, typed.sizes[0], fit)
    else:
        shaped_bores.describe(body, body.bore, typed.sizes, fit)


def _refuse_part_number(body: Body, typed: TypedBore) -> None:
    """Refuses a diameter that is too large for the wheel and is also the number of a taper bush or a bearing."""
    size = typed.sizes[0]
    if typed.shape != BoreShape.ROUND or size < 2 * body.room.radius:
        return
    if bush.is_number(size):
        raise InputError("bush_meant", value=size)
    if bearing.is_number(f"{size:g}"):
        raise InputError("bearing_meant", value=size)


def _checked_fit(body: Body, typed_fit: str, size: float) -> str:
    """Returns the fit in capitals, as a hole's is written, or "" if none was typed."""
    fit = typed_fit.upper()
    if fit != typed_fit:
        body.warnings.append(Message("fit_in_capitals", value=typed_fit, fit=fit))
    if fit:
        check_hole_fit(fit, size)
    return fit


def _round_dimension(bore: Bore, fit: str, is_finished: bool) -> Dimension:
    """Returns a round bore's diameter. With no `fit` it is H8, H7 when finished, or as a maker holds an inch bore."""
    if bore.in_inches and not fit:
        over = data.up_to(data.read("tables/mounting")["inch_bore_limits"], data.in_inches(bore.size)) * INCH
        return Dimension("bore", "", bore.size, over, 0.0, decimals=3, grade="ours")
    usual_fit = "H7" if is_finished else "H8"
    return fitted("bore", "", bore.size, fit or usual_fit, decimals=3)


def turn(body: Body, given: Values) -> None:
    """Puts a round bore with no keyway into the section, with its callout. It runs after the hub has set its length."""
    bore = body.bore
    if bore is None or bore.shape != BoreShape.ROUND or not bore.opening.is_turned:
        return
    start, end = body.span
    radius = 0.5j * bore.size
    body.sides[BACK][0] = Corner(start + radius)
    body.sides[FRONT][0] = Corner(end + radius)
    middle = (start + end) / 2
    body.section.callouts.append(Length("bore", middle - radius, middle + radius, -1, "Ø"))
