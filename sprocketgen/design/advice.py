"""What to change when no drive passes. Each change is tried as it would be typed, and offered only if it works."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sprocketgen.design.drive import Design
from sprocketgen.errors import InputError
from sprocketgen.options import duty
from sprocketgen.options.record import Group, Option, Values
from sprocketgen.words import Message

_HIGH_RATIO = 5  # for one stage


class Change(NamedTuple):
    """A change to the options that may make a drive pass."""

    words: str  # the key of the message that suggests it
    sets: Mapping[Option[Any], object] = {}
    leaves_out: Sequence[Option[Any]] = ()


MORE_ROOM = Change("try_more_room", leaves_out=duty.ROOM.options)


def changes_that_work(
    changes: Iterable[Change], given: Values, groups: Sequence[Group], designer: Callable[[Values], Design]
) -> list[Message]:
    """Returns a message for each change that gives a drive that passes, with the flags to type and its name."""
    messages = []
    for suggested in changes:
        change = _what_differs(suggested, given)
        if not change.sets and not change.leaves_out:
            continue
        try:
            design = designer(_applied(change, given, groups))
        except InputError:
            continue
        if design.drive and design.passed:
            how = _what_to_type(change)
            messages.append(Message("change_works", change=Message(change.words), how=how, drive=design.drive.name))
    return messages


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
    """Returns the advice that follows the `working` changes.

    For a high ratio, that is to use two stages. Otherwise, if no change works, it is the message whose key is
    `lighten`, which says how to lighten the duty.
    """
    if ratio > _HIGH_RATIO:
        return [Message("use_two_stages", ratio=round(ratio**0.5, 2))]
    return [] if working else [Message(lighten)]
