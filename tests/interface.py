"""What a program can rely on: flags, names, arguments, list columns, JSON keys and file names."""

import inspect
import json
import shlex
import string
import typing

import click
from click.testing import CliRunner

import sprocketgen
from sprocketgen.cli import cli


def fields(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name}


def flags(command=cli, path=""):
    """Each command's flags, with whether they take a value, may be repeated, and must be given."""
    context = click.Context(command)
    found = {
        f"{path} {flag}".strip(): [not param.is_flag, param.multiple, param.required]
        for param in command.params
        if "--help" not in param.opts and isinstance(param, click.Option)
        for flag in param.opts
    }
    for name in command.list_commands(context) if isinstance(command, click.Group) else ():
        found |= flags(command.get_command(context, name), f"{path} {name}")
    return found


def arguments(function):
    """Those that can be given by position, in order; all that can be given by name; and those that must be given."""
    parameters = inspect.signature(function).parameters.values()
    rest = [typing.get_args(p.annotation)[0].__annotations__ for p in parameters if p.kind == p.VAR_KEYWORD]
    named = [p for p in parameters if p.kind != p.VAR_KEYWORD]
    return {
        "positional": [p.name for p in named if p.kind == p.POSITIONAL_OR_KEYWORD],
        "named": [*(p.name for p in named), *(name for names in rest for name in names)],
        "required": [p.name for p in named if p.default is p.empty],
    }


def public_names():
    """A function's arguments, or a class's attributes."""
    members = {name: getattr(sprocketgen, name) for name in sprocketgen.__all__}
    return {
        name: arguments(member)
        if inspect.isfunction(member)
        else {"attributes": sorted(set(dir(member)) - set(dir(Exception)) - {n for n in dir(member) if n[0] == "_"})}
        for name, member in members.items()
    }


def key_paths(document, path=""):
    if isinstance(document, dict):
        return {
            each for key, value in document.items() for each in {f"{path}.{key}", *key_paths(value, f"{path}.{key}")}
        }
    return {each for item in document for each in key_paths(item, path)} if isinstance(document, list) else set()


def outcome(line):
    """A command's exit status, JSON keys and file names."""
    result = CliRunner().invoke(cli, [*shlex.split(line), "--json"], catch_exceptions=False)
    told = json.loads(result.stdout)
    files = sorted(file.replace("\\", "/") for file in told.get("files", []))
    return {"status": result.exit_code, "keys": " ".join(sorted(key_paths(told))), "files": files}
