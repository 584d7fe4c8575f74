"""Works a layout: its path, the tension of each span, the load on each shaft, and the chain's rating."""

import cmath
import math
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import fitting, geometry, materials
from sprocketgen.design.chain.forces import GRAVITY
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.methods import LOAD_CHECKS, METHODS, Laid
from sprocketgen.design.chain.procedures import type_step
from sprocketgen.design.chain.request import LOADS, ChainRequest
from sprocketgen.design.chain.wheels import maker
from sprocketgen.design.drive import Drive, Kinds, WheelSpec
from sprocketgen.design.duty import Duty, Given, torque_of
from sprocketgen.design.layout.file import LayoutFile
from sprocketgen.design.layout.placing import LEAST_WRAP, Placed, Threader
from sprocketgen.design.route import Plan
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import Term, symbol
from sprocketgen.options import layout as options
from sprocketgen.words import Message

_SUMMARY = (
    "pitch",
    "strands",
    "links_exact",
    "links",
    "chain_speed",
    "power",
    "design_power",
    "drive_rating",
    "take_up_left",
)
_MOST_TEETH = 120


class Job(NamedTuple):
    """A layout with its chain threaded. `others` are the placings with other link counts."""

    layout: LayoutFile
    chain: Chain
    strands: int
    method: str
    threader: Threader
    placed: Placed
    others: Sequence[Placed]


def worked(job: Job, kinds: Kinds) -> Drive:
    """Every step, on one worksheet."""
    given, wheels = job.layout.given, job.layout.wheels
    placed, threader = job.placed, job.threader
    sheet = Worksheet("layout", job.method, "chain")
    powers = _powers(sheet, job)
    is_rated = bool(given[options.SPEED] and powers[0])
    type_step(sheet, job.chain, job.method, is_rated)
    links = geometry.chain_step(sheet, job.chain, job.strands)
    sheet.chapter = "chapter_teeth"
    teeth = [sheet.step(f"z{index}", f"z{index}", wheel.teeth) for index, wheel in enumerate(wheels, 1)]
    sheet.check("most_teeth", max(teeth), "≤", _MOST_TEETH)
    sizes = [geometry.diameters_step(sheet, links, index, count) for index, count in enumerate(teeth, 1)]
    count = _path_step(sheet, job)
    speeds, torques = _speeds_step(sheet, job, links, teeth, powers)
    chosen: list[str | None] = [None] * len(wheels)
    tensions: list[float] = []
    if is_rated:
        tensions = _tensions_step(sheet, job, links, powers)
        small, large = threader.smallest, max(threader.loaded, key=lambda index: wheels[index].teeth)
        (d1, da1), (d2, da2), speed = sizes[small], sizes[large], sheet.known("chain_speed")
        pair = Teeth(teeth[small], teeth[large], speeds[small], speed, d1, d2, da1, da2)
        chosen = _rating_step(sheet, job, links, pair, count, powers, kinds)
    _fitting_step(sheet, job, links, max(teeth))
    specs = tuple(
        WheelSpec(float(size[0]), maker(job.chain, job.strands, wheel.teeth), torque, material, wheel.settings)
        for wheel, size, torque, material in zip(wheels, sizes, torques, chosen, strict=True)
    )
    travel = None if threader.mover is None else wheels[threader.mover].travel
    slack_span = threader.slack_span(placed.route)
    plan = Plan(
        placed.route, 0, slack_span, job.chain, job.strands, placed.links, threader.mover, travel, placed.when_worn
    )
    return Drive(
        "layout",
        f"{job.chain.designation(job.strands)}, z {'/'.join(str(wheel.teeth) for wheel in wheels)}",
        sheet,
        specs,
        0.0,
        _SUMMARY,
        LOAD_CHECKS,
        partial(worked, job),
        LOADS.index(_request(job, 0.0).textbook_load),
        fitting.to_order(sheet, links, placed.links),
        plan=lambda: plan,
        shafts=_shafts(job, speeds, tensions, float(sheet.results.get("centrifugal_force", 0.0))),
    )


def _powers(sheet: Worksheet, job: Job) -> list[float]:
    """What each wheel takes; the driver gives it all."""
    given, wheels, source = job.layout.given, job.layout.wheels, job.layout.source
    sheet.chapter = "chapter_duty"
    taken = sum(wheel.power for wheel in wheels[1:])
    if wheels[0].power and abs(wheels[0].power - taken) > 1e-6:
        with source.blaming(1, "power"):
            raise InputError("driver_takes_no_power", taken=taken)
    if taken and not given[options.SPEED]:
        sheet.warnings.append(Message("power_without_speed"))
    if given[options.SPEED] and not taken:
        sheet.warnings.append(Message("speed_without_power"))
    if not taken or not given[options.SPEED]:
        sheet.remark(Message("geometry_alone"))
        return [0.0] * len(wheels)
    driven = [sheet.step(f"power{i}", f"P{i}", w.power, "kW") if w.power else 0.0 for i, w in enumerate(wheels[1:], 2)]
    first, *rest = filter(None, driven)
    sheet.remark(Message(f"driven_by_{given[options.PRIME_MOVER]}"))
    return [sheet.step("power", "P", sum(rest, first), "kW"), *driven]


def _path_step(sheet: Worksheet, job: Job) -> Term:
    (route, links, spare, _, is_whole), threader, wheels = job.placed, job.threader, job.layout.wheels
    sheet.chapter = "chapter_distance"
    exact = sheet.step("links_exact", "X0", route.links(threader.pitch))
    sheet.step("slack", "δ", threader.slack(route), "%")
    count = sheet.step("links", "X", links, note="pinned" if job.layout.given[options.LINKS] else None)
    sheet.step("chain_length", "L", count * sheet.known("pitch"), "mm")
    if links % 2:
        sheet.warnings.append(Message("odd_links", links=links))
    for rule in threader.rules(route):
        sheet.check(rule.key, rule.value, "≥", rule.limit, rule.unit)
    if not is_whole and (threader.mover is not None or links < exact):
        sheet.check("whole_links", abs(links - threader.needed(route)), "≤", 0.01)
    elif not is_whole:
        sheet.warnings.append(
            Message("chain_hangs_loose", links=links, spare=round((links - threader.needed(route)) * threader.pitch, 1))
        )
    if threader.mover is not None:
        at = route.stations[threader.mover].centre
        sheet.remark(Message("mover_stands", wheel=threader.mover + 1, x=round(at.real, 2), y=round(at.imag, 2)))
        left, needed = sheet.step("take_up_left", "Δl", spare, "mm"), threader.take_up(links)
        sheet.check("take_up", left, "≥", sheet.step("take_up_needed", "[Δl]", needed, "mm"), "mm")
        for step in (-2, 2):
            for other in [other for other in job.others if other.links == links + step and other.is_whole][:1]:
                at = other.route.stations[threader.mover].centre
                sheet.remark(Message("other_links", links=other.links, x=round(at.real, 2), y=round(at.imag, 2)))
    if threader.mover is not None and math.degrees(route.wraps[threader.smallest]) < LEAST_WRAP:
        sheet.warnings.append(Message("keep_it_tensioned", wheel=threader.smallest + 1))
    fewest = wheels[threader.smallest].teeth
    small_idlers = [i + 1 for i, wheel in enumerate(wheels) if i not in threader.loaded and wheel.teeth < fewest]
    sheet.warnings += [Message("small_idlers", wheels=small_idlers, teeth=fewest)] * bool(
        small_idlers and len(threader.loaded) > 1
    )
    sheet.warnings += [Message("few_teeth", teeth=fewest)] * (fewest < 15)
    if (
        threader.mover is not None
        and threader.mover not in threader.loaded
        and any(0 < i < threader.mover for i in threader.loaded)
    ):
        sheet.warnings.append(Message("idler_on_a_tight_span", wheel=threader.mover + 1))
    return count


def _speeds_step(
    sheet: Worksheet, job: Job, links: Links, teeth: Sequence[Term], powers: Sequence[float]
) -> tuple[list[float], list[float]]:
    rpm = job.layout.given[options.SPEED]
    if not rpm:
        return [], [0.0] * len(teeth)
    sheet.chapter = "chapter_teeth"
    first = sheet.step("n1", "n1", rpm, "rpm")
    speeds: list[float] = [
        first,
        *(sheet.step(f"n{i}", f"n{i}", first * teeth[0] / z, "rpm") for i, z in enumerate(teeth[1:], 2)),
    ]
    torques = [
        power and sheet.step(f"torque{index}", f"T{index}", torque_of(power, speed), "N·m")
        for index, (power, speed) in enumerate(zip(powers, speeds, strict=True), 1)
    ]
    sheet.chapter = "chapter_chain"
    sheet.step("chain_speed", "v", geometry.chain_speed(teeth[0], links.pitch, first), "m/s")
    return speeds, torques


def _tensions_step(sheet: Worksheet, job: Job, links: Links, powers: Sequence[float]) -> list[float]:
    """The span that leaves the driver is the slackest; each driven wheel adds its pull."""
    sheet.chapter, route, speed = "chapter_forces", job.placed.route, sheet.known("chain_speed")
    span, slack = route.spans[job.threader.slack_span(route)].length, job.threader.slack(route)
    sheet.results["centrifugal_force"] = float(links.mass * speed**2)
    pull = links.mass * speed**2
    if slack and links.mass:
        # With f = δ·L/200, a level span pulls q·g·L²/(8f).
        pull += GRAVITY * links.mass * symbol("ln", span) / (40 * sheet.known("slack"))
    tensions = [sheet.step("span_tension1", "F1", pull, "N")]
    for index, power in enumerate(powers[1:], 2):
        before = tensions[-1]
        tensions.append(
            sheet.step(f"span_tension{index}", f"F{index}", before + 1000 * power / speed, "N") if power else before
        )
    return [float(tension) for tension in tensions]


def _request(job: Job, power: float) -> ChainRequest:
    given, mover = job.layout.given, job.threader.mover
    duty = Duty(
        power,
        given[options.SPEED] or 0.0,
        1.0,
        given[options.SHIFTS],
        None,
        None,
        None,
        None,
        given[options.PRIME_MOVER],
    )
    adjustment = "fixed" if mover is None else "movable" if mover in job.threader.loaded else "idler"
    return ChainRequest(
        duty,
        given[options.LOAD],
        0.0,
        adjustment,
        given[options.LUBRICATION],
        service_factor=given[options.SERVICE_FACTOR],
    )


def _rating_step(
    sheet: Worksheet, job: Job, links: Links, pair: Teeth, count: Term, powers: Sequence[float], kinds: Kinds
) -> list[str | None]:
    """At the smallest loaded wheel, with the whole power. Returns the wheels' materials."""
    route, request, sheet.chapter = job.placed.route, _request(job, float(powers[0])), "chapter_chain"
    sheet.remark(Message("rated_at_wheel", wheel=job.threader.smallest + 1))
    pull = sheet.step("tangential_force", "Ft", 1000 * powers[0] / pair.speed, "N")
    slack_span = symbol("ln", route.spans[job.threader.slack_span(route)].length)
    # ka goes by how often a link comes round, which half the free chain tells as a centre distance would.
    as_two_wheels = sum(span.length for span in route.spans) / 2
    span = Span(count, slack_span, as_two_wheels, bool(job.placed.links % 2), len(powers))
    loading = METHODS[job.method](sheet, Laid(request, Given(powers[0], pair.n1, 1.0), links, pair, span, pull))
    if loading is None:
        return [None] * len(powers)
    impact, chosen = materials.impact_step(sheet, links, pair), list[str | None]()
    for index, (wheel, power, kind) in enumerate(zip(job.layout.wheels, powers, kinds, strict=True), 1):
        use = materials.Use(wheel.teeth, pair.speed, request.textbook_load, index > 1)
        own = loading._replace(pull=pull if index == 1 else 1000 * power / pair.speed)
        chosen.append(materials.wheel_step(sheet, index, use, kind, own, impact) if power else None)
    return chosen


def _fitting_step(sheet: Worksheet, job: Job, links: Links, most_teeth: float) -> None:
    route, threader, worn = job.placed.route, job.threader, job.placed.when_worn
    if "chain_speed" in sheet.results:
        fitting.lubrication_step(sheet, job.layout.given[options.LUBRICATION], links.pitch, sheet.known("chain_speed"))
    sheet.chapter, index = "chapter_fitting", threader.slack_span(route)
    between = Message("span_between", first=index + 1, second=(index + 1) % len(route.spans) + 1)
    span = sheet.step("span", "ln", route.spans[index].length, "mm", Message("slack_span_is", span=between))
    sheet.step("slack_movement", "f", sheet.known("slack") * span / 100, "mm")
    fitting.wear_step(sheet, links, most_teeth, max(each.length for each in route.spans))
    if worn is None or threader.mover is None:
        sheet.remark(Message("no_take_up"))
    else:
        sheet.remark(Message("mover_when_worn", wheel=threader.mover + 1, x=round(worn.real, 1), y=round(worn.imag, 1)))


def _shafts(
    job: Job, speeds: Sequence[float], tensions: Sequence[float], whirling: float
) -> tuple[dict[str, Any], ...]:
    """Q = A·e − B·e', each tension less the part that only turns the chain's own mass."""
    route, shafts = job.placed.route, []
    for index, (station, wheel) in enumerate(zip(route.stations, job.layout.wheels, strict=True)):
        load = None
        if tensions:
            leaving, entering = ((tensions[i] - whirling) * route.spans[i].heading(0) for i in (index, index - 1))
            load = leaving - entering
        shafts.append(
            {
                "teeth": wheel.teeth,
                "x": station.centre.real,
                "y": station.centre.imag,
                "side": "inside" if wheel.is_inside else "outside",
                "direction": "counter-clockwise" if station.sense > 0 else "clockwise",
                "speed": float(speeds[index]) if speeds else None,
                "power": wheel.power,
                "wrap_angle": math.degrees(route.wraps[index]),
                "teeth_in_mesh": route.in_mesh(index),
                "span_length": route.spans[index].length,
                "span_direction": math.degrees(cmath.phase(route.spans[index].heading(0))),
                "span_tension": tensions[index] if tensions else None,
                "shaft_load": None if load is None else abs(load),
                "shaft_load_x": None if load is None else load.real,
                "shaft_load_y": None if load is None else load.imag,
                "shaft_load_angle": None
                if load is None
                else math.degrees(cmath.phase(load))
                if abs(load) > 1e-6
                else 0.0,
            }
        )
    return tuple(shafts)
