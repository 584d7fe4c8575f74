"""The one record of a size that the terminal, JSON, drawings and solids all read."""

import math
from typing import Literal, NamedTuple

from sprocketgen.reading import INCH

Grade = Literal["", "inferred", "ours"]
# How a drawing shows a size: in brackets, in a box, or as a limit.
Qualifier = Literal["", "reference", "basic", "min", "max"]
GRADE_MARKS = {"": "", "inferred": "*", "ours": "†"}


class Dimension(NamedTuple):
    """`upper` and `lower` are deviations from `value`. `grade` says how firm the value or its limits are."""

    key: str
    symbol: str
    value: float
    upper: float | None = None
    lower: float | None = None
    unit: str = "mm"  # or "deg", "kg", or "" for a count
    fit: str = ""
    decimals: int = 2
    grade: Grade = ""
    qualifier: Qualifier = ""
    name: str = ""  # what it is called by instead of its value, such as M8

    def places(self, units: str = "mm") -> int:
        return min(4, self.decimals + 2) if self._in_inches(units) else self.decimals

    def nominal(self, units: str = "mm") -> str:
        """The value as it is written, in "mm" or "in"."""
        if self.name or self.unit == "deg":
            return self.name or _degrees(self.value)
        return plain(self.value / INCH if self._in_inches(units) else self.value, self.places(units))

    def deviations(self, units: str = "mm") -> tuple[str, ...]:
        """Nothing, one "±" figure, or the upper and the lower deviation."""
        if self.upper is None or self.lower is None:
            return ()
        if self.unit == "deg":
            return (f"±{_degrees(self.upper).removeprefix('0°')}",)
        factor, places = (INCH, 4) if self._in_inches(units) else (1.0, 4 if self.fit else max(2, self.decimals))
        upper, lower = (plain(limit / factor, places) for limit in (self.upper, self.lower))
        if lower == f"-{upper}":
            return (f"±{upper}",)
        return tuple(text if text == "0" or text[0] == "-" else f"+{text}" for text in (upper, lower))

    def text(self, units: str = "mm") -> str:
        """On one line, such as `20 H8 (+0.033/0)`."""
        limits = self.deviations(units)
        shown = f"({'/'.join(limits)})" if len(limits) == 2 else "".join(limits)
        return " ".join(filter(None, (self.nominal(units), self.fit, shown, self.bound)))

    @property
    def bound(self) -> str:
        """The word "min" or "max" if the value is one, else nothing."""
        return self.qualifier if self.qualifier in ("min", "max") else ""

    def shown_unit(self, units: str = "mm") -> str:
        return "" if self.unit == "deg" or self.name else "in" if self._in_inches(units) else self.unit

    def _in_inches(self, units: str) -> bool:
        return units == "in" and self.unit == "mm"


def _degrees(value: float) -> str:
    degrees, minutes = divmod(round(value * 60), 60)
    return f"{degrees}°{minutes:02}'" if minutes else f"{degrees}°"


def angle(key: str, symbol: str, radians: float, grade: Grade = "") -> Dimension:
    """A dimension in degrees, from radians."""
    return Dimension(key, symbol, round(math.degrees(radians), 12), unit="deg", grade=grade)


def plain(value: float, places: int) -> str:
    """Halves rounded away from zero, with no trailing zeros, exponent or minus zero."""
    text = f"{value + math.copysign(1e-9, value):.{places}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text
