"""Reads words: choices, yes and no, and lines of a user's own text."""

import re
import unicodedata
from collections.abc import Collection

from sprocketgen.errors import InputError

LONGEST_TEXT = 300

_BLANKS = ("-", "--", "–", "—", "none", "n/a", "khong", "khong co", "ko")
_YES = ("yes", "y", "true", "1", "1.0", "1,0", "x", "co", "dung", "✓", "✔")
_NO = ("no", "n", "false", "0", "0.0", "0,0", "sai", "")


def is_blank(value: object) -> bool:
    """Whether a value is missing, or is one of the marks that people write for "none"."""
    return value is None or (isinstance(value, str) and without_accents(value).strip().lower() in _BLANKS)


def yes_or_no(text: str) -> bool | None:
    """True for `yes`, `có`, `x` and the like, False for `no` and the like, and None for any other text."""
    word = without_accents(text).strip().lower()
    if word in _YES:
        return True
    return False if word in _NO else None


def choice(name: str, value: str, choices: Collection[str]) -> str:
    """The one of `choices` that was typed, in any case."""
    for option in choices:
        if option.lower() == str(value).strip().lower():
            return option
    raise InputError("not_a_choice", name=name, value=value, choices=list(choices))


def line_of_text(name: str, value: str) -> str:
    """One line with composed accents and no control characters."""
    composed = unicodedata.normalize("NFC", str(value))
    printable = composed if composed.isprintable() else "".join(c if c.isprintable() else " " for c in composed)
    line = " ".join(printable.split())
    if len(line) > LONGEST_TEXT:
        raise InputError("text_too_long", name=name, length=len(line), most=LONGEST_TEXT)
    return line


def without_accents(text: str) -> str:
    """Vietnamese in plain Latin letters."""
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text.replace("đ", "d").replace("Đ", "D"))
    return "".join(c for c in letters if not unicodedata.combining(c))


def squeezed(name: str) -> str:
    """A name as it is compared with others: small letters and digits, without accents, spaces or dashes."""
    return re.sub(r"[\W_]", "", without_accents(name).lower())


def is_plain_figure(text: str) -> bool:
    """Whether it is only digits, with at most one point. Most values are, and then no pattern need be compiled."""
    return text.isascii() and text.replace(".", "", 1).isdigit()


def plain_figures(text: str) -> str:
    """The text with wide digits, `¾` and odd spaces and dashes made plain. `10²` is left, so that it is refused."""
    if not text.isascii():
        text = "".join(map(_plain_letter, text))
    return " ".join(text.split())


def _plain_letter(letter: str) -> str:
    kind = unicodedata.decomposition(letter).partition(" ")[0]
    if kind == "<fraction>":
        return " " + unicodedata.normalize("NFKC", letter).replace("⁄", "/")
    if kind == "<wide>":
        return unicodedata.normalize("NFKC", letter)
    return {"⁄": "/", "−": "-", "–": "-"}.get(letter, letter)
