"""The one reader of typed figures: lengths, other quantities with their units, ratios and counts."""

import math
import re
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.reading import units
from sprocketgen.reading.text import is_plain_figure, plain_figures, without_accents
from sprocketgen.reading.units import IN, MM, Unit
from sprocketgen.words import Message

Number = float | str

SHORTEST_LENGTH = 0.1
LONGEST_LENGTH = 50_000.0
SMALLEST_PITCH, LARGEST_PITCH = 2.0, 500.0  # of a chain, typed or in a catalogue

_DIAMETER_MARK = r"(?:[ø⌀φϕ∅ф]|phi|fi|dia\.?|d)"

_LONGEST_NUMBER = 60
_DECIMAL = r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)(e[+-]?[0-9]+)?"
_FRACTION = r"(?:([0-9]{1,6})[ .-]+)?([0-9]{1,6}) ?/ ?([1-9][0-9]{0,5})"
_FIGURE_THEN_UNIT = r"([+-]?[0-9.,](?:[0-9., /-]*[0-9.,])?(?:e[+-]?[0-9]+)?) ?(.*)"
# Thousands that can mean nothing else: 1 450, 1,450.5 and 1.450.000.
_GROUPS = r"[1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?"
# The symbol in n = 1450. An R is not skipped, since a radius would then pass for a diameter.
_SYMBOL = r"^[a-qs-z][0-9]? ?= ?"
_COUNTED = (
    r"^z\s*=?\s*|\s*(?:t|z|r|l|teeth|tooth|rang|day|ranh|strands?|grooves?|rows?|links?|pitches|mat|mat xich"
    r"|belts?|ribs?|soi|dai|chem|gan|shifts?|ca|spokes?|nan|holes?|lo|screws?|vit|pcs|cai)$"
)


class WrittenNumber(float):
    """A number from a file, with its digits as they were written: 1.450 is then doubted as if it had been typed."""

    digits: str

    def __new__(cls, digits: str) -> "WrittenNumber":
        number = super().__new__(cls, digits)
        number.digits = digits.replace("_", "")
        return number

    def __str__(self) -> str:
        return self.digits


class _Typed(NamedTuple):
    """A value taken apart. `unit` is None where `unit_name` is empty, or names no unit."""

    figure: str
    unit_name: str
    unit: Unit | None


def quantity(name: str, value: Number, unit: Unit, low: float, high: float, *, may_be_thousands: bool = True) -> float:
    """A value in `unit`, from `low` to `high`. It may be typed in any unit of that dimension; a bare one is in `unit`.

    A comma or a dot is a decimal mark. `1.450` is refused if it `may_be_thousands` and its unit comes in thousands.
    """
    if _is_plain(value, low, high):
        return float(value)
    typed = _taken_apart(value)
    given = typed.unit if typed.unit_name else unit
    if given is None or given.dimension != unit.dimension:
        raise _not_of(unit, name, value)
    figure = _fraction(name, value, typed, given) if "/" in typed.figure else _decimal(typed.figure)
    if figure is None:
        raise _not_of(unit, name, value)
    scale = given.size / unit.size
    if may_be_thousands and given.comes_in_thousands and math.isfinite(high):
        _refuse_if_thousands(name, value, typed, low / scale, high / scale)
    # Without the rounding, 3/4 in would be 19.049999999999997 mm.
    size = figure if given == unit else float(f"{figure * scale:.12g}")
    return _within(name, value, size, low, high, unit.symbol)


def length(
    name: str,
    value: Number,
    low: float = SHORTEST_LENGTH,
    high: float = LONGEST_LENGTH,
    *,
    may_be_thousands: bool = False,
) -> float:
    """Millimetres, from `20`, `20,5`, `Ø20`, `20 mm`, `2 cm`, `0.75in`, `3/4in` or `1-1/4"`."""
    return quantity(name, value, MM, low, high, may_be_thousands=may_be_thousands)


def number(name: str, value: Number, low: float, high: float) -> float:
    """A number that has no unit, from `low` to `high`."""
    if _is_plain(value, low, high):
        return float(value)
    figure = _decimal(_without_symbol(_tidied(value)))
    if figure is None:
        raise InputError("not_a_number", name=name, value=_quoted(value))
    return _within(name, value, figure, low, high)


def ratio(name: str, value: Number, low: float, high: float) -> float:
    """Driving speed over driven speed, from `3`, `3:1` or `1/3`. People mean either by `1:3`, so that is refused."""
    if _is_plain(value, low, high):
        return float(value)
    text = _without_symbol(_tidied(value)).replace(" to ", ":")
    sides = [_decimal(side.strip()) for side in text.replace("/", ":").split(":")]
    figures = [side for side in sides if side is not None]
    if len(figures) != len(sides) or len(figures) > 2 or (len(figures) == 2 and min(figures) <= 0):
        raise InputError("not_a_ratio", name=name, value=_quoted(value))
    first, second = [*figures, 1.0][:2]
    if ":" in text and first < second and low <= first / second and second / first <= high:
        times = f"{second / first:.6g}"
        raise InputError("which_is_faster", name=name, value=value, slower=times, faster=f"1/{times}")
    return _within(name, value, first / second, low, high)


def count(name: str, value: Number, low: float, high: int) -> int:
    """A whole number, from `19`, `19T`, `Z19` or `19 răng`."""
    text = _tidied(value)
    if not is_plain_figure(text):
        text = re.sub(_COUNTED, "", _without_symbol(without_accents(text)))
    figure = _decimal(text)
    if figure is None:
        raise InputError("not_a_count", name=name, value=_quoted(value), example=int(max(low, min(19, high))))
    _refuse_if_thousands(name, value, _Typed(text, "", None), low, high)
    amount = _within(name, value, figure, low, high)
    if not amount.is_integer():
        raise InputError("not_whole", name=name, value=value, below=math.floor(amount), above=math.ceil(amount))
    return int(amount)


def split_unit(value: Number) -> tuple[str, str]:
    """A typed value's figure, and the symbol of its unit, such as "in" or "mm"; that is "" where none is written."""
    typed = _taken_apart(value)
    return typed.figure, typed.unit.symbol if typed.unit else ""


def is_bare(value: Number) -> bool:
    """Whether a value is a figure with no unit and no other word after it."""
    typed = _taken_apart(value)
    return bool(typed.figure) and not typed.unit_name


def beyond_doubt(figure: str, most: float) -> str:
    """A decimal as it must be written for an option that goes up to `most`: 1.428 gets a zero, since it may be 1428."""
    return f"{figure}0" if _as_thousands(figure.lstrip("-"), most) else figure


def _is_plain(value: Number, low: float, high: float) -> bool:
    """A number within its limits needs no reading, which matters to the start-up: the catalogue has a thousand."""
    if not isinstance(value, int | float):
        return False
    # Their subclasses must still be read: a bool is refused, and a number from a file keeps its text.
    return type(value) in (int, float) and low <= value <= high < math.inf


def _tidied(value: Number) -> str:
    text = "inf" if isinstance(value, int) and abs(value) > 1e300 else " ".join(str(value).split())
    return f"{text[:_LONGEST_NUMBER]}…" if len(text) > _LONGEST_NUMBER else plain_figures(text).lower()


def _without_symbol(text: str) -> str:
    return re.sub(_SYMBOL, "", text) if "=" in text else text


def _quoted(value: Number) -> Number:
    """The value as a message repeats it: cut short, if it is very long."""
    text = _tidied(value)
    return text if text == "inf" or text.endswith("…") else value


def _taken_apart(value: Number) -> _Typed:
    text = _tidied(value)
    if is_plain_figure(text):
        return _Typed(text, "", None)
    text = re.sub(rf"{_SYMBOL}|^{_DIAMETER_MARK} ?=? ?", "", text)
    parts = re.fullmatch(_FIGURE_THEN_UNIT, text)
    if parts is None or (parts[2] and units.unit_named(parts[2]) is None):
        parts = re.fullmatch(_FIGURE_THEN_UNIT, _as_one_figure(text))
    return _Typed(parts[1], parts[2], units.unit_named(parts[2])) if parts else _Typed("", text, None)


def _as_one_figure(text: str) -> str:
    """Rewrites the spoken forms whose unit stands inside the figure: 1m25, 2k2, 2 ngựa rưỡi, 3'6" and 30°15'."""
    words = without_accents(text)
    if found := re.fullmatch(r"([0-9]+) ?(m|met|kw|k) ?([0-9]{1,3})", words):
        return f"{found[1]}.{found[3]} {'m' if found[2][0] == 'm' else 'kw'}"
    if found := re.fullmatch(r"([0-9]+) ?(\D+) ruoi", words):
        return f"{found[1]}.5 {found[2]}"
    if words.startswith("nua "):
        return f"0.5 {words[4:]}"
    if found := re.fullmatch(r"([0-9]{1,3}) ?(?:ft\.?|feet|foot|['′’])[ -]*([0-9]{1,2})([ ./-].*|\D*)", words):
        return f"{12 * int(found[1]) + int(found[2])}{found[3] or 'in'}"
    if found := re.fullmatch(r"([0-9]{1,3}) ?° ?([0-5]?[0-9]) ?['′’]", words):
        return f"{int(found[1]) + int(found[2]) / 60} °"
    return text.replace(" 1/min", " rpm")


def _decimal(figure: str) -> float | None:
    if not is_plain_figure(figure) and not re.fullmatch(_DECIMAL, figure):
        grouped = re.fullmatch(_GROUPS, figure)
        if grouped is None:
            return None
        figure = figure.replace(grouped[1], "")
    size = float(figure.replace(",", "."))
    return size if math.isfinite(size) else None


def _fraction(name: str, value: Number, typed: _Typed, unit: Unit) -> float | None:
    """None for what is no fraction in this unit: 1450/1750 rpm is a motor's two speeds."""
    parts = re.fullmatch(_FRACTION, typed.figure)
    if parts is None or ("." in typed.figure and unit.dimension != "length"):
        return None
    whole, share = int(parts[1] or 0), int(parts[2]) / int(parts[3])
    if unit == IN or (unit.comes_in_fractions and share < 1):
        return whole + share
    in_one_word = f"{parts[1]}-{parts[2]}/{parts[3]}" if parts[1] else f"{parts[2]}/{parts[3]}"
    if unit == MM:
        raise InputError("fraction_needs_unit", name=name, value=value, inches=f"{in_one_word}in")
    if unit == units.KW and share < 1:
        raise InputError("fraction_needs_horsepower", name=name, value=value, horsepower=f"{in_one_word}hp")
    return None


def _as_thousands(figure: str, most: float) -> int | None:
    """What the figure is if its mark groups thousands; None if nobody would mean that.

    English writes 1,450 and Vietnamese 1.450. From ten thousand up, people type only round figures so.
    """
    if figure[-4:-3] not in (".", ",") or not re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", figure):
        return None
    whole = int(figure[:-4] + figure[-3:])
    is_likely = "," in figure or whole < 10_000 or whole % 5 == 0
    return whole if is_likely and whole <= most else None


def _refuse_if_thousands(name: str, value: Number, typed: _Typed, low: float, high: float) -> None:
    """`low` and `high` are in the unit that was typed. A program's own number is never doubted."""
    sign, figure = ("-", typed.figure[1:]) if typed.figure.startswith("-") else ("", typed.figure)
    whole = _as_thousands(figure, -low if sign else high) if isinstance(value, str | WrittenNumber) else None
    if whole is None:
        return
    is_decimal_possible = bool(sign) or whole / 1000 >= low
    unit = typed.unit.symbol.replace("·", "") if typed.unit else ""
    thousands, decimal = f"{sign}{whole}{unit}", sign + beyond_doubt(f"{whole / 1000:g}", high) + unit
    if is_decimal_possible:
        raise InputError("ambiguous_mark", name=name, value=str(value), whole=thousands, decimal=decimal)
    raise InputError("thousands_mark", name=name, value=str(value), whole=thousands)


def _not_of(unit: Unit, name: str, value: Number) -> InputError:
    return InputError(
        "not_a_quantity",
        name=name,
        value=_quoted(value),
        what=Message(f"a_{unit.dimension}"),
        example=Message(f"like_a_{unit.dimension}"),
        units=units.symbols_of(unit.dimension),
    )


def _within(name: str, typed: Number, value: float, low: float, high: float, symbol: str = "") -> float:
    unit = f" {symbol}" if symbol[:1].isalpha() else symbol
    if value < low:
        raise InputError("too_small", name=name, value=typed, least=low, unit=unit)
    if value > high:
        raise InputError("too_large", name=name, value=typed, most=high, unit=unit)
    return value
