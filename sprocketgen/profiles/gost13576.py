"""GOST 13576-81, type I: wheels for one-sided silent chains, with a central guide groove."""

import cmath
import math

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import ToothForm
from sprocketgen.catalog.fits import fitted, runouts
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Arc, Line, Segment, circle, crossings
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import rim as rims
from sprocketgen.profiles import roller, straight_flank, two_sided
from sprocketgen.profiles.profile import Profile, Request, teeth_warnings
from sprocketgen.words import Message

OPTIONS = ()
FEWEST_TEETH = 13  # with 12 the flanks of a tooth are parallel
TEETH = (17, 96)


def usual_tip(request: Request) -> float:
    """De = t·cot(180°/z); for a two-sided chain, K times that."""
    share = two_sided.shrinkage(request.teeth) if two_sided.is_two_sided(request.chain) else 1.0
    return share * roller.polygon_diameter(request)


def build(request: Request, form: ToothForm) -> Profile:
    """Straight flanks 60° apart across a gap, placed by the thickness ty at the depth y."""
    chain, teeth, clearance = request.chain, request.teeth, request.clearance
    if request.thickness is not None:
        raise InputError("option_not_for_form", option="--thickness", standard=form.standard)
    if two_sided.is_two_sided(chain):
        return two_sided.build(request, form)
    t, u, plate = chain.pitch, chain.sizes["hinge_to_flank"] + clearance, chain.sizes["plate"]
    half_pitch = math.pi / teeth
    diameter, standard_tip = float(flanks.pitch_circle(t, teeth)), usual_tip(request)
    root = diameter - 2 * chain.sizes["root_depth"] / math.cos(half_pitch) - 2 * clearance
    gamma, height, thickness = straight_flank.silent_tooth(teeth, t, u, standard_tip)
    line = straight_flank.flank_line(teeth, gamma, height, thickness)
    rising, fillet, fillet_warnings = _rising(request, line, root / 2, thickness)
    least_tip = 2 * abs(line.start) + 0.05 * t
    tip, tip_warnings = flanks.choose_tip(
        rising, teeth, asked=request.tip_diameter, default=standard_tip, least=least_tip
    )
    flank = flanks.with_tip(rising, tip, teeth)

    row_width = chain.sizes["width"] / 2
    relief = rims.round_relief(tip, t, rims.relief_width(t, 0.4 * t), row_width)
    groove = rims.body_under(relief, root + 0.8, tip - 1.5 * t)
    rim = rims.Rim(row_width, 2, row_width + 2 * plate, relief, groove, groove)
    dimensions = [
        Dimension("pitch", "t", t, decimals=3),
        Dimension("chain_width", "b", chain.sizes["width"]),
        Dimension("pitch_diameter", "d", diameter, qualifier="reference"),
        fitted("root_diameter", "Di", root, "h12"),
        fitted("tip_diameter", "De", tip, "h8", 3),
        angle("flank_angle", "γ", gamma),
        fitted("tooth_thickness", "ty", thickness, "h8", 3),
        Dimension("measuring_depth", "y", tip / 2 - height),
        Dimension("root_fillet", "r1", fillet.radius),
        fitted("tooth_width", "B", rim.width, "h12"),
        Dimension("overall_width", "B", rim.width),
        Dimension("pitch_difference", "", _pitch_difference(t, diameter), qualifier="max"),
        Dimension("guide_groove_offset", "", row_width),
        Dimension("guide_groove_width", "2s", 2 * plate),
        Dimension("guide_groove_depth", "", (tip - groove) / 2),
        Dimension("side_radius", "rx", t),
        Dimension("side_relief", "ba", relief.end.real),
        Dimension("largest_hub_diameter", "", groove, grade="ours", qualifier="max"),
        *runouts(root, "ours"),
    ]
    straight = next(segment for segment in flank if isinstance(segment, Line))
    callouts = (
        *straight_flank.callouts(teeth, straight, tip, height, thickness),
        *flanks.radius_callout("root_fillet", fillet, flank),
    )
    warnings = (*teeth_warnings(teeth, form.standard, *TEETH), *fillet_warnings, *tip_warnings)
    notes, sizes = (Message("silent_runouts"),), {size.key: size for size in dimensions}
    profile = Profile(request, form, flank, rim, sizes, callouts, None, notes, warnings, None)
    unused = ("radial_runout", "axial_runout", "spacer_diameter")
    return profile._replace(conventions=(Message("runouts_borrowed"),), off_the_sheet=unused)


def _pitch_difference(pitch: float, diameter: float) -> float:
    table = data.read("tables/tolerances")["silent"]
    return float(data.up_to(table["large_pitch_difference" if pitch > 25 else "pitch_difference"], diameter))


def _rising(
    request: Request, line: Line, root_radius: float, thickness: float
) -> tuple[list[Segment], Arc, list[Message]]:
    """The floor, its fillet and the flank. The fillet shrinks where the floor is too narrow for it."""
    pitch = request.chain.pitch
    flank = line.part(-2 * pitch, 2 * pitch)

    def centre_of(radius: float) -> complex:
        beside = flank.offset(-radius)
        shares = crossings(beside, circle(0, root_radius + radius))
        return beside.at(shares[-1]) if shares else -1

    radius = request.chain.sizes["root_fillet"] + request.clearance
    warnings = []
    if centre_of(radius).real < 0.005:
        radius = flanks.largest_where(lambda smaller: centre_of(smaller).real >= 0.005, 0.0, radius)
        warnings.append(Message("fillet_reduced", value=round(radius, 2)))
    centre = centre_of(radius)
    foot = flank.at(flank.share_of(centre))
    if radius < 0.05 or thickness <= 0 or abs(foot) > abs(line.start):
        raise InputError("no_tooth_left", teeth=request.teeth)
    floor = Arc(0, root_radius, math.pi / 2, cmath.phase(centre) - math.pi / 2)
    fillet = Arc(centre, radius, cmath.phase(-centre), cmath.phase((foot - centre) / -centre))
    return flanks.widened([floor, fillet, Line(foot, flank.end)], 0.0, request.teeth), fillet, warnings
