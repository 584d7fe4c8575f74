"""Makes sure that the largest size which a refusal offers really works."""

from collections.abc import Callable

from sprocketgen.errors import InputError
from sprocketgen.words import Message


def with_a_size_that_works(error: InputError, attempt: Callable[[object], object]) -> InputError:
    """Returns the same refusal, with a size in its `remedy` that has been tried by calling `attempt` with it.

    Other sizes may follow from the one that was refused: an automatic hub shrinks with its chamfer, and then has less
    room for that chamfer than it had. While the size is refused again, the one offered then takes its place.
    """
    refusal = error.message
    while True:
        remedy = refusal.values["remedy"]
        if not isinstance(remedy, Message) or "most" not in remedy.values:
            return error
        next_refusal = _refusal_of(attempt, remedy.values["most"])
        if next_refusal is None or not _is_the_same_refusal(next_refusal, refusal):
            return error
        if next_refusal.values["remedy"] == remedy:
            return error
        refusal.values["remedy"] = next_refusal.values["remedy"]


def _refusal_of(attempt: Callable[[object], object], size: object) -> Message | None:
    """Returns the words with which a size is refused, or None if it works."""
    try:
        attempt(size)
    except InputError as error:
        return error.message
    return None


def _is_the_same_refusal(first: Message, second: Message) -> bool:
    """Returns whether both refuse the same option for the same cause."""
    return first.key == second.key and first.values.get("name") == second.values.get("name")
