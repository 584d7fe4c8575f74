"""The choice among drives."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from sprocketgen.design import merit, mounting
from sprocketgen.design.drive import Design, Drive, Fitting
from sprocketgen.design.merit import Traits
from sprocketgen.design.verdict import add_verdict
from sprocketgen.design.worksheet import Check, Remark, figure
from sprocketgen.errors import InputError
from sprocketgen.words import Message

_MOST_ALTERNATIVES = 4
_MOST_CRAMPED = 25  # drives that are tried in search of one with room for its shafts
_COST_OF_A_FAILURE = 0.2  # what a failed check counts for, besides the share by which it misses


class Candidate(NamedTuple):
    """A drive that is worked only if it is needed."""

    points: float  # that count against it, as `merit` gives them
    traits: Traits
    variant: Hashable  # of those that share it, only the best is offered
    work: Callable[[], Drive | None]


def ranked(traits: Traits, variant: Hashable, work: Callable[[], Drive | None]) -> Candidate:
    """Returns a candidate with the points that its traits give it."""
    return Candidate(merit.points(traits), traits, variant, work)


def as_worked(drive: Drive) -> Callable[[], Drive]:
    """Returns the `work` of a candidate that had to be worked to be judged."""
    return lambda: drive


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
    design = _chosen(candidates, fittings, is_pinned, fallbacks)
    if design.drive:
        add_verdict(design.drive)
    return design


def _chosen(
    candidates: Iterable[Candidate], fittings: Sequence[Fitting], is_pinned: bool, fallbacks: Fallbacks | None
) -> Design:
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
    """Works and mounts the candidates, best first, and passes over those that the shortlist has no use for."""
    trials = _Trials(fittings)
    shortlist = _Shortlist()
    for candidate in sorted(candidates, key=lambda candidate: candidate.points):
        if not shortlist.has_use_for(candidate):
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
    """The best drive that passes, and the alternatives that someone might prefer to it."""

    def __init__(self) -> None:
        self._candidates: list[Candidate] = []
        self._drives: list[Drive] = []
        self._cramped: list[Drive] = []

    @property
    def is_empty(self) -> bool:
        return not self._drives and not self._cramped

    def has_use_for(self, candidate: Candidate) -> bool:
        if len(self._cramped) > _MOST_CRAMPED or len(self._drives) > _MOST_ALTERNATIVES:
            return False
        if not self._candidates:
            return True
        best, *others = self._candidates
        if candidate.points > best.points + merit.MOST_EXTRA_POINTS:
            return False
        if any(candidate.variant == listed.variant for listed in self._candidates):
            return False
        return merit.is_worth_offering(candidate.traits, best.traits, [other.traits for other in others])

    def add(self, candidate: Candidate, drive: Drive) -> None:
        """Adds a drive. A cramped one is set aside."""
        if mounting.is_cramped(drive):
            self._cramped.append(drive)
            return
        self._candidates.append(candidate)
        self._drives.append(drive._replace(advantages=merit.advantages(candidate.traits, self._candidates[0].traits)))

    def best_first(self) -> list[Drive]:
        """Returns the drives in their order. If all are cramped, it returns the best of those."""
        return self._drives or self._cramped[:1]


def _note_fallback(drives: Iterable[Drive], reason: Message) -> None:
    for drive in drives:
        drive.sheet.warnings.insert(0, reason)
        drive.sheet.lines.append(Remark("chapter_type", reason))


def _design_from(outcome: SearchOutcome) -> Design:
    if outcome.unkeyed:
        return Design(outcome.unkeyed, alternatives=[], closest=None, advice=mounting.advice(outcome.unkeyed))
    best, *others = outcome.passing
    compact_first = sorted(others, key=lambda drive: not drive.is_compact)
    return Design(best, compact_first, closest=None, advice=[])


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
