"""Joins the words of a value that was typed without quotes, such as `--speed 1450 rpm` or `--bore 1 1/4in`."""

from collections.abc import Mapping, Sequence
from typing import Any

from sprocketgen.options.kinds import Kind, Location, Switch


def with_values_whole(words: Sequence[str], kinds: Mapping[str, Kind[Any]], takes_an_argument: bool) -> list[str]:
    """Returns the words, with each loose one joined to the value before it. `kinds` gives each flag's kind.

    If the command takes an argument, such as a CHAIN or a FILE, the first loose word is that argument instead.
    """
    joined: list[str] = []
    awaits_argument = takes_an_argument
    awaits_value = False
    kind = None  # of the option that the last word belongs to
    for word in words:
        if awaits_value:
            joined.append(word)
            awaits_value = False
        elif word.startswith("-"):
            joined.append(word)
            kind = kinds.get(word.partition("=")[0])
            awaits_value = word in kinds and not isinstance(kind, Switch)
        elif awaits_argument or kind is None or isinstance(kind, Location):
            joined.append(word)
            awaits_argument = False
            kind = None
        elif isinstance(kind, Switch):
            joined[-1] += f"={word}"  # so that it is refused: it would otherwise join the chain's name
        else:
            joined[-1] += f" {word}"
    return joined
