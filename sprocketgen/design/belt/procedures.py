"""Works one belt section, on one small pulley, through a method."""

from functools import partial

from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import catalogue, fitting, geometry, ratings, textbook
from sprocketgen.design.belt.request import LOADS, BeltRequest
from sprocketgen.design.drive import Drive, Kinds, WheelSpec
from sprocketgen.design.route import Station, pair_plan
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import PI, number, of_degrees, sin
from sprocketgen.options.pulley import MOST_GROOVES
from sprocketgen.parts.pulley import pulley
from sprocketgen.words import Message

_SUMMARY = (
    *("d1", "d2", "length", "belts", "centre_distance", "belt_speed", "wrap_angle"),
    *("initial_tension", "installation_tension", "shaft_load", "static_shaft_load", "life"),
)
_LOAD_CHECKS = ("enough_belts", "no_slip", "greatest_stress")
_SHOCKS = dict(zip(LOADS, (0, 1, 1, 2), strict=True))


def belt_drive(request: BeltRequest, section: Section, small: float, kinds: Kinds | None = None) -> Drive | None:
    """None if the belt has no rating left at this speed and diameter. `kinds` replaces the request's materials."""
    is_ribbed, by_catalogue = section.family == "ribbed", request.method == "catalogue"
    sheet = Worksheet(*["ribbed"] * is_ribbed, *["rated_belt"] * by_catalogue, "belt")
    given = request.duty.record(sheet)
    sheet.chapter, sheet.results["method"] = "chapter_type", request.method
    sheet.remark(Message(f"type_{section.family}", section=section.name))
    sheet.remark(Message(f"belt_by_{request.method}"))
    pulleys = geometry.pulleys_step(sheet, request, given, section, small)
    materials = _materials_step(sheet, kinds or request.kinds)
    run = geometry.length_step(sheet, request, section, pulleys)
    rate = textbook.ribs_step if is_ribbed else catalogue.belts_step if by_catalogue else textbook.v_belts_step
    belts = rate(sheet, request, given, section, pulleys, run)
    if belts is None:
        return None
    sheet.step("shaft_load", "Fr", 2 * (belts.static or belts.tension) * sin(of_degrees(run.wrap) / 2), "N")
    sheet.step("pulley_width", "B", section._replace(edge=number(section.edge)).width(belts.number), "mm")
    if not (is_ribbed or by_catalogue):
        textbook.life_step(sheet, section, pulleys, run, belts)
    fitting.fitting_step(sheet, section, pulleys, run, belts)
    count, sizes = int(belts.number), (float(pulleys.d1), float(pulleys.d2))
    to_order = fitting.to_order(sheet, section, float(run.length), count)
    can_be_made = count <= MOST_GROOVES
    if not can_be_made:
        sheet.warnings.append(Message("too_many_grooves", count=count, limit=MOST_GROOVES))
    wheels = tuple(
        WheelSpec(
            size,
            partial(pulley, section.name, size, count) if can_be_made else None,
            sheet.known(f"torque{index}"),
            material,
        )
        for index, size, material in zip((1, 2), sizes, materials, strict=True)
    )
    most = catalogue.MOST_BELTS if by_catalogue else textbook.MOST_BELTS
    stations = [Station(0, size / 2, 1) for size in sizes]
    driver, take_up = int(request.duty.raises_speed), float(sheet.results["take_up"])
    return Drive(
        "belt",
        f"{count}{'' if is_ribbed else ' × '}{sheet.results['belt']}, d {sizes[0]:g}/{sizes[1]:g}",
        sheet,
        wheels,
        request.incline,
        _SUMMARY,
        _LOAD_CHECKS,
        partial(belt_drive, request, section, small),
        _SHOCKS[request.textbook_load],
        to_order,
        0.0 if is_ribbed else min(count, most) * catalogue.strength_of(section, pulleys),
        partial(pair_plan, stations, float(run.distance), request.incline, driver, take_up, section, count),
    )


def _materials_step(sheet: Worksheet, kinds: Kinds) -> list[str]:
    """Grey iron, or steel where the rim is too fast for it. No limit is at hand for steel, so others take iron's."""
    limit = float(ratings.table()["iron_rim_speed"])
    speed = sheet.step("rim_speed", "vr", PI * sheet.known("da1") * sheet.known("n1") / 60_000, "m/s")
    if {"iron", "other"} & {*kinds} or speed <= limit:
        sheet.check("rim_speed", speed, "≤", limit, "m/s")
    else:
        sheet.warnings.append(Message("steel_for_the_rim", speed=round(speed, 1), most=limit))
    materials = ["usual_steel" if kind == "steel" or speed > limit else "usual_iron" for kind in kinds]
    sheet.results |= {
        f"material{index}": kinds[index - 1].removesuffix("steel") or key for index, key in enumerate(materials, 1)
    }
    return materials
