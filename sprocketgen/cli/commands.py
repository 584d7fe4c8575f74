"""Makes a command from a function and its option records, and turns the outcome into an exit status."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import click

from sprocketgen.cli.bilingual import BilingualCommand, flags_of, language_of
from sprocketgen.cli.console import BAD_INPUT, CHECK_FAILED, Console
from sprocketgen.errors import SprocketgenError
from sprocketgen.options import files
from sprocketgen.options.kinds import Switch
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.reading.units import MM
from sprocketgen.words import Message

# It is given a Console and the options as they were typed, and returns False if a check failed.
CommandFunction = Callable[..., bool | None]

# These errors say that our own work failed its check, not that the input was bad.
_FAILED_CHECKS = ("bad_solid", "mesh_leaks", "step_failed")

_PRINTING = Group("Showing", "Hiển thị")
_PRINTING.add(
    "json",
    Switch(),
    ("Print JSON", "In ra JSON"),
    ("In millimetres, at full precision.", "Theo milimét, không làm tròn."),
)


def command(*groups: Group, examples: Sequence[str], takes: str = "") -> Callable[[CommandFunction], click.Command]:
    """Returns a decorator that makes a function into a command with the options of these groups.

    `takes` is a FILE or a [PATTERN] that follows the command's name.
    """

    def decorate(function: CommandFunction) -> click.Command:
        all_groups = (*groups, files.LANGUAGE, _PRINTING)
        options = options_of(all_groups).values()
        parameters = [_parameter(option) for option in options]
        if takes:
            is_optional = takes.startswith("[")
            parameters.append(click.Argument([takes.strip("[]").lower()], nargs=-1 if is_optional else 1))
        new = BilingualCommand(function.__name__, params=parameters, callback=partial(_run, function, groups))
        new.groups = all_groups
        new.examples = examples
        new.takes = takes or " ".join(option.kind.shown for option in options if option.is_argument)
        return new

    return decorate


def take_out(given: dict[str, Any], *groups: Group) -> dict[str, Any]:
    """Removes the groups' options from `given`, and returns them."""
    return {key: given.pop(key) for key in options_of(groups) if key in given}


def _parameter(option: Option[Any]) -> click.Parameter:
    """Returns click's parameter for an option. Values stay text: the library reads them, for every caller alike."""
    if option.is_argument:
        return click.Argument([option.key], nargs=-1, required=True, callback=_joined)
    if isinstance(option.kind, Switch):
        return click.Option([*flags_of(option), option.key], is_flag=True)
    return click.Option([*flags_of(option), option.key], multiple=option.repeats)


def _joined(context: click.Context, parameter: click.Parameter, words: Sequence[str]) -> str:
    """Lets a name such as ANSI 40 be typed without quotes."""
    return " ".join(words)


def _run(function: CommandFunction, groups: Sequence[Group], /, lang: str | None, json: bool, **given: Any) -> None:
    """Calls a command's function. An error, or a result of False, ends the program with its status."""
    console = Console(language_of(click.get_current_context()), json)
    suspects = list(given)  # the options that a failure may be about
    try:
        files.LANG.read(lang)
        if function(console, **given) is not False:
            return
        status = CHECK_FAILED
    except SprocketgenError as error:
        console.complain(error.message)
        suspects = error.message.options_named()[:1] or suspects
        status = CHECK_FAILED if error.message.key in _FAILED_CHECKS else BAD_INPUT
    if files.SHOWING in groups and str(given["units"]).lower().startswith("in"):
        options = options_of(groups)
        console.warn(_meant_as_inches([options[key] for key in suspects if key in options], given))
    sys.exit(status)


def _meant_as_inches(suspects: Iterable[Option[Any]], given: Mapping[str, Any]) -> Iterator[Message]:
    """Yields a hint for each bare size. Someone who asked to be shown inches has often typed them without a mark."""
    for option in suspects:
        typed = given.get(option.key)
        if option.kind.unit != MM or not typed:
            continue
        for value in typed if option.repeats else [typed]:
            has_a_unit = re.search(r'\d ?(?:in|mm|")', value)
            marked = option.kind.with_unit(value, "in")
            if re.search(r"\din", marked) and not has_a_unit:
                yield Message("bare_in_inch_work", name=option.flag, value=value, marked=marked)
