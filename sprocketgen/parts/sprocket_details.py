"""The enlarged views of a sprocket: one tooth gap or one tooth, and the rim's section."""

import cmath
import math

from sprocketgen.figures.callouts import Callout, Detail, Length, Radius
from sprocketgen.geometry import Arc, Contour, Line, Segment, direction, merged
from sprocketgen.parts.gap_detail import gap_detail
from sprocketgen.profiles import Profile


def gap(profile: Profile) -> Detail:
    """Returns the view of the gap on +Y, with the whole of the tooth whose thickness is dimensioned."""
    pitch_radius = profile.dimensions["pitch_diameter"].value / 2
    shows_a_whole_tooth = "tooth_thickness" in profile.dimensions
    return gap_detail(profile.toothing, pitch_radius, profile.gap_callouts, shows_a_whole_tooth)


def tooth(profile: Profile) -> Detail:
    """Returns the view of one upright tooth, with a little of the flat floor on each side."""
    upright = direction(math.pi / profile.request.teeth)
    floor, *rising = (segment.placed(upright) for segment in profile.flank)
    height = profile.toothing.height
    left = [floor.part(max(0.0, 1 - 0.3 * height / floor.length), 1), *rising]
    edges = merged([*left, *(segment.mirrored().reversed() for segment in reversed(left))])
    start, end = edges[0].start, edges[-1].end
    axis = Line(1j * start.imag, 1j * (profile.rim.tip_radius + 0.15 * height))
    pitch_radius = profile.dimensions["pitch_diameter"].value / 2
    pitch_arc = Arc(0, pitch_radius, cmath.phase(start), cmath.phase(end / start))
    flank = left[2]
    return Detail(
        title="tooth_detail",
        in_section=False,
        edges=tuple(edges),
        material=(Contour.joining(edges),),
        hatched=(),
        centre_lines=(axis, pitch_arc),
        callouts=profile.tooth_callouts,
        finished=(flank.reversed(), flank.mirrored()),
        turn=1 / upright,
    )


def rim(profile: Profile) -> Detail:
    """Returns the section through every row, from the tips down into the body. Teeth are not hatched."""
    root = profile.root_radius
    bottom = _rim_bottom(profile)
    path = profile.rim.path()
    edges = [Line(1j * bottom, path[0].start), *path, Line(path[-1].end, complex(profile.rim.width, bottom))]
    material = Contour.joining(edges)
    hatched = material.between(-math.inf, root)
    root_lines = [segment for segment in hatched.segments if abs(segment.at(0.5).imag - root) < 1e-6]
    return Detail(
        title="rim_detail",
        in_section=True,
        edges=(*edges, *root_lines),
        material=(material,),
        hatched=(hatched,),
        centre_lines=_strand_centre_lines(profile),
        callouts=_rim_callouts(profile, path, bottom),
    )


def _rim_bottom(profile: Profile) -> float:
    """Returns the radius at which the rim's section is broken off."""
    lowest = min(profile.root_radius, profile.rim.relief_radius)
    if profile.rim.rows > 1:
        lowest = min(lowest, profile.rim.spacer_diameter / 2)
    return max(lowest - 0.3 * profile.toothing.height, lowest / 2)


def _rows_are_strands(profile: Profile) -> bool:
    """Returns False for a silent chain's wheel, whose rows are the two sides of a guide groove."""
    return "guide_groove_width" not in profile.dimensions


def _strand_centre_lines(profile: Profile) -> tuple[Segment, ...]:
    if not _rows_are_strands(profile):
        return ()
    shape = profile.rim
    top = shape.tip_radius + 0.1 * profile.toothing.height
    middles = [row * shape.row_pitch + shape.row_width / 2 for row in range(shape.rows)]
    return tuple(Line(complex(middle, profile.root_radius), complex(middle, top)) for middle in middles)


def _rim_callouts(profile: Profile, path: list[Segment], bottom: float) -> tuple[Callout, ...]:
    """Returns a callout for each size of the rim's section that this tooth form has."""
    shape = profile.rim
    flat = 1j * shape.relief_radius  # where the first face stops being flat
    top = shape.relief.end
    first_middle = 1j * shape.tip_radius + shape.row_width / 2
    tooth_width = shape.row_width if _rows_are_strands(profile) else shape.width
    callouts: list[Callout] = [
        Length("side_relief", flat, top, 1j),
        Length("tip_width", top, shape.row_width - top.conjugate(), 1j),
        Length("taper_depth", flat + shape.row_width, shape.row_width - top.conjugate(), 1),
        Length("guide_groove_offset", flat, flat + shape.row_width, 1j),
        Length("guide_groove_width", flat + shape.row_width, flat + shape.row_pitch, 1j),
        Length("guide_groove_depth", top, complex(shape.row_width, shape.spacer_diameter / 2), -1),
        Length("tooth_width", flat, flat + tooth_width, 1j),
        Length("transverse_pitch", first_middle, first_middle + shape.row_pitch, 1j),
    ]
    if shape.rows > 1 and _rows_are_strands(profile):
        callouts.append(Length("overall_width", 1j * bottom, complex(shape.width, bottom), -1j))
    if isinstance(path[0], Arc) and isinstance(path[-1], Arc):
        callouts.append(Radius("side_radius", (path[0], path[-1])))
    return tuple(callout for callout in callouts if callout.key in profile.dimensions)
