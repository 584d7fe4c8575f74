"""The one reader of typed figures: lengths, other quantities with their units, ratios and counts.

Each reader takes the `name` by which a refusal calls the value, and raises InputError outside `low` to `high`.
"""

import math
import re

from sprocketgen.errors import InputError
from sprocketgen.reading import units
from sprocketgen.reading.text import is_plain_figure, without_accents
from sprocketgen.reading.typed_text import TypedValue, decimal_value, take_apart, tidied, without_symbol
from sprocketgen.reading.units import IN, MM, Unit
from sprocketgen.words import Message

Number = float | str

SHORTEST_LENGTH = 0.1  # mm
LONGEST_LENGTH = 50_000.0  # mm
# The limits of a chain's pitch in mm, whether it is typed or in a catalogue.
SMALLEST_PITCH = 2.0
LARGEST_PITCH = 500.0

_EXAMPLE_COUNT = 19  # a refusal shows this, or the nearest count that is allowed

# 3/4, 1 1/4, 1-1/4 or 1.1/4
_FRACTION = r"(?:(?P<whole>[0-9]{1,6})[ .-]+)?(?P<numerator>[0-9]{1,6}) ?/ ?(?P<denominator>[1-9][0-9]{0,5})"
_DECIMAL_OR_THOUSANDS = r"[1-9][0-9]{0,2}[.,][0-9]{3}"  # 1.450 or 12,500
_THINGS_COUNTED = (
    r"t|z|r|l|teeth|tooth|rang|day|ranh|strands?|grooves?|rows?|links?|pitches|mat|mat xich"
    r"|belts?|ribs?|soi|dai|chem|gan|shifts?|ca|spokes?|nan|holes?|lo|screws?|vit|pcs|cai"
)
_WORDS_ROUND_A_COUNT = rf"^z\s*=?\s*|\s*(?:{_THINGS_COUNTED})$"  # z = 19, 19t, 19 răng


class WrittenNumber(float):
    """A number from a file, with its digits as they were written: 1.450 is then doubted as if it had been typed."""

    digits: str

    def __new__(cls, digits: str) -> "WrittenNumber":
        number = super().__new__(cls, digits)
        number.digits = digits.replace("_", "")
        return number

    def __str__(self) -> str:
        return self.digits


def quantity(name: str, value: Number, unit: Unit, low: float, high: float, *, may_be_thousands: bool = True) -> float:
    """Returns a value in `unit`. It may be typed in any unit of that dimension; a bare one is in `unit`.

    A comma or a dot is a decimal mark. `1.450` is refused if it `may_be_thousands` and its unit comes in thousands.
    """
    if _needs_no_reading(value, low, high):
        return float(value)
    typed = take_apart(value)
    typed_unit = typed.unit if typed.unit_name else unit
    if typed_unit is None or typed_unit.dimension != unit.dimension:
        raise _not_a_quantity(name, value, unit)

    is_fraction = "/" in typed.figure
    amount = _fraction_value(name, value, typed.figure, typed_unit) if is_fraction else decimal_value(typed.figure)
    if amount is None:
        raise _not_a_quantity(name, value, unit)

    scale = typed_unit.size / unit.size
    if may_be_thousands and typed_unit.comes_in_thousands and math.isfinite(high):
        _refuse_if_thousands(name, value, typed, low / scale, high / scale)
    if typed_unit != unit:
        # Without the rounding, 3/4 in would be 19.049999999999997 mm.
        amount = float(f"{amount * scale:.12g}")
    return _within_limits(name, value, amount, low, high, unit.symbol)


def length(
    name: str,
    value: Number,
    low: float = SHORTEST_LENGTH,
    high: float = LONGEST_LENGTH,
    *,
    may_be_thousands: bool = False,
) -> float:
    """Returns a length in mm, from `20`, `20,5`, `Ø20`, `20 mm`, `2 cm`, `0.75in`, `3/4in` or `1-1/4"`."""
    return quantity(name, value, MM, low, high, may_be_thousands=may_be_thousands)


def number(name: str, value: Number, low: float, high: float) -> float:
    """Returns a number that has no unit, such as a factor."""
    if _needs_no_reading(value, low, high):
        return float(value)
    amount = decimal_value(without_symbol(tidied(value)))
    if amount is None:
        raise InputError("not_a_number", name=name, value=_shortened(value))
    return _within_limits(name, value, amount, low, high)


def ratio(name: str, value: Number, low: float, high: float) -> float:
    """Returns the driving speed over the driven speed, from `3`, `3:1` or `1/3`.

    People mean either 3 or 1/3 by `1:3`, so that is refused where both are within the limits.
    """
    if _needs_no_reading(value, low, high):
        return float(value)
    text = without_symbol(tidied(value)).replace(" to ", ":")
    sides = _sides_of_ratio(text)
    if sides is None:
        raise InputError("not_a_ratio", name=name, value=_shortened(value))
    first, second = sides
    may_be_reversed = ":" in text and first < second
    if may_be_reversed and low <= first / second and second / first <= high:
        times = f"{second / first:.6g}"
        raise InputError("which_is_faster", name=name, value=value, slower=times, faster=f"1/{times}")
    return _within_limits(name, value, first / second, low, high)


def _sides_of_ratio(text: str) -> tuple[float, float] | None:
    """Returns the two numbers of `3:1` or `1/3`, or None if it is no ratio. A lone number stands over 1."""
    left, colon, right = text.replace("/", ":").partition(":")
    first = decimal_value(left.strip())
    if first is None:
        return None
    if not colon:
        return first, 1.0
    second = decimal_value(right.strip())
    if second is None or min(first, second) <= 0:
        return None
    return first, second


def count(name: str, value: Number, low: float, high: int) -> int:
    """Returns a whole number, from `19`, `19T`, `Z19` or `19 răng`."""
    figure = tidied(value)
    if not is_plain_figure(figure):
        figure = re.sub(_WORDS_ROUND_A_COUNT, "", without_symbol(without_accents(figure)))
    amount = decimal_value(figure)
    if amount is None:
        example = int(max(low, min(_EXAMPLE_COUNT, high)))
        raise InputError("not_a_count", name=name, value=_shortened(value), example=example)
    _refuse_if_thousands(name, value, TypedValue(figure, "", None), low, high)
    amount = _within_limits(name, value, amount, low, high)
    if not amount.is_integer():
        raise InputError("not_whole", name=name, value=value, below=math.floor(amount), above=math.ceil(amount))
    return int(amount)


def split_unit(value: Number) -> tuple[str, str]:
    """Returns a typed value's figure, and its unit's symbol, such as "in". The symbol is "" if no unit is written."""
    typed = take_apart(value)
    symbol = typed.unit.symbol if typed.unit else ""
    return typed.figure, symbol


def is_bare(value: Number) -> bool:
    """Returns whether a value is a figure with no unit and no other word after it."""
    typed = take_apart(value)
    return bool(typed.figure) and not typed.unit_name


def beyond_doubt(figure: str, most: float) -> str:
    """Returns a decimal as it must be written for an option that goes up to `most`.

    1.428 becomes 1.4280, since it may otherwise be 1428.
    """
    if _as_thousands(figure.lstrip("-"), most) is None:
        return figure
    return f"{figure}0"


def _needs_no_reading(value: Number, low: float, high: float) -> bool:
    """Returns whether it is a number within its limits. That matters to the start-up: the catalogue has a thousand."""
    if not isinstance(value, int | float):
        return False
    # Their subclasses must still be read: a bool is refused, and a number from a file keeps its text.
    return type(value) in (int, float) and low <= value <= high < math.inf


def _fraction_value(name: str, value: Number, figure: str, unit: Unit) -> float | None:
    """Returns the number that a fraction stands for, or None if it is no fraction in this unit.

    1450/1750 rpm is a motor's two speeds. A fraction of a mm or a kW is refused with the unit that it may have meant.
    """
    match = re.fullmatch(_FRACTION, figure)
    if match is None or ("." in figure and unit.dimension != "length"):
        return None
    whole = int(match["whole"] or 0)
    share = int(match["numerator"]) / int(match["denominator"])
    if unit == IN or (unit.comes_in_fractions and share < 1):
        return whole + share

    in_one_word = f"{match['numerator']}/{match['denominator']}"
    if match["whole"]:
        in_one_word = f"{match['whole']}-{in_one_word}"
    if unit == MM:
        raise InputError("fraction_needs_unit", name=name, value=value, inches=f"{in_one_word}in")
    if unit == units.KW and share < 1:
        raise InputError("fraction_needs_horsepower", name=name, value=value, horsepower=f"{in_one_word}hp")
    return None


def _as_thousands(figure: str, most: float) -> int | None:
    """Returns what the figure is if its mark groups thousands, or None if nobody would mean that.

    English writes 1,450 and Vietnamese 1.450. From ten thousand up, people type only round figures so.
    """
    mark = figure[-4:-3]
    if mark not in (".", ",") or not re.fullmatch(_DECIMAL_OR_THOUSANDS, figure):
        return None
    whole = int(figure.replace(mark, ""))
    is_likely = mark == "," or whole < 10_000 or whole % 5 == 0
    return whole if is_likely and whole <= most else None


def _refuse_if_thousands(name: str, value: Number, typed: TypedValue, low: float, high: float) -> None:
    """Refuses a figure such as 1.450 that may mean 1450. `low` and `high` are in the unit that was typed."""
    if not isinstance(value, str | WrittenNumber):
        return  # a program's own number is never doubted
    is_negative = typed.figure.startswith("-")
    most = -low if is_negative else high
    whole = _as_thousands(typed.figure.removeprefix("-"), most)
    if whole is None:
        return

    sign = "-" if is_negative else ""
    symbol = typed.unit.symbol.replace("·", "") if typed.unit else ""
    as_whole = f"{sign}{whole}{symbol}"
    may_be_decimal = is_negative or whole / 1000 >= low
    if not may_be_decimal:
        raise InputError("thousands_mark", name=name, value=str(value), whole=as_whole)
    as_decimal = sign + beyond_doubt(f"{whole / 1000:g}", high) + symbol
    raise InputError("ambiguous_mark", name=name, value=str(value), whole=as_whole, decimal=as_decimal)


def _within_limits(name: str, value: Number, amount: float, low: float, high: float, symbol: str = "") -> float:
    """Returns the amount if it is within its limits. A refusal repeats the value as it was typed."""
    unit = f" {symbol}" if symbol[:1].isalpha() else symbol  # 5 mm, but 5° and 5%
    if amount < low:
        raise InputError("too_small", name=name, value=value, least=low, unit=unit)
    if amount > high:
        raise InputError("too_large", name=name, value=value, most=high, unit=unit)
    return amount


def _not_a_quantity(name: str, value: Number, unit: Unit) -> InputError:
    return InputError(
        "not_a_quantity",
        name=name,
        value=_shortened(value),
        what=Message(f"a_{unit.dimension}"),
        example=Message(f"like_a_{unit.dimension}"),
        units=units.symbols_of(unit.dimension),
    )


def _shortened(value: Number) -> Number:
    """Returns the value as a message repeats it: cut short, if it is very long."""
    text = tidied(value)
    if text == "inf" or text.endswith("…"):
        return text
    return value
