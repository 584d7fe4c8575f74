"""Chain names as dealers, makers and shops write them, read only when a name is not in the catalogue as it stands."""

import re
from collections.abc import Iterable, Iterator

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
_PART_NUMBER = re.compile(r"H?([DE]?)(\d+)(?:-(\d))?(?:A|B|C|BS|BTB|TB)(\d{1,3})(?:T|H|HT)?(?:-.*)?")
_WITH_TEETH = re.compile(r"(.+?)(?:Z|-|(?<=[A-WYZ]))(\d{1,3})(?:T|Z|RANG|TEETH)?")
_STRANDS_IN_WORDS = (
    r"\(?(?<![\d.])([1-9])[ -]?(?:strands?|rows?|day)\b\)?"
    r"|\(?(?<![a-z])(?:(?:single|double|triple)(?:[ -]?(?:strand|row))?|simplex|duplex|triplex|quadruplex"
    r"|(?:mot|hai|ba|bon) day|don|(?<!buoc )doi|(?<!buoc )kep|ba)\b(?![ -]?(?:pitch|cut|single))\)?"
)
_OTHER_NAMES = {"410": "81", "43": "81"}
_WIDTH_SPREAD = 0.06  # dealers round an inner width to a sixteenth of an inch
_LOAD_SPREAD = 0.06  # editions of GOST 13568 round a breaking load differently


def plainer_spellings(name: str) -> Iterator[tuple[str, bool]]:
    """Spellings without the words and letters that leave the wheel as it is, and whether the chain is a heavy one."""
    key = re.sub(r"(?<=[AB]\d)X\d+L?$", "", without_fillers(name))  # 12A-1x100 is a chain of 100 links
    yield _OTHER_NAMES.get(key, key), False
    if found := re.fullmatch(rf"(\d+[ABC]??)({_BUILD})?(?:-?(\d))?({_BUILD})?", key):
        base, strands = _OTHER_NAMES.get(found[1], found[1]), found[3]
        yield (
            f"{base}-{strands}" if strands and base[-1].isdigit() else base + (strands or ""),
            "H" in (f"{found[2]}{found[4]}"),
        )


def with_strands_in_words(name: str) -> tuple[str, int] | None:
    """Reads `12B duplex`, `xích đôi 40` or `60 2 strand` as the rest of the name, and its strands."""
    text = reading.without_accents(name).lower()
    found = re.search(_STRANDS_IN_WORDS, text)
    if found is None:
        return None
    rest = f"{text[: found.start()]} {text[found.end() :]}".strip(" ,-")
    return rest, int(found[1]) if found[1] else STRAND_WORDS[reading.squeezed(found[0])]


def without_fillers(name: str) -> str:
    """The spelling of `xích 40` or `40 roller chain` is `40`."""
    return names.spelling(_FILLERS.sub(" ", name if "цепь" in name.lower() else reading.without_accents(name)))


def with_hub_style(name: str) -> tuple[str, int | None, str] | None:
    """Reads `#40B` or `RS40-2B` as an ANSI number, strands, and the letter of a hub style."""
    found = re.fullmatch(r"(\d+)H?(?:(?:-|(?<=H))(\d))?([ABC])(\d)?", without_fillers(name))
    strands = found and (found[2] or found[4])
    return (found[1], int(strands) if strands else None, found[3]) if found else None


def readings_with_teeth(name: str) -> Iterator[tuple[str, int]]:
    """Each way to read a sprocket's part number, such as `40B19` or `08B-1-19`, as a spelling and a tooth count."""
    key = without_fillers(name)
    if (found := _PART_NUMBER.fullmatch(key)) and not re.match(r"\s*(0|ISO)", name, re.IGNORECASE):
        strands = {"D": "2", "E": "3"}.get(found[1], found[3])
        yield found[2] + (f"-{strands}" if strands else ""), int(found[4])
    if found := _WITH_TEETH.fullmatch(key):
        yield found[1], int(found[2])


def by_size(name: str, chains: Iterable[Chain]) -> list[Chain]:
    """Roller chains with the pitch and inner width of `1/2 x 5/16`, `1/2"x5/16"` or `12.7x7.75`."""
    typed = re.split(r"[x×*]", _FILLERS.sub(" ", reading.without_accents(name)).lower())
    try:
        pitch, width = (_size(part.strip()) for part in typed)
    except ValueError:
        return []
    return [
        chain
        for chain in chains
        if abs(chain.pitch - pitch) < 0.03 and abs(chain.sizes.get("inner_width", 0.0) / width - 1) < _WIDTH_SPREAD
    ]


def _size(text: str) -> float:
    """A bare fraction is inches, and so is a bare number too small to be millimetres of any chain."""
    try:
        return reading.length("", text, reading.SMALLEST_PITCH)
    except InputError:
        return reading.length("", f"{text}in")


def same_load(typed: str, kilonewtons: float) -> bool:
    """Whether the figure in a ПР name is this breaking load, in kN, in daN or kgf, or in N."""
    if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,3})?", typed):
        return False
    return any(abs(float(typed) / per_kn / kilonewtons - 1) < _LOAD_SPREAD for per_kn in (1, 100, 1000))
