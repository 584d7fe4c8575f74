"""Everything shown to people, by key, in English and Vietnamese.

The words name an option by its flag: `--tip-diameter`, or `--form=iso606` with a choice. When they are shown, a
`Naming` turns each flag into the name that the reader knows it by.
"""

import re
from collections.abc import Callable, Iterator, Mapping

from sprocketgen.words import (
    belt_drives,
    bodies,
    chain_drives,
    chains,
    checking,
    cutting,
    drive_reports,
    drives,
    explanations,
    files,
    fitting,
    labels,
    layouts,
    lists,
    motors,
    notes,
    page,
    page_controls,
    page_messages,
    ratings,
    teeth,
    toothed_belts,
    toothed_drives,
    usage,
    values,
)

LANGUAGES = ("en", "vi")
TOPICS = (
    belt_drives,
    bodies,
    chain_drives,
    chains,
    checking,
    cutting,
    drive_reports,
    drives,
    explanations,
    files,
    fitting,
    labels,
    layouts,
    lists,
    motors,
    notes,
    page,
    page_controls,
    page_messages,
    ratings,
    teeth,
    toothed_belts,
    toothed_drives,
    usage,
    values,
)
WORDS: dict[str, tuple[str, str]] = {key: pair for topic in TOPICS for key, pair in topic.WORDS.items()}

Naming = Callable[[str], str]  # takes an option's key, and returns the name that the reader knows

# A flag, and what joins it to a value that follows.
_FLAG = re.compile(r"--(?P<name>[a-z][a-z0-9]*(?:-[a-z0-9]+)*)(?P<joint>=| (?='?\{value|\d))?")
# The options whose flag is not spelt like their key.
_KEY_BY_FLAG = {"out": "folder", "format": "formats"}
_FLAG_BY_KEY = {key: flag for flag, key in _KEY_BY_FLAG.items()}
_INCH = 25.4  # mm


def as_flag(key: str) -> str:
    """Returns an option's name on the command line, such as `--tip-diameter`."""
    return f"--{_FLAG_BY_KEY.get(key, key).replace('_', '-')}"


def as_argument(key: str) -> str:
    """Returns an option's name in Python, such as `tip_diameter=`."""
    return f"{key}="


class Measure(float):
    """A length in mm, which a message shows with its unit: in inches on a sheet that is in inches."""


class BareMeasure(Measure):
    """A length in mm that a message shows as a sheet's sizes are shown: with no unit if that is millimetres."""


def with_mark(figures: str, lang: str) -> str:
    """Returns the figures with the language's decimal mark."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", figures) if lang == "vi" else figures


class Message:
    """Words whose language, and whose names for options, are chosen only when they are shown."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values
        self._names: Mapping[str, str] = {}  # what to call some options instead, by their keys

    def text(self, lang: str = "en", naming: Naming = as_argument, units: str = "mm") -> str:
        """Returns the words in "en" or "vi", with each `Measure` in "mm" or "in"."""

        def name_of(key: str) -> str:
            if key in self._names:
                return _rename_flags(self._names[key], naming)
            return naming(key)

        def escaped_name_of(key: str) -> str:
            # A list's heading may hold braces, which `format` would take for a field.
            return name_of(key).replace("{", "{{").replace("}", "}}")

        template = self._template(lang)
        fields = {field: _show(value, lang, name_of, units) for field, value in self.values.items()}
        if "--" in template:
            template = _rename_flags(template, escaped_name_of)
        return template.format(**fields)

    def _template(self, lang: str) -> str:
        """Returns the template with the values that are flags written into it, so that they are renamed with it."""
        template = WORDS[self.key][LANGUAGES.index(lang)]
        for field, value in self.values.items():
            if field == "value":  # what the user typed is quoted unchanged
                continue
            flags = _flags_in(value)
            if flags:
                template = template.replace(f"{{{field}}}", flags)
        return template

    def options_named(self) -> list[str]:
        """Returns the keys of the options that the message speaks of, in order."""
        keys = []

        def collect(key: str) -> str:
            keys.append(key)
            return key

        self.text("en", collect)
        return keys

    def renaming(self, names: Mapping[str, str]) -> "Message":
        """Returns a copy in which some options are called otherwise: by a list's headings, or by other flags."""
        copy = Message(self.key, **self.values)
        copy._names = {**names, **self._names}
        return copy

    def with_twins(self, suffix: str) -> "Message":
        """Returns a copy in which each message has the words of its twin, whose key ends in `suffix`, if it has one.

        An option that `renaming` gave another flag keeps that flag. Any other name that it gave is forgotten.
        """
        values = {
            field: value.with_twins(suffix) if isinstance(value, Message) else value
            for field, value in self.values.items()
        }
        key = self.key + suffix if self.key + suffix in WORDS else self.key
        other_flags = {option: name for option, name in self._names.items() if name.startswith("--")}
        return Message(key, **values).renaming(other_flags)

    def within(self) -> Iterator["Message"]:
        """Yields the message, and then each that it holds, however deeply."""
        yield self
        for value in self.values.values():
            if isinstance(value, Message):
                yield from value.within()

    def find(self, key: str) -> "Message | None":
        """Returns the first message with this key: itself, or one that it holds. Returns None if there is none."""
        return next((message for message in self.within() if message.key == key), None)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.text()!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self.text() == other.text()

    def __hash__(self) -> int:
        return hash(self.text())


def say(key: str, lang: str = "en", /, **values: object) -> str:
    """Returns the words for a key, with options named by their flags, as in the terminal and in written files."""
    return Message(key, **values).text(lang, as_flag)


def say_unit(unit: str, lang: str) -> str:
    """Returns a unit's symbol in the language. Most symbols are the same in both."""
    key = f"unit_{unit}"
    return say(key, lang) if key in WORDS else unit


def in_language(words: Message | str, lang: str, units: str = "mm") -> str:
    """Returns a message's text, with options named by their flags. Plain text is returned unchanged."""
    return words if isinstance(words, str) else words.text(lang, as_flag, units)


def _flags_in(value: object) -> str:
    """Returns the value as text if it is nothing but flags, and otherwise an empty string."""
    text = ", ".join(map(str, value)) if isinstance(value, list | tuple) else value
    if isinstance(text, str) and re.fullmatch(r"--[\w ,./=-]+", text):
        return text
    return ""


def _rename_flags(text: str, naming: Naming) -> str:
    def rename(flag: re.Match[str]) -> str:
        key = _KEY_BY_FLAG.get(flag["name"], flag["name"].replace("-", "_"))
        name = naming(key)
        if flag["joint"] and not name.endswith("="):
            return f"{name} "
        return name

    return _FLAG.sub(rename, text)


def _show(value: object, lang: str, naming: Naming, units: str) -> str:
    """Returns the text of one value of a message."""
    if isinstance(value, Message):
        return value.text(lang, naming, units)
    if isinstance(value, BareMeasure) and units == "mm":
        return with_mark(f"{round(value, 3):.10g}", lang)
    if isinstance(value, Measure):
        return with_mark(_show_length(value, units), lang)
    if isinstance(value, float):
        rounded = round(value, 4) or value  # a tiny figure keeps its digits, and is not shown as 0
        return with_mark(f"{rounded:.10g}", lang)
    if isinstance(value, list | tuple):
        return _join([_show(item, lang, naming, units) for item in value])
    return str(value)


def _show_length(length: float, units: str) -> str:
    if units == "in":
        return f"{round(length / _INCH, 4):g} in"
    return f"{round(length, 2):g} mm"


def _join(items: list[str]) -> str:
    """Joins items with commas, or with semicolons if any of them has a decimal comma."""
    has_decimal_comma = any(re.search(r"\d,\d", item) for item in items)
    separator = "; " if has_decimal_comma else ", "
    return separator.join(items)
