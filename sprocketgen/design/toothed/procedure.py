"""Works one toothed belt drive of given sizes, step by step."""

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.design.belt.geometry import MOST_RATIO_ERROR
from sprocketgen.design.belt.request import SHOCKS
from sprocketgen.design.drive import Drive, Kinds, WheelSpec
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.shafts import on_their_shafts
from sprocketgen.design.toothed import fitting, ratings
from sprocketgen.design.toothed.centres import doubt_about_stock
from sprocketgen.design.toothed.geometry import FULL_MESH, LEAST_MESH, Pair
from sprocketgen.design.toothed.ratings import Running
from sprocketgen.design.toothed.request import ToothedRequest
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import HALF_TURN, PI, asin, in_degrees
from sprocketgen.options.choices import BeltType, Method
from sprocketgen.parts.pulley import pulley
from sprocketgen.parts.toothed_pulley import usual_material
from sprocketgen.profiles.belt_groove_limits import BALANCED_FROM
from sprocketgen.words import Measure, Message

MOST_DISTANCE_CHANGE = 0.1  # the share by which a stock belt may move the centres that were asked for; ours
_FLANGED_FROM = 8  # small diameters between the centres, from which the large pulley has flanges too
_SUMMARY = (
    "z1", "z2", "d1", "d2", "belt_teeth", "length", "belt_width", "centre_distance", "belt_speed", "wrap_angle",
    "teeth_in_mesh", "span_tension", "span_frequency", "shaft_load", "take_up", "slackening",
)  # fmt: skip


class Sizes(NamedTuple):
    """All that settles a toothed belt drive."""

    pair: Pair
    belt_teeth: int
    width: float  # mm

    @property
    def belt_name(self) -> str:
        return self.pair.belt.belt_name(self.belt_teeth, self.width)


def toothed_drive(request: ToothedRequest, sizes: Sizes, kinds: Kinds | None = None) -> Drive:
    """Returns the worked drive. The pulleys' `kinds` of material change nothing in it."""
    pair = sizes.pair
    belt = pair.belt
    sheet = Worksheet("toothed", "belt")
    terms = request.duty.record(sheet)
    sheet.remark(Message("load_is", load=Message(f"load_{request.load}")))
    _type_step(sheet, request, belt)
    _pulleys_step(sheet, request, terms, pair)
    running = _length_step(sheet, request, sizes)
    _width_step(sheet, request, terms, running, sizes.width)
    large_flanges = _flanges_step(sheet)
    fitting.tension_step(sheet, terms)
    fitting.fitting_step(sheet, belt, sizes.width, are_both_flanged=large_flanges > 0)

    sheet.results["belt"] = sizes.belt_name
    small, large = _wheel_specs(sheet, sizes, large_flanges)
    driver = 1 if request.duty.raises_speed else 0
    return Drive(
        kind="belt",
        name=f"{sizes.belt_name}, z {pair.z1}/{pair.z2}",
        sheet=sheet,
        wheels=on_their_shafts(small, large, request.duty),
        incline=request.incline,
        summary_keys=(*request.duty.outcome_keys, *_SUMMARY),
        load_checks=("rated_power",),
        rework=partial(toothed_drive, request, sizes),
        shock=SHOCKS[request.rated_load],
        to_order=(_belt_to_order(request, sizes),),
        next_sizes=partial(_wider, request, sizes),
        plan=partial(pair.plan, sizes.belt_teeth, request.incline, driver, float(sheet.results["take_up"])),
    )


def _wider(request: ToothedRequest, sizes: Sizes) -> Iterator[Drive]:
    """Yields the same drive with each wider belt. A rating that the user gave holds for one width alone."""
    for width in sizes.pair.belt.widths:
        if width > sizes.width and not request.rated_power:
            yield toothed_drive(request, sizes._replace(width=width))


def _type_step(sheet: Worksheet, request: ToothedRequest, belt: ToothedBelt) -> None:
    sheet.chapter = "chapter_type"
    sheet.results |= {"type": BeltType.TOOTHED.value, "method": Method.CATALOGUE.value, "section": belt.name}
    if request.rated_power:
        sheet.results["rating_source"] = "given"
    else:
        sheet.results["rating_source"] = "catalogue" if ratings.is_rated(request, belt) else "none"
    sheet.remark(Message("type_toothed"))
    whose = ratings.rated_by(request, belt)
    sheet.remark(whose)
    sheet.warnings.append(whose)


def _pulleys_step(sheet: Worksheet, request: ToothedRequest, terms: DutyTerms, pair: Pair) -> None:
    """Works out both pulleys' diameters and speeds, and checks the ratio, the small pulley's teeth and the speed."""
    sheet.chapter = "chapter_pulleys"
    belt = pair.belt
    pitch = sheet.step("pitch", "p", belt.pitch, "mm")
    z1 = sheet.step("z1", "z1", pair.z1, note="pinned" if request.z1 else "toothed_z1_rule")
    z2 = sheet.step("z2", "z2", pair.z2, note="pinned" if request.z2 else "toothed_z2_rule")
    ratio = sheet.step("real_ratio", "u'", z2 / z1)
    ratio_error = sheet.step("ratio_error", "Δu", 100 * abs(ratio - terms.ratio) / terms.ratio, "%")
    n1 = request.duty.record_speeds(sheet, terms, ratio)
    sheet.results["torque"] = sheet.results["torque1"]
    sheet.step("d1", "d1", z1 * pitch / PI, "mm")
    sheet.step("d2", "d2", z2 * pitch / PI, "mm")
    sheet.step("da1", "da1", belt.outside_diameter(pair.z1), "mm")
    sheet.step("da2", "da2", belt.outside_diameter(pair.z2), "mm")
    speed = sheet.step("belt_speed", "v", z1 * pitch * n1 / 60_000, "m/s")

    sheet.check("ratio_error", ratio_error, "≤", MOST_RATIO_ERROR, "%")
    fewest = belt.fewest_at(n1)
    if not sheet.check("fewest_teeth", z1, "≥", fewest, advisory=True).passed:
        sheet.warnings.append(Message("few_teeth_for_the_speed", teeth=pair.z1, least=fewest))
    if not sheet.check("belt_speed", speed, "≤", BALANCED_FROM, "m/s", advisory=True).passed:
        sheet.warnings.append(Message("balance_the_pulleys", most=BALANCED_FROM))


def _length_step(sheet: Worksheet, request: ToothedRequest, sizes: Sizes) -> Running:
    """Works out the centre distance that the belt gives, and checks it and the teeth in mesh."""
    sheet.chapter = "chapter_length"
    pair, duty = sizes.pair, request.duty
    belt = pair.belt
    # A large pulley is given the room for flanges, since it may get them.
    duty.clear_distance_step(sheet, pair.over_flanges)
    belt_teeth = sheet.step("belt_teeth", "zb", sizes.belt_teeth, note=_reason_for_length(request))
    length = sheet.step("length", "L", belt_teeth * sheet.known("pitch"), "mm")
    distance = sheet.step("centre_distance", "a", pair.distance_with(sizes.belt_teeth), "mm")
    lean = asin((sheet.known("d2") - sheet.known("d1")) / (2 * distance))
    sheet.step("wrap_angle", "α1", in_degrees(HALF_TURN - 2 * lean), "°")
    in_mesh = pair.teeth_in_mesh(distance)
    teeth_in_mesh = sheet.step("teeth_in_mesh", "ze", in_mesh)

    if not sheet.check("teeth_in_mesh", teeth_in_mesh, "≥", FULL_MESH, advisory=in_mesh >= LEAST_MESH).passed:
        sheet.warnings.append(Message("few_teeth_in_mesh", teeth=in_mesh, full=FULL_MESH))
    outside = pair.over_flanges[1] if _is_large_flanged(sheet) else belt.outside_diameter(pair.z2)
    duty.check_room(sheet, distance, outside, MOST_DISTANCE_CHANGE * (duty.centre_distance or 0.0))
    doubt = doubt_about_stock(belt, sizes.belt_teeth)
    if doubt:
        sheet.warnings.append(doubt)
    return Running(belt, pair.z1, float(sheet.known("n1")), float(sheet.known("belt_speed")), in_mesh, float(length))


def _reason_for_length(request: ToothedRequest) -> str:
    if request.belt_teeth:
        return "pinned"
    return "belt_for_the_distance" if request.duty.centre_distance else "belt_for_the_pulleys"


def _width_step(sheet: Worksheet, request: ToothedRequest, terms: DutyTerms, running: Running, width: float) -> None:
    """Checks that the belt carries the power, and that it is no wider than its small pulley."""
    sheet.chapter = "chapter_belts"
    belt = running.belt
    is_rated = ratings.is_rated(request, belt)
    power = sheet.step("design_power", "Pt", terms.power * ratings.service_factor_step(sheet, request), "kW")
    reason = "narrowest_that_carries" if is_rated else "commonest_width"
    belt_width = sheet.step("belt_width", "bs", width, "mm", "pinned" if request.width else reason)
    if is_rated:
        rating = ratings.rating_step(sheet, request, running, width)
        sheet.check("rated_power", power, "≤", rating, "kW")
        sheet.warnings += ratings.doubts(request, running, is_off_table=rating is None)
    else:
        pull, most = 1000 * float(power) / running.speed, ratings.most_gt_pull(belt, width)
        if pull > most:
            sheet.warnings.append(Message("gt_surely_overloaded", pull=math.ceil(pull), most=math.floor(most)))
    if not sheet.check("belt_width", belt_width, "≤", sheet.known("d1"), "mm", advisory=bool(request.width)).passed:
        sheet.warnings.append(Message("belt_wider_than_pulley"))


def _is_large_flanged(sheet: Worksheet) -> bool:
    return sheet.known("centre_distance") >= _FLANGED_FROM * sheet.known("d1")


def _flanges_step(sheet: Worksheet) -> int:
    """Says which pulleys have flanges, and returns how many the large one has."""
    is_flanged = _is_large_flanged(sheet)
    sheet.remark(Message("both_are_flanged", diameters=_FLANGED_FROM) if is_flanged else Message("small_is_flanged"))
    sheet.results |= {"flanges1": 2, "flanges2": 2 if is_flanged else 0}
    return 2 if is_flanged else 0


def _wheel_specs(sheet: Worksheet, sizes: Sizes, large_flanges: int) -> list[WheelSpec]:
    belt = sizes.pair.belt
    material = usual_material(belt)
    specs = []
    for index, (teeth, flange_count) in enumerate(((sizes.pair.z1, 2), (sizes.pair.z2, large_flanges)), 1):
        make = partial(pulley, belt.name, teeth=teeth, belt_width=sizes.width, flanges=flange_count)
        specs.append(WheelSpec(belt.pitch_diameter(teeth), make, sheet.known(f"torque{index}"), material))
    return specs


def _belt_to_order(request: ToothedRequest, sizes: Sizes) -> Message:
    belt = sizes.pair.belt
    order = Message(
        "order_toothed_belt",
        belt=sizes.belt_name,
        profile=belt.title,
        teeth=sizes.belt_teeth,
        length=Measure(sizes.belt_teeth * belt.pitch),
        width=Measure(sizes.width),
    )
    if request.rated_power or not ratings.is_rated(request, belt):
        return order
    return Message("order_as_rated", order=order)
