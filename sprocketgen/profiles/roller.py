"""What the four roller and bush chain forms share: diameters, tolerances, inspection sizes and the rim."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.chain import ToothForm
from sprocketgen.catalog.fits import fitted, runouts
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Callout
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.geometry import Segment, direction
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import rim as rims
from sprocketgen.profiles.profile import Gauge, Profile, Request, teeth_warnings
from sprocketgen.words import Message

TEETH = (9, 150)
ASSUMED_PLATE_DEPTH = 0.95  # of the pitch
PITCH_ALLOWANCE = 0.002  # of the pitch: the standards leave the pitch error to the maker


class Gap(NamedTuple):
    """One standard's tooth gap, with any clearance already in it."""

    flank: list[Segment]
    dimensions: list[Dimension]
    callouts: Callable[[Sequence[Segment]], list[Callout]]  # given the flank as the tip leaves it
    default_tip: float
    limits: tuple[Sequence[Segment], Sequence[Segment]] | None = None  # tightest and loosest flank
    variant: tuple[str, Message] | None = None
    note: Message | None = None  # how far the gap may depart from its drawn form


class Side(NamedTuple):
    """One standard's rim section."""

    tooth_width: float
    relief_radius: float
    relief_width: float
    largest_hub: float
    width_grade: Grade = ""
    relief_grade: Grade = ""


def pitch_diameter(request: Request) -> float:
    """In mm."""
    return float(flanks.pitch_circle(request.chain.pitch, request.teeth))


def polygon_diameter(request: Request) -> float:
    """Across the flats of the pitch polygon."""
    return request.chain.pitch / math.tan(math.pi / request.teeth)


def plate_depth(request: Request) -> float:
    """The chain's own, or else an assumed share of its pitch."""
    return request.chain.sizes.get("plate_depth", ASSUMED_PLATE_DEPTH * request.chain.pitch)


def tip_limits(request: Request) -> tuple[float, float]:
    """ISO 606: from d + p·(1 − 1.6/z) − d1 to d + 1.25p − d1."""
    root = pitch_diameter(request) - request.chain.sizes["roller"]
    return root + request.chain.pitch * (1 - 1.6 / request.teeth), root + 1.25 * request.chain.pitch


def root_dimension(diameter: float, grade: Grade) -> Dimension:
    """With ISO 606's limits: −0.25 up to 127 mm, −0.3 up to 250, and h11 above."""
    if diameter > 250:
        return fitted("root_diameter", "df", diameter, "h11", grade=grade)
    return Dimension("root_diameter", "df", diameter, 0.0, -0.25 if diameter <= 127 else -0.30, grade=grade)


def assemble(request: Request, form: ToothForm, gap: Gap, side: Side) -> Profile:
    """A form with no `gap.limits` has no tolerances of its own, and borrows those of ISO 606."""
    chain, teeth = request.chain, request.teeth
    roller, pitch = chain.sizes["roller"], chain.pitch
    grade: Grade = "" if gap.limits else "ours"
    root = root_dimension(2 * abs(gap.flank[0].start), grade)
    tip, tip_warnings = _tip(request, gap)
    flank = flanks.with_tip(gap.flank, tip.value, teeth)
    _check_roller_swings(request, flank)
    width, width_warnings = rims.plate_width(side.tooth_width, request.thickness, chain.sizes["inner_width"])
    rim = _rim(request, side, width, root.value, tip.value)

    across = 1.0 if teeth % 2 == 0 else math.cos(math.pi / 2 / teeth)
    over_pins = (root.value + roller) * across + roller
    caliper = root._replace(key="caliper_diameter", symbol="", value=over_pins - 2 * roller, fit="")
    height = (tip.value - polygon_diameter(request)) / 2
    dimensions = [
        Dimension("pitch", "p", pitch, decimals=3),
        Dimension("roller_diameter", "d1", roller),
        Dimension("inner_width", "b1", chain.sizes["inner_width"]),
        Dimension("pitch_diameter", "d", pitch_diameter(request), qualifier="reference"),
        root,
        *([caliper] if teeth % 2 else []),
        tip,
        *_tip_range(request, gap),
        Dimension("pin_diameter", "dR", roller, 0.01, -0.01, grade=grade),
        Dimension("over_pins", "MR", over_pins, root.upper, root.lower, grade=grade),
        *gap.dimensions,
        Dimension("tooth_height", "ha", height, qualifier="reference"),
        *_rim_dimensions(rim, side),
        *runouts(root.value, grade),
    ]
    assumed = (
        [] if "plate_depth" in chain.sizes else [Message("plate_depth_assumed", value=round(plate_depth(request), 2))]
    )
    notes = [*filter(None, [gap.note]), *width_warnings]
    warnings = [*teeth_warnings(teeth, form.standard, *TEETH), *tip_warnings, *width_warnings, *assumed]
    return Profile(
        request,
        form,
        flank,
        rim,
        {d.key: d for d in dimensions},
        tuple(gap.callouts(flank)),
        gap.variant,
        tuple(notes),
        tuple(warnings),
        _gauge(request, gap, side, root, tip.value),
        {"roller_diameter": "bush_diameter"} if "bush" in chain.sizes else {},
        (*([] if gap.limits else [Message("tolerances_borrowed")]), *assumed),
        ("least_tip_diameter", "largest_tip_diameter"),
    )


def _tip(request: Request, gap: Gap) -> tuple[Dimension, list[Message]]:
    least, most = tip_limits(request)
    above_rollers = max(pitch_diameter(request), 2 * abs(gap.flank[0].end) + 0.1)
    lowest_default = least if gap.limits else above_rollers
    tip, warnings = flanks.choose_tip(
        gap.flank,
        request.teeth,
        asked=request.tip_diameter,
        default=gap.default_tip,
        least=above_rollers,
        lowest_default=lowest_default,
        pitch=request.chain.pitch,
    )
    if gap.limits and not least - 0.005 <= tip <= most + 0.005:
        warnings.append(Message("tip_outside_limits", tip=round(tip, 2), least=round(least, 2), most=round(most, 2)))
    return fitted("tip_diameter", "da", tip, "h12", grade="ours"), warnings


def _tip_range(request: Request, gap: Gap) -> list[Dimension]:
    """The range that the standard leaves to the designer. It is no tolerance."""
    least, most = tip_limits(request)
    limits = [Dimension("least_tip_diameter", "", least), Dimension("largest_tip_diameter", "", most)]
    return limits if gap.limits else []


def _check_roller_swings(request: Request, flank: Sequence[Segment]) -> None:
    """Refuses a tooth that a roller would cut as it swings out about its seated neighbour."""
    roller_radius = request.chain.sizes["roller"] / 2
    seated = 0.5j * pitch_diameter(request)
    neighbour = seated * direction(-math.tau / request.teeth)
    for degrees in range(0, 90, 3):
        centre = neighbour + (seated - neighbour) * direction(-math.radians(degrees))
        if min(segment.distance(centre) for segment in flank) < roller_radius - 1e-6:
            raise InputError("roller_cuts_tooth", roller=2 * roller_radius, pitch=request.chain.pitch)


def _rim(request: Request, side: Side, width: float, root: float, tip: float) -> rims.Rim:
    if width < 0.1:
        raise InputError("chain_too_narrow", value=request.chain.sizes["inner_width"])
    relief = rims.round_relief(tip, side.relief_radius, side.relief_width, width)
    hub = rims.body_under(relief, root, side.largest_hub)
    if request.strands > 1 and hub < 1:
        raise InputError("no_body_between_rows", teeth=request.teeth)
    row_pitch = request.chain.sizes.get("transverse_pitch", 0.0)
    return rims.Rim(width, request.strands, row_pitch, relief, hub, reading.round_down(hub, 1))


def _rim_dimensions(rim: rims.Rim, side: Side) -> list[Dimension]:
    relief_width = rim.relief.end.real
    dimensions = [
        fitted("tooth_width", "bf1", rim.row_width, "h14", grade=side.width_grade),
        Dimension("overall_width", f"bf{rim.rows}", rim.width, qualifier="reference" if rim.rows > 1 else ""),
        Dimension("side_radius", "rx", side.relief_radius, grade=side.relief_grade),
        Dimension(
            "side_relief",
            "ba",
            relief_width,
            grade="ours" if relief_width < side.relief_width - 1e-9 else side.relief_grade,
        ),
        Dimension("largest_hub_diameter", "dg", rim.largest_hub, qualifier="max"),
    ]
    if rim.rows > 1:
        dimensions.insert(2, Dimension("transverse_pitch", "pt", rim.row_pitch))
        dimensions.append(Dimension("spacer_diameter", "", rim.spacer_diameter, qualifier="max"))
    return dimensions


def _gauge(request: Request, gap: Gap, side: Side, root: Dimension, tip: float) -> Gauge:
    root_play = -(root.lower or 0.0)
    tight, loose = gap.limits or ([segment.offset(sign * root_play / 4) for segment in gap.flank] for sign in (-1, 1))
    least, most = tip_limits(request)
    allowance = PITCH_ALLOWANCE * request.chain.pitch
    return Gauge(
        request.chain.sizes["roller"] / 2,
        0.5j * pitch_diameter(request),
        tuple(tight),
        tuple(loose),
        True,
        (root.value - root_play, pitch_diameter(request) - request.chain.sizes["roller"]),
        (min(least, tip), max(most, tip)),
        (-allowance - root_play * math.sin(math.pi / request.teeth), allowance),
        side.largest_hub,
        pitch_diameter(request) - plate_depth(request),
        polygon_diameter(request) - plate_depth(request),
        request.chain.sizes["inner_width"],
    )
