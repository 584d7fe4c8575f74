"""What a chain that is sold can carry: ANSI B29.1, ISO 10823, and the allowable load of a slow drive.

z and n are the small sprocket's teeth and rpm. Each function rates one strand.
"""

from functools import cache
from typing import Any, Literal, NamedTuple

from sprocketgen.catalog import chains, data
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.links import link_sizes
from sprocketgen.design.duty import KW_PER_HP
from sprocketgen.reading import INCH

LEAST_SAFETY = 6  # the breaking load over the allowable: one maker's ceiling
_NEXT_SIZES = 3


class Figures(NamedTuple):
    """A chain's row of the table of ratings. The defaults are the usual figures of ANSI B29.1."""

    rating: Literal["ansi", "iso"] | None = None  # the standard whose formulas give its power
    plate: float = 1.0  # a share of the usual plate constant K
    impact: float = 17  # Kr
    galling: float = 6.4525  # Kg
    allowable: float = 0.0  # kN: the load that a premium chain allows; 0 if it is not known


class Limits(NamedTuple):
    """The power at which the plates tire, the rollers crack, and the pins gall."""

    plate: float
    impact: float
    galling: float | None  # None in the edition of 1986


_UNLISTED = Figures()


def table() -> dict[str, Any]:
    """Returns the contents of `profiles/tables/chain-ratings.toml`."""
    return data.read("tables/chain-ratings")


@cache
def _figures_by_name() -> dict[str, Figures]:
    return {name: Figures(**row) for name, row in table()["chain"].items()}


def is_listed(chain: Chain) -> bool:
    """Returns whether the table rates the chain, by its power or by its allowable load."""
    return chain.name in _figures_by_name() or chain.base in _figures_by_name()


def figures_of(chain: Chain) -> Figures:
    """Returns the chain's row of the table, or that of its base. An unlisted chain has no rating and no load."""
    by_name = _figures_by_name()
    return by_name.get(chain.name) or by_name.get(chain.base, _UNLISTED)


def is_light(chain: Chain) -> bool:
    """Returns whether it is a chain for bicycles, instruments and the like, which workshops do not put on machines."""
    light = table()["light"]
    return chain.name in light or chain.base in light


def next_sizes(chain: Chain, strands: int) -> list[Chain]:
    """Returns the next few stronger chains of the same series that are made with so many strands, the weakest first."""
    if not chain.breaking_load:
        return []
    alike = [other for other in chains.built_in().chains if _series_of(other) == _series_of(chain)]
    sound = [other for other in alike if other.breaking_load and other.most_strands >= strands and not is_light(other)]
    stronger = [other for other in sound if other.breaking_load[0] > chain.breaking_load[0]]
    return sorted(stronger, key=lambda other: (other.breaking_load[0], other.pitch))[:_NEXT_SIZES]


def _series_of(chain: Chain) -> tuple[str, str | None, bool, bool]:
    return chain.form.key, figures_of(chain).rating, chain.is_double_pitch, chain.name.endswith("H")


def strand_factor(strands: int) -> float:
    """Returns how many times the load of one strand so many strands carry."""
    return float(table()["strands"][strands - 1])


def ansi_limits(figures: Figures, z: float, n: float, inches: float, edition: str = "current") -> Limits:
    """Returns the limits in horsepower, for a pitch in inches.

    The current edition's plate and galling limits are fitted to its tables.
    """
    by_pitch = inches ** (3 - 0.07 * inches)
    impact = 1000 * figures.impact * z**1.5 * inches**0.8 / n**1.5
    if edition == "1986":
        plate = round(0.004 * figures.plate, 6) * z**1.08 * n**0.9 * by_pitch
        return Limits(plate, impact, None)
    plate = round(0.0044 * figures.plate, 6) * z * n**0.96 * by_pitch
    return Limits(plate, impact, _galling_limit(figures, z, n, inches))


def _galling_limit(figures: Figures, z: float, n: float, inches: float) -> float:
    """Returns the horsepower at which the pins gall. Below zero, the chain cannot run at all."""
    return figures.galling * inches**2 * z - n**3 * inches**5 * z**3 * (2 + 0.032307 * z) / 3.96e12


def plate_area(chain: Chain) -> float:
    """Returns the section of a B-series chain's inner plates, in mm².

    Ai = 2t·(0.99·h2 − db), where t = (b2 − b1)/2.11 and db = d2·(d1/d2)^0.475.
    """
    sizes = chain.sizes
    thickness = (link_sizes(chain)["link_width"] - sizes["inner_width"]) / 2.11
    bush = sizes["pin"] * (sizes["roller"] / sizes["pin"]) ** 0.475
    return float(2 * thickness * (0.99 * sizes["plate_depth"] - bush))


def iso_limits(area: float, z: float, n: float, pitch: float) -> Limits:
    """Returns an estimate of a B-series chain's limits, in kW. Those for impact and galling are the A series'."""
    plate = z**1.08 * n**0.9 * 99 * area * pitch ** (1 - 0.0009 * pitch) / 6e7
    impact = 953.5 * z**1.5 * pitch**0.8 / n**1.5
    galling = KW_PER_HP * _galling_limit(Figures(), z, n, pitch / INCH)
    return Limits(plate, impact, galling)


def kilowatts(chain: Chain, z: float, n: float, edition: str = "current") -> float:
    """Returns the least of the limits in kW, and never below zero. It is zero for a chain with no power rating."""
    figures = figures_of(chain)
    if figures.rating == "iso":
        return _lowest(iso_limits(plate_area(chain), z, n, chain.pitch))
    if figures.rating == "ansi":
        return KW_PER_HP * _lowest(ansi_limits(figures, z, n, chain.pitch / INCH, edition))
    return 0.0


def _lowest(limits: Limits) -> float:
    return max(0.0, min(limit for limit in limits if limit is not None))


def speed_factor(speed: float) -> float | None:
    """Returns the factor on a slow drive's pull, by the chain's m/s; or None if the drive is not slow."""
    for most_metres_a_minute, factor in table()["slow"]:
        if 60 * speed <= most_metres_a_minute:
            return float(factor)
    return None


def allowable_load(chain: Chain) -> float:
    """Returns the lesser of a premium chain's allowable load and a sixth of the breaking load, in N; 0 if unknown."""
    return 1000 * float(min(figures_of(chain).allowable, chain.breaking_load[0] / LEAST_SAFETY))


def galls_early(chain: Chain, n: float, speed: float) -> bool:
    """Returns whether the 1986 tables may have the chain galling where the current formula does not.

    `speed` is the chain's, in m/s. Both bounds are ours.
    """
    return bool(n > 2500 / (chain.pitch / INCH) ** 1.5 or speed > 20)
