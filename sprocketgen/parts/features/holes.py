"""Circles of holes, through the plate or the hub: plain, tapped, counterbored or countersunk."""

import cmath
import math
from itertools import combinations, pairwise
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.threads import Thread, thread_named
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Angle, Radius
from sprocketgen.figures.dimension import Dimension, Qualifier
from sprocketgen.geometry import Contour, Line, circle, unit
from sprocketgen.options.body import HOLES
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, SLACK, Body, Ring
from sprocketgen.parts.shapes import Lines, Opening, Recess
from sprocketgen.reading import notations, round_down, round_up, units
from sprocketgen.reading.mixed_sizes import MixedSizes
from sprocketgen.words import Message

MOST_HOLES = 100  # on one circle
MOST_CIRCLES = 6
_SMALLEST = 0.5
_LEAST_STEP = 0.2  # by which a head is wider than its hole
_LARGEST_BOLT = 33.0  # a larger hole only lightens the wheel, and needs no tolerance on its position
# A bare size beyond these makes no sense in millimetres, if another size beside it has a unit. They are ours.
_LEAST_SENSIBLE_HOLE, _LEAST_SENSIBLE_CIRCLE, _MOST_SENSIBLE_CIRCLE_TO_HOLE = 3.0, 12.0, 40


class HoleCircle(NamedTuple):
    """Equal holes, evenly spaced. A head is sunk from the +Z side, unless it `is_at_back`."""

    number: int
    diameter: float  # of a tapped hole, its tap drill
    circle_diameter: float
    turn: float  # degrees counter-clockwise from +Y to the first hole
    typed: str
    thread: Thread | None = None
    head: float = 0.0  # the diameter of a counterbore or a countersink
    head_depth: float | None = None  # None for a countersink, which is 90°
    is_at_back: bool = False

    @property
    def centres(self) -> list[complex]:
        """Counter-clockwise from the first."""
        first = math.radians(90 + self.turn)
        return [cmath.rect(self.circle_diameter / 2, first + math.tau * i / self.number) for i in range(self.number)]

    @property
    def widest(self) -> float:
        """With its thread or its head."""
        return max(self.diameter, self.head, self.thread.diameter if self.thread else 0.0)


def add(body: Body, given: Values) -> None:
    """Each circle, if it leaves a wall to everything else."""
    rings = [_typed(body, text) for typed in given[HOLES] for text in notations.hole_circles(str(typed)) or [""]]
    if len(rings) > MOST_CIRCLES:
        raise InputError("too_many_hole_circles", value=len(rings), most=MOST_CIRCLES)
    for ring in rings:
        _check_room(body, ring)
    for ring, other in combinations(rings, 2):
        _check_apart(ring, other)
    for number, ring in enumerate(rings, 1):
        recess, thread = _recess(body, ring), ring.thread.diameter if ring.thread else 0.0
        for centre in ring.centres:
            contour = Contour((circle(centre, ring.diameter / 2),))
            body.holes.append(Opening(contour, "a_hole", ring.diameter, recess=recess, thread=thread))
        _describe(body, ring, number, len(rings) > 1)


def _typed(body: Body, typed: str) -> HoleCircle:
    text = reading.line_of_text(HOLES.flag, typed)
    parts = notations.holes_text(text)
    if parts is None or len(parts.head_sizes) != {"": 0, "csk": 1, "cbore": 2}[parts.head]:
        raise InputError("holes_syntax", value=typed)
    number = reading.count("--holes=N", parts.number, 1, MOST_HOLES)
    turn = reading.quantity("--holes=ANGLE", parts.angle or 0, units.DEGREE, -360, 360) % (360 / number)
    thread = thread_named("--holes=D", parts.size) if parts.is_tapped else None
    sizes = MixedSizes(HOLES.flag, text, ["" if thread else parts.size, *parts.head_sizes, parts.circle])
    pitch_circle = sizes.length("PCD", parts.circle, body.bore.size if body.bore else _LEAST_SENSIBLE_CIRCLE)
    senseless_below = min(_LEAST_SENSIBLE_HOLE, pitch_circle / _MOST_SENSIBLE_CIRCLE_TO_HOLE)
    diameter = thread.tap_drill if thread else sizes.length("D", parts.size, senseless_below, _SMALLEST)
    ring = HoleCircle(number, diameter, pitch_circle, turn, text, thread)
    if parts.head:
        wide = sizes.length(parts.head, parts.head_sizes[0], 0.0, round_up(ring.widest + _LEAST_STEP))
        deep = sizes.length(parts.head, parts.head_sizes[1], wide / 12) if parts.head == "cbore" else None
        ring = ring._replace(head=wide, head_depth=deep, is_at_back=parts.is_at_back)
    body.warnings += sizes.warnings
    return ring


def _recess(body: Body, ring: HoleCircle) -> Recess | None:
    if not ring.head:
        return None
    faces = [body.face_at(side, ring.circle_diameter / 2) for side in (0, 1)]
    depth, most = ring.head_depth or (ring.head - ring.diameter) / 2, faces[1] - faces[0] - LEAST_WALL
    if depth > most + SLACK:
        remedy = Message("deepest_counterbore", most=round_down(most))
        if ring.head_depth is None:
            remedy = Message("widest_countersink", most=round_down(ring.diameter + 2 * most))
        raise InputError("holes_break_in", value=ring.typed, into=Message("the_other_face"), remedy=remedy)
    floor = (ring.diameter if ring.head_depth is None else ring.head) / 2
    return (
        Recess(faces[0], depth, ring.head / 2, floor)
        if ring.is_at_back
        else Recess(faces[1], -depth, ring.head / 2, floor)
    )


def _check_room(body: Body, ring: HoleCircle) -> None:
    radius, steps = ring.circle_diameter / 2, sorted({step for side in (0, 1) for step in body.steps(side)})
    room = [(max(step.inner - radius, radius - step.outer), step.name) for step in steps]
    if bore := body.bore:
        clear = min(0.0 if bore.contour.encloses(at) else bore.contour.distance(at) for at in ring.centres)
        room.append((min(clear, radius - bore.mouth), "the_bore"))
    else:
        room.append((radius, "the_axis"))
    if ring.number > 1:
        room.append((radius * math.sin(math.pi / ring.number) + LEAST_WALL / 2, "the_next_hole"))
    clearance, obstacle = min(room, key=lambda pair: pair[0])
    most = 2 * (clearance - LEAST_WALL)
    if ring.widest <= most + SLACK:
        return
    remedies = _smaller(ring, most)
    if circles := _circles_that_fit(ring, [Ring(0.0, bore.reach if bore else 0.0, ""), *steps]):
        least, greatest = min(circles, key=lambda span: max(span[0] - 2 * radius, 2 * radius - span[1]))
        remedies.append(Message("hole_circle_range", least=least, most=greatest))
    remedy = Message("either", a=remedies[0], b=remedies[1]) if len(remedies) > 1 else next(iter(remedies), None)
    raise InputError("holes_break_in", value=ring.typed, into=Message(obstacle), remedy=remedy or Message("no_room"))


def _smaller(ring: HoleCircle, most: float) -> list[Message]:
    """The remedy of making the holes no wider than `most`, if they can be. It is a head that is too wide, if any."""
    if not ring.head:
        return [Message("largest_hole", most=round_down(most))] if most >= _SMALLEST else []
    has_room = round_down(most) >= round_up(ring._replace(head=0.0).widest + _LEAST_STEP)
    return [Message("largest_head", most=round_down(most))] if has_room else []


def _circles_that_fit(ring: HoleCircle, steps: list[Ring]) -> list[tuple[float, float]]:
    """From what diameter to what, for each flat ring of the body that can take the holes."""
    apart = (ring.widest + LEAST_WALL) / math.sin(math.pi / ring.number) if ring.number > 1 else 0.0
    spans = []
    for index, (_, outer) in enumerate(pairwise(steps), 1):
        inside = max(step.outer for step in steps[:index])
        least = max(apart, 2 * (inside + LEAST_WALL) + ring.widest)
        if least <= (most := 2 * (outer.inner - LEAST_WALL) - ring.widest) - 0.02:
            spans.append((round_up(least), round_down(most)))
    return spans


def _check_apart(ring: HoleCircle, other: HoleCircle) -> None:
    others = other.centres
    most = 2 * (min(abs(a - b) for a in ring.centres for b in others) - LEAST_WALL) - ring.widest
    if other.widest > most + SLACK:
        remedy = next(iter(_smaller(other, most)), Message("move_holes"))
        raise InputError("holes_meet_holes", value=other.typed, other=ring.typed, remedy=remedy)


def _describe(body: Body, ring: HoleCircle, number: int, is_one_of_several: bool) -> None:
    def key(name: str, label: str = "") -> str:
        words = Message(label or name)
        body.labels[f"{name}_{number}"] = Message("numbered", name=words, number=number) if is_one_of_several else words
        return f"{name}_{number}"

    pitch_circle, centres, radius = circle(0, ring.circle_diameter / 2), ring.centres, ring.diameter / 2
    marks = tuple(Line(at - unit(at) * ring.widest / 2, at + unit(at) * ring.widest / 2) for at in centres)
    body.front.lines += [Lines("CENTRE", (pitch_circle,)), Lines("CENTRE", marks, overrun=2)]
    times, is_bolted = f"{ring.number}×", ring.diameter <= _LARGEST_BOLT
    size = key("hole_diameter", "tap_drill" if ring.thread else "")
    body.dimensions.append(Dimension(size, times, ring.diameter))
    if ring.thread:
        size, radius = key("hole_thread"), ring.thread.diameter / 2
        body.dimensions.append(Dimension(size, times, ring.thread.diameter, name=ring.thread.name))
    heads = []
    if ring.head:
        kind = "countersink" if ring.head_depth is None else "counterbore"
        side = "_at_back" * ring.is_at_back
        body.dimensions.append(Dimension(key(kind, kind + side), "Ø", ring.head))
        heads.append((f"then_{kind}{side}", body.dimensions[-1].key))
    if ring.head_depth:
        body.dimensions.append(Dimension(key("counterbore_depth"), "", ring.head_depth))
        heads.append(("then_deep", body.dimensions[-1].key))
    exact: Qualifier = "basic" if is_bolted else ""
    body.dimensions.append(Dimension(key("hole_circle"), "", ring.circle_diameter, qualifier=exact))
    if ring.turn:
        body.dimensions.append(Dimension(key("hole_angle"), "", ring.turn, unit="deg", qualifier=exact))
        body.front.callouts.append(Angle(key("hole_angle"), 0, 1j * pitch_circle.radius, centres[0]))
    if is_bolted:
        # A tapped or countersunk hole centres its screw, so it has half the play of a plain one.
        play = 0.2 if ring.thread or (ring.head and not ring.head_depth) or ring.diameter < 6 else 0.4
        body.dimensions.append(Dimension(key("hole_position"), "Ø", play, grade="ours"))
    shown = tuple(circle(at, radius) for at in centres[:: math.ceil(ring.number / 6)])
    body.front.callouts.append(
        Radius(size, shown, f"{times} " * (ring.number > 1), f"hole_position_{number}" * is_bolted, tuple(heads))
    )
    body.front.callouts.append(Radius(key("hole_circle"), (pitch_circle,)))
