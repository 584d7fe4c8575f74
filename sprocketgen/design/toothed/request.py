"""What is asked of a toothed belt drive."""

from typing import Any, NamedTuple

from sprocketgen.catalog import toothed_names
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.catalog.toothed_names import NamedBelt
from sprocketgen.design.belt.request import LOADS, load_of
from sprocketgen.design.duty import Duty, read_duty
from sprocketgen.errors import InputError
from sprocketgen.options import belt_drive as options
from sprocketgen.options.choices import BeltType, Method
from sprocketgen.options.duty import RATIO
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.toothed_rim import check_teeth, typed_width, width_warnings
from sprocketgen.words import Message

TOOTHED_PINS: tuple[Option[Any], ...] = (options.Z1, options.Z2, options.BELT_TEETH, options.BELT_WIDTH)
OF_FRICTION_BELTS: tuple[Option[Any], ...] = (options.D1, options.D2, options.BELTS, options.LOAD_FACTOR, options.SLIP)
_LENGTH_ROUNDING = 0.25  # of a pitch, by which a typed length may miss a whole number of teeth


class ToothedRequest(NamedTuple):
    """What a toothed belt drive must do. The fields from `belt` to `service_factor` are None unless they are pinned."""

    duty: Duty
    load: str  # one of LOADS
    belt: ToothedBelt | None
    z1: int | None
    z2: int | None
    belt_teeth: int | None
    width: float | None  # mm
    rated_power: float | None  # kW, of the belt at its width
    service_factor: float | None
    incline: float  # degrees; it only turns the layout
    is_ratio_typed: bool  # and not worked out from two speeds, so that it may be meant exactly
    warnings: tuple[Message, ...]

    @property
    def rated_load(self) -> str:
        """The class of load that the service factor is read for. The maker's are for an electric motor."""
        return self.duty.heavier(self.load, LOADS)

    @property
    def is_pinned(self) -> bool:
        return any((self.belt, self.z1, self.z2, self.belt_teeth, self.width))


def is_wanted(given: Values) -> bool:
    """Returns whether the options ask for a toothed belt: by its type, by its name, or by pinning its teeth."""
    name = given[options.SECTION]
    if options.TYPE in given:
        if given[options.TYPE] != BeltType.TOOTHED and name is not None and toothed_names.is_toothed(name):
            raise InputError("type_disagrees", name=name, type=given[options.TYPE])
        return given[options.TYPE] == BeltType.TOOTHED
    has_toothed_pins = any(option in given for option in TOOTHED_PINS)
    return has_toothed_pins if name is None else toothed_names.is_meant(name, has_toothed_pins)


def refuse_toothed_pins(given: Values) -> None:
    """Refuses the options of a toothed belt, in a drive that has another kind."""
    flags = given.flags_among(TOOTHED_PINS)
    if flags:
        raise InputError("pins_of_a_toothed_belt", options=flags)


def read(given: Values) -> ToothedRequest:
    """Returns the checked request."""
    _refuse_options_of_other_belts(given)
    z1, z2 = given[options.Z1], given[options.Z2]
    if z1 and z2 and z1 > z2:
        raise InputError("small_wheel_first", first="--z1", second="--z2", a=z1, b=z2)
    request = ToothedRequest(
        duty=read_duty(given, z2 / z1 if z1 and z2 else None),
        load=load_of(given),
        belt=None,
        z1=z1,
        z2=z2,
        belt_teeth=given[options.BELT_TEETH],
        width=given[options.BELT_WIDTH],
        rated_power=given[options.RATED_POWER],
        service_factor=given[options.SERVICE_FACTOR],
        incline=given[options.INCLINE],
        is_ratio_typed=RATIO in given,
        warnings=(),
    )
    name = given[options.SECTION]
    if name is not None:
        return _with_named_belt(request, toothed_names.find(name, options.SECTION.flag), given)
    for option in (options.LENGTH, options.BELT_TEETH, options.RATED_POWER):
        if option in given:
            raise InputError("option_needs", option=option.flag, needed=options.SECTION.flag)
    return request


def _refuse_options_of_other_belts(given: Values) -> None:
    flags = given.flags_among(OF_FRICTION_BELTS)
    if flags:
        raise InputError("not_for_a_toothed_belt", options=flags)
    if given[options.METHOD] == Method.TEXTBOOK:
        raise InputError("toothed_by_catalogue")


def _with_named_belt(request: ToothedRequest, named: NamedBelt, given: Values) -> ToothedRequest:
    """Returns the request with the belt pinned, and with any length and width that its name gives."""
    belt = named.belt
    if named.pulley_teeth:
        raise InputError("toothed_name_unclear", value=given[options.SECTION], part=named.pulley_teeth)
    for option in (options.Z1, options.Z2):
        if option in given:
            check_teeth(belt, given.needed(option), option.flag)
    width = typed_width(named, given, options.SECTION)
    if request.rated_power and width is None:
        raise InputError("option_needs", option=options.RATED_POWER.flag, needed=options.BELT_WIDTH.flag)
    warnings = (*named.warnings, *(width_warnings(belt, width) if width else ()))
    return request._replace(belt=belt, belt_teeth=_belt_teeth(named, given), width=width, warnings=warnings)


def _belt_teeth(named: NamedBelt, given: Values) -> int | None:
    """Returns the belt's teeth, which its name, its length or their own option may give. All of those must agree."""
    counts = {
        options.SECTION.flag: named.belt_teeth,
        options.LENGTH.flag: _teeth_of_length(named.belt, given[options.LENGTH]),
        options.BELT_TEETH.flag: given[options.BELT_TEETH],
    }
    different = {count for count in counts.values() if count}
    if len(different) > 1:
        raise InputError("belt_lengths_disagree", options=[flag for flag, count in counts.items() if count])
    return different.pop() if different else None


def _teeth_of_length(belt: ToothedBelt, length: float | None) -> int | None:
    if length is None:
        return None
    teeth = max(1, round(length / belt.pitch))
    if abs(length / belt.pitch - teeth) > _LENGTH_ROUNDING:
        raise InputError("length_is_no_whole_teeth", value=length, belt=belt.title, nearest=teeth * belt.pitch)
    return teeth
