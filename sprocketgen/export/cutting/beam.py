"""The G-code for a laser or a plasma cutter: each contour is pierced in the waste, and cut in one pass."""

import math

from sprocketgen.export.cutting import paths
from sprocketgen.export.cutting.controllers import Controller, Program
from sprocketgen.export.cutting.paths import Route
from sprocketgen.geometry import Line, crossings
from sprocketgen.options import files as options
from sprocketgen.options.choices import Process
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message

_FEEDS = {Process.LASER: 1000.0, Process.PLASMA: 1500.0}  # mm/min
_LASER_POWER = 1000  # the S word


def program_for(
    wheel: Wheel, settings: Values, controller: Controller, comments: list[str]
) -> tuple[Program, list[Message]]:
    """Returns the program that cuts the openings and then the outline, and the warnings."""
    kerf = settings[options.KERF]
    program = Program(controller, [*comments, f"{settings[options.PROCESS]}, kerf {kerf:g}, no Z moves"])
    power = _power(settings, controller)
    paths.refuse_if_too_wide(paths.tightest(wheel, kerf), kerf, options.KERF.flag)
    for routes in paths.routes(wheel, kerf):
        for route in routes.inner:
            _cut_route(program, route, _half_way_across(route), power, settings)
        _cut_route(program, routes.outer, math.inf, power, settings)

    warnings = []
    if not kerf:
        warnings.append(Message("no_kerf"))
    if controller.builder_chooses_beam_codes:
        warnings.append(Message("beam_codes_are_the_builders"))
    return program, warnings


def _power(settings: Values, controller: Controller) -> float:
    """Returns the S word that the beam is switched on with."""
    usual = _LASER_POWER if settings[options.PROCESS] == Process.LASER else controller.torch_on
    return settings[options.SPINDLE] or usual


def _cut_route(program: Program, route: Route, longest_lead_in: float, power: float, settings: Values) -> None:
    """Adds the pierce, the lead-in and the cut round one contour."""
    feed = settings[options.FEED] or _FEEDS[settings[options.PROCESS]]
    first = route[0]
    lead_in = min(settings[options.LEAD_IN], longest_lead_in)
    pierce = first.start + 1j * first.heading(0) * lead_in
    program.go("G0", pierce)
    # In laser mode GRBL keeps the beam off for as long as G0 is the motion mode.
    program.go("G1", pierce, F=feed)
    program.switch_on(power)
    if settings[options.PIERCE_TIME]:
        program.dwell(settings[options.PIERCE_TIME])
    program.go("G1", first.start, F=feed)
    for segment in route:
        program.follow(segment, feed)
    program.switch_off()


def _half_way_across(route: Route) -> float:
    """Returns half the distance in mm from the start of an opening's route to its far wall."""
    first = route[0]
    girth = sum(segment.length for segment in route)
    ray = Line(first.start, first.start + 1j * first.heading(0) * girth)
    distances = [share * girth for segment in route for share in crossings(ray, segment)]
    # The ray also meets the route where it starts.
    return min((distance for distance in distances if distance > 1e-4), default=0.0) / 2
