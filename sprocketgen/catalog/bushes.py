"""Taper bushes, by their numbers."""

import math
from collections.abc import Collection
from typing import NamedTuple

from sprocketgen.catalog import data

TAPER = 8.0  # degrees; that this is the included angle is inferred


class Bush(NamedTuple):
    """A taper bush. Its sizes are mm."""

    number: str  # such as "1610"
    large_end: float  # the cone's diameter
    length: float
    screw_circle: float  # a diameter
    screw: str  # its size in inches, such as "3/8"
    iron_hub: float  # one maker's least diameter of an iron hub

    @property
    def small_end(self) -> float:
        """The cone's diameter at its small end: T − 2L·tan 4°."""
        return self.large_end - 2 * self.length * math.tan(math.radians(TAPER / 2))

    @property
    def apex_distance(self) -> float:
        """The distance along the axis from the large end to the cone's apex."""
        return self.large_end / 2 / math.tan(math.radians(TAPER / 2))


def numbers() -> Collection[str]:
    """Returns the numbers of the bushes that are covered."""
    return list(data.read("tables/mounting")["bushes"])


def numbered(number: float) -> Bush:
    """Returns the bush with this number, which must be one of those covered."""
    name = f"{number:g}"
    return Bush(name, *data.read("tables/mounting")["bushes"][name])
