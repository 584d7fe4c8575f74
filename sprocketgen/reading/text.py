"""Reads words: choices, yes and no, and lines of a user's own text."""

import re
import unicodedata
from collections.abc import Collection

from sprocketgen.errors import InputError

LONGEST_TEXT = 300  # characters

# The Vietnamese words are without their accents.
_BLANKS = ("-", "--", "–", "—", "none", "n/a", "khong", "khong co", "ko")
_YES = ("yes", "y", "true", "1", "1.0", "1,0", "x", "co", "dung", "✓", "✔")
_NO = ("no", "n", "false", "0", "0.0", "0,0", "sai", "")
_FRACTION_SLASH = "\N{FRACTION SLASH}"
_PLAIN_MARKS = {_FRACTION_SLASH: "/", "\N{MINUS SIGN}": "-", "\N{EN DASH}": "-"}


def is_blank(value: object) -> bool:
    """Returns whether a value is missing, or is one of the marks that people write for "none"."""
    if isinstance(value, str):
        return without_accents(value).strip().lower() in _BLANKS
    return value is None


def yes_or_no(text: str) -> bool | None:
    """Returns True for `yes`, `có`, `x` and the like, False for `no` and the like, and None for any other text."""
    word = without_accents(text).strip().lower()
    if word in _YES:
        return True
    if word in _NO:
        return False
    return None


def choice(name: str, value: str, choices: Collection[str]) -> str:
    """Returns the one of `choices` that was typed, in capitals or small letters. Any other value is refused."""
    for option in choices:
        if option.lower() == str(value).strip().lower():
            return option
    raise InputError("not_a_choice", name=name, value=value, choices=list(choices))


def line_of_text(name: str, value: str) -> str:
    """Returns the value as one line with composed accents and no control characters. A long one is refused."""
    composed = unicodedata.normalize("NFC", str(value))
    line = " ".join(printable(composed).split())
    if len(line) > LONGEST_TEXT:
        raise InputError("text_too_long", name=name, length=len(line), most=LONGEST_TEXT)
    return line


def printable(text: str) -> str:
    """Returns the text with a space for each character that cannot be printed."""
    if text.isprintable():
        return text
    return "".join(letter if letter.isprintable() else " " for letter in text)


def without_accents(text: str) -> str:
    """Returns the text without its accents, so that Vietnamese is in plain Latin letters."""
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text.replace("đ", "d").replace("Đ", "D"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def squeezed(name: str) -> str:
    """Returns a name as it is compared with others: small letters and digits, without accents, spaces or dashes."""
    return re.sub(r"[\W_]", "", without_accents(name).lower())


def is_plain_figure(text: str) -> bool:
    """Returns whether it is only digits, with at most one point. Most values are, and so need no pattern compiled."""
    return text.isascii() and text.replace(".", "", 1).isdigit()


def plain_figures(text: str) -> str:
    """Returns the text with wide digits, `¾` and odd spaces and dashes made plain.

    `10²` is left as it is, so that it is refused.
    """
    if not text.isascii():
        text = "".join(map(_plain_letter, text))
    return " ".join(text.split())


def _plain_letter(letter: str) -> str:
    kind = unicodedata.decomposition(letter).partition(" ")[0]
    if kind == "<fraction>":
        # The space keeps 1¾ from becoming 13/4.
        return " " + unicodedata.normalize("NFKC", letter).replace(_FRACTION_SLASH, "/")
    if kind == "<wide>":
        return unicodedata.normalize("NFKC", letter)
    return _PLAIN_MARKS.get(letter, letter)
