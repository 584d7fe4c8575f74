"""Changes to a failing layout. Each is tried, and advised only if it works."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from sprocketgen.design import mounting
from sprocketgen.design.chain import ratings, tables
from sprocketgen.design.chain.methods import LOAD_CHECKS
from sprocketgen.design.drive import Drive
from sprocketgen.design.layout.file import LayoutFile, ListedWheel
from sprocketgen.design.layout.idlers import bearings_that_fit
from sprocketgen.design.layout.job import Job, job_for
from sprocketgen.design.layout.placing import Threader
from sprocketgen.design.layout.steps import worked
from sprocketgen.errors import InputError
from sprocketgen.geometry import Line
from sprocketgen.options import layout as options
from sprocketgen.words import Message

_PATH_CHECKS = ("wrap_angle", "teeth_in_mesh", "free_links", "take_up", "whole_links")
_RATING_CHECKS = (*LOAD_CHECKS, "contact_stress")
_SHARES_OF_THE_SPAN = (0.3, 0.5, 0.2, 0.4, 0.6, 0.65, 0.7, 0.8)  # at which an idler is tried
_MORE_TEETH = (0, 2, 4, 8)  # that an idler is tried with
_LONGER_SLOT = 12  # pitches at each end
_MOST_SOLVED = 4  # places that are solved in full, of those that look right


class _Place(NamedTuple):
    """A wheel with a slot to try, and the list that it stands in."""

    wheels: list[ListedWheel]
    mover: int  # its index
    is_new: bool = False


def remedies(drive: Drive, job: Job) -> list[Message]:
    """Returns a change for the path, for the chain and for each bearing, where those fail."""
    rules = {_rule_of(check.key) for check in drive.failures}
    messages = []
    if job.threader.mover is None:
        rules.discard("whole_links")  # fixed wheels are told how far to move instead
    if rules.intersection(_PATH_CHECKS):
        messages.append(_remedy_for_path(job))
    if rules.intersection(_RATING_CHECKS):
        messages.append(_remedy_for_chain(job))
    for check in drive.failures:
        if _rule_of(check.key) == "idler_bearing":
            messages.append(_remedy_for_bearing(job, int(check.key.removeprefix("idler_bearing")), check.value))
    return messages


def _rule_of(key: str) -> str:
    """Returns a check's key without the number of its wheel or span."""
    return key.rstrip("0123456789")


def _solved(job: Job, rules: tuple[str, ...]) -> Drive | None:
    """Returns the drive of a changed job, threaded anew, if it keeps these rules."""
    try:
        changed = job_for(job.layout, job.chain, job.strands)
        drive = worked(changed, mounting.kinds_of([wheel.fitting for wheel in job.layout.wheels]))
    except InputError:
        return None
    return None if any(_rule_of(check.key) in rules for check in drive.failures) else drive


def _remedy_for_chain(job: Job) -> Message:
    """Returns the words that name more strands, which keep the path, or else a larger chain."""
    most_strands = min(tables.rated_strands(job.chain), tables.LISTED_STRANDS)
    stronger = [(job.chain, strands) for strands in range(job.strands + 1, most_strands + 1)]
    stronger += [(chain, job.strands) for chain in ratings.next_sizes(job.chain, job.strands)]
    for chain, strands in stronger:
        rules = _RATING_CHECKS if chain is job.chain else (*_RATING_CHECKS, *_PATH_CHECKS)
        if _solved(job._replace(chain=chain, strands=strands), rules):
            return Message("chain_that_works", chain=chain.designation(strands))
    return Message("no_chain_works")


def _remedy_for_bearing(job: Job, wheel: int, needed: float) -> Message:
    for bearing in bearings_that_fit(job, wheel):
        if bearing.rating >= needed:
            return Message("bearing_that_works", wheel=wheel, bearing=bearing.number)
    return Message("no_bearing_works", wheel=wheel)


def _remedy_for_path(job: Job) -> Message:
    """Returns the words for the least change that mends the path: other links, a longer slot, or an idler's place."""
    has_pinned_links = options.LINKS in job.layout.given
    free = job.layout._replace(given=job.layout.given.changed({options.LINKS: None}))
    if has_pinned_links:
        drive = _solved(job._replace(layout=free), _PATH_CHECKS)
        if drive:
            return Message("links_that_work", links=drive.sheet.results["links"])
    for place in islice(_likely_places(job, free), _MOST_SOLVED):
        drive = _solved(job._replace(layout=free._replace(wheels=place.wheels)), _PATH_CHECKS)
        if drive:
            words = _describe(place, job, drive)
            return Message("and_free_links", words=words) if has_pinned_links else words
    return Message("no_place_works")


def _likely_places(job: Job, layout: LayoutFile) -> Iterator[_Place]:
    """Yields each place whose long slot has a part that keeps the rules, with the slot cut to that part."""
    for place in (*_longer_slot(job), *_idlers_places(job)):
        threader = Threader(job.chain, layout._replace(wheels=place.wheels), job.threader.is_backward)
        slot = threader.usable_travel(job.placing.route.turns)
        if slot:
            wheels = list(place.wheels)
            wheels[place.mover] = wheels[place.mover]._replace(travel=Line(_rounded(slot.start), _rounded(slot.end)))
            yield place._replace(wheels=wheels)


def _rounded(point: complex) -> complex:
    return complex(round(point.real), round(point.imag))


def _longer_slot(job: Job) -> Iterator[_Place]:
    """Yields the wheel that moves with its slot drawn out at both ends, if it has a slot."""
    mover = job.threader.mover
    if mover is None:
        return
    wheels = list(job.layout.wheels)
    slot = wheels[mover].travel
    if isinstance(slot, Line):
        reach = _LONGER_SLOT * job.chain.pitch * slot.heading(0)
        wheels[mover] = wheels[mover]._replace(travel=Line(slot.start - reach, slot.end + reach))
        yield _Place(wheels, mover)


def _idlers_places(job: Job) -> Iterator[_Place]:
    """Yields an idler on slots across its span: on its own side first, and with its own teeth first.

    It is the idler that moves. If no wheel moves, it is the first idler, or else a new one on the slack span.
    """
    wheels = list(job.layout.wheels)
    index = _idler_to_place(job)
    if index is None and job.threader.mover is not None:
        return
    is_new = index is None
    if index is None:
        index = job.slack_span + 1
        teeth = wheels[job.threader.smallest].teeth
        idler = ListedWheel(teeth, is_inside=False, power=0.0, at=None, travel=None, fitting={}, settings={})
    else:
        idler = wheels.pop(index)
    between = _line_between(job, index, is_new)
    across = 0.5j * between.length * between.heading(0)
    for is_inside in (idler.is_inside, not idler.is_inside):
        for more in _MORE_TEETH:
            for share in _SHARES_OF_THE_SPAN:
                slot = Line(between.at(share) - across, between.at(share) + across)
                moved = idler._replace(teeth=idler.teeth + more, is_inside=is_inside, travel=slot)
                yield _Place([*wheels[:index], moved, *wheels[index:]], index, is_new)


def _idler_to_place(job: Job) -> int | None:
    """Returns the index of the idler that moves or, if no wheel moves, of the first idler that the chain meets."""
    threader = job.threader
    movable = threader.running_order if threader.mover is None else [threader.mover]
    return next((index for index in movable if index not in threader.loaded), None)


def _line_between(job: Job, index: int, is_new: bool) -> Line:
    """Returns the line between the centres of the wheels that an idler at this place in the list stands between."""
    stations = job.placing.route.stations
    following = index if is_new else index + 1
    return Line(stations[index - 1].centre, stations[following % len(stations)].centre)


def _describe(place: _Place, job: Job, drive: Drive) -> Message:
    """Returns the words that give the fields to type, and where the wheel then stands."""
    wheel = place.wheels[place.mover]
    old = None if place.is_new else job.layout.wheels[place.mover]
    assert wheel.travel is not None
    fields = []
    if old is None or wheel.teeth != old.teeth:
        fields.append(f"teeth = {wheel.teeth}")
    if old is None or wheel.is_inside != old.is_inside:
        fields.append(f'side = "{"inside" if wheel.is_inside else "outside"}"')
    start, end = wheel.travel.start, wheel.travel.end
    fields.append(f"slot = [[{start.real:g}, {start.imag:g}], [{end.real:g}, {end.imag:g}]]")
    shaft = drive.shafts[place.mover]
    links = drive.sheet.results["links"]
    outcome = Message("it_then_stands", x=round(shaft["x"], 1), y=round(shaft["y"], 1), links=links)
    if old is None:
        return Message("add_an_idler", after=place.mover, fields="; ".join(fields), outcome=outcome)
    key = "slot_for_arm" if old.travel and not isinstance(old.travel, Line) else "slot_that_works"
    return Message(key, wheel=place.mover + 1, fields="; ".join(fields), outcome=outcome)
