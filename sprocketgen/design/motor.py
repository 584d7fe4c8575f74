"""The electric motor that a drive's wheel sits on: named or assumed, and what it asks of the drive."""

from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import motors
from sprocketgen.catalog.motors import Motor
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import greatest, symbol
from sprocketgen.options import chain_drive
from sprocketgen.options import duty as options
from sprocketgen.options.choices import Method
from sprocketgen.options.record import Values
from sprocketgen.reading import INCH
from sprocketgen.words import Measure, Message

_GAP = 30  # mm beside the motor's body; ours, and what the textbooks leave between two sprockets
_LEAST_TOO_LARGE = 10  # kW; a motor that is not listed is too small under this, and needs no warning


class DrivingMotor(NamedTuple):
    """The motor whose shaft carries the driving wheel."""

    motor: Motor
    is_named: bool  # False if it is only assumed from the power and the speed

    @property
    def bore(self) -> str:
        """Returns the finished bore for its shaft, as it would be typed."""
        if self.motor.is_inch:
            return f"{self.motor.shaft / INCH:g}in"
        return f"{self.motor.shaft:g}H7"

    def describe(self) -> Message:
        """Returns the words that name it and its shaft, and say whether it is assumed."""
        motor = self.motor
        if not motor.shaft:
            return Message("as_said", words=motor.name)
        key = "motor_named" if self.is_named else "motor_assumed"
        return Message(key, motor=motor.name, shaft=Measure(motor.shaft))

    def record(self, sheet: Worksheet) -> None:
        """Writes the motor down among the given data."""
        motor = self.motor
        sheet.results["motor"] = motor.name
        sheet.results["motor_source"] = "named" if self.is_named else "assumed"
        sheet.remark(Message("driven_by_named_motor" if self.is_named else "driven_by_assumed_motor", motor=motor.name))
        if motor.shaft:
            sheet.step("motor_shaft", "dđc", motor.shaft, "mm", "shaft_of_air" if motor.series == "4A" else None)
        if motor.shaft_length:
            sheet.step("motor_shaft_length", "lđc", motor.shaft_length, "mm")
        sheet.step("motor_body", "Dđc", motor.body, "mm", None if motor.listed_body else "body_estimated")

    def least_distance_step(self, sheet: Worksheet, driven_diameter: float) -> float:
        """Returns the least centre distance in mm at which the driven wheel, of that outside diameter, clears the body.

        The driven machine is taken to be no smaller than the motor.
        """
        body = symbol("Dđc", self.motor.body)
        return sheet.step("motor_distance", "ađc", (body + greatest(body, driven_diameter)) / 2 + _GAP, "mm")

    def check_distance(self, sheet: Worksheet, distance: float) -> None:
        """Checks a centre distance in mm against the least. For a motor that is only assumed, it is a warning."""
        least = sheet.known("motor_distance")
        check = sheet.check("clears_motor", distance, "≥", least, "mm", advisory=not self.is_named)
        if not check.passed and not self.is_named:
            sheet.warnings.append(Message("too_near_the_motor", motor=self.motor.name, least=Measure(round(least))))

    def check_pulley(self, sheet: Worksheet, diameter: float, is_classical: bool) -> None:
        """Warns of a pulley so small that the belts' pull overloads the motor's bearings."""
        power = self.motor.power or float(sheet.results["power"])
        least = motors.least_pulley(self.motor, power, is_classical)
        if not sheet.check("motor_pulley", diameter, "≥", least, "mm", advisory=True).passed:
            sheet.warnings.append(Message("pulley_small_for_motor", motor=self.motor.name, least=Measure(round(least))))


def named_motor(given: Values) -> Motor | None:
    """Returns the motor that the options name, if any."""
    name = given[options.MOTOR]
    if name is None or _is_auto(name) or reading.is_blank(name):
        return None
    if given[options.PRIME_MOVER] != "motor":
        raise InputError("motor_and_engine", value=name)
    rpm = given[options.SPEED]
    return motors.find(name, options.MOTOR.flag, motors.winding_for(rpm) if rpm else None)


def driving_motor(given: Values, power: float, rpm: float) -> DrivingMotor | None:
    """Returns the named motor; or else the usual one for so many kW, if the speed is an electric motor's own."""
    named = named_motor(given)
    if named:
        return DrivingMotor(named, is_named=True)
    winding = _winding_to_assume(given, rpm)
    usual = motors.usual(power, winding) if winding else None
    return DrivingMotor(usual, is_named=False) if usual else None


def _winding_to_assume(given: Values, rpm: float) -> motors.Winding | None:
    """Returns the winding of the motor to assume, if any. A scooter's motor has no industrial frame."""
    name = given[options.MOTOR]
    is_left_to_us = name is None or _is_auto(name)
    is_a_vehicle = given[chain_drive.METHOD] == Method.STRENGTH or chain_drive.BREAKING_LOAD in given
    if is_left_to_us and given[options.PRIME_MOVER] == "motor" and not is_a_vehicle:
        return motors.winding_for(rpm)
    return None


def _is_auto(name: object) -> bool:
    return reading.squeezed(str(name)) in ("auto", "tudong")


def doubts_about_motor(given: Values, driver: DrivingMotor | None, power: float, rpm: float) -> list[Message]:
    """Returns warnings about a named motor that does not suit the duty, or a motor that is too large to be assumed."""
    if driver is None:
        is_too_large = _winding_to_assume(given, rpm) is not None and power > _LEAST_TOO_LARGE
        return [Message("no_frame_listed")] if is_too_large else []
    if not driver.is_named:
        return []
    motor = driver.motor
    doubts = []
    if motor.power and not motors.is_strong_enough(motor, power):
        doubts.append(Message("motor_too_weak", motor=motor.name, rated=motor.power, power=round(power, 2)))
    winding = motors.winding_for(rpm)
    if winding is None or winding.poles != motor.poles:
        doubts.append(Message("not_the_motors_speed", motor=motor.name, speed=rpm))
    return doubts
