"""The enlarged views of a toothed pulley: one groove, and the section of a flange."""

import math
from collections.abc import Collection

from sprocketgen.catalog.toothed_belts import BeltFamily
from sprocketgen.figures.callouts import Angle, Callout, Detail, Length, Radius
from sprocketgen.geometry import Arc, Contour, Line, Segment, polyline
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.parts.gap_detail import gap_detail
from sprocketgen.parts.toothed_rim import ToothedRim
from sprocketgen.profiles.belt_grooves import BeltGroove
from sprocketgen.profiles.toothing import Flange, Toothing

_LEAST_DRAWN_ANGLE = 15  # degrees; a steeper flank meets the axis too far away, and its angle is only tabulated


def groove(rim: ToothedRim, sizes: Collection[str]) -> Detail:
    """Returns the view of the groove on +Y, with a callout for each of the `sizes` that can be shown on it."""
    pitch_radius = rim.belt.pitch_diameter(rim.toothing.teeth) / 2
    callouts = tuple(callout for callout in _groove_callouts(rim.groove) if callout.key in sizes)
    working = rim.groove.floor_arc if rim.belt.family == BeltFamily.HTD else rim.groove.side
    land = rim.groove.land
    # The depth is taken from the outside circle, so that is drawn across the groove.
    across = Arc(0, land.radius, land.start_angle, math.pi - 2 * land.start_angle)
    detail = gap_detail(rim.toothing, pitch_radius, callouts)
    return detail._replace(
        thin_lines=(across, *_to_sharp_corners(rim)), finished=(working.reversed(), working.mirrored())
    )


def _to_sharp_corners(rim: ToothedRim) -> list[Segment]:
    """Returns the lines that produce a groove's straight edges to the corners at which its width is measured."""
    groove = rim.groove
    lines: list[Segment] = []
    if rim.belt.family == BeltFamily.INCH:
        lines = polyline(groove.floor_arc.start, groove.floor_corner, groove.side.start)
    elif rim.belt.family == BeltFamily.T:
        lines = polyline(groove.side.end, groove.top_corner)
    return [*lines, *(line.mirrored() for line in lines)]


def _groove_callouts(groove: BeltGroove) -> list[Callout]:
    bottom = groove.flank[0].start
    end_of_flat = groove.floor_arc.start
    callouts: list[Callout] = [
        Length("groove_depth", bottom, 1j * groove.land.radius, -1),
        Length("groove_flat", -end_of_flat.conjugate(), end_of_flat, -1j),
    ]
    arcs = {"groove_root_radius": groove.floor_arc, "flank_radius": groove.side, "tip_radius": groove.tip_arc}
    callouts += [Radius(key, (arc, arc.mirrored())) for key, arc in arcs.items() if isinstance(arc, Arc)]
    side = groove.side
    if isinstance(side, Line) and groove.angle > _LEAST_DRAWN_ANGLE:
        floor, top = groove.floor_corner, groove.top_corner
        apex = side.start - side.heading(0) * side.start.real / side.heading(0).real
        callouts += [
            Length("groove_floor_width", -floor.conjugate(), floor, -1j),
            Length("groove_top_width", -top.conjugate(), top, 1j),
            Angle("groove_flank_angle", apex, side.end, 1j * abs(side.end)),
        ]
    return callouts


def flange(toothing: Toothing, front: Flange) -> Detail:
    """Returns the section through the front flange and the end of a tooth. The tooth is not hatched."""
    root, tip = toothing.root_radius, toothing.rim.tip_radius
    bend, edge, corner = toothing.front_corners
    left = toothing.end - min(toothing.rim.width, max(front.thickness, toothing.height))
    bottom = root - toothing.height / 2
    outline = [complex(left, tip), complex(toothing.end, tip), bend, edge, corner, complex(toothing.width, bottom)]
    groove_floor = [complex(left, root), complex(toothing.end, root)]
    return Detail(
        title="flange_detail",
        in_section=True,
        edges=(*polyline(*outline), *polyline(*groove_floor, outline[1])),
        material=(Contour.joining(polyline(*outline, complex(left, bottom))),),
        hatched=(polygon(*groove_floor, *outline[2:], complex(left, bottom)),),
        centre_lines=(),
        callouts=(
            Length("flange_thickness", bend, corner, 1j),
            Angle("flange_angle", bend, edge, complex(bend.real, edge.imag)),
        ),
    )
