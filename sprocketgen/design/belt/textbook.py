"""Nguyễn Hữu Lộc's rating of V-belts and ribbed belts: how many are needed, their tension, and their life."""

import math
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of
from sprocketgen.design.duty import Given
from sprocketgen.design.tables import SLACK, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import PI, TEN, Term, exp, lg, number, of_degrees, sin
from sprocketgen.words import Message

MOST_BELTS, MOST_RIBS = 6, 36
_INITIAL_STRESS = 1.5  # MPa
_GREATEST_STRESS = 10  # MPa
_FRICTION = 0.3  # inferred


class Belts(NamedTuple):
    """How many belts or ribs; the pull and their initial tension together, in N; and one belt's section in mm²."""

    number: float
    pull: float
    tension: float
    area: float = 0.0
    static: float | None = None  # with the centrifugal term, where the method's own tension has it


def tabulated_power(section: Section, diameter: float, speed: float) -> tuple[float, bool] | None:
    """kW per belt, and whether a doubtful cell went into it. None outside the table."""
    rated, speeds = figures_of(section), belt_table()["rating_speeds"]
    rows = {float(size): dict(zip(speeds, row, strict=True)) for size, row in rated.get("power", {}).items()}
    cells = [(d, v, a * b) for d, a in _weights(list(rows), diameter) for v, b in _weights(speeds, speed)]
    if not cells or not all(rows[d][v] for d, v, _ in cells):
        return None
    return sum(rows[d][v] * weight for d, v, weight in cells), any(
        [d, v] in rated.get("doubtful", []) for d, v, _ in cells
    )


def _weights(axis: list[float], value: float) -> list[tuple[float, float]]:
    for low, high in pairwise(axis):
        if low <= value <= high:
            share = (value - low) / (high - low)
            return [(entry, weight) for entry, weight in ((low, 1 - share), (high, share)) if weight > SLACK]
    return []


def _share_factor(belts: int) -> float:
    return float(next(factor for least, factor in reversed(belt_table()["factors"]["belts"]) if belts >= least))


def _load_step(sheet: Worksheet, request: BeltRequest, given: Given, pulleys: Pulleys) -> tuple[Term, Term]:
    """The load factor Cr, and the pull in N."""
    sheet.chapter, factors, pinned = "chapter_belts", belt_table()["factors"], request.load_factor
    load = request.textbook_load
    reason = Message("load_for_engine", load=Message(f"load_{load}")) if load != request.load else f"load_{load}"
    usual = factors["load"][load] - factors["shifts"][request.duty.shifts - 1]
    factor = sheet.step("load_factor", "Cr", pinned or usual, note="pinned" if pinned else reason)
    return factor, sheet.step("tangential_force", "Ft", 1000 * given.power / pulleys.speed, "N")


def count_step(sheet: Worksheet, request: BeltRequest, count: int, needed: float, most: int, rule: str) -> Term:
    """Writes the number down, and checks it."""
    belts = sheet.step("belts", "z", count, note="pinned" if request.belts else rule)
    sheet.check("enough_belts", belts, "≥", needed)
    sheet.check("most_belts", belts, "≤", most)
    sheet.chapter = "chapter_tension"
    return belts


def _length_factor(sheet: Worksheet, run: Run, test_length: float) -> Term:
    return sheet.step("length_factor", "CL", (run.length / test_length) ** (number(1) / 6))


def v_belts_step(
    sheet: Worksheet, request: BeltRequest, given: Given, section: Section, pulleys: Pulleys, run: Run
) -> Belts | None:
    """z ≥ P/([P0]·Cα·Cu·CL·Cr·Cv·Cz), raised until the belts cannot slip. None if a belt has no rating left."""
    load, pull = _load_step(sheet, request, given, pulleys)
    area = sheet.step("belt_area", "A", figures_of(section)["area"], "mm²")
    capacity = _capacity(sheet, request, section, pulleys, run, load, area)
    if capacity <= 0:
        return None
    groove = sheet.step("groove_angle", "γ", section.groove_angle(pulleys.d1), "°")
    friction = sheet.step("friction", "f'", _FRICTION / sin(of_degrees(groove) / 2), note="friction_inferred")
    grip = exp(friction * run.wrap * PI / 180)
    least_tension = sheet.step("least_tension", "F0min", pull / 2 * (grip + 1) / (grip - 1), "N")

    by_power = max(1, math.floor(given.power / capacity))
    while by_power < (needed := given.power / capacity / _share_factor(by_power)) - SLACK:
        by_power = math.ceil(needed - SLACK) if by_power > MOST_BELTS else by_power + 1
    count = request.belts or max(by_power, math.ceil(least_tension / _INITIAL_STRESS / area - SLACK))
    share = sheet.step("share_factor", "Cz", _share_factor(count))
    needed = sheet.step("belts_exact", "z'", given.power / (capacity * share))
    belts = count_step(
        sheet, request, count, needed, MOST_BELTS, "belts_for_grip" if count > by_power else "rounded_up"
    )
    tension = sheet.step("initial_tension", "F0", belts * area * _INITIAL_STRESS, "N")
    sheet.check("no_slip", tension, "≥", least_tension, "N")
    return Belts(belts, pull, tension, area)


def _capacity(
    sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys, run: Run, load: Term, area: Term
) -> float:
    """kW a belt in this drive, before the belts' uneven share of the load."""
    wrap = sheet.step("wrap_factor", "Cα", 1.24 * (1 - exp(-run.wrap / 110)))
    tabulated = tabulated_power(section, float(pulleys.d1), float(pulleys.speed))
    if request.rated_power is None and tabulated is None:
        # Length, ratio and speed are in this formula already.
        power = _rating(
            sheet,
            _useful_stress(sheet, section, pulleys, run) * area * pulleys.speed / 1000,
            f"{section.family}_formula",
        )
        return sheet.product("power_per_belt", "Pz", "kW", power, wrap, load)
    printed, is_doubtful = (request.rated_power, False) if request.rated_power else tabulated or (0.0, False)
    power = _rating(sheet, printed, "given" if request.rated_power else "doubtful" if is_doubtful else "table")
    speed = sheet.step("speed_factor", "Cv", 1 - 0.05 * (0.01 * pulleys.speed**2 - 1))
    ratio = sheet.step("ratio_factor", "Cu", interpolated(belt_table()["factors"]["ratio"], pulleys.ratio))
    if test_length := figures_of(section).get("test_length"):
        length = _length_factor(sheet, run, test_length)
    else:
        length = sheet.step("length_factor", "CL", 1.0, note="no_test_length")
    return sheet.product("power_per_belt", "Pz", "kW", power, wrap, ratio, length, load, speed)


def _useful_stress(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run) -> Term:
    width, speed = sheet.step("datum_width", "bp", section.datum_width, "mm"), pulleys.speed
    size = sheet.step("equivalent_diameter", "de", pulleys.d1 * (1.14 - 0.14 * exp(2.43 * (1 - pulleys.ratio))), "mm")
    if section.family == "narrow":
        stress = (27.1 - 5.1 * lg(run.runs)) * width**-0.421 - 49 * width / size - 0.00112 * speed**2
    else:
        stress = 5.55 / run.runs**0.09 - 6 * width**1.57 / size - 0.001 * speed**2
    return sheet.step("useful_stress", "σ", stress, "MPa")


def _rating(sheet: Worksheet, power: float, source: str) -> Term:
    rated = sheet.step("rated_power", "[P0]", power, "kW", f"rating_{source}")
    sheet.results["rating_source"] = source
    if source == "doubtful":
        sheet.warnings.append(Message(f"rating_{source}"))
    return rated


def ribs_step(
    sheet: Worksheet, request: BeltRequest, given: Given, section: Section, pulleys: Pulleys, run: Run
) -> Belts | None:
    """z ≥ Ft/([F]·Cα·Cv·Cd·CL·Cr), and F0 = 0.78·Ft/Cα + q10·z·v²/10. None if a rib has no rating left."""
    load, pull = _load_step(sheet, request, given, pulleys)
    figures = figures_of(section)
    wrap = sheet.step("wrap_factor", "Cα", 1.37 * (1 - exp(-run.wrap / 135)))
    length = _length_factor(sheet, run, figures["test_length"])
    sheet.results["rating_source"] = "given" if request.rated_power else "carried_over"
    if request.rated_power:
        force = sheet.step("rib_force", "[F]", 1000 * _rating(sheet, request.rated_power, "given") / pulleys.speed, "N")
        capacity = sheet.product("force_per_rib", "Fz", "N", force, wrap, length, load)
    else:
        sheet.warnings.append(Message("rating_carried_over", soviet=figures["rated_as"], section=section.name))
        force = sheet.step("rib_force", "[F]", figures["force"], "N", sheet.warnings[-1])
        (v0, v1), (d0, d1) = figures["speed_factor"], figures["size_factor"]
        speed = sheet.step("speed_factor", "Cv", v0 - v1 * pulleys.speed)
        size = sheet.step("size_factor", "Cd", d0 - d1 / pulleys.d1)
        capacity = sheet.product("force_per_rib", "Fz", "N", force, wrap, speed, size, length, load)
    if capacity <= 0:
        return None
    needed = sheet.step("belts_exact", "z'", pull / capacity)
    ribs = count_step(
        sheet, request, request.belts or max(2, math.ceil(needed - SLACK)), needed, MOST_RIBS, "ribs_rule"
    )
    tension = 0.78 * pull / wrap + figures["mass"] * ribs * pulleys.speed**2 / 10
    tension = sheet.step("initial_tension", "F0", tension, "N")
    return Belts(ribs, pull, tension, static=tension)


def life_step(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run, belts: Belts) -> Term:
    """A V-belt's greatest stress, from its tension, pull, speed and bending; and from that its life in hours."""
    sheet.chapter, (count, pull, tension, area, _) = "chapter_life", belts
    bending = 2 * number(figures_of(section)["neutral"]) * 100 / pulleys.d1
    stress = tension / (count * area) + pull / (2 * count * area) + 1200 * pulleys.speed**2 / TEN**6 + bending
    greatest = sheet.step("greatest_stress", "σmax", stress, "MPa", "stress_terms")
    sheet.check("greatest_stress", greatest, "≤", _GREATEST_STRESS, "MPa")
    return sheet.step("life", "Lh", (9 / greatest) ** 8 * TEN**7 / (number(2) * 3600 * run.runs), "h")
