"""Nguyễn Hữu Lộc's rating of V-belts and ribbed belts: how many are needed, their tension, and their life."""

import math
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.ratings import DENSITY
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.tables import ROUNDING, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import PI, TEN, Term, exp, lg, number, of_degrees, sin
from sprocketgen.words import Message

MOST_BELTS = 6
_FEWEST_RIBS, _MOST_RIBS = 2, 36
_INITIAL_STRESS = 1.5  # MPa
_GREATEST_STRESS = 10  # MPa
_MODULUS = 100  # MPa, in bending
_FATIGUE_LIMIT = 9  # MPa, at 10⁷ cycles
_FATIGUE_EXPONENT = 8
_FRICTION = 0.3  # inferred


class Belts(NamedTuple):
    """The belts or the ribs of a drive. Forces are those of all of them together."""

    number: float
    pull: float  # N
    tension: float  # N: the initial tension
    area: float = 0.0  # mm² of one belt's section
    static: float | None = None  # N: the tension with the centrifugal term, where the method works that out


class TabulatedPower(NamedTuple):
    """One belt's rating, as read from the textbook's table."""

    power: float  # kW
    is_doubtful: bool  # a doubtful cell went into it


def tabulated_power(section: Section, diameter: float, speed: float) -> TabulatedPower | None:
    """Returns one belt's rating on a pulley of `diameter` mm at `speed` m/s, or None outside the table."""
    figures = figures_of(section)
    speeds = belt_table()["rating_speeds"]
    rows = {float(size): dict(zip(speeds, row, strict=True)) for size, row in figures.get("power", {}).items()}
    shares = []
    is_doubtful = False
    for row_diameter, row_weight in _weights(list(rows), diameter):
        for column_speed, column_weight in _weights(speeds, speed):
            power = rows[row_diameter][column_speed]
            if not power:
                return None
            shares.append(power * (row_weight * column_weight))
            if [row_diameter, column_speed] in figures.get("doubtful", []):
                is_doubtful = True
    return TabulatedPower(sum(shares), is_doubtful) if shares else None


def _weights(axis: list[float], value: float) -> list[tuple[float, float]]:
    """Returns the entries of a table's axis that a value is interpolated between, each with its weight."""
    for low, high in pairwise(axis):
        if low <= value <= high:
            share = (value - low) / (high - low)
            return [(entry, weight) for entry, weight in ((low, 1 - share), (high, share)) if weight > ROUNDING]
    return []


def _share_factor(belts: int) -> float:
    """Returns Cz, which allows for the belts' uneven shares of the load."""
    return float(next(factor for least, factor in reversed(belt_table()["factors"]["belts"]) if belts >= least))


def _load_factor_step(sheet: Worksheet, request: BeltRequest) -> Term:
    if request.load_factor:
        return sheet.step("load_factor", "Cr", request.load_factor, note="pinned")
    factors = belt_table()["factors"]
    load = request.textbook_load
    note = Message(f"load_{load}")
    if load != request.load:
        note = Message("load_for_engine", load=note)
    usual = factors["load"][load] - factors["shifts"][request.duty.shifts - 1]
    return sheet.step("load_factor", "Cr", usual, note=note)


def pull_step(sheet: Worksheet, terms: DutyTerms, pulleys: Pulleys) -> Term:
    """Returns the pull in N that carries the power."""
    return sheet.step("tangential_force", "Ft", 1000 * terms.power / pulleys.speed, "N")


def count_step(sheet: Worksheet, request: BeltRequest, count: int, needed: float, most: int, rule: str) -> Term:
    """Writes down the number of belts or ribs, checks it and returns it. `rule` is the key of why it was chosen."""
    belts = sheet.step("belts", "z", count, note="pinned" if request.belts else rule)
    sheet.check("enough_belts", belts, "≥", needed)
    sheet.check("most_belts", belts, "≤", most)
    return belts


def _length_factor_step(sheet: Worksheet, section: Section, run: Run) -> Term:
    test_length = figures_of(section).get("test_length")
    if not test_length:
        return sheet.step("length_factor", "CL", 1.0, note="no_test_length")
    return sheet.step("length_factor", "CL", (run.length / test_length) ** (number(1) / 6))


def _rated_power_step(sheet: Worksheet, power: float, source: str) -> Term:
    """Writes down one belt's or rib's kW, and where the figure comes from."""
    rated = sheet.step("rated_power", "[P0]", power, "kW", f"rating_{source}")
    sheet.results["rating_source"] = source
    return rated


def v_belts_step(
    sheet: Worksheet, request: BeltRequest, terms: DutyTerms, section: Section, pulleys: Pulleys, run: Run
) -> Belts | None:
    """Returns the V-belts that carry the power and cannot slip, or None if a belt has no rating left.

    The power asks for z ≥ P/([P0]·Cα·Cu·CL·Cr·Cv·Cz).
    """
    sheet.chapter = "chapter_belts"
    load_factor = _load_factor_step(sheet, request)
    pull = pull_step(sheet, terms, pulleys)
    area = sheet.step("belt_area", "A", figures_of(section)["area"], "mm²")
    capacity = _power_per_belt_step(sheet, request, section, pulleys, run, load_factor, area)
    if capacity <= 0:
        return None
    least_tension = _least_tension_step(sheet, section, pulleys, run, pull)

    for_power = _belts_for_power(terms.power, capacity)
    for_grip = math.ceil(least_tension / _INITIAL_STRESS / area - ROUNDING)
    count = request.belts or max(for_power, for_grip)
    share_factor = sheet.step("share_factor", "Cz", _share_factor(count))
    needed = sheet.step("belts_exact", "z'", terms.power / (capacity * share_factor))
    rule = "belts_for_grip" if count > for_power else "rounded_up"
    belts = count_step(sheet, request, count, needed, MOST_BELTS, rule)

    sheet.chapter = "chapter_tension"
    tension = sheet.step("initial_tension", "F0", belts * area * _INITIAL_STRESS, "N")
    sheet.check("no_slip", tension, "≥", least_tension, "N")
    return Belts(belts, pull, tension, area)


def _least_tension_step(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run, pull: Term) -> Term:
    """Returns the initial tension in N below which the belts slip."""
    groove_angle = sheet.step("groove_angle", "γ", section.groove_angle(pulleys.d1), "°")
    friction = sheet.step("friction", "f'", _FRICTION / sin(of_degrees(groove_angle) / 2), note="friction_inferred")
    grip = exp(friction * run.wrap * PI / 180)
    return sheet.step("least_tension", "F0min", pull / 2 * (grip + 1) / (grip - 1), "N")


def _belts_for_power(power: float, capacity: float) -> int:
    """Returns the number of belts that carries the power. Cz falls as it grows, so it is found by trial."""
    count = max(1, math.floor(power / capacity))
    while True:
        needed = power / capacity / _share_factor(count)
        if count >= needed - ROUNDING:
            return count
        # Past the most belts, Cz falls no further.
        count = math.ceil(needed - ROUNDING) if count > MOST_BELTS else count + 1


def _power_per_belt_step(
    sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys, run: Run, load_factor: Term, area: Term
) -> Term:
    """Returns the kW that one belt carries in this drive, before Cz."""
    wrap_factor = sheet.step("wrap_factor", "Cα", 1.24 * (1 - exp(-run.wrap / 110)))
    tabulated = tabulated_power(section, float(pulleys.d1), float(pulleys.speed))
    if request.rated_power:
        rated = _rated_power_step(sheet, request.rated_power, "given")
    elif tabulated is None:
        # Length, ratio and speed are in this formula already.
        stress = _useful_stress_step(sheet, section, pulleys, run)
        rated = _rated_power_step(sheet, stress * area * pulleys.speed / 1000, f"{section.family}_formula")
        return sheet.product("power_per_belt", "Pz", "kW", rated, wrap_factor, load_factor)
    elif tabulated.is_doubtful:
        rated = _rated_power_step(sheet, tabulated.power, "doubtful")
        sheet.warnings.append(Message("rating_doubtful"))
    else:
        rated = _rated_power_step(sheet, tabulated.power, "table")
    by_formula = Worksheet()
    _useful_stress_step(by_formula, section, pulleys, run)
    sheet.keep_for_programs(by_formula)
    speed_factor = sheet.step("speed_factor", "Cv", 1 - 0.05 * (0.01 * pulleys.speed**2 - 1))
    ratio_factor = sheet.step("ratio_factor", "Cu", interpolated(belt_table()["factors"]["ratio"], pulleys.ratio))
    length_factor = _length_factor_step(sheet, section, run)
    factors = (wrap_factor, ratio_factor, length_factor, load_factor, speed_factor)
    return sheet.product("power_per_belt", "Pz", "kW", rated, *factors)


def _useful_stress_step(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run) -> Term:
    """Returns the stress in MPa that a belt has left for carrying power."""
    bp = sheet.step("datum_width", "bp", section.datum_width, "mm")
    de = sheet.step("equivalent_diameter", "de", pulleys.d1 * (1.14 - 0.14 * exp(2.43 * (1 - pulleys.ratio))), "mm")
    if section.family == SectionFamily.NARROW:
        stress = (27.1 - 5.1 * lg(run.runs)) * bp**-0.421 - 49 * bp / de - 0.00112 * pulleys.speed**2
    else:
        stress = 5.55 / run.runs**0.09 - 6 * bp**1.57 / de - 0.001 * pulleys.speed**2
    return sheet.step("useful_stress", "σ", stress, "MPa")


def ribs_step(
    sheet: Worksheet, request: BeltRequest, terms: DutyTerms, section: Section, pulleys: Pulleys, run: Run
) -> Belts | None:
    """Returns the ribs that carry the pull, or None if a rib has no rating left.

    They number z ≥ Ft/([F]·Cα·Cv·Cd·CL·Cr), and their tension is F0 = 0.78·Ft/Cα + q10·z·v²/10.
    """
    sheet.chapter = "chapter_belts"
    load_factor = _load_factor_step(sheet, request)
    pull = pull_step(sheet, terms, pulleys)
    wrap_factor = sheet.step("wrap_factor", "Cα", 1.37 * (1 - exp(-run.wrap / 135)))
    length_factor = _length_factor_step(sheet, section, run)
    force, force_factors = _rib_force_step(sheet, request, section, pulleys)
    capacity = sheet.product("force_per_rib", "Fz", "N", force, wrap_factor, *force_factors, length_factor, load_factor)
    if capacity <= 0:
        return None
    needed = sheet.step("belts_exact", "z'", pull / capacity)
    count = request.belts or max(_FEWEST_RIBS, math.ceil(needed - ROUNDING))
    ribs = count_step(sheet, request, count, needed, _MOST_RIBS, "ribs_rule")

    sheet.chapter = "chapter_tension"
    centrifugal = figures_of(section)["mass"] * ribs * pulleys.speed**2 / 10
    tension = sheet.step("initial_tension", "F0", 0.78 * pull / wrap_factor + centrifugal, "N")
    return Belts(ribs, pull, tension, static=tension)


def _rib_force_step(
    sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys
) -> tuple[Term, list[Term]]:
    """Returns one rib's rated force in N, and the factors Cv and Cd. A rating that the user gave takes neither."""
    sheet.results["rating_source"] = "given" if request.rated_power else "carried_over"
    if request.rated_power:
        rated = _rated_power_step(sheet, request.rated_power, "given")
        return sheet.step("rib_force", "[F]", 1000 * rated / pulleys.speed, "N"), []
    figures = figures_of(section)
    carried_over = Message("rating_carried_over", soviet=figures["rated_as"], section=section.name)
    sheet.warnings.append(carried_over)
    force = sheet.step("rib_force", "[F]", figures["force"], "N", carried_over)
    a, b = figures["speed_factor"]
    speed_factor = sheet.step("speed_factor", "Cv", a - b * pulleys.speed)
    a, b = figures["size_factor"]
    size_factor = sheet.step("size_factor", "Cd", a - b / pulleys.d1)
    return force, [speed_factor, size_factor]


def life_step(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run, belts: Belts) -> None:
    """Works out and checks a V-belt's greatest stress, and from that works out its life in hours."""
    sheet.chapter = "chapter_life"
    from_tension = belts.tension / (belts.number * belts.area)
    from_pull = belts.pull / (2 * belts.number * belts.area)
    from_speed = DENSITY * pulleys.speed**2 / TEN**6
    from_bending = 2 * number(figures_of(section)["neutral"]) * _MODULUS / pulleys.d1
    total = from_tension + from_pull + from_speed + from_bending
    stress = sheet.step("greatest_stress", "σmax", total, "MPa", "stress_terms")
    sheet.check("greatest_stress", stress, "≤", _GREATEST_STRESS, "MPa")
    cycles = (_FATIGUE_LIMIT / stress) ** _FATIGUE_EXPONENT * TEN**7
    cycles_per_hour = number(2) * 3600 * run.runs  # the belt bends twice a run
    sheet.step("life", "Lh", cycles / cycles_per_hour, "h")
