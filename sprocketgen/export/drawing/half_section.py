"""The metal that the cutting plane, X = 0, passes through on one side of the axis.

Points have z along X and the radius along Y. Each half is worked out as the upper one, then turned over for the lower.
"""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.view import CENTRE_LINE_OVERRUN, View, radius_of
from sprocketgen.geometry import Contour, Line, Segment, crossings
from sprocketgen.geometry.cutting_out import polygon, without
from sprocketgen.parts.shapes import Drilling, Opening
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles.toothing import Toothing

_SHALLOWEST_CUT = 0.3  # mm; an opening that the cutting plane only grazes is not shown


class Half(IntEnum):
    """One side of the axis. Its value is the sign of Y there."""

    UPPER = 1
    LOWER = -1


class _CutHole(NamedTuple):
    """An opening that the cutting plane passes through, and the radii in mm between which it does."""

    opening: Opening
    inner: float
    outer: float

    @property
    def middle(self) -> float:
        return (self.inner + self.outer) / 2

    @property
    def is_cut_on_its_axis(self) -> bool:
        return self.opening.contour.as_circle is not None and abs(self.opening.centre.real) < 1e-6


def draw_half(view: View, wheel: Wheel, half: Half, bore_height: float) -> None:
    """Draws and hatches one half of the section.

    `bore_height` is how far a bore that is not turned reaches from the axis on this side, in mm. It is 0 for any other.
    """
    holes = list(_holes_cut(wheel, half))
    for hole in holes:
        if hole.is_cut_on_its_axis:
            _draw_hole_lines(view, wheel, half, hole)
    unhatched = list(_unhatched_areas(wheel, half, holes))
    for silhouette in _silhouettes(wheel, bore_height):
        _draw_metal(view, half, silhouette, without(silhouette, unhatched))


def heights_on_plane(contour: Contour) -> list[float]:
    """Returns the lowest and the highest Y at which the cutting plane meets an opening, or nothing if it misses."""
    reach = contour.reach + 1
    plane = Line(-1j * reach, 1j * reach)
    shares = [share for segment in contour.segments for share in crossings(plane, segment)]
    heights = [round(plane.at(share).imag, 7) for share in shares]
    if heights and max(heights) - min(heights) > _SHALLOWEST_CUT:
        return [min(heights), max(heights)]
    return []


def _in_half(half: Half, segments: Iterable[Segment]) -> tuple[Segment, ...]:
    """Returns segments of the upper half as they lie in `half`."""
    if half == Half.UPPER:
        return tuple(segments)
    return tuple(segment.turned_over() for segment in segments)


def _holes_cut(wheel: Wheel, half: Half) -> Iterator[_CutHole]:
    for opening in wheel.body.holes:
        radii = sorted(half * height for height in heights_on_plane(opening.contour))
        if radii and radii[0] >= 0:
            yield _CutHole(opening, *radii)


def _draw_hole_lines(view: View, wheel: Wheel, half: Half, hole: _CutHole) -> None:
    """Draws a round hole's centre line, the crests of its thread, and the floor of its recess."""
    opening = hole.opening
    start, end = (wheel.body.face_at(side, hole.middle) for side in (0, 1))
    overrun = CENTRE_LINE_OVERRUN / view.scale
    axis = Line(complex(start - overrun, hole.middle), complex(end + overrun, hole.middle))
    view.draw(Layer.CENTRE, _in_half(half, [axis]))

    crests = []
    if opening.thread:
        for radius in (hole.middle + opening.thread / 2, hole.middle - opening.thread / 2):
            crests.append(Line(complex(start, radius), complex(end, radius)))
    view.draw(Layer.THIN, _in_half(half, crests))

    if opening.recess:
        floor = complex(opening.recess.z + opening.recess.depth, hole.middle)
        half_width = 0.5j * opening.narrowest
        view.draw(Layer.OUTLINE, _in_half(half, [Line(floor - half_width, floor + half_width)]))


def _silhouettes(wheel: Wheel, bore_height: float) -> list[Contour]:
    """Returns the turned half section, less what a bore that is not turned takes from it.

    It is in several pieces where a keyway breaks into a groove.
    """
    cutters = [_band(wheel, -1, bore_height)] if bore_height else []
    return without(wheel.half_section(), cutters)


def _unhatched_areas(wheel: Wheel, half: Half, holes: Iterable[_CutHole]) -> Iterator[Contour]:
    """Yields the areas of the teeth, the spokes, the holes with their recesses, and the cross holes."""
    spokes = wheel.body.spokes
    if spokes:
        yield _band(wheel, spokes.inner, spokes.outer)
    if wheel.toothing:
        yield _area_of_teeth(wheel, wheel.toothing)
    for hole in holes:
        yield _band(wheel, hole.inner, hole.outer)
        yield from _recess_areas(hole)
    yield from _cross_hole_areas(wheel, half)
    for drilling in _drillings_cut(wheel, half):
        yield from _either_side(drilling.profile, abs(drilling.centre))


def _area_of_teeth(wheel: Wheel, toothing: Toothing) -> Contour:
    """Returns the band from the root circle out past the tips. It stops at a flange, which is hatched."""
    start, end = wheel.body.extent
    left = toothing.start if toothing.back_flange else start - 1
    right = toothing.end if toothing.front_flange else end + 1
    return _rectangle(left, right, radius_of(wheel, "root_diameter"), wheel.tip_radius + 1)


def _drillings_cut(wheel: Wheel, half: Half) -> list[Drilling]:
    """Returns the drillings whose axes lie in the cutting plane, in this half."""
    return [hole for hole in wheel.body.drillings if abs(hole.centre - 1j * half * abs(hole.centre)) < 1e-6]


def _either_side(profile: Contour, radius: float) -> Iterator[Contour]:
    """Yields a tool's half section on each side of its axis, which is at this radius."""
    for side in (profile, profile.turned_over()):
        yield side.placed(1, 1j * radius)


def _recess_areas(hole: _CutHole) -> Iterator[Contour]:
    """Yields the area of a hole's recess on each side of the hole's axis, if the plane passes through that."""
    recess = hole.opening.recess
    if recess and hole.is_cut_on_its_axis:
        yield from _either_side(recess.profile, hole.middle)


def _cross_hole_areas(wheel: Wheel, half: Half) -> Iterator[Contour]:
    """Yields the area of each cross hole that lies along the cutting plane in this half."""
    for hole in wheel.body.cross_holes:
        if abs(hole.way - 1j * half) < 1e-9:
            left, right = hole.z - hole.diameter / 2, hole.z + hole.diameter / 2
            top = hole.hub_radius + 0.01
            yield polygon(left - 1j, right - 1j, complex(right, top), complex(left, top))


def _band(wheel: Wheel, low: float, high: float) -> Contour:
    """Returns the rectangle between two radii, which runs 1 mm past each end of the wheel."""
    start, end = wheel.body.extent
    return _rectangle(start - 1, end + 1, low, high)


def _rectangle(left: float, right: float, low: float, high: float) -> Contour:
    return polygon(complex(left, low), complex(right, low), complex(right, high), complex(left, high))


def _draw_metal(view: View, half: Half, silhouette: Contour, cut_metal: Iterable[Contour]) -> None:
    """Hatches the cut metal, and draws its edges and the silhouette's, each once and none along the axis."""
    view.add_material(Contour(_in_half(half, silhouette.segments)))
    edges = list(silhouette.segments)
    for piece in cut_metal:
        view.hatch(Contour(_in_half(half, piece.segments)))
        edges += [edge for edge in piece.segments if silhouette.distance(edge.at(0.5)) > 1e-6]
    off_the_axis = [edge for edge in edges if abs(edge.at(0.5).imag) > 1e-9]
    view.draw(Layer.OUTLINE, _in_half(half, off_the_axis))
