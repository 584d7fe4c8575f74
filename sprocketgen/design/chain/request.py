"""What is asked of a chain drive."""

from typing import NamedTuple

from sprocketgen.design.drive import ANY_MATERIAL, Kinds
from sprocketgen.design.duty import Duty

LOADS = ("smooth", "shock", "heavy")  # the lightest first


class ChainRequest(NamedTuple):
    """The duty, the conditions of service, and the figures that are pinned. One that is not pinned is None."""

    duty: Duty
    load: str
    incline: float  # degrees
    adjustment: str
    lubrication: str | None
    z1: int | None = None
    z2: int | None = None
    links: int | None = None
    service_factor: float | None = None
    rating_speed: float | None = None  # rpm: the column of the power table
    slack: float | None = None  # the share by which the centre distance is shortened
    shaft_load_factor: float | None = None
    breaking_load: float | None = None  # kN
    edition: str = "current"  # of ANSI B29.1
    most_strands: int = 3  # that are chosen among
    kinds: Kinds = (ANY_MATERIAL, ANY_MATERIAL)

    @property
    def textbook_load(self) -> str:
        """Returns the class of load that the textbooks' factors are read for."""
        return self.duty.heavier(self.load, LOADS)
