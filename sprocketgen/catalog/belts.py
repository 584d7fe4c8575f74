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
_LIGHT_BELTS = {"4L": "RMA-A", "5L": "RMA-B"}
_FILLERS = r"\b(?:V-?BELT|BELT|SECTION|ĐAI|DAI|THANG|BẢN|BAN|DÂY|CUROA)\b"
# Each name has a count of grooves, the section, and a belt's length. Before 4L a count needs a mark: 14L is 14 ribs.
_NAME = r"(?:([1-9][0-9]??) ?[-X×*/]?? ?)??(RMA[ -]?[A-D]X?|[358]VX?|[^\W\d]{1,3})(?:[ -]?([0-9]{2,5})(?: ?L[A-Z])?)?"
_LIGHT_NAME = r"(?:([1-9][0-9]?) ?[-X×*/ ] ?)?([2-5]L)(?:[ -]?([0-9]{2,4}))?"
_TOOTHED_NAME = (
    r".*(?:HTD|STD|RPP|GT|TIMING|RĂNG).*"
    r"|(?:[0-9]{2,4}[ -]*)?(?:M?XL|XX?H|A?T ?(?:2[.,]5|5|10|20)|S(?:2|3|5|8|14)M)(?:[ /-]*[0-9]+){0,2}"
    r"|[0-9]{3,4}[ -]*(?:L|H|(?:3|5|8|14)M)[ -]*[0-9]*|[0-9]*[LH] ?(?:050|075|100)"
)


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
    """A section, the number of grooves if its name gives one, and any doubt about what was meant.

    `light` is the name of a light V-belt, such as 4L, that was asked for and runs in this section's grooves.
    """

    section: Section
    grooves: int | None
    warnings: list[Message]
    light: str = ""


def find(name: str, flag: str = "SECTION") -> NamedSection:
    """From `B`, `XPZ`, `AX`, `6PK`, `4L`, or a belt's full name such as `A-52`. `flag` names it in a refusal."""
    if isinstance(name, str) and name in sections():
        return NamedSection(sections()[name], None, [])
    typed = re.sub(_FILLERS, "", reading.line_of_text(flag, name).upper()).strip()
    _refuse_toothed(name, typed)
    parts = re.fullmatch(_LIGHT_NAME, typed) or re.fullmatch(_NAME, typed)
    count, letters, length = parts.groups() if parts else (None, "", None)
    if letters == "K":
        raise InputError("section_k")
    light = letters if re.fullmatch("[2-5]L", letters) else ""
    if light and light not in _LIGHT_BELTS:
        raise InputError("light_belt_too_narrow", light=light, ribs=light[0])
    # A cogged or raw-edge belt runs in the groove of the plain one.
    letters = re.sub(r"^XP", "SP", re.sub(r"(?<=.)X$", "", _LIGHT_BELTS.get(light, letters)))
    letters = re.sub(r"^RMA ?(?=[A-D])", "RMA-", letters)
    section = next((each for each in sections().values() if letters in (each.name, *each.aliases)), None)
    if section is None:
        raise InputError("not_a_choice", name=flag, value=name, choices=list(sections()))
    warnings = [Message(_DOUBTS[letters])] if letters in _DOUBTS else []
    if light:
        warnings.append(Message("light_belt", light=light, section=section.name, ribs=light[0]))
    if length:
        warnings.append(Message("belt_length_in_name", value=name, section=light or section.name, length=length))
    return NamedSection(section, int(count) if count else None, warnings, light)


def _refuse_toothed(name: str, typed: str) -> None:
    """8M would otherwise pass for eight ribs of section M."""
    if by_pitch := re.fullmatch(r"(2|3|5|8|14|20) ?M(?:[ -]*[0-9]+){0,2}", typed):
        raise InputError("toothed_not_ribbed", value=name, ribs=by_pitch[1])
    if re.fullmatch(_TOOTHED_NAME, typed):
        raise InputError("toothed_belt", value=name)
