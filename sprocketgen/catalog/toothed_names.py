"""Reads a toothed belt's name as people type it: `HTD 5M`, `GT2`, `XL037`, `450-5M-15`, `10 T5/455` or `GT2 20T`."""

import re
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.toothed_belts import BeltFamily, ToothedBelt, toothed_belts
from sprocketgen.errors import InputError
from sprocketgen.reading import INCH
from sprocketgen.words import Message

_SHORTEST_BELT = 24  # teeth; a smaller number in front of a name counts a pulley's teeth
_INCH_LENGTH_ROUNDING = 0.06 * INCH  # an inch belt's length is named to a tenth of an inch
_ALSO_SOLD = (10.0, 12.0)  # mm: widths of the finer belts that shops cut, and that no pulley's name could mean

# These patterns match capitals without accents.
_SAYS_TOOTHED = r"\b(?:TIMING|TOOTHED|SYNCHRONOUS)\b|\b(?:DAI|CUROA|PULY|PULI) RANG\b|\((?:3/8|1/2) ?(?:IN|\")\)"
_FILLERS = r"\b(?:BELT|PULLEY|BANH|DAY|CUROA|DAI|PULY|PULI|PITCH|BUOC|WIDE|WIDTH|RONG|BAN)\b"
_PULLEY_TEETH = r"(?<![\d.])(\d{2,3}) ?(?:T(?! ?\d)|TEETH|TOOTH|RANG)\b|\bZ ?=? ?(\d{2,3})\b"
_NUMBER = r"\d+(?:\.\d+)?"
_FIGURE = rf"({_NUMBER}) ?(MM)?"
# The families that we have no sound figures for. STD and RPP teeth do not fit an HTD groove.
_NOT_COVERED = r"(?<![A-Z])(?:AT ?\d+|T ?20(?!\d)|S ?(?:2|3|4\.5|5|8|14) ?M(?!M)|STD|STS|RPP)"
# Each finds the part of a name that says which belt it is. A GT's pitch may follow its generation, as in GT2-3M.
_PROFILES = (
    (r"GT ?[234]?[ -]+(?P<pitch>2|3|5|8|14) ?M(?:R|GT)?(?!M)|GT ?[23][ -]+(?P<in_mm>[23]) ?MM", "{}GT"),
    (r"(?<![\d.])(?P<pitch>2|3|5|8|14) ?(?:M?GT[23]?(?!\d)|MR)", "{}GT"),
    (r"GT[ -]?(?P<pitch>\d)(?!\d)", "{}GT"),
    (r"(?:HTD[ -]*)?(?<![\d.])(?P<pitch>2|3|5|8|14|20) ?M(?![A-Z])", "HTD{}M"),
    (r"HTD[ -]*(?P<pitch>3|5|8|14|20)(?: ?MM)?(?![\d.])", "HTD{}M"),
    (r"(?<![A-Z])T[ -]?(?P<pitch>2\.5|5|10)(?![\d.])", "T{}"),
    (r"(?<![A-Z])(?P<pitch>MXL|XXH|XL|XH|L|H)(?![A-Z])", "{}"),
)
# L is a ribbed section too. With such a length or width it can only be toothed.
_SURELY_TOOTHED_L = r"\d{3,4}[ -]*L[ -]*\d*|\d*[ -]*L[ -]?(?:050|075|100)"


class NamedBelt(NamedTuple):
    """What a toothed belt's name says. A size that it does not give is None."""

    belt: ToothedBelt
    width: float | None = None  # mm
    belt_teeth: int | None = None
    pulley_teeth: int | None = None
    warnings: tuple[Message, ...] = ()


def is_toothed(name: object) -> bool:
    """Returns whether a name can only be a toothed belt's, whether or not we cover that belt."""
    text = _plain_text(str(name))
    if re.search(_SAYS_TOOTHED, text) or re.search(_NOT_COVERED, text) or re.search("HTD|GT", text):
        return True
    text = _without_fillers(text)
    profile = _profile_in(re.sub(_PULLEY_TEETH, " ", text))
    if profile is None or re.sub(rf"{_FIGURE}|[\s/*X×-]|^[PB]", "", profile.before + " " + profile.after):
        return False
    return profile.name != "L" or bool(re.fullmatch(_SURELY_TOOTHED_L, text))


def is_meant(name: object, has_only_teeth: bool) -> bool:
    """Returns whether a toothed belt is meant. L is a ribbed section too, so it is toothed if only teeth are given."""
    if is_toothed(name):
        return True
    return has_only_teeth and _profile_in(_without_fillers(_plain_text(str(name)))) is not None


def find(name: object, flag: str = "SECTION", teeth: int | None = None) -> NamedBelt:
    """Returns what a name says. `flag` names the option in a refusal, and `teeth` are the pulley's, if those are known.

    A figure whose meaning is in doubt is refused.
    """
    text = _without_fillers(_plain_text(reading.line_of_text(flag, str(name))))
    counted = re.search(_PULLEY_TEETH, text)
    text = re.sub(_PULLEY_TEETH, " ", text)
    profile = _profile_in(text)
    belts = toothed_belts()
    if re.search(_NOT_COVERED, text) or (profile and profile.name not in belts):
        raise InputError("toothed_not_covered", value=name, choices=list(belts))
    if profile is None:
        raise InputError("not_a_toothed_belt", name=flag, value=name, choices=list(belts))

    named = NamedBelt(belts[profile.name], pulley_teeth=int(counted[1] or counted[2]) if counted else None)
    if re.fullmatch(r"GT[ -]?3", profile.text):
        named = named._replace(warnings=(Message("gt3_read_as_3mm"),))
    # The figures after the profile come first: they settle what one in front of it is.
    leading = _figures_in(profile.before, name)
    for figure in _figures_in(profile.after, name):
        named = _with_figure_after(
            named, figure, name, is_third_part=bool(leading) and named.belt.family != BeltFamily.T
        )
    if named.belt.name == "MXL" and re.fullmatch(r"B ?\d+", profile.before):
        return named._replace(belt_teeth=int(leading[0].text))
    for figure in leading:
        named = _with_figure_before(named, figure, teeth, name)
    return named


def ribs_meant(name: object) -> str:
    """Returns the 8 of a name such as 8M, which could be meant as so many ribs of section M; or else ""."""
    match = re.fullmatch(r"(\d+) ?M(?:[ -]*\d+){0,2}", _plain_text(str(name)).strip())
    return match[1] if match else ""


def width_of_code(belt: ToothedBelt, code: str) -> float | None:
    """Returns the width in mm that a code such as 037 stands for, or None if this belt is not sold with that code."""
    if belt.family != BeltFamily.INCH or not re.fullmatch(r"\d{3}", code):
        return None
    # 3/16 in is written 018 or 019, and 3/8 in 037 or 038.
    return next((width for width in belt.widths if abs(int(belt.width_code(width)) - int(code)) <= 1), None)


class _Profile(NamedTuple):
    """The part of a name that says which belt it is, and the text on each side of it."""

    name: str  # as our table would have it
    text: str
    before: str
    after: str


class _Figure(NamedTuple):
    """A number in a name."""

    text: str
    is_in_mm: bool  # whether it is followed by that unit


def _plain_text(name: str) -> str:
    text = reading.without_accents(name).upper().replace("_", "-")
    return re.sub(r"(?<=\d),(?=\d)", ".", text)


def _without_fillers(text: str) -> str:
    return re.sub(_FILLERS, " ", re.sub(_SAYS_TOOTHED, " ", text)).strip()


def _profile_in(text: str) -> _Profile | None:
    for pattern, template in _PROFILES:
        match = re.search(pattern, text)
        if match:
            pitch = next(group for group in match.groups() if group)
            before = re.sub(r"HTD|GT ?[23]\b", " ", text[: match.start()])
            after = text[match.end() :].replace("HTD", " ")
            return _Profile(template.format(pitch), match[0], before.strip(), after.strip())
    return None


def _figures_in(text: str, name: object) -> list[_Figure]:
    """Returns the numbers in a part of a name. Any other word there is refused, but for a maker's P or B in front."""
    leftover = re.sub(rf"{_FIGURE}|[\s/*X×,-]|^[PB]|W", "", text)
    if leftover:
        raise InputError("toothed_name_unclear", value=name, part=leftover)
    return [_Figure(number, bool(unit)) for number, unit in re.findall(_FIGURE, text)]


def _with_figure_after(named: NamedBelt, figure: _Figure, name: object, is_third_part: bool) -> NamedBelt:
    """Reads a figure that follows the profile as the belt's width, or else as its length.

    The third part of a name such as 450-5M-20 is a width, whether or not it is a stock one.
    """
    belt = named.belt
    width = _as_width(belt, figure, is_expected=is_third_part or named.belt_teeth is not None)
    if width and named.width is None:
        return named._replace(width=width)
    belt_teeth = _as_length(belt, figure)
    if belt_teeth and named.belt_teeth is None:
        return named._replace(belt_teeth=belt_teeth)
    raise InputError("toothed_name_unclear", value=name, part=figure.text)


def _with_figure_before(named: NamedBelt, figure: _Figure, teeth: int | None, name: object) -> NamedBelt:
    """Reads a figure in front of the profile as the pulley's teeth, a T belt's width, or the belt's length."""
    belt = named.belt
    size = float(figure.text)
    if size == teeth and not figure.is_in_mm:
        return named._replace(pulley_teeth=teeth)
    if named.width is None and (belt.family == BeltFamily.T or figure.is_in_mm):
        width = _as_width(belt, figure, is_expected=named.belt_teeth is not None)
        if width:
            return named._replace(width=width)
    if belt.name == "MXL":  # makers number its lengths by teeth, by tenths of an inch and by hundredths
        return named._replace(warnings=(Message("mxl_length_not_read", value=name, length=figure.text),))
    belt_teeth = _as_length(belt, figure)
    if belt_teeth and named.belt_teeth is None:
        return named._replace(belt_teeth=belt_teeth)
    if size.is_integer() and named.belt_teeth is None and named.pulley_teeth is None and _may_count_teeth(belt, size):
        return named._replace(pulley_teeth=int(size))
    raise InputError("toothed_name_unclear", value=name, part=figure.text)


def _may_count_teeth(belt: ToothedBelt, size: float) -> bool:
    """Returns whether a figure is too small to be any belt's length."""
    unit = INCH / 10 if belt.family == BeltFamily.INCH else 1.0
    return size * unit < _SHORTEST_BELT * belt.pitch


def _as_width(belt: ToothedBelt, figure: _Figure, is_expected: bool) -> float | None:
    """Returns the width in mm that a figure gives, or None if it may well mean something else."""
    size = float(figure.text)
    coded = None if figure.is_in_mm else width_of_code(belt, figure.text)
    if coded:
        return coded
    if belt.family == BeltFamily.INCH and re.fullmatch(r"0\d\d", figure.text):
        return round(size / 100 * INCH, 1) or None
    if belt.family == BeltFamily.INCH and not figure.is_in_mm and figure.text.isdecimal() and size > max(_ALSO_SOLD):
        return None  # a length, or a number of teeth
    stocked = belt.stock_width(size)
    if stocked:
        return stocked
    is_plainly_a_width = figure.is_in_mm or is_expected or size in _ALSO_SOLD
    return size if is_plainly_a_width and 0 < size < _SHORTEST_BELT * belt.pitch else None


def _as_length(belt: ToothedBelt, figure: _Figure) -> int | None:
    """Returns the teeth of the belt whose length a figure gives, or None if no belt has that length."""
    if belt.name == "MXL":
        return None
    is_in_tenths = belt.family == BeltFamily.INCH and not figure.is_in_mm
    length = float(figure.text) * (INCH / 10 if is_in_tenths else 1.0)
    teeth = round(length / belt.pitch)
    rounding = _INCH_LENGTH_ROUNDING if is_in_tenths else 0.51
    return teeth if teeth >= _SHORTEST_BELT and abs(length - teeth * belt.pitch) <= rounding else None
