"""The kinds of value that an option takes. Each checks a value as it was typed, and says how help should show it."""

import os
import re
from collections.abc import Callable, Collection
from typing import Any, Generic, TypeVar

from sprocketgen import reading
from sprocketgen.errors import InputError

T = TypeVar("T")

_YES = ("yes", "y", "true", "1", "1.0", "1,0", "x", "co", "dung", "✓", "✔")
_NO = ("no", "n", "false", "0", "0.0", "0,0", "sai", "")


class Kind(Generic[T]):
    """`shown` stands for the value in help. A kind that `holds_lengths` takes the unit in a column's heading."""

    shown = ""
    holds_lengths = False

    def read(self, flag: str, value: Any) -> T:
        """The checked value, or an InputError that names `flag`."""
        raise NotImplementedError


class Length(Kind[float]):
    """Millimetres, or inches marked as such. Where it `may_be_thousands`, `1.450` is refused as ambiguous."""

    shown, holds_lengths = "MM", True

    def __init__(
        self, low: float = reading.SHORTEST_LENGTH, high: float = reading.LONGEST_LENGTH, may_be_thousands: bool = False
    ) -> None:
        self.low, self.high, self.may_be_thousands = low, high, may_be_thousands

    def read(self, flag: str, value: Any) -> float:
        return reading.length(flag, value, self.low, self.high, may_be_thousands=self.may_be_thousands)


class Amount(Kind[float]):
    """A number in the unit that `shown` names."""

    def __init__(self, shown: str, low: float, high: float, may_be_thousands: bool = False) -> None:
        self.shown, self.low, self.high, self.may_be_thousands = shown, low, high, may_be_thousands

    def read(self, flag: str, value: Any) -> float:
        return reading.number(flag, value, self.low, self.high, may_be_thousands=self.may_be_thousands)


class Count(Kind[int]):
    """A whole number."""

    def __init__(self, low: float, high: int) -> None:
        self.low, self.high = low, high
        self.shown = "|".join(map(str, range(int(low), high + 1))) if high - low < 3 else "N"

    def read(self, flag: str, value: Any) -> int:
        return reading.count(flag, value, self.low, self.high)


class Choice(Kind[str]):
    """One of some words, in any case. A function gives choices that come from data files, when they are needed."""

    def __init__(self, choices: Collection[str] | Callable[[], Collection[str]], shown: str = "") -> None:
        self._choices = choices
        self.shown = shown or "|".join(self.choices)

    @property
    def choices(self) -> Collection[str]:
        """The words."""
        return self._choices() if callable(self._choices) else self._choices

    def read(self, flag: str, value: Any) -> str:
        return reading.choice(flag, value, self.choices)


class Switch(Kind[bool]):
    """On or off: a bare flag on the command line, and yes or no in a list."""

    def read(self, flag: str, value: Any) -> bool:
        if not isinstance(value, str):
            return bool(value)
        word = reading.without_accents(value).strip().lower()
        if word not in (*_YES, *_NO):
            raise InputError("not_yes_or_no", name=flag, value=value)
        return word in _YES


class Text(Kind[str]):
    """One line of the user's own words."""

    def __init__(self, shown: str = "TEXT") -> None:
        self.shown = shown

    def read(self, flag: str, value: Any) -> str:
        return reading.line_of_text(flag, value)


class Scale(Kind[float]):
    """Paper over part, from `1:2`, `5:1` or `0.5`."""

    shown = "1:2"

    def read(self, flag: str, value: Any) -> float:
        paper, _, part = re.sub("/", ":", str(value)).partition(":")
        ratio = reading.number(flag, paper, 1e-3, 1e3) / reading.number(flag, part or 1, 1e-3, 1e3)
        return reading.number(flag, ratio, 1e-3, 100)


class Notation(Kind[Any]):
    """A value with a grammar of its own, such as `45x30`, which the module that uses it reads."""

    def __init__(self, shown: str, holds_lengths: bool = False) -> None:
        self.shown, self.holds_lengths = shown, holds_lengths

    def read(self, flag: str, value: Any) -> Any:
        return value


class Location(Kind[Any]):
    """A file or a folder. Only the command line and Python can give one."""

    def __init__(self, shown: str) -> None:
        self.shown = shown

    def read(self, flag: str, value: str | os.PathLike[str]) -> Any:
        return value
