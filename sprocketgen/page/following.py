"""Answers a form that is sent as its controls' fields, which is how the page follows each keystroke."""

from sprocketgen.errors import InputError, SprocketgenError
from sprocketgen.page import arranging, drafts, panels
from sprocketgen.page.answers import ANSWERS
from sprocketgen.page.panels import drives, names
from sprocketgen.page.refusals import refusal_of_fields
from sprocketgen.page.replies import Answer, Draft, Fields, PanelReply, Refusal
from sprocketgen.page.submission import Submission


def panel_reply(submission: Submission, fields: Fields | None) -> PanelReply:
    """Returns the controls for some fields or, without those, for the submission's values."""
    if fields is None:
        fields = panels.fields_for(submission)
    panel = panels.panel_for(submission, fields)
    is_complete = not panel.missing and panel.fault is None
    reply = PanelReply(sections=panel.sections, fields=fields, values=panel.values, is_complete=is_complete)
    if panel.fault and submission.form not in ANSWERS:
        reply["refusal"] = refusal_of_fields(panel, panel.fault.message, "")
    return reply


def with_duty_of(other: Fields, form: str, fields: Fields) -> dict[str, str]:
    """Returns the fields of a chain or a belt drive, with the duty of the `other` kind in place of their own."""
    own = {key: text for key, text in fields.items() if not drives.is_carried(key)}
    return own | drives.carried_over(other, form)


def outcome(submission: Submission, fields: Fields, edited: str) -> Answer | Draft | dict[str, Refusal]:
    """Returns the answer; or what is still missing; or, under "error", the refusal."""
    panel = panels.panel_for(submission, fields)
    if panel.fault:
        return {"error": refusal_of_fields(panel, panel.fault.message, edited)}
    try:
        if not panel.missing:
            answer = ANSWERS[submission.form](submission._replace(values=panel.values))
            answer["values"] = panel.values
            if submission.form == "layout":  # its wheels are moved by their fields, which are not quite its values
                answer["handles"] = [wheel.handles for wheel in arranging.sketched_wheels(panel)]
            return answer
        names.refuse_unknown(panel)
        drawn = drafts.wheel_so_far(panel) if drafts.has_its_rim(panel) else drafts.drawn(panel)
        return Draft(missing=panel.missing, **drawn)
    except SprocketgenError as error:
        return {"error": refusal_of_fields(panel, error.message, edited, isinstance(error, InputError))}
