"""The kinds of value that an option takes. Each checks a value as it was typed, and says how help should show it."""

import os
from collections.abc import Callable, Collection, Mapping
from typing import Any, Generic, Literal, TypeVar

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.reading import notations, units
from sprocketgen.reading.quantities import beyond_doubt
from sprocketgen.reading.units import Unit
from sprocketgen.words.choices import names_of

T = TypeVar("T")
Word = TypeVar("Word", bound=str)

_MOST_COUNTS_LISTED = 3  # help shows so few as 1|2|3, and more as N


class Kind(Generic[T]):
    """A kind of value, which is a `T` once it is read."""

    shown = ""  # stands for the value in help
    unit: Unit | None = None  # of a bare number in the value; it also gives the dimension
    none_is_an_answer = False  # whether the word "none" means something else than the default

    def read(self, flag: str, value: Any) -> T:
        """Returns the checked value, or raises an InputError that names `flag`."""
        raise NotImplementedError

    def is_left_out(self, value: Any) -> bool:
        """Returns whether a value, such as a dash, asks for the default."""
        if not reading.is_blank(value):
            return False
        if self.none_is_an_answer:
            return reading.squeezed(value) in ("", "na")  # only a dash or n/a
        return True

    def with_unit(self, text: str, symbol: str) -> str:
        """Returns the text with a unit after each bare size, as a column's heading gives one."""
        return notations.with_unit(text, symbol) if self.unit else text


class Quantity(Kind[float]):
    """A number of `unit`, which may be typed in any unit of the same dimension."""

    unit: Unit

    def __init__(self, shown: str, unit: Unit, low: float, high: float, may_be_thousands: bool = True) -> None:
        self.shown = shown
        self.unit = unit
        self.low = low
        self.high = high
        self.may_be_thousands = may_be_thousands

    def read(self, flag: str, value: Any) -> float:
        return reading.quantity(flag, value, self.unit, self.low, self.high, may_be_thousands=self.may_be_thousands)

    def written(self, value: float) -> str:
        """Returns the value as text that is read back as the same value."""
        figure = f"{value:.12g}"
        if self.may_be_thousands and self.unit.comes_in_thousands:
            return beyond_doubt(figure, self.high)
        return figure


class Length(Quantity):
    """A length in mm. `1.450` is doubted only in a size that `may_be_thousands`: a plate is never that thick."""

    def __init__(
        self, low: float = reading.SHORTEST_LENGTH, high: float = reading.LONGEST_LENGTH, may_be_thousands: bool = False
    ) -> None:
        super().__init__("MM", units.MM, low, high, may_be_thousands)


class Amount(Kind[float]):
    """A number with no unit, such as a factor."""

    def __init__(self, shown: str, low: float, high: float) -> None:
        self.shown = shown
        self.low = low
        self.high = high

    def read(self, flag: str, value: Any) -> float:
        return reading.number(flag, value, self.low, self.high)


class Ratio(Amount):
    """One speed over another."""

    def read(self, flag: str, value: Any) -> float:
        return reading.ratio(flag, value, self.low, self.high)


class Count(Kind[int]):
    """A whole number. `words` are counts that have a name, such as duplex."""

    def __init__(self, low: float, high: int, words: Mapping[str, int] | None = None) -> None:
        self.low = low
        self.high = high
        self._words = words or {}
        self.none_is_an_answer = "none" in self._words
        if high - low < _MOST_COUNTS_LISTED:
            self.shown = "|".join(str(count) for count in range(int(low), high + 1))
        else:
            self.shown = "N"

    def read(self, flag: str, value: Any) -> int:
        if self._words and isinstance(value, str):
            value = self._words.get(reading.squeezed(value), value)
        return reading.count(flag, value, self.low, self.high)


class Choice(Kind[Word]):
    """One of some words, in any case, or by another of its names in either language.

    A function gives choices that come from data files, when they are needed. The `unlisted` ones are taken, but not
    offered.
    """

    def __init__(
        self,
        choices: Collection[Word] | Callable[[], Collection[Word]],
        shown: str = "",
        *,
        unlisted: Collection[Word] = (),
        none_is_an_answer: bool = False,
    ) -> None:
        self._choices = choices
        self._unlisted = unlisted
        self.none_is_an_answer = none_is_an_answer
        self.shown = shown or "|".join(self.choices)

    @property
    def choices(self) -> Collection[Word]:
        """Returns the words that are offered."""
        return self._choices() if callable(self._choices) else self._choices

    def read(self, flag: str, value: Any) -> Word:
        accepted = [*self.choices, *self._unlisted]
        for choice in accepted:
            if choice == value:
                return choice  # which may be an enum's member, where the value is plain text
        typed = reading.squeezed(str(value))
        for choice in accepted:
            if typed in map(reading.squeezed, names_of(choice)):
                return choice
        raise InputError("not_a_choice", name=flag, value=value, choices=list(self.choices))


class Switch(Kind[bool]):
    """On or off: a bare flag on the command line, and yes or no in a list."""

    def read(self, flag: str, value: Any) -> bool:
        if not isinstance(value, str):
            return bool(value)
        answer = reading.yes_or_no(value)
        if answer is None:
            raise InputError("not_yes_or_no", name=flag, value=value)
        return answer


class Text(Kind[str]):
    """One line of the user's own words."""

    def __init__(self, shown: str = "TEXT") -> None:
        self.shown = shown

    def is_left_out(self, value: Any) -> bool:
        return False

    def read(self, flag: str, value: Any) -> str:
        return reading.line_of_text(flag, value)


class Scale(Kind[float]):
    """A drawing's scale: a size on paper over that of the part, from `1:2`, `5:1` or `0.5`."""

    shown = "1:2"

    def read(self, flag: str, value: Any) -> float:
        left, _, right = str(value).replace("/", ":").partition(":")
        on_paper = reading.number(flag, left, low=1e-3, high=1e3)
        on_part = reading.number(flag, right or 1, low=1e-3, high=1e3)
        return reading.number(flag, on_paper / on_part, low=1e-3, high=100)


class Notation(Kind[Any]):
    """A value with a grammar of its own, such as a chain's name, which the module that uses it reads."""

    def __init__(self, shown: str, none_is_an_answer: bool = False) -> None:
        self.shown = shown
        self.none_is_an_answer = none_is_an_answer

    def read(self, flag: str, value: Any) -> Any:
        return value


class Name(Notation):
    """The name of something in a catalogue, which the page offers as a list."""

    def __init__(
        self, shown: str, named: Literal["chain", "section", "thread", "motor"], none_is_an_answer: bool = False
    ) -> None:
        super().__init__(shown, none_is_an_answer)
        self.named = named


class Sizes(Notation):
    """A notation that holds lengths, such as `45x30`. `add_unit` puts a unit after those that are bare."""

    unit = units.MM

    def __init__(self, shown: str, add_unit: Callable[[str, str], str]) -> None:
        super().__init__(shown)
        self._add_unit = add_unit

    def with_unit(self, text: str, symbol: str) -> str:
        return self._add_unit(text, symbol)


class BoreSizes(Sizes):
    """A bore's shape and its sizes, or the number of a bush or a bearing."""

    def __init__(self) -> None:
        super().__init__("MM", notations.bore_with_unit)


class HubSizes(Sizes):
    """A hub's diameter and its length, or where they are to come from."""

    def __init__(self) -> None:
        super().__init__("DxL|auto|stock", notations.sizes_with_unit)


class BackHubSizes(Sizes):
    """A second hub's diameter, and perhaps how far it stands out."""

    def __init__(self) -> None:
        super().__init__("D|DxL", notations.sizes_with_unit)


class KeySizes(Sizes):
    """A key's standard, or its sizes."""

    def __init__(self) -> None:
        super().__init__("din|asme|WxT", notations.sizes_with_unit)


class HoleSizes(Sizes):
    """A circle of holes."""

    def __init__(self) -> None:
        super().__init__("NxD@PCD", notations.holes_with_unit)


class EdgeSize(Sizes):
    """The size of a chamfer or a fillet, which may be left to us."""

    def __init__(self) -> None:
        super().__init__("MM|auto", notations.edge_with_unit)


class Location(Kind[Any]):
    """A file or a folder. Only the command line and Python can give one."""

    def __init__(self, shown: str) -> None:
        self.shown = shown

    def is_left_out(self, value: Any) -> bool:
        return False

    def read(self, flag: str, value: str | os.PathLike[str]) -> Any:
        return value
