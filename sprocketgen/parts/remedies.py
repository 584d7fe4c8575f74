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
    while isinstance(remedy := refused.values["remedy"], Message) and "most" in remedy.values:
        try:
            attempt(remedy.values["most"])
            break
        except InputError as again:
            is_the_same = again.message.key == refused.key and again.message.values.get("name") == refused.values.get(
                "name"
            )
            if not is_the_same or again.message.values["remedy"] == remedy:
                break
            refused.values["remedy"] = again.message.values["remedy"]
    return error
