"""Printing: results to standard output; warnings, errors and progress to standard error."""

import functools
import os
import sys
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from sprocketgen.words import Message

CHECK_FAILED, BAD_INPUT, INTERRUPTED = 1, 2, 130


class Console:
    def __init__(self, lang: str, as_json: bool) -> None:
        self.lang, self.as_json = lang, as_json

    def say(self, key: str, **values: object) -> str:
        from sprocketgen.words import say

        return say(key, self.lang, **values)

    def texts(self, messages: Iterable["Message"]) -> list[str]:
        return list(dict.fromkeys(message.text(self.lang) for message in messages))

    def warn(self, messages: Iterable["Message"]) -> list[str]:
        texts = self.texts(messages)
        for text in texts:
            self.aside(f"{self.say('warning')}: {text}")
        return texts

    def complain(self, message: "Message") -> None:
        self.aside(f"{self.say('error')}: {message.text(self.lang)}")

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


def with_console(command: Callable[..., bool | None]) -> Callable[..., None]:
    """Hands the command a Console, and turns its errors, or a result of False, into the exit status."""

    @functools.wraps(command)
    def run(lang: str, as_json: bool, **options: Any) -> None:
        from sprocketgen.errors import SprocketgenError
        from sprocketgen.words import Message

        console = Console(lang, as_json)
        try:
            status = CHECK_FAILED if command(console, **options) is False else 0
        except SprocketgenError as error:
            console.complain(error.message)
            status = CHECK_FAILED if error.message.key in ("bad_solid", "mesh_leaks", "step_failed") else BAD_INPUT
        except KeyboardInterrupt:
            console.complain(Message("interrupted"))
            status = INTERRUPTED
        if status:
            sys.exit(status)

    return run
