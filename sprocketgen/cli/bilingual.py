"""click's commands, with their help and their usage errors in either language."""

import os
import re
import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from itertools import pairwise
from typing import Any, NoReturn

import click

from sprocketgen.cli.console import BAD_INPUT, INTERRUPTED, Console
from sprocketgen.cli.loose_words import with_values_whole
from sprocketgen.errors import was_interrupted
from sprocketgen.options import files
from sprocketgen.options.kinds import Kind
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.options.shells import unescaped
from sprocketgen.words import LANGUAGES, Message, say

HelpSections = dict[str, list[tuple[str, str]]]  # by heading: each flag or command, with what it does


def language_of(context: click.Context) -> str:
    """Returns the language that --lang asked for, or else that of SPROCKETGEN_LANG, or else English."""
    if "lang" in context.meta:
        return str(context.meta["lang"])
    usual = os.environ.get("SPROCKETGEN_LANG", "").lower()
    return usual if usual in LANGUAGES else LANGUAGES[0]


def _note_language(context: click.Context, arguments: Sequence[str]) -> None:
    """Finds --lang before the arguments are parsed, since --help and a misspelt option end the parsing."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    asked_for = [value.lower() for flag, value in pairwise(words) if flag == "--lang"]
    if asked_for and asked_for[-1] in LANGUAGES:
        context.meta["lang"] = asked_for[-1]


class BilingualCommand(click.Command):
    """A command whose help is the words `about_NAME`, its examples, and its options under their groups' headings."""

    groups: Sequence[Group] = ()
    examples: Sequence[str] = ()
    takes = ""  # what stands after the command without a flag, such as CHAIN

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        args = unescaped(args)
        _note_language(ctx, args)
        try:
            return super().parse_args(ctx, with_values_whole(args, self._kinds_by_flag(), bool(self.takes)))
        except click.UsageError as error:
            reason = self._in_our_words(error, language_of(ctx))
            if reason is None:
                raise
        _refuse(ctx, reason)

    def _kinds_by_flag(self) -> dict[str, Kind[Any]]:
        options = [option for option in options_of(self.groups).values() if not option.is_argument]
        return {flag: option.kind for option in options for flag in flags_of(option)}

    def _in_our_words(self, error: click.UsageError, lang: str) -> str | None:
        """Returns what went wrong, or None for an error that click should show itself."""
        if isinstance(error, click.NoSuchOption):
            key = "no_such_flag_near" if error.possibilities else "no_such_flag"
            return say(key, lang, value=error.option_name, nearest=error.possibilities)
        if isinstance(error, click.MissingParameter):
            return say("argument_missing", lang, value=self.takes)
        if isinstance(error, click.BadOptionUsage):
            return say("flag_misused", lang, value=error.option_name)
        extra = re.search(r"extra arguments? \((.*)\)", error.message)
        return say("word_left_over", lang, value=extra[1]) if extra else None

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        lang = language_of(ctx)
        formatter.write_usage(ctx.command_path, f"{self.takes} [...]".strip(), f"{say('usage', lang)}: ")
        with formatter.indentation():
            for paragraph in say(f"about_{self.name}", lang).split("\n"):
                formatter.write_paragraph()
                formatter.write_text(paragraph)
        with formatter.section(say("examples", lang)):
            formatter.write("".join(f"  sprocketgen {example}\n" for example in self.examples))
        for title, rows in self.help_sections(ctx, lang).items():
            with formatter.section(title):
                formatter.write_dl(rows, col_max=34)

    def help_sections(self, context: click.Context, lang: str) -> HelpSections:
        """Returns the options. Groups with the same title share a section."""
        sections: HelpSections = {}
        for group in self.groups:
            rows = sections.setdefault(group.title(lang), [])
            rows += [(_usage(option), option.help(lang)) for option in group.options]
        return sections


class BilingualGroup(BilingualCommand, click.Group):
    """A command that holds others. `modules` names the module of this package that each is loaded from when it runs."""

    takes = "COMMAND"

    def __init__(self, name: str, examples: Sequence[str], modules: Mapping[str, str], **settings: Any) -> None:
        super().__init__(name, **settings)
        self.examples = examples
        self._modules = modules
        self.params.append(click.Option([files.LANG.flag], expose_value=False))

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self._modules)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self._modules:
            return None
        module = import_module(f"sprocketgen.cli.{self._modules[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (KeyboardInterrupt, ImportError) as error:
            if not was_interrupted(error):
                raise
        Console(language_of(ctx), as_json=False).complain(Message("interrupted"))
        sys.exit(INTERRUPTED)

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in self._modules and not ctx.resilient_parsing:
            _refuse(ctx, say("no_such_command", language_of(ctx), value=args[0], choices=list(self._modules)))
        return super().resolve_command(ctx, args)

    def help_sections(self, context: click.Context, lang: str) -> HelpSections:
        """Returns the commands, each with the first line of its help, and the few flags."""
        commands = [(name, say(f"about_{name}", lang).split("\n")[0]) for name in self._modules]
        flags = [(_usage(files.LANG), files.LANG.help(lang)), ("-h, --help", say("about_help", lang))]
        if context.parent is None:
            flags.append(("--version", say("about_version", lang)))
        return {say("commands", lang): commands, files.LANGUAGE.title(lang): flags}


def flags_of(option: Option[Any]) -> list[str]:
    """Returns all of an option's flags, with any short one first."""
    return sorted([option.flag, *option.other_flags], key=lambda flag: flag.startswith("--"))


def _usage(option: Option[Any]) -> str:
    """Returns an option as help lists it, such as `-z, --teeth N`."""
    if option.is_argument:
        return option.kind.shown
    flags = flags_of(option)
    has_a_short_flag = not flags[0].startswith("--")
    listed = flags[:2] if has_a_short_flag else flags[:1]
    return f"{', '.join(listed)} {option.kind.shown}".strip()


def _refuse(context: click.Context, reason: str) -> NoReturn:
    console = Console(language_of(context), as_json=False)
    console.aside(f"{console.say('error')}: {reason} {console.say('see_help', value=context.command_path)}")
    context.exit(BAD_INPUT)
