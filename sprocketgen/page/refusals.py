"""A refusal as the page shows it: on its own field, with a value that has been tried and works."""

import re
import time
from collections.abc import Iterable, Iterator

from sprocketgen.errors import InputError, SprocketgenError
from sprocketgen.options.command_line import typed
from sprocketgen.page import layout_fields
from sprocketgen.page.answers import ANSWERS
from sprocketgen.page.forms import FORMS
from sprocketgen.page.replies import Fix, Refusal
from sprocketgen.page.requests import Edit
from sprocketgen.page.submission import Submission
from sprocketgen.words import Message

_SECONDS_FOR_TRYING = 1.0
# The names under which a message gives a number that would be accepted.
_LIMITS = ("most", "least", "inches", "fewer", "more", "whole", "horsepower")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def refusal(submission: Submission, error: SprocketgenError, edit: Edit) -> Refusal:
    """Returns the error in the page's words, with the field that is most likely wrong, and a fix if one is found."""
    message = error.message
    located: list[str] = []
    if submission.form == "layout":
        message, located = _located_in_layout(submission, message)
    fields = _suspect_fields(submission, message, located, edit.field)
    reply = Refusal(text=submission.texts([message])[0], field=fields[0] if fields else None)
    if submission.form in ANSWERS and isinstance(error, InputError):
        fix = _first_that_works(submission, _fixes_to_try(submission, message, fields, edit))
        if fix:
            reply["fix"] = fix
    return reply


def _located_in_layout(submission: Submission, message: Message) -> tuple[Message, list[str]]:
    """Returns the message without its place in the layout's file, and the form's fields that make that line."""
    reason = message.values.get("reason")
    if message.key not in ("at_line", "in_file") or not isinstance(reason, Message):
        return message, []
    line_number = message.values.get("line")
    if not isinstance(line_number, int):
        return reason, []
    return reason, layout_fields.fields_on_line(submission.values, line_number)


def _suspect_fields(submission: Submission, message: Message, located: list[str], edited: str) -> list[str]:
    """Returns the fields that the message may be about, the likeliest first."""
    options = FORMS[submission.form].options
    named = [*located, *(key for key in message.options_named() if key in options)]
    quoted = _quoted_fields(submission, message)
    # Of the fields that the words point to, the one being typed in is the likeliest to be wrong.
    if edited in named or edited in quoted:
        return list(dict.fromkeys([edited, *named]))
    fields = list(dict.fromkeys(named)) or quoted
    return [*fields, edited] if edited else fields


def _quoted_fields(submission: Submission, message: Message) -> list[str]:
    """Returns the fields whose text the message quotes."""
    quoted = {typed(value) for value in _values_named(message, "value", "chain")}
    return [key for key, text in submission.values.items() if text in quoted]


def _values_named(message: Message, *names: str) -> Iterator[object]:
    """Yields the values that the message, or any message within it, holds under one of the names."""
    for name, value in message.values.items():
        if isinstance(value, Message):
            yield from _values_named(value, *names)
        elif name in names:
            yield value


def _fixes_to_try(submission: Submission, message: Message, fields: list[str], edit: Edit) -> Iterator[Fix]:
    """Yields the smallest changes first: a limit that the message gives, and only later an empty field."""
    limits = _limits_nearest_first(message)
    for field in fields:
        for text in _texts_with_limits(submission.values.get(field, ""), limits):
            yield Fix(field=field, value=text)

    for needed in _values_named(message, "needed"):
        flag = re.fullmatch(r"--([\w-]+)=(\w+)", str(needed))
        if flag:
            yield Fix(field=flag[1].replace("-", "_"), value=flag[2])

    if edit.before is not None:
        yield Fix(field=edit.field, value=edit.before)

    names = _names_offered(message)
    example = FORMS[submission.form].example
    for field in fields:
        for name in names:
            yield Fix(field=field, value=name)
        yield Fix(field=field, value="")
        if field in example:
            yield Fix(field=field, value=example[field])


def _limits_nearest_first(message: Message) -> list[str]:
    """Returns the numbers that the message offers, by their distance from the value that it refuses."""
    refused = [typed(value) for value in _values_named(message, "value")]
    limits = [typed(value) for value in _values_named(message, *_LIMITS)]
    return sorted(limits, key=lambda limit: min((_distance(limit, value) for value in refused), default=0))


def _distance(limit: str, value: str) -> float:
    try:
        return abs(float(limit) - float(value))
    except ValueError:
        return 0.0


def _texts_with_limits(text: str, limits: list[str]) -> Iterator[str]:
    """Yields the text with each limit in place of one of its numbers, as in a hub's 45x30, and then of all of it."""
    for limit in limits:
        if "in" not in text:  # a limit is in millimetres
            for number in _NUMBER.finditer(text):
                yield text[: number.start()] + limit + text[number.end() :]
        yield limit


def _names_offered(message: Message) -> list[str]:
    """Returns the first name of each list that the message offers, without any remark after it."""
    lists = [value for value in _values_named(message, "nearest", "choices") if isinstance(value, list) and value]
    return [str(names[0]).partition(" ")[0] for names in lists]


def _first_that_works(submission: Submission, fixes: Iterable[Fix]) -> Fix | None:
    deadline = time.monotonic() + _SECONDS_FOR_TRYING
    for fix in fixes:
        if time.monotonic() > deadline:
            break
        if _has_an_answer(submission, fix):
            return fix
    return None


def _has_an_answer(submission: Submission, fix: Fix) -> bool:
    changed = {**submission.values, fix["field"]: fix["value"]}
    values = {key: text for key, text in changed.items() if text}
    try:
        ANSWERS[submission.form](submission._replace(values=values))
    except SprocketgenError:
        return False
    return True
