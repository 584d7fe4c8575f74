"""Works one belt section, on one small pulley, through a method."""

from collections.abc import Iterator
from functools import partial

from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt import catalogue, fitting, geometry, length, ratings, stock, textbook
from sprocketgen.design.belt.geometry import Pulleys, Run
from sprocketgen.design.belt.request import SHOCKS, BeltRequest, type_of
from sprocketgen.design.belt.textbook import Belts
from sprocketgen.design.drive import ANY_MATERIAL, ANY_STEEL, Drive, Kinds, WheelSpec
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.route import Plan, Station, pair_plan
from sprocketgen.design.shafts import on_their_shafts
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.dimension import plain
from sprocketgen.figures.formula import PI, number
from sprocketgen.options.choices import Method
from sprocketgen.options.pulley import MOST_GROOVES
from sprocketgen.parts.features.material import MaterialKind
from sprocketgen.parts.pulley import pulley
from sprocketgen.reading import INCH
from sprocketgen.words import Message

_SUMMARY = (
    "d1",
    "d2",
    "length",
    "belts",
    "centre_distance",
    "belt_speed",
    "wrap_angle",
    "initial_tension",
    "installation_tension",
    "shaft_load",
    "static_shaft_load",
    "life",
)
_LOAD_CHECKS = ("enough_belts", "no_slip", "greatest_stress")


def belt_drive(request: BeltRequest, section: Section, small: float, kinds: Kinds | None = None) -> Drive | None:
    """Returns the drive on a small pulley of `small` mm, or None if the belt has no rating left there.

    `kinds` replaces the request's kinds of material.
    """
    sheet = Worksheet(*_wording(request, section))
    terms = request.duty.record(sheet)
    sheet.remark(Message("load_is", load=Message(f"load_{request.load}")))
    _type_step(sheet, request, section)
    pulleys = geometry.pulleys_step(sheet, request, terms, section, small)
    materials = _materials_step(sheet, kinds or request.kinds, is_shocked=request.textbook_load == "shock")
    run = length.length_step(sheet, request, section, pulleys)
    belts = _rating_step(sheet, request, terms, section, pulleys, run)
    if belts is None:
        return None
    sheet.step("shaft_load", "Fr", fitting.shaft_load(belts.tension, run), "N")
    _width_step(sheet, section, belts)
    if request.method == Method.TEXTBOOK and section.family != SectionFamily.RIBBED:
        textbook.life_step(sheet, section, pulleys, run, belts)
    fitting.fitting_step(sheet, section, pulleys, run, belts)

    count = int(belts.number)
    to_order = fitting.to_order(sheet, section, pulleys, float(run.length), count)
    if count > MOST_GROOVES:
        sheet.warnings.append(Message("too_many_grooves", count=count, limit=MOST_GROOVES))
    take_up = float(sheet.results["take_up"])
    small_pulley, large_pulley = _wheel_specs(sheet, section, pulleys, count, materials)
    return Drive(
        kind="belt",
        name=_drive_name(section, pulleys, run, count),
        sheet=sheet,
        wheels=on_their_shafts(small_pulley, large_pulley, request.duty),
        incline=request.incline,
        summary_keys=(*request.duty.outcome_keys, *_SUMMARY),
        load_checks=_LOAD_CHECKS,
        rework=partial(belt_drive, request, section, small),
        shock=SHOCKS[request.textbook_load],
        to_order=to_order,
        strength=_strength(request, section, pulleys, count),
        next_sizes=partial(_next_sizes, request._replace(belts=count), section, small),
        plan=partial(_plan, request, section, pulleys, run, count, take_up),
    )


def _next_sizes(request: BeltRequest, section: Section, small: float) -> Iterator[Drive]:
    """Yields the drive with one belt or rib more than the request pins, and then on the next larger pulleys."""
    assert request.belts is not None
    drives = [belt_drive(request._replace(belts=request.belts + 1), section, small)]
    larger = [float(diameter) for diameter in stock.diameters_of(section, stock.Series.R20) if diameter > small]
    if larger:
        drives.append(belt_drive(request._replace(d1=None, d2=None, length=None), section, larger[0]))
    yield from filter(None, drives)


def _wording(request: BeltRequest, section: Section) -> list[str]:
    """Returns the words that choose the worksheet's labels, the most particular first."""
    wording = []
    if section.family == SectionFamily.RIBBED:
        wording.append("ribbed")
    if request.method == Method.CATALOGUE:
        wording.append("rated_belt")
    return [*wording, "belt"]


def _type_step(sheet: Worksheet, request: BeltRequest, section: Section) -> None:
    sheet.chapter = "chapter_type"
    sheet.results["method"] = str(request.method)
    sheet.remark(Message(f"type_{type_of(section)}"))
    sheet.remark(Message(f"belt_by_{request.method}"))


def _materials_step(sheet: Worksheet, kinds: Kinds, is_shocked: bool) -> list[str]:
    """Returns the key of each pulley's material: grey iron, or steel under shock or where the rim is too fast."""
    limit = float(ratings.table()["iron_rim_speed"])
    speed = sheet.step("rim_speed", "vr", PI * sheet.known("da1") * sheet.known("n1") / 60_000, "m/s")
    # No limit is at hand for steel, and any other material that the user names takes iron's.
    if speed <= limit or MaterialKind.IRON in kinds or MaterialKind.OTHER in kinds:
        sheet.check("rim_speed", speed, "≤", limit, "m/s")
    else:
        sheet.warnings.append(Message("steel_for_the_rim", speed=round(speed, 1), most=limit))
    if is_shocked and MaterialKind.IRON in kinds:
        sheet.warnings.append(Message("iron_under_shock"))
    elif is_shocked and ANY_MATERIAL in kinds:
        sheet.remark(Message("steel_for_shock"))
    needs_steel = is_shocked or speed > limit
    materials = []
    for index, kind in enumerate(kinds, 1):
        material = "usual_steel" if kind == ANY_STEEL or needs_steel else "usual_iron"
        sheet.results[f"material{index}"] = material if kind in (ANY_MATERIAL, ANY_STEEL) else str(kind)
        materials.append(material)
    return materials


def _rating_step(
    sheet: Worksheet, request: BeltRequest, terms: DutyTerms, section: Section, pulleys: Pulleys, run: Run
) -> Belts | None:
    if section.family == SectionFamily.RIBBED:
        return textbook.ribs_step(sheet, request, terms, section, pulleys, run)
    if request.method == Method.CATALOGUE:
        return catalogue.belts_step(sheet, request, terms, section, pulleys, run)
    return textbook.v_belts_step(sheet, request, terms, section, pulleys, run)


def _width_step(sheet: Worksheet, section: Section, belts: Belts) -> None:
    # With the edge as a term, the formula shows the doubling and not just its result.
    shown = section._replace(edge=number(section.edge))
    sheet.step("pulley_width", "B", shown.width(belts.number), "mm")


def _drive_name(section: Section, pulleys: Pulleys, run: Run, count: int) -> str:
    belt = stock.name_of(section, float(run.length))
    belts = f"{count}{belt}" if section.family == SectionFamily.RIBBED else f"{count} × {belt}"
    if section.is_inch:
        return f"{belts}, d {plain(pulleys.d1 / INCH, 2)}/{plain(pulleys.d2 / INCH, 2)} in"
    return f"{belts}, d {pulleys.d1:g}/{pulleys.d2:g}"


def _wheel_specs(
    sheet: Worksheet, section: Section, pulleys: Pulleys, grooves: int, materials: list[str]
) -> tuple[WheelSpec, ...]:
    diameters = (float(pulleys.d1), float(pulleys.d2))
    specs = []
    for index, (diameter, material) in enumerate(zip(diameters, materials, strict=True), 1):
        make = partial(pulley, section.name, diameter, grooves) if grooves <= MOST_GROOVES else None
        specs.append(WheelSpec(diameter, make, sheet.known(f"torque{index}"), material, in_inches=section.is_inch))
    return tuple(specs)


def _strength(request: BeltRequest, section: Section, pulleys: Pulleys, count: int) -> float:
    """Returns the catalogue's basic kW of the belts, counting no more of them than the method allows."""
    if section.family == SectionFamily.RIBBED:
        return 0.0
    return min(count, most_belts(request)) * catalogue.strength_of(section, pulleys)


def most_belts(request: BeltRequest) -> int:
    """Returns the most V-belts that the request's method allows."""
    return catalogue.MOST_BELTS if request.method == Method.CATALOGUE else textbook.MOST_BELTS


def _plan(request: BeltRequest, section: Section, pulleys: Pulleys, run: Run, count: int, take_up: float) -> Plan:
    stations = [Station(0, float(diameter) / 2, 1) for diameter in (pulleys.d1, pulleys.d2)]
    driver = 1 if request.duty.raises_speed else 0
    return pair_plan(stations, float(run.distance), request.incline, driver, take_up, section, count)
