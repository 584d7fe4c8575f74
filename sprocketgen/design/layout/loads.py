"""A layout's powers, speeds and torques, the tension of each span, and the load on each shaft."""

import cmath
import math
from collections.abc import Sequence
from typing import TypedDict

from sprocketgen.design.chain import geometry
from sprocketgen.design.chain.forces import GRAVITY
from sprocketgen.design.chain.geometry import Links
from sprocketgen.design.duty import torque_of
from sprocketgen.design.layout.job import Job
from sprocketgen.design.route import Route
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import Term, symbol
from sprocketgen.options import layout as options
from sprocketgen.options.choices import LoopSide
from sprocketgen.words import Message


class Shaft(TypedDict):
    """One wheel of a solved layout, as users get it. Its span goes to the next in the list. What is unknown is None."""

    teeth: int
    x: float  # mm
    y: float  # mm
    side: str
    direction: str
    speed: float | None  # rpm
    power: float  # kW
    wrap_angle: float  # degrees
    teeth_in_mesh: float
    span_length: float  # mm
    span_direction: float  # degrees
    span_tension: float | None  # N
    shaft_load: float | None  # N
    shaft_load_x: float | None  # N
    shaft_load_y: float | None  # N
    shaft_load_angle: float | None  # degrees


def powers_step(sheet: Worksheet, job: Job) -> list[float]:
    """Returns the kW that the driver gives, and then what each other wheel takes.

    All are zero unless the file has both a power and a speed.
    """
    sheet.chapter = "chapter_duty"
    driver, *others = job.layout.wheels
    rpm = job.layout.given[options.SPEED]
    taken = sum(wheel.power for wheel in others)
    if driver.power and abs(driver.power - taken) > 1e-6:
        with job.layout.source.blaming(1, "power"):
            raise InputError("driver_takes_no_power", taken=taken)
    if taken and rpm:
        return _driven_powers_step(sheet, job)
    if taken:
        sheet.warnings.append(Message("power_without_speed"))
    if rpm:
        sheet.warnings.append(Message("speed_without_power"))
    sheet.remark(Message("geometry_alone"))
    return [0.0] * len(job.layout.wheels)


def _driven_powers_step(sheet: Worksheet, job: Job) -> list[float]:
    powers: list[float] = []
    for number, wheel in enumerate(job.layout.wheels[1:], 2):
        if wheel.power:
            powers.append(sheet.step(f"power{number}", f"P{number}", wheel.power, "kW"))
        else:
            powers.append(0.0)
    sheet.remark(Message(f"driven_by_{job.layout.given[options.PRIME_MOVER]}"))
    sheet.remark(Message("load_is", load=Message(f"load_{job.layout.given[options.LOAD]}")))
    # The sum starts from its first term, so that its formula shows no zero.
    first, *rest = [power for power in powers if power]
    return [sheet.step("power", "P", sum(rest, first), "kW"), *powers]


def speeds_step(
    sheet: Worksheet, job: Job, links: Links, teeth: Sequence[Term], powers: Sequence[float]
) -> tuple[list[Term], list[float]]:
    """Returns the wheels' rpm and their torques in N·m. If the file has no speed, the first list is empty."""
    rpm = job.layout.given[options.SPEED]
    if not rpm:
        return [], [0.0] * len(teeth)
    sheet.chapter = "chapter_teeth"
    n1 = sheet.step("n1", "n1", rpm, "rpm")
    speeds = [n1]
    for number, z in enumerate(teeth[1:], 2):
        speeds.append(sheet.step(f"n{number}", f"n{number}", n1 * teeth[0] / z, "rpm"))
    torques: list[float] = []
    for number, (power, speed) in enumerate(zip(powers, speeds, strict=True), 1):
        if power:
            torques.append(sheet.step(f"torque{number}", f"T{number}", torque_of(power, speed), "N·m"))
        else:
            torques.append(0.0)
    sheet.chapter = "chapter_chain"
    sheet.step("chain_speed", "v", geometry.chain_speed(teeth[0], links.pitch, n1), "m/s")
    return speeds, torques


def tensions_step(sheet: Worksheet, job: Job, links: Links, powers: Sequence[float]) -> list[float]:
    """Returns each span's tension in N. The one that leaves the driver is slackest; each driven wheel adds its pull."""
    sheet.chapter = "chapter_forces"
    speed = sheet.known("chain_speed")
    centrifugal = links.mass * speed**2
    sheet.results["centrifugal_force"] = float(centrifugal)
    slackest = centrifugal
    slack = sheet.known("slack")
    if slack and links.mass:
        # With f = δ·L/200, a level span pulls q·g·L²/(8f).
        slackest += GRAVITY * links.mass * symbol("ln", job.slack_span_length) / (40 * slack)
    tension = slackest
    tensions = [0.0] * len(powers)
    for wheel in job.threader.running_order:
        span = job.threader.span_leaving(wheel)
        if powers[wheel]:
            added = tension if wheel == 0 else tension + 1000 * powers[wheel] / speed
            tension = sheet.step(f"span_tension{span + 1}", f"F{span + 1}", added, "N")
        tensions[span] = float(tension)
    return tensions


def shafts_of(job: Job, speeds: Sequence[float], tensions: Sequence[float], centrifugal: float) -> tuple[Shaft, ...]:
    """Returns each wheel's figures. `speeds` and `tensions` may be empty; `centrifugal` is in N."""
    route = job.placing.route
    way = -1 if job.threader.is_backward else 1
    shafts = []
    for index, wheel in enumerate(job.layout.wheels):
        station = route.stations[index]
        span = route.spans[index]
        shaft = Shaft(
            teeth=wheel.teeth,
            x=station.centre.real,
            y=station.centre.imag,
            side=str(LoopSide.INSIDE if wheel.is_inside else LoopSide.OUTSIDE),
            direction="counter-clockwise" if way * station.sense > 0 else "clockwise",
            speed=float(speeds[index]) if speeds else None,
            power=wheel.power,
            wrap_angle=math.degrees(route.wraps[index]),
            teeth_in_mesh=route.in_mesh(index),
            span_length=span.length,
            span_direction=math.degrees(cmath.phase(way * span.heading(0))),
            span_tension=None,
            shaft_load=None,
            shaft_load_x=None,
            shaft_load_y=None,
            shaft_load_angle=None,
        )
        if tensions:
            load = _shaft_load(route, index, tensions, centrifugal)
            shaft["span_tension"] = tensions[index]
            shaft["shaft_load"] = abs(load)
            shaft["shaft_load_x"] = load.real
            shaft["shaft_load_y"] = load.imag
            shaft["shaft_load_angle"] = math.degrees(cmath.phase(load)) if abs(load) > 1e-6 else 0.0
        shafts.append(shaft)
    return tuple(shafts)


def _shaft_load(route: Route, index: int, tensions: Sequence[float], centrifugal: float) -> complex:
    """Returns the load in N on a wheel's shaft, as a vector. The centrifugal force only turns the chain's own mass."""
    leaving = (tensions[index] - centrifugal) * route.spans[index].heading(0)
    entering = (tensions[index - 1] - centrifugal) * route.spans[index - 1].heading(0)
    return leaving - entering
