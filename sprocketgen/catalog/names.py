"""Brings the many spellings of a chain's name to one."""

import re
import unicodedata

# The Cyrillic of chain names, and the letters that look Latin. The rest stay as they are.
_LATIN = str.maketrans("ПРЗКТАВСХГО,‐‑‒–—−_", "PRZKTABCXGO.-------")
_STANDARD = re.compile(
    r"TCVN ?(?:6376|1585|1789)(?: ?[:-] ?\d{2,4})?|ISO ?606(?::\d{4})?|DIN ?818[78]|B29\.1M?"
    r"|(?:GOST|GOCT) ?135(?:68|52)(?:-\d{2,4})?"
)
_MAKERS_PREFIX = re.compile(r"^(?:[ -]*(?:ISO|ANSI|ASME|ASA|RS|NO\.?|#)(?![A-Z]))+")


def spelling(name: str) -> str:
    """`iso 08b – 2` gives `8B2`, and `КТ1-80-10,6.10⁴` gives `KT1-80-10.6.104`."""
    text = _capitals(name)
    text = _MAKERS_PREFIX.sub("", _STANDARD.sub(" ", " ".join(text.split())))
    text = re.sub(r" ?[.·×X*] ?10\^?([45])(?= *-* *$)", r".10\1", text)
    text = re.sub(r"[ -]+", "-", text).strip("-")
    text = re.sub(r"(?<=[A-Z])-|-(?=[A-Z])", "", text)
    # Spreadsheets drop the leading zero of 081.
    return text.lstrip("0")


def readings_with_strands(key: str) -> list[tuple[str, int, bool]]:
    """Each way to read a spelling as (chain, strands, whether the count stands in front)."""
    found = []
    if suffix := re.fullmatch(r"(.+?)(?:-|(?<=[A-Z]))(\d)", key):
        found.append((suffix[1], int(suffix[2]), False))
    if prefix := re.fullmatch(r"(\d)([^\W\d].+)", key):
        found.append((prefix[2], int(prefix[1]), True))
    return found


def says_ansi(name: str) -> bool:
    """Whether a name carries a mark of the American numbers: `#`, `No.`, `ANSI`, `RS` and the like."""
    return bool(re.search(r"#|B29|(?<![A-Z])(?:ANSI|ASME|ASA|RS|NO)(?![A-Z])", _capitals(name)))


def says_iso(name: str) -> bool:
    """Whether a name says that it is of ISO 606, or of its German or British twin."""
    return bool(re.search(r"(?<![A-Z])(?:ISO|DIN|BS)(?![A-Z])", _capitals(name)))


def _capitals(name: str) -> str:
    return unicodedata.normalize("NFKC", name).upper().translate(_LATIN)
