"""Turns a design's advice into changes to its form's values, so that one click applies it."""

import tomllib

from sprocketgen.options.command_line import typed
from sprocketgen.page import arranging, layout_fields, wording
from sprocketgen.page.replies import Action
from sprocketgen.page.submission import Submission
from sprocketgen.reading.quantities import beyond_doubt
from sprocketgen.words import Message, say

_ARM_FIELDS = ("pivot_x", "pivot_y", "arm", "swing_from", "swing_to")
_LARGEST_COORDINATE = 100_000  # mm


def remedy_for(advice: Message, submission: Submission) -> Action | None:
    """Returns the action that follows a piece of advice, or None if it only says what is wrong."""
    changes: dict[str, str] = {}
    for message in advice.within():
        changes |= _changes_of(message, advice, submission)
    return Action(label=say("page_apply", submission.lang), changes=changes) if changes else None


def _changes_of(message: Message, advice: Message, submission: Submission) -> dict[str, str]:
    key, values = message.key, message.values
    wheel = values.get("wheel")
    if key in ("change_works", "change_leaves_a_key"):
        how = values["how"]
        assert isinstance(how, Message)
        return {mention.key: mention.value for mention in wording.mentions(how)}
    if key in ("hub_that_works", "bore_that_works", "bore_and_free_hub"):
        return _for_a_key(message, advice, submission)
    if key in ("links_that_work", "and_free_links"):
        return {"links": ""}
    if key == "chain_that_works":
        return {"chain": str(values["chain"]), "strands": ""}
    if key == "bearing_that_works":
        return {f"{wheel}.bore": f"bearing:{values['bearing']}"}
    if key == "move_wheel":
        return {f"{wheel}.{axis}": beyond_doubt(typed(values[axis]), _LARGEST_COORDINATE) for axis in ("x", "y")}
    if key in ("slot_that_works", "slot_for_arm"):
        return {f"{wheel}.{name}": "" for name in ("x", "y", *_ARM_FIELDS)} | _slot_values(message, wheel)
    if key == "add_an_idler":
        after = int(str(values["after"]))
        order = list(range(1, arranging.wheel_count(submission.values) + 1))
        order.insert(after, 0)
        return arranging.reordered(submission.values, order) | _slot_values(message, after + 1)
    return {}


def _for_a_key(message: Message, advice: Message, submission: Submission) -> dict[str, str]:
    """Returns the hub or the bore that makes a key hold, on the wheel that the advice is about."""
    about_a_wheel = advice.find("in_wheel")
    assert about_a_wheel is not None
    changes = {name: typed(value) for name, value in message.values.items()}
    if message.key == "bore_and_free_hub":
        changes["hub"] = ""
    number = about_a_wheel.values["index"]
    return {_key_in_form(name, number, submission.form): text for name, text in changes.items()}


def _key_in_form(name: str, wheel: object, form: str) -> str:
    """Returns the key of one wheel's option: `2.bore` in a layout, `bore` in a conveyor, and `bore2` in a drive."""
    if form == "layout":
        return f"{wheel}.{name}"
    return name if form == "conveyor" else f"{name}{wheel}"


def _slot_values(message: Message, wheel: object) -> dict[str, str]:
    """Returns a wheel's values from advice that gives them as the lines of a layout file."""
    lines = str(message.values["fields"]).replace("; ", "\n")
    return layout_fields.values_of_wheel(int(str(wheel)), tomllib.loads(lines))
