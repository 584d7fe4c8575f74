"""File names that every system and every machine control accepts."""

import re

from sprocketgen import reading
from sprocketgen.words import Message

LONGEST_STEM = 80
# Windows keeps these names for its devices, whatever ending follows.
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_SMALL_LETTERS = {
    "а": "a", "б": "b", "в": "v", "г": "g", "д": "d", "е": "e", "ё": "yo", "ж": "zh", "з": "z", "и": "i", "й": "y",
    "к": "k", "л": "l", "м": "m", "н": "n", "о": "o", "п": "p", "р": "r", "с": "s", "т": "t", "у": "u", "ф": "f",
    "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ъ": "", "ы": "y", "ь": "", "э": "e", "ю": "yu", "я": "ya",
    "і": "i", "ї": "yi", "є": "ye", "ґ": "g", "ł": "l", "æ": "ae",
}  # fmt: skip
_CAPITALS = {letter.upper(): latin.title() for letter, latin in _SMALL_LETTERS.items()}
_TO_LATIN = str.maketrans(_SMALL_LETTERS | _CAPITALS | {"ß": "ss", "×": "x"})


def file_stem(name: str) -> str:
    """Returns the name in ASCII, safe as a file name on Windows.

    Accents are dropped, and Cyrillic is spelt in Latin letters.
    """
    stem = _in_ascii(name)[:LONGEST_STEM].strip(".-")
    if not stem:
        return "part"
    if _WINDOWS_DEVICES.match(stem):
        return f"part-{stem}"
    return stem


def name_warnings(name: str) -> list[Message]:
    """Returns a warning if `file_stem` loses letters of the name."""
    in_ascii = _in_ascii(name)
    loses_letters = any(letter.isalnum() and not letter.isascii() for letter in _in_latin(name))
    is_cut_short = len(in_ascii) > LONGEST_STEM
    is_wholly_lost = bool(name) and not in_ascii.strip(".-")
    if loses_letters or is_cut_short or is_wholly_lost:
        return [Message("name_changed", value=name, stem=file_stem(name), most=LONGEST_STEM)]
    return []


def _in_latin(name: str) -> str:
    return reading.without_accents(name.translate(_TO_LATIN))


def _in_ascii(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9._-]+", "-", _in_latin(name))
