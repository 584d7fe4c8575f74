"""The catalogue rating of V-belts, step by step: z = P·c2/(P0·c1·c3)."""

import math

from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import ratings
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.request import BeltRequest
from sprocketgen.design.belt.textbook import Belts, count_step, pull_step
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.tables import ROUNDING, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term, lg
from sprocketgen.words import Message

MOST_BELTS = 10  # ours
_WEAKEST_BELT = 1e-3  # kW; it keeps a belt with no rating left from dividing by zero


def belts_step(
    sheet: Worksheet, request: BeltRequest, terms: DutyTerms, section: Section, pulleys: Pulleys, run: Run
) -> Belts | None:
    """Returns the V-belts that carry the power, or None if a belt has no rating left."""
    sheet.chapter = "chapter_belts"
    service_factor = _service_factor_step(sheet, request)
    power = sheet.step("design_power", "Pt", terms.power * service_factor, "kW")
    pull = pull_step(sheet, terms, pulleys)
    rated = _rated_power_step(sheet, request, section, pulleys)
    fitted = ratings.fitted_for(section)
    wrap_factor = sheet.step("wrap_factor", "c1", interpolated(ratings.table()["wrap"], run.wrap))
    length_factor = sheet.step("length_factor", "c3", 1 + fitted["slope"] * lg(run.length / fitted["length"]))
    capacity = sheet.product("power_per_belt", "Pz", "kW", rated, wrap_factor, length_factor)
    if capacity <= 0:
        return None

    needed = sheet.step("belts_exact", "z'", power / capacity)
    for_power = max(1, math.ceil(needed - ROUNDING))
    count = request.belts or max(for_power, _belts_for_least_strength(request, section, pulleys))
    rule = "rounded_up" if count == for_power else "not_weaker"
    belts = count_step(sheet, request, count, needed, MOST_BELTS, rule)

    sheet.chapter = "chapter_tension"
    mass = sheet.step("belt_mass", "q", ratings.mass_of(section), "kg/m")
    tension = 500 * (2.02 - wrap_factor) * power / (wrap_factor * pulleys.speed)
    initial = sheet.step("initial_tension", "F0", tension, "N")
    static = sheet.step("static_tension", "Fs", initial + belts * mass * pulleys.speed**2, "N")
    return Belts(belts, pull, initial, static=static)


def strength_of(section: Section, pulleys: Pulleys) -> float:
    """Returns one belt's basic kW, which serves as a yardstick between methods."""
    metres = float(pulleys.d1) / 1000
    return ratings.basic_power(section, metres, metres * float(pulleys.n1) / 1000)


def _belts_for_least_strength(request: BeltRequest, section: Section, pulleys: Pulleys) -> int:
    """Returns the number of belts that makes the drive as strong as the one that it stands in for, if any."""
    if not request.least_strength:
        return 0
    per_belt = max(_WEAKEST_BELT, strength_of(section, pulleys))
    return math.ceil(request.least_strength / per_belt - ROUNDING)


def _service_factor_step(sheet: Worksheet, request: BeltRequest) -> Term:
    if request.service_factor:
        return sheet.step("service_factor", "c2", request.service_factor, note="pinned")
    by_shifts = ratings.table()["service"][request.duty.prime_mover][request.load]
    note = Message("service_optibelt", load=Message(f"load_{request.load}"))
    return sheet.step("service_factor", "c2", by_shifts[request.duty.shifts - 1], note=note)


def _rated_power_step(sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys) -> Term:
    """Returns one belt's kW before c1 and c3: as the user gave it, or by the fitted formula."""
    if request.rated_power:
        sheet.results["rating_source"] = "given"
        return sheet.step("rated_power", "[P0]", request.rated_power, "kW", "rating_given")
    sheet.results["rating_source"] = "catalogue"
    sheet.warnings.append(Message("rates_optibelt"))
    _, largest_fitted = ratings.fitted_for(section)["diameters"]
    if pulleys.d1 > largest_fitted:
        sheet.warnings.append(Message("beyond_fitted_pulleys", most=largest_fitted))
    metres = sheet.step("diameter_in_metres", "dm", pulleys.d1 / 1000, "m")
    x = sheet.step("speed_term", "x", metres * pulleys.n1 / 1000)
    basic = sheet.step("basic_power", "P1", ratings.basic_power(section, metres, x), "kW")
    ratio = float(pulleys.d2 / pulleys.d1)
    gain = sheet.step("ratio_power", "P2", ratings.ratio_power(section, ratio, pulleys.n1), "kW")
    return sheet.step("rated_power", "[P0]", basic + gain, "kW", "rates_optibelt")
