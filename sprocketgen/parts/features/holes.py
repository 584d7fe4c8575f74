"""Circles of holes."""

import cmath
import math
import re
from itertools import combinations
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.callouts import Angle, Radius
from sprocketgen.dimension import Dimension
from sprocketgen.errors import InputError
from sprocketgen.geometry import Contour, Line, circle, unit
from sprocketgen.options.body import HOLES
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, SLACK, Body
from sprocketgen.parts.shapes import Lines, Opening
from sprocketgen.reading import TIMES, round_down, round_up
from sprocketgen.words import Message

MOST_HOLES = 100  # on one circle
MOST_CIRCLES = 6
_SMALLEST = 0.5


class HoleCircle(NamedTuple):
    """Equal holes, evenly spaced."""

    number: int
    diameter: float
    circle_diameter: float
    turn: float = 0.0  # degrees counter-clockwise from +Y to the first hole

    @property
    def centres(self) -> list[complex]:
        """Counter-clockwise from the first."""
        first = math.radians(90 + self.turn)
        return [cmath.rect(self.circle_diameter / 2, first + math.tau * i / self.number) for i in range(self.number)]

    def __str__(self) -> str:
        return f"{self.number}x{self.diameter:g}@{self.circle_diameter:g}" + (f":{self.turn:g}" if self.turn else "")


def add(body: Body, given: Values) -> None:
    """Each circle, if it leaves a wall to everything else."""
    rings = [_typed(text) for text in given[HOLES]]
    if len(rings) > MOST_CIRCLES:
        raise InputError("too_many_hole_circles", value=len(rings), most=MOST_CIRCLES)
    for ring in rings:
        _check_room(body, ring)
    for ring, other in combinations(rings, 2):
        _check_apart(ring, other)
    for number, ring in enumerate(rings, 1):
        body.holes += [
            Opening(Contour((circle(at, ring.diameter / 2),)), "a_hole", ring.diameter) for at in ring.centres
        ]
        _describe(body, ring, number, len(rings) > 1)


def _typed(text: object) -> HoleCircle:
    typed = re.sub("°|pcd", "", reading.line_of_text(HOLES.flag, str(text)).lower())
    parts = re.fullmatch(rf"([^x×*х]+){TIMES}([^@]+)@([^:]+)(?::(.+))?", typed)
    if not parts:
        raise InputError("holes_syntax", value=text)
    number = reading.count("--holes=N", parts[1], 1, MOST_HOLES)
    turn = reading.number("--holes=ANGLE", parts[4] or 0, -360, 360) % (360 / number)
    diameter, circle_diameter = (
        reading.length("--holes=D", parts[2], _SMALLEST),
        reading.length("--holes=PCD", parts[3]),
    )
    return HoleCircle(number, diameter, circle_diameter, turn)


def _check_room(body: Body, ring: HoleCircle) -> None:
    radius, (outside, beyond) = ring.circle_diameter / 2, body.plain
    room, inside = {beyond: outside - radius}, 0.0
    if body.hub:
        inside = body.hub.diameter / 2
        room["the_hub_wall"] = radius - inside
    elif body.bore:
        bore, inside = body.bore.contour, body.bore.contour.reach
        room["the_bore"] = min(0.0 if bore.encloses(at) else bore.distance(at) for at in ring.centres)
    else:
        room["the_axis"] = radius
    if ring.number > 1:
        room["the_next_hole"] = radius * math.sin(math.pi / ring.number) + LEAST_WALL / 2
    obstacle = min(room, key=lambda name: room[name])
    most = 2 * (room[obstacle] - LEAST_WALL)
    if ring.diameter <= most + SLACK:
        return
    remedies = [Message("largest_hole", most=round_down(most))] if most >= _SMALLEST else []
    apart = (ring.diameter + LEAST_WALL) / math.sin(math.pi / ring.number) if ring.number > 1 else 0.0
    smallest_circle = round_up(max(apart, 2 * (inside + LEAST_WALL) + ring.diameter))
    largest_circle = round_down(2 * (outside - LEAST_WALL) - ring.diameter)
    if smallest_circle <= largest_circle:
        remedies.append(Message("hole_circle_range", least=smallest_circle, most=largest_circle))
    remedy = Message("either", a=remedies[0], b=remedies[1]) if len(remedies) > 1 else next(iter(remedies), None)
    raise InputError("holes_break_in", value=str(ring), into=Message(obstacle), remedy=remedy or Message("no_room"))


def _check_apart(ring: HoleCircle, other: HoleCircle) -> None:
    others = other.centres
    most = 2 * (min(abs(a - b) for a in ring.centres for b in others) - LEAST_WALL) - ring.diameter
    if other.diameter > most + SLACK:
        remedy = Message("largest_hole", most=round_down(most)) if most >= _SMALLEST else Message("move_holes")
        raise InputError("holes_meet_holes", value=str(other), other=str(ring), remedy=remedy)


def _describe(body: Body, ring: HoleCircle, number: int, is_one_of_several: bool) -> None:
    def key(name: str) -> str:
        label = Message(name)
        body.labels[f"{name}_{number}"] = Message("numbered", name=label, number=number) if is_one_of_several else label
        return f"{name}_{number}"

    pitch_circle, centres, radius = circle(0, ring.circle_diameter / 2), ring.centres, ring.diameter / 2
    marks = tuple(Line(at - unit(at) * radius, at + unit(at) * radius) for at in centres)
    body.front.lines += [Lines("CENTRE", (pitch_circle,)), Lines("CENTRE", marks, overrun=2)]
    shown = tuple(circle(at, radius) for at in centres[:: math.ceil(ring.number / 6)])
    body.dimensions.append(Dimension(key("hole_diameter"), f"{ring.number}×", ring.diameter))
    body.front.callouts.append(Radius(key("hole_diameter"), shown, f"{ring.number}× " if ring.number > 1 else ""))
    body.dimensions.append(Dimension(key("hole_circle"), "", ring.circle_diameter))
    body.front.callouts.append(Radius(key("hole_circle"), (pitch_circle,)))
    if ring.turn:
        body.dimensions.append(Dimension(key("hole_angle"), "", ring.turn, unit="deg"))
        body.front.callouts.append(Angle(key("hole_angle"), 0, 1j * pitch_circle.radius, centres[0]))
