"""The text of a layout file, in which a mistake is traced to its line."""

import contextlib
import re
from collections.abc import Iterator, Sequence

from sprocketgen.design.layout.fields import key_named
from sprocketgen.errors import InputError
from sprocketgen.reading import toml_text
from sprocketgen.words import Message

HEAD = 0  # stands for the fields at the top of the file, where a wheel's number is asked for

# A table's heading, in one or two brackets; it may end in a number, and a comment may follow.
_HEADING = r"\s*\[\[?([^\[\]\d]+)\d*\s*\]\]?\s*(#.*)?"


def starts_a_wheel(line: str) -> bool:
    """Returns whether a line is a wheel's heading, in any of its spellings."""
    heading = re.fullmatch(_HEADING, line)
    return heading is not None and key_named(heading[1], in_a_wheel=False) == "wheel"


class Source:
    """The name and the text of a layout, for its messages. Wheels are numbered from 1."""

    def __init__(self, name: str, text: str = "") -> None:
        self.name = name
        self.text = text

    def line_of(self, wheel: int, keys: Sequence[str]) -> int | None:
        """Returns the line of the first of the keys that a wheel has; or else that of its heading, or None."""
        current_wheel = HEAD
        heading = None
        line_of_key: dict[str | None, int] = {}
        for number, line in enumerate(self.text.split("\n"), 1):
            if starts_a_wheel(line):
                current_wheel += 1
                if current_wheel == wheel:
                    heading = number
            name = toml_text.key_of(line) if current_wheel == wheel else None
            if name:
                line_of_key.setdefault(name, number)
                line_of_key.setdefault(key_named(name, in_a_wheel=wheel != HEAD), number)
        return next((line_of_key[key] for key in keys if key in line_of_key), heading)

    @contextlib.contextmanager
    def blaming(self, wheel: int, *keys: str) -> Iterator[None]:
        """Puts the file and the line before any refusal: the line of the option that it names, or else of a key."""
        try:
            yield
        except InputError as error:
            raise self._located(error.message, wheel, keys) from None

    def _located(self, message: Message, wheel: int, keys: tuple[str, ...]) -> InputError:
        named = message.options_named()
        reason = message.renaming({key: key for key in named})  # a file has keys, not flags
        if wheel != HEAD:
            reason = Message("in_wheel", noun=Message("noun_of_sprocket"), index=wheel, reason=reason)
        line = self.line_of(wheel, [*named, *keys])
        if line is None:
            return InputError("in_file", file=self.name, reason=reason)
        return InputError("at_line", file=self.name, line=line, reason=reason)
