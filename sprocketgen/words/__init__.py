"""Everything shown to people, by key, in English and Vietnamese.

The words name an option by its flag: `--tip-diameter`, or `--form=iso606` with a choice. When they are shown, a
`Naming` turns each flag into the name that the reader knows it by.
"""

import re
from collections.abc import Callable, Mapping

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
    notes,
    page,
    ratings,
    teeth,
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
    notes,
    page,
    ratings,
    teeth,
    usage,
    values,
)
WORDS: dict[str, tuple[str, str]] = {key: pair for topic in TOPICS for key, pair in topic.WORDS.items()}

Naming = Callable[[str], str]  # from an option's key

# A flag, and what joins it to a value that follows.
_FLAG = re.compile(r"--([a-z][a-z0-9]*(?:-[a-z0-9]+)*)(=| (?='?\{value|\d))?")
_KEYS = {"out": "folder", "format": "formats"}
_FLAGS = {key: flag for flag, key in _KEYS.items()}


def as_flag(key: str) -> str:
    """As the command line knows an option: `--tip-diameter`."""
    return f"--{_FLAGS.get(key, key).replace('_', '-')}"


def as_argument(key: str) -> str:
    """As Python knows it: `tip_diameter=`."""
    return f"{key}="


class Measure(float):
    """A length in mm, which a message shows with its unit: in inches on a sheet that is in inches."""


def with_mark(figures: str, lang: str) -> str:
    """Figures with the language's decimal mark."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", figures) if lang == "vi" else figures


class Message:
    """Words whose language, and whose names for options, are chosen only when they are shown."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values
        self._names: Mapping[str, str] = {}

    def text(self, lang: str = "en", naming: Naming = as_argument, units: str = "mm") -> str:
        """In "en" or "vi"."""

        def named(key: str) -> str:
            return _renamed(self._names[key], naming) if key in self._names else naming(key)

        template = WORDS[self.key][LANGUAGES.index(lang)]
        for field, value in self.values.items():
            if field != "value" and (flags := _flags_in(value)):
                template = template.replace(f"{{{field}}}", flags)
        shown = {field: _show(value, lang, named, units) for field, value in self.values.items()}
        if "--" in template:
            template = _renamed(template, lambda key: named(key).replace("{", "{{").replace("}", "}}"))
        return template.format(**shown)

    def options_named(self) -> list[str]:
        """The keys of the options that it speaks of, in order."""
        named = []

        def note(key: str) -> str:
            named.append(key)
            return key

        self.text("en", note)
        return named

    def renaming(self, names: Mapping[str, str]) -> "Message":
        """The same words, with some options called otherwise: by a list's headings, or by other flags."""
        copy = Message(self.key, **self.values)
        copy._names = {**names, **self._names}
        return copy

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.text()!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self.text() == other.text()

    def __hash__(self) -> int:
        return hash(self.text())


def say(key: str, lang: str = "en", /, **values: object) -> str:
    """The words for a key, with options named by their flags, as in the terminal and in written files."""
    return Message(key, **values).text(lang, as_flag)


def say_unit(unit: str, lang: str) -> str:
    """A unit's symbol, which few languages change."""
    return say(f"unit_{unit}", lang) if f"unit_{unit}" in WORDS else unit


def in_language(words: Message | str, lang: str, units: str = "mm") -> str:
    """Plain text is the same in every language."""
    return words if isinstance(words, str) else words.text(lang, as_flag, units)


def _flags_in(value: object) -> str:
    """The value as text, if it is nothing but flags."""
    text = ", ".join(map(str, value)) if isinstance(value, list | tuple) else value
    return text if isinstance(text, str) and re.fullmatch(r"--[\w ,./=-]+", text) else ""


def _renamed(text: str, naming: Naming) -> str:
    def one(flag: re.Match[str]) -> str:
        name = naming(_KEYS.get(flag[1], flag[1].replace("-", "_")))
        return name + " " * bool(flag[2] and not name.endswith("="))

    return _FLAG.sub(one, text)


def _show(value: object, lang: str, naming: Naming, units: str) -> str:
    if isinstance(value, Message):
        return value.text(lang, naming, units)
    if isinstance(value, Measure):
        return with_mark(f"{round(value / 25.4, 4):g} in" if units == "in" else f"{round(value, 2):g} mm", lang)
    if isinstance(value, float):
        return with_mark(f"{round(value, 4) or value:.10g}", lang)
    if isinstance(value, list | tuple):
        items = [_show(item, lang, naming, units) for item in value]
        return ("; " if any(re.search(r"\d,\d", item) for item in items) else ", ").join(items)
    return str(value)
