"""Makes sure that the largest size which a refusal offers really works."""

from collections.abc import Callable

from sprocketgen.errors import InputError
from sprocketgen.words import Message


def with_a_size_that_works(error: InputError, attempt: Callable[[object], object]) -> InputError:
    """The same refusal, once `attempt` has tried the size in its `remedy`, and any smaller one that this leads to.

    Other sizes may follow from the one that was refused: an automatic hub shrinks with its chamfer, and then has less
    room for that chamfer than it had.
    """
    refused = error.message
    while True:
        remedy = refused.values["remedy"]
        if not isinstance(remedy, Message) or "most" not in remedy.values:
            return error
        try:
            attempt(remedy.values["most"])
            return error
        except InputError as again:
            if not _is_the_same_refusal(again.message, refused) or again.message.values["remedy"] == remedy:
                return error
            refused.values["remedy"] = again.message.values["remedy"]


def _is_the_same_refusal(first: Message, second: Message) -> bool:
    """Whether both refuse the same option for the same cause."""
    return first.key == second.key and first.values.get("name") == second.values.get("name")
