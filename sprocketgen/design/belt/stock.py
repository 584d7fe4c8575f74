"""Belts and pulleys as they are sold."""

import re
from enum import IntEnum
from functools import cache

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt.request import belt_table
from sprocketgen.design.tables import ROUNDING, nearest

# The number that ends a belt's name, after a letter; and the mark of its kind of length, such as Ld or Li.
_LENGTH_IN_NAME = r"[^\W\d][ -]?(\d{2,5})(?: ?(L[A-Z]))?$"
_TENTH_OF_AN_INCH = 2.54  # mm
_LEAST_IN_MM = 400  # a smaller number in a name is not taken for millimetres


class Series(IntEnum):
    """The series of a pulley's diameter. The lower it is, the more readily the pulley is bought."""

    R20 = 0
    R40 = 1
    TURNED = 2  # in neither series


STOCK_SERIES = (Series.R20, Series.R40)


def diameters_of(section: Section, series: Series) -> list[float]:
    """Returns the diameters in mm of a stock series, smallest first. Those of R40 are only what it adds to R20.

    An inch section has the same numbers in tenths of an inch, which is our convention.
    """
    return _diameters(series, section.is_inch)


@cache
def _diameters(series: Series, in_inches: bool) -> list[float]:
    numbers: list[float] = belt_table()["diameters" if series == Series.R20 else "between_diameters"]
    return [round(number * _TENTH_OF_AN_INCH, 3) for number in numbers] if in_inches else numbers


def series_of(section: Section, diameter: float) -> Series:
    """Returns the series that a pulley's diameter belongs to."""
    for series in STOCK_SERIES:
        if round(diameter, 3) in diameters_of(section, series):
            return series
    return Series.TURNED


def pulley_near(section: Section, wanted: float, least: float, most_error: float) -> float:
    """Returns a diameter of at least `least` mm: of R20 if one is near enough, else of R40, else one to be turned.

    `most_error` is a share of `wanted`.
    """
    for series in STOCK_SERIES:
        diameter = max(least, nearest(diameters_of(section, series), wanted))
        if abs(diameter / wanted - 1) <= most_error + ROUNDING:
            return diameter
    step = _TENTH_OF_AN_INCH if section.is_inch else 1.0
    return max(least, round(round(wanted / step) * step, 3))


@cache
def _trade_names(section: str) -> dict[float, str]:
    """Returns the names of a section's stock belts, by datum length."""
    names = {}
    for belt in data.read("tables/belt-lengths").get(section, []):
        if isinstance(belt, list):  # it is named by a length in inches, or in tenths of one
            number, length = belt
            separator = " " if section.endswith("V") else "-"
            names[float(length)] = f"{section}{separator}{number:g}"
        else:
            names[float(belt)] = f"{section} {belt}"
    return names


@cache
def _sold_lengths(section: str) -> list[float]:
    # Half-inch sizes are made too, but seldom stocked.
    return sorted(length for length, name in _trade_names(section).items() if "." not in name)


def lengths_of(section: Section) -> list[float]:
    """Returns the datum lengths in mm that are sold, shortest first."""
    return _sold_lengths(section.name) or standard_lengths()


@cache
def standard_lengths() -> list[float]:
    """Returns the datum lengths in mm of the textbook's standard series, shortest first."""
    return sorted(map(float, belt_table()["lengths"]))


def name_of(section: Section, length: float) -> str:
    """Returns a belt's trade name, such as A-52 or SPZ 1250. One that has none is named by its datum length."""
    trade_names = _trade_names(section.name)
    if length in trade_names:
        return trade_names[length]
    if section.family == SectionFamily.CLASSICAL:
        return f"{section.name} {length:g} Ld"
    if section.is_inch:
        return f"{section.name} {length / _TENTH_OF_AN_INCH:.0f}"
    return f"{section.name} {length:g}"


def nearest_sold(section: Section, length: float) -> float | None:
    """Returns the stock length in mm to buy instead. Returns None if this one is sold, or if no stock is listed."""
    trade_names = _trade_names(section.name)
    if not trade_names or length in trade_names:
        return None
    return nearest(lengths_of(section), length)


def length_named(section: Section, name: str) -> float | None:
    """Returns the datum length in mm that a belt's whole name gives, or None if it gives none.

    A classical belt's number is in inches, unless it is too large for that. That of 3V, 5V or 8V is in tenths.
    """
    match = re.search(_LENGTH_IN_NAME, name.strip().upper())
    if not match:
        return None
    digits, mark = match.groups()
    if section.is_inch:
        by_name = {trade_name: length for length, trade_name in _trade_names(section.name).items()}
        return by_name.get(f"{section.name} {digits}", round(int(digits) * _TENTH_OF_AN_INCH))
    if mark in ("LI", "LA"):  # an inside or an outside length
        return None
    if int(digits) >= _LEAST_IN_MM:
        return float(digits)
    if section.family != SectionFamily.CLASSICAL:
        return None
    by_inches = {trade_name.rpartition("-")[2]: length for length, trade_name in _trade_names(section.name).items()}
    return by_inches.get(digits)
