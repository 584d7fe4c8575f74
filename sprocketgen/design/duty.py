"""What a drive must do and the room that it has: the part of the request that chains and belts share."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import PI, Term, symbol
from sprocketgen.options import duty as options
from sprocketgen.options.duty import POWERS, RATIOS
from sprocketgen.options.record import Values
from sprocketgen.reading import units
from sprocketgen.words import Message

KW_PER_HP = units.HP.size


class Given(NamedTuple):
    """The duty as symbols on a worksheet: kW, the driving shaft's rpm, and the large wheel over the small."""

    power: float
    speed: float
    ratio: float


def torque_of(power: float, rpm: float) -> float:
    """T = 30000·P/(π·n), in N·m from kW."""
    return 30_000 * power / (PI * rpm)


class Duty(NamedTuple):
    """kW, rpm and mm."""

    power: float
    speed: float  # of the driving shaft
    ratio: float  # driving speed over driven speed
    shifts: int
    centre_distance: float | None
    least_distance: float | None
    most_distance: float | None
    most_diameter: float | None
    prime_mover: str = "motor"

    @property
    def raises_speed(self) -> bool:
        return self.ratio < 1

    @property
    def wheel_ratio(self) -> float:
        """Large wheel over small."""
        return 1 / self.ratio if self.raises_speed else self.ratio

    @property
    def has_limits(self) -> bool:
        return self != self.without_limits()

    def without_limits(self) -> "Duty":
        return self._replace(centre_distance=None, least_distance=None, most_distance=None, most_diameter=None)

    def heavier(self, load: str, loads: Sequence[str]) -> str:
        """The textbooks have no factor for an engine, so with one the load is taken a class heavier."""
        return loads[min(loads.index(load) + (self.prime_mover == "engine"), len(loads) - 1)]

    def within_room(self, distance: float) -> float:
        return min(max(distance, self.least_distance or 0.0), self.most_distance or math.inf)

    def record(self, sheet: Worksheet) -> Given:
        """Writes the duty down."""
        sheet.chapter = "chapter_duty"
        given = Given(
            sheet.step("power", "P", self.power, "kW"),
            sheet.step("driving_speed", "n", self.speed, "rpm"),
            sheet.step("ratio", "u", self.wheel_ratio, note="raises_speed" if self.raises_speed else None),
        )
        sheet.step("shifts", "", self.shifts)
        sheet.remark(Message(f"driven_by_{self.prime_mover}"))
        sheet.results["driver"] = "large" if self.raises_speed else "small"
        return given

    def record_speeds(self, sheet: Worksheet, given: Given, real_ratio: float) -> Term:
        """Returns the small wheel's rpm, at which the drive is rated."""
        fast = sheet.step("n1", "n1", given.speed * real_ratio if self.raises_speed else given.speed, "rpm")
        slow = sheet.step("n2", "n2", given.speed if self.raises_speed else given.speed / real_ratio, "rpm")
        sheet.step("torque1", "T1", torque_of(given.power, fast), "N·m")
        sheet.step("torque2", "T2", torque_of(given.power, slow), "N·m")
        return fast

    def check_room(self, sheet: Worksheet, distance: float, outside_diameter: float, allowed_change: float) -> None:
        """`allowed_change` is how far a standard length may move the centre distance that was asked for."""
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
    """`pinned_ratio` stands in when both wheels are pinned and no ratio is given."""
    rpm, ratio, driven = given.needed(options.SPEED), given[options.RATIO], given[options.DRIVEN_SPEED]
    if driven is not None and ratio is None:
        slowest, fastest = reading.round_up(rpm / RATIOS.high, 4), reading.round_down(rpm / RATIOS.low, 4)
        typed = given.typed[options.DRIVEN_SPEED.key]
        ratio = rpm / reading.quantity(options.DRIVEN_SPEED.flag, typed, units.RPM, slowest, fastest)
    elif driven is not None or not (ratio := ratio or pinned_ratio):
        raise InputError("give_one_of", options=[options.RATIO.flag, options.DRIVEN_SPEED.flag])
    distance, least, most, diameter = (given[option] for option in options.ROOM.options)
    if least and most and least > most:
        raise InputError("too_large", name=options.MIN_CENTRE_DISTANCE.flag, value=least, most=most, unit=" mm")
    if distance and not (least or 0.0) <= distance <= (most or math.inf):
        option = options.MIN_CENTRE_DISTANCE if least and distance < least else options.MAX_CENTRE_DISTANCE
        raise InputError("distance_outside_room", value=distance, option=option.flag, limit=given[option])
    power, shifts = _kilowatts(given, rpm), given[options.SHIFTS]
    return Duty(power, rpm, ratio, shifts, distance, least, most, diameter, given[options.PRIME_MOVER])


def _kilowatts(given: Values, rpm: float) -> float:
    ways = (options.POWER, options.TORQUE, options.HORSEPOWER)
    if sum(option in given for option in ways) != 1:
        raise InputError("give_one_of", options=[option.flag for option in ways])
    if options.TORQUE not in given:
        return given[options.POWER] or KW_PER_HP * given.needed(options.HORSEPOWER)
    per_kw = float(torque_of(1, rpm))
    least, most = (float(f"{limit * per_kw:.3g}") for limit in (POWERS.low, POWERS.high))
    return (1 / per_kw) * reading.quantity(options.TORQUE.flag, given.typed["torque"], units.NM, least, most)


def doubts_about(given: Values) -> list[Message]:
    """Warns of a ratio typed as 1/3, which is how a gearbox that slows a shaft threefold is often marked."""
    typed, ratio = given.typed.get(options.RATIO.key), given[options.RATIO]
    if ratio is None or ratio >= 1 or "/" not in str(typed):
        return []
    return [
        Message(
            "ratio_raises_speed", value=typed, speed=round(given.needed(options.SPEED) / ratio, 1), slower=1 / ratio
        )
    ]
