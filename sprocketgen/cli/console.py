"""Printing: results to standard output; warnings, errors and progress to standard error."""

import os
from collections.abc import Iterable, Sequence

import click

from sprocketgen.words import Message, in_language, say, with_mark

CHECK_FAILED, BAD_INPUT, INTERRUPTED = 1, 2, 130


class Console:
    """Prints in one language, as text or as JSON."""

    def __init__(self, lang: str, as_json: bool) -> None:
        self.lang, self.as_json = lang, as_json

    def say(self, key: str, **values: object) -> str:
        return say(key, self.lang, **values)

    def figures(self, text: str) -> str:
        """With the language's decimal mark."""
        return with_mark(text, self.lang)

    def texts(self, messages: Iterable[Message]) -> list[str]:
        return list(dict.fromkeys(in_language(message, self.lang) for message in messages))

    def warn(self, messages: Iterable[Message]) -> list[str]:
        texts = self.texts(messages)
        for text in texts:
            self.aside(f"{self.say('warning')}: {text}")
        return texts

    def complain(self, message: Message) -> None:
        self.aside(f"{self.say('error')}: {in_language(message, self.lang)}")

    def aside(self, text: str) -> None:
        # Text from a user's file must not steer the terminal.
        click.echo("".join(letter if letter.isprintable() else " " for letter in text), err=True)

    def json(self, document: object) -> None:
        import json

        click.echo(json.dumps(document, indent=2, default=os.fspath))

    def table(self, rows: Sequence[Sequence[str]]) -> None:
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())

    def wrote(self, files: Sequence[object], replaced: Sequence[object] = ()) -> None:
        for index, file in enumerate(files):
            click.echo("\n" * (index == 0) + self.say("replaced" if file in replaced else "wrote", file=file))
