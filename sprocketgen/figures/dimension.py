"""The one record of a size that the terminal, JSON, drawings and solids all read."""

import math
from typing import Literal, NamedTuple

from sprocketgen.reading import INCH

# How firm a figure is: printed in a source (""), inferred, or our own convention.
Grade = Literal["", "inferred", "ours"]
# How a drawing shows a size: in brackets, in a box, or as a limit.
Qualifier = Literal["", "reference", "basic", "min", "max"]
GRADE_MARKS = {"": "", "inferred": "*", "ours": "†"}

_INCH_PLACES = 4  # the most decimal places of a figure in inches
_FREE_INCH_PLACES = 3  # of a size of our choosing with no limits, which nobody holds to a ten-thousandth


class Dimension(NamedTuple):
    """One size of a part, with its limits. The `units` that its methods take are "mm" or "in"."""

    key: str
    symbol: str
    value: float
    upper: float | None = None  # deviation from the value
    lower: float | None = None  # deviation from the value
    unit: str = "mm"  # or "deg", "kg", or "" for a count
    fit: str = ""  # such as H8
    decimals: int = 2  # that the value is written with, in its own unit
    grade: Grade = ""  # of the value or its limits
    qualifier: Qualifier = ""
    name: str = ""  # what it is called by instead of its value, such as M8

    def places(self, units: str = "mm") -> int:
        """Returns the number of decimal places that the value is written with."""
        if not self._in_inches(units):
            return self.decimals
        is_in_sixteenths = abs(math.remainder(self.value, INCH / 16)) < 1e-6
        if self.grade == "ours" and self.upper is None and not is_in_sixteenths:
            return _FREE_INCH_PLACES
        return min(_INCH_PLACES, self.decimals + 2)

    def nominal(self, units: str = "mm") -> str:
        """Returns the value as it is written, without its limits."""
        if self.name:
            return self.name
        if self.unit == "deg":
            return _degrees_and_minutes(self.value)
        return plain(self._converted(self.value, units), self.places(units))

    def deviations(self, units: str = "mm") -> tuple[str, ...]:
        """Returns the limits as they are written: nothing, one "±" figure, or the upper and the lower deviation."""
        if self.upper is None or self.lower is None:
            return ()
        if self.unit == "deg":
            limit = _degrees_and_minutes(self.upper).removeprefix("0°").removeprefix("0")  # 0°05' is written 5'
            return (f"±{limit}",)
        places = 4 if self.fit or self._in_inches(units) else max(2, self.decimals)
        upper = plain(self._converted(self.upper, units), places)
        lower = plain(self._converted(self.lower, units), places)
        if lower == f"-{upper}":
            return (f"±{upper}",)
        return _with_sign(upper), _with_sign(lower)

    def text(self, units: str = "mm") -> str:
        """Returns the value and its limits on one line, such as `20 H8 (+0.033/0)`."""
        deviations = self.deviations(units)
        limits = "/".join(deviations)
        if len(deviations) == 2:
            limits = f"({limits})"
        pieces = (self.nominal(units), self.fit, limits, self.bound)
        return " ".join(piece for piece in pieces if piece)

    @property
    def bound(self) -> str:
        """The word "min" or "max" if the value is such a limit, or else an empty string."""
        return self.qualifier if self.qualifier in ("min", "max") else ""

    def shown_unit(self, units: str = "mm") -> str:
        """Returns the unit to write after the text. An angle has its own signs, and a name needs none."""
        if self.unit == "deg" or self.name:
            return ""
        return "in" if self._in_inches(units) else self.unit

    def _in_inches(self, units: str) -> bool:
        return units == "in" and self.unit == "mm"

    def _converted(self, figure: float, units: str) -> float:
        return figure / INCH if self._in_inches(units) else figure


def _degrees_and_minutes(value: float) -> str:
    degrees, minutes = divmod(round(value * 60), 60)
    return f"{degrees}°{minutes:02}'" if minutes else f"{degrees}°"


def _with_sign(figure: str) -> str:
    if figure == "0" or figure.startswith("-"):
        return figure
    return f"+{figure}"


def angle(key: str, symbol: str, radians: float, grade: Grade = "") -> Dimension:
    """Returns a dimension in degrees, for an angle in radians."""
    return Dimension(key, symbol, round(math.degrees(radians), 12), unit="deg", grade=grade)


def plain(value: float, places: int) -> str:
    """Returns a figure as text, with no trailing zeros, exponent or minus zero. Halves are rounded away from zero."""
    text = f"{value + math.copysign(1e-9, value):.{places}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text
