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
from sprocketgen.figures.callouts import Callout
from sprocketgen.figures.dimension import Dimension, Grade, angle
from sprocketgen.geometry import Line, Segment, trace
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import rim as rims
from sprocketgen.profiles import straight_flank
from sprocketgen.profiles.profile import Gauge, Profile, Request, by_key
from sprocketgen.words import Message

OPTIONS = ("angles",)
FEWEST_TEETH = 4
FLANK_ANGLE = math.radians(18)
LABELS = {"seat_radius": "gap_radius", "largest_hub_diameter": "largest_rim_diameter"}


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


class _Limits(NamedTuple):
    """The deviations that a wheel may have, in mm. All are inferred."""

    root_rise: float
    root_sink: float
    thickness: float  # ±
    pitch_upper: float
    pitch_lower: float  # negative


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
    dimensions = [*_tooth_dimensions(request, centres, tooth, tip), *_rim_dimensions(chain, centres, rim)]
    return Profile(
        request=request,
        form=form,
        flank=flank,
        rim=rim,
        dimensions=by_key(dimensions),
        gap_callouts=_callouts(request.teeth, centres, tooth, tip.value, rising[1], flank),
        variant=("angles", Message(f"angles_{angles}")),
        notes=(Message("recess_not_modelled"), *width_warnings),
        warnings=(*count_warnings, *tip_warnings, *width_warnings),
        gauge=_gauge(request, centres, tooth, tip),
        own_labels=LABELS,
        conventions=(Message("construction_inferred"),),
    )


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


def _limits(chain: Chain, tooth: _Tooth) -> _Limits:
    return _Limits(
        root_rise=0.005 * math.sqrt(tooth.root_radius),
        root_sink=0.025 * math.sqrt(tooth.root_radius),
        thickness=0.012 * math.sqrt(tooth.thickness),
        pitch_upper=0.028 * math.sqrt(chain.pitch),
        pitch_lower=-0.084 * math.sqrt(chain.pitch),
    )


def _tooth_dimensions(request: Request, centres: _Centres, tooth: _Tooth, tip: Dimension) -> list[Dimension]:
    def toleranced(key: str, symbol: str, value: float, upper: float, lower: float) -> Dimension:
        return Dimension(key, symbol, value, upper, lower, decimals=1, grade="inferred")

    chain = request.chain
    limits = _limits(chain, tooth)
    phi = math.pi / request.teeth
    seat_grade: Grade = "inferred" if "end_radius" in chain.inferred else ""
    return [
        Dimension("pitch", "t", chain.pitch, decimals=1),
        Dimension("pitch_diameter", "Dc", centres.diameter, decimals=1, qualifier="reference"),
        Dimension("root_diameter", "Di", 2 * tooth.root_radius, decimals=1, qualifier="reference"),
        toleranced("root_radius", "H", tooth.root_radius, limits.root_rise, -limits.root_sink),
        tip,
        toleranced("tooth_pitch", "tr", centres.diameter * math.sin(phi), limits.pitch_upper, limits.pitch_lower),
        Dimension("tooth_centre_pitch", "tβ", centres.tooth_pitch, decimals=1),
        Dimension("gap_centre_pitch", "tα", centres.diameter * math.sin(centres.alpha), decimals=1),
        angle("half_pitch_angle", "φ", phi),
        angle("tooth_centre_angle", "β", centres.beta),
        angle("gap_centre_angle", "α", centres.alpha),
        Dimension("seat_radius", "r", _seat_radius(request), grade=seat_grade),
        angle("flank_angle", "γ", FLANK_ANGLE),
        toleranced("tooth_thickness", "ty", tooth.thickness, limits.thickness, -limits.thickness),
        Dimension("measuring_depth", "y", tip.value / 2 - centres.height),
    ]


def _rim_dimensions(chain: Chain, centres: _Centres, rim: rims.Rim) -> list[Dimension]:
    runout = 0.0162 * math.sqrt(centres.diameter)
    return [
        fitted("tooth_width", "b1", rim.row_width, "h14", grade="inferred"),
        fitted("tip_width", "b2", _tip_width(chain, rim.row_width), "h14", grade="inferred"),
        Dimension("overall_width", "b1", rim.row_width),
        Dimension("largest_hub_diameter", "Dv", rim.largest_hub, decimals=1, qualifier="max"),
        Dimension("recess_length", "l", chain.pitch / 3, decimals=1),
        Dimension("radial_runout", "", runout, grade="inferred"),
        Dimension("axial_runout", "", runout, grade="inferred"),
    ]


def _callouts(
    teeth: int, centres: _Centres, tooth: _Tooth, tip_diameter: float, seat: Segment, flank: Sequence[Segment]
) -> tuple[Callout, ...]:
    straight = flank[2]
    assert isinstance(straight, Line)
    return (
        *straight_flank.callouts(teeth, straight, tip_diameter, centres.height, tooth.thickness),
        *flanks.radius_callout("seat_radius", seat, flank),
    )


def _gauge(request: Request, centres: _Centres, tooth: _Tooth, tip: Dimension) -> Gauge:
    chain = request.chain
    limits = _limits(chain, tooth)
    tight = _Tooth(tooth.root_radius + limits.root_rise, tooth.thickness + limits.thickness)
    loose = _Tooth(tooth.root_radius - limits.root_sink, tooth.thickness - limits.thickness)
    largest_rim = _largest_rim(chain, centres)
    return Gauge(
        roller_radius=chain.sizes["end_radius"],
        roller_centre=flanks.tooth_axis(request.teeth) * complex(centres.height, centres.tooth_pitch / 2),
        tight_flank=tuple(_path(request, centres, tight)),
        loose_flank=tuple(_path(request, centres, loose)),
        follows_root=False,
        root_range=(2 * loose.root_radius, 2 * tight.root_radius),
        tip_range=(tip.value + (tip.lower or 0), tip.value),
        pitch_limits=(limits.pitch_lower, limits.pitch_upper),
        largest_hub=largest_rim,
        plates_inside=largest_rim,
        straight_plates=largest_rim,
        widest_tooth=_widest_tooth(chain),
    )
