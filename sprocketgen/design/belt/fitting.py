"""What the fitter of a belt drive needs: the tension, two ways to measure it, and the travel of the shaft."""

from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import ratings, stock
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.textbook import Belts
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import of_degrees, sin, sqrt, symbol
from sprocketgen.words import Message

_NEW_BELT = 1.3  # times the tension, since it stretches as it beds in
_DEFLECTION = 64  # the span over the deflection


def fitting_step(sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run, belts: Belts) -> None:
    """A belt at rest must hold the tension that its own whirling will take away."""
    sheet.chapter, count = "chapter_fitting", belts.number
    mass = (
        sheet.known("belt_mass")
        if "belt_mass" in sheet.results
        else sheet.step("belt_mass", "q", ratings.mass_of(section), "kg/m")
    )
    whole = belts.static or belts.tension + count * mass * pulleys.speed**2
    tension = sheet.step("installation_tension", "Fl", whole, "N")
    sheet.step("static_shaft_load", "Frl", 2 * tension * sin(of_degrees(run.wrap) / 2), "N")
    span = sheet.step("span", "ln", sqrt(run.distance**2 - ((pulleys.d2 - pulleys.d1) / 2) ** 2), "mm")
    each = tension if section.family == "ribbed" else sheet.step("belt_tension", "F1", tension / count, "N")
    deflection = sheet.step("deflection", "f", span / _DEFLECTION, "mm")
    sheet.step("deflection_force", "Fk", 4 * each * deflection / span, "N")
    sheet.step("span_frequency", "fn", 500 * sqrt(tension / (count * mass)) / span, "Hz")
    if section.family != "ribbed":
        sheet.step("new_belt_tension", "Fm", _NEW_BELT * each, "N")
    sheet.step("take_up", "Δa", 0.025 * run.length, "mm")
    width = (
        symbol("bp", section.datum_width) if section.datum_width else symbol("h", float(sheet.results["belt_height"]))
    )
    sheet.step("slackening", "Δa'", 0.009 * run.length + 2 * width, "mm")
    sheet.remark(Message("belt_fitting"))


def to_order(sheet: Worksheet, section: Section, length: float, count: int) -> tuple[Message, ...]:
    """The belts, by their trade name."""
    sheet.results["belt"] = name = stock.name_of(section, length)
    if section.family == "ribbed":
        return (Message("order_ribbed_belt", belt=f"{count}{name}"),)
    order = Message("order_belts", count=count, belt=name, length=length)
    nearest = stock.nearest_sold(section, length)
    return (
        (order, Message("nearest_belt", belt=stock.name_of(section, nearest), length=nearest)) if nearest else (order,)
    )
