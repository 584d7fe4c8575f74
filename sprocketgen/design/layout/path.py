"""The step that writes a layout's path down: its links, its rules, its take-up, and what is doubtful about it."""

from sprocketgen.design.chain.teeth import FEW_TEETH
from sprocketgen.design.layout.job import Job
from sprocketgen.design.layout.placing import NEARLY_WHOLE
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term
from sprocketgen.options import layout as options
from sprocketgen.words import Message


def path_step(sheet: Worksheet, job: Job) -> Term:
    """Writes the path down and checks it. Returns the number of links."""
    sheet.chapter = "chapter_distance"
    if job.threader.is_backward:
        backward = Message("runs_backward", order=[index + 1 for index in job.threader.running_order])
        sheet.remark(backward)
        sheet.warnings.append(backward)
    links = _links_step(sheet, job)
    for rule in job.threader.rules(job.placing.route):
        sheet.check(rule.key, rule.value, "≥", rule.limit, rule.unit)
    if not job.placing.is_whole:
        _check_misfit(sheet, job)
    mover = job.threader.mover
    if mover is not None:
        _take_up_step(sheet, job, mover)
        _remark_on_other_links(sheet, job, mover)
    _warn_of_wheels(sheet, job)
    return links


def _links_step(sheet: Worksheet, job: Job) -> Term:
    route = job.placing.route
    sheet.step("links_exact", "X0", route.links(job.threader.pitch))
    sheet.step("slack", "δ", job.threader.slack(route), "%")
    links = sheet.step("links", "X", job.placing.links, note="pinned" if job.layout.given[options.LINKS] else None)
    sheet.step("chain_length", "L", links * sheet.known("pitch"), "mm")
    if job.placing.links % 2:
        sheet.warnings.append(Message("odd_links", links=job.placing.links))
    return links


def _check_misfit(sheet: Worksheet, job: Job) -> None:
    """Fails a chain that does not fit its path. On fixed wheels, one that is long enough only gets a warning."""
    links = job.placing.links
    spare_links = links - job.threader.links_needed(job.placing.route)
    if job.threader.mover is None and links >= sheet.known("links_exact"):
        spare = round(spare_links * job.threader.pitch, 1)
        sheet.warnings.append(Message("chain_hangs_loose", links=links, spare=spare))
    else:
        sheet.check("whole_links", abs(spare_links), "≤", NEARLY_WHOLE)


def _take_up_step(sheet: Worksheet, job: Job, mover: int) -> None:
    """Says where the wheel that moves stands, and checks that it can take up the chain's wear."""
    centre = job.placing.route.stations[mover].centre
    sheet.remark(Message("mover_stands", wheel=mover + 1, x=round(centre.real, 2), y=round(centre.imag, 2)))
    left = sheet.step("take_up_left", "Δl", job.placing.spare, "mm")
    needed = sheet.step("take_up_needed", "[Δl]", job.threader.take_up(job.placing.links), "mm")
    sheet.check("take_up", left, "≥", needed, "mm")


def _remark_on_other_links(sheet: Worksheet, job: Job, mover: int) -> None:
    """Says where the wheel that moves would stand with two links fewer, and with two more."""
    for links in (job.placing.links - 2, job.placing.links + 2):
        placings = [placing for placing in job.other_placings if placing.links == links and placing.is_whole]
        if placings:
            centre = placings[0].route.stations[mover].centre
            sheet.remark(Message("other_links", links=links, x=round(centre.real, 2), y=round(centre.imag, 2)))


def _warn_of_wheels(sheet: Worksheet, job: Job) -> None:
    threader = job.threader
    if threader.relies_on_tension(job.placing.route):
        sheet.warnings.append(Message("keep_it_tensioned", wheel=threader.smallest + 1))
    fewest_teeth = job.layout.wheels[threader.smallest].teeth
    # No loaded wheel has fewer teeth than that, so these are idlers.
    small_idlers = [number for number, wheel in enumerate(job.layout.wheels, 1) if wheel.teeth < fewest_teeth]
    if small_idlers and len(threader.loaded) > 1:
        sheet.warnings.append(Message("small_idlers", wheels=small_idlers, teeth=fewest_teeth))
    if fewest_teeth < FEW_TEETH:
        sheet.warnings.append(Message("few_teeth", teeth=fewest_teeth))
    mover = threader.mover
    if mover is not None and mover not in threader.loaded and threader.is_on_a_tight_span(mover):
        sheet.warnings.append(Message("idler_on_a_tight_span", wheel=mover + 1))
