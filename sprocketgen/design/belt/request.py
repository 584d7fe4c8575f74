"""What is asked of a belt drive, and the method's tables."""

from typing import Any, NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section
from sprocketgen.design.drive import Kinds
from sprocketgen.design.duty import Duty

LOADS = ("steady", "light", "strong", "shock")


class BeltRequest(NamedTuple):
    """The duty and how it is served; then what is pinned, or None."""

    duty: Duty
    load: str
    slip: float
    d1: float | None
    d2: float | None
    length: float | None
    belts: int | None
    rated_power: float | None
    load_factor: float | None
    service_factor: float | None = None
    method: str = "textbook"
    incline: float = 0.0  # degrees; it only turns the layout
    kinds: Kinds = ("", "")
    least_strength: float = 0.0  # kW by the catalogue, which a drive that stands in for another must have

    @property
    def textbook_load(self) -> str:
        """The load as the textbook's factor takes it."""
        return self.duty.heavier(self.load, LOADS)


def belt_table() -> Any:
    """`profiles/tables/belt-drives.toml`."""
    return data.read("tables/belt-drives")


def figures_of(section: Section) -> Any:
    """One section's part of that table."""
    return belt_table()["section"][section.name]
