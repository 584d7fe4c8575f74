"""Refuses a body whose bore, keyway, hub or holes leave no wall, and says what would fit."""

import math
from itertools import combinations

from sprocketgen.catalog.fits import key_for, key_rows
from sprocketgen.errors import InputError
from sprocketgen.parts.body import Body, HoleCircle
from sprocketgen.reading import round_down, round_up
from sprocketgen.words import Message

LEAST_WALL = 0.5
THIN_WALL = 2.0
_SLACK = 1e-9


def check_hub(body: Body, largest: float, least_length: float, cause: str) -> None:
    if body.hub is None:
        return
    if body.hub.diameter > largest + _SLACK:
        raise InputError("hub_too_large", value=body.hub.diameter, cause=Message(cause), most=round_down(largest))
    if body.hub.length < least_length - _SLACK:
        raise InputError("hub_too_short", value=body.hub.length, least=round_up(least_length))


def check_openings(body: Body, rim_radius: float, rim_name: str) -> list[Message]:
    """`rim_radius` is how far the plain body reaches, and `rim_name` the key of what begins there."""
    warnings = []
    if body.bore is not None:
        limit, name = (body.hub.diameter / 2, "the_hub_wall") if body.hub else (rim_radius, rim_name)
        wall = limit - _reach(body.bore, body.keyway)
        if wall < LEAST_WALL - _SLACK:
            largest = _largest_bore(limit - LEAST_WALL, body.keyway)
            what = Message("bore_with_keyway" if body.keyway else "plain_bore", value=body.bore)
            remedy = Message("largest_bore", most=largest) if largest else Message("no_bore_fits")
            raise InputError("bore_too_large", what=what, into=Message(name), remedy=remedy)
        if wall < THIN_WALL:
            warnings.append(Message("thin_wall", wall=round(wall, 2)))
    for ring in body.holes:
        _check_ring(body, ring, rim_radius, rim_name)
    for ring, other in combinations(body.holes, 2):
        apart = min(abs(a - b) for a in ring.centres for b in other.centres)
        most = 2 * (apart - LEAST_WALL) - ring.diameter
        if other.diameter > most + _SLACK:
            remedy = Message("largest_hole", most=round_down(most)) if most >= 0.5 else Message("move_holes")
            raise InputError("holes_meet_holes", value=str(other), other=str(ring), remedy=remedy)
    return warnings


def _reach(bore: float, keyway: bool) -> float:
    width, depth = key_for(bore) if keyway else (0.0, 0.0)
    return math.hypot(bore / 2 + depth, width / 2)


def _largest_bore(reach: float, keyway: bool) -> float | None:
    if not keyway:
        return round_down(2 * reach) if reach >= 0.25 else None
    for over, up_to, width, depth in reversed(key_rows()):
        bore = round_down(min(up_to, 2 * (math.sqrt(max(0.0, reach**2 - width**2 / 4)) - depth)))
        if bore > over:
            return bore
    return None


def _check_ring(body: Body, ring: HoleCircle, rim_radius: float, rim_name: str) -> None:
    radius = ring.circle_diameter / 2
    room = {rim_name: rim_radius - radius}
    inside = 0.0
    if body.hub:
        inside = body.hub.diameter / 2
        room["the_hub_wall"] = radius - inside
    elif body.bore is not None and (bore := body.bore_contour):
        inside = _reach(body.bore, body.keyway)
        room["the_bore"] = min(
            0.0 if _in_bore(at, body.bore, body.keyway) else bore.distance(at) for at in ring.centres
        )
    else:
        room["the_axis"] = radius
    if ring.number > 1:
        room["the_next_hole"] = radius * math.sin(math.pi / ring.number) + LEAST_WALL / 2
    obstacle = min(room, key=lambda name: room[name])
    most = 2 * (room[obstacle] - LEAST_WALL)
    if ring.diameter <= most + _SLACK:
        return
    remedies = [Message("largest_hole", most=round_down(most))] if most >= 0.5 else []
    apart = (ring.diameter + LEAST_WALL) / math.sin(math.pi / ring.number) if ring.number > 1 else 0.0
    smallest_circle = round_up(max(apart, 2 * (inside + LEAST_WALL) + ring.diameter))
    largest_circle = round_down(2 * (rim_radius - LEAST_WALL) - ring.diameter)
    if smallest_circle <= largest_circle:
        remedies.append(Message("hole_circle_range", least=smallest_circle, most=largest_circle))
    remedy = Message("either", a=remedies[0], b=remedies[1]) if len(remedies) > 1 else next(iter(remedies), None)
    raise InputError("holes_break_in", value=str(ring), into=Message(obstacle), remedy=remedy or Message("no_room"))


def _in_bore(point: complex, bore: float, keyway: bool) -> bool:
    width, depth = key_for(bore) if keyway else (0.0, 0.0)
    return abs(point) < bore / 2 or (abs(point.real) < width / 2 and 0 < point.imag < bore / 2 + depth)
