"""The flanges of a toothed pulley. Their bend and their least height are the makers'; their thickness is ours."""

import math

from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension
from sprocketgen.options import pulley as options
from sprocketgen.options.body import MATERIAL
from sprocketgen.options.chain import CLEARANCE, SPLIT
from sprocketgen.options.choices import FlangeForm
from sprocketgen.options.record import Values
from sprocketgen.parts.features.material import is_for_printing
from sprocketgen.profiles.toothing import Flange
from sprocketgen.reading import round_down, round_up
from sprocketgen.words import Measure, Message

_BEND = 0.38  # mm by which the bend's diameter is over the outside diameter
_BEND_LIMIT = 0.25  # ±
_SLOPES = {FlangeForm.FLARED: 15.0, FlangeForm.PRINTABLE: 45.0}  # degrees; makers flare theirs by 8° to 25°
_THINNEST_EDGES = {FlangeForm.FLARED: 0.5, FlangeForm.PRINTABLE: 0.6}  # mm
_EDGE_TO_PITCH = 0.12
_THICKNESS_STEP = 0.5  # mm
_LOWEST = 0.4  # mm over the outside circle, which leaves some slope beyond the bend
_HIGHEST = 2.0  # pitches over the outside circle, but at least `_HIGHEST_OF_FINE_PITCHES`
_HIGHEST_OF_FINE_PITCHES = 10.0  # mm


def count_of(given: Values) -> int:
    """Returns how many flanges the options ask for. An option of the flanges is refused if there are none."""
    count = given[options.FLANGES]
    if count is None:
        count = 0 if given[SPLIT] else 2
    if count and given[SPLIT]:
        raise InputError("split_has_no_flanges")
    stray = given.flags_among((options.FLANGE_FORM, options.FLANGE_DIAMETER))
    if stray and not count:
        raise InputError("there_are_no_flanges", options=stray)
    return count


def form_of(given: Values) -> FlangeForm:
    """Returns the form that is typed; or else the printable one, if the pulley is plainly to be printed."""
    is_printed = given[CLEARANCE] > 0 or is_for_printing(given[MATERIAL])
    return given[options.FLANGE_FORM] or (FlangeForm.PRINTABLE if is_printed else FlangeForm.FLARED)


def usual_diameter(belt: ToothedBelt, teeth: int) -> float:
    """Returns a flange's diameter in whole millimetres, for the least height that the belt needs."""
    return float(math.ceil(_least_diameter(belt, teeth)))


def _least_diameter(belt: ToothedBelt, teeth: int) -> float:
    return belt.outside_diameter(teeth) + 2 * belt.flange_height


def flange_for(belt: ToothedBelt, teeth: int, form: FlangeForm, typed_diameter: float | None = None) -> Flange:
    """Returns a flange of the usual diameter, or of a checked one that was typed."""
    outside = belt.outside_diameter(teeth)
    if typed_diameter:
        _check_diameter(typed_diameter, outside, belt.pitch)
    radius = (typed_diameter or usual_diameter(belt, teeth)) / 2
    bend_radius = (outside + _BEND) / 2
    rise = (radius - bend_radius) * math.tan(math.radians(_SLOPES[form]))
    least_edge = max(_THINNEST_EDGES[form], _EDGE_TO_PITCH * belt.pitch)
    thickness = math.ceil((least_edge + rise) / _THICKNESS_STEP) * _THICKNESS_STEP
    return Flange(radius, bend_radius, thickness, edge=thickness - rise)


def _check_diameter(diameter: float, outside: float, pitch: float) -> None:
    flag = options.FLANGE_DIAMETER.flag
    least = round_up(outside + 2 * _LOWEST, 1)
    most = round_down(outside + 2 * max(_HIGHEST * pitch, _HIGHEST_OF_FINE_PITCHES), 1)
    if diameter < least:
        raise InputError("too_small", name=flag, value=diameter, least=least, unit=" mm")
    if diameter > most:
        raise InputError("too_large", name=flag, value=diameter, most=most, unit=" mm")


def warnings_about(flange: Flange, belt: ToothedBelt, teeth: int) -> list[Message]:
    """Returns a warning if a flange is lower than the belt needs."""
    least = _least_diameter(belt, teeth)
    if 2 * flange.radius >= least - 0.005:
        return []
    return [Message("low_flanges", value=Measure(2 * flange.radius), least=Measure(round_up(least, 1)))]


def dimensions_of(flange: Flange, form: FlangeForm, is_diameter_typed: bool) -> list[Dimension]:
    """Returns a flange's sizes."""
    return [
        Dimension("flange_diameter", "Df", 2 * flange.radius, grade="" if is_diameter_typed else "ours"),
        Dimension("flange_bend_diameter", "", 2 * flange.bend_radius, _BEND_LIMIT, -_BEND_LIMIT),
        Dimension("flange_thickness", "", flange.thickness, grade="ours"),
        Dimension("flange_angle", "", _SLOPES[form], unit="deg", grade="ours"),
    ]
