"""Printing: results to standard output; warnings, errors and progress to standard error."""

import os
from collections.abc import Iterable, Sequence

import click

from sprocketgen.words import Message, in_language, say, with_mark

# Exit statuses.
CHECK_FAILED = 1
BAD_INPUT = 2
INTERRUPTED = 130


class Console:
    """Prints in one language, as text or as JSON."""

    def __init__(self, lang: str, as_json: bool) -> None:
        self.lang = lang
        self.as_json = as_json

    def say(self, key: str, **values: object) -> str:
        """Returns the words for a key."""
        return say(key, self.lang, **values)

    def figures(self, text: str) -> str:
        """Returns the text with the language's decimal mark."""
        return with_mark(text, self.lang)

    def texts(self, messages: Iterable[Message]) -> list[str]:
        """Returns the text of each message, without repeats."""
        return list(dict.fromkeys(in_language(message, self.lang) for message in messages))

    def warn(self, messages: Iterable[Message]) -> list[str]:
        """Prints the messages as warnings, and returns their texts."""
        texts = self.texts(messages)
        for text in texts:
            self.aside(f"{self.say('warning')}: {text}")
        return texts

    def complain(self, message: Message) -> None:
        """Prints the message as an error."""
        self.aside(f"{self.say('error')}: {in_language(message, self.lang)}")

    def aside(self, text: str) -> None:
        """Prints a line to standard error."""
        # Text from a user's file must not steer the terminal.
        click.echo("".join(letter if letter.isprintable() else " " for letter in text), err=True)

    def json(self, document: object) -> None:
        """Prints the document as JSON, with any path as text."""
        import json

        click.echo(json.dumps(document, indent=2, default=os.fspath))

    def table(self, rows: Sequence[Sequence[str]]) -> None:
        """Prints the rows with their columns lined up."""
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())

    def wrote(self, files: Sequence[object], replaced: Sequence[object] = ()) -> None:
        """Lists the files that were written, after a blank line."""
        if files:
            click.echo()
        for file in files:
            click.echo(self.say("replaced" if file in replaced else "wrote", file=file))


def fields_of(record: object, *names: str) -> dict[str, object]:
    """Returns those attributes of a record that its JSON shows."""
    return {name: getattr(record, name) for name in names}
