"""Everything shown to people, by key, in English and Vietnamese."""

from sprocketgen.words import bodies, chains, checking, cutting, drives, files, labels, lists, notes, teeth, values

LANGUAGES = ("en", "vi")
TOPICS = (bodies, chains, checking, cutting, drives, files, labels, lists, notes, teeth, values)
WORDS: dict[str, tuple[str, str]] = {key: pair for topic in TOPICS for key, pair in topic.WORDS.items()}


def say(key: str, lang: str = "en", /, **values: object) -> str:
    template = WORDS[key][LANGUAGES.index(lang)]
    return template.format(**{name: _show(value, lang) for name, value in values.items()})


def say_unit(unit: str, lang: str) -> str:
    return say(f"unit_{unit}", lang) if f"unit_{unit}" in WORDS else unit


def _show(value: object, lang: str) -> str:
    if isinstance(value, Message):
        return value.text(lang)
    if isinstance(value, float):
        return f"{round(value, 4) or value:.10g}"
    if isinstance(value, list | tuple):
        return ", ".join(_show(item, lang) for item in value)
    return str(value)


class Message:
    """Words whose language is chosen only when they are shown."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def text(self, lang: str = "en") -> str:
        return say(self.key, lang, **self.values)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.text()!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self.text() == other.text()

    def __hash__(self) -> int:
        return hash(self.text())


def in_language(words: "Message | str", lang: str) -> str:
    return words if isinstance(words, str) else words.text(lang)
