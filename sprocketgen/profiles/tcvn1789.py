"""TCVN 1789-76: wheels for detachable pulling chains. One tooth spans two pitches of the chain."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain, ToothForm
from sprocketgen.catalog.fits import fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Angle, Callout, Length, Radius
from sprocketgen.figures.dimension import Dimension, Grade, angle
from sprocketgen.geometry import Arc, Segment, circle, crossings, direction, trace, unit
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import rim as rims
from sprocketgen.profiles import straight_flank
from sprocketgen.profiles.profile import Gauge, Profile, Request, by_key
from sprocketgen.profiles.tcvn1789_limits import Limits, limits_of
from sprocketgen.words import Message

OPTIONS = ("angles",)
FEWEST_TEETH = 4
FLANK_ANGLE = math.radians(18)
LABELS = {"seat_radius": "gap_radius", "largest_hub_diameter": "largest_rim_diameter"}
# The sizes of the standard's table 1 that a view shows too.
_TABLE_1 = (
    "root_radius",
    "tooth_pitch",
    "seat_radius",
    "flank_angle",
    "tooth_thickness",
    "measuring_depth",
    "tooth_width",
    "tip_width",
    "largest_hub_diameter",
)


class _Centres(NamedTuple):
    """Where the centres of the links' ends lie. Sizes are mm, and angles radians."""

    tooth_pitch: float  # between the two centres across a tooth
    beta: float  # from a centre to the tooth's axis
    alpha: float  # from a centre to the gap's axis
    diameter: float  # of the circle through them: the pitch diameter

    @property
    def height(self) -> float:
        """The distance from the wheel's centre to their chord across a tooth."""
        return self.diameter / 2 * math.cos(self.beta)


class _Tooth(NamedTuple):
    """The two sizes that place a flank, in mm."""

    root_radius: float  # H, to the flat floor
    thickness: float  # ty, on the chord through the centres


def build(request: Request, form: ToothForm) -> Profile:
    """Returns the profile: a flat floor, an arc of the link end's radius, and flanks at 18° to the tooth's axis."""
    chain = request.chain
    angles = request.angles or "exact"
    centres, count_warnings = _centres(request, angles)
    tooth = _tooth(request, centres)
    rising = flanks.widened(_path(request, centres, tooth), 0.0, request.teeth)
    tip, tip_warnings = _tip_dimension(request, centres, rising)
    flank = flanks.with_tip(rising, tip.value, request.teeth)
    width, width_warnings = rims.plate_width(chain.sizes["tooth_width"], request.thickness, _widest_tooth(chain))
    rim = _rim(chain, centres, tooth, tip.value, width)
    limits = limits_of(chain, request.teeth, centres.diameter, tooth.root_radius, tooth.thickness)
    dimensions = [
        *_chain_dimensions(chain),
        *_tooth_dimensions(request, centres, tooth, tip, limits),
        *_rim_dimensions(chain, rim, limits),
    ]
    return Profile(
        request=request,
        form=form,
        flank=flank,
        rim=rim,
        dimensions=by_key(dimensions),
        gap_callouts=(),
        variant=("angles", Message(f"angles_{angles}")),
        notes=(Message("figure_lost"), Message("inspecting_pulling_teeth"), *width_warnings),
        warnings=(*count_warnings, *tip_warnings, *width_warnings),
        gauge=_gauge(request, centres, tooth, tip, limits),
        own_labels=LABELS,
        conventions=(Message("figure_lost"),),
        tooth_callouts=_tooth_callouts(request.teeth, centres, tooth, tip.value, flank),
        front_callouts=(_pitch_callout(request.teeth, centres, flank),),
        tabulated=_TABLE_1,
        chain_name=_standards_name(chain),
    )


def _standards_name(chain: Chain) -> str:
    """Returns a listed chain's name as the standard writes it, such as KT1-100-15.10⁴. A user's chain has none."""
    if chain.file or not chain.aliases:
        return ""
    return chain.aliases[0]


def _centres(request: Request, angles: str) -> tuple[_Centres, list[Message]]:
    """Returns the centres, and a warning if the standard does not list the tooth count."""
    chain, teeth = request.chain, request.teeth
    table = data.read("tcvn1789")["tooth_form"]
    row = table["slender"] if chain.pitch / chain.sizes["width"] > 2.5 else table["stout"]
    column = bisect_right(table["teeth"], teeth) - 1
    listed = table["teeth"][column]  # this count, or the next smaller one that is listed
    ratio = row["lambda"][column]
    phi = math.pi / teeth
    if angles == "table":
        if listed != teeth:
            raise InputError("no_printed_angle", teeth=teeth, choices=table["teeth"])
        degrees, minutes = row["beta"][column]
        tooth_pitch = reading.round_down(ratio * chain.pitch, 1)
        beta = math.radians(degrees + minutes / 60)
    else:
        tooth_pitch = ratio * chain.pitch
        beta = math.asin(ratio * math.sin(phi)) / 2
    warnings = [] if listed == teeth else [Message("teeth_not_listed", teeth=teeth, listed=listed)]
    return _Centres(tooth_pitch, beta, phi - beta, tooth_pitch / math.sin(beta)), warnings


def _tooth(request: Request, centres: _Centres) -> _Tooth:
    root_radius = (centres.diameter * math.cos(centres.alpha) - request.chain.sizes["width"]) / 2 - request.clearance
    thickness = centres.tooth_pitch - 2 * _seat_radius(request) / math.cos(FLANK_ANGLE)
    if thickness <= 0 or root_radius <= 0:
        raise InputError("no_tooth_left", teeth=request.teeth)
    return _Tooth(root_radius, thickness)


def _seat_radius(request: Request) -> float:
    return request.chain.sizes["end_radius"] + request.clearance


def _path(request: Request, centres: _Centres, tooth: _Tooth) -> list[Segment]:
    """Returns a flat floor, an arc, and a straight flank that runs on past the tooth's point."""
    on_flank = straight_flank.flank_line(request.teeth, FLANK_ANGLE, centres.height, tooth.thickness).start
    slope = math.pi / 2 - math.pi / request.teeth - FLANK_ANGLE
    radius = _seat_radius(request)
    corner_x = on_flank.real - (on_flank.imag - tooth.root_radius) / math.tan(slope)  # where flank and floor would meet
    flat = corner_x - radius * math.tan(slope / 2)
    if flat < 0.01:
        raise InputError("no_tooth_left", teeth=request.teeth)
    straight = 2 * tooth.thickness + 2 * request.chain.sizes["width"]
    return trace(1j * tooth.root_radius, [flat, (radius, slope), straight])


def _tip_dimension(request: Request, centres: _Centres, rising: Sequence[Segment]) -> tuple[Dimension, list[Message]]:
    """Returns the real tip diameter, and the warnings about it."""
    chain_width = request.chain.sizes["width"]
    default = centres.diameter + chain_width * _tip_factor(request.teeth)
    least = centres.diameter + 0.1 * chain_width
    tip, warnings = flanks.choose_tip(
        rising, request.teeth, asked=request.tip_diameter, default=default, least=least, lowest_default=default
    )
    return fitted("tip_diameter", "De", tip, "h14", decimals=1, grade="inferred"), warnings


def _tip_factor(teeth: int) -> float:
    """Returns by how many chain widths the tip diameter exceeds the pitch diameter."""
    if teeth <= 5:
        return 0.75
    if teeth <= 11:
        return 1.0
    return 1.25


def _widest_tooth(chain: Chain) -> float:
    """Returns the distance B' in mm between the outer links, of which the standard's tooth takes 0.8."""
    return chain.sizes["tooth_width"] / 0.8


def _tip_width(chain: Chain, tooth_width: float) -> float:
    return chain.sizes["tip_width"] * tooth_width / chain.sizes["tooth_width"]


def _largest_rim(chain: Chain, centres: _Centres) -> float:
    """Returns the diameter in mm that the standard allows beside the teeth, Dv = Dc·cos α − 1.2B."""
    return centres.diameter * math.cos(centres.alpha) - 1.2 * chain.sizes["width"]


def _rim(chain: Chain, centres: _Centres, tooth: _Tooth, tip_diameter: float, width: float) -> rims.Rim:
    # A tooth of one width all the way up still needs a face for the taper: a micron is below every tolerance.
    taper_width = max((width - _tip_width(chain, width)) / 2, 1e-3)
    relief = rims.taper(centres.diameter, tip_diameter, taper_width)
    hub = rims.body_under(relief, 2 * tooth.root_radius, _largest_rim(chain, centres))
    return rims.Rim(width, rows=1, row_pitch=0.0, relief=relief, largest_hub=hub, spacer_diameter=hub)


def _chain_dimensions(chain: Chain) -> list[Dimension]:
    """Returns the sizes of the chain that table 1 starts from."""

    def grade_of(key: str) -> Grade:
        return "inferred" if key in chain.inferred else ""

    return [
        Dimension("pitch", "t", chain.pitch, decimals=1),
        Dimension("engagement_pitch", "tk", 2 * chain.pitch, decimals=1, grade="inferred"),
        Dimension("end_radius", "R", chain.sizes["end_radius"], grade=grade_of("end_radius")),
        Dimension("chain_width", "B", chain.sizes["width"], decimals=1, grade=grade_of("width")),
        Dimension("outer_link_gap", "B′", _widest_tooth(chain), decimals=1, grade="inferred"),
    ]


def _tooth_dimensions(
    request: Request, centres: _Centres, tooth: _Tooth, tip: Dimension, limits: Limits
) -> list[Dimension]:
    chain = request.chain
    phi = math.pi / request.teeth
    seat_grade: Grade = "inferred" if "end_radius" in chain.inferred else ""
    tooth_pitch = centres.diameter * math.sin(phi)
    thickness_limits = (limits.thickness, -limits.thickness)
    return [
        Dimension("pitch_diameter", "Dc", centres.diameter, decimals=1, qualifier="reference"),
        Dimension("root_diameter", "Di", 2 * tooth.root_radius, decimals=1, qualifier="reference"),
        Dimension("root_radius", "H", tooth.root_radius, *limits.root_radius, decimals=1, grade="inferred"),
        tip,
        Dimension("tooth_pitch", "tr", tooth_pitch, *limits.tooth_pitch, decimals=1, grade=limits.pitch_grade),
        Dimension("pitch_ratio", "λ", round(centres.tooth_pitch / chain.pitch, 2), unit=""),
        Dimension("tooth_centre_pitch", "tβ", centres.tooth_pitch, decimals=1),
        Dimension("gap_centre_pitch", "tα", centres.diameter * math.sin(centres.alpha), decimals=1),
        angle("half_pitch_angle", "φ", phi),
        angle("tooth_centre_angle", "β", centres.beta),
        angle("gap_centre_angle", "α", centres.alpha),
        Dimension("seat_radius", "r", _seat_radius(request), grade=seat_grade),
        angle("flank_angle", "γ", FLANK_ANGLE),
        Dimension("tooth_thickness", "ty", tooth.thickness, *thickness_limits, decimals=1, grade="inferred"),
        Dimension("measuring_depth", "y", tip.value / 2 - centres.height, qualifier="basic"),
    ]


def _rim_dimensions(chain: Chain, rim: rims.Rim, limits: Limits) -> list[Dimension]:
    return [
        fitted("tooth_width", "b1", rim.row_width, "h14", grade="inferred"),
        fitted("tip_width", "b2", _tip_width(chain, rim.row_width), "h14", grade="inferred"),
        Dimension("taper_depth", "", rim.tip_radius - rim.relief_radius, decimals=1, grade="ours"),
        Dimension("overall_width", "b1", rim.row_width),
        Dimension("largest_hub_diameter", "Dv", rim.largest_hub, decimals=1, qualifier="max"),
        Dimension("recess_length", "l", chain.pitch / 3, decimals=1, qualifier="reference"),
        Dimension("radial_runout", "", limits.runout, grade=limits.runout_grade),
        Dimension("axial_runout", "", limits.runout, grade=limits.runout_grade),
    ]


def _tooth_callouts(
    teeth: int, centres: _Centres, tooth: _Tooth, tip_diameter: float, flank: Sequence[Segment]
) -> tuple[Callout, ...]:
    """Returns the callouts of one tooth that stands on +Y."""
    upright = direction(math.pi / teeth)
    seat, straight = (segment.placed(upright) for segment in flank[1:3])
    assert isinstance(seat, Arc)
    tip = 0.5j * tip_diameter
    left = complex(-tooth.thickness / 2, centres.height)
    right = -left.conjugate()
    apex = 1j * (centres.height + tooth.thickness / 2 / math.tan(FLANK_ANGLE))
    return (
        Length("tooth_thickness", left, right, 1j, "ty = "),
        Length("measuring_depth", tip, right, 1, "y = "),
        Angle("flank_angle", apex, straight.start, 1j * straight.start.imag, between_edges=True),
        Radius("seat_radius", (seat, seat.mirrored())),
    )


def _pitch_callout(teeth: int, centres: _Centres, flank: Sequence[Segment]) -> Length:
    """Returns the callout of the chord from a flank to the same flank of the next tooth, on the pitch circle."""
    pitch_circle = circle(0, centres.diameter / 2)
    on_flank = next(segment.at(share) for segment in flank for share in crossings(segment, pitch_circle))
    step = direction(math.tau / teeth)
    first = on_flank * step ** max(1, round(teeth / 8))  # away from the cutting plane
    second = first * step
    return Length("tooth_pitch", first, second, unit(first + second), "tr = ")


def _gauge(request: Request, centres: _Centres, tooth: _Tooth, tip: Dimension, limits: Limits) -> Gauge:
    chain = request.chain
    root_upper, root_lower = limits.root_radius
    pitch_upper, pitch_lower = limits.tooth_pitch
    tight = _Tooth(tooth.root_radius + root_upper, tooth.thickness + limits.thickness)
    loose = _Tooth(tooth.root_radius + root_lower, tooth.thickness - limits.thickness)
    largest_rim = _largest_rim(chain, centres)
    return Gauge(
        roller_radius=chain.sizes["end_radius"],
        roller_centre=flanks.tooth_axis(request.teeth) * complex(centres.height, centres.tooth_pitch / 2),
        tight_flank=tuple(_path(request, centres, tight)),
        loose_flank=tuple(_path(request, centres, loose)),
        follows_root=False,
        root_range=(2 * loose.root_radius, 2 * tight.root_radius),
        tip_range=(tip.value + (tip.lower or 0), tip.value),
        pitch_limits=(pitch_lower, pitch_upper),
        largest_hub=largest_rim,
        plates_inside=largest_rim,
        straight_plates=largest_rim,
        widest_tooth=_widest_tooth(chain),
    )
