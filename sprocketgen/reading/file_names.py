"""File names that every system and every machine control accepts."""

import re

from sprocketgen import reading
from sprocketgen.words import Message

LONGEST_STEM = 80
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"
_IN_LATIN = "a,b,v,g,d,e,yo,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya,i,yi,ye,g"
_SMALL = dict(zip(_CYRILLIC, _IN_LATIN.split(","), strict=True)) | {"ß": "ss", "ł": "l", "æ": "ae"}
_LETTERS = str.maketrans(
    _SMALL | {small.upper(): latin.title() for small, latin in _SMALL.items() if small != "ß"} | {"×": "x"}
)


def file_stem(name: str) -> str:
    """ASCII, and safe as a file name on Windows. Accents are dropped, and Cyrillic is spelt in Latin letters."""
    stem = _in_ascii(name)[:LONGEST_STEM].strip(".-")
    return f"part-{stem}".rstrip("-") if not stem or _WINDOWS_DEVICES.match(stem) else stem


def name_warnings(name: str) -> list[Message]:
    """A warning if `file_stem` loses letters of the name."""
    dropped = any(letter.isalnum() and not letter.isascii() for letter in _in_latin(name))
    if dropped or len(_in_ascii(name)) > LONGEST_STEM or (name and not _in_ascii(name).strip(".-")):
        return [Message("name_changed", value=name, stem=file_stem(name), most=LONGEST_STEM)]
    return []


def _in_latin(name: str) -> str:
    return reading.without_accents(name.translate(_LETTERS))


def _in_ascii(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9._-]+", "-", _in_latin(name))
