"""The textbooks' tables for chains. A look-up returns None for a case that its table does not reach."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.design.tables import first_at_or_above, interpolated, interpolated_up_to_end

LISTED_STRANDS = 3  # the most that catalogues give a strength and a mass for


class Material(NamedTuple):
    """A sprocket material, and the uses that it is meant for."""

    key: str  # of its name in the words
    kinds: Sequence[str]  # those that it may stand for
    stress: Sequence[float]  # MPa: the lower and the upper end of the allowed contact stress
    modulus: float | None = None  # MPa, under a steel roller; None for steel itself
    driven_only: bool = False
    teeth_above: int = 0
    teeth_below: float = math.inf
    speed_below: float = math.inf  # m/s of the chain
    no_shock: bool = False
    no_heavy_shock: bool = False


def _table(name: str) -> Any:
    return data.read("tables/chain-drives")[name]


def _pitch_key(chain: Chain) -> str:
    return f"{chain.pitch:g}"


def factors() -> dict[str, Any]:
    """Returns the tables of the service factors, by name."""
    by_name: dict[str, Any] = _table("factors")
    return by_name


@cache
def materials() -> tuple[Material, ...]:
    """Returns the sprocket materials, in the order that they are tried."""
    return tuple(Material(**row) for row in _table("material"))


def rating_speeds() -> list[float]:
    """Returns the power table's columns, in rpm."""
    return list(_table("power")["speeds"])


def power_row(chain: Chain) -> list[float] | None:
    """Returns the chain's kW in each column of the power table."""
    rows: dict[str, list[float]] = _table("power").get(chain.form.family, {})
    key = _pitch_key(chain) if is_silent(chain) else chain.name
    return rows.get(key)


def is_silent(chain: Chain) -> bool:
    """Returns whether it is a silent chain, whose tables go by pitch alone."""
    return chain.form.family == ChainFamily.SILENT


def for_strands(figures: Sequence[float], strands: int) -> float:
    """Returns a chain's breaking load or mass for so many strands, or 0 if it is not known.

    Catalogues end at three strands. Past that, each further strand is inferred to add what one of the three has.
    """
    if strands <= len(figures):
        return figures[strands - 1]
    if len(figures) < LISTED_STRANDS:
        return 0.0
    return round(figures[-1] * strands / len(figures), 2)


def rated_strands(chain: Chain) -> int:
    """Returns the most strands whose strength and mass are known."""
    known = min(len(chain.breaking_load), len(chain.mass))
    return chain.most_strands if known >= LISTED_STRANDS else min(chain.most_strands, known)


def covers(chain: Chain, strands: int) -> bool:
    """Returns whether the tables have the chain's pitch, and its strength and mass are known."""
    pitches = _table("power")["silent"] if is_silent(chain) else _table("impacts").get(chain.form.family, {})
    most_strands = min(rated_strands(chain), len(factors()["strands"]))
    return _pitch_key(chain) in pitches and strands <= most_strands and not chain.is_double_pitch


def allowed_power(chain: Chain, column: float) -> float | None:
    """Returns the allowed power [P] in kW, for one strand on 25 teeth at the column's rpm."""
    return first_at_or_above(rating_speeds(), power_row(chain) or [], column)


def allowed_pressure(chain: Chain, rpm: float) -> float | None:
    """Returns the allowed hinge pressure [p] in MPa, at the small wheel's rpm."""
    table = _table("pressure")
    return interpolated_up_to_end(table["speeds"], table[_pitch_key(chain)], rpm)


def speed_limit(chain: Chain, teeth: float) -> float:
    """Returns the small wheel's highest rpm. A silent chain's does not depend on the teeth."""
    table = _table("speed_limit")[chain.form.family]
    if is_silent(chain):
        return float(table[_pitch_key(chain)])
    points = list(zip(table["teeth"], table[_pitch_key(chain)], strict=True))
    return interpolated(points, teeth)


def speed_limit_is_inferred(chain: Chain) -> bool:
    """Returns whether the chain's row of speed limits was not seen in print."""
    return _pitch_key(chain) in _table("speed_limit")[chain.form.family].get("inferred", [])


def allowed_impacts(chain: Chain) -> float:
    """Returns [i], the impacts that a link is allowed in a second."""
    return float(_table("impacts")[chain.form.family][_pitch_key(chain)])


def least_safety(chain: Chain, rpm: float) -> float | None:
    """Returns the least safety factor [s], at the small wheel's rpm.

    A silent chain's rises in a line from 8 at rest to 15 at its speed limit, which is our convention.
    """
    if is_silent(chain):
        return interpolated([(0, 8), (speed_limit(chain, teeth=0), 15)], rpm)
    table = _table("safety")
    return first_at_or_above(table["speeds"], table[_pitch_key(chain)], rpm)
