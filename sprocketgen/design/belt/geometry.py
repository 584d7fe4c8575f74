"""The step that chooses any belt drive's pulleys, and the records that later steps work from."""

from typing import NamedTuple

from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt import ratings, stock
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of, type_of
from sprocketgen.design.duty import Duty, DutyTerms
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import PI, Term, number
from sprocketgen.options.choices import Method
from sprocketgen.profiles.groove import Grooves
from sprocketgen.words import Message

MOST_RATIO_ERROR = 3  # per cent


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
    sheet.results["type"] = type_of(section).value
    d1 = sheet.step("d1", "d1", small, "mm", Message("d1_pinned" if request.d1 else "d1_rule", section=section.name))
    d2, ratio = _large_pulley_step(sheet, request, terms, section, d1)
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
    sheet.check("belt_speed", speed, "≤", highest_speed(request.method, section), "m/s")
    _check_pulley_on_motor(sheet, request.duty, section)
    return Pulleys(d1, d2, da2, ratio, n1, speed)


def _check_pulley_on_motor(sheet: Worksheet, duty: Duty, section: Section) -> None:
    """Checks the driving pulley by its datum diameter if it is classical, and else by its outside diameter."""
    if duty.motor is None:
        return
    is_classical = section.family == SectionFamily.CLASSICAL
    diameter = "d" if is_classical else "da"
    index = 2 if duty.raises_speed else 1
    duty.motor.check_pulley(sheet, sheet.known(f"{diameter}{index}"), is_classical)


def _large_pulley_step(
    sheet: Worksheet, request: BeltRequest, terms: DutyTerms, section: Section, d1: Term
) -> tuple[Term, Term]:
    """Returns the large pulley's diameter in mm, and the ratio that it really gives."""
    # Slip always slows the driven pulley, whichever that is.
    after_slip = 1 - sheet.step("slip", "ξ", request.slip)
    raises_speed = request.duty.raises_speed
    exact = d1 * terms.ratio / after_slip if raises_speed else d1 * terms.ratio * after_slip
    sheet.step("d2_exact", "d2'", exact, "mm")
    if request.d2:
        d2 = sheet.step("d2", "d2", request.d2, "mm", "pinned")
    else:
        diameter = stock.pulley_near(section, float(exact), float(d1), MOST_RATIO_ERROR / 100)
        series = stock.series_of(section, diameter)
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
    depth = sheet.step("groove_depth", "H", round(groove_depth(section), 2), "mm")
    sheet.step("df1", "df1", da1 - 2 * depth, "mm")
    sheet.step("df2", "df2", da2 - 2 * depth, "mm")
    return da2


def groove_depth(section: Section) -> float:
    """Returns the depth in mm of a section's grooves."""
    return Grooves(section, section.least_diameter, 1).depth


def highest_speed(method: Method, section: Section) -> float:
    """Returns the m/s that a method allows a section's belts."""
    table = ratings.table() if method == Method.CATALOGUE else belt_table()["factors"]
    speed: float = table["highest_speed"][type_of(section)]
    return speed
