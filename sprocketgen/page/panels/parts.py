"""What the controls for the parts of compound values have in common."""

from collections.abc import Iterable, Sequence
from typing import Any, Unpack

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.record import Option
from sprocketgen.page import wording
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.replies import Choice, ControlExtras
from sprocketgen.reading.quantities import is_bare


class Parts:
    """Shows the controls for the parts of one compound value, each with the page's label and help for it."""

    def __init__(self, panel: Panel, option: Option[Any], number: int | None = None) -> None:
        """`number` tells apart the values of an option that repeats."""
        self._panel = panel
        self._name = option.key.rstrip("12")
        self._start = f"{option.key}.{number}." if number else f"{option.key}."

    def key(self, part: str) -> str:
        """Returns the key of a part's field."""
        return self._start + part

    def label(self, part: str) -> str:
        """Returns the label of a part's control."""
        return wording.part_label(self._name, part, self._panel.lang)

    def text(self, part: str) -> str:
        """Returns what a part's field holds."""
        return self._panel.text(self.key(part))

    def _with_help(self, part: str, extras: ControlExtras) -> ControlExtras:
        return ControlExtras(help=wording.own_help(f"{self._name}_{part}", self._panel.lang)) | extras

    def size(self, part: str, **extras: Unpack[ControlExtras]) -> str:
        """Shows a length, and returns it with its unit, or ""."""
        return self._panel.size(self.key(part), self.label(part), **self._with_help(part, extras))

    def count(self, part: str, least: int, most: int, **extras: Unpack[ControlExtras]) -> str:
        """Shows a whole number, and returns it as a plain figure, or ""."""
        name = wording.quoted(self.label(part))
        text = self._panel.show("count", self.key(part), self.label(part), **self._with_help(part, extras))
        if text and self._panel.reads(self.key(part), lambda: reading.count(name, text, least, most)):
            return str(reading.count(name, text, least, most))
        return ""

    def choose(self, part: str, choices: Sequence[Choice], default: str = "", **extras: Unpack[ControlExtras]) -> str:
        """Shows a choice, and returns the value that is chosen."""
        extras = self._with_help(part, extras)
        return self._panel.choose(self.key(part), self.label(part), choices, default, "choice", **extras)


def worded_choices(panel: Panel, key: str, values: Iterable[str]) -> list[Choice]:
    """Returns a choice for each value, with the page's label for it."""
    return [Choice(value=str(value), label=wording.choice_label(key, value, panel.lang)) for value in values]


def plain_choices(values: Iterable[str]) -> list[Choice]:
    """Returns a choice for each value that is its own label."""
    return [Choice(value=value, label=value) for value in values]


def empty_choice(panel: Panel, meaning: str = "automatic") -> Choice:
    """Returns the choice that gives no value."""
    return Choice(value="", label=panel.say(f"empty_{meaning}"))


def stand_alone(sizes: Iterable[str]) -> bool:
    """Returns whether each size of a compound value means the same in a field of its own.

    A bare size beside one in inches does not: the library weighs which unit was meant.
    """
    sizes = [size for size in sizes if size != "auto"]
    try:
        for size in sizes:
            reading.length("", size, 0)
    except InputError:
        return False
    units = {reading.split_unit(size)[1] for size in sizes if not is_bare(size)}
    return units <= {"mm"} or not any(map(is_bare, sizes))
