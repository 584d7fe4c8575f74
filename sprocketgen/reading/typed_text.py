"""Takes a typed value apart into its figure and its unit. Nothing is refused here: `quantities` does that."""

import math
import re
from typing import NamedTuple

from sprocketgen.reading import units
from sprocketgen.reading.text import is_plain_figure, plain_figures, without_accents
from sprocketgen.reading.units import Unit

_LONGEST_VALUE = 60  # characters
_LARGEST_INTEGER = 1e300  # near the largest float; Python will not print an int of thousands of digits

# The patterns match small letters only. They stay text, so that none is compiled until a value needs it.

# The symbol in n = 1450. An R is not skipped, since a radius would then pass for a diameter.
_SYMBOL = r"^[a-qs-z][0-9]? ?= ?"
_DIAMETER_MARK = r"^(?:[ø⌀φϕ∅ф]|phi|fi|dia\.?|d) ?=? ?"  # ø20, phi 20, dia. = 20

_EXPONENT = r"e[+-]?[0-9]+"
_DECIMAL = rf"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:{_EXPONENT})?"  # 20, -20,5, .5, 2e3
_ANY_FIGURE = rf"[+-]?[0-9.,](?:[0-9., /-]*[0-9.,])?(?:{_EXPONENT})?"  # also 1-1/4 and 1 450,5
_FIGURE_THEN_UNIT = rf"(?P<figure>{_ANY_FIGURE}) ?(?P<unit>.*)"
# Thousands that can mean nothing else: 1 450, 1,450.5 and 1.450.000.
_GROUPED_THOUSANDS = (
    r"[1-9][0-9]{0,2}(?P<mark>[ .,])[0-9]{3}"
    r"(?:(?P=mark)[0-9]{3})*"  # further groups, after the same mark
    r"(?:(?!(?P=mark))[.,][0-9]+)?"  # decimals, after another mark
)

# The spoken forms, without their accents.
_UNIT_AS_POINT = r"(?P<whole>[0-9]+) ?(?P<unit>m|met|kw|k) ?(?P<decimals>[0-9]{1,3})"  # 1m25, 2k2
_AND_A_HALF = r"(?P<whole>[0-9]+) ?(?P<unit>\D+) ruoi"  # 2 ngựa rưỡi
_HALF = "nua "  # nửa ngựa
_FOOT_MARK = r"(?:ft\.?|feet|foot|['′’])"
# 3'6" or 3 ft 6-1/2 in. The rest is any fraction of an inch, and the unit.
_FEET_AND_INCHES = rf"(?P<feet>[0-9]{{1,3}}) ?{_FOOT_MARK}[ -]*(?P<inches>[0-9]{{1,2}})(?P<rest>[ ./-].*|\D*)"
_DEGREES_AND_MINUTES = r"(?P<degrees>[0-9]{1,3}) ?° ?(?P<minutes>[0-5]?[0-9]) ?['′’]"  # 30°15'


class TypedValue(NamedTuple):
    """A typed value, taken apart."""

    figure: str  # empty if the value does not start with one
    unit_name: str  # whatever follows the figure
    unit: Unit | None  # None if `unit_name` is empty, or names no unit


def tidied(value: object) -> str:
    """Returns a value as text in small letters and plain figures. A very long one is cut short, and ends in "…"."""
    if isinstance(value, int) and abs(value) > _LARGEST_INTEGER:
        return "inf"
    text = " ".join(str(value).split())
    if len(text) > _LONGEST_VALUE:
        return f"{text[:_LONGEST_VALUE]}…"
    return plain_figures(text).lower()


def without_symbol(text: str) -> str:
    """Returns tidied text without the symbol in front: `1450` from `n = 1450`."""
    return re.sub(_SYMBOL, "", text) if "=" in text else text


def take_apart(value: object) -> TypedValue:
    """Returns the figure and the unit of a value such as `Ø20 mm`, `n = 1450 rpm` or `1m25`."""
    text = tidied(value)
    if is_plain_figure(text):
        return TypedValue(text, "", None)
    text = re.sub(f"{_SYMBOL}|{_DIAMETER_MARK}", "", text)
    typed = _figure_then_unit(text)
    if typed is not None and (not typed.unit_name or typed.unit):
        return typed
    spoken = _figure_then_unit(_with_unit_last(text))
    if spoken is not None:
        return spoken
    return TypedValue("", text, None)


def _figure_then_unit(text: str) -> TypedValue | None:
    match = re.fullmatch(_FIGURE_THEN_UNIT, text)
    if match is None:
        return None
    return TypedValue(match["figure"], match["unit"], units.unit_named(match["unit"]))


def _with_unit_last(text: str) -> str:
    """Rewrites the spoken forms whose unit stands inside the figure: 1m25, 2k2, 2 ngựa rưỡi, 3'6" and 30°15'."""
    words = without_accents(text)

    match = re.fullmatch(_UNIT_AS_POINT, words)
    if match:
        unit = "m" if match["unit"].startswith("m") else "kw"
        return f"{match['whole']}.{match['decimals']} {unit}"

    match = re.fullmatch(_AND_A_HALF, words)
    if match:
        return f"{match['whole']}.5 {match['unit']}"

    if words.startswith(_HALF):
        return f"0.5 {words.removeprefix(_HALF)}"

    match = re.fullmatch(_FEET_AND_INCHES, words)
    if match:
        inches = 12 * int(match["feet"]) + int(match["inches"])
        rest = match["rest"] or "in"
        return f"{inches}{rest}"

    match = re.fullmatch(_DEGREES_AND_MINUTES, words)
    if match:
        degrees = int(match["degrees"]) + int(match["minutes"]) / 60
        return f"{degrees} °"

    # The 1 of this unit would pass for a part of the figure.
    return text.replace(" 1/min", " rpm")


def decimal_value(figure: str) -> float | None:
    """Returns the number that a figure such as `20,5` or `1 450.5` stands for, or None if it is no finite decimal."""
    if not is_plain_figure(figure) and not re.fullmatch(_DECIMAL, figure):
        grouped = re.fullmatch(_GROUPED_THOUSANDS, figure)
        if grouped is None:
            return None
        figure = figure.replace(grouped["mark"], "")
    number = float(figure.replace(",", "."))
    return number if math.isfinite(number) else None
