"""Makes each form's controls from its options' kinds, and reads the options' values back from them.

A form's *fields* are what its controls hold, such as `bore.shape` and `bore.size`. Its *values* are its options as a
command takes them, such as `bore = hex:17`. Links and files hold values, so only the browser ever sees fields.
"""

from collections.abc import Callable

from sprocketgen.errors import InputError
from sprocketgen.options import body
from sprocketgen.options.command_line import typed
from sprocketgen.page.panels import drives, layouts, others, wheels
from sprocketgen.page.panels.panel import KEPT, Panel
from sprocketgen.page.replies import Fields
from sprocketgen.page.submission import Submission

# For each form: what asks for its options, and what takes their values apart into fields.
_FORMS: dict[str, tuple[Callable[[Panel], None], Callable[[Submission], dict[str, str]]]] = {
    "sprocket": (wheels.ask_sprocket, wheels.fields_of),
    "pulley": (wheels.ask_pulley, wheels.fields_of),
    "chain": (drives.ask_chain_drive, drives.fields_of),
    "belt": (drives.ask_belt_drive, drives.fields_of),
    "conveyor": (drives.ask_conveyor, others.fields_of),
    "layout": (layouts.ask_layout, layouts.fields_of),
    "centres": (others.ask_centres, others.fields_of),
    "identify": (others.ask_readings, others.fields_of),
    "check": (others.ask_check, others.fields_of),
    "list": (others.ask_list, others.fields_of),
}


def panel_for(submission: Submission, fields: Fields) -> Panel:
    """Returns the controls that apply to these fields of the submission's form, with the values that they give."""
    panel = Panel(submission, fields)
    ask, _ = _FORMS[submission.form]
    ask(panel)
    panel.finish()
    return panel


def fields_for(submission: Submission) -> dict[str, str]:
    """Returns the fields that give the submission's values.

    A value that its controls cannot hold, or whose controls do not apply, is kept as typed in a field of its own. So
    nothing in a link or a file is ever dropped. If the controls would still make another wheel, all are kept so.
    """
    _, take_apart = _FORMS[submission.form]
    fields = take_apart(submission)
    panel = panel_for(submission, fields)
    for key, text in submission.values.items():
        if not panel.accounts_for(key) and not _changes_nothing(submission, key):
            fields[KEPT + key] = text
    if submission.form in ("sprocket", "pulley") and not _make_the_same_wheel(submission, fields):
        fields = {KEPT + key: text for key, text in submission.values.items()}
    return {key: text for key, text in fields.items() if text}


def _changes_nothing(submission: Submission, key: str) -> bool:
    """Returns whether a value only says what would be so without it."""
    option, text = submission.option_for(key), submission.values[key]
    if option is body.SET_SCREWS:
        return text == "0" and not any(other.endswith(body.FINISHED.key) for other in submission.values)
    return option is not None and option.default is not None and text == typed(option.default)


def _make_the_same_wheel(submission: Submission, fields: Fields) -> bool:
    """Returns whether some fields make the wheel that the submission's values make, if those make any."""
    try:
        linked = submission.wheel()
    except InputError:
        return True
    panel = panel_for(submission, fields)
    try:
        shown = submission._replace(values=panel.values).wheel()
    except InputError:
        return False
    return not panel.missing and (shown.dimensions, shown.notes) == (linked.dimensions, linked.notes)
