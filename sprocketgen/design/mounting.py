"""Puts a drive's wheels on their shafts, and writes their hubs and keys on its worksheet. Wheels count from 1."""

from collections.abc import Sequence

from sprocketgen.design import key_strength
from sprocketgen.design.drive import ANY_MATERIAL, ANY_STEEL, Drive, Fitting, Kinds, WheelSpec
from sprocketgen.design.key_remedies import remedy_for_key
from sprocketgen.design.ordering import wheels_to_order
from sprocketgen.design.seats import Seat, in_steel, other_bore_than_motors, seat_wheel
from sprocketgen.design.verdict import add_verdict
from sprocketgen.design.worksheet import Remark, Worksheet
from sprocketgen.errors import InputError
from sprocketgen.options import duty
from sprocketgen.options.record import Values
from sprocketgen.parts.features.material import MaterialKind, kind_of
from sprocketgen.words import Message

# The keys of the warnings that a larger wheel would cure.
_CRAMPED_WARNINGS = {
    "thin_wall",
    "slim_hub",
    "hub_over_standard",
    "hub_needs_waisted_plates",
    "no_room_for_shaft",
    "no_room_for_motor",
    "no_room_for_engine",
    "bush_not_sold_for_shaft",
    "teeth_will_wear",
}
# A lone wheel's options, and the flags that a drive has for them once the wheel's number is added.
_NUMBERED_FLAGS = {"bore": "--bore", "hub": "--hub", "teeth": "--z", "diameter": "--d"}


def fittings_of(given: Values, earlier: Sequence[Fitting] = ()) -> tuple[Fitting, ...]:
    """Returns what the options ask of the small and of the large wheel. `earlier` are those of a mounted drive."""
    has_bore = given[duty.BORE1] is not None or given[duty.BORE2] is not None
    had_bore = any("bore" in fitting for fitting in earlier)
    if given[duty.KEYWAY] and not has_bore and not had_bore:
        raise InputError("option_needs", option=duty.KEYWAY.flag, needed="--bore1 / --bore2")
    if given[duty.KEYWAY] and given[duty.NO_KEYWAY]:
        raise InputError("give_one_of", options=[duty.KEYWAY.flag, duty.NO_KEYWAY.flag])
    return _fitting_of(given, 1), _fitting_of(given, 2)


def _fitting_of(given: Values, index: int) -> Fitting:
    drive_keys = {"bore": f"bore{index}", "hub": f"hub{index}", "material": "material"}
    fitting = {key: given.typed[drive_key] for key, drive_key in drive_keys.items() if drive_key in given.typed}
    if given[duty.FINISHED]:
        fitting["finished"] = True
    if given[duty.NO_KEYWAY]:
        fitting["keyway"] = "no"  # False would count as not given, and a finished bore would still get one
    if index == 2 and duty.WINDOWS in given:
        fitting["windows"] = given[duty.WINDOWS]
    return fitting


def kinds_of(fittings: Sequence[Fitting]) -> Kinds:
    """Returns the kind of the material that was named for each wheel, or ANY_MATERIAL where none was."""
    names = [fitting.get("material") for fitting in fittings]
    return tuple(kind_of(str(name)) if name else ANY_MATERIAL for name in names)


def mounted(drive: Drive, fittings: Sequence[Fitting]) -> Drive:
    """Returns the drive with its wheels built and their keys checked.

    Steel replaces iron of our own choosing where that is enough to make a key hold.
    """
    if not all(spec.make for spec in drive.wheels):
        if drive.kind != "belt":  # a belt drive has said why itself
            drive.sheet.warnings.append(Message("wheels_missing"))
        return drive._replace(fittings=tuple(fittings))
    seats = _seat_wheels(drive, fittings)
    kinds = _kinds_for_keys(drive, fittings, seats)
    reworked = drive.rework(kinds) if ANY_STEEL in kinds else None
    if reworked:
        drive = reworked._replace(rivals=drive.rivals)
        seats = _seat_wheels(drive, fittings)
    for index, (seat, kind) in enumerate(zip(seats, kinds, strict=True), 1):
        _record_wheel(drive, index, seat, kind)
    wheels = tuple(seat.wheel for seat in seats)
    return drive._replace(
        built=wheels, fittings=tuple(fittings), to_order=(*drive.to_order, *wheels_to_order(drive, seats))
    )


def _seat_wheels(drive: Drive, fittings: Sequence[Fitting]) -> list[Seat]:
    """Seats every wheel. Its warnings and errors are put in the drive's terms."""
    seats = []
    for index, (spec, fitting) in enumerate(zip(drive.wheels, fittings, strict=True), 1):
        try:
            seat = seat_wheel(spec, fitting, drive.shock)
        except InputError as error:
            raise InputError("in_wheel", **about_wheel(drive, index, error.message).values) from None
        warnings = [about_wheel(drive, index, warning) for warning in (*seat.wheel.warnings, *seat.warnings)]
        seats.append(seat._replace(warnings=tuple(dict.fromkeys(warnings))))
    return seats


def _kinds_for_keys(drive: Drive, fittings: Sequence[Fitting], seats: Sequence[Seat]) -> Kinds:
    """Returns the kinds of material, with ANY_STEEL for each wheel whose key fails in our iron but holds in steel."""
    kinds = []
    for seat, spec, fitting, kind in zip(seats, drive.wheels, fittings, kinds_of(fittings), strict=True):
        fails_in_our_iron = not seat.holds and seat.wheel.body.is_iron and kind == ANY_MATERIAL
        if fails_in_our_iron and seat_wheel(in_steel(spec), fitting, drive.shock).holds:
            kinds.append(ANY_STEEL)
        else:
            kinds.append(kind)
    return tuple(kinds)


def _record_wheel(drive: Drive, index: int, seat: Seat, kind: str) -> None:
    """Writes down a wheel's warnings and root diameter and, if it carries a torque, its shaft, hub and key."""
    sheet = drive.sheet
    spec = drive.wheels[index - 1]
    sheet.warnings += [warning for warning in seat.warnings if warning not in sheet.warnings]
    if seat.wheel.profile:
        sheet.chapter = "chapter_diameters"
        sheet.step(f"df{index}", f"df{index}", seat.wheel.profile.dimensions["root_diameter"].value, "mm")
    if not spec.torque:
        return
    sheet.chapter = "chapter_mounting"
    if kind == ANY_STEEL:
        sheet.remark(Message("steel_for_the_key", wheel=sheet.wheel_name(index)))
    if seat.shaft:
        sheet.step(f"least_shaft{index}", f"dmin{index}", key_strength.least_shaft(spec.torque), "mm")
        sheet.step(f"shaft_diameter{index}", f"dt{index}", seat.shaft, "mm", _reason_for_shaft(spec))
    _record_hub(sheet, index, seat, spec)
    doubt = _doubt_about_grip(seat, kind)
    if doubt:
        sheet.warnings.append(about_wheel(drive, index, doubt))


def _reason_for_shaft(spec: WheelSpec) -> str:
    if spec.motor and spec.motor.motor.shaft:
        return "shaft_of_motor"
    if spec.is_on_engine:
        return "shaft_of_engine"
    return "shaft_like_motors" if spec.least_shaft else "shaft_for_torque"


def _record_hub(sheet: Worksheet, index: int, seat: Seat, spec: WheelSpec) -> None:
    body = seat.wheel.body
    if not body.bore or not body.hub:
        return
    if seat.shaft:
        sheet.step(f"pilot_bore{index}", f"dl{index}", body.bore.size, "mm")
    else:
        sheet.step(f"bore{index}", f"dl{index}", body.bore.size, "mm", other_bore_than_motors(spec, body.bore))
    sheet.step(f"hub_diameter{index}", f"dm{index}", body.hub.diameter, "mm")
    sheet.step(f"hub_length{index}", f"lm{index}", body.hub.length, "mm", seat.hub_reason)
    if seat.joint:
        shaft = sheet.known(f"shaft_diameter{index}" if seat.shaft else f"bore{index}")
        joint = seat.joint._replace(shaft=shaft)
        key_strength.key_step(sheet, index, joint, seat.key_length, advisory=seat.shaft is not None)


def _doubt_about_grip(seat: Seat, kind: str) -> Message | None:
    """Returns a warning if the wheel's grip on its shaft is not checked, or only as if it were of iron."""
    body = seat.wheel.body
    if seat.shaft or not body.bore or not body.hub:
        return None
    if seat.joint:
        return Message("key_as_in_iron") if kind == MaterialKind.OTHER else None
    return Message("bush_not_checked" if body.bush else "bore_not_checked")


def remounted(drive: Drive, changes: Sequence[Fitting]) -> Drive:
    """Returns the same drive with other bores, hubs or materials."""
    fittings = [{**old, **new} for old, new in zip(drive.fittings, changes, strict=False)]
    reworked = drive.rework(kinds_of(fittings))
    assert reworked is not None
    _copy_reason_for_type(drive.sheet, reworked.sheet)
    drive = mounted(reworked._replace(title=drive.title, command=drive.command, rivals=drive.rivals), fittings)
    add_verdict(drive)
    return drive


def _copy_reason_for_type(old: Worksheet, new: Worksheet) -> None:
    """Copies the remark and the warning that say why a fallback was used, which working a drive does not give."""
    new.lines += [line for line in old.lines if line.chapter == "chapter_type" and line not in new.lines]
    remarks = [line.words for line in new.lines if isinstance(line, Remark)]
    new.warnings += [words for words in remarks if words in old.warnings]


def is_cramped(drive: Drive) -> bool:
    """Returns whether a wheel is too small for its shaft to sit soundly in it, or for its teeth to last."""
    reasons = (warning.values.get("reason", warning) for warning in drive.sheet.warnings)
    return any(isinstance(reason, Message) and reason.key in _CRAMPED_WARNINGS for reason in reasons)


def advice(drive: Drive) -> list[Message]:
    """Returns a message for each key that fails, which names the hub or the bore that works."""
    failed_keys = {check.key for check in drive.failures}
    messages = []
    for index, (spec, fitting, wheel) in enumerate(zip(drive.wheels, drive.fittings, drive.built, strict=False), 1):
        if f"key_crushing{index}" in failed_keys or f"key_shear{index}" in failed_keys:
            remedy = remedy_for_key(spec, fitting, wheel, drive.shock)
            messages.append(about_wheel(drive, index, Message("key_fails", remedy=remedy)))
    return messages


def about_wheel(drive: Drive, index: int, words: Message) -> Message:
    """Returns words about one wheel, headed by its number and put in terms of the drive's own options."""
    noun = Message("noun_of_pulley" if drive.kind == "belt" else "noun_of_sprocket")
    return Message("in_wheel", noun=noun, index=index, reason=_in_drive_terms(drive, index, words))


def _in_drive_terms(drive: Drive, index: int, words: Message) -> Message:
    if drive.kind == "layout":  # its wheels take all the options of `make`
        return words
    words = words.with_twins("_in_a_drive")  # a twin's remedy needs no option that a design lacks
    if drive.kind == "conveyor":  # it has one wheel, so its options have no numbers
        return words
    return words.renaming({key: f"{flag}{index}" for key, flag in _NUMBERED_FLAGS.items()})
