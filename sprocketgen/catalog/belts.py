"""Belt sections, as their pulleys' grooves see them."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.words import Message

_CYRILLIC_VE = "В"


class Section(NamedTuple):
    name: str
    standard: str
    family: str  # classical, narrow or ribbed
    pitch: float
    edge: float
    angles: Sequence[Sequence[float]]  # from this diameter, this groove angle
    aliases: Sequence[str] = ()
    datum_width: float = 0.0
    above_datum: float = 0.0
    below_datum: float = 0.0
    tip_radius: float = 0.0
    root_radius: float = 0.0

    @property
    def least_diameter(self) -> float:
        return float(self.angles[0][0])

    def groove_angle(self, diameter: float) -> float:
        """In degrees. Between two of the standard's bands the smaller angle holds."""
        fitting = [angle for start, angle in self.angles if diameter >= start]
        if not fitting:
            raise InputError("pulley_too_small", value=diameter, section=self.name, least=self.least_diameter)
        return float(fitting[-1])

    def width(self, grooves: int) -> float:
        return float((grooves - 1) * self.pitch + 2 * self.edge)


@cache
def sections() -> dict[str, Section]:
    files = [data.read(f"belts/{name}") for name in data.names_in("belts")]
    return {
        name: Section(name, file["standard"], file["family"], **table)
        for file in sorted(files, key=lambda file: file["family"])
        for name, table in file.items()
        if isinstance(table, dict)
    }


def find(name: str) -> tuple[Section, list[Message]]:
    typed = str(name).strip().upper()
    if typed == "K":
        raise InputError("section_k")
    for section in sections().values():
        if typed in (section.name, *section.aliases):
            return section, [Message("cyrillic_ve")] if typed == _CYRILLIC_VE else []
    raise InputError("not_a_choice", name="SECTION", value=name, choices=list(sections()))
