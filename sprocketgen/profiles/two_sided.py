"""GOST 13576-81, type II: wheels for two-sided silent chains, which engage on every second pitch."""

import cmath
import math

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain, ToothForm
from sprocketgen.catalog.fits import fitted, runouts
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Arc, Line, Segment
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import rim as rims
from sprocketgen.profiles import roller, straight_flank
from sprocketgen.profiles.profile import Profile, Request, teeth_warnings
from sprocketgen.words import Message

TEETH = (22, 96)  # theoretical
_SIZES = {25.4: (9.52, 15.9, 2.5), 31.75: (11.91, 19.9, 3.5)}  # u, h2 and r1, by pitch
_PLATE, _ROW_PITCH, _SIDE_RADIUS = 3.0, 18.0, 50.0


def is_two_sided(chain: Chain) -> bool:
    """A one-sided chain has the sizes of its wheel with it."""
    return chain.form.family == "silent" and not all(field in chain.sizes for field in chain.form.optional)


def can_be_made(chain: Chain, teeth: int) -> bool:
    """Whether the standard has the pitch, and the count gives whole teeth."""
    return chain.pitch in _SIZES and teeth % 2 == 0


def shrinkage(teeth: float) -> float:
    """K, on both diameters."""
    return 0.99 if teeth <= 40 else 0.995


def build(request: Request, form: ToothForm) -> Profile:
    """From De, Di, γ, ty and y, which carry the tolerances; the printed T and C cannot hold beside them."""
    chain, counted, clearance = request.chain, request.teeth, request.clearance
    if chain.pitch not in _SIZES:
        raise InputError("type_ii_wheel", chain=chain.name, fields=[f for f in form.optional if f not in chain.sizes])
    if counted % 2:
        raise InputError("even_teeth", value=counted, fewer=counted - 1, more=counted + 1)
    t, teeth, (hinge, depth, corner) = chain.pitch, counted // 2, _SIZES[chain.pitch]
    diameter = shrinkage(counted) * float(flanks.pitch_circle(t, counted))
    standard_tip = shrinkage(counted) * roller.polygon_diameter(request)
    root = diameter - 2 * depth / math.cos(math.pi / counted) - 2 * clearance
    gamma, height, thickness = straight_flank.silent_tooth(counted, t, hinge + clearance, standard_tip)
    line = straight_flank.flank_line(teeth, gamma, height, thickness)
    rising, fillet = _rising(line.part(-2 * t, 2 * t), root / 2, corner + clearance, teeth)
    least_tip = 2 * abs(line.start) + 0.05 * t
    tip, tip_warnings = flanks.choose_tip(
        rising, teeth, asked=request.tip_diameter, default=standard_tip, least=least_tip
    )
    flank = flanks.with_tip(rising, tip, teeth)

    row_width = 2.55 * _PLATE
    rows = max(2, round((chain.sizes["width"] + 1.58 * _PLATE - row_width) / _ROW_PITCH) + 1)
    relief = rims.round_relief(tip, _SIDE_RADIUS, rims.relief_width(_SIDE_RADIUS, 0.4 * t), row_width)
    groove = rims.body_under(relief, root + 0.8, tip - 1.5 * t)
    rim = rims.Rim(row_width, rows, _ROW_PITCH, relief, groove, groove)
    pitch_limit = data.up_to(data.read("tables/tolerances")["silent"]["large_pitch_difference"], diameter)
    dimensions = [
        Dimension("pitch", "t", t, decimals=3),
        Dimension("chain_width", "b", chain.sizes["width"]),
        Dimension("teeth_cut", "z/2", teeth, unit=""),
        Dimension("pitch_diameter", "d", diameter, qualifier="reference"),
        fitted("root_diameter", "Di", root, "h12"),
        fitted("tip_diameter", "De", tip, "h8", 3),
        angle("flank_angle", "γ", gamma),
        fitted("tooth_thickness", "ty", thickness, "h8", 3),
        Dimension("measuring_depth", "y", tip / 2 - height),
        Dimension("root_fillet", "r1", fillet.radius),
        Dimension("rows", "", rows, unit="", grade="inferred"),
        fitted("tooth_width", "b3", row_width, "h12"),
        Dimension("transverse_pitch", "", _ROW_PITCH),
        Dimension("overall_width", "b4", rim.width, qualifier="reference"),
        Dimension("pitch_difference", "", float(pitch_limit), qualifier="max"),
        Dimension("guide_groove_depth", "", (tip - groove) / 2),
        Dimension("side_radius", "rx", _SIDE_RADIUS),
        Dimension("side_relief", "ba", relief.end.real),
        Dimension("largest_hub_diameter", "", groove, grade="ours", qualifier="max"),
        *runouts(root, "ours"),
    ]
    callouts = (
        *straight_flank.callouts(teeth, [s for s in flank if isinstance(s, Line)][1], tip, height, thickness),
        *flanks.radius_callout("root_fillet", fillet, flank),
    )
    return Profile(
        request._replace(teeth=teeth),
        form,
        flank,
        rim,
        {size.key: size for size in dimensions},
        callouts,
        None,
        (Message("trial_wheel"), Message("body_stands_out"), Message("silent_runouts")),
        (*teeth_warnings(counted, form.standard, *TEETH), *tip_warnings, Message("trial_wheel")),
        None,
        conventions=(Message("runouts_borrowed"),),
        off_the_sheet=("radial_runout", "axial_runout", "spacer_diameter"),
        counted_teeth=counted,
    )


def _rising(flank: Line, floor: float, radius: float, teeth: int) -> tuple[list[Segment], Arc]:
    """The flat floor, its corner and the flank."""
    beside = flank.offset(-radius)
    centre = beside.at((floor + radius - beside.start.imag) / (beside.end - beside.start).imag)
    foot = flank.at(flank.share_of(centre))
    if centre.real < 0.005:
        raise InputError("no_tooth_left", teeth=2 * teeth)
    fillet = Arc(centre, radius, -math.pi / 2, cmath.phase((foot - centre) / -1j))
    return flanks.widened([Line(1j * floor, fillet.start), fillet, Line(foot, flank.end)], 0.0, teeth), fillet
