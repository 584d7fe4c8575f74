"""The paths that a beam or a cutter's centre follows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.geometry import Contour, Segment
from sprocketgen.geometry.bisection import largest_where
from sprocketgen.geometry.offset import offset
from sprocketgen.parts.pieces import Piece
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message

Route = list[Segment]  # once round a contour, in the order of cutting

_LEAST_ROOM = 0.004  # mm: a path must keep some size of its own
_STRIP = 6.0  # mm of stock between two halves, which holds the waste of their bore
_OUTWARD, _INWARD = 1, -1


class Bottleneck(NamedTuple):
    """A place that limits the width of a cutter or a beam."""

    widest: float  # mm
    feature: str  # the key of what an error calls it


class Routes(NamedTuple):
    """The routes that cut one piece, each with the waste on its left."""

    piece: Piece  # as it lies on the plate
    inner: list[Route]  # one for each opening: counter-clockwise, from the middle of its longest segment
    outer: Route  # clockwise, from a tooth's tip
    axis: complex  # where the wheel's axis lies for this piece


def offset_contours(wheel: Wheel, width: float, option: str = "--kerf") -> list[Contour]:
    """Returns the cut contours moved half of `width` onto the waste side, inner ones first, all counter-clockwise.

    A width that does not fit is refused under the name of `option`.
    """
    if wheel.toothing is None:
        if width:
            raise InputError("turned_part", option=option)
        return wheel.cut_contours
    refuse_if_too_wide(tightest(wheel, width), width, option)
    pieces = [piece.moved(_shift(piece, width)) for piece in wheel.pieces]
    inner = [_offset(opening.contour, -width / 2) for piece in pieces for opening in piece.openings]
    return [*inner, *(_offset(piece.outline, width / 2) for piece in pieces)]


def routes(wheel: Wheel, width: float) -> list[Routes]:
    """Returns the routes of each piece, for a width of cut that has passed `refuse_if_too_wide`."""
    all_routes = []
    for piece_in_place in wheel.pieces:
        axis = _shift(piece_in_place, width)
        piece = piece_in_place.moved(axis)
        inner = [_offset(opening.contour, -width / 2) for opening in piece.openings]
        clockwise = _offset(piece.outline, width / 2).reversed()
        inner_routes = [_from_middle_of(_longest_segment(contour), contour) for contour in inner]
        outer_route = _from_middle_of(tips_among(clockwise.segments, axis)[0], clockwise)
        all_routes.append(Routes(piece, inner_routes, outer_route, axis))
    return all_routes


def refuse_if_too_wide(bottleneck: Bottleneck | None, width: float, option: str) -> None:
    """Refuses a cut that has a bottleneck, under the name of `option`."""
    if bottleneck is not None:
        feature = Message(bottleneck.feature)
        raise InputError("cutter_too_wide", option=option, value=width, into=feature, most=bottleneck.widest)


def _shift(piece: Piece, width: float) -> complex:
    """Returns how far a half is moved off its fellow: each has a cut of its own, with a strip of stock between."""
    return piece.away * (width + _STRIP / 2)


def _offset(contour: Contour, distance: float) -> Contour:
    moved = offset(contour, distance)
    assert moved is not None  # the width has been checked
    return moved


def _longest_segment(contour: Contour) -> Segment:
    return max(contour.segments, key=lambda segment: segment.length)


def tips_among(segments: Sequence[Segment], axis: complex) -> list[Segment]:
    """Returns the segments whose middles are farthest from the wheel's axis, which are the tips of the teeth."""
    radii = [abs(segment.at(0.5) - axis) for segment in segments]
    largest = max(radii)
    return [segment for segment, radius in zip(segments, radii, strict=True) if radius > largest - 1e-6]


def _from_middle_of(start: Segment, contour: Contour) -> Route:
    index = contour.segments.index(start)
    return [start.part(0.5, 1), *contour.segments[index + 1 :], *contour.segments[:index], start.part(0, 0.5)]


def tightest(wheel: Wheel, width: float) -> Bottleneck | None:
    """Returns the tightest place that is too narrow for `width`, or None if it fits everywhere."""
    if not width:
        return None
    places = []
    for piece in wheel.pieces:
        places.append(Bottleneck(_widest_fitting(piece.outline, _OUTWARD, math.inf, width), "the_seat"))
        for opening in piece.openings:
            places.append(Bottleneck(_widest_fitting(opening.contour, _INWARD, opening.narrowest, width), opening.name))
    widest, feature = min(places)
    if widest < width:
        return Bottleneck(reading.round_down(widest), feature)
    return None


def _widest_fitting(contour: Contour, side: int, narrowest: float, width: float) -> float:
    """Returns the widest cut, up to `width`, that can follow one side of a contour and pass its narrowest place."""

    def fits(trial: float) -> bool:
        reach = trial / 2 + _LEAST_ROOM
        return 2 * reach <= narrowest + 1e-9 and offset(contour, side * reach) is not None

    if fits(width):
        return width
    return largest_where(fits, 0.0, width)


def bounds(contours: Sequence[Contour]) -> tuple[complex, complex]:
    """Returns the lower left and the upper right corner of the box round some contours."""
    points = [point for contour in contours for point in contour.points(sagitta=0.005)]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
