"""Belts and pulleys as they are sold."""

import re
from functools import cache

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt.request import belt_table
from sprocketgen.design.tables import SLACK, by_nearness

R20, R40, TURNED = range(3)


def series_of(diameter: float) -> int:
    """How readily a pulley of that size is bought."""
    return (
        R20
        if diameter in belt_table()["diameters"]
        else R40
        if diameter in belt_table()["between_diameters"]
        else TURNED
    )


def pulley_near(wanted: float, least: float, most_error: float) -> float:
    """Of the R20 series if one is near enough, else of R40, else turned to the millimetre."""
    for series in ("diameters", "between_diameters"):
        size = max(least, by_nearness(belt_table()[series], wanted)[0])
        if abs(size / wanted - 1) <= most_error + SLACK:
            return size
    return float(max(least, round(wanted)))


@cache
def _names(section: str) -> dict[float, str]:
    listed = data.read("tables/belt-lengths").get(section, [])
    return {
        float(belt[1] if isinstance(belt, list) else belt): f"{section}-{belt[0]:g}"
        if isinstance(belt, list)
        else f"{section} {belt}"
        for belt in listed
    }


def lengths_of(section: Section) -> list[float]:
    """The datum lengths to choose from, shortest first. Half-inch sizes are made too, but seldom stocked."""
    whole = [length for length, name in _names(section.name).items() if "." not in name]
    return sorted(whole or map(float, belt_table()["lengths"]))


def name_of(section: Section, length: float) -> str:
    """Its trade name, such as A-52 or SPZ 1250; for a length that has none, the section and the datum length."""
    return _names(section.name).get(length) or (f"{section.name} {length:g}" + " Ld" * (section.family == "classical"))


def nearest_sold(section: Section, length: float) -> float | None:
    """The stock length to buy in place of one that has no trade name."""
    sold = _names(section.name)
    return by_nearness(lengths_of(section), length)[0] if sold and length not in sold else None


def length_named(section: Section, name: str) -> float | None:
    """The datum length in a belt's whole name. A classical belt's number is in inches, unless it is too large."""
    found = re.search(r"[^\W\d][ -]?(\d{2,5})(?: ?(L[A-Z]))?$", name.strip().upper())
    if not found or found[2] in ("LI", "LA"):
        return None
    if section.family == "classical" and int(found[1]) < 400:
        numbered = {name.rpartition("-")[2]: length for length, name in _names(section.name).items()}
        return numbered.get(found[1])
    return float(found[1]) if int(found[1]) >= 400 else None
