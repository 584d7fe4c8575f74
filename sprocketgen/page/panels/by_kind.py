"""Gives each option the controls of its kind, and takes its value apart into their fields."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Unpack

from sprocketgen.catalog import threads
from sprocketgen.errors import InputError
from sprocketgen.options import belt_drive, body, chain_drive, kinds
from sprocketgen.options.record import Group, Option
from sprocketgen.page import wording
from sprocketgen.page.panels import bores, holes, hubs, names
from sprocketgen.page.panels.applying import applies
from sprocketgen.page.panels.panel import KEPT, Panel
from sprocketgen.page.panels.parts import empty_choice, worded_choices
from sprocketgen.page.replies import ControlExtras, ControlKind, Fields
from sprocketgen.reading import notations, units
from sprocketgen.words import say_unit, with_mark

# For each compound kind: what shows its controls, and what takes a value of it apart.
_COMPOUNDS: dict[type, tuple[Callable[[Panel, Option[Any]], object], Callable[[str], dict[str, str] | None]]] = {
    kinds.BoreSizes: (bores.ask, bores.taken_apart),
    kinds.HubSizes: (hubs.ask_hub, hubs.hub_taken_apart),
    kinds.BackHubSizes: (hubs.ask_back_hub, hubs.back_hub_taken_apart),
    kinds.KeySizes: (hubs.ask_key, hubs.key_taken_apart),
    kinds.EdgeSize: (hubs.ask_edge, hubs.edge_taken_apart),
    kinds.HoleSizes: (holes.ask, holes.taken_apart),
}
# What an empty field means, where it is not a value that is worked out for the user.
_EMPTY_MEANS = {
    "windows": "none",
    "min_centre_distance": "any",
    "max_centre_distance": "any",
    "max_diameter": "any",
}


def ask(panel: Panel, option: Option[Any], **extras: Unpack[ControlExtras]) -> None:
    """Shows an option's controls if it applies, and gives it their value."""
    kind = option.kind
    if not applies(panel, option):
        panel.pass_over(option)
    elif type(kind) in _COMPOUNDS:
        ask_compound, _ = _COMPOUNDS[type(kind)]
        ask_compound(panel, option)
    elif isinstance(kind, kinds.Name):
        _ask_name(panel, option, kind, extras.get("is_required", False))
    elif panel.take_up(option):
        label = wording.option_label(option, panel.lang)
        extras = ControlExtras(help=wording.option_help(option, panel.submission.options, panel.lang)) | extras
        if isinstance(kind, kinds.Switch):
            panel.give(option, "yes" if panel.switch(option.key, label, False, **extras) else "")
        elif listed_values(kind):
            _ask_choice(panel, option, label, extras)
        else:
            _ask_text(panel, option, label, extras)


def ask_rest(panel: Panel, *groups: Group) -> None:
    """Shows each of the groups' options that has no place of its own, so that none can be missing from the page."""
    for group in groups:
        for option in group.options:
            if not panel.is_settled(option) and panel.submission.option_for(panel.prefix + option.key):
                ask(panel, option)


def ask_one_of(panel: Panel, *options: Option[Any], is_required: bool = True, labels: Mapping[str, str] = {}) -> None:
    """Shows one control for options of which only one may be given. Its label chooses between them.

    `labels` take the place of the options' own, by their keys.
    """
    every_label = {option.key: labels.get(option.key) or wording.option_label(option, panel.lang) for option in options}
    chooser = panel.either(f"{options[0].key}_as", every_label)
    for option in options:
        if option.key == chooser["value"]:
            ask(panel, option, chooser=chooser, is_required=is_required)
        else:
            panel.pass_over(option)


def one_of_fields(values: Fields, *options: Option[Any]) -> dict[str, str]:
    """Returns the field that says which of some options has a value."""
    given = [option.key for option in options if option.key in values]
    return {f"{options[0].key}_as": given[0]} if given else {}


def _ask_name(panel: Panel, option: Option[Any], kind: kinds.Name, is_required: bool) -> None:
    if kind.named == "chain":
        names.ask_chain(panel, option, is_required)
    elif kind.named == "section":
        names.ask_section(panel, option, is_required)
    elif kind.named == "thread":
        names.ask_thread(panel, option)
    else:
        names.ask_motor(panel, option)


def listed_values(kind: kinds.Kind[Any]) -> list[str]:
    """Returns the values to pick from: a choice's words, or the numbers of a count that has only a few."""
    if isinstance(kind, kinds.Choice):
        return [str(choice) for choice in kind.choices]
    if isinstance(kind, kinds.Count) and "|" in kind.shown:
        return kind.shown.split("|")
    return []


def _ask_choice(panel: Panel, option: Option[Any], label: str, extras: ControlExtras) -> None:
    default = "" if option.default is None else str(option.default)
    if _default_may_give_way(panel, option):
        default = ""
    choices = worded_choices(panel, option.key, listed_values(option.kind))
    if not default and not any(choice["value"] == hubs.AUTO for choice in choices):
        choices.insert(0, empty_choice(panel))
    default = default or choices[0]["value"]
    chosen = panel.choose(option.key, label, choices, default, "choice", **extras)
    panel.give(option, chosen if chosen != default else "")


def _default_may_give_way(panel: Panel, option: Option[Any]) -> bool:
    """Returns whether leaving an option out differs from giving its default.

    An idler's hub is centred unless its sides are given, and a drive takes another type if the usual one has no answer.
    """
    return option in (chain_drive.TYPE, belt_drive.TYPE) or (option is body.HUB_SIDES and bores.is_a_bearing(panel))


def _ask_text(panel: Panel, option: Option[Any], label: str, extras: ControlExtras) -> None:
    kind = option.kind
    usual = ControlExtras(placeholder="" if extras.get("is_required") else _placeholder(panel, option))
    if kind.unit and kind.unit != units.MM and kind.shown != "S":  # S is a spindle's speed or a beam's power
        usual["unit"] = say_unit(kind.unit.symbol, panel.lang)
    if option.key == "material":
        usual |= ControlExtras(list="material", placeholder=panel.say("empty_automatic"), width=6)
    text = panel.show(_control_kind(option), option.key, label, **(usual | extras))
    if text and panel.reads(option.key, lambda: option.read(text)):
        is_metric_in_inch_work = kind.unit == units.MM and panel.submission.units == "in"
        # With its unit written, such a size is not doubted as one that may have been meant in inches.
        panel.give(option, notations.with_unit(text, "mm") if is_metric_in_inch_work else text)


def _control_kind(option: Option[Any]) -> ControlKind:
    if option.kind.unit == units.MM:
        return "length"
    if isinstance(option.kind, kinds.Count):
        return "count"
    if isinstance(option.kind, kinds.Quantity | kinds.Amount):
        return "number"
    return "search" if option.key == "material" else "text"


def _placeholder(panel: Panel, option: Option[Any]) -> str:
    """Returns the option's default, or words that say what an empty field means."""
    default = option.default
    if default is None:
        return panel.say(f"empty_{_EMPTY_MEANS.get(option.key, 'automatic')}")
    if isinstance(default, str):
        return default
    if option.kind.unit == units.MM and panel.submission.units == "in":
        default = round(default / units.INCH, 4)
    return with_mark(f"{default:g}", panel.lang)


def fields_of_values(values: Fields, options: Mapping[str, Option[Any]], prefix: str = "") -> dict[str, str]:
    """Returns the fields for the values of some options. A value that its controls cannot hold is kept as typed."""
    fields = {}
    for key, option in options.items():
        text = values.get(prefix + key)
        if text:
            held = _fields_of_value(option, text)
            if held is None:
                fields[KEPT + prefix + key] = text
            else:
                fields |= {prefix + field: part for field, part in held.items()}
    return fields


def _fields_of_value(option: Option[Any], text: str) -> dict[str, str] | None:
    kind = option.kind
    if type(kind) in _COMPOUNDS:
        _, take_apart = _COMPOUNDS[type(kind)]
        return _under(option, take_apart(text))
    if isinstance(kind, kinds.Name) and kind.named == "motor":
        return _under(option, names.motor_taken_apart(text))
    if isinstance(kind, kinds.Name) and kind.named == "thread":
        thread = threads.listed_name(text)
        return {option.key: thread} if thread else None
    if isinstance(kind, kinds.Switch) or listed_values(kind):
        return _picked(option, text)
    return {option.key: text}


def _under(option: Option[Any], parts: dict[str, str] | None) -> dict[str, str] | None:
    return None if parts is None else {f"{option.key}.{part}": text for part, text in parts.items()}


def _picked(option: Option[Any], text: str) -> dict[str, str] | None:
    """Returns the field of a tick box or a choice, whose value may have been typed by any of its names."""
    try:
        value = option.read(text)
    except InputError:
        return None
    if isinstance(option.kind, kinds.Switch):
        return {option.key: "yes" if value else "no"}
    return {option.key: str(value)} if str(value) in listed_values(option.kind) else None


def ask_folded(panel: Panel, key: str, title: str, groups: Iterable[Group]) -> None:
    """Shows the rest of some groups in a section that folds away."""
    with panel.section(key, title, is_fold=True):
        ask_rest(panel, *groups)
