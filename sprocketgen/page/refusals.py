"""A refusal as the page shows it: on its own field, with a value that has been tried and works."""

import contextlib
import re
import time
from collections.abc import Iterator, Mapping
from typing import Any

from sprocketgen.errors import InputError, SprocketgenError
from sprocketgen.options.command_line import typed
from sprocketgen.page import layout_fields
from sprocketgen.page.answers import ANSWERS, said
from sprocketgen.page.asking import Asked
from sprocketgen.page.forms import FORMS
from sprocketgen.words import Message

_PATIENCE = 1.0  # seconds spent in trying values
_LIMITS = ("most", "least", "inches", "fewer", "more", "whole", "horsepower")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def refusal(asked: Asked, error: SprocketgenError, edited: str = "", before: str | None = None) -> dict[str, Any]:
    """`edited` is the field that was last changed, and `before` what it held when the form last worked."""
    message, fields = _in_a_layout(asked, error.message) if asked.form == "layout" else (error.message, list[str]())
    known = FORMS[asked.form].options
    fields += [key for key in message.options_named() if key in known]
    fields += [key for key in _holding(asked, message) if key == edited]
    # Of the fields that the words name, the one being typed in is the likeliest to be wrong.
    fields = sorted(dict.fromkeys(fields), key=lambda key: key != edited) or _holding(asked, message)
    fields += [edited] * bool(edited and edited not in fields)
    found: dict[str, Any] = {"text": said(asked, [message])[0], "field": fields[0] if fields else None}
    deadline = time.monotonic() + _PATIENCE
    for field, value in _tries(asked, message, fields, {edited: before} if before is not None else {}):
        if asked.form not in ANSWERS or not isinstance(error, InputError) or time.monotonic() > deadline:
            break
        with contextlib.suppress(SprocketgenError):
            values = {key: text for key, text in {**asked.values, field: value}.items() if text}
            ANSWERS[asked.form](asked._replace(values=values))
            return found | {"fix": {"field": field, "value": value}}
    return found


def _in_a_layout(asked: Asked, message: Message) -> tuple[Message, list[str]]:
    """The page has no lines to point to, but a line tells which wheel and field are meant."""
    reason, line = message.values.get("reason"), message.values.get("line")
    if message.key not in ("at_line", "in_file") or not isinstance(reason, Message):
        return message, []
    lines = layout_fields.text_of(asked.values).split("\n")[: line if isinstance(line, int) else 0]
    key, wheel = lines[-1].partition("=")[0].strip() if lines else "", lines.count("[[wheel]]")
    names = layout_fields.flattened(layout_fields.SPREAD.get(key, key)) if re.fullmatch(r"\w+", key) else []
    return reason, [f"{wheel}.{name}" if wheel else name for name in names]


def _values_in(message: Message) -> Iterator[tuple[str, object]]:
    for name, value in message.values.items():
        yield from _values_in(value) if isinstance(value, Message) else [(name, value)]


def _holding(asked: Asked, message: Message) -> list[str]:
    """The fields whose text the message quotes."""
    quoted = {typed(value) for name, value in _values_in(message) if name in ("value", "chain")}
    return [key for key, text in asked.values.items() if text in quoted]


def _tries(asked: Asked, message: Message, fields: list[str], before: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    values = list(_values_in(message))
    limits = [typed(value) for name, value in values if name in _LIMITS]
    limits.sort(
        key=lambda limit: min((_apart(limit, typed(value)) for name, value in values if name == "value"), default=0)
    )
    names = [value[0] for name, value in values if name in ("nearest", "choices") and isinstance(value, list) and value]
    for field in fields:
        text = asked.values.get(field, "")
        for limit in limits:
            yield from (
                (field, text[: n.start()] + limit + text[n.end() :]) for n in _NUMBER.finditer(text) if "in" not in text
            )
            yield field, limit
    for name, value in values:
        if name == "needed" and (found := re.fullmatch(r"--([\w-]+)=(\w+)", str(value))):
            yield found[1].replace("-", "_"), found[2]
    yield from before.items()
    for field in fields:
        yield from ((field, str(name).partition(" ")[0]) for name in names)
        yield from ((field, value) for value in ("", FORMS[asked.form].example.get(field)) if value is not None)


def _apart(limit: str, value: str) -> float:
    try:
        return abs(float(limit) - float(value))
    except ValueError:
        return 0.0
