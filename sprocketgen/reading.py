"""Turns values as people type them into checked numbers, choices and text."""

import math
import re
import unicodedata
from collections.abc import Collection

from sprocketgen.errors import InputError

Number = float | str

INCH = 25.4
SHORTEST_LENGTH = 0.1
LONGEST_LENGTH = 50_000.0
LONGEST_TEXT = 300

_DECIMAL = r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)(e[+-]?[0-9]+)?"
_FRACTION = r"(?:([0-9]{1,6})[ -])?([0-9]{1,6})/([1-9][0-9]{0,5})"
# English writes 1,450 and Vietnamese 1.450. With a dot, only a round figure is taken for a possible thousand.
_GROUPED = r"[1-9][0-9]{0,2}(,[0-9]{3}|\.[0-9]{2}[05])"


def number(name: str, value: Number, low: float, high: float, *, may_be_thousands: bool = False) -> float:
    """A finite number from `low` to `high`. A comma or a dot is a decimal mark, unless it may group thousands."""
    return _within(name, value, _parse(name, value, str(value), high * may_be_thousands), low, high, "")


def length(
    name: str, value: Number, low: float = SHORTEST_LENGTH, high: float = LONGEST_LENGTH, *,
    may_be_thousands: bool = False,
) -> float:  # fmt: skip
    """Millimetres, from `20`, `20,5`, `20 mm`, `0.75in`, `3/4in` or `1-1/4"`."""
    text = str(value).strip().lower().replace("⁄", "/")
    inches = re.fullmatch(r"(.*?)\s*(?:in|inch|inches|\"|″|”)", text)
    if not inches:
        size = _parse(name, value, text.removesuffix("mm"), high * may_be_thousands)
    elif fraction := re.fullmatch(_FRACTION, inches[1]):
        size = round((int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])) * INCH, 9)
    else:
        size = round(_parse(name, value, inches[1], 0) * INCH, 9)
    return _within(name, value, size, low, high, " mm")


def optional_length(name: str, value: Number | None) -> float | None:
    return None if value is None else length(name, value)


def optional_number(name: str, value: Number | None, low: float, high: float) -> float | None:
    return None if value is None else number(name, value, low, high, may_be_thousands=high > 1000)


def optional_count(name: str, value: Number | None, low: int, high: int) -> int | None:
    return None if value is None else count(name, value, low, high)


def count(name: str, value: Number, low: float, high: int) -> int:
    amount = number(name, value, low, high, may_be_thousands=True)
    if not amount.is_integer():
        raise InputError("not_whole", name=name, value=value, below=math.floor(amount), above=math.ceil(amount))
    return int(amount)


def option_name(field: str) -> str:
    return f"--{field.replace('_', '-')}"


def choice(name: str, value: str, choices: Collection[str]) -> str:
    for option in choices:
        if option.lower() == str(value).strip().lower():
            return option
    raise InputError("not_a_choice", name=name, value=value, choices=list(choices))


def line_of_text(name: str, value: str) -> str:
    """One line with composed accents and no control characters."""
    composed = unicodedata.normalize("NFC", str(value))
    line = " ".join("".join(c if c.isprintable() else " " for c in composed).split())
    if len(line) > LONGEST_TEXT:
        raise InputError("text_too_long", name=name, length=len(line), most=LONGEST_TEXT)
    return line


def without_accents(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.replace("đ", "d").replace("Đ", "D"))
    return "".join(c for c in letters if not unicodedata.combining(c))


def round_down(value: float, decimals: int = 2) -> float:
    """For a "largest that works": the figure as printed must itself work."""
    return math.floor(value * 10.0**decimals + 1e-7) / 10.0**decimals


def round_up(value: float, decimals: int = 2) -> float:
    return -round_down(-value, decimals)


def _parse(name: str, value: Number, text: str, thousands_up_to: float) -> float:
    text = text.strip().lower().replace("−", "-")
    if not re.fullmatch(_DECIMAL, text) or math.isinf(float(text.replace(",", "."))):
        raise InputError("not_a_number", name=name, value=value)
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
