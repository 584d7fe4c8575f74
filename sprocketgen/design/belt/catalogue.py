"""The catalogue rating of V-belts, step by step: z = P·c2/(P0·c1·c3)."""

import math

from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import ratings
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.request import BeltRequest
from sprocketgen.design.belt.textbook import Belts, count_step
from sprocketgen.design.duty import Given
from sprocketgen.design.tables import SLACK, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import lg
from sprocketgen.words import Message

MOST_BELTS = 10  # ours


def belts_step(
    sheet: Worksheet, request: BeltRequest, given: Given, section: Section, pulleys: Pulleys, run: Run
) -> Belts | None:
    """None if a belt has no rating left."""
    sheet.chapter, duty, figures = "chapter_belts", request.duty, ratings.table()["section"][section.name]
    usual = ratings.table()["service"][duty.prime_mover][request.load][duty.shifts - 1]
    note = "pinned" if request.service_factor else Message("service_optibelt", load=Message(f"load_{request.load}"))
    service = sheet.step("service_factor", "c2", request.service_factor or usual, note=note)
    power = sheet.step("design_power", "Pt", given.power * service, "kW")
    pull = sheet.step("tangential_force", "Ft", 1000 * given.power / pulleys.speed, "N")
    rated = _rating(sheet, request, section, pulleys)
    wrap = sheet.step("wrap_factor", "c1", interpolated(ratings.table()["wrap"], run.wrap))
    length = sheet.step("length_factor", "c3", 1 + figures["slope"] * lg(run.length / figures["length"]))
    capacity = sheet.product("power_per_belt", "Pz", "kW", rated, wrap, length)
    if capacity <= 0:
        return None
    needed = sheet.step("belts_exact", "z'", power / capacity)
    by_power = max(1, math.ceil(needed - SLACK))
    count = request.belts or max(by_power, belts_for_floor(request, section, pulleys))
    belts = count_step(sheet, request, count, needed, MOST_BELTS, "rounded_up" if count == by_power else "not_weaker")
    mass = sheet.step("belt_mass", "q", ratings.mass_of(section), "kg/m")
    tension = sheet.step("initial_tension", "F0", 500 * (2.02 - wrap) * power / (wrap * pulleys.speed), "N")
    static = sheet.step("static_tension", "Fs", tension + belts * mass * pulleys.speed**2, "N")
    return Belts(belts, pull, tension, static=static)


def strength_of(section: Section, pulleys: Pulleys) -> float:
    """One belt's basic kW, as a yardstick between methods."""
    metres = float(pulleys.d1) / 1000
    return ratings.basic_power(section, metres, metres * float(pulleys.n1) / 1000)


def belts_for_floor(request: BeltRequest, section: Section, pulleys: Pulleys) -> int:
    """The belts that make the drive as strong as the one that it stands in for."""
    return (
        math.ceil(request.least_strength / max(1e-3, strength_of(section, pulleys)) - SLACK)
        if request.least_strength
        else 0
    )


def _rating(sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys) -> float:
    sheet.results["rating_source"] = "given" if request.rated_power else "catalogue"
    if request.rated_power:
        return sheet.step("rated_power", "[P0]", request.rated_power, "kW", "rating_given")
    largest = ratings.table()["section"][section.name]["diameters"][1]
    sheet.warnings.append(Message("rates_optibelt"))
    if pulleys.d1 > largest:
        sheet.warnings.append(Message("beyond_fitted_pulleys", most=largest))
    metres = sheet.step("diameter_in_metres", "dm", pulleys.d1 / 1000, "m")
    x = sheet.step("speed_term", "x", metres * pulleys.n1 / 1000)
    basic = sheet.step("basic_power", "P1", ratings.basic_power(section, metres, x), "kW")
    ratio = float(pulleys.d2 / pulleys.d1)
    gain = sheet.step("ratio_power", "P2", ratings.ratio_power(section, ratio, pulleys.n1), "kW")
    return sheet.step("rated_power", "[P0]", basic + gain, "kW", "rates_optibelt")
