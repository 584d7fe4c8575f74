"""What to change when no drive passes. Each change is tried as it would be typed, and offered only if it works."""

import contextlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sprocketgen.design.drive import Design
from sprocketgen.errors import InputError
from sprocketgen.options import duty
from sprocketgen.options.record import Group, Option, Values
from sprocketgen.words import Message

_HIGH_RATIO = 5  # for one stage


class Change(NamedTuple):
    """The key of its words, the options that it sets, and those that it leaves out."""

    words: str
    sets: Mapping[Option[Any], object] = {}
    leaves_out: Sequence[Option[Any]] = ()


MORE_ROOM = Change("try_more_room", leaves_out=duty.ROOM.options)


def changes_that_work(
    changes: Iterable[Change], given: Values, groups: Sequence[Group], designer: Callable[[Values], Design]
) -> list[Message]:
    """Each change that gives a drive that passes, with the flags to type and that drive's name."""
    said = []
    for words, sets, leaves_out in changes:
        new = {option: value for option, value in sets.items() if option not in given or given[option] != value}
        gone = [option for option in leaves_out if option in given and option not in sets]
        if not (new or gone):
            continue
        typed = given.typed | {option.key: None for option in gone} | {each.key: value for each, value in new.items()}
        with contextlib.suppress(InputError):
            design = designer(Values(groups, typed))
            if design.drive and design.passed:
                said.append(
                    Message("change_works", change=Message(words), how=_how(new, gone), drive=design.drive.name)
                )
    return said


def _how(new: Mapping[Option[Any], object], gone: Sequence[Option[Any]]) -> Message:
    flags, others = " ".join(f"{option.flag}={value}" for option, value in new.items()), [each.flag for each in gone]
    if new and gone:
        return Message("set_and_leave_out", flags=flags, others=others)
    return Message("as_said", words=flags) if new else Message("leave_out", others=others)


def last_resort(ratio: float, working: Sequence[Message], lighten: str) -> list[Message]:
    """Two stages for a high ratio; else, if no change is `working`, the words that tell to `lighten` the duty."""
    if ratio > _HIGH_RATIO:
        return [Message("use_two_stages", ratio=round(ratio**0.5, 2))]
    return [] if working else [Message(lighten)]
