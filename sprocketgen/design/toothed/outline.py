"""A toothed belt as it lies round its pulleys, for the assembly.

No belt's own tooth is tabled, so its teeth are plain wedges that stand clear of the grooves, and its back is ours.
"""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.design.route import Plan
from sprocketgen.geometry import Contour, Line, Segment, crossings, merged, polyline
from sprocketgen.profiles.belt_grooves import groove_of

_BACK = 0.15  # of the pitch, outside the pitch line
_HEIGHT = 0.75  # of the groove's depth
_SHOULDER = 0.35  # of the groove's depth: a tooth's base is as wide as the groove is there, less its play
_PLAY = 0.85  # of the groove's width


class BeltOutline(NamedTuple):
    """The two edges of a belt, both counter-clockwise."""

    back: Contour
    toothed: Contour
    seated: list[complex]  # for each pulley, the vector from its centre to a tooth that lies in it


class _Tooth(NamedTuple):
    """A belt's tooth, in mm."""

    under_pitch_line: float  # to its base
    height: float
    half_base: float
    half_tip: float


class _PitchLine:
    """A closed, counter-clockwise path, on which a place is given by its distance from the start."""

    def __init__(self, contour: Contour) -> None:
        self.segments = (contour if contour.area > 0 else contour.reversed()).segments
        self._starts = [0.0, *accumulate(segment.length for segment in self.segments)]

    def at(self, distance: float) -> tuple[complex, complex]:
        """Returns the point and the heading there."""
        index = bisect_right(self._starts, distance) - 1
        segment = self.segments[index]
        share = (distance - self._starts[index]) / segment.length
        return segment.at(share), segment.heading(share)

    def between(self, start: float, end: float) -> list[Segment]:
        """Returns the pieces of the path from one place to another."""
        pieces = []
        for segment, first in zip(self.segments, self._starts, strict=False):
            low, high = max(start - first, 0.0), min(end - first, segment.length)
            if high - low > 1e-6:
                pieces.append(segment.part(low / segment.length, high / segment.length))
        return pieces


def belt_outline(plan: Plan, belt: ToothedBelt) -> BeltOutline:
    """Returns the belt with every tooth in its place."""
    line = _PitchLine(plan.route.contour)
    stations = plan.route.stations
    tooth = _tooth(belt, [station.pitches for station in stations])

    def land(start: float, end: float) -> list[Segment]:
        return [piece.offset(-tooth.under_pitch_line) for piece in line.between(start, end)]

    toothed: list[Segment] = []
    middles = []
    for index in range(plan.links):
        place = (index + 0.5) * belt.pitch
        middle, heading = line.at(place)
        before = land(index * belt.pitch, place - tooth.half_base)
        after = land(place + tooth.half_base, (index + 1) * belt.pitch)
        tip = middle + 1j * heading * (tooth.under_pitch_line + tooth.height)
        corners = (before[-1].end, tip - heading * tooth.half_tip, tip + heading * tooth.half_tip, after[0].start)
        toothed += [*before, *polyline(*corners), *after]
        middles.append(middle)

    back = Contour(tuple(segment.offset(_BACK * belt.pitch) for segment in line.segments))
    seated = [_nearest(middles, arc.at(0.5)) - arc.centre for arc in plan.route.arcs]
    return BeltOutline(back, Contour(tuple(merged(toothed))), seated)


def _nearest(points: Sequence[complex], place: complex) -> complex:
    return min(points, key=lambda point: abs(point - place))


def _tooth(belt: ToothedBelt, pulley_teeth: Sequence[int]) -> _Tooth:
    """Returns a tooth that fits the grooves of all the pulleys."""
    depth = min(belt.groove(teeth).depth for teeth in pulley_teeth)
    return _Tooth(
        under_pitch_line=min(belt.pitch_diameter(teeth) - belt.outside_diameter(teeth) for teeth in pulley_teeth) / 2,
        height=_HEIGHT * depth,
        half_base=_PLAY * min(_half_width(belt, teeth, _SHOULDER * depth) for teeth in pulley_teeth),
        half_tip=_PLAY * min(_half_width(belt, teeth, _HEIGHT * depth) for teeth in pulley_teeth),
    )


def _half_width(belt: ToothedBelt, teeth: int, depth: float) -> float:
    """Returns half the width in mm of a pulley's groove, at a depth below its outside circle."""
    groove = groove_of(belt, teeth)
    across = Line(0, belt.pitch).placed(1, 1j * (groove.land.radius - depth))
    return belt.pitch * min(share for segment in groove.flank for share in crossings(across, segment))
