"""An inspection's results in words, for the terminal and the overlay alike."""

from sprocketgen.inspection.verdicts import Inspection
from sprocketgen.words import Message

_LABELS = {"gap_form": "gap_limits_check"}
_MOST_NAMED = 6


def label(key: str) -> Message:
    """A check's name."""
    return Message(_LABELS.get(key, key))


def verdicts(wheel: Inspection) -> list[Message]:
    """Whether the chain runs, whether the wheel is to the standard, and which chains fit it."""
    profile, fitting = wheel.profile, list(wheel.fitting)
    chain = profile.request.chain.name
    said = [
        Message("chain_runs" if wheel.chain_runs else "chain_does_not_run", chain=chain),
        Message("is_to_standard" if wheel.passed else "is_not_to_standard", standard=profile.form.standard),
    ]
    if wheel.chain is None:
        return [Message("no_chain_fits", chain=chain), *said]
    if fitting and fitting[0] != chain:
        said.append(Message("is_wheel_for", chain=fitting[0]))
    if others := [name for name in fitting[1:] if name != chain]:
        said.append(Message("also_fits", chains=others[:_MOST_NAMED]))
    return said


def failures(wheel: Inspection) -> list[Message]:
    """Where each check that failed is worst."""
    said = []
    for check in wheel.checks:
        if not check.passed and (place := wheel.places.get(check.key)):
            where = Message(f"at_{place.part}", tooth=place.tooth)
            if len(wheel.found.rows) > 1:
                where = Message("in_tooth_row", place=where, row=place.row)
            at = position(wheel.in_file(place))
            said.append(
                Message(
                    "failed_at", check=label(check.key), place=where, at=at, count=place.failures, teeth=wheel.teeth
                )
            )
    return said


def position(coordinates: tuple[float, ...]) -> list[Message]:
    """Such as X 12.5, Y -3."""
    return [
        Message("coordinate", axis=axis, value=round(value, 3) + 0.0)
        for axis, value in zip("XYZ", coordinates, strict=False)
    ]
