"""The choice among drives."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from sprocketgen.design import mounting
from sprocketgen.design.drive import Design, Drive, Fitting
from sprocketgen.design.worksheet import Check, Remark, figure
from sprocketgen.errors import InputError
from sprocketgen.words import Message

MOST_ALTERNATIVES = 5
_A_GROUP = 2  # drives that are kept of each
_MOST_CRAMPED = 25  # drives that are tried in search of one with room for its shafts


class Candidate(NamedTuple):
    """A drive that is worked only if it is needed."""

    rank: tuple[float, ...]  # lower is better
    group: Hashable  # alternatives are spread over the groups
    variant: Hashable  # of those that share it, only the best is offered
    work: Callable[[], Drive | None]


class Found(NamedTuple):
    """The drives that pass, mounted and best first; and those that were worked and failed."""

    passing: list[Drive]
    failed: list[Drive]
    unkeyed: Drive | None = None  # passes, but for a key


Fallback = tuple[Message, Callable[[], Iterable[Candidate]]]  # why it is used, and the drives that it gives
Fallbacks = Callable[[Found], Iterable[Fallback]]


def search(candidates: Iterable[Candidate], fittings: Sequence[Fitting]) -> Found:
    """A size that one candidate refuses is an error only if they all refuse it."""
    groups: Counter[Hashable] = Counter()
    offered: dict[Hashable, tuple[int, Drive]] = {}
    failed, cramped, refusal, misfit = [], list[Drive](), None, None
    for candidate in sorted(candidates, key=lambda each: each.rank):
        if candidate.variant in offered or groups[candidate.group] >= _A_GROUP or len(cramped) > _MOST_CRAMPED:
            continue
        drive = None
        try:
            if not (drive := candidate.work()) or drive.failures:
                failed += [drive] if drive else []
                continue
            drive = mounting.mounted(drive, fittings)
        except InputError as error:
            refusal, misfit = refusal or error, misfit or (error if drive else None)
            continue
        if drive.failures and not offered and not cramped:
            return Found([], failed, drive)
        if drive.failures or mounting.is_cramped(drive):
            cramped += [] if drive.failures else [drive]
            continue
        offered[candidate.variant] = (groups[candidate.group], drive)
        groups[candidate.group] += 1
    # The best of every group comes before the second best of any.
    passing = [drive for _, drive in sorted(offered.values(), key=lambda pair: pair[0])] or cramped[:1]
    if not passing and (fault := misfit or (None if failed else refusal)):
        raise fault
    return Found(passing, failed)


def choose(
    candidates: Iterable[Candidate], fittings: Sequence[Fitting], is_pinned: bool, fallbacks: Fallbacks = lambda _: ()
) -> Design:
    """The best drive that passes, by the method asked for or else by the first of the `fallbacks` that has one.

    Failing that, the nearest drive, and what stops it.
    """
    first = found = search(candidates, fittings)
    for reason, attempt in fallbacks(first) if not (first.passing or first.unkeyed or is_pinned) else ():
        found = search(attempt(), fittings)
        for drive in [found.unkeyed] if found.unkeyed else found.passing:
            drive.sheet.warnings.insert(0, reason)
            drive.sheet.lines.append(Remark("chapter_type", reason))
        if found.passing or found.unkeyed:
            break
    if found.passing:
        return Design(found.passing[0], _with_the_compact_first(*found.passing), None, [])
    if found.unkeyed:
        return Design(found.unkeyed, [], None, mounting.advice(found.unkeyed))
    closest = min(first.failed, key=_shortfall, default=None)
    advice = [stopped_by(closest, check) for check in closest.failures] if closest else [Message("no_rating")]
    if is_pinned and closest:
        return Design(mounting.mounted(closest, fittings), [], None, advice)
    return Design(None, [], closest, advice)


def _with_the_compact_first(best: Drive, *others: Drive) -> list[Drive]:
    def size(drive: Drive) -> float:
        return drive.wheels[-1].pitch_diameter

    smallest = min(others, key=size, default=best)
    compact = [smallest._replace(is_compact=True)] if size(smallest) < 0.95 * size(best) else []
    return [*compact, *(drive for drive in others if not compact or drive is not smallest)][:MOST_ALTERNATIVES]


def _shortfall(drive: Drive) -> float:
    return round(sum(0.2 - check.margin for check in drive.failures), 6)


def stopped_by(drive: Drive, check: Check) -> Message:
    """A failed check, in a sentence."""
    name = drive.sheet.label(check)
    if check.limit is None:
        return Message("stopped_off_table", check=name)
    value, limit = float(figure(check.value)), float(figure(check.limit))
    return Message("stopped_by", check=name, value=value, relation=check.relation, limit=limit)


def needs_a_change(design: Design) -> bool:
    """Whether no drive passes. One that fails only by a key has its own advice."""
    return design.drive is None or any(not check.key.startswith("key_") for check in design.drive.failures)
