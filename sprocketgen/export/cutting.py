"""The paths that a beam or a cutter's centre follows."""

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.geometry import Contour
from sprocketgen.geometry.offset import offset
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles.flank import largest_where
from sprocketgen.words import Message

_LEAST_ROOM = 0.004  # a path must keep some size of its own


def paths(wheel: Wheel, width: float, option: str = "--kerf") -> list[Contour]:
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
    body = wheel.body
    features = [("the_seat", wheel.outline, 1), *(("a_hole", hole, -1) for hole in body.hole_contours)]
    if body.bore_contour:
        features.append(("the_keyway" if body.keyway else "the_bore", body.bore_contour, -1))
    limits = [(_largest(wheel, name, contour, side, width), name) for name, contour, side in features]
    largest, name = min(limits)
    return (reading.round_down(largest), name) if largest < width else None


def _largest(wheel: Wheel, name: str, contour: Contour, side: int, width: float) -> float:
    slot = wheel.dimensions["keyway_width"].value if name == "the_keyway" else float("inf")

    def fits(trial: float) -> bool:
        reach = trial / 2 + _LEAST_ROOM
        return 2 * reach <= slot + 1e-9 and offset(contour, side * reach) is not None

    return width if fits(width) else largest_where(fits, 0.0, width)


def bounds(contours: list[Contour]) -> tuple[complex, complex]:
    points = [point for contour in contours for point in contour.points(0.005)]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
