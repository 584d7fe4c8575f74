"""Brings the many spellings of a chain's name to one."""

import re
import unicodedata
from typing import NamedTuple

# The Cyrillic of chain names, and the letters that look Latin. The rest stay as they are.
_LATIN = str.maketrans("ПРЗКТАВСХГО,‐‑‒–—−_", "PRZKTABCXGO.-------")
# The number of a standard, which says nothing of the size.
_STANDARD = re.compile(
    r"TCVN ?(?:6376|1585|1789)(?: ?[:-] ?\d{2,4})?|ISO ?606(?::\d{4})?|DIN ?818[78]|B29\.1M?"
    r"|(?:GOST|GOCT) ?135(?:68|52)(?:-\d{2,4})?"
)
_MAKERS_PREFIX = re.compile(r"^(?:[ -]*(?:ISO|ANSI|ASME|ASA|RS|NO\.?|#)(?![A-Z]))+")


class StrandsReading(NamedTuple):
    """One way to read a spelling as a chain and a count of strands."""

    spelling: str  # of the chain alone
    strands: int
    is_in_front: bool  # whether the count stands in front of the chain


def spelling(name: str) -> str:
    """Returns the one spelling of a name: `iso 08b – 2` gives `8B2`, and `КТ1-80-10,6.10⁴` gives `KT1-80-10.6.104`."""
    text = " ".join(_capitals(name).split())
    text = _STANDARD.sub(" ", text)
    text = _MAKERS_PREFIX.sub("", text)
    # A pulling chain's name ends in a power of ten, which is written in many ways.
    text = re.sub(r" ?[.·×X*] ?10\^?([45])(?= *-* *$)", r".10\1", text)
    # Spaces and dashes become one dash, and that is dropped beside a letter.
    text = re.sub(r"[ -]+", "-", text).strip("-")
    text = re.sub(r"(?<=[A-Z])-|-(?=[A-Z])", "", text)
    # Spreadsheets drop the leading zero of 081.
    return text.lstrip("0")


def readings_with_strands(spelling: str) -> list[StrandsReading]:
    """Returns each way to read a spelling as a chain with a count of strands after it, or in front of it."""
    readings = []
    suffixed = re.fullmatch(r"(.+?)(?:-|(?<=[A-Z]))(\d)", spelling)
    if suffixed:
        readings.append(StrandsReading(suffixed[1], int(suffixed[2]), is_in_front=False))
    prefixed = re.fullmatch(r"(\d)([^\W\d].+)", spelling)
    if prefixed:
        readings.append(StrandsReading(prefixed[2], int(prefixed[1]), is_in_front=True))
    return readings


def says_ansi(name: str) -> bool:
    """Returns whether a name carries a mark of the American numbers: `#`, `No.`, `ANSI`, `RS` and the like."""
    return bool(re.search(r"#|B29|(?<![A-Z])(?:ANSI|ASME|ASA|RS|NO)(?![A-Z])", _capitals(name)))


def says_iso(name: str) -> bool:
    """Returns whether a name says that it is of ISO 606, or of its German or British twin."""
    return bool(re.search(r"(?<![A-Z])(?:ISO|DIN|BS)(?![A-Z])", _capitals(name)))


def _capitals(name: str) -> str:
    return unicodedata.normalize("NFKC", name).upper().translate(_LATIN)
