"""The gap that ANSI B29.1 and GOST 591 share: seat, working arc, straight and topping arc."""

import math
from collections.abc import Sequence
from functools import partial

from sprocketgen.figures.callouts import Angle, Callout
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Move, Segment, trace
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import roller
from sprocketgen.profiles.profile import Request


def gap(request: Request, c: float, k: float, tip: float) -> roller.Gap:
    """Returns the gap for one standard's constants and its usual tip diameter.

    `c` is the seat's allowance in mm. `k` places the topping arc's centre, in roller diameters along the chord.
    """
    d1 = request.chain.sizes["roller"]
    z = request.teeth
    clearance = request.clearance
    a = math.radians(55 - 60 / z)  # half of the seat's angle
    b = math.radians(18 - 56 / z)  # the working arc's angle
    f = math.radians(17 - 64 / z)
    seat_radius = 0.5025 * d1 + c
    working_radius = seat_radius + 0.8 * d1
    straight = d1 * (k * math.sin(f) - 0.8 * math.sin(b))
    topping_radius = d1 * (k * math.cos(f) + 0.8 * math.cos(b) - 1.3025) - c
    centre = 0.5j * roller.pitch_diameter(request)
    moves: list[Move] = [(seat_radius, a), (working_radius, b), straight, (topping_radius, f - math.pi / 2)]
    flank = flanks.widened(trace(centre - 1j * seat_radius, moves), clearance, z)

    dimensions = [
        Dimension("seat_radius", "r", seat_radius + clearance),
        angle("seat_angle", "2a", 2 * a),
        Dimension("working_radius", "r1", working_radius + clearance),
        angle("working_angle", "b", b),
        Dimension("straight_length", "", straight),
        Dimension("topping_radius", "r2", topping_radius - clearance),
    ]
    return roller.Gap(flank, dimensions, partial(_callouts, centre, flank), tip)


def _callouts(roller_centre: complex, flank: Sequence[Segment], kept: Sequence[Segment]) -> list[Callout]:
    seat = flank[0]
    callouts: list[Callout] = [
        Angle("seat_angle", roller_centre, seat.mirrored().end, seat.end),
        *flanks.radius_callout("seat_radius", seat, kept),
        *flanks.radius_callout("working_radius", flank[1], kept),
    ]
    if len(flank) > 3:
        callouts += flanks.radius_callout("topping_radius", flank[3], kept)
    return callouts
