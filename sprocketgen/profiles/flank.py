"""Cuts a standard's flank off at the tip. A flank starts at the bottom of the gap on +Y and climbs toward +X."""

import cmath
import math
from collections.abc import Callable, Sequence

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Radius
from sprocketgen.figures.formula import HALF_TURN, sin
from sprocketgen.geometry import Arc, Line, Segment, circle, crossings, direction
from sprocketgen.words import Message

# Of the pitch: a default tip with less land than the first is lowered to leave the second.
LEAST_LAND = 0.01
RESTORED_LAND = 0.05
_POINT = 1e-3  # a land narrower than this, in mm, is a point


def pitch_circle(pitch: float, teeth: float) -> float:
    """The pitch diameter, d = p/sin(180°/z)."""
    return pitch / sin(HALF_TURN / teeth)


def tooth_axis(teeth: int) -> complex:
    """The direction of the middle of the tooth that follows the gap on +Y clockwise."""
    return direction(math.pi / 2 - math.pi / teeth)


def beside_axis(point: complex, teeth: int) -> float:
    """The arc length from a point of the flank to the tooth's axis: half the land, if the tip is there."""
    return abs(point) * cmath.phase(point / tooth_axis(teeth))


def widened(path: Sequence[Segment], clearance: float, teeth: int) -> list[Segment]:
    """Moved into the material by `clearance`, and ended where the tooth comes to a point or stops rising."""
    moved = [segment.offset(clearance) for segment in path]
    last = moved[-1]
    if isinstance(last, Arc) and 0 < (top := last.share_of(2 * last.centre)) < 1:
        moved[-1] = last.part(0, top)
    return _until(moved, Line(0, tooth_axis(teeth) * 4 * abs(path[0].start) + tooth_axis(teeth) * path[-1].length))


def with_tip(flank: Sequence[Segment], tip_diameter: float, teeth: int) -> tuple[Segment, ...]:
    """The flank up to the tip circle, then the land as far as the tooth's axis."""
    kept = _until(flank, circle(0, tip_diameter / 2))
    corner = kept[-1].end
    half_land = beside_axis(corner, teeth)
    if half_land < 1e-6:
        return tuple(kept)
    return (*kept, Arc(0, abs(corner), cmath.phase(corner), -half_land / abs(corner)))


def choose_tip(
    flank: Sequence[Segment],
    teeth: int,
    pitch: float,
    asked: float | None,
    default: float,
    lowest_default: float,
    least: float,
) -> tuple[float, list[Message]]:
    """The real tip diameter. A default tip is lowered to leave a land; one that was asked for may end in a point."""
    highest = 2 * abs(flank[-1].end)

    def land(diameter: float) -> float:
        return 2 * beside_axis(_until(flank, circle(0, diameter / 2))[-1].end, teeth)

    if highest <= least:
        raise InputError("no_tooth_left", teeth=teeth)
    if asked is not None and asked < least - 1e-9:
        raise InputError("tip_too_low", value=asked, least=reading.round_up(least))
    tip = default if asked is None else asked
    warnings = []
    if asked is None and (tip > highest or land(tip) < LEAST_LAND * pitch):
        with_land = largest_where(lambda diameter: land(diameter) >= RESTORED_LAND * pitch, least, min(tip, highest))
        tip = min(tip, max(with_land, lowest_default))
        if tip < default:
            warnings = [Message("tip_lowered", default=round(default, 2), tip=round(tip, 2))]
    if tip >= highest or land(tip) < _POINT:
        key = "teeth_pointed" if land(highest) < _POINT else "tip_out_of_reach"
        return highest, [Message(key, asked=round(tip, 2), tip=round(highest, 2))]
    return tip, warnings


def largest_where(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Bisects for the end of a condition that holds from `low` up to somewhere below `high`."""
    for _ in range(36):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


def radius_callout(key: str, whole: Segment, kept: Sequence[Segment]) -> list[Radius]:
    """For an arc of the flank and its mirror image, unless the tip has cut it away."""
    arcs = [s for s in kept if isinstance(s, Arc) and isinstance(whole, Arc) and s[:2] == whole[:2]]
    return [Radius(key, (arc, arc.mirrored())) for arc in arcs]


def _until(path: Sequence[Segment], boundary: Segment) -> list[Segment]:
    for index, segment in enumerate(path):
        if shares := crossings(segment, boundary):
            if shares[0] * segment.length < 1e-5 and index:
                return list(path[:index])
            return [*path[:index], segment.part(0, shares[0])]
    return list(path)
