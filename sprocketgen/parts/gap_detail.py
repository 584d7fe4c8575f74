"""The enlarged view of one gap between two teeth, of any toothed wheel."""

import cmath
import math

from sprocketgen.figures.callouts import Callout, Detail
from sprocketgen.geometry import Arc, Contour, Line, Segment, direction, polyline, unit
from sprocketgen.profiles.flank import tooth_axis
from sprocketgen.profiles.toothing import Toothing


def gap_detail(
    toothing: Toothing, pitch_radius: float, callouts: tuple[Callout, ...], shows_a_whole_tooth: bool = False
) -> Detail:
    """Returns the view of the gap on +Y, between its two teeth."""
    far_flank = _far_flank(toothing)
    land = _land(far_flank)
    # Each tooth's whole land is shown, and perhaps the far flank of the one on +X.
    right = far_flank[: len(land) + 1] if shows_a_whole_tooth else land
    edges = [
        *(segment.reversed() for segment in reversed(right)),
        *toothing.gap,
        *(segment.mirrored() for segment in land),
    ]
    start, end = edges[0].start, edges[-1].end
    below = toothing.root_radius - 0.02 * toothing.height
    material = Contour.joining([*edges, *polyline(end, unit(end) * below, 1j * below, unit(start) * below)])
    # The working face is the flank's longest segment between the gap's bottom and the land.
    working_face = max(toothing.flank[1 : len(toothing.flank) - len(land)], key=lambda segment: segment.length)
    return Detail(
        title="gap_detail",
        in_section=False,
        edges=tuple(edges),
        material=(material,),
        hatched=(),
        centre_lines=_centre_lines(toothing, pitch_radius, start, end),
        callouts=callouts,
        finished=(working_face.reversed(), working_face.mirrored()),
    )


def _far_flank(toothing: Toothing) -> list[Segment]:
    """Returns the other side of the tooth on the gap's +X side, from that tooth's middle down into the next gap."""
    turn = direction(-math.tau / toothing.teeth)
    return [segment.mirrored().reversed().placed(turn) for segment in reversed(toothing.flank)]


def _land(far_flank: list[Segment]) -> list[Segment]:
    """Returns the arc of the tip circle with which the far flank begins, or nothing if the tooth has no such land."""
    first = far_flank[0]
    return [first] if isinstance(first, Arc) and first.centre == 0 else []


def _centre_lines(toothing: Toothing, pitch_radius: float, start: complex, end: complex) -> tuple[Segment, ...]:
    """Returns the axes of the gap and of its two teeth, and the pitch circle from `start` to `end`."""
    height = toothing.height
    inner = toothing.root_radius - 0.1 * height
    outer = toothing.rim.tip_radius + 0.15 * height
    tooth = tooth_axis(toothing.teeth)
    axes = [Line(axis * inner, axis * outer) for axis in (1j, tooth, -tooth.conjugate())]
    return (*axes, Arc(0, pitch_radius, cmath.phase(start), cmath.phase(end / start)))
