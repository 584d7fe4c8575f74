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
from sprocketgen.profiles.profile import Gauge, Profile, Request, by_key, teeth_warnings
from sprocketgen.words import Message

MANY_STRANDS = 4  # from so many the teeth are narrower, since the errors of the rows add up
TEETH = (9, 150)  # outside this range, a wheel gets a warning
ASSUMED_PLATE_DEPTH = 0.95  # of the pitch
PITCH_ALLOWANCE = 0.002  # of the pitch: the standards leave the pitch error to the maker


class GapLimits(NamedTuple):
    """The flanks of the smallest and of the largest gap that a wheel may have."""

    tight: Sequence[Segment]
    loose: Sequence[Segment]


class Gap(NamedTuple):
    """One standard's tooth gap, with any clearance already in it."""

    flank: list[Segment]
    dimensions: list[Dimension]
    callouts: Callable[[Sequence[Segment]], list[Callout]]  # given the flank as the tip leaves it
    default_tip: float  # a diameter
    limits: GapLimits | None = None  # a form without them borrows the tolerances of ISO 606
    variant: tuple[str, Message] | None = None  # as `Profile.variant`
    note: Message | None = None  # how far the gap may depart from its drawn form


class Side(NamedTuple):
    """One standard's rim section, in mm."""

    tooth_width: float
    relief_radius: float
    relief_width: float
    largest_hub: float  # a diameter
    width_grade: Grade = ""
    relief_grade: Grade = ""


def pitch_diameter(request: Request) -> float:
    """Returns the pitch diameter in mm."""
    return float(flanks.pitch_circle(request.chain.pitch, request.teeth))


def polygon_diameter(request: Request) -> float:
    """Returns the size in mm across the flats of the pitch polygon, p·cot(180°/z)."""
    return request.chain.pitch / math.tan(math.pi / request.teeth)


def plate_depth(request: Request) -> float:
    """Returns the depth of the chain's plates in mm: its own, or else an assumed share of its pitch."""
    return request.chain.sizes.get("plate_depth", ASSUMED_PLATE_DEPTH * request.chain.pitch)


def tip_limits(request: Request) -> tuple[float, float]:
    """Returns ISO 606's least and largest tip diameter in mm: d + p·(1 − 1.6/z) − d1, and d + 1.25p − d1."""
    root = pitch_diameter(request) - request.chain.sizes["roller"]
    return root + request.chain.pitch * (1 - 1.6 / request.teeth), root + 1.25 * request.chain.pitch


def mean_tip(request: Request) -> float:
    """Returns the tip diameter in mm that is midway between ISO 606's limits."""
    least, most = tip_limits(request)
    return (least + most) / 2


def across_gaps(teeth: int) -> float:
    """Returns the share of a diameter that lies between the two most nearly opposite gaps."""
    return math.cos(math.pi / 2 / teeth) if teeth % 2 else 1.0


def assemble(request: Request, form: ToothForm, gap: Gap, side: Side) -> Profile:
    """Returns the profile that has one standard's gap and rim section."""
    chain = request.chain
    grade: Grade = "" if gap.limits else "ours"  # of the tolerances, which may be borrowed
    root = _root_dimension(2 * abs(gap.flank[0].start), grade)
    tip, tip_warnings = _tip_dimension(request, gap)
    flank = flanks.with_tip(gap.flank, tip.value, request.teeth)
    _check_roller_swings(request, flank)
    width, width_warnings = rims.plate_width(side.tooth_width, request.thickness, chain.sizes["inner_width"])
    rim = _rim(request, side, width, root.value, tip.value)
    dimensions = [
        *_tooth_dimensions(request, gap, root, tip, grade),
        *_rim_dimensions(rim, side),
        *runouts(root.value, grade),
    ]
    gap_notes = [gap.note] if gap.note else []
    borrowed = [] if gap.limits else [Message("tolerances_borrowed")]
    assumed = _assumptions(request)
    return Profile(
        request=request,
        form=form,
        flank=flank,
        rim=rim,
        dimensions=by_key(dimensions),
        gap_callouts=tuple(gap.callouts(flank)),
        variant=gap.variant,
        notes=(*gap_notes, *width_warnings),
        warnings=(*teeth_warnings(request.teeth, form.standard, *TEETH), *tip_warnings, *width_warnings, *assumed),
        gauge=_gauge(request, gap, side, root, tip.value),
        own_labels={"roller_diameter": "bush_diameter"} if "bush" in chain.sizes else {},
        conventions=(*borrowed, *assumed),
        off_the_sheet=("least_tip_diameter", "largest_tip_diameter"),
    )


def _assumptions(request: Request) -> list[Message]:
    if "plate_depth" in request.chain.sizes:
        return []
    return [Message("plate_depth_assumed", value=round(plate_depth(request), 2))]


def _root_dimension(diameter: float, grade: Grade) -> Dimension:
    """Returns the root diameter with ISO 606's limits: −0.25 up to 127 mm, −0.3 up to 250, and h11 above."""
    if diameter > 250:
        return fitted("root_diameter", "df", diameter, "h11", grade=grade)
    lower = -0.25 if diameter <= 127 else -0.30
    return Dimension("root_diameter", "df", diameter, 0.0, lower, grade=grade)


def _tip_dimension(request: Request, gap: Gap) -> tuple[Dimension, list[Message]]:
    """Returns the real tip diameter, and the warnings about it."""
    least, most = tip_limits(request)
    above_rollers = max(pitch_diameter(request), 2 * abs(gap.flank[0].end) + 0.1)
    tip, warnings = flanks.choose_tip(
        gap.flank,
        request.teeth,
        asked=request.tip_diameter,
        default=gap.default_tip,
        least=above_rollers,
        lowest_default=least if gap.limits else above_rollers,
        pitch=request.chain.pitch,
    )
    if gap.limits and not least - 0.005 <= tip <= most + 0.005:
        warnings.append(Message("tip_outside_limits", tip=round(tip, 2), least=round(least, 2), most=round(most, 2)))
    return fitted("tip_diameter", "da", tip, "h12", grade="ours"), warnings


def _tooth_dimensions(request: Request, gap: Gap, root: Dimension, tip: Dimension, grade: Grade) -> list[Dimension]:
    """Returns the chain's sizes, the diameters, the sizes for inspection and those of the gap."""
    chain = request.chain
    roller = chain.sizes["roller"]
    over_pins = (root.value + roller) * across_gaps(request.teeth) + roller
    dimensions = [
        Dimension("pitch", "p", chain.pitch, decimals=3),
        Dimension("roller_diameter", "d1", roller),
        Dimension("inner_width", "b1", chain.sizes["inner_width"]),
        Dimension("pitch_diameter", "d", pitch_diameter(request), qualifier="reference"),
        root,
    ]
    if request.teeth % 2:
        dimensions.append(root._replace(key="caliper_diameter", symbol="", value=over_pins - 2 * roller, fit=""))
    dimensions.append(tip)
    if gap.limits:
        # The standard leaves this range to the designer. It is no tolerance.
        least, most = tip_limits(request)
        dimensions += [Dimension("least_tip_diameter", "", least), Dimension("largest_tip_diameter", "", most)]
    return [
        *dimensions,
        Dimension("pin_diameter", "dR", roller, 0.01, -0.01, grade=grade),
        Dimension("over_pins", "MR", over_pins, root.upper, root.lower, grade=grade),
        *gap.dimensions,
        Dimension("tooth_height", "ha", (tip.value - polygon_diameter(request)) / 2, qualifier="reference"),
    ]


def _check_roller_swings(request: Request, flank: Sequence[Segment]) -> None:
    """Refuses a tooth that a roller would cut as it swings out about its seated neighbour."""
    roller_radius = request.chain.sizes["roller"] / 2
    seated = 0.5j * pitch_diameter(request)
    neighbour = seated * direction(-math.tau / request.teeth)
    for degrees in range(0, 90, 3):
        centre = neighbour + (seated - neighbour) * direction(-math.radians(degrees))
        if min(segment.distance(centre) for segment in flank) < roller_radius - 1e-6:
            raise InputError("roller_cuts_tooth", roller=2 * roller_radius, pitch=request.chain.pitch)


def _rim(request: Request, side: Side, width: float, root_diameter: float, tip_diameter: float) -> rims.Rim:
    if width < 0.1:
        raise InputError("chain_too_narrow", value=request.chain.sizes["inner_width"])
    relief = rims.round_relief(tip_diameter, side.relief_radius, side.relief_width, width)
    hub = rims.body_under(relief, root_diameter, side.largest_hub)
    rows = 2 if request.second_chain_at else request.strands
    if rows > 1 and hub < 1:
        raise InputError("no_body_between_rows", teeth=request.teeth)
    row_pitch = request.second_chain_at or request.chain.sizes.get("transverse_pitch", 0.0)
    return rims.Rim(width, rows, row_pitch, relief, hub, spacer_diameter=reading.round_down(hub, 1))


def _rim_dimensions(rim: rims.Rim, side: Side) -> list[Dimension]:
    relief_width = rim.relief.end.real
    is_relief_narrowed = relief_width < side.relief_width - 1e-9
    dimensions = [
        fitted("tooth_width", "bf1", rim.row_width, "h14", grade=side.width_grade),
        Dimension("overall_width", f"bf{rim.rows}", rim.width, qualifier="reference" if rim.rows > 1 else ""),
    ]
    if rim.rows > 1:
        dimensions.append(Dimension("transverse_pitch", "pt", rim.row_pitch))
    dimensions += [
        Dimension("side_radius", "rx", side.relief_radius, grade=side.relief_grade),
        Dimension("side_relief", "ba", relief_width, grade="ours" if is_relief_narrowed else side.relief_grade),
        Dimension("largest_hub_diameter", "dg", rim.largest_hub, qualifier="max"),
    ]
    if rim.rows > 1:
        dimensions.append(Dimension("spacer_diameter", "", rim.spacer_diameter, qualifier="max"))
    return dimensions


def _gauge(request: Request, gap: Gap, side: Side, root: Dimension, tip: float) -> Gauge:
    chain = request.chain
    root_play = -(root.lower or 0.0)
    limits = gap.limits or _borrowed_limits(gap.flank, root_play)
    least_tip, largest_tip = tip_limits(request)
    allowance = PITCH_ALLOWANCE * chain.pitch
    return Gauge(
        roller_radius=chain.sizes["roller"] / 2,
        roller_centre=0.5j * pitch_diameter(request),
        tight_flank=tuple(limits.tight),
        loose_flank=tuple(limits.loose),
        follows_root=True,
        root_range=(root.value - root_play, pitch_diameter(request) - chain.sizes["roller"]),
        tip_range=(min(least_tip, tip), max(largest_tip, tip)),
        pitch_limits=(-allowance - root_play * math.sin(math.pi / request.teeth), allowance),
        largest_hub=side.largest_hub,
        plates_inside=pitch_diameter(request) - plate_depth(request),
        straight_plates=polygon_diameter(request) - plate_depth(request),
        widest_tooth=chain.sizes["inner_width"],
    )


def _borrowed_limits(flank: Sequence[Segment], root_play: float) -> GapLimits:
    """Returns a band about the flank that is as wide as the tolerance on the root's radius."""
    return GapLimits(
        tight=[segment.offset(-root_play / 4) for segment in flank],
        loose=[segment.offset(root_play / 4) for segment in flank],
    )
