"""The shaft that a wheel is made for when none is given. Lengths are mm."""

import math
from functools import cache
from typing import NamedTuple

from sprocketgen.catalog.keys import inch_key, metric_key
from sprocketgen.design import key_strength
from sprocketgen.design.drive import WheelSpec
from sprocketgen.design.duty import Duty
from sprocketgen.design.key_strength import KEY_IN_HUB, LONGEST_HUB, Allowed, KeyJoint
from sprocketgen.design.tables import ROUNDING
from sprocketgen.reading import INCH, as_fraction

_SAME_SHAFT = 0.05
_EIGHTHS = range(3, 61)  # of an inch: the shafts that ASME B17.1 has keys for
_SHAFT_TO_WHEEL = 0.05  # the least, since a lightly loaded shaft must still hold its wheel steady; ours
_CRANKSHAFT = 1.35  # times the shaft that an engine's mean torque needs; ours
_SLOWEST_CRANKSHAFT = 1400  # rpm; a slower shaft is a gearbox's
# A kart's sprocket is on the crankshaft. A motorcycle's is on the gearbox's shaft, which is slower in low gear.
_SLOWEST_VEHICLES_CRANKSHAFT = 3000  # rpm; ours
_PILOT_SHARE = 0.55  # the most that a pilot bore is of its shaft
_SMALLEST_PILOT = 3.0


class Shaft(NamedTuple):
    """A shaft that a wheel is made for."""

    diameter: float
    bore: float | str  # the finished bore for it, as that would be typed


@cache
def usual_shafts(in_inches: bool) -> tuple[Shaft, ...]:
    """Returns the usual shafts, the smallest first: those of the metric table, or every eighth of an inch."""
    if in_inches:
        return tuple(Shaft(count / 8 * INCH, f"{as_fraction(count / 8, '-')}in") for count in _EIGHTHS)
    return tuple(Shaft(size, size) for size in key_strength.usual_shafts())


def expected_shaft(spec: WheelSpec, limits: Allowed) -> Shaft:
    """Returns the motor's shaft; or the smallest usual one that carries the torque, and whose key does."""
    if spec.motor and spec.motor.motor.shaft:
        return Shaft(spec.motor.motor.shaft, spec.motor.bore)
    for_torque = float(key_strength.least_shaft(float(spec.torque)))
    least = max(for_torque, spec.least_shaft, _SHAFT_TO_WHEEL * spec.pitch_diameter)
    shafts = usual_shafts(spec.in_inches)
    for shaft in shafts:
        if shaft.diameter >= least - ROUNDING and _has_a_key_that_holds(spec, shaft.diameter, limits):
            return shaft
    return shafts[-1]


def _has_a_key_that_holds(spec: WheelSpec, diameter: float, limits: Allowed) -> bool:
    key = inch_key(diameter) if spec.in_inches else metric_key(diameter)
    joint = KeyJoint(key, diameter, spec.torque, limits)
    longest_hub = LONGEST_HUB * diameter
    return joint.least_length() <= KEY_IN_HUB * longest_hub and joint.holds_at(joint.length_in(longest_hub))


def pilot_bore(spec: WheelSpec, shaft: float) -> float | str:
    """Returns the pilot bore that will be opened to a shaft, as it would be typed."""
    pilots = [pilot.bore for pilot in usual_shafts(spec.in_inches) if pilot.diameter <= _PILOT_SHARE * shaft]
    return pilots[-1] if pilots else _SMALLEST_PILOT


def is_motors_shaft(spec: WheelSpec, diameter: float) -> bool:
    """Returns whether the wheel sits on a motor, and that motor's shaft has this diameter."""
    return spec.motor is not None and abs(spec.motor.motor.shaft - diameter) < _SAME_SHAFT


def shaft_length(spec: WheelSpec, diameter: float) -> float:
    """Returns the length of a wheel's shaft of this diameter. Only a motor's is known; any other has no limit."""
    if spec.motor and is_motors_shaft(spec, diameter):
        return spec.motor.motor.shaft_length or math.inf
    return math.inf


def on_their_shafts(
    small: WheelSpec, large: WheelSpec, duty: Duty, is_vehicle: bool = False
) -> tuple[WheelSpec, WheelSpec]:
    """Returns the small and the large wheel, with what the motor or the engine asks of their shafts."""
    driving, driven = (large, small) if duty.raises_speed else (small, large)
    slowest_crankshaft = _SLOWEST_VEHICLES_CRANKSHAFT if is_vehicle else _SLOWEST_CRANKSHAFT
    if duty.motor:
        motor = duty.motor.motor
        # The driven shaft bears the motor's pull, so it is thinner only as far as a smaller torque allows.
        least = motor.shaft * min(1.0, duty.ratio) ** (1 / 3)
        driving = driving._replace(motor=duty.motor, in_inches=driving.in_inches or motor.is_inch)
        driven = driven._replace(least_shaft=least, in_inches=driven.in_inches or motor.is_inch)
    elif duty.prime_mover == "engine" and duty.speed >= slowest_crankshaft:
        for_mean_torque = float(key_strength.least_shaft(float(driving.torque)))
        driving = driving._replace(least_shaft=_CRANKSHAFT * for_mean_torque, is_on_engine=True)
    return (driven, driving) if duty.raises_speed else (driving, driven)
