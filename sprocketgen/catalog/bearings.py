"""Ball bearings by their numbers, and the grooves for their circlips."""

from functools import cache
from typing import NamedTuple

from sprocketgen.catalog import data


class CirclipGroove(NamedTuple):
    """The groove for an internal circlip of DIN 472. Its sizes are mm."""

    diameter: float
    width: float
    margin: float  # the least metal between the groove and the face


class Bearing(NamedTuple):
    """A deep-groove ball bearing. Its sizes are mm."""

    number: str  # such as "6203"
    bore: float
    outside: float
    width: float
    rating: float  # kN: the usual dynamic load rating C

    @property
    def circlip_groove(self) -> CirclipGroove:
        return CirclipGroove(*map(float, data.read("tables/bearings")["circlips"][f"{self.outside:g}"]))


@cache
def by_number() -> dict[str, Bearing]:
    """Returns every bearing that is covered."""
    table = data.read("tables/bearings")["bearings"]
    return {number: Bearing(number, *map(float, sizes)) for number, sizes in table.items()}
