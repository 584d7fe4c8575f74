"""The places where a linear or an angular dimension could go, the most natural first. All in sheet millimetres."""

import cmath
import math
from collections.abc import Iterator, Sequence

from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import ARROW, Ink, Stroke, Text, arrow, line
from sprocketgen.geometry import Arc, unit

LAYER = Layer.DIMENSIONS
FIRST_LANE = 9.0  # from the part to the nearest dimension line
TEXT_LIFT = 2.8
ROOM_FOR_ARROWS = 2 * ARROW + 1.5
_STUB = ARROW + 1.5  # what a dimension line runs on by, behind an outside arrow
_OVERSHOOT = 1.5

Option = tuple[float, tuple[complex, ...], list[Ink]]  # its cost, its points as `Measured` has them, its marks


def linear(
    a: complex, b: complex, outward: complex, lanes: Sequence[float], text: Text, has_datum: bool
) -> Iterator[Option]:
    """`a` and `b` are turned so that X points outward; `lanes` are values of that X. A datum takes the end at `a`."""
    span, along = b.imag - a.imag, outward * 1j
    inside, way = 1 if span > ROOM_FOR_ARROWS else -1, _readable(along)
    stub, beyond, half = _STUB * (inside < 0), text.width / 2 + _STUB, text.width / 2
    spots = [
        (2.0 * bool(shift), span / 2 + shift * (span / 2 - half)) for shift in (0, 0.6, -0.6) if span > text.width + 2
    ]
    for extra in (0, 5, 10, 16, 24, 34, 48, 66):
        spots += [(9 + extra, span + beyond + extra), *([] if has_datum else [(9.5 + extra, -beyond - extra)])]
    for cost, lane, spot in sorted((cost + lane - lanes[0], lane, spot) for lane in lanes for cost, spot in spots):
        start, end = outward * complex(lane, a.imag), outward * complex(lane, b.imag)
        first, last = min(0 if has_datum else -stub, spot - half), max(span + stub, spot + half)
        marks: list[Ink] = [
            line(LAYER, start + along * first, start + along * last),
            arrow(end, inside * along),
            *([arrow(start, -inside * along)] if inside > 0 or not has_datum else []),
            *(_extension(outward * foot, top) for foot, top in ((a, start), (b, end)) if lane > foot.real + 1e-6),
            text._replace(at=start + along * spot + way * 1j * TEXT_LIFT, along=way),
        ]
        yield cost, (outward * a, outward * b, start), marks


def angular(vertex: complex, a: complex, b: complex, text: Text) -> Iterator[Option]:
    """Counter-clockwise from the ray through `a` to that through `b`."""
    start_angle, sweep = cmath.phase(a - vertex), cmath.phase((b - vertex) / (a - vertex)) % math.tau
    near, far = sorted((abs(a - vertex), abs(b - vertex)))
    for step in range(0, 80, 2):
        for radius in (r for r in (near - FIRST_LANE - step, far + FIRST_LANE + step) if r > 6):
            arc = Arc(vertex, radius, start_angle, sweep)
            inside = 1 if arc.length > ROOM_FOR_ARROWS else -1
            stub, half, barb = (length / arc.length for length in (_STUB, text.width / 2, inside * ARROW / 2))
            feet = (vertex, vertex) if far < min(radius, 60) else (a, b)
            common: list[Ink] = [
                arrow(arc.start, -inside * arc.heading(barb)),
                arrow(arc.end, inside * arc.heading(1 - barb)),
                *map(_extension, feet, (arc.start, arc.end)),
            ]
            within = [0.5, 0.3, 0.7] if arc.length > text.width + 2 else []
            for rank, share in enumerate([*within, -half - stub, 1 + half + stub]):
                way, runs_on = _readable(arc.heading(share)), stub * (inside < 0)
                drawn = arc.part(min(-runs_on, share - half), max(1 + runs_on, share + half))
                # Inside a tight arc the text would touch it.
                lift = way * 1j if radius > 40 else unit(arc.at(share) - vertex)
                label = text._replace(at=arc.at(share) + lift * TEXT_LIFT, along=way)
                yield step + rank / 10, (vertex, a, b, arc.at(0.5)), [*common, Stroke((drawn,), LAYER), label]


def _readable(along: complex) -> complex:
    """Text reads from the bottom or the right of the sheet."""
    return along if along.real > 1e-6 or (abs(along.real) <= 1e-6 and along.imag > 0) else -along


def _extension(foot: complex, top: complex) -> Stroke:
    return line(LAYER, foot, top + unit(top - foot) * _OVERSHOOT)._replace(may_cross_part=True)
