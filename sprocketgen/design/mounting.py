"""Puts a drive's wheels on their shafts: a hub each, and a key that carries the torque or a pilot bore."""

import contextlib
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sprocketgen.catalog.keys import metric_key
from sprocketgen.design import key_strength
from sprocketgen.design.drive import Drive, Fitting, Kinds, WheelSpec
from sprocketgen.design.key_strength import KEY_IN_HUB, LONGEST_HUB, Allowed, hub_length_for, usual_shafts
from sprocketgen.design.worksheet import Remark, Worksheet
from sprocketgen.errors import InputError
from sprocketgen.options import body as body_options
from sprocketgen.options import duty
from sprocketgen.options.record import Values
from sprocketgen.parts.features.bore import typed_bore
from sprocketgen.parts.features.material import kind_of
from sprocketgen.parts.remedies import with_a_size_that_works
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import INCH, as_fraction
from sprocketgen.words import WORDS, Measure, Message

_CRAMPED = {
    "thin_wall",
    "slim_hub",
    "hub_over_standard",
    "hub_needs_waisted_plates",
    "no_room_for_shaft",
    "teeth_will_wear",
}
_NUMBERED = {"bore": "bore", "hub": "hub", "teeth": "z", "diameter": "d"}  # a pair's options for each wheel's
_PILOT = 0.55  # of the shaft
_TRIED = 12  # bores, in search of one that works


class _Seat(NamedTuple):
    """A wheel as it is made. `shaft` is the one that its pilot bore will be opened to."""

    wheel: Wheel
    limits: Allowed
    holds: bool
    shaft: float | None = None
    warnings: tuple[Message, ...] = ()


def fittings_of(given: Values, earlier: Sequence[Fitting] = ()) -> tuple[Fitting, ...]:
    """What the options ask of the small and of the large wheel."""
    if (
        given[duty.KEYWAY]
        and given[duty.BORE1] is None
        and given[duty.BORE2] is None
        and not any("bore" in each for each in earlier)
    ):
        raise InputError("option_needs", option=duty.KEYWAY.flag, needed="--bore1 / --bore2")
    small, large = (
        {key: given.typed[name] for key, name in names.items() if name in given.typed}
        for names in ({"bore": f"bore{index}", "hub": f"hub{index}", "material": "material"} for index in (1, 2))
    )
    return small, large


def kinds_of(fittings: Sequence[Fitting]) -> Kinds:
    """Of the materials that were named."""
    return tuple(kind_of(str(fitting["material"])) if fitting.get("material") else "" for fitting in fittings)


def mounted(drive: Drive, fittings: Sequence[Fitting]) -> Drive:
    """With its wheels built and their keys checked. Steel replaces iron of our own choosing where that is enough."""
    if not all(spec.make for spec in drive.wheels):
        if drive.kind != "belt":  # a belt drive has said why itself
            drive.sheet.warnings.append(Message("wheels_missing"))
        return drive._replace(fittings=tuple(fittings))
    seats, kinds = _seats(drive, fittings), list(kinds_of(fittings))
    for index, (seat, spec, fitting) in enumerate(zip(seats, drive.wheels, fittings, strict=True)):
        if not seat.holds and seat.wheel.body.is_iron and not kinds[index]:
            kinds[index] = "steel" * _seat(spec._replace(material="usual_steel"), fitting, drive.shock).holds
    if "steel" in kinds and (in_steel := drive.rework(tuple(kinds))):
        drive, seats = in_steel, _seats(in_steel, fittings)
    for index, (seat, spec) in enumerate(zip(seats, drive.wheels, strict=True), 1):
        _record(drive.sheet, index, seat, spec, kinds[index - 1])
    wheels = tuple(seat.wheel for seat in seats)
    return drive._replace(built=wheels, fittings=tuple(fittings), to_order=(*drive.to_order, *_to_order(drive, wheels)))


def remounted(drive: Drive, changes: Sequence[Fitting]) -> Drive:
    """The same drive with other bores, hubs or materials."""
    fittings = [{**old, **new} for old, new in zip(drive.fittings, changes, strict=False)]
    fresh = drive.rework(kinds_of(fittings))
    assert fresh is not None
    fresh.sheet.lines += [
        line for line in drive.sheet.lines if line.chapter == "chapter_type" and line not in fresh.sheet.lines
    ]
    fresh.sheet.warnings += [
        line.words for line in fresh.sheet.lines if isinstance(line, Remark) and line.words in drive.sheet.warnings
    ]
    return mounted(fresh._replace(title=drive.title, command=drive.command), fittings)


def is_cramped(drive: Drive) -> bool:
    """Whether a wheel is too small for its shaft to sit soundly in it, or for its teeth to last."""
    reasons = (warning.values.get("reason", warning) for warning in drive.sheet.warnings)
    return any(isinstance(reason, Message) and reason.key in _CRAMPED for reason in reasons)


def advice(drive: Drive) -> list[Message]:
    """For each key that fails, the hub or the bore that works."""
    said, failed = [], {check.key for check in drive.failures}
    for index, (spec, fitting, wheel) in enumerate(zip(drive.wheels, drive.fittings, drive.built, strict=False), 1):
        if failed & {f"key_crushing{index}", f"key_shear{index}"}:
            remedy = next(_remedies(spec, fitting, wheel, drive.shock), Message("no_bore_works"))
            said.append(said_of_wheel(drive, index, Message("key_fails", remedy=remedy)))
    return said


def _remedies(spec: WheelSpec, fitting: Fitting, wheel: Wheel, shock: int) -> Iterator[Message]:
    assert wheel.body.bore is not None
    free, size = {key: value for key, value in fitting.items() if key not in ("hub", "key")}, wheel.body.bore.size
    spec = spec._replace(material="usual_steel") if wheel.body.is_iron and "material" not in fitting else spec
    eighths = [f"{as_fraction(count / 8, '-')}in" for count in range(math.floor(size / INCH * 8) + 1, 61)]
    larger: Sequence[object] = eighths if wheel.body.bore.in_inches else usual_shafts(size + 0.1)
    for bore in [fitting["bore"], *larger[: 2 * _TRIED]]:
        with contextlib.suppress(InputError):
            if (seat := _seat(spec, {**free, "bore": bore}, shock)).holds and (hub := seat.wheel.body.hub):
                if bore is fitting["bore"]:
                    yield Message("hub_that_works", hub=f"{round(hub.diameter, 2):g}x{round(hub.length, 2):g}")
                yield (
                    Message("bore_that_works", bore=bore)
                    if "hub" not in fitting
                    else Message("bore_and_free_hub", bore=bore)
                )


def said_of_wheel(drive: Drive, index: int, words: Message) -> Message:
    """The words in terms of the drive's own options. Only a layout's wheels take all those of `make`."""
    if drive.kind != "layout":
        words = _without_body_options(words)
    if drive.kind in ("chain", "belt"):
        words = words.renaming({key: f"--{name}{index}" for key, name in _NUMBERED.items()})
    return Message("in_wheel", index=index, reason=words)


def _without_body_options(words: Message) -> Message:
    """Some words have a twin, ending in `_in_a_drive`, whose remedy needs no option that a design lacks."""
    values = {
        field: _without_body_options(value) if isinstance(value, Message) else value
        for field, value in words.values.items()
    }
    twin = f"{words.key}_in_a_drive"
    return Message(twin if twin in WORDS else words.key, **values)


def _seats(drive: Drive, fittings: Sequence[Fitting]) -> list[_Seat]:
    seats = []
    for index, (spec, fitting) in enumerate(zip(drive.wheels, fittings, strict=True), 1):
        try:
            seat = _seat(spec, fitting, drive.shock)
        except InputError as error:
            raise InputError(
                "in_wheel", index=index, reason=said_of_wheel(drive, index, error.message).values["reason"]
            ) from None
        warnings = (said_of_wheel(drive, index, warning) for warning in (*seat.wheel.warnings, *seat.warnings))
        seats.append(seat._replace(warnings=tuple(dict.fromkeys(warnings))))
    return seats


def _seat(spec: WheelSpec, fitting: Fitting, shock: int) -> _Seat:
    material = body_options.MATERIAL.read(fitting.get("material")) or Message(spec.material or "usual_steel")
    limits = key_strength.allowed(kind_of(str(material)) not in ("iron", "other"), shock)
    options = {**fitting, "material": str(material)}
    if not spec.torque:
        seat = _Seat(spec.made(**options), limits, True)
    else:
        seat = _piloted(spec, options, limits) if fitting.get("bore") is None else _keyed(spec, options, limits)
    seat.wheel.body.material = material
    return seat


def _keyed(spec: WheelSpec, asked: Fitting, limits: Allowed) -> _Seat:
    """The hub grows for the key, to two bores long at most."""
    typed, shafts = typed_bore(asked["bore"]), usual_shafts(0)
    is_keyed = typed.shape == "round" and shafts[0] <= typed.sizes[0] <= shafts[-1]
    options = {"hub": "auto", "keyway": is_keyed, **asked}
    try:
        wheel = spec.made(**options)
    except InputError as error:
        if error.message.key != "bore_too_large" or typed.shape != "round" or is_keyed:
            raise
        # A smaller bore gets a keyway, which this one was too large to have.
        raise with_a_size_that_works(error, lambda size: _keyed(spec, {**asked, "bore": size}, limits)) from None
    bore, key, hub = wheel.body.bore, wheel.body.key, wheel.body.hub
    if not (bore and key and hub):
        return _Seat(wheel, limits, True)
    needed, grain = hub_length_for(spec.torque, bore.size, key, limits), wheel.body.grain
    length = min(math.ceil(needed / grain) * grain, LONGEST_HUB * bore.size)
    if length > hub.length and options["hub"] == "auto":
        wheel = spec.made(**{**options, "hub": ("auto", length)})
    return _Seat(wheel, limits, wheel.span[1] - wheel.span[0] >= needed - 1e-9)


def _piloted(spec: WheelSpec, options: Fitting, limits: Allowed) -> _Seat:
    """With the hub of the smallest usual shaft that carries the torque, and whose key does."""
    shafts = usual_shafts(min(key_strength.least_shaft(float(spec.torque)), usual_shafts(0)[-1]))
    enough = (d for d in shafts if hub_length_for(spec.torque, d, metric_key(d), limits) <= LONGEST_HUB * d)
    shaft = next(enough, shafts[-1])
    for size in [shaft, *reversed([size for size in usual_shafts(0) if size < shaft])]:
        with contextlib.suppress(InputError):
            whole = _keyed(spec, {**options, "bore": size}, limits).wheel
            assert whole.body.hub is not None
            pilot = max((each for each in usual_shafts(0) if each <= _PILOT * size), default=3.0)
            wheel = spec.made(**{**options, "bore": pilot, "hub": tuple(whole.body.hub)})
            wheel.notes = (*wheel.notes, Message("pilot_bore_note", shaft=Measure(size)))
            too_small = [Message("no_room_for_shaft", shaft=shaft, most=size)] * (size < shaft)
            return _Seat(wheel, limits, True, shaft, (*too_small, *whole.body.warnings))
    return _Seat(spec.made(**options), limits, True, shaft, (Message("no_room_for_shaft", shaft=shaft, most=0),))


def _record(sheet: Worksheet, index: int, seat: _Seat, spec: WheelSpec, kind: str) -> None:
    wheel, body = seat.wheel, seat.wheel.body
    sheet.warnings += [warning for warning in seat.warnings if warning not in sheet.warnings]
    if wheel.profile:
        sheet.chapter = "chapter_diameters"
        sheet.step(f"df{index}", f"df{index}", wheel.profile.dimensions["root_diameter"].value, "mm")
    if not spec.torque:
        return
    sheet.chapter = "chapter_mounting"
    if kind == "steel":
        sheet.remark(Message("steel_for_the_key", wheel=sheet.wheel_name(index)))
    if seat.shaft:
        sheet.step(f"least_shaft{index}", f"dmin{index}", key_strength.least_shaft(spec.torque), "mm")
        sheet.step(f"shaft_diameter{index}", f"dt{index}", seat.shaft, "mm")
    if not (body.bore and body.hub):
        return
    bore = sheet.step(f"{'pilot_' * bool(seat.shaft)}bore{index}", f"dl{index}", body.bore.size, "mm")
    sheet.step(f"hub_diameter{index}", f"dm{index}", body.hub.diameter, "mm")
    length = sheet.step(f"hub_length{index}", f"lm{index}", body.hub.length, "mm")
    if body.key:
        key_strength.key_step(sheet, index, spec.torque, bore, body.key, length, seat.limits)
        sheet.warnings += [Message("in_wheel", index=index, reason=Message("key_as_in_iron"))] * (kind == "other")
    elif not seat.shaft:
        sheet.warnings.append(Message("in_wheel", index=index, reason=Message("bore_not_checked")))


def _to_order(drive: Drive, wheels: Sequence[Wheel]) -> Iterator[Message]:
    for index, wheel in enumerate(wheels, 1):
        yield Message("order_wheel", wheel=wheel.title, material=wheel.body.material)
        if (key := wheel.body.key) and key.standard and (hub := wheel.body.hub):
            sizes = {"width": round(key.width, 2), "height": round(key.height, 2)}
            length = math.ceil(KEY_IN_HUB * hub.length - 1e-6)
            yield Message(
                "order_key",
                width=sizes["width"],
                height=sizes["height"],
                length=length,
                standard=key.standard,
                index=index,
            )
