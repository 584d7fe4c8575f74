"""Chain names as dealers, makers and shops write them, read only when a name is not in the catalogue as it stands."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import names
from sprocketgen.catalog.chain import Chain
from sprocketgen.errors import InputError
from sprocketgen.words.choices import STRAND_WORDS

_FILLERS = re.compile(
    r"\b(?:roller|chain|sprockets?|size|type|xich|sen|nhong|dia|banh|con lan|loai|so|цепь|din|bs|jis|did|ek|rk)\b:?",
    re.IGNORECASE,
)
# Riveted, stainless, plated, sealed or heavy: one strand of any of these runs on the plain chain's wheel.
_BUILD = r"(?:R|C?SS|NP|HD|HT|HS|HG|H|D|[OX]RING|VX\d?|O)"
# A sprocket's part number: hardened, double or triple; the chain; strands; hub style; teeth.
_PART_NUMBER = r"H?([DE]?)(\d+)(?:-(\d))?(?:A|B|C|BS|BTB|TB)(\d{1,3})(?:T|H|HT)?(?:-.*)?"
_STRANDS_BY_LETTER = {"D": "2", "E": "3"}
# Any chain's name, and then a count of teeth.
_WITH_TEETH = r"(.+?)(?:Z|-|(?<=[A-WYZ]))(\d{1,3})(?:T|Z|RANG|TEETH)?"
_STRANDS_IN_WORDS = (
    r"\(?(?<![\d.])([1-9])[ -]?(?:strands?|rows?|day)\b\)?"
    r"|\(?(?<![a-z])(?:(?:single|double|triple)(?:[ -]?(?:strand|row))?|simplex|duplex|triplex|quadruplex"
    r"|(?:mot|hai|ba|bon) day|don|(?<!buoc )doi|(?<!buoc )kep|ba)\b(?![ -]?(?:pitch|cut|single))\)?"
)
_OTHER_NAMES = {"410": "81", "43": "81"}
_PITCH_SPREAD = 0.03  # mm
_WIDTH_SPREAD = 0.06  # dealers round an inner width to a sixteenth of an inch
_LOAD_SPREAD = 0.06  # editions of GOST 13568 round a breaking load differently


class HubStyleName(NamedTuple):
    """A name read as an American maker's wheel."""

    number: str  # of the ANSI chain
    strands: int | None
    letter: str  # the hub style: A, B or C


def plainer_spellings(name: str) -> Iterator[tuple[str, bool]]:
    """Yields spellings of a name without the words and letters that leave the wheel as it is.

    With each comes whether the letters that were dropped mark a heavy chain.
    """
    spelling = re.sub(r"(?<=[AB]\d)X\d+L?$", "", without_fillers(name))  # 12A-1x100 is a chain of 100 links
    yield _OTHER_NAMES.get(spelling, spelling), False

    match = re.fullmatch(rf"(\d+[ABC]??)({_BUILD})?(?:-?(\d))?({_BUILD})?", spelling)
    if match:
        size, build_before, strands, build_after = match.groups("")
        is_heavy = "H" in build_before or "H" in build_after
        yield _with_strands(_OTHER_NAMES.get(size, size), strands), is_heavy


def _with_strands(size: str, strands: str) -> str:
    """Spells a chain with its count of strands, which may be "". A dash stands only between two digits."""
    if strands and size[-1].isdigit():
        return f"{size}-{strands}"
    return size + strands


def with_strands_in_words(name: str) -> tuple[str, int] | None:
    """Reads `12B duplex`, `xích đôi 40` or `60 2 strand` as the rest of the name, and its strands.

    Returns None if the name has no such words, or nothing else.
    """
    text = reading.without_accents(name).lower()
    match = re.search(_STRANDS_IN_WORDS, text)
    if match is None:
        return None
    rest = f"{text[: match.start()]} {text[match.end() :]}".strip(" ,-")
    strands = int(match[1]) if match[1] else STRAND_WORDS[reading.squeezed(match[0])]
    return (rest, strands) if rest else None


def without_fillers(name: str) -> str:
    """Returns a name's spelling without the words that name no size: `xích 40` and `40 roller chain` give `40`."""
    text = name if "цепь" in name.lower() else reading.without_accents(name)
    return names.spelling(_FILLERS.sub(" ", text))


def with_hub_style(name: str) -> HubStyleName | None:
    """Reads `#40B` or `RS40-2B` as an ANSI number, strands and a hub style. Returns None for any other name."""
    match = re.fullmatch(r"(\d+)H?(?:(?:-|(?<=H))(\d))?([ABC])(\d)?", without_fillers(name))
    if match is None:
        return None
    number, strands_before, letter, strands_after = match.groups("")
    strands = strands_before or strands_after
    return HubStyleName(number, int(strands) if strands else None, letter)


def readings_with_teeth(name: str) -> Iterator[tuple[str, int]]:
    """Yields each way to read a part number, such as `40B19` or `08B-1-19`, as a chain's spelling and a tooth count."""
    spelling = without_fillers(name)
    part_number = re.fullmatch(_PART_NUMBER, spelling)
    if part_number and not re.match(r"\s*(0|ISO)", name, re.IGNORECASE):
        letter, size, strands, teeth = part_number.groups("")
        yield _with_strands(size, _STRANDS_BY_LETTER.get(letter, strands)), int(teeth)
    with_teeth = re.fullmatch(_WITH_TEETH, spelling)
    if with_teeth:
        yield with_teeth[1], int(with_teeth[2])


def by_size(name: str, chains: Iterable[Chain]) -> list[Chain]:
    """Returns the roller chains with the pitch and inner width of `1/2 x 5/16`, `1/2"x5/16"` or `12.7x7.75`."""
    text = _FILLERS.sub(" ", reading.without_accents(name)).lower()
    try:
        pitch, width = (_size(part.strip()) for part in re.split(r"[x×*]", text))
    except ValueError:  # a part is no size, or there are not two of them
        return []
    return [chain for chain in chains if _has_size(chain, pitch, width)]


def _has_size(chain: Chain, pitch: float, width: float) -> bool:
    inner_width = chain.sizes.get("inner_width", 0.0)
    return abs(chain.pitch - pitch) < _PITCH_SPREAD and abs(inner_width / width - 1) < _WIDTH_SPREAD


def _size(text: str) -> float:
    """Returns a size in mm. A bare fraction is inches, and so is a bare number too small to be mm of any chain."""
    try:
        return reading.length("", text, reading.SMALLEST_PITCH)
    except InputError:
        return reading.length("", f"{text}in")


def same_load(typed: str, kilonewtons: float) -> bool:
    """Returns whether the figure in a ПР name is this breaking load, in kN, in daN or kgf, or in N."""
    if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,3})?", typed):
        return False
    return any(abs(float(typed) / per_kn / kilonewtons - 1) < _LOAD_SPREAD for per_kn in (1, 100, 1000))
