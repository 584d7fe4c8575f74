"""Finds the hub, or else the bore, with which a key that fails would hold."""

from collections.abc import Sequence

from sprocketgen.design.drive import Fitting, WheelSpec
from sprocketgen.design.seats import in_steel, seat_wheel
from sprocketgen.design.shafts import usual_shafts
from sprocketgen.errors import InputError
from sprocketgen.parts.body import Hub
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message

_BORES_TRIED = 24  # in search of one whose key holds


def remedy_for_key(spec: WheelSpec, fitting: Fitting, wheel: Wheel, shock: int) -> Message:
    """Returns the words that name a hub, or else a larger bore, with which the wheel's key holds."""
    if wheel.body.is_iron and "material" not in fitting:
        spec = in_steel(spec)
    free_fitting = {key: value for key, value in fitting.items() if key not in ("hub", "key")}
    hub = _hub_that_holds(spec, free_fitting, shock)
    if hub:
        return Message("hub_that_works", hub=f"{round(hub.diameter, 2):g}x{round(hub.length, 2):g}")
    for bore in _larger_bores(wheel)[:_BORES_TRIED]:
        if _hub_that_holds(spec, {**free_fitting, "bore": bore}, shock):
            if "hub" in fitting:
                return Message("bore_and_free_hub", bore=bore)
            return Message("bore_that_works", bore=bore)
    return Message("no_bore_works")


def _hub_that_holds(spec: WheelSpec, fitting: Fitting, shock: int) -> Hub | None:
    """Returns the hub that the wheel gets, or None if it cannot be made or its key does not hold."""
    try:
        seat = seat_wheel(spec, fitting, shock)
    except InputError:
        return None
    return seat.wheel.body.hub if seat.holds else None


def _larger_bores(wheel: Wheel) -> Sequence[float | str]:
    """Returns the bores above the wheel's own, as they would be typed: usual shafts in mm, or eighths of an inch."""
    bore = wheel.body.bore
    assert bore is not None
    return [shaft.bore for shaft in usual_shafts(bore.in_inches) if shaft.diameter > bore.size + 0.1]
