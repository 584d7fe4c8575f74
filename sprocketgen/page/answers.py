"""What the page shows for a form: its picture, its tables, its warnings, and where one can go from it."""

from collections.abc import Callable, Iterable

import sprocketgen
from sprocketgen.catalog import chains
from sprocketgen.design.chain.wheels import station_of
from sprocketgen.design.route import pair_plan
from sprocketgen.design.toothed.centres import BeltCentres
from sprocketgen.design.worksheet import amount
from sprocketgen.export import tables
from sprocketgen.inspection.identify import Candidate
from sprocketgen.options.chain import measured_sizes
from sprocketgen.options.record import Values
from sprocketgen.page import key_figures, pictures, sized_pictures
from sprocketgen.page.description import purposes_of
from sprocketgen.page.drive_answers import drive_answer
from sprocketgen.page.forms import FORMS
from sprocketgen.page.replies import Action, Answer, Rows, Verdict, table
from sprocketgen.page.submission import Submission
from sprocketgen.parts.inch_doubts import inch_doubts
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, say


def _wheel_answer(submission: Submission) -> Answer:
    wheel = submission.wheel()
    lang, units = submission.lang, submission.units
    cards = [table(say("page_sizes", lang), tables.sizes_table(wheel, lang, units), has_heading=False)]
    if wheel.profile:
        rows = tables.chain_table(wheel.profile.request.chain, lang, units)
        cards.append(table(say("page_the_chain", lang), rows, has_heading=False, is_folded=True))
    doubts = inch_doubts(wheel, submission.arguments() | submission.file_options, units == "in")
    warnings = submission.texts([*doubts, *warnings_that_matter(wheel, wheel.warnings)])
    return Answer(
        title=wheel.title.text(lang, units=units),
        verdict=Verdict(passed=True, text=say("page_ready_but" if warnings else "page_ready", lang)),
        picture=sized_pictures.wheel_with_sizes(wheel, lang, units),
        figures=key_figures.of_wheel(wheel, submission),
        automatic=key_figures.automatic_of_wheel(wheel, submission),
        warnings=warnings,
        tables=cards,
        notes=tables.size_footnotes(wheel, lang),
        purposes=purposes_of(submission.form, has_teeth=wheel.toothing is not None),
        command=submission.command(*wheel.command),
    )


def warnings_that_matter(wheel: Wheel, warnings: Iterable[Message]) -> list[Message]:
    """Returns a wheel's warnings, without the one about a hub's clearance if it has no hub."""
    return [warning for warning in warnings if wheel.body.hub or warning.key != "plate_depth_assumed"]


def _centres_answer(submission: Submission) -> Answer:
    centres = sprocketgen.centres(**submission.arguments("chain"), catalog=submission.catalog)
    if isinstance(centres, BeltCentres):
        return _belt_centres_answer(submission, centres)
    sizes = measured_sizes(Values(FORMS["centres"].groups, submission.arguments()))
    chain = chains.resolve(submission.values["chain"], None, submission.catalog, sizes)[0]
    longest = centres.options[-1]
    stations = [station_of(chain, teeth) for teeth in centres.teeth]
    plan = pair_plan(stations, longest.centre_distance, 0, 0, 0, chain, 1, longest.links)
    rows = tables.centres_table(centres, submission.lang, submission.units)
    return Answer(
        title=f"{centres.chain}, z {centres.teeth[0]}/{centres.teeth[1]}",
        picture=pictures.drive_picture(plan._replace(travel=None), ()),
        figures=[[say("page_with_links", submission.lang, links=links), mounted] for links, _, mounted, *_ in rows[1:]],
        warnings=submission.texts(centres.warnings),
        tables=[table(say("page_form_centres", submission.lang), rows, is_wide=True)],
        notes=[say("page_mounted_means", submission.lang)],
        command=submission.command("centres", *submission.flags()),
    )


def _belt_centres_answer(submission: Submission, centres: BeltCentres) -> Answer:
    lang = submission.lang
    plan = centres.pair.plan(centres.options[-1].belt_teeth)
    rows = tables.centres_table(centres, lang, submission.units)
    return Answer(
        title=f"{centres.chain}, z {centres.teeth[0]}/{centres.teeth[1]}",
        picture=pictures.drive_picture(plan._replace(travel=None), ()),
        figures=[[say("page_with_belt", lang, belt=belt), distance] for belt, _, _, distance, *_ in rows[1:]],
        warnings=submission.texts(centres.warnings),
        tables=[table(say("page_nearest_belts", lang), rows, is_wide=True)],
        command=submission.command("centres", *submission.flags()),
    )


def _identify_answer(submission: Submission) -> Answer:
    identified = sprocketgen.identify(**submission.arguments("teeth"), catalog=submission.catalog)
    lang = submission.lang
    rows = tables.candidates_table(identified, lang)
    # A candidate that does not fit is left unmarked: it is no failure.
    marks = [True if candidate.fits else None for candidate in identified.candidates]
    actions = [_making(candidate) for candidate in identified.candidates]
    answer = Answer(
        title=say("page_no_chain_fits", lang),
        verdict=Verdict(passed=False, text=say("does_not_fit", lang)),
        picture=sized_pictures.what_to_measure(),
        advice=submission.texts(identified.advice),
        tables=[table(say("page_candidates", lang), rows, actions=actions, marks=marks, is_wide=True)],
        notes=[say("sizes_as_new", lang), say("page_misfit_means", lang)],
        command=submission.command_without_files("identify"),
    )
    if identified.fitting:
        best, *others = identified.fitting
        answer["title"] = say("page_best_fit", lang, chain=best.name, teeth=best.teeth)
        words = say("page_others_fit", lang, count=len(others)) if others else say("page_only_fit", lang)
        answer["verdict"] = Verdict(passed=True, text=words, is_doubtful=bool(others))
        answer["figures"] = _new_readings(best, submission)
        label = say("page_make_this_pulley" if best.is_belt else "page_make_this", lang)
        answer["actions"] = [_making(best) | Action(label=label, is_main=True)]
    return answer


def _making(candidate: Candidate) -> Action:
    if candidate.is_belt:
        values = {"section": candidate.name, "teeth": str(candidate.teeth)}
        if candidate.belt_width:
            values["belt_width"] = f"{candidate.belt_width:g}"
        return Action(form="pulley", values=values)
    return Action(form="sprocket", values={"chain": candidate.name, "teeth": str(candidate.teeth)})


def _new_readings(candidate: Candidate, submission: Submission) -> Rows:
    """Returns the chain's pitch, and what calipers would show on a new wheel."""
    lang = submission.lang

    def length(size: float) -> str:
        return amount(size, "mm", lang, submission.units)

    rows = [[say("pitch", lang), length(candidate.chain.pitch)]]
    for letter, size in zip("ABC", candidate.new_readings, strict=True):
        if size is not None:
            rows.append([say("page_when_new", lang, letter=letter), length(size)])
    return rows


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
