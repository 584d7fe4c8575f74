"""The enlarged views of a sprocket: one tooth gap, and the rim's section."""

import cmath
import math

from sprocketgen.figures.callouts import Callout, Detail, Length, Radius
from sprocketgen.geometry import Arc, Contour, Line, Segment, direction, polyline, unit
from sprocketgen.profiles import Profile
from sprocketgen.profiles.flank import tooth_axis


def gap(profile: Profile) -> Detail:
    """The gap on +Y between its two teeth."""
    teeth = profile.request.teeth
    root, tip = profile.root_radius, profile.rim.tip_radius
    height = tip - root
    # Each tooth's whole land is shown, and the far flank of the one whose thickness is dimensioned.
    far_side = [s.mirrored().reversed().placed(direction(-math.tau / teeth)) for s in reversed(profile.flank)]
    land = [segment for segment in far_side[:1] if isinstance(segment, Arc) and segment.centre == 0]
    right = far_side[: len(land) + 1] if "tooth_thickness" in profile.dimensions else land
    left = [segment.mirrored() for segment in land]
    edges = [*(s.reversed() for s in reversed(right)), *profile.gap, *left]
    start, end = edges[0].start, edges[-1].end
    below = root - 0.02 * height
    material = Contour.joining([*edges, *polyline(end, unit(end) * below, 1j * below, unit(start) * below)])
    axes = (1j, tooth_axis(teeth), -tooth_axis(teeth).conjugate())
    centre_lines: list[Segment] = [Line(axis * (root - 0.1 * height), axis * (tip + 0.15 * height)) for axis in axes]
    centre_lines.append(
        Arc(0, profile.dimensions["pitch_diameter"].value / 2, cmath.phase(start), cmath.phase(end / start))
    )
    working = max(profile.flank[1 : len(profile.flank) - len(land)], key=lambda segment: segment.length)
    finished = [working.reversed(), working.mirrored()]
    return Detail(
        "gap_detail", False, tuple(edges), (material,), (), tuple(centre_lines), profile.gap_callouts, tuple(finished)
    )


def rim(profile: Profile) -> Detail:
    """Every row, from the tips down into the body. Teeth are not hatched."""
    shape, sizes = profile.rim, profile.dimensions
    root, tip = profile.root_radius, shape.tip_radius
    lowest = min(root, shape.relief_radius, shape.spacer_diameter / 2 if shape.rows > 1 else root)
    bottom = max(lowest - 0.3 * (tip - root), lowest / 2)
    path = shape.path()
    edges = [Line(1j * bottom, path[0].start), *path, Line(path[-1].end, complex(shape.width, bottom))]
    whole = Contour.joining(edges)
    hatched = whole.between(-math.inf, root)
    root_lines = [s for s in hatched.segments if abs(s.at(0.5).imag - root) < 1e-6]

    flat, top = 1j * shape.relief_radius, shape.relief.end
    rows_are_strands = "guide_groove_width" not in sizes
    wanted: list[Callout] = [
        Length("side_relief", flat, top, 1j),
        Length("tip_width", top, shape.row_width - top.conjugate(), 1j),
        Length("guide_groove_offset", flat, flat + shape.row_width, 1j),
        Length("guide_groove_width", flat + shape.row_width, flat + shape.row_pitch, 1j),
        Length("guide_groove_depth", top, complex(shape.row_width, shape.spacer_diameter / 2), -1),
        Length("tooth_width", flat, flat + (shape.row_width if rows_are_strands else shape.width), 1j),
        Length(
            "transverse_pitch", 1j * tip + shape.row_width / 2, 1j * tip + shape.row_width / 2 + shape.row_pitch, 1j
        ),
    ]
    if shape.rows > 1 and rows_are_strands:
        wanted.append(Length("overall_width", 1j * bottom, complex(shape.width, bottom), -1j))
    if isinstance(path[0], Arc) and isinstance(path[-1], Arc):
        wanted.append(Radius("side_radius", (path[0], path[-1])))
    middles = [row * shape.row_pitch + shape.row_width / 2 for row in range(shape.rows)] if rows_are_strands else []
    centre_lines = [Line(complex(x, root), complex(x, tip + 0.1 * (tip - root))) for x in middles]
    callouts = tuple(callout for callout in wanted if callout.key in sizes)
    return Detail("rim_detail", True, (*edges, *root_lines), (whole,), (hatched,), tuple(centre_lines), callouts)
