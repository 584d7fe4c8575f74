"""The text of a layout file, in which a mistake is traced to its line."""

import contextlib
import re
from collections.abc import Iterator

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

    def line_of(self, wheel: int, key: str) -> int | None:
        """Returns the number of the line that holds a key; failing that, of the wheel's heading; or else None."""
        current_wheel = HEAD
        heading = None
        for number, line in enumerate(self.text.split("\n"), 1):
            if starts_a_wheel(line):
                current_wheel += 1
                if current_wheel == wheel:
                    heading = number
            if current_wheel == wheel:
                name = toml_text.key_of(line)
                if name and key in (name, key_named(name, in_a_wheel=wheel != HEAD)):
                    return number
        return heading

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
            reason = Message("in_wheel", index=wheel, reason=reason)
        # No line holds the empty key, so that one finds the wheel's heading.
        for key in (*named, *keys, ""):
            line = self.line_of(wheel, key)
            if line is not None:
                return InputError("at_line", file=self.name, line=line, reason=reason)
        return InputError("in_file", file=self.name, reason=reason)
