"""Puts messages, labels and choices into the page's own words, with no flag or syntax of the command line in them."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from sprocketgen.figures.dimension import plain
from sprocketgen.options.record import Option
from sprocketgen.reading import INCH
from sprocketgen.reading.units import MM
from sprocketgen.words import WORDS, Message, page_messages, say, with_mark

# While a message is being worded, an option's key stands between two letters of Unicode's private area.
_OPEN, _CLOSE = "\ue000", "\ue001"
_MARKED_OPTION = re.compile(rf"{_OPEN}(?P<key>\w+){_CLOSE}=(?P<value>[^\s{_OPEN}]*[^\s.,;:)])?")
_FLAG = re.compile(r"--([a-z][a-z0-9-]*)")
_FIGURE = r"\d+(?:[.,]\d+)?"
_MILLIMETRES = re.compile(rf"(?<![\d.,])(?:(?P<low>-?{_FIGURE})(?P<to> to | đến | × ))?(?P<high>-?{_FIGURE}) mm\b(?!/)")

# The letters by which a message names one size of a compound value, as in --hub=D, and the key of that size's control.
_PARTS = {
    "holes": {
        "N": "count", "D": "diameter", "PCD": "circle", "ANGLE": "angle",
        "cbore": "head_diameter", "csk": "head_diameter",
    },
    "hub": {"D": "diameter", "L": "length"},
    "back_hub": {"D": "diameter", "L": "length"},
    "key": {"W": "width", "T": "depth"},
    "bore": {"N": "splines", "D": "major", "B": "width", "bush": "bush"},
}  # fmt: skip


class Mention(NamedTuple):
    """An option that a message speaks of."""

    key: str
    part: str  # the one size of it that is meant, or ""
    value: str  # that follows it, or ""


def mentions(message: Message) -> list[Mention]:
    """Returns the options that the page's wording of a message speaks of, in order."""
    return [_mention(match) for match in _MARKED_OPTION.finditer(_marked(message, "en", "mm"))]


def _marked(message: Message, lang: str, units: str) -> str:
    # A name that ends in "=" is joined to any value that follows it, so the value can be told from the next word.
    return message.with_twins(page_messages.SUFFIX).text(lang, lambda key: f"{_OPEN}{key}{_CLOSE}=", units)


def _mention(match: re.Match[str]) -> Mention:
    key, value = match["key"], match["value"] or ""
    part = _PARTS.get(key.rstrip("12"), {}).get(value)
    return Mention(key, part, "") if part else Mention(key, "", value)


def worded(message: Message, options: Mapping[str, Option[Any]], lang: str, units: str) -> str:
    """Returns a message's text, with each of the `options` called by its label, and in inches if those are in use."""

    def in_words(match: re.Match[str]) -> str:
        key, part, value = _mention(match)
        if part:
            return quoted(part_label(key, part, lang))
        label = quoted(_label_of_key(key, options, lang))
        if not value:
            return label
        if not value[0].isdigit():
            return f"{label} {choice_label(key, value, lang)}"
        is_a_length = key in options and options[key].kind.unit == MM
        lacks_its_unit = is_a_length and value[-1].isdigit() and not match.string.startswith(" mm", match.end())
        return f"{label} {value.replace('x', ' × ')}{' mm' if lacks_its_unit else ''}"

    text = _MARKED_OPTION.sub(in_words, _marked(message, lang, units))
    if units == "in":
        text = _MILLIMETRES.sub(lambda match: _in_inches_too(match, lang), text)
    return text


def _in_inches_too(match: re.Match[str], lang: str) -> str:
    """Returns `0.921 in (23.4 mm)`. The millimetres stay, since a limit is exact only in them."""

    def inches(figure: str) -> str:
        return with_mark(plain(float(figure.replace(",", ".")) / INCH, 3), lang)

    start = f"{inches(match['low'])}{match['to']}" if match["low"] else ""
    return f"{start}{inches(match['high'])} in ({match[0]})"


def quoted(label: str) -> str:
    """Returns a label as it stands in a sentence."""
    return f"“{label}”"


def length_with_unit(length: str) -> str:
    """Returns a field's length with its unit after a space."""
    return length.removesuffix("in") + " in" if length.endswith("in") else length.removesuffix("mm") + " mm"


def _label_of_key(key: str, options: Mapping[str, Option[Any]], lang: str) -> str:
    if f"page_label_{key}" in WORDS:
        return say(f"page_label_{key}", lang)
    return options[key].label(lang) if key in options else key.replace("_", " ")


def option_label(option: Option[Any], lang: str) -> str:
    """Returns the label of an option's control."""
    return _label_of_key(option.key, {option.key: option}, lang)


def part_label(option_key: str, part: str, lang: str) -> str:
    """Returns the label of the control for one part of a compound value. A drive's `bore1` has those of `bore`."""
    return say(f"page_part_{option_key.rstrip('12')}_{part}", lang)


def choice_label(key: str, choice: str, lang: str) -> str:
    """Returns a choice's label. An option may have its own, since a "light" series is not a "light" load."""
    for words in (f"page_choice_{key}_{choice}", f"page_choice_{choice}"):
        if words in WORDS:
            return say(words, lang)
    return choice


def own_help(key: str, lang: str) -> str:
    """Returns the help that the page itself has for a control, or "" if it has none."""
    return say(f"page_help_{key}", lang) if f"page_help_{key}" in WORDS else ""


def option_help(option: Option[Any], options: Mapping[str, Option[Any]], lang: str) -> str:
    """Returns the help of an option's control: the page's own, or else the option's with its flags as labels."""

    def label(flag: re.Match[str]) -> str:
        return quoted(_label_of_key(flag[1].replace("-", "_"), options, lang))

    return own_help(option.key, lang) or _FLAG.sub(label, option.explanation(lang))
