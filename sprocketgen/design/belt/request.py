"""What is asked of a belt drive, and the textbook's tables."""

from typing import Any, NamedTuple, TypedDict

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.drive import ANY_MATERIAL, Kinds
from sprocketgen.design.duty import Duty
from sprocketgen.options.belt_drive import LOAD
from sprocketgen.options.choices import BeltType, Method
from sprocketgen.options.record import Values

LOADS = ("steady", "light", "strong", "shock")  # lightest first
SHOCKS = {"steady": 0, "light": 1, "strong": 1, "shock": 2}  # `Drive.shock`, by the class of load
_CHAIN_LOADS = {"smooth": "steady", "heavy": "shock"}  # the chain method's classes of load, as a belt's


class BeltRequest(NamedTuple):
    """What a belt drive must do. The fields from `d1` to `service_factor` are None unless the user pinned them."""

    duty: Duty
    load: str  # one of LOADS
    slip: float  # a share of the speed
    d1: float | None  # mm, of the small pulley
    d2: float | None  # mm, of the large pulley
    length: float | None  # mm
    belts: int | None  # or ribs
    rated_power: float | None  # kW, of one belt or rib
    load_factor: float | None  # the textbook's Cr
    service_factor: float | None = None  # the catalogue's c2
    method: Method = Method.TEXTBOOK
    incline: float = 0.0  # degrees; it only turns the layout
    kinds: Kinds = (ANY_MATERIAL, ANY_MATERIAL)  # of the pulleys' materials
    least_strength: float = 0.0  # kW by the catalogue, which a drive that stands in for another must have

    @property
    def textbook_load(self) -> str:
        """The class of load that the textbook's factor is read for."""
        return self.duty.heavier(self.load, LOADS)


class SectionFigures(TypedDict, total=False):
    """The textbook's figures for one belt section."""

    lengths: list[float]  # mm: the shortest and the longest belt
    least_diameter: float  # mm
    test_length: float  # mm: L0

    # Only V-belts have these.
    height: float  # mm
    neutral: float  # mm: y0, from the belt's back to its neutral layer
    area: float  # mm²
    torque: list[float]  # N·m: the least and the most that the section suits
    most_power: float  # kW of a whole drive, above which the next section is usual; ours
    power: dict[str, list[float]]  # kW a belt by d1, at each rating speed; 0 where there is no figure
    doubtful: list[list[float]]  # the d1 and the speed of each cell of `power` that lies off its row's trend

    # Only ribbed belts have these.
    rated_as: str  # the Soviet section whose rating is carried over
    force: float  # N a rib
    mass: float  # kg/m of ten ribs
    speed_factor: list[float]  # a and b of Cv = a − b·v
    size_factor: list[float]  # a and b of Cd = a − b/d1


def load_of(given: Values) -> str:
    """Returns the class of load that the options give, as one of LOADS."""
    load = given[LOAD]
    return _CHAIN_LOADS.get(load, load)


def belt_table() -> dict[str, Any]:
    """Returns the contents of `profiles/tables/belt-drives.toml`."""
    return data.read("tables/belt-drives")


def type_of(section: Section) -> BeltType:
    """Returns the type of belt that a section is rated as. 3V, 5V and 8V are narrow belts."""
    return BeltType.NARROW if section.family == SectionFamily.INCH_NARROW else BeltType(section.family)


def figures_of(section: Section) -> SectionFigures:
    """Returns the textbook's figures for a section."""
    figures: SectionFigures = belt_table()["section"][section.name]
    return figures
