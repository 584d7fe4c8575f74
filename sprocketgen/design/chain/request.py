"""What is asked of a chain drive."""

from typing import NamedTuple

from sprocketgen.design.drive import Kinds
from sprocketgen.design.duty import Duty

LOADS = ("smooth", "shock", "heavy")


class ChainRequest(NamedTuple):
    """The duty and how it is served; then what is pinned, or None."""

    duty: Duty
    load: str
    incline: float  # degrees
    adjustment: str
    lubrication: str | None
    z1: int | None = None
    z2: int | None = None
    links: int | None = None
    service_factor: float | None = None
    rating_speed: float | None = None
    slack: float | None = None
    shaft_load_factor: float | None = None
    edition: str = "current"
    kinds: Kinds = ("", "")

    @property
    def textbook_load(self) -> str:
        """The load as the textbooks' factors take it."""
        return self.duty.heavier(self.load, LOADS)
