"""What one of Optibelt's V-belts carries, by a formula fitted to that maker's tables."""

from typing import Any, NotRequired, TypedDict

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt.request import figures_of, type_of
from sprocketgen.figures.formula import lg

DENSITY = 1200  # kg/m³ of a V-belt, the textbook's


class FittedRating(TypedDict):
    """The catalogue's figures for one belt section."""

    constants: list[float]  # C1 to C4
    diameters: list[float]  # mm: the least and the largest small pulley that they were fitted on
    length: float  # mm: L0, at which the length factor c3 is 1
    slope: float  # of c3
    mass: NotRequired[float]  # kg/m, where it is printed


def table() -> dict[str, Any]:
    """Returns the contents of `profiles/tables/belt-ratings.toml`."""
    return data.read("tables/belt-ratings")


def fitted_for(section: Section) -> FittedRating:
    """Returns the catalogue's figures for a V-belt's section."""
    fitted: FittedRating = table()["section"][section.name]
    return fitted


def basic_power(section: Section, metres: float, x: float) -> float:
    """Returns one belt's kW at a ratio of 1: x·(C1 − C2/d − C3·x² − C4·lg x).

    The small pulley's diameter d is in `metres`, and x = d·n/1000 with n its rpm.
    """
    c1, c2, c3, c4 = fitted_for(section)["constants"]
    return x * (c1 - c2 / metres - c3 * x**2 - c4 * lg(x))


def ratio_power(section: Section, ratio: float, rpm: float) -> float:
    """Returns the kW that one belt gains from bending less on the large pulley: k·C2·n/1000."""
    k: float = data.up_to(table()["ratio"][type_of(section)], ratio)
    c2 = fitted_for(section)["constants"][1]
    return k * rpm * c2 / 1000


def mass_of(section: Section) -> float:
    """Returns the kg/m of one belt or rib: as printed, or else worked out from its area."""
    if section.family == SectionFamily.RIBBED:
        return figures_of(section)["mass"] / 10
    printed = fitted_for(section).get("mass")
    if printed:
        return float(printed)
    return round(DENSITY * figures_of(section)["area"] / 1e6, 3)
