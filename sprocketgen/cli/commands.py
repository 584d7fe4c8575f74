"""Makes click's commands from the option records, with help and usage errors in either language."""

import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib import import_module
from itertools import pairwise
from typing import Any, NoReturn

import click

from sprocketgen.cli.console import BAD_INPUT, CHECK_FAILED, INTERRUPTED, Console
from sprocketgen.errors import SprocketgenError, was_interrupted
from sprocketgen.options import files
from sprocketgen.options.kinds import Location, Switch
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.reading.units import MM
from sprocketgen.words import LANGUAGES, Message, say

_FAILED_CHECKS = ("bad_solid", "mesh_leaks", "step_failed")
_PRINTING = Group("Showing", "Hiển thị")
_PRINTING.add(
    "json",
    Switch(),
    ("Print JSON", "In ra JSON"),
    ("In millimetres, at full precision.", "Theo milimét, không làm tròn."),
)

Run = Callable[..., bool | None]


def _language(context: click.Context, arguments: Sequence[str] = ()) -> str:
    """It is needed before the arguments are parsed, since --help and a misspelt option end the parsing."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    asked = [after.lower() for before, after in pairwise(words) if before == "--lang"]
    if asked and asked[-1] in LANGUAGES:
        context.meta["lang"] = asked[-1]
    usual = os.environ.get("SPROCKETGEN_LANG", "").lower()
    return str(context.meta.get("lang", usual if usual in LANGUAGES else LANGUAGES[0]))


def _refuse(context: click.Context, said: str) -> NoReturn:
    lang = _language(context)
    Console(lang, False).aside(f"{say('error', lang)}: {said} {say('see_help', lang, value=context.command_path)}")
    context.exit(BAD_INPUT)


class _Speaking(click.Command):
    """Its help is the words `about_NAME`, its examples, and its options under their groups' headings."""

    groups: Sequence[Group] = ()
    examples: Sequence[str] = ()
    takes = ""  # what stands after the command without a flag

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        lang = _language(ctx, args)
        try:
            return super().parse_args(ctx, self._with_values_whole(args))
        except click.NoSuchOption as error:
            key = "no_such_flag_near" if error.possibilities else "no_such_flag"
            said = say(key, lang, value=error.option_name, nearest=error.possibilities)
        except click.MissingParameter:
            said = say("argument_missing", lang, value=self.takes)
        except click.BadOptionUsage as error:
            said = say("flag_misused", lang, value=error.option_name)
        except click.UsageError as error:
            extra = re.search(r"extra arguments? \((.*)\)", error.message)
            if extra is None:
                raise
            said = say("word_left_over", lang, value=extra[1])
        _refuse(ctx, said)

    def _with_values_whole(self, words: list[str]) -> list[str]:
        """Joins the words of a value that was typed without quotes, such as `--speed 1450 rpm` or `--bore 1 1/4in`.

        Before the command's own CHAIN or FILE has been given, a loose word is taken for that instead.
        """
        options = options_of(self.groups).values()
        kinds = {flag: option.kind for option in options if not option.is_argument for flag in _flags(option)}
        joined: list[str] = []
        has_its_argument, kind, awaits_value = not self.takes, None, False
        for word in words:
            if awaits_value:
                joined.append(word)
                awaits_value = False
            elif word.startswith("-"):
                joined.append(word)
                kind = kinds.get(word.partition("=")[0])
                awaits_value = word in kinds and not isinstance(kind, Switch)
            elif has_its_argument and isinstance(kind, Switch):
                joined[-1] += f"={word}"  # so that it is refused: it would otherwise join the chain's name
            elif has_its_argument and kind is not None and not isinstance(kind, Location):
                joined[-1] += f" {word}"
            else:
                joined.append(word)
                has_its_argument, kind = True, None
        return joined

    def about(self, lang: str) -> str:
        """The first line says what the command does."""
        return say(f"about_{self.name}", lang)

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        lang = _language(ctx)
        formatter.write_usage(ctx.command_path, f"{self.takes} [...]".strip(), f"{say('usage', lang)}: ")
        with formatter.indentation():
            for paragraph in self.about(lang).split("\n"):
                formatter.write_paragraph()
                formatter.write_text(paragraph)
        with formatter.section(say("examples", lang)):
            formatter.write("".join(f"  sprocketgen {example}\n" for example in self.examples))
        for title, rows in self.listed(ctx, lang).items():
            with formatter.section(title):
                formatter.write_dl(rows, col_max=34)

    def listed(self, context: click.Context, lang: str) -> dict[str, list[tuple[str, str]]]:
        """What help lists, by heading."""
        sections: dict[str, list[tuple[str, str]]] = {}
        for group in self.groups:
            sections.setdefault(group.title(lang), []).extend((_usage(each), each.help(lang)) for each in group.options)
        return sections


class Commands(_Speaking, click.Group):
    """A command that holds others. `homes` gives the module of this package that holds each, loaded when it is run."""

    def __init__(self, name: str, examples: Sequence[str], homes: Mapping[str, str], **more: Any) -> None:
        super().__init__(name, **more)
        self.examples, self.takes, self._homes = examples, "COMMAND", homes
        self.params.append(click.Option([files.LANG.flag], expose_value=False))

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self._homes)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self._homes:
            return None
        found: click.Command = getattr(import_module(f"sprocketgen.cli.{self._homes[cmd_name]}"), cmd_name)
        return found

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (KeyboardInterrupt, ImportError) as error:
            if not was_interrupted(error):
                raise
        Console(_language(ctx), False).complain(Message("interrupted"))
        sys.exit(INTERRUPTED)

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in self._homes and not ctx.resilient_parsing:
            _refuse(ctx, say("no_such_command", _language(ctx), value=args[0], choices=list(self._homes)))
        return super().resolve_command(ctx, args)

    def listed(self, context: click.Context, lang: str) -> dict[str, list[tuple[str, str]]]:
        rows = [(name, say(f"about_{name}", lang).split("\n")[0]) for name in self._homes]
        flags = [(_usage(files.LANG), files.LANG.help(lang)), ("-h, --help", say("about_help", lang))]
        flags += [("--version", say("about_version", lang))] * (context.parent is None)
        return {say("commands", lang): rows, _PRINTING.title(lang): flags}


def command(*groups: Group, examples: Sequence[str], takes: str = "") -> Callable[[Run], click.Command]:
    """Makes a command of a function that takes a Console and the options as typed; it returns False for a failed check.

    `takes` is a FILE or a [PATTERN] that follows the command's name.
    """

    def make(function: Run) -> click.Command:
        every = (*groups, files.LANGUAGE, _PRINTING)
        options = options_of(every).values()
        made = _Speaking(function.__name__, params=[*map(_parameter, options)], callback=_running(function, groups))
        made.groups, made.examples = every, examples
        made.takes = takes or " ".join(option.kind.shown for option in options if option.is_argument)
        if takes:
            optional = takes.startswith("[")
            made.params.append(click.Argument([takes.strip("[]").lower()], nargs=-1 if optional else 1))
        return made

    return make


def picked(given: dict[str, Any], *groups: Group) -> dict[str, Any]:
    """Takes the groups' options out of `given`."""
    return {key: given.pop(key) for key in options_of(groups) if key in given}


def _flags(option: Option[Any]) -> list[str]:
    return sorted([option.flag, *option.other_flags], key=lambda flag: flag.startswith("--"))


def _usage(option: Option[Any]) -> str:
    flags = "" if option.is_argument else ", ".join(_flags(option)[: 2 if len(_flags(option)[0]) == 2 else 1])
    return f"{flags} {option.kind.shown}".strip()


def _parameter(option: Option[Any]) -> click.Parameter:
    """Values stay text: the library reads them, for every caller alike."""
    if option.is_argument:
        # A name such as ANSI 40 needs no quotes.
        return click.Argument([option.key], nargs=-1, required=True, callback=lambda _, __, words: " ".join(words))
    is_flag = isinstance(option.kind, Switch) or None
    return click.Option([*_flags(option), option.key], is_flag=is_flag, multiple=option.repeats)


def _running(function: Run, groups: Sequence[Group]) -> Callable[..., None]:
    """Turns the command's errors, or a result of False, into the exit status."""

    def run(lang: str | None, json: bool, **given: Any) -> None:
        console = Console(_language(click.get_current_context()), json)
        try:
            files.LANG.read(lang)
            status = CHECK_FAILED if function(console, **given) is False else 0
            suspects = list(given) if status else []
        except SprocketgenError as error:
            console.complain(error.message)
            suspects = error.message.options_named()[:1] or list(given)
            status = CHECK_FAILED if error.message.key in _FAILED_CHECKS else BAD_INPUT
        if files.SHOWING in groups and str(given["units"]).lower().startswith("in"):
            console.warn(_meant_as_inches(options_of(groups), {key: given.get(key) for key in suspects}))
        if status:
            sys.exit(status)

    return run


def _meant_as_inches(options: Mapping[str, Option[Any]], typed: Mapping[str, Any]) -> Iterator[Message]:
    """Someone who asked to be shown inches, and met a refusal, has often typed inches without their mark."""
    for key, values in typed.items():
        if key not in options or options[key].kind.unit != MM:
            continue
        for value in filter(None, values if isinstance(values, tuple) else [values]):
            marked = options[key].kind.with_unit(value, "in")
            if re.search(r"\din", marked) and not re.search(r'\d ?(?:in|mm|")', value):
                yield Message("bare_in_inch_work", name=options[key].flag, value=value, marked=marked)
