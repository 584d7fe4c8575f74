"""What a drive must do and the room that it has: the part of the request that chains and belts share."""

import math
import re
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.reading import Number

KW_PER_HP = 0.7457
_POWERS = (0.001, 10_000.0)
_SPEEDS = (0.01, 100_000.0)
_RATIOS = (0.01, 100.0)


class Duty(NamedTuple):
    power: float
    speed: float  # of the driving shaft
    ratio: float  # driving speed over driven speed
    shifts: int
    centre_distance: float | None
    least_distance: float | None
    most_distance: float | None
    most_diameter: float | None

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

    def within_room(self, distance: float) -> float:
        return min(max(distance, self.least_distance or 0.0), self.most_distance or math.inf)

    def record(self, sheet: Worksheet) -> None:
        sheet.chapter = "chapter_duty"
        sheet.step("power", "P", self.power, "kW")
        sheet.step("driving_speed", "n", self.speed, "rpm")
        sheet.step("ratio", "u", self.wheel_ratio, note="raises_speed" if self.raises_speed else None)
        sheet.step("shifts", "", self.shifts)
        sheet.results["driver"] = "large" if self.raises_speed else "small"

    def record_speeds(self, sheet: Worksheet, real_ratio: float) -> float:
        """Returns the small wheel's speed, at which the drive is rated."""
        if self.raises_speed:
            sheet.step("n2", "n2", self.speed, "rpm", "{n}")
            return sheet.step("n1", "n1", self.speed * real_ratio, "rpm", "{n}·{u'}")
        sheet.step("n2", "n2", self.speed / real_ratio, "rpm", "{n}/{u'}")
        return sheet.step("n1", "n1", self.speed, "rpm", "{n}")

    def check_room(self, sheet: Worksheet, distance: float, outside_diameter: float, allowed_change: float) -> None:
        """`allowed_change` is how far a standard length may move the centre distance that was asked for."""
        if self.centre_distance:
            sheet.check(
                "centre_distance_change", "|a − a0|", abs(distance - self.centre_distance), "≤", allowed_change, "mm"
            )
        if self.least_distance:
            sheet.check("room_least_distance", "a", distance, "≥", self.least_distance, "mm")
        if self.most_distance:
            sheet.check("room_most_distance", "a", distance, "≤", self.most_distance, "mm")
        if self.most_diameter:
            sheet.check("room_diameter", "da2", outside_diameter, "≤", self.most_diameter, "mm")


def read_duty(
    power: Number | None,
    torque: Number | None,
    horsepower: Number | None,
    speed: Number | None,
    ratio: Number | None,
    driven_speed: Number | None,
    pinned_ratio: float | None,
    shifts: Number | None,
    **room: Number | None,
) -> Duty:
    """`pinned_ratio` stands in when both wheels are pinned and no ratio is given."""
    if speed is None:
        raise InputError("option_needs", option="design", needed="--speed")
    rpm = reading.number("--speed", speed, *_SPEEDS, may_be_thousands=True)
    if ratio is not None and driven_speed is None:
        wanted = reading.number("--ratio", ratio, *_RATIOS)
    elif driven_speed is not None and ratio is None:
        driven = reading.number(
            "--driven-speed", driven_speed, rpm / _RATIOS[1], rpm / _RATIOS[0], may_be_thousands=True
        )
        wanted = rpm / driven
    elif ratio is None and pinned_ratio:
        wanted = pinned_ratio
    else:
        raise InputError("give_one_of", options=["--ratio", "--driven-speed"])
    distance, least, most, diameter = (
        None
        if room[name] is None
        else reading.length(reading.option_name(name), room[name] or 0, 10, may_be_thousands=True)
        for name in ("centre_distance", "min_centre_distance", "max_centre_distance", "max_diameter")
    )
    if least and most and least > most:
        raise InputError("too_large", name="--min-centre-distance", value=least, most=most, unit=" mm")
    if distance:
        reading.length("--centre-distance", distance, least or 0.0, most or math.inf)
    shift_count = reading.optional_count("--shifts", shifts, 1, 3) or 1
    return Duty(_kilowatts(power, torque, horsepower, rpm), rpm, wanted, shift_count, distance, least, most, diameter)


def _kilowatts(power: Number | None, torque: Number | None, horsepower: Number | None, rpm: float) -> float:
    given = {"--power": power, "--torque": torque, "--horsepower": horsepower}
    chosen = [(option, value) for option, value in given.items() if value is not None]
    if len(chosen) != 1:
        raise InputError("give_one_of", options=list(given))
    option, value = chosen[0]
    factor = {"--power": 1.0, "--torque": rpm * math.tau / 60_000, "--horsepower": KW_PER_HP}[option]
    if option == "--power" and (suffix := re.fullmatch(r"(.*?)\s*(kw|hp)", str(value).strip().lower())):
        value, factor = suffix[1], KW_PER_HP if suffix[2] == "hp" else 1.0
    low, high = (float(f"{limit / factor:.3g}") for limit in _POWERS)
    return factor * reading.number(option, value, low, high, may_be_thousands=option == "--torque")
