"""An inspection's results in words, for the terminal, the page and the overlay alike."""

from collections.abc import Sequence

from sprocketgen.catalog.toothed_belts import toothed_belts
from sprocketgen.inspection.findings import Finding, Place
from sprocketgen.inspection.ring import Damage
from sprocketgen.inspection.verdicts import Inspection
from sprocketgen.inspection.wheel_selection import Selection, ToothedItem
from sprocketgen.words import Message

_LABELS = {"gap_form": "gap_limits_check"}  # of the checks whose words are not under their own keys
_MOST_NAMED = 6


def label(key: str) -> Message:
    """Returns a check's name."""
    return Message(_LABELS.get(key, key))


def heading(wheel: Inspection, name: object) -> Message:
    """Returns the line that stands above a wheel's results. `name` is the file's, or the wheel's in the file."""
    if wheel.belt:
        return Message("pulley_check_heading", file=name, teeth=wheel.teeth, belt=wheel.belt)
    if wheel.compared_with is None:
        return Message("unmeasured_heading", file=name, teeth=wheel.teeth, diameter=round(wheel.diameter, 1))
    chain = wheel.compared_with.name
    return Message("check_heading", file=name, teeth=wheel.teeth, chain=chain, standard=wheel.standard)


def numbered(wheel: Inspection, number: int) -> Message:
    """Returns the name of one of a file's several wheels."""
    return Message("wheel_at", number=number, at=_position(wheel.in_file()))


def tooth_place(place: Place) -> Message:
    """Returns the name of a place on a wheel, such as the tip of tooth 3."""
    return Message(f"at_{place.part}", tooth=place.tooth)


def verdicts(wheel: Inspection) -> list[Message]:
    """Returns whether the chain runs, whether the wheel is to the standard, and which chains fit it."""
    if wheel.belt:
        return _belt_verdicts(wheel, wheel.belt)
    if wheel.compared_with is None:
        return _why_not_measured(wheel)
    compared_names = wheel.same_sizes[0] if wheel.same_sizes else [wheel.compared_with.name]
    chain = _joint_name(compared_names)
    running_key = "chain_runs" if wheel.chain_runs else "chain_does_not_run"
    messages = [Message(running_key, chain=chain), _standard_verdict(wheel)]
    if wheel.chain is None:
        return [Message("no_chain_fits", chain=chain), *messages]
    other_chains = _other_fitting_chains(wheel, compared_names)
    if other_chains and not wheel.chain_runs:
        best, *other_chains = other_chains
        messages.append(Message("is_wheel_for", chain=best))
    if other_chains:
        messages.append(Message("also_fits", chains=other_chains[:_MOST_NAMED]))
    return messages


def _belt_verdicts(wheel: Inspection, belt: str) -> list[Message]:
    """Returns whether the belt runs, whether the pulley is within its limits, and which other belts fit it."""
    messages = [
        Message("belt_runs" if wheel.belt_runs else "belt_does_not_run", belt=belt),
        Message("pulley_within_limits" if wheel.passed else "pulley_outside_limits"),
    ]
    others = [name for name in wheel.fitting_belts if name != belt]
    if others:
        messages.append(Message("belts_run_too" if wheel.belt_runs else "is_pulley_for", belts=others))
    widest = toothed_belts()[belt].widest_on(wheel.sizes.get("face_width", 0.0))
    if widest and wheel.belt_runs:
        messages.append(Message("face_takes_belts", width=widest))
    return messages


def _other_fitting_chains(wheel: Inspection, compared_names: Sequence[str]) -> list[str]:
    """Returns one name for each other set of like chains that run on the wheel, the best first."""
    other_groups = [group for group in wheel.same_sizes if group != compared_names]
    joint_names = []
    for name in wheel.fitting:
        joint_names += [_joint_name(group) for group in other_groups if name in group]
    return list(dict.fromkeys(joint_names))


def _joint_name(names: Sequence[str]) -> str:
    return " / ".join(names)


def _standard_verdict(wheel: Inspection) -> Message:
    if wheel.profile is None:
        return Message("no_standard_wheel", standard=wheel.standard, teeth=wheel.teeth)
    return Message("is_to_standard" if wheel.passed else "is_not_to_standard", standard=wheel.standard)


def _why_not_measured(wheel: Inspection) -> list[Message]:
    if not wheel.is_sprocket:
        is_no_sprocket = Message("is_no_sprocket", teeth=wheel.teeth, diameter=round(wheel.diameter, 1))
        if wheel.fitting_belts:
            return [is_no_sprocket, Message("is_pulley_for", belts=wheel.fitting_belts)]
        return [is_no_sprocket, Message(f"teeth_like_{wheel.kind}")]
    if wheel.is_for_silent_chain:
        return [Message("is_for_silent_chain")]
    if wheel.found.is_only_a_face:
        return [Message("is_only_a_face")]
    return [Message("is_not_whole", teeth=wheel.teeth, at=_position(wheel.in_file()))]


def failures(wheel: Inspection) -> list[Message]:
    """Returns where each check that failed is worst, or what a broken wheel lacks."""
    if wheel.is_measured:
        return [_failure(wheel, check) for check in placed_failures(wheel)]
    if not wheel.is_sprocket or wheel.found.is_only_a_face:
        return []
    return [_damage(wheel, row.ring.damage, index) for index, row in enumerate(wheel.found.rows) if row.ring.damage]


def placed_failures(wheel: Inspection) -> list[Finding]:
    """Returns the checks that failed at some place on the wheel. A row's width, for one, has no such place."""
    return [check for check in wheel.checks if not check.passed and check.key in wheel.places]


def _failure(wheel: Inspection, check: Finding) -> Message:
    place = wheel.places[check.key]
    tooth = _in_row(tooth_place(place), wheel, place.row)
    at = _position(wheel.in_file(place))
    if check.key == "closed":
        return Message("open_at", place=tooth, at=at)
    return Message("failed_at", check=label(check.key), place=tooth, at=at, count=place.failures, teeth=wheel.teeth)


def _damage(wheel: Inspection, damage: Damage, row_index: int) -> Message:
    if damage.roundness < 1:
        return Message("outline_is_oval", share=round(100 * damage.roundness, 1))
    if damage.missing_teeth:
        key, places = "teeth_missing", damage.missing_teeth
    elif damage.missing_gaps:
        key, places = "gaps_missing", damage.missing_gaps
    else:
        return Message("outline_not_followed")
    first_place = Message("as_said", words=_position(wheel.found.in_file(places[0], row_index)))
    return Message(key, count=len(places), teeth=damage.teeth, at=_in_row(first_place, wheel, row_index + 1))


def _in_row(place: Message, wheel: Inspection, row: int) -> Message:
    """Returns the place with its row's number, if the wheel has several rows."""
    if len(wheel.found.rows) == 1:
        return place
    return Message("in_tooth_row", place=place, row=row)


def left_out(selection: Selection, results: Sequence[Inspection], mm_per_unit: float) -> list[Message]:
    """Returns a warning for all that is toothed and has not been measured."""
    warnings = [Message("ring_is_an_opening", teeth=opening.ring.teeth) for opening in selection.openings]
    if selection.others:
        names = [_item_name(item, mm_per_unit) for item in selection.others[:_MOST_NAMED]]
        warnings.append(Message("taken_for_no_wheels", count=len(selection.others), which=names))
    for number, wheel in enumerate(results, 1):
        if not wheel.is_measured and len(results) > 1:
            key = "wheel_not_measured" if wheel.is_sprocket else "wheel_is_no_sprocket"
            warnings.append(Message(key, wheel=numbered(wheel, number)))
    return warnings


def _item_name(item: ToothedItem, mm_per_unit: float) -> Message:
    diameter = round(2 * item.ring.tip * mm_per_unit, 1)
    return Message("toothed_thing", teeth=item.ring.teeth, diameter=diameter, at=_position(item.workpiece.in_file(0)))


def totals(wheels: Sequence[Inspection]) -> list[Message]:
    """Returns on how many of a file's wheels the chain runs, how many pass, and how many are not measured."""
    running = [wheel for wheel in wheels if wheel.runs]
    passed = [wheel for wheel in wheels if wheel.passed]
    unmeasured = [wheel for wheel in wheels if not wheel.is_measured]
    key = "wheels_and_pulleys_total" if any(wheel.belt for wheel in wheels) else "wheels_total"
    messages = [Message(key, count=len(wheels), running=len(running), passed=len(passed))]
    if unmeasured:
        messages.append(Message("wheels_unmeasured", count=len(unmeasured)))
    return messages


def _position(coordinates: tuple[float, ...]) -> list[Message]:
    """Returns the coordinates as they are listed, such as X 12.5, Y -3."""
    return [
        Message("coordinate", axis=axis, value=round(value, 3) + 0.0)  # adding zero turns -0.0 into 0.0
        for axis, value in zip("XYZ", coordinates, strict=False)
    ]
