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
from sprocketgen.parts.body import BACK, FRONT, HUB_WALL, RECESS, Body, Ring
from sprocketgen.parts.shapes import Lines, Opening, count_prefix
from sprocketgen.reading import round_down
from sprocketgen.words import Message

_LEAST_HEIGHT = 5.0  # mm, from a window's inner edge to its outer
_MARGIN = 2.0  # mm from a step, a fillet or a hole, at the least
_BESIDE_THE_BORE = 0.6  # of its radius, that stays whole where there is no hub
_SPOKES_SHARE = 0.3  # of the ring at mid-height
_FEWEST = 2

_Radii = tuple[float, float]  # a ring's inner and outer radius, in mm


class _Windows(NamedTuple):
    """The sizes of equal windows, in mm."""

    number: int
    inner: float  # radius
    outer: float  # radius
    spoke: float  # width
    corner: float  # radius


def add(body: Body, given: Values) -> None:
    """Adds the windows, in the widest ring of the plate that is free."""
    number = given[WINDOWS]
    if not number:
        if SPOKE_WIDTH in given:
            raise InputError("option_needs", option=SPOKE_WIDTH.flag, needed=WINDOWS.flag)
        return
    if number < _FEWEST:
        raise InputError("too_small", name=WINDOWS.flag, value=number, least=_FEWEST, unit="")
    ring = _free_ring(body)
    sizes = _proportioned(number, ring, given[SPOKE_WIDTH])
    if sizes is None:
        remedy = _other_number(number, ring, given[SPOKE_WIDTH])
        raise InputError("windows_do_not_fit", value=number, remedy=remedy)

    window = _window(sizes)
    spokes = [1j * direction(math.tau * index / number) for index in range(number)]
    body.holes += [Opening(window.placed(spoke), "a_window", 2 * sizes.corner) for spoke in spokes]
    body.spokes = Ring(sizes.inner, sizes.outer, "a_window")
    _add_dimensions(body, sizes, is_spoke_typed=SPOKE_WIDTH in given)
    _add_marks(body, sizes, window, spokes)


def _other_number(refused: int, ring: _Radii, spoke: float | None) -> Message:
    """Returns the remedy of the nearest number of windows that fits."""
    for number in reversed(range(_FEWEST, refused)):
        if _proportioned(number, ring, spoke):
            return Message("most_windows", most=number)
    return Message("no_windows_fit")


def _free_ring(body: Body) -> _Radii:
    """Returns the widest ring that is clear of the hub, the rim and the holes, with whole millimetres of diameter."""
    steps = [*body.steps(BACK), *body.steps(FRONT)]
    rim_radius = min(step.inner for step in steps if step.name not in (HUB_WALL, RECESS))
    hub_radius = max((step.outer for step in steps if step.name in (HUB_WALL, RECESS)), default=0.0)
    margin = max(_MARGIN, 0.02 * rim_radius)
    under_rim = margin if body.web else body.room.rim_thickness  # a web has left the rim its thickness already

    rings = [(_solid_centre(body, hub_radius, rim_radius, margin), rim_radius - under_rim)]
    for hole in body.holes:
        middle = abs(hole.centre)
        clear = hole.widest / 2 + max(margin, min(hole.widest / 2, 8.0))
        rings = _without(rings, middle - clear, middle + clear)
    inner, outer = max(rings, key=lambda ring: ring[1] - ring[0], default=(0.0, 0.0))
    return math.ceil(2 * inner) / 2, math.floor(2 * outer) / 2


def _solid_centre(body: Body, hub_radius: float, rim_radius: float, margin: float) -> float:
    """Returns the radius in mm within which the plate stays whole."""
    if hub_radius:
        return hub_radius + margin
    if body.bore:
        radius = body.bore.size / 2 if body.bush else body.bore.reach
        wall = min(_BESIDE_THE_BORE * radius, 2 * body.room.rim_thickness)
        return max(radius + max(3 * margin, wall), body.bore.reach + margin)
    return 0.3 * rim_radius


def _without(rings: list[_Radii], low: float, high: float) -> list[_Radii]:
    """Returns what is left of the rings once the radii from `low` to `high` are taken out."""
    pieces = []
    for inner, outer in rings:
        pieces += [(inner, min(outer, low)), (max(inner, high), outer)]
    return [(inner, outer) for inner, outer in pieces if inner < outer]


def _proportioned(number: int, ring: _Radii, spoke: float | None) -> _Windows | None:
    """Returns the sizes of so many windows in a ring, or None if they do not fit. `spoke` is a typed width."""
    inner, outer = ring
    if spoke is None:
        spoke = float(max(3, round(_SPOKES_SHARE * math.pi * (inner + outer) / max(number, 5))))
    corner = max(1.0, round_down(min(0.25 * (outer - inner), 0.4 * spoke), 0))
    # Where the spokes would meet, the windows start further out.
    meeting = (spoke / 2 + corner) / math.sin(math.pi / number) - corner
    inner = max(inner, math.ceil(2 * meeting + 1) / 2)
    if outer - inner < max(_LEAST_HEIGHT, 2 * corner + 1):
        return None
    return _Windows(number, inner, outer, spoke, corner)


def _window(sizes: _Windows) -> Contour:
    """Returns the window that follows a spoke on +X.

    Its contour begins with the inner corner, the spoke's edge, and the outer corner.
    """
    number, inner, outer, spoke, corner = sizes
    # The centres of the two corners beside the spoke.
    height = spoke / 2 + corner
    near = complex(math.sqrt((inner + corner) ** 2 - height**2), height)
    far = complex(math.sqrt((outer - corner) ** 2 - height**2), height)
    near_angle = cmath.phase(near)
    far_angle = cmath.phase(far)
    middle_angle = math.pi / number
    half: list[Segment] = [
        Arc(0, inner, middle_angle, near_angle - middle_angle),
        Arc(near, corner, near_angle + math.pi, math.pi / 2 - near_angle),
        Line(near - 1j * corner, far - 1j * corner),
        Arc(far, corner, -math.pi / 2, math.pi / 2 + far_angle),
        Arc(0, outer, far_angle, middle_angle - far_angle),
    ]
    mirror_image = [segment.mirrored().placed(-direction(2 * middle_angle)).reversed() for segment in reversed(half)]
    return Contour(tuple(merged([*half[1:], *mirror_image, half[0]])))


def _add_dimensions(body: Body, sizes: _Windows, is_spoke_typed: bool) -> None:
    body.dimensions += [
        Dimension("windows", "", sizes.number, unit=""),
        Dimension("window_inner_diameter", "", 2 * sizes.inner, grade="ours"),
        Dimension("window_outer_diameter", "", 2 * sizes.outer, grade="ours"),
        Dimension("spoke_width", "", sizes.spoke, grade="" if is_spoke_typed else "ours"),
        Dimension("window_radius", "R", sizes.corner, grade="ours"),
    ]


def _add_marks(body: Body, sizes: _Windows, window: Contour, spokes: list[complex]) -> None:
    """Adds the centre lines and the callouts. `spokes` holds the unit vector along each spoke."""
    inner_circle = circle(0, sizes.inner)
    outer_circle = circle(0, sizes.outer)
    # A spoke on X or Y has the view's own centre line.
    slanting = [spoke for spoke in spokes if min(abs(spoke.real), abs(spoke.imag)) > 1e-6]
    spoke_lines = tuple(Line(spoke * sizes.inner, spoke * sizes.outer) for spoke in slanting)
    body.front.lines += [Lines("CENTRE", (inner_circle, outer_circle)), Lines("CENTRE", spoke_lines, overrun=2)]

    # The width is shown on a spoke away from the cutting plane, which is upright.
    leftmost = min(spokes, key=lambda spoke: spoke.real)
    spoke_edge, corner = window.segments[1:3]
    assert isinstance(corner, Arc)
    edge_end = spoke_edge.end
    body.front.callouts += [
        Length(
            "spoke_width", leftmost * edge_end.conjugate(), leftmost * edge_end, leftmost, count_prefix(sizes.number)
        ),
        Radius("window_inner_diameter", (inner_circle,)),
        Radius("window_outer_diameter", (outer_circle,)),
        Radius("window_radius", tuple(corner.placed(spoke) for spoke in spokes[:6])),
    ]
