"""Every unit that a value may be typed in, with its names in English and in Vietnamese."""

import math
from functools import cache
from typing import Literal, NamedTuple

from sprocketgen.reading.text import without_accents

INCH = 25.4  # mm
_FOOT = 0.3048  # m
_KILOGRAM_FORCE = 9.80665  # N
POUND = 0.45359237  # kg
_POUND_FORCE = POUND * _KILOGRAM_FORCE  # N
_IGNORED_MARKS = " .·⋅*×-−^()[]"  # in a unit's name

PhysicalDimension = Literal[
    "length", "power", "speed", "torque", "force", "velocity", "angle", "share", "density", "mass_per_length", "time"
]


class Unit(NamedTuple):
    """A unit of measure."""

    dimension: PhysicalDimension  # "speed" is of rotation, and "velocity" along a line
    symbol: str
    size: float  # in the first unit of its dimension in UNITS
    names: str = ""  # its other names, parted by commas
    comes_in_thousands: bool = False  # so that 1.450 of it may well mean 1450
    comes_in_fractions: bool = False  # as 3/4 in and 1/2 hp do


MM = Unit("length", "mm", 1, "ly, li, mi li, milimét, millimetre, millimeter, мм", comes_in_thousands=True)
IN = Unit("length", "in", INCH, "inch, inche, \", ”, “, '', ′′, ’’", comes_in_fractions=True)
KW = Unit("power", "kW", 1, "kilowatt, kilôoát, квт")
HP = Unit("power", "hp", 0.7457, "horsepower, horse, bhp, ngựa, mã lực", comes_in_fractions=True)
RPM = Unit(
    "speed",
    "rpm",
    1,
    "r/min, rev/min, revs/min, revolutions/min, min-1, vg/ph, v/ph, v/p, vg/p, vp, v/phút, vg/phút, "
    "vòng/phút, vòng/ph, vòng/p, vòng phút, vòng, vg, v/min, vòng/min, tr/min, tua, об/мин",
    comes_in_thousands=True,
)
NM = Unit("torque", "N·m", 1, "newton metre, newton meter", comes_in_thousands=True)
KN = Unit("force", "kN", 1, "kilonewton")
M_PER_MIN = Unit("velocity", "m/min", 1, "m/ph, m/p, m/phút, mét/phút, mpm")
MM_PER_MIN = Unit("velocity", "mm/min", 0.001, "mm/ph, mm/p, mm/phút", comes_in_thousands=True)
DEGREE = Unit("angle", "°", 1, "º, ˚, deg, degree, độ")
SHARE = Unit("share", "", 1)
PER_CENT = Unit("share", "%", 0.01, "per cent, percent, phần trăm")
KG_PER_M3 = Unit("density", "kg/m³", 1, comes_in_thousands=True)
KG_PER_M = Unit("mass_per_length", "kg/m", 1)
SECOND = Unit("time", "s", 1, "sec, second, giây")

UNITS = (
    MM,
    Unit("length", "cm", 10, "phân, xentimét, centimetre, centimeter"),
    Unit("length", "m", 1000, "mét, metre, meter"),
    IN,
    Unit("length", "ft", 12 * INCH, "foot, feet, ', ′, ’", comes_in_fractions=True),
    Unit("length", "thou", INCH / 1000),
    KW,
    Unit("power", "W", 0.001, "watt, oát, вт", comes_in_thousands=True),
    HP,
    Unit("power", "CV", 0.7355, "PS, лс", comes_in_fractions=True),
    RPM,
    Unit("speed", "r/s", 60, "rps, rev/s, vg/s, v/s, vòng/s, vòng/giây"),
    Unit("speed", "rad/s", 30 / math.pi),
    NM,
    Unit("torque", "N·mm", 0.001, comes_in_thousands=True),
    Unit("torque", "N·cm", 0.01),
    Unit("torque", "kN·m", 1000),
    Unit("torque", "kgf·m", _KILOGRAM_FORCE, "kg m, m kg"),
    Unit("torque", "kgf·cm", _KILOGRAM_FORCE / 100, "kg cm", comes_in_thousands=True),
    Unit(
        "torque",
        "lb-ft",
        _POUND_FORCE * _FOOT,
        "lbf ft, lbs ft, ft lb, ft lbf, foot pound, pound feet",
        comes_in_thousands=True,
    ),
    Unit(
        "torque",
        "lb-in",
        _POUND_FORCE * INCH / 1000,
        "lbf in, lbs in, in lb, in lbf, inch pound, inch lb",
        comes_in_thousands=True,
    ),
    Unit("torque", "oz-in", _POUND_FORCE * INCH / 16_000, "ozf in, in oz", comes_in_thousands=True),
    KN,
    Unit("force", "N", 0.001, "newton, niutơn", comes_in_thousands=True),
    Unit("force", "daN", 0.01, comes_in_thousands=True),
    Unit("force", "kgf", _KILOGRAM_FORCE / 1000, "kg, kg lực, ký, kí", comes_in_thousands=True),
    # A bare "ton" is left out: an American one is a tenth lighter.
    Unit("force", "tf", _KILOGRAM_FORCE, "t, tấn, tấn lực, tonne"),
    Unit("force", "lbf", _POUND_FORCE / 1000, "lb, pound", comes_in_thousands=True),
    M_PER_MIN,
    Unit("velocity", "m/s", 60, "m/sec, m/giây, mét/giây"),
    MM_PER_MIN,
    Unit("velocity", "mm/s", 0.06, "mm/sec, mm/giây"),
    Unit("velocity", "ft/min", _FOOT, "fpm, feet/min"),
    Unit("velocity", "ft/s", 60 * _FOOT, "fps, ft/sec"),
    Unit("velocity", "in/min", INCH / 1000, "ipm, inch/min, inches/min"),
    DEGREE,
    Unit("angle", "rad", 180 / math.pi, "radian"),
    SHARE,
    PER_CENT,
    KG_PER_M3,
    Unit("density", "g/cm³", 1000, "g/cc, kg/dm³, t/m³"),
    Unit("density", "lb/in³", POUND / (INCH / 1000) ** 3),
    Unit("density", "lb/ft³", POUND / _FOOT**3),
    KG_PER_M,
    Unit("mass_per_length", "lb/ft", POUND / _FOOT),
    SECOND,
    Unit("time", "ms", 0.001, comes_in_thousands=True),
)


def unit_named(name: str) -> Unit | None:
    """Returns the unit of that name, or None. Case, accents, dots, dashes and a plural do not matter."""
    units = _units_by_spelling()
    spelling = _spelling(name)
    if spelling in units:
        return units[spelling]
    return units.get(spelling.removesuffix("s"))


def symbols_of(dimension: str) -> list[str]:
    """Returns the symbols of a dimension's units, to show to people."""
    return [unit.symbol for unit in UNITS if unit.dimension == dimension and unit.symbol]


@cache
def _units_by_spelling() -> dict[str, Unit]:
    units = {}
    for unit in UNITS:
        for name in (unit.symbol, *unit.names.split(",")):
            units[_spelling(name)] = unit
    del units[""]  # from the units that have no symbol, or no other names
    return units


def _spelling(name: str) -> str:
    """Returns a unit's name as it is looked up: `Rev. per minute` gives `rev/min`."""
    words = without_accents(name).lower()
    words = words.replace(" per ", "/").replace(" tren ", "/").replace("minute", "min")
    return "".join(letter for letter in words if letter not in _IGNORED_MARKS)
