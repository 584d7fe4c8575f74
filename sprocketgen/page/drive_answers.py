"""What the page shows for a chain drive, a belt drive, a conveyor or a layout."""

from sprocketgen.design.drive import Design, Drive
from sprocketgen.export import tables
from sprocketgen.export.formats import DEFAULT_FORMATS
from sprocketgen.geometry import Arc, Line
from sprocketgen.options.choices import BeltType
from sprocketgen.options.command_line import typed
from sprocketgen.page import key_figures, pictures
from sprocketgen.page.description import purposes_of
from sprocketgen.page.forms import FORMS
from sprocketgen.page.remedies import remedy_for
from sprocketgen.page.replies import Action, Answer, Handles, Table, table, verdict
from sprocketgen.page.sized_pictures import wheel_with_sizes
from sprocketgen.page.submission import LAYOUT_FILE, Submission
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, say

_FORMATS_OF_THE_SET = ",".join([*DEFAULT_FORMATS, "docx"])
# The fields that pin one drive, by form.
_PINS = {
    "chain": ("chain", "z1", "z2"),
    "belt": ("section", "d1", "d2", "length", "belts"),
    "conveyor": ("chain", "teeth"),
}
_TOOTHED_PINS = ("section", "z1", "z2", "belt_teeth", "belt_width")
# These are emptied when a drive is pinned, since they could contradict it.
_IMPLIED_BY_PINS = ("strands", "links", "type")


def drive_answer(submission: Submission) -> Answer:
    """Returns the answer for the drive that was chosen or, if none passes, for the one that came closest."""
    design = submission.design()
    lang = submission.lang
    advice = list(dict.fromkeys(design.advice))
    answer = Answer(
        title=say("no_design", lang),
        verdict=verdict(design.passed, lang),
        advice=[submission.text(message) for message in advice],
        remedies=[remedy_for(message, submission) for message in advice],
        warnings=submission.texts(design.warnings),
        command=submission.command(*_command_words(submission, design), "-f", _FORMATS_OF_THE_SET, "-o", "."),
        has_no_files=design.drive is None,
        tables=[],
    )
    drive = design.drive or design.closest
    if drive is None:
        return answer

    answer["title"] = drive.name if design.drive else say("closest_drive", lang, drive=drive.name).rstrip(":")
    answer["figures"] = key_figures.of_drive(drive, submission)
    answer["automatic"] = key_figures.automatic_of_drive(drive, submission)
    answer["tables"] = _tables(submission, design, drive)
    answer["actions"] = _actions(submission, drive)
    answer["notes"] = submission.texts(drive.to_order) if design.drive else []
    if _is_toothed(drive):
        answer["purposes"] = purposes_of(submission.form, has_teeth=True)
    if drive.kind == "conveyor":
        answer["picture"] = wheel_with_sizes(drive.built[0], lang, submission.units) if drive.built else ""
    else:
        answer["picture"] = pictures.drive_picture(drive.plan(), drive.built)
        answer["handles"] = _handles(submission) if submission.form == "layout" else None
    return answer


def _is_toothed(drive: Drive) -> bool:
    return drive.sheet.results.get("type") == BeltType.TOOTHED


def _command_words(submission: Submission, design: Design) -> list[str]:
    if design.drive:
        return list(design.drive.command)
    if submission.form == "layout":
        return ["layout", LAYOUT_FILE]
    return ["design", submission.form, *submission.flags()]


def _tables(submission: Submission, design: Design, drive: Drive) -> list[Table]:
    lang, units = submission.lang, submission.units
    cards = []
    if drive.shafts:
        cards.append(table(say("page_wheels", lang), tables.shafts_table(drive, lang, units), is_wide=True))
    if design.alternatives:
        rows = tables.alternatives_table(design.alternatives, lang, units)
        actions = [_pinning(submission.form, alternative) for alternative in design.alternatives]
        cards.append(table(say("alternatives", lang), rows, actions=actions, is_wide=True))
    cards.append(table(say("page_the_drive", lang), tables.summary_table(drive, lang, units), has_heading=False))
    marks = [check.passed or check.advisory for check in drive.sheet.shown_checks]
    cards.append(table(say("checks", lang), tables.checks_table(drive, lang, units), marks=marks))
    return cards


def _pinning(form: str, drive: Drive) -> Action:
    """Returns the action that makes the form ask for this very drive."""
    results = drive.sheet.results
    if _is_toothed(drive):
        pins = {key: typed(results[key]) for key in (*_TOOTHED_PINS, "type")}
        return Action(changes=pins | {"length": ""})
    changes = {key: "" for key in _IMPLIED_BY_PINS if key in FORMS[form].options}
    changes |= {key: typed(results[key]) for key in _PINS[form]}
    if form == "belt":
        changes["method"] = typed(results["method"])
    return Action(changes=changes)


def _actions(submission: Submission, drive: Drive) -> list[Action]:
    """Returns a button that opens each wheel in its own form, and one that frees whatever is pinned."""
    lang = submission.lang
    actions = []
    for number, (wheel, spec) in enumerate(zip(drive.built, drive.wheels, strict=False), 1):
        values = _fields_of(wheel, lang)
        if spec.treatment:
            values["heat_treatment"] = spec.treatment.text(lang)
        label = say("page_open_wheel", lang, wheel=drive.sheet.wheel_name(number))
        actions.append(Action(label=label, form="sprocket" if wheel.profile else "pulley", values=values))
    pins = (*_TOOTHED_PINS, "length") if _is_toothed(drive) else _PINS.get(submission.form, ())
    pinned = [key for key in pins if key in submission.values]
    if pinned:
        same_type = {"type": BeltType.TOOTHED.value} if _is_toothed(drive) else {}
        actions.append(Action(label=say("page_choose_again", lang), changes=dict.fromkeys(pinned, "") | same_type))
    return actions


def _fields_of(wheel: Wheel, lang: str) -> dict[str, str]:
    """Returns the fields of the form that makes the wheel again."""
    fields = {key: typed(value, "; ") for key, value in wheel.asked.items()}
    material = wheel.body.material
    fields["material"] = material.text(lang) if isinstance(material, Message) else material
    return fields


def _handles(submission: Submission) -> list[Handles]:
    """Returns, for each wheel of a layout, the points that move when it is dragged."""
    handles: list[Handles] = []
    for wheel in submission.layout().wheels:
        points = {}
        if wheel.at is not None:
            points["x y"] = wheel.at
        if isinstance(wheel.travel, Line):
            points["slot_x1 slot_y1"] = wheel.travel.start
            points["slot_x2 slot_y2"] = wheel.travel.end
        elif isinstance(wheel.travel, Arc):
            points["pivot_x pivot_y"] = wheel.travel.centre
        handles.append({names: (point.real, point.imag) for names, point in points.items()})
    return handles
