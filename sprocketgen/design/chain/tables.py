"""The chain method's limits for one chain. None stands for a case that the table does not reach."""

from typing import Any

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.tables import first_at_or_above, interpolated, interpolated_up_to_end


def _table(name: str) -> Any:
    return data.read("tables/chain-drives")[name]


def _pitch(chain: Chain) -> str:
    return f"{chain.pitch:g}"


def factors() -> Any:
    """The service factors, by name."""
    return _table("factors")


def materials() -> Any:
    """The sprocket materials, in the order that they are tried."""
    return _table("material")


def rating_speeds() -> list[float]:
    """The power table's columns, in rpm."""
    return list(_table("power")["speeds"])


def power_row(chain: Chain) -> list[float] | None:
    """The chain's kW in each column."""
    row: list[float] | None = (
        _table("power").get(chain.form.family, {}).get(_pitch(chain) if is_silent(chain) else chain.name)
    )
    return row


def is_silent(chain: Chain) -> bool:
    """Whether it is a silent chain, whose tables go by pitch alone."""
    return chain.form.family == "silent"


def rated_strands(chain: Chain) -> int:
    """The most strands whose strength and mass are known."""
    return min(chain.most_strands, len(chain.breaking_load), len(chain.mass))


def covers(chain: Chain, strands: int) -> bool:
    """Whether the tables have the chain's pitch, and its strength and mass are known."""
    pitches = _table("power")["silent"] if is_silent(chain) else _table("impacts").get(chain.form.family, {})
    return _pitch(chain) in pitches and strands <= rated_strands(chain) and not chain.is_double_pitch


def allowed_power(chain: Chain, column: float) -> float | None:
    """[P] in kW, for one strand on 25 teeth."""
    return first_at_or_above(rating_speeds(), power_row(chain) or [], column)


def allowed_pressure(chain: Chain, speed: float) -> float | None:
    """[p] in MPa, at the small wheel's rpm."""
    return interpolated_up_to_end(_table("pressure")["speeds"], _table("pressure")[_pitch(chain)], speed)


def speed_limit(chain: Chain, teeth: float) -> float:
    """The small wheel's highest rpm."""
    table = _table("speed_limit")[chain.form.family]
    if is_silent(chain):
        return float(table[_pitch(chain)])
    return interpolated(list(zip(table["teeth"], table[_pitch(chain)], strict=True)), teeth)


def speed_limit_is_inferred(chain: Chain) -> bool:
    """Whether that row was not seen in print."""
    return _pitch(chain) in _table("speed_limit")[chain.form.family].get("inferred", [])


def allowed_impacts(chain: Chain) -> float:
    """[i], a second."""
    return float(_table("impacts")[chain.form.family][_pitch(chain)])


def least_safety(chain: Chain, speed: float) -> float | None:
    """[s], at the small wheel's rpm."""
    if is_silent(chain):
        return interpolated([(0, 8), (speed_limit(chain, 0), 15)], speed)
    return first_at_or_above(_table("safety")["speeds"], _table("safety")[_pitch(chain)], speed)
