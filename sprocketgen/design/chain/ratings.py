"""What a chain that is sold can carry: ANSI B29.1, ISO 10823, and the allowable load of a slow drive.

z and n are the small sprocket's teeth and rpm. Each function rates one strand.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.links import link_sizes
from sprocketgen.design.duty import KW_PER_HP
from sprocketgen.reading import INCH

LEAST_SAFETY = 6  # the breaking load over the allowable: one maker's ceiling


class Limits(NamedTuple):
    """The power at which the plates tire, the rollers crack, and the pins gall."""

    plate: float
    impact: float
    galling: float | None


def table() -> Any:
    """`profiles/tables/chain-ratings.toml`."""
    return data.read("tables/chain-ratings")


def figures_of(chain: Chain) -> Mapping[str, Any]:
    """The chain's row of that table; empty if nothing rates it."""
    figures: Mapping[str, Any] = table()["chain"].get(chain.name) or table()["chain"].get(chain.base, {})
    return figures


def ansi_limits(figures: Mapping[str, Any], z: float, n: float, inches: float, edition: str = "current") -> Limits:
    """In horsepower. The current edition's plate and galling limits are fitted to its tables."""
    share, by_pitch = figures.get("plate", 1.0), inches ** (3 - 0.07 * inches)
    impact = 1000 * figures.get("impact", 17) * z**1.5 * inches**0.8 / n**1.5
    if edition == "1986":
        return Limits(round(0.004 * share, 6) * z**1.08 * n**0.9 * by_pitch, impact, None)
    return Limits(round(0.0044 * share, 6) * z * n**0.96 * by_pitch, impact, galling(figures, z, n, inches))


def galling(figures: Mapping[str, Any], z: float, n: float, inches: float) -> float:
    """In horsepower; below zero, the chain cannot run at all."""
    limit: float = figures.get("galling", 6.4525) * inches**2 * z
    return limit - n**3 * inches**5 * z**3 * (2 + 0.032307 * z) / 3.96e12


def plate_area(chain: Chain) -> float:
    """Ai = 2t·(0.99·h2 − db), in mm², of a B-series chain: t = (b2 − b1)/2.11 and db = d2·(d1/d2)^0.475."""
    sizes = chain.sizes
    thickness = (link_sizes(chain)["link_width"] - sizes["inner_width"]) / 2.11
    bush = sizes["pin"] * (sizes["roller"] / sizes["pin"]) ** 0.475
    return float(2 * thickness * (0.99 * sizes["plate_depth"] - bush))


def iso_limits(area: float, z: float, n: float, pitch: float) -> Limits:
    """In kW, for the B series: an estimate. Its impact and galling limits are those of the A series."""
    plate = z**1.08 * n**0.9 * 99 * area * pitch ** (1 - 0.0009 * pitch) / 6e7
    return Limits(plate, 953.5 * z**1.5 * pitch**0.8 / n**1.5, KW_PER_HP * galling({}, z, n, pitch / INCH))


def kilowatts(chain: Chain, z: float, n: float, edition: str = "current") -> float:
    """The least of the limits, and never below zero; zero too for a chain with no power rating."""
    figures = figures_of(chain)
    if figures.get("rating") == "iso":
        limits, unit = iso_limits(plate_area(chain), z, n, chain.pitch), 1.0
    elif figures.get("rating") == "ansi":
        limits, unit = ansi_limits(figures, z, n, chain.pitch / INCH, edition), KW_PER_HP
    else:
        return 0.0
    return unit * max(0.0, min(limit for limit in limits if limit is not None))


def speed_factor(speed: float) -> float | None:
    """Of a slow drive, by the chain's m/s; None if it is not slow."""
    return next((float(factor) for most, factor in table()["slow"] if 60 * speed <= most), None)


def allowable_load(chain: Chain) -> float:
    """In N: the lesser of a premium chain's and a sixth of the breaking load. Zero if it is not known."""
    return 1000 * float(min(figures_of(chain).get("allowable", 0.0), chain.breaking_load[0] / LEAST_SAFETY))


def galls_early(chain: Chain, n: float, speed: float) -> bool:
    """Whether the 1986 tables may have the chain galling where the current formula does not."""
    return bool(n > 2500 / (chain.pitch / INCH) ** 1.5 or speed > 20)
