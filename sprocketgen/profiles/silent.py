"""What the two types of GOST 13576-81 wheel for silent chains share. They differ in the gap's floor and in the rows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain, ToothForm
from sprocketgen.catalog.fits import fitted, runouts
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Arc, Line, Segment
from sprocketgen.profiles import flank as flanks
from sprocketgen.profiles import rim as rims
from sprocketgen.profiles import roller, straight_flank
from sprocketgen.profiles.profile import Profile, Request, by_key
from sprocketgen.words import Message

LEAST_HALF_FLOOR = 0.005  # mm from the middle of a gap to the centre of its fillet


class Layout(NamedTuple):
    """The sizes that the standard's formulas give, in mm, with any clearance already in them."""

    pitch: float
    teeth: int  # the number that is cut
    pitch_diameter: float
    root_diameter: float
    standard_tip: float  # a diameter
    gamma: float  # radians between a flank and the tooth's axis
    height: float  # from the wheel's centre to where the tooth is measured
    thickness: float  # of the tooth there

    @property
    def flank_line(self) -> Line:
        """One millimetre of the rising flank, from where the tooth is measured."""
        return straight_flank.flank_line(self.teeth, self.gamma, self.height, self.thickness)

    @property
    def long_flank(self) -> Line:
        """The same line, from well below the floor to well above the tip."""
        return self.flank_line.part(-2 * self.pitch, 2 * self.pitch)


class Tooth(NamedTuple):
    """A tooth as it is cut."""

    layout: Layout
    flank: tuple[Segment, ...]  # as `Profile.flank`
    fillet: Arc  # between the floor and the straight flank
    tip_diameter: float


def lay_out(request: Request, *, teeth_cut: int, shrinkage: float, hinge_to_flank: float, root_depth: float) -> Layout:
    """Returns the standard's sizes, from the chain's u and h2. `shrinkage` is the factor K on both diameters."""
    t, z = request.chain.pitch, request.teeth
    u = hinge_to_flank + request.clearance
    pitch_diameter = shrinkage * roller.pitch_diameter(request)
    root_diameter = pitch_diameter - 2 * root_depth / math.cos(math.pi / z) - 2 * request.clearance
    standard_tip = shrinkage * roller.polygon_diameter(request)
    gamma = math.radians(30 - 360 / z)
    height = standard_tip / 2 - u * math.sin(gamma) - 0.1 * t * math.cos(gamma)
    thickness = t - 2 * (u * math.cos(gamma) - 0.1 * t * math.sin(gamma))
    return Layout(t, teeth_cut, pitch_diameter, root_diameter, standard_tip, gamma, height, thickness)


def cut_tooth(layout: Layout, floor: Segment, fillet: Arc, asked_tip: float | None) -> tuple[Tooth, list[Message]]:
    """Returns the tooth that rises from a floor and its fillet, and the warnings about its tip."""
    straight = Line(foot_of_flank(layout, fillet.centre), layout.long_flank.end)
    rising = flanks.widened([floor, fillet, straight], 0.0, layout.teeth)
    least_tip = 2 * abs(layout.flank_line.start) + 0.05 * layout.pitch
    tip, warnings = flanks.choose_tip(
        rising, layout.teeth, asked=asked_tip, default=layout.standard_tip, least=least_tip
    )
    return Tooth(layout, flanks.with_tip(rising, tip, layout.teeth), fillet, tip), warnings


def foot_of_flank(layout: Layout, fillet_centre: complex) -> complex:
    """Returns the point at which a fillet touches the straight flank."""
    flank = layout.long_flank
    return flank.at(flank.share_of(fillet_centre))


def grooved_rim(tooth: Tooth, *, rows: int, row_width: float, row_pitch: float, side_radius: float) -> rims.Rim:
    """Returns rows with reliefs centred 0.4t below the tip, and with grooves at least 0.75t deep between them."""
    t, tip = tooth.layout.pitch, tooth.tip_diameter
    relief = rims.round_relief(tip, side_radius, rims.relief_width(side_radius, 0.4 * t), row_width)
    groove_diameter = rims.body_under(relief, tooth.layout.root_diameter + 0.8, tip - 1.5 * t)
    return rims.Rim(row_width, rows, row_pitch, relief, largest_hub=groove_diameter, spacer_diameter=groove_diameter)


def chain_dimensions(chain: Chain) -> list[Dimension]:
    """Returns the chain's pitch and width."""
    return [Dimension("pitch", "t", chain.pitch, decimals=3), Dimension("chain_width", "b", chain.sizes["width"])]


def tooth_dimensions(tooth: Tooth) -> list[Dimension]:
    """Returns the diameters and the sizes of a tooth, with the limits of class 2."""
    layout = tooth.layout
    return [
        Dimension("pitch_diameter", "d", layout.pitch_diameter, qualifier="reference"),
        fitted("root_diameter", "Di", layout.root_diameter, "h12"),
        fitted("tip_diameter", "De", tooth.tip_diameter, "h8", decimals=3),
        angle("flank_angle", "γ", layout.gamma),
        fitted("tooth_thickness", "ty", layout.thickness, "h8", decimals=3),
        Dimension("measuring_depth", "y", tooth.tip_diameter / 2 - layout.height, qualifier="basic"),
        Dimension("root_fillet", "r1", tooth.fillet.radius),
    ]


def pitch_difference(layout: Layout) -> Dimension:
    """Returns the most by which the pitch may differ from tooth to tooth."""
    tables = data.read("tables/tolerances")["silent"]
    table = tables["large_pitch_difference"] if layout.pitch > 25 else tables["pitch_difference"]
    return Dimension("pitch_difference", "", float(data.up_to(table, layout.pitch_diameter)), qualifier="max")


def rim_dimensions(tooth: Tooth, rim: rims.Rim, side_radius: float) -> list[Dimension]:
    """Returns the grooves' depth, the side relief, the largest hub and the run-outs."""
    return [
        Dimension("guide_groove_depth", "", (tooth.tip_diameter - rim.spacer_diameter) / 2),
        Dimension("side_radius", "rx", side_radius),
        Dimension("side_relief", "ba", rim.relief.end.real),
        Dimension("largest_hub_diameter", "", rim.largest_hub, grade="ours", qualifier="max"),
        *runouts(tooth.layout.root_diameter, "ours"),
    ]


def assemble(
    request: Request,
    form: ToothForm,
    tooth: Tooth,
    rim: rims.Rim,
    dimensions: Sequence[Dimension],
    *,
    warnings: Sequence[Message],
    notes: Sequence[Message] = (),
) -> Profile:
    """Returns the profile of a wheel of either type."""
    layout = tooth.layout
    straight = tooth.flank[2]  # after the floor and the fillet
    assert isinstance(straight, Line)
    callouts = (
        *straight_flank.callouts(layout.teeth, straight, tooth.tip_diameter, layout.height, layout.thickness),
        *flanks.radius_callout("root_fillet", tooth.fillet, tooth.flank),
    )
    return Profile(
        request=request,
        form=form,
        flank=tooth.flank,
        rim=rim,
        dimensions=by_key(dimensions),
        gap_callouts=callouts,
        variant=None,
        notes=(*notes, Message("silent_runouts")),
        warnings=tuple(warnings),
        gauge=None,
        conventions=(Message("runouts_borrowed"),),
        off_the_sheet=("radial_runout", "axial_runout", "spacer_diameter"),
    )
