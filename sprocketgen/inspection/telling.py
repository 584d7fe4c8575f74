"""An inspection's results in words, for the terminal, the page and the overlay alike."""

from collections.abc import Sequence

from sprocketgen.inspection.verdicts import Inspection
from sprocketgen.inspection.wheel_selection import Selection
from sprocketgen.words import Message

_LABELS = {"gap_form": "gap_limits_check"}
_MOST_NAMED = 6


def label(key: str) -> Message:
    """Returns a check's name."""
    return Message(_LABELS.get(key, key))


def heading(wheel: Inspection, name: object) -> Message:
    """Returns the line that stands above a wheel's results. `name` is the file's, or the wheel's in the file."""
    if wheel.compared_with is None:
        return Message(
            "unmeasured_heading",
            file=name,
            teeth=wheel.teeth,
            diameter=round(wheel.diameter, 1),
        )
    chain = wheel.compared_with.name
    return Message(
        "check_heading",
        file=name,
        teeth=wheel.teeth,
        chain=chain,
        standard=wheel.standard,
    )


def numbered(wheel: Inspection, number: int) -> Message:
    """Returns the name of one of a file's several wheels."""
    return Message("wheel_at", number=number, at=position(wheel.in_file()))


def verdicts(wheel: Inspection) -> list[Message]:
    """Returns whether the chain runs, whether the wheel is to the standard, and which chains fit it."""
    if wheel.compared_with is None:
        return _why_not_measured(wheel)
    own = next(iter(wheel.same_sizes), [wheel.compared_with.name])
    chain = _together(own)
    said = [
        Message(
            "chain_runs" if wheel.chain_runs else "chain_does_not_run", chain=chain
        ),
        _to_standard(wheel),
    ]
    if wheel.chain is None:
        return [Message("no_chain_fits", chain=chain), *said]
    groups = (
        group
        for name in wheel.fitting
        for group in wheel.same_sizes
        if name in group and group != own
    )
    others = list(dict.fromkeys(map(_together, groups)))
    if others and not wheel.chain_runs:
        said.append(Message("is_wheel_for", chain=others.pop(0)))
    if others:
        said.append(Message("also_fits", chains=others[:_MOST_NAMED]))
    return said


def _together(names: Sequence[str]) -> str:
    return " / ".join(names)


def _to_standard(wheel: Inspection) -> Message:
    if wheel.profile is None:
        return Message("no_standard_wheel", standard=wheel.standard, teeth=wheel.teeth)
    return Message(
        "is_to_standard" if wheel.passed else "is_not_to_standard",
        standard=wheel.standard,
    )


def _why_not_measured(wheel: Inspection) -> list[Message]:
    if not wheel.is_sprocket:
        told = Message(
            "is_no_sprocket", teeth=wheel.teeth, diameter=round(wheel.diameter, 1)
        )
        return [told, Message(f"teeth_like_{wheel.kind}")]
    if wheel.is_for_silent_chain:
        return [Message("is_for_silent_chain")]
    if wheel.found.is_only_a_face:
        return [Message("is_only_a_face")]
    return [Message("is_not_whole", teeth=wheel.teeth, at=position(wheel.in_file()))]


def failures(wheel: Inspection) -> list[Message]:
    """Returns where each check that failed is worst, or what a broken wheel lacks."""
    if not wheel.is_measured:
        return _damage(wheel)
    said = []
    for check in wheel.checks:
        place = wheel.places.get(check.key)
        if check.passed or place is None:
            continue
        where = _in_row(
            Message(f"at_{place.part}", tooth=place.tooth), wheel, place.row
        )
        at = position(wheel.in_file(place))
        if check.key == "closed":
            said.append(Message("open_at", place=where, at=at))
        else:
            name, count = label(check.key), place.failures
            said.append(
                Message(
                    "failed_at",
                    check=name,
                    place=where,
                    at=at,
                    count=count,
                    teeth=wheel.teeth,
                )
            )
    return said


def _damage(wheel: Inspection) -> list[Message]:
    said = []
    for index, row in enumerate(wheel.found.rows):
        damage = row.ring.damage
        if damage is None or not wheel.is_sprocket or wheel.found.is_only_a_face:
            continue
        missing = damage.missing_teeth or damage.missing_gaps
        if damage.roundness < 1:
            said.append(
                Message("outline_is_oval", share=round(100 * damage.roundness, 1))
            )
            continue
        if not missing:
            said.append(Message("outline_not_followed"))
            continue
        at = _in_row(
            Message("as_said", words=position(wheel.found.in_file(missing[0], index))),
            wheel,
            index + 1,
        )
        key = "teeth_missing" if damage.missing_teeth else "gaps_missing"
        said.append(Message(key, count=len(missing), teeth=damage.teeth, at=at))
    return said


def _in_row(place: Message, wheel: Inspection, row: int) -> Message:
    return (
        Message("in_tooth_row", place=place, row=row)
        if len(wheel.found.rows) > 1
        else place
    )


def left_out(
    things: Selection, results: Sequence[Inspection], factor: float
) -> list[Message]:
    """Returns a warning for all that is toothed and has not been measured. `factor` makes the things mm."""
    said = [
        Message("ring_is_an_opening", teeth=thing.ring.teeth)
        for thing in things.openings
    ]
    if things.others:
        which = [
            Message(
                "toothed_thing",
                teeth=thing.ring.teeth,
                diameter=round(2 * thing.ring.tip * factor, 1),
                at=position(thing.workpiece.in_file(0)),
            )
            for thing in things.others[:_MOST_NAMED]
        ]
        said.append(
            Message("taken_for_no_wheels", count=len(things.others), which=which)
        )
    for number, wheel in enumerate(results, 1):
        if not wheel.is_measured and len(results) > 1:
            key = "wheel_not_measured" if wheel.is_sprocket else "wheel_is_no_sprocket"
            said.append(Message(key, wheel=numbered(wheel, number)))
    return said


def total(wheels: Sequence[Inspection]) -> list[Message]:
    """Returns the sum of a file's several verdicts."""
    running = sum(wheel.chain_runs for wheel in wheels)
    passed = sum(wheel.passed for wheel in wheels)
    unmeasured = sum(not wheel.is_measured for wheel in wheels)
    said = [Message("wheels_total", count=len(wheels), running=running, passed=passed)]
    if unmeasured:
        said.append(Message("wheels_unmeasured", count=unmeasured))
    return said


def position(coordinates: tuple[float, ...]) -> list[Message]:
    """Returns the coordinates as they are listed, such as X 12.5, Y -3."""
    return [
        Message("coordinate", axis=axis, value=round(value, 3) + 0.0)
        for axis, value in zip("XYZ", coordinates, strict=False)
    ]
