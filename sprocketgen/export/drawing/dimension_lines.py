"""The places where a linear or an angular dimension could go, the most natural first. All in sheet millimetres."""

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import ARROW, Ink, Stroke, Text, arrow, line
from sprocketgen.geometry import Arc, unit

FIRST_LANE = 9.0  # from the part to the nearest dimension line
TEXT_LIFT = 2.8  # from a dimension line to the middle of its text
ROOM_FOR_ARROWS = 2 * ARROW + 1.5  # a shorter dimension has its arrows outside
STUB = ARROW + 1.5  # what a dimension line runs on by, behind an outside arrow
OVERSHOOT = 1.5  # what an extension line runs on by, past the dimension line
_SMALLEST_RADIUS = 6  # of an angle's dimension arc
_TIGHT_RADIUS = 40  # text would touch the inside of a dimension arc that is no larger
_LONGEST_RUN_ON = 0.6  # radians by which that arc may run on past its end, to carry its text
_NEARLY_UPRIGHT = 0.2  # the sine of a lean at which text still reads from the right
_TEXT_OUTSIDE = 9.0  # the cost of text beyond the arrows
_SHORT_RAY = 60  # rays shorter than this are drawn all the way from their vertex


class Place(NamedTuple):
    """One way to draw a dimension."""

    cost: float
    points: tuple[complex, ...]  # as `Measured` has them
    marks: list[Ink]


def linear(
    a: complex, b: complex, outward: complex, lanes: Sequence[float], text: Text, has_datum: bool
) -> Iterator[Place]:
    """Yields the places for a length from `a` up to `b`.

    `a` and `b` are turned so that X points outward, and `lanes` are values of that X. A datum takes the end at `a`.
    """
    spots = _text_spots(b.imag - a.imag, text.width, has_datum)
    choices = [(cost + lane - lanes[0], lane, spot) for lane in lanes for cost, spot in spots]
    for cost, lane, spot in sorted(choices):
        points = (outward * a, outward * b, outward * complex(lane, a.imag))
        yield Place(cost, points, _linear_marks(a, b, outward, lane, text, spot, has_datum))


def _text_spots(span: float, text_width: float, has_datum: bool) -> list[tuple[float, float]]:
    """Returns each place for the text: its cost, and how far along the dimension line the text's middle is."""
    spots = []
    if span > text_width + 2:
        middle = span / 2
        off_centre = 0.6 * (middle - text_width / 2)
        spots += [(0.0, middle), (2.0, middle + off_centre), (2.0, middle - off_centre)]
    beyond = text_width / 2 + STUB
    for extra in (0, 5, 10, 16, 24, 34, 48, 66):
        spots.append((_TEXT_OUTSIDE + extra, span + beyond + extra))
        if not has_datum:
            spots.append((_TEXT_OUTSIDE + 0.5 + extra, -beyond - extra))
    return spots


def _linear_marks(
    a: complex, b: complex, outward: complex, lane: float, text: Text, spot: float, has_datum: bool
) -> list[Ink]:
    """Returns a length's dimension line in one lane, its arrows and extension lines, and its text at one spot."""
    span = b.imag - a.imag
    along = outward * 1j
    start, end = outward * complex(lane, a.imag), outward * complex(lane, b.imag)
    arrows_fit = span > ROOM_FOR_ARROWS
    sign = 1 if arrows_fit else -1
    stub = 0.0 if arrows_fit else STUB
    start_stub = 0.0 if has_datum else stub
    half_text = text.width / 2
    first = min(-start_stub, spot - half_text)
    last = max(span + stub, spot + half_text)

    marks: list[Ink] = [line(Layer.DIMENSIONS, start + along * first, start + along * last), arrow(end, sign * along)]
    if arrows_fit or not has_datum:
        marks.append(arrow(start, -sign * along))
    for foot, top in ((a, start), (b, end)):
        if lane > foot.real + 1e-6:
            marks.append(_extension(outward * foot, top))
    reading = _readable(along)
    marks.append(text._replace(at=start + along * spot + reading * 1j * TEXT_LIFT, along=reading))
    return marks


def angular(vertex: complex, a: complex, b: complex, text: Text, between_edges: bool) -> Iterator[Place]:
    """Yields the places for an angle, counter-clockwise from the ray through `a` to the ray through `b`.

    An angle `between_edges` needs no lines from its vertex, as the part's own edges show its rays.
    """
    start_angle = cmath.phase(a - vertex)
    sweep = cmath.phase((b - vertex) / (a - vertex)) % math.tau
    near, far = sorted((abs(a - vertex), abs(b - vertex)))
    choices = []
    for step in range(0, 80, 2):
        for radius in (near - FIRST_LANE - step, far + FIRST_LANE + step):
            if radius > _SMALLEST_RADIUS:
                arc = Arc(vertex, radius, start_angle, sweep)
                choices += [(step + cost, radius, share) for cost, share in _text_shares(arc, text)]
    for cost, radius, share in sorted(choices):
        arc = Arc(vertex, radius, start_angle, sweep)
        is_from_vertex = not between_edges and far < min(radius, _SHORT_RAY)
        ends = _arc_ends(arc, vertex, vertex) if is_from_vertex else _arc_ends(arc, a, b)
        yield Place(cost, (vertex, a, b, arc.at(0.5)), ends + _arc_and_text(arc, text, share))


def _arc_ends(arc: Arc, start_foot: complex, end_foot: complex) -> list[Ink]:
    """Returns a dimension arc's arrows, and its extension lines from the two feet."""
    sign = 1 if arc.length > ROOM_FOR_ARROWS else -1
    arrow_middle = sign * ARROW / 2 / arc.length  # as a share of the arc
    return [
        arrow(arc.start, -sign * arc.heading(arrow_middle)),
        arrow(arc.end, sign * arc.heading(1 - arrow_middle)),
        _extension(start_foot, arc.start),
        _extension(end_foot, arc.end),
    ]


def _text_shares(arc: Arc, text: Text) -> list[tuple[float, float]]:
    """Returns each place for the text: its cost, and the share of the dimension arc at which its middle stands."""
    shares = []
    if arc.length > text.width + 2:
        shares += [(0.0, 0.5), (0.1, 0.3), (0.2, 0.7)]
    # A tight arc that ran on under its text would curl round its vertex.
    if text.width + STUB < _LONGEST_RUN_ON * arc.radius:
        beyond = (text.width / 2 + STUB) / arc.length
        shares += [(_TEXT_OUTSIDE, -beyond), (_TEXT_OUTSIDE + 0.1, 1 + beyond)]
    return shares


def _arc_and_text(arc: Arc, text: Text, share: float) -> list[Ink]:
    """Returns the dimension arc, run on under the text and any outside arrows, and the text at a share of it."""
    half_text = text.width / 2 / arc.length
    stub = 0.0 if arc.length > ROOM_FOR_ARROWS else STUB / arc.length
    drawn = arc.part(min(-stub, share - half_text), max(1 + stub, share + half_text))
    reading = _readable(arc.heading(share))
    lift = reading * 1j if arc.radius > _TIGHT_RADIUS else unit(arc.at(share) - arc.centre)
    return [Stroke((drawn,), Layer.DIMENSIONS), text._replace(at=arc.at(share) + lift * TEXT_LIFT, along=reading)]


def _readable(along: complex) -> complex:
    """Returns the direction or its opposite, whichever makes text read from the bottom or the right of the sheet."""
    is_upright = abs(along.real) <= _NEARLY_UPRIGHT
    reads_forward = along.imag > 0 if is_upright else along.real > 0
    return along if reads_forward else -along


def _extension(foot: complex, top: complex) -> Stroke:
    return line(Layer.DIMENSIONS, foot, top + unit(top - foot) * OVERSHOOT)._replace(may_cross_part=True)
