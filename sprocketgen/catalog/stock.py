"""Wheels that makers stock, from their catalogues."""

from enum import StrEnum
from typing import Any, NamedTuple

from sprocketgen.catalog import chains, data
from sprocketgen.catalog.belts import Section
from sprocketgen.catalog.chain import Chain, ChainFamily

# The listed section whose grooves are about as far apart and as deep as those of another.
_NARROW_TWINS = {
    **dict.fromkeys(("Z", "3V"), "SPZ"),
    **dict.fromkeys(("A", "RMA-A"), "SPA"),
    **dict.fromkeys(("B", "RMA-B", "5V"), "SPB"),
    **dict.fromkeys(("C", "RMA-C"), "SPC"),
}
_SAME_PITCH = 0.02  # mm


class StockBody(StrEnum):
    """What joins a stock wheel's hub to its rim."""

    SOLID = "solid"
    WEBBED = "webbed"
    SPOKED = "spoked"


class StockWheel(NamedTuple):
    """One row of a catalogue. Lengths are mm, and 0 where none is printed."""

    size: float  # a sprocket's teeth, or a pulley's datum diameter
    hub_diameter: float
    length: float  # through the bore
    bush: int = 0
    body: str = StockBody.SOLID
    rim_inside: float = 0.0  # the diameter inside a pulley's rim, or of its recess
    web: float = 0.0
    is_centred: bool = False
    pilot_bore: float = 0.0
    largest_bore: float = 0.0


class Series(NamedTuple):
    """A maker's wheels for one chain or section, with one number of strands or grooves."""

    maker: str
    name: str  # of the chain or the section
    rows: int  # strands or grooves
    wheels: list[StockWheel]  # from the smallest up
    is_of_pulleys: bool = False

    @property
    def designation(self) -> str:
        """The series as a catalogue names it, such as 10B-2."""
        return f"{self.name}-{self.rows}"

    def row_name(self, wheel: StockWheel) -> str:
        """Returns a wheel's size as it is written, such as z21 or Ø400."""
        sign = "Ø" if self.is_of_pulleys else "z"
        return f"{sign}{wheel.size:g}"

    def neighbours(self, size: float) -> tuple[StockWheel, StockWheel]:
        """Returns the wheels on either side of a size. Both are the same one if it is listed, or beyond the list."""
        smaller = [wheel for wheel in self.wheels if wheel.size <= size]
        larger = [wheel for wheel in self.wheels if wheel.size >= size]
        below = smaller[-1] if smaller else larger[0]
        above = larger[0] if larger else below
        return below, above


def _tables() -> dict[str, Any]:
    return data.read("tables/stock-wheels")


def sprocket_series(chain: Chain, strands: int, has_bush: bool) -> Series | None:
    """Returns the wheels for this chain, or for a listed one of the same pitch; or None if there is no such chain."""
    table = _tables()["sprocket_taper" if has_bush else "sprocket_pilot"]
    listed = _listed_like(chain, list(table))
    if not listed:
        return None
    # A series with the right number of strands is nearer than one for the very chain.
    name = next((name for name in listed if str(strands) in table[name]), listed[0])
    rows = _nearest_count(table[name], strands)
    entry = table[name][str(rows)]
    if has_bush:
        return Series(entry["maker"], name, rows, [StockWheel(*wheel) for wheel in entry["wheels"]])
    wheels = [
        StockWheel(teeth, diameter, length, pilot_bore=pilot, largest_bore=largest)
        for teeth, diameter, length, pilot, largest in entry["wheels"]
    ]
    return Series(entry["maker"], name, rows, wheels)


def _listed_like(chain: Chain, names: list[str]) -> list[str]:
    """Returns the names of the listed chains that have this one's pitch, the most alike first."""
    if chain.form.family != ChainFamily.ROLLER or chain.is_double_pitch:
        return []
    same_pitch = [listed for listed in map(listed_chain, names) if abs(listed.pitch - chain.pitch) < _SAME_PITCH]

    def difference(listed: Chain) -> float:
        return sum(abs(listed.sizes[key] - chain.sizes[key]) for key in ("roller", "inner_width"))

    return [listed.name for listed in sorted(same_pitch, key=difference)]


def listed_chain(name: str) -> Chain:
    """Returns the built-in chain that a series is named after."""
    return next(chain for chain in chains.built_in().chains if chain.name == name)


def pulley_series(section: Section, grooves: int) -> Series | None:
    """Returns the pulleys of this section that are nearest in their number of grooves, or None if it has none."""
    name = _NARROW_TWINS.get(section.name, section.name)
    by_grooves = _tables()["pulley_taper"].get(name)
    if by_grooves is None:
        return None
    rows = _nearest_count(by_grooves, grooves)
    entry = by_grooves[str(rows)]
    return Series(entry["maker"], name, rows, [StockWheel(*wheel) for wheel in entry["wheels"]], is_of_pulleys=True)


def _nearest_count(by_count: dict[str, Any], count: int) -> int:
    """Returns the listed count that is nearest. Of two, it is the larger, whose hub is the stronger."""
    return min(map(int, by_count), key=lambda listed: (abs(listed - count), -listed))


def bush_by_teeth(chain: Chain, strands: int, teeth: int) -> int | None:
    """Returns the bush that makers give this very wheel, where that is known apart from the rows."""
    ranges = _tables()["bush_by_teeth"].get(f"{chain.name}-{strands}")
    return int(data.up_to(ranges, teeth)) if ranges else None


def double_single_pitch(chain: Chain, has_bush: bool) -> float | None:
    """Returns the distance in mm between the rows' middles on a stock double-single wheel, if one is listed."""
    listed = _tables()["double_single"].get(chain.base or chain.name)
    if listed is None:
        return None
    plain, with_bush = listed
    return float(with_bush if has_bush else plain)
