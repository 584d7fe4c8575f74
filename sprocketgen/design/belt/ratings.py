"""What one of Optibelt's V-belts carries, by a formula fitted to that maker's tables."""

from typing import Any

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt.request import figures_of
from sprocketgen.figures.formula import lg

_DENSITY = 1200  # kg/m³, the textbook's


def table() -> Any:
    """`profiles/tables/belt-ratings.toml`."""
    return data.read("tables/belt-ratings")


def basic_power(section: Section, metres: float, x: float) -> float:
    """In kW, at a ratio of 1, on a pulley of so many metres: x·(C1 − C2/d − C3·x² − C4·lg x), with x = d·n/1000."""
    first, second, third, fourth = table()["section"][section.name]["constants"]
    power: float = x * (first - second / metres - third * x**2 - fourth * lg(x))
    return power


def ratio_power(section: Section, ratio: float, rpm: float) -> float:
    """What the belt gains from bending less on the large pulley: k·C2·n/1000."""
    gain: float = (
        data.up_to(table()["ratio"][section.family], ratio) * rpm * table()["section"][section.name]["constants"][1]
    )
    return gain / 1000


def mass_of(section: Section) -> float:
    """kg/m of one belt or rib: as printed, or else from its area."""
    if section.family == "ribbed":
        return float(figures_of(section)["mass"] / 10)
    return float(table()["section"][section.name].get("mass") or round(_DENSITY * figures_of(section)["area"] / 1e6, 3))
