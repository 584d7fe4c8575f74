"""Lightening windows between parallel-sided spokes, one of which stands on +Y. The proportions are ours."""

import cmath
import math
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length, Radius
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction, merged
from sprocketgen.options.body import SPOKE_WIDTH, WINDOWS
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.parts.shapes import Lines, Opening
from sprocketgen.reading import round_down
from sprocketgen.words import Message

_LEAST_HEIGHT = 5.0
_MARGIN = 2.0  # from a step, a fillet or a hole, at the least
_BESIDE_THE_BORE = 0.6  # of its radius, that stays whole where there is no hub
_FEWEST = 2


class _Windows(NamedTuple):
    """Radii in mm."""

    number: int
    inner: float
    outer: float
    spoke: float
    corner: float


def add(body: Body, given: Values) -> None:
    """In the widest ring of the plate that is free."""
    number = given[WINDOWS]
    if not number:
        if SPOKE_WIDTH in given:
            raise InputError("option_needs", option=SPOKE_WIDTH.flag, needed=WINDOWS.flag)
        return
    inner, outer = _free_ring(body)
    sizes = _proportioned(number, inner, outer, given[SPOKE_WIDTH]) if number >= _FEWEST else None
    if sizes is None:
        fewer = (
            n
            for n in range(max(number - 1, _FEWEST), _FEWEST - 1, -1)
            if _proportioned(n, inner, outer, given[SPOKE_WIDTH])
        )
        most = next(fewer, None)
        raise InputError(
            "windows_do_not_fit",
            value=number,
            remedy=Message("most_windows", most=most) if most else Message("no_windows_fit"),
        )
    first = _window(sizes)
    turns = [1j * direction(math.tau * index / number) for index in range(number)]
    body.holes += [Opening(first.placed(turn), "a_window", 2 * sizes.corner) for turn in turns]
    _describe(body, sizes, first, turns, is_typed=SPOKE_WIDTH in given)


def _free_ring(body: Body) -> tuple[float, float]:
    steps = [step for side in (0, 1) for step in body.steps(side)]
    rim = min(step.inner for step in steps if step.name != "the_hub_wall")
    hub = max((step.outer for step in steps if step.name == "the_hub_wall"), default=0.0)
    margin = max(_MARGIN, 0.02 * rim)
    low = hub + margin if hub else 0.3 * rim
    if body.bore and not hub:
        low = body.bore.reach + max(3 * margin, min(_BESIDE_THE_BORE * body.bore.reach, 2 * body.room.rim_thickness))
    rings = [(low, rim - (margin if body.web else body.room.rim_thickness))]
    for hole in body.holes:
        middle, clear = abs(hole.centre), hole.widest / 2 + max(margin, min(hole.widest / 2, 8.0))
        rings = [
            part
            for a, b in rings
            for part in ((a, min(b, middle - clear)), (max(a, middle + clear), b))
            if part[0] < part[1]
        ]
    low, high = max(rings, key=lambda ring: ring[1] - ring[0], default=(0.0, 0.0))
    return math.ceil(2 * low) / 2, math.floor(2 * high) / 2


def _proportioned(number: int, inner: float, outer: float, spoke: float | None) -> _Windows | None:
    """The spokes take three tenths of the ring at mid-height. Where they would meet, the windows start further out."""
    spoke = spoke or float(max(3, round(0.3 * math.pi * (inner + outer) / max(number, 5))))
    corner = max(1.0, round_down(min(0.25 * (outer - inner), 0.4 * spoke), 0))
    meeting = (spoke / 2 + corner) / math.sin(math.pi / number) - corner
    inner = max(inner, math.ceil(2 * meeting + 1) / 2)
    return (
        _Windows(number, inner, outer, spoke, corner) if outer - inner >= max(_LEAST_HEIGHT, 2 * corner + 1) else None
    )


def _window(sizes: _Windows) -> Contour:
    """The one that follows a spoke on +X. Its second half mirrors its first."""
    number, inner, outer, spoke, corner = sizes
    beside = spoke / 2 + corner
    near, far = (complex(math.sqrt(radius**2 - beside**2), beside) for radius in (inner + corner, outer - corner))
    middle, near_angle, far_angle = math.pi / number, cmath.phase(near), cmath.phase(far)
    half: list[Segment] = [
        Arc(0, inner, middle, near_angle - middle),
        Arc(near, corner, near_angle + math.pi, math.pi / 2 - near_angle),
        Line(near - 1j * corner, far - 1j * corner),
        Arc(far, corner, -math.pi / 2, math.pi / 2 + far_angle),
        Arc(0, outer, far_angle, middle - far_angle),
    ]
    other = [segment.mirrored().placed(-direction(2 * middle)).reversed() for segment in reversed(half)]
    return Contour(tuple(merged([*half[1:], *other, half[0]])))


def _describe(body: Body, sizes: _Windows, first: Contour, turns: list[complex], is_typed: bool) -> None:
    body.dimensions += [
        Dimension("windows", "", sizes.number, unit=""),
        Dimension("window_inner_diameter", "", 2 * sizes.inner, grade="ours"),
        Dimension("window_outer_diameter", "", 2 * sizes.outer, grade="ours"),
        Dimension("spoke_width", "", sizes.spoke, grade="" if is_typed else "ours"),
        Dimension("window_radius", "R", sizes.corner, grade="ours"),
    ]
    circles = (circle(0, sizes.inner), circle(0, sizes.outer))
    spokes = tuple(
        Line(turn * sizes.inner, turn * sizes.outer) for turn in turns if min(abs(turn.real), abs(turn.imag)) > 1e-6
    )
    body.front.lines += [Lines("CENTRE", circles), Lines("CENTRE", spokes, overrun=2)]
    # A spoke away from the cutting plane, which is upright.
    way, edge, rounding = max(turns, key=lambda turn: -turn.real), first.segments[1].end, first.segments[2]
    assert isinstance(rounding, Arc)
    body.front.callouts += [
        Length("spoke_width", way * edge.conjugate(), way * edge, way, f"{sizes.number}× "),
        Radius("window_inner_diameter", circles[:1]),
        Radius("window_outer_diameter", circles[1:]),
        Radius("window_radius", tuple(rounding.placed(turn) for turn in turns[:6])),
    ]
