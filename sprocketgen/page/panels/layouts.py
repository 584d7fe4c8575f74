"""The form of a layout: its chain, and then each wheel with its place."""

from sprocketgen.design.layout.file import FEWEST_WHEELS, MOST_WHEELS
from sprocketgen.options import body, files, layout
from sprocketgen.options.record import options_of
from sprocketgen.page import arranging, layout_fields, wording
from sprocketgen.page.panels import by_kind, others
from sprocketgen.page.panels.by_kind import ask, ask_folded, ask_rest
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.panels.parts import empty_choice, worded_choices
from sprocketgen.page.replies import Choice
from sprocketgen.page.submission import Submission

_PLACES = options_of([layout_fields.PLACES])
_FIELDS_OF_MOUNT = {
    "fixed": ("x", "y"),
    "slot": ("slot_x1", "slot_y1", "slot_x2", "slot_y2"),
    "arm": ("pivot_x", "pivot_y", "swing_from", "swing_to", "arm"),
}


def ask_layout(panel: Panel) -> None:
    """Shows the form of a layout."""
    with panel.section("main", ""):
        ask(panel, layout.CHAIN, is_required=True)
        ask(panel, layout.SPEED, placeholder=panel.say("empty_optional"))
        others.ask_strands(panel)
    count = arranging.wheel_count(panel.fields)
    with panel.section("adding", ""):
        if count < MOST_WHEELS:
            panel.button("add_shaft", panel.say("add_shaft"), arranging.with_a_shaft(panel), f"{count + 1}.teeth")
        if FEWEST_WHEELS <= count < MOST_WHEELS:
            panel.button("add_idler", panel.say("add_idler"), arranging.with_an_idler(panel), "2.teeth")
    for number in range(1, count + 1):
        panel.prefix = f"{number}."
        _ask_wheel(panel, number, count)
    panel.prefix = ""
    if count < FEWEST_WHEELS:
        panel.miss("add_shaft", panel.say("another_wheel"))
    ask_folded(panel, "service", panel.say("section_more"), [layout.LAYOUT])
    others.ask_file_settings(panel)


def _ask_wheel(panel: Panel, number: int, count: int) -> None:
    title = panel.say("section_driver") if number == 1 else panel.say("section_wheel", number=number)
    with panel.section("wheel", title):
        ask(panel, layout.TEETH, is_required=True)
        if number > 1:
            ask(panel, layout.POWER, placeholder=panel.say("empty_idler"))
            ask(panel, layout.SIDE)
        panel.pass_over(layout.POWER)
        mount = _ask_mount(panel, number)
        for key in _FIELDS_OF_MOUNT[mount]:
            ask(panel, _PLACES[key], is_required=True)
        with panel.section("more", panel.say("section_of_a_wheel"), is_fold=True):
            _ask_more_of_a_wheel(panel, mount)
        if number > 2:
            order = [*range(1, number - 1), number, number - 1, *range(number + 1, count + 1)]
            panel.button("move_up", panel.say("move_up"), arranging.reordered(panel.fields, order))
        if number > 1:
            order = [other for other in range(1, count + 1) if other != number]
            panel.button("remove", panel.say("remove_wheel"), arranging.reordered(panel.fields, order))


def _ask_mount(panel: Panel, number: int) -> str:
    """Shows how a wheel is held. Each choice comes with fields that keep the wheel about where it stands."""
    choices = [
        Choice(value=mount, label=panel.say(f"choice_mount_{mount}"), changes=arranging.mounted(panel, number, mount))
        for mount in _FIELDS_OF_MOUNT
    ]
    return panel.choose("mount", panel.say("part_mount"), choices, "fixed", help=wording.own_help("mount", panel.lang))


def _ask_more_of_a_wheel(panel: Panel, mount: str) -> None:
    if mount != "fixed":
        _ask_best_place(panel)
    panel.pass_over(*layout_fields.PLACES.options)
    ask(panel, body.BORE)
    _ask_keyway(panel)
    ask_rest(panel, layout.WHEEL)
    rim, *body_groups = layout.PART_GROUPS
    ask_folded(panel, "body", panel.say("section_wheels"), body_groups)
    ask_folded(panel, "rim", panel.say("section_tooth_form"), [rim])
    ask_folded(panel, "files", panel.say("section_sheet"), files.SETTINGS)


def _ask_keyway(panel: Panel) -> None:
    """Shows a choice and not a tick box, since a loaded wheel gets a keyway unless it is refused one."""
    option = body.KEYWAY
    if panel.take_up(option):
        choices = [empty_choice(panel), *worded_choices(panel, option.key, ("yes", "no"))]
        panel.give(option, panel.choose(option.key, option.label(panel.lang), choices))


def _ask_best_place(panel: Panel) -> None:
    """Shows where a wheel that moves should best stand. It has fields of its own, apart from a fixed wheel's."""
    is_required = bool(panel.text("near_x") or panel.text("near_y"))
    for axis in ("x", "y"):
        key, option = f"near_{axis}", _PLACES[axis]
        if panel.take_up(option):
            placeholder = panel.say("empty_optional")
            text = panel.show("length", key, panel.say(f"part_{key}"), placeholder=placeholder, is_required=is_required)
            panel.give(option, text)


def fields_of(submission: Submission) -> dict[str, str]:
    """Returns the fields of a layout."""
    values = submission.values
    fields = by_kind.fields_of_values(values, submission.form_options) | others.strands_taken_apart(submission)
    for number in range(1, arranging.wheel_count(values) + 1):
        prefix = f"{number}."
        fields |= by_kind.fields_of_values(values, layout_fields.OPTIONS, prefix)
        mounts = [mount for mount, keys in _FIELDS_OF_MOUNT.items() if any(prefix + key in values for key in keys)]
        fields[prefix + "mount"] = mounts[-1] if mounts else "fixed"
        if fields[prefix + "mount"] != "fixed":
            for axis in ("x", "y"):
                fields[f"{prefix}near_{axis}"] = fields.pop(prefix + axis, "")
    return fields
