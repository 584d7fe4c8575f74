"""Seats one wheel on its shaft: with a key that carries the torque, or with a pilot bore for the buyer to open."""

import math
from typing import NamedTuple

from sprocketgen.catalog import bushes
from sprocketgen.catalog.bushes import Bush
from sprocketgen.design import key_strength, shafts
from sprocketgen.design.drive import Fitting, WheelSpec
from sprocketgen.design.key_strength import LONGEST_HUB, Allowed, KeyJoint, usual_shafts
from sprocketgen.design.lightening import lightened
from sprocketgen.design.shafts import Shaft, expected_shaft, is_motors_shaft
from sprocketgen.errors import InputError
from sprocketgen.options import body as body_options
from sprocketgen.parts.body import Bore
from sprocketgen.parts.features import bush
from sprocketgen.parts.features.auto_hub import LENGTH_TO_BORE
from sprocketgen.parts.features.bore import TypedBore, typed_bore
from sprocketgen.parts.features.material import MaterialKind, kind_of
from sprocketgen.parts.remedies import with_a_size_that_works
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Measure, Message

_KEY_OPTIONS = ("keyway", "key", "key_fit")  # they wait until a pilot bore is opened


class Seat(NamedTuple):
    """A wheel as it is made for its shaft."""

    wheel: Wheel
    joint: KeyJoint | None = None  # its key; for a pilot bore, the one that it will get
    key_length: float = 0.0  # mm
    hub_reason: str = ""  # the key of the words that say what set its hub's length
    shaft: float | None = None  # the diameter in mm that its pilot bore will be opened to
    bush_shaft: float | None = None  # the diameter in mm that its taper bush is bored to
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()  # for its sheet

    @property
    def holds(self) -> bool:
        """Returns False only if it has a key that is too weak."""
        return self.joint is None or self.joint.holds_at(self.key_length)


def seat_wheel(spec: WheelSpec, fitting: Fitting, shock: int) -> Seat:
    """Builds a wheel with the bore, hub and material that were asked for, and chooses those that were not."""
    material = body_options.MATERIAL.read(fitting.get("material")) or Message(spec.material or "usual_steel")
    is_steel = kind_of(str(material)) not in (MaterialKind.IRON, MaterialKind.OTHER)
    limits = key_strength.allowed(is_steel, shock)
    options = {**fitting, "material": str(material)}
    if spec.torque:
        seat = _seat_loaded_wheel(spec, options, limits)
        seat = seat._replace(wheel=lightened(seat.wheel, spec.made))
    else:
        seat = Seat(spec.made(**options))
    wheel = seat.wheel
    wheel.body.material = material  # a material of our choosing is named in the reader's language
    wheel.notes = (*wheel.notes, *seat.notes)
    warnings = (*seat.warnings, *_doubts_about_motor(spec, seat))
    if fitting.get("hub") in (None, "auto", "stock"):
        wheel.warnings = _without_doubts_about_hub(wheel.warnings)
        warnings = _without_doubts_about_hub(warnings)
    return seat._replace(warnings=warnings)


def _without_doubts_about_hub(warnings: tuple[Message, ...]) -> tuple[Message, ...]:
    """Returns the warnings but the one that asks whether a short hub was meant, which is only for a typed hub."""
    return tuple(warning for warning in warnings if warning.key != "hub_shorter_than_rim")


def _seat_loaded_wheel(spec: WheelSpec, fitting: Fitting, limits: Allowed) -> Seat:
    if fitting.get("bore") is not None:
        bore = typed_bore(fitting["bore"])
        if bore.shape == BoreShape.BUSH:
            return _seat_on_bush(spec, bore, fitting, limits)
        return _seat_with_key(spec, fitting, limits)
    is_motor_named = spec.motor is not None and spec.motor.is_named and spec.motor.motor.shaft > 0
    if is_motor_named or body_options.FINISHED.read(fitting.get("finished")):
        return _seat_on_expected_shaft(spec, fitting, limits)
    return _seat_with_pilot_bore(spec, fitting, limits)


def _seat_on_expected_shaft(spec: WheelSpec, fitting: Fitting, limits: Allowed) -> Seat:
    """Builds a wheel with a finished bore that was not given. A warning says so, unless its motor was named."""
    shaft = expected_shaft(spec, limits)
    seat = _seat_with_key(spec, {**fitting, "bore": shaft.bore}, limits)
    if spec.motor and is_motors_shaft(spec, shaft.diameter):
        motor = spec.motor.motor
        note = Message("bore_from_motor", motor=motor.name, series=motor.series)
    else:
        note = Message("bore_for_assumed_shaft")
    return seat._replace(warnings=_doubts_about_shaft(spec, shaft, typed=shaft.bore), notes=(note, *seat.notes))


def _seat_on_bush(spec: WheelSpec, bore: TypedBore, fitting: Fitting, limits: Allowed) -> Seat:
    """Builds a wheel for a taper bush. A bush that is left to us is chosen for the shaft that is expected."""
    number, *typed_shaft = bore.sizes
    if typed_shaft:
        return _seat_with_key(spec, fitting, limits)._replace(bush_shaft=typed_shaft[0])
    if number != bush.AUTO:
        seat = _seat_with_key(spec, fitting, limits)
        return seat._replace(warnings=_doubts_about_bush(spec, bushes.numbered(number)))
    shaft = expected_shaft(spec, key_strength.allowed(is_steel=True, shock=0))  # it grips by friction
    bushed = f"bush:auto-{shaft.diameter:g}"
    seat = _seat_with_key(spec, {**fitting, "bore": bushed}, limits)
    return seat._replace(bush_shaft=shaft.diameter, warnings=_doubts_about_shaft(spec, shaft, typed=bushed))


def _doubts_about_bush(spec: WheelSpec, named: Bush) -> tuple[Message, ...]:
    """Returns a warning if a bush that was named is not sold for the shaft of the wheel's motor."""
    motor = spec.motor.motor if spec.motor else None
    if motor is None or not motor.shaft or bush.takes_shaft(named, motor.shaft):
        return ()
    return (Message("bush_is_not_for_the_motor", bush=named.number, motor=motor.name, shaft=Measure(motor.shaft)),)


def _doubts_about_shaft(spec: WheelSpec, shaft: Shaft, typed: float | str) -> tuple[Message, ...]:
    """Returns a warning for a wheel that is made for a shaft of our choosing, unless that is a named motor's.

    `typed` is its bore as a user would give it.
    """
    if spec.motor and spec.motor.is_named and is_motors_shaft(spec, shaft.diameter):
        return ()
    return (Message("shaft_is_assumed", shaft=Measure(shaft.diameter), typed=typed),)


def _doubts_about_motor(spec: WheelSpec, seat: Seat) -> list[Message]:
    """Returns a warning if a named motor's shaft is unknown and no bore is given, or differs from the given bore."""
    bore = seat.wheel.body.bore
    if spec.motor is None or not spec.motor.is_named or bore is None:
        return []
    if seat.shaft:
        return [Message("motors_shaft_unknown", motor=spec.motor.motor.name)]
    difference = other_bore_than_motors(spec, bore)
    return [difference] if difference else []


def other_bore_than_motors(spec: WheelSpec, bore: Bore) -> Message | None:
    """Returns the words that say so, if a wheel's round bore is not for the shaft of its motor."""
    if spec.motor is None or not spec.motor.motor.shaft:
        return None
    if bore.shape != BoreShape.ROUND or is_motors_shaft(spec, bore.size):
        return None
    return Message("bore_is_not_the_motors", motor=spec.motor.motor.name, shaft=Measure(spec.motor.motor.shaft))


def in_steel(spec: WheelSpec) -> WheelSpec:
    """Returns the same wheel in the usual steel."""
    return spec._replace(material="usual_steel")


def _seat_with_key(spec: WheelSpec, fitting: Fitting, limits: Allowed) -> Seat:
    """Builds a wheel with its finished bore, which gets a keyway if it is round and in the range of usual shafts."""
    bore = typed_bore(fitting["bore"])
    keyed_shafts = usual_shafts()
    is_round = bore.shape == BoreShape.ROUND
    is_keyed = is_round and keyed_shafts[0] <= bore.sizes[0] <= keyed_shafts[-1]
    options = {"hub": "auto", "keyway": is_keyed, **fitting}
    try:
        wheel = spec.made(**options)
    except InputError as error:
        if error.message.key != "bore_too_large" or not is_round or is_keyed:
            raise

        # A smaller bore gets a keyway, which this one was too large to have.
        def seat_with_bore(size: object) -> Seat:
            return _seat_with_key(spec, {**fitting, "bore": size}, limits)

        raise with_a_size_that_works(error, seat_with_bore) from None
    return _with_hub_for_key(wheel, spec, options, limits)


def _with_hub_for_key(wheel: Wheel, spec: WheelSpec, options: Fitting, limits: Allowed) -> Seat:
    """Chooses the key, and builds the wheel again if its hub is of our choosing and should have another length.

    The hub grows to two bores long at most. A wide pulley's hub ends with the motor's shaft.
    """
    body = wheel.body
    reason = _reason_for_hub(wheel, options)
    if not (body.bore and body.key and body.hub):
        return Seat(wheel, hub_reason=reason)
    joint = KeyJoint(body.key, body.bore.size, spec.torque, limits)
    shaft_length = shafts.shaft_length(spec, body.bore.size)
    length = body.hub.length
    if options["hub"] == "auto":
        for_key = math.ceil(joint.hub_length() / body.grain - 1e-6) * body.grain
        for_key = min(for_key, LONGEST_HUB * body.bore.size, shaft_length)
        if for_key > length:
            length, reason = for_key, "hub_for_key"
        elif length > shaft_length and body.room.hub_may_be_short and not body.cross_holes:
            length, reason = shaft_length, "hub_for_motor"
    if length != body.hub.length:
        wheel = spec.made(**{**options, "hub": ("auto", length)})
    seat = Seat(wheel, joint, joint.length_in(min(length, shaft_length)), reason)
    if length > shaft_length and body.cross_holes:
        return seat._replace(notes=(Message("screws_toward_the_motor", length=Measure(shaft_length)),))
    return seat


def _reason_for_hub(wheel: Wheel, options: Fitting) -> str:
    """Returns the key of the words that say what set the length of a hub that was not changed for its key."""
    body = wheel.body
    if not body.bore or not body.hub or options["hub"] != "auto":
        return "hub_as_asked"
    if body.bush and abs(body.hub.length - body.bush.length) < body.grain:
        return "hub_for_bush"
    if abs(body.hub.length - LENGTH_TO_BORE * body.bore.size) < body.grain:
        return "hub_for_bore"
    return "hub_for_rim"


def _seat_with_pilot_bore(spec: WheelSpec, fitting: Fitting, limits: Allowed) -> Seat:
    """Builds a wheel with a pilot bore, and a hub for the shaft that it needs or else for the largest that fits."""
    shaft = expected_shaft(spec, limits)
    thinner = [other for other in reversed(shafts.usual_shafts(spec.in_inches)) if other.diameter < shaft.diameter]
    for tried in (shaft, *thinner):
        try:
            finished = _seat_with_key(spec, {**fitting, "bore": tried.bore}, limits)
            wheel = _with_pilot_bore(spec, fitting, finished.wheel, tried.diameter)
        except InputError:
            continue
        warnings = finished.wheel.warnings
        notes = (Message("pilot_bore_note" if finished.joint else "plain_pilot_note", shaft=Measure(tried.diameter)),)
        if finished.joint and any(key in fitting for key in _KEY_OPTIONS):
            warnings += (Message("keyway_waits", shaft=shaft.bore),)
        seat = finished._replace(wheel=wheel, shaft=shaft.diameter, warnings=warnings, notes=notes)
        if tried is shaft:
            return seat
        # The sheet tells the machinist to open the bore this far, so it must say how little wall that leaves.
        thin_walls = [warning for warning in warnings if warning.key == "thin_wall"]
        no_room = _no_room(spec, shaft.diameter, most=tried.diameter)
        return seat._replace(joint=None, warnings=(no_room,), notes=(*notes, *thin_walls))
    return Seat(spec.made(**fitting), shaft=shaft.diameter, warnings=(_no_room(spec, shaft.diameter, most=0),))


def _no_room(spec: WheelSpec, shaft: float, most: float) -> Message:
    if is_motors_shaft(spec, shaft):
        return Message("no_room_for_motor", shaft=shaft, most=most)
    key = "no_room_for_engine" if spec.is_on_engine else "no_room_for_shaft"
    return Message(key, shaft=shaft, most=most)


def _with_pilot_bore(spec: WheelSpec, fitting: Fitting, finished: Wheel, shaft: float) -> Wheel:
    """Builds a wheel with the hub of the `finished` one, and a pilot bore that will be opened to `shaft` mm."""
    assert finished.body.hub is not None
    unkeyed = {key: value for key, value in fitting.items() if key not in _KEY_OPTIONS}
    options = {**unkeyed, "bore": shafts.pilot_bore(spec, shaft), "hub": tuple(finished.body.hub)}
    return spec.made(**options)
