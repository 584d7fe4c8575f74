"""The steps that lay out any belt drive: the pulleys, and the belt's length with the centre distance."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt import ratings, stock
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of
from sprocketgen.design.duty import Duty, DutyTerms
from sprocketgen.design.tables import by_nearness, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import PI, Term, number, sqrt
from sprocketgen.options.choices import Method
from sprocketgen.profiles.groove import Grooves
from sprocketgen.words import Message

MOST_RUNS = 10  # a second
LEAST_WRAP = 120  # degrees
MOST_RATIO_ERROR = 3  # per cent
_MOST_DISTANCE_CHANGE = 0.15  # the share by which a stock belt may move the centre distance that was asked for


class Pulleys(NamedTuple):
    """The two pulleys, and the speeds that follow from them."""

    d1: float  # mm, of the small pulley
    d2: float  # mm, of the large pulley
    da2: float  # mm, the large pulley's outside diameter
    ratio: float  # the small pulley's speed over the large one's, with slip
    n1: float  # rpm of the small pulley
    speed: float  # m/s of the belt


class Run(NamedTuple):
    """The belt as it runs round its pulleys."""

    length: float  # mm
    distance: float  # mm between the centres
    runs: float  # times a second that the belt goes round
    wrap: float  # degrees, on the small pulley


class _Limits(NamedTuple):
    """The limits in mm of the belt's length and of the centre distance."""

    shortest: float
    longest: float
    least_distance: float
    most_distance: float


def least_diameter(request: BeltRequest, section: Section) -> float:
    """Returns the diameter in mm of the smallest pulley that the request's method allows."""
    if request.method == Method.CATALOGUE:
        least_fitted, _ = ratings.fitted_for(section)["diameters"]
        return max(section.least_diameter, float(least_fitted))
    return float(figures_of(section)["least_diameter"])


def pulleys_step(sheet: Worksheet, request: BeltRequest, terms: DutyTerms, section: Section, small: float) -> Pulleys:
    """Chooses the large pulley for a small one of `small` mm, and works out and checks the speeds."""
    sheet.chapter = "chapter_pulleys"
    sheet.results["section"] = section.name
    sheet.results["type"] = section.family
    d1 = sheet.step("d1", "d1", small, "mm", Message("d1_pinned" if request.d1 else "d1_rule", section=section.name))
    d2, ratio = _large_pulley_step(sheet, request, terms, d1)
    ratio_error = sheet.step("ratio_error", "Δu", 100 * abs(ratio - terms.ratio) / terms.ratio, "%")

    n1 = request.duty.record_speeds(sheet, terms, ratio)
    torque = sheet.known("torque1")
    sheet.results["torque"] = float(torque)
    if section.family == SectionFamily.RIBBED:
        sheet.step("first_diameter", "d0", _first_rib_diameter(torque), "mm")
    speed = sheet.step("belt_speed", "v", PI * d1 * n1 / 60_000, "m/s")
    da2 = _rims_step(sheet, section, d1, d2)

    sheet.check("least_diameter", d1, "≥", least_diameter(request, section), "mm")
    sheet.check("ratio_error", ratio_error, "≤", MOST_RATIO_ERROR, "%")
    sheet.check("belt_speed", speed, "≤", _highest_speed(request.method, section), "m/s")
    return Pulleys(d1, d2, da2, ratio, n1, speed)


def _large_pulley_step(sheet: Worksheet, request: BeltRequest, terms: DutyTerms, d1: Term) -> tuple[Term, Term]:
    """Returns the large pulley's diameter in mm, and the ratio that it really gives."""
    # Slip always slows the driven pulley, whichever that is.
    after_slip = 1 - sheet.step("slip", "ξ", request.slip)
    raises_speed = request.duty.raises_speed
    exact = d1 * terms.ratio / after_slip if raises_speed else d1 * terms.ratio * after_slip
    sheet.step("d2_exact", "d2'", exact, "mm")
    if request.d2:
        d2 = sheet.step("d2", "d2", request.d2, "mm", "pinned")
    else:
        diameter = stock.pulley_near(float(exact), float(d1), MOST_RATIO_ERROR / 100)
        series = stock.series_of(diameter)
        d2 = sheet.step("d2", "d2", diameter, "mm", f"series_{series.value}")
        if series == stock.Series.TURNED:
            sheet.warnings.append(Message("pulley_to_be_turned", diameter=diameter))
    ratio = d2 / d1 * after_slip if raises_speed else d2 / d1 / after_slip
    return d2, sheet.step("real_ratio", "u'", ratio)


def _first_rib_diameter(torque: float) -> float:
    """Returns Lộc's first guess in mm at a ribbed belt's small pulley: 3·∛T, with T in N·mm."""
    return 3 * (number(1000) * torque) ** (number(1) / 3)


def _rims_step(sheet: Worksheet, section: Section, d1: float, d2: float) -> Term:
    """Works out both pulleys' outside and root diameters. Returns the large one's outside diameter in mm."""
    above = sheet.step("above_datum", "b", section.above_datum, "mm")
    da1 = sheet.step("da1", "da1", d1 + 2 * above, "mm")
    da2 = sheet.step("da2", "da2", d2 + 2 * above, "mm")
    depth = sheet.step("groove_depth", "H", round(_groove_depth(section), 2), "mm")
    sheet.step("df1", "df1", da1 - 2 * depth, "mm")
    sheet.step("df2", "df2", da2 - 2 * depth, "mm")
    return da2


def _groove_depth(section: Section) -> float:
    return Grooves(section, section.least_diameter, 1).depth


def _highest_speed(method: Method, section: Section) -> float:
    table = ratings.table() if method == Method.CATALOGUE else belt_table()["factors"]
    speed: float = table["highest_speed"][section.family]
    return speed


def length_for(distance: float, d1: float, d2: float) -> float:
    """Returns the belt's length in mm at a centre distance: L = 2a + π(d1 + d2)/2 + (d2 − d1)²/(4a)."""
    return 2 * distance + _length_on_pulleys(d1, d2) + (d2 - d1) ** 2 / (4 * distance)


def _length_on_pulleys(d1: float, d2: float) -> float:
    pi = PI if isinstance(d1, Term) else math.pi  # plain numbers need no formula
    return pi * (d1 + d2) / 2


def distance_for(free_length: float, d1: float, d2: float) -> float:
    """Returns the centre distance in mm, or zero if the belt is too short: a = (k + √(k² − 2(d2 − d1)²))/4.

    The `free_length` is k = L − π(d1 + d2)/2.
    """
    square = free_length**2 - 2 * (d2 - d1) ** 2
    if square < 0:
        return 0.0
    distance = (free_length + sqrt(square)) / 4
    return distance if distance >= (d1 + d2) / 2 else 0.0


def _distance_with(length: float, d1: float, d2: float) -> float:
    return distance_for(length - _length_on_pulleys(d1, d2), d1, d2)


def wrap_of(distance: float, d1: float, d2: float) -> float:
    """Returns the small pulley's wrap in degrees, by the book's approximation: α1 = 180 − 57(d2 − d1)/a."""
    return 180 - 57 * (d2 - d1) / distance


def length_step(sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys) -> Run:
    """Chooses the belt's length, and works out and checks the centre distance and the wrap."""
    sheet.chapter = "chapter_length"
    d1, d2 = pulleys.d1, pulleys.d2
    limits = _limits_step(sheet, request, section, pulleys)
    if request.length:
        _refuse_short_belt(request.length, pulleys, limits)
        length = sheet.step("length", "L", request.length, "mm", "pinned")
    else:
        exact = _exact_length_step(sheet, request.duty, pulleys)
        length = sheet.step("length", "L", _stock_length(request, section, pulleys, limits, exact), "mm", "length_rule")
    free_length = sheet.step("free_length", "k", length - _length_on_pulleys(d1, d2), "mm")
    distance = sheet.step("centre_distance", "a", distance_for(free_length, d1, d2), "mm")
    runs = sheet.step("runs_per_second", "i", 1000 * pulleys.speed / length, "1/s")
    wrap = sheet.step("wrap_angle", "α1", wrap_of(distance, d1, d2), "°")

    sheet.check("shortest_belt", length, "≥", limits.shortest, "mm")
    sheet.check("longest_belt", length, "≤", limits.longest, "mm")
    sheet.check("least_distance", distance, "≥", limits.least_distance, "mm")
    sheet.check("most_distance", distance, "≤", limits.most_distance, "mm")
    if request.method == Method.TEXTBOOK:
        sheet.check("runs_per_second", runs, "≤", MOST_RUNS, "1/s")
    sheet.check("wrap_angle", wrap, "≥", LEAST_WRAP, "°")
    allowed_change = _MOST_DISTANCE_CHANGE * (request.duty.centre_distance or 0.0)
    request.duty.check_room(sheet, distance, pulleys.da2, allowed_change)
    return Run(length, distance, runs, wrap)


def _limits_step(sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys) -> _Limits:
    figures = figures_of(section)
    lengths = figures["lengths"] if request.method == Method.TEXTBOOK else stock.lengths_of(section)
    # A ribbed belt's height is not at hand; the depth of its groove stands in.
    height = figures.get("height") or round(_groove_depth(section), 1)
    h = sheet.step("belt_height", "h", height, "mm")
    least = sheet.step("least_centre_distance", "amin", 0.55 * (pulleys.d1 + pulleys.d2) + h, "mm")
    most = sheet.step("most_centre_distance", "amax", 2 * (pulleys.d1 + pulleys.d2), "mm")
    return _Limits(lengths[0], lengths[-1], least, most)


def _refuse_short_belt(length: float, pulleys: Pulleys, limits: _Limits) -> None:
    d1, d2 = float(pulleys.d1), float(pulleys.d2)
    if not _distance_with(length, d1, d2):
        least = length_for(limits.least_distance, d1, d2)
        raise InputError("belt_too_short", value=length, least=reading.round_up(least, 0))


def _exact_length_step(sheet: Worksheet, duty: Duty, pulleys: Pulleys) -> Term:
    """Returns the length in mm at the centre distance that was asked for, or else at the usual one."""
    if duty.centre_distance:
        a0 = sheet.step("first_centre_distance", "a0", duty.centre_distance, "mm", "given")
    else:
        usual = float(pulleys.d2) * interpolated(belt_table()["factors"]["distance"], pulleys.ratio)
        a0 = sheet.step("first_centre_distance", "a0", duty.within_room(usual), "mm", "belt_a0_rule")
    return sheet.step("length_exact", "L'", length_for(a0, pulleys.d1, pulleys.d2), "mm")


def _stock_length(request: BeltRequest, section: Section, pulleys: Pulleys, limits: _Limits, exact: float) -> float:
    """Returns the stock length nearest to `exact` that suits the drive. If none does, it returns one that fails."""
    d1, d2 = float(pulleys.d1), float(pulleys.d2)
    at_least_distance = length_for(float(limits.least_distance), d1, d2)
    at_most_distance = length_for(float(limits.most_distance), d1, d2)
    shortest = max(limits.shortest, at_least_distance)
    lengths = [length for length in stock.lengths_of(section) if shortest <= length <= limits.longest]
    if not lengths:
        return math.ceil(at_least_distance)
    nearest_first = by_nearness(lengths, exact)
    for length in nearest_first:
        if length <= at_most_distance and _suits(length, request, pulleys, limits):
            return length
    return nearest_first[0]


def _suits(length: float, request: BeltRequest, pulleys: Pulleys, limits: _Limits) -> bool:
    """Returns whether a belt of this length keeps the centre distance, the runs and the wrap within their limits."""
    d1, d2 = float(pulleys.d1), float(pulleys.d2)
    distance = _distance_with(length, d1, d2)
    if not limits.least_distance <= distance <= limits.most_distance:
        return False
    if request.duty.within_room(distance) != distance:
        return False
    if request.method == Method.TEXTBOOK and 1000 * float(pulleys.speed) / length > MOST_RUNS:
        return False
    return wrap_of(distance, d1, d2) >= LEAST_WRAP
