"""A refusal as the page shows it: in its own words, at the control that causes it, with changes that work."""

import re

from sprocketgen.errors import InputError, SprocketgenError
from sprocketgen.options.command_line import typed
from sprocketgen.page import drafts, fixes, layout_fields, layout_fixes, panels, wording
from sprocketgen.page.answers import ANSWERS
from sprocketgen.page.panels.panel import KEPT, Panel
from sprocketgen.page.replies import Control, Fix, Refusal
from sprocketgen.page.requests import Edit
from sprocketgen.page.submission import Submission
from sprocketgen.words import Message

_LEADING_LABEL = re.compile("^“[^”]*”: ")
# The control that causes a refusal, where its words name only the whole option, or none.
_CONTROLS_AT_FAULT = {
    "flat_range": "bore.flat",
    "two_flats_range": "bore.across",
    "spline_unknown": "bore.width",
    "bush_needs_hub": "bore.bush",
    "half_holes_break_out": "bore.bush",
    "no_stock_bush": "bore.bush",
    "no_bush_fits": "bore.bush",
    "two_movers": "mount",
}
_TYPED_KINDS = ("length", "number", "count", "search", "text")


def refusal_of_fields(panel: Panel, message: Message, edited: str, may_be_fixed: bool = True) -> Refusal:
    """Returns the refusal of a form that was sent as fields. `edited` is the key of the last one that was changed."""
    message, located = _without_place_in_file(panel, message)
    suspects = [panel.fault.key] if panel.fault else _suspects(panel, message, located, edited)
    working = fixes.Fixes([])
    if may_be_fixed and panel.submission.form in ANSWERS:
        working = fixes.that_work(panel, message, suspects)
    if working.keep_the_users_values:
        message = _without_limits(message)
    text = panel.submission.text(message).strip()
    field = suspects[0] if suspects else None
    if field:
        text = _LEADING_LABEL.sub("", text)  # it stands at its control, which needs no naming
    reply = Refusal(text=text[:1].upper() + text[1:], field=field, fixes=working.actions)
    drawn = drafts.drawn(panel)
    if "picture" in drawn:
        reply["picture"] = drawn["picture"]
    if "handles" in drawn:
        reply["handles"] = drawn["handles"]
    return reply


def _without_limits(message: Message) -> Message:
    """Returns a refusal of bolt holes without the circles that would work, since those would not fit the machine."""
    if message.key != "holes_break_in":
        return message
    return Message(message.key, **(message.values | {"remedy": ""}))


def refusal_of_values(submission: Submission, error: SprocketgenError, edit: Edit) -> Refusal:
    """Returns the refusal of a form that was sent as values. Its field is an option's key, and its fix one value."""
    panel = panels.panel_for(submission, panels.fields_for(submission))
    edited = next((control["key"] for control in panel.controls_of(edit.field)), "")
    of_fields = refusal_of_fields(panel, error.message, edited, isinstance(error, InputError))
    reply = Refusal(text=of_fields["text"], field=_option_key(submission, of_fields["field"] or ""))
    for action in of_fields.get("fixes", []):
        values = panels.panel_for(submission, {**panel.fields, **action["fields"]}).values
        changed = [key for key in {**panel.values, **values} if values.get(key) != panel.values.get(key)]
        if len(changed) == 1:
            reply["fix"] = Fix(field=changed[0], value=values.get(changed[0], ""))
            return reply
    if edit.before is not None and _works_with(submission, edit.field, edit.before):
        reply["fix"] = Fix(field=edit.field, value=edit.before)
    return reply


def _option_key(submission: Submission, control_key: str) -> str | None:
    """Returns the key of the option that a control gives."""
    parts = control_key.removeprefix(KEPT).split(".")
    key = ".".join(parts[:2] if parts[0].isdigit() else parts[:1])
    return key if submission.option_for(key) else None


def _works_with(submission: Submission, key: str, text: str) -> bool:
    if submission.form not in ANSWERS or submission.option_for(key) is None:
        return False
    values = {key: text for key, text in {**submission.values, key: text}.items() if text}
    return fixes.has_an_answer(submission._replace(values=values))


def _without_place_in_file(panel: Panel, message: Message) -> tuple[Message, list[str]]:
    """Returns a layout's message without its file and line, and the keys of the values that make that line."""
    reason = message.values.get("reason")
    if panel.submission.form != "layout" or message.key not in ("at_line", "in_file"):
        return message, []
    assert isinstance(reason, Message)
    line = message.values.get("line")
    return reason, layout_fields.fields_on_line(panel.values, line) if isinstance(line, int) else []


def _suspects(panel: Panel, message: Message, located: list[str], edited: str) -> list[str]:
    """Returns the keys of the controls that the message may be about, the likeliest first."""
    prefix = fixes.wheel_prefix(panel, message)
    known = [prefix + _CONTROLS_AT_FAULT[part.key] for part in message.within() if part.key in _CONTROLS_AT_FAULT]
    if known and known[0] in panel.controls:
        return known[:1]
    controls = []
    for key, part, _ in wording.mentions(message):
        of_option = panel.controls_of(prefix + key) or panel.controls_of(key)
        of_option = _of_the_circle_meant(panel, prefix + key, of_option, message)
        controls += [control for control in of_option if control["key"].endswith(f".{part}")] or _sizes_first(of_option)
    for key in located:
        controls += _sizes_first(panel.controls_of(key))
    keys = [control["key"] for control in controls] + _places_named(panel, message)
    if fixes.is_about_the_hubs_wall(message) and panel.text(f"{prefix}hub.diameter"):
        keys.append(f"{prefix}hub.diameter")
    keys = keys or _quoted_controls(panel, message)
    # The control being typed in is the likeliest, if the words point to it, or only to what was left to us.
    is_typed_in = edited in panel.controls and panel.controls[edited]["kind"] in _TYPED_KINDS
    if is_typed_in and (edited in keys or not any(panel.fields.get(key) for key in keys)):
        keys.insert(0, edited)
    if not keys and edited in panel.controls:
        keys.append(edited)
    return list(dict.fromkeys(keys))


def _sizes_first(controls: list[Control]) -> list[Control]:
    """Returns an option's controls with its sizes before its choices, and a circle's diameter before its holes'."""

    def rank(control: Control) -> tuple[bool, bool]:
        return not control["key"].endswith((".circle", ".spacing")), control["kind"] not in _TYPED_KINDS

    return sorted(controls, key=rank)


def _of_the_circle_meant(panel: Panel, key: str, controls: list[Control], message: Message) -> list[Control]:
    """Returns the controls of the one circle of holes that the message quotes, or all of them if it quotes none."""
    circles = panel.values.get(key, "").split("; ")
    quoted = [circles.index(text) for text in _quoted(message) if text in circles]
    if not key.endswith("holes") or not quoted:
        return controls
    counts = [control["key"] for control in controls if control["key"].endswith(".count")]
    starts = [count.removesuffix("count") for count in counts if panel.fields.get(count)]
    if quoted[0] >= len(starts):  # the holes are kept as typed, so their circles have no controls
        return []
    return [control for control in controls if control["key"].startswith(starts[quoted[0]])]


def _places_named(panel: Panel, message: Message) -> list[str]:
    """Returns the first control of the place of each wheel that a layout's fault names."""
    numbers = layout_fixes.wheels_at_fault(message)
    keys = [f"{number}.{name}" for number in numbers for name in ("x", "slot_x1", "pivot_x")]
    return [key for key in keys if key in panel.controls]


def _quoted(message: Message) -> list[str]:
    """Returns the user's own values that a message repeats."""
    return [typed(part.values[name]) for part in message.within() for name in ("value", "chain") if name in part.values]


def _quoted_controls(panel: Panel, message: Message) -> list[str]:
    quoted = _quoted(message)
    return [key for key in panel.controls if panel.fields.get(key) in quoted]
