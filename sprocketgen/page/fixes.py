"""Changes that mend a refused form. Each is tried, and offered only if the form then has an answer.

What the user measured is changed only if no change to something of our choosing will do.
"""

import math
import time
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import combinations
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError, SprocketgenError
from sprocketgen.figures.dimension import plain
from sprocketgen.options.command_line import typed
from sprocketgen.page import arranging, layout_fixes, panels, wording
from sprocketgen.page.answers import ANSWERS
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.panels.wheels import BUSH, HUB, PLATE, STYLE
from sprocketgen.page.replies import Action, Control
from sprocketgen.page.submission import Submission
from sprocketgen.parts.body import HUB_WALL
from sprocketgen.parts.features.keyway import NO_KEYED_SHAFT_BELOW
from sprocketgen.reading.quantities import is_bare
from sprocketgen.words import Message, with_mark

_SECONDS_FOR_TRYING = 1.0
_MOST_OFFERED = 2
# The names under which a message gives a value that would be accepted.
_OFFERS = ("most", "least", "inches", "fewer", "more", "whole", "decimal", "horsepower", "slower", "faster", "below")
# The size that a message's limit is for, where that is not the control at fault.
_LIMITED_CONTROLS = {
    "largest_hole": "diameter",
    "hole_circle_range": "circle",
    "largest_head": "head_diameter",
    "widest_countersink": "head_diameter",
    "deepest_counterbore": "head_depth",
    "flat_range": "flat",
    "two_flats_range": "across",
    "hub_too_short": "hub.length",
    "hub_too_short_for_screws": "hub.length",
    "least_hub_diameter": "hub.diameter",
    "bush_needs_hub": "hub.diameter",
    "no_room_for_web": "hub.diameter",
}
# Choices that are ours until the user makes them, each with the value that does without it.
_OUR_CHOICES = {
    "hub.source": "auto",
    "set_screws": "0",
    "fillet.kind": "none",
    "chamfer.kind": "none",
    "body": "solid",
    "finished": "no",
}
_WALLS_BESIDE_A_HUB = (6, 4, 2)  # mm off the diameter, for the fillet and the metal between a hub and its holes


class Fixes(NamedTuple):
    """The changes that work."""

    actions: list[Action]
    keep_the_users_values: bool = False


def that_work(panel: Panel, message: Message, suspects: list[str]) -> Fixes:
    """Returns the first few changes that work. `suspects` are the keys of the controls at fault, likeliest first."""
    deadline = time.monotonic() + _SECONDS_FOR_TRYING
    controls = [panel.controls[key] for key in suspects if key in panel.controls]
    if not panel.fault:
        ours = list(_to_our_choices(panel, message))
        for changes in (_for_a_misread_value(panel, message), ours, _in_pairs(panel, ours)):
            working = _tried(panel, changes, deadline)
            if working:
                return Fixes(working, keep_the_users_values=True)
    return Fixes(_tried(panel, _to_the_users_values(panel, message, controls), deadline))


def _in_pairs(panel: Panel, actions: list[Action]) -> Iterator[Action]:
    """Yields each two changes to a wheel as one. A drive or a layout takes too long to work for so many trials."""
    if STYLE not in panel.controls:
        return
    for first, second in combinations(actions, 2):
        if first["fields"].keys() != second["fields"].keys():
            yield Action(label=f"{first['label']}. {second['label']}", fields={**first["fields"], **second["fields"]})


def _tried(panel: Panel, actions: Iterable[Action], deadline: float) -> list[Action]:
    working: list[Action] = []
    for action in actions:
        if time.monotonic() > deadline or len(working) == _MOST_OFFERED:
            break
        is_another_way = all(action["fields"].keys() != other["fields"].keys() for other in working)
        if (is_another_way or panel.fault) and action not in working and _works(panel, action):
            working.append(action)
    return working


def _works(panel: Panel, action: Action) -> bool:
    changed = panels.panel_for(panel.submission, {**panel.fields, **action["fields"]})
    if changed.fault or len(changed.missing) > len(panel.missing):
        return False
    if changed.missing:  # nothing more can be tried until the rest is filled in
        return panel.fault is not None
    return has_an_answer(panel.submission._replace(values=changed.values))


def has_an_answer(submission: Submission) -> bool:
    """Returns whether a form's values are accepted."""
    try:
        ANSWERS[submission.form](submission)
    except SprocketgenError:
        return False
    return True


def wheel_prefix(panel: Panel, message: Message) -> str:
    """Returns "3." for a message about wheel 3 of a layout, since that wheel's keys start so. Otherwise returns ""."""
    about_a_wheel = message.find("in_wheel")
    if about_a_wheel is None or panel.submission.form != "layout":
        return ""
    return f"{about_a_wheel.values['index']}."


def _to_our_choices(panel: Panel, message: Message) -> Iterator[Action]:
    """Yields changes to what was chosen for the user, such as the hub, the set screws or the holes' angle."""
    if layout_fixes.is_a_fault(message):
        yield from layout_fixes.rearrangements(panel, message, of_idlers=True)
        return
    prefix = wheel_prefix(panel, message)
    for key, _, value in wording.mentions(message):
        control = panel.controls.get(prefix + key)
        if control and any(choice["value"] == value for choice in control.get("choices", ()) if value):
            yield _setting(panel, control, value)
    for control, text in _limits(panel, message, []):
        if not panel.fields.get(control["key"]):  # it is a size of the hub, since no other control is at fault here
            yield _setting(panel, control, text)
    yield from _turned_holes(panel, prefix)
    yield from _slimmer_hubs(panel, prefix)
    for key, value in _OUR_CHOICES.items():
        control = panel.controls.get(prefix + key)
        if control and control["value"] != value:
            yield _keeping_the_keyway(panel, _setting(panel, control, value))
    has_own_hub = panel.text("hub.diameter") or panel.text("hub.length")
    if panel.text(STYLE) == HUB and not has_own_hub and panel.submission.form == "sprocket":
        yield _keeping_the_keyway(panel, Action(label=panel.say("fix_plate"), fields={STYLE: PLATE}))


def _keeping_the_keyway(panel: Panel, action: Action) -> Action:
    """Returns the action, with the keyway ticked if the action takes away the finished bore that implied it.

    The user's shaft still has its key.
    """
    ends_finished_bore = action["fields"].keys() & {STYLE, "finished"}
    keyway = panel.controls.get("keyway")
    if ends_finished_bore and keyway and keyway["value"] == "yes":
        action["fields"] = {**action["fields"], "keyway": "yes"}
    return action


def _turned_holes(panel: Panel, prefix: str) -> Iterator[Action]:
    """Yields the first circle of holes turned by half their pitch, away from the keyway, if their angle is free."""
    control = panel.controls.get(f"{prefix}holes.1.angle")
    count = panel.text(f"{prefix}holes.1.count")
    if control and not panel.fields.get(control["key"]) and count.isdecimal():
        yield _setting(panel, control, with_mark(plain(180 / int(count), 2), panel.lang))


def _slimmer_hubs(panel: Panel, prefix: str) -> Iterator[Action]:
    """Yields hubs that stand inside the bolt holes, if the hub's diameter is left to us."""
    control = panel.controls.get(f"{prefix}hub.diameter")
    if control is None or panel.fields.get(control["key"]):
        return
    try:
        circle, hole = (reading.length("", panel.text(f"{prefix}holes.1.{part}")) for part in ("circle", "diameter"))
    except InputError:
        return
    for wall in _WALLS_BESIDE_A_HUB:
        yield _setting(panel, control, arranging.written(panel, math.floor(circle - hole - wall)))


def _for_a_misread_value(panel: Panel, message: Message) -> Iterator[Action]:
    """Yields changes that keep what was typed, and put it where it belongs."""
    for part in message.within():
        values = part.values
        number = typed(values.get("value", ""))
        if part.key == "name_has_teeth" and "teeth" in panel.controls:
            fields = {"chain": str(values["chain"]), "teeth": str(values["teeth"])}
            yield Action(label=panel.say("fix_sprocket", **fields), fields=fields)
        elif part.key == "bush_meant" and STYLE in panel.controls:
            yield Action(label=panel.say("fix_bush", number=number), fields={STYLE: BUSH, "bore.bush": number})
        elif part.key == "bearing_meant" and "bore.shape" in panel.controls:
            fields = {"bore.shape": "bearing", "bore.bearing": number}
            yield Action(label=panel.say("fix_bearing", number=number), fields=fields)
    bore = panel.text("bore.size")
    if "bore.size" in panel.controls and is_bare(bore) and reading.length("", bore, 0) < NO_KEYED_SHAFT_BELOW:
        yield _setting(panel, panel.controls["bore.size"], f"{bore}in")


def _to_the_users_values(panel: Panel, message: Message, suspects: list[Control]) -> Iterator[Action]:
    """Yields the smallest changes first: a limit that the message gives, and only later an empty field."""
    if layout_fixes.is_a_fault(message):
        yield from layout_fixes.rearrangements(panel, message, of_idlers=False)
        return
    hub = panel.controls.get(f"{wheel_prefix(panel, message)}hub.diameter")
    if hub and panel.fields.get(hub["key"]) and is_about_the_hubs_wall(message):
        yield _setting(panel, hub, "")
    for control, text in _limits(panel, message, suspects):
        if panel.fields.get(control["key"]):  # a size that was never measured is not made up
            yield _setting(panel, control, text)
    for control in suspects:
        for name in _names_offered(message):
            is_offered = any(choice["value"] == name for choice in control.get("choices", ()))
            if control["kind"] == "search" or is_offered:
                yield _setting(panel, control, name)
    for control in suspects:
        if _may_be_emptied(panel, control):
            usual = control["choices"][0]["value"] if "choices" in control else ""
            yield _setting(panel, control, "no" if control["kind"] == "switch" else usual)


def is_about_the_hubs_wall(message: Message) -> bool:
    """Returns whether a refusal says that something breaks into the wall of the hub."""
    return message.find(HUB_WALL) is not None


def _may_be_emptied(panel: Panel, control: Control) -> bool:
    """Returns whether a control has an automatic value, which can stand in for what the user gave."""
    key = control["key"]
    if key.endswith(".bush"):
        return True
    is_measured = panel.submission.form == "identify" or "bore" in key or "holes" in key
    return not is_measured and not control.get("is_required")


def _limits(panel: Panel, message: Message, suspects: list[Control]) -> Iterator[tuple[Control, str]]:
    """Yields each value that the message offers with the control that it is for, the nearest value first."""
    prefix = wheel_prefix(panel, message)
    for part in message.within():
        control = _limited_control(panel, prefix, part.key, suspects)
        if control is None:
            continue
        offers = [part.values[name] for name in _OFFERS if name in part.values]
        offers.sort(key=partial(_distance, panel.fields.get(control["key"], "")))
        for offer in offers:
            for text in _texts_for(panel, control, offer):
                yield control, text


def _limited_control(panel: Panel, prefix: str, message_key: str, suspects: list[Control]) -> Control | None:
    """Returns the control that a message's limits are for, or None if it is not shown."""
    name = _LIMITED_CONTROLS.get(message_key)
    if name is None:
        takes_a_number = suspects and suspects[0]["kind"] in ("length", "number", "count")
        return suspects[0] if takes_a_number else None
    if name.startswith("hub."):
        return panel.controls.get(prefix + name)
    return next((control for control in suspects if control["key"].endswith(f".{name}")), None)


def _distance(text: str, offer: object) -> float:
    """Returns how far an offered value lies from the typed one, or 0 if either is no number."""
    if not isinstance(offer, int | float):
        return 0.0
    try:
        return abs(offer - reading.length("", text, -math.inf, math.inf))
    except InputError:
        return 0.0


def _texts_for(panel: Panel, control: Control, offer: object) -> list[str]:
    """Returns a limit as a field holds it. In inch work it is rounded both ways, since only one may work."""
    if control["kind"] == "length" and panel.submission.units == "in" and isinstance(offer, int | float):
        thousandths = offer / reading.INCH * 1000
        return [f"{plain(rounded(thousandths) / 1000, 3)}in" for rounded in (math.floor, math.ceil)]
    return [with_mark(typed(offer), panel.lang)]


def _names_offered(message: Message) -> Iterator[str]:
    """Yields the first name of each list that the message offers, without any remark after it."""
    for part in message.within():
        if part.key in ("smaller_bearing", "largest_screw"):
            yield str(*part.values.values()).removesuffix(" UNC")
        names = part.values.get("nearest") or part.values.get("choices")
        if isinstance(names, list):
            yield str(names[0]).partition(" ")[0]


def _setting(panel: Panel, control: Control, text: str) -> Action:
    """Returns the action that puts some text into one control, with a label that says so."""
    label = wording.quoted(control["label"])
    if control["kind"] == "switch":
        words = panel.say("fix_off", label=label)
    elif not text and "choices" not in control:
        words = panel.say("fix_empty", label=label)
    else:
        shown = next((choice["label"] for choice in control.get("choices", ()) if choice["value"] == text), text)
        if control["kind"] == "length":
            shown = wording.length_with_unit(shown)
        words = panel.say("fix_set", label=label, value=shown)
    return Action(label=words, fields={control["key"]: text})
