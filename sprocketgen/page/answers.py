"""What the page shows for a form: its picture, its tables, its warnings, and where one can go from it."""

from collections.abc import Callable

import sprocketgen
from sprocketgen.catalog import chains
from sprocketgen.design.chain.wheels import station_of
from sprocketgen.design.route import pair_plan
from sprocketgen.export import tables
from sprocketgen.options.chain import measured_sizes
from sprocketgen.options.record import Values
from sprocketgen.page import pictures
from sprocketgen.page.drive_answers import drive_answer
from sprocketgen.page.forms import FORMS
from sprocketgen.page.replies import Action, Answer, table
from sprocketgen.page.submission import Submission
from sprocketgen.parts.inch_doubts import inch_doubts
from sprocketgen.words import say


def _wheel_answer(submission: Submission) -> Answer:
    wheel = submission.wheel()
    lang, units = submission.lang, submission.units
    cards = [table(say("page_sizes", lang), tables.sizes_table(wheel, lang, units), has_heading=False)]
    if wheel.profile:
        rows = tables.chain_table(wheel.profile.request.chain, lang, units)
        cards.append(table(say("page_the_chain", lang), rows, has_heading=False, is_folded=True))
    doubts = inch_doubts(wheel, submission.arguments() | submission.file_options, units == "in")
    return Answer(
        title=wheel.title.text(lang, units=units),
        picture=pictures.wheel_picture(wheel),
        warnings=submission.texts([*doubts, *wheel.warnings]),
        tables=cards,
        notes=tables.size_footnotes(wheel, lang),
        command=submission.command(*wheel.command),
    )


def _centres_answer(submission: Submission) -> Answer:
    centres = sprocketgen.centres(**submission.arguments("chain"), catalog=submission.catalog)
    sizes = measured_sizes(Values(FORMS["centres"].groups, submission.arguments()))
    chain = chains.resolve(submission.values["chain"], None, submission.catalog, sizes)[0]
    longest = centres.options[-1]
    stations = [station_of(chain, teeth) for teeth in centres.teeth]
    plan = pair_plan(stations, longest.centre_distance, 0, 0, 0, chain, 1, longest.links)
    rows = tables.centres_table(centres, submission.lang, submission.units)
    return Answer(
        title=f"{centres.chain}, z {centres.teeth[0]}/{centres.teeth[1]}",
        picture=pictures.drive_picture(plan._replace(travel=None), ()),
        warnings=submission.texts(centres.warnings),
        tables=[table(say("page_form_centres", submission.lang), rows, is_wide=True)],
        command=submission.command("centres", *submission.flags()),
    )


def _identify_answer(submission: Submission) -> Answer:
    identified = sprocketgen.identify(**submission.arguments("teeth"), catalog=submission.catalog)
    lang = submission.lang
    if identified.fitting:
        title = " / ".join(candidate.name for candidate in identified.fitting)
        best = identified.fitting[0]
        picture = pictures.wheel_picture(sprocketgen.sprocket(best.name, best.teeth, catalog=submission.catalog))
    else:
        title = say("does_not_fit", lang)
        picture = ""
    actions = [
        Action(form="sprocket", values={"chain": candidate.name, "teeth": str(candidate.teeth)})
        for candidate in identified.candidates
    ]
    # A candidate that does not fit is left unmarked: it is no failure.
    marks = [True if candidate.fits else None for candidate in identified.candidates]
    rows = tables.candidates_table(identified, lang)
    return Answer(
        title=title,
        picture=picture,
        advice=submission.texts(identified.advice),
        tables=[table(say("page_candidates", lang), rows, actions=actions, marks=marks, is_wide=True)],
        notes=[say("sizes_as_new", lang)],
        command=submission.command_without_files("identify"),
    )


# The forms that work on a dropped file are not here: their answers are made by `jobs`.
ANSWERS: dict[str, Callable[[Submission], Answer]] = {
    "sprocket": _wheel_answer,
    "pulley": _wheel_answer,
    "chain": drive_answer,
    "belt": drive_answer,
    "conveyor": drive_answer,
    "layout": drive_answer,
    "centres": _centres_answer,
    "identify": _identify_answer,
}
