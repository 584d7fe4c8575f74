"""ISO 606: a seat arc and a flank arc, anywhere between a smallest and a largest gap."""

import math
from collections.abc import Sequence

from sprocketgen.catalog.chain import ToothForm
from sprocketgen.figures.callouts import Angle, Callout
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Segment, trace
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import roller
from sprocketgen.profiles.profile import Profile, Request
from sprocketgen.words import Measure, Message

OPTIONS = ("gap",)
FEWEST_TEETH = 5
GAPS = {"min": 0.0, "mean": 0.5, "max": 1.0}
RELIEF_RATIO = 0.13


def build(request: Request, form: ToothForm) -> Profile:
    """Tooth width 0.93b1 up to 12.7 mm of pitch and 0.95b1 above (0.02 less with more strands)."""
    chain = request.chain
    single, multiple = (0.93, 0.91) if chain.pitch <= 12.7 else (0.95, 0.93)
    share = single if request.strands == 1 else multiple
    side = roller.Side(
        tooth_width=chain.sizes.get("tooth_width", share * chain.sizes["inner_width"]),
        relief_radius=chain.pitch,
        relief_width=chain.sizes.get("relief_ratio", RELIEF_RATIO) * chain.pitch,
        largest_hub=roller.polygon_diameter(request) - 1.04 * roller.plate_depth(request) - 0.76,
        relief_grade="inferred" if "relief_ratio" in chain.inferred else "",
    )
    return roller.assemble(request, form, gap(request), side)


def gap(request: Request) -> roller.Gap:
    """The gap that the request asks for, with the smallest and the largest as its limits."""
    name = request.gap or "mean"
    seat_radius, seat_angle, flank_radius = _sizes(request, GAPS[name])
    flank = flanks.widened(_path(request, GAPS[name]), request.clearance, request.teeth)
    seat = flank[0]

    def callouts(kept: Sequence[Segment]) -> list[Callout]:
        centre = seat.start + 1j * (seat_radius + request.clearance)
        return [
            Angle("seat_angle", centre, seat.mirrored().end, seat.end),
            *flanks.radius_callout("seat_radius", seat, kept),
            *flanks.radius_callout("flank_radius", flank[-1], kept),
        ]

    dimensions = [
        Dimension("seat_radius", "ri", seat_radius + request.clearance),
        Dimension("flank_radius", "re", flank_radius - request.clearance),
        angle("seat_angle", "α", seat_angle),
    ]
    default_tip = sum(roller.tip_limits(request)) / 2
    limits = (_path(request, GAPS["min"]), _path(request, GAPS["max"]))
    smallest, largest = (
        Message("gap_sizes", seat=Measure(ri), flank=Measure(re), angle=angle("", "", alpha).nominal())
        for ri, alpha, re in (_sizes(request, GAPS["min"]), _sizes(request, GAPS["max"]))
    )
    note = Message("gap_limits", smallest=smallest, largest=largest)
    return roller.Gap(flank, dimensions, callouts, default_tip, limits, ("gap_form", Message(f"gap_{name}")), note)


def _sizes(request: Request, share: float) -> tuple[float, float, float]:
    """Seat radius, seat angle and flank radius, `share` of the way from the smallest gap to the largest."""
    d1, z = request.chain.sizes["roller"], request.teeth
    return (
        0.505 * d1 + share * 0.069 * d1 ** (1 / 3),
        math.radians(140 - 20 * share - 90 / z),
        (1 - share) * 0.12 * d1 * (z + 2) + share * 0.008 * d1 * (z**2 + 180),
    )


def _path(request: Request, share: float) -> list[Segment]:
    seat_radius, seat_angle, flank_radius = _sizes(request, share)
    bottom = 0.5j * (roller.pitch_diameter(request) - request.chain.sizes["roller"])
    turn = min(seat_angle / 2 + math.pi / request.teeth, 2 * request.chain.pitch / flank_radius)
    return trace(bottom, [(seat_radius, seat_angle / 2), (flank_radius, -turn)])
