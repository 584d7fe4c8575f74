"""The command that some options stand for, written the same way however they were given."""

import re
from collections.abc import Mapping, Sequence
from pathlib import PureWindowsPath
from typing import Any

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.kinds import Amount, Choice, Count, Kind, Location, Quantity, Sizes, Switch
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.options.shells import joined_for_this_shell
from sprocketgen.reading import notations
from sprocketgen.reading.quantities import WrittenNumber
from sprocketgen.reading.text import is_plain_figure

_SHORT_FLAGS = {"teeth": "-z", "diameter": "-d", "formats": "-f"}


def command_line(*words: str) -> str:
    """Returns the command `sprocketgen` with these words, quoted for this machine's shell."""
    return joined_for_this_shell(["sprocketgen", *words])


def typed(value: object, between: str = "x") -> str:
    """Returns a value as a user would type it. Several texts are parted by `between`, and several numbers by an x."""
    if isinstance(value, list | tuple):
        holds_numbers = any(isinstance(item, int | float) for item in value)
        separator = "x" if holds_numbers else between
        return separator.join(typed(item) for item in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float) and not isinstance(value, WrittenNumber):
        return f"{value:.12g}"
    return " ".join(str(value).split())


def words_for(groups: Sequence[Group], given: Mapping[str, object]) -> list[str]:
    """Returns the flags and values for the given options, in the order of their records.

    A value that is the default anyway is left out, and so is any file's folder.
    """
    words = []
    for key, option in options_of(groups).items():
        if key in given:
            words += _words_for_option(option, given[key])
    return words


def _words_for_option(option: Option[Any], as_typed: object) -> list[str]:
    value = option.read(as_typed)
    if value == option.default:
        return []
    if isinstance(option.kind, Switch):
        return [option.flag]
    if not option.repeats:
        return _with_flag(option, _spelling(option.kind, as_typed, value))
    words = []
    for item in value:
        words += _with_flag(option, _spelling(option.kind, item, item))
    return words


def _with_flag(option: Option[Any], text: str) -> list[str]:
    if option.is_argument:
        return [text]
    if text.startswith("-"):  # it would be taken for a flag
        return [f"{option.flag}={text}"]
    return [_SHORT_FLAGS.get(option.key, option.flag), text]


def _spelling(kind: Kind[Any], as_typed: Any, value: Any) -> str:
    """Returns the one spelling that a command has for a value, however it was typed."""
    if isinstance(kind, Quantity):
        return kind.written(value)
    if isinstance(kind, Amount | Count | Choice):
        return typed(value)
    if isinstance(kind, Location):
        return PureWindowsPath(as_typed).name  # this takes both kinds of slash for separators
    if isinstance(kind, Sizes):
        return _spelling_of_sizes(typed(as_typed))
    return typed(as_typed)


def _spelling_of_sizes(text: str) -> str:
    """Returns Ø20,5 as 20.5, and 45 × 30 as 45x30."""
    if is_plain_figure(text):
        return f"{float(text):.12g}"
    if text.isalpha() or all(is_plain_figure(size) for size in text.split("x")):
        return text
    text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"(?<=\d) ?[x×X*] ?(?=\d)", "x", text)
    if "@" in text or notations.bore_text(text).fit:
        return text  # 25m6 is no length in metres
    try:
        size = reading.length("", text)
        _, unit = reading.split_unit(text)
    except InputError:
        return text
    return f"{size / reading.INCH:.10g}in" if unit == "in" else f"{size:.12g}"
