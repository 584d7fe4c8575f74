"""What the fitter of a belt drive needs: the tension, two ways to measure it, and the travel of the shaft."""

from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt import ratings, stock
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.length import distance_with
from sprocketgen.design.belt.textbook import Belts
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import of_degrees, sin, sqrt, symbol
from sprocketgen.words import Message

_NEW_BELT = 1.3  # times the tension, since it stretches as it beds in
_DEFLECTION = 64  # the span over the deflection
_TRAVEL_OUT, _TRAVEL_IN = 0.025, 0.009  # shares of the belt's length, by GOST 1284.3


def fitting_step(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run, belts: Belts) -> None:
    """Writes the fitter's chapter."""
    sheet.chapter = "chapter_fitting"
    _tension_step(sheet, section, pulleys, run, belts)
    _travel_step(sheet, section, run)
    sheet.remark(Message("belt_fitting"))


def _tension_step(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run, belts: Belts) -> None:
    """Works out the tension at rest, and the deflection and the frequency by which it is measured."""
    is_ribbed = section.family == SectionFamily.RIBBED
    if "belt_mass" in sheet.results:
        mass = sheet.known("belt_mass")
    else:
        mass = sheet.step("belt_mass", "q", ratings.mass_of(section), "kg/m")
    at_rest = belts.static
    if at_rest is None:
        # A belt at rest must also hold the tension that its own whirling will take away.
        at_rest = belts.tension + belts.number * mass * pulleys.speed**2
    tension = sheet.step("installation_tension", "Fl", at_rest, "N")
    sheet.step("static_shaft_load", "Frl", shaft_load(tension, run), "N")

    span = sheet.step("span", "ln", sqrt(run.distance**2 - ((pulleys.d2 - pulleys.d1) / 2) ** 2), "mm")
    per_belt = tension if is_ribbed else sheet.step("belt_tension", "F1", tension / belts.number, "N")
    deflection = sheet.step("deflection", "f", span / _DEFLECTION, "mm")
    sheet.step("deflection_force", "Fk", 4 * per_belt * deflection / span, "N")
    sheet.step("span_frequency", "fn", 500 * sqrt(tension / (belts.number * mass)) / span, "Hz")
    if not is_ribbed:
        sheet.step("new_belt_tension", "Fm", _NEW_BELT * per_belt, "N")


def shaft_load(tension: float, run: Run) -> float:
    """Returns the load in N on a shaft, from the tension in N of each of the two spans."""
    return 2 * tension * sin(of_degrees(run.wrap) / 2)


def _travel_step(sheet: Worksheet, section: Section, run: Run) -> None:
    """Works out how far the shaft must move: outward as the belts stretch, and inward to put them on."""
    sheet.step("take_up", "Δa", _TRAVEL_OUT * run.length, "mm")
    # A ribbed belt has no datum width, so its height stands in.
    width = symbol("bp", section.datum_width) if section.datum_width else sheet.known("belt_height")
    sheet.step("slackening", "Δa'", _TRAVEL_IN * run.length + 2 * width, "mm")


def to_order(sheet: Worksheet, section: Section, pulleys: Pulleys, length: float, count: int) -> tuple[Message, ...]:
    """Writes down the belt's trade name. Returns what to order, with the nearest stock belt if this one is not sold."""
    name = stock.name_of(section, length)
    sheet.results["belt"] = name
    if section.family == SectionFamily.RIBBED:
        return (Message("order_ribbed_belt", belt=f"{count}{name}"),)
    order = Message("order_inch_belts" if section.is_inch else "order_belts", count=count, belt=name, length=length)
    nearest = stock.nearest_sold(section, length)
    if nearest is None:
        return (order,)
    trade_name = stock.name_of(section, nearest)
    sheet.results["buy_instead"] = trade_name
    distance = distance_with(nearest, float(pulleys.d1), float(pulleys.d2))
    return order, Message("nearest_belt", belt=trade_name, length=nearest, distance=round(distance, 1))
