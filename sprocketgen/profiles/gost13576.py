"""GOST 13576-81, type I: wheels for one-sided silent chains, with a central guide groove."""

import cmath
import math

from sprocketgen.catalog.chain import ToothForm
from sprocketgen.catalog.fits import fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, circle, crossings
from sprocketgen.geometry.bisection import largest_where
from sprocketgen.profiles import roller, silent, two_sided
from sprocketgen.profiles.profile import Profile, Request, teeth_warnings
from sprocketgen.words import Message

OPTIONS = ()
FEWEST_TEETH = 13  # with 12 the flanks of a tooth are parallel
TEETH = (17, 96)  # the standard's range
_SMALLEST_FILLET = 0.05  # mm


def usual_tip(request: Request) -> float:
    """Returns the tip diameter in mm: De = t·cot(180°/z), and K times that for a two-sided chain."""
    shrinkage = two_sided.shrinkage(request.teeth) if two_sided.is_two_sided(request.chain) else 1.0
    return shrinkage * roller.polygon_diameter(request)


def build(request: Request, form: ToothForm) -> Profile:
    """Returns the profile: straight flanks 60° apart across a gap, placed by the thickness ty at the depth y."""
    if request.thickness is not None:
        raise InputError("option_not_for_form", option="--thickness", standard=form.standard)
    if two_sided.is_two_sided(request.chain):
        return two_sided.build(request, form)
    return _build_one_sided(request, form)


def _build_one_sided(request: Request, form: ToothForm) -> Profile:
    chain = request.chain
    layout = silent.lay_out(
        request,
        teeth_cut=request.teeth,
        shrinkage=1.0,
        hinge_to_flank=chain.sizes["hinge_to_flank"],
        root_depth=chain.sizes["root_depth"],
    )
    radius, fillet_warnings = _fillet_radius(layout, chain.sizes["root_fillet"] + request.clearance)
    floor, fillet = _floor_and_fillet(layout, radius)
    tooth, tip_warnings = silent.cut_tooth(layout, floor, fillet, request.tip_diameter)

    row_width = chain.sizes["width"] / 2
    groove_width = 2 * chain.sizes["plate"]
    side_radius = chain.pitch
    row_pitch = row_width + groove_width
    rim = silent.grooved_rim(tooth, rows=2, row_width=row_width, row_pitch=row_pitch, side_radius=side_radius)
    dimensions = [
        *silent.chain_dimensions(chain),
        *silent.tooth_dimensions(tooth),
        fitted("tooth_width", "B", rim.width, "h12"),
        Dimension("overall_width", "B", rim.width),
        silent.pitch_difference(layout),
        Dimension("guide_groove_offset", "", row_width),
        Dimension("guide_groove_width", "2s", groove_width),
        *silent.rim_dimensions(tooth, rim, side_radius),
    ]
    warnings = [*teeth_warnings(request.teeth, form.standard, *TEETH), *fillet_warnings, *tip_warnings]
    return silent.assemble(request, form, tooth, rim, dimensions, warnings=warnings)


def _fillet_radius(layout: silent.Layout, wanted: float) -> tuple[float, list[Message]]:
    """Returns the fillet's radius in mm, and a warning if the floor is too narrow for the one that is wanted."""

    def fits(radius: float) -> bool:
        return _fillet_centre(layout, radius).real >= silent.LEAST_HALF_FLOOR

    if fits(wanted):
        return wanted, []
    reduced = largest_where(fits, 0.0, wanted)
    return reduced, [Message("fillet_reduced", value=round(reduced, 2))]


def _fillet_centre(layout: silent.Layout, radius: float) -> complex:
    """Returns the centre of a circle that touches the root circle and the flank, or a point on −X if there is none."""
    beside_flank = layout.long_flank.offset(-radius)
    shares = crossings(beside_flank, circle(0, layout.root_diameter / 2 + radius))
    return beside_flank.at(shares[-1]) if shares else -1


def _floor_and_fillet(layout: silent.Layout, radius: float) -> tuple[Arc, Arc]:
    """Returns the floor, which follows the root circle, and its fillet."""
    centre = _fillet_centre(layout, radius)
    foot = silent.foot_of_flank(layout, centre)
    if radius < _SMALLEST_FILLET or layout.thickness <= 0 or abs(foot) > abs(layout.flank_line.start):
        raise InputError("no_tooth_left", teeth=layout.teeth)
    floor = Arc(0, layout.root_diameter / 2, math.pi / 2, cmath.phase(centre) - math.pi / 2)
    fillet = Arc(centre, radius, cmath.phase(-centre), cmath.phase((foot - centre) / -centre))
    return floor, fillet
