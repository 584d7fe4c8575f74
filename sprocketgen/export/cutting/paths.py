"""The paths that a beam or a cutter's centre follows."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.geometry import Contour, Segment
from sprocketgen.geometry.bisection import largest_where
from sprocketgen.geometry.offset import offset
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message

Route = list[Segment]  # once round a contour, in the order of cutting

_LEAST_ROOM = 0.004  # mm: a path must keep some size of its own
_OUTWARD, _INWARD = 1, -1


class Bottleneck(NamedTuple):
    """A place that limits the width of a cutter or a beam."""

    widest: float  # mm
    feature: str  # the key of what an error calls it


def offset_contours(wheel: Wheel, width: float, option: str = "--kerf") -> list[Contour]:
    """Returns the cut contours moved half of `width` onto the waste side, inner ones first, all counter-clockwise.

    A width that does not fit is refused under the name of `option`.
    """
    if not width:
        return wheel.cut_contours
    if wheel.profile is None:
        raise InputError("turned_part", option=option)
    bottleneck = tightest(wheel, width)
    if bottleneck is not None:
        feature = Message(bottleneck.feature)
        raise InputError("cutter_too_wide", option=option, value=width, into=feature, most=bottleneck.widest)
    *inner, outer = wheel.cut_contours
    moved = [offset(contour, -width / 2) for contour in inner]
    moved.append(offset(outer, width / 2))
    return [contour for contour in moved if contour is not None]


def routes(wheel: Wheel, width: float, option: str) -> list[Route]:
    """Returns the offset contours as routes, each with the waste on its left.

    The inner ones come first, and run counter-clockwise from the middle of their longest segment. The outer one runs
    clockwise from a tooth's tip.
    """
    *inner, outer = offset_contours(wheel, width, option)
    inner_routes = [_from_middle_of(_longest_segment(contour), contour) for contour in inner]
    clockwise = outer.reversed()
    return [*inner_routes, _from_middle_of(_outermost_segment(clockwise), clockwise)]


def _longest_segment(contour: Contour) -> Segment:
    return max(contour.segments, key=lambda segment: segment.length)


def _outermost_segment(contour: Contour) -> Segment:
    return max(contour.segments, key=lambda segment: round(abs(segment.at(0.5)), 6))


def _from_middle_of(start: Segment, contour: Contour) -> Route:
    index = contour.segments.index(start)
    return [start.part(0.5, 1), *contour.segments[index + 1 :], *contour.segments[:index], start.part(0, 0.5)]


def tightest(wheel: Wheel, width: float) -> Bottleneck | None:
    """Returns the tightest place that is too narrow for `width`, or None if it fits everywhere."""
    places = [Bottleneck(_widest_fitting(wheel.outline, _OUTWARD, math.inf, width), "the_seat")]
    for opening in wheel.body.openings:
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


def bounds(contour: Contour) -> tuple[complex, complex]:
    """Returns the lower left and the upper right corner of the box round a contour."""
    points = contour.points(sagitta=0.005)
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
