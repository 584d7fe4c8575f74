"""Belt sections, as their pulleys' grooves see them."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.words import Message

_DOUBTS = {"В": "cyrillic_ve", "M": "section_m", "М": "section_m", "L": "section_l"}


class Section(NamedTuple):
    """One belt section's groove, in mm. A ribbed one has no datum width."""

    name: str
    standard: str
    family: str  # classical, narrow, ribbed, inch_classical or inch_narrow
    pitch: float
    edge: float
    angles: Sequence[Sequence[float]]  # from this diameter, this groove angle
    aliases: Sequence[str] = ()
    datum_width: float = 0.0
    above_datum: float = 0.0
    below_datum: float = 0.0
    tip_radius: float = 0.0
    root_radius: float = 0.0
    least: float = 0.0  # diameter, where it is not where the first angle begins

    @property
    def least_diameter(self) -> float:
        return float(self.least or self.angles[0][0])

    def groove_angle(self, diameter: float) -> float:
        """In degrees. Between two of the standard's bands the smaller angle holds, as it does below them."""
        fitting = [angle for start, angle in self.angles if diameter >= start]
        return float(fitting[-1] if fitting else self.angles[0][1])

    def width(self, grooves: float) -> float:
        """Of the rim, in mm: (z − 1)·e + 2f."""
        return (grooves - 1) * self.pitch + 2 * self.edge


@cache
def sections() -> dict[str, Section]:
    """Every section, by name."""
    files = [data.read(f"belts/{name}") for name in data.names_in("belts")]
    return {
        name: Section(name, file["standard"], file["family"], **table)
        for file in sorted(files, key=lambda file: (file["family"].startswith("inch"), file["family"]))
        for name, table in file.items()
        if isinstance(table, dict)
    }


class NamedSection(NamedTuple):
    """A section, the number of grooves if its name gives one, and any doubt about what was meant."""

    section: Section
    grooves: int | None
    warnings: list[Message]


def find(name: str) -> NamedSection:
    """From `B`, `XPZ`, `AX`, `6PK`, or a belt's full name such as `A-52`."""
    typed = reading.line_of_text("SECTION", name).upper()
    named = r"RMA[ -]?[A-D]X?|[358]VX?|[^\W\d]{1,3}"
    parts = re.fullmatch(rf"(?:([1-9][0-9]??) ?[-X×*/]?? ?)??({named})(?:[ -]?([0-9]{{2,5}})(?: ?L[A-Z])?)?", typed)
    count, letters, length = parts.groups() if parts else (None, "", None)
    if letters == "K":
        raise InputError("section_k")
    # A cogged or raw-edge belt runs in the groove of the plain one.
    letters = re.sub(r"^XP", "SP", re.sub(r"(?<=.)X$", "", letters))
    letters = re.sub(r"^RMA ?(?=[A-D])", "RMA-", letters)
    for section in sections().values():
        if letters in (section.name, *section.aliases):
            warnings = [Message(_DOUBTS[letters])] if letters in _DOUBTS else []
            if length:
                warnings.append(Message("belt_length_in_name", value=name, section=section.name, length=length))
            return NamedSection(section, int(count) if count else None, warnings)
    raise InputError("not_a_choice", name="SECTION", value=name, choices=list(sections()))
