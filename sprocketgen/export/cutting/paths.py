"""The paths that a beam or a cutter's centre follows."""

import math

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.geometry import Contour
from sprocketgen.geometry.offset import offset
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles.flank import largest_where
from sprocketgen.words import Message

_LEAST_ROOM = 0.004  # a path must keep some size of its own


def offset_contours(wheel: Wheel, width: float, option: str = "--kerf") -> list[Contour]:
    """The cut contours moved half of `width` onto the waste side, inner ones first, all counter-clockwise."""
    if not width:
        return wheel.cut_contours
    if wheel.profile is None:
        raise InputError("turned_part", option=option)
    misfit = tightest(wheel, width)
    if misfit:
        raise InputError("cutter_too_wide", option=option, value=width, into=Message(misfit[1]), most=misfit[0])
    *inner, outer = wheel.cut_contours
    moved = [*(offset(contour, -width / 2) for contour in inner), offset(outer, width / 2)]
    return [contour for contour in moved if contour]


def tightest(wheel: Wheel, width: float) -> tuple[float, str] | None:
    """If `width` does not fit everywhere: the largest that does, and the key of the feature that limits it."""
    limits = [(_largest(wheel.outline, 1, math.inf, width), "the_seat")]
    limits += [(_largest(each.contour, -1, each.narrowest, width), each.name) for each in wheel.body.openings]
    largest, name = min(limits)
    return (reading.round_down(largest), name) if largest < width else None


def _largest(contour: Contour, side: int, slot: float, width: float) -> float:
    def fits(trial: float) -> bool:
        reach = trial / 2 + _LEAST_ROOM
        return 2 * reach <= slot + 1e-9 and offset(contour, side * reach) is not None

    return width if fits(width) else largest_where(fits, 0.0, width)


def bounds(contours: list[Contour]) -> tuple[complex, complex]:
    """The lower left and the upper right corner."""
    points = [point for contour in contours for point in contour.points(0.005)]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
