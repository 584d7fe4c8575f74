"""TCVN 1789-76: wheels for detachable pulling chains. One tooth spans two pitches of the chain."""

import math
from bisect import bisect_right
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.catalog.chain import ToothForm
from sprocketgen.catalog.fits import fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension, Grade, angle
from sprocketgen.geometry import Line, Segment, trace
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import rim as rims
from sprocketgen.profiles import straight_flank
from sprocketgen.profiles.profile import Gauge, Profile, Request
from sprocketgen.words import Message

OPTIONS = ("angles",)
FEWEST_TEETH = 4
FLANK_ANGLE = math.radians(18)
LABELS = {"seat_radius": "gap_radius", "largest_hub_diameter": "largest_rim_diameter"}


class Centres(NamedTuple):
    """Where the link ends' centres lie: `tooth_pitch` apart across a tooth, at ±`beta` from its axis."""

    tooth_pitch: float
    beta: float
    alpha: float
    diameter: float

    @property
    def height(self) -> float:
        """Of their chord, along the tooth's axis."""
        return self.diameter / 2 * math.cos(self.beta)


def build(request: Request, form: ToothForm) -> Profile:
    """A flat floor, an arc of the link end's radius, and straight flanks at 18° to the tooth's axis."""
    chain, teeth, clearance = request.chain, request.teeth, request.clearance
    angles = request.angles or "exact"
    centres, warnings = _centres(request, angles)
    pitch, width, radius = chain.pitch, chain.sizes["width"], chain.sizes["end_radius"]
    dc = centres.diameter
    floor = (dc * math.cos(centres.alpha) - width) / 2 - clearance
    thickness = centres.tooth_pitch - 2 * (radius + clearance) / math.cos(FLANK_ANGLE)
    if thickness <= 0 or floor <= 0:
        raise InputError("no_tooth_left", teeth=teeth)
    rising = flanks.widened(_path(request, centres, floor, thickness), 0.0, teeth)
    default_tip = dc + width * (0.75 if teeth <= 5 else 1.0 if teeth <= 11 else 1.25)
    least_tip = dc + 0.1 * width
    tip, tip_warnings = flanks.choose_tip(rising, teeth, 0.0, request.tip_diameter, default_tip, default_tip, least_tip)
    flank = flanks.with_tip(rising, tip, teeth)

    standard_width = chain.sizes["tooth_width"]
    b1, width_warnings = rims.plate_width(standard_width, request.thickness, standard_width / 0.8)
    b2 = chain.sizes["tip_width"] * b1 / standard_width
    # A tooth of one width all the way up still needs a face for the taper: a micron is below every tolerance.
    relief = rims.taper(dc, tip, max((b1 - b2) / 2, 1e-3))
    hub = rims.body_under(relief, 2 * floor, dc * math.cos(centres.alpha) - 1.2 * width)
    grade: Grade = "inferred"
    runout = 0.0162 * math.sqrt(dc)
    rise, sink = 0.005 * math.sqrt(floor), 0.025 * math.sqrt(floor)
    tip_size = fitted("tip_diameter", "De", tip, "h14", 1, grade)
    ty_limit = 0.012 * math.sqrt(thickness)
    pitch_limits = (-0.084 * math.sqrt(pitch), 0.028 * math.sqrt(pitch))
    dimensions = [
        Dimension("pitch", "t", pitch, decimals=1),
        Dimension("pitch_diameter", "Dc", dc, decimals=1, qualifier="reference"),
        Dimension("root_diameter", "Di", 2 * floor, decimals=1, qualifier="reference"),
        Dimension("root_radius", "H", floor, rise, -sink, decimals=1, grade=grade),
        tip_size,
        Dimension("tooth_pitch", "tr", dc * math.sin(math.pi / teeth), *pitch_limits[::-1], decimals=1, grade=grade),
        Dimension("tooth_centre_pitch", "tβ", centres.tooth_pitch, decimals=1),
        Dimension("gap_centre_pitch", "tα", dc * math.sin(centres.alpha), decimals=1),
        angle("half_pitch_angle", "φ", math.pi / teeth),
        angle("tooth_centre_angle", "β", centres.beta),
        angle("gap_centre_angle", "α", centres.alpha),
        Dimension("seat_radius", "r", radius + clearance, grade=grade if "end_radius" in chain.inferred else ""),
        angle("flank_angle", "γ", FLANK_ANGLE),
        Dimension("tooth_thickness", "ty", thickness, ty_limit, -ty_limit, decimals=1, grade=grade),
        Dimension("measuring_depth", "y", tip / 2 - centres.height),
        fitted("tooth_width", "b1", b1, "h14", grade=grade),
        fitted("tip_width", "b2", b2, "h14", grade=grade),
        Dimension("overall_width", "b1", b1),
        Dimension("largest_hub_diameter", "Dv", hub, decimals=1, qualifier="max"),
        Dimension("recess_length", "l", pitch / 3, decimals=1),
        Dimension("radial_runout", "", runout, grade=grade),
        Dimension("axial_runout", "", runout, grade=grade),
    ]
    straight = flank[2]
    assert isinstance(straight, Line)
    callouts = (
        *straight_flank.callouts(teeth, straight, tip, centres.height, thickness),
        *flanks.radius_callout("seat_radius", rising[1], flank),
    )
    gauge = Gauge(
        radius,
        flanks.tooth_axis(teeth) * complex(centres.height, centres.tooth_pitch / 2),
        tuple(_path(request, centres, floor + rise, thickness + ty_limit)),
        tuple(_path(request, centres, floor - sink, thickness - ty_limit)),
        False,
        (2 * (floor - sink), 2 * (floor + rise)),
        (tip + (tip_size.lower or 0), tip),
        pitch_limits,
        dc * math.cos(centres.alpha) - 1.2 * width,
        dc * math.cos(centres.alpha) - 1.2 * width,
        dc * math.cos(centres.alpha) - 1.2 * width,
        standard_width / 0.8,
    )
    notes = (Message("recess_not_modelled"), *width_warnings)
    return Profile(
        request,
        form,
        flank,
        rims.Rim(b1, 1, 0.0, relief, hub, hub),
        {d.key: d for d in dimensions},
        callouts,
        ("angles", Message(f"angles_{angles}")),
        notes,
        (*warnings, *tip_warnings, *width_warnings),
        gauge,
        LABELS,
        (Message("construction_inferred"),),
    )


def _centres(request: Request, angles: str) -> tuple[Centres, list[Message]]:
    table, chain, teeth = data.read("tcvn1789")["tooth_form"], request.chain, request.teeth
    row = table["slender" if chain.pitch / chain.sizes["width"] > 2.5 else "stout"]
    column = bisect_right(table["teeth"], teeth) - 1
    listed = table["teeth"][column]
    phi, ratio = math.pi / teeth, row["lambda"][column]
    tooth_pitch, beta = ratio * chain.pitch, math.asin(ratio * math.sin(phi)) / 2
    if angles == "table":
        if listed != teeth:
            raise InputError("no_printed_angle", teeth=teeth, choices=table["teeth"])
        degrees, minutes = row["beta"][column]
        tooth_pitch, beta = reading.round_down(tooth_pitch, 1), math.radians(degrees + minutes / 60)
    warnings = [] if listed == teeth else [Message("teeth_not_listed", teeth=teeth, listed=listed)]
    return Centres(tooth_pitch, beta, phi - beta, tooth_pitch / math.sin(beta)), warnings


def _path(request: Request, centres: Centres, floor: float, thickness: float) -> list[Segment]:
    """A flat floor, an arc, and a straight flank that runs on past the tooth's point."""
    line = straight_flank.flank_line(request.teeth, FLANK_ANGLE, centres.height, thickness)
    slope = math.pi / 2 - math.pi / request.teeth - FLANK_ANGLE
    radius = request.chain.sizes["end_radius"] + request.clearance
    flat = line.start.real - (line.start.imag - floor) / math.tan(slope) - radius * math.tan(slope / 2)
    if flat < 0.01:
        raise InputError("no_tooth_left", teeth=request.teeth)
    return trace(1j * floor, [flat, (radius, slope), 2 * thickness + 2 * request.chain.sizes["width"]])
