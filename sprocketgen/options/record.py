"""The record of an option, a group of them, and their values once read."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Generic, TypedDict, TypeVar, Unpack, overload

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.kinds import Choice, Kind
from sprocketgen.reading import units
from sprocketgen.words import LANGUAGES, as_flag, say

T = TypeVar("T")
Function = TypeVar("Function", bound=Callable[..., Any])
Words = tuple[str, str]  # English and Vietnamese

_ABOUT_SIZES = "A size (MM) is a number of millimetres, or text as you would type it. None means the default."


class Extras(TypedDict, total=False):
    """What only some options have."""

    flags: str  # other flags, such as "-z"
    names: str  # other headings for its column in a list, parted by semicolons
    loose_names: str  # headings that give way to a column that names the option outright
    is_argument: bool  # the command line takes it without a flag


def split_names(names: str) -> list[str]:
    """Returns the names in a text that parts them by semicolons."""
    return [name.strip() for name in names.split(";") if name.strip()]


class Option(Generic[T]):
    """All that is known of one option. `key` is its name in Python."""

    def __init__(
        self, key: str, kind: Kind[Any], label: Words, help: Words, default: T, repeats: bool, extras: Extras
    ) -> None:
        self.key = key
        self.kind = kind
        self.default = default
        self.repeats = repeats
        self._label = label
        self._help = help
        self.flag = as_flag(key)
        self.other_flags = extras.get("flags", "").split()
        self.names = [key, *label, *split_names(extras.get("names", ""))]
        self.loose_names = split_names(extras.get("loose_names", ""))
        self.is_argument = extras.get("is_argument", False)

    def label(self, lang: str) -> str:
        """Returns the option's name for people."""
        return self._label[LANGUAGES.index(lang)]

    def help(self, lang: str) -> str:
        """Returns the option's help: its label, what more needs saying, its other units and its default."""
        sentences = [f"{self.label(lang)}.", self.explanation(lang)]
        if self.default:
            sentences.append(say("default_is", lang, value=self.default))
        if self.repeats:
            sentences.append(say("may_be_repeated", lang))
        return " ".join(sentence for sentence in sentences if sentence)

    def explanation(self, lang: str) -> str:
        """Returns what needs saying beyond the label, and the other units that the value may be typed in."""
        sentences = [self._help[LANGUAGES.index(lang)]]
        other_units = self._other_units()
        if other_units:
            sentences.append(say("also_in_units", lang, units=other_units))
        return " ".join(sentences).strip()

    def _other_units(self) -> list[str]:
        """Returns the symbols of the other units that its help names."""
        unit = self.kind.unit
        # Lengths are so many that the program's own help says their units once for all.
        if unit is None or unit.dimension == "length":
            return []
        return [symbol for symbol in units.symbols_of(unit.dimension) if symbol != unit.symbol]

    def read(self, value: object) -> Any:
        """Returns the checked value, or the default for None or a dash. An option that repeats gives a tuple."""
        if self.repeats:
            items = value if isinstance(value, list | tuple | set | Iterator) else [value]
            return tuple(self.kind.read(self.flag, item) for item in items if not reading.is_blank(item))
        if value is None or self.kind.is_left_out(value):
            return self.default
        return self.kind.read(self.flag, value)


class Group:
    """Options that stand under one heading."""

    def __init__(self, english: str, vietnamese: str) -> None:
        self._title = (english, vietnamese)
        self.options: list[Option[Any]] = []

    def title(self, lang: str) -> str:
        """Returns the group's heading."""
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
        """Declares an option, and returns its record."""
        option = Option(key, kind, label, help, default, repeats=False, extras=extras)
        self.options.append(option)
        return option

    def add_repeating(
        self, key: str, kind: Kind[T], label: Words, help: Words = ("", ""), **extras: Unpack[Extras]
    ) -> Option[tuple[T, ...]]:
        """Declares an option that may be given several times, and returns its record."""
        option: Option[tuple[T, ...]] = Option(key, kind, label, help, default=(), repeats=True, extras=extras)
        self.options.append(option)
        return option

    def borrow(self, *options: Option[Any]) -> None:
        """Shows options of another group here too."""
        self.options += options


def options_of(groups: Sequence[Group]) -> dict[str, Option[Any]]:
    """Returns every option of some groups, by key."""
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
        """Returns whether the option was given."""
        return option.key in self.typed

    def flags_among(self, options: Iterable[Option[Any]]) -> list[str]:
        """Returns the flags of those of some options that were given, as a refusal names them."""
        return [option.flag for option in options if option in self]

    def needed(self, option: Option[T | None]) -> T:
        """Returns the value of an option that has no default. Leaving that option out is refused."""
        value = self[option]
        if value is None:
            raise InputError("option_missing", option=option.flag)
        return value

    def changed(self, changes: Mapping[Option[Any], Any]) -> "Values":
        """Returns a copy with some other values, which are not checked again."""
        changes_by_key = {option.key: value for option, value in changes.items()}
        typed = self.typed | changes_by_key
        copy = Values((), {})
        copy._values = self._values | changes_by_key
        copy.typed = {key: value for key, value in typed.items() if not _is_missing(value)}
        return copy


def read_strictly(groups: Sequence[Group], given: Mapping[str, Any]) -> Values:
    """Returns the checked values as `Values` does, but refuses any key that the groups do not name."""
    options = options_of(groups)
    unknown_keys = [key for key in given if key not in options]
    if unknown_keys:
        raise InputError("unknown_field", field=unknown_keys[0], choices=list(options))
    return Values(groups, given)


def _is_given(option: Option[Any], value: object) -> bool:
    kind = option.kind
    may_be_none = isinstance(kind, Choice) or kind.none_is_an_answer
    if may_be_none and value not in (None, "") and not kind.is_left_out(value):
        return True
    return not _is_missing(value)


def _is_missing(value: object) -> bool:
    return value is False or value in ((), [], "") or reading.is_blank(value)


def documented(*groups: Group) -> Callable[[Function], Function]:
    """Returns a decorator that ends a function's docstring with its options, so that `help()` is enough to use it."""

    def document(function: Function) -> Function:
        description = inspect.cleandoc(function.__doc__ or "")
        arguments = [_argument_line(option) for option in options_of(groups).values()]
        function.__doc__ = "\n".join([description, "", _ABOUT_SIZES, "", "Args:", *arguments])
        return function

    return document


def _argument_line(option: Option[Any]) -> str:
    """Returns an option's line in a docstring, such as `kerf (MM): Kerf. The width of the cut.`"""
    shown = f" ({option.kind.shown})" if option.kind.shown else ""
    return f"    {option.key}{shown}: {option.help('en')}"
