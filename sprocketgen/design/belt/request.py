"""What is asked of a belt drive, and the method's tables."""

from typing import Any, NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section
from sprocketgen.design.duty import Duty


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


def belt_table() -> Any:
    """`profiles/tables/belt-drives.toml`."""
    return data.read("tables/belt-drives")


def figures_of(section: Section) -> Any:
    """One section's part of that table."""
    return belt_table()["section"][section.name]
