"""Toothed belts, as their pulleys see them. Sizes are mm."""

import math
from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.figures.dimension import plain
from sprocketgen.reading import INCH

_SAME_WIDTH = 0.13  # an inch belt's width is tabled to a tenth of a millimetre
_FULLER = 0.07  # makers' own models lie this near to our grooves


class BeltFamily(StrEnum):
    """The families of toothed belts, each with its own form of groove."""

    INCH = "inch"
    T = "t"
    HTD = "htd"
    GT = "gt"


_STANDARDS = {BeltFamily.INCH: "ISO 5294", BeltFamily.T: "DIN 7721-2", BeltFamily.HTD: "ISO 13050", BeltFamily.GT: ""}


class GrooveForm(NamedTuple):
    """One row of a belt's table of grooves. Its family says which of the last four sizes it has."""

    depth: float
    floor_radius: float
    tip_radius: float
    angle: float = 0.0  # degrees, between a straight flank and the groove's axis
    floor_width: float = 0.0  # of an inch groove, at the floor's sharp corners
    top_width: float = 0.0  # of a T groove, where its flanks would meet the outside circle
    half_flat: float = 0.0  # of an HTD groove's floor
    flank_radius: float = 0.0  # of a GT groove


class ToothedBelt(NamedTuple):
    """One pitch of one family. `profiles/tables/toothed-belts.toml` says what each figure is."""

    name: str
    family: BeltFamily
    pitch: float
    under_pitch: float
    fewest_teeth: int
    grooves: Sequence[tuple[int, GrooveForm]]  # each with the tooth count from which it holds
    faces: Sequence[Sequence[float]]
    usual_width: float
    flange_height: float
    mass: float
    by_speed: Sequence[Sequence[int]]
    limits: Sequence[float] = ()
    profile_limit: float = 0.0
    most_teeth: float = math.inf
    larger_from: int = 0
    larger: Sequence[float] = ()
    diameter_doubt: float = 0.0
    fuller: float = _FULLER
    is_unconfirmed: bool = False

    @property
    def short_name(self) -> str:
        """The name as it stands in a part number, such as the 5M of 450-5M-15."""
        return self.name.removeprefix("HTD")

    @property
    def title(self) -> str:
        """The name as it is written in a sentence, such as HTD 5M."""
        return self.name.replace("HTD", "HTD ")

    @property
    def standard(self) -> str:
        """The standard of its pulleys' grooves. GT has none."""
        return _STANDARDS[self.family]

    @property
    def widths(self) -> list[float]:
        """The widths in which it is stocked, the narrowest first."""
        return [float(row[0]) for row in self.faces]

    @property
    def stock_lengths(self) -> Sequence[int]:
        """The teeth of the belts that are stocked, the shortest first; or nothing, if no list is at hand."""
        teeth: Sequence[int] = data.read("tables/toothed-drives")["stock"].get(self.name, ())
        return teeth

    @property
    def common_lengths(self) -> Sequence[int]:
        """The stock lengths that a second maker lists too; or all of them, if only one list is at hand."""
        teeth: Sequence[int] = data.read("tables/toothed-drives")["common"].get(self.name, self.stock_lengths)
        return teeth

    def pitch_diameter(self, teeth: int) -> float:
        """Returns the diameter on which the belt's cords run: z·p/π."""
        return teeth * self.pitch / math.pi

    def outside_diameter(self, teeth: int) -> float:
        """Returns a pulley's diameter over its teeth."""
        if 0 <= teeth - self.larger_from < len(self.larger):
            return self.larger[teeth - self.larger_from]
        return self.pitch_diameter(teeth) - self.under_pitch

    def root_diameter(self, teeth: int) -> float:
        """Returns a pulley's diameter under its grooves, as they are tabled."""
        return self.outside_diameter(teeth) - 2 * self.groove(teeth).depth

    def groove(self, teeth: int) -> GrooveForm:
        """Returns the groove of a pulley that has at least the fewest teeth."""
        return [form for first, form in self.grooves if teeth >= first][-1]

    def stock_width(self, width: float) -> float | None:
        """Returns the stock width that a width stands for, as 9.5 does for 3/8 in; or None if there is none."""
        nearness = _SAME_WIDTH if self.family == BeltFamily.INCH else 1e-6
        return next((stocked for stocked in self.widths if abs(stocked - width) <= nearness), None)

    def least_face(self, width: float, is_between_flanges: bool) -> float:
        """Returns the least face for a belt. A width that is not tabled gets the margin of the next wider one."""
        row = next((row for row in self.faces if row[0] >= width), self.faces[-1])
        face = row[1] if is_between_flanges else row[2]
        return round(width + face - row[0], 6)

    def widest_on(self, face: float) -> float | None:
        """Returns the widest stock belt that can run on a face, or None if even the narrowest is too wide."""
        return max((float(width) for width, least, _ in self.faces if least <= face + _SAME_WIDTH), default=None)

    def rpm_at(self, belt_speed: float, teeth: int) -> float:
        """Returns the rpm at which a pulley drives its belt at so many m/s."""
        return 60_000 * belt_speed / (teeth * self.pitch)

    def fewest_at(self, rpm: float) -> int:
        """Returns the fewest teeth that makers advise for a pulley at this speed."""
        return next((teeth for speed, teeth in self.by_speed if rpm <= speed), self.by_speed[-1][1])

    def width_code(self, width: float) -> str:
        """Returns a width as a part number has it: in mm, or for a stock inch belt in hundredths of an inch."""
        if self.family != BeltFamily.INCH:
            return plain(width, 2)
        if self.stock_width(width) is None:
            return f"-{plain(width, 2)}mm"
        sixteenths = round(16 * width / INCH)
        return f"{math.ceil(100 * sixteenths / 16 - 0.5):03}"

    def belt_name(self, teeth: int, width: float | None = None) -> str:
        """Returns the name that a belt is ordered by, such as 450-5M-15, 120XL037 or 10 T5/455."""
        code = self.width_code(width) if width else ""
        length = plain(teeth * self.pitch, 2)
        if self.name == "MXL":  # makers number its lengths in several ways, but B and the teeth means one thing
            return f"B{teeth}MXL{code}"
        if self.family == BeltFamily.INCH:
            tenths = math.ceil(round(10 * teeth * self.pitch / INCH, 6) - 0.5)
            return f"{tenths}{self.name}{code}"
        if self.family == BeltFamily.T:
            return f"{code} {self.name}/{length}".strip()
        return f"{length}-{self.short_name}-{code}".removesuffix("-")

    def pulley_name(self, teeth: int, width: float) -> str:
        """Returns a pulley's designation, such as 24-5M-15 or 20XL037."""
        if self.family == BeltFamily.INCH:
            return f"{teeth}{self.name}{self.width_code(width)}"
        return f"{teeth}-{self.short_name}-{self.width_code(width)}"


@cache
def toothed_belts() -> dict[str, ToothedBelt]:
    """Returns every belt by name, family by family and the finest pitch first."""
    belts = {}
    for name, table in data.read("tables/toothed-belts")["belt"].items():
        grooves = []
        for row in table["grooves"]:
            sizes = {key: float(size) for key, size in row.items() if key != "from"}
            grooves.append((row["from"], GrooveForm(**sizes)))
        figures = table | {"family": BeltFamily(table["family"]), "pitch": float(table["pitch"]), "grooves": grooves}
        belts[name] = ToothedBelt(name, **figures)
    return belts
