"""The record of an option, a group of them, and their values once read."""

import inspect
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, Generic, TypedDict, TypeVar, Unpack, overload

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.kinds import Choice, Kind
from sprocketgen.reading import units
from sprocketgen.words import LANGUAGES, as_flag, say

T = TypeVar("T")
Function = TypeVar("Function", bound=Callable[..., Any])
Words = tuple[str, str]  # English and Vietnamese


class Extras(TypedDict, total=False):
    """What only some options have."""

    flags: str  # other flags, such as "-z"
    names: str  # other headings for its column in a list, parted by semicolons
    loose_names: str  # headings that give way to a column that names the option outright
    is_argument: bool  # the command line takes it without a flag


class Option(Generic[T]):
    """All that is known of one option. `key` is its name in Python."""

    def __init__(
        self, key: str, kind: Kind[Any], label: Words, help: Words, default: T, repeats: bool, extras: Extras
    ) -> None:
        self.key, self.kind, self.default, self.repeats = key, kind, default, repeats
        self._label, self._help = label, help
        self.flag = as_flag(key)
        self.other_flags = extras.get("flags", "").split()
        self.names = [key, *label, *filter(None, map(str.strip, extras.get("names", "").split(";")))]
        self.loose_names = [*filter(None, map(str.strip, extras.get("loose_names", "").split(";")))]
        self.is_argument = extras.get("is_argument", False)

    def label(self, lang: str) -> str:
        """Its name for people."""
        return self._label[LANGUAGES.index(lang)]

    def help(self, lang: str) -> str:
        """Its label, what more needs saying, and its default."""
        sentences = [f"{self.label(lang)}.", self._help[LANGUAGES.index(lang)]]
        if others := self._other_units():
            sentences.append(say("also_in_units", lang, units=others))
        if self.default:
            sentences.append(say("default_is", lang, value=self.default))
        return " ".join(filter(None, [*sentences, say("may_be_repeated", lang) * self.repeats]))

    def _other_units(self) -> list[str]:
        """Lengths are so many that the program's own help says their units once for all."""
        unit = self.kind.unit
        if unit is None or unit.dimension == "length":
            return []
        return [symbol for symbol in units.symbols_of(unit.dimension) if symbol != unit.symbol]

    def read(self, value: Any) -> Any:
        """The checked value; the default for None, or for a dash."""
        if self.repeats:
            values = value if isinstance(value, list | tuple | set | Iterator) else [value]
            return tuple(self.kind.read(self.flag, each) for each in values if not reading.is_blank(each))
        if value is None or self.kind.is_left_out(value):
            return self.default
        return self.kind.read(self.flag, value)


class Group:
    """Options that stand under one heading."""

    def __init__(self, english: str, vietnamese: str) -> None:
        self._title = (english, vietnamese)
        self.options: list[Option[Any]] = []

    def title(self, lang: str) -> str:
        """Its heading."""
        return self._title[LANGUAGES.index(lang)]

    @overload
    def add(
        self, key: str, kind: Kind[T], label: Words, help: Words = ..., **extras: Unpack[Extras]
    ) -> Option[T | None]: ...

    @overload
    def add(
        self, key: str, kind: Kind[T], label: Words, help: Words = ..., *, default: T, **extras: Unpack[Extras]
    ) -> Option[T]: ...

    def add(
        self,
        key: str,
        kind: Kind[Any],
        label: Words,
        help: Words = ("", ""),
        *,
        default: Any = None,
        **extras: Unpack[Extras],
    ) -> Option[Any]:
        """Declares an option."""
        self.options.append(Option(key, kind, label, help, default, False, extras))
        return self.options[-1]

    def add_repeating(
        self, key: str, kind: Kind[T], label: Words, help: Words = ("", ""), **extras: Unpack[Extras]
    ) -> Option[tuple[T, ...]]:
        """Declares an option that may be given several times."""
        self.options.append(Option(key, kind, label, help, (), True, extras))
        return self.options[-1]

    def borrow(self, *options: Option[Any]) -> None:
        """Shows options of another group here too."""
        self.options += options


def options_of(groups: Sequence[Group]) -> dict[str, Option[Any]]:
    """Every option of some groups, by key."""
    return {option.key: option for group in groups for option in group.options}


class Values:
    """Checked values, looked up by their records: `values[KERF]`. `typed` holds those that were given, as typed."""

    def __init__(self, groups: Sequence[Group], given: Mapping[str, Any]) -> None:
        """Takes from `given` whatever the groups name, so a function can pass its `locals()`."""
        options = options_of(groups)
        self._values = {key: option.read(given.get(key)) for key, option in options.items()}
        self.typed = {key: given[key] for key, option in options.items() if _is_given(option, given.get(key))}

    def __getitem__(self, option: Option[T]) -> T:
        value: T = self._values.get(option.key, option.default)
        return value

    def __contains__(self, option: Option[Any]) -> bool:
        """Whether the option was given."""
        return option.key in self.typed

    def needed(self, option: Option[T | None]) -> T:
        """The value of an option that has no default."""
        value = self[option]
        if value is None:
            raise InputError("option_missing", option=option.flag)
        return value

    def changed(self, changes: Mapping[Option[Any], Any]) -> "Values":
        """A copy with some other values, which are not checked again."""
        copy = Values((), {})
        copy._values = self._values | {option.key: value for option, value in changes.items()}
        copy.typed = self.typed | {option.key: value for option, value in changes.items()}
        copy.typed = {key: value for key, value in copy.typed.items() if not _is_missing(value)}
        return copy


def read_only(groups: Sequence[Group], given: Mapping[str, Any]) -> Values:
    """As `Values`, but anything that the groups do not name is refused."""
    for key in given.keys() - options_of(groups).keys():
        raise InputError("unknown_field", field=key, choices=list(options_of(groups)))
    return Values(groups, given)


def _is_given(option: Option[Any], value: object) -> bool:
    is_an_answer = isinstance(option.kind, Choice) and value is not None and not option.kind.is_left_out(value)
    return is_an_answer or not _is_missing(value)


def _is_missing(value: object) -> bool:
    return value is False or value in ((), [], "") or reading.is_blank(value)


def documented(*groups: Group) -> Callable[[Function], Function]:
    """Ends a function's docstring with its options, so that `help()` is enough to use it."""

    def document(function: Function) -> Function:
        lines = [
            f"    {key}{f' ({option.kind.shown})' * bool(option.kind.shown)}: {option.help('en')}"
            for key, option in options_of(groups).items()
        ]
        about_sizes = "A size (MM) is a number of millimetres, or text as you would type it. None means the default."
        function.__doc__ = "\n".join([inspect.cleandoc(function.__doc__ or ""), "", about_sizes, "", "Args:", *lines])
        return function

    return document
