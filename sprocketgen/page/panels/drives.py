"""The forms of a chain drive, a belt drive and a conveyor."""

from typing import Any

from sprocketgen.catalog import toothed_names
from sprocketgen.options import belt_drive, chain_drive, conveyor, duty
from sprocketgen.options.choices import BeltType
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.page import wording
from sprocketgen.page.forms import FORMS
from sprocketgen.page.panels import by_kind, others
from sprocketgen.page.panels.by_kind import ask, ask_folded, ask_one_of, ask_rest
from sprocketgen.page.panels.panel import KEPT, Panel
from sprocketgen.page.replies import Fields
from sprocketgen.page.submission import Submission

_POWERS: tuple[Option[Any], ...] = (duty.POWER, duty.HORSEPOWER, duty.TORQUE)
_RATIOS: tuple[Option[Any], ...] = (duty.RATIO, duty.DRIVEN_SPEED)
# What the machine asks of a drive, whether that is a chain or a belt.
_CARRIED = (
    *options_of([duty.DUTY, duty.ROOM]),
    *(option.key for option in (duty.BORE1, duty.BORE2, duty.KEYWAY, duty.FINISHED, chain_drive.INCLINE)),
    "power_as",
    "ratio_as",
)
# Each class of load as the other method calls it. The chain's three classes span the belt's four; ours.
_LOADS = {
    "belt": {"shock": "strong", "heavy": "shock"},
    "chain": {"light": "shock", "strong": "shock", "shock": "heavy"},
}


def ask_chain_drive(panel: Panel) -> None:
    """Shows the form of a chain drive."""
    _ask_drive(panel, chain_drive.SERVICE, chain_drive.PINS, (chain_drive.TYPE, chain_drive.SERIES))


def ask_belt_drive(panel: Panel) -> None:
    """Shows the form of a belt drive."""
    belt_type = panel.text(belt_drive.TYPE.key)
    names_a_toothed_belt = toothed_names.is_toothed(panel.text(belt_drive.SECTION.key))
    panel.is_toothed = belt_type == BeltType.TOOTHED or (names_a_toothed_belt and not belt_type)
    _ask_drive(panel, belt_drive.SERVICE, belt_drive.PINS, (belt_drive.TYPE, belt_drive.METHOD))


def _ask_drive(panel: Panel, service: Group, pins: Group, kinds: tuple[Option[Any], ...]) -> None:
    lang = panel.lang
    with panel.section("duty", panel.say("section_duty")):
        has_nameplate = panel.text("motor.kind") == "named" and panel.text(duty.PRIME_MOVER.key) != "engine"
        ask_one_of(panel, *_POWERS, is_required=not has_nameplate)
        ask(panel, duty.SPEED, is_required=not has_nameplate)
        ask_one_of(panel, *_RATIOS, is_required=not _has_pinned_ratio(panel))
        ask(panel, panel.submission.options["load"])
        ask(panel, duty.SHIFTS)
        ask(panel, duty.PRIME_MOVER)
        for option in kinds:
            ask(panel, option)
        ask_rest(panel, duty.DUTY)
    for number, bore in enumerate((duty.BORE1, duty.BORE2), 1):
        with panel.section(f"wheel{number}", panel.say(f"section_wheel{number}")):
            ask(panel, bore)
    ask_folded(panel, "service", service.title(lang), [service])
    ask_folded(panel, "room", duty.ROOM.title(lang), [duty.ROOM])
    ask_folded(panel, "pins", panel.say("section_pins"), [pins])
    with panel.section("wheels", panel.say("section_wheels"), is_fold=True):
        _ask_wheels(panel)
    ask_folded(panel, "more", panel.say("section_more"), FORMS[panel.submission.form].groups)
    others.ask_file_settings(panel)


def _has_pinned_ratio(panel: Panel) -> bool:
    wheels = ("z1", "z2") if panel.submission.form == "chain" or panel.is_toothed else ("d1", "d2")
    return all(panel.text(key) for key in wheels)


def _ask_wheels(panel: Panel) -> None:
    # Every round bore gets a keyway unless that is refused, so one tick box stands for both options.
    are_free = [panel.take_up(option) for option in (duty.KEYWAY, duty.NO_KEYWAY)]
    if all(are_free):
        help_text = wording.own_help("no_keyway", panel.lang)
        has_keyways = panel.switch(duty.KEYWAY.key, duty.KEYWAY.label(panel.lang), True, help=help_text)
        panel.give(duty.NO_KEYWAY, "" if has_keyways else "yes")
    ask(panel, duty.FINISHED)
    ask(panel, duty.MATERIAL)
    ask(panel, duty.WINDOWS, placeholder=panel.say("empty_automatic"), width=6)
    for number in (1, 2):
        with panel.section(f"hub{number}", panel.say(f"section_wheel{number}")):
            ask(panel, panel.submission.options[f"hub{number}"])


def fields_of(submission: Submission) -> dict[str, str]:
    """Returns the fields of a chain drive or a belt drive."""
    values = submission.values
    fields = by_kind.fields_of_values(values, submission.form_options)
    fields |= by_kind.one_of_fields(values, *_POWERS) | by_kind.one_of_fields(values, *_RATIOS)
    fields[duty.KEYWAY.key] = "no" if fields.pop(duty.NO_KEYWAY.key, "") == "yes" else ""
    return fields


def carried_over(fields: Fields, form: str) -> dict[str, str]:
    """Returns the fields of a duty as the other kind of drive, which is `form`, takes them."""
    carried = {key: text for key, text in fields.items() if is_carried(key)}
    return carried | {"load": _LOADS[form].get(fields.get("load", ""), "")}


def is_carried(field: str) -> bool:
    """Returns whether a field belongs to the duty, which a chain drive and a belt drive share."""
    return field.removeprefix(KEPT).partition(".")[0] in _CARRIED


def ask_conveyor(panel: Panel) -> None:
    """Shows the form of a conveyor."""
    with panel.section("duty", panel.say("section_duty")):
        ask(panel, conveyor.PULL, is_required=True)
        ask(panel, conveyor.CHAIN_SPEED, is_required=True)
        ask(panel, conveyor.KIND)
        ask(panel, conveyor.CHAINS)
    with panel.section("shafts", panel.say("section_shafts")):
        ask(panel, conveyor.BORE)
    with panel.section("pins", panel.say("section_pins"), is_fold=True):
        for option in (conveyor.PULLING_CHAIN, conveyor.TEETH, conveyor.MAX_DIAMETER):
            ask(panel, option)
    ask_folded(panel, "wheels", panel.say("section_wheels"), [conveyor.CONVEYOR])
    others.ask_file_settings(panel)
