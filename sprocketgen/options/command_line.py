"""The command that some options stand for, written the same way however they were given."""

import contextlib
import re
import shlex
from collections.abc import Mapping, Sequence
from pathlib import PureWindowsPath
from typing import Any

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.kinds import Amount, Choice, Count, Location, Quantity, Sizes, Switch
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.reading import notations
from sprocketgen.reading.quantities import WrittenNumber
from sprocketgen.reading.text import is_plain_figure

_SHORT = {"teeth": "-z", "diameter": "-d", "formats": "-f"}


def typed(value: Any, between: str = "x") -> str:
    """A value as a user would type it. Several texts are parted by `between`, and sizes by an x."""
    if isinstance(value, list | tuple):
        is_sizes = any(isinstance(each, int | float) for each in value)
        return ("x" if is_sizes else between).join(map(typed, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return (
        f"{value:.12g}"
        if isinstance(value, float) and not isinstance(value, WrittenNumber)
        else " ".join(str(value).split())
    )


def words_for(groups: Sequence[Group], given: Mapping[str, Any]) -> list[str]:
    """In the order of the records, without what is the default anyway, and without any file's folder."""
    return [word for key, option in options_of(groups).items() if key in given for word in _words(option, given[key])]


def _words(option: Option[Any], value: Any) -> list[str]:
    read = option.read(value)
    if read == option.default:
        return []
    if isinstance(option.kind, Switch):
        return [option.flag]
    words = []
    for text in [_text(option, each, each) for each in read] if option.repeats else [_text(option, value, read)]:
        flag = _SHORT.get(option.key, option.flag)
        words += [text] if option.is_argument else [f"{option.flag}={text}"] if text.startswith("-") else [flag, text]
    return words


def _text(option: Option[Any], value: Any, read: Any) -> str:
    """One value, in the one spelling that a command has for it."""
    kind = option.kind
    if isinstance(kind, Quantity):
        return kind.written(read)
    if isinstance(kind, Amount | Count | Choice):
        return typed(read)
    if isinstance(kind, Location):
        return PureWindowsPath(value).name
    return _plainly(typed(value)) if isinstance(kind, Sizes) else typed(value)


def _plainly(text: str) -> str:
    """One spelling of a size such as Ø20,5 or 45 × 30."""
    if is_plain_figure(text):
        return f"{float(text):.12g}"
    if text.isalpha() or all(map(is_plain_figure, text.split("x"))):
        return text
    text = re.sub(r"(?<=\d) ?[x×X*] ?(?=\d)", "x", re.sub(r"(?<=\d),(?=\d)", ".", text))
    if "@" in text or notations.bore_text(text).fit:
        return text  # 25m6 is no length in metres
    with contextlib.suppress(InputError):
        size = reading.length("", text)
        return f"{size / reading.INCH:.10g}in" if reading.split_unit(text)[1] == "in" else f"{size:.12g}"
    return text


def command_line(*words: str) -> str:
    """Quoted so that a Unix shell and PowerShell read it alike, wherever they can."""

    def quoted(word: str) -> str:
        if re.fullmatch(r"[\w.,:/+=-][\w.,:/@+=-]*", word):
            return word
        return shlex.quote(word) if re.search(r'["$`\\!]', word) else f'"{word}"'

    return " ".join(map(quoted, ("sprocketgen", *words)))
