"""Works one belt section, on one small pulley, through the whole method."""

import math
from functools import partial
from typing import TYPE_CHECKING, Any

from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import geometry, textbook
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.request import BeltRequest, figures_of
from sprocketgen.design.belt.textbook import Belts
from sprocketgen.design.drive import Drive, WheelSpec
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.formula import number, of_degrees, sin

if TYPE_CHECKING:
    from sprocketgen.parts.wheel import Wheel

GOOD_LIFE = 2000  # hours; ours, for ranking only
_SUMMARY = (
    "d1",
    "d2",
    "length",
    "belts",
    "centre_distance",
    "belt_speed",
    "wrap_angle",
    "initial_tension",
    "shaft_load",
    "life",
)
_LOAD_CHECKS = ("enough_belts", "no_slip", "greatest_stress")


def belt_drive(request: BeltRequest, section: Section, small: float) -> Drive | None:
    """None if the belt has no rating left at this speed and diameter."""
    sheet = Worksheet()
    given = request.duty.record(sheet)
    pulleys = geometry.pulleys_step(sheet, request, given, section, small)
    run = geometry.length_step(sheet, request, section, pulleys)
    rate = textbook.ribs_step if section.family == "ribbed" else textbook.v_belts_step
    belts = rate(sheet, request, given, section, pulleys, run)
    if belts is None:
        return None
    sheet.step("shaft_load", "Fr", 2 * belts.tension * sin(of_degrees(run.wrap) / 2), "N")
    width = sheet.step("pulley_width", "B", section._replace(edge=number(section.edge)).width(belts.number), "mm")
    if section.family == "ribbed":
        rank: tuple[float, ...] = (round(abs(math.log(small / geometry.first_rib_diameter(pulleys.torque))), 9), width)
    else:
        life, (low, high) = textbook.life_step(sheet, section, pulleys, run, belts), figures_of(section)["torque"]
        rank = (life < GOOD_LIFE, not low <= pulleys.torque <= high, belts.number > 4, pulleys.d2, belts.number)
    return _drive(sheet, section, pulleys, run, belts, rank)


def _drive(
    sheet: Worksheet, section: Section, pulleys: Pulleys, run: Run, belts: Belts, rank: tuple[float, ...]
) -> Drive:
    count, sizes = int(belts.number), (float(pulleys.d1), float(pulleys.d2))
    small, large = (WheelSpec(size, partial(_pulley, section, size, count)) for size in sizes)
    name = f"{count} × {section.name}-{run.length:g}, d {sizes[0]:g}/{sizes[1]:g}"
    return Drive("belt", name, sheet, (small, large), 0.0, _SUMMARY, _LOAD_CHECKS, rank, section.name)


def _pulley(section: Section, diameter: float, grooves: int, **body: Any) -> "Wheel":
    from sprocketgen.parts.pulley import pulley

    return pulley(section.name, diameter, grooves, **body)
