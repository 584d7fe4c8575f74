"""Turns values as people type them into checked numbers, choices and text."""

import math
import re
import unicodedata
from collections.abc import Collection, Sequence

from sprocketgen.errors import InputError

Number = float | str

INCH = 25.4
SHORTEST_LENGTH = 0.1
LONGEST_LENGTH = 50_000.0
SMALLEST_PITCH, LARGEST_PITCH = 2.0, 500.0  # of a chain, typed or in a catalogue
LONGEST_TEXT = 300
TIMES = r"\s*[x×*х]\s*"  # between the sizes of 45x30

_DECIMAL = r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)(e[+-]?[0-9]+)?"
_FRACTION = r"(?:([0-9]{1,6})[ .-]+)?([0-9]{1,6}) ?/ ?([1-9][0-9]{0,5})"
_DIAMETER_MARK = r"^(?:[ø⌀φϕ∅ф]|phi|fi|dia\.?|d)\s*=?\s*"
_INCH_MARK = r"(?:in\.?|inch|inches|\"|″|”|“|''|′′)"
_COUNTED = r"^z\s*=?\s*|\s*(?:t|z|r|teeth|tooth|rang|day|ranh|strands?|grooves?|rows?|links?|mat)$"
_BLANKS = ("-", "--", "–", "—", "none", "n/a", "khong", "khong co", "ko")
_LONGEST_NUMBER = 60
# English writes 1,450 and Vietnamese 1.450. With a dot, only a round figure is taken for a possible thousand.
_GROUPED = r"[1-9][0-9]{0,2}(,[0-9]{3}|\.[0-9]{2}[05])"


def is_blank(value: object) -> bool:
    """Whether a value is missing, or is one of the marks that people write for "none"."""
    return value is None or (isinstance(value, str) and without_accents(value).strip().lower() in _BLANKS)


def number(name: str, value: Number, low: float, high: float, *, may_be_thousands: bool = False) -> float:
    """A finite number from `low` to `high`. A comma or a dot is a decimal mark, unless it may group thousands."""
    if _is_plain(value, low, high):
        return float(value)
    return _within(name, value, _parse(name, value, _tidied(value), high * may_be_thousands), low, high, "")


def length(
    name: str,
    value: Number,
    low: float = SHORTEST_LENGTH,
    high: float = LONGEST_LENGTH,
    *,
    may_be_thousands: bool = False,
) -> float:
    """Millimetres, from `20`, `20,5`, `Ø20`, `20 mm`, `2 cm`, `0.75in`, `3/4in` or `1-1/4"`."""
    if _is_plain(value, low, high):
        return float(value)
    text, unit = split_unit(value)
    fraction = re.fullmatch(_FRACTION, text)
    if fraction and unit == "in":
        size = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    elif fraction:
        raise InputError("fraction_needs_unit", name=name, value=value, inches=f"{text}in")
    else:
        size = _parse(name, value, text, high * may_be_thousands * (unit in ("", "mm")), "not_a_length")
    factor = {"in": INCH, "cm": 10.0}.get(unit)
    return _within(name, value, round(size * factor, 9) if factor else size, low, high, " mm")


def lengths(
    named: Sequence[tuple[str, Number]], low: float = SHORTEST_LENGTH, high: float = LONGEST_LENGTH
) -> list[float]:
    """Sizes typed together, each with its name. A bare fraction takes the inch mark of the last: 1/4x1/8in."""
    in_inches = bool(named) and split_unit(named[-1][1])[1] == "in"
    marked = (
        (name, f"{size}in" if in_inches and "/" in str(size) and not split_unit(size)[1] else size)
        for name, size in named
    )
    return [length(name, size, low, high) for name, size in marked]


def as_fraction(inches: float) -> str:
    """Such as 3/16 or 1 1/4."""
    from fractions import Fraction

    whole, part = divmod(Fraction(inches).limit_denominator(64), 1)
    return " ".join(str(each) for each in (whole, part) if each)


def split_unit(value: Number) -> tuple[str, str]:
    """A typed length's figure, and its unit: "in", "cm", "mm", or "" where none is written."""
    text = re.sub(_DIAMETER_MARK, "", _tidied(value))
    for unit, mark in (("in", _INCH_MARK), ("cm", "cm"), ("mm", "(?:mm|ly|li)")):
        if found := re.fullmatch(rf"(.*?) ?{mark}", text):
            return found[1], unit
    return text, ""


def count(name: str, value: Number, low: float, high: int) -> int:
    """A whole number, from `19`, `19T`, `Z19` or `19 răng`."""
    text = re.sub(_COUNTED, "", without_accents(_tidied(value)))
    amount = _within(name, value, _parse(name, value, text, high, "not_a_count"), low, high, "")
    if not amount.is_integer():
        raise InputError("not_whole", name=name, value=value, below=math.floor(amount), above=math.ceil(amount))
    return int(amount)


def choice(name: str, value: str, choices: Collection[str]) -> str:
    """The one of `choices` that was typed, in any case."""
    for option in choices:
        if option.lower() == str(value).strip().lower():
            return option
    raise InputError("not_a_choice", name=name, value=value, choices=list(choices))


def line_of_text(name: str, value: str) -> str:
    """One line with composed accents and no control characters."""
    composed = unicodedata.normalize("NFC", str(value))
    printable = composed if composed.isprintable() else "".join(c if c.isprintable() else " " for c in composed)
    line = " ".join(printable.split())
    if len(line) > LONGEST_TEXT:
        raise InputError("text_too_long", name=name, length=len(line), most=LONGEST_TEXT)
    return line


def without_accents(text: str) -> str:
    """Vietnamese in plain Latin letters."""
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text.replace("đ", "d").replace("Đ", "D"))
    return "".join(c for c in letters if not unicodedata.combining(c))


def round_down(value: float, decimals: int = 2) -> float:
    """For a "largest that works": the figure as printed must itself work."""
    return math.floor(value * 10.0**decimals + 1e-7) / 10.0**decimals


def round_up(value: float, decimals: int = 2) -> float:
    """For a "smallest that works"."""
    return -round_down(-value, decimals)


def _is_plain(value: Number, low: float, high: float) -> bool:
    """A number within its limits needs no reading, which matters to the start-up: the catalogue has a thousand."""
    return not isinstance(value, str | bool) and isinstance(value, int | float) and low <= value <= high < math.inf


def _tidied(value: Number) -> str:
    """In small letters, with wide digits, `¾` and odd spaces made plain. `10²` is left, so that it is refused."""
    text = "inf" if isinstance(value, int) and abs(value) > 1e300 else " ".join(str(value).split())
    if len(text) > _LONGEST_NUMBER:
        return f"{text[:_LONGEST_NUMBER]}…"
    if not text.isascii():
        kinds = ((letter, unicodedata.decomposition(letter).partition(" ")[0]) for letter in text)
        text = "".join(
            " " * (kind == "<fraction>") + unicodedata.normalize("NFKC", letter)
            if kind in ("<fraction>", "<wide>")
            else letter
            for letter, kind in kinds
        )
    return " ".join(text.lower().replace("⁄", "/").replace("−", "-").split())


def _parse(name: str, value: Number, text: str, thousands_up_to: float, fault: str = "not_a_number") -> float:
    if not re.fullmatch(_DECIMAL, text) or math.isinf(float(text.replace(",", "."))):
        raise InputError(fault, name=name, value=text if text == "inf" or text.endswith("…") else value)
    if isinstance(value, str) and re.fullmatch(_GROUPED, text):
        whole = int(re.sub("[.,]", "", text))
        if whole <= thousands_up_to:
            decimal = f"{whole / 1000:g}" + "0" * (whole % 10 == 5)
            raise InputError("ambiguous_mark", name=name, value=value, whole=whole, decimal=decimal)
    return float(text.replace(",", "."))


def _within(name: str, typed: Number, value: float, low: float, high: float, unit: str) -> float:
    if value < low:
        raise InputError("too_small", name=name, value=typed, least=low, unit=unit)
    if value > high:
        raise InputError("too_large", name=name, value=typed, most=high, unit=unit)
    return value
