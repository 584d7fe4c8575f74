"""What to change when no drive passes. Each change is tried as it would be typed, and offered only if it works."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sprocketgen.design import mounting
from sprocketgen.design.choice import needs_a_change
from sprocketgen.design.drive import Design, Drive
from sprocketgen.errors import InputError
from sprocketgen.options import duty
from sprocketgen.options.record import Group, Option, Values
from sprocketgen.words import Message

_HIGH_RATIO = 5  # for one stage
_MOST_CHANGES = 3  # that are offered
_HALVINGS = 3  # in search of the least room that will do
# The limits on the room that are worth narrowing down, each with the result that it holds.
_RESULT_BY_LIMIT = {duty.MAX_DIAMETER: "da2", duty.MAX_CENTRE_DISTANCE: "centre_distance"}

Designer = Callable[[Values], Design]


class Change(NamedTuple):
    """A change to the options that may make a drive pass."""

    words: str  # the key of the message that suggests it
    sets: Mapping[Option[Any], object] = {}
    leaves_out: Sequence[Option[Any]] = ()


MORE_ROOM = Change("try_more_room", leaves_out=duty.ROOM.options)


class _Trial(NamedTuple):
    """A change, and the drive that it gives. That passes, or fails only by a key."""

    change: Change
    drive: Drive
    key_advice: list[Message]

    def describe(self) -> Message:
        what, how = Message(self.change.words), _what_to_type(self.change)
        if self.key_advice:
            return Message("change_leaves_a_key", change=what, how=how, drive=self.drive.name, key=self.key_advice[0])
        return Message("change_works", change=what, how=how, drive=self.drive.name)


class _Trials:
    """Tries changes to one set of options."""

    def __init__(self, given: Values, groups: Sequence[Group], designer: Designer) -> None:
        self._given = given
        self._groups = groups
        self._designer = designer

    def first_that_work(self, changes: Iterable[Change]) -> list[_Trial]:
        """Returns the first few changes that work. Of those with the same words, or the same drive, one is enough."""
        working: list[_Trial] = []
        for change in changes:
            if len(working) == _MOST_CHANGES:
                break
            if any(trial.change.words == change.words for trial in working):
                continue
            trial = self._least_room() if change is MORE_ROOM else self._tried(change)
            if trial and not any(_is_the_same_drive(trial.drive, other.drive) for other in working):
                working.append(trial)
        return working

    def _tried(self, suggested: Change) -> _Trial | None:
        change = _what_differs(suggested, self._given)
        if not change.sets and not change.leaves_out:
            return None
        try:
            design = self._designer(_applied(change, self._given, self._groups))
        except InputError:
            return None
        if design.drive is None or needs_a_change(design):
            return None
        return _Trial(change, design.drive, [] if design.passed else mounting.advice(design.drive))

    def _least_room(self) -> _Trial | None:
        """Returns the change of one option of the room that works, or else that of them all."""
        for option in duty.ROOM.options:
            trial = self._tried(MORE_ROOM._replace(leaves_out=[option]))
            if trial:
                return self._narrowed(trial, option) if option in _RESULT_BY_LIMIT else trial
        return self._tried(MORE_ROOM)

    def _narrowed(self, unlimited: _Trial, limit: Option[Any]) -> _Trial:
        """Returns the change to a limit that is little larger than it must be, instead of none at all."""
        key = _RESULT_BY_LIMIT[limit]
        if key not in unlimited.drive.sheet.results:
            return unlimited
        too_small = self._given[limit]
        enough = math.ceil(float(unlimited.drive.sheet.results[key]))
        for _ in range(_HALVINGS):
            middle = math.ceil(math.sqrt(too_small * enough))
            trial = self._tried(Change(MORE_ROOM.words, {limit: middle}))
            if trial and _is_as_sound(trial.drive, unlimited.drive):
                enough = math.ceil(float(trial.drive.sheet.results[key]))
            else:
                too_small = middle
        return self._tried(Change(MORE_ROOM.words, {limit: enough})) or unlimited


def changes_that_work(
    changes: Iterable[Change], given: Values, groups: Sequence[Group], designer: Designer
) -> list[Message]:
    """Returns a message for the first few changes that give a drive, with the flags to type and its name.

    The `changes` come least first. If none is enough alone, each is tried again with the room left open.
    """
    listed = list(changes)
    trials = _Trials(given, groups, designer)
    working = trials.first_that_work(listed)
    if not working and any(option in given for option in duty.ROOM.options):
        with_room = [change._replace(leaves_out=[*change.leaves_out, *duty.ROOM.options]) for change in listed]
        working = trials.first_that_work(with_room)
    return [trial.describe() for trial in working]


def _is_as_sound(squeezed: Drive, roomy: Drive) -> bool:
    """Returns whether a drive in less room takes its shafts, and has gained no warning."""
    return not mounting.is_cramped(squeezed) and len(squeezed.sheet.warnings) <= len(roomy.sheet.warnings)


def _is_the_same_drive(one: Drive, other: Drive) -> bool:
    return one.name == other.name and one.sheet.results == other.sheet.results


def _what_differs(change: Change, given: Values) -> Change:
    """Returns the change without the parts that the given options already meet."""
    sets = {option: value for option, value in change.sets.items() if option not in given or given[option] != value}
    leaves_out = [option for option in change.leaves_out if option in given and option not in change.sets]
    return Change(change.words, sets, leaves_out)


def _applied(change: Change, given: Values, groups: Sequence[Group]) -> Values:
    """Returns the options with the change made, read and checked afresh."""
    typed = dict(given.typed)
    for option in change.leaves_out:
        typed[option.key] = None
    for option, value in change.sets.items():
        typed[option.key] = value
    return Values(groups, typed)


def _what_to_type(change: Change) -> Message:
    to_set = " ".join(f"{option.flag}={value}" for option, value in change.sets.items())
    to_leave_out = [option.flag for option in change.leaves_out]
    if to_set and to_leave_out:
        return Message("set_and_leave_out", flags=to_set, others=to_leave_out)
    if to_set:
        return Message("as_said", words=to_set)
    return Message("leave_out", others=to_leave_out)


def last_resort(ratio: float, working: Sequence[Message], lighten: str) -> list[Message]:
    """Returns the advice for a duty that no change helps, or nothing if some changes are `working`.

    For a high ratio, that is to use two stages. Otherwise it is the message whose key is `lighten`, which says how to
    lighten the duty.
    """
    if working:
        return []
    if ratio > _HIGH_RATIO:
        return [Message("use_two_stages", ratio=round(ratio**0.5, 2))]
    return [Message(lighten)]
