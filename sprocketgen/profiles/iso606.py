"""ISO 606: a seat arc and a flank arc, anywhere between a smallest and a largest gap."""

import math
from collections.abc import Sequence
from typing import NamedTuple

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
GAPS = {"min": 0.0, "mean": 0.5, "max": 1.0}  # each as a share of the way from the smallest gap to the largest
RELIEF_RATIO = 0.13  # the side relief's width, as a share of the pitch


class _GapSizes(NamedTuple):
    seat_radius: float  # mm
    seat_angle: float  # radians
    flank_radius: float  # mm


def build(request: Request, form: ToothForm) -> Profile:
    """Returns the profile. Its hub is at most p·cot(180°/z) − 1.04h2 − 0.76."""
    chain = request.chain
    side = roller.Side(
        tooth_width=chain.sizes.get("tooth_width", _width_share(request) * chain.sizes["inner_width"]),
        relief_radius=chain.pitch,
        relief_width=chain.sizes.get("relief_ratio", RELIEF_RATIO) * chain.pitch,
        largest_hub=roller.polygon_diameter(request) - 1.04 * roller.plate_depth(request) - 0.76,
        width_grade="inferred" if request.strands >= roller.MANY_STRANDS else "",
        relief_grade="inferred" if "relief_ratio" in chain.inferred else "",
    )
    return roller.assemble(request, form, gap(request), side)


def _width_share(request: Request) -> float:
    """Returns the tooth's share of the chain's inner width."""
    if request.strands >= roller.MANY_STRANDS:
        return 0.88  # inferred
    if request.chain.pitch <= 12.7:
        return 0.93 if request.strands == 1 else 0.91
    return 0.95 if request.strands == 1 else 0.93


def gap(request: Request) -> roller.Gap:
    """Returns the gap that the request asks for, with the smallest and the largest as its limits."""
    name = request.gap or "mean"
    sizes = _gap_sizes(request, name)
    smallest, largest = _gap_sizes(request, "min"), _gap_sizes(request, "max")
    flank = flanks.widened(_path(request, sizes), request.clearance, request.teeth)
    seat = flank[0]
    seat_radius = sizes.seat_radius + request.clearance

    def callouts(kept: Sequence[Segment]) -> list[Callout]:
        centre = seat.start + 1j * seat_radius
        return [
            Angle("seat_angle", centre, seat.mirrored().end, seat.end),
            *flanks.radius_callout("seat_radius", seat, kept),
            *flanks.radius_callout("flank_radius", flank[-1], kept),
        ]

    return roller.Gap(
        flank=flank,
        dimensions=[
            Dimension("seat_radius", "ri", seat_radius),
            Dimension("flank_radius", "re", sizes.flank_radius - request.clearance),
            angle("seat_angle", "α", sizes.seat_angle),
        ],
        callouts=callouts,
        default_tip=roller.mean_tip(request),
        limits=roller.GapLimits(tight=_path(request, smallest), loose=_path(request, largest)),
        variant=("gap_form", Message(f"gap_{name}")),
        note=Message("gap_limits", smallest=_in_words(smallest), largest=_in_words(largest)),
    )


def _gap_sizes(request: Request, name: str) -> _GapSizes:
    share = GAPS[name]
    d1 = request.chain.sizes["roller"]
    z = request.teeth
    return _GapSizes(
        seat_radius=0.505 * d1 + share * 0.069 * d1 ** (1 / 3),
        seat_angle=math.radians(140 - 20 * share - 90 / z),
        flank_radius=(1 - share) * 0.12 * d1 * (z + 2) + share * 0.008 * d1 * (z**2 + 180),
    )


def _in_words(sizes: _GapSizes) -> Message:
    seat_angle = angle("", "", sizes.seat_angle).nominal()
    return Message("gap_sizes", seat=Measure(sizes.seat_radius), flank=Measure(sizes.flank_radius), angle=seat_angle)


def _path(request: Request, sizes: _GapSizes) -> list[Segment]:
    """Returns half the seat, and the flank arc before the tip cuts it off."""
    bottom = 0.5j * (roller.pitch_diameter(request) - request.chain.sizes["roller"])
    turn = min(sizes.seat_angle / 2 + math.pi / request.teeth, 2 * request.chain.pitch / sizes.flank_radius)
    return trace(bottom, [(sizes.seat_radius, sizes.seat_angle / 2), (sizes.flank_radius, -turn)])
