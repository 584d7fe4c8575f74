"""The steps that lay out any belt drive: the pulleys, and the belt's length with the centre distance."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import ratings, stock
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of
from sprocketgen.design.duty import Given
from sprocketgen.design.tables import by_nearness, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import PI, Term, number, sqrt, symbol
from sprocketgen.profiles.groove import Grooves
from sprocketgen.words import Message

MOST_RUNS = 10  # a second
LEAST_WRAP = 120  # degrees
MOST_RATIO_ERROR = 3  # per cent


class Pulleys(NamedTuple):
    """Diameters in mm; the small pulley's rpm and N·m; the belt's m/s."""

    d1: float
    d2: float
    da2: float
    ratio: float
    n1: float
    torque: float
    speed: float


class Run(NamedTuple):
    """The belt's length and the centre distance in mm, its runs a second, and the small pulley's wrap in degrees."""

    length: float
    distance: float
    runs: float
    wrap: float


def first_rib_diameter(torque: float) -> float:
    """Lộc's first guess at a ribbed belt's small pulley: 3·∛T, with T in N·mm."""
    return 3 * (number(1000) * torque) ** (number(1) / 3)


def least_diameter(request: BeltRequest, section: Section) -> float:
    """Of the small pulley, by the method."""
    if request.method == "catalogue":
        return max(section.least_diameter, float(ratings.table()["section"][section.name]["diameters"][0]))
    return float(figures_of(section)["least_diameter"])


def pulleys_step(sheet: Worksheet, request: BeltRequest, given: Given, section: Section, small: float) -> Pulleys:
    """Chooses the large pulley, and works out the speeds."""
    sheet.chapter, duty = "chapter_pulleys", request.duty
    sheet.results |= {"section": section.name, "type": section.family}
    d1 = sheet.step("d1", "d1", small, "mm", Message("d1_pinned" if request.d1 else "d1_rule", section=section.name))
    kept = 1 - sheet.step("slip", "ξ", request.slip)
    # Slip always slows the driven pulley, whichever that is.
    exact = sheet.step(
        "d2_exact", "d2'", d1 * given.ratio / kept if duty.raises_speed else d1 * given.ratio * kept, "mm"
    )
    large = request.d2 or stock.pulley_near(float(exact), small, MOST_RATIO_ERROR / 100)
    d2 = sheet.step("d2", "d2", large, "mm", "pinned" if request.d2 else f"series_{stock.series_of(large)}")
    if not request.d2 and stock.series_of(large) == stock.TURNED:
        sheet.warnings.append(Message("pulley_to_be_turned", diameter=large))
    real = sheet.step("real_ratio", "u'", d2 / d1 * kept if duty.raises_speed else d2 / d1 / kept)
    error = sheet.step("ratio_error", "Δu", 100 * abs(real - given.ratio) / given.ratio, "%")
    n1 = duty.record_speeds(sheet, given, real)
    torque = sheet.known("torque1")
    sheet.results["torque"] = float(torque)
    if section.family == "ribbed":
        sheet.step("first_diameter", "d0", first_rib_diameter(torque), "mm")
    speed = sheet.step("belt_speed", "v", PI * d1 * n1 / 60_000, "m/s")
    above = sheet.step("above_datum", "b", section.above_datum, "mm")
    sheet.step("da1", "da1", d1 + 2 * above, "mm")
    da2 = sheet.step("da2", "da2", d2 + 2 * above, "mm")
    depth = sheet.step("groove_depth", "H", round(Grooves(section, section.least_diameter, 1).depth, 2), "mm")
    for index in (1, 2):
        sheet.step(
            f"df{index}", f"df{index}", symbol(f"da{index}", float(sheet.results[f"da{index}"])) - 2 * depth, "mm"
        )
    sheet.check("least_diameter", d1, "≥", least_diameter(request, section), "mm")
    sheet.check("ratio_error", error, "≤", MOST_RATIO_ERROR, "%")
    speeds = ratings.table() if request.method == "catalogue" else belt_table()["factors"]
    sheet.check("belt_speed", speed, "≤", speeds["highest_speed"][section.family], "m/s")
    return Pulleys(d1, d2, da2, real, n1, torque, speed)


def length_for(distance: float, d1: float, d2: float) -> float:
    """L = 2a + π(d1 + d2)/2 + (d2 − d1)²/(4a)."""
    return 2 * distance + _round_pulleys(d1, d2) + (d2 - d1) ** 2 / (4 * distance)


def _round_pulleys(d1: float, d2: float) -> float:
    return (PI if isinstance(d1, Term) else math.pi) * (d1 + d2) / 2


def distance_for(free: float, d1: float, d2: float) -> float:
    """Its inverse, from k = L − π(d1 + d2)/2: a = (k + √(k² − 2(d2 − d1)²))/4. Zero if the belt is too short."""
    square = free**2 - 2 * (d2 - d1) ** 2
    distance = (free + sqrt(square)) / 4 if square >= 0 else 0.0
    return distance if distance >= (d1 + d2) / 2 else 0.0


def wrap_of(distance: float, d1: float, d2: float) -> float:
    """The book's approximation, in degrees: α1 = 180 − 57(d2 − d1)/a."""
    return 180 - 57 * (d2 - d1) / distance


def length_step(sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys) -> Run:
    """Chooses the belt's length, and works out the centre distance and the wrap."""
    sheet.chapter, duty, pinned, figures = "chapter_length", request.duty, request.length, figures_of(section)
    (d1, d2), by_textbook = pulleys[:2], request.method == "textbook"
    lengths = stock.lengths_of(section)
    shortest, longest = figures["lengths"] if by_textbook else (lengths[0], lengths[-1])
    # A ribbed belt's height is not at hand; the depth of its groove stands in.
    height = figures.get("height") or round(Grooves(section, section.least_diameter, 1).depth, 1)
    least = sheet.step(
        "least_centre_distance", "amin", 0.55 * (d1 + d2) + sheet.step("belt_height", "h", height, "mm"), "mm"
    )
    most = sheet.step("most_centre_distance", "amax", 2 * (d1 + d2), "mm")
    sizes, speed = (float(d1), float(d2)), float(pulleys.speed)

    def distance_with(length: float) -> float:
        return distance_for(length - _round_pulleys(*sizes), *sizes)

    def suits(length: float) -> bool:
        distance = distance_with(length)
        in_range = least <= distance <= most and duty.within_room(distance) == distance
        return (
            in_range
            and (1000 * speed / length <= MOST_RUNS or not by_textbook)
            and wrap_of(distance, *sizes) >= LEAST_WRAP
        )

    if pinned and not distance_with(pinned):
        raise InputError("belt_too_short", value=pinned, least=reading.round_up(length_for(least, *sizes), 0))
    chosen = pinned
    if chosen is None:
        usual = sizes[1] * interpolated(belt_table()["factors"]["distance"], pulleys.ratio)
        wanted, note = (
            duty.centre_distance or duty.within_room(usual),
            "given" if duty.centre_distance else "belt_a0_rule",
        )
        exact = sheet.step(
            "length_exact",
            "L'",
            length_for(sheet.step("first_centre_distance", "a0", wanted, "mm", note), d1, d2),
            "mm",
        )
        fewest, longest_run = length_for(float(least), *sizes), length_for(float(most), *sizes)
        made = [size for size in lengths if max(shortest, fewest) <= size <= longest]
        fitting = filter(suits, by_nearness([size for size in made if size <= longest_run], exact))
        chosen = next(fitting, None) or next(iter(by_nearness(made, exact)), math.ceil(fewest))
    length = sheet.step("length", "L", chosen, "mm", "pinned" if pinned else "length_rule")
    free = sheet.step("free_length", "k", length - _round_pulleys(d1, d2), "mm")
    distance = sheet.step("centre_distance", "a", distance_for(free, d1, d2), "mm")
    runs = sheet.step("runs_per_second", "i", 1000 * pulleys.speed / length, "1/s")
    wrap = sheet.step("wrap_angle", "α1", wrap_of(distance, d1, d2), "°")
    sheet.check("shortest_belt", length, "≥", shortest, "mm")
    sheet.check("longest_belt", length, "≤", longest, "mm")
    sheet.check("least_distance", distance, "≥", least, "mm")
    sheet.check("most_distance", distance, "≤", most, "mm")
    if by_textbook:
        sheet.check("runs_per_second", runs, "≤", MOST_RUNS, "1/s")
    sheet.check("wrap_angle", wrap, "≥", LEAST_WRAP, "°")
    duty.check_room(sheet, distance, pulleys.da2, 0.15 * (duty.centre_distance or 0.0))
    return Run(length, distance, runs, wrap)
