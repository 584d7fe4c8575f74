"""A web: the body thinned between the hub and the rim. The proportions are ours; the standards leave them open."""

import math
from itertools import pairwise

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.options.body import WEB
from sprocketgen.options.choices import PulleyBody
from sprocketgen.options.pulley import BODY
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FRONT, LEAST_WALL, Body, Room, Web
from sprocketgen.parts.shapes import Corner

_USUAL_FROM = 250.0  # mm of a pulley's diameter
_LEAST_RECESS = 10.0  # mm from the hub out to the rim
_THINNEST = 2 * LEAST_WALL
_LEAST_THINNING = 1  # mm by which a web is thinner than the rim
_BESIDE_A_SHORT_HUB = 5.0  # mm from the web to the hub's face, if there is room
_WEBBED_FLAG = "--body=webbed"


def is_wanted(given: Values) -> bool:
    """Returns whether the options ask for a web. A web's thickness is refused beside a solid body."""
    if given[WEB] is None:
        return given[BODY] == PulleyBody.WEBBED
    if given[BODY] == PulleyBody.SOLID:
        raise InputError("option_needs", option=WEB.flag, needed=_WEBBED_FLAG)
    return True


def is_web_usual(given: Values, diameter: float) -> bool:
    """Returns whether the options leave a pulley's body to us, and it is large enough for a web."""
    return given[BODY] in (None, PulleyBody.AUTO) and given[WEB] is None and diameter >= _USUAL_FROM


def flag_for(given: Values) -> str:
    """Returns the option that asks for the web, as a refusal names it."""
    return WEB.flag if WEB in given else _WEBBED_FLAG


def largest_hub(room: Room) -> float:
    """Returns the diameter in mm of the largest hub that leaves room for a web."""
    return rim_inner_diameter(room) - 2 * _LEAST_RECESS


def rim_inner_diameter(room: Room) -> float:
    """Returns the diameter in mm inside a rim that has the catalogue's thickness, or else the usual one."""
    return float(room.rim_inside or math.floor(2 * (room.radius - room.rim_thickness)))


def add(body: Body, given: Values) -> None:
    """Recesses both sides of the body, from the hub out to the rim."""
    if not is_wanted(given):
        return
    _check_room(body, given)
    thickness = _thickness(body, given)
    web = Web(thickness, rim_inner_diameter(body.room), _offset(body, thickness))
    body.web = web
    _recess(body, BACK, web.offset, web.rim_inner_diameter / 2)
    _recess(body, FRONT, web.offset + thickness, web.rim_inner_diameter / 2)


def _overlap(body: Body) -> tuple[float, float]:
    """Returns the z from which, and up to which, the hub lies within the rim."""
    start, end = body.span
    return max(start, 0.0), min(end, body.room.width)


def _offset(body: Body, thickness: float) -> float:
    """Returns the z of the web's back face. The web is as near the rim's middle as a short hub lets it be."""
    low, high = _overlap(body)
    margin = min(_BESIDE_A_SHORT_HUB, (high - low - thickness) / 2)
    centred = (body.room.width - thickness) / 2
    return min(max(centred, low + margin), high - margin - thickness)


def _check_room(body: Body, given: Values) -> None:
    """Refuses a wheel that has no room for a web beside any hub, or beside the hub that it has."""
    largest = largest_hub(body.room)
    least_hub = 2 * (body.bore.reach + LEAST_WALL) if body.bore else 1.0
    if largest < least_hub:
        raise InputError("wheel_too_small_for_web", option=flag_for(given))
    hub = max(2 * side[-1].at.imag for side in body.sides)
    if hub > largest:
        raise InputError("no_room_for_web", option=flag_for(given), hub=hub, most=largest)


def _thickness(body: Body, given: Values) -> float:
    """Returns the web's checked thickness in mm: as typed, or else in proportion to the rim and to a short hub."""
    low, high = _overlap(body)
    usual = float(round(max(8.0, min(0.3 * body.room.width, 0.4 * (high - low)))))
    thickness = given.needed(WEB) if WEB in given else usual
    thickest = high - low - _LEAST_THINNING
    if thickest < _THINNEST:
        raise InputError("wheel_too_small_for_web", option=flag_for(given))
    if not _THINNEST <= thickness <= thickest:
        raise InputError("web_thickness_range", value=thickness, most=reading.round_down(thickest))
    return thickness


def _recess(body: Body, side: int, web_face: float, rim_radius: float) -> None:
    """Takes one side's hub on down to the web's face, then out to the rim, and back to the rim's face."""
    corners = body.sides[side]
    hub_radius = corners[-1].at.imag
    corners[-1:] = [
        Corner(complex(web_face, hub_radius)),
        Corner(complex(web_face, rim_radius)),
        Corner(complex(body.room.faces[side], rim_radius)),
    ]


def describe(body: Body, given: Values) -> None:
    """Adds the web's dimensions and callouts. It runs after the openings, which the callouts keep clear of."""
    if body.web is None:
        return
    thickness, rim_diameter, offset = body.web
    width = body.room.width
    body.dimensions += [
        Dimension("web_thickness", "", thickness, grade="" if WEB in given else "ours"),
        Dimension("web_offset", "", offset, grade="ours"),
        Dimension("rim_inner_diameter", "", rim_diameter, grade="ours"),
    ]

    # The web is flat between its fillets. The last three corners of a side are those of its recess.
    flat_from = max(side[-3].at.imag for side in body.sides) + body.fillet
    flat_to = rim_diameter / 2 - body.fillet
    inner, outer = body.spokes[:2] if body.spokes else _widest_plain_ring(body, flat_from, flat_to)
    middle = complex(offset + thickness / 2, -(inner + outer) / 2)
    body.section.callouts += [
        Length("rim_inner_diameter", complex(width, -rim_diameter / 2), complex(width, rim_diameter / 2), 1, "Ø"),
        Length("web_thickness", middle - thickness / 2, middle + thickness / 2, 1j, in_place=True),
        Length("web_offset", -0.5j * rim_diameter, complex(offset, -flat_to), -1j),
    ]


def _widest_plain_ring(body: Body, low: float, high: float) -> tuple[float, float]:
    """Returns the radii of the widest ring from `low` to `high` that has no opening; or those two, if none is free."""
    pierced = {(round(hole.contour.distance(0), 6), round(hole.contour.reach, 6)) for hole in body.holes}
    edges = {low, high}
    for ring in pierced:
        edges.update(radius for radius in ring if low < radius < high)

    plain = []
    for inner, outer in pairwise(sorted(edges)):
        middle = (inner + outer) / 2
        if not any(near < middle < far for near, far in pierced):
            plain.append((inner, outer))
    return max(plain, key=lambda ring: ring[1] - ring[0], default=(low, high))
