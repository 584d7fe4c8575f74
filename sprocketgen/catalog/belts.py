"""Belt sections, as their pulleys' grooves see them."""

import re
from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data, toothed_names
from sprocketgen.errors import InputError
from sprocketgen.words import Message

# Letters that may have been meant as another section, each with the key of its warning.
_DOUBTS = {"В": "cyrillic_ve", "M": "section_m", "М": "section_m", "L": "section_l"}
_LIGHT_BELTS = {"4L": "RMA-A", "5L": "RMA-B"}  # the section in whose grooves each one runs
_FILLERS = r"\b(?:V-?BELT|BELT|SECTION|ĐAI|DAI|THANG|BẢN|BAN|DÂY|CUROA)\b"
# Each name has a count of grooves, the section, and a belt's length. Before 4L a count needs a mark: 14L is 14 ribs.
_NAME = r"(?:([1-9][0-9]??) ?[-X×*/]?? ?)??(RMA[ -]?[A-D]X?|[358]VX?|[^\W\d]{1,3})(?:[ -]?([0-9]{2,5})(?: ?L[A-Z])?)?"
_LIGHT_NAME = r"(?:([1-9][0-9]?) ?[-X×*/ ] ?)?([2-5]L)(?:[ -]?([0-9]{2,4}))?"


class SectionFamily(StrEnum):
    """The families of belt sections, as the data files name them."""

    CLASSICAL = "classical"
    NARROW = "narrow"
    RIBBED = "ribbed"
    INCH_CLASSICAL = "inch_classical"
    INCH_NARROW = "inch_narrow"


class Section(NamedTuple):
    """One belt section's groove, in mm. A ribbed one has no datum width."""

    name: str
    standard: str
    family: str  # the value of a SectionFamily
    pitch: float  # e, from one groove to the next
    edge: float  # f, from the middle of the outer groove to the rim's face
    angles: Sequence[Sequence[float]]  # rows of a diameter, and the groove angle in degrees from there up
    aliases: Sequence[str] = ()
    datum_width: float = 0.0
    above_datum: float = 0.0
    below_datum: float = 0.0
    tip_radius: float = 0.0
    root_radius: float = 0.0
    least: float = 0.0  # the least diameter, if it is not where the first angle begins

    @property
    def is_inch(self) -> bool:
        """Whether the section is of one of the inch families."""
        return self.family in (SectionFamily.INCH_CLASSICAL, SectionFamily.INCH_NARROW)

    @property
    def least_diameter(self) -> float:
        """The smallest usual pulley diameter for this section, in mm."""
        return float(self.least or self.angles[0][0])

    def groove_angle(self, diameter: float) -> float:
        """Returns the groove angle in degrees for a pulley of this diameter in mm.

        Between two of the standard's bands the smaller angle holds, as it does below them.
        """
        angles = [angle for start, angle in self.angles if diameter >= start]
        return float(angles[-1] if angles else self.angles[0][1])

    def width(self, grooves: float) -> float:
        """Returns the width in mm of a rim with this many grooves: (z − 1)·e + 2f."""
        return (grooves - 1) * self.pitch + 2 * self.edge


@cache
def sections() -> dict[str, Section]:
    """Returns every section by name: family by family, and the metric ones first."""
    listed = []
    for file_name in data.names_in("belts"):
        file = data.read(f"belts/{file_name}")
        for name, table in file.items():
            if isinstance(table, dict):
                listed.append(Section(name, file["standard"], file["family"], **table))
    listed.sort(key=lambda section: (section.is_inch, section.family))
    return {section.name: section for section in listed}


class NamedSection(NamedTuple):
    """What a belt's name says."""

    section: Section
    grooves: int | None  # None if the name gives no count
    warnings: list[Message]  # any doubt about what was meant
    light: str = ""  # the light V-belt, such as 4L, that was asked for and runs in this section's grooves


def find(name: str, flag: str = "SECTION") -> NamedSection:
    """Reads a name such as `B`, `XPZ`, `AX`, `6PK`, `4L` or `A-52`. `flag` names the option in a refusal."""
    if isinstance(name, str) and name in sections():
        return NamedSection(sections()[name], None, [])
    text = re.sub(_FILLERS, "", reading.line_of_text(flag, name).upper()).strip()
    if toothed_names.is_toothed(name):  # 8M would otherwise pass for eight ribs of section M
        raise InputError("toothed_belt", name=flag, value=name)
    grooves, letters, length = _taken_apart(text)
    if letters == "K":
        raise InputError("section_k")
    light = _light_belt(letters)
    letters = _LIGHT_BELTS[light] if light else _plain_letters(letters)
    section = _section_called(letters)
    if section is None:
        raise InputError("not_a_choice", name=flag, value=name, choices=list(sections()))

    warnings = []
    if letters in _DOUBTS:
        warnings.append(Message(_DOUBTS[letters]))
    if light:
        warnings.append(Message("light_belt", light=light, section=section.name, ribs=light[0]))
    if length:
        warnings.append(Message("belt_length_in_name", value=name, section=light or section.name, length=length))
    return NamedSection(section, grooves, warnings, light)


def _taken_apart(text: str) -> tuple[int | None, str, str]:
    """Returns a name's count of grooves, its section's letters and its belt's length. Any of them may be missing."""
    match = re.fullmatch(_LIGHT_NAME, text) or re.fullmatch(_NAME, text)
    if match is None:
        return None, "", ""
    count, letters, length = match.groups("")
    return int(count) if count else None, letters, length


def _light_belt(letters: str) -> str:
    """Returns the letters if they name a light V-belt, and else "". One too narrow for any groove is refused."""
    if not re.fullmatch("[2-5]L", letters):
        return ""
    if letters not in _LIGHT_BELTS:
        raise InputError("light_belt_too_narrow", light=letters, ribs=letters[0])
    return letters


def _plain_letters(letters: str) -> str:
    """Spells a section as the data files do. A cogged or raw-edge belt runs in the groove of the plain one."""
    letters = re.sub(r"(?<=.)X$", "", letters)
    letters = re.sub(r"^XP", "SP", letters)
    return re.sub(r"^RMA ?(?=[A-D])", "RMA-", letters)


def _section_called(letters: str) -> Section | None:
    for section in sections().values():
        if letters == section.name or letters in section.aliases:
            return section
    return None
