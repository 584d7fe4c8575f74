"""Three-phase motors: by their names, and as they are usually built for a power and a speed."""

import re
from functools import cache
from typing import Any, NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.reading import INCH, units

IEC, NEMA = "IEC", "NEMA"
_NAMEPLATE_ROUNDING = 1.02  # so that 3 hp, which is 2.24 kW, finds the motor of 2.2 kW
_SMALLEST_POWER = 0.09  # kW; smaller motors are not built in these frames
_BODY_TO_SHAFT_HEIGHT = 2.2  # where the body is not listed; ours, and more than that of any listed motor
_USUAL_POLES = 4

_CYRILLIC = str.maketrans("АВКМСУ", "ABKMCY")
_CLIMATE = r"Y[123]$"  # the mark that ends a Soviet name, as in 4A112M4Y3
# A maker's prefix; the shaft height; the frame's length with any mark of its core; and the poles.
_IEC_NAME = r"(?:IEC|Y[E]?[2-4]?(?=-)|Y|MS)?-?(\d{2,3})((?:[SML][A-C12]??|[A-C])?)(?:-?([2468])P?)?"
_NEMA_NAME = r"(NEMA)?-?(56|(?:14|18|21|25|28|32|36|40|44)[2-9](?=T))(T?[CH]?)"


class Motor(NamedTuple):
    """One motor, or one frame. Lengths are mm, and a figure that is not known is 0."""

    series: str
    type: str
    power: float  # kW
    poles: int
    speed: float  # rpm
    shaft_height: float
    shaft: float  # its diameter
    shaft_length: float
    listed_body: float = 0.0  # its diameter, without the terminal box

    @property
    def name(self) -> str:
        """Returns the type, after its series unless the type says that itself."""
        return f"{self.series} {self.type}" if self.series in (IEC, NEMA) else self.type

    @property
    def body(self) -> float:
        """Returns the body's diameter in mm: as listed, or else estimated from the shaft height."""
        return self.listed_body or float(round(_BODY_TO_SHAFT_HEIGHT * self.shaft_height))

    @property
    def is_inch(self) -> bool:
        return self.series == NEMA


class Winding(NamedTuple):
    """What sets an induction motor's speed."""

    frequency: int  # Hz
    poles: int


def _table() -> dict[str, Any]:
    return data.read("tables/motors")


@cache
def listed(series: str) -> tuple[Motor, ...]:
    """Returns the motors of the series IEC, 4A or K: by their poles, and the smallest first."""
    return tuple(Motor(series, *row) for row in _table()["series"][series])


def winding_for(rpm: float) -> Winding | None:
    """Returns the winding whose own speed this is, or None if no usual motor runs at it."""
    for frequency, poles, least, most in _table()["speeds"]:
        if least <= rpm <= most:
            return Winding(frequency, poles)
    return None


def usual(power: float, winding: Winding) -> Motor | None:
    """Returns the smallest motor of at least so many kW: IEC's at 50 Hz, and NEMA's at 60. None if none is listed."""
    if power < _SMALLEST_POWER:
        return None
    if winding.frequency == 50:
        motors = [motor for motor in listed(IEC) if motor.poles == winding.poles]
    else:
        rows = _table()["nema"]["usual"][str(winding.poles)]
        motors = [_nema_frame(frame, winding.poles)._replace(power=hp * units.HP.size) for hp, frame in rows]
    return next((motor for motor in motors if is_strong_enough(motor, power)), None)


def is_strong_enough(motor: Motor, power: float) -> bool:
    """Returns whether the motor is rated at so many kW, within the rounding of its nameplate."""
    return power <= _NAMEPLATE_ROUNDING * motor.power


def least_pulley(motor: Motor, power: float, is_classical: bool) -> float:
    """Returns the diameter in mm of the smallest V-pulley that NEMA MG 1 allows on a motor of so many kW."""
    table = _table()["least_pulley"]
    horsepower = power / units.HP.size if motor.is_inch else power * table["horsepower_of_50_hz"]
    row = table["classical" if is_classical else "narrow"][str(motor.poles)]
    large_enough = [inches for most, inches in zip(table["horsepower"], row, strict=False) if horsepower <= most + 1e-6]
    inches: float = large_enough[0] if large_enough else max(row)
    return round(inches * INCH, 2)


def find(name: str, flag: str, winding: Winding | None) -> Motor:
    """Returns the motor or the frame that a name means, such as 100LA-4, 132M, 4A112M4, K160S4 or 184T.

    `winding` is that of the duty's speed. It gives the poles where the name does not.
    """
    text = re.sub(r"[\s_]", "", reading.line_of_text(flag, name).upper()).replace("АИР", "4A").translate(_CYRILLIC)
    motor = _soviet_or_vietnamese(text) or _nema(text, winding) or _iec(text, winding)
    if motor is None:
        raise InputError("unknown_motor", name=flag, value=name)
    return motor


def _soviet_or_vietnamese(text: str) -> Motor | None:
    """Returns the motor of the series 4A or K with this name. АИР and 4AM have the frames of 4A."""
    plain = re.sub(_CLIMATE, "", text.replace("-", ""))
    plain = re.sub(r"^(?:AIR|4A[MX])", "4A", plain)
    return next((motor for motor in (*listed("4A"), *listed("K")) if motor.type == plain), None)


def _nema(text: str, winding: Winding | None) -> Motor | None:
    """Returns the NEMA frame with this name. IEC has a frame 56 too, so a bare 56 is NEMA's only at 60 Hz."""
    match = re.fullmatch(_NEMA_NAME, text)
    if match is None:
        return None
    prefix, number, letters = match.groups("")
    is_60_hz = winding is not None and winding.frequency == 60
    if not (prefix or letters or is_60_hz):
        return None
    frame = number if number == "56" else f"{number}T"
    return _nema_frame(frame, winding.poles if winding else _USUAL_POLES)


def _nema_frame(frame: str, poles: int) -> Motor:
    height, shaft, length = (round(inches * INCH, 6) for inches in _table()["nema"]["frames"][frame[:2]])
    return Motor(NEMA, frame, 0.0, poles, 0.0, height, shaft, length)


def _iec(text: str, winding: Winding | None) -> Motor | None:
    """Returns the listed IEC motor with this name; or else its frame, whose shaft follows from its height and poles."""
    match = re.fullmatch(_IEC_NAME, text)
    if match is None:
        return None
    height, letters, named_poles = match.groups("")
    poles = winding.poles if winding else _USUAL_POLES
    if named_poles:
        poles = int(named_poles)
    motor_type = f"{height}{letters}-{poles}"
    of_that_height = [motor for motor in listed(IEC) if motor.shaft_height == int(height)]
    for motor in of_that_height:
        if motor.type == motor_type:
            return motor
    if not of_that_height:
        return None
    # Only two-pole motors, and only large ones, have a thinner shaft than the rest of their frame.
    alike = [motor for motor in of_that_height if (motor.poles == 2) == (poles == 2)] or of_that_height
    return alike[0]._replace(type=motor_type, power=0.0, poles=poles, speed=0.0)
