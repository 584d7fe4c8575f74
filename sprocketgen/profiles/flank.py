"""Cuts a standard's flank off at the tip. A flank starts at the bottom of the gap on +Y and climbs toward +X."""

import cmath
import math
from collections.abc import Sequence

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Radius
from sprocketgen.figures.formula import HALF_TURN, sin
from sprocketgen.geometry import Arc, Line, Segment, circle, crossings, direction
from sprocketgen.geometry.bisection import largest_where
from sprocketgen.words import Message

# A default tip with less land than the first of these shares of the pitch is lowered to leave the second.
_LEAST_LAND = 0.01
_RESTORED_LAND = 0.05
_POINT = 1e-3  # a land narrower than this, in mm, is a point


def pitch_circle(pitch: float, teeth: float) -> float:
    """Returns the pitch diameter, d = p/sin(180°/z)."""
    return pitch / sin(HALF_TURN / teeth)


def tooth_axis(teeth: int) -> complex:
    """Returns the direction of the middle of the tooth that follows the gap on +Y clockwise."""
    return direction(math.pi / 2 - math.pi / teeth)


def beside_axis(point: complex, teeth: int) -> float:
    """Returns the arc length from a point of the flank to the tooth's axis: half the land, if the tip is there."""
    return abs(point) * cmath.phase(point / tooth_axis(teeth))


def widened(path: Sequence[Segment], clearance: float, teeth: int) -> list[Segment]:
    """Returns a flank moved into the metal by `clearance`. It ends where it meets the tooth's axis or stops rising."""
    moved = [segment.offset(clearance) for segment in path]
    last = moved[-1]
    if isinstance(last, Arc):
        top = last.share_of(2 * last.centre)  # where its circle is farthest from the wheel's centre
        if 0 < top < 1:
            moved[-1] = last.part(0, top)
    axis = tooth_axis(teeth)
    far_beyond_tip = axis * 4 * abs(path[0].start) + axis * path[-1].length
    return _until(moved, Line(0, far_beyond_tip))


def with_tip(flank: Sequence[Segment], tip_diameter: float, teeth: int) -> tuple[Segment, ...]:
    """Returns the flank up to the tip circle, then the land as far as the tooth's axis."""
    kept = _until(flank, circle(0, tip_diameter / 2))
    corner = kept[-1].end
    half_land = beside_axis(corner, teeth)
    if half_land < 1e-6:
        return tuple(kept)
    return (*kept, Arc(0, abs(corner), cmath.phase(corner), -half_land / abs(corner)))


def choose_tip(
    flank: Sequence[Segment],
    teeth: int,
    *,
    asked: float | None,
    default: float,
    least: float,
    lowest_default: float = 0.0,
    pitch: float = 0.0,
) -> tuple[float, list[Message]]:
    """Returns the real tip diameter in mm, and the warnings.

    A tip that was `asked` for is refused below `least`, and may end in a point. The `default` is lowered, as far as
    `lowest_default`, until the flank reaches it and leaves a land of some share of `pitch`.
    """
    highest = _highest_tip(flank)
    if highest <= least:
        raise InputError("no_tooth_left", teeth=teeth)
    if asked is None:
        tip = _lowered_tip(flank, teeth, default, least, lowest_default, pitch)
    elif asked < least - 1e-9:
        raise InputError("tip_too_low", value=asked, least=reading.round_up(least))
    else:
        tip = asked
    if tip >= highest or _land(flank, tip, teeth) < _POINT:
        key = "teeth_pointed" if _land(flank, highest, teeth) < _POINT else "tip_out_of_reach"
        return highest, [Message(key, asked=round(tip, 2), tip=round(highest, 2))]
    if asked is None and tip < default:
        return tip, [Message("tip_lowered", default=round(default, 2), tip=round(tip, 2))]
    return tip, []


def _lowered_tip(
    flank: Sequence[Segment], teeth: int, default: float, least: float, lowest_default: float, pitch: float
) -> float:
    """Returns the default tip diameter, or a lower one if that has too little land."""
    highest = _highest_tip(flank)
    if default <= highest and _land(flank, default, teeth) >= _LEAST_LAND * pitch:
        return default

    def has_land(diameter: float) -> bool:
        return _land(flank, diameter, teeth) >= _RESTORED_LAND * pitch

    with_land = largest_where(has_land, least, min(default, highest))
    return min(default, max(with_land, lowest_default))


def _highest_tip(flank: Sequence[Segment]) -> float:
    return 2 * abs(flank[-1].end)


def _land(flank: Sequence[Segment], tip_diameter: float, teeth: int) -> float:
    """Returns the width of a tooth's top, if it is cut off at a diameter."""
    corner = _until(flank, circle(0, tip_diameter / 2))[-1].end
    return 2 * beside_axis(corner, teeth)


def radius_callout(key: str, whole: Segment, kept: Sequence[Segment]) -> list[Radius]:
    """Returns the callout for an arc of the flank and its mirror image, or nothing if the tip has cut it away."""
    if not isinstance(whole, Arc):
        return []
    return [
        Radius(key, (segment, segment.mirrored()))
        for segment in kept
        if isinstance(segment, Arc) and segment.centre == whole.centre and segment.radius == whole.radius
    ]


def _until(path: Sequence[Segment], boundary: Segment) -> list[Segment]:
    """Returns a path as far as it first meets a boundary, or all of it if it never does."""
    for index, segment in enumerate(path):
        shares = crossings(segment, boundary)
        if not shares:
            continue
        leaves_sliver = shares[0] * segment.length < 1e-5
        if leaves_sliver and index > 0:
            return list(path[:index])
        return [*path[:index], segment.part(0, shares[0])]
    return list(path)
