"""Taper bushes, by their numbers."""

import math
from collections.abc import Collection
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.reading import INCH

TAPER = 8.0  # degrees, the included angle
_SLOPE = math.tan(math.radians(TAPER / 2))
_LARGEST_WITH_KNOWN_HOLES = 3030  # larger bushes have five holes, at angles that are not at hand


class BushScrew(NamedTuple):
    """The screw of a bush whose half holes are known. Its sizes are mm."""

    length: float
    european_thread: str
    american_thread: str
    tap_drill: float


class Bush(NamedTuple):
    """A taper bush. Its sizes are mm."""

    number: str  # such as "1610"
    large_end: float  # the cone's diameter
    length: float
    screw_circle: float  # a diameter
    screw_size: str  # in inches, such as "3/8"
    iron_hub: float  # one maker's least diameter of an iron hub
    least_shaft: float
    largest_shaft: float

    def diameter_at(self, depth: float) -> float:
        """Returns the cone's diameter in mm at a depth from its large end: T − 2x·tan 4°."""
        return self.large_end - 2 * depth * _SLOPE

    @property
    def small_end(self) -> float:
        """The cone's diameter at its small end."""
        return self.diameter_at(self.length)

    @property
    def apex_distance(self) -> float:
        """The distance along the axis from the large end to the cone's apex."""
        return self.large_end / 2 / _SLOPE

    @property
    def screw_diameter(self) -> float:
        numerator, denominator = self.screw_size.split("/")
        return INCH * int(numerator) / int(denominator)

    @property
    def over_screws(self) -> float:
        """The diameter of the circle that holds the screws' outer edges."""
        return self.screw_circle + self.screw_diameter

    @property
    def screw(self) -> BushScrew | None:
        """The screw, or None if the places of this bush's holes are not known."""
        if int(self.number) > _LARGEST_WITH_KNOWN_HOLES:
            return None
        inches, european, american, tap_drill = data.read("tables/mounting")["bush_screws"][self.screw_size]
        return BushScrew(inches * INCH, european, american, tap_drill)

    @property
    def slimmest_stock_hub(self) -> float:
        """The diameter of a stock hub that is unusually slim, or infinity if none is."""
        return float(data.read("tables/mounting")["slimmest_hubs"].get(self.number, math.inf))


def numbers() -> Collection[str]:
    """Returns the numbers of the bushes that are covered, from the smallest up."""
    return list(data.read("tables/mounting")["bushes"])


def numbered(number: float) -> Bush:
    """Returns the bush with this number, which must be one of those covered."""
    name = f"{number:g}"
    return Bush(name, *data.read("tables/mounting")["bushes"][name])
