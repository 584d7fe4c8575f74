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
_MOST_IN_A_GROUP = 2  # drives that are kept of each group
_MOST_CRAMPED = 25  # drives that are tried in search of one with room for its shafts
_COMPACT_SHARE = 0.95  # of the best drive's large wheel: an alternative with a smaller one is called compact
_COST_OF_A_FAILURE = 0.2  # what a failed check counts for, besides the share by which it misses


class Candidate(NamedTuple):
    """A drive that is worked only if it is needed."""

    rank: tuple[float, ...]  # lower is better
    group: Hashable  # alternatives are spread over the groups
    variant: Hashable  # of those that share it, only the best is offered
    work: Callable[[], Drive | None]


class SearchOutcome(NamedTuple):
    """The outcome of a search among candidates."""

    passing: list[Drive]  # mounted, and best first
    failed: list[Drive]  # worked, but not mounted
    unkeyed: Drive | None = None  # the best drive, if it passes but for a key; then none is `passing`

    @property
    def drives(self) -> list[Drive]:
        """Returns the drives that can be shown as the answer."""
        return [self.unkeyed] if self.unkeyed else self.passing


Fallback = tuple[Message, Callable[[], Iterable[Candidate]]]  # why it is used, and what lists its candidates
Fallbacks = Callable[[SearchOutcome], Iterable[Fallback]]  # takes the outcome of the method that was asked for


def choose(
    candidates: Iterable[Candidate], fittings: Sequence[Fitting], is_pinned: bool, fallbacks: Fallbacks | None = None
) -> Design:
    """Returns the best drive that passes, among the candidates or else by the first of the `fallbacks` that has one.

    If there is none, the design holds the nearest of the candidates, and says what stops it.
    """
    first = search(candidates, fittings)
    if first.drives:
        return _design_from(first)
    if fallbacks and not is_pinned:
        for reason, list_candidates in fallbacks(first):
            outcome = search(list_candidates(), fittings)
            if outcome.drives:
                _note_fallback(outcome.drives, reason)
                return _design_from(outcome)
    return _nearest_miss(first.failed, fittings, is_pinned)


def search(candidates: Iterable[Candidate], fittings: Sequence[Fitting]) -> SearchOutcome:
    """Works and mounts the candidates, best first, and passes over those that the shortlist has no room for."""
    trials = _Trials(fittings)
    shortlist = _Shortlist()
    for candidate in sorted(candidates, key=lambda candidate: candidate.rank):
        if not shortlist.has_room_for(candidate):
            continue
        drive = trials.work_and_mount(candidate)
        if drive is None:
            continue
        if not drive.failures:
            shortlist.add(candidate, drive)
        elif shortlist.is_empty:
            return SearchOutcome([], trials.failed, unkeyed=drive)
    if shortlist.is_empty:
        trials.raise_if_refused()
    return SearchOutcome(shortlist.best_first(), trials.failed)


class _Trials:
    """Tries candidates, and remembers why they were turned down."""

    def __init__(self, fittings: Sequence[Fitting]) -> None:
        self._fittings = fittings
        self.failed: list[Drive] = []
        self._refusal: InputError | None = None  # the first error in working a drive
        self._misfit: InputError | None = None  # the first error in mounting one

    def work_and_mount(self, candidate: Candidate) -> Drive | None:
        """Returns the mounted drive, or None if it is refused or fails before its keys are checked."""
        drive = self._work(candidate)
        if drive is None:
            return None
        if drive.failures:
            self.failed.append(drive)
            return None
        return self._mount(drive)

    def _work(self, candidate: Candidate) -> Drive | None:
        try:
            return candidate.work()
        except InputError as error:
            self._refusal = self._refusal or error
            return None

    def _mount(self, drive: Drive) -> Drive | None:
        try:
            return mounting.mounted(drive, self._fittings)
        except InputError as error:
            self._misfit = self._misfit or error
            return None

    def raise_if_refused(self) -> None:
        """Raises the error that explains why no drive passed, if the input is to blame.

        A size that one candidate refuses is an error only if they all refuse it.
        """
        if self._misfit:
            raise self._misfit
        if self._refusal and not self.failed:
            raise self._refusal


class _Shortlist:
    """The drives that pass: one of each variant, and a few of each group."""

    def __init__(self) -> None:
        self._variants: set[Hashable] = set()
        self._group_sizes: Counter[Hashable] = Counter()
        self._by_place: list[list[Drive]] = [[] for _ in range(_MOST_IN_A_GROUP)]  # by their place in their group
        self._cramped: list[Drive] = []

    @property
    def is_empty(self) -> bool:
        return not self._variants and not self._cramped

    def has_room_for(self, candidate: Candidate) -> bool:
        return (
            candidate.variant not in self._variants
            and self._group_sizes[candidate.group] < _MOST_IN_A_GROUP
            and len(self._cramped) <= _MOST_CRAMPED
        )

    def add(self, candidate: Candidate, drive: Drive) -> None:
        """Adds a drive. A cramped one is set aside, and takes no place in its group."""
        if mounting.is_cramped(drive):
            self._cramped.append(drive)
            return
        place = self._group_sizes[candidate.group]
        self._by_place[place].append(drive)
        self._group_sizes[candidate.group] += 1
        self._variants.add(candidate.variant)

    def best_first(self) -> list[Drive]:
        """Returns the best of every group before the second best of any. If all are cramped, it returns the best."""
        roomy = [drive for drives in self._by_place for drive in drives]
        return roomy or self._cramped[:1]


def _note_fallback(drives: Iterable[Drive], reason: Message) -> None:
    for drive in drives:
        drive.sheet.warnings.insert(0, reason)
        drive.sheet.lines.append(Remark("chapter_type", reason))


def _design_from(outcome: SearchOutcome) -> Design:
    if outcome.unkeyed:
        return Design(outcome.unkeyed, alternatives=[], closest=None, advice=mounting.advice(outcome.unkeyed))
    best, *others = outcome.passing
    alternatives = _with_the_compact_first(best, others)[:MOST_ALTERNATIVES]
    return Design(best, alternatives, closest=None, advice=[])


def _with_the_compact_first(best: Drive, others: list[Drive]) -> list[Drive]:
    """Returns the others, with the smallest marked and put first if it is clearly smaller than the best."""
    smallest = min(others, key=_large_diameter, default=best)
    if _large_diameter(smallest) >= _COMPACT_SHARE * _large_diameter(best):
        return others
    rest = [drive for drive in others if drive is not smallest]
    return [smallest._replace(is_compact=True), *rest]


def _large_diameter(drive: Drive) -> float:
    return drive.wheels[-1].pitch_diameter


def _nearest_miss(failed: Sequence[Drive], fittings: Sequence[Fitting], is_pinned: bool) -> Design:
    """Returns the design when no drive passes. A pinned drive is still mounted and given, with its failures."""
    if not failed:
        return Design(None, alternatives=[], closest=None, advice=[Message("no_rating")])
    closest = min(failed, key=_shortfall)
    advice = [stopped_by(closest, check) for check in closest.failures]
    if is_pinned:
        return Design(mounting.mounted(closest, fittings), alternatives=[], closest=None, advice=advice)
    return Design(None, alternatives=[], closest=closest, advice=advice)


def _shortfall(drive: Drive) -> float:
    """Returns how far a drive is from passing. Lower is nearer."""
    return round(sum(_COST_OF_A_FAILURE - check.margin for check in drive.failures), 6)


def stopped_by(drive: Drive, check: Check) -> Message:
    """Returns a sentence that says how a check fails."""
    name = drive.sheet.label(check)
    if check.limit is None:
        return Message("stopped_off_table", check=name)
    value = float(figure(check.value))
    limit = float(figure(check.limit))
    return Message("stopped_by", check=name, value=value, relation=check.relation, limit=limit)


def needs_a_change(design: Design) -> bool:
    """Returns whether no drive passes. One that fails only by a key does not count, since it has its own advice."""
    if design.drive is None:
        return True
    return any(not check.key.startswith("key_") for check in design.drive.failures)
