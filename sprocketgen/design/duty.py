"""What a drive must do and the room that it has: the part of the request that chains and belts share."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.design.motor import DrivingMotor, doubts_about_motor, driving_motor, named_motor
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import PI, Term, symbol
from sprocketgen.options import duty as options
from sprocketgen.options.duty import POWERS, RATIOS
from sprocketgen.options.record import Values
from sprocketgen.reading import units
from sprocketgen.words import Message

KW_PER_HP = units.HP.size
_WAYS_OF_POWER = (options.POWER, options.TORQUE, options.HORSEPOWER)


class DutyTerms(NamedTuple):
    """The duty as symbols on a worksheet."""

    power: float  # kW
    speed: float  # rpm of the driving shaft
    ratio: float  # the large wheel over the small


def torque_of(power: float, rpm: float) -> float:
    """Returns the torque in N·m of a power in kW: T = 30000·P/(π·n)."""
    return 30_000 * power / (PI * rpm)


class Duty(NamedTuple):
    """What a drive must do, and its room in mm. A size that was not asked for is None."""

    power: float  # kW
    speed: float  # rpm of the driving shaft
    ratio: float  # driving speed over driven speed
    shifts: int  # a day
    centre_distance: float | None
    least_distance: float | None
    most_distance: float | None
    most_diameter: float | None  # over the large wheel
    prime_mover: str = "motor"
    motor: DrivingMotor | None = None

    @property
    def raises_speed(self) -> bool:
        return self.ratio < 1

    @property
    def wheel_ratio(self) -> float:
        """Returns the ratio of the large wheel to the small, whichever of them drives."""
        return 1 / self.ratio if self.raises_speed else self.ratio

    def heavier(self, load: str, loads: Sequence[str]) -> str:
        """Returns the class of load that the textbooks' factors are read for. `loads` lists them, lightest first.

        The textbooks have no factor for an engine, so with one the load is taken a class heavier.
        """
        place = loads.index(load)
        if self.prime_mover == "engine":
            place = min(place + 1, len(loads) - 1)
        return loads[place]

    def within_room(self, distance: float) -> float:
        """Returns the centre distance nearest to `distance` that the room allows, in mm."""
        least = self.least_distance or 0.0
        most = self.most_distance or math.inf
        return min(max(distance, least), most)

    def distance_error(self, distance: float) -> float:
        """Returns the per cent by which a centre distance misses the one that was asked for, if any."""
        return 100 * abs(distance / self.centre_distance - 1) if self.centre_distance else 0.0

    def record(self, sheet: Worksheet) -> DutyTerms:
        """Writes the duty down, and returns its symbols."""
        sheet.chapter = "chapter_duty"
        power = sheet.step("power", "P", self.power, "kW")
        speed = sheet.step("driving_speed", "n", self.speed, "rpm")
        ratio = sheet.step("ratio", "u", self.wheel_ratio, note="raises_speed" if self.raises_speed else None)
        sheet.step("shifts", "", self.shifts)
        if self.motor:
            self.motor.record(sheet)
        else:
            sheet.remark(Message(f"driven_by_{self.prime_mover}"))
        sheet.results["driver"] = "large" if self.raises_speed else "small"
        return DutyTerms(power, speed, ratio)

    @property
    def outcome_keys(self) -> tuple[str, str]:
        """Returns the keys of the real ratio and of the driven wheel's speed, which lead a drive's summary."""
        return "real_ratio", "n1" if self.raises_speed else "n2"

    def record_speeds(self, sheet: Worksheet, given: DutyTerms, real_ratio: float) -> Term:
        """Writes down both wheels' speeds and torques. Returns the small wheel's rpm, at which the drive is rated."""
        if self.raises_speed:
            n1 = sheet.step("n1", "n1", given.speed * real_ratio, "rpm")
            n2 = sheet.step("n2", "n2", given.speed, "rpm")
        else:
            n1 = sheet.step("n1", "n1", given.speed, "rpm")
            n2 = sheet.step("n2", "n2", given.speed / real_ratio, "rpm")
        sheet.results["driven_speed"] = float(n1 if self.raises_speed else n2)
        sheet.step("torque1", "T1", torque_of(given.power, n1), "N·m")
        sheet.step("torque2", "T2", torque_of(given.power, n2), "N·m")
        return n1

    def clear_distance_step(self, sheet: Worksheet, outside_diameters: tuple[float, float]) -> float:
        """Returns the least centre distance in mm that the motor leaves, or 0 if there is none.

        The `outside_diameters` are those of the small and of the large wheel.
        """
        if self.motor is None:
            return 0.0
        small, large = outside_diameters
        return self.motor.least_distance_step(sheet, small if self.raises_speed else large)

    def check_room(self, sheet: Worksheet, distance: float, outside_diameter: float, allowed_change: float) -> None:
        """Checks the centre distance and the large wheel against the motor and the room, all in mm.

        `allowed_change` is how far a standard length may move the centre distance that was asked for.
        """
        if self.motor:
            self.motor.check_distance(sheet, distance)
        if self.centre_distance:
            change = symbol("|a − a0|", abs(distance - self.centre_distance))
            sheet.check("centre_distance_change", change, "≤", allowed_change, "mm")
        if self.least_distance:
            sheet.check("room_least_distance", distance, "≥", self.least_distance, "mm")
        if self.most_distance:
            sheet.check("room_most_distance", distance, "≤", self.most_distance, "mm")
        if self.most_diameter:
            sheet.check("room_diameter", outside_diameter, "≤", self.most_diameter, "mm")


def read_duty(given: Values, pinned_ratio: float | None) -> Duty:
    """Returns the duty that the options give. `pinned_ratio` is that of two pinned wheels, used if none is given."""
    given = _with_nameplate(given)
    rpm = given.needed(options.SPEED)
    ratio = _read_ratio(given, rpm, pinned_ratio)
    _check_distances_agree(given)
    power = _read_kilowatts(given, rpm)
    return Duty(
        power=power,
        speed=rpm,
        ratio=ratio,
        shifts=given[options.SHIFTS],
        centre_distance=given[options.CENTRE_DISTANCE],
        least_distance=given[options.MIN_CENTRE_DISTANCE],
        most_distance=given[options.MAX_CENTRE_DISTANCE],
        most_diameter=given[options.MAX_DIAMETER],
        prime_mover=given[options.PRIME_MOVER],
        motor=driving_motor(given, power, rpm),
    )


def _with_nameplate(given: Values) -> Values:
    """Returns the options with a named motor's own speed and power, where those were left out."""
    motor = named_motor(given)
    has_speed = options.SPEED in given
    has_power = any(option in given for option in _WAYS_OF_POWER)
    if motor is None or (has_speed and has_power):
        return given
    if not motor.power:
        raise InputError("frame_has_no_rating", value=given[options.MOTOR])
    if not has_speed:
        given = given.changed({options.SPEED: float(motor.speed)})
    if not has_power:
        given = given.changed({options.POWER: float(motor.power)})
    return given


def _read_ratio(given: Values, rpm: float, pinned_ratio: float | None) -> float:
    has_driven_speed = given[options.DRIVEN_SPEED] is not None
    if has_driven_speed and given[options.RATIO] is None:
        return rpm / _read_driven_speed(given, rpm)
    ratio = given[options.RATIO] or pinned_ratio
    if has_driven_speed or not ratio:
        raise InputError("give_one_of", options=[options.RATIO.flag, options.DRIVEN_SPEED.flag])
    return ratio


def _read_driven_speed(given: Values, rpm: float) -> float:
    """Returns the driven shaft's rpm, whose limits follow from those of the ratio."""
    slowest = reading.round_up(rpm / RATIOS.high, 4)
    fastest = reading.round_down(rpm / RATIOS.low, 4)
    typed = given.typed[options.DRIVEN_SPEED.key]
    return reading.quantity(options.DRIVEN_SPEED.flag, typed, units.RPM, slowest, fastest)


def _check_distances_agree(given: Values) -> None:
    wanted = given[options.CENTRE_DISTANCE]
    least = given[options.MIN_CENTRE_DISTANCE] or 0.0
    most = given[options.MAX_CENTRE_DISTANCE] or math.inf
    if least > most:
        raise InputError("too_large", name=options.MIN_CENTRE_DISTANCE.flag, value=least, most=most, unit=" mm")
    if wanted and wanted < least:
        raise InputError("distance_outside_room", value=wanted, option=options.MIN_CENTRE_DISTANCE.flag, limit=least)
    if wanted and wanted > most:
        raise InputError("distance_outside_room", value=wanted, option=options.MAX_CENTRE_DISTANCE.flag, limit=most)


def _read_kilowatts(given: Values, rpm: float) -> float:
    ways_given = [option for option in _WAYS_OF_POWER if option in given]
    if len(ways_given) != 1:
        raise InputError("give_one_of", options=[option.flag for option in _WAYS_OF_POWER])
    if options.TORQUE in given:
        return _kilowatts_from_torque(given, rpm)
    return given[options.POWER] or KW_PER_HP * given.needed(options.HORSEPOWER)


def _kilowatts_from_torque(given: Values, rpm: float) -> float:
    """Returns the power of the given torque, whose limits are those of the power, to three digits."""
    torque_per_kw = float(torque_of(1, rpm))
    least = float(f"{POWERS.low * torque_per_kw:.3g}")
    most = float(f"{POWERS.high * torque_per_kw:.3g}")
    torque = reading.quantity(options.TORQUE.flag, given.typed[options.TORQUE.key], units.NM, least, most)
    return (1 / torque_per_kw) * torque


def doubts_about(given: Values, duty: Duty) -> list[Message]:
    """Returns the warnings about what was typed: of the ratio, and of the motor."""
    return [*_doubts_about_ratio(given, duty), *doubts_about_motor(given, duty.motor, duty.power, duty.speed)]


def _doubts_about_ratio(given: Values, duty: Duty) -> list[Message]:
    """Returns a warning if the ratio was typed as 1/3, which is how a gearbox that slows a shaft is often marked."""
    typed = given.typed.get(options.RATIO.key)
    ratio = given[options.RATIO]
    if ratio is None or ratio >= 1 or "/" not in str(typed):
        return []
    driven_speed = round(duty.speed / ratio, 1)
    return [Message("ratio_raises_speed", value=typed, speed=driven_speed, slower=1 / ratio)]
